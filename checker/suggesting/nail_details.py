"""Fixes the constraints that concern one nail alone, such as the plate that its bar needs."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations, product
from typing import Any

from checker.model.choices import CHOICES
from checker.model.tolerance import below
from checker.suggesting.candidate_values import CandidateValues, rank
from checker.suggesting.constraints import Constraint, FieldName, choices_among
from checker.suggesting.evaluation import ConstraintRunner, Evaluation
from checker.suggesting.plans import NO_CHANGE, NONE_DROPPED, EditableWall, FieldKey, Plan

Repair = dict[str, Any]  # new values of a nail's fields
_MOST_IN_PAIRS = 10  # values of each field, where two must change at once
_ROUNDS = 4  # a larger bar needs a larger sheath, which needs a larger hole, and so on


class NailDetails:
    def __init__(
        self, wall: EditableWall, candidates: CandidateValues, constraints: Sequence[Constraint]
    ) -> None:
        self._wall, self._candidates = wall, candidates
        self._per_nail = [constraint for constraint in constraints if constraint.is_per_nail]
        self._limits = [constraint for constraint in constraints if constraint.judges_one_nail]
        self._read = _nail_fields(self._per_nail)
        decisions = [*(wall.submission.approvals or ()), *(wall.submission.waivers or ())]
        self._named = {name for decision in decisions for name in decision.subjects}
        self._repairs: dict[Any, list[Repair]] = {}
        self._dependent: dict[Any, Repair] = {}
        self._allowed: dict[Any, bool] = {}

    def _cache_key(self, plan: Plan, nail: str, names: Sequence[str]) -> tuple[Any, ...]:
        """Return a key that is equal for nails that get the same answer."""
        values = self._wall.values_of(plan, nail)
        named = nail if nail in self._named else None
        return named, self._wall.is_installed(nail), *map(values.__getitem__, names)

    def _evaluate(self, plan: Plan, nail: str, constraint: Constraint) -> Evaluation:
        changed = self._wall.changed(plan, NONE_DROPPED, nail=nail)
        return ConstraintRunner(changed).evaluate(constraint)

    def _passes(self, plan: Plan, nail: str, constraint: Constraint, repair: Repair) -> bool:
        found = self._evaluate(_repaired(plan, nail, repair), nail, constraint)
        return nail not in found.failing | found.undecided

    def repairs(self, plan: Plan, nail: str, constraint: Constraint) -> list[Repair]:
        """Return the smallest changes that make the nail pass, from the first strategy with any."""
        plan = _of_nail(plan, nail)
        key = constraint, self._cache_key(plan, nail, _nail_fields([constraint]))
        if key not in self._repairs:
            conditions = [name for name in choices_among(constraint.reads) if name[0] == "nails"]
            left_side = choices_among(constraint.left_side)
            strategies = (
                self._one_at_a_time(plan, nail, constraint, left_side, weaker=False),
                self._one_at_a_time(plan, nail, constraint, constraint.choices, weaker=False),
                self._one_at_a_time(plan, nail, constraint, constraint.choices, weaker=True),
                self._in_pairs(plan, nail, constraint),
                self._one_at_a_time(plan, nail, constraint, conditions, weaker=False),
            )
            self._repairs[key] = next(filter(None, map(list, strategies)), [])
        return self._repairs[key]

    def allows(self, plan: Plan, nail: str, change: Repair) -> bool:
        """Whether the nail, with this change and what follows from it, fails nothing anew."""
        old = _of_nail(plan, nail)
        limits = [x for x in self._limits if any(("nails", name) in x.reads for name in change)]
        key = (*change.items(), self._cache_key(old, nail, _nail_fields(limits)))
        if key not in self._allowed:
            new = _repaired(old, nail, change)
            new = _repaired(new, nail, self.dependent_changes(new, nail))
            self._allowed[key] = all(
                self._evaluate(new, nail, x).failing <= self._evaluate(old, nail, x).failing
                for x in limits
            )
        return self._allowed[key]

    def _values(
        self, plan: Plan, key: FieldKey, constraint: Constraint, *, weaker: bool
    ) -> list[Any]:
        choice = CHOICES[key.part][key.field]
        if not self._wall.may_change(plan, key):
            return []
        towards = partial(self._candidates.next_values, plan, key, constraint=constraint)
        if choice.safer:
            return towards(-choice.safer if weaker else choice.safer)
        if weaker != (choice.aspect != "detail"):
            return []
        now = self._wall.value(plan, key)
        both = towards(1) + towards(-1)
        return both if isinstance(now, str) else sorted(both, key=lambda x: abs(x - now))

    def _one_at_a_time(
        self, plan: Plan, nail: str, constraint: Constraint, names: list[FieldName], *, weaker: bool
    ) -> Iterator[Repair]:
        for _, name in names:
            values = self._values(plan, FieldKey("nails", nail, name), constraint, weaker=weaker)
            tried = (self._with_outer_diameter(plan, nail, {name: value}) for value in values)
            if repair := next((x for x in tried if self._passes(plan, nail, constraint, x)), None):
                yield repair

    def _in_pairs(self, plan: Plan, nail: str, constraint: Constraint) -> Iterator[Repair]:
        def values(name: str) -> list[Any]:
            key = FieldKey("nails", nail, name)
            found = (self._values(plan, key, constraint, weaker=each) for each in (False, True))
            return next(filter(None, found), [])[:_MOST_IN_PAIRS]

        for pair in combinations([name for _, name in constraint.choices], 2):
            tried = (dict(zip(pair, each, strict=True)) for each in product(*map(values, pair)))
            if repair := next((x for x in tried if self._passes(plan, nail, constraint, x)), None):
                yield repair
                return

    def _with_outer_diameter(self, plan: Plan, nail: str, repair: Repair) -> Repair:
        """Add a larger outer diameter to a repair that widens a sheath, to keep its thickness."""
        inner, outer = names = "sheath_inner_diameter", "sheath_outer_diameter"
        old_inner, old_outer = (self._wall.of_nail(plan, nail, name) for name in names)
        is_free = self._wall.may_change(plan, FieldKey("nails", nail, outer))
        if inner not in repair or not is_free or below(repair[inner], old_inner):
            return repair
        own = self._wall.of_nail(plan, nail, "sheath_thickness")
        least = repair[inner] + (2 * own if own else old_outer - old_inner)
        return repair | {outer: round(least, 9)} if below(old_outer, least) else repair

    def dependent_changes(self, plan: Plan, nail: str) -> Repair:
        """Return the changes that a nail's other changes call for: its plate, spacers and hole."""
        plan = _of_nail(plan, nail)
        changed = frozenset(key.field for key in plan.values).intersection(self._read)
        key = changed, self._cache_key(plan, nail, self._read)
        if changed and key not in self._dependent:
            self._dependent[key] = self._find_dependent(plan, nail, set(changed))
        return self._dependent.get(key, {})

    def _find_dependent(self, plan: Plan, nail: str, changed: set[str]) -> Repair:
        found: Repair = {}
        for _ in range(_ROUNDS):
            earlier = dict(found)
            for constraint in self._per_nail:
                now = _repaired(plan, nail, found)
                if not any(("nails", name) in constraint.reads for name in (*changed, *found)):
                    continue
                if nail in self._evaluate(now, nail, constraint).failing:
                    repairs = self.repairs(now, nail, constraint)
                    found |= next((r for r in repairs if self._may_follow(now, nail, r)), {})
            if found == earlier:
                break
        return found

    def _may_follow(self, plan: Plan, nail: str, repair: Repair) -> bool:
        def follows(name: str) -> bool:
            choice = CHOICES["nails"][name]
            old, new = self._wall.of_nail(plan, nail, name), repair[name]
            growth = rank(("nails", name), new) - rank(("nails", name), old)
            return choice.aspect in ("detail", "facing", "hole") and choice.safer * growth >= 0

        return all(map(follows, repair))


def _nail_fields(constraints: Sequence[Constraint]) -> list[str]:
    return sorted({name for each in constraints for part, name in each.reads if part == "nails"})


def _of_nail(plan: Plan, nail: str) -> Plan:
    original = {nail: plan.added[nail]} if nail in plan.added else {}
    return _repaired(Plan(NO_CHANGE.values, original), nail, plan.by_row.get(("nails", nail), {}))


def _repaired(plan: Plan, nail: str, repair: Repair) -> Plan:
    return plan.changed({FieldKey("nails", nail, name): value for name, value in repair.items()})
