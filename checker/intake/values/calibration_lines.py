"""A jack's calibration that is written as a formula, or as a pressure for each unit of load."""

import re
from typing import NamedTuple

from checker.intake.values.numerals import plain
from checker.intake.values.unit_names import everyday_unit, find_written_unit
from checker.model import units

# A comma before just three digits could part thousands, unless a zero stands before it.
_NUMBER = r"(\d+\.\d+|\.\d+|0,\d+|\d+,(?:\d\d?|\d{4,})|\d+)(?![\d.,])"
_NAME = r"([^\d=+*×·-]*)"
_FORMULA = re.compile(rf"{_NAME}= ?{_NUMBER} ?[x×*·]? ?{_NAME}(?:([-+]) ?{_NUMBER} ?{_NAME})?")
_EQUALITY = re.compile(rf"{_NUMBER} ?([^\W\d]+) ?= ?{_NUMBER} ?([^\W\d]+)")
_RATIO = re.compile(rf"{_NUMBER} ?(?:([^\W\d]+) ?(?:/| per | je | pro ) ?([^\W\d]+))?")


class CalibrationLine(NamedTuple):
    """load = factor × pressure + offset"""

    factor: float
    offset: float
    load_unit: str
    pressure_unit: str

    @property
    def factor_unit(self) -> str:
        return f"{self.load_unit}/{self.pressure_unit}"


def calibration_line(written: str, unit: str) -> CalibrationLine | None:
    """Read `F [kN] = 0.64 p [bar] + 2`, `100 bar = 64 kN` or `154 psi/kip`.

    `unit` is that of its label, for a bare number. Without both units there is no line.
    """
    text = plain(written[:120]).replace("−", "-")
    if found := _FORMULA.fullmatch(text):
        left, right = _unit_in(found[1]), _unit_in(found[3])
        offset = _number(found[4] + found[5]) if found[4] else 0.0
        is_plain = "/" not in text and _unit_in(found[6] or "") in ("", left)
        return _line(left, _number(found[2]), right, offset) if is_plain else None
    if (found := _EQUALITY.fullmatch(text)) and _number(found[3]):
        return _line(found[2], _number(found[1]) / _number(found[3]), found[4])
    if found := _RATIO.fullmatch(text):
        left, _, right = unit.partition("/")
        return _line(found[2] or left, _number(found[1]), found[3] or right)
    return None


def _line(left: str, slope: float, right: str, offset: float = 0.0) -> CalibrationLine | None:
    """The line is left = slope × right + offset, with the load on either side."""
    if slope and _is_like(left, "N") and _is_like(right, "Pa"):
        return CalibrationLine(slope, offset, left, right)
    if slope and _is_like(left, "Pa") and _is_like(right, "N"):
        return CalibrationLine(1 / slope, -offset / slope, right, left)
    return None


def _is_like(written: str, si_unit: str) -> bool:
    unit = find_written_unit(written) if written else None
    return bool(unit and unit.factor_as(units.unit(si_unit).dimension))


def _unit_in(name: str) -> str:
    """Return the one unit of load or pressure among the words of one side."""
    words = filter(None, map(everyday_unit, re.findall(r"[^\W\d]{2,}", name)))
    found = {word for word in words if _is_like(word, "N") or _is_like(word, "Pa")}
    return found.pop() if len(found) == 1 else ""


def _number(text: str) -> float:
    return float(text.replace(",", "."))
