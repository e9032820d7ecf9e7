"""One line for each clause, with the value that governs, its limit and its utilisation."""

from collections import Counter
from collections.abc import Collection, Iterable

from checker.checking.findings import Finding, Result
from checker.checking.requests import asked_of
from checker.checking.results import Report, RulePoint, Standard
from checker.engine.values.display import format_utilisation
from checker.engine.values.rows import WALL
from checker.explaining.explanation import Verdict
from checker.model.open_point import OpenPoint
from checker.report import summary
from checker.report.blocks import (
    Block,
    Filters,
    Table,
    Text,
    items,
    section,
    subsection,
    table,
    texts_of,
)
from checker.report.claimed_passes import passes_on_trust
from checker.report.contents import phrases
from checker.report.contents.names import gathered
from checker.report.contents.our_figures import figure_against
from checker.report.contents.violation_lines import cases_of
from checker.report.ranking import worst_first
from checker.report.typeset.causes import missing_words
from checker.report.typeset.field_paths import without_paths
from checker.report.typeset.one_line import one_line
from checker.report.typeset.terms import capitalised, words
from checker.translation import _, joined, local_separator

MOST_VALUES = 6  # that a terminal lists for one clause


def anchor_of(result: Result) -> str:
    return f"{result.standard}-{result.rule}"


def governing(result: Result) -> Finding:
    disputes = result.disputes() if result.verdict != Verdict.FAIL else []
    if result.verdict == Verdict.PASS:  # what passes only by an approval must not hide
        disputes = result.disputes(settled=True) or result.close_findings()
    return (worst_first(disputes) or result.worst(result.verdict, 1))[0]


def marks_of(report: Report, result: Result) -> list[str]:
    decided = summary.shown_verdict(result) in (Verdict.PASS, Verdict.FAIL)
    approved = any(each.rule == result.rule for each in report.approvals)
    marks = {
        _("advisory"): result.advisory,
        _("disputed"): bool(result.disputes()),
        _("waived"): result.accepted,
        _("by approval"): approved and result.verdict == Verdict.PASS,
        _("partly approved"): approved and result.verdict in (Verdict.FAIL, Verdict.INCOMPLETE),
        _("on a claim alone"): not result.left_out and passes_on_trust(result),
        _("open point"): _has_point(result, report.open_points),
        _("settled"): _has_point(result, (point for point, _decision in report.settled)),
        _("declared"): decided and result.basis == "declared",
        _("partly declared"): decided and result.basis == "mixed",
    }
    return [mark for mark, holds in marks.items() if holds]


def _has_point(result: Result, points: Iterable[OpenPoint]) -> bool:
    return any(isinstance(point, RulePoint) and point.result is result for point in points)


class _Lines:
    def __init__(self, report: Report, shown: Collection[Result]) -> None:
        self.report, self.shown = report, shown
        self.asked = asked_of(report)

    def _figures(self, finding: Finding) -> tuple[str, str | Text, str, str]:
        """Return what is compared, the value, the limit and the utilisation. Ours leads."""
        if finding.verdict == Verdict.INCOMPLETE and not finding.is_disputed:
            pack = finding.result.pack
            if lacks := [missing_words(name, pack) for name in self.asked(finding)]:
                return _("Not given: {fields}.", fields=gathered(lacks, 3)), "", "", ""
        if finding.result.advisory and finding.verdict == Verdict.FAIL:
            for case in cases_of([finding]):
                figure = figure_against(self.report, case)
                if figure and figure.value:
                    stated = _("{value} is stated", value=case.words.value)
                    return figure.title, Text(figure.value.text, _("ours")), stated, ""
        said, is_ours = one_line(finding), finding.is_disputed or finding.dispute_approval
        is_close = finding.reliance and finding.reliance.is_close
        value = Text(said.value, _("ours"), "fail") if is_ours or is_close else said.value
        ratio = format_utilisation(said.utilisation)
        return (said.what, value, said.limit, ratio) if said.value else (said.why, "", "", ratio)

    def of(self, result: Result) -> list[str | Text]:
        finding = governing(result)
        what, *figures = self._figures(finding)
        tone = "advisory" if result.verdict == Verdict.FAIL and result.advisory else result.verdict
        tone = "incomplete" if _has_point(result, self.report.open_points) else tone
        marks = local_separator(", ").join(marks_of(self.report, result))
        return [
            result.clause,
            Text(result.title, result.rule, link=anchor_of(result) if result in self.shown else ""),
            what
            if finding.label == WALL
            else _("{subject}: {what}", subject=finding.label, what=what),
            *figures,
            Text(summary.verdict_words(result.verdict), marks, tone),
        ]


