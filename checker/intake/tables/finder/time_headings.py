"""The heading of a log that has a row for each load, and a column for each time of reading."""

import re
from itertools import pairwise

from checker.intake.tables.finder.sheet import Sheet, number_in
from checker.intake.tables.finder.table import TableHeading
from checker.intake.values.numerals import plain
from checker.intake.vocabulary.data_files import pattern
from checker.intake.vocabulary.headings import split_unit

_BARE_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


def heading_with_times(sheet: Sheet, row: int, named: dict[int, str]) -> TableHeading | None:
    """Return it, if the times stand in this row or the next. `named` are the row's fields."""
    for own in (row, row + 1):
        times = _times_in(sheet, own)
        others = {field for at, field in named.items() if at not in times}
        is_data = own > row and not named.keys() & sheet.figures(own) <= times.keys()
        if times and others and not is_data and others.isdisjoint(("movement", "time", "clock")):
            texts = {at: text for at, text in sheet.texts(row).items() if at not in times}
            return TableHeading(row, sorted({row, own}), texts, times=times)
    return None


def _times_in(sheet: Sheet, row: int) -> dict[int, str]:
    """Return two or more rising times by their column, each with its unit."""
    texts = {at: plain(split_unit(text)[0]) for at, text in sheet.texts(row).items()}
    found = {at: pattern("headings", "time_of_reading").fullmatch(t) for at, t in texts.items()}
    times = {at: f"{each[1]} {_time_unit(each[2])}" for at, each in found.items() if each}
    bare = {at: text for at, text in texts.items() if _BARE_NUMBER.fullmatch(text)}
    above = sheet.texts(row - 1).get(min(bare), "") if bare else ""
    if pattern("headings", "over_minutes").search(above) and sheet.texts(row - 1).keys().isdisjoint(
        sorted(bare)[1:]
    ):
        times |= {at: f"{text} min" for at, text in bare.items()}
    times = dict(sorted(times.items()))
    rises = all(a < b for a, b in pairwise(map(_seconds, times.values())))
    return times if len(times) > 1 and rises else {}


def _time_unit(written: str) -> str:
    return {"s": "s", "h": "h"}.get(written[0].casefold(), "min")


def _seconds(time: str) -> float:
    return (number_in(time) or 0) * {"s": 1, "min": 60, "h": 3600}[time.split()[1]]
