"""Calculates the `our_...` fields when a rule or a report asks for them, and caches them."""

import math
from collections.abc import Callable, Hashable, Iterable
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, NoReturn

from checker.engine.dataset import CorrectedRecalculation
from checker.engine.formulas.context import ClaimPolicy
from checker.engine.run import Run
from checker.engine.values.causes import BestCase, Obstacle, Unusable, not_recalculated
from checker.engine.values.rows import Row
from checker.engine.values.unknown import Unknown, Value, blame, not_given
from checker.language.pack import Pack
from checker.language.typed.types import type_of_field
from checker.mechanics.scope import OutOfScope
from checker.model.catalog import field_of_result, own_result, recalculated_fields
from checker.model.submission import Submission
from checker.progress import doing
from checker.recalculation.best_case import best_case, is_described
from checker.recalculation.calculated_value import CalculatedValue, attempt
from checker.recalculation.figures import ReportedValue, SectionFigures, figure
from checker.recalculation.inputs import (
    MethodReader,
    MissingInput,
    dataset_for_calculating,
    fields,
    known,
)
from checker.recalculation.searches import FEWEST_JOBS, Searches
from checker.translation import joined, phrase
from checker.workers import Job, spare_cores

if TYPE_CHECKING:
    from checker.recalculation.results import SectionAnalyses

_BONDS = {"layers_bond": "pullout_characteristic", "layers_bond_strength": "bond_strength"}


class _Planned(Exception):
    """Ends a calculation at the search that it would run."""


class _Planner:
    def __init__(self) -> None:
        self.jobs: list[Job] = []

    def run(self, function: Callable[..., Any], *arguments: Hashable) -> NoReturn:
        self.jobs.append((function, arguments))
        raise _Planned


