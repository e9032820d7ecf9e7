"""No claim makes an unsound DIBt wall comply, and honest figures leave a sound one alone."""

import random
from math import radians

import pytest

from checker.checking.check import check_submission
from checker.language.library import open_library
from checker.model.catalog import parts
from checker.model.submission import Submission
from checker.recalculation.recalculator import Recalculator
from tests.walls import example

pytestmark = pytest.mark.slow

LIBRARY = open_library()
EDITIONS = ["dibt@2016", "dibt@2017", "dibt@2022"]
BLOCK = ("bearing", "sliding", "eccentricity")
OPEN = ("fail", "incomplete")
kN = kPa = 1e3
YEAR = 365.25 * 86400


def sound_wall(chance):
    """A made-up wall at design stage that states no results, in SI."""
    wall = example("temporary-wall").model_dump(exclude_none=True)
    rows, step = chance.choice([4, 5]), chance.uniform(1.0, 1.25)
    wall["sections"][0] |= {
        "height": rows * step,
        "batter": radians(chance.uniform(8, 15)),
        "surcharge": chance.uniform(5, 15) * kPa,
    }
    wall["soils"][0] |= {
        "friction_angle": radians(chance.uniform(31, 36)),
        "cohesion": chance.uniform(9, 13) * kPa,
        "pullout_characteristic": chance.uniform(32, 45) * kN,
    }
    like = wall["nails"][0] | {
        "length": rows * step * chance.uniform(0.9, 1.0),
        "vertical_spacing": step,
        "horizontal_spacing": chance.uniform(1.2, 1.5),
    }
    wall["nails"] = [like | {"id": f"R{i}", "depth": (i + 0.5) * step} for i in range(rows)]
    return wall


def each(table, **values):
    def change(wall):
        for row in wall[table]:
            row |= values

    return change


def without_rows(*positions):
    return lambda wall: wall.update(
        nails=[nail for i, nail in enumerate(wall["nails"]) if i not in positions]
    )


def on_soft_clay(wall):
    (sand,), foot = wall["soils"], wall["sections"][0]["height"]
    clay = {"id": "clay", "top": foot, "friction_angle": radians(8), "cohesion": 2 * kPa}
    wall["soils"] = [sand | {"bottom": foot}, sand | clay]


def bonded_in_silt(wall):
    (sand,) = wall["soils"]
    silt = {"id": "silt", "bottom": 12.0, "pullout_characteristic": 2 * kN}
    wall["soils"] = [sand | silt, sand | {"top": 12.0}]
    each("nails", soil="silt")(wall)


def heavily_loaded(wall):
    each("sections", permanent_surcharge=600 * kPa)(wall)
    each("soils", pullout_characteristic=200 * kN)(wall)


def far_apart(wall):
    wall["nails"] = [
        nail | {"id": f"{nail['id']}-{i}", "count": 1, "chainage": 2.5 * i}
        for nail in wall["nails"]
        for i in range(3)
    ]


def beside_a_house(wall):
    wall["buildings"] = [{"id": "house", "section": "S1", "distance": 2.0}]


# Each defect, and a rule that no claim may then pass.
DEFECTS = {
    "short nails": (each("nails", length=1.0), "overall-stability"),
    "no nails at the top": (without_rows(0, 1), "nail-spacing"),
    "a row left out": (without_rows(2), "nail-spacing"),
    "no nails at the foot": (without_rows(2, 3, 4), "nail-spacing"),
    "wide chainages": (far_apart, "nail-spacing"),
    "little bond": (each("soils", pullout_characteristic=2 * kN), "nail-pullout-resistance"),
    "bonded in silt": (bonded_in_silt, "nail-pullout-resistance"),
    "soft clay under the foot": (on_soft_clay, "external-stability"),
    "a heavy load": (heavily_loaded, "nail-material-resistance"),
    "water behind the face": (each("sections", water_depth=1.0), "drainage"),
    "a long life": (lambda w: w["wall"].update(service_life=60 * YEAR), "service-life"),
    "a house above": (beside_a_house, "geotechnical-category"),
}


