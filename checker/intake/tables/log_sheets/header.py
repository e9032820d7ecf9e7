"""The header block of a test's sheet: labels with their values, in any arrangement."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from checker.intake.raw import Cell, text_of
from checker.intake.tables.finder.account import block
from checker.intake.tables.finder.sheet import Sheet, is_figure
from checker.intake.tables.log_sheets.header_values import field_for
from checker.intake.values.unit_names import NO_UNIT, find_written_unit
from checker.intake.vocabulary.data_files import patterns
from checker.intake.vocabulary.headings import IGNORE, split_unit
from checker.intake.vocabulary.log_labels import fields_of_label
from checker.intake.vocabulary.log_terms import without_comment_mark
from checker.model.cell_account import CellBlock, CellUse

_LINE_TO_FILL = re.compile(r"[_.…\s]*")
_AFTER_A_LABEL = re.compile(r"(?<!\d):|:(?!\d)|=")  # not the colon of a time
_BEFORE_A_LABEL = re.compile(r"(?: ?[;|]|,) (?=[^\W\d][^:=;|,]{0,40}[:=])")
_BOX = re.compile(r"(\[[ _]*[xX✓✔]?[ _]*\]|\([ _]*[xX✓✔]?[ _]*\)|[☐□☑☒■])")
_TICK = re.compile("[xX✓✔☑☒■]")


class LabelledValue(NamedTuple):
    field: str  # empty if the label is not known; IGNORE if the value cannot bear on the result
    label: str
    cell: Cell
    unit: str
    place: str
    row: int = -1  # of the value
    columns: tuple[int, ...] = ()  # of the label, the value and the unit, as far as they differ
    rank: int = 0  # of two labels for one field, the lower rank is read
    label_row: int = -1

    @property
    def is_read(self) -> bool:
        return self.field not in ("", IGNORE)

    def blocks(self) -> list[CellBlock]:
        """Return what became of its cells."""
        at = self.columns[1:2] or self.columns
        if not self.field:
            return [block(CellUse.UNKNOWN_LABEL, [self.row], self.columns, self.label)]
        labels = block(CellUse.HEADING, [self.label_row], set(self.columns) - {*self.columns[1:2]})
        if self.field == IGNORE:
            return [block(CellUse.IGNORED, [self.row], at, self.label), labels]
        name = "project.name" if self.field == "project" else f"tests.{self.field}"
        return [block(CellUse.READ, [self.row], at, self.label, name), labels]


def field_of(label: str) -> str:
    """Return the field of a test that a label most likely names, or nothing."""
    return next((each.field for each in fields_of_label(label) if each.field != IGNORE), "")


def labelled_values(sheet: Sheet, rows: Iterable[int]) -> Iterator[LabelledValue]:
    """Yield each label that has a value: in its own cell, in the next filled one, or below it."""
    left = dict.fromkeys(rows)
    for row in list(left):
        if row + 1 in left and _heads_one_row(sheet, row, row + 2 in left):
            del left[row + 1]
            for at, label in sheet.texts(row).items():
                cell = sheet.cell(row + 1, at)
                yield from _value(sheet, label, cell, "", (row, row + 1), (at,))
        elif row in left:
            yield from _values_in_row(sheet, row)


def _heads_one_row(sheet: Sheet, row: int, has_third_row: bool) -> bool:
    """Whether a row holds only labels, and the next one holds their values."""
    texts, below = sheet.texts(row), sheet.texts(row + 1)
    if len(texts) < 3 or sheet.figures(row) or not below.keys() <= texts.keys():
        return False
    if not sheet.figures(row + 1) and any(map(_is_named, below.values())):
        return False
    is_a_table = has_third_row and bool(sheet.figures(row + 1) & sheet.figures(row + 2))
    labels = [t for t in texts.values() if fields_of_label(t) and not _has_a_number(t)]
    return (
        3 * len(labels) > 2 * len(texts)
        and not is_a_table
        and not _is_named(sheet.first_text(row + 1))
    )


def _has_a_number(text: str) -> bool:
    """The digit of a unit, as in "Area (in2)", is none."""
    name, unit = split_unit(text)
    return any(map(str.isdigit, name + unit[:1]))


def _is_named(text: str) -> bool:
    """Values such as "Proof test" or "Nail 4" are made of the words of labels too."""
    return len(text) > 3 and not kind_in(text) and bool(field_of(text)) and not text[-1].isdigit()


def _values_in_row(sheet: Sheet, row: int) -> Iterator[LabelledValue]:
    filled = list(sheet.texts(row).items())
    while filled:
        at, text = filled.pop(0)
        *earlier, (label, mark, own) = _pairs_in(without_comment_mark(text))
        for name, _, value in earlier:
            yield from _value(sheet, name, value, "", (row, row), (at,))
        if mark == "=" and filled and is_figure(filled[0][1]):  # "DTL = Lb x Qd (kip)" is a label
            label, own = f"{label} [{split_unit(own.rstrip(':'))[1]}]".removesuffix(" []"), ""
        cell: Cell = own
        unit, columns = "", [at]
        if not own and filled and not is_figure(text) and _is_value(filled[0][1], label, mark):
            columns.append(filled.pop(0)[0])
            cell = sheet.cell(row, columns[1])
            if filled and _is_unit(filled[0][1]):
                unit = split_unit(filled[0][1])[1] or filled[0][1]
                columns.append(filled.pop(0)[0])
        yield from _value(sheet, label, cell, unit, (row, row), tuple(columns))


def _pairs_in(text: str) -> list[tuple[str, str, str]]:
    """Split `Bar: #8; DTL = 18 kip` into labels, each with its mark and its value."""
    pairs: list[tuple[str, str, str]] = []
    for piece in _BEFORE_A_LABEL.split(text):
        if pairs and not pairs[-1][1]:  # the comma is within the label, as in "Length, ft:"
            piece = f"{pairs.pop()[0]}, {piece}"
        mark = _AFTER_A_LABEL.search(piece)
        label, value = (piece[: mark.start()], piece[mark.end() :]) if mark else (piece, "")
        if pairs and (field_of(pairs[-1][0]) == "remarks" or not fields_of_label(label)):
            pairs[-1] = (*pairs[-1][:2], f"{pairs[-1][2]}, {piece}")
        else:
            pairs.append((label.strip(), mark[0] if mark else "", value.strip()))
    return pairs


def _value(
    sheet: Sheet, label: str, cell: Cell, unit: str, rows: tuple[int, int], columns: tuple[int, ...]
) -> Iterator[LabelledValue]:
    """`rows` are those of the label and of the value. A line that is left blank has no value."""
    if not _LINE_TO_FILL.fullmatch(text_of(cell)):
        found, place = field_for(label, cell, unit), sheet.place(rows[1], columns[:2][-1])
        yield LabelledValue(
            found.field, label, cell, found.unit, place, rows[1], columns, found.rank, rows[0]
        )


def _is_value(text: str, label: str, mark: str) -> bool:
    """Whether the text after a label is its value, which may well read like a label itself."""
    if text.endswith(":") or not (mark or fields_of_label(label)):
        return False
    return field_of(label) in ("kind", "pulled_out", "soil", "remarks") or not _is_named(text)


def _is_unit(text: str) -> bool:
    name, unit = split_unit(text)
    if unit and name:
        return False  # the next label
    unit = unit or text
    is_short = len(unit) < 10 and not text.endswith(":") and not fields_of_label(text)
    return unit == "bar" or (is_short and unit not in NO_UNIT and bool(find_written_unit(unit)))


def kind_in(text: str) -> str:
    """Return the one kind of test that a title names or ticks, or nothing."""
    found = _kinds_in(_ticked(text))
    found = [kind for kind in found if kind != "pullout"] or found
    return found[0] if len(found) == 1 else ""


def _kinds_in(text: str) -> list[str]:
    return [kind for kind, words in patterns("test_kinds").items() if words.search(text)]


def _ticked(text: str) -> str:
    """Return the ticked choices of `Proof [X] Verification [ ]`; all of a text without boxes."""
    pieces = _BOX.split(text)
    choices, boxes = pieces[::2], pieces[1::2]
    if not boxes:
        return text
    is_first, is_last = bool(_kinds_in(choices[0])), bool(_kinds_in(choices[-1]))
    if is_first == is_last or (is_first and any(map(str.isalpha, choices[-1]))):
        return ""  # a box could belong to the words on either side of it
    pairs = zip(choices if is_first else choices[1:], boxes, strict=False)
    return " ".join(choice.strip() for choice, box in pairs if _TICK.search(box))
