"""Turns the dial readings into movements of the nail's head, and finds faulty dials."""

from itertools import groupby, pairwise
from math import log10
from statistics import fmean

from checker.load_tests.creep import creep_rate
from checker.load_tests.log import MM, Exclusion, LoadStep, LoadTestLog, LogReading
from checker.translation import phrase

_DIVISION = 0.03 * MM  # a little over one scale division of the usual dials
_RESET = 0.1 * MM  # a dial that drops by more as the load rises has been reset
_STUCK = 0.2 * MM  # how far one dial may move while the other does not
_GOING_BACK = 0.5 * MM
_LOAD_DRIFT = 0.05  # of a held load; the log need not show so small a drift
_RISE = 0.05  # of the greatest load; so great a rise must move the head
_MOST_BLANKS = 2  # in a log; more may hide what a dial did


def orient_dials(readings: list[LogReading], log: LoadTestLog) -> None:
    """Drop the dials that never move, and give the others the sign that is positive outward."""
    columns = list(zip(*(reading.dials for reading in readings), strict=True))
    shown = {at: {d for d in column if d is not None} for at, column in enumerate(columns)}
    read = [at for at, values in shown.items() if values]
    working = [at for at in read if max(shown[at]) - min(shown[at]) > _DIVISION] or read[:1]
    for at in sorted(set(read) - set(working)):
        log.remarks.append(phrase("Dial {at} never moves, and is left out.", at=at + 1))
    signs = {at: _direction(readings, at) for at in working}
    for reading in readings:
        dials = ((reading.dials[at], sign) for at, sign in signs.items())
        reading.set_dials(tuple([None if dial is None else dial * sign for dial, sign in dials]))
    log.dials = len(working)
    if log.dials > 1:
        _fill_blanks(readings, log)


def _fill_blanks(readings: list[LogReading], log: LoadTestLog) -> None:
    """Where a dial is blank in a single row, let it follow the other dials from the rows beside."""
    whole = {index for index, reading in enumerate(readings) if reading.movement is not None}
    count = 0
    for index, reading in enumerate(readings):
        beside = [near for near in (index - 1, index + 1) if 0 <= near < len(readings)]
        read = {at: dial for at, dial in enumerate(reading.dials) if dial is not None}
        if index in whole or not read or not beside or not whole.issuperset(beside):
            continue
        near = [readings[each] for each in beside]
        at_its_load = [r for r in near if abs(r.load - reading.load) <= _LOAD_DRIFT * reading.load]
        usual = [fmean(r.dials[at] or 0.0 for r in at_its_load or near) for at in range(log.dials)]
        moved = fmean(dial - usual[at] for at, dial in read.items())
        reading.set_dials(tuple([read.get(at, usual[at] + moved) for at in range(log.dials)]))
        count += 1
    if count:
        say = log.remarks.append if count <= _MOST_BLANKS else log.guess
        say(phrase("Where one dial is blank, it was taken to move as the others did."))


def _direction(readings: list[LogReading], at: int) -> int:
    """Return 1 if a dial mostly rises with the load, and else -1. One reset does not change it."""
    read = [(r.load, dial) for r in readings if (dial := r.dials[at]) is not None]
    rise, votes, (load, dial) = _RISE * max(read)[0], 0, read[0]
    for next_load, next_dial in read:
        if abs(next_load - load) > rise:
            together = (next_load - load) * (next_dial - dial)
            votes += (together > 0) - (together < 0)
            load, dial = next_load, next_dial
    return -1 if (votes or read[-1][1] - read[0][1]) < 0 else 1


def bridge_resets(groups: list[LoadStep], log: LoadTestLog) -> None:
    """Shift the readings after a dial was reset, as if the head had not moved meanwhile."""
    offsets, earlier = [0.0] * log.dials, [0.0] * log.dials
    loading = set(log.steps)
    last: LogReading | None = None
    for group in groups:
        if group in loading:
            last = _arrival_before_reset(group, offsets) or last
            first = group.kept[0]
            for at in range(log.dials) if last else ():
                was, now = last.dials[at] if last else None, first.dials[at]
                if was is None or now is None:
                    continue
                if now + earlier[at] > was + _RESET:  # the old zero holds again
                    offsets[at] = earlier[at]
                earlier[at] = offsets[at]
                if now + offsets[at] < was - _RESET - 0.02 * abs(was - _start(log, at)):
                    offsets[at], group.after_reset = was - now, True
            last = group.kept[-1]
        if any(offsets):
            for reading in group.readings:
                if reading.exclusion is not Exclusion.BEFORE_RESET:
                    _shift(reading, offsets)
    numbers = [str(number) for number, step in enumerate(log.steps, 1) if step.after_reset]
    if numbers:
        log.guess(
            phrase(
                "A dial was reset at load step {numbers}. The movement on the way "
                "there is not known, and counts as zero.",
                numbers=", ".join(numbers),
            ),
            is_allowed_for=True,
        )


