"""Checks the field and the unit that a heading suggests against the cells below it."""

import re
from collections.abc import Callable
from itertools import pairwise
from statistics import median

from checker.intake.log import BadValue, listed
from checker.intake.raw import Cell, Numeral, text_of
from checker.intake.tables.compound_cells import two_depths, two_spacings, two_weights
from checker.intake.tables.finder.table import FoundColumn, FoundTable
from checker.intake.tables.received.column_samples import lacks_unit, numbers, sample, without_bound
from checker.intake.tables.received.designers_verdicts import verdict_in
from checker.intake.tables.received.title_units import is_readable, title_units
from checker.intake.tables.sample_values import values_as
from checker.intake.values.alternative_fields import with_alternative_fields
from checker.intake.values.conventions import is_us_unit
from checker.intake.values.designations import bar_named, strands_named
from checker.intake.values.numerals import plain, split_number
from checker.intake.values.quantities import is_typical
from checker.intake.vocabulary.cases import case_fields, case_of
from checker.intake.vocabulary.data_files import pattern
from checker.intake.vocabulary.field_matches import FieldMatch
from checker.intake.vocabulary.heading_terms import terms_of
from checker.intake.vocabulary.meanings import entry_of, figure_meanings
from checker.model.catalog import PartSpec
from checker.model.wording import field_name
from checker.translation import phrase

_US_UNITS = {"m": "ft", "mm": "in", "kN/m3": "pcf", "deg": "deg"}  # others are never inferred
_METRIC_UNIT = re.compile(r"\b([cm]?m|kN|[kM]Pa)\b|متر")
# How to split a cell of several values, and the field of its first.
_PIECES: dict[str, tuple[Callable[[Cell], tuple[Cell, Cell]], str]] = {
    "spacing": (two_spacings, "horizontal_spacing"),
    "spacing_vh": (two_spacings, "horizontal_spacing"),
    "depths": (two_depths, "top"),
    "unit_weights": (two_weights, "unit_weight"),
}


def unit_system_of(table: FoundTable) -> str:
    """Return "metric" or "US" if the table's lengths are all in one, and else an empty text."""
    written = [terms_of(column.heading).unit for column in table.columns]
    for column in table.columns:
        for cell in column.cells[:3]:
            typed = split_number(plain(text_of(cell)))
            written.append(cell.unit if isinstance(cell, Numeral) else typed.rest if typed else "")
    us = any(is_us_unit(unit) for unit in written if len(unit) < 12)
    metric = any(map(_METRIC_UNIT.search, written))
    metric |= any(
        pattern("headings", "metric_language").search(column.heading) for column in table.columns
    )
    return "" if us == metric else "US" if us else "metric"


def checked_against_cells(
    part: PartSpec, table: FoundTable, column: FoundColumn, match: FieldMatch, system: str
) -> FieldMatch:
    """Return the match with the field and the unit that the cells bear out, or with a doubt."""
    cells = sample(column)
    if not cells:
        return FieldMatch() if match.why else match._replace(rank=9)  # a later revision may fill it
    if not match.field:
        return match
    match = _by_cells(part, column, match, system)
    if not match.field:
        return match
    field, spec = match.field, with_alternative_fields(part).fields[match.field]
    if field == "met" and figure_meanings(part.name):
        return match if 2 * sum(bool(verdict_in(c)) for c in cells) >= len(cells) else FieldMatch()
    if spec.kind == "choice" and field in case_fields(part.name):
        named = (field in case_of(part.name, terms_of(text_of(cell)), {}) for cell in cells)
        return match if any(named) or _are_usual(part, field, cells, "") else FieldMatch()
    if field == entry_of(part.name).get("limit"):
        cells = list(map(without_bound, cells))
    if (spec.unit or spec.kind == "number") and not match.unit and lacks_unit(column):
        stated = title_units(table, column.heading, part, field)
        if len(stated) > 1 or not all(is_readable(unit, spec) for unit in stated):
            why = phrase("The title or a note gives its unit as {unit}.", unit=listed(stated))
            return match._replace(why=match.why or why)
        match = match._replace(unit="".join(stated), is_inferred=bool(stated))
    if field in _PIECES:
        split, field = _PIECES[field]
        cells = [split(cell)[0] for cell in cells]
    elif field == "plate" and system:
        unit = match.unit or ("in" if system == "US" else "mm")
        return match._replace(unit=unit, is_inferred=match.is_inferred or not match.unit)
    elif spec.kind == "text":
        return match
    if _are_usual(part, field, cells, match.unit):
        return match
    if spec.unit and not match.unit:
        return _with_unit(part, field, cells, match, system)
    if match.why or spec.unit:
        return match._replace(
            why=match.why or phrase("Its values are not what one expects of that.")
        )
    return FieldMatch(why=phrase("Its values are not those of {field}.", field=field_name(field)))


def _with_unit(
    part: PartSpec, field: str, cells: list[Cell], match: FieldMatch, system: str
) -> FieldMatch:
    usual = with_alternative_fields(part).fields[field].unit
    both = {"metric": usual, "US": _US_UNITS[usual]} if usual in _US_UNITS else {}
    if figure_meanings(part.name):
        both = {}  # a program may well write its displacements in metres
    if "chainage" in field and (station := re.search(r"\+(\d+)", text_of(cells[0]))):
        both.pop("US" if len(station[1]) == 3 else "metric")  # 12+50 ft, but 1+250 m
    fitting = {
        unit
        for name, unit in both.items()
        if system in ("", name) and _are_usual(part, field, cells, unit)
    }
    if len(fitting) == 1:
        return match._replace(unit=fitting.pop(), is_inferred=True)
    return match._replace(why=match.why or phrase("Its unit is not stated."))


