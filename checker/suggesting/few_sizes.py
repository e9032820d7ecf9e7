"""Gives a changed section few sizes, as a designer would: three lengths in order, and one hole.

Nails only grow for this. A section whose lengths, or holes, a plan does not change keeps them.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from checker.model.tolerance import below
from checker.suggesting.nail_details import NailDetails
from checker.suggesting.plans import EditableWall, FieldKey, Plan

MOST_LENGTHS = 3
Sizes = dict[str, float]  # in m, by nail


class FewSizes:
    def __init__(self, wall: EditableWall, details: NailDetails) -> None:
        self._wall, self._details = wall, details

    def with_three_lengths(self, plan: Plan) -> Plan:
        """Lengths fall with the depth. They rise if they did before, or if only that is allowed."""
        for lengths in self._changed_sections(plan, "length"):
            rows = self._wall.rows_from_top(plan, lengths)
            if rows is None:  # without depths there is no order
                choices = [lengths]
            else:
                choices = [_never_falling(lengths, rows[::-1]), _never_falling(lengths, rows)]
                if self._grew_with_depth(plan, rows):
                    choices.reverse()
            plan = self._first_allowed(plan, "length", list(map(_at_most_three, choices)))
        return plan

    def with_one_hole(self, plan: Plan) -> Plan:
        for holes in self._changed_sections(plan, "borehole_diameter"):
            widest = dict.fromkeys(holes, max(holes.values()))
            plan = self._first_allowed(plan, "borehole_diameter", [widest])
        return plan

    def _changed_sections(self, plan: Plan, field: str) -> Iterator[Sizes]:
        """Yield the field's values in each section where the plan changes one of them."""
        wall = self._wall
        keys = (key for key in plan.values if key.name == ("nails", field))
        changed = (key for key in keys if plan.values[key] != wall.before(plan, key))
        for section in dict.fromkeys(wall.section_of(plan, key.row) for key in changed):
            nails = wall.nails_in(plan, section) if section else []
            own = (FieldKey("nails", nail, field) for nail in nails)
            if sizes := {k.row: wall.value(plan, k) for k in own if wall.may_change(plan, k)}:
                yield sizes

    def _grew_with_depth(self, plan: Plan, rows: list[list[str]]) -> bool:
        before = [max(self._wall.original(plan, x).length or 0.0 for x in row) for row in rows]
        return before == sorted(before) and before[0] < before[-1]

    def _first_allowed(self, plan: Plan, field: str, choices: list[Sizes]) -> Plan:
        """Apply the first choice that breaks no limit on a nail, such as its right of way."""
        for sizes in choices:
            keys = {FieldKey("nails", nail, field): size for nail, size in sizes.items()}
            grown = {k: size for k, size in keys.items() if below(self._wall.value(plan, k), size)}
            if all(self._may_grow(plan, key, size) for key, size in grown.items()):
                return plan.changed(grown)
        return plan

    def _may_grow(self, plan: Plan, key: FieldKey, size: float) -> bool:
        was_reduced = below(self._wall.value(plan, key), self._wall.before(plan, key))
        is_undone = was_reduced and not below(size, self._wall.before(plan, key))
        return not is_undone and self._details.allows(plan, key.row, {key.field: size})


def _never_falling(lengths: Sizes, rows: list[list[str]]) -> Sizes:
    """Lengthen each row to the longest nail in it, or in a row before it."""
    found, longest = Sizes(), 0.0
    for row in rows:
        longest = max(longest, *(lengths[nail] for nail in row))
        found |= dict.fromkeys(row, longest)
    return found


def _at_most_three(lengths: Sizes) -> Sizes:
    """Raise one length after another to the next longer one, where that adds least."""
    counts = Counter(lengths.values())
    while len(counts) > MOST_LENGTHS:
        short, long = min(pairwise(sorted(counts)), key=lambda x: counts[x[0]] * (x[1] - x[0]))
        counts[long] += counts.pop(short)
    return {nail: min(x for x in counts if x >= length) for nail, length in lengths.items()}
