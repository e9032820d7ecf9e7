"""Reads the facing from the submission, and gives its resistances in N for one nail head."""

import math
from functools import cached_property

from checker.engine.values.rows import Row
from checker.engine.values.unknown import Value
from checker.mechanics import facing
from checker.mechanics.scope import CLOSEST_ROWS
from checker.recalculation.geometry import anchor_rows, depth_of, nail_rows
from checker.recalculation.inputs import MethodReader, fields, known
from checker.translation import phrase

TITLES = {
    "flexure": phrase("Flexure of the initial facing, R_FF"),
    "punching": phrase("Punching of the initial facing, R_FP"),
    "final_flexure": phrase("Flexure of the final facing, R_FF"),
    "final_punching": phrase("Punching of the final facing, R_FP"),
    "studs": phrase("Tension in the headed studs, R_FH"),
}


class FacingCalculation:
    def __init__(self, reader: MethodReader, section: Row) -> None:
        self._reader, self._section = reader, section
        self._design = reader.run.dataset.part("facing")

    def _states(self, prefix: str) -> bool:
        return any(
            v not in (None, "none")
            for name, v in self._design.values.items()
            if name.startswith(prefix)
        )

    @property
    def modes(self) -> list[str]:
        """The facing's modes of failure. Any field of a final facing or of studs adds theirs."""
        final = ["final_flexure"] if self._states("final_") else []
        studs = ["final_punching", "studs"] if self._states("stud_") else []
        if not final:
            self._reader.note_default("facing.final_thickness")
        if not studs and self._design.values["stud_grade"] is None:
            self._reader.note_default("facing.stud_grade")
        return ["flexure", "punching", *final, *studs]

    def resistance(self, mode: str, nail: Row) -> float:
        if mode == "studs":
            return facing.stud_resistance(self._studs())
        if mode.endswith("flexure"):
            return self._flexure(mode.removesuffix("flexure"), nail)
        return self._punching(mode, nail)

    def least_resistance(self, kind: str, nail: Row) -> float:
        """`kind` is flexure, punching or studs."""
        modes = [mode for mode in self.modes if mode.endswith(kind)] or [kind]
        return min(self.resistance(mode, nail) for mode in modes)

    def weakest_resistance(self, nail: Row) -> float:
        return min(self.resistance(mode, nail) for mode in self.modes)

    def head_resistance(self, nail: Row) -> float:
        """Return the head capacity that is stated, or else the least resistance of the facing."""
        (stated,) = fields(nail, "head_capacity")
        if self._design.values["thickness"] is None:
            return float(known([stated])[0])
        if isinstance(stated, float):
            return float(self._reader.named("nail.stated_head", nail))
        resistance = self.weakest_resistance(nail)
        self._reader.run.defaults.add(
            (stated.missing, phrase("the least resistance of the facing"))
        )
        return resistance

    def under_anchor(self, anchor: Row, modes: tuple[str, ...] = ("flexure", "punching")) -> float:
        """Return the initial facing's resistance to an anchor; infinite unless that bears on it."""
        own = (mode for mode in modes if mode in ("flexure", "punching"))
        on_facing = anchor.values["bears_on"] == "facing"
        return min((self.resistance(mode, anchor) for mode in own if on_facing), default=math.inf)

    def head_force(self, nail: Row, load: float) -> float:
        spacings = known(self._spacings(nail))
        base, growth, at = self._reader.all_named(
            "head_share", "head_share_growth", "head_share_spacing"
        )
        return facing.head_force(
            load, max(spacings), base=base, per_spacing=growth, base_spacing=at
        )

    @cached_property
    def _row_distances(self) -> dict[Row, float]:
        """For each nail and anchor, the greater distance in m to the row above or below."""
        dataset, found = self._reader.run.dataset, dict[Row, float]()
        rows = [*nail_rows(dataset, self._section), *anchor_rows(dataset, self._section)]
        depths = list(map(depth_of, rows))
        for row, own in zip(rows, depths, strict=True):
            above = [own - depth for depth in depths if own - depth > CLOSEST_ROWS - 1e-3]
            below = [depth - own for depth in depths if depth - own > CLOSEST_ROWS - 1e-3]
            if above or below:
                found |= dict.fromkeys(row, max(min(above, default=0), min(below, default=0)))
        return found

    def _spacings(self, nail: Row) -> list[Value]:
        """Return the horizontal and vertical spacing in m; the latter is else from the depths."""
        horizontal, vertical = fields(nail, "horizontal_spacing", "vertical_spacing")
        if nail.part.name == "anchors":
            vertical = self._row_distances.get(nail, vertical)
        elif isinstance(vertical, float):
            vertical = self._reader.named("nail.stated_rise", nail)
        elif nail.values["depth"] is not None and nail in self._row_distances:
            vertical = self._row_distances[nail]
            self._reader.note_default(
                "nails.vertical_spacing", phrase("the distance between the rows")
            )
        return [horizontal, vertical]

    def _flexure(self, prefix: str, nail: Row) -> float:
        own = (prefix + name for name in ("thickness", "steel_at_head", "steel_at_midspan"))
        thickness, at_head, at_midspan, strength, horizontal, vertical = known(
            fields(self._design, *own, "steel_yield") + self._spacings(nail)
        )
        return facing.flexure_resistance(
            thickness,
            strength,
            at_head,
            at_midspan,
            horizontal,
            vertical,
            coefficient=self._reader.named("flexure_coefficient"),
            pressure_factor=self._reader.named(f"{prefix or 'initial_'}pressure_factor"),
        )

    def _punching(self, mode: str, nail: Row) -> float:
        if mode == "punching":
            cone = facing.plate_cone(
                *known(fields(nail, "plate_side") + fields(self._design, "thickness"))
            )
        else:
            cone = facing.stud_cone(self._studs(), *known(fields(nail, "plate_thickness")))
        (strength,) = known(fields(self._design, "concrete_strength"))
        stress, reference = self._reader.all_named("punching_stress", "punching_reference")
        return facing.punching_resistance(
            cone, strength, shear_stress=stress, at_strength=reference
        )

    def _studs(self) -> facing.Studs:
        names = ("count", "diameter", "length", "head_thickness", "spacing", "yield")
        return facing.Studs(*known(fields(self._design, *(f"stud_{name}" for name in names))))
