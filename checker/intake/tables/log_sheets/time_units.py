"""Settles the unit of a column of times whose heading has none."""

from checker.intake.log import Harmless, Log
from checker.intake.raw import Column, RawTable, text_of
from checker.translation import phrase

# The minutes at which holds are read. Nobody reads a dial at just these seconds or hours.
_USUAL = {0, 0.5, 1, 2, 3, 4, 5, 6, 7, 8, 10, 15, 20, 25, 30, 40, 45, 50, 60, 90, 100, 120, 150}
_ALWAYS = {1, 2, 5, 10}


def settle_time_units(tables: list[RawTable], log: Log) -> None:
    """Take minutes if a test's times are the usual ones of a hold, and no other unit shows."""
    columns = [column for table in tables for column in table.columns if column.field == "time"]
    bare = [column for column in columns if not column.unit and _numbers(column)]
    times = {time for column in columns for time in _numbers(column)}
    others = {column.unit.casefold()[:3] for column in columns} - {"", "min"}
    if not others and _ALWAYS <= times <= _USUAL:
        for column in bare:
            column.unit = "min"
            text = phrase("the times have no unit, and were read as the usual minutes of a hold.")
            log.notice(column.source.name, column.place(0), text, Harmless.AS_WRITTEN)


def _numbers(column: Column) -> set[float]:
    texts = {text_of(cell).replace(",", ".") for cell in column.cells}
    return {float(text) for text in texts if text.replace(".", "", 1).isdecimal()}
