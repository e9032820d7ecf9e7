"""How often simulated load tests are stopped, and what a logger's file costs.

    python benchmarks/load_tests.py [NAILS_OF_EACH_KIND]

Every log is made up. It is written to a CSV file and judged as `nailcheck load-test` judges it.
"""

import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from math import log10
from pathlib import Path

from checker.api.load_testing import load_test
from checker.explaining.explanation import Verdict

DTL, INCH = 18, 25.4  # kip, mm
MINUTES = (1, 2, 3, 5, 6, 10, 20, 30, 50, 60)
WALL = """format: 1
standards: [tennessee]
soils: [{{id: clay, pullout_allowable: 1500 lb/ft}}]
tests:
  defaults: {{kind: {kind}, soil: clay, steel_grade: Grade 60, bar_size: "#8", bond_length: 12 ft,
    unbonded_length: 5 ft, dial_resolution: 0.001 in}}
  rows: [{ids}]
readings: readings.csv
"""
Creep = Callable[[float], float]  # mm, by minutes
Wander = Callable[[random.Random], Iterator[float]]  # from -1 to 1, for each reading


def independent(chance: random.Random) -> Iterator[float]:
    while True:
        yield chance.uniform(-1, 1)


def drifting(chance: random.Random) -> Iterator[float]:
    off = chance.uniform(-1, 1)
    while True:
        yield off
        off = max(-1, min(1, 0.6 * off + chance.uniform(-0.8, 0.8)))


def pumped(chance: random.Random) -> Iterator[float]:
    """The load sinks, and is pumped back before it leaves its tolerance."""
    off = chance.uniform(0, 1)
    while True:
        yield off
        off -= chance.uniform(0.1, 0.7)
        off = off if off >= -1 else chance.uniform(0, 1)


def steady(chance: random.Random, low: float, high: float) -> Creep:
    rate = chance.uniform(low, high)
    return lambda minutes: rate * log10(minutes)


def quadrupling(chance: random.Random, low: float, high: float) -> Creep:
    rate = chance.uniform(low, high)
    return lambda minutes: rate * (log10(minutes) + 3 * max(0, log10(minutes / 20)))


# The kind of test, and its creep in mm per log cycle. The quadrupling ones stay below 2 mm in all.
NAILS: dict[str, tuple[str, Callable[[random.Random], Creep]]] = {
    "good": ("verification", lambda chance: steady(chance, 0.1, 1.5)),
    "good, proof": ("proof", lambda chance: steady(chance, 0.1, 0.6)),
    "over the limit": ("verification", lambda chance: steady(chance, 2.5, 4)),
    "over the limit, proof": ("proof", lambda chance: steady(chance, 2.5, 4)),
    "quadrupling": ("verification", lambda chance: quadrupling(chance, 0.3, 0.7)),
    "quadrupling, slow": ("verification", lambda chance: quadrupling(chance, 0.15, 0.3)),
}


def log_of(
    kind: str,
    creep: Creep,
    wander: Iterator[float],
    stretch: float,
    *,
    is_written: bool = False,
    minutes: tuple[float, ...] = MINUTES,
) -> Iterator[str]:
    """Yield `load,time,movement`. The head follows the load; `stretch` is its inches at 1.5 DTL."""
    held = 10 if kind == "verification" else 1
    yield f"{0.05 * DTL:g},1,0"
    for share in (0.25, 0.5, 0.75, 1, 1.25):
        yield f"{share * DTL},{held},{stretch * share / 1.5:.3f}"
    for time, off in zip(minutes, wander, strict=False):
        share, crept = 1 + 0.0199 * off, creep(max(time, 1)) / INCH
        load = 1.5 * DTL * (share if is_written else 1)
        yield f"{load:.3f},{time:.6g},{stretch * share + crept:.3f}"
    for share in (1.75, 2) if kind == "verification" else ():
        yield f"{share * DTL},10,{stretch * share / 1.4 + creep(60) / INCH:.3f}"


def write(folder: Path, kind: str, logs: list[list[str]]) -> Path:
    rows = [f"T{number},{line}" for number, log in enumerate(logs) for line in log]
    heading = "test,load [kip],time [min],movement [in]"
    (folder / "readings.csv").write_text("\n".join([heading, *rows]), encoding="utf-8")
    ids = ", ".join(f"{{id: T{number}}}" for number in range(len(logs)))
    (folder / "tests.yaml").write_text(WALL.format(kind=kind, ids=ids), encoding="utf-8")
    return folder / "tests.yaml"


def shares(
    folder: Path, nails: str, wander: Wander, count: int, *, is_written: bool = False
) -> tuple[float, float]:
    """Return the share of such nails that is stopped in any way, and the share that is rejected."""
    (kind, creep_of), logs = NAILS[nails], []
    chance = random.Random(f"{nails} {wander.__name__} {is_written}")
    for _ in range(count):
        creep, stretch = creep_of(chance), chance.uniform(0.15, 0.35)
        logs.append(list(log_of(kind, creep, wander(chance), stretch, is_written=is_written)))
    report = load_test(write(folder, kind, logs))
    verdicts = [test.verdict for test in report.tests]
    return 1 - verdicts.count(Verdict.PASS) / count, verdicts.count(Verdict.FAIL) / count


def seconds_for(folder: Path, readings: int) -> float:
    """Return the least processor time of the whole command, for a hold of so many readings."""
    chance = random.Random(1)
    usual = (0.25, 0.5, *MINUTES)
    minutes = usual if readings == 12 else tuple(60 * (n + 1) / readings for n in range(readings))
    creep = steady(chance, 0.5, 0.5)
    log = log_of("verification", creep, independent(chance), 0.25, is_written=True, minutes=minutes)
    command = [
        sys.executable,
        "-m",
        "checker",
        "load-test",
        write(folder, "verification", [[*log]]),
    ]
    times = []
    for _ in range(5):
        before = os.times()
        subprocess.run(command, check=True, capture_output=True)  # so it must be accepted
        after = os.times()
        times.append(sum(after[2:4]) - sum(before[2:4]))
    return min(times)


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 1000
    ways = [(independent, False), (drifting, False), (pumped, False), (independent, True)]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        print(
            f"Stopped (rejected), of {count} each: independent, drifting, pumped, written as read"
        )
        for nails in NAILS:
            found = (shares(folder, nails, w, count, is_written=seen) for w, seen in ways)
            print(f"{nails:24}", *("{:7.1%} ({:6.1%})".format(*each) for each in found), flush=True)
        for readings in (12, 240, 3600, 36_000):
            print(f"A hold of {readings:,} readings: {seconds_for(folder, readings):.2f} s")


if __name__ == "__main__":
    main()
