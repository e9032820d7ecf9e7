"""Evaluates plans against goals: adds dependent changes, drops stale results, runs the rule."""

from collections import OrderedDict, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from checker.checking.approved_sizes import with_approved_sizes
from checker.language.pack import Pack
from checker.model.choices import RESULT_TABLES
from checker.model.submission import Submission
from checker.model.tolerance import at_most, round_up, same
from checker.suggesting.candidate_values import CandidateValues
from checker.suggesting.constraints import Constraint, constraints_of
from checker.suggesting.evaluation import ConstraintRunner, Evaluation
from checker.suggesting.few_sizes import FewSizes
from checker.suggesting.materials import Materials
from checker.suggesting.nail_details import NailDetails
from checker.suggesting.notation import UnitNotation
from checker.suggesting.plans import (
    NO_CHANGE,
    NONE_DROPPED,
    DroppedResults,
    EditableWall,
    FieldKey,
    Plan,
)
from checker.suggesting.preferences import Preferences
from checker.suggesting.slip_searches import RecordedSearches, RoughSearches, SearchResults
from checker.suggesting.stale_results import joined, stale_results

_MOST_RUNNERS = 8  # that are kept in memory, with their recalculations


class Goal(NamedTuple):
    constraint: Constraint
    section: str | None  # None for the whole wall


