"""No stated factor, load or capacity makes an unsound wall comply under fhwa or iran."""

import json
import random

import pytest

import checker

pytestmark = pytest.mark.slow

MODES = {
    "global": "fs_global",
    "excavation": "fs_excavation",
    "sliding": "fs_sliding",
    "bearing": "fs_bearing",
    "pullout": "fs_nail_pullout",
    "bar-tension": "fs_nail_tension",
    "facing-flexure": "fs_facing_flexure",
    "facing-punching": "fs_facing_punching",
}


def sound_wall(seed):
    """A made-up wall that states no results."""
    chance = random.Random(seed)
    rows, step = chance.choice([4, 5]), round(chance.uniform(1.3, 1.5), 2)
    nail = {
        "section": "S",
        "soil": "till",
        "length": f"{rows * step * chance.uniform(0.9, 1.0):.1f} m",
        "inclination": "15 deg",
        "horizontal_spacing": "1.5 m",
        "vertical_spacing": f"{step} m",
        "borehole_diameter": "130 mm",
        "bar_diameter": "25 mm",
        "steel_grade": "B500B",
        "plate_side": "200 mm",
    }
    section = {"id": "S", "height": f"{rows * step:.2f} m", "batter": "8 deg", "adjacent": "open"}
    soil = {"id": "till", "top": "0 m", "bottom": "30 m", "unit_weight": "19 kN/m3"}
    point = {"section": "S", "location": "wall", "horizontal": "9 mm", "vertical": "4 mm"}
    return {
        "format": 1,
        "project": {"stage": "design"},
        "wall": {"use": "permanent"},
        "analysis": {"seismic_coefficient": 0},
        "sections": [section | {"backslope": "0 deg", "surcharge": "10 kPa"}],
        "soils": [
            soil
            | {"friction_angle": f"{chance.uniform(32, 36):.1f} deg", "bond_strength": "110 kPa"}
            | {"cohesion": f"{chance.uniform(13, 16):.1f} kPa"}
        ],
        "nails": [
            nail | {"id": f"R{i}", "depth": f"{(i + 0.5) * step:.3f} m"} for i in range(rows)
        ],
        "facing": {
            "thickness": "180 mm",
            "concrete_strength": "28 MPa",
            "steel_yield": "500 MPa",
            "steel_at_head": "400 mm2/m",
            "steel_at_midspan": "400 mm2/m",
            "stud_grade": "none",
        },
        "displacements": [point | {"depth": "0 m"}],
        "buildings": [],
        "utilities": [],
    }


def each(table, **values):
    def change(wall):
        for row in wall[table] if table != "facing" else [wall[table]]:
            row |= values

    return change


def far_apart(wall):
    wall["nails"] = [
        nail | {"id": f"{nail['id']}-{place}", "chainage": f"{place} m"}
        for nail in wall["nails"]
        for place in (0, 9, 18)
    ]
    each("soils", cohesion="4 kPa")(wall)


# Each with the standards under which it is unsound.
DEFECTS = {
    "short nails": (each("nails", length="1.5 m"), "fhwa iran"),
    "no nails": (lambda wall: wall.update(nails=[]), "fhwa iran"),
    "thin bars": (each("nails", bar_diameter="8 mm"), "fhwa"),
    "weak bond": (each("soils", bond_strength="12 kPa"), "fhwa iran"),
    "soft clay": (each("soils", undrained_strength="15 kPa"), "fhwa iran"),
    "bare facing": (each("facing", steel_at_head="20 mm2/m", steel_at_midspan="20 mm2/m"), "fhwa"),
    "nails far apart": (far_apart, "fhwa iran"),
}


def flatter(wall):
    wall["wall"] = {"use": "temporary", "service_life": "50 years"}
    wall["safety_factors"] = stated(dict.fromkeys(MODES, 9))
    each("sections", lift_measure="berm", dewatered=True)(wall)
    for nail in wall["nails"]:
        nail |= {"service_load": "1 kN", "resisting_length": nail["length"]}
        nail |= {"tensile_capacity": "900 kN", "head_capacity": "900 kN"}
        nail |= {"yield_strength": "1100 MPa", "pullout_characteristic": "400 kN/m"}
        nail |= {"vertical_spacing": "0.5 m"}


def stated(factors):
    row = {"section": "S", "loading": "static", "method": "strength-reduction"}
    return [row | {"mode": mode, "value": value} for mode, value in factors.items()]


@pytest.fixture
def written(tmp_path):
    def write(wall):
        (tmp_path / "wall.json").write_text(json.dumps(wall), encoding="utf-8")
        return tmp_path / "wall.json"

    return write


SEEDS = [1, *(pytest.param(seed, marks=pytest.mark.exhaustive) for seed in (2, 3, 4))]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("defect", DEFECTS)
def test_no_claim_makes_an_unsound_wall_comply(written, defect, seed):
    spoil, standards = DEFECTS[defect]
    spoil(wall := sound_wall(seed))
    flatter(wall)
    report = checker.check(written(wall), standards.split())
    objecting = {
        r.standard
        for r in report.results
        if r.disputes() or (r.verdict == "fail" and not r.advisory)
    }
    assert objecting == set(standards.split())
    assert report.verdict != "pass"


@pytest.mark.parametrize("seed", SEEDS)
def test_a_sound_wall_with_honest_figures_complies(written, seed):
    wall, chance = sound_wall(seed), random.Random(seed)
    (section,) = json.loads(checker.render(checker.recalc(written(wall)), "json"))["sections"]
    assert checker.check(written(wall), ["fhwa", "iran"]).verdict == "pass"
    ours = {mode: section["results"][name]["value"] for mode, name in MODES.items()}
    wall["safety_factors"] = stated(
        {m: round(fs * chance.uniform(0.98, 1.08), 2) for m, fs in ours.items()}
    )
    report = checker.check(written(wall), ["fhwa", "iran"])
    assert (report.verdict, report.approvals) == ("pass", [])


def test_a_flattering_head_is_named_in_the_dispute_that_it_causes(written):
    wall = sound_wall(1)
    each("facing", steel_at_head="1 mm2/m", steel_at_midspan="1 mm2/m")(wall)
    each("soils", cohesion="2 kPa")(wall)
    each("nails", head_capacity="300 kN", length="9 m")(wall)
    (finding,) = checker.check(written(wall), ["iran"]).result("global-safety").disputes()
    assert [(c.name, c.stated.text) for c in finding.dispute.claims] == [
        ("nail.head_capacity", "300 kN")
    ]


@pytest.mark.parametrize(
    ("table", "field"),
    [
        ("nails", "built_length"),
        ("nails", "built_inclination"),
        ("nails", "head_capacity"),
        ("nails", "pullout_characteristic"),
        ("soils", "undrained_strength"),
        ("sections", "tension_crack"),
        ("sections", "water_depth"),
        ("facing", "stud_grade"),
        ("analysis", "nail_forces"),
    ],
)
def test_a_question_mark_is_no_blank_in_the_recalculation(written, table, field):
    wall = sound_wall(1)
    (wall[table][0] if isinstance(wall[table], list) else wall[table])[field] = "?"
    (finding,) = checker.check(written(wall), ["iran"]).result("global-safety").findings()
    assert finding.verdict == "incomplete"
    assert f"{table}.{field} is stated to be unknown" in " ".join(finding.problems)
    assert b"is stated to be unknown" in checker.render(checker.recalc(written(wall)), "json")
