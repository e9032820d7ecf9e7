"""A submission indexed for rules: rows, links, and what is absent."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, cached_property
from itertools import count, repeat
from operator import attrgetter, is_not
from typing import NamedTuple

from checker.engine.declarations import Lapse
from checker.engine.log_fields import LogFields
from checker.engine.values.causes import unusable_field
from checker.engine.values.rows import Row, Rows
from checker.engine.values.unknown import Unknown, Value, blame, not_given, unusable
from checker.language.typed.nodes import Checked
from checker.model.catalog import parts, readable_fields
from checker.model.fields import FieldSpec
from checker.model.submission import Submission
from checker.translation import N_, phrase


def missing_field(part: str, name: str, spec: FieldSpec | None = None) -> Unknown:
    """Return the value of a field that is not given. Only a pack's input needs its `spec`."""
    spec = spec or readable_fields(part, ())[name]
    return _not_given(f"{part}.{name}", spec.low, spec.high)


_not_given = cache(not_given)


@cache
def stated_unknown(part: str, name: str, spec: FieldSpec | None = None) -> Unknown:
    """As a problem too, it is named even where a value of the designer's could stand in."""
    problem = frozenset([unusable_field(N_("{field} is stated to be unknown"), part, name)])
    return replace(missing_field(part, name, spec), blank=False, problems=problem)


Recalculated = Callable[[Row, str], Value]  # gives a row's `our_...` field


def not_recalculated(row: Row, name: str) -> Value:
    return unusable(phrase("{name} has not been recalculated", name=name))


Overstated = dict[Checked, tuple[Value, Value]]  # claims that are too favourable: theirs, and ours


class CorrectedRecalculation(NamedTuple):
    """The recalculation without the claims that flatter it, such as a head's capacity."""

    recalculated: Recalculated
    claims: Overstated
    working: Recalculated


class Dataset:
    def __init__(
        self,
        submission: Submission,
        recalculated: Recalculated = not_recalculated,
        corrected_recalculation: Callable[[], CorrectedRecalculation | None] = lambda: None,
        working: Recalculated = not_recalculated,
    ) -> None:
        self.working = working  # gives how an `our_...` field came about, which only reports read
        self.corrected_recalculation = corrected_recalculation  # None if no claim is overstated
        self.submission, self.recalculated = submission, recalculated
        self.lapses: list[Lapse] = []
        self._rows: dict[str, list[Row] | None] = {}
        self._columns: dict[tuple[str, str], list[Value]] = {}
        self._by_id: dict[str, dict[str, Row]] = {}
        self._tables: dict[str, Rows] = {}
        self._children: dict[tuple[str, str], tuple[dict[str, list[Row]], list[Row]]] = {}
        self._child_lists: dict[tuple[str, Row], Rows] = {}

    @cached_property
    def log_fields(self) -> LogFields:
        return LogFields(self.submission)

    def corrected(self) -> "Dataset":
        """Return the same rows for a run on our values, in lists that remember nothing yet."""

        def recalculated(row: Row, name: str) -> Value:
            as_stated = self.recalculated(row, name)
            corrected = self.corrected_recalculation()
            return corrected.recalculated(row, name) if corrected else as_stated

        def working(row: Row, name: str) -> Value:
            return (self.corrected_recalculation() or self).working(row, name)

        twin = Dataset(self.submission, recalculated, working=working)
        twin._rows, twin._columns, twin.lapses = self._rows, self._columns, self.lapses
        return twin

    def rows(self, name: str) -> list[Row] | None:
        """Return the rows of a part, or None if the table counts as not handed in."""
        if name not in self._rows:
            part, given = parts()[name], getattr(self.submission, name)
            models = given if part.is_table else [given]
            absent = models is None or (not models and part.when_empty == "missing")
            rows = map(Row, repeat(part), count(), map(attrgetter("__dict__"), models or ()))
            self._rows[name] = None if absent else list(rows)
        return self._rows[name]

    def column(self, part: str, name: str) -> list[Value]:
        """Return a stated field of every row, or no values at all where no row gives it.

        The values lie together in memory, so a large table is read faster than row by row.
        """
        if (part, name) not in self._columns:
            rows = map(attrgetter("values"), self.rows(part) or ())
            values = list(map(dict.get, rows, repeat(name)))  # a row may lack a pack's input
            is_given = any(map(is_not, values, repeat(None)))
            self._columns[part, name] = values if is_given else []
        return self._columns[part, name]

    def part(self, name: str) -> Row:
        return (self.rows(name) or [])[0]

    def by_id(self, name: str) -> dict[str, Row]:
        if name not in self._by_id:
            self._by_id[name] = {row.label: row for row in self.rows(name) or ()}
        return self._by_id[name]

    def table(self, name: str) -> Rows:
        """Return a whole table. It has a hole if it leaves out, say, a section's nails."""
        if name not in self._tables:
            rows = self.rows(name)
            if rows is None:
                self._tables[name] = Rows([], hole=not_given(name))
            else:
                uncovered = tuple(self._uncovered(name))
                hole = blame([not_given(name)]) if uncovered else None
                self._tables[name] = Rows(rows, hole=hole, uncovered=uncovered)
        return self._tables[name]

    def _uncovered(self, name: str) -> list[Row]:
        uncovered = []
        for link, spec in parts()[name].fields.items():
            if spec.coverage == "expected" and self.rows(spec.target):
                linked, unlinked = self._linked(name, link)
                parents = [] if unlinked else self.rows(spec.target) or []
                uncovered += [parent for parent in parents if parent.label not in linked]
        return uncovered

    def children(self, parent: Row, table: str, link: str) -> Rows:
        """Return the rows of a table that link to this row."""
        key = (table, parent)
        if key not in self._child_lists:
            coverage = parts()[table].fields[link].coverage
            linked, unlinked = self._linked(table, link)
            found = Rows(linked.get(parent.label, []))
            if self.rows(table) is None or (coverage == "expected" and not found.items):
                found.hole = not_given(table)
            if unlinked and coverage != "optional":
                found.doubtful = unlinked
                found.doubt = replace(missing_field(table, link), blank=False)
            self._child_lists[key] = found
        return self._child_lists[key]

    def _linked(self, table: str, link: str) -> tuple[dict[str, list[Row]], list[Row]]:
        if (table, link) not in self._children:
            linked: dict[str, list[Row]] = {}
            unlinked: list[Row] = []
            for row in self.rows(table) or ():
                target = row.values[link]
                (unlinked if target is None else linked.setdefault(target, [])).append(row)
            self._children[table, link] = linked, unlinked
        return self._children[table, link]
