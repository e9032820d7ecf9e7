"""The result of a check, from which every kind of report is made."""

import datetime
from dataclasses import dataclass, field

from checker.checking.findings import Finding, Result
from checker.checking.followups.actions import Action
from checker.engine.assumptions import Assumption, Default
from checker.engine.declarations import Lapse
from checker.explaining.explanation import VERDICTS, Verdict
from checker.language.pack import Pack
from checker.model.open_point import OpenPoint
from checker.model.parts.declarations import Decision, SettledPoint
from checker.model.submission import Submission
from checker.recalculation.figures import SectionFigures


@dataclass(frozen=True)
class Standard:
    name: str
    edition: str
    title: str
    in_force: tuple[datetime.date, datetime.date] | None
    notes: tuple[str, ...]
    sha256: str
    pack: Pack = field(repr=False, compare=False)


@dataclass(frozen=True, eq=False)
class RulePoint(OpenPoint):
    """An open point that arises from the findings of one rule."""

    findings: tuple[Finding, ...] = field(default=(), repr=False)  # at least one

    @property
    def result(self) -> Result:
        return self.findings[0].result


@dataclass(frozen=True)
class Report:
    submission: Submission = field(repr=False)
    standards: list[Standard]
    results: list[Result]
    quantities: list[Result]
    actions: list[Action]
    assumptions: list[Assumption]
    defaults: list[Default]
    approvals: list[Decision]  # those that a rule relied on
    waivers: list[Decision]  # those that cover a failure
    notices: list[str]
    recalculations: list[SectionFigures]  # what the rules had recalculated, where that gave numbers
    open_points: list[OpenPoint] = field(default_factory=list)  # those that are not settled
    settled: list[tuple[OpenPoint, SettledPoint]] = field(default_factory=list)
    lapses: list[Lapse] = field(default_factory=list)  # of approvals and waivers
    conventions: list[Result] = field(default_factory=list)  # those that are not answered

    @property
    def verdict(self) -> Verdict:
        """The worst verdict of the binding rules that are in scope.

        It is incomplete where none of them applies, and while a point is open.
        """
        binding = [result.effective_verdict for result in self.results if not result.advisory]
        worst = max(binding, key=VERDICTS.index, default=Verdict.NOT_APPLICABLE)
        is_open = worst == Verdict.NOT_APPLICABLE or (worst == Verdict.PASS and self.open_points)
        return Verdict.INCOMPLETE if is_open else worst

    @property
    def open_in_files(self) -> list[OpenPoint]:
        """Those of the open points that the reading of the files has raised."""
        ids = {point.id for point in self.submission.provenance.open_points}
        return [point for point in self.open_points if point.id in ids]

    def result(self, rule: str, standard: str | None = None) -> Result:
        """Return the result of one rule. Raises KeyError if there is none, or more than one."""
        found = [
            result
            for result in [*self.results, *self.quantities]
            if result.rule == rule
            and standard in (None, result.standard, f"{result.standard}@{result.edition}")
        ]
        if len(found) != 1:
            raise KeyError(rule)
        return found[0]
