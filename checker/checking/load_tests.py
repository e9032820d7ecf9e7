"""Each load test by itself: its result, from three questions that are kept apart.

1. Does the nail meet the criteria of acceptance? Only this can reject it.
2. Was the test run and recorded well enough to tell?
3. Does a sign of trouble show, which the Engineer must judge?
"""

from collections import defaultdict
from dataclasses import dataclass

from checker.checking.findings import Finding, Result
from checker.checking.followups.actions import Action
from checker.checking.results import Report, RulePoint, Standard
from checker.explaining.explanation import VERDICTS, Verdict
from checker.language.typed.roles import RoleKind
from checker.load_tests.log import LoadTestLog
from checker.load_tests.submission_logs import logs_of
from checker.model.open_point import OpenPoint
from checker.model.parts.load_test import LoadTest


@dataclass(frozen=True)
class JudgedTest:
    test: LoadTest
    standard: Standard
    criteria: list[Finding]  # question 1; they must pass
    procedure: list[Finding]  # question 2; they must pass
    conditions: list[Finding]  # question 2; rules without a role, which count only if they fail
    signs: list[Finding]  # question 3
    remarks: list[Finding]  # they change no result
    points: list[OpenPoint]  # that the reading of this test's log has raised
    actions: list[Action]  # the follow-ups on this test
    log: LoadTestLog | None

    @property
    def findings(self) -> list[Finding]:
        return [*self.criteria, *self.procedure, *self.conditions, *self.signs, *self.remarks]

    @property
    def holding_points(self) -> list[OpenPoint]:
        """Those of its points that belong to question 2. The others are remarks."""
        return [point for point in self.points if self.test.id not in point.remark_on]

    @property
    def is_superseded(self) -> bool:
        passed = any(finding.verdict == Verdict.PASS for finding in self.conditions)
        return self.test.repeated_by is not None and passed and not self.criteria

    @property
    def meets_criteria(self) -> Verdict:
        return _worst(self.criteria) if self.criteria else Verdict.INCOMPLETE

    @property
    def was_well_run(self) -> Verdict:
        if any(map(is_failure, self.conditions)) or self.holding_points:
            return Verdict.FAIL
        return _worst(self.procedure)

    @property
    def shows_trouble(self) -> bool:
        return any(map(is_failure, self.signs))

    @property
    def verdict(self) -> Verdict:
        if self.is_superseded:
            return Verdict.NOT_APPLICABLE
        if self.meets_criteria != Verdict.PASS:
            return self.meets_criteria
        is_clear = self.was_well_run == Verdict.PASS and not self.shows_trouble
        return Verdict.PASS if is_clear else Verdict.INCOMPLETE


@dataclass(frozen=True)
class LoadTestReport:
    check: Report
    tests: list[JudgedTest]

    @property
    def points_of_reading(self) -> set[str]:
        """The ids of the points that the files raise, but for those that a test shows as its own.

        Those of the wall's design do not count.
        """
        own = {point.id for each in self.tests for point in each.points}
        return {point.id for point in self.check.submission.provenance.open_points} - own

    @property
    def open_points(self) -> list[OpenPoint]:
        ids = self.points_of_reading
        return [point for point in self.check.open_points if point.id in ids]

    @property
    def verdict(self) -> Verdict:
        worst = max((each.verdict for each in self.tests), key=VERDICTS.index)
        is_open = worst == Verdict.NOT_APPLICABLE or (worst == Verdict.PASS and self.open_points)
        return Verdict.INCOMPLETE if is_open else worst


def is_failure(finding: Finding) -> bool:
    return finding.verdict == Verdict.FAIL and finding.waiver is None


def is_undecided(finding: Finding) -> bool:
    """A waiver supplies no data."""
    lacks = finding.waiver is not None and bool(finding.missing or finding.problems)
    return finding.verdict == Verdict.INCOMPLETE or lacks


def _worst(findings: list[Finding]) -> Verdict:
    if any(map(is_failure, findings)):
        return Verdict.FAIL
    return Verdict.INCOMPLETE if any(map(is_undecided, findings)) else Verdict.PASS


def judge_tests(report: Report) -> LoadTestReport:
    """Judge each test by every standard of the report that has criteria for it."""
    found = _findings_by_role(report)
    points, actions = defaultdict(list), defaultdict(list)
    for point in (point for point in report.open_in_files if point.topic == "readings"):
        for subject in point.subjects:
            points[subject].append(point)
    packs = {standard.name: standard.pack for standard in report.standards}
    for action in report.actions:
        subject_type = packs[action.standard].rule(action.follow_up).blocks[0].subject
        if subject_type and subject_type.part == "tests":
            actions[action.standard, action.subject].append(action)
    logs, judged = logs_of(report.submission), []
    for test in report.submission.tests or ():
        log = logs.of(test.id)
        each = [
            JudgedTest(
                test,
                standard,
                criteria=found[standard.name, test.id, RoleKind.ACCEPTANCE],
                procedure=found[standard.name, test.id, RoleKind.PROCEDURE],
                conditions=found[standard.name, test.id, None],
                signs=found[standard.name, test.id, RoleKind.SIGN],
                remarks=found[standard.name, test.id, RoleKind.REMARK],
                points=points[test.id],
                actions=actions[standard.name, test.id],
                log=log if isinstance(log, LoadTestLog) and log.steps else None,
            )
            for standard in report.standards
        ]
        concerned = [one for one in each if one.criteria or one.is_superseded]
        judged += concerned if concerned and test.kind else (concerned or each)[:1]
    return LoadTestReport(report, judged)


def has_tests_as_subjects(result: Result) -> bool:
    subjects = (block.subject for block in result._outcomes.rule.blocks)
    return any(each and each.part == "tests" for each in subjects)


def _findings_by_role(report: Report) -> dict[tuple[str, str, RoleKind | None], list[Finding]]:
    """Return the findings of the rules and of the unsettled points, by standard, test and role."""
    decided = (Verdict.PASS, Verdict.INCOMPLETE, Verdict.FAIL)
    on_tests = (result for result in report.results if has_tests_as_subjects(result))
    findings = [finding for result in on_tests for finding in result.findings(*decided)]
    for point in report.open_points:
        if isinstance(point, RulePoint) and point.result._outcomes.rule.kind == "open-point":
            findings += point.findings if point.result.pack.role_in_test(point.topic) else ()
    found = defaultdict(list)
    for finding in (finding for finding in findings if finding.table == "tests"):
        result = finding.result
        found[result.standard, finding.subject, result.pack.role_in_test(result.rule)].append(
            finding
        )
    return found
