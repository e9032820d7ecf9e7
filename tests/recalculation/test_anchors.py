"""Anchors, piles and struts, from the mechanics to the report. All walls are made up."""

import json
from dataclasses import replace
from math import cos, radians, sin, tan

import pytest
import yaml

import checker
from checker.mechanics.inputs import (
    UNFACTORED,
    AnchorRow,
    Circle,
    CrossSection,
    Layer,
    NailRow,
    SlipOptions,
)
from checker.mechanics.nail_loads import Envelope, nail_loads
from checker.mechanics.slips.given_surface import given_slip
from checker.mechanics.slips.required_bond import required_bond
from checker.mechanics.stages import excavation_stages
from checker.report.pictures.elevation import elevations

SAND = Layer(0.0, 40.0, 20e3, radians(30), 0.0, 100e3)
ANCHOR = AnchorRow(2.0, 14.0, radians(15), 2.0, 900e3, 1e9, free_length=8.0, lock_off=200e3)
PIT = CrossSection(8.0, (SAND,), anchors=(ANCHOR,))
NAILS = tuple(NailRow(z, 7.0, radians(15), 1.5, 200e3, 200e3) for z in (4.0, 5.5, 7.0))
SLOPE, DIP, FRICTION = radians(45), radians(15), tan(radians(30))
WEIGHT = 20e3 * 8 * 8 / 2  # of the wedge above a plane at 45° from the toe
CROSSING = 6 * cos(SLOPE) / sin(SLOPE + DIP)  # m along the anchor, to that plane


def wedge_fs(force, *, divided):
    """Solve the wedge's equilibrium along its base, under an anchor's force in N/m."""
    along, across = force * cos(SLOPE + DIP), force * sin(SLOPE + DIP)
    driving, friction = WEIGHT * sin(SLOPE), WEIGHT * cos(SLOPE) * FRICTION
    if not divided:
        return (friction + across * FRICTION) / (driving - along)
    b = friction + along
    return (b + (b**2 + 4 * driving * across * FRICTION) ** 0.5) / (2 * driving)


@pytest.mark.parametrize(
    ("changes", "force", "divided"),
    [
        ({}, 200e3, False),
        ({"lock_off": 2e6, "bar_capacity": 300e3}, 300e3, True),
        ({"lock_off": 2e6, "head_capacity": 250e3}, 250e3, True),
        ({"lock_off": 2e6}, 6 * 100e3, True),  # the free length has no bond
        ({"free_length": 2.0, "length": 8.0}, 200e3 * (8 - CROSSING) / 6, False),
        ({"free_length": 2.0, "length": 4.5}, 0.0, False),  # the plane passes behind it
    ],
)
def test_the_force_on_a_plane(changes, force, divided):
    section = replace(PIT, anchors=(replace(ANCHOR, **changes),))
    found = given_slip(section, ((0.0, 0.0), (8.0, 8.0)))
    assert found.janbu == pytest.approx(wedge_fs(force / 2, divided=divided), rel=2e-3)


def test_a_lock_off_load_counts_alike_in_both_methods():
    circle = Circle((-3.0, 12.0), (9 + 144) ** 0.5)
    divided, applied = (
        given_slip(PIT, circle, options=SlipOptions(way)) for way in ("resistance", "applied")
    )
    assert (divided.bishop, divided.spencer) == pytest.approx((applied.bishop, applied.spencer))
    assert divided.bishop > given_slip(replace(PIT, anchors=()), circle).bishop


def test_an_anchor_counts_from_the_cut_after_its_own():
    stages = excavation_stages(replace(PIT, rows=NAILS))
    assert [(s.depth, s.rows, s.anchors) for s in stages] == [
        (3.0, (), ()),
        (4.75, (), (0,)),
        (6.25, (0,), (0,)),
        (8.0, (0, 1), (0,)),
    ]


