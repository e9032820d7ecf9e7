"""A raw table to values, column by column, and then to rows of the model."""

import math
from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, time
from typing import Any

from pydantic import ValidationError

from checker.errors import Problem
from checker.intake import limits
from checker.intake.log import MOST_ALIKE, BadValue, Harmless, Log, and_more, quoted, refusal
from checker.intake.raw import Cell, Column, Midnight, RawTable, Source, text_of
from checker.intake.values.cells import BLANK, NOT_KNOWN, ValueReader
from checker.intake.values.column_points import raise_on_field
from checker.intake.values.conventions import Conventions, Notation
from checker.intake.values.field_words import field_in_words, table_in_words
from checker.intake.values.guesses import raise_guessed_dates, raise_guessed_unit
from checker.intake.values.plausibility import report_unlikely
from checker.model.fields import Part
from checker.model.origin import Origin
from checker.model.whole_day import WholeDay
from checker.translation import deferred, joined, phrase

_WIDE_PARTS = ("nails", "anchors", "tests", "lifts", "sections", "soils")


@dataclass(eq=False)
class Table:
    """The values of one part, in SI units, with the raw table that they were read from."""

    raw: RawTable
    values: dict[str, list[Any]] = field(default_factory=dict)  # by field; None where not given
    unreadable: set[str] = field(default_factory=set)  # fields with a cell that was refused
    not_known: dict[str, set[int]] = field(default_factory=dict)  # the rows that say so, by field

    def where(self, index: int, field: str | None) -> Origin:
        """Return the origin of a value, or failing that of its row."""
        row = Origin(self.raw.file_of(index), self.raw.place(index))
        return self.raw.origin(index, field) or row

    def named(self, field: str, written: str) -> str:
        """Name a value at the start of a message, as in `nail.length '6 m'`."""
        return field_in_words(field, self.raw.part) + f" {quoted(written)}" * bool(written)

    def problem(self, index: int, field: str | None, cause: str, remedy: str) -> Problem:
        origin = self.where(index, field)
        return Problem(cause, remedy, origin.file, origin.place)

    def reject(
        self, rows: Sequence[int], field: str, problem: Problem, kind: Hashable, log: Log
    ) -> None:
        """Report values that cannot stand. In a received file they become unknown, and a point."""
        own = [c for c in self.raw.columns if c.field == field and text_of(c.cells[rows[0]])]
        if not self.raw.received or not own or not all(column.received for column in own):
            log.problem(problem, kind, len(rows))
            return
        for row in rows:
            self.values[field][row] = None
        self.not_known.setdefault(field, set()).update(rows)
        cause = phrase("{text}. It counts as unknown", text=problem.cause + and_more(len(rows) - 1))
        figures = [text_of(column.cells[row]) for column in own for row in rows]
        log.unreadable(replace(problem, cause=cause), [field, *figures])

    def rows(self, log: Log) -> list[Part]:
        validate, specs = self.raw.part.model.model_validate, self.raw.part.fields
        inputs = [name for name in self.values if name in specs and specs[name].is_input]
        names = [name for name in self.values if name not in inputs]
        given = set(self.values)
        rows = []
        columns = [self.values[name] for name in names]
        records = zip(*columns, strict=True) if names else [()] * self.raw.size
        for index, record in enumerate(records):
            try:
                rows.append(validate(dict(zip(names, record, strict=True))))
                # Every row has the same set, and a copy in each would be most of its size.
                object.__setattr__(rows[-1], "__pydantic_fields_set__", given)
                for stated in inputs:  # which their cells' reader has checked
                    vars(rows[-1])[stated] = self.values[stated][index]
            except ValidationError as error:
                for fault in error.errors():
                    name = str(fault["loc"][0]) if fault["loc"] else None
                    raised = fault.get("ctx", {}).get("error")  # by one of the model's validators
                    reason = raised.args[0] if raised else fault["msg"]
                    cause = phrase(
                        "{field} is not valid: {reason}",
                        field=field_in_words(name or self.raw.part.singular),
                        reason=reason,
                    )
                    log.problem(
                        self.problem(index, name, cause, phrase("Correct it.")), (self, name)
                    )
        return rows