class Evaluator:
    def __init__(
        self,
        submission: Submission,
        packs: Sequence[Pack],
        methods: Callable[[], Pack] | None,
        preferences: Preferences,
        notation: UnitNotation | None = None,
    ) -> None:
        """Without `methods`, nothing is recalculated."""
        methods = cache(methods) if methods else None
        self.packs, self.methods, self.preferences = packs, methods, preferences
        self.wall = EditableWall(submission, preferences.keep, notation)
        stage = submission.project.stage
        constraints = [constraint for pack in packs for constraint in constraints_of(pack, stage)]
        self.candidates = CandidateValues(self.wall, constraints)
        self.details = NailDetails(self.wall, self.candidates, constraints)
        self.materials = Materials(self.wall, packs, methods, preferences.prices)
        self.goals = [
            Goal(constraint, section)
            for constraint in sorted(constraints, key=lambda c: (c.is_slow, bool(c.recalculated)))
            for section in (self.wall.scopes if constraint.is_per_section else [None])
        ]
        self.searches: defaultdict[str | None, SearchResults] = defaultdict(dict)  # by section
        self._rough_searches: defaultdict[str | None, SearchResults] = defaultdict(dict)
        self._sizes = FewSizes(self.wall, self.details)
        self._completed: dict[frozenset[Any], Plan] = {}
        self._dropped: dict[Any, DroppedResults] = {}
        self._runners: OrderedDict[Any, ConstraintRunner] = OrderedDict()
        self._evaluations: dict[Any, Evaluation] = {}

    def completed(self, plan: Plan, section: str | None = None) -> Plan:
        """Return a section's part of a plan, with what follows from it and without idle changes."""
        wall, plan = self.wall, self.wall.for_section(plan, section)
        if plan.identity not in self._completed:
            if self.preferences.has_few_sizes:
                full = self._with_details(self._sizes.with_three_lengths(plan))
                one_hole = self._sizes.with_one_hole(full)  # a new bar may have widened some
                full = full if one_hole.values == full.values else self._with_details(one_hole)
            else:
                full = self._with_details(plan)
            unchanged = [k for k, v in full.values.items() if _equal(v, wall.before(full, k))]
            self._completed[plan.identity] = full.without(unchanged)
        return self._completed[plan.identity]

    def _with_details(self, plan: Plan) -> Plan:
        more = dict[FieldKey, Any]()
        for nail in (row for part, row in plan.by_row if part == "nails"):
            found = self.details.dependent_changes(plan, nail) | self._repeated(plan, nail)
            more |= {FieldKey("nails", nail, name): value for name, value in found.items()}
        return plan.changed(more)

    def price(self, plan: Plan, section: str | None = None) -> float:
        return self.materials.price(self.completed(plan, section))

    def _repeated(self, plan: Plan, nail: str) -> dict[str, Any]:
        """Return new values for a nail's fields that repeat a changed one, such as `elevation`."""
        changed, found = plan.by_row["nails", nail], dict[str, Any]()
        old = vars(self.wall.original(plan, nail))
        if old["count"] and not same(growth := self.materials.count_ratio(plan, nail), 1):
            found["count"] = max(int(round_up(old["count"] * growth)), 1)
        if "depth" in changed and old["elevation"] is not None:
            found["elevation"] = round(old["elevation"] + old["depth"] - changed["depth"], 9)
        if "bar_size" in changed and old["bar_diameter"]:
            found["bar_diameter"] = self.materials.of_size(changed["bar_size"], "diameter")
        if nail in plan.added and old["row"]:
            found["row"] = nail
        return found

    def results_to_drop(self, plan: Plan, section: str | None) -> DroppedResults:
        """Return what a completed plan makes stale, less conservative results that are needed."""
        wall = self.wall
        if (plan.identity, section) not in self._dropped:
            if section is None and wall.scopes != [None]:
                each = (self.results_to_drop(wall.for_section(plan, s), s) for s in wall.scopes)
                found = joined(*each)
            else:
                found, conservative, _ = stale_results(wall, plan, section)
                if conservative != NONE_DROPPED and self._can_do_without(conservative, section):
                    found = joined(found, conservative)
            self._dropped[plan.identity, section] = found
        return self._dropped[plan.identity, section]

    def _can_do_without(self, results: DroppedResults, section: str | None) -> bool:
        return all(
            self._run(NO_CHANGE, results, goal).undecided
            <= self._run(NO_CHANGE, NONE_DROPPED, goal).undecided
            for goal in self.goals_in(section)
        )

    def can_recalculate(self, goal: Goal) -> bool:
        """Whether the goal is decided without the designer's factors and verifications."""
        tables = ((part, getattr(self.wall.submission, part) or ()) for part in RESULT_TABLES)
        rows = frozenset((part, at) for part, table in tables for at in range(len(table)))
        return not self._run(NO_CHANGE, DroppedResults(removed=rows), goal).undecided

    def goals_in(self, section: str | None) -> list[Goal]:
        return [g for g in self.goals if section is None or g.section in (section, None)]

    def goals_of(self, section: str | None) -> list[Goal]:
        """Return a section's own goals; in a wall of one section, all goals."""
        return [g for g in self.goals if g.section == section or len(self.wall.scopes) == 1]

    def _run(
        self, plan: Plan, dropped: DroppedResults, goal: Goal, *, rough: bool = False
    ) -> Evaluation:
        key = plan.identity, dropped, goal.section, rough
        if (key, goal) not in self._evaluations:
            if key not in self._runners:
                changed = self.wall.changed(plan, dropped, goal.section)
                changed = with_approved_sizes(changed, self.packs)
                full, guesses = self.searches[goal.section], self._rough_searches[goal.section]
                searches = RoughSearches(guesses, full) if rough else RecordedSearches(full)
                self._runners[key] = ConstraintRunner(changed, self.methods, searches)
                if len(self._runners) > _MOST_RUNNERS:
                    self._runners.popitem(last=False)
            self._evaluations[key, goal] = self._runners[key].evaluate(goal.constraint)
        return self._evaluations[key, goal]

    def evaluate(self, plan: Plan, goal: Goal, *, rough: bool = False) -> Evaluation:
        """Judge a plan. A rough search for slips comes first, and is enough to show a failure.

        With `rough`, a pass on that search is returned too, although a full one may fail.
        """
        plan = plan if goal.constraint.depends_on_nails else plan.without_nails
        plan = self.completed(plan, goal.section)
        if goal.constraint.is_slow and goal.section and self.methods and (plan.values or rough):
            found = self._judged(plan, goal, rough=True)
            if found.failing or (rough and not found.undecided):
                return found
        return self._judged(plan, goal, rough=False)

    def search_fully(self, plan: Plan, section: str | None) -> None:
        """Run the searches of a section that a check of the plan will ask for."""
        for goal in self.goals_of(section):
            if goal.constraint.is_slow:
                self._judged(self.completed(plan, goal.section), goal, rough=False)

    def _judged(self, full_plan: Plan, goal: Goal, *, rough: bool) -> Evaluation:
        dropped = self.results_to_drop(full_plan, goal.section)
        found = self._run(full_plan, dropped, goal, rough=rough)
        if dropped == NONE_DROPPED or not goal.constraint.choices:
            return found
        stated = self._run(NO_CHANGE, NONE_DROPPED, goal)
        if not stated.failing:
            return found
        return _scaled(found, stated, self._run(NO_CHANGE, dropped, goal))

    def breaks(self, old: Plan, new: Plan, section: str | None) -> bool:
        """Whether `new` fails somewhere that `old` does not. Recalculated goals are not tried."""
        fresh = new.added.keys() - old.added.keys()
        return any(
            after - before - (fresh if before else set())
            for goal in self.goals_in(section)
            if not (goal.constraint.recalculated and self.methods)
            if (after := self.evaluate(new, goal).failing)
            for before in [self.evaluate(old, goal).failing]
        )


def _scaled(found: Evaluation, stated: Evaluation, ours: Evaluation) -> Evaluation:
    """Return `found`, scaled to the designer's result where theirs fails and ours passes.

    Otherwise any change that drops their result would be a fix. `stated` and `ours` are both of the
    unchanged wall, with their result and without it.
    """
    for label in stated.failing - ours.failing - ours.undecided:
        utilisations = [each.utilisations.get(label) for each in (found, stated, ours)]
        now, theirs, before = utilisations
        if label in found.undecided:
            continue
        found = replace(found, utilisations=dict(found.utilisations), is_scaled=True)
        if now and theirs and before:
            found.utilisations[label] = now * theirs / before
        if not all(utilisations) or not at_most(found.utilisations[label], 1):
            found.failing = found.failing | {label}
    return found


def _equal(a: Any, b: Any) -> bool:
    return same(a, b) if isinstance(a, float) and isinstance(b, float) else bool(a == b)
