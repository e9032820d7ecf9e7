"""One result of the recalculation, in SI, with its notes and its slip surface."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeVar

from checker.engine.values.unknown import Unknown, unusable
from checker.mechanics.results import THINNEST, Shape, Slip, SlipSurface, Stability
from checker.mechanics.scope import OutOfScope
from checker.recalculation.inputs import MissingInput
from checker.translation import joined, phrase

T = TypeVar("T")
HUGE = 999.0  # replaces an infinite ratio, which no report or rule can hold
SHAPES: dict[Shape, str] = {
    "planar": phrase("Plane"),
    "two_wedge": phrase("Two-part wedge"),
    "circular": phrase("Circle (Bishop)"),
    "noncircular": phrase("Non-circular (Spencer)"),
}
_MANY = 0.1  # share of Spencer's surfaces left out, from which the global FS mentions it
NO_SPENCER = phrase("No non-circular surface has an admissible solution by Spencer's method.")


@dataclass(frozen=True)
class OnSurface:
    """What a slip result would be on one kind of surface alone, or on one of the designer's."""

    surface: SlipSurface
    value: float
    name: str = ""  # of the designer's surface


@dataclass(frozen=True)
class CalculatedValue:
    value: float
    surface: SlipSurface | None = None
    doubt: str = ""  # why a worse value may exist
    note: str = ""
    undrained: bool = False
    quotient: tuple[float, float] | None = None  # numerator and denominator of the value
    at_best: float | None = None  # if `value` is the safe end of a range, the other end
    block: tuple[float, float] | None = None  # its width in m, and the pull on its back in N/m
    others: tuple[OnSurface, ...] = ()
    difference: str = ""  # between `surface` and those of `others`, as a sentence


def attempt(calculate: Callable[[], T]) -> T | Unknown:
    """Return what `calculate` returns, or an Unknown that says why there is no result."""
    try:
        return calculate()
    except MissingInput as lacking:
        return lacking.cause
    except OutOfScope as reason:
        return unusable(reason.args[0])


def sentences(*texts: str) -> str:
    return joined(" ", filter(None, texts))


def ratio(resistance: float, action: float) -> float:
    return min(resistance / action, HUGE) if action > 0 else HUGE


def as_utilisation(least: CalculatedValue) -> CalculatedValue:
    """Return 1/F for a slip's factor F on design values."""
    fs = max(least.value, 1 / HUGE)
    others = tuple(replace(each, value=ratio(1.0, each.value)) for each in least.others)
    return replace(least, value=1 / fs, quotient=(1.0, fs), others=others)


def doubt_about(*surfaces: SlipSurface) -> str:
    """Say why a search may have missed a worse surface. The first is the critical one."""
    if not all(surface.converged for surface in surfaces):
        return phrase("The search did not converge.")
    limits = surfaces[0].limits
    where = joined(phrase(" and "), limits)
    return phrase("The critical surface lies on {limits}.", limits=where) if limits else ""


def _thinnest(slip: Slip) -> str:
    return phrase("The critical surface is the thinnest slip searched.") * (
        THINNEST in slip.surface.bounds
    )


def _left_out(slip: Slip) -> str:
    if not (share := slip.surface.left_out):
        return ""
    count = f"{share * 100:.0f} %" if share >= 0.01 else phrase("under 1 %")
    return phrase(
        "Left out: {share} of Spencer's trial surfaces, without an admissible solution.",
        share=count,
    )


def of_slip(slip: Slip) -> CalculatedValue:
    note = sentences(_thinnest(slip), _left_out(slip))
    return CalculatedValue(
        min(slip.fs, HUGE), slip.surface, doubt_about(slip.surface), note, slip.undrained
    )


def least_fs(stability: Stability, *, compare_cases: bool = True) -> CalculatedValue:
    critical, spencer = stability.critical, stability.of_shape("noncircular")
    # A search that is cut short far above the least factor casts no doubt on it.
    rivals = (slip.surface for slip in stability.slips if slip.fs < 1.2 * critical.fs)
    other = stability.of_case(undrained=not critical.undrained)
    note = sentences(
        SHAPES[critical.surface.shape] + ".",
        phrase(
            "Drained it is {factor:.2f}."
            if critical.undrained
            else "Undrained it is {factor:.2f}.",
            factor=min(other.fs, HUGE),
        )
        if other and compare_cases
        else "",
        _thinnest(critical),
        _left_out(spencer) if spencer and spencer.surface.left_out >= _MANY else "",
    )
    doubt = doubt_about(critical.surface, *rivals) or ("" if spencer else NO_SPENCER)
    return replace(of_slip(critical), doubt=doubt, note=note)
