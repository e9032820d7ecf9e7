"""Says what became of the cells of a table, as blocks for the account of cells."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from itertools import chain, product

from checker.intake.raw import text_of
from checker.intake.tables.finder.account import as_ranges, block
from checker.intake.tables.finder.table import FoundColumn, FoundTable
from checker.intake.tables.finder.true_totals import false_totals
from checker.intake.values.cells import is_an_answer, is_missing
from checker.intake.vocabulary.heading_terms import terms_of
from checker.intake.vocabulary.headings import key, split_unit
from checker.model.catalog import parts
from checker.model.cell_account import CellBlock, CellUse

ColumnUse = tuple[CellUse, str]  # with the field that it was read as, or could be


def table_blocks(
    table: FoundTable,
    uses: Mapping[int, ColumnUse],
    reasons: Mapping[int, str] | None = None,
    others: Collection[int] = (),
) -> list[CellBlock]:
    """Return the uses of a table's cells, given those of its columns and why some are not read.

    `others` are the rows of the sheet that are of another part, as anchors among nails are.
    """
    own = [row for row in table.rows if row not in others]
    sheet, texts, data = table.sheet, table.heading.texts, as_ranges(own)
    blocks = [block(CellUse.FALSE_TOTAL, [row], [at]) for row, at in false_totals(table)]
    blocks += _blocks_of_rows(table)
    blocks += [block(CellUse.OTHER_WORK, sorted(others), sheet.columns)] if others else []
    if table.roles.dials:
        blocks.append(block(CellUse.NO_READING, _blank_form_lines(table, uses), sheet.columns))
    left_out = set(chain(*table.left_out.values())) if sheet.merged else set()
    uses = {**uses, **dict(_second_columns(table, uses))}
    unused = as_ranges(sorted([*own, *table.left_out.get(CellUse.NO_READING, ())]))
    for at in sheet.columns:
        use, field = uses.get(at, (CellUse.UNKNOWN_COLUMN, ""))
        reason = (reasons or {}).get(at, "")
        rows = data if use is CellUse.READ else unused
        blocks.append(CellBlock(use, rows, (at,), texts.get(at, ""), field, reason=reason))
        # A merged cell may begin in a row that is left out, and still give values to others.
        tops = (
            a[0]
            for a, b in sheet.merged
            if a[1] == at and a[0] in left_out and _reaches(table, a[0], b[0])
        )
        if use is CellUse.READ:
            blocks.append(block(use, sorted(tops), [at], texts.get(at, ""), field))
    return _upright(table, blocks)


def unread_table_blocks(table: FoundTable, reason: str) -> list[CellBlock]:
    below = [rows for use, rows in table.left_out.items() if use is not CellUse.STRUCK]
    rows = as_ranges(sorted(chain(table.rows, *below)))
    label = ", ".join(table.heading.texts.values())
    whole = CellBlock(CellUse.UNREAD_TABLE, rows, tuple(table.sheet.columns), label, reason=reason)
    others = (CellUse.TITLE, CellUse.HEADING, CellUse.STRUCK)
    return _upright(table, [*(b for b in _blocks_of_rows(table) if b.use in others), whole])


def _blocks_of_rows(table: FoundTable) -> list[CellBlock]:
    by_use = [(CellUse.TITLE, table.title_rows), (CellUse.HEADING, table.heading.rows)]
    return [
        block(use, rows, table.sheet.columns) for use, rows in (*by_use, *table.left_out.items())
    ]


def _blank_form_lines(table: FoundTable, uses: Mapping[int, ColumnUse]) -> Iterator[int]:
    """Yield the lines of a log that hold only the step, the time and the targets of the form."""
    ignored = {at for at, (use, _) in uses.items() if use is CellUse.IGNORED}
    for row in table.left_out.get(CellUse.NOTE, ()):
        figures = table.sheet.figures(row)
        has_label = min(table.sheet.cells(row)) not in figures  # as a result beside it has
        if figures and figures <= (ignored if has_label else ignored | table.roles.known):
            yield row


def _upright(table: FoundTable, blocks: list[CellBlock]) -> list[CellBlock]:
    if table.sheet.turned:
        return [replace(b, rows=as_ranges(b.columns), columns=(*chain(*b.rows),)) for b in blocks]
    return blocks


def _reaches(table: FoundTable, top: int, bottom: int) -> bool:
    return bisect_left(table.rows, top) < bisect_right(table.rows, bottom)


def _second_columns(
    table: FoundTable, uses: Mapping[int, ColumnUse]
) -> Iterator[tuple[int, ColumnUse]]:
    """Yield the unread columns whose heading goes on from that of a column that is read.

    One with the same values is a copy. One with other answers, such as yes for no, is in doubt
    although it holds no figure.
    """
    by_use: dict[CellUse, list[FoundColumn]] = {}
    for column in (each for each in table.columns if each.letter):
        by_use.setdefault(uses.get(column.at, (CellUse.UNKNOWN_COLUMN,))[0], []).append(column)
    for first, second in product(
        by_use.get(CellUse.READ, ()), by_use.get(CellUse.UNKNOWN_COLUMN, ())
    ):
        name, field = key(split_unit(first.heading)[0]), uses[first.at][1]
        if len(name) < 3 or not key(second.heading).startswith(name):
            continue
        texts, (part, _, own) = list(map(text_of, second.cells)), field.partition(".")
        spec = parts()[part].fields.get(own) if part in parts() else None
        given = {text for text in texts if not is_missing(text)}
        if texts == list(map(text_of, first.cells)):
            if terms_of(second.heading).unit in ("", terms_of(first.heading).unit):
                yield second.at, (CellUse.COPY, field)
        elif spec and given and all(is_an_answer(text, spec) for text in given):
            yield second.at, (CellUse.DOUBTFUL_COLUMN, field)
