"""Turns a log with its times across the sheet into one row for each reading."""

import re
from dataclasses import replace

from checker.intake.log import Log, quoted
from checker.intake.raw import Cell, Column, Numeral, RawTable, text_of
from checker.intake.tables.appearance import note_appearance
from checker.intake.tables.dial_units import dial_unit
from checker.intake.tables.finder.account import block
from checker.intake.tables.finder.table import FoundTable
from checker.intake.tables.log_sheets.row_headings import row_headings, rows_by_step
from checker.intake.tables.log_sheets.start_and_end import Ends, with_ends
from checker.intake.values.cells import is_missing
from checker.intake.values.column_points import raise_on_field
from checker.intake.values.unit_names import everyday_unit, find_written_unit
from checker.intake.vocabulary.dial_divisions import division_in
from checker.intake.vocabulary.log_headings import LogHeadings
from checker.model.cell_account import CellBlock, CellUse
from checker.model.origin import Origin
from checker.model.parts.load_test import DIALS
from checker.model.units import LENGTH
from checker.translation import phrase

_MAY_BE_A_UNIT = re.compile(r"[(\[]([^()\[\]]+)[)\]]|\bin (\S+)")
_US_UNITS = re.compile(r"kip|lb|psi|ksi", re.IGNORECASE)


def unfolded(
    table: RawTable, found: FoundTable, ends: Ends, names: LogHeadings, log: Log
) -> tuple[RawTable, list[CellBlock]]:
    """`table` has the other columns of `found`. Return the readings, and what their cells gave."""
    sheet, times, part, source = found.sheet, found.heading.times, table.part, table.source
    headings, blocks = row_headings(found, names)
    read = [
        (index, given, at)
        for index, rows in rows_by_step(table, found, headings).items()
        for at in times
        if (given := [row for row in rows if not is_missing(text_of(sheet.cell(row, at)))])
    ]
    indices = [index for index, _, _ in read]
    places = [sheet.place(rows[0], at) for _, rows, at in read]
    row_of_times = max(set(found.heading.rows) - {found.heading.unit_row or -1})
    heads = [sheet.place(row_of_times, at) for _, _, at in read]
    columns = [
        *(with_ends(column, ends, indices) for column in table.columns),
        Column("time", part.fields["time"], source, [times[r[2]] for r in read], heads.__getitem__),
    ]
    for heading in dict.fromkeys(headings.values()):
        field, own = heading.field, [row for row in headings if headings[row] == heading]
        homes = [(next((r for r in rows if headings[r] == heading), -1), a) for _, rows, a in read]
        cells = [sheet.cell(row, at) if row >= 0 else "" for row, at in homes]
        where = [sheet.place(row if row >= 0 else own[0], at) for row, at in homes]
        unit = heading.unit
        if field in DIALS:
            origin = Origin(source.name, sheet.place(own[0], min(times)))
            unit = dial_unit(unit, cells, origin, log) or _unit_of(cells, found, table, log)
        for column in (each for each in columns if each.field == field):
            # What was read at that time goes before what is written once for the step.
            column.cells = [
                "" if h[0] >= 0 else c for c, h in zip(column.cells, homes, strict=True)
            ]
        columns.append(Column(field, part.fields[field], source, cells, where.__getitem__, unit))
        note_appearance(sheet.grid, own, dict.fromkeys(times, field), part, log)
        blocks.append(block(CellUse.READ, own, times, field=f"readings.{field}"))
    return replace(table, size=len(read), columns=columns, place=places.__getitem__), blocks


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
