"""Picks the steps of first loading, and excludes unloading and reloading."""

from itertools import groupby

from checker.load_tests.creep import creep_rate
from checker.load_tests.grouping import SAME_LOAD
from checker.load_tests.log import MM, Exclusion, LoadStep
from checker.translation import phrase

_SAME_HOLD = 0.05
_AS_WRITTEN = 0.005  # loads that differ by less are one, as when only the target is written down


def first_loading(groups: list[LoadStep]) -> tuple[list[LoadStep], int]:
    """Return the load steps and the number of load cycles, and exclude the other readings."""
    steps: list[LoadStep] = []
    cycles, rising, before = 1, True, 0.0
    for group in groups:
        if not group.kept:
            continue
        rises = group.load > before * (1 + SAME_LOAD) or (rising and group.load >= before * 0.95)
        cycles, rising, before = cycles + (rises and not rising), rises, group.load
        if group.readings[0].phase == "unloading":
            group.exclude(Exclusion.UNLOADING)
        elif not steps or _is_higher(group, steps[-1]):
            steps.append(group)
        elif _replaces(group, steps[-1]):
            steps[-1].exclude(Exclusion.BROKEN_OFF)
            steps[-1] = group
        else:
            group.exclude(Exclusion.RELOADING if rises else Exclusion.UNLOADING)
    for step in steps:
        _choose_readings(step)
    starts, greatest = {step.kept[0]: step for step in steps}, 0.0
    for reading in (reading for group in groups for reading in group.readings):
        if reading in starts:
            starts[reading].earlier_load = greatest
        greatest = max(greatest, reading.load)
    return steps, cycles


def _is_higher(group: LoadStep, step: LoadStep) -> bool:
    tolerance = _SAME_HOLD if group.is_hold and step.is_hold else SAME_LOAD
    return group.load > step.load * (1 + tolerance)


def _replaces(group: LoadStep, step: LoadStep) -> bool:
    """Whether a later hold at a step's load replaces that step.

    It does if it is as long and worse, or longer and not far better. A nail creeps less the second
    time, so a second try must not improve its result.
    """
    if group.load < step.load * (1 - _SAME_HOLD):
        return False
    again, first = group.held_for or 0, step.held_for or 0
    if again > first:
        return creep_rate(step.curve) <= 1.5 * creep_rate(group.curve) + 0.1 * MM
    return again == first and creep_rate(group.curve) > creep_rate(step.curve)


def _choose_readings(step: LoadStep) -> None:
    """Keep for each time the readings nearest to the step's load; set its least and most load."""
    kept = step.kept
    for time, same_time in groupby(kept, key=lambda reading: reading.time):
        group = list(same_time)
        is_first = group[0] is kept[0]
        if is_first and not time and len(group) < len(kept):
            wanted, slack = step.load, SAME_LOAD
        else:
            is_alone = len(group) == len(kept)
            nearest = group[-1] if is_alone else min(group, key=lambda r: abs(r.load - step.load))
            wanted, slack = nearest.load, _AS_WRITTEN
        for reading in group:
            if is_first and reading.load > wanted * (1 + slack):
                reading.exclusion = Exclusion.OVERSHOOT
            elif time and abs(reading.load - wanted) > wanted * slack:
                reading.exclusion = Exclusion.PUMPED
    if any(reading.time is None for reading in kept[1:]) and step.times:
        step.fault = step.fault or phrase("a reading has no time")
    held = [reading.load for reading in step.under_load]
    step.least_load, step.most_load = min(held), max(held)
    if len(step.kept) == 1:
        step.load = step.kept[0].load
