"""What follows the signature: calculations, quantities and readings set aside."""

from itertools import islice

from checker.checking.findings import Finding, Result
from checker.checking.results import Report
from checker.engine.values.display import format_utilisation
from checker.engine.values.rows import WALL
from checker.explaining.explanation import Verdict
from checker.report import summary
from checker.report.blocks import Block, Text, notes, section, table
from checker.report.contents import phrases
from checker.report.contents.clauses import anchor_of, governing
from checker.report.explanation import calculation_of, readings_of
from checker.report.pictures.load_tests import judged_logs
from checker.report.set_aside import set_aside
from checker.report.summary import citation
from checker.report.typeset.one_line import one_line
from checker.translation import _

MOST_CLAUSES, CLOSEST = 12, 3  # that are worked through unless all are; the latter pass
MOST_WORKED, MOST_LISTED = 5, 200  # failures, and further findings, of one clause


def worked_through(report: Report, *, all: bool) -> list[Result]:
    """Return the binding clauses that fail or were disputed, and those closest to their limits."""
    applying = [r for r in report.results if r.verdict != Verdict.NOT_APPLICABLE and not r.left_out]
    if all:
        return applying
    binding = [r for r in applying if not r.advisory and r.basis != "declared"]
    open = [
        r for r in binding if r.verdict == Verdict.FAIL or r.disputes() or r.disputes(settled=True)
    ]
    ratios = {r: governing(r).utilisation or 0 for r in binding if r.verdict == Verdict.PASS}
    # A size that is chosen to be the least allowed tells a reader nothing.
    near = sorted(
        (r for r in ratios if 0 < ratios[r] < 0.9999 and r not in open), key=ratios.__getitem__
    )
    return [*open, *reversed(near[-CLOSEST:])][:MOST_CLAUSES]


def _listed(finding: Finding) -> list[str]:
    verdict = _("waived") if finding.waiver else summary.verdict_words(finding.verdict)
    detail = phrases.reported(finding) if finding.verdict == Verdict.PASS else ""
    ratio = format_utilisation(finding.utilisation)
    return [phrases.subject_words(finding.label), verdict, ratio, detail or one_line(finding).why]


def _findings(result: Result, worked: list[Finding]) -> list[Block]:
    wanted = [Verdict.FAIL, Verdict.INCOMPLETE] + [Verdict.PASS] * result.reports_values
    listed = [f for verdict in wanted for f in result.worst(verdict, MOST_LISTED)][:MOST_LISTED]
    if len(listed) <= len(worked):
        return []
    total, headings = (
        sum(result.counts[v] for v in wanted),
        (_("For"), _("Verdict"), _("Util."), ""),
    )
    more = _("These are the first {shown} of {count} rows.", shown=len(listed), count=total)
    return [
        *table(headings, map(_listed, listed), (3, 2, 1, 12)),
        *notes(more * (total > len(listed))),
    ]


def calculation_blocks(results: list[Result], *, all: bool) -> list[Block]:
    blocks = []
    for result in results:
        worked = result.worst(Verdict.FAIL, MOST_WORKED) if all else []
        worked = worked or [governing(result)]
        own = readings_of(result)
        for finding in worked:
            about = (
                _("For {subject}", subject=finding.label)
                if finding.label != WALL
                else _("For the wall")
            )
            own += [Text(about, tone="strong"), calculation_of(finding)]
        own += _findings(result, worked) if all else []
        title = f"{summary.heading_of(result)} ({citation(result)})"
        blocks += section(title, own, anchor_of(result), "subsection")
    if blocks and not all:
        which = _(
            "These are the clauses that fail or are disputed, and those closest to their limits, "
            "each for the case that governs. The full report has every calculation."
        )
        blocks[:0] = notes(which)
    return section(_("Calculations"), blocks, "calculations")


def quantity_blocks(report: Report) -> list[Block]:
    rows = (
        (
            f"{result.title} ({citation(result)})",
            phrases.subject_words(finding.label),
            value.text,
        )
        for result in report.quantities
        for finding in islice(result.findings(), MOST_LISTED)
        for value in finding.values.values()
    )
    return section(_("Quantities"), table((_("Quantity"), _("For"), _("Value")), rows, (4, 1, 1)))


def set_aside_blocks(report: Report) -> list[Block]:
    rows = (
        (test, why, places)
        for test, _verdict, log in judged_logs(report)
        for why, places in set_aside(log, report.submission)
    )
    return section(
        _("Readings set aside"), table((_("Test"), _("Why"), _("Rows")), rows, (1, 4, 4))
    )
