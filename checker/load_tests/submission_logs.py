"""The logs of a submission's tests, each interpreted once."""

from dataclasses import dataclass, field
from functools import cached_property

from checker.load_tests.interpret import interpret
from checker.load_tests.jack import Jack
from checker.load_tests.log import LoadTestLog, LogReading
from checker.load_tests.measured import gauge_disagrees, take_measured_loads
from checker.model.parts.load_test import LoadTest, Reading
from checker.model.submission import Submission
from checker.translation import phrase


@dataclass(frozen=True)
class UnreadableLog:
    """Why a log cannot be interpreted: a field that it lacks, or else a problem."""

    missing: str = ""
    problem: str = ""


@dataclass(eq=False)
class SubmissionLogs:
    submission: Submission
    by_the_clock: set[str] = field(default_factory=set)  # the tests whose times are clock times
    _known: dict[str, LoadTestLog | UnreadableLog] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.readings = self.submission.readings
        self.tests = self.submission.tests
        self.rows: dict[str | None, list[int]] = {}
        for row, reading in enumerate(self.readings or ()):
            self.rows.setdefault(reading.test, []).append(row)

    @cached_property
    def _tests(self) -> dict[str, LoadTest]:
        return {test.id: test for test in self.tests or ()}

    @cached_property
    def _tables(self) -> dict[str | None, list[tuple[float, float]]]:
        tables: dict[str | None, list[tuple[float, float]]] = {}
        for point in self.submission.calibrations or ():
            if point.pressure is not None and point.load is not None:
                tables.setdefault(point.jack, []).append((point.pressure, point.load))
        return {jack: sorted(points) for jack, points in tables.items()}

    def jack_of(self, name: str | None) -> Jack:
        """Return a test's calibration. A table that names no jack serves tests that have none."""
        test = self._tests.get(name or "")
        if test is None:
            return Jack([])
        table = self._tables.get(test.jack) if test.jack else None
        if not table and test.jack_factor is None:
            is_only = test.jack is None and len(self._tables) == 1
            table = next(iter(self._tables.values())) if is_only else self._tables.get(None)
        return Jack(table or [], test.jack_factor, test.jack_offset or 0.0)

    def of(self, test: str) -> LoadTestLog | UnreadableLog:
        if test not in self._known:
            self._known[test] = self._read(test)
        return self._known[test]

    def _read(self, test: str) -> LoadTestLog | UnreadableLog:
        if None in self.rows:
            return UnreadableLog("readings.test")
        rows, jack = self.rows.get(test, []), self.jack_of(test)
        readings = [(self.readings or [])[row] for row in rows]
        if not readings:
            return UnreadableLog("readings")
        log = []
        for row, r in zip(rows, readings, strict=True):
            if r.load is None:
                return _without_a_load(r, jack)
            log.append(LogReading(row, r.load, r.time, r.dials, r.phase))
        if gauge_disagrees(readings, jack):
            return UnreadableLog(
                problem=phrase("the loads are over 10 % off what the gauge's pressures give")
            )
        interpreted = interpret(log, by_the_clock=test in self.by_the_clock)
        for step in interpreted.steps:
            take_measured_loads(step, self.readings or [], jack)
        return interpreted


def _without_a_load(reading: Reading, jack: Jack) -> UnreadableLog:
    if reading.pressure is None:
        return UnreadableLog("readings.load")
    if jack.is_calibrated:
        return UnreadableLog(problem=phrase("a pressure lies beyond the jack's calibration"))
    return UnreadableLog("tests.jack_factor")


def logs_of(submission: Submission) -> SubmissionLogs:
    """Return the logs that the intake has interpreted, or new ones for a changed copy."""
    read = submission.provenance.logs
    if isinstance(read, SubmissionLogs) and read.readings is submission.readings:
        return read if read.tests is submission.tests else SubmissionLogs(submission)
    return SubmissionLogs(submission)
