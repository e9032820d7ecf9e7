"""One section's slips and earth pressure, each calculated when first asked for."""

import math
from collections.abc import Callable, Hashable
from dataclasses import replace
from functools import cached_property, partial
from typing import Protocol, TypeVar

from checker.engine.values.rows import Row
from checker.engine.values.unknown import Unknown
from checker.mechanics.block.earth_pressure import earth_pressure
from checker.mechanics.inputs import (
    UNFACTORED,
    CrossSection,
    Seismic,
    ShallowZone,
    SlipFactors,
    SlipOptions,
    Stage,
)
from checker.mechanics.open_lift import open_lift
from checker.mechanics.profile import profile_of
from checker.mechanics.results import GivenSlip, OpenLift, RequiredBond, Stability
from checker.mechanics.scope import SAME_LEVEL, require
from checker.mechanics.slips.given_surface import given_slip
from checker.mechanics.slips.required_bond import required_bond
from checker.mechanics.slips.stability import stability, stage_stabilities
from checker.mechanics.stages import excavation_stages
from checker.recalculation.calculated_value import (
    HUGE,
    CalculatedValue,
    as_utilisation,
    attempt,
    doubt_about,
    least_fs,
    sentences,
)
from checker.recalculation.facing import FacingCalculation
from checker.recalculation.geometry import anchor_rows, linked, nail_rows, section_of, surface_of
from checker.recalculation.inputs import MethodReader, fields, known
from checker.recalculation.surface_kinds import with_other_surfaces
from checker.translation import phrase

T = TypeVar("T")


class Runner(Protocol):
    def run(self, function: Callable[..., T], *arguments: Hashable) -> T: ...


