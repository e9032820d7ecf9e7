"""The rates that the manual states, on fewer of the benchmark's simulated logs."""

import pytest

from benchmarks.load_tests import NAILS, drifting, independent, pumped, shares

BOUNDS = {"good": (0, 0.02), "over": (1, 1), "quadrupling": (0.95, 1)}


@pytest.mark.parametrize(
    ("wander", "count"),
    [
        (independent, 100),
        *(
            pytest.param(w, 1000, marks=pytest.mark.exhaustive)
            for w in (independent, drifting, pumped)
        ),
    ],
)
@pytest.mark.parametrize("nails", [name for name in NAILS if "slow" not in name])
def test_good_nails_pass_and_bad_ones_are_stopped(nails, wander, count, tmp_path):
    least, most = BOUNDS[nails.split()[0].rstrip(",")]
    stopped, rejected = shares(tmp_path, nails, wander, count)
    assert least <= round(stopped, 9) <= most
    assert rejected == 0 or not nails.startswith("good")
