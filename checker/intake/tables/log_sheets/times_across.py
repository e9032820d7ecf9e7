"""Turns a log with its times across the sheet into one row for each reading."""

import re
from dataclasses import replace

from checker.intake.log import Log, quoted
from checker.intake.raw import Cell, Column, Numeral, RawTable, text_of
from checker.intake.tables.appearance import note_appearance
from checker.intake.tables.dial_units import dial_unit
from checker.intake.tables.finder.account import block
from checker.intake.tables.finder.table import FoundTable
from checker.intake.tables.log_sheets.start_and_end import Ends, with_ends
from checker.intake.values.cells import is_missing
from checker.intake.values.column_points import raise_on_field
from checker.intake.values.unit_names import everyday_unit, find_written_unit
from checker.intake.vocabulary.dial_divisions import division_in
from checker.model.cell_account import CellBlock, CellUse
from checker.model.origin import Origin
from checker.model.units import LENGTH
from checker.translation import phrase

_MAY_BE_A_UNIT = re.compile(r"[(\[]([^()\[\]]+)[)\]]|\bin (\S+)")
_US_UNITS = re.compile(r"kip|lb|psi|ksi", re.IGNORECASE)


def unfolded(
    table: RawTable, found: FoundTable, ends: Ends, log: Log
) -> tuple[RawTable, CellBlock]:
    """`table` has the other columns of `found`. Return the readings, and the dial's cells."""
    sheet, times, part, source = found.sheet, found.heading.times, table.part, table.source
    read = [
        (index, row, at)
        for index, row in enumerate(found.rows)
        for at in times
        if not is_missing(text_of(sheet.cell(row, at)))
    ]
    indices = [index for index, _, _ in read]
    places = [sheet.place(row, at) for _, row, at in read]
    dials = [sheet.cell(row, at) for _, row, at in read]
    row_of_times = max(set(found.heading.rows) - {found.heading.unit_row or -1})
    heads = [sheet.place(row_of_times, at) for _, _, at in read]
    unit = _unit_of(dials, found, table, log)
    columns = [
        *(with_ends(column, ends, indices) for column in table.columns),
        Column("time", part.fields["time"], source, [times[r[2]] for r in read], heads.__getitem__),
        Column("movement", part.fields["movement"], source, dials, places.__getitem__, unit),
    ]
    note_appearance(sheet.grid, found.rows, dict.fromkeys(times, "movement"), part, log)
    readings = replace(table, size=len(read), columns=columns, place=places.__getitem__)
    return readings, block(CellUse.READ, found.rows, times, field="readings.movement")


def _unit_of(dials: list[Cell], found: FoundTable, table: RawTable, log: Log) -> str:
    """Return the unit that the heading or the line above it states, or else ask about a guess."""
    sheet, times = found.sheet, found.heading.times
    origin = Origin(table.source.name, sheet.place(found.heading.main_row, min(times)))
    texts = [text for row in found.heading.rows for text in sheet.texts(row).values()]
    texts += [sheet.line(row) for row in found.above[-1:] if not sheet.figures(row)]
    named = [a or b for text in texts for a, b in _MAY_BE_A_UNIT.findall(text)]
    stated = set(filter(_is_unit_of_a_dial, [*named, *texts]))
    if len(stated) == 1:
        return dial_unit(stated.pop(), dials, origin, log)
    if not any(map(_is_bare, dials)):
        return ""
    unit = "in" if any(_US_UNITS.search(column.unit) for column in table.columns) else "mm"
    words = (
        phrase("the dial readings have no unit, and were read in {unit}.", unit=quoted(unit)),
        phrase("State the unit of the dial readings in their heading, as in (mm)."),
    )
    raise_on_field("guessed", table.part, "movement", [*map(text_of, dials)], origin, words, log)
    return unit


def _is_unit_of_a_dial(text: str) -> bool:
    unit = find_written_unit(text) if everyday_unit(text) else None
    return bool(division_in(text) or (unit and unit.dimension == LENGTH and unit.factor < 0.1))


def _is_bare(cell: Cell) -> bool:
    return text_of(cell)[-1:].isdigit() and not (isinstance(cell, Numeral) and cell.unit)
