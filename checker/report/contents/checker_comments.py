"""What the checker has to say: their overall opinion, and their comments."""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import replace

from checker.checking.comments import CommentStatus, Status
from checker.comparison.answers import comment_key, points_key, request_key, rule_key
from checker.engine.declarations import named_subjects
from checker.model.parts.comment import Comment
from checker.model.parts.project import Project
from checker.report.blocks import (
    Block,
    ReviewItem,
    ReviewLine,
    Text,
    View,
    items_in,
    notes,
    section,
    with_items,
)
from checker.report.contents.names import gathered
from checker.report.summary import citation
from checker.report.typeset.causes import field_words
from checker.report.typeset.field_paths import without_paths
from checker.translation import N_, Figure, _, joined, translated

_BADGES: dict[Status, tuple[str, str]] = {  # the words, and the tone
    "general": (N_("general"), "comment"),
    "open": (N_("still open"), "incomplete"),
    "accepted": (N_("accepted"), "waived"),
    "left-out": (N_("not examined"), "not-applicable"),
    "closed": (N_("closed"), "pass"),
    "changed": (N_("figures changed"), "incomplete"),
    "unknown": (N_("not in this check"), "incomplete"),
}


def opinion_blocks(project: Project, view: View) -> list[Block]:
    """They follow the computed verdict, and never stand in its place."""
    if not project.opinion:
        return []
    title = _("Opinion of the checking engineer")
    note = _("The verdict above is computed, and does not depend on this opinion.")
    if view.is_workbook:
        lines = [ReviewLine("", project.opinion.strip())]
        return [ReviewItem(comment_key("opinion"), "comment", _("opinion"), title, lines=lines)]
    paragraphs = re.split(r"\n\s*\n", project.opinion.strip())
    first, *more = "\n\n".join(paragraphs).splitlines() or [""]
    texts = (
        list(map(Text, (first, *more)))
        if view.is_terminal
        else [Text(first, below=list(map(Text, more)))]
    )
    return section(title, [*texts, *notes(note)], "opinion")


def comment_blocks(comments: Sequence[CommentStatus], view: View) -> list[Block]:
    """Return the list of all comments. A register has them in its rows instead."""
    listed = [] if view.is_workbook else [_listed(each, view) for each in comments]
    return section(_("Comments of the checking engineer"), listed, "comments")


def with_comments(blocks: Sequence[Block], comments: Sequence[CommentStatus]) -> list[Block]:
    """Put each comment into the register's row that it is about, or else into a row of its own."""
    rows, own_rows = list(items_in(blocks)), list[Block]()
    beside: dict[int, list[str]] = {}
    for each in comments:
        text = joined("\n", filter(None, (each.comment.text, _signed(each.comment))))
        if row := _row_of(each, rows):
            names = _subjects(each.comment)
            lead = f"{gathered(names)}: " * (bool(names) and set(names) != set(row.subjects))
            beside.setdefault(id(row), []).append(lead + translated(text))
        else:
            own_rows.append(replace(_item(each), comments=[text]))
    filled = with_items(blocks, lambda row: replace(row, comments=beside.get(id(row), ())))
    return [*filled, *own_rows]


def _row_of(each: CommentStatus, rows: list[ReviewItem]) -> ReviewItem | None:
    """A clause may have several rows: for what fails, is disputed and is waived."""
    comment, key = each.comment, _key(each)
    if each.status not in ("open", "accepted"):
        return None
    if comment.point:
        return next((row for row in rows if comment.point in row.ids), None)
    names = set() if comment.request else set(_subjects(comment))
    like = (row for row in rows if row.key == key)
    return next((row for row in like if not names or not names.isdisjoint(row.subjects)), None)


def _key(each: CommentStatus) -> str:
    comment = each.comment
    if comment.point:
        return points_key([comment.point])
    if comment.request:
        return request_key(comment.request)
    if each.result:
        return rule_key(each.result.standard, each.result.rule)
    return comment_key(hashlib.sha256(comment.text.encode("utf-8", "replace")).hexdigest()[:10])


def _subjects(comment: Comment) -> list[str]:
    return (comment.subjects or []) if named_subjects(comment) else []


def _signed(comment: Comment) -> str:
    revision = comment.revision and _("Revision {revision}", revision=comment.revision)
    given = (comment.who, translated(Figure(comment.when)) if comment.when else "", revision)
    return joined(" · ", filter(None, given))


def _item(each: CommentStatus) -> ReviewItem:
    """Return what a comment is about, without its text."""
    comment, result, (badge, tone) = each.comment, each.result, _BADGES[each.status]
    return ReviewItem(
        key=_key(each),
        tone=tone,
        badge=_(badge),
        title=_title(each),
        citation=citation(result) if result else "",
        rule=result.rule if result else "",
        subjects=_subjects(comment),
        ids=[comment.point] if comment.point else [],
    )


def _title(each: CommentStatus) -> str:
    comment = each.comment
    if comment.point:
        text = each.point and without_paths(each.point.text)
        return text or _("An open point of an earlier check")
    if comment.request:
        what = comment.request if each.status == "unknown" else field_words(comment.request)
        return _("Request: {what}", what=what)
    clause = each.result.title if each.result else comment.rule
    return _("On “{clause}”", clause=clause) if clause else _("General comment")


def _listed(each: CommentStatus, view: View) -> ReviewItem:
    first, *more = [line for line in each.comment.text.splitlines() if line.strip()] or [""]
    names = gathered(_subjects(each.comment), view.most_names)
    lines = [ReviewLine(names, first), *(ReviewLine("", line) for line in more)]
    item = _item(each)
    title = f"{item.badge}: {translated(item.title)}" if view.is_terminal else item.title
    return replace(item, title=title, lines=lines, author=_signed(each.comment))
