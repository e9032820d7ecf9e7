"""Reads the tables of a test's sheet as readings."""

import re
from itertools import combinations

from checker.intake.log import Log
from checker.intake.raw import Cell, Column, RawTable, text_of
from checker.intake.tables.finder.account import block
from checker.intake.tables.finder.row_notices import report_rows
from checker.intake.tables.finder.sheet import Sheet, number_in
from checker.intake.tables.finder.table import FoundTable
from checker.intake.tables.finder.table_blocks import table_blocks, unread_table_blocks
from checker.intake.tables.log_sheets.policy import LOADS, StrictLog
from checker.intake.tables.log_sheets.start_and_end import two_readings_a_row
from checker.intake.tables.log_sheets.times_across import unfolded
from checker.intake.tables.strict_table import raw_table
from checker.intake.values.column_points import raise_on_field
from checker.intake.vocabulary.data_files import pattern
from checker.intake.vocabulary.headings import IGNORE, Heading
from checker.intake.vocabulary.log_headings import LogHeadings
from checker.intake.vocabulary.log_terms import log_terms_of
from checker.model.cell_account import CellBlock, CellUse
from checker.model.origin import Origin
from checker.translation import phrase

_BARE = re.compile(r"\d*[.,]?\d+")
_GREATEST_SHARE = 4  # greater numbers are per cent


def readings_of(
    tables: list[FoundTable], policy: StrictLog, log: Log
) -> tuple[list[tuple[FoundTable, RawTable]], list[CellBlock]]:
    """Return the tables that have readings, and what became of the cells of all.

    If one has a fault, that is an open point and none is read: the rest could look too good.
    """
    read: list[tuple[FoundTable, RawTable]] = []
    blocks: list[CellBlock] = []
    with log.forgiving() as faults:
        for found in reversed(tables):  # a table of steps needs to know the holds below it
            table, own = _table_of(found, policy, [each for _, each in read], log)
            read[:0] = [(found, table)] if table else []
            blocks[:0] = own
    if faults:
        return [], [each for found in tables for each in unread_table_blocks(found, "")]
    return read, blocks


def _table_of(
    found: FoundTable, policy: StrictLog, later: list[RawTable], log: Log
) -> tuple[RawTable | None, list[CellBlock]]:
    part, texts = policy.names.part, found.heading.texts
    if not found.roles.dials:
        return None, unread_table_blocks(found, "")
    if not found.rows:  # a form that was not filled in
        report_rows(found, part, {}, log)
        return None, table_blocks(found, {})
    _repeat_test_names(found)
    _name_the_shares(found, policy.names)
    used, pairs = policy.names.by_column(texts), policy.names.ends(texts)
    ends = {used[pairs[c.at]].field: c for c in found.columns if pairs.get(c.at, -1) in used}
    others = [*policy.names.idle(texts), *(column.at for column in ends.values())]
    mapped = dict.fromkeys(others, Heading(IGNORE)) | policy.names.dials_by_place(texts)
    names = LogHeadings(part, {texts[at]: heading for at, heading in mapped.items()})
    table, blocks = raw_table(found, names, log)
    if table is None:
        return None, blocks
    for field, column in ends.items():
        blocks.append(block(CellUse.READ, found.rows, [column.at], field=f"readings.{field}"))
    if found.heading.times:
        table, across = unfolded(table, found, ends, policy.names, log)
        blocks += across
    elif ends:
        table = two_readings_a_row(table, ends, later)
    if (LOADS - {"pressure"}).isdisjoint(each.field for each in used.values()):
        blocks += _add_step_of_title(table, found)
    return table, blocks


def _name_the_shares(found: FoundTable, headings: LogHeadings) -> None:
    """Under "% of DTL" or "Fraction of DTL", a bare number is the name of a step."""
    used = headings.by_column(found.heading.texts)
    for column in (c for c in found.columns if c.at in used and used[c.at].field == "step"):
        words = log_terms_of(column.heading)
        whole = "DTL" if words.has("dtl") else "Pp" if words.has("pp") else ""
        bare = {c: n for c in column.cells if _BARE.fullmatch(text_of(c)) and (n := number_in(c))}
        if whole and bare:
            sign = " %" if max(bare.values()) > _GREATEST_SHARE else ""
            column.cells = [f"{text_of(c)}{sign} {whole}" if c in bare else c for c in column.cells]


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
    """Tables side by side or on two sheets may be of two nails, if they begin with like loads."""
    for (one, left), (other, right) in combinations(tables, 2):
        is_beside = one.sheet.columns != other.sheet.columns and one.rows[-1] >= other.rows[0]
        is_beside |= one.sheet.grid is not other.sheet.grid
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
