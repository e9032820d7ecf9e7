"""The wording that every record of a load test shares."""

from checker.checking.findings import Finding
from checker.checking.load_tests import JudgedTest, LoadTestReport, is_failure, is_undecided
from checker.explaining.explanation import Verdict
from checker.language.typed.roles import RoleKind
from checker.model.open_point import OpenPoint
from checker.report.typeset.causes import lacking
from checker.report.typeset.one_line import one_line
from checker.translation import N_, _, joined, local_separator, translated

WORDS = {
    Verdict.PASS: N_("ACCEPTED"),
    Verdict.FAIL: N_("NOT ACCEPTED"),
    Verdict.INCOMPLETE: N_("INCOMPLETE"),
    Verdict.NOT_APPLICABLE: N_("SUPERSEDED"),
}


def verdict_words(judged: JudgedTest) -> str:
    is_waived = any(finding.waiver for finding in judged.findings)
    if is_waived and judged.verdict == Verdict.PASS:
        return _("ACCEPTED, subject to a waiver")
    return _(WORDS[judged.verdict])


def shown_verdict(judged: JudgedTest, is_held: bool) -> tuple[Verdict, str]:
    """While a point on the files is open, a test that meets its criteria is not yet accepted."""
    if is_held and judged.verdict == Verdict.PASS:
        return Verdict.INCOMPLETE, _("INCOMPLETE, though what was read passes")
    return judged.verdict, verdict_words(judged)


def kind_of(judged: JudgedTest) -> str:
    kinds = {
        "pullout": _("pullout test"),
        "group": _("group test"),
        "verification": _("verification test"),
        "proof": _("proof test"),
    }
    return kinds.get(judged.test.kind or "", _("load test"))


def tally(report: LoadTestReport) -> str:
    verdicts = [each.verdict for each in report.tests]
    return local_separator(", ").join(
        f"{verdicts.count(v)} {_(WORDS[v]).lower()}" for v in WORDS if v in verdicts
    )


def reasons(judged: JudgedTest) -> list[str]:
    """Say why a test has its verdict; for one that is accepted, how much it crept."""
    if judged.verdict == Verdict.FAIL:
        return [_cited(finding) for finding in judged.criteria if is_failure(finding)]
    if judged.verdict == Verdict.PASS:
        on_creep = {plot.target for plot in judged.standard.pack.roles(RoleKind.CREEP)}
        return [_cited(finding) for finding in judged.criteria if finding.result.rule in on_creep]
    if judged.is_superseded:
        return [_("It is repeated by {test}.", test=judged.test.repeated_by)]
    if not judged.criteria:
        return [_("No rule of {edition} applies to this test.", edition=judged.standard.pack.name)]
    broken = [finding for finding in judged.procedure + judged.conditions if is_failure(finding)]
    # A broken procedure is the better reason for a criterion that cannot be decided.
    undecided = (f.cause for f in judged.criteria + judged.procedure if is_undecided(f))
    lines = [*map(_cited, broken)] or [lacking(undecided, judged.standard.pack)]
    lines += map(_point_text, judged.holding_points)
    lines += (_cited(finding) for finding in judged.signs if is_failure(finding))
    return list(filter(None, lines))


def answers(judged: JudgedTest) -> list[str]:
    """Answer the three questions, each in a line."""
    if not judged.criteria:
        return []
    criteria = {
        Verdict.PASS: _("Criteria of acceptance: met."),
        Verdict.FAIL: _("Criteria of acceptance: not met."),
        Verdict.INCOMPLETE: _("Criteria of acceptance: not decided."),
    }
    is_told = judged.was_well_run == Verdict.PASS and judged.meets_criteria != Verdict.INCOMPLETE
    if is_told:
        procedure = _("Test and record: good enough to judge the nail.")
    elif judged.meets_criteria == Verdict.FAIL:
        procedure = _("Test and record: not complete, but enough to reject the nail.")
    else:
        procedure = _("Test and record: not good enough to judge the nail.")
    lines = [criteria[judged.meets_criteria], procedure]
    if judged.shows_trouble and judged.verdict != Verdict.FAIL:
        return [*lines, _("Signs of trouble: for the Engineer to judge.")]
    was_looked_for = judged.standard.pack.roles(RoleKind.SIGN) and judged.verdict == Verdict.PASS
    return [*lines, _("Signs of trouble: none found.")] if was_looked_for else lines


def next_steps(judged: JudgedTest) -> list[str]:
    """Say what to repeat, ask or decide."""
    failed = (f for f in judged.procedure + judged.signs if is_failure(f))
    remedies = [finding.result._outcomes.rule.syntax.remedy for finding in failed]
    remedies += (point.remedy for point in judged.holding_points)
    actions = [f"{translated(action.title)} [{action.clause}]" for action in judged.actions]
    if judged.verdict != Verdict.FAIL:
        actions += map(translated, remedies)
    return list(dict.fromkeys(filter(None, actions)))


def remarks(judged: JudgedTest) -> list[str]:
    """Name the departures that change no result."""
    is_broken = any(map(is_failure, judged.procedure))  # then a departure is more than a remark
    departures = [_cited(f) for f in judged.remarks if is_failure(f) and not is_broken]
    harmless = (point for point in judged.points if point not in judged.holding_points)
    return departures + [_point_text(point) for point in harmless]


def _point_text(point: OpenPoint) -> str:
    text = translated(point.text)
    return text[0].upper() + text[1:]


def notes_on(judged: JudgedTest) -> list[str]:
    """Return the lines that stand under a test's reasons: its answers, next steps and remarks."""
    return [
        *filter(None, [joined(" ", answers(judged))]),
        *(_("To do: {step}", step=step) for step in next_steps(judged)),
        *(_("Remark: {remark}", remark=remark) for remark in remarks(judged)),
    ]


def found(finding: Finding) -> str:
    return one_line(finding).with_utilisation + f" [{_('waived')}]" * bool(finding.waiver)


def _cited(finding: Finding) -> str:
    """One of our own checks has no clause, so its title says what it is about."""
    if not finding.result.clause:
        return joined(" ", (finding.result.title, one_line(finding).why))
    return f"{found(finding).removesuffix('.')} [{finding.result.clause}]"


def decided(judged: JudgedTest) -> list[Finding]:
    """Return the clauses that must pass, and those others on the test that could be decided."""
    required = [finding for finding in judged.criteria + judged.procedure if finding.result.clause]
    return required + [f for f in judged.conditions if f.verdict != Verdict.INCOMPLETE]


def not_checked(judged: JudgedTest) -> list[Finding]:
    return [f for f in judged.conditions + judged.remarks if f.verdict == Verdict.INCOMPLETE]
