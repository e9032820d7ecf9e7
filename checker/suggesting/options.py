"""Finds the alternative fixes for one failure."""

from collections.abc import Sequence

from checker.checking.findings import Finding, Result
from checker.suggesting.constraints import FieldName
from checker.suggesting.evaluator import Evaluator, Goal
from checker.suggesting.plans import NO_CHANGE, Plan
from checker.suggesting.solver import Solver
from checker.suggesting.trimming import Trimmer

MOST_OPTIONS = 4


def by_section(
    evaluator: Evaluator, result: Result, findings: Sequence[Finding]
) -> dict[str | None, tuple[list[Goal], list[Finding]]]:
    """Group a rule's goals and failures by section; under None if they are fixed together."""
    of_rule = (goal for goal in evaluator.goals if goal.constraint.rule.id == result.rule)
    goals = [goal for goal in of_rule if goal.constraint.pack.header.name == result.standard]
    failing = [goal for goal in goals if evaluator.evaluate(NO_CHANGE, goal).failing]
    is_per_nail = all(goal.constraint.is_per_nail for goal in failing)
    if is_per_nail or any(goal.section is None for goal in failing) or evaluator.wall.is_built:
        return {None: (goals, list(findings))}
    found: dict[str | None, tuple[list[Goal], list[Finding]]] = {}
    for finding in findings:
        is_nail = finding.table == "nails"
        section = evaluator.wall.nails[finding.subject].section if is_nail else finding.subject
        own = [goal for goal in goals if goal.section == section]
        found.setdefault(section if own else None, (own, []))[1].append(finding)
    return found


def options_for(evaluator: Evaluator, goals: Sequence[Goal]) -> list[tuple[FieldName, Plan]]:
    """Return a plan for each design variable that can meet all the goals, the best first."""
    before = {goal: evaluator.evaluate(NO_CHANGE, goal) for goal in goals}
    failing = [goal for goal in goals if before[goal].failing]
    if not failing or evaluator.wall.is_built:
        return []
    solver, found = Solver(evaluator), {}
    first = max(failing, key=lambda goal: before[goal].worst)
    for solution in solver.solutions(NO_CHANGE, first, every=True):
        if solution.variable in found:
            continue
        plan = solver.solve(solution.plan, goals, solution.variable, force=True)
        if not all(evaluator.evaluate(plan, goal).fixes(before[goal]) for goal in goals):
            continue
        is_combined = len({key.name for key in plan.values}) > 1 and not plan.added
        if not first.constraint.is_per_nail and (is_combined or not first.constraint.is_slow):
            plan = Trimmer(evaluator, plan, goals).trimmed(in_bands=not first.constraint.is_slow)
        found[solution.variable] = (*solution.rank()[:-1], evaluator.price(plan)), plan
    ranked = sorted(found.items(), key=lambda item: item[1][0])
    distinct = {evaluator.completed(plan).identity: (name, plan) for name, (_, plan) in ranked}
    return list(distinct.values())[:MOST_OPTIONS]