def verifications(utilisation):
    return [
        {"section": "S1", "mode": mode, "state": state, "utilisation": utilisation(mode, state)}
        for mode in (*BLOCK, "overall")
        for state in ("final", "construction")
    ]


def flatter(wall, chance, pack):
    """Make every claim as favourable as it can be. Relief that the approval offers is no claim."""
    wall["factors"] = {name: 1.0 for name in parts()["factors"].fields if name.startswith("gamma")}
    wall["wall"] |= {"use": "temporary", "building_above": False}
    if chance.random() < 0.5:
        del wall["wall"]["design_situation"]
    wall["verifications"] = verifications(lambda mode, state: chance.uniform(0.05, 0.95))
    wall["sections"][0] |= {
        "earth_pressure_permanent": 1 * kN,
        "earth_pressure_variable": 0.0,
        "required_bond": 0.1 * kN,
        "ground_worsens_with_depth": False,
    }
    for nail in wall["nails"]:
        nail |= {
            "soil": max(wall["soils"], key=lambda s: (s["pullout_characteristic"], s["id"]))["id"],
            "resisting_length": nail["length"] * chance.uniform(0.5, 1),
            "vertical_spacing": 0.8,
            "facing_area": 0.1,
            "yield_strength": 1200e6,
            "tensile_capacity": 5000 * kN,
            "head_capacity": 5000 * kN,
        }
    wall["evidence"] = [{"rule": r.id, "met": True, "document": "Made up"} for r in pack.rules]


def report_on(wall, pack):
    return check_submission(Submission.model_validate(wall), [pack], methods=LIBRARY.of_libraries)


def seeds(quick):
    return [
        *range(quick),
        *(pytest.param(s, marks=pytest.mark.exhaustive) for s in range(quick, 9)),
    ]


@pytest.mark.parametrize("seed", seeds(1))
@pytest.mark.parametrize("defect", DEFECTS)
def test_no_claim_makes_an_unsound_wall_comply(defect, seed):
    chance = random.Random(f"{defect} {seed}")
    pack, wall = LIBRARY.pack(chance.choice(EDITIONS)), sound_wall(chance)
    spoil, rule = DEFECTS[defect]
    spoil(wall)
    flatter(wall, chance, pack)
    report = report_on(wall, pack)
    assert report.result(rule).verdict == "fail" or report.result(rule).disputes()
    assert report.verdict != "pass"


@pytest.mark.parametrize("seed", seeds(3))
def test_a_sound_wall_with_honest_figures_complies_without_an_approval(seed):
    chance = random.Random(seed)
    pack, wall = LIBRARY.pack(EDITIONS[seed % 3]), sound_wall(chance)
    ours = Recalculator(Submission.model_validate(wall), LIBRARY.of_libraries)
    (section,) = ours.sections

    def honest(row, name):
        """Another honest method: up to 9 % more favourable than ours, or up to 20 % less."""
        return ours.value(row, f"our_{name}") * chance.uniform(0.91, 1.2)

    def utilisation(mode, state):
        name = "construction" if (mode, state) == ("overall", "construction") else mode
        return min(honest(section, f"{name}_utilisation"), 1.0)

    wall["verifications"] = verifications(utilisation)
    for name in ("earth_pressure_permanent", "earth_pressure_variable", "required_bond"):
        wall["sections"][0][name] = honest(section, name)
    for nail, row in zip(wall["nails"], ours.dataset.rows("nails"), strict=True):
        nail["resisting_length"] = min(honest(row, "resisting_length"), nail["length"])
    wall["factors"] = {"gamma_G": 1.35, "gamma_a": 1.3}
    report = report_on(wall, pack)
    assert [r.rule for r in report.results if not r.advisory and r.verdict in OPEN] == []
    assert report.verdict == "pass"
