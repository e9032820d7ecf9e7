"""Brings the logs of load tests, in whatever form they are kept, to loads and times."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise
from typing import TypeVar

from checker.intake.log import Harmless, and_more, listed, quoted
from checker.intake.log import Log as Notices
from checker.intake.raw import Column, Numeral, RawTable, text_of
from checker.intake.values.log_cells import (
    TIME_OF_DAY,
    Clock,
    Share,
    clock_shown,
    says_stable,
    seconds_of,
    share_named,
)
from checker.intake.vocabulary.log_remarks import speaks_of_other_trouble, speaks_of_pullout
from checker.load_tests.log import Exclusion, LoadTestLog
from checker.load_tests.submission_logs import SubmissionLogs
from checker.model.open_point import Kind, OpenPoint
from checker.model.origin import place_in_words
from checker.model.parts.load_test import LoadTest, Reading
from checker.model.submission import Submission
from checker.translation import deferred, phrase, translated

T = TypeVar("T")
_NO_ALIGNMENT_LOAD = phrase("the alignment load has no value, so its size is not checked")
_ON_TARGET = phrase("a load is given only as a step, and was taken to be on its target")
# Other readings that are set aside are followed by those that take their place.
_COULD_BE_WORSE = (Exclusion.OVERSHOOT, Exclusion.BROKEN_OFF, Exclusion.BEFORE_RESET)


class LoadLogReader:
    """Reads cells such as `AL`, `0.5 DTL` or `10:15` in the columns of loads and times.

    It removes them before the numbers are read, and `fill_in` then gives their values.
    """

    def __init__(self, table: RawTable | None, notices: Notices) -> None:
        self._notices = notices
        self._shares: dict[int, Share] = {}
        self._clocks: dict[int, Clock] = {}
        self._clock_unit = ""
        self._written = table and replace(table, columns=list(table.columns))
        for at, column in enumerate(table.columns if table else ()):
            if table and column.field in ("load", "target_load"):
                table.columns[at] = _without(column, share_named, self._shares)
            elif table and column.field == "time":
                timed = _without(column, clock_shown, self._clocks)
                table.columns[at] = _without(timed, lambda text: says_stable(text) or None, {})
                self._clock_unit = self._clock_unit or column.unit

    def fill_in(self, submission: Submission) -> None:
        readings = submission.readings
        if not readings or not self._written:
            return
        submission.provenance.origins["readings"] = self._written.origin
        self._repeat_tests(readings)
        submission.provenance.logs = logs = SubmissionLogs(submission)
        tests = {test.id: test for test in submission.tests or ()}
        noted: dict[str, list[int]] = {}
        for name, rows in logs.rows.items():
            if name is not None:
                self._times(name, rows, logs, noted)
                self._loads(tests.get(name), rows, logs, noted)
                if isinstance(log := logs.of(name), LoadTestLog):
                    self._take(name, log, logs)
                if name in tests and tests[name].remarks:
                    self._ask_about_remarks(tests[name], logs)
        for text, rows in noted.items():
            said = text + and_more(len(rows) - 1)
            if text in (_NO_ALIGNMENT_LOAD, _ON_TARGET):
                remedy = phrase("Give the load or the pressure that was measured.")
                own = [readings[row] for row in rows]
                few = _short_of_one_low_load(own, logs) if text == _ON_TARGET else _tests_of(own)
                self._raise("guessed", own, rows[0], said, remedy, remark_on=few)
            else:
                self._notice(rows[0], said)

    def _notice(self, row: int, text: str) -> None:
        if origin := self._written and self._written.origin(row, None):
            self._notices.notice(origin.file, origin.place, text + ".", Harmless.AS_WRITTEN)

    def _raise(
        self,
        kind: Kind,
        readings: list[Reading],
        row: int,
        text: str,
        remedy: str,
        *rests_on: str,
        remark_on: tuple[str, ...] = (),
    ) -> None:
        if origin := self._written and self._written.origin(row, None):
            figures = tuple((each.test, each.load, each.time, each.movement) for each in readings)
            point = OpenPoint(
                kind,
                "readings",
                (*figures, *rests_on),
                text + ".",
                remedy,
                origin.file,
                origin.place,
                subjects=_tests_of(readings),
                remark_on=remark_on,
            )
            self._notices.open_point(point)

    def _is_blank(self, row: int, field: str) -> bool:
        origin = self._written and self._written.origin(row, field)
        return not origin or not origin.written

    def _repeat_tests(self, readings: list[Reading]) -> None:
        """In a table, a test may be named only where its log begins."""
        named = [reading.test for reading in readings if reading.test]
        is_table = self._written is not None and not self._written.source.typed
        if is_table and readings[0].test and len(set(named)) == len(named) < len(readings):
            for row, (above, reading) in enumerate(pairwise(readings), 1):
                if reading.test is None and self._is_blank(row, "test"):
                    reading.test = above.test
            self._notice(
                0, phrase("each test is named once, and was taken to hold for the rows below")
            )

    def _times(
        self, test: str, rows: list[int], logs: SubmissionLogs, noted: dict[str, list[int]]
    ) -> None:
        readings = logs.readings or []
        clocks = {row: self._clocks[row] for row in rows if row in self._clocks}
        if not clocks and all(readings[row].time is None for row in rows):
            shown = {row: clock_shown(readings[row].clock or "") for row in rows}
            clocks = {row: clock for row, clock in shown.items() if clock}
        if not clocks:
            return
        times, form = seconds_of(list(clocks.values()), self._clock_unit)
        if form == TIME_OF_DAY:
            logs.by_the_clock.add(test)
            for row in rows:
                readings[row].time = None
        else:
            noted.setdefault(
                phrase("a time with a colon was read as {form}", form=form), []
            ).extend(clocks)
        for row, time in zip(clocks, times, strict=True):
            _set(readings[row], "time", time)

    def _loads(
        self,
        test: LoadTest | None,
        rows: list[int],
        logs: SubmissionLogs,
        noted: dict[str, list[int]],
    ) -> None:
        """Give each reading its load. One that was measured goes before any target."""
        readings, jack = logs.readings or [], logs.jack_of(test.id if test else None)
        for above, row, below in zip([None, *rows], rows, [*rows[1:], None], strict=False):
            reading, how = readings[row], ""
            if reading.load is not None:
                continue
            if reading.cell_load is not None:
                load: float | None = reading.cell_load
            elif reading.pressure is not None and jack.is_calibrated:
                load = jack.load_at(reading.pressure)
            elif above is not None and self._is_one_hold(readings, above, row, row):
                load, how = (
                    readings[above].load,
                    phrase("a blank load was read as the one above it"),
                )
            elif above is not None and below and self._is_one_hold(readings, row, below, row):
                load, how = (
                    readings[below].load,
                    phrase("a blank load was read as the one below it"),
                )
            else:
                load, how = self._target(reading, row, test, logs.submission)
            _set(reading, "load", load)
            if how and load is not None:
                noted.setdefault(how, []).append(row)

    def _is_one_hold(self, readings: list[Reading], first: int, second: int, blank: int) -> bool:
        """Whether the time runs on from one row to the next, of which one has a blank load."""
        one, other = readings[first], readings[second]
        has_load = (other if blank == first else one).load is not None
        is_timed = blank == second or bool(one.time)
        is_later = is_timed and other.time is not None and other.time > (one.time or 0)
        is_same_step = (
            other.step in (None, one.step)
            and other.target_load in (None, one.target_load)
            and self._shares.get(second) in (None, self._shares.get(first))
        )
        return has_load and is_later and is_same_step and self._is_blank(blank, "load")

    def _target(
        self, reading: Reading, row: int, test: LoadTest | None, submission: Submission
    ) -> tuple[float | None, str]:
        """Return the load in N that was aimed at, and what to say of taking it."""
        share = self._shares.get(row) or share_named(reading.step or "")
        if reading.target_load is not None:
            return reading.target_load, _ON_TARGET
        if share and not share.share:
            return 0.0, _NO_ALIGNMENT_LOAD
        whole = _whole(share, test, submission) if share and test else None
        return (share.share * whole if share and whole else None), _ON_TARGET

    def _ask_about_remarks(self, test: LoadTest, logs: SubmissionLogs) -> None:
        """A remark on a pullout is no news where the log or the record shows one."""
        log, remarks, rows = logs.of(test.id), test.remarks or "", logs.rows[test.id]
        is_known = test.pulled_out or (isinstance(log, LoadTestLog) and log.pullout_load)
        if speaks_of_other_trouble(remarks) or (speaks_of_pullout(remarks) and not is_known):
            text = phrase(
                "a remark on {test} speaks of trouble that its readings do not show: {remark}",
                test=quoted(test.id),
                remark=f"'{remarks[:300]}'",
            )
            remedy = phrase("Ask the inspector what happened, and correct the record.")
            readings = [(logs.readings or [])[row] for row in rows]
            self._raise("inconsistent", readings, rows[0], text, remedy, remarks)

    def _take(self, test: str, log: LoadTestLog, logs: SubmissionLogs) -> None:
        """Give the readings what rules that read them singly need, and tell what was done."""
        readings, first = logs.readings or [], logs.rows[test][0]
        for entry in log.readings:
            reading = readings[entry.row]
            is_loading = entry.exclusion in (None, Exclusion.PUMPED)
            _set(reading, "phase", reading.phase or ("loading" if is_loading else "unloading"))
            if test in logs.by_the_clock:
                reading.time = entry.time
        ask = phrase("Ask for the log as it was read on site, or have the test made again.")
        for remark in log.remarks:
            said = deferred(_as_clause, remark)
            text = phrase("in the log of {test}, {remark}", test=quoted(test), remark=said)
            if remark in log.guesses:
                own, harmless = [readings[row] for row in logs.rows[test]], log.guesses[remark]
                self._raise("guessed", own, first, text, ask, remark_on=(test,) * harmless)
            else:
                self._notice(first, text)
        for why, entries in log.excluded.items():
            if not why.is_routine and self._written:
                places = [self._written.place(entry.row) for entry in entries]
                text = phrase(
                    "in the log of {test}, set aside as {why}: {places}",
                    test=quoted(test),
                    why=phrase(why.value),
                    places=listed(list(map(place_in_words, places))),
                )
                if why in _COULD_BE_WORSE:
                    own = [readings[entry.row] for entry in entries]
                    # The rules judge an earlier load, and the movement that a reset hides.
                    remark_on = () if why is Exclusion.BROKEN_OFF else (test,)
                    self._raise("unread", own, entries[0].row, text, ask, remark_on=remark_on)
                else:
                    self._notice(entries[0].row, text)


def _tests_of(readings: list[Reading]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(reading.test for reading in readings if reading.test))


def _short_of_one_low_load(unmeasured: list[Reading], logs: SubmissionLogs) -> tuple[str, ...]:
    """Return the tests that lack only one measured load, which is below their greatest."""
    counts, readings = Counter(reading.test for reading in unmeasured), logs.readings or []
    return tuple(
        each.test
        for each in unmeasured
        if each.test
        and counts[each.test] == 1
        and any((readings[row].load or 0) > (each.load or 0) for row in logs.rows[each.test])
    )


def _as_clause(sentence: str) -> str:
    said = translated(sentence)
    return said[0].lower() + said[1:-1]


def _set(reading: Reading, field: str, value: object) -> None:
    vars(reading)[field] = value  # setattr would cost more than all the rest
    reading.model_fields_set.add(field)


def _without(column: Column, read: Callable[[str], T | None], found: dict[int, T]) -> Column:
    """Return the column without the cells that `read` understands, and note what those say."""
    meanings = {}
    for cell in set(column.cells):
        if isinstance(cell, str | Numeral):
            text = text_of(cell) + (cell.unit if isinstance(cell, Numeral) else "")
            if (meaning := read(text)) is not None:
                meanings[cell] = meaning
    if not meanings:
        return column
    found |= {row: meanings[cell] for row, cell in enumerate(column.cells) if cell in meanings}
    return replace(column, cells=["-" if cell in meanings else cell for cell in column.cells])


def _whole(share: Share, test: LoadTest, submission: Submission) -> float | None:
    """Return the load of which the steps are shares."""
    if share.of == "P_P" or (not share.of and test.planned_load):
        return test.planned_load
    if test.design_test_load is None and test.bond_length:
        for soil in submission.soils or ():
            if soil.id == test.soil and soil.pullout_allowable:
                return test.bond_length * soil.pullout_allowable
    if test.design_test_load is None and test.bond_length and test.pullout_allowable:
        return test.bond_length * test.pullout_allowable
    return test.design_test_load
