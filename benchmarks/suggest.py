"""`nailcheck suggest` on made-up walls: one section spoilt in several ways, or twenty sections.

python -m benchmarks.suggest [sections]
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from tests.weakened_walls import applied, cost, fhwa_wall, weakened, with_sections, written

SOUND = fhwa_wall(seed=1, rows=10)
SPOILT = {
    "short nails": {"length": "9 m"},
    "thin bars": {"bar_diameter": "20 mm"},
    "wide spacing": {"horizontal_spacing": "2.8 m"},
    "all of these": {"length": "9 m", "bar_diameter": "20 mm", "horizontal_spacing": "2 m"},
}
TWENTY_SECTIONS = with_sections(weakened(fhwa_wall(seed=1, rows=6), length="5.5 m"), 20)


def measure(name: str, wall: dict[str, Any], **environment: str) -> dict[str, Any]:
    with tempfile.TemporaryDirectory() as folder:
        path = written(wall, Path(folder))
        command = [sys.executable, "-m", "checker", "suggest", str(path), "-f", "json"]
        began, before = time.perf_counter(), sum(os.times()[2:4])
        done = subprocess.run(command, stdout=subprocess.PIPE, env=os.environ | environment)
        took, used = time.perf_counter() - began, sum(os.times()[2:4]) - before
    found = json.loads(done.stdout)
    together = found["together"]
    print(
        f"{name}: {len(found['failures'])} failures, {took:.1f} s ({used:.1f} s of processor), "
        f"{together['verdict']} at a cost of {cost(applied(wall, together)):.0f}"
    )
    return together


def main(arguments: list[str]) -> None:
    if arguments == ["sections"]:
        alone = measure("one core", TWENTY_SECTIONS, NAILCHECK_CORES="1")
        if measure("all cores", TWENTY_SECTIONS) != alone:
            sys.exit("the suggestions depend on the number of cores")
        return
    print(f"The nails of the sound wall cost {cost(SOUND):.0f} for each metre.")
    for name, values in SPOILT.items():
        for line in measure(name, weakened(SOUND, **values))["text"]:
            print(f"  {line}")


if __name__ == "__main__":
    main(sys.argv[1:])
