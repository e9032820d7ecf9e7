"""A finding in one line: what is compared, its value, its limit, and why it has its verdict."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from checker.checking.findings import Finding
from checker.engine.values.display import format_utilisation
from checker.engine.values.rows import Subject, label_of
from checker.explaining.comparisons import Comparison
from checker.explaining.explanation import Verdict
from checker.explaining.finding_trace import FindingTrace
from checker.explaining.reasons import Reason, reasons_of
from checker.explaining.violations import Violation, violations_in
from checker.language.typed import nodes as n
from checker.report.typeset import names
from checker.report.typeset import terms as t
from checker.report.typeset.branches import writer_for
from checker.report.typeset.causes import lacking
from checker.report.typeset.conditions import compared_name, row_name, stated, value_and_limit
from checker.report.typeset.lines import distinct
from checker.report.typeset.statements import Writer
from checker.report.typeset.terms import Term, say
from checker.translation import N_, local_date

MOST_REASONS = 3  # that one sentence names


@dataclass(frozen=True)
class OneLine:
    why: str  # one or two whole sentences, which say it all
    what: str = ""  # these three are empty where nothing is compared
    value: str = ""
    limit: str = ""  # such as "at most 1.5 m"
    utilisation: float | None = None

    @property
    def with_utilisation(self) -> str:
        if not (ratio := format_utilisation(self.utilisation or None)):
            return self.why
        return str(say("{finding} (utilisation {ratio})", finding=self.why[:-1], ratio=ratio))


def _sentence(template: str, **values: Term | str | int) -> str:
    return str(t.capitalised(say(template, **values)))


def one_line(finding: Finding) -> OneLine:
    """Of a dispute or a close point, the value and the limit are those on our figures."""
    if ours := finding.trace_on_our_values():
        found, approval = _governing(ours), finding.dispute_approval
        values = {"ours": found.why, "claims": " ".join(claims_of(ours))}
        if approval is None:
            template = N_("Disputed. On our figures: {ours} {claims}")
            return replace(found, why=_sentence(template, **values))
        if finding.verdict != Verdict.INCOMPLETE:
            template = N_("Approved by {who} on {when}, although on our figures: {ours} {claims}")
            who, when = approval.who, local_date(approval.when)
            return replace(found, why=_sentence(template, who=who, when=when, **values))
    if finding.reliance and finding.reliance.is_close and (ours := finding.trace_without_claims()):
        found, template = _governing(ours), N_("Passes as stated. On our figures: {ours} {claims}")
        return replace(
            found, why=_sentence(template, ours=found.why, claims=" ".join(claims_of(ours)))
        )
    if finding.verdict == Verdict.INCOMPLETE:
        return OneLine(lacking([finding.cause], finding.result.pack))
    trace = finding.trace()
    if finding.verdict == Verdict.NOT_APPLICABLE or not trace.checks:
        return OneLine(_not_applicable(trace))
    if finding.verdict == Verdict.PASS and trace.granted_reliefs:
        return OneLine(_relieved(trace))
    return _governing(trace)


def violation_words(violation: Violation, trace: FindingTrace) -> OneLine:
    """Word one missed limit or requirement of a trace. It names `violation.item`, if any."""
    check, node, item, comparison, _actual = violation
    if comparison is None:
        return _requirement(check, Reason(node, True, item), trace, met=False)
    found = _compared(check, Reason(node, True, item), trace.subject, comparison)
    return replace(found, utilisation=comparison.utilisation)


def claims_of(ours: FindingTrace) -> Iterator[str]:
    """Give both figures of each stated value to which we object."""
    found = ours.dependencies
    for claim in found.claims.values():
        what = Writer(ours.pack, wordy=True).value(claim.formula.preferred)
        if claim.definition and claim.definition.node is claim.formula:
            what = names.of_binding(claim.definition.syntax, ours.pack).long
        if claim.row not in ("", label_of(ours.subject)):
            what = say("{what} ({row})", what=what, row=claim.row)
        theirs, own = map(t.shown, claim.shown(ours.pack, found.digits))
        template = N_("{what} is stated as {stated}, against our {ours}.")
        yield _sentence(template, what=what, stated=theirs, ours=own)


def _governing(trace: FindingTrace) -> OneLine:
    traced = trace.governing
    if traced.verdict != Verdict.FAIL:
        met = traced.verdict == Verdict.PASS
        return _requirement(traced.check, Reason(traced.node), trace, met=met)
    worst = max(violations_in(traced), key=lambda each: each.utilisation or 0)
    return replace(violation_words(worst, trace), utilisation=traced.utilisation)


def _requirement(check: n.Check, part: Reason, trace: FindingTrace, *, met: bool) -> OneLine:
    """Word a check, or a part of it, by the comparison that governs; or else as a statement."""
    node, writer = part.node, writer_for(part.node, wordy=True)
    if check.kind == "evidence":
        cited = distinct(*(t.name(each.citation) for each in trace.evidence))
        templates = (N_("Declared not met."), N_("Declared met."))
        if cited:
            templates = (N_("Declared not met: {documents}."), N_("Declared met: {documents}."))
        return OneLine(_sentence(templates[met], documents=t.listed(cited[:6])))
    if check.kind == "needs":
        what, value = writer.needed(check.node), t.shown(node.shown())
        if check.node.type.kind == "list" or isinstance(check.node, n.Aggregate):
            return OneLine(_sentence(N_("Given: the {rows}."), rows=what))
        why = _sentence(N_("{what}: {value}."), what=what, value=value)
        return OneLine(why, str(t.capitalised(what)), str(value))
    label, ratio = t.prose(check.label), node.measured[1]
    reasons = [each for each in reasons_of(*part) if each.compares]
    governing = [each for each in reasons if each.node.measured[1] == ratio]
    if not label:
        governing += reasons
    if governing and (ratio is not None or not label or part.compares):
        found = _compared(check, governing[0], trace.subject, met=met)
        if label and not met and governing[0].node != node:  # it is only one way to meet it
            template = N_("Not met: “{label}”. {finding}")
            found = replace(found, why=_sentence(template, label=label, finding=found.why))
        return replace(found, utilisation=ratio)
    what = label or writer.statement(node.formula)
    why = _sentence(N_("Met: “{what}”.") if met else N_("Not met: “{what}”."), what=what)
    return OneLine(why, str(t.capitalised(what)), str(say(N_("met") if met else N_("not met"))))


def _named(reason: Reason, subject: Subject, label: Term = t.NOTHING) -> Term:
    what, row = label or compared_name(reason.node), row_name(reason.item, subject)
    return say("{what} ({row})", what=what, row=row) if row else what


def _compared(
    check: n.Check,
    reason: Reason,
    subject: Subject,
    comparison: Comparison | None = None,
    *,
    met: bool = False,
) -> OneLine:
    value, limit = value_and_limit(reason, comparison)
    what = _named(reason, subject, t.prose(check.label * (reason.node.formula is check.node)))
    template = N_("{what}: {value}, required {limit}.")
    if met and str(value) == str(limit):
        template = N_("{what}: {value}, as required.")
    why = _sentence(template, what=what, value=value, limit=limit)
    return OneLine(why, str(t.capitalised(what)), str(value), str(limit))


def _not_applicable(trace: FindingTrace) -> str:
    conditions = trace.false_conditions
    if not conditions:
        loop = trace.empty_loop
        rows = Writer(trace.pack, wordy=True).listing(loop.source) if loop else None
        return _sentence(N_("The submission lists no {rows}."), rows=rows) if rows else ""
    match conditions[0].formula:
        case n.Comparison(left=n.Field(part="project", name="stage"), op="==", right=n.Constant()):
            built = conditions[0].children[1].value == "as-built"
            return _sentence(
                N_("Applies only as built.") if built else N_("Applies only to a design.")
            )
    reasons = (_unmet(reason, trace.subject) for each in conditions for reason in reasons_of(each))
    said = t.listed(distinct(*reasons)[:MOST_REASONS], "; ")
    return _sentence(N_("Does not apply: {reasons}."), reasons=said)


def _unmet(reason: Reason, subject: Subject) -> Term:
    """Say why one part of a rule's condition is not met."""
    if not reason.compares or reason.node.truth is None:
        return stated(reason)
    value, limit = value_and_limit(reason)
    template = N_("{what} is {value} (applies only if {limit})")
    if str(limit).endswith(str(value)) and reason.node.formula.operands[0].type.kind != "number":
        template = N_("{what} is {value}")
    return say(template, what=_named(reason, subject), value=value, limit=limit)


def _relieved(trace: FindingTrace) -> str:
    if approvals := trace.approvals:
        who, when = approvals[0].who, local_date(approvals[0].when)
        return _sentence(N_("Approved by {who} on {when}."), who=who, when=when)
    reason = Writer(trace.pack, wordy=True).statement(trace.granted_reliefs[0].formula)
    return _sentence(N_("Exempt, since {reason}."), reason=reason)
