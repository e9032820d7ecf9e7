"""Published results, closed forms, and slow calculations written out here."""

from dataclasses import replace
from math import atan, cos, radians, sin, sqrt, tan

import numpy as np
import pytest

from checker.mechanics.block.coefficients import k_ach, k_agh
from checker.mechanics.block.earth_pressure import earth_pressure
from checker.mechanics.inputs import (
    UNFACTORED,
    Circle,
    CrossSection,
    Layer,
    NailRow,
    Seismic,
    SlipOptions,
)
from checker.mechanics.profile import profile_of
from checker.mechanics.slips.given_surface import given_slip
from checker.mechanics.slips.required_bond import required_bond
from checker.mechanics.slips.shape_search import DEFAULTS, mobilisation, spaces
from checker.mechanics.slips.stability import stability
from checker.mechanics.slips.wedges import Planes, TwoWedges
from checker.mechanics.stages import excavation_stages

FOOT, PSF = 0.3048, 47.880259
CLOUTERRE = CrossSection(
    7,
    (Layer(0, 30, 20e3, radians(38), 3e3, pullout=1e6),),
    tuple(
        NailRow(0.5 + n, length, radians(10), 1.15, 15e3, 15e3)
        for n, length in enumerate((6, 8, 7.5, 8, 8, 8, 6))
    ),
    facing_weight=13.2e3,
)
# Made up. Its bond is weak, so that pullout governs on some surfaces and the bar on others.
WALL = CrossSection(
    6,
    (Layer(0, 30, 19e3, radians(30), 5e3, pullout=25e3),),
    tuple(NailRow(depth, 5, radians(15), 1.5, 80e3, 200e3) for depth in (0.75, 2.25, 3.75, 5.25)),
    variable_surcharge=10e3,
)
SAND = CrossSection(5, (Layer(0, 30, 18e3, radians(30)),), (NailRow(2, 4, 0, 1, 1, 1),))


def plane_fs(section, angle, seismic=None, options=DEFAULTS):
    """Of the plane from the toe of a vertical wall. On a plane Janbu's method must agree."""
    (space,) = spaces(profile_of(section), seismic, UNFACTORED, options)
    end = (section.height / tan(angle), section.height)
    plane = Planes(space, np.array([[space.toe, sqrt(end[0] / space.back)]]))
    fs = 1 / mobilisation(space, plane, np.ones(1))[0][0]
    assert given_slip(section, ((0, 0), end), seismic, options).janbu == pytest.approx(fs, rel=2e-3)
    return fs


def behind_plane(row, angle):
    return max(
        0, row.length - (WALL.height - row.depth) * cos(angle) / sin(angle + row.inclination)
    )


def wedge(angle, forces, kh=0.0):
    """Return what drives the wedge of WALL, what the soil resists with, and what the nails add."""
    (soil,), height = WALL.layers, WALL.height
    soil_weight = soil.unit_weight * height**2 / 2 / tan(angle)
    weight, push = soil_weight + WALL.variable_surcharge * height / tan(angle), kh * soil_weight
    pull, turn = sum(forces) / 1.5, angle + radians(15)
    normal = weight * cos(angle) - push * sin(angle)
    resisting = soil.cohesion * height / sin(angle) + normal * tan(soil.friction_angle)
    return (
        weight * sin(angle) + push * cos(angle),
        resisting,
        pull * cos(turn),
        pull * sin(turn) * tan(soil.friction_angle),
    )


def by_hand(angle, applied=False):
    forces = [min(80e3, 25e3 * behind_plane(row, angle)) for row in WALL.rows]
    driving, soil, along, friction = wedge(angle, forces)
    if applied:
        return (soil + friction) / (driving - along)
    return (soil + along + sqrt((soil + along) ** 2 + 4 * driving * friction)) / (2 * driving)


@pytest.mark.parametrize(
    ("angle", "slide2"),
    [(50, 1.043), (55, 0.989), (60, 0.945), (65, 0.922), (70, 0.923)],
)
def test_clouterre_planes(angle, slide2):
    assert plane_fs(CLOUTERRE, radians(angle)) == pytest.approx(slide2, rel=0.02)


def test_the_flattest_clouterre_plane_lies_between_the_two_published_results():
    assert 1.123 < plane_fs(CLOUTERRE, radians(45)) < 1.176


def test_fredlund_and_krahn():
    soil = Layer(0, 40, 120 * PSF / FOOT, radians(20), 600 * PSF)
    slope = CrossSection(40 * FOOT, (soil,), batter=atan(2))
    circle = Circle((20 * FOOT, 70 * FOOT), 80 * FOOT)
    assert given_slip(slope, circle).bishop == pytest.approx(2.080, rel=0.005)
    wet = given_slip(replace(slope, water=((0, 0), (140 * FOOT, 20 * FOOT))), circle)
    assert (wet.bishop, wet.spencer) == pytest.approx((1.834, 1.830), rel=0.005)


def test_a_vertical_cut_in_clay_has_taylors_and_culmanns_heights():
    found = stability(CrossSection(4, (Layer(0, 40, 20e3, 0, 30e3),)))
    assert found.of_shape("planar").fs == pytest.approx(4 * 30 / 80, rel=1e-3)
    assert found.of_shape("circular").fs == pytest.approx(3.83 * 30 / 80, rel=0.01)
    assert found.of_shape("two_wedge").fs <= 4 * 30 / 80 * 1.001


@pytest.mark.parametrize("angle", [35, 45, 55, 65])
def test_a_nailed_plane_in_both_ways(angle):
    assert plane_fs(WALL, radians(angle)) == pytest.approx(by_hand(radians(angle)), rel=1e-4)
    if angle < 65:
        applied = plane_fs(WALL, radians(angle), options=SlipOptions("applied"))
        assert applied == pytest.approx(by_hand(radians(angle), applied=True), rel=1e-4)


