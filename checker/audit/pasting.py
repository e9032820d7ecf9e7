"""Reads cells that were copied from a spreadsheet."""

import csv
import io
import re
from collections.abc import Sequence

from checker.errors import InputError, Problem
from checker.intake.log import quoted
from checker.intake.values.alternative_fields import with_alternative_fields
from checker.intake.vocabulary.headings import IGNORE, Heading, Headings, key, split_unit
from checker.model.catalog import PartSpec
from checker.translation import phrase

_BARE_NUMBER = re.compile(r"[-+−]?[\d.,٫/]+")


def pasted_rows(
    text: str, part: PartSpec, columns: Sequence[tuple[str, str]], labels: dict[str, str]
) -> list[dict[str, str]]:
    """Return the values of each row, by field.

    `columns` are the fields and units from the cursor on, which a row of headings overrides.
    `labels` gives the field of each heading as the page shows it.
    """
    lines = csv.reader(io.StringIO(text.strip("\r\n"), newline=""), delimiter="\t")
    try:
        rows = [[cell.strip() for cell in line] for line in lines]
    except csv.Error:
        raise _refusal(phrase("what was pasted is not a table")) from None
    headings = _headings(rows[0], part, labels) if rows else None
    if headings:
        rows, columns = rows[1:], headings
    if any(any(row[len(columns) :]) for row in rows):
        raise _refusal(phrase("more columns were pasted than there are from the cursor on"))
    return [
        {
            field: with_unit(cell, unit)
            for cell, (field, unit) in zip(row, columns, strict=False)
            if field != IGNORE
        }
        for row in rows
    ]


def with_unit(text: str, unit: str) -> str:
    return f"{text} {unit}" if unit and _BARE_NUMBER.fullmatch(text) else text


def _headings(
    cells: list[str], part: PartSpec, labels: dict[str, str]
) -> list[tuple[str, str]] | None:
    """Return the field and the unit of each cell, or None if the row is one of values."""
    known = Headings(with_alternative_fields(part))
    shown = {key(label): field for label, field in labels.items()}

    def match(text: str) -> Heading | None:
        name, unit = split_unit(text)
        return Heading(shown[key(name)], unit) if key(name) in shown else known.match(text)

    found = [match(cell) for cell in cells]
    named = [each for each in found if each and each.field != IGNORE]
    if not named or 2 * len(named) < len(cells) or any(map(_BARE_NUMBER.fullmatch, cells)):
        return None
    for cell, heading in zip(cells, found, strict=True):
        if heading is None:
            raise _refusal(phrase("the heading {name} is not known", name=quoted(cell)))
        if heading.field != IGNORE and [each.field for each in named].count(heading.field) > 1:
            raise _refusal(phrase("{name} is given twice", name=quoted(cell)))
    return [(each.field, each.unit) for each in found if each]


def _refusal(cause: str) -> InputError:
    remedy = phrase(
        "Paste the values without their headings, in the order of the columns shown here. "
        "Or save the table as a file, and drop that."
    )
    return InputError(Problem(cause, remedy))