class SectionCalculation:
    def __init__(self, section: Row, reader: MethodReader, searches: Runner) -> None:
        self.section, self.reader, self._searches = section, reader, searches
        self.dataset = reader.run.dataset

    @cached_property
    def nail_rows(self) -> list[list[Row]]:
        return nail_rows(self.dataset, self.section)

    @cached_property
    def row_of(self) -> dict[Row, int]:
        return {nail: index for index, row in enumerate(self.nail_rows) for nail in row}

    @cached_property
    def facing(self) -> FacingCalculation:
        return FacingCalculation(self.reader, self.section)

    @cached_property
    def geometry(self) -> CrossSection:
        """The section without the nails' resistances: enough for thrust, block and T_m,d."""
        return section_of(self.reader, self.section)

    @cached_property
    def reinforced(self) -> CrossSection:
        """The section with the resistances of the bars and heads, as slip surfaces need it."""
        rows = tuple(
            replace(
                row,
                head_capacity=min(map(self.facing.head_resistance, nails)),
                bar_capacity=min(self.reader.named("nail.bar_resistance", nail) for nail in nails),
            )
            for row, nails in zip(self.geometry.rows, self.nail_rows, strict=True)
        )
        anchors = tuple(
            replace(row, head_capacity=min(map(self.facing.under_anchor, own)))
            for row, own in zip(
                self.geometry.anchors, anchor_rows(self.dataset, self.section), strict=True
            )
        )
        return replace(self.geometry, rows=rows, anchors=anchors)

    @cached_property
    def _lifts(self) -> list[Row]:
        """The lifts that set the cuts. If none gives a level, their section does not matter."""
        found = self.dataset.children(self.section, "lifts", "section")
        possible = (*found.items, *found.doubtful)
        if all(lift.values[name] is None for lift in possible for name in ("depth", "elevation")):
            return []
        lifts = linked(self.dataset, self.section, "lifts")
        known(depth for lift in lifts for depth in fields(lift, "depth"))
        return lifts

    @cached_property
    def stages(self) -> tuple[Stage, ...]:
        geometry, overdig = self.geometry, self.section.values["overdig"]
        stages = excavation_stages(geometry, overdig, (x.values["depth"] for x in self._lifts))
        require(bool(stages), phrase("Without nails there are no excavation stages."))
        if overdig is None and not self._lifts:
            self.reader.note_default(
                "sections.overdig", phrase("a cut to half-way between two rows")
            )
        return stages

    @cached_property
    def geometry_error(self) -> Unknown | None:
        """Why the geometry of the section, or of a stage, is invalid; None if it is valid."""

        def draw() -> None:
            profile_of(self.geometry)
            for stage in self.stages if self.geometry.rows else ():
                profile_of(self.geometry, stage)

        return attempt(draw)

    @cached_property
    def open_lifts(self) -> dict[Stage, OpenLift]:
        stages, safety = self.stages, self.reader.named("open_lift_safety")
        return {stage: open_lift(self.geometry, stage, safety) for stage in stages}

    def has_berm(self, stage: Stage) -> bool:
        own = [x for x in self._lifts if abs(x.values["depth"] - stage.depth) <= SAME_LEVEL]
        return bool(own) and all(lift.values["berm"] for lift in own)

    def slip_method(
        self, *, design: bool, at_stage: bool = False, seismic: bool = False
    ) -> tuple[SlipFactors, SlipOptions]:
        reader = self.reader
        options = SlipOptions(nail_forces=reader.named("nail_forces"))
        if design:
            factors = reader.slip_factors(at_stage=at_stage)
            zone = ShallowZone(*reader.all_named("shallow_depth", "shallow_bond_share"))
            return factors, replace(options, shallow_zone=zone)
        applied = options.nail_forces == "applied"
        return reader.allowable_factors(seismic=seismic) if applied else UNFACTORED, options

    def load(self, seismic: bool) -> Seismic | None:
        return self.reader.seismic() if seismic else None

    def stability(self, *, design: bool = False, seismic: bool = False) -> Stability:
        section, load = self.reinforced, self.load(seismic)
        method = self.slip_method(design=design, seismic=load is not None)
        return self._searches.run(stability, section, None, load, *method)

    def stage_stabilities(self, *, design: bool = False) -> dict[Stage, Stability]:
        """Search each stage that has nails; if none has, the last cut with all rows in place."""
        section, nailed = self.reinforced, tuple(s for s in self.stages if s.is_supported)
        if not nailed:
            depth = self.stages[-1].depth
            nailed = (Stage.with_all_rows(section, depth, depth - 1e-3),)
        method = self.slip_method(design=design, at_stage=True)
        found = self._searches.run(stage_stabilities, section, nailed, *method)
        return dict(zip(nailed, found, strict=True))

    def cut_without_nails(self, stage: Stage) -> CalculatedValue:
        """Return the least FS of a stage that has no row in place. No rule reads it."""
        method = self.slip_method(design=False, at_stage=True)
        (found,) = self._searches.run(stage_stabilities, self.reinforced, (stage,), *method)
        least = least_fs(found)
        note = phrase("No nail is in place yet, so only the check of the open lift counts.")
        return replace(least, note=sentences(least.note, note))

    def finished(self, *, design: bool = False, seismic: bool = False) -> CalculatedValue:
        """Return the finished wall's least FS, or with `design` its greatest utilisation."""
        found = self.stability(design=design, seismic=seismic)
        least = self._least(found, design)
        surfaces = {} if design else self.given
        given = {name: x for name, x in surfaces.items() if not isinstance(x, Unknown)}
        # A designer's surface counts if it is worse than any that we found.
        for name, slip in given.items():
            if (fs := slip.spencer or slip.bishop or HUGE) < least.value:
                note = phrase("On the designer's surface {name}.", name=name)
                least = CalculatedValue(fs, slip.surface, least.doubt, note, slip.undrained)
        # Those surfaces are calculated at rest, so they say nothing of an earthquake.
        alike = {} if self.load(seismic) else given
        least = with_other_surfaces(least, found.slips, alike, 0.0, self.geometry.height)
        return as_utilisation(least) if design else least

    def worst_stage(self, *, design: bool = False) -> CalculatedValue:
        found = self.stage_stabilities(design=design)
        stage = min(found, key=lambda stage: found[stage].critical.fs)
        worst = self._least(found[stage], design)
        doubts = (least_fs(each).doubt for each in found.values() if each.thorough)
        number = self.stages.index(stage) + 1 if stage in self.stages else len(self.stages)
        which = phrase("Stage {number} of {count}.", number=number, count=len(self.stages))
        doubt = next(filter(None, doubts), "")
        worst = replace(worst, doubt=doubt, note=sentences(which, worst.note))
        floor = self.geometry.height - stage.depth
        every = [slip for each in found.values() for slip in each.slips]
        worst = with_other_surfaces(worst, found[stage].slips, {}, floor, stage.depth, every)
        return as_utilisation(worst) if design else worst

    def _least(self, found: Stability, design: bool) -> CalculatedValue:
        """Return the least FS with its notes."""
        least = least_fs(found, compare_cases=not design)
        if self.reader.named("nail_forces") == "applied":
            applied = phrase(
                "Nail forces are applied, at design values."
                if design
                else "Nail forces are applied, at allowable values."
            )
            least = replace(least, note=sentences(least.note, applied))
        return least

    @cached_property
    def given(self) -> dict[str, GivenSlip | Unknown]:
        surfaces = self.dataset.children(self.section, "surfaces", "section")
        rows = (*surfaces.items, *surfaces.doubtful)
        return {row.label: attempt(partial(self._given, row)) for row in rows}

    def _given(self, surface: Row) -> GivenSlip:
        known(fields(surface, "section"))
        shape = surface_of(self.dataset, self.section, surface)
        options = SlipOptions(nail_forces=self.reader.named("nail_forces"))
        return given_slip(self.reinforced, shape, None, options)

    def required_bond(self) -> RequiredBond:
        section, factors = self.geometry, self.reader.slip_factors(at_stage=False)
        bond = self._searches.run(required_bond, section, factors)
        require(
            math.isfinite(bond.bond),
            phrase("A surface fails that no bond of these nails can hold."),
        )
        return bond

    @cached_property
    def _resisting_lengths(self) -> list[CalculatedValue]:
        bond = self.required_bond()
        doubt = doubt_about(bond.surface)
        return [CalculatedValue(length, doubt=doubt) for length in bond.resisting_lengths]

    def resisting_length(self, nail: Row) -> CalculatedValue:
        index = self.row_of[nail]
        behind = self._resisting_lengths[index]
        longer = nail.values["length"] - self.geometry.rows[index].length
        return replace(behind, value=behind.value + longer) if behind.value and longer else behind

    @cached_property
    def minimum_angle(self) -> float | None:
        cohesive = any(x.cohesion or x.undrained_strength for x in self.geometry.layers)
        return self.reader.named("minimum_pressure_angle") if cohesive else None

    def earth_pressure(self, action: str) -> CalculatedValue:
        cases = earth_pressure(self.geometry, self.minimum_angle)
        worst = max(cases, key=lambda case: getattr(case, action))
        value = getattr(worst, action)
        along = math.cos(max(row.inclination for row in self.geometry.rows))
        return CalculatedValue(value, undrained=worst.undrained, quotient=(value * along, along))