def _are_usual(part: PartSpec, field: str, cells: list[Cell], unit: str) -> bool:
    """Whether most of the cells give a usual value of the field."""
    spec = with_alternative_fields(part).fields[field]
    good = 0
    for value in values_as(part, field, cells, unit):
        if isinstance(value, BadValue):
            good += value.cause.startswith("is ambiguous") and bool(unit or not spec.unit)
        else:
            good += not isinstance(value, float) or is_typical(value, spec)
    return 2 * good >= len(cells)


def _by_cells(part: PartSpec, column: FoundColumn, match: FieldMatch, system: str) -> FieldMatch:
    """Tell apart the fields that share a heading."""
    field, cells, figures = match.field, sample(column), numbers(column)
    texts = [plain(text_of(cell)) for cell in cells]
    bars = list(filter(None, map(bar_named, texts)))
    is_named = any(bar.size or bar.grade or bar.usual_grade for bar in bars)
    terms = terms_of(column.heading).terms

    def doubt(why: str, instead: str = field) -> FieldMatch:
        return match._replace(field=instead, why=match.why or why)

    if field in ("drilled_at", "grouted_at") and all(
        map(pattern("cells", "time_of_day").fullmatch, texts)
    ):
        return match._replace(field=field.replace("_at", "_time"), unit="")
    if part.name == "anchors" and field in ("bar", "strands"):
        if any(map(strands_named, texts)):
            return match._replace(field="bar")
        if "strand" in terms:
            return match._replace(field="strands")
    if field == "steel_grade" and any(bar.diameter or bar.size for bar in bars):
        return match._replace(field="bar")
    if field in ("bar", "bar_diameter"):
        if any(not text[0].isdigit() and bar_named(text) for text in texts):
            return match._replace(field="bar", why="" if field == "bar" or is_named else match.why)
        if field == "bar" and not bars:
            if len(figures) < len(cells) / 2 or match.rank > 2:
                return FieldMatch(why=phrase("It names no bar that is known."))
            is_size = system == "US" and not match.unit and min(figures) >= 3
            if "no" in terms and not is_size:
                return FieldMatch(why=phrase("It could be the bar's size, or its mark."))
            return match._replace(field="bar_size" if is_size else "bar_diameter")
    if field == "spacing":
        return _spacings(column, match, cells)
    if field == "depths" and not any(two_depths(cell)[1] for cell in cells):
        return doubt(phrase("It could be the depth of the layer's top or of its bottom."), "bottom")
    if (
        field in ("top", "bottom")
        and len(figures) > 1
        and figures[0] > figures[1] > figures[-1] - 1
    ):
        return doubt(phrase("Its values fall, as elevations do."), f"{field}_elevation")
    if field.endswith("inclination") and figures and max(figures) < 0:
        return doubt(phrase("Its angles are negative, but the check counts them downwards."))
    if field == "batter" and figures and "vertical" not in terms:
        if min(figures) >= 60:
            return match._replace(field="face_angle")
        if median(figures) > 30:
            return doubt(phrase("It could be measured from the vertical or from the horizontal."))
    if part.name in ("nails", "anchors") and field == "id":
        return _names_or_counts(column, match, texts)
    if field == "elevation" and "level" in terms and match.why and not match.unit:
        is_counting = set(figures) == set(range(1, len(set(figures)) + 1))
        return FieldMatch("row", rank=3) if is_counting else match
    return match


def _names_or_counts(column: FoundColumn, match: FieldMatch, texts: list[str]) -> FieldMatch:
    """Under a bare heading such as "Nails" or "No.", whole numbers may be counts."""
    terms, repeats = terms_of(column.heading).terms, len(set(texts)) < len(texts)
    if terms == ("serial",) and repeats:
        return match._replace(field="row")  # in Persian, one word is both
    is_doubtful = terms == ("no",) and repeats
    if terms == ("nail",) and all(text.isdecimal() and len(text) < 6 for text in texts):
        is_plural = bool(pattern("headings", "several_nails").search(column.heading))
        steps = [int(b) - int(a) for a, b in pairwise(texts)]
        counts_up = 2 * sum(step > 0 for step in steps) > len(steps)
        if is_plural and repeats and not counts_up:
            return match._replace(field="count")
        is_doubtful = texts[0] != "1" or not counts_up if is_plural else repeats and not counts_up
    why = phrase("It could number the nails or their rows, or count them.")
    return match._replace(field="count", why=match.why or why) if is_doubtful else match


def _spacings(column: FoundColumn, match: FieldMatch, cells: list[Cell]) -> FieldMatch:
    terms = [
        i[0] for i in terms_of(column.heading).terms if i in ("horizontal", "h", "vertical", "v")
    ]
    if terms:
        return match._replace(field="spacing" if terms[0] == "h" else "spacing_vh")
    if not any(re.search(r"[x×*/]", text_of(cell), re.IGNORECASE) for cell in cells):
        why = phrase("It could be the horizontal spacing, the vertical one, or both.")
        return match._replace(field="horizontal_spacing", why=why)
    if all(two_spacings(cell) == two_spacings(cell, "vh") for cell in cells):
        return match
    return match._replace(why=phrase("It does not say which of the two is horizontal."))
