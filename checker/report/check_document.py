"""The report of a check, for every format.

All that bears on the verdict comes first, and is the same everywhere. On pages the signature and
the appendix follow it; a terminal shows the rest only on request.
"""

from collections.abc import Collection

from checker.checking.comments import comment_statuses
from checker.checking.findings import Result
from checker.checking.results import Report
from checker.comparison.answers import rule_key
from checker.comparison.points import PointRecord
from checker.report import summary
from checker.report.blocks import (
    Banner,
    Block,
    Document,
    ReviewItem,
    ReviewLine,
    Text,
    View,
    items,
    notes,
    section,
    subsection,
    table,
)
from checker.report.contents import clauses, cover, decisions, phrases, requests
from checker.report.contents.checker_comments import comment_blocks, opinion_blocks, with_comments
from checker.report.contents.comments import HEADINGS, Comment, action_rows, comments_on
from checker.report.contents.conventions import convention_lines
from checker.report.contents.names import gathered
from checker.report.contents.open_points import point_blocks, settled_blocks
from checker.report.contents.our_figures import FiguresShown
from checker.report.contents.point_records import point_records
from checker.report.contents.premises import premise_blocks
from checker.report.contents.recalculation import recalculation_blocks
from checker.report.contents.request_words import WordedRequests, worded_requests
from checker.report.contents.scope import left_out_blocks
from checker.report.contents.wall_data import wall_data
from checker.report.summary import citation
from checker.translation import N_, Option, _, joined, local_separator, translated
from checker.version import full_version

MOST_ORIGINS = 8  # cells that the register names for one clause
_IN_TERMINAL = HEADINGS | {"fail": N_("Failures"), "disputed": N_("Disputed")}


def check_document(report: Report, view: View) -> Document:
    project, title = report.submission.project, phrases.title_of(report)
    comments, opinion = comment_statuses(report), opinion_blocks(project, view)
    listed = comment_blocks(comments, view)
    if view.is_terminal:
        blocks = [*_head(report), *opinion, *_without_pages(report, view, listed)]
    else:
        tally, cautions = summary.tally(report), decisions.cautions(report)
        banner = Banner(report.verdict.value, summary.overall(report), [tally], cautions)
        kind = _("Checking report on a soil nail wall")
        blocks = cover.head(kind, title, project, map(phrases.full_name, report.standards), banner)
        blocks += opinion
        if view.has_pages:
            blocks += _pages(report, view, banner, listed)
        else:
            blocks += with_comments(_without_pages(report, view, listed), comments)
    return Document(title, blocks, cover.footer(title, project, summary.overall(report)))


def _findings(
    report: Report,
    view: View,
    asks: WordedRequests,
    comments: list[Block],
    worked: Collection[Result] = (),
) -> list[Block]:
    """Return what every format says first. `worked` are the clauses whose calculations follow."""
    shown: FiguresShown = set()
    points = point_records(report, shown)
    open_points, basis = point_blocks(points, view), _basis(report, view, points)
    return [
        *_unmet_clauses(comments_on(report, shown), view, worked, open_points),
        *comments,
        *section(_("What the verdict rests on"), basis, "basis"),
        *requests.request_blocks(report, asks, view),
    ]


def _pages(report: Report, view: View, banner: Banner, comments: list[Block]) -> list[Block]:
    from checker.report.contents import appendix, pictures  # which a terminal can spare

    asks, worked = worded_requests(report), appendix.worked_through(report, all=view.all)
    set_aside = appendix.set_aside_blocks(report)
    aside = _("Some readings of the load tests were set aside. The appendix lists them.")
    after = [
        *_harmless_notices(report, view),
        *requests.further_requests(asks, view),
        *pictures.picture_blocks(report, all=view.all),
        *appendix.calculation_blocks(worked, all=view.all),
        *section(_("Our recalculation"), recalculation_blocks(report.recalculations, view), "ours"),
        *set_aside,
        *appendix.quantity_blocks(report),
    ]
    return [
        *_findings(report, view, asks, comments, worked),
        *wall_data(report, pictures.cross_section_blocks(report), all=view.all),
        *clauses.clause_blocks(report, worked),
        *section(
            _("Assumptions and inputs"),
            [*notes(aside * bool(set_aside)), *_inputs(report, view)],
            "inputs",
        ),
        cover.signature(report.submission.project, banner, summary.tally(report)),
        *section(_("Appendix"), after, style="part"),
    ]


def _without_pages(report: Report, view: View, comments: list[Block]) -> list[Block]:
    checked_by = _("Checked by nailcheck {version}", version=full_version())
    more = _("--all adds every clause, the recalculation, assumptions and defaults.")
    last = [summary.disclaimer(), *([more] if view.is_terminal and not view.all else [])]
    return [
        *_findings(report, view, worded_requests(report), comments),
        *(clauses.clause_sheet(report) if view.is_workbook else _details(report, view)),
        *section(_("What to do now"), _actions(report, view)),
        *_harmless_notices(report, view),
        *section(checked_by, [*_inputs(report, view), *map(Text, last)]),
    ]


