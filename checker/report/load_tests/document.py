"""The verdicts of load tests: a one-page record of each to sign, or a few lines for a terminal."""

from collections.abc import Iterable

from checker.checking.load_tests import LoadTestReport
from checker.explaining.explanation import Verdict
from checker.report.blocks import (
    Block,
    Document,
    Hashes,
    Section,
    Text,
    Title,
    View,
    items,
    notes,
    section,
    subsection,
    table,
)
from checker.report.contents.decisions import split_notices
from checker.report.contents.files import listed_files
from checker.report.contents.open_points import point_blocks, settled_blocks
from checker.report.contents.point_records import point_records
from checker.report.load_tests import words
from checker.report.load_tests.record import criteria_of, left_out, record_blocks, signature_of
from checker.translation import _

_MOST_NOTICES = 5  # on a single test, that stand above its signature
_MOST_IN_FULL = 3  # of more tests than this, a terminal gives those that are accepted only a line


def load_tests_document(report: LoadTestReport, view: View) -> Document:
    submission, is_single = report.check.submission, len(report.tests) == 1
    title = submission.project.name or submission.provenance.files[0].name
    if view.is_terminal:
        return Document(title, _in_terminal(report))
    notices, points = split_notices(report.check)[1], _points(report, view)
    listed = [*points, *subsection(_("Notices on reading the file"), items(notices))]
    fit = is_single and len(notices) + 2 * len(report.open_points) <= _MOST_NOTICES
    blocks: list[Block] = []
    if view.format == "html":  # a PDF is only the pages to sign
        blocks += [Title(title), *notes(_("Load tests: {tally}", tally=words.tally(report)))]
        blocks += (Text(line, tone="incomplete") for line in _cautions(report))
        blocks += [] if is_single else _overview(report)
    for number, judged in enumerate(report.tests, 1):
        own = [
            *record_blocks(judged, submission, title, _cautions(report)),
            *(listed if fit else []),
            signature_of(submission),
        ]
        name = f"{words.kind_of(judged).capitalize()} {judged.test.id}"
        blocks.append(Section(name, own, f"test-{number}", "record"))
    files = listed_files(submission.provenance)
    listed = [*([] if fit else listed), *([Hashes(files)] if files[1:] else [])]
    return Document(title, [*blocks, *listed])


def _cautions(report: LoadTestReport) -> list[str]:
    count = len(report.open_points)
    text = _("Open points on the files, which hold up acceptance: {count}", count=count)
    return [text] * bool(count)


def _points(report: LoadTestReport, view: View) -> list[Block]:
    ids = report.points_of_reading
    points = [point for point in point_records(report.check) if point.id in ids]
    settled = section(_("Open points that are settled"), settled_blocks(points, view))
    return [*point_blocks(points, view), *settled]


def _overview(report: LoadTestReport) -> list[Block]:
    is_held = bool(report.open_points)
    rows = (
        (
            Text(each.test.id, link=f"test-{number}"),
            Text(f"{verdict:12}", tone=tone),
            Text("; ".join(words.reasons(each))),
        )
        for number, each in enumerate(report.tests, 1)
        for tone, verdict in [words.shown_verdict(each, is_held)]
    )
    return table((), rows)


def summary_of(report: LoadTestReport, details: Iterable[Block] = ()) -> list[Block]:
    """Return a line for each test, and the notices, for a terminal."""
    tally = _("{count} tests: {tally}", count=len(report.tests), tally=words.tally(report))
    return [
        *_overview(report),
        *([Text(""), Text(tally)] if len(report.tests) > 1 else []),
        *(Text(line, tone="incomplete") for line in _cautions(report)),
        *details,
        *_points(report, View()),
        *section(_("Notices"), items(split_notices(report.check)[1])),
        Text(""),
    ]


def _in_terminal(report: LoadTestReport) -> list[Block]:
    details = []
    for judged in report.tests:
        if len(report.tests) <= _MOST_IN_FULL or judged.verdict != Verdict.PASS:
            about = {"kind": words.kind_of(judged), "edition": judged.standard.pack.name}
            heading = _("{test}: {kind}, by {edition}", test=judged.test.id, **about)
            criteria = [
                Text(title, tone=tone, lead=f"{verdict:10}", below=[Text(found, tone="quiet")])
                for tone, verdict, title, found in criteria_of(judged)
            ]
            unchecked = left_out(judged, report.check.submission, by_id=True)
            details += section(heading, [*map(Text, words.notes_on(judged)), *criteria, *unchecked])
    more = _("For the plots and a record to sign, add -o record.pdf or -o record.html.")
    return [*summary_of(report, details), Text(more)]
