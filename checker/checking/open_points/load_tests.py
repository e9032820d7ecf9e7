"""The open point of load tests that were read, and that no criterion of acceptance judges."""

from collections.abc import Iterator

from checker.checking.load_tests import has_tests_as_subjects, judge_tests
from checker.checking.open_points.rule_point import digest_of
from checker.checking.results import Report
from checker.model.open_point import OpenPoint
from checker.translation import phrase


def points_of_load_tests(report: Report) -> Iterator[OpenPoint]:
    """There is none under a standard without clauses on tests, or for a test that is planned."""
    submission = report.submission
    binding = (result for result in report.results if not result.advisory)
    if not submission.tests or not any(map(has_tests_as_subjects, binding)):
        return
    logged = {reading.test for reading in submission.readings or ()}
    judged = {x.test.id for x in judge_tests(report).tests if x.criteria or x.is_superseded}
    unjudged = {
        test.id: (index, test)
        for index, test in enumerate(submission.tests)
        if test.id not in judged and (test.id in logged or test.pulled_out is not None)
    }
    if not unjudged:
        return
    readings = [each for each in submission.readings or () if each.test in unjudged]
    figures = [(test.id, test.kind, test.pulled_out) for _, test in unjudged.values()]
    if submission.project.stage == "design":
        remedy = phrase(
            "Check the submission at the stage as-built, or judge these tests yourself."
        )
    else:
        remedy = phrase("Give each the kind of test that the standard knows, or judge it yourself.")
    origin = submission.origin("tests", min(index for index, _ in unjudged.values()))
    yield OpenPoint(
        "unjudged",
        "tests",
        (digest_of(figures), digest_of((r.test, r.load, r.time, r.movement) for r in readings)),
        phrase("Load tests were handed in that no clause judges."),
        remedy,
        file=origin.file if origin else "",
        place=origin.place if origin else "",
        subjects=tuple(unjudged),
    )
