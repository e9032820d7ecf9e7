"""What fails or is disputed, on which nails, and what to do: the same in every format."""

import math
from dataclasses import dataclass, field
from typing import Literal

from checker.checking.findings import Finding, Result
from checker.checking.results import Report
from checker.comparison.points import CommentLine
from checker.engine.values.display import format_utilisation
from checker.explaining.explanation import Verdict
from checker.report.contents.names import gathered
from checker.report.contents.our_figures import FiguresShown, dispute_lines, objection_lines
from checker.report.contents.suggested_changes import fix_lines
from checker.report.contents.violation_lines import lines_of
from checker.report.ranking import worst_first
from checker.report.summary import citation, grouped_actions, titled
from checker.translation import N_, Figure, _

Kind = Literal["fail", "disputed", "waived", "advisory"]
HEADINGS: dict[Kind, str] = {
    "fail": N_("What fails"),
    "disputed": N_("What is disputed"),
    "waived": N_("Failures that are waived"),
    "advisory": N_("Advisories that are not met"),
}


@dataclass
class Comment:
    """The findings of one clause that are open in one way."""

    kind: Kind
    result: Result
    findings: list[Finding]  # the worst first
    lines: list[CommentLine]
    to_do: list[str] = field(default_factory=list)
    suggestions: list[str] = field(default_factory=list)  # changes to the design that would mend it

    @property
    def title(self) -> str:
        return titled(self.result.title, "disputed" if self.kind == "disputed" else Verdict.FAIL)


def comments_on(report: Report, shown: FiguresShown | None = None) -> list[Comment]:
    """Return failures, disputes, waived failures and advisories, in that order.

    An advisory does not repeat those of our figures that have been `shown`.
    """
    shown = set() if shown is None else shown
    found = [
        Comment("disputed", result, disputes, dispute_lines(report, disputes, shown))
        for result in report.results
        if (disputes := result.disputes())
    ]
    for result in report.results:
        failures = result.worst(Verdict.FAIL) if result.verdict == Verdict.FAIL else []
        groups: dict[Kind, list[Finding]] = {}
        for finding in failures:
            kind: Kind = "advisory" if result.advisory else "waived" if finding.waiver else "fail"
            groups.setdefault(kind, []).append(finding)
        for kind, findings in groups.items():
            lines = objection_lines(report, findings, shown) if result.advisory else None
            if lines != []:  # or else our figure has had its line under another clause
                found.append(Comment(kind, result, findings, lines or lines_of(findings)))
    failing = {comment.result: comment for comment in found if comment.kind == "fail"}
    for result, line in fix_lines(report, {r: each.findings for r, each in failing.items()}):
        failing[result].suggestions.append(line)
    for comment in found:
        comment.to_do = what_to_do(report, comment)
    return sorted(found, key=lambda comment: list(HEADINGS).index(comment.kind))


def what_to_do(report: Report, comment: Comment) -> list[str]:
    """Return what the standard calls for, or else the ways in which the clause can be closed."""
    if comment.kind == "disputed":
        text = _("Have the design corrected, or accept the stated value with an approval.")
        return [text, *utilisation_to_record(comment.findings)]
    result = comment.result
    due: dict[tuple[str, str], list[str]] = {}
    for action in report.actions if comment.kind != "waived" else ():
        causes = (cause.name for cause in (action.chain[0], *action.causes))
        if action.standard == result.standard and result.rule in causes:
            due.setdefault((action.title, action.clause), []).append(action.subject)
    actions = [
        _("{action}: {subjects} ({clause}).", action=title, subjects=gathered(names), clause=clause)
        for (title, clause), names in due.items()
    ]
    if actions or comment.kind != "fail":
        return actions
    text = _("Have it corrected, or accept it with a waiver that gives the reason.")
    return [text, *utilisation_to_record(comment.findings)]


def recorded_utilisation(findings: list[Finding]) -> str:
    """Give none where what is missed has no figure: the decision would then lapse at once."""
    traces = (each.trace_on_our_values() or each.trace() for each in worst_first(findings)[:50])
    ratios = [x.utilisation for trace in traces for x in trace.checks if x.verdict == Verdict.FAIL]
    if not ratios or not all(ratio and math.isfinite(ratio) for ratio in ratios):
        return ""
    return format_utilisation(max(filter(None, ratios)))


def utilisation_to_record(findings: list[Finding]) -> list[str]:
    text = N_("Record the utilisation {ratio} in it, so that it lapses if that rises.")
    return [_(text, ratio=Figure(ratio))] if (ratio := recorded_utilisation(findings)) else []


def action_rows(report: Report, most: int = 40) -> list[tuple[str, str, str, str]]:
    """Return each action that is due, with its clause, its subjects and the failure behind it."""
    titles = {(result.standard, result.rule): result.title for result in report.results}
    due: dict[tuple[str, str, str], tuple[list[str], list[str]]] = {}
    for action in (action for group in grouped_actions(report) for action in group):
        failure = action.chain[0]
        key = action.title, citation(action), titles[action.standard, failure.name]
        subjects, causes = due.setdefault(key, ([], []))
        subjects.append(action.subject)
        causes.append(failure.subject)
    return [
        (
            title,
            clause,
            gathered(subjects, most),
            _("Not met on {subjects}: {clause}", subjects=gathered(causes, 6), clause=rule),
        )
        for (title, clause, rule), (subjects, causes) in due.items()
    ]
