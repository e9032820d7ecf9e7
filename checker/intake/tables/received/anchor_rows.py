"""Tells the anchors of a received schedule from its nails, row by row.

The mapping's `words` decide first, then a cell or a band that names the kind, and then the figures
that only an anchor has. A row about which these disagree, or say too little, is asked about.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from checker.intake.raw import Cell, text_of
from checker.intake.tables.finder.group_headings import KIND_GROUPS, kinds_named
from checker.intake.tables.finder.table import FoundColumn, FoundTable
from checker.intake.tables.received.column_samples import number_in
from checker.intake.tables.received.label_columns import TITLES
from checker.intake.tables.received.titles import title_of
from checker.intake.tables.sample_values import values_as
from checker.intake.values.cells import is_missing
from checker.intake.values.designations import strands_named
from checker.intake.vocabulary.field_matches import match_heading
from checker.intake.vocabulary.heading_terms import terms_of
from checker.model.catalog import parts

NAILS, ANCHORS = "nails", "anchors"
_PARTS = {"nail": NAILS, "anchor": ANCHORS, "other_work": "other work"}
_LETTERS = {"n": NAILS, "a": ANCHORS}
# In SI. A nail may have a short sleeve or a seating load, so less than this is only a doubt.
_LEAST_OF_AN_ANCHOR = {"free_length": 3.0, "lock_off_load": 100e3, "strands": 1.0}
_MOST_TYPES = 20
_SURE, _DOUBTFUL = 2, 1


@dataclass
class RowKinds:
    parts: list[str]  # of each row; all are empty if the table shows no anchors or other work
    doubtful: list[int] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)  # by which `words` can name each row

    def rows_of(self, part: str) -> list[int]:
        return [row for row, own in enumerate(self.parts) if own in (part, "")]


def row_kinds(table: FoundTable, words: Mapping[str, str] | None = None) -> RowKinds:
    kinds = [column for column in table.columns if _may_name_kinds(column)]
    typed = [column for column in kinds if is_kind_column(column)]
    figures = [(name, column) for column in table.columns if (name := anchor_field_of(column))]
    size = len(table.rows)
    said = _said(size, kinds)
    signs = [0] * size
    for name, column in figures:
        signs = list(map(max, signs, _signs(name, column)))
    labels = [""] * size
    for column in [column for column in (*typed, *table.columns) if column.letter][:2]:
        labels = [label or text_of(cell) for label, cell in zip(labels, column.cells, strict=True)]
    chosen = [_chosen(label, words or {}) for label in labels]
    heading, title = _named_by_table(table, typed)
    if not any(signs) and {*said, *chosen} <= {"", NAILS}:
        is_mixed = ANCHORS in (heading or title) and NAILS in heading | title and not figures
        unsure = [row for row in range(size) if is_mixed and not (said[row] or chosen[row])]
        return RowKinds([NAILS * any(chosen)] * size, unsure, labels)
    usual = ANCHORS if (heading or title) == {ANCHORS} and NAILS not in said else NAILS
    found = RowKinds([], [], labels)
    has_signs, all_have_signs = any(signs), all(signs)
    first_said = next((row for row, word in enumerate(said) if word), size)
    for row, (own, word, sign) in enumerate(zip(chosen, said, signs, strict=True)):
        part = own or word or (ANCHORS if sign == _SURE else usual)
        if word:
            is_sure = bool(sign or not has_signs) if word == ANCHORS else not sign
        elif sign:
            is_called_nail = heading == {NAILS} or (title == {NAILS} and all_have_signs)
            is_sure = usual == ANCHORS or (sign == _SURE and not is_called_nail)
        else:  # blank figures mean a nail, unless the row lacks a kind that the others have
            above_bands = bool(typed) and not typed[-1].letter and row < first_said
            by_figures = bool(figures) and not any(column.letter for column in typed)
            is_sure = heading == {usual} or (usual == NAILS and (by_figures or above_bands))
        found.parts.append(part)
        found.doubtful += [row] * (not own and not is_sure)
    return found


def own_rows(table: FoundTable, rows: Sequence[int]) -> FoundTable:
    """Return the table with only these of its rows, in which to judge what its columns are."""
    if len(rows) == len(table.rows):
        return table
    columns = [replace(c, cells=[c.cells[row] for row in rows]) for c in table.columns]
    return replace(table, rows=[table.rows[row] for row in rows], columns=columns)


def is_kind_column(column: FoundColumn) -> bool:
    """Whether it says what each row is, as a column "Type" does, and names none of them."""
    if not column.letter:
        return _may_name_kinds(column) and any(_kind_in(text_of(x)) for x in set(column.cells))
    cells = set(column.cells)
    if len(cells) > _MOST_TYPES or any(char.isdigit() for cell in cells for char in text_of(cell)):
        return False
    return _has_letters(column) or any(_kind_in(text_of(cell)) for cell in cells)


def anchor_field_of(column: FoundColumn) -> str:
    """Return the field of a column whose figures only an anchor has; else an empty text."""
    if not column.letter:
        return ""
    words, name = terms_of(column.heading), match_heading(parts()[ANCHORS], column.heading).field
    if name in _LEAST_OF_AN_ANCHOR and words.has("free", "lock_off", "strand"):
        return name
    if words.has("lock_off") and not words.has("date", "time"):
        return "lock_off_load"
    is_tendon = words.has("bar", "strand", "steel", "type", "description")
    return "tendon" if is_tendon and any(map(_names_strands, set(column.cells))) else ""


def _names_strands(cell: Cell) -> bool:
    text = text_of(cell)
    return bool(strands_named(text)) or terms_of(text).has("strand")


def _signs(name: str, column: FoundColumn) -> list[int]:
    """Return how surely each cell is an anchor's."""
    if name == "tendon":
        return [_SURE * _names_strands(cell) for cell in column.cells]
    cells, signs = list(dict.fromkeys(column.cells)), dict[Cell, int]()
    unit = terms_of(column.heading).unit or parts()[ANCHORS].fields[name].unit
    for cell, value in zip(cells, values_as(parts()[ANCHORS], name, cells, unit), strict=True):
        if is_blank(cell):
            signs[cell] = 0
        elif isinstance(value, int | float):
            signs[cell] = _SURE if value >= _LEAST_OF_AN_ANCHOR[name] else _DOUBTFUL
        else:
            signs[cell] = _SURE if _names_strands(cell) else _DOUBTFUL
    return [signs[cell] for cell in column.cells]