def test_the_search_finds_the_worst_plane_and_does_so_every_time():
    worst = min(by_hand(radians(tenth / 10)) for tenth in range(200, 850))
    found = stability(WALL, shapes=("planar",)).critical
    assert (found.fs, found.surface.converged) == (pytest.approx(worst, rel=2e-3), True)
    assert stability(WALL, shapes=("planar",)).critical == found


@pytest.mark.parametrize(("head", "at_joint"), [(200e3, 80e3), (10e3, 10e3 + 25e3 * 1.0353)])
def test_a_nail_holds_the_front_wedge_with_what_its_head_and_bond_can_take(head, at_joint):
    # Sand, and one nail that passes the joint at x = 1 m and leaves through the rear wedge's base.
    row, tan_phi, dip = NailRow(1.5, 9, radians(15), 1, 80e3, head), tan(radians(30)), radians(15)
    section = CrossSection(4, (Layer(0, 30, 20e3, radians(30), pullout=25e3),), (row,))
    (space,) = spaces(profile_of(section), None, UNFACTORED, DEFAULTS)
    trial = TwoWedges(space, np.array([[space.toe, sqrt(3 / space.back), 1 / 3, 0.375]]))
    assert np.allclose([trial.x[0], trial.y[0]], [[0, 1, 3], [0, 0.5, 4]], atol=1e-4)
    share = mobilisation(space, trial, np.ones(1))[0][0]
    to_base = (2.5 - 0.5 + 1.75) / (1.75 * cos(dip) + sin(dip))
    force, friction = min(80e3, head + 25e3 * to_base), share * tan_phi

    def thrust(weight, slope, pull):
        """The horizontal force in the joint, from both equations of one wedge."""
        base = [friction * cos(slope) - sin(slope), cos(slope) + friction * sin(slope)]
        loads = [-share * pull * cos(dip), weight + share * pull * sin(dip)]
        return np.linalg.solve(np.column_stack([base, [1, friction]]), loads)[1]

    on_rear = thrust(20e3 * 3.5, atan(1.75), force - at_joint)
    assert on_rear > 0
    assert thrust(20e3 * 3.75, atan(0.5), at_joint) == pytest.approx(-on_rear, rel=2e-3)


def test_the_required_bond_is_at_least_that_of_the_worst_plane():
    def bond(angle):
        driving, soil, along, friction = wedge(
            angle, [behind_plane(row, angle) for row in WALL.rows]
        )
        return (driving - soil) / (along + friction)

    on_planes = max(bond(radians(angle)) for angle in range(35, 80))
    assert on_planes * 0.999 <= required_bond(WALL, UNFACTORED).bond <= on_planes * 1.5


def test_water_and_an_earthquake_on_a_plane():
    slope, angle = CrossSection(5, (Layer(0, 30, 20e3, radians(30), 20e3),)), radians(50)
    weight, length = 20e3 * 12.5 / tan(angle), 5 / sin(angle)

    def fs(kh=0.0, uplift=0.0):
        normal = weight * (cos(angle) - kh * sin(angle)) - uplift
        return (20e3 * length + normal * tan(radians(30))) / (
            weight * (sin(angle) + kh * cos(angle))
        )

    assert plane_fs(slope, angle, seismic=Seismic(0.2)) == pytest.approx(fs(kh=0.2), rel=1e-4)
    wet = plane_fs(replace(slope, water_depth=2), angle)
    assert wet == pytest.approx(fs(uplift=9810 * 3**2 / 2 / sin(angle)), rel=1e-3)


def test_each_stage_is_cut_before_its_row_is_installed():
    stages = excavation_stages(WALL)
    assert [(stage.depth, len(stage.rows)) for stage in stages] == [
        (1.5, 0),
        (3, 1),
        (4.5, 2),
        (6, 3),
    ]


def test_the_coefficients_of_din_4085():
    angles = [radians(value) for value in (30, 20, -10, 0)]
    assert (k_agh(*angles), k_ach(*angles)) == pytest.approx((0.2282, 1.0383), abs=5e-5)
    tabled = [k_agh(radians(phi), radians(phi * 2 / 3), 0, 0) for phi in (27.5, 30, 32.5, 37.5)]
    assert tabled == pytest.approx([0.31, 0.28, 0.25, 0.20], abs=0.005)


def test_the_thrust_along_the_nails_is_that_of_a_trial_wedge():
    section = replace(SAND, rows=(replace(SAND.rows[0], inclination=radians(15)),))
    phi, angles = radians(30), (radians(tenth / 10) for tenth in range(310, 890))
    thrust = max(18e3 * 12.5 / tan(a) * sin(a - phi) / cos(a + radians(15) - phi) for a in angles)
    assert earth_pressure(section, None)[0].permanent == pytest.approx(thrust, rel=1e-4)


def test_the_minimum_pressure_governs_in_stiff_clay():
    clay = replace(SAND, layers=(Layer(0, 30, 18e3, radians(20), 100e3),))
    assert earth_pressure(clay, radians(40))[0].permanent == pytest.approx(
        tan(radians(25)) ** 2 * 18e3 * 12.5
    )


def test_a_result_names_the_layers_of_its_own_section():
    def section(name):
        return CrossSection(6.0, (Layer(0.0, 20.0, 19e3, 0.5, 5e3, name=name),))

    assert section("sand") == section("clay")
    assert [profile_of(section(name)).layers[0].name for name in ("sand", "clay")] == [
        "sand",
        "clay",
    ]
