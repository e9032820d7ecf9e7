"""The nailed block, against calculations by hand. All the walls are made up."""

from dataclasses import replace
from math import exp, pi, radians, tan

import pytest

from checker.mechanics.block.choice import Blocks, worst_stage
from checker.mechanics.block.extent import block_widths
from checker.mechanics.block.loads import nailed_block
from checker.mechanics.block.verifications import verify
from checker.mechanics.inputs import AnchorRow, CrossSection, Layer, NailRow, Seismic
from checker.mechanics.profile import profile_of
from checker.mechanics.scope import OutOfScope
from checker.mechanics.stages import excavation_stages
from tests.mechanics.blocks import CRITERIA, OPTIONS, best_block, block_fs

TAN_PHI, THRUST = tan(radians(30)), 18e3 * 6**2 / 2 / 3
SAND = Layer(0, 30, 18e3, radians(30), pullout=20e3)


def wall(*lengths, layers=(SAND,), **more):
    """6 m high, with level nails 1 m apart in rows at depths of 0.75, 2.25, 3.75 and 5.25 m."""
    rows = (NailRow(0.75 + 1.5 * n, length, 0, 1, 1e6, 1e6) for n, length in enumerate(lengths))
    return CrossSection(6, layers, tuple(rows), **more)


def anchor(free_length, lock_off=30e3, depth=1.5):
    return AnchorRow(
        depth, free_length + 5, 0, 1, 1e6, 1e6, free_length=free_length, lock_off=lock_off
    )


def by_hand(width, pull=0.0, level=0.0):
    """Return sliding, eccentricity and bearing, with a level pull at a height above the toe."""
    weight = 18e3 * 6 * width
    eccentricity = (THRUST * 2 - pull * level) / weight
    effective, n_q = width - 2 * eccentricity, exp(pi * TAN_PHI) * 3
    resistance = 18e3 * effective**2 * (n_q - 1) * TAN_PHI * (1 - (THRUST - pull) / weight) ** 3
    return (weight * TAN_PHI + pull) / THRUST, eccentricity, resistance / weight


def of_width(section, width):
    blocks = [nailed_block(profile_of(section), width, Seismic(0), OPTIONS)]
    sliding, bearing, offset = (verify(mode, blocks, CRITERIA) for mode in CRITERIA.modes)
    return 1.5 / sliding.utilisation, offset.action, 3 / bearing.utilisation


def widest(section):
    return block_widths(profile_of(section))[0]


def test_the_block_on_sand():
    section, (sliding, eccentricity, bearing) = wall(4, 4, 4, 4), by_hand(4)
    assert block_fs(section, "sliding") == pytest.approx(sliding, rel=1e-4)
    assert best_block(section, "eccentricity").action == pytest.approx(eccentricity, rel=1e-4)
    assert block_fs(section, "bearing") == pytest.approx(bearing, rel=1e-4)


def test_a_short_nail_at_the_toe_changes_nothing():
    section = wall(5, 5, 5, 5)
    more = replace(section, rows=(*section.rows, NailRow(5.8, 1, 0, 1, 1e6, 1e6)))
    assert block_fs(more, "bearing") == pytest.approx(by_hand(5)[2], rel=1e-4)


def test_a_tapered_block_is_as_wide_as_the_held_ground_on_average():
    # Each row holds 1.5 m below it. Then the width falls by 1 m, within 1/3 m, to the next row's.
    area = 7 * 2.25 + 6 * 1.5 + 5 * 1.5 + 4 * 0.75 + 3 * (1 / 3) / 2
    assert widest(wall(7, 6, 5, 4)) == pytest.approx(area / 6, rel=0.005)


def test_long_nails_above_do_not_widen_a_block_whose_foot_is_not_held():
    assert widest(wall(12, 2, 2, 2)) == pytest.approx(2 * 1.5)
    slack = wall(12, 2, 2, 2, layers=(replace(SAND, pullout=1.0),))
    assert block_fs(slack, "bearing") == pytest.approx(by_hand(3)[2], rel=1e-2)


