"""Reads a table that was written for us: a template's sheet, or a file named for one part."""

from collections.abc import Sequence

from checker.intake.formats.examples import NONE, is_example
from checker.intake.formats.grid import Grid
from checker.intake.log import Log, listed
from checker.intake.raw import Broken, Cell, Column, RawTable, text_of
from checker.intake.tables.anchors_among_nails import ask_about_anchors
from checker.intake.tables.appearance import note_hidden
from checker.intake.tables.dial_units import dial_unit
from checker.intake.tables.finder.account import block, record
from checker.intake.tables.finder.find import find_tables
from checker.intake.tables.finder.policies import Strict
from checker.intake.tables.finder.row_notices import check_rows_above, report_rows
from checker.intake.tables.finder.sheet import Sheet
from checker.intake.tables.finder.table import FoundColumn, FoundTable
from checker.intake.tables.finder.table_blocks import ColumnUse, table_blocks
from checker.intake.tables.newer_fields import is_newer_field, why_unreadable
from checker.intake.tables.strict_headings import checked_unit, ignored_columns, read_headings
from checker.intake.values.field_words import field_in_words, table_in_words
from checker.intake.vocabulary.headings import Heading, Headings
from checker.model.catalog import PartSpec
from checker.model.cell_account import CellBlock, CellUse
from checker.model.origin import Origin
from checker.model.parts.load_test import DIALS
from checker.translation import joined, phrase


def read_table(grid: Grid, names: Headings, log: Log) -> RawTable | None:
    """Return the grid's table: None if it has no rows, and of size 0 if it says `none`."""
    part, sheet = names.part, Sheet(grid)
    filled, table = sheet.filled_rows, None
    found = next(iter(find_tables(sheet, Strict(names))), None)
    if found:
        check_rows_above(found, part, found.roles.specs, log)
        below = [row for row in filled[-2:] if row > found.heading.rows[-1]]
        if part.is_table and len(below) == 1 and _says_none(sheet, below[0]):
            read_headings(found, names, log)
            table = RawTable(part, grid.source, 0, [], grid.row_place)
            blocks = [block(CellUse.READ, below, sheet.columns), *table_blocks(found, {})]
        else:
            table, blocks = raw_table(found, names, log)
    elif not filled:
        blocks = []
    elif _says_none(sheet, filled[-1]) and all(len(sheet.cells(row)) == 1 for row in filled):
        table = RawTable(part, grid.source, 0, [], grid.row_place)
        blocks = [
            block(CellUse.READ, filled[-1:], sheet.columns),
            block(CellUse.TITLE, filled[:-1], sheet.columns),
        ]
    else:
        raise grid.refusal(
            phrase("no heading row names a field of {part}", part=table_in_words(part)),
            phrase("Head the columns with names such as {names}.", names=listed([*part.fields], 6)),
            grid.row_place(filled[0]),
        )
    record(grid, blocks, log)
    grid.rows.clear()  # origins keep the grid, but need only its places
    return table


def raw_table(
    found: FoundTable, names: Headings, log: Log
) -> tuple[RawTable | None, list[CellBlock]]:
    """Return a found table with its columns as fields, and what became of its cells."""
    part, sheet, grid, rows = names.part, found.sheet, found.sheet.grid, found.rows
    used = read_headings(found, names, log)
    report_rows(found, part, {at: heading.field for at, heading in used.items()}, log)
    uses: dict[int, ColumnUse] = ignored_columns(found, names)
    if not rows:
        return None, table_blocks(found, uses)
    down, across = (sorted(used), rows) if sheet.turned else (rows, sorted(used))
    note_hidden(grid, down, across, part, log)
    if part.name == "nails":
        ask_about_anchors(found, used, log)
    own = [column for column in found.columns if column.at in used]
    _refuse_leftover_examples(own, used, part)
    columns, mapped = [], {heading.field for heading in names.mapped.values()}
    reasons: dict[int, str] = {}
    for column in own:
        heading, place = used[column.at], sheet.place(found.heading.main_row, column.at)
        field, spec = heading.field, part.fields[heading.field]
        if field in DIALS and part.name == "readings":
            origin = Origin(grid.source.name, place)
            heading = heading._replace(unit=dial_unit(heading.unit, column.cells, origin, log))
        may_be_own = is_newer_field(part, field) and field not in mapped
        if may_be_own:
            reasons[column.at] = _why_not_used(part, heading, column.cells)
            if reasons[column.at] or not any(map(text_of, column.cells)):
                continue
        if (unit := checked_unit(part, heading, grid.source.name, place, log)) is not None:
            columns.append(
                Column(field, spec, grid.source, column.cells, column.place, unit, may_be_own)
            )
            uses[column.at] = CellUse.READ, f"{part.name}.{field}"
    table = RawTable(part, grid.source, len(rows), columns, lambda i: grid.row_place(rows[i]))
    if sheet.turned:
        table.place = [found.place_of(row) for row in rows].__getitem__
    return table, table_blocks(found, uses, reasons)


def _why_not_used(part: PartSpec, heading: Heading, cells: Sequence[Cell]) -> str:
    """Return why a column that is named like a newer field has no values of that field."""
    bad = why_unreadable(part, heading, cells)
    if bad is None:
        return ""
    field = field_in_words(heading.field, part)
    text = phrase("As {field}, it {cause}.", field=field, cause=bad.cause)
    return joined(" ", filter(None, (text, bad.remedy)))


def _says_none(sheet: Sheet, row: int) -> bool:
    return sheet.line(row).casefold() in NONE


def _refuse_leftover_examples(
    columns: list[FoundColumn], used: dict[int, Heading], part: PartSpec
) -> None:
    """Somebody has typed over part of the example row. A remark may well begin with "e.g."."""
    left = [column for column in columns if is_example(column.cells[0])]
    fields = [used[column.at].field for column in left]
    if any(field == "id" or part.fields[field].kind != "text" for field in fields):
        cause = phrase("is left over from the example row")
        remedy = phrase("Type your own value, or clear the cell.")
        for column in left:
            column.cells = [Broken(text_of(column.cells[0]), cause, remedy), *column.cells[1:]]
