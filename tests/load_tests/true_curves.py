"""Made-up nails with a true curve of movement, and the logs that different crews keep of them."""

import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import groupby
from math import log10

from checker.api.load_testing import load_test
from checker.language.library import open_library
from checker.language.typed.roles import RoleKind
from checker.report.load_tests.field_sheet import schedules

LOAD = 80  # kN: the DTL or P_P
PER_BAR = 0.4  # kN


def kinds_of_test():
    """Every kind of test that any edition has a field sheet for, with the sheet's lines."""
    library = open_library()
    names = [name for name in library.names if library.edition(name).declares(RoleKind.ACCEPTANCE)]
    packs = [library.newest(standard) for standard in {name.partition("@")[0] for name in names}]
    return {(p.name, kind): lines for p in packs for kind, lines in schedules(p).items()}


KINDS = dict(sorted(kinds_of_test().items()))


@dataclass(frozen=True)
class Nail:
    """Its movements are in mm. It creeps under every load, in proportion to that load."""

    stretch: float = 5  # under LOAD
    rate: float = 0.3  # per log cycle, under the greatest load
    late_rate: float = 0  # added after 20 min
    plunge: float = 0  # per minute, under the greatest load

    def creep(self, minutes, share_of_top):
        late = self.late_rate * max(0, log10(max(minutes, 1) / 20))
        running = self.plunge * minutes * (share_of_top == 1)
        return (self.rate * log10(max(minutes, 1)) + late) * share_of_top + running

    def movements(self, steps):
        """Yield the share of the load, the minutes and the true movement of each reading."""
        top, crept = steps[-1][0], 0
        for share, times in steps:
            for minutes in times:
                yield (
                    share,
                    minutes,
                    self.stretch * share + crept + self.creep(minutes, share / top),
                )
            crept += self.creep(times[-1], share / top)


def steps_of(lines):
    """Return each step's share and minutes. A stable reading takes a minute."""
    return [
        (share, [1 if line.time == "stable" else float(line.time) for line in same])
        for share, same in groupby(lines, key=lambda line: line.share)
    ]


def creep_hold(steps):
    return max(steps, key=lambda step: step[1][-1])


def _as_printed(times, is_hold, chance):
    return times


def _a_little_off(times, is_hold, chance):
    return [t * chance.uniform(0.96, 1.04) for t in times[:-1]] + [times[-1] * 1.02]


def _late_at_first(times, is_hold, chance):
    return [65 / 60, *times[1:]] if is_hold else times


def _more_often(times, is_hold, chance):
    return sorted({0, *times, *(t for t in (0.5, 3.5, 8, 12, 25) if t < times[-1])})


def _only_what_is_due(times, is_hold, chance):
    return times if is_hold else times[-1:]


def _at_both_ends(times, is_hold, chance):
    return times if is_hold else sorted({1, times[-1]})


def _one_missed(times, is_hold, chance):
    return [t for t in times if t != 2]


TIMES: list[Callable] = [
    _as_printed,
    _a_little_off,
    _late_at_first,
    _more_often,
    _only_what_is_due,
    _at_both_ends,
    _one_missed,
]
# The division in mm, and what each dial shows for a movement.
DIALS = [
    (0.0254, lambda s: [s]),
    (0.01, lambda s: [s + 3]),
    (0.01, lambda s: [200 - s]),
    (0.0254, lambda s: [1.03 * s, 0.97 * s + 7]),
    (0.001, lambda s: [s, 1.01 * s, 0.99 * s]),
]
FORMS = ["load", "pressure", "unloaded"]


def log_of(nail, lines, times=_as_printed, dials=DIALS[0], form="load", seed=0) -> Iterator[str]:
    """Yield `load,pressure,time,dial,dial,dial`."""
    chance, planned = random.Random(seed), steps_of(lines)
    steps = [(step[0], times(step[1], step is creep_hold(planned), chance)) for step in planned]
    rows, (division, shown) = list(nail.movements(steps)), dials
    if form == "unloaded":
        top, _, last = rows[-1]
        rows += [(share, 1, last - nail.stretch * (top - share)) for share in (top / 2, 0.05)]
    for share, minutes, movement in rows:
        load = f",{share * LOAD / PER_BAR:.0f}" if form == "pressure" else f"{share * LOAD:g},"
        read = [f"{round(each / division) * division:.4f}" for each in shown(movement)]
        yield ",".join([load, f"{minutes:.4g}", *[*read, "", ""][:3]])


def results(folder, standard, kind, logs):
    """Judge the logs in one file, and return their verdicts."""
    heading = (
        "test,load [kN],pressure [bar],time [min],movement [mm],movement_2 [mm],movement_3 [mm]"
    )
    rows = [f"T{number},{line}" for number, log in enumerate(logs) for line in log]
    (folder / "log.csv").write_text("\n".join([heading, *rows]), encoding="utf-8")
    ids = ", ".join(f"{{id: T{number}}}" for number in range(len(logs)))
    text = f"""format: 1
tests:
  defaults: {{kind: {kind}, design_test_load: {LOAD} kN, planned_load: {LOAD} kN,
    steel_grade: B500B, bar_diameter: 32 mm, bond_length: 3.6 m, unbonded_length: 1.5 m,
    jack_factor: {PER_BAR} kN/bar}}
  rows: [{ids}]
readings: log.csv
"""
    (folder / "tests.yaml").write_text(text, encoding="utf-8")
    return [test.verdict.value for test in load_test(folder / "tests.yaml", [standard]).tests]
