"""Finds the plans that meet one goal, and a plan that meets many goals, one after another."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from checker.suggesting.constraints import FieldName
from checker.suggesting.evaluator import Evaluator, Goal
from checker.suggesting.line_search import least_step
from checker.suggesting.plans import FieldKey, Plan
from checker.suggesting.variable_steps import VariableSteps, variables_for

_MOST_COMBINED = 5  # design variables, where none is enough alone
_PASSES = 4  # one fix may undo another, or replace a stated result by ours
_TIMES_CHEAPEST, _SMALL_PRICE = 2, 0.2
_ROWS: FieldName = ("nails", "vertical_spacing")


@dataclass(frozen=True)
class Solution:
    plan: Plan
    variable: FieldName
    breaks: bool  # a requirement that needs no recalculation
    weakens: bool
    adds_rows: bool
    price: float

    def rank(self) -> tuple[bool, bool, bool, float]:
        return self.breaks, self.weakens, self.adds_rows, self.price

    def is_far_above(self, other: "Solution") -> bool:
        """Whether it costs so much more than `other` that it is no real alternative."""
        is_dear = self.price > max(_TIMES_CHEAPEST * other.price, _SMALL_PRICE)
        return is_dear and not other.breaks and other.rank() < self.rank()


class Solver:
    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator

    def solutions(
        self, plan: Plan, goal: Goal, preferred: FieldName | None = None, *, every: bool = False
    ) -> list[Solution]:
        """Return each design variable's smallest change that meets the goal, the best first.

        Without `every` it stops at the first good ones: `preferred` is tried first, more rows last.
        """
        if goal.constraint.is_per_nail:
            return sorted(self._per_nail_solutions(plan, goal), key=Solution.rank)
        variables = [v for v in variables_for(self._evaluator, plan, goal) if v.size]
        plain = [v for v in variables if v.name != _ROWS]
        alone = partial(self._one_at_a_time, plan, goal, every=every)
        strategies = (
            alone([v for v in plain if v.name == preferred]),
            alone([v for v in plain if v.name != preferred]),
            self._combined(plan, goal, rows=False),
            alone([v for v in variables if v.name == _ROWS]),
            self._combined(plan, goal, rows=len(plain) < len(variables)),
        )
        found: list[Solution] = []
        # With a search for slips, the last three are too slow to list as alternatives.
        used = strategies[:2] if every and goal.constraint.is_slow else strategies
        for number, strategy in enumerate(used):
            if (every and number in (1, 3)) or all(s.breaks or s.weakens for s in found):
                found += strategy
        return sorted([s for s in found if not s.weakens] or found, key=Solution.rank)

    def _solution(
        self, old: Plan, new: Plan, goal: Goal, variable: FieldName, weakens: bool = False
    ) -> Solution:
        adds_rows = len(new.added) > len(old.added)
        breaks = self._evaluator.breaks(old, new, goal.section)
        price = self._evaluator.price(new, goal.section)
        return Solution(new, variable, breaks, weakens, adds_rows, price)

    def _per_nail_solutions(self, plan: Plan, goal: Goal) -> Iterator[Solution]:
        full_plan = self._evaluator.completed(plan, goal.section)
        failing = self._evaluator.evaluate(plan, goal).failing
        by_fields: dict[tuple[str, ...], dict[FieldKey, object]] = {}
        nails = [x for x in self._evaluator.wall.nails_in(plan, goal.section) if x in failing]
        repairs = {x: self._evaluator.details.repairs(full_plan, x, goal.constraint) for x in nails}
        for fields in {tuple(each): None for found in repairs.values() for each in found}:
            values = by_fields.setdefault(fields, {})
            for nail, found in repairs.items():
                repair = next((r for r in found if tuple(r) == fields), found[0] if found else {})
                values |= {FieldKey("nails", nail, name): value for name, value in repair.items()}
        for fields, values in by_fields.items():
            yield self._solution(plan, plan.changed(values), goal, ("nails", fields[0]))

    def _one_at_a_time(
        self, plan: Plan, goal: Goal, variables: list[VariableSteps], *, every: bool
    ) -> Iterator[Solution]:
        """Full searches for slips are spent only on variables that look good on rough ones."""
        if not goal.constraint.is_slow:
            for variable in variables:
                yield from self._smallest_step(plan, goal, variable)
            return
        guesses = [
            (self._solution(plan, variable.plan(step), goal, variable.name), variable)
            for variable in variables
            if (step := least_step(self._evaluator, plan, goal, variable, rough=True)[0])
        ]
        found: list[Solution] = []
        for guess, variable in sorted(guesses, key=lambda each: each[0].rank()):
            if not any(guess.is_far_above(x) if every else x.rank() <= guess.rank() for x in found):
                found += self._smallest_step(plan, goal, variable)
        yield from (x for x in found if not any(x.is_far_above(y) for y in found))

    def _smallest_step(self, plan: Plan, goal: Goal, variable: VariableSteps) -> list[Solution]:
        start = self._evaluator.evaluate(plan, goal)
        if goal.constraint.recalculated:
            step, _ = least_step(self._evaluator, plan, goal, variable)
            return [self._solution(plan, variable.plan(step), goal, variable.name)] if step else []
        first: list[Solution] = []
        for new in map(variable.plan, range(1, variable.size + 1)):
            if self._evaluator.evaluate(new, goal).fixes(start):
                solution = self._solution(plan, new, goal, variable.name, variable.weakens)
                if not solution.breaks:
                    return [solution]
                first = first or [solution]
        return first

    def _combined(self, start: Plan, goal: Goal, *, rows: bool) -> Iterator[Solution]:
        """Take the step that gains most for its price, until one variable alone meets the goal."""
        plan = start
        for _ in range(_MOST_COMBINED if goal.constraint.recalculated else 0):
            worst = self._evaluator.evaluate(plan, goal).worst
            price = self._evaluator.price(plan, goal.section)
            fixes, gains = [], []
            for variable in variables_for(self._evaluator, plan, goal):
                if not variable.size or (variable.name == _ROWS and not rows):
                    continue
                step, tried = least_step(self._evaluator, plan, goal, variable)
                if step:
                    fixes.append(self._solution(start, variable.plan(step), goal, variable.name))
                for k, found in tried.items():
                    if found.failing and 1.02 * found.worst < worst < math.inf:
                        solution = self._solution(start, variable.plan(k), goal, variable.name)
                        added = max(solution.price - price + 0.05, 0.01)
                        worth = math.log(worst / found.worst) / added
                        gains += [] if solution.breaks else [(worth, solution.plan)]
            if fixes := [s for s in fixes if not s.breaks]:
                yield min(fixes, key=Solution.rank)
            if fixes or not gains:
                return
            plan = max(gains, key=lambda gain: gain[0])[1]

    def solve(
        self,
        plan: Plan,
        goals: Sequence[Goal],
        preferred: FieldName | None = None,
        *,
        force: bool = False,
        most: float = math.inf,
    ) -> Plan:
        """Return `plan` with changes that meet each goal in turn, up to a price of `most`.

        A change that breaks another goal is taken only with `force`.
        """
        unsolved: dict[Goal, frozenset[object]] = {}
        for _ in range(_PASSES):
            earlier = plan
            for goal in goals:
                if not self._evaluator.evaluate(plan, goal).failing:
                    continue
                if most < math.inf and self._evaluator.price(plan) > most:
                    return plan
                now = self._evaluator.wall.for_section(plan, goal.section).identity
                if unsolved.get(goal) == now:
                    continue
                found = [s for s in self.solutions(plan, goal, preferred) if force or not s.breaks]
                if found:
                    plan = found[0].plan
                else:
                    unsolved[goal] = now
            if plan.identity == earlier.identity:
                break
        return plan
