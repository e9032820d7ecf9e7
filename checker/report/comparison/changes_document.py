"""What a resubmission closed and opened: to sign, and as the next round's register."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from checker.comparison.answers import Answer
from checker.comparison.resubmission import STATUSES, Changes, Snapshot
from checker.intake.values.field_words import field_in_words
from checker.model.wording import heading_of, sheet_of
from checker.report.blocks import (
    Banner,
    Block,
    Document,
    Hashes,
    ListedFile,
    ReviewItem,
    ReviewLine,
    Table,
    Text,
    View,
    items,
    items_in,
    notes,
    section,
    subsection,
    table,
    texts_of,
    with_items,
)
from checker.report.comparison.change_groups import (
    PARTS,
    ChangeGroup,
    answer_texts,
    groups_of,
    line_text,
    lines_of,
)
from checker.report.comparison.input_words import input_lines
from checker.report.comparison.point_changes import point_sections
from checker.report.contents import cover
from checker.report.contents.checker_comments import comment_blocks, opinion_blocks, with_comments
from checker.report.contents.decisions import notice_items
from checker.report.contents.files import listed_file
from checker.report.contents.names import gathered
from checker.report.contents.request_words import place_of
from checker.report.summary import disclaimer, some_of, titled
from checker.report.typeset.causes import field_words
from checker.translation import N_, _
from checker.translation.direction import side_by_side
from checker.version import full_version

_MOST_INPUTS = {"text": 12, "html": 25, "pdf": 25, "xlsx": 2000}  # lines for one table


def changes_document(changes: Changes, view: View) -> Document:
    old, new, (groups, left_over) = changes.old, changes.new, groups_of(changes)
    title, words = (
        new.project.name or new.name,
        N_("{new}, against {old}, whose verdict was: {verdict}"),
    )
    before = _(words, new=new.name, old=old.name, verdict=old.headline)
    counts = _counts(changes)
    banner = Banner(new.verdict.value, new.headline, [f"{x}." for x in counts], new.cautions())
    open_points, ended_points, left_over = point_sections(changes.points, left_over, view)
    blocks: list[Block]
    if view.is_terminal:
        verdicts = f"{old.headline} → {new.headline}".upper()
        blocks = [Text(f"{old.name} → {new.name}", lead=verdicts, tone=new.verdict)]
        blocks += map(Text, counts)
        blocks += (Text(line, tone="incomplete") for line in new.conventions())
    else:
        kind, standards = _("Changes since the last issue"), new.titles or list(new.standards)
        blocks = cover.head(kind, title, new.project, standards, banner, (_("Compared"), before))
    blocks += opinion_blocks(new.project, view)
    for part, (heading, _badge, _tone) in PARTS.items():
        blocks += section(
            _(heading), _part(part, [g for g in groups if g.part == part], view), part
        )
        blocks += {"undecided": open_points, "closed": ended_points}.get(part, [])
    comments = new.comments()
    blocks = with_comments(blocks, comments) if view.is_workbook else blocks
    blocks, left_over = _answered([*blocks, *comment_blocks(comments, view)], left_over)
    answers = map(_unasked, left_over) if view.is_workbook else items(answer_texts(left_over))
    notices = [notice for notice in changes.notices if notice not in new.harmless]
    harmless = [notice for notice in changes.notices if notice in new.harmless]
    basis = [
        *subsection(_("Decisions"), items(new.decisions())),
        *subsection(_("Notices"), notice_items(notices, view)),
    ]
    compared = [_hashes(N_("Old: {name}"), old), _hashes(N_("New: {name}"), new)]
    blocks += [
        *section(_("Answers to what is no longer asked"), answers),
        *section(_("What the verdict rests on"), basis, "basis"),
        *section(_("Inputs that changed"), _inputs(changes, view), "inputs"),
        *section(_("Notices on reading the files"), notice_items(harmless, view), "notices"),
        *section(
            _("Compared by nailcheck {version}", version=full_version()),
            [*compared, *notes("" if view.has_pages else disclaimer())],
        ),
        cover.signature(new.project, banner, before),
    ]
    return Document(title, blocks, cover.footer(title, new.project, new.headline))


def _answered(blocks: list[Block], answers: list[Answer]) -> tuple[list[Block], list[Answer]]:
    """Give the checker's comments their answers, and return those that are still left over."""

    def answered(item: ReviewItem) -> ReviewItem:
        own = answer_texts(answer for answer in answers if item.key in answer.keys)
        return replace(item, answers=[*item.answers, *own])

    keys = {item.key for item in items_in(blocks)}
    return with_items(blocks, answered), [x for x in answers if keys.isdisjoint(x.keys)]


