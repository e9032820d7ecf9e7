"""Sound walls are weakened and fixed. Each verdict here is that of `check` on a file of our own."""

import pytest

import checker
from tests.weakened_walls import (
    applied,
    cost,
    dibt_wall,
    fhwa_wall,
    number,
    suggested,
    weakened,
    written,
)

pytestmark = pytest.mark.slow

BARS = [16, 20, 25, 28, 32, 40, 50]
STEPS = {"length": 0.5, "borehole_diameter": 10, "horizontal_spacing": -0.05}
WEAKENINGS = {
    "short": {"length": "3 m"},
    "thin": {"bar_diameter": "12 mm"},
    "wide": {"horizontal_spacing": "4.5 m"},
    "narrow": {"borehole_diameter": "60 mm"},
    "two short rows": {"rows": ["R1", "R2"], "length": "2 m"},
}


def verdict(wall, folder):
    return checker.check(written(wall, folder, "tried.yaml")).verdict


def one_step_less(change, wall):
    (before,) = (nail[change["field"]] for nail in wall["nails"] if nail["id"] == change["row"])
    value, unit = number(change["to"]), change["to"].split()[1]
    if change["field"] == "bar_diameter":
        less = max([number(before), *(bar for bar in BARS if bar < value)])
    else:
        less = sorted([number(before), value - STEPS[change["field"]], value])[1]
    return change | {"to": f"{less:.2f} {unit}"}


def assert_least(sound, wall, folder):
    assert (verdict(sound, folder), verdict(wall, folder)) == ("pass", "fail")
    together = suggested(wall, folder)["together"]
    fixed = applied(wall, together)
    assert (together["verdict"], verdict(fixed, folder)) == ("pass", "pass")
    assert cost(fixed) <= cost(sound) * (1 + 1e-9)
    fields = {change["field"] for change in together["changes"]} & {*STEPS, "bar_diameter"}
    assert fields
    lengths = [
        number(x["length"]) for x in sorted(fixed["nails"], key=lambda x: number(x["depth"]))
    ]
    if "length" in fields:
        assert len(set(lengths)) <= 3 and lengths in (sorted(lengths), sorted(lengths)[::-1])
    assert len({nail["borehole_diameter"] for nail in fixed["nails"]}) == 1
    for field in fields:
        less = [one_step_less(c, wall) if c["field"] == field else c for c in together["changes"]]
        assert verdict(applied(wall, together | {"changes": less}), folder) == "fail", field


def test_the_smallest_change_makes_a_weakened_wall_pass(tmp_path):
    sound = fhwa_wall(seed=1)
    assert_least(sound, weakened(sound, **WEAKENINGS["short"]), tmp_path)


@pytest.mark.exhaustive
@pytest.mark.parametrize("weakening", WEAKENINGS)
@pytest.mark.parametrize("seed", [3, 4])
def test_the_smallest_change_is_found_for_other_walls(seed, weakening, tmp_path):
    sound = fhwa_wall(seed, rows=seed + 1)
    assert_least(sound, weakened(sound, **WEAKENINGS[weakening]), tmp_path)


@pytest.mark.exhaustive
@pytest.mark.parametrize(
    "values", [{"length": "2.5 m"}, {"horizontal_spacing": "1.8 m"}, {"borehole_diameter": "40 mm"}]
)
def test_the_smallest_change_is_found_under_the_approval(values, tmp_path):
    sound = dibt_wall()
    assert_least(sound, weakened(sound, **values), tmp_path)


def test_a_bar_takes_the_approvals_next_size_with_its_plate_and_spacers(tmp_path):
    wall = weakened(dibt_wall(), ["R3"], bar_diameter="22 mm")
    together = suggested(wall, tmp_path)["together"]
    assert {(c["row"], c["field"]): c["to"] for c in together["changes"]} == {
        ("R3", "bar_diameter"): "25 mm",
        ("R3", "plate_thickness"): "15 mm",  # these five are from Annex 3
        ("R3", "spacer_tube_diameter"): "32 mm",
        ("R3", "spacer_tube_thickness"): "2.4 mm",
        ("R3", "spacer_length"): "235 mm",
        ("R3", "spacer_diameter"): "80 mm",
    }
    assert together["extra"]["steel_kg"] == pytest.approx(18 * 4.5 * (3.853 - 2.984), rel=1e-3)
    assert verdict(applied(wall, together), tmp_path) == together["verdict"] == "pass"


def test_a_disputed_factor_is_fixed_on_our_figures_and_dropped(tmp_path):
    wall = weakened(fhwa_wall(1), length="3 m")
    stated = {"section": "S", "mode": "global", "loading": "static", "value": 2.0}
    wall["safety_factors"] = [stated]
    found = suggested(wall, tmp_path)
    (failure,) = (each for each in found["failures"] if each["rule"] == "fs-global")
    assert failure["disputed"] and failure["options"]
    together = found["together"]
    assert together["removed_rows"] == [{"table": "safety_factors", "row": None, "position": 1}]
    assert verdict(applied(wall, together), tmp_path) == together["verdict"] == "pass"


def test_a_failing_stated_factor_is_not_fixed_just_by_dropping_it(tmp_path):
    wall = fhwa_wall(1)
    stated = {"section": "S", "mode": "sliding", "loading": "static", "value": 1.2}

    def ours(wall):
        report = checker.check(written(wall, tmp_path, "ours.yaml"))
        return 1.5 / next(report.result("fs-sliding").findings()).utilisation

    together = suggested(wall | {"safety_factors": [stated]}, tmp_path)["together"]
    assert ours(wall) > 1.5
    assert ours(applied(wall, together | {"removed_rows": []})) >= ours(wall) * 1.5 / 1.2
