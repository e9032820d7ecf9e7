"""Sections given as lines: published results, and agreement with the simple fields."""

from dataclasses import replace
from math import cos, radians, sin, tan

import pytest

from checker.mechanics.block.earth_pressure import earth_pressure
from checker.mechanics.inputs import Circle, CrossSection, Layer, NailRow, Seismic, StripLoad
from checker.mechanics.profile import profile_of
from checker.mechanics.scope import OutOfScope
from checker.mechanics.slips.given_surface import given_slip
from checker.mechanics.slips.stability import stability
from tests.mechanics.blocks import block_fs

FOOT, PSF, POUND = 0.3048, 47.880259, 4.448222


def soil(weight, friction, cohesion, line=(), bond=50e3, **more):
    return Layer(
        None, None, weight * 1e3, radians(friction), cohesion * 1e3, bond, line=line, **more
    )


def level(y):
    return ((-50, y), (50, y))


ROWS = tuple(NailRow(0.75 + 1.5 * n, 7, radians(15), 1.5, 250e3, 180e3) for n in range(5))
GROUND = ((-20, 0), (0, 0), (1.5, 7.5), (40, 7.5))
WALL = CrossSection(7.5, (soil(19, 32, 8),), ROWS, ground=GROUND)  # made up


def test_acads_3_has_its_block_and_the_search_finds_the_seam():
    firm = (18.84, 20, 28.5)
    layers = (soil(*firm), soil(18.84, 10, 0, level(-0.75)), soil(*firm, level(-1.25)))
    slope = CrossSection(12.25, layers, ground=((0, 0), (24.5, 12.25)))
    block = ((-1.15, 0), (1, -1.25), (20.5, -0.75), (30.31, 12.25))
    assert given_slip(slope, block).spencer == pytest.approx(1.277, rel=0.005)
    found = stability(slope)
    assert (found.critical.surface.shape, found.critical.surface.converged) == ("noncircular", True)
    assert 1.2 < found.critical.fs < 1.26  # the least that is published
    assert given_slip(slope, found.critical.surface.points).spencer == pytest.approx(
        found.critical.fs, rel=0.005
    )
    assert stability(slope) == found


def test_arai_and_tagyos_dipping_layer():
    weak = soil(18.82, 5, 9.8, ((0, 0), (6, 4), (54, 20)))
    layers = (soil(18.82, 12, 29.4), weak, soil(18.82, 40, 294, ((-18, -12), (78, 20))))
    found = stability(CrossSection(20, layers, ground=((0, 0), (30, 20))), shapes=("circular",))
    assert found.critical.fs == pytest.approx(0.420, rel=0.01)


def test_pockoski_and_duncans_nailed_wall_with_its_crack_and_strip_load():
    bond, capacity = 1508 * POUND / FOOT, 25918 * POUND
    clay = Layer(0, 25 * FOOT, 120 * PSF / FOOT, 0, 800 * PSF, bond)
    firm = Layer(25 * FOOT, 30, 130 * PSF / FOOT, radians(35), 5000 * PSF, bond)
    rows = tuple(
        NailRow((2 + 5 * n) * FOOT, length * FOOT, radians(15), 5 * FOOT, capacity, capacity)
        for n, length in enumerate((40, 40, 40, 33, 25.5))
    )
    strip = StripLoad(0, 7.3 * FOOT, 500 * PSF)
    wall = CrossSection(
        25 * FOOT, (clay, firm), rows, variable_surcharge=250 * PSF, loads=(strip,), crack=7 * FOOT
    )
    found = given_slip(wall, Circle((-38.803 * FOOT, 54.156 * FOOT), 66.622 * FOOT))
    assert (found.spencer, found.janbu) == pytest.approx((1.009, 1.041), rel=0.006)
    assert stability(wall).critical.fs < found.spencer


def test_a_thin_dipping_seam_is_followed_unaided():
    top, bottom = ((-30, -3), (30, 1)), ((-30, -3.1), (30, 0.9))
    wall = replace(WALL, layers=(soil(19, 33, 14), soil(19, 12, 0, top), soil(21, 38, 50, bottom)))
    block = ((-3, 0), (-0.5, -1.08), (6, -0.65), (12.5, 7.5))
    assert stability(wall).critical.fs < given_slip(wall, block).spencer


def test_a_surface_on_an_interface_lies_in_the_weaker_layer():
    layers = (soil(19, 33, 14), soil(19, 12, 0, level(-1)), soil(21, 38, 50, level(-1.2)))

    def along(y):
        return given_slip(replace(WALL, layers=layers), ((-3, 0), (0, y), (6, y), (13, 7.5))).janbu

    assert along(-1) == pytest.approx(along(-1.01), rel=0.01)
    assert along(-1.2) == pytest.approx(along(-1.19), rel=0.01)


@pytest.mark.parametrize("seismic", [None, Seismic(0.15, 0.05)])
def test_points_and_simple_fields_describe_the_same_wall(seismic):
    by_depth = (Layer(0, 3, 17e3, radians(28), 0, 50e3), Layer(3, 99, 21e3, radians(36), 5e3, 50e3))
    simple = CrossSection(
        7.5, by_depth, ROWS, radians(11.3099), 0, 20e3, 10e3, water_depth=6, facing_weight=15e3
    )
    drawn = replace(
        WALL,
        layers=(soil(17, 28, 0), soil(21, 36, 5, level(4.5))),
        water=((0.3, 1.5), (40, 1.5)),
        loads=(StripLoad(0, 900, 20e3), StripLoad(0, 900, 10e3, True)),
        facing_weight=15e3,
    )

    def results(wall):
        return (
            stability(wall, seismic=seismic, shapes=("two_wedge", "circular")).critical.fs,
            earth_pressure(wall, None)[0].permanent,
            block_fs(wall, "sliding", seismic),
        )

    assert results(drawn) == pytest.approx(results(simple), rel=0.02)