def _agree(a: Any, b: Any) -> bool:
    return math.isclose(a, b, rel_tol=1e-3) if type(a) is float else bool(a == b)


class TableReader:
    """Reads the cells of raw tables, and records each problem in the log."""

    def __init__(self, locale: str | None, log: Log) -> None:
        self._locale = locale
        self._log = log
        self._notations: dict[Source, Notation] = {}

    def read(self, raw: RawTable) -> Table:
        if raw.part.name in _WIDE_PARTS and raw.size > limits.MAX_NAILS:
            cause = phrase(
                "there are more than the limit of {most:,} rows of {table}",
                most=limits.MAX_NAILS,
                table=table_in_words(raw.part),
            )
            raise refusal(
                raw.source.name, cause, phrase("Split the wall into several submissions.")
            )
        table = Table(raw)
        for column in raw.columns:
            values = self._column(table, column)
            if (earlier := table.values.get(column.field)) is not None:
                values = self._agreed(table, column, earlier, values)
            table.values[column.field] = values
        defaults = {
            column.field: self._column(table, column)[0]
            for column in (raw.defaults.columns if raw.defaults else ())
        }
        for name in {**table.values, **defaults}:
            default = None if defaults.get(name) is BLANK else defaults.get(name)
            if name in table.values:
                table.values[name] = [default if v is BLANK else v for v in table.values[name]]
            else:
                table.values[name] = [default] * raw.size
        for name, rows in table.not_known.items():
            rows.update(i for i, value in enumerate(table.values[name]) if value is NOT_KNOWN)
            table.values[name] = [None if v is NOT_KNOWN else v for v in table.values[name]]
        self._check_required(table)
        return table

    def _agreed(
        self, table: Table, column: Column, first: list[Any], second: list[Any]
    ) -> list[Any]:
        """Join two columns for one field, such as those of a schedule and of its log."""
        values, apart = [], []
        for index, (a, b) in enumerate(zip(first, second, strict=True)):
            if a is BLANK or b is NOT_KNOWN or (a is None and b is not BLANK):
                a = b
            elif a is not NOT_KNOWN and b is not BLANK and b is not None and not _agree(a, b):
                apart.append(index)
            values.append(a)
        if apart:
            one, other = table.where(apart[0], column.field), column.origin(apart[0])
            cause = phrase(
                "{value} does not agree with {other} at {place}",
                value=table.named(column.field, other.written),
                other=quoted(one.written),
                place=deferred(str, one),
            )
            problem = Problem(
                cause, phrase("Have it corrected, or read only one."), other.file, other.place
            )
            table.values[column.field] = values
            table.reject(apart, column.field, problem, column, self._log)
            for row in table.not_known.get(column.field, set()).intersection(apart):
                values[row] = NOT_KNOWN
        return values

    def _column(self, table: Table, column: Column) -> list[Any]:
        notation = self._notations.setdefault(column.source, Notation(column.source.columns))
        conventions = Conventions(column, notation, self._locale)
        reader = ValueReader(table.raw.part, column, conventions)
        distinct: dict[Cell, Cell] = {}  # each is kept once, and read once
        column.cells = list(map(distinct.setdefault, column.cells, column.cells))
        values: dict[Cell, Any] = dict.fromkeys(distinct)
        bad: dict[Cell, BadValue] = {}
        for cell in values:
            try:
                values[cell] = reader.read(cell)
            except BadValue as error:
                bad[cell] = error.with_traceback(None)
        if bad and column.received and column.field != "count" and not column.spec.required:
            self._note_unreadable(table, column, bad)
            values, bad = values | dict.fromkeys(bad, NOT_KNOWN), {}
        if NOT_KNOWN in values.values():
            table.not_known.setdefault(column.field, set())
            if column.field == "count":  # no rule could tell for how many nails the row stands
                no_count = BadValue(
                    phrase("is not a number"), phrase("Give the count; a blank means 1.")
                )
                bad |= {cell: no_count for cell, value in values.items() if value is NOT_KNOWN}
        if column.spec.kind == "moment":
            values |= self._doubtful_midnights(table, column, values)
        if bad:
            table.unreadable.add(column.field)
            self._report(table, column, bad)
        elif column.spec.kind == "number":
            report_unlikely(table.raw.part, column, values, reader.quantities.read, self._log)
            raise_guessed_unit(table.raw.part, column, values, self._log)
        if conventions.guessed_date_order:
            raise_guessed_dates(table.raw.part, column, self._log)
        return list(map(values.__getitem__, column.cells))

    def _note_unreadable(self, table: Table, column: Column, bad: dict[Cell, BadValue]) -> None:
        """The checker cannot correct a received file. An unknown value passes no clause."""
        rows = [index for index, cell in enumerate(column.cells) if cell in bad]
        error, origin = bad[column.cells[rows[0]]], column.origin(rows[0])
        text = joined(" ", (field_in_words(column.field), quoted(origin.written), error.cause))
        text += and_more(len(rows) - 1)
        text = phrase("{text}. It counts as unknown.", text=text)
        cells = (text_of(column.cells[row]) for row in rows)
        if figures := [cell for cell in cells if any(map(str.isdigit, cell))]:
            words = text, error.remedy
            raise_on_field(
                "unread", table.raw.part, column.field, figures, origin, words, self._log
            )
        else:
            text = joined(" ", (text, error.remedy))
            self._log.notice(origin.file, origin.place, text, Harmless.MISSING)

    def _report(self, table: Table, column: Column, bad: dict[Cell, BadValue]) -> None:
        """Report each cause once, at its first cell. A few cells are reported one by one."""
        rows = [index for index, cell in enumerate(column.cells) if cell in bad]
        causes = [bad[column.cells[index]].cause.partition(":")[0] for index in rows]
        counts, seen = Counter(causes), set()
        for index, cause in zip(rows, causes, strict=True):
            many = counts[cause] > MOST_ALIKE
            if many and cause in seen:
                continue
            seen.add(cause)
            error, origin = bad[column.cells[index]], column.origin(index)
            text = joined(" ", (table.named(column.field, origin.written), error.cause))
            problem = Problem(text, error.remedy, origin.file, origin.place)
            self._log.problem(problem, column, counts[cause] if many else 1)

    def _doubtful_midnights(
        self, table: Table, column: Column, values: dict[Cell, Any]
    ) -> dict[Cell, Any]:
        """Excel gives a bare date the time 00:00. Believe it only among other times of day."""
        given = [cell for cell in column.cells if type(values[cell]) is datetime]
        midnights = [cell for cell in given if values[cell].time() == time()]
        stored = [cell for cell in midnights if isinstance(cell, Midnight)]
        saved_from_dates = len(midnights) == len(given) > 1 and not column.source.typed
        if saved_from_dates or (stored and 2 * len(midnights) > len(given)):
            return {cell: WholeDay.of(values[cell]) for cell in midnights}
        if stored:
            text = phrase(
                "{field} {value} was read as midnight{more}.",
                field=field_in_words(column.field),
                value=quoted(text_of(stored[0])),
                more=and_more(len(stored) - 1),
            )
            words = text, phrase("If its time was left out, add it. If not, type it as text.")
            origin, times = column.origin(column.cells.index(stored[0])), list(map(text_of, stored))
            raise_on_field("guessed", table.raw.part, column.field, times, origin, words, self._log)
        return {}

    def _check_required(self, table: Table) -> None:
        part = table.raw.part
        for name, spec in part.fields.items():
            if not spec.required or name in table.unreadable:
                continue
            values = table.values.get(name, [None] * table.raw.size)
            if count := values.count(None):
                table.unreadable.add(name)
                cause = phrase("{field} is missing", field=table.named(name, ""))
                remedy = phrase(
                    "Every row of {table} needs it. {help}",
                    table=table_in_words(part),
                    help=phrase(spec.help),
                )
                problem = table.problem(values.index(None), name, cause, remedy)
                self._log.problem(problem, (table, name), count)