def _start(log: LoadTestLog, at: int) -> float:
    return log.steps[0].kept[0].dials[at] or 0.0


def _shift(reading: LogReading, offsets: list[float]) -> None:
    pairs = zip(reading.dials, offsets, strict=True)
    reading.set_dials(tuple([None if dial is None else dial + offset for dial, offset in pairs]))


def _arrival_before_reset(step: LoadStep, offsets: list[float]) -> LogReading | None:
    """Exclude and return a hold's first reading, if the dial was set to zero right after it."""
    if not step.is_hold or len(kept := step.kept) < 3 or kept[0].time:
        return None
    pairs = zip(kept[0].dials, kept[1].dials, strict=True)
    if not any(a is not None and b is not None and a - b > _GOING_BACK for a, b in pairs):
        return None
    kept[0].exclusion = Exclusion.BEFORE_RESET
    _shift(kept[0], offsets)
    return kept[0]


def find_faults(log: LoadTestLog) -> None:
    """Set each step's `fault` and `compliance`."""
    peak = log.steps[-1].load
    moved = loaded = 0.0
    before = log.steps[0]
    for previous, step in pairwise(log.steps):
        # A blank reading is bridged, so that leaving one out cannot change the compliance.
        if previous.kept[-1].movement is not None or previous.after_reset or len(previous.kept) > 1:
            before = previous
        kept, was = step.kept, before.kept[-1].movement
        shown = [reading.movement for reading in kept if reading.movement is not None]
        step.compliance = previous.compliance
        if was is None or not shown or step.after_reset:
            continue
        rise, gain = step.load - before.load, max(shown) - was
        is_flat = step.is_hold and min(shown) == max(shown)
        falls_short = is_flat and gain < before.compliance * rise / 2
        if rise > _RISE * peak and (gain <= _DIVISION or falls_short):
            step.fault = step.fault or phrase(
                "the dial stands as the load rises: stuck, or out of travel"
            )
            tail = [reading.movement for reading in before.kept[-2:]]
            if before.is_hold and tail[0] == tail[-1]:
                before.fault = before.fault or phrase(
                    "the dial stands still, and stays so under more load"
                )
        else:
            moved, loaded = moved + shown[0] - was, loaded + rise
            step.compliance = max(moved / loaded, 0.0)
    for step in log.steps:
        if len(step.readings) > 1:
            step.fault = step.fault or _fault_in(step, log)


def _fault_in(step: LoadStep, log: LoadTestLog) -> str:
    timed = [reading for reading in step.kept if reading.time and reading.movement is not None]
    columns = [[reading.dials[at] or 0.0 for reading in timed] for at in range(log.dials)]
    for at, column in enumerate(columns if len(timed) > 1 else ()):
        name = phrase("dial {at}", at=at + 1) if log.dials > 1 else phrase("the dial")
        if _goes_back(column, [reading.load for reading in timed], step):
            return phrase("{name} goes back during the hold: knocked, or reset", name=name)
        if any(_is_stuck(column, other) for other in columns if other is not column):
            return phrase("{name} stands still while the other moves", name=name)
    if _stops_suddenly(step.curve):
        return phrase("the dial stops dead in the middle of the creep: stuck, or out of travel")
    return ""


def _goes_back(dial: list[float], loads: list[float], step: LoadStep) -> bool:
    allowed, furthest = max(_GOING_BACK, _LOAD_DRIFT * step.compliance * step.load), float("-inf")
    its_load = 0.0
    for shown, load in zip(dial, loads, strict=True):
        if shown > furthest:
            furthest, its_load = shown, load
        if furthest - shown - step.compliance * max(its_load - load, 0) > allowed * (1 + 1e-9):
            return True
    return False


def _is_stuck(dial: list[float], other: list[float]) -> bool:
    for _, stretch in groupby(zip(dial, other, strict=True), key=lambda pair: pair[0]):
        beside = [shown for _, shown in stretch]
        if max(beside) - min(beside) > _STUCK:
            return True
    gain = other[-1] - other[0]
    return gain > 2 * _STUCK and max(dial) - min(dial) < gain / 5


def _stops_suddenly(curve: list[tuple[float, float, float]]) -> bool:
    """Whether creep stops suddenly, where its earlier rate would have added over 0.5 mm."""
    at = len(curve) - 1
    while at > 0 and curve[at - 1][1] == curve[-1][1]:
        at -= 1
    moving = {movement for _, movement, _ in curve[:at]}
    if len(curve) - at < 3 or len(moving) < 2 or curve[at][0] <= curve[0][0]:
        return False
    return creep_rate(curve[: at + 1]) * log10(curve[-1][0] / curve[at][0]) > _GOING_BACK
