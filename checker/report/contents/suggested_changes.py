"""The change that would meet a failed clause, as one line under it in the report of a check."""

from collections.abc import Iterator

from checker.checking.findings import Finding, Result
from checker.checking.results import Report
from checker.translation import N_, _, joined


def fix_lines(
    report: Report, failures: dict[Result, list[Finding]]
) -> Iterator[tuple[Result, str]]:
    if not failures or report.submission.project.stage == "as-built":
        return
    from checker.report.contents.change_lines import change_lines
    from checker.suggesting.quick_fixes import quick_fixes

    for result, edits, wall in quick_fixes(report, failures):
        text = (
            N_("This would meet it for the worst nails, before any recalculation: {changes}.")
            if wall.is_excerpt and any(change.row for change in edits.changes)
            else N_("This would meet it, before any recalculation: {changes}.")
        )
        yield result, _(text, changes=joined("; ", change_lines(edits, wall)))
