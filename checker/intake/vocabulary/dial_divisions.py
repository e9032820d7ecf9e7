"""The divisions of a dial, as a heading names them: `0.001 in`, `1/100 mm` or `thousandths`."""

import re
from typing import NamedTuple

from checker.intake.values.numerals import plain
from checker.intake.values.unit_names import find_written_unit
from checker.intake.vocabulary.data_files import patterns
from checker.model.units import LENGTH

_BEFORE_A_UNIT = re.compile(r",? (?:in |[x×] ?)?")


class Division(NamedTuple):
    decimals: int  # 3 for thousandths
    of: str  # the unit, such as in


def division_in(written: str) -> Division | None:
    """Return the division that a heading's unit names, if it is one."""
    text = plain(written[:60])
    for decimals, words in patterns("dial_divisions").items():
        if found := words.search(text):
            name = (text[: found.start()] + text[found.end() :]).strip(" x×*·")
            name = name or ("in" if found[0].casefold().startswith("thou") else "")
            unit = find_written_unit(name)
            if unit and unit.dimension == LENGTH:
                return Division(int(decimals), name)
    return None


def split_division(heading: str) -> tuple[str, str]:
    """Split `Dial x 0.001 in` or `Weg in 1/100 mm`. Any other heading has no such unit."""
    for gap in _BEFORE_A_UNIT.finditer(heading):
        if division_in(heading[gap.end() :]):
            return heading[: gap.start()], heading[gap.end() :]
    return heading, ""
