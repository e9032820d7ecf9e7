"""Unit names, their dimensions and their factors to SI. Values are plain SI floats everywhere."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, NamedTuple

from checker.translation import N_, _, deferred, phrase

GRAVITY = 9.80665


class Dimension(NamedTuple):
    """Exponents of the base quantities. Angle is one, so that a bare 15 is never 15 degrees."""

    length: int = 0
    force: int = 0
    time: int = 0
    angle: int = 0
    mass: int = 0
    # A factor cannot take one scale of temperature to the other, so the two are kept apart.
    celsius: int = 0
    fahrenheit: int = 0

    def times(self, other: "Dimension", power: int = 1) -> "Dimension":
        return Dimension(*(a + power * b for a, b in zip(self, other, strict=True)))

    def describe(self) -> str:
        """Name it in English, as an error in a rule file does."""
        return str(self.in_words())

    def in_words(self) -> str:
        """Name it in the reader's language."""
        if self in _DIMENSIONS:
            return deferred(_, _DIMENSIONS[self][0])
        return phrase("a quantity in {unit}", unit=self.usual_unit())

    def usual_unit(self) -> str:
        """Name the unit in which to show a value that has no unit of its own."""
        if self in _DIMENSIONS:
            return _DIMENSIONS[self][1]
        names = ("m", "kN", "min", "deg", "kg", "degC", "degF")
        powers = sorted(zip(self, names, strict=True), reverse=True)
        text = "".join(
            ("*" if power > 0 else "/") + name + (str(abs(power)) if abs(power) > 1 else "")
            for power, name in powers
            if power
        )
        return text[1:] if text[0] == "*" else "1" + text


NUMBER = Dimension()
LENGTH = Dimension(length=1)
FORCE = Dimension(force=1)
TIME = Dimension(time=1)
ANGLE = Dimension(angle=1)
MASS = Dimension(mass=1)
STRESS = Dimension(length=-2, force=1)
VOLUME = Dimension(length=3)
LINE_LOAD = Dimension(length=-1, force=1)
UNIT_WEIGHT = Dimension(length=-3, force=1)
MOMENT = Dimension(length=1, force=1)
CELSIUS, FAHRENHEIT = Dimension(celsius=1), Dimension(fahrenheit=1)

_DIMENSIONS = {
    NUMBER: (N_("a plain number"), ""),
    LENGTH: (N_("a length"), "m"),
    FORCE: (N_("a force"), "kN"),
    TIME: (N_("a duration"), "min"),
    ANGLE: (N_("an angle"), "deg"),
    MASS: (N_("a mass"), "kg"),
    STRESS: (N_("a stress"), "kPa"),
    VOLUME: (N_("a volume"), "m3"),
    LINE_LOAD: (N_("a force per length"), "kN/m"),
    UNIT_WEIGHT: (N_("a unit weight"), "kN/m3"),
    Dimension(length=2): (N_("an area"), "m2"),
    Dimension(length=-2, mass=1): (N_("a mass per area"), "g/m2"),
    CELSIUS: (N_("a temperature in °C"), "degC"),
    FAHRENHEIT: (N_("a temperature in °F"), "degF"),
}

_INCH, _FOOT, _POUND, _DAY = 0.0254, 0.3048, 0.45359237 * GRAVITY, 86400.0

