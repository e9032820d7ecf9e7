"""Finds the smallest step of a design variable that meets a goal, in few (slow) evaluations."""

import math
from collections.abc import Callable

from checker.suggesting.evaluation import Evaluation
from checker.suggesting.evaluator import Evaluator, Goal
from checker.suggesting.plans import Plan
from checker.suggesting.variable_steps import VariableSteps

_NOTICEABLE = 1.002  # a lesser gain may be the noise of a search
_ROUGH_ERROR = 1.05  # if it errs by more, it has missed the surface that governs
_MOST_UNDECIDED = 3
Tried = dict[int, Evaluation]  # by step


def least_step(
    evaluator: Evaluator, plan: Plan, goal: Goal, variable: VariableSteps, *, rough: bool = False
) -> tuple[int | None, Tried]:
    """Return the first step that meets the goal, or None; and the steps that were evaluated.

    With `rough`, return the first step that may meet it: all before that one are known to fail.
    """
    start = evaluator.evaluate(plan, goal)

    def search(fails: int, first: int, rough: bool) -> tuple[int | None, Tried]:
        def evaluate(step: int) -> Evaluation:
            return evaluator.evaluate(variable.plan(step), goal, rough=rough)

        return _first_pass(evaluate, start, range(fails + 1, variable.size + 1), first)

    guess = math.ceil((min(start.worst, 4) - 1) / (variable.growth or 0.1))
    step, tried = search(0, guess, rough=True)
    if step == 1 and goal.constraint.is_slow and _is_useless(evaluator, plan, goal, variable):
        return None, tried
    if rough or step is None:
        return step, tried
    step, more = search(step - 1, step, rough=False)
    return step, tried | more


def _is_useless(evaluator: Evaluator, plan: Plan, goal: Goal, variable: VariableSteps) -> bool:
    """Whether a narrow miss passes only by the rough search's error, and no step gains a thing."""
    first = evaluator.evaluate(plan, goal, rough=True)
    if first.failing or first.worst * _ROUGH_ERROR < evaluator.evaluate(plan, goal).worst:
        return False
    last = evaluator.evaluate(variable.plan(variable.size), goal, rough=True)
    return not last.undecided and abs(last.worst - first.worst) < _NOTICEABLE - 1


def _first_pass(
    evaluate: Callable[[int], Evaluation], start: Evaluation, steps: range, step: int
) -> tuple[int | None, Tried]:
    """Search `steps`, beginning at `step`. `start` is the evaluation of step 0."""
    tried, fails, last, undecided = {0: start}, steps.start - 1, steps.stop - 1, 0
    passes: int | None = None
    while fails + 1 < (last + 1 if passes is None else passes) and undecided < _MOST_UNDECIDED:
        step = min(max(step, fails + 1), last if passes is None else passes - 1)
        tried[step] = found = evaluate(step)
        earlier = fails if fails in tried else 0
        if found.fixes(start):
            passes = step
        elif not found.failing and passes is None:  # too far, such as out of the known ground
            last, undecided, step = step - 1, undecided + 1, (fails + step) // 2
            continue
        else:
            fails = step
        if passes is None:
            step = (len(tried) < 4 and _crossing(earlier, fails, tried)) or last
        else:
            halve = fails not in tried or (len(tried) > 4 and len(tried) % 2)
            step = (not halve and _crossing(fails, passes, tried)) or (fails + passes) // 2
    del tried[0]
    return passes, tried


def _crossing(a: int, b: int, tried: Tried) -> int | None:
    """Return the step at which 1 / utilisation reaches 1, on the line through steps a and b."""
    first, second = (1 / max(tried[step].worst, 1e-9) for step in (a, b))
    if not first or second < first * _NOTICEABLE:
        return None
    return max(math.ceil(a + (b - a) * (1 - first) / (second - first)), 1)