class Recalculator:
    """The calculations load NumPy, and are imported only when a result is asked for."""

    def __init__(
        self,
        submission: Submission,
        methods: Callable[[], Pack],
        claims: ClaimPolicy = "stated",
        searches: Searches | None = None,
    ) -> None:
        self._claims = claims
        self.dataset, self._methods = dataset_for_calculating(submission, self.value), methods
        self.runs: list[Run] = []  # holds the one run, once anything has been asked for
        self._searches = searches or Searches()
        self._analyses: dict[int, SectionAnalyses] = {}
        self._found: dict[tuple[int, str], CalculatedValue | Unknown] = {}
        self._started: set[str] = set()
        self._described: dict[int, bool] = {}

    @cached_property
    def _reader(self) -> MethodReader:
        self.runs.append(Run(self._methods(), self.dataset, self._claims))
        return MethodReader(self.runs[0])

    @cached_property
    def _corrected(self) -> "Recalculator":
        return Recalculator(self.dataset.submission, self._methods, "corrected", self._searches)

    @cached_property
    def _best(self) -> "Recalculator":
        best = best_case(self.dataset.submission)
        return _BestCase(best, self._methods, "corrected", self._searches)

    def corrected(self) -> CorrectedRecalculation | None:
        """Return the recalculation on our own values, if this one used a too favourable claim."""
        claims = self.runs[0].overstated if self.runs else {}
        if not claims:
            return None
        return CorrectedRecalculation(self._corrected.value, claims, self._corrected.outcome)

    @property
    def sections(self) -> list[Row]:
        return self.dataset.rows("sections") or []

    def analyses(self, index: int) -> "SectionAnalyses":
        if index not in self._analyses:
            from checker.recalculation.calculation import SectionCalculation
            from checker.recalculation.results import SectionAnalyses

            self._analyses[index] = SectionAnalyses(
                SectionCalculation(self.sections[index], self._reader, self._searches)
            )
        return self._analyses[index]

    def start(self, names: Iterable[str], sections: list[Row]) -> None:
        """Let spare cores begin on the searches that these results are likely to need."""
        from checker.recalculation.calculation import SectionCalculation
        from checker.recalculation.results import RESULTS, SectionAnalyses

        names = [name for name in names if RESULTS[name].searched and name not in self._started]
        self._started.update(names)
        if len(names) * len(sections) < FEWEST_JOBS or not spare_cores():
            return
        # A run of its own, so that what is only planned leaves no assumption in the report.
        planner = _Planner()
        reader = MethodReader(Run(self._reader.run.pack, self.dataset, self._claims))
        for section in sections:
            analyses = SectionAnalyses(SectionCalculation(section, reader, planner))
            for name in names:
                with suppress(_Planned, MissingInput, OutOfScope):
                    RESULTS[name].calculate(analyses)
        self._searches.start(planner.jobs)

    def stop(self) -> None:
        self._searches.stop()

    def _result(self, index: int, name: str) -> CalculatedValue | Unknown:
        if name == "wet_face":  # only a measurement, which reports do not list
            return attempt(lambda: CalculatedValue(self.analyses(index).placement.wet_face()))
        if (index, name) not in self._found:
            from checker.recalculation.results import RESULTS

            result = RESULTS[name]
            # A rule that asks for one section's result mostly goes on to ask for the others'.
            self.start([name], self.sections[index + 1 :])
            step = phrase("section {number} of {total}", number=index + 1, total=len(self.sections))
            with doing(joined(", ", (step, result.title))):
                self._found[index, name] = attempt(lambda: result.calculate(self.analyses(index)))
        return self._found[index, name]

    def _of_nail(self, index: int, name: str) -> CalculatedValue:
        nail = (self.dataset.rows("nails") or [])[index]
        (label,) = known(fields(nail, "section"))
        (section,) = known([self.dataset.by_id("sections").get(label, not_given("sections"))])
        if name in _BONDS:
            length = nail.values.get("resisting_length")
            if length is None:
                ours = attempt(lambda: self._of_nail(index, "resisting_length"))
                length = math.inf if isinstance(ours, Unknown) else ours.value
            placement = self.analyses(section.index).placement
            return CalculatedValue(placement.bond_of_layers(nail, length, _BONDS[name]))
        if name != "resisting_length":
            from checker.recalculation.results import NAIL_RESULTS

            return CalculatedValue(NAIL_RESULTS[name](self.analyses(section.index), nail))
        known([self._result(section.index, "required_bond")])
        return self.analyses(section.index).main.resisting_length(nail)

    def outcome(self, row: Row, field: str) -> CalculatedValue | Unknown:
        name = own_result(row.part.name, field).name
        if row.part.name == "soils":
            return CalculatedValue(row.index + 1.0)
        if row.part.name == "nails":
            return attempt(lambda: self._of_nail(row.index, name))
        return self._result(row.index, name)

    def value(self, row: Row, field: str) -> Value:
        """Return the field `our_...` of a section, a nail or a soil."""
        result, found = own_result(row.part.name, field), self.outcome(row, field)
        if isinstance(found, Unknown):
            problems = frozenset(map(not_recalculated, found.problems))
            return self._at_best(row, field, Unknown(found.missing, problems, low=0.0))
        if found.at_best is not None:
            span = phrase("the recalculation gives only a range: {note}", note=found.note)
            low, high = sorted((found.value, found.at_best))
            return Unknown(problems=frozenset([Unusable(span)]), low=low, high=high, stated=True)
        if not found.doubt:
            return found.value
        # A worse surface may exist, so the number can show a failure but not a pass.
        low, high = (0.0, found.value) if result.favourable == "high" else (found.value, math.inf)
        problem = frozenset(
            [Unusable(phrase("the recalculation is only a bound: {doubt}", doubt=found.doubt))]
        )
        return Unknown(problems=problem, low=low if row.part.name == "sections" else 0.0, high=high)

    def _at_best(self, row: Row, field: str, unknown: Unknown) -> Unknown:
        """Add a best-case bound to a result that has no number, or name what prevents one."""
        result, is_nail = own_result(row.part.name, field), row.part.name == "nails"
        resists = result.favourable == "high"
        section = self.dataset.by_id("sections").get(row.values.get("section", row.label))
        if section is None or not result.favourable:
            return unknown
        if section.index not in self._described:
            self._described[section.index] = is_described(self.dataset, section)
        if not self._described[section.index]:
            return unknown
        best = self._best.value((self._best.dataset.rows(row.part.name) or [])[row.index], field)
        low, high = (best.low, best.high) if isinstance(best, Unknown) else (best, best)
        if math.isfinite(high) if resists else low > 0:
            note = BestCase(
                phrase("our figure is a best case, with each gap filled in the wall's favour")
            )
            unknown = replace(unknown, problems=unknown.problems | {note})
            return replace(unknown, high=high) if resists else replace(unknown, low=low)
        error = self._best.analyses(section.index).main.geometry_error
        if error is None or is_nail or self._best._result(section.index, result.name) != error:
            return unknown
        obstacle = Obstacle(
            phrase(
                "section {section} cannot be recalculated as it is given, so a stated result "
                "needs an approval",
                section=section.label,
            )
        )
        return blame((unknown, best, Unknown(problems=frozenset([obstacle]))), (0.0, math.inf))

    def figure(self, index: int, name: str, units: Pack) -> ReportedValue:
        from checker.recalculation.results import RESULTS

        kind = type_of_field(recalculated_fields("sections")[field_of_result("sections", name)])
        return figure(name, RESULTS[name].title, self._result(index, name), kind, units)

    def figures_used(self, units: Pack) -> list[SectionFigures]:
        """Return what has been asked for so far, for the sections where any of it gave a number."""
        if not self._analyses:
            return []
        from checker.recalculation.detail_tables import DetailTables
        from checker.recalculation.results import RESULTS

        sections = []
        for section in self.sections:
            asked = [name for name in RESULTS if (section.index, name) in self._found]
            figures = tuple(self.figure(section.index, name, units) for name in asked)
            if not any(each.value for each in figures):
                continue
            details = DetailTables(self.analyses(section.index), units)
            lifts = "lift_cohesion_needed" in asked
            sections.append(
                SectionFigures(
                    section.label,
                    figures,
                    stages=details.stages(slips="fs_excavation" in asked, lifts=lifts),
                    given=details.given(),
                    anchors=details.anchors_on_surface() if "fs_global" in asked else (),
                    nail_loads=details.nail_loads() if "fs_nail_pullout" in asked else (),
                )
            )
        return sections


class _BestCase(Recalculator):
    def _at_best(self, row: Row, field: str, unknown: Unknown) -> Unknown:
        return unknown