def _counts(changes: Changes) -> list[str]:
    opened, still, aside, closed = (len(changes.having(status)) for status in STATUSES)
    words = N_("Findings: {opened} opened, {still} still open, {aside} set aside, {closed} closed")
    findings = _(words, opened=opened, still=still, aside=aside, closed=closed)
    count = Counter(change.status for change in changes.points)
    points = _(
        "Open points: {opened} opened, {still} still open, {settled} settled, {gone} gone",
        opened=count["opened"],
        still=count["still-open"],
        settled=count["settled"],
        gone=count["set-aside"] + count["closed"],
    )
    return [findings, points] if count else [findings]


def _hashes(words: str, side: Snapshot) -> Hashes:
    name = _("{name}, a saved report", name=side.name) if side.saved else side.name
    # An earlier release did not record what became of a file.
    files = [*map(listed_file, side.handed_in)] or [
        ListedFile(x.name, x.sha256) for x in side.files
    ]
    packs = (ListedFile(*each) for each in side.standards.items())
    return Hashes([*files, *packs], _(words, name=name))


def _inputs(changes: Changes, view: View) -> list[Block]:
    if changes.inputs is None:
        return []
    column: Callable[[str], str] = (
        field_in_words if view.is_terminal else lambda name: name and heading_of(name)
    )
    tables = input_lines(changes.inputs, _MOST_INPUTS[view.format], column)
    rows = [texts_of((sheet_of(part), x)) for part, lines in tables.items() for x in lines]
    if not rows and not view.is_workbook:
        return notes(_("None: the values are the same."))
    headings = () if view.is_terminal else (_("Sheet"), _("Change"))
    return [Table(headings, rows, (20, 120), sheet=_("Inputs"))]


def _review_item(group: ChangeGroup, view: View) -> ReviewItem:
    rules, (_heading, badge, tone) = group.rules, PARTS[group.part]
    if group.field:
        lines = [ReviewLine("", _("Clauses that wait for it: {count}.", count=len(rules)))]
    else:
        lines = [
            ReviewLine(gathered(line.subjects, view.most_names), line_text(line))
            for line in lines_of(group)
        ]
    title, verdict = rules[0].title or rules[0].rule, "fail" if tone == "advisory" else tone
    return ReviewItem(
        key=group.key,
        tone=tone,
        badge=_(badge),
        title=field_words(group.field) if group.field else titled(title, verdict),
        citation=some_of((f"{x.standard}@{x.edition}, {x.clause}" for x in rules), 4),
        rule=some_of((rule.rule for rule in rules), 4),
        subjects=group.subjects,
        lines=lines,
        to_do=[_("Supply it. {place}.", place=place_of(group.field))] if group.field else [],
        answers=answer_texts(group.answers),
    )


def _unasked(answer: Answer) -> ReviewItem:
    about = answer.keys[0], "not-applicable", _("no longer asked"), answer.about
    return ReviewItem(*about, subjects=[answer.subjects], answers=answer_texts([answer]))


def _part(part: str, groups: list[ChangeGroup], view: View) -> list[Block]:
    """Requests and what is closed may be many, so outside the register each gets only a line."""
    review_items = [_review_item(group, view) for group in groups]
    if view.is_workbook or part not in ("requests", "closed"):
        return list(review_items)
    pairs = list(zip(groups, review_items, strict=True))
    if view.is_terminal:
        return items(_in_terminal(*pair) for pair in pairs)
    if part == "requests":
        headings = [_("What"), _("Where it goes"), _("Clauses")]
        rows = [
            texts_of((e.title, place_of(g.field), gathered((r.clause for r in g.rules), 6)))
            for g, e in pairs
        ]
    else:
        headings = [_("Requirement"), _("For"), _("Change")]
        rows = [
            [
                Text(e.title, side_by_side(e.citation, e.rule)),
                *texts_of((gathered(e.subjects, 12), e.lines[0].text)),
            ]
            for e in review_items
        ]
    if any(item.answers for item in review_items):
        headings.append(_("Designer's answer"))
        for row, item in zip(rows, review_items, strict=True):
            row.append(Text(" · ".join(" ".join(text.split()) for text in item.answers)))
    return table(headings, rows, (3, 2, 3, 3)[: len(headings)])


def _in_terminal(group: ChangeGroup, item: ReviewItem) -> Text:
    answers = (_("Answer: {answer}", answer=" ".join(text.split())) for text in item.answers)
    below = [Text(answer, tone="quiet") for answer in answers]
    if group.field:
        return Text(f"{item.title} ({group.field}). {item.lines[0].text}", below=below)
    return Text(gathered(item.subjects, 12), tone="strong", lead=item.rule, below=below)
