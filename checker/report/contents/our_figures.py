"""Lines on stated values that our recalculation disputes. Each of our figures is shown once."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import islice

from checker.checking.findings import Finding
from checker.checking.results import Report
from checker.comparison.points import CommentLine
from checker.engine.values.arithmetic import NUMBER_TESTS
from checker.engine.values.rows import Row
from checker.explaining.explanation import Verdict
from checker.explaining.finding_trace import FindingTrace
from checker.explaining.violations import violations_of
from checker.language.typed import nodes as n
from checker.language.typed.usage import usage_of
from checker.model.catalog import field_of_result
from checker.recalculation.figures import ReportedValue
from checker.report.contents.names import gathered
from checker.report.contents.violation_lines import (
    Case,
    cases_of,
    lines_of,
    subject_of,
)
from checker.report.other_surfaces import comparison_for, surface_comparisons
from checker.report.ranking import worst_first
from checker.report.typeset import terms
from checker.report.typeset.conditions import against
from checker.report.typeset.names import of_binding
from checker.report.typeset.one_line import claims_of, one_line
from checker.report.typeset.remarks import on_other_surfaces
from checker.translation import N_, _, local_separator

MOST_DISPUTES = 4  # different ones that are spelt out for one clause
FiguresShown = set[
    tuple[str, str]
]  # the sections and the recalculated fields that have had their line


def figure_of(report: Report, section: str, field: str) -> ReportedValue | None:
    """Return a section's recalculated field as a figure that bears the field's name."""
    figures = (f for each in report.recalculations if each.id == section for f in each.figures)
    named = (replace(f, name=field_of_result("sections", f.name)) for f in figures if f.value)
    return next((figure for figure in named if figure.name == field), None)


def figure_against(report: Report, case: Case) -> ReportedValue | None:
    """Return our figure that a stated value is set against, recalculated or from the rules."""
    if (ours := case.violation.our_value) is None:
        return None
    if isinstance(ours.formula, n.Field):
        return figure_of(report, case.finding.subject, ours.formula.name)
    if isinstance(ours.owner, Row) and ours.owner is not case.trace.subject:  # one of several rows
        return None
    assert isinstance(ours.formula, n.NamedValue)
    binding = ours.formula.named.syntax
    title = str(terms.capitalised(of_binding(binding, ours.pack).long))
    return ReportedValue(binding.name, title, ours.shown())


def _described(figure: ReportedValue) -> str:
    return f"{figure.title}. {figure.note}".strip()


def _our_trace(finding: Finding) -> FindingTrace:
    trace = finding.trace_on_our_values() or finding.trace_without_claims()
    assert trace
    return trace


def claims_text(finding: Finding) -> str:
    return " ".join(islice(claims_of(_our_trace(finding)), MOST_DISPUTES))


def on_our_values(finding: Finding) -> str:
    """Word the limit that a disputed finding misses on our values."""
    trace = _our_trace(finding)
    violations = violations_of(trace)
    worst = max(violations, key=lambda each: each.utilisation or 0)
    text, found = Case(finding, trace, worst).words.with_utilisation, worst.comparison
    if found and found.actual in (claim.ours for claim in trace.dependencies.claims.values()):
        actual, limit = found.shown(trace.pack)
        text = against(actual, found.operator, limit)  # the claim goes on to name it
    rows = gathered((each.row for each in violations if each.row not in ("", finding.subject)), 20)
    words = (
        N_("On our figures: {finding}. It fails on {rows}.")
        if rows
        else N_("On our figures: {finding}.")
    )
    return _(words, finding=text.removesuffix("."), rows=rows)


def dispute_lines(
    report: Report, disputes: Iterable[Finding], shown: FiguresShown
) -> list[CommentLine]:
    """Give both figures of findings that fail on ours: disputed ones, or those of a close point."""
    ordered, like, spelt = worst_first(disputes), dict[tuple[str, str], list[str]](), 0
    for finding in ordered[: 10 * MOST_DISPUTES]:
        found = _our_trace(finding).dependencies
        ours = [claim.ours for claim in found.claims.values()]
        figures = {
            (row.label, name): figure
            for (row, name), node in found.inputs.items()
            if node.value in ours and (figure := figure_of(report, row.label, name))
        }
        notes = list(map(_described, figures.values()))
        others = map(on_other_surfaces, surface_comparisons(_our_trace(finding)))
        texts = [*notes, claims_text(finding), *others]
        key = on_our_values(finding), " ".join(filter(None, texts))
        if key not in like and len(like) == MOST_DISPUTES:
            break
        shown.update(figures)
        like.setdefault(key, []).append(subject_of(finding))
        spelt += 1
    lines = [CommentLine(subjects, text, alarm) for (alarm, text), subjects in like.items()]
    if rest := ordered[spelt:]:
        text = _("Disputed in the same way") if rest[0].is_disputed else _("The same holds here.")
        lines.append(CommentLine([subject_of(finding) for finding in rest], text))
    return lines


def objection_lines(
    report: Report, findings: list[Finding], shown: FiguresShown
) -> list[CommentLine] | None:
    """Word an advisory that sets stated values against ours; None if it is another kind."""
    cases = cases_of(findings)
    figures = [figure_against(report, case) for case in cases]
    if not cases or not all(figures):
        return None
    lines, seen = [], set(shown)
    for case, figure in zip(cases, figures, strict=True):
        assert figure
        if (key := (case.finding.subject, figure.name)) not in seen:
            seen.add(key)
            lines.append(_objection(report, case, figure))
    shown.update(seen)
    return lines


def _objection(report: Report, case: Case, figure: ReportedValue) -> CommentLine:
    assert figure.value
    limit, subjects = _limit_missed(report, case, figure), [case.finding.subject]
    ours = _("On our figures: {finding}.", finding=limit or terms.shown(figure.value))
    rest = f"{_described(figure)} {_('The designer states {value}.', value=case.words.value)}"
    if (node := case.violation.our_value) and (others := comparison_for(node)):
        rest = f"{rest} {on_other_surfaces(others)}"
    return CommentLine(subjects, rest, ours) if limit else CommentLine(subjects, f"{ours} {rest}")


def _limit_missed(report: Report, case: Case, figure: ReportedValue) -> str:
    """Word the binding limit that the stated value meets and ours would miss, if there is one."""
    assert figure.value and case.violation.comparison
    field, stated = ("sections", figure.name), case.violation.comparison.actual
    checks = (
        check
        for result in report.results
        if not result.advisory and field in usage_of(result._outcomes.rule).fields
        for other in result.findings(Verdict.PASS, Verdict.FAIL)
        if other.subject == case.finding.subject
        for check in other.trace().checks
    )
    for check in checks:
        if (found := check.comparison) and found.actual == stated:
            ours, limit = figure.value.number, found.shown(check.node.pack)[1]
            if (
                ours is not None
                and limit.number
                and not NUMBER_TESTS[found.operator](ours, limit.number)
            ):
                return against(figure.value, found.operator, limit)
    return ""


def finding_words(report: Report, finding: Finding) -> str:
    """Word one finding: every limit that it misses, and ours first where we object."""
    if finding.is_disputed:
        return f"{on_our_values(finding)} {claims_text(finding)}"
    if finding.verdict != Verdict.FAIL:
        return one_line(finding).why
    lines = objection_lines(report, [finding], set()) if finding.result.advisory else None
    texts = (f"{line.alarm} {line.text}".strip() for line in lines or lines_of([finding]))
    return local_separator("; ").join(texts) or one_line(finding).why
