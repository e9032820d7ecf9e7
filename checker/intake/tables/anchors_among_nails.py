"""Asks about the rows of our own table of nails that a further column calls anchors."""

from collections.abc import Collection

from checker.intake.log import Log, and_more, quoted
from checker.intake.raw import text_of
from checker.intake.tables.finder.group_headings import kinds_named
from checker.intake.tables.finder.table import FoundTable
from checker.intake.values.column_points import raise_on_field
from checker.model.catalog import parts
from checker.model.origin import Origin
from checker.translation import phrase


def ask_about_anchors(table: FoundTable, read: Collection[int], log: Log) -> None:
    """`read` are the columns that give a field. An anchor's figures are open as any unread ones."""
    for column in (column for column in table.columns if column.at not in read):
        named = {cell for cell in set(column.cells) if kinds_named(text_of(cell)) == {"anchor"}}
        if rows := [row for row, cell in enumerate(column.cells) if cell in named]:
            text = phrase(
                "the row says {cell}, but was read as a nail{more}.",
                cell=quoted(text_of(column.cells[rows[0]])),
                more=and_more(len(rows) - 1),
            )
            words = text, phrase("Move each anchor to the table of anchors.")
            origin = Origin(table.sheet.grid.source.name, column.place(rows[0]))
            lines = [table.sheet.line(table.rows[row]) for row in rows]
            raise_on_field("guessed", parts()["nails"], "id", lines, origin, words, log)