def _of_standard(standard: Standard, lines: _Lines) -> list[Block]:
    results = [result for result in lines.report.results if result.standard == standard.name]
    applying = [r for r in results if r.verdict != Verdict.NOT_APPLICABLE and not r.left_out]
    headings = (_("Clause"), _("Requirement"), _("What governs"), _("Value"), _("Limit"))
    listed = Table(
        (*headings, _("Util."), _("Verdict")),
        [texts_of(lines.of(result)) for result in applying],
        (9.5, 32, 22, 10.5, 13, 5, 10),
        [result.verdict.value for result in applying],
    )
    return subsection(phrases.full_name(standard), [listed] if applying else [])


def _reason(result: Result) -> str:
    lead = _("Does not apply: {reasons}.").partition("{")[0]  # which the heading says
    return str(capitalised(words(one_line(governing(result)).why.removeprefix(lead))))


def _not_examined(report: Report) -> list[Block]:
    rows = (
        [Text(result.clause), Text(result.title, result.rule), Text(result.left_out.why)]
        for result in report.results
        if result.left_out
    )
    headings = (_("Clause"), _("Requirement"), _("Why"))
    return subsection(_("Clauses that were not examined"), table(headings, rows, (17, 50, 33)))


def _not_applicable(report: Report) -> list[Block]:
    rows = (
        [Text(result.clause), Text(result.title, result.rule), Text(_reason(result))]
        for result in report.results
        if result.verdict == Verdict.NOT_APPLICABLE
    )
    headings = (_("Clause"), _("Requirement"), _("Why"))
    return subsection(_("Clauses that do not apply"), table(headings, rows, (17, 50, 33)))


def clause_blocks(report: Report, shown: Collection[Result]) -> list[Block]:
    """`shown` are the clauses whose calculations follow."""
    counts, lines = Counter(map(summary.shown_verdict, report.results)), _Lines(report, shown)
    options = [
        (verdict.value, f"{summary.verdict_words(verdict)} ({counts[verdict]})")
        for verdict in (Verdict.FAIL, Verdict.INCOMPLETE, Verdict.PASS)
    ]
    blocks = [block for each in report.standards for block in _of_standard(each, lines)]
    blocks += [*_not_examined(report), *_not_applicable(report)]
    return section(_("Every clause"), [Filters(options), *blocks], "clauses")


def clause_sheet(report: Report) -> list[Block]:
    headings = (
        _("Verdict"),
        _("Clause"),
        _("Rule"),
        _("Requirement"),
        _("Basis"),
        _("Our reading"),
    )
    rows = (
        (
            *(
                summary.verdict_words(summary.shown_verdict(x)),
                summary.citation(x),
                x.rule,
                x.title,
            ),
            local_separator(", ").join(marks_of(report, x)),
            without_paths(joined(" ", x.readings)),
        )
        for x in report.results
    )
    return [Table(headings, [*map(texts_of, rows)], (16, 24, 30, 60, 16, 80), sheet=_("Clauses"))]


def clause_lines(report: Report) -> list[Block]:
    """Return each clause's verdict, id and marks, for a terminal."""
    blocks = []
    for standard in report.standards:
        rows = (
            (
                Text(phrases.verdict_id(verdict), tone=verdict),
                Text(x.rule),
                Text(x.clause, ", ".join(marks_of(report, x))),
            )
            for x in report.results
            if x.standard == standard.name
            for verdict in [summary.shown_verdict(x)]
        )
        heading = _("Every clause of {standard}", standard=standard.pack.name)
        blocks += section(heading, table((), rows))
    return blocks


def value_lines(results: list[Result]) -> list[Block]:
    """Return the values that these rules report on their worst subjects, for a terminal."""
    blocks: list[Block] = []
    for result in (result for result in results if not result.left_out):
        findings = [
            finding
            for verdict in (Verdict.FAIL, Verdict.INCOMPLETE, Verdict.PASS)
            for finding in result.worst(verdict, MOST_VALUES + 1)
            if any(value.text != "?" for value in finding.values.values())
        ]
        lines = [
            f"{phrases.subject_words(each.label)}: {phrases.reported(each)}"
            for each in findings[:MOST_VALUES]
        ]
        lines += [_("and more, which the JSON report lists")] * (len(findings) > MOST_VALUES)
        if lines:
            blocks.append(Text(result.title, summary.citation(result), "strong", lead=result.rule))
            blocks += items(lines)
    return blocks
