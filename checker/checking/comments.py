"""Whether what each of the checker's comments is about is still open. No verdict depends on it."""

from dataclasses import dataclass
from typing import Literal

from checker.checking.findings import Finding, Result
from checker.checking.requests import held_back, requests
from checker.checking.results import Report, RulePoint
from checker.engine.declarations import as_typed, concerns, named_subjects
from checker.explaining.explanation import Verdict
from checker.model.catalog import parts
from checker.model.open_point import OpenPoint, stem_of
from checker.model.parts.comment import Comment

#   accepted  its failures are waived, or its point is settled
#   changed   its point is gone, but a like one with other figures is open
#   unknown   this check has no such rule, subject or field
Status = Literal["general", "open", "accepted", "left-out", "closed", "changed", "unknown"]


@dataclass(frozen=True)
class CommentStatus:
    comment: Comment
    status: Status
    result: Result | None = None  # of the rule that it is about
    point: OpenPoint | None = None  # that it is about, while the check raises it


def comment_statuses(report: Report) -> list[CommentStatus]:
    """Return the comments in their own order. A point goes before a request, and that a rule."""
    comments = report.submission.comments or []
    missing = _missing(report) if any(comment.request for comment in comments) else set()
    found = []
    for comment in comments:
        if comment.point:
            found.append(_of_point(report, comment))
        elif comment.request:
            found.append(CommentStatus(comment, _of_request(comment.request, missing)))
        elif comment.rule:
            found.append(_of_rule(report, comment))
        else:
            found.append(CommentStatus(comment, "general"))
    return found


def _of_point(report: Report, comment: Comment) -> CommentStatus:
    for point in [*report.open_points, *(point for point, _decision in report.settled)]:
        if point.id == comment.point:
            status: Status = "open" if point in report.open_points else "accepted"
            return CommentStatus(comment, status, point=point)
    stems = {stem_of(point.id) for point in report.open_points}
    return CommentStatus(comment, "changed" if stem_of(comment.point or "") in stems else "closed")


def _missing(report: Report) -> set[str]:
    asked = requests(report)
    return {request.field for request in asked} | held_back(report, asked)


def _of_request(request: str, missing: set[str]) -> Status:
    if request in missing:
        return "open"
    part, _dot, name = request.partition(" ")[0].partition(".")
    return "closed" if part in parts() and name in ("", *parts()[part].fields) else "unknown"


def _of_rule(report: Report, comment: Comment) -> CommentStatus:
    """Where two standards use the rule's id, a comment that names neither is about both."""
    found = [
        CommentStatus(comment, _of_result(report, result, comment), result)
        for result in report.results
        if result.rule == comment.rule and concerns(comment, f"{result.standard}@{result.edition}")
    ]
    order = ("open", "unknown", "accepted", "left-out", "closed")
    unknown = CommentStatus(comment, "unknown")
    return min(found, key=lambda each: order.index(each.status), default=unknown)


def _of_result(report: Report, result: Result, comment: Comment) -> Status:
    if result.left_out:
        return "left-out"
    subjects = set(named_subjects(comment))

    def is_meant(finding: Finding) -> bool:
        return not subjects or not subjects.isdisjoint(_names(finding))

    unmet = list(result.findings(Verdict.FAIL, Verdict.INCOMPLETE))
    for point in report.open_points:
        if isinstance(point, RulePoint) and point.result is result:
            unmet += point.findings
    still_open = [finding for finding in unmet if not finding.waiver]
    if any(map(is_meant, still_open)):
        return "open"
    # A nail that has been renamed may be among those that still fail.
    if still_open and not subjects <= {name for f in result.findings() for name in _names(f)}:
        return "unknown"
    return "accepted" if any(map(is_meant, unmet)) else "closed"


def _names(finding: Finding) -> tuple[str, str]:
    return as_typed(finding.subject), as_typed(finding.label)
