"""The results of a recalculation as reports show them: with titles, units and notes."""

from dataclasses import dataclass

from checker.engine.values.display import Shown, show
from checker.engine.values.unknown import Unknown
from checker.language.pack import Pack
from checker.language.typed.types import Type
from checker.mechanics.results import SlipSurface
from checker.recalculation.calculated_value import CalculatedValue, sentences
from checker.translation import joined, phrase

UNDRAINED = phrase("The undrained case governs.")


@dataclass(frozen=True)
class ReportedValue:
    name: str
    title: str
    value: Shown | None  # None if there is no number; `note` then gives the reason
    note: str = ""
    missing: tuple[str, ...] = ()
    surface: SlipSurface | None = None
    undrained: bool = False


def reasons(cause: Unknown) -> str:
    missing = phrase("Missing: {fields}.", fields=joined(", ", sorted(map(str, cause.missing))))
    return sentences(
        missing if cause.missing else "", *sorted(each.text for each in cause.problems)
    )


def figure(
    name: str, title: str, found: CalculatedValue | Unknown, kind: Type, units: Pack
) -> ReportedValue:
    if isinstance(found, Unknown):
        return ReportedValue(
            name, title, None, reasons(found), tuple(sorted(map(str, found.missing)))
        )
    note = sentences(found.doubt, UNDRAINED * found.undrained, found.note)
    value = show(found.value, kind, units)
    return ReportedValue(name, title, value, note, surface=found.surface, undrained=found.undrained)


@dataclass(frozen=True)
class NailOnSurface:
    depth: Shown
    resisting_length: Shown
    force: Shown
    governed_by: str  # bar, pullout or head; empty if the surface misses the nail


@dataclass(frozen=True)
class AnchorOnSurface:
    depth: Shown
    lock_off_load: Shown
    bonded_behind: Shown  # the bonded length behind the surface
    force: Shown
    governed_by: str  # lock-off, bar, pullout or head; empty if the surface misses the anchor


@dataclass(frozen=True)
class NailLoadFigures:
    depth: Shown
    service_load: Shown
    head_force: Shown | None
    pullout_length: Shown | None
    pullout_resistance: Shown | None


@dataclass(frozen=True)
class LiftFigures:
    needed: Shown  # cohesion
    given: Shown
    soils: tuple[str, ...]
    undrained: bool
    running: bool


@dataclass(frozen=True)
class StageFigures:
    depth: Shown  # of the cut
    rows: int  # that are installed
    figure: ReportedValue | None  # None if it was not asked for
    lift: LiftFigures | None


@dataclass(frozen=True)
class GivenFigures:
    """One of the designer's surfaces."""

    id: str
    factors: dict[str, Shown | None]  # by spencer, bishop and janbu
    note: str
    surface: SlipSurface | None = None


@dataclass(frozen=True)
class SectionFigures:
    id: str
    figures: tuple[ReportedValue, ...]
    shapes: tuple[ReportedValue, ...] = ()  # the FS of each shape of surface, for the finished wall
    stages: tuple[StageFigures, ...] = ()
    given: tuple[GivenFigures, ...] = ()
    nails: tuple[NailOnSurface, ...] = ()  # on the critical surface of the finished wall
    anchors: tuple[AnchorOnSurface, ...] = ()  # likewise
    nail_loads: tuple[NailLoadFigures, ...] = ()
    resisting_lengths: tuple[tuple[Shown, Shown], ...] = ()  # each row's depth and l_r for T_m,d
    facing: tuple[ReportedValue, ...] = ()  # its resistances, for one nail head
