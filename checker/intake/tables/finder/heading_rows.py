"""A heading of several rows: groups above its columns, and a row of units below them."""

from collections.abc import Mapping

from checker.intake.tables.finder.sheet import Sheet
from checker.intake.values.cells import is_missing
from checker.intake.values.unit_names import NO_UNIT, find_written_unit
from checker.intake.vocabulary.data_files import pattern
from checker.intake.vocabulary.dial_divisions import division_in
from checker.intake.vocabulary.heading_terms import terms_of
from checker.intake.vocabulary.headings import split_unit
from checker.model.fields import FieldSpec


def is_unit(text: str) -> bool:
    words = terms_of(text)
    return text.strip("[]()") in NO_UNIT or bool(words.unit and not words.terms + words.unknown)


def unit_in(text: str) -> str:
    """Return the unit of a cell in a row of units, such as `[m]` or `in m`."""
    return split_unit(text)[1] or text.removeprefix("in ")


def is_unit_row(texts: Mapping[int, str], specs: Mapping[int, FieldSpec] | None = None) -> bool:
    """Whether a row holds only units. Where fields are known, any unit counts under a number."""
    found, beside = False, pattern("rows", "beside_units")
    for at, text in texts.items():
        if is_missing(text) or beside.fullmatch(text) or (specs is not None and at not in specs):
            continue
        name, unit = split_unit(text)
        is_number = specs is not None and specs[at].kind == "number"
        if not name and not is_number and not (specs is None and is_unit(text)):
            found |= unit in NO_UNIT  # a hint such as (yes/no) proves nothing
        elif text in NO_UNIT:
            return False
        elif is_unit(text) if specs is None else is_number and _is_any_unit(unit_in(text)):
            found = True
        else:
            return False
    return found


def _is_any_unit(text: str) -> bool:
    return bool(find_written_unit(text) or division_in(text))


def heading_pieces(sheet: Sheet, rows: list[int]) -> dict[int, list[str]]:
    """Return the texts above each column, from the top, with a bare unit put in brackets."""
    pieces: dict[int, dict[str, None]] = {}
    for index, row in enumerate(rows):
        for at, text in _spread(sheet, row, rows[:index], rows[index + 1 :]).items():
            if text.strip("[]()") not in NO_UNIT:
                bare_unit = index and is_unit(text) and text[0] not in "[("
                pieces.setdefault(at, {})[f"[{text}]" if bare_unit else text] = None
    return {at: list(pieces[at]) for at in sorted(pieces)}


def _spread(sheet: Sheet, row: int, above: list[int], below: list[int]) -> dict[int, str]:
    """Return a row's texts, with a group's name over each of its columns."""
    texts = sheet.texts(row)
    spans = [(a[1], b[1]) for a, b in sheet.merged if a[0] == row and b[1] > a[1] and a[1] in texts]
    for left, right in spans:
        covered = range(left, min(right + 1, sheet.columns.stop))
        texts |= dict.fromkeys(covered, texts[left])
    if below and not spans:  # as in a CSV file, where a group's name stands over its first column
        named = {at for at, text in sheet.texts(below[0]).items() if not is_unit(text)}
        begun = {at for each in above for at in sheet.texts(each)}
        for at in sorted(named - begun):
            if at not in texts and at - 1 in texts and at - 1 in named:
                texts[at] = texts[at - 1]
    return texts