def test_anchors_take_only_what_they_can_hold_off_the_nails():
    def top_nail(*changes):
        anchors = tuple(replace(ANCHOR, **each) for each in changes)
        section = replace(PIT, rows=NAILS, anchors=anchors)
        return nail_loads(section, Envelope(0.75, 1.0, 1.0, None)).forces[0]

    alone = top_nail()  # it holds 4.75 m of face, of which the anchors can take 3 m
    assert top_nail({"lock_off": 500e3}) == pytest.approx(alone * 1.75 / 4.75)
    assert top_nail({"lock_off": 20e3}) == pytest.approx(alone - 20e3 / 2 * 1.5)
    assert top_nail({"free_length": 1.0, "length": 2.0}) == pytest.approx(alone)
    assert top_nail({"depth": 4.0}) == pytest.approx(alone)


def test_anchors_lower_the_bond_that_the_nails_need():
    section = replace(PIT, rows=NAILS)
    slack = replace(section, anchors=(replace(ANCHOR, lock_off=150e3),))
    stressed, less = (required_bond(each, UNFACTORED) for each in (section, slack))
    assert len(stressed.resisting_lengths) == 3
    assert stressed.bond < less.bond


WALL = """
format: 1
standards: [fhwa]
project: {stage: design}
wall: {use: temporary}
sections: [{id: S, height: 6 m, batter: 0 deg, backslope: 0 deg, surcharge: 10 kPa}]
soils:
  - {id: till, top: 0 m, bottom: 30 m, unit_weight: 19 kN/m3, friction_angle: 33 deg,
     cohesion: 14 kPa, pullout_characteristic: 70 kN/m}
nails:
  defaults: {section: S, length: 6 m, inclination: 15 deg, horizontal_spacing: 1.5 m,
    vertical_spacing: 1.5 m, bar_diameter: 25 mm, steel_grade: B500B, plate_side: 200 mm}
  rows: [{id: R1, depth: 3.25 m}, {id: R2, depth: 4.75 m}]
anchors:
  - {id: A1, section: S, depth: 1.25 m, free_length: 7 m, bond_length: 6 m, inclination: 15 deg,
     horizontal_spacing: 2 m, lock_off_load: 250 kN, strands: 3, strand_area: 140 mm2,
     steel_grade: Y1860}
facing: {thickness: 150 mm, concrete_strength: 28 MPa, steel_yield: 420 MPa,
  steel_at_head: 400 mm2/m, steel_at_midspan: 200 mm2/m, stud_grade: none}
safety_factors: [{section: S, mode: global, loading: static, value: 1.6}]
"""


@pytest.fixture
def wall():
    return yaml.safe_load(WALL)


def checked(wall, folder):
    (folder / "wall.yaml").write_text(yaml.safe_dump(wall), encoding="utf-8")
    report = checker.check(folder / "wall.yaml")
    return report, json.loads(checker.render(report, "json"))


def verdict(report, rule):
    return next(result.verdict for result in report.results if result.rule == rule)


def test_the_report_counts_the_anchors_and_says_that_it_does_not_check_them(wall, tmp_path):
    report, data = checked(wall, tmp_path)
    assert verdict(report, "fs-global") == verdict(report, "fs-facing-punching") == "pass"
    assert any("NOT CHECKED" in each["text"] for each in data["conventions"])
    page = checker.render(report, "html").decode()
    for text in ("anchor, free length", "Anchors on the critical surface", "Anchors (not checked)"):
        assert text in page


def test_an_anchor_that_bears_on_the_facing_must_not_punch_it(wall, tmp_path):
    wall["anchors"][0] |= {"bears_on": "facing", "plate_side": "100 mm"}
    # 0.58 ksf × √4061 × π × 0.25 m × 0.15 m is 208 kN, which is less than its lock-off load.
    assert verdict(checked(wall, tmp_path)[0], "fs-facing-punching") == "fail"


def test_a_section_with_piles_gets_no_figure_and_an_open_point(wall, tmp_path):
    wall["sections"][0]["other_support"] = "piles"
    report, data = checked(wall, tmp_path)
    assert not data.get("recalculations")
    assert verdict(report, "fs-global") == "pass"
    assert any("piles or struts" in point["text"] for point in data["open_points"])


def test_the_elevation_marks_the_anchors_as_not_checked(wall, tmp_path):
    wall["standards"] = ["dibt@2022"]
    wall["anchors"][0]["count"] = 7
    del wall["soils"]
    report = checked(wall, tmp_path)[0]
    assert "anchor, not checked (7)" in next(elevations(report)).svg
