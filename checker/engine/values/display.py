"""Values as text, in the units of the standard."""

import datetime
import math
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from checker.engine.values.rows import Group, Pair, Row, Rows
from checker.engine.values.unknown import EPOCH, Unknown, Value, is_range
from checker.language.pack import Pack
from checker.language.typed.types import Type
from checker.model.tolerance import same
from checker.model.units import unit
from checker.translation import Figure, Option, phrase

DIGITS = 4
_NUMBERS = (float, int)
_ONE_SYSTEM = ContextVar("one_system", default=False)


@dataclass(frozen=True, slots=True)
class Shown:
    """A value for a reader. A number also comes unrounded, in `unit`."""

    text: str
    number: float | None = None
    unit: str = ""


def unit_for(kind: Type, pack: Pack) -> str:
    name = kind.unit or kind.dimension.usual_unit()
    is_kept = kind.unit_is_stated and not _ONE_SYSTEM.get()
    return name if is_kept else pack.shown_units.get(name, name)


@contextmanager
def in_one_system() -> Iterator[None]:
    """Show all in the pack's units, even a limit that the standard states in others."""
    token = _ONE_SYSTEM.set(True)
    try:
        yield
    finally:
        _ONE_SYSTEM.reset(token)


def format_number(value: float, digits: int = DIGITS) -> str:
    """Round to significant digits, but never inside the whole part, and without an exponent."""
    if value == 0 or not 1e-7 < abs(value) < 1e15:
        return f"{value + 0.0:.{digits}g}"
    text = f"{value:.{max(0, digits - 1 - math.floor(math.log10(abs(value))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def digits_to_tell_apart(a: float, b: float) -> int:
    """Return the digits at which two values look different, unless they are the same."""
    digits = DIGITS
    while not same(a, b) and digits < 15 and format_number(a, digits) == format_number(b, digits):
        digits += 1
    return digits


def format_utilisation(value: float | None) -> str:
    """Two decimals, or as many as it takes not to look like 1 without being 1."""
    if value is None:
        return ""
    decimals = 2
    while decimals < 12 and not same(value, 1) and float(f"{value:.{decimals}f}") == 1:
        decimals += 1
    return Figure(f"{value:.{decimals}f}")


def show(value: Value, kind: Type, pack: Pack, digits: int = DIGITS) -> Shown:
    """Return a value, which is in SI units, as text in the unit that the pack shows."""
    if kind.kind != "moment" and isinstance(value, _NUMBERS) and type(value) is not bool:
        name = unit_for(kind, pack)
        number = value / unit(name).factor
        text = Figure(f"{format_number(number, digits)} {name}".strip())
        return Shown(text, float(f"{number:.12g}"), name)
    if is_range(value) and kind.kind in ("number", "moment"):
        low, high = (show(end, kind, pack, digits).text for end in (value.low, value.high))
        one_day = kind.kind == "moment" and (low[11:], high) == ("00:00", f"{low[:10]} 23:59:59")
        return Shown(
            Figure(low[:10]) if one_day else phrase("({low} to {high})", low=low, high=high)
        )
    if type(value) is Unknown:
        return Shown("?")
    if kind.kind == "moment" and isinstance(value, float):  # one end of a range
        value = EPOCH + datetime.timedelta(seconds=value)
    if isinstance(value, bool):
        return Shown("true" if value else "false")
    if isinstance(value, Row | Group | Pair):
        return Shown(value.label)
    if isinstance(value, Rows):
        labels = [item.label for item in value.items[:6]]
        more = [f"… {len(value.items)} in all"] * (len(value.items) > 6) + ["?"] * (
            value.gap is not None
        )
        return Shown(f"[{', '.join(labels + more)}]")
    if isinstance(value, datetime.datetime):
        return Shown(Figure(value.isoformat(" ", "seconds" if value.second else "minutes")))
    if isinstance(value, datetime.date):
        return Shown(Figure(value))
    return Shown(Option(value) if kind.choice or kind.texts else str(value))
