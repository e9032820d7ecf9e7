"""Runs the examples of a pack's rules, and reports those that disagree with their rule."""

import math
from collections.abc import Iterator

from checker.checking.findings import Finding, Result
from checker.checking.followups import fixpoint
from checker.checking.followups.actions import actions_for
from checker.engine.run import Run
from checker.engine.values.display import show
from checker.engine.values.unknown import Value
from checker.errors import Problem
from checker.explaining.explainer import Explainer
from checker.explaining.explanation import Verdict
from checker.language.pack import Pack
from checker.language.typecheck.examples import Expectation
from checker.language.typed.nodes import Rule
from checker.language.typed.types import Type
from checker.model.catalog import part_of_row
from checker.rule_testing.cases import ExampleCase, cases_of, constant

GIVES_TOLERANCE = 1e-3  # relative, so that an expected value needs four digits


def rule_cases(pack: Pack, rule_id: str) -> list[ExampleCase]:
    return [case for example in pack.examples(rule_id) for case in cases_of(example, rule_id, pack)]


def failed_examples(pack: Pack, rule_id: str) -> Iterator[Problem]:
    for case in rule_cases(pack, rule_id):
        if mismatch := mismatch_of(case, pack.rule(rule_id), pack):
            span = case.beyond.span if case.beyond else case.example.span
            where = "just past this limit, " if case.beyond else ""
            yield span.problem(f"{where}{rule_id} of {pack.name} {mismatch}")


def mismatch_of(case: ExampleCase, rule: Rule, pack: Pack, *, in_detail: bool = True) -> str:
    """Return how the rule's result differs from what the case expects; "" if it agrees."""
    run = Run(pack, case.dataset())
    if rule.kind == "follow-up":
        subjects = _acted_on(rule, run)
        outcome, detail = "acts" if subjects else "idle", ""
    else:
        result = Result(rule, Explainer(run))
        findings = list(result.findings(result.verdict))
        outcome, subjects = result.verdict.value, {finding.subject for finding in findings}
        if disputed := [finding for finding in findings if finding.is_disputed]:
            outcome, subjects = "disputed", {finding.subject for finding in disputed}
        detail = _detail(findings[0]) if in_detail and outcome != case.outcome else ""
    if outcome != case.outcome:
        return f"gives {outcome}, not {case.outcome}{detail}"
    if case.beyond:
        return ""
    if case.example.subjects is not None and subjects != set(case.example.subjects):
        return f"gives {outcome} on {', '.join(sorted(subjects))}"
    return next(filter(None, (_wrong_value(e, rule, run) for e in case.example.expected)), "")


def _detail(finding: Finding) -> str:
    if finding.verdict == Verdict.INCOMPLETE:
        return f" ({'; '.join(finding.missing + finding.problems)})"
    governing = finding.explain().governing
    return f" ({governing.substituted})" if governing and governing.substituted else ""


def _acted_on(rule: Rule, run: Run) -> set[str]:
    involved, waiting = {}, [rule]
    while waiting:
        step = waiting.pop()
        involved[step.id] = step
        waiting += step.triggers
    results = [Result(r, Explainer(run)) for r in involved.values() if r.kind == "rule"]
    follow_ups = [r for r in involved.values() if r.kind == "follow-up"]
    actions = actions_for(run, follow_ups, results, fixpoint.derive)
    return {action.subject for action in actions if action.follow_up == rule.id}


def _wrong_value(expected: Expectation, rule: Rule, run: Run) -> str:
    value, kind = _first_value(expected.name, rule, run)
    wanted = constant(expected.value, run.pack)
    if isinstance(value, int | float) and isinstance(wanted, float):
        agrees = math.isclose(value, wanted, rel_tol=GIVES_TOLERANCE)
    else:
        agrees = getattr(value, "label", value) == wanted
    found, stated = (show(each, kind, run.pack, 6).text for each in (value, wanted))
    return "" if agrees else f"gives {expected.name} = {found}, not {stated}"


def _first_value(name: str, rule: Rule, run: Run) -> tuple[Value, Type]:
    """Return a named value for the first subject, or for the first row that it belongs to."""
    for outcomes in run.outcomes(rule).blocks:
        for local in outcomes.block.locals:
            if local.syntax.name == name:
                slots = outcomes.slots(0)
                return (run.evaluator(local.node)(slots) if slots else None), local.type
    named = run.pack.named(name)
    part = part_of_row(named.syntax.owner)
    rows = (run.dataset.rows(part.name) or []) if part else [None]
    return (run.named(named)(rows[0]) if rows else None), named.type
