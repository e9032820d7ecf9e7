"""Reads a log that gives values at the start and at the end of each load step, in two columns."""

from dataclasses import replace

from checker.intake.raw import Cell, Column, RawTable, text_of
from checker.intake.tables.finder.sheet import number_in
from checker.intake.tables.finder.table import FoundColumn
from checker.intake.values.cells import is_missing
from checker.model.parts.load_test import DIALS

Ends = dict[str, FoundColumn]  # by field


def repeated(column: Column, indices: list[int]) -> Column:
    """Return a column with a cell for each reading. `indices` are the rows of the readings."""
    places = [column.place(index) for index in indices]
    return replace(column, cells=[column.cells[i] for i in indices], place=places.__getitem__)


def with_ends(column: Column, ends: Ends, indices: list[int]) -> Column:
    """Like `repeated`, but a value at the end goes to the last reading of its row."""
    end = ends.get(column.field)
    if end is None:
        return repeated(column, indices)
    cells: list[Cell] = []
    places = []
    for before, index, after in zip([-1, *indices], indices, [*indices[1:], -1], strict=False):
        is_last = after != index and not is_missing(text_of(end.cells[index]))
        own = end if is_last else column
        cells.append(own.cells[index] if is_last or before != index else "")
        places.append(own.place(index))
    return replace(column, cells=cells, place=places.__getitem__)


def two_readings_a_row(table: RawTable, ends: Ends, later: list[RawTable]) -> RawTable:
    """Return the readings. `later` are the tables below or beside it."""
    has_dials = not ends.keys().isdisjoint(DIALS)
    twice = _rows_with_an_end(table, ends, later) if has_dials else set()
    indices = sorted([*range(table.size), *twice])
    columns = []
    for column in table.columns:
        if has_dials and column.field in ends and column.field in (*DIALS, "time", "clock"):
            end = ends[column.field]
            cells = [cell if row in twice else "" for row, cell in enumerate(end.cells)]
            columns.append(with_ends(column, {column.field: replace(end, cells=cells)}, indices))
        elif has_dials and column.field == "time":  # it says for how long the load was held
            own = repeated(column, indices)
            rows = zip([-1, *indices], indices, own.cells, strict=False)
            own.cells = [cell if before == row else "0" for before, row, cell in rows]
            columns.append(own)
        else:
            columns.append(with_ends(column, ends, indices))
    places = [table.place(index) for index in indices]
    return replace(table, size=len(indices), columns=columns, place=places.__getitem__)


def _rows_with_an_end(table: RawTable, ends: Ends, later: list[RawTable]) -> set[int]:
    """An end adds nothing if a hold's own table has it, or if it repeats the start with no time."""
    in_holds = {_last_dial(hold) for hold in later if _is_one_hold(hold)} - {""}
    dials = [column for column in table.columns if column.field in DIALS and column.field in ends]
    times = [column for column in table.columns if column.field in ("time", "clock")]
    found = set()
    for row in range(table.size):
        shown = [text_of(ends[dial.field].cells[row]) for dial in dials]
        is_timed = any(number_in(column.cells[row]) is not None for column in times)
        repeats = not is_timed and shown == [text_of(dial.cells[row]) for dial in dials]
        if not (all(map(is_missing, shown)) or repeats or shown[0] in in_holds):
            found.add(row)
    return found


def _is_one_hold(table: RawTable) -> bool:
    """Whether its times rise from its first row to its last."""
    times = next((c.cells for c in table.columns if c.field == "time"), ())
    numbers = [number_in(cell) or 0 for cell in times]
    return len(numbers) > 2 and numbers == sorted(set(numbers))


def _last_dial(hold: RawTable) -> str:
    return next((text_of(c.cells[-1]) for c in hold.columns if c.field == "movement"), "")
