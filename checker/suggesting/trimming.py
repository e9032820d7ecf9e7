"""Undoes each change of a plan, or steps of it, as long as the goals are still met."""

from collections.abc import Iterator, Sequence
from typing import Any

from checker.model.choices import CHOICES
from checker.model.tolerance import at_most
from checker.suggesting.candidate_values import rank
from checker.suggesting.evaluator import Evaluator, Goal
from checker.suggesting.plans import FieldKey, Plan
from checker.suggesting.stale_results import weakens

_IN_BANDS = ("length", "bar")  # the grid, the hole and the rest stay alike within a section
_MOST_BANDS = 8  # that are tried from each end of a section


class Trimmer:
    def __init__(self, evaluator: Evaluator, plan: Plan, goals: Sequence[Goal]) -> None:
        self._evaluator, self._goals, self._plan = evaluator, list(goals), plan
        self._untrimmed = plan

    def trimmed(self, *, in_bands: bool = True) -> Plan:
        """Trim each field for whole sections, and then lengths and bars for bands of rows."""
        groups: dict[Any, list[FieldKey]] = {}
        for key in self._plan.values:
            if key.field not in ("depth", "vertical_spacing") and key.field in CHOICES[key.part]:
                groups.setdefault((self._section(key), key.name), []).append(key)
        costliest = sorted(groups.values(), key=self._price, reverse=True)
        for keys in costliest:
            if len(groups) > 1 and self._accept(self._plan.without(keys), keys[0]):
                continue
            while self._step_back(keys):
                pass
        for keys in costliest if in_bands else ():
            if CHOICES[keys[0].part][keys[0].field].aspect in _IN_BANDS:
                self._trim_bands(keys)
        return self._plan

    def _price(self, keys: list[FieldKey]) -> float:
        own = Plan({key: self._plan.values[key] for key in keys}, self._plan.added)
        return self._evaluator.price(own)

    def _section(self, key: FieldKey) -> str | None:
        return self._evaluator.wall.section_of(self._plan, key.row) if key.row else None

    def _bands(self, keys: list[FieldKey]) -> Iterator[list[FieldKey]]:
        """Yield the lower rows, ever fewer of them, and then the upper rows in the same way."""
        by_nail = {key.row: key for key in keys}
        rows = self._evaluator.wall.rows_from_top(self._plan, by_nail) or [[x] for x in by_nail]
        for ordered in (rows, rows[::-1]):
            for first in range(1, len(rows), 1 + len(rows) // (_MOST_BANDS + 2)):
                yield [by_nail[nail] for row in ordered[first:] for nail in row]

    def _trim_bands(self, keys: list[FieldKey]) -> None:
        """Step back on rough searches, and keep the last plan that a full search confirms."""
        start, steps = self._plan, []
        for band in self._bands(keys):
            while self._step_back(band, rough_from=start):
                steps.append(self._plan)
        self._plan = start
        for plan in reversed(steps):
            if self._accept(plan, keys[0]):
                return

    def _step_back(self, keys: list[FieldKey], rough_from: Plan | None = None) -> bool:
        plan, candidates, wall = self._plan, self._evaluator.candidates, self._evaluator.wall
        keys = [key for key in keys if key in plan.values]
        values, undone = {}, []
        for key in keys:
            old, new = (rank(key.name, x) for x in (wall.before(plan, key), plan.values[key]))
            direction = 1 if old > new else -1
            is_ordered = CHOICES[key.part][key.field].safer or not isinstance(plan.values[key], str)
            nearest = candidates.next_values(plan, key, direction)[:1] if is_ordered else []
            if nearest and direction * rank(key.name, nearest[0]) < direction * old - 1e-12:
                values[key] = nearest[0]
            else:
                undone.append(key)
        less = plan.changed(values).without(undone)
        return bool(keys) and self._accept(less, keys[0], rough_from)

    def _accept(self, plan: Plan, key: FieldKey, rough_from: Plan | None = None) -> bool:
        section, price = self._section(key), self._evaluator.price
        # A step back can cost more, as where it makes a fourth length and other rows must grow.
        is_dearer = not at_most(price(plan, section), price(self._plan, section))
        if is_dearer and not weakens(self._evaluator.wall, self._untrimmed, key):
            return False
        for goal in self._goals:
            is_affected = section is None or goal.section in (section, None)
            if is_affected and not self._meets(plan, goal, rough_from):
                self._goals.remove(goal)
                self._goals.insert(0, goal)  # it is likely to stop the next step as well
                return False
        self._plan = plan
        return True

    def _meets(self, plan: Plan, goal: Goal, rough_from: Plan | None) -> bool:
        """With `rough_from`, guess: the rough search is taken to err as it does for that plan."""
        evaluate = self._evaluator.evaluate
        old, new = evaluate(self._untrimmed, goal), evaluate(plan, goal, rough=bool(rough_from))
        if not new.is_no_worse(old):
            return False
        if not rough_from or old.failing:
            return True
        exact, rough = (evaluate(rough_from, goal, rough=x).worst for x in (False, True))
        return exact <= rough or at_most(new.worst * exact, rough)