def test_a_line_load_adds_to_the_thrust_what_a_trial_wedge_says():
    sand = CrossSection(
        5, (soil(18, 30, 0),), (NailRow(2, 4, 0, 1, 1, 1),), loads=(StripLoad.line(2, 100e3),)
    )
    angles = (radians(tenth / 10) for tenth in range(310, 890))
    thrust = max(
        (18e3 * 12.5 / tan(a) + 100e3 * (5 / tan(a) > 2.01)) * tan(a - radians(30)) for a in angles
    )
    assert earth_pressure(sand, None)[0].permanent == pytest.approx(thrust, rel=0.01)


def test_the_search_takes_in_a_line_load_at_the_edge():
    cut = CrossSection(4, (soil(20, 0, 40),), loads=(StripLoad.line(2.29, 300e3),))
    by_hand = min(
        40e3 * (2.3**2 + h**2) / ((20e3 * 2.3 * h / 2 + 300e3) * h)
        for h in (n / 50 for n in range(1, 201))
    )
    assert stability(cut, shapes=("planar",)).critical.fs == pytest.approx(by_hand, rel=0.01)


def test_heads_lie_on_their_tiers():
    tiers = replace(WALL, ground=((0, 0), (0, 3), (2, 3), (2, 7.5)))
    assert [round(x, 3) for x, _ in profile_of(tiers).heads] == [2, 2, 2, 0, 0]


def test_the_lower_of_drained_and_undrained_governs():
    def cut(strength):
        return stability(CrossSection(4, (soil(20, 30, 25, undrained_strength=strength),))).critical

    soft, stiff = cut(20e3), cut(200e3)
    assert (soft.undrained, stiff.undrained) == (True, False)
    assert 0.9 < soft.fs / (3.83 * 20 / 80) < 1.01


def test_a_deep_crack_cannot_raise_the_factor():
    bare = replace(WALL, rows=())
    assert stability(replace(bare, crack=7)).critical.fs <= stability(bare).critical.fs


def test_a_slope_in_front_lowers_the_bearing_resistance_as_din_4017_says():
    sand = replace(WALL, layers=(soil(19, 32, 0),))
    sloping = replace(sand, ground=((-40, -10), *GROUND[1:]))
    ratio = block_fs(sloping, "bearing") / block_fs(sand, "bearing")
    assert ratio == pytest.approx((1 - 0.25 / 2) ** 6, rel=1e-3)


def test_a_layer_thins_out_where_a_later_one_rises_through_it():
    rock = soil(22, 40, 90, ((-10, -5), (10, 5)), name="rock")
    profile = profile_of(
        replace(WALL, layers=(*WALL.layers, soil(19, 12, 0, level(0), name="clay"), rock))
    )
    assert [profile.layer_at((x, -0.5)).name for x in (-5, 5)] == ["clay", "rock"]


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"ground": ((-9, 1), (0, 1), (1.5, 7.5))}, "does not pass through the toe"),
        ({"ground": ((0, 0), (1, 6), (9, 6))}, "does not rise to the top"),
        ({"ground": ((0, 0), (2, 4), (1.5, 7.5), (9, 7.5))}, "turns back"),
        ({"ground": ((0, 0), (1, 7.5), (2, 7.5), (6, 2))}, "come out of the ground"),
        ({"batter": radians(25)}, "height and batter put it"),
        ({"backslope": radians(10)}, "Leave the backslope out"),
        ({"water": level(2)}, "Free and artesian water"),
        ({"water": level(-2), "water_depth": 3}, "given twice"),
        ({"crack": 8}, "as deep as the wall"),
        ({"layers": (soil(19, 30, 0, level(3)),)}, "no layer is listed before it"),
        (
            {"layers": (*WALL.layers, *(soil(19, 30, 0, level(y)) for y in (-2, -1)))},
            "nowhere above",
        ),
        ({"layers": (Layer(0, 3, 19e3, 0.5), soil(19, 30, 0, level(3)))}, "in one way"),
    ],
)
def test_what_is_not_modelled_gives_its_reason(change, reason):
    with pytest.raises(OutOfScope, match=reason):
        profile_of(replace(WALL, **change))


@pytest.mark.parametrize(
    ("shape", "reason"),
    [
        (Circle((0, 30), 5), "does not cut"),
        (Circle((0, 3), 6), "overhangs"),
        (((0, 0), (5, 2), (8, 5)), "ends 2.5 m below"),
        (((1, -2), (5, 2), (9, 7.5)), "lower end"),
    ],
)
def test_a_surface_that_does_not_cut_off_a_mass_gives_its_reason(shape, reason):
    with pytest.raises(OutOfScope, match=reason):
        given_slip(WALL, shape)


def test_a_vertical_last_side_is_a_crack():
    cut, angle = CrossSection(6, (soil(20, 0, 50),)), radians(45)
    found = given_slip(cut, ((0, 0), (4, 4), (4, 6)))
    assert found.janbu == pytest.approx(50 * 4 / cos(angle) / (20 * 16 * sin(angle)), rel=2e-3)
