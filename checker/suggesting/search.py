"""The entry point of `suggest`: finds the fixes for each failure, and one fix for them all."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from checker.checking.findings import Finding
from checker.checking.results import Report
from checker.explaining.explanation import Verdict
from checker.language.pack import Pack
from checker.progress import counted, doing
from checker.suggesting import advice
from checker.suggesting.constraints import FieldName
from checker.suggesting.corrected_file import corrected_file
from checker.suggesting.evaluator import Evaluator, Goal
from checker.suggesting.options import by_section, options_for
from checker.suggesting.plans import NO_CHANGE, Plan
from checker.suggesting.results import Failure, Fix, Suggestions, open_findings
from checker.suggesting.solver import Solver
from checker.suggesting.trimming import Trimmer
from checker.suggesting.verifying import changed_submission, checked, fix_of

_MOST_STARTS = 2  # besides the one that takes the cheapest fix of each failure


def suggestions_for(report: Report, methods: Callable[[], Pack]) -> Suggestions:
    return _FixSearch(report, methods).run()


class _FixSearch:
    def __init__(self, report: Report, methods: Callable[[], Pack]) -> None:
        self._report = report
        self._evaluator = Evaluator(report.submission, [s.pack for s in report.standards], methods)
        self._reports: dict[Any, Report] = {}
        self._fix_counts: Counter[FieldName] = Counter()  # failures fixed, by design variable

    def run(self) -> Suggestions:
        evaluator, report = self._evaluator, self._report
        groups = [
            (section, *group)
            for result in report.results
            if not result.advisory and (findings := open_findings(result))
            for section, group in by_section(evaluator, result, findings).items()
        ]
        options = [self._options(*group[1:]) for group in counted("Curing failure", groups)]
        plan = self._together() if groups and not evaluator.wall.is_built else NO_CHANGE
        failures = [
            self._failure(section, goals, findings, found or self._part_of(plan, goals, findings))
            for (section, goals, findings), found in zip(groups, options, strict=True)
        ]
        text, corrected, after = b"", None, report
        if evaluator.completed(plan).values:
            standards = [standard.pack.name for standard in report.standards]
            changed, notation = changed_submission(evaluator, plan), evaluator.wall.notation
            points = report.submission.provenance.open_points
            corrected, text, read = corrected_file(changed, points, standards, notation)
            after = checked(evaluator, read)
        together = self._fix(plan, after, evaluator.goals)
        per_metre = evaluator.materials.is_per_metre
        return Suggestions(report, failures, together, corrected, text, evaluator.wall, per_metre)

    def _options(self, goals: list[Goal], findings: list[Finding]) -> list[Fix]:
        options = []
        for variable, plan in options_for(self._evaluator, goals):
            if option := self._verified(plan, goals, findings):
                options.append(option)
                self._fix_counts[variable] += any(goal.constraint.recalculated for goal in goals)
        return options

    @doing("Curing the other failures")
    def _part_of(self, plan: Plan, goals: list[Goal], findings: list[Finding]) -> list[Fix]:
        """Return the part of the combined plan that fixes a failure which has no fix of its own."""
        evaluator, evaluate = self._evaluator, self._evaluator.evaluate
        if not any(goal.constraint.choices and evaluate(NO_CHANGE, goal).failing for goal in goals):
            return []
        if not all(evaluate(plan, goal).fixes(evaluate(NO_CHANGE, goal)) for goal in goals):
            return []
        sections = {goal.section for goal in goals}
        own = evaluator.wall.for_section(plan, sections.pop() if len(sections) == 1 else None)
        trimmed = Trimmer(evaluator, own, goals).trimmed(by_rows=False)
        option = self._verified(trimmed, goals, findings)
        return [option] if option else []

    def _failure(
        self, section: str | None, goals: list[Goal], findings: list[Finding], options: list[Fix]
    ) -> Failure:
        evaluator, result = self._evaluator, findings[0].result
        failing = [goal for goal in goals if evaluator.evaluate(NO_CHANGE, goal).failing]
        return Failure(
            result,
            section,
            findings,
            sorted(options, key=lambda option: any(not r.advisory for r in option.newly_failing)),
            advice.reliefs_of(failing, findings),
            None if options else advice.reason_for(evaluator, failing, findings),
            advice.follow_ups_of(self._report, result),
        )

    def _verified(self, plan: Plan, goals: list[Goal], findings: list[Finding]) -> Fix | None:
        identity = self._evaluator.completed(plan).identity
        if identity not in self._reports:
            changed = changed_submission(self._evaluator, plan)
            self._reports[identity] = checked(self._evaluator, changed)
        after = self._reports[identity]
        result = after.results[self._report.results.index(findings[0].result)]
        labels = {finding.label for finding in findings}
        own = [finding for finding in result.findings() if finding.label in labels]
        if any(f.is_disputed or (f.verdict == Verdict.FAIL and not f.waiver) for f in own):
            return None
        tightest = max(own, key=lambda finding: finding.utilisation or 0, default=None)
        reached = tightest if tightest and tightest.verdict == Verdict.PASS else None
        return replace(self._fix(plan, after, goals), tightest_finding=reached)

    def _fix(self, plan: Plan, after: Report, goals: Sequence[Goal]) -> Fix:
        fix = fix_of(self._evaluator, plan, self._report, after)
        is_scaled = bool(fix.set_aside) and any(
            self._evaluator.evaluate(plan, g).is_scaled for g in goals if g.constraint.recalculated
        )
        return replace(fix, is_scaled=is_scaled)

    def _together(self) -> Plan:
        """Return one plan for all goals. One variable may fix several failures more cheaply."""
        evaluator, solver = self._evaluator, Solver(self._evaluator)
        shared = [name for name, count in self._fix_counts.most_common(_MOST_STARTS) if count > 1]
        best, rank = NO_CHANGE, (math.inf, True, math.inf)
        for preferred in counted("Combining the changes, attempt", [None, *shared]):
            most = rank[2] if rank[:2] == (0, False) else math.inf
            plan = solver.solve(NO_CHANGE, evaluator.goals, preferred, most=most)
            if (price := evaluator.price(plan)) <= most:
                left = sum(bool(evaluator.evaluate(plan, goal).failing) for goal in evaluator.goals)
                if (left, bool(plan.added), price) < rank:
                    best, rank = plan, (left, bool(plan.added), price)
        with doing("Taking back what is not needed"):
            return Trimmer(evaluator, best, evaluator.goals).trimmed()
