"""Which pictures a report has: cross-sections before the signature, and the others after it."""

from itertools import islice

from checker.checking.results import Report
from checker.explaining.explanation import Verdict
from checker.report.blocks import Block, Pictures, notes, section
from checker.report.pictures.cross_section import cross_sections
from checker.report.pictures.damage import damage_charts
from checker.report.pictures.deformation import displacement_profiles
from checker.report.pictures.elevation import elevations
from checker.report.pictures.load_tests import load_test_pictures
from checker.translation import _

MOST_SECTIONS = 20  # that are drawn
FEWEST_TESTS, MOST_TESTS = 4, 60


def cross_section_blocks(report: Report) -> list[Block]:
    drawn = cross_sections(report.submission, report.recalculations, report.standards[0].pack)
    pictures = list(islice(drawn, MOST_SECTIONS))
    return [*_sections_left_out(report), Pictures(pictures)] if pictures else []


def _sections_left_out(report: Report) -> list[Block]:
    text = _("Only the first {count} sections are drawn.", count=MOST_SECTIONS)
    return notes(text * (len(report.submission.sections or ()) > MOST_SECTIONS))


def picture_blocks(report: Report, *, all: bool) -> list[Block]:
    open_tests = {
        test
        for result in report.results
        if not result.left_out
        for verdict in (Verdict.FAIL, Verdict.INCOMPLETE)
        for test in result.subjects(verdict).get("tests", ())
    }
    wanted = MOST_TESTS if all else max(FEWEST_TESTS, len(open_tests))
    most_tests = min(wanted, MOST_TESTS)
    tests = list(islice(load_test_pictures(report), most_tests + 1))
    pictures = [
        *islice(elevations(report), MOST_SECTIONS),
        *islice(displacement_profiles(report), 2 * MOST_SECTIONS),
        *damage_charts(report),
        *(picture for pair in tests[:most_tests] for picture in pair),
    ]
    blocks = _sections_left_out(report)
    if len(tests) > most_tests:
        blocks += notes(
            _("Only {count} load tests are drawn, those that do not pass first.", count=most_tests)
        )
    return section(_("Pictures"), [*blocks, Pictures(pictures)] if pictures else [], "pictures")
