"""The open points that a pack defines, each of which is open where its requirement fails."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, cast

from checker.checking.findings import Finding, Result
from checker.checking.open_points.rule_point import rule_point
from checker.checking.results import RulePoint
from checker.engine.values.rows import Row
from checker.explaining.explanation import Verdict
from checker.language.typecheck.open_points import limited_field
from checker.model.open_point import Kind
from checker.model.submission import Submission


def points_of_packs(
    results: Iterable[Result], submission: Submission, fares_worse: Callable[[Submission], bool]
) -> Iterator[RulePoint]:
    """`fares_worse` tells whether a changed submission misses anything that this one meets.

    All values that are to be tried go to their limits at once, since each may hide another.
    """
    failing = [found for result in results if (found := list(result.findings(Verdict.FAIL)))]
    to_try = [each for found in failing if _tries_limit(found[0]) for each in found]
    limits_matter = bool(to_try) and fares_worse(_at_limits(submission, to_try))
    for findings in failing:
        written = findings[0].result._outcomes.rule.syntax
        if written.point_kind and (limits_matter or not written.tries_limit):
            kind = cast(Kind, written.point_kind.text)
            yield rule_point(kind, findings, written.title, written.remedy)


def _tries_limit(finding: Finding) -> bool:
    return finding.result._outcomes.rule.syntax.tries_limit


def _at_limits(submission: Submission, findings: list[Finding]) -> Submission:
    """Return a copy in which each value that lies beyond its limit is on it."""
    tables: dict[str, list[Any]] = {}
    for finding in findings:
        for row, name, limit in _limits_missed(finding):
            rows = tables.setdefault(row.part.name, list(getattr(submission, row.part.name)))
            rows[row.index] = rows[row.index].model_copy(update={name: limit})
    return submission.model_copy(update=tables)


def _limits_missed(finding: Finding) -> Iterator[tuple[Row, str, float]]:
    outcomes, run = finding._outcomes, finding.result._explainer.run
    row, slots = outcomes.subjects[finding._index], outcomes.slots(finding._index)
    if not isinstance(row, Row) or slots is None:
        return
    for check in outcomes.block.checks:
        applies = check.condition is None or run.evaluator(check.condition)(slots) is True
        sides = limited_field(outcomes.block, check)
        if sides and applies and run.evaluator(check.node)(slots) is False:
            yield row, sides[0].name, run.evaluator(sides[1])(slots)
