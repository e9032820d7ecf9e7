"""One more nail, a longer one, or stronger ground never lowers a factor of safety."""

import random
from dataclasses import replace
from math import radians

import pytest

from checker.mechanics.inputs import AnchorRow, CrossSection, Layer, NailRow
from checker.mechanics.nail_loads import Envelope, nail_loads, pullout
from checker.mechanics.slips.stability import stability, stage_stabilities
from checker.mechanics.spare_rows import pullout_without_spare_rows
from checker.mechanics.stages import excavation_stages
from tests.mechanics.blocks import best_block, block_fs

SCATTER = 0.03  # of a search


def made_up_wall(chance):
    between, height = chance.uniform, chance.uniform(5, 14)
    change = height * between(0.3, 2)
    layers = tuple(
        Layer(top, bottom, 19e3, radians(between(26, 38)), between(0, 20e3), between(25e3, 70e3))
        for top, bottom in ((0, change), (change, 80))
    )
    count, taper = round(height / between(1.3, 2)), chance.choice([0, between(0, 0.5)])
    length, slope = height * between(0.6, 1.1), radians(between(5, 20))
    rows = tuple(
        NailRow(height * share, length * (1 - taper * share), slope, 1.5, 300e3, 200e3)
        for share in ((n + 0.5) / count for n in range(count))
    )
    anchor = AnchorRow(1, height + 8, 0.4, 2.5, 9e5, 9e5, free_length=height, lock_off=250e3)
    return CrossSection(
        height,
        layers,
        rows,
        batter=radians(chance.choice([0, between(0, 12)])),
        backslope=radians(chance.choice([0, between(0, 12)])),
        variable_surcharge=between(0, 20e3),
        anchors=(anchor,) * (chance.random() < 0.2),
    )


def with_one_more_nail(wall, chance):
    depth, length = wall.height * chance.uniform(0.02, 0.99), wall.height * chance.uniform(0.1, 1.3)
    rows = (*wall.rows, replace(wall.rows[0], depth=depth, length=length))
    return replace(wall, rows=tuple(sorted(rows, key=lambda row: row.depth)))


def with_a_longer_nail(wall, chance):
    chosen = chance.choice(wall.rows)
    longer = replace(chosen, length=chosen.length * chance.uniform(1.05, 1.8))
    return replace(wall, rows=tuple(longer if row is chosen else row for row in wall.rows))


def in_stronger_ground(wall, chance):
    chosen = chance.choice(wall.layers)
    name, more = chance.choice([("friction_angle", 0.06), ("cohesion", 10e3), ("pullout", 20e3)])
    stronger = replace(chosen, **{name: getattr(chosen, name) + more * chance.random()})
    return replace(wall, layers=tuple(stronger if x is chosen else x for x in wall.layers))


def of_the_block(wall):
    # An eccentricity near zero has no meaningful ratio, so take what is left of the limit.
    reserve = 1 / (1 + best_block(wall, "eccentricity").utilisation)
    return block_fs(wall, "sliding"), block_fs(wall, "bearing"), reserve


def of_the_slips(wall):
    return (stability(wall).critical.fs,)


def of_the_stages(wall):
    stages = tuple(stage for stage in excavation_stages(wall) if stage.is_supported)
    return (min(each.critical.fs for each in stage_stabilities(wall, stages)),)


def of_pullout(wall):
    envelope = Envelope(0.75, 2 / 3, 0.5, radians(40))
    with_all = pullout(wall, nail_loads(wall, envelope))
    return (pullout_without_spare_rows(wall, with_all, envelope)[0].fs,)


def drops(factors, seeds):
    for seed in seeds:
        chance = random.Random(seed)
        before = factors(wall := made_up_wall(chance))
        for change in (with_one_more_nail, with_a_longer_nail, in_stronger_ground):
            after = factors(change(wall, chance))
            if any(new < old * (1 - SCATTER) for old, new in zip(before, after, strict=True)):
                yield seed, change.__name__, before, after


def test_only_a_row_that_the_wall_can_do_without_is_left_out_of_pullout():
    rows = tuple(NailRow(0.9 + 1.5 * n, 7, 0.2, 1.5, 300e3, 200e3) for n in range(4))
    wall = CrossSection(6, (Layer(0, 30, 19e3, radians(32), 5e3, 40e3),), rows)
    extra = replace(wall, rows=(replace(rows[0], depth=0.4, length=0.4), *rows))
    assert of_pullout(extra) == pytest.approx(of_pullout(wall))
    short_top = replace(wall, rows=(replace(rows[0], length=0.4), *rows[1:]))
    assert of_pullout(short_top) < (0.2,)


@pytest.mark.parametrize(
    ("factors", "seeds"),
    [
        (of_the_block, range(8)),
        (of_pullout, range(12)),
        (of_the_slips, range(1)),
        pytest.param(of_the_block, range(8, 120), marks=pytest.mark.exhaustive),
        pytest.param(of_pullout, range(12, 300), marks=pytest.mark.exhaustive),
        pytest.param(of_the_slips, range(1, 12), marks=pytest.mark.exhaustive),
        pytest.param(of_the_stages, range(4), marks=pytest.mark.exhaustive),
    ],
)
def test_more_is_safer(factors, seeds):
    assert list(drops(factors, seeds)) == []
