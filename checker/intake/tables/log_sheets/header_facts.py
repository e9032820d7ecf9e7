"""Holds the values of a test's header against each other, and keeps one for each field."""

import math
import re
from collections.abc import Iterator

from checker.intake.raw import text_of
from checker.intake.tables.finder.sheet import number_in
from checker.intake.tables.log_sheets.header import LabelledValue, kind_in
from checker.intake.tables.log_sheets.header_values import RESTATE_THE_BAR
from checker.intake.values.calibration_lines import calibration_line
from checker.intake.values.designations import Bar, bar_named
from checker.intake.values.numerals import plain, split_number
from checker.intake.values.unit_names import find_written_unit
from checker.intake.vocabulary.headings import IGNORE
from checker.intake.vocabulary.log_terms import log_terms_of
from checker.model import units

_SAME_BAR = 0.08  # of its area; a bar's size is its diameter in eighths of an inch only roughly
_MODULUS_OF_STEEL = (195e9, 211e9)  # Pa
_OF_THE_BAR = ("bar", "bar_size", "bar_diameter")
_WITH_AN_AREA = re.compile(r"(.+)[(\[](?:(?:area|as?) ?[=:]? ?)?([^()\[\]]+)[)\]]", re.IGNORECASE)


def header_facts(values: list[LabelledValue]) -> list[LabelledValue]:
    """Return the values. Those that are not to be read have lost their field."""
    values = list(map(_without_the_area, values))
    names = [each for each in values if each.field in ("id", "nail")]
    values = [
        each._replace(field="kind") if len(names) > 1 and _tells_the_kind(each) else each
        for each in values
    ]
    best = {each.field: each.rank for each in sorted(values, key=lambda each: -each.rank)}
    found: list[LabelledValue] = []
    for each in values:
        if each.field in RESTATE_THE_BAR:
            each = each._replace(field=IGNORE if _agrees_with_the_bar(each, values) else "")
        elif each.is_read and each.rank > best[each.field]:
            each = each._replace(field=IGNORE)
        found += _as_factor_and_offset(each) if each.field == "jack_factor" else [each]
    return found


def _without_the_area(given: LabelledValue) -> LabelledValue:
    """Read `#6 (0.44 sq in)` as `#6`. With the area of another bar, it stays unreadable."""
    found = _WITH_AN_AREA.fullmatch(text_of(given.cell)[:100])
    if given.field not in _OF_THE_BAR or not found:
        return given
    bar = given._replace(cell=found[1].strip())
    area = given._replace(field="bar_area", cell=found[2], unit="")
    return bar if _agrees_with_the_bar(area, [bar]) else given


def _tells_the_kind(given: LabelledValue) -> bool:
    """As `Test: Proof` does, beside `Test No.: 4`."""
    return log_terms_of(given.label).terms == ("test",) and bool(kind_in(text_of(given.cell)))


def _as_factor_and_offset(given: LabelledValue) -> Iterator[LabelledValue]:
    line = calibration_line(text_of(given.cell), given.unit)
    yield given._replace(cell=line.factor, unit=line.factor_unit) if line else given
    if line and line.offset:
        yield given._replace(field="jack_offset", cell=line.offset, unit=line.load_unit)


def _agrees_with_the_bar(given: LabelledValue, values: list[LabelledValue]) -> bool:
    """The rules take the area and the modulus from the bar. Any other figure is left unread."""
    if given.field == "modulus":
        return _MODULUS_OF_STEEL[0] <= _in_si(given, "Pa") <= _MODULUS_OF_STEEL[1]
    bars = (each for each in values if each.field in _OF_THE_BAR)
    areas = (math.pi * _diameter(each) ** 2 / 4 for each in bars)
    return any(math.isclose(_in_si(given, "m2"), area, rel_tol=_SAME_BAR) for area in areas if area)


def _diameter(given: LabelledValue) -> float:
    """Return that of a bar in m, or 0 if it is not told."""
    bar = bar_named(text_of(given.cell)) or Bar()
    if bar.size:
        return int(bar.size[1:]) / 8 * units.unit("in").factor
    return _in_si(given._replace(cell=bar.diameter or given.cell), "m")


def _in_si(given: LabelledValue, si_unit: str) -> float:
    """Return a figure in that unit, or 0 if it has none that suits."""
    typed = split_number(plain(text_of(given.cell)[:60]))
    unit = find_written_unit(typed.rest or given.unit) if typed else None
    factor = unit.factor_as(units.unit(si_unit).dimension) if unit else None
    readings = list(typed.readings.values()) if typed else []
    number = max(readings, default=0) if si_unit == "Pa" else number_in(given.cell)  # 29,000 ksi
    return (number or 0) * (factor or 0)
