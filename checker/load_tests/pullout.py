"""Finds whether a nail pulled out, that is, kept moving without taking more load."""

from checker.load_tests.creep import sag_of
from checker.load_tests.log import MM, LoadStep, LoadTestLog, LogReading
from checker.translation import phrase

_FAR = 5 * MM
_RUNNING_ON = 2 * MM
_SAME_LOAD = 0.05  # the most by which any standard lets a held load wander, each way
_SOFTER = 5  # times the movement per load of the steps before


def find_pullout(log: LoadTestLog) -> None:
    """Set the log's `pullout_load`, and mark the steps from there on."""
    for step in log.steps:
        step.lacks_movement = any(reading.movement is None for reading in step.kept)
    steps = [step for step in log.steps if not step.fault and not step.lacks_movement]
    if not steps:
        return
    zero = steps[0].kept[0].position
    for number, step in enumerate(steps):
        first, last, before = step.kept[0], step.kept[-1], steps[number - 1]
        # By its last reading, so that it makes no difference which others were taken.
        jumps = number > 1 and _jumps(before, last, step.load, zero)
        if number > 1 and not step.after_reset:
            step.extra_movement = last.position - _foretold(before, step.load, zero)
        if jumps and step.is_hold and last.position - first.position < _RUNNING_ON:
            step.fault = phrase(
                "the dial jumps and then rests: the nail slipped, or the dial was moved"
            )
        elif jumps or _runs(step, zero):
            log.pullout_load = step.most_load
            for later in log.steps[log.steps.index(step) :]:
                later.ran_out = True
            return
    if steps[-1] is log.steps[-1] and not steps[-1].fault:
        _after_the_last_step(log, steps[-1], zero)


def _runs(step: LoadStep, zero: float) -> bool:
    """Whether the nail moved far under one load: more than before, ever faster, or losing load."""
    kept = step.kept
    first, last = kept[0], kept[-1]
    run, so_far = last.position - first.position, first.position - zero
    if run <= _FAR:
        return False
    if run > so_far or last.load < max(r.load for r in kept) * (1 - _SAME_LOAD):
        return True
    return sag_of(step) > 2 * _SAME_LOAD * so_far  # more than a wandering load can bend the curve


def _foretold(step: LoadStep, load: float, zero: float) -> float:
    """Return where the head would be under a load, in m, if it went on as up to this step."""
    reached = step.kept[-1].position
    return zero + (reached - zero) * load / step.load if step.load else reached


def _jumps(step: LoadStep, reading: LogReading, load: float, zero: float) -> bool:
    reached = step.kept[-1].position
    gain, usual = reading.position - reached, _foretold(step, load, zero) - reached
    return gain > max(2 * _FAR, reached - zero, _SOFTER * usual)


def _after_the_last_step(log: LoadTestLog, step: LoadStep, zero: float) -> None:
    """Look for pullout in the later readings: a lost load, a second cycle or a last pull."""
    end, top = step.kept[-1], step.most_load
    for reading in log.readings[log.readings.index(end) + 1 :]:
        top = max(top, reading.load)
        if reading.movement is None:
            step.lacks_movement = True
            continue
        if top <= step.load * (1 + _SAME_LOAD):
            step.ran_out = reading.movement - end.position > _RUNNING_ON * (1 + 1e-9)
        if step.ran_out or _jumps(step, reading, top, zero):
            log.pullout_load = top
            return
