"""Our own forces in the nails of a section, and the factors of safety that follow from them."""

import math
from dataclasses import dataclass
from functools import cached_property

from checker.engine.values.rows import Row
from checker.mechanics.nail_loads import Envelope, nail_loads, pullout
from checker.mechanics.results import NailLoads, Pullout
from checker.mechanics.scope import OutOfScope, require, row_name
from checker.mechanics.spare_rows import pullout_without_spare_rows
from checker.recalculation.calculated_value import HUGE, CalculatedValue, ratio
from checker.recalculation.calculation import SectionCalculation
from checker.recalculation.geometry import linked
from checker.recalculation.inputs import MissingInput, fields, known
from checker.translation import joined, phrase


@dataclass
class NailForces:
    """Forces in N for one nail, under the static load or, if `seismic`, the pseudo-static one."""

    calculation: SectionCalculation
    seismic: bool

    @property
    def nails(self) -> list[Row]:
        require(bool(self.calculation.row_of), phrase("There are no nails."))
        return list(self.calculation.row_of)

    @cached_property
    def loads(self) -> NailLoads:
        calculation = self.calculation
        section = calculation.geometry
        require(bool(section.rows), phrase("There are no nails."))
        load = calculation.load(self.seismic)
        return nail_loads(section, self._envelope, load)

    @cached_property
    def _envelope(self) -> Envelope:
        names = ("nail_pressure_share", "nail_pressure_even_over", "nail_pressure_at_toe")
        share, even_over, at_toe = self.calculation.reader.all_named(*names)
        return Envelope(share, even_over, at_toe, self.calculation.minimum_angle)

    @cached_property
    def pullout(self) -> Pullout:
        return pullout(self.calculation.geometry, self.loads, self.calculation.load(self.seismic))

    def service_load(self, nail: Row) -> float:
        return self.loads.forces[self.calculation.row_of[nail]]

    def head_force(self, nail: Row) -> float:
        return self.calculation.facing.head_force(nail, self.service_load(nail))

    def pullout_fs(self) -> CalculatedValue:
        with_all, section = self.pullout, self.calculation.geometry
        load = self.calculation.load(self.seismic)
        found, spare = pullout_without_spare_rows(section, with_all, self._envelope, load)
        rows = joined(", ", map(row_name, spare))
        note = (
            phrase("Without {rows}: the neighbouring rows take over.", rows=rows) if spare else ""
        )
        return CalculatedValue(min(found.fs, HUGE), note=note, undrained=found.undrained)

    def tension_fs(self) -> CalculatedValue:
        named = self.calculation.reader.named
        pairs = ((named("nail.bar_resistance", n), self.service_load(n)) for n in self.nails)
        least = min(pairs, key=lambda pair: ratio(*pair))
        return CalculatedValue(ratio(*least), undrained=self.loads.undrained, quotient=least)

    def facing_fs(self, kind: str) -> CalculatedValue:
        """Return the facing's least FS, under the greater of the designer's Tmax and ours."""
        facing, stated = self.calculation.facing, {n: n.values["service_load"] for n in self.nails}
        ours: dict[Row, float] = {}
        try:
            ours = {nail: self.service_load(nail) for nail in stated}
        except (MissingInput, OutOfScope):
            if self.seismic or None in stated.values() or not any(stated.values()):
                raise
        least, theirs_governs, quotient = min(
            (ratio(*pair), is_theirs, pair)
            for nail in stated
            for load, is_theirs in ((ours.get(nail), False), (stated[nail], True))
            if load is not None
            for pair in [(facing.least_resistance(kind, nail), facing.head_force(nail, load))]
        )
        note = phrase("Under the designer's Tmax.") if theirs_governs else phrase("Under our Tmax.")
        for anchor in linked(self.calculation.dataset, self.calculation.section, "anchors"):
            if (resistance := facing.under_anchor(anchor, (kind,))) < math.inf:
                pair = resistance, known(fields(anchor, "lock_off_load"))[0]
                if ratio(*pair) < least:
                    least, theirs_governs, quotient = ratio(*pair), True, pair
                    note = phrase("Under the lock-off load of anchor {name}.", name=anchor.label)
        undrained = not theirs_governs and self.loads.undrained
        return CalculatedValue(least, note=note, undrained=undrained, quotient=quotient)
