"""The header block of a test's sheet: labels with their values, in any arrangement."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from checker.intake.raw import Cell
from checker.intake.tables.finder.account import block
from checker.intake.tables.finder.sheet import Sheet, is_figure
from checker.intake.tables.newer_fields import why_unreadable
from checker.intake.values.unit_names import NO_UNIT, find_written_unit
from checker.intake.vocabulary.data_files import names, patterns
from checker.intake.vocabulary.headings import IGNORE, Heading, Headings, key, keys, split_unit
from checker.model.catalog import parts
from checker.model.cell_account import CellBlock, CellUse

_LINE_TO_FILL = re.compile(r"[_.…\s]*")
# Their labels may mean other things, as in "Qd (psi)", "Grouted: yes" or "Load cell: LC-7".
_LOOSELY_NAMED = {"pullout_allowable", "grouted_at", "curing_time", "load_cell"}
_LOOSELY_NAMED |= {"gauge_increment", "gauge_range", "dial_count"}


class LabelledValue(NamedTuple):
    field: str  # empty if the label is not known
    label: str
    cell: Cell
    unit: str
    place: str
    blocks: tuple[CellBlock, ...] = ()  # the cells that it was read from
    column: int = 0  # of the label


@cache
def _fields() -> dict[str, str]:
    return {name: field for field, labels in names("test_labels").items() for name in keys(labels)}


def field_of(label: str) -> tuple[str, str]:
    """Return the field of a test that a label names, and its unit. Both may be empty."""
    name, unit = split_unit(label.rstrip(": "))
    if field := _fields().get(key(name)):
        return field, unit
    found = Headings(parts()["tests"]).match(label.rstrip(": "))
    return (found.field, found.unit) if found and found.field != IGNORE else ("", "")


def labelled_values(sheet: Sheet, rows: Iterable[int]) -> Iterator[LabelledValue]:
    """Yield each label that has a value: after its colon, or in the next filled cell."""
    for row in rows:
        filled = list(sheet.texts(row).items())
        while filled:
            at, text = filled.pop(0)
            label, colon, own = text.partition(":")
            field, unit = field_of(label)
            cell: Cell = own.strip()
            columns = [at]
            if not cell and (field or colon) and filled and not _is_label(filled[0][1], field):
                at = filled.pop(0)[0]
                cell = sheet.cell(row, at)
                if filled and _is_unit(filled[0][1]):
                    unit = unit or split_unit(filled[0][1])[1] or filled[0][1]
                    columns.append(filled.pop(0)[0])
            if not (isinstance(cell, str) and _LINE_TO_FILL.fullmatch(cell)):
                field = "" if _means_something_else(field, cell, unit) else field
                blocks = _blocks(field, label, row, at, columns)
                place = sheet.place(row, at)
                yield LabelledValue(field, label, cell, unit, place, blocks, columns[0])


def _means_something_else(field: str, cell: Cell, unit: str) -> bool:
    """Then the value is left unread, which is an open point if it is a figure."""
    if field in _LOOSELY_NAMED:
        return why_unreadable(parts()["tests"], Heading(field, unit), [cell]) is not None
    return field == "remarks" and is_figure(cell)


def _blocks(field: str, label: str, row: int, at: int, labels: list[int]) -> tuple[CellBlock, ...]:
    """`at` is the column of the value, and `labels` are those of its label and unit."""
    if not field:
        return (block(CellUse.UNKNOWN_LABEL, [row], sorted({at, *labels}), label),)
    name = "project.name" if field == "project" else f"tests.{field}"
    return block(CellUse.READ, [row], [at], label, name), block(CellUse.HEADING, [row], labels)


def _is_label(text: str, of_field: str) -> bool:
    """A value may well read like a label, as `No` and `Pullout` do."""
    if text.endswith(":"):
        return True
    return (
        of_field not in ("kind", "pulled_out", "soil", "remarks")
        and len(text) > 3
        and bool(field_of(text)[0])
    )


def _is_unit(text: str) -> bool:
    unit = split_unit(text)[1] or text
    is_short = len(unit) < 10 and not text.endswith(":") and not field_of(text)[0]
    return unit == "bar" or (is_short and unit not in NO_UNIT and bool(find_written_unit(unit)))


def kind_in(text: str) -> str:
    """Return the one kind of test that a title names, or nothing."""
    found = [kind for kind, words in patterns("test_kinds").items() if words.search(text)]
    found = [kind for kind in found if kind != "pullout"] or found
    return found[0] if len(found) == 1 else ""
