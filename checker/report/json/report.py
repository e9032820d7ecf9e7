"""The report as JSON. The same input gives the same bytes."""

import re
from collections.abc import Iterator

from checker.checking.comments import comment_statuses
from checker.checking.findings import Finding, Result
from checker.checking.followups.actions import Action
from checker.checking.results import Report
from checker.comparison.inputs import Columns, inputs_of
from checker.comparison.subject_lists import SubjectLists
from checker.explaining.explanation import VERDICTS, Verdict
from checker.explaining.rule_text import explanation_of
from checker.progress import counted
from checker.report.claimed_passes import claimed_passes
from checker.report.json import keys
from checker.report.json.arithmetic import arithmetic_data, claims_data, decision_data, value_data
from checker.report.json.common import (
    PROGRAM,
    assumptions_data,
    comments_data,
    defaults_data,
    files_data,
    handed_in_data,
    present,
    project_data,
    rounded,
    standard_data,
)
from checker.report.json.finding_summary import dispute_summary, finding_summary
from checker.report.json.open_points import (
    conventions_data,
    lapses_data,
    points_data,
    scope_data,
    settled_data,
)
from checker.report.json.recalculation import section_data
from checker.report.json.remarks import other_surfaces_data, rounding_data
from checker.report.summary import DISCLAIMER, overall

LETTERS = {verdict: verdict[0] for verdict in VERDICTS}  # by which a roll gives verdicts
_RUN = re.compile(b"\0+|\1+|\2+|\3+")


def report_data(report: Report) -> keys.Report:
    """Return data that can be written once: its long lists are made as they are written."""
    submission, subject_lists = report.submission, SubjectLists()
    return {
        "format": keys.FORMAT,
        "verdict": report.verdict,
        "headline": overall(report),
        "program": PROGRAM,
        "disclaimer": DISCLAIMER,
        "project": project_data(submission.project),
        "files": files_data(submission.provenance.files),
        "handed_in": handed_in_data(submission.provenance.handed_in),
        "standards": [standard_data(standard) for standard in report.standards],
        "results": (
            _with_roll(result, subject_lists) for result in counted("rule", report.results)
        ),
        "quantities": (_result(result, _listed(result)) for result in report.quantities),
        "actions": map(_action, report.actions),
        "assumptions": assumptions_data(report.assumptions),
        "defaults": defaults_data(report.defaults),
        "approvals": [decision_data(approval) for approval in report.approvals],
        "waivers": [decision_data(waiver) for waiver in report.waivers],
        "open_points": points_data(report.open_points),
        "settled_points": settled_data(report.settled),
        "conventions": conventions_data(report),
        "lapses": lapses_data(report),
        "scope": scope_data(report),
        "comments": comments_data(comment_statuses(report)),
        "notices": report.notices,
        "recalculations": [section_data(section) for section in report.recalculations],
        "subject_lists": _lists(subject_lists),
        "submission": {name: _part(part) for name, part in inputs_of(report).items()},
    }


def _lists(subject_lists: SubjectLists) -> Iterator[tuple[str, ...]]:
    yield from subject_lists.lists  # which are known only once the results have been written


def _with_roll(result: Result, subject_lists: SubjectLists) -> keys.Result:
    """Where findings are left out, add every subject's verdict in brief, as `120p1f79p`."""
    data = _result(result, findings := _listed(result))
    if len(findings) < sum(data["counts"].values()):
        blocks = zip(subject_lists.of(result), claimed_passes(result), strict=True)
        data["roll"] = [_roll(number, codes, marks) for (number, codes), marks in blocks]
    return data


def _roll(number: int, codes: bytes, claimed: bytes) -> keys.Roll:
    spans = [[run.start(), run.end() - 1] for run in re.finditer(b"\1+", claimed)]
    roll: keys.Roll = {"subject_list": number, "verdicts": _runs(codes)}
    return {**roll, "on_claim": spans} if spans else roll


def _runs(codes: bytes) -> str:
    letters = list(LETTERS.values())
    return "".join(f"{len(run)}{letters[run[0]]}" for run in _RUN.findall(codes))


def _part(part: Columns) -> keys.Part:
    fields: dict[str, keys.Column] = {}
    for name, values in part.values.items():
        column: keys.Column = {"unit": part.units[name]} if name in part.units else {}
        fields[name] = column
        if values.count(values[0]) == len(values):
            column["value"] = values[0]
        else:
            column["values"] = values
        if name in part.not_known:
            column["not_known"] = part.not_known[name]
    return {"rows": part.rows, "fields": fields}


def _listed(result: Result) -> list[Finding]:
    most = None if result.reports_values else keys.MOST_PASSES
    return [
        *result.worst(Verdict.FAIL),
        *result.findings(Verdict.INCOMPLETE),
        *(f for f in result.disputes(settled=True) if f.verdict != Verdict.INCOMPLETE),
        *(f for f in result.worst(Verdict.PASS, most) if not f.dispute),
        *(f for f in result.worst(Verdict.NOT_APPLICABLE, keys.MOST_PASSES) if not f.dispute),
    ]


def _result(result: Result, findings: list[Finding]) -> keys.Result:
    return {
        "standard": result.standard,
        "edition": result.edition,
        "rule": result.rule,
        "title": result.title,
        "clause": result.clause,
        "verdict": result.verdict,
        "advisory": result.advisory,
        "basis": result.basis,
        "accepted": result.accepted,
        "disputed": bool(result.disputes()),
        "left_out": result.left_out is not None,
        "on_claim": sum(marks.count(1) for marks in claimed_passes(result)),
        "readings": result.readings,
        "counts": result.counts,
        "findings": (
            finding_data(finding, explained=index == 0 or finding.verdict == Verdict.FAIL)
            for index, finding in enumerate(findings)
        ),
    }


def finding_data(finding: Finding, *, explained: bool) -> keys.Finding:
    data = present(
        keys.Finding(
            subject=finding.subject,
            verdict=finding.verdict,
            part=finding.part,
            count=finding.count if finding.count > 1 else None,
            utilisation=rounded(finding.utilisation, 12),
            missing=finding.missing,
            problems=finding.problems,
            values={name: value_data(value) for name, value in finding.values.items()},
            waiver=decision_data(finding.waiver) if finding.waiver else None,
            dispute=_dispute(finding),
            on_claim=finding.passes_on_claim or None,
        )
    )
    if explained:
        explanation = explanation_of(trace := finding.trace())
        if finding.verdict == Verdict.FAIL and (misses := rounding_data(trace)):
            data["within_rounding"] = misses
        data["summary"] = finding_summary(finding, explanation)
        return {**data, **arithmetic_data(explanation)}
    return data


def _dispute(finding: Finding) -> keys.Dispute | None:
    if (dispute := finding.dispute) is None:
        return None
    claims = claims_data(dispute.ours)
    data: keys.Dispute = {"summary": dispute_summary(dispute), "claims": claims}
    if others := other_surfaces_data(finding.trace_on_our_values()):
        data["other_surfaces"] = others
    if dispute.approval:
        data["approval"] = decision_data(dispute.approval)
    return {**data, **arithmetic_data(dispute.ours)}


def _action(action: Action) -> keys.Action:
    return {
        "standard": action.standard,
        "edition": action.edition,
        "follow_up": action.follow_up,
        "title": action.title,
        "clause": action.clause,
        "subject": action.subject,
        "readings": action.readings,
        "causes": [{"rule": name, "subject": subject} for name, subject in action.causes],
        "chain": [{"rule": name, "subject": subject} for name, subject in action.chain],
    }
