"""Gathers the remarks on a test's sheet: those labelled so, and any text that speaks of trouble."""

from collections.abc import Iterator
from functools import cache

from checker.intake.formats.grid import column_letters
from checker.intake.raw import text_of
from checker.intake.tables.finder.sheet import Sheet
from checker.intake.tables.log_sheets.header import LabelledValue, field_of, kind_in
from checker.intake.vocabulary.log_remarks import speaks_of_other_trouble, speaks_of_pullout


def remarks_on(
    sheet: Sheet, given: list[LabelledValue], header_rows: list[int]
) -> list[LabelledValue]:
    """Return all as one value, or none. `given` are the values that were read from the sheet."""
    read = {(each.row, at) for each in given if each.is_read for at in each.columns}
    found = [(text_of(each.cell), each.place) for each in given if each.field == "remarks"]
    found += [
        (f"{text} ({column_letters(at)}{row + 1})", sheet.place(row, at))
        for row, at, text in _troubles(sheet)
        if (row, at) not in read and not (row in header_rows[:3] and _is_title(text))
    ]
    text = "; ".join(text for text, _ in found)
    return [LabelledValue("remarks", "", text, "", found[0][1])] if found else []


def _is_title(text: str) -> bool:
    return bool(kind_in(text)) and not any(map(str.isdigit, text))


def _troubles(sheet: Sheet) -> Iterator[tuple[int, int, str]]:
    @cache  # a logger's file repeats its few words
    def is_trouble(text: str) -> bool:
        speaks = speaks_of_pullout(text) or speaks_of_other_trouble(text)
        return speaks and not field_of(text.partition(":")[0])

    for row in sheet.filled_rows:
        for at, cell in enumerate(sheet.rows[row]):
            if at in sheet.columns and isinstance(cell, str) and any(map(str.isalpha, cell)):
                text = text_of(cell)
                if text.endswith((":", "?")):  # a question, whose answer follows
                    answer = next((t for c, t in sheet.texts(row).items() if c > at), "")
                    text += "" if answer.endswith((":", "?")) else f" {answer}"
                if is_trouble(text):
                    yield row, at, text
