"""The blocks that show open points, settled ones, and how to settle one."""

from collections.abc import Iterable, Sequence

from checker.comparison.answers import points_key
from checker.comparison.points import PointRecord
from checker.model.wording import sheet_of
from checker.report.blocks import (
    Block,
    ReviewItem,
    ReviewLine,
    Text,
    Verbatim,
    View,
    section,
    subsection,
)
from checker.report.contents.names import gathered
from checker.report.contents.phrases import subject_words
from checker.report.summary import some_of, titled
from checker.report.typeset.field_paths import without_paths
from checker.translation import _, joined, translated

MOST_IN_TERMINAL = 12  # items, unless all are asked for
_MOST_ROWS = 4  # that are written out to paste
_OF_CLAUSES = ("close", "unchecked")


def point_blocks(points: Sequence[PointRecord], view: View) -> list[Block]:
    """Return the section on the points that are not settled."""
    still_open = [point for point in points if not point.decision]
    listed = [point_item(group, view) for group in like_points(still_open)]
    blocks = [*_within_reason(listed, view), *how_to_settle(still_open, view)]
    return section(_("Open points"), blocks, "open-points")


def settled_blocks(points: Sequence[PointRecord], view: View) -> list[Block]:
    groups = like_points(point for point in points if point.decision)
    return _within_reason([point_item(group, view) for group in groups], view)


def _within_reason(listed: list[ReviewItem], view: View) -> list[Block]:
    if not view.is_terminal or view.all or len(listed) <= MOST_IN_TERMINAL:
        return list(listed)
    more = _("And {count} more, which --all lists.", count=len(listed) - MOST_IN_TERMINAL)
    return [*listed[:MOST_IN_TERMINAL], Text(more)]


def like_points(points: Iterable[PointRecord]) -> list[list[PointRecord]]:
    """Gather the clauses that are unchecked for the same cause, and under the same decision."""
    groups: dict[object, list[PointRecord]] = {}
    for point in points:
        is_gathered = point.kind == "unchecked" and point.citation
        key = (point.decision, *(x.text for x in point.lines())) if is_gathered else point.id
        groups.setdefault(key, []).append(point)
    return list(groups.values())


def _title(group: Sequence[PointRecord], view: View) -> str:
    first = group[0]
    if len(group) > 1:
        return _("{count} clauses pass as stated, but we could not check them", count=len(group))
    if first.kind in _OF_CLAUSES and first.citation:
        return titled(first.title, first.kind)
    return translated(first.text) if view.is_terminal else without_paths(first.text)


def point_item(group: Sequence[PointRecord], view: View) -> ReviewItem:
    """`group` is one point, or several that `like_points` has gathered."""
    first, ids = group[0], [point.id for point in group]
    subjects = [subject_words(name) for point in group for name in point.subjects]
    like: dict[tuple[str, str], list[str]] = {}
    for line in (line for point in group for line in point.lines()):
        like.setdefault((line.text, line.alarm), []).extend(line.subjects)
    lines = [ReviewLine(gathered(names, view.most_names), *said) for said, names in like.items()]
    if subjects and not lines:
        lines.append(ReviewLine("", _("It concerns {names}.", names=gathered(subjects, 12))))
    if first.decision:
        lines.append(ReviewLine("", _("Settled by {decision}", decision=first.decision)))
    return ReviewItem(
        key=points_key(ids),
        tone="waived" if first.decision else "incomplete",
        badge=_("settled") if first.decision else _("open point"),
        title=_title(group, view),
        citation=joined("; ", _citations(group)) or first.place * (not view.is_workbook),
        rule=some_of((point.rule for point in group), len(group)) * view.is_workbook,
        subjects=subjects,
        lines=lines,
        suggestions=[] if first.decision else [first.remedy],
        to_do=_settling(ids) if view.is_workbook and not first.decision else [],
        utilisation=first.utilisation,
        source=first.place,
        ids=ids,
    )


def _citations(group: Sequence[PointRecord]) -> list[str]:
    found = list(dict.fromkeys(point.citation for point in group if point.citation))
    return [*found[:3], *["…"] * bool(found[3:])]


def _rows(ids: Sequence[str]) -> list[str]:
    return ["settled:", *(f"  - {{point: {each}, who: , when: , why: }}" for each in ids)]


def _settling(ids: Sequence[str]) -> list[str]:
    return [_("Or the checker settles it, with these lines in the submission:"), *_rows(ids)]


def how_to_settle(points: Sequence[PointRecord], view: View) -> list[Block]:
    """Once for a report. The register has it in each row."""
    if not points or view.is_workbook:
        return []
    ids = [point.id for point in points]
    text = _(
        "An open point holds up the verdict. If you have looked into one and accept it, "
        "settle it on the page. Or add a row with its id, in YAML or on the sheet “{sheet}”:",
        sheet=sheet_of("settled"),
    )
    rows = Verbatim(_rows(ids if len(ids) <= _MOST_ROWS else ids[:1]))
    return subsection(_("To settle a point"), [Text(text), rows])
