"""Gathers the open points of a check from all their sources."""

from collections.abc import Callable, Iterator, Sequence

from checker.checking.findings import Result
from checker.checking.open_points.claims import points_of_claims
from checker.checking.open_points.editions import points_of_editions
from checker.checking.open_points.load_tests import points_of_load_tests
from checker.checking.open_points.packs import points_of_packs
from checker.checking.results import Report
from checker.model.open_point import KINDS, OpenPoint
from checker.model.submission import Submission
from checker.recalculation.needed_fields import fields_read_by
from checker.translation import joined


def gather_points(
    report: Report, of_packs: Sequence[Result], fares_worse: Callable[[Submission], bool]
) -> list[OpenPoint]:
    """`of_packs` are the results of the packs' own open points. Two packs may raise the same."""
    submission = report.submission
    found = [
        *points_of_claims(report.results),
        *_points_of_reading(report, matter=True),
        *points_of_load_tests(report),
        *points_of_editions((standard.pack for standard in report.standards), submission),
        *points_of_packs(of_packs, submission, fares_worse),
    ]
    by_id: dict[str, OpenPoint] = {}
    for point in sorted(found, key=lambda point: bool(point.carried_id)):  # ours come first
        by_id.setdefault(point.id, point)
    return sorted(by_id.values(), key=lambda point: KINDS.index(point.kind))


def harmless_points(report: Report) -> Iterator[str]:
    """Yield as a notice each point of the reading that concerns a field that no clause reads."""
    return map(point_notice, _points_of_reading(report, matter=False))


def point_notice(point: OpenPoint) -> str:
    where = joined(", ", filter(None, (point.file, point.place)))
    return joined(": ", filter(None, (where, joined(" ", (point.text, point.remedy)))))


def _points_of_reading(report: Report, *, matter: bool) -> list[OpenPoint]:
    points = report.submission.provenance.open_points
    binding = [result for result in report.results if not result.advisory]
    rules = (result._outcomes.rule for result in binding if any(each.field for each in points))
    read = {None}.union(*map(fields_read_by, rules))
    return [point for point in points if (point.field in read) == matter]
