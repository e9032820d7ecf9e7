"""The fixes that need no recalculation, and so are quick enough for the report of a check."""

from collections.abc import Iterator

from checker.checking.findings import Finding, Result
from checker.checking.results import Report
from checker.suggesting.evaluator import Evaluator
from checker.suggesting.options import by_section, options_for
from checker.suggesting.plans import NO_CHANGE, EditableWall
from checker.suggesting.preferences import Preferences
from checker.suggesting.results import Edits
from checker.suggesting.verifying import edits_of

_SMALL_WALL = 200  # entries under nails
_MOST_NAILS = 8  # of a larger wall, for each rule
_MOST_SECTIONS = 4


def quick_fixes(
    report: Report, failures: dict[Result, list[Finding]]
) -> Iterator[tuple[Result, Edits, EditableWall]]:
    """Yield the least change for each rule's failures, which are given with the worst first.

    Each meets its rule, and breaks no other that is decided without a recalculation.
    """
    submission = report.submission
    is_large = len(submission.nails or ()) > _SMALL_WALL
    if is_large:
        worst = (finding for each in failures.values() for finding in each[:_MOST_NAILS])
        nails = {finding.subject for finding in worst if finding.table == "nails"}
        submission = EditableWall(submission).with_only(nails)
    packs = [standard.pack for standard in report.standards]
    evaluator = Evaluator(submission, packs, None, Preferences(has_few_sizes=False))
    if is_large:  # a few nails say nothing of their section
        evaluator.wall.is_excerpt = True
        evaluator.goals = [
            g
            for g in evaluator.goals
            if g.constraint.is_per_nail or all(part != "nails" for part, _ in g.constraint.reads)
        ]
    for result, findings in failures.items():
        groups = by_section(evaluator, result, findings[:_MOST_NAILS] if is_large else findings)
        for goals, _ in list(groups.values())[:_MOST_SECTIONS]:
            plans = (plan for _, plan in options_for(evaluator, goals))
            if plan := next((x for x in plans if not evaluator.breaks(NO_CHANGE, x, None)), None):
                yield result, edits_of(evaluator, plan), evaluator.wall
