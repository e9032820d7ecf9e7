"""Reads one table of a test's sheet as readings."""

from itertools import combinations

from checker.intake.log import Log
from checker.intake.raw import Cell, Column, RawTable, text_of
from checker.intake.tables.finder.account import block
from checker.intake.tables.finder.policies import LOADS, StrictLog
from checker.intake.tables.finder.row_notices import report_rows
from checker.intake.tables.finder.sheet import Sheet
from checker.intake.tables.finder.table import FoundTable
from checker.intake.tables.finder.table_blocks import table_blocks
from checker.intake.tables.log_sheets.times_across import unfolded
from checker.intake.tables.strict_table import raw_table
from checker.intake.values.column_points import raise_on_field
from checker.intake.vocabulary.data_files import names, pattern
from checker.intake.vocabulary.headings import IGNORE, Heading, Headings, key, keys, split_unit
from checker.model.cell_account import CellBlock, CellUse
from checker.model.origin import Origin
from checker.translation import phrase


def readings_of(
    found: FoundTable, policy: StrictLog, log: Log
) -> tuple[RawTable | None, list[CellBlock]]:
    """Return the table's readings, if it has any, and what became of its cells."""
    part = policy.names.part
    if not found.rows:  # a form that was not filled in
        report_rows(found, part, {}, log)
        return None, table_blocks(found, {})
    _repeat_test_names(found)
    table, blocks = raw_table(found, Headings(part, _idle_targets(found, policy.names)), log)
    if table and found.heading.times:
        table, dials = unfolded(table, found, log)
        blocks.append(dials)
    if table and LOADS.isdisjoint(policy.fields_named(found.sheet, found.heading.main_row)):
        blocks += _add_step_of_title(table, found)
    return table, blocks


def _repeat_test_names(found: FoundTable) -> None:
    """A test may be named only in its first row, and that row may have no reading."""
    specs, unread = found.roles.specs, found.left_out.get(CellUse.NO_READING, [])
    for column in found.columns:
        if column.at in specs and specs[column.at].target == "tests":
            cells = dict(zip(found.rows, column.cells, strict=True))
            name: Cell = ""
            for row in sorted([*found.rows, *unread]):
                own = cells.get(row, found.sheet.cell(row, column.at))
                cells[row] = name = own if text_of(own) else name
            column.cells = [cells[row] for row in found.rows]


def _idle_targets(found: FoundTable, headings: Headings) -> dict[str, Heading]:
    """Return the columns of targets and of averages that stand beside the measured values."""
    targets = keys(names("other")["targets"])
    return {
        text: Heading(IGNORE)
        for at, text in found.heading.texts.items()
        if at not in found.roles.known
        and (key(split_unit(text)[0]) in targets or headings.is_target(at, found.heading.texts))
    }


def _add_step_of_title(table: RawTable, found: FoundTable) -> list[CellBlock]:
    """A table without loads may stand under a title such as "Creep test at 1.50 DTL"."""
    sheet, above = found.sheet, found.above
    if sheet.turned:
        sheet = Sheet(sheet.grid)
        above = [row for row in sheet.filled_rows if row < found.sheet.columns.start]
        above = [row for row in above[-1:] if len(sheet.cells(row)) == 1]
    step = pattern("titles", "load_step").search(sheet.line(above[-1])) if above else None
    if not step:
        return []
    cells, places = [step[0]] * table.size, [sheet.grid.row_place(above[-1])] * table.size
    spec = table.part.fields["step"]
    table.columns.append(Column("step", spec, table.source, cells, places.__getitem__))
    return [block(CellUse.GROUP_HEADING, above[-1:], sheet.columns)]


def ask_if_two_tests(tables: list[tuple[FoundTable, RawTable]], log: Log) -> None:
    """Tables side by side that begin with the same loads may be those of two nails."""
    for (one, left), (other, right) in combinations(tables, 2):
        is_beside = one.sheet.columns != other.sheet.columns and one.rows[-1] >= other.rows[0]
        loads = _first_loads(right)
        if is_beside and len(set(loads)) > 1 and loads == _first_loads(left):
            place = other.sheet.place(other.heading.main_row, min(other.heading.texts))
            words = (
                phrase("two tables begin with the same loads, and were read as one test."),
                phrase("If they are two tests, give each a sheet of its own."),
            )
            figures = [text_of(cell) for column in right.columns for cell in column.cells]
            origin = Origin(right.source.name, place)
            raise_on_field("guessed", right.part, "test", figures, origin, words, log)


def _first_loads(table: RawTable) -> list[str]:
    """Return the first two as written; none if the table names its test."""
    columns = {column.field: column for column in reversed(table.columns)}
    own = next((columns[f] for f in ("step", *sorted(LOADS)) if f in columns), None)
    return [text_of(cell) for cell in own.cells[:2]] if own and "test" not in columns else []