def _head(report: Report) -> list[Block]:
    about = phrases.title_of(report), Option(report.submission.project.stage or "")
    verdict = translated(summary.overall(report)).upper()
    return [
        Text(joined(", ", filter(None, about)), lead=verdict, tone=report.verdict),
        Text(summary.tally(report)),
        *(Text(line, tone="incomplete") for line in convention_lines(report)),
        *notes(*(f"{each.pack.name}  {each.title}" for each in report.standards)),
    ]


def _unmet_clauses(
    comments: list[Comment], view: View, worked: Collection[Result], open_points: list[Block]
) -> list[Block]:
    """The open points follow what fails or is disputed, since they too hold up the verdict."""
    blocks = []
    for kind, heading in (_IN_TERMINAL if view.is_terminal else HEADINGS).items():
        review_items = (
            _review_item(c, view, c.result in worked) for c in comments if c.kind == kind
        )
        blocks += section(_(heading), review_items, kind)
        blocks += open_points if kind == "disputed" else []
    return blocks


def _review_item(comment: Comment, view: View, is_worked: bool) -> ReviewItem:
    result, worst = comment.result, comment.findings[0]
    inputs = worst.explain().inputs if view.is_workbook else []
    origins = dict.fromkeys(str(each.origin) for each in inputs if each.origin and each.value)
    return ReviewItem(
        key=rule_key(result.standard, result.rule),
        tone=comment.kind,
        badge=summary.verdict_words(comment.kind),
        title=comment.title,
        citation=citation(result),
        rule=result.rule,
        subjects=[phrases.subject_words(finding.label) for finding in comment.findings],
        lines=[
            ReviewLine(gathered(line.subjects, view.most_names), line.text, line.alarm)
            for line in comment.lines
        ],
        suggestions=comment.suggestions,
        to_do=comment.to_do,
        utilisation=worst.utilisation,
        source=local_separator("; ").join(list(origins)[:MOST_ORIGINS]),
        link=clauses.anchor_of(result) if is_worked else "",
    )


def _basis(report: Report, view: View, points: list[PointRecord]) -> list[Block]:
    settled = settled_blocks(points, view)
    if view.is_terminal:
        decided = items(decisions.decision_lines(report))
    else:
        headings = (_("Decision"), _("Requirement"), _("For"), _("By"), _("Why"))
        rows = (
            [Text(kind, tone="waived"), *map(Text, rest)]
            for kind, *rest in decisions.decision_rows(report)
        )
        decided = table(headings, rows, (2, 5.5, 2, 3.5, 5))
    blocks = [
        *subsection(_("Waivers and approvals"), decided),
        *subsection(_("Open points that are settled"), settled),
        *left_out_blocks(report, view),
    ]
    if blocks and not view.is_terminal:
        blocks += notes(_("These are part of the submission. Check them against your own records."))
    notices = decisions.split_notices(report)[0]
    return [*blocks, *subsection(_("Notices"), decisions.notice_items(notices, view))]


def _harmless_notices(report: Report, view: View) -> list[Block]:
    notices = decisions.split_notices(report)[1]
    blocks = decisions.notice_items(notices, view)
    if notices and view.is_terminal and not view.all:
        text = N_("Notices that cannot change the verdict: {count}. --all lists them.")
        blocks = notes(_(text, count=len(notices)))
    return section(_("Notices on reading the files"), blocks, "notices")


def _inputs(report: Report, view: View) -> list[Block]:
    hashes = cover.hashes(report.submission.provenance, phrases.packs_of(report))
    if view.is_terminal and not view.all:
        return [hashes]
    return [
        *([] if view.is_terminal else _premises(report, view)),
        *notes(*dict.fromkeys(text for each in report.standards for text in each.notes)),
        hashes,
    ]


def _premises(report: Report, view: View) -> list[Block]:
    packs = phrases.packs_of(report)
    return premise_blocks(report.assumptions, report.defaults, packs, view)


def _details(report: Report, view: View) -> list[Block]:
    if not view.all:
        return []
    reporting = [result for result in report.results if result.reports_values]
    return [
        *clauses.clause_lines(report),
        *section(_("Values"), clauses.value_lines(reporting)),
        *section(_("Quantities"), clauses.value_lines(report.quantities)),
        *recalculation_blocks(report.recalculations, view),
        *_premises(report, view),
    ]


def _actions(report: Report, view: View) -> list[Block]:
    if view.is_workbook:
        return table((), action_rows(report, view.most_names))
    blocks: list[Block] = []
    for number, group in enumerate(summary.grouped_actions(report), 1):
        text = f"{group[0].title}: {gathered((action.subject for action in group), 40)}"
        chains = [summary.chain_text(group)] if view.all else []
        why = [Text(_("because {chain}", chain=chain), tone="quiet") for chain in chains]
        blocks.append(Text(text, citation(group[0]), "strong", lead=f"{number}.", below=why))
    return blocks
