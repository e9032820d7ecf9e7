"""Builds the detail tables of a section's recalculation. One that cannot be calculated is empty."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

from checker.engine.values.display import Shown, show
from checker.engine.values.unknown import Unknown, unusable
from checker.language.pack import Pack
from checker.language.typed.types import PLAIN_NUMBER, Type
from checker.mechanics.results import GivenSlip, Shape
from checker.model.units import FORCE, LENGTH, STRESS
from checker.recalculation import facing
from checker.recalculation.calculated_value import (
    HUGE,
    NO_SPENCER,
    SHAPES,
    CalculatedValue,
    attempt,
    least_fs,
    of_slip,
    sentences,
)
from checker.recalculation.figures import (
    UNDRAINED,
    AnchorOnSurface,
    GivenFigures,
    LiftFigures,
    NailLoadFigures,
    NailOnSurface,
    ReportedValue,
    StageFigures,
    figure,
    reasons,
)
from checker.recalculation.results import SectionAnalyses
from checker.translation import phrase

T = TypeVar("T")
_LENGTH, _FORCE = Type("number", LENGTH), Type("number", FORCE)
_STRESS = Type("number", STRESS, "kPa")
METHODS = ("spencer", "bishop", "janbu")


def _if_known(calculate: Callable[[], T]) -> T | None:
    found = attempt(calculate)
    return None if isinstance(found, Unknown) else found


@dataclass(frozen=True)
class DetailTables:
    analyses: SectionAnalyses
    units: Pack

    def _show(self, value: float, kind: Type) -> Shown:
        return show(value, kind, self.units)

    def _depths(self) -> list[Shown]:
        return [self._show(row.depth, _LENGTH) for row in self.analyses.main.geometry.rows]

    def shapes(self) -> tuple[ReportedValue, ...]:
        def of_shape(shape: Shape) -> CalculatedValue | Unknown:
            slip = attempt(lambda: self.analyses.main.stability().of_shape(shape))
            if slip is None:
                return unusable(
                    NO_SPENCER if shape == "noncircular" else phrase("No such surface fits.")
                )
            return slip if isinstance(slip, Unknown) else of_slip(slip)

        return tuple(
            figure(shape, title, of_shape(shape), PLAIN_NUMBER, self.units)
            for shape, title in SHAPES.items()
        )

    def stages(
        self, *, slips: bool, lifts: bool, without_nails: bool = False
    ) -> tuple[StageFigures, ...]:
        """Return each cut, with its FS if `slips` and with its open lift if `lifts`.

        A cut that has no row in place takes a search of its own, made only if `without_nails`.
        """
        main = self.analyses.main
        found = (_if_known(main.stage_stabilities) if slips else None) or {}
        open_lifts = (_if_known(lambda: main.open_lifts) if lifts else None) or {}
        rows = []
        for stage in main.stages if found or open_lifts else ():
            factor = face = None
            if found:
                outcome: CalculatedValue | Unknown = unusable(phrase("No nail is in place yet."))
                if stage in found:
                    outcome = least_fs(found[stage])
                elif without_nails:
                    outcome = attempt(partial(main.cut_without_nails, stage))
                factor = figure("fs", "FS", outcome, PLAIN_NUMBER, self.units)
            if lift := open_lifts.get(stage):
                needed, given = (self._show(c, _STRESS) for c in (lift.needed, lift.given))
                face = LiftFigures(needed, given, lift.soils, lift.undrained, lift.running)
            rows.append(
                StageFigures(
                    self._show(stage.depth, _LENGTH),
                    len(stage.rows) + len(stage.anchors),
                    factor,
                    face,
                )
            )
        return tuple(rows)

    def given(self) -> tuple[GivenFigures, ...]:
        surfaces = _if_known(lambda: self.analyses.main.given) or {}
        return tuple(self._given(name, slip) for name, slip in surfaces.items())

    def _given(self, name: str, slip: GivenSlip | Unknown) -> GivenFigures:
        if isinstance(slip, Unknown):
            return GivenFigures(name, dict.fromkeys(METHODS), reasons(slip))
        factors = {
            method: None if fs is None else self._show(min(fs, HUGE), PLAIN_NUMBER)
            for method, fs in zip(METHODS, (slip.spencer, slip.bishop, slip.janbu), strict=True)
        }
        spencer = (
            phrase("Spencer's method has no admissible solution on it.")
            if slip.interslice_angle is None
            else phrase(
                "Interslice forces at {angle:.0f}°.", angle=math.degrees(slip.interslice_angle)
            )
        )
        note = sentences(UNDRAINED * slip.undrained, spencer)
        return GivenFigures(name, factors, note, slip.surface)

    def nails_on_surface(self) -> tuple[NailOnSurface, ...]:
        found = _if_known(self.analyses.main.stability)
        return tuple(
            NailOnSurface(
                depth,
                self._show(nail.resisting_length, _LENGTH),
                self._show(nail.force, _FORCE),
                nail.governed_by or "",
            )
            for depth, nail in (
                zip(self._depths(), found.critical.nails, strict=True) if found else ()
            )
        )

    def anchors_on_surface(self) -> tuple[AnchorOnSurface, ...]:
        """Return the force of one anchor of each row, as it counts in the global FS."""
        main = self.analyses.main
        rows = _if_known(lambda: main.geometry.anchors)
        if not rows or not (found := _if_known(main.stability)):
            return ()
        return tuple(
            AnchorOnSurface(
                self._show(row.depth, _LENGTH),
                self._show(row.lock_off, _FORCE),
                self._show(min(anchor.resisting_length, row.length - row.free_length), _LENGTH),
                self._show(anchor.force, _FORCE),
                anchor.governed_by or "",
            )
            for row, anchor in zip(rows, found.critical.anchors, strict=True)
        )

    def nail_loads(self) -> tuple[NailLoadFigures, ...]:
        forces = self.analyses.nails[False]
        if not (loads := _if_known(lambda: forces.loads)):
            return ()
        pullout = _if_known(lambda: forces.pullout)
        rows = self.analyses.main.nail_rows
        heads = _if_known(lambda: [max(map(forces.head_force, nails)) for nails in rows])
        return tuple(
            NailLoadFigures(
                depth,
                self._show(loads.forces[i], _FORCE),
                self._show(heads[i], _FORCE) if heads else None,
                self._show(pullout.lengths[i], _LENGTH) if pullout else None,
                self._show(pullout.resistances[i], _FORCE) if pullout else None,
            )
            for i, depth in enumerate(self._depths())
        )

    def resisting_lengths(self) -> tuple[tuple[Shown, Shown], ...]:
        if not (bond := _if_known(self.analyses.main.required_bond)):
            return ()
        behind = (self._show(length, _LENGTH) for length in bond.resisting_lengths)
        return tuple(zip(self._depths(), behind, strict=True))

    def facing(self) -> tuple[ReportedValue, ...]:
        design = self.analyses.main.facing

        def least(mode: str) -> CalculatedValue:
            nails = self.analyses.nails[False].nails
            return CalculatedValue(min(design.resistance(mode, nail) for nail in nails))

        return tuple(
            figure(mode, facing.TITLES[mode], attempt(partial(least, mode)), _FORCE, self.units)
            for mode in _if_known(lambda: design.modes) or ()
        )
