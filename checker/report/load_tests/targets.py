"""The loads and gauge pressures that a field sheet prints, rounded to the side that passes.

Each target is given twice: as a number, and as the spreadsheet formula that gives that number once
the load and the calibration are typed in. All figures are in the units that the sheet shows.
"""

from math import ceil, floor, log10
from typing import NamedTuple

from checker.model.units import unit

_FINEST_LOAD, _FINEST_PRESSURE = 100.0, 1e5  # N and Pa; a jack is set no finer
_NEAR = 0.01  # of a pressure; the nearest mark of the gauge is used if it is no further off
_BETWEEN_MARKS = 5  # otherwise a division is read in so many parts
_DIGITS = 8  # so that 3375.0000000001 is not rounded up


class Given(NamedTuple):
    """A figure in the sheet's header."""

    cell: str
    value: float | None


class Target(NamedTuple):
    formula: str
    value: float | None


class Targets:
    def __init__(self, header: dict[str, Given], force_unit: str, pressure_unit: str) -> None:
        """`header` has the `load`, which is the DTL or P_P, and the jack's fields by name."""
        self._load, self._factor = header["load"], header["jack_factor"]
        self._offset, self._division = header["jack_offset"], header["gauge_increment"]
        self._load_step = _round_step(_FINEST_LOAD, force_unit)
        self._pressure_step = _round_step(_FINEST_PRESSURE, pressure_unit)

    def load(self, share: float, is_upper_limit: bool) -> Target:
        cell, load = self._load
        rounded = _formula(f"{share}*{cell}", f"{self._load_step:f}", is_upper_limit)
        value = load and _rounded(share * load, self._load_step, is_upper_limit)
        return Target(f'=IF({cell}="","",{rounded})', value)

    def pressure(self, share: float, is_upper_limit: bool) -> Target:
        load, factor, offset, division = self._load, self._factor, self._offset, self._division
        exact = f"(MAX({share}*{load.cell}-N({offset.cell}),0)/{factor.cell})"
        step = f"IF(N({division.cell})>0,{division.cell},{self._pressure_step:f})"
        on_mark = _formula(exact, step, is_upper_limit)
        between = _formula(exact, f"({step}/{_BETWEEN_MARKS})", is_upper_limit)
        chosen = f"IF(ABS({on_mark}-{exact})<={_NEAR}*{exact},{on_mark},{between})"
        formula = f'=IF(OR({load.cell}="",{factor.cell}=""),"",{chosen})'
        if not load.value or not factor.value:
            return Target(formula, None)
        pressure = max(share * load.value - (offset.value or 0), 0) / factor.value
        size = division.value or self._pressure_step
        value = _rounded(pressure, size, is_upper_limit)
        if abs(value - pressure) > _NEAR * pressure:
            value = _rounded(pressure, size / _BETWEEN_MARKS, is_upper_limit)
        return Target(formula, value)


def _round_step(finest: float, unit_name: str) -> float:
    """Return the power of ten, at most 1, to which figures in a unit are rounded."""
    return min(1.0, 10.0 ** floor(log10(finest / unit(unit_name).factor)))


def _rounded(value: float, step: float, down: bool) -> float:
    steps = round(value / step, _DIGITS)
    return round((floor(steps) if down else ceil(steps)) * step, 10)


def _formula(value: str, step: str, down: bool) -> str:
    return f"{'ROUNDDOWN' if down else 'ROUNDUP'}(ROUND({value}/{step},{_DIGITS}),0)*{step}"
