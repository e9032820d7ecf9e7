"""Sets our critical slip beside those of the kinds that designers search, and says what differs."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from checker.mechanics.results import GivenSlip, Shape, Slip, SlipSurface
from checker.recalculation.calculated_value import HUGE, CalculatedValue, OnSurface
from checker.translation import phrase

_KINDS: tuple[tuple[Shape, ...], ...] = (("circular",), ("two_wedge", "planar"))
_ALIKE = 1.03  # factors within this of each other agree, as far as a search can tell
_APART = 0.03  # of the wall's height: levels that differ by less are the same
_FURTHER = 0.15  # of the height: upper ends that lie closer are at the same place


def with_other_surfaces(
    least: CalculatedValue,
    slips: tuple[Slip, ...],
    given: Mapping[str, GivenSlip],
    toe_level: float,
    height: float,
    of_other_stages: Sequence[Slip] = (),
) -> CalculatedValue:
    """Add to a least FS that on each of the designer's surfaces, and that of each kind."""
    assert least.surface
    theirs = [
        OnSurface(slip.surface, min(fs, HUGE), name)
        for name, slip in given.items()
        if (fs := slip.spencer or slip.bishop)
    ]
    kinds = []
    for shapes in _KINDS:
        if alike := [slip for slip in slips if slip.surface.shape in shapes]:
            worst = min(alike, key=lambda slip: slip.fs)
            elsewhere = (slip.fs for slip in of_other_stages if slip.surface.shape in shapes)
            fs = min(worst.fs, HUGE, *elsewhere)
            kinds.append(OnSurface(replace(worst.surface, shape=shapes[0]), fs))
    if not (theirs or kinds):
        return least
    # The designer's own worst surface shows best what differs; or else the kind furthest from ours.
    other = min(theirs, key=lambda x: x.value) if theirs else max(kinds, key=lambda x: x.value)
    if other.value <= _ALIKE * least.value:
        difference = phrase(
            "The surface does not explain the difference: compare ground, loads and nail forces."
        )
    else:
        difference = _difference(least.surface, other, toe_level, height)
    return replace(least, others=(*theirs, *kinds), difference=difference)


def _difference(ours: SlipSurface, other: OnSurface, toe_level: float, height: float) -> str:
    name = phrase("the two-part wedge")
    if other.name:
        name = phrase("the designer's surface")
    elif other.surface.shape == "circular":
        name = phrase("the circle")
    theirs, apart = other.surface, _APART * height
    low, their_low = (min(y for _, y in each.points) for each in (ours, theirs))
    if low < toe_level - apart <= their_low:
        return phrase(
            "Our critical surface passes below the toe, and {other} does not.", other=name
        )
    if low < min(their_low, toe_level) - apart:
        return phrase("Our critical surface goes deeper than {other}.", other=name)
    if low > max(their_low, toe_level) + apart:
        return phrase("Our critical surface comes out higher up than {other}.", other=name)
    further = (ours.points[-1][0] - theirs.points[-1][0]) / height
    if further > _FURTHER:
        return phrase("Our critical surface ends further behind the wall than {other}.", other=name)
    if further < -_FURTHER:
        return phrase("Our critical surface ends closer to the wall than {other}.", other=name)
    return phrase(
        "Our critical surface ends near {other}; the two differ in shape and method.",
        other=name,
    )
