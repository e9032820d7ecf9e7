"""One wall under several editions, side by side."""

from checker.checking.findings import Result
from checker.comparison.editions import EditionChange, EditionComparison, RuleComparison
from checker.comparison.points import PointRecord
from checker.report import summary
from checker.report.blocks import (
    Block,
    Differences,
    Document,
    Equations,
    Section,
    Text,
    Tiles,
    Title,
    View,
    items,
    section,
    subsection,
    table,
)
from checker.report.comparison import verdict_words as words
from checker.report.contents.conventions import convention_lines
from checker.report.contents.cover import provenance
from checker.report.contents.open_points import like_points, point_item
from checker.report.contents.point_records import point_records
from checker.translation import N_, _, translated


def editions_document(comparison: EditionComparison, view: View) -> Document:
    wall, reports = words.wall_name(comparison), comparison.reports
    verdicts = [
        Text(summary.overall(report), summary.tally(report), report.verdict, lead=edition)
        for edition, report in zip(comparison.editions, reports, strict=True)
    ]
    blocks: list[Block]
    if view.is_terminal:
        rows = ((x.lead, Text(f"{x.text}".upper(), tone=x.tone), x.note) for x in verdicts)
        blocks = [Title(f"{wall}: {words.tally(comparison)}"), *table((), rows)]
    else:
        tally = N_("One wall under {count} editions: {tally}.")
        about = Text(_(tally, count=len(reports), tally=words.tally(comparison)))
        blocks = [Title(wall), about, Tiles(verdicts)]
    notices, harmless = words.notices(comparison)
    blocks += (Text(line, tone="incomplete") for line in convention_lines(*reports))
    blocks += [*_open_points(comparison, view), *section(_("Notices"), items(notices))]
    for difference, heading in words.HEADINGS.items():
        rules, is_explained = comparison.having(difference), difference in words.EXPLAINED
        listed = table(
            (_("Rule"), *comparison.editions),
            (_row(rule, view, is_explained) for rule in rules),
            (46, *[54 / len(reports)] * len(reports)),
        )
        cards = [_card(rule, view) for rule in rules if is_explained]
        blocks += section(_(heading), [*listed, *cards], difference)
    for heading, lines in words.premises(comparison).items():
        blocks += section(heading, items(lines))
    blocks += section(_("Notices on reading the files"), items(harmless))
    files, packs = reports[0].submission.provenance, [r.standards[0].pack for r in reports]
    blocks.append(provenance(N_("Checked by nailcheck {version}"), files, packs))
    return Document(_("{wall}: editions compared", wall=wall), blocks)


def _open_points(comparison: EditionComparison, view: View) -> list[Block]:
    """A point that several editions raise is shown once, with their names."""
    points: dict[str, PointRecord] = {}
    editions: dict[str, list[str]] = {}
    for edition, report in zip(comparison.editions, comparison.reports, strict=True):
        for point in point_records(report):
            points.setdefault(point.id, point)
            editions.setdefault(point.id, []).append(edition)
    blocks: list[Block] = []
    for names in dict.fromkeys(map(tuple, editions.values())):
        own = (point for point in points.values() if tuple(editions[point.id]) == names)
        heading = _("Open points under {editions}", editions=", ".join(names))
        blocks += section(heading, (point_item(group, view) for group in like_points(own)))
    return blocks


def _clause(result: Result) -> str:
    return "§\u00a0" * result.clause[0].isdigit() + translated(result.clause)


def _row(rule: RuleComparison, view: View, is_explained: bool) -> list[Text]:
    if view.is_terminal:
        return [Text(rule.rule), *(Text(words.marked_verdict(result)) for result in rule.results)]
    verdicts = (
        Text(
            words.marked_verdict(x),
            _clause(x) if x else "",
            summary.shown_verdict(x) if x else "quiet",
        )
        for x in rule.results
    )
    return [Text(rule.title, rule.rule, link=f"rule-{rule.rule}" * is_explained), *verdicts]


def _card(rule: RuleComparison, view: View) -> Section:
    steps = (step for step in rule.steps if step.difference in words.EXPLAINED)
    draw = _step_in_terminal if view.is_terminal else _step
    blocks = [block for step in steps for block in draw(step)]
    return Section(rule.title, blocks, f"rule-{rule.rule}", "card", rule.rule)


def _arithmetic(side: words.Side) -> list[Block]:
    return [Equations(side.arithmetic)] if side.arithmetic else []


def _cause(step: EditionChange, heading: str) -> list[Block]:
    """Between two standards every line differs, so what each demands says more than the edits."""
    if step.is_revision:
        edits = Differences(words.cause(step), step.old_edition, step.new_edition)
        return list(subsection(heading, [edits]))
    demands = (Text(translated(title), lead=edition) for edition, title in words.demands(step))
    return list(subsection(_("What each standard asks"), list(demands)))


def _step(step: EditionChange) -> list[Block]:
    old, new = step.old_edition, step.new_edition
    was, now = words.marked_verdict(step.old), words.marked_verdict(step.new)
    change = _("{was} in {old} → {now} in {new}", was=was, old=old, now=now, new=new)
    blocks = [
        Text(change, tone=step.new.verdict if step.new else "strong"),
        *(Text(_("Subjects, {shift}", shift=shift)) for shift in words.shifts(step, 40)),
        *_cause(step, _("What changed in the rule")),
    ]
    for side in words.sides(step):
        if side.finding:
            clause = _clause(side.finding.result)
            under = _("Under {edition}, {clause}", edition=side.edition, clause=clause)
            blocks += subsection(under, [Text(side.summary), *_arithmetic(side)])
    return blocks


def _step_in_terminal(step: EditionChange) -> list[Block]:
    old, new = step.old_edition, step.new_edition
    was, now = (
        _("{verdict} in {edition}", verdict=words.marked_verdict(result), edition=edition)
        + (f" ({result.clause})" if result else "")
        for edition, result in ((old, step.old), (new, step.new))
    )
    blocks = [
        Text(f"{was} → {now}"),
        *(Text(shift, tone="strong", lead=_("Subjects")) for shift in words.shifts(step)),
        *_cause(step, _("Cause")),
    ]
    for side in words.sides(step):
        if side.finding:
            blocks.append(Text(side.summary, tone="strong", lead=side.edition))
            blocks += _arithmetic(side)
    return blocks
