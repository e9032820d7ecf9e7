"""Finds one plan for all failures: first for each section alone, and then for the whole wall."""

import math
from collections.abc import Iterable, Sequence

from checker.model.choices import CHOICES
from checker.suggesting.candidate_values import rank
from checker.suggesting.constraints import FieldName
from checker.suggesting.evaluator import Evaluator, Goal
from checker.suggesting.plans import NO_CHANGE, Plan
from checker.suggesting.solver import Solver
from checker.suggesting.trimming import Trimmer


def cheapest_plan(evaluator: Evaluator, goals: Sequence[Goal], shared: list[FieldName]) -> Plan:
    """Return a plan for the goals. Each variable in `shared` is also tried first for all of them.

    One variable that fixes several failures may cost less than the cheapest fix of each.
    """
    best, order = NO_CHANGE, (math.inf, True, math.inf)
    for preferred in [None, *shared]:
        most = order[2] if order[:2] == (0, False) else math.inf
        plan = Solver(evaluator).solve(NO_CHANGE, goals, preferred, most=most)
        if (price := evaluator.price(plan)) <= most:
            left = sum(bool(evaluator.evaluate(plan, goal).failing) for goal in goals)
            if (left, bool(plan.added), price) < order:
                best, order = plan, (left, bool(plan.added), price)
    return Trimmer(evaluator, best, goals).trimmed()


def whole_wall(evaluator: Evaluator, of_sections: Iterable[Plan]) -> Plan:
    """Join the sections' plans, and add what the clauses on the wall as a whole still need."""
    joined = _joined(of_sections)
    if len(evaluator.wall.scopes) == 1:  # its one plan was made for all goals
        return joined
    plan = Solver(evaluator).solve(joined, evaluator.goals)
    if plan.identity == joined.identity and not plan.without_nails.values:
        return plan
    # A change that the sections share, such as to the facing, may make others needless.
    return Trimmer(evaluator, plan, evaluator.goals).trimmed()


def _joined(plans: Iterable[Plan]) -> Plan:
    """Where two plans change one field, such as the facing's thickness, take the stronger value."""
    values, added = dict(NO_CHANGE.values), dict(NO_CHANGE.added)
    for plan in plans:
        added |= plan.added
        for key, value in plan.values.items():
            gain = rank(key.name, value) - rank(key.name, values.setdefault(key, value))
            if gain and gain * CHOICES[key.part][key.field].safer > 0:
                values[key] = value
    return Plan(values, added)
