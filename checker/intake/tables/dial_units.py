"""The unit of a dial that is read in its divisions, such as `0.001 in` or `1/100 mm`."""

import re
from collections.abc import Sequence

from checker.intake.log import Harmless, Log, quoted
from checker.intake.raw import Cell, text_of
from checker.intake.values.column_points import raise_on_field
from checker.intake.values.numerals import plain
from checker.intake.vocabulary.dial_divisions import division_in
from checker.model.catalog import parts
from checker.model.origin import Origin
from checker.translation import phrase

_DECIMALS = re.compile(r"[.,٫/](\d*[1-9])")


def dial_unit(written: str, cells: Sequence[Cell], origin: Origin, log: Log) -> str:
    """Return the unit of a dial's cells. `0.001 in` may be their unit, or only how fine they are.

    Whole and half numbers count divisions. Numbers with the division's decimals are in its unit.
    """
    division = division_in(written)
    if division is None:
        return written
    texts = [plain(text_of(cell)) for cell in cells]
    fractions = {found[1] for text in texts if (found := _DECIMALS.search(text))}
    if fractions <= {"5"}:
        return f"10^-{division.decimals} {division.of}"
    said = phrase(
        "the dial is headed {heading}, but its readings have decimals, and were read in {unit}.",
        heading=quoted(written),
        unit=quoted(division.of),
    )
    if max(map(len, fractions)) >= max(division.decimals, 2):
        log.notice(origin.file, origin.place, said, Harmless.AS_WRITTEN)
    else:
        words = said, phrase("State the unit of the dial readings in their heading, as in (mm).")
        raise_on_field("guessed", parts()["readings"], "movement", texts, origin, words, log)
    return division.of
