"""The entry point of `suggest`: finds the fixes for each failure, and one fix for them all."""

from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from checker.checking.findings import Finding
from checker.checking.results import Report
from checker.explaining.explanation import Verdict
from checker.language.pack import Pack
from checker.progress import counted, doing
from checker.suggesting import advice
from checker.suggesting.combining import whole_wall
from checker.suggesting.corrected_file import corrected_file
from checker.suggesting.evaluator import Evaluator, Goal
from checker.suggesting.options import by_section, options_for
from checker.suggesting.plans import NO_CHANGE, Plan
from checker.suggesting.preferences import DEFAULTS, Preferences
from checker.suggesting.results import Failure, Fix, Suggestions, open_findings
from checker.suggesting.section_plans import Task, all_plans
from checker.suggesting.trimming import Trimmer
from checker.suggesting.verifying import changed_submission, checked, fix_of


class _Unmet(NamedTuple):
    """One rule's failures in one section, or in the whole wall, and the goals behind them."""

    section: str | None
    goals: list[Goal]
    findings: list[Finding]


def suggestions_for(
    report: Report,
    methods: Callable[[], Pack],
    preferences: Preferences = DEFAULTS,
    rules: Sequence[Path] = (),
) -> Suggestions:
    """`methods` gives the pack that the recalculation reads. `rules` are the user's folders."""
    packs = [standard.pack for standard in report.standards]
    return _FixSearch(report, Evaluator(report.submission, packs, methods, preferences)).run(rules)


class _FixSearch:
    def __init__(self, report: Report, evaluator: Evaluator) -> None:
        self._report, self._evaluator = report, evaluator
        self._reports: dict[Any, Report] = {}
        self._unmet = [
            _Unmet(section, *group)
            for result in report.results
            if not result.advisory and (findings := open_findings(result))
            for section, group in by_section(evaluator, result, findings).items()
        ]
        self._options: dict[int, list[Fix]] = {}  # by place in `_unmet`

    def run(self, rules: Sequence[Path]) -> Suggestions:
        evaluator, report, plan = self._evaluator, self._report, NO_CHANGE
        if self._unmet and not evaluator.wall.is_built:
            of_sections = self._search_sections(rules)
            others = [at for at in range(len(self._unmet)) if at not in self._options]
            for at in counted("Fixing failure", others):
                self._verify(at, [x for _, x in options_for(evaluator, self._unmet[at].goals)])
            with doing("Combining the changes"):
                plan = whole_wall(evaluator, of_sections)
        failures = [
            self._failure(*unmet, self._options.get(at) or self._part_of(plan, *unmet[1:]))
            for at, unmet in enumerate(self._unmet)
        ]
        text, corrected, after = b"", None, report
        if evaluator.completed(plan).values:
            standards = [standard.pack.name for standard in report.standards]
            changed, notation = changed_submission(evaluator, plan), evaluator.wall.notation
            points = report.submission.provenance.open_points
            corrected, text, read = corrected_file(changed, points, standards, notation)
            after = checked(evaluator, read)
        return Suggestions(
            report,
            failures,
            self._fix(plan, after, evaluator.goals),
            corrected,
            text,
            evaluator.wall,
            evaluator.materials.is_per_metre,
            evaluator.preferences,
            evaluator.materials.total.cost,
        )

    def _tasks(self) -> list[Task]:
        """Return a task for each section that fails. A wall of one section is one task."""
        evaluator, tasks = self._evaluator, []
        places = {goal: at for at, goal in enumerate(evaluator.goals)}
        for section in evaluator.wall.scopes:
            # All goals are judged, so that a worker can be given the searches of this wall.
            found = [evaluator.evaluate(NO_CHANGE, goal) for goal in evaluator.goals_of(section)]
            if any(each.failing for each in found):
                failures = {
                    at: [places[goal] for goal in unmet.goals]
                    for at, unmet in enumerate(self._unmet)
                    if unmet.section == section or len(evaluator.wall.scopes) == 1
                }
                tasks.append(Task(section, failures))
        return tasks

    def _search_sections(self, rules: Sequence[Path]) -> list[Plan]:
        """Verify each section's options as they arrive, and return its plan for all failures."""
        tasks, together = self._tasks(), {}
        with closing(all_plans(self._evaluator, tasks, rules)) as arriving:
            for _ in counted("Fixing section", tasks):
                task, plans = next(arriving)
                together[task.section] = plans.together
                for at, options in plans.options.items():
                    self._verify(at, options)
        return [together[task.section] for task in tasks]

    def _verify(self, at: int, plans: list[Plan]) -> None:
        _, goals, findings = self._unmet[at]
        self._options[at] = [fix for x in plans if (fix := self._verified(x, goals, findings))]

    @doing("Fixing the other failures")
    def _part_of(self, plan: Plan, goals: list[Goal], findings: list[Finding]) -> list[Fix]:
        """Return the part of the combined plan that fixes a failure which has no fix of its own."""
        evaluator, evaluate = self._evaluator, self._evaluator.evaluate
        if not any(goal.constraint.choices and evaluate(NO_CHANGE, goal).failing for goal in goals):
            return []
        if not all(evaluate(plan, goal).fixes(evaluate(NO_CHANGE, goal)) for goal in goals):
            return []
        sections = {goal.section for goal in goals}
        own = evaluator.wall.for_section(plan, sections.pop() if len(sections) == 1 else None)
        trimmed = Trimmer(evaluator, own, goals).trimmed(in_bands=False)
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
