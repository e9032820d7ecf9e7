"""A finding's whole calculation: its inputs, its working, and each requirement with its verdict.

`calculation.html` and `calculation.typ` draw the data; the terminal reads the same lines as text.
"""

import math
from dataclasses import dataclass

from checker.checking.findings import Finding
from checker.engine.values.display import format_utilisation
from checker.explaining.explanation import Verdict
from checker.explaining.finding_trace import CheckTrace, FindingTrace
from checker.explaining.violations import violations_in
from checker.language.typed import nodes as n
from checker.model.parts.declarations import Decision
from checker.report.other_surfaces import surface_comparisons
from checker.report.typeset import terms as t
from checker.report.typeset.inputs import Cited, inputs_of
from checker.report.typeset.lines import Line
from checker.report.typeset.one_line import claims_of
from checker.report.typeset.remarks import on_other_surfaces, within_rounding
from checker.report.typeset.statements import Writer
from checker.report.typeset.terms import Term, say
from checker.report.typeset.worked_conditions import condition_line
from checker.report.typeset.working import Sheet
from checker.translation import N_, local_date

_DECLARED = {
    True: N_("Declared met: {document}."),
    False: N_("Declared not met: {document}."),
    None: N_("Not declared either way: {document}."),
}
_MARKS = {
    Verdict.PASS: N_("met"),
    Verdict.FAIL: N_("not met"),
    Verdict.INCOMPLETE: N_("open"),
    Verdict.NOT_APPLICABLE: N_("does not apply"),
}


@dataclass
class Calculation:
    inputs: list[Cited]
    parts: list[tuple[Term, list[Line]]]  # a dispute has two, each under its heading


def worked_out(finding: Finding) -> Calculation:
    stated, ours = finding.trace(), finding.trace_on_our_values()
    sheet = _sheet(stated)
    lines = [*sheet.lines.values(), *_decisions(finding, stated)]
    if ours is None:
        return Calculation(inputs_of([(stated, sheet)], finding.missing), [(t.NOTHING, lines)])
    our_sheet = _sheet(ours, only=Verdict.FAIL)
    claims = Line(say("Disputed"), [], details=list(map(t.words, claims_of(ours))))
    claims.details += (t.words(on_other_surfaces(each)) for each in surface_comparisons(ours))
    own = [claims, *our_sheet.lines.values()]
    # Ours leads, so what both sides share stands with it.
    rest = [line for line in lines if line not in own]
    inputs = inputs_of([(ours, our_sheet), (stated, sheet)], finding.missing)
    return Calculation(inputs, [(say("On our figures"), own), (say("On the stated figures"), rest)])


def _sheet(trace: FindingTrace, only: Verdict | None = None) -> Sheet:
    """Each requirement follows the values that it is the first to need."""
    sheet = Sheet(trace.subject, trace.dependencies.digits)
    applying = [each for each in trace.checks if each.verdict != Verdict.NOT_APPLICABLE]
    if not applying:
        for condition in trace.false_conditions:
            line = condition_line(say("Applies only if"), condition, sheet, in_full=True)
            line.mark, line.verdict = str(say("not so")), Verdict.NOT_APPLICABLE.value
            sheet.lines[str(line.sides[0])] = line
        return sheet
    for each in applying:
        if only in (None, each.verdict):
            sheet.lines[each.check] = _requirement(each, trace, sheet)
    for reported in trace.reported.values() if only is None else ():
        sheet.define(reported, reported.formula.type)
    for relief in trace.granted_reliefs:
        line = condition_line(say("Exempt, since"), relief, sheet, in_full=True)
        line.mark, line.verdict = str(say("exempt")), Verdict.PASS.value
        sheet.lines[relief] = line
    return sheet


def _requirement(found: CheckTrace, trace: FindingTrace, sheet: Sheet) -> Line:
    check, writer = found.check, Writer(trace.pack, wordy=True)
    if check.kind == "evidence":
        line = Line(say("To be declared"), [t.prose(check.label)])
        for each in trace.evidence:
            document = each.citation or say("no document is cited")
            line.remarks.append(say(_DECLARED[each.met], document=document))
    elif check.kind == "needs":
        line = Line(say("To be given"), [writer.needed(check.node)])
        if check.node.type.kind != "list" and not isinstance(check.node, n.Aggregate):
            line.sides.append(sheet.equation(found.node, check.node.type, [])[-1])
    else:
        about = t.prose(check.label) or say("Required")
        line = condition_line(about, found.node, sheet, in_full=False)
    if found.condition and not found.condition.truth:
        condition = writer.statement(found.condition.formula)
        line.remarks.append(say("It applies only if {condition}.", condition=condition))
    exempt = found.verdict != Verdict.PASS and any(relief.truth for relief in trace.reliefs)
    if exempt or (found.relief and found.relief.truth):
        line.mark, line.verdict = str(say("not required")), Verdict.NOT_APPLICABLE.value
        return line
    worst = max(violations_in(found), key=lambda each: each.utilisation or math.inf, default=None)
    if worst and (remark := within_rounding(worst)):
        line.remarks.append(t.words(remark))
    mark = say(_MARKS[found.verdict])
    if ratio := format_utilisation(found.utilisation):
        mark = say("{verdict}, {utilisation}", verdict=mark, utilisation=ratio)
    line.mark, line.verdict = str(mark), found.verdict.value
    return line


def _decisions(finding: Finding, trace: FindingTrace) -> list[Line]:
    def line(about: str, decision: Decision) -> Line:
        template = N_("by {who} on {when}: {why}")
        said = say(template, who=decision.who, when=local_date(decision.when), why=decision.why)
        return Line(say(about), [said])

    approvals = [line(N_("Approved"), each) for each in trace.approvals]
    return approvals + ([line(N_("Waived"), finding.waiver)] if finding.waiver else [])
