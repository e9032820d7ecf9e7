"""Holds the written loads of a log against its load cell and its gauge."""

from statistics import median

from checker.load_tests.jack import Jack
from checker.load_tests.log import LoadStep
from checker.model.parts.load_test import Reading

_GAUGE_OFF = 0.1  # of a load; a ram's friction explains less


def gauge_disagrees(readings: list[Reading], jack: Jack) -> bool:
    """Whether a load is far off its pressure. Without a calibration, the log's own ratio serves."""
    pairs = [(r.load or 0, r.pressure) for r in readings if r.pressure is not None]
    peak = max(reading.load or 0 for reading in readings)
    if not jack.is_calibrated:
        ratios = [load / pressure for load, pressure in pairs if pressure and load > peak / 2]
        jack = Jack([], median(ratios) if ratios else None)
    gauged = ((load, jack.load_at(pressure)) for load, pressure in pairs)
    return any(
        shown is not None and abs(shown - load) > _GAUGE_OFF * max(load, peak / 2)
        for load, shown in gauged
    )


def take_measured_loads(step: LoadStep, readings: list[Reading], jack: Jack) -> None:
    """Lower a step's loads to what was measured, since a written load may be just the target.

    `readings` is the whole table, to which the rows of the step refer.
    """
    held = [readings[each.row] for each in step.under_load]
    cells = [reading.cell_load for reading in held if reading.cell_load is not None]
    pressures = [reading.pressure for reading in held if reading.pressure is not None]
    if cells:
        shown = cells
    elif step.least_load < step.most_load or not any(pressures):
        return  # loads that vary were written as they were read
    elif jack.is_calibrated:
        shown = [load for load in map(jack.load_at, pressures) if load is not None]
    else:
        usual = median(filter(None, pressures))
        shown = [step.load * pressure / usual for pressure in pressures]
    if shown:
        step.load = min(step.load, median(shown))
        step.least_load = min(step.least_load, *shown)
        step.most_load = max(step.load, *shown)
