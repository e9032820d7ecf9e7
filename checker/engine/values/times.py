"""Dates and times in arithmetic, where a date without its time stands for the whole day."""

from datetime import datetime, timedelta

from checker.engine.values.causes import unusable_field
from checker.engine.values.unknown import EPOCH, Unknown, Value, blame, bounds_of, seconds_of
from checker.model.whole_day import WholeDay, latest
from checker.translation import N_


def some_time_on(value: Value, part: str, name: str) -> Value:
    """Return a whole day as the Unknown that lies within it, and any other value as it is."""
    if type(value) is not WholeDay:
        return value
    problem = frozenset([unusable_field(N_("{field} has no time of day"), part, name)])
    low, high = seconds_of(value), seconds_of(latest(value))
    return Unknown(problems=problem, low=low, high=high, stated=True)


def date_of(moment: Value) -> Value:
    """Return the date, which is known even where the time of day is not."""
    if type(moment) is not Unknown:
        return moment.date()
    if moment.stated:
        first, last = ((EPOCH + timedelta(seconds=end)).date() for end in bounds_of(moment))
        if first == last:
            return first
    return blame((moment,))


def time_between(a: Value, b: Value) -> Value:
    if type(a) is not Unknown and type(b) is not Unknown:
        return (a - b).total_seconds()
    if not all(v.stated if type(v) is Unknown else isinstance(v, datetime) for v in (a, b)):
        return blame((a, b))
    (a_low, a_high), (b_low, b_high) = bounds_of(a), bounds_of(b)
    return blame((a, b), (a_low - b_high, a_high - b_low))