# Pint's registry takes half a second to build and misreads some site usage (lb, mils), so the names
# in daily use stand here. A test holds them against Pint, which resolves every other name.
_SITE_UNITS: dict[str, tuple[float, Dimension]] = {
    "% percent": (0.01, NUMBER),
    "‰": (0.001, NUMBER),
    "m metre metres meter meters": (1.0, LENGTH),
    "cm": (0.01, LENGTH),
    "mm": (0.001, LENGTH),
    "μm um": (1e-6, LENGTH),
    "in inch inches": (_INCH, LENGTH),
    "ft foot feet": (_FOOT, LENGTH),
    "yd yard yards": (3 * _FOOT, LENGTH),
    "mil mils": (_INCH / 1000, LENGTH),
    "cy": (27 * _FOOT**3, VOLUME),
    "N": (1.0, FORCE),
    "kN": (1e3, FORCE),
    "MN": (1e6, FORCE),
    "lb lbs lbf": (_POUND, FORCE),
    "kip kips": (1000 * _POUND, FORCE),
    "Nm": (1.0, MOMENT),
    "kNm": (1e3, MOMENT),
    "plf": (_POUND / _FOOT, LINE_LOAD),
    "klf": (1000 * _POUND / _FOOT, LINE_LOAD),
    "Pa": (1.0, STRESS),
    "kPa": (1e3, STRESS),
    "MPa": (1e6, STRESS),
    "GPa": (1e9, STRESS),
    "bar": (1e5, STRESS),
    "psi": (_POUND / _INCH**2, STRESS),
    "ksi": (1000 * _POUND / _INCH**2, STRESS),
    "psf": (_POUND / _FOOT**2, STRESS),
    "ksf": (1000 * _POUND / _FOOT**2, STRESS),
    "tsf": (2000 * _POUND / _FOOT**2, STRESS),
    "pcf": (_POUND / _FOOT**3, UNIT_WEIGHT),
    "g": (0.001, MASS),
    "kg": (1.0, MASS),
    "t tonne tonnes": (1000.0, MASS),
    "s sec second seconds": (1.0, TIME),
    "min mins minute minutes Minuten": (60.0, TIME),
    "h hr hrs hour hours Std Stunde Stunden": (3600.0, TIME),
    "d day days Tag Tage": (_DAY, TIME),
    "week weeks Woche Wochen": (7 * _DAY, TIME),
    "month months Monat Monate": (365.25 * _DAY / 12, TIME),
    "yr yrs year years Jahr Jahre": (365.25 * _DAY, TIME),
    "deg degree degrees °": (math.pi / 180, ANGLE),
    "rad": (1.0, ANGLE),
    "degC °C": (1.0, CELSIUS),
    "degF °F": (1.0, FAHRENHEIT),
}
_BY_NAME = {name: meaning for names, meaning in _SITE_UNITS.items() for name in names.split()}
_BY_NAME["Grad"] = _BY_NAME["deg"]  # German for degree; only with its capital, as grad is the gon
_BY_FOLDED_NAME = {
    name.casefold(): meaning
    for name, meaning in _BY_NAME.items()
    if name not in ("MN", "Nm", "Grad")
}
# A ton is short, long or metric, and "grad" a degree or a gon: guessing could be 10 % out.
_AMBIGUOUS = {"ton", "tons", "grad", "mn"}
_FACTOR = re.compile(r"([*/]?)(1|°[CF]|[^\W\d_]+|[%‰°])(?:\^?(-?\d))?")


@dataclass(frozen=True)
class Unit:
    name: str
    factor: float
    dimension: Dimension

    def factor_as(self, wanted: Dimension) -> float | None:
        """Return the factor to SI for a value of the wanted dimension, or None if it is no such.

        A mass stands for its weight where a force is wanted, as in kg/cm2 and t/m3.
        """
        if self.dimension == wanted:
            return self.factor
        if self.dimension.mass == 1 and self.dimension.times(MASS, -1).times(FORCE) == wanted:
            return self.factor * GRAVITY
        return None


@lru_cache(maxsize=1024)
def find_unit(name: str) -> Unit | None:
    """Resolve a unit such as `kN/m3`, `N/mm²` or `kip*ft`. The empty name is a plain number."""
    text = unicodedata.normalize("NFKC", name.replace("º", "°")).replace("−", "-")
    text = re.sub(r"\s*([*/])\s*", r"\1", text.strip().replace("**", "^").replace("·", "*"))
    factor, dimension, position = 1.0, NUMBER, 0
    if len(text) > 40:
        return None
    while position < len(text):
        match = _FACTOR.match(text, position)
        if not match or bool(match[1]) != (position > 0):
            return None
        meaning = (1.0, NUMBER) if match[2] == "1" else _meaning(match[2])
        if meaning is None or (match[3] and meaning[1] == NUMBER):
            return None
        power = int(match[3] or 1) * (-1 if match[1] == "/" else 1)
        factor *= meaning[0] ** power if abs(power) < 7 else math.nan
        dimension = dimension.times(meaning[1], power)
        position = match.end()
    return Unit(name, factor, dimension) if 0 < factor < math.inf and text != "1" else None


def unit(name: str) -> Unit:
    """Resolve a unit that is known to exist."""
    found = find_unit(name)
    if found is None:
        raise ValueError(f"no such unit: {name}")
    return found


def common_unit_names() -> list[str]:
    return list(_BY_NAME)


def _meaning(name: str) -> tuple[float, Dimension] | None:
    known = _BY_NAME.get(name) or _BY_FOLDED_NAME.get(name.casefold())
    return known or (None if name.casefold() in _AMBIGUOUS else _ask_pint(name))


def _ask_pint(name: str) -> tuple[float, Dimension] | None:
    registry = _registry()
    if not registry.parse_unit_name(name):
        return None
    try:
        base = registry.Quantity(1.0, name).to_base_units()
    except (TypeError, ValueError, AttributeError):  # Pint's own errors derive from these
        return None
    powers = dict(base.dimensionality)
    length, mass, time = (powers.pop(key, 0) for key in ("[length]", "[mass]", "[time]"))
    if powers or not (length or mass or time) or any(p % 1 for p in (length, mass, time)):
        return None
    if mass and time == -2 * mass:
        return float(base.magnitude), Dimension(length=int(length - mass), force=int(mass))
    return float(base.magnitude), Dimension(length=int(length), time=int(time), mass=int(mass))


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
