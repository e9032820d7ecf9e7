"""The open points of a check in a reader's words: their figures, or what is missing."""

from functools import partial

from checker.checking.results import Report, RulePoint
from checker.comparison.points import CommentLine, PointRecord
from checker.model.open_point import OpenPoint
from checker.model.origin import place_in_words
from checker.report.contents.our_figures import FiguresShown, dispute_lines
from checker.report.contents.violation_lines import as_expected, lines_of, subject_of
from checker.report.ranking import utilisation_on_ours, worst_first
from checker.report.summary import citation, signed_by
from checker.report.typeset import terms
from checker.report.typeset.causes import lacking
from checker.report.typeset.field_paths import without_paths
from checker.translation import _, deferred, joined


def point_records(report: Report, shown: FiguresShown | None = None) -> list[PointRecord]:
    """Return the open points, then the settled ones. `shown` gains our figures that are worded."""
    shown = set() if shown is None else shown
    decided = ((point, signed_by(x.who, x.when, x.why)) for point, x in report.settled)
    points = [*((point, "") for point in report.open_points), *decided]
    return [_record(report, point, decision, shown) for point, decision in points]


def _record(report: Report, point: OpenPoint, decision: str, shown: FiguresShown) -> PointRecord:
    place = place_of_point(point.file, point.place)
    record = partial(
        PointRecord, point.id, point.kind, point.text, point.remedy, point.subjects, place
    )
    if not isinstance(point, RulePoint):
        return record(decision=decision)
    result, is_close = point.result, point.kind == "close"
    return record(
        standard=result.standard,
        rule=result.rule,
        title=result.title,
        citation=deferred(citation, result) if result._outcomes.rule.syntax.is_of_standard else "",
        decision=decision,
        utilisation=utilisation_on_ours(worst_first(point.findings)[0]) if is_close else None,
        lines=partial(_lines, report, point, shown),
    )


def place_of_point(file: str, place: str) -> str:
    return joined(", ", filter(None, (file, place_in_words(place))))


def _lines(report: Report, point: RulePoint, shown: FiguresShown) -> list[CommentLine]:
    if not point.result._outcomes.rule.syntax.is_of_standard:
        return [*lines_of(list(point.findings), as_expected), *_sources(point)]
    if point.kind == "close":
        return dispute_lines(report, point.findings, shown)
    like: dict[object, list[int]] = {}
    causes = [finding.cause_without_claims for finding in point.findings]
    for index, cause in enumerate(causes):
        like.setdefault(None if cause is None else (cause.missing, cause.problems), []).append(
            index
        )
    return [
        CommentLine(
            [subject_of(point.findings[index]) for index in indices],
            lacking([causes[indices[0]]], point.result.pack),
        )
        for indices in like.values()
    ]


def _sources(point: RulePoint) -> list[CommentLine]:
    """Say where the range comes from that a pack's own open point rests on."""
    steps = (step for finding in point.findings[:10] for step in finding.explain().steps)
    sources = dict.fromkeys(filter(None, (point.result.clause, *(x.source for x in steps))))
    texts = [_("Source: {source}", source=str(terms.prose(x))) for x in sources]
    texts = [text.removesuffix(".") + "." for text in texts]
    texts += [_("Our reading: {reading}", reading=without_paths(x)) for x in point.result.readings]
    return [CommentLine([], " ".join(texts))] if texts else []
