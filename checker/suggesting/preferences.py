"""What the user of `suggest` may set: the prices, and the fields that must stay as they are."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from numbers import Real

from checker.errors import InputError, Problem, did_you_mean
from checker.model.choices import CHOICES
from checker.translation import joined, phrase

PRICED_HOLE = 0.1  # m; the diameter for which the price of drilling is given
# Each pair states one choice in two ways, so to keep one is to keep both.
_SAME_CHOICE = ({"bar_diameter", "bar_size"}, {"depth", "vertical_spacing"})


@dataclass(frozen=True)
class Prices:
    """In any one currency. The defaults are made up, and only their ratios matter."""

    drilling: float = 40.0  # for 1 m of PRICED_HOLE, and in proportion for other diameters
    steel: float = 2.0  # for 1 kg of bar
    grout: float = 300.0  # for 1 m3 of borehole


@dataclass(frozen=True)
class Preferences:
    prices: Prices = Prices()
    keep: frozenset[tuple[str, str]] = frozenset()  # by part and field
    has_few_sizes: bool = True  # in each section: three lengths in order, and one hole


DEFAULTS = Preferences()


def preferences_of(prices: Mapping[str, float], keep: Sequence[str]) -> Preferences:
    """Check what the user gave. Raises InputError for a name or a price that cannot be used."""
    names = [keep] if isinstance(keep, str) else keep
    return Preferences(_prices(prices), frozenset(x for name in names for x in _fields_named(name)))


def _prices(given: Mapping[str, object]) -> Prices:
    prices = asdict(Prices())
    for name, value in given.items():
        if name not in prices:
            known = phrase("The prices: {names}.", names=joined(", ", prices))
            cause = phrase("there is no price '{name}'", name=name)
            raise InputError(Problem(cause, did_you_mean(str(name), prices, known)))
        if not isinstance(value, Real) or not 0 <= float(value) < math.inf:
            cause = phrase("the price of {name} is not a number of 0 or more", name=name)
            remedy = phrase("Give a number with a decimal point and no unit, such as 2.5.")
            raise InputError(Problem(cause, remedy))
        prices[name] = float(value)
    if not any(prices.values()):
        raise InputError(Problem(phrase("every price is 0"), phrase("Give at least one price.")))
    return Prices(**prices)


def _fields_named(name: str) -> set[tuple[str, str]]:
    """Return the fields for a name such as `length`, `nails.length` or `facing`."""
    known: dict[str, set[tuple[str, str]]] = {}
    for part, fields in CHOICES.items():
        for field in fields:
            same = next((x for x in _SAME_CHOICE if part == "nails" and field in x), {field})
            for spelling in (part, field, f"{part}.{field}"):
                known.setdefault(spelling, set()).update((part, each) for each in same)
    if name not in known:
        cause = phrase("'{name}' is not a field that a suggestion changes", name=name)
        usual = phrase("Name one such as length, borehole_diameter or facing.thickness.")
        raise InputError(Problem(cause, did_you_mean(str(name), known, usual)))
    return known[name]
