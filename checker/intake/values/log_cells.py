"""What inspectors write in a log in place of a load or a time."""

import re
from contextlib import suppress
from datetime import date
from itertools import pairwise
from typing import NamedTuple

from checker.intake.values.numerals import plain

TIME_OF_DAY = "time of day"
_HOUR, _DAY = 3600.0, 86400.0
_ALIGNMENT = re.compile(
    r"a\.? ?l\.?|align(ment|\.)?( load)?|seating( load)?|vorlast|vorbelastung", re.IGNORECASE
)
_SHARE = re.compile(
    r"(?P<number>\d{0,3}[.,]?\d{1,3})? ?(?P<percent>%)? ?(?:[x×*·]|of)? ?(?P<of>dtl|dl|tl|p_?p)?"
    r"(?: ?\([^()]*\))?",
    re.IGNORECASE,
)
_STABLE = re.compile(
    r"((until|till|when) )?(stable|steady|stabili[sz]ed)|stab\.?|stabil|konstant|(bis zur )?ruhe"
    "|ثابت|پایدار|تا تثبیت|(see|siehe) .{1,30}",
    re.IGNORECASE,
)
_CLOCK = re.compile(
    r"(?:(?P<day>\d{1,4}[-./]\d\d?[-./]\d{1,4})[ T]+)?(?P<first>\d{1,3}):(?P<second>[0-5]\d)"
    r"(?::(?P<third>[0-5]\d(?:[.,]\d+)?))? ?(?:(?P<half>[ap])\.?m?\.?|uhr|h|min)?",
    re.IGNORECASE,
)


class Share(NamedTuple):
    """A load step by its name. The alignment load is a share of nil."""

    share: float
    of: str = ""  # DTL or P_P; empty for whichever the test has


class Clock(NamedTuple):
    seconds: float  # if it is hours and minutes
    day: int | None = None
    is_of_the_day: bool = False


def share_named(text: str) -> Share | None:
    """Read `AL`, `0.25 DTL`, `75 %` or `1,0 Pp`."""
    text = plain(text[:60])
    if _ALIGNMENT.fullmatch(text):
        return Share(0.0)
    found = _SHARE.fullmatch(text)
    if not found or not (found["of"] or (found["percent"] and found["number"])):
        return None
    share = float((found["number"] or "1").replace(",", ".")) / (100 if found["percent"] else 1)
    symbol = (found["of"] or "").upper()
    return Share(share, "P_P" if symbol.startswith("P") else "DTL" if symbol else "")


def says_stable(text: str) -> bool:
    """Whether a cell has `stable` or `see below` in place of a time."""
    return bool(_STABLE.fullmatch(text))


def clock_shown(text: str) -> Clock | None:
    found = _CLOCK.fullmatch(plain(text[:60])) if ":" in text else None
    if not found:
        return None
    hours, day = int(found["first"]), None
    if found["half"]:
        hours = hours % 12 + 12 * (found["half"].lower() == "p")
    with suppress(ValueError):
        day = date.fromisoformat(found["day"] or "").toordinal()
    seconds = hours * _HOUR + int(found["second"]) * 60
    seconds += float((found["third"] or "0").replace(",", "."))
    return Clock(seconds, day, bool(found["half"] or found["day"]))


def seconds_of(clocks: list[Clock], unit: str) -> tuple[list[float], str]:
    """Return the times of one log, and how they were read: `time of day`, `h:mm` or `m:ss`."""
    times = [clock.seconds for clock in clocks]
    is_dated = any(clock.is_of_the_day for clock in clocks)
    if not is_dated and _are_minutes(times, unit):
        return [time / 60 for time in times], "m:ss"
    if not is_dated and times[0] < _HOUR:
        return times, "h:mm"
    days = [clock.day for clock in clocks if clock.day is not None]
    if len(days) == len(clocks):
        times = [time + (day - min(days)) * _DAY for time, day in zip(times, days, strict=True)]
        return times, TIME_OF_DAY
    turn, turns, running = _DAY if max(times) >= 13 * _HOUR else _DAY / 2, 0.0, times[:1]
    for time in times[1:]:
        turns += turn * (time + turns < running[-1] - _DAY / 4)
        running.append(time + turns)
    return running, TIME_OF_DAY


def _are_minutes(times: list[float], unit: str) -> bool:
    """Every hold is read at steps of a minute or so. If no gap is that short, 1:00 is a minute."""
    if any(time % 60 for time in times):
        return False
    gaps = [b - a for a, b in pairwise(times) if b > a]
    is_logger = len(times) > 200 and times[0] < _HOUR and max(times) > 8 * _HOUR
    is_too_long = max(times) > _DAY or is_logger
    if unit.casefold() in ("mm:ss", "m:ss", "min:sec"):
        return is_too_long or not gaps or min(gaps) > 60  # Excel may have stored it rightly
    return is_too_long or (bool(gaps) and min(gaps) >= 600)
