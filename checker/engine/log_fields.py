"""Gives the rules the fields of tests and readings that come from interpreting a log."""

from bisect import bisect_left
from collections.abc import Callable
from functools import cached_property
from itertools import groupby

from checker.engine.values.rows import Row
from checker.engine.values.unknown import Unknown, Value, blame, not_given, unusable
from checker.load_tests.creep import FEWEST_READINGS, Rates, rates_of
from checker.load_tests.log import MINUTE, LoadStep, LoadTestLog, LogReading
from checker.load_tests.submission_logs import UnreadableLog, logs_of
from checker.model.submission import Submission
from checker.translation import phrase

_MOST_READ = 60  # of one step's readings; of more, rules see those next to round times
_ROUND_TIMES = [n * MINUTE for n in (*range(1, 11), *range(15, 61, 5))]
_ROUND_TIMES += [_ROUND_TIMES[-1] * 10 ** (n / 10) for n in range(1, 40)]
_AT_REST = 0.1  # of the greatest load; a dial is rightly set to zero below it
_NO_MOVEMENT = blame([not_given("readings.movement")])
_SET_ASIDE = unusable(phrase("the reading is no part of a load step"))


class _StepValues:
    def __init__(self, step: LoadStep, number: int) -> None:
        self.step, self.number, self.kept = step, number, step.kept
        self.read = set(_next_to_round_times(self.kept))
        self.fault = (
            unusable(phrase("at load step {number}, {fault}", number=number, fault=step.fault))
            if step.fault
            else None
        )
        self.doubt = self.fault
        if self.fault is None and step.lacks_movement:
            self.doubt = _NO_MOVEMENT

    @cached_property
    def at_one_time(self) -> dict[float | None, list[float]]:
        groups = groupby(self.kept, key=lambda reading: reading.time)
        return {time: [reading.position for reading in group] for time, group in groups}

    @cached_property
    def rates(self) -> Rates | Unknown:
        if self.doubt is not None:
            return self.doubt
        few = phrase(
            "load step {number} has fewer than {fewest_readings} readings to give a rate",
            number=self.number,
            fewest_readings=FEWEST_READINGS,
        )
        return rates_of(self.step) or unusable(few)

    def movement(
        self, reading: LogReading, pick: Callable[[list[float]], float] | None = None
    ) -> Value:
        if self.fault is not None or reading.movement is None:
            return _NO_MOVEMENT if self.fault is None else self.fault
        return pick(self.at_one_time[reading.time]) if pick else reading.movement

    def time(self, reading: LogReading) -> Value:
        """Return the time in s. If it is missing within a hold, no default may replace it."""
        if reading.time is not None:
            return reading.time
        is_lost = reading is not self.kept[0] and self.step.times
        return blame([not_given("readings.time")]) if is_lost else not_given("readings.time", 0)

    def rate(self, name: str) -> Value:
        return self.rates if isinstance(self.rates, Unknown) else getattr(self.rates, name)


def _next_to_round_times(kept: list[LogReading]) -> list[LogReading]:
    """Return the readings that rules see: all, or of a logger's many, those near round times."""
    if len(kept) <= _MOST_READ:
        return kept
    times = [reading.time or 0.0 for reading in kept]
    after = [bisect_left(times, time) for time in (*_ROUND_TIMES, times[-1] / 10)]
    return [kept[0], kept[-1], *(e for at in after for e in kept[max(at - 1, 0) : at + 1])]


def _held_for(step: LoadStep) -> Value:
    held = step.held_for
    is_known = held is not None and step.kept[-1].time is not None
    return held if is_known else not_given("readings.time", held or 0)


def _extra_movement(step: LoadStep) -> Value:
    return _NO_MOVEMENT if step.extra_movement is None else step.extra_movement


_OF_A_READING: dict[str, Callable[[_StepValues, LogReading], Value]] = {
    "head_movement": lambda s, reading: s.movement(reading),
    "least_movement": lambda s, reading: s.movement(reading, min),
    "most_movement": lambda s, reading: s.movement(reading, max),
    "step_time": lambda s, reading: s.time(reading),
    "in_step": lambda s, reading: reading in s.read,
    "ends_step": lambda s, reading: reading is s.kept[-1],
    "step_number": lambda s, reading: s.number,
    "step_load": lambda s, reading: s.step.load,
    "step_least_load": lambda s, reading: s.step.least_load,
    "step_most_load": lambda s, reading: s.step.most_load,
    "earlier_load": lambda s, reading: s.step.earlier_load,
    "step_stretch": lambda s, reading: s.step.compliance * s.step.load,
    "extra_movement": lambda s, reading: _extra_movement(s.step),
    "held_for": lambda s, reading: _held_for(s.step),
    "ran_out": lambda s, reading: s.step.ran_out or (False if s.doubt is None else s.doubt),
    "early_rate": lambda s, reading: s.rate("early"),
    "late_rate": lambda s, reading: s.rate("late"),
    "rate_scatter": lambda s, reading: s.rate("scatter"),
    "rate_per_wander": lambda s, reading: s.rate("per_wander"),
    "creep_sag": lambda s, reading: s.rate("sag"),
}


def _shows_pullout(log: LoadTestLog) -> Value:
    if log.pullout_load is not None:
        return True
    doubt = _StepValues(log.steps[-1], len(log.steps)).doubt
    return False if doubt is None else doubt


def _unrecorded(log: LoadTestLog) -> Value:
    rest = _AT_REST * log.steps[-1].load
    if any(step.after_reset and step.load > rest for step in log.steps):
        return unusable(phrase("a dial was reset, so the whole movement is not known"))
    return False


_OF_A_TEST: dict[str, Callable[[LoadTestLog], Value]] = {
    "dials_read": lambda log: log.dials or _NO_MOVEMENT,
    "log_shows_pullout": _shows_pullout,
    "movement_unrecorded": _unrecorded,
}


class LogFields:
    def __init__(self, submission: Submission) -> None:
        self._logs = logs_of(submission)
        self._by_test: dict[str | None, dict[int, tuple[_StepValues, LogReading]] | Unknown] = {}

    def reader(self, part: str, name: str) -> Callable[[Row], Value]:
        if part == "tests":
            of_log = _OF_A_TEST[name]
            return lambda row: (
                log if isinstance(log := self._log(row.label), Unknown) else of_log(log)
            )
        of_reading = _OF_A_READING[name]
        set_aside = False if name in ("in_step", "ends_step") else _SET_ASIDE

        def read(row: Row) -> Value:
            by_row = self._by_row(row.values["test"])
            if isinstance(by_row, Unknown):
                return by_row
            found = by_row.get(row.index)
            return of_reading(*found) if found else set_aside

        return read

    def _log(self, test: str | None) -> LoadTestLog | Unknown:
        log = self._logs.of(test or "")
        if isinstance(log, UnreadableLog):
            return blame([not_given(log.missing)]) if log.missing else unusable(log.problem)
        if not log.steps:
            return unusable(phrase("the log has no step at which a load was held"))
        return log

    def _by_row(self, test: str | None) -> dict[int, tuple[_StepValues, LogReading]] | Unknown:
        if test not in self._by_test:
            log = self._log(test)
            if isinstance(log, Unknown):
                return self._by_test.setdefault(test, log)
            steps = [_StepValues(step, number) for number, step in enumerate(log.steps, 1)]
            self._by_test[test] = {e.row: (step, e) for step in steps for e in step.kept}
        return self._by_test[test]