def test_rock_at_the_foot_needs_no_nails():
    rock = Layer(3, 30, 24e3, radians(40), 500e3, pullout=20e3)
    assert widest(wall(5, 5, layers=(replace(SAND, bottom=3), rock))) == pytest.approx(5)
    with pytest.raises(OutOfScope, match="no block"):
        widest(wall(5, 5))


def test_a_nail_that_crosses_the_back_gives_no_more_than_its_bar():
    section = wall(20, 4, 4, 4)
    weak = replace(section, rows=(replace(section.rows[0], bar_capacity=25e3), *section.rows[1:]))
    assert of_width(weak, 4) == pytest.approx(by_hand(4, 25e3, 5.25), rel=1e-4)


def test_a_nail_gives_only_what_holds_on_every_wedge_behind_the_block():
    def left(degrees):
        slope = tan(radians(degrees))
        thrust = 18e3 * 6**2 / 2 / slope * tan(radians(degrees - 30))
        return thrust - 20e3 * max(9 - 4 - 5.25 / slope, 0)

    pull = THRUST - max(left(tenth / 10) for tenth in range(310, 890))
    assert 0 < pull < 20e3 * (9 - 4 - 5.25 / tan(radians(60))) / 2
    assert of_width(wall(9, 4, 4, 4), 4) == pytest.approx(by_hand(4, pull, 5.25), rel=0.03)


def test_a_nail_that_ends_in_the_active_wedge_gives_nothing():
    assert of_width(wall(6.5, 4, 4, 4), 4) == pytest.approx(by_hand(4), rel=1e-4)


def test_anchors_cross_the_back_but_do_not_make_the_block():
    held = wall(4, 4, 4, 4, anchors=(anchor(14),))
    assert widest(held) == pytest.approx(4)
    assert of_width(held, 4) == pytest.approx(by_hand(4, 30e3, 4.5), rel=1e-4)
    too_short = wall(4, 4, 4, 4, anchors=(anchor(1),))
    assert of_width(too_short, 4) == pytest.approx(by_hand(4), rel=1e-4)


def test_the_face_that_anchors_hold_does_not_narrow_the_block():
    section = wall(4, 4, 4, 4, anchors=(anchor(14),))
    assert widest(replace(section, rows=section.rows[2:])) == pytest.approx(4)


def test_a_narrow_block_does_not_hide_soft_clay():
    clay = Layer(9.8, 30, 18e3, 0, 20e3, pullout=20e3)
    section = wall(9, 9, 9, 9, layers=(replace(SAND, bottom=9.8), clay))
    assert block_fs(section, "bearing") == pytest.approx((pi + 2) * 20 / (18 * 6), rel=1e-4)


def test_a_narrower_block_counts_only_if_it_meets_the_other_verifications():
    section = wall(7, 7, 7, 7, layers=(replace(SAND, pullout=200e3),))
    chosen = best_block(section, "eccentricity")
    sliding, _, bearing = of_width(section, chosen.width)
    assert (chosen.width < 7, sliding >= 1.5, bearing >= 3) == (True, True, True)
    strict = replace(CRITERIA, factors=replace(CRITERIA.factors, bearing=100))
    found = Blocks(section, strict, OPTIONS).best("eccentricity")
    assert (found.width, found.action) == pytest.approx((7, by_hand(7)[1]), rel=1e-4)


def test_the_worst_stage_is_that_of_a_search_of_all():
    section = wall(8, 7, 5, 3)
    stages = [None, *(stage for stage in excavation_stages(section) if stage.rows)]
    blocks = [Blocks(section, CRITERIA, OPTIONS, stage) for stage in stages]
    for mode in CRITERIA.modes:
        assert worst_stage(blocks, mode).utilisation == max(
            x.best(mode).utilisation for x in blocks
        )
