"""The entry point: interprets the readings of one test, in n log n time."""

from checker.load_tests import clock, dials, ordering
from checker.load_tests.grouping import LoadLevels, group_by_load, rejoined
from checker.load_tests.loading import first_loading
from checker.load_tests.log import Exclusion, LoadStep, LoadTestLog, LogReading
from checker.load_tests.pullout import find_pullout
from checker.translation import phrase

_MOST_LATE_ROWS = 2


def interpret(readings: list[LogReading], *, by_the_clock: bool = False) -> LoadTestLog:
    """Return the log of readings given in their written order. They are changed in place."""
    log = LoadTestLog()
    dials.orient_dials(readings, log)
    untimed = clock.put_in_order(readings) if by_the_clock else []
    levels = LoadLevels(readings)
    groups = group_by_load(readings, levels)
    if by_the_clock or clock.is_running(readings, groups):
        groups = _from_a_running_clock(readings, groups, levels, log)
        for reading in untimed:
            reading.time = None
    else:
        groups = _from_times_at_each_load(readings, groups, levels, log)
    log.readings = [reading for group in groups for reading in group.readings]
    log.steps, log.cycles = first_loading(groups)
    if log.steps:
        dials.bridge_resets(groups, log)
        dials.find_faults(log)
        find_pullout(log)
    return log


def _from_a_running_clock(
    readings: list[LogReading], groups: list[LoadStep], levels: LoadLevels, log: LoadTestLog
) -> list[LoadStep]:
    groups = clock.without_ramps(readings, rejoined(groups, levels))
    clock.count_from_each_load(groups)
    for group in ordering.overshoots([group for group in groups if group.kept]):
        group.exclude(Exclusion.OVERSHOOT)
    log.remarks.append(
        phrase("The clock runs through the test, so times were counted from zero at each load.")
    )
    return groups


def _from_times_at_each_load(
    readings: list[LogReading], groups: list[LoadStep], levels: LoadLevels, log: LoadTestLog
) -> list[LoadStep]:
    as_written = [reading.dials for reading in readings]
    pieces = rejoined(groups, levels)
    groups = ordering.with_late_rows(pieces, levels)
    is_jumbled = len(pieces) - len(groups) > _MOST_LATE_ROWS or ordering.is_jumbled(pieces, levels)
    for group in ordering.overshoots(groups):
        group.exclude(Exclusion.OVERSHOOT)
    groups, has_creep_table = ordering.with_creep_tables(groups)
    if not is_jumbled and ordering.is_in_order([group for group in groups if group.kept], levels):
        if has_creep_table:
            log.remarks.append(
                phrase("The creep table below the load table was taken as its step's hold.")
            )
        return groups
    for reading, shown in zip(readings, as_written, strict=True):
        reading.set_dials(shown)
        reading.exclusion = None
    groups = ordering.regrouped_by_load(readings)
    if any(reading.exclusion and not reading.phase for reading in readings):
        log.guess(
            phrase(
                "The readings are not in the order of their log. Of two at one load, the "
                "one that moved further was taken as unloading. State their phase."
            )
        )
    return groups