def is_blank(cell: Cell) -> bool:
    """Whether a cell says that there is none: it is empty, a dash or zero, but not "?"."""
    text = text_of(cell)
    return (is_missing(text) and text != "?") or number_in(cell) == 0


def _may_name_kinds(column: FoundColumn) -> bool:
    return bool(column.letter) or column.heading in (KIND_GROUPS, TITLES)


def _has_letters(column: FoundColumn) -> bool:
    """Whether it is a column of types that holds both A and N."""
    is_type = terms_of(column.heading).has("type")
    return is_type and {text_of(cell).casefold() for cell in column.cells} >= set(_LETTERS)


def _kind_in(text: str) -> str:
    kinds = kinds_named(text)
    return _PARTS[kinds.pop()] if len(kinds) == 1 else ""


def _said(size: int, columns: list[FoundColumn]) -> list[str]:
    """Return the kind that each row's cells name; none where they name several."""
    named: dict[int, set[str]] = {}
    for column in columns:
        letters = _LETTERS if _has_letters(column) else {}
        texts: dict[Cell, str] = {x: text_of(x) for x in set(column.cells) if isinstance(x, str)}
        kinds = {c: letters.get(text.casefold()) or _kind_in(text) for c, text in texts.items()}
        for row, cell in enumerate(column.cells) if any(kinds.values()) else ():
            named.setdefault(row, set()).update(filter(None, [kinds.get(cell)]))
    said = {row: min(own) for row, own in named.items() if len(own) == 1}
    return [said.get(row, "") for row in range(size)]


def _chosen(label: str, words: Mapping[str, str]) -> str:
    return {"nail": NAILS, "anchor": ANCHORS}.get(words.get(label, "").casefold(), "")


def _named_by_table(table: FoundTable, typed: list[FoundColumn]) -> tuple[set[str], set[str]]:
    """Return the parts that the first headings name, and those that the title names."""
    headings = [
        terms_of(column.heading)
        for column in table.columns
        if column.letter and column not in typed
    ][:2]
    named = (
        {
            _PARTS[term]
            for words in lines
            for term in words.terms
            if term in ("nail", "anchor") and not words.has("plate")
        }
        for lines in (headings, title_of(table))
    )
    return next(named), next(named)
