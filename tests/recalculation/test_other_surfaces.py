"""Beside a dispute stands our factor on other kinds of surface. All walls are made up."""

import json

import pytest

import checker
from checker.mechanics.results import GivenSlip, Slip, SlipSurface
from checker.recalculation.calculated_value import CalculatedValue, as_utilisation
from checker.recalculation.surface_kinds import with_other_surfaces
from tests.trust.test_factor_claims import sound_wall, stated

THROUGH_TOE = ((0, 0), (4, 1), (9, 10))


def slip(shape, fs, points=THROUGH_TOE):
    return Slip(fs, SlipSurface(shape, points, True, ()), ())


def compared(points, wedge=1.5, given=None, elsewhere=()):
    ours = slip("noncircular", 1.2, points)
    slips = (ours, slip("circular", 1.22), slip("two_wedge", wedge), slip("planar", 1.9))
    least = CalculatedValue(ours.fs, ours.surface)
    return with_other_surfaces(least, slips, given or {}, 0.0, 10.0, elsewhere)


@pytest.mark.parametrize(
    ("points", "said"),
    [
        (((-3, 0), (2, -2), (9, 10)), "passes below the toe, and the two-part wedge does not"),
        (((0, 4), (5, 10)), "comes out higher up"),
        (((0, 0), (14, 10)), "ends further behind the wall"),
        (((0, 0), (5, 10)), "ends closer to the wall"),
        (THROUGH_TOE, "shape and method"),
    ],
)
def test_one_sentence_says_what_differs(points, said):
    assert said in compared(points).difference


def test_kinds_that_agree_explain_nothing():
    assert "does not explain" in compared(((-3, 0), (2, -2), (9, 10)), wedge=1.21).difference


def test_the_designers_surface_is_the_one_to_compare_with():
    theirs = GivenSlip(slip("circular", 0, ((-2, 0), (1, -1), (9, 10))).surface, 1.4, 1.39, 1.3, 0)
    found = compared(((-3, 0), (2, -3), (9, 10)), given={"D": theirs})
    assert [(x.name, x.value) for x in found.others] == [("D", 1.4), ("", 1.22), ("", 1.5)]
    assert "deeper than the designer's surface" in found.difference


def test_a_kind_has_the_least_factor_of_any_stage_and_a_utilisation_is_its_inverse():
    found = as_utilisation(compared(THROUGH_TOE, elsewhere=[slip("two_wedge", 1.25)]))
    assert [x.value for x in found.others] == pytest.approx([1 / 1.22, 0.8])


@pytest.fixture(scope="module")
def on_soft_ground(tmp_path_factory):
    wall = sound_wall(1)
    (till,), toe = wall["soils"], f"{float(wall['sections'][0]['height'].split()[0]) + 0.5} m"
    soft = {"id": "soft", "top": toe, "friction_angle": "14 deg", "cohesion": "8 kPa"}
    wall["soils"] = [till | {"bottom": toe}, till | soft]
    wall["safety_factors"] = stated({"global": 2.0})
    path = tmp_path_factory.mktemp("wall") / "wall.json"
    path.write_text(json.dumps(wall), encoding="utf-8")
    return path, checker.check(path, ["iran"])


def test_a_dispute_gives_the_factors_that_the_recalculation_lists(on_soft_ground):
    path, report = on_soft_ground
    (section,) = json.loads(checker.render(checker.recalc(path), "json"))["sections"]
    results = json.loads(checker.render(report, "json"))["results"]
    (result,) = (each for each in results if each["rule"] == "global-safety")
    (found,) = result["findings"][0]["dispute"]["other_surfaces"]
    values = {each["shape"]: each["value"]["number"] for each in found["values"]}
    assert values == pytest.approx({x: section[x]["fs"] for x in ("circular", "two_wedge")}, 1e-3)
    assert values["two_wedge"] > 1.5 > section["noncircular"]["fs"]
    assert "passes below the toe" in found["difference"]


@pytest.mark.parametrize("kind", ["text", "html"])
def test_a_reader_is_told(on_soft_ground, kind):
    text = " ".join(checker.render(on_soft_ground[1], kind).decode("utf-8").split())
    assert "on two-part wedges. Our critical surface passes below the toe" in text
