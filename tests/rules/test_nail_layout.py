"""The libraries nail-layout and partial-factors, against values worked out separately."""

from datetime import datetime
from math import radians

import pytest

from checker.engine.dataset import Dataset
from checker.engine.run import Run
from checker.engine.values.unknown import Unknown
from checker.language.library import open_library
from checker.model.submission import Submission
from tests.packs import rows

PACK = open_library().pack("dibt@2022")
SECTION = [{"id": "S", "height": 5.0}]


def values(name, table, **parts):
    dataset = Dataset(Submission.model_validate({"sections": SECTION} | parts))
    found = map(
        Run(PACK, dataset).named(PACK.named(name)), dataset.rows(table) if table else [None]
    )
    return [None if isinstance(value, Unknown) else value for value in found]


def of_nails(name, **columns):
    return values(f"nail.{name}", "nails", nails=rows(section="S", **columns))


def test_gaps_down_the_wall():
    depths = [3.5, 0.5, 1.5, 1.5]
    assert of_nails("gap_above", depth=depths) == pytest.approx([2.0, 0.5, 1.0, 1.0])
    assert of_nails("gap_to_foot", depth=depths) == pytest.approx([1.5, 0, 0, 0])


@pytest.mark.parametrize(
    ("anchors", "above", "widest", "face"),
    [
        ([], [2.0, 2.0], [2.0, 2.0], 3.0),
        ([0.4, 1.2], [0.8, 2.0], [0.8, 2.0], 2.0),
        ([0.5, 3.6], [1.5, 0.4], [1.6, 1.0], 1.55),
        ([1.9, 4.1], [2.0, 2.0], [2.0, 2.0], 3.0),  # among the nails of their rows
        ([None], [None, None], [None, None], None),
    ],
)
def test_a_row_of_anchors_bounds_the_gaps(anchors, above, widest, face):
    parts = {
        "nails": rows(section="S", depth=[2.0, 4.0], horizontal_spacing=0.5, vertical_spacing=0.5),
        "anchors": [{"id": f"A{z}", "section": "S", "depth": z} for z in anchors],
    }
    assert values("nail.gap_above", "nails", **parts) == pytest.approx(above)
    assert values("nail.widest_gap", "nails", **parts) == pytest.approx(widest)
    assert values("section.face_per_nail", "sections", **parts) == pytest.approx(
        [face and face / 2]
    )


def test_a_row_without_a_depth_could_lie_in_any_gap():
    assert of_nails("gap_above", depth=[0.5, None, 3.5]) == [None, None, None]


@pytest.mark.parametrize(("built", "counts"), [(None, 2.0), (2.1, 2.0), (2.11, 2.11), (1.8, 1.8)])
def test_a_head_counts_where_it_was_built_only_beyond_the_setting_out(built, counts):
    assert of_nails("head_depth", depth=2.0, built_depth=built) == [counts]


@pytest.mark.parametrize(
    ("columns", "widest"),
    [
        ({"depth": 1.0, "chainage": [0, 1.5, 4.5]}, [3, 3, 3]),
        ({"depth": 1.0, "chainage": [0, 1.5, 1.5]}, [1.5] * 3),  # a replacement
        ({"depth": 1.0, "chainage": [0, 15], "count": 10}, [1.5] * 2),
        ({"depth": [1, 1, 2, 2], "chainage": [0, 1, 0.5, 2.5]}, [1, 1, 2, 2]),
        ({"depth": [1, 1.1, 1.2], "chainage": [0, 1, 3], "row": "A"}, [2, 2, 2]),
        ({"depth": [1, 1.1, 1], "chainage": [0, 1, 2]}, [1, 1, 1]),  # one row, a little uneven
        ({"depth": [1, 1.2, 1.4], "chainage": [0, 1, 2]}, [0, 0, 0]),  # which are neighbours?
        ({"depth": 1.0, "chainage": [0, None, 3]}, [None] * 3),
        ({"depth": 1.0, "chainage": [0, 1.5], "built_chainage": [0, 1.9]}, [1.9] * 2),
    ],
)
def test_gaps_along_a_row(columns, widest):
    assert of_nails("gap_along", **columns) == pytest.approx(widest)


@pytest.mark.parametrize(
    ("columns", "area"),
    [
        ({"depth": [0.5, 1.5, 2.5, 3.5, 4.5]}, 1.2 * 1),
        ({"depth": [2.0, 3.0, 4.5]}, 1.2 * 2.5),
        ({"depth": [0.5, 2.5, 4.5]}, 1.2 * 2),
        ({"depth": [0.5, 1.5]}, 1.2 * 4),
        ({"depth": 2.5, "chainage": [0, 2, 4]}, 2 * 5),
        ({"depth": [0.25 * i for i in range(1, 20)]}, 1.2 * 0.7),  # sloping rows: as stated
        ({"depth": None}, 1.2 * 0.7),
    ],
)
def test_the_face_that_falls_to_a_nail(columns, area):
    nails = rows(section="S", horizontal_spacing=1.2, vertical_spacing=0.7, **columns)
    assert values("section.face_per_nail", "sections", nails=nails) == pytest.approx([area])


@pytest.mark.parametrize(
    ("named", "deep_bond", "bond"),
    [("N1", 10e3, 15e3), ("N1", None, None), ("N3", 10e3, 15e3), ("N3", None, 7.5e3)],
)
def test_the_bond_of_the_layers_round_a_nail(named, deep_bond, bond):
    """The bonded length runs from 2 m to 4 m down, a quarter of it in the top layer."""
    soils = rows(
        top=[0, 2.5, 9], bottom=[2.5, 9, 20], pullout_characteristic=[30e3, deep_bond, 90e3]
    )
    nails = rows(
        section="S", soil=named, depth=1, length=6, inclination=radians(30), resisting_length=4
    )
    dataset = Dataset(
        Submission.model_validate({"sections": SECTION, "soils": soils, "nails": nails})
    )
    run = Run(PACK, dataset, "corrected")
    found = run.named(PACK.named("nail.T_Pmk"))(dataset.rows("nails")[0])
    assert found == pytest.approx(bond or 30e3)  # without a bond of ours, the named soil's stands


@pytest.mark.parametrize(
    ("columns", "worsens"),
    [
        ({"friction_angle": [radians(27), radians(37)], "cohesion": [5e3, 0]}, False),
        ({"friction_angle": [radians(30), radians(31)], "cohesion": [20e3, 0]}, True),
        ({"friction_angle": [radians(35), radians(25)], "cohesion": [0, 40e3]}, True),
        ({"friction_angle": [radians(35), radians(25)], "top": [0, 10]}, False),
        ({"pullout_characteristic": [30e3, 20e3]}, True),
        ({"undrained_strength": [80e3, 30e3]}, True),
        ({"undrained_strength": [30e3, 80e3]}, False),
    ],
)
def test_layers_that_worsen_with_depth(columns, worsens):
    soils = rows(**{"top": [0, 4]} | columns)
    assert values("section.layers_worsen", "sections", soils=soils) == [worsens]


@pytest.mark.parametrize(
    ("situation", "stated", "counts"),
    [
        ("BS-P", 1.0, 1.4),
        ("BS-P", 1.6, 1.6),
        ("BS-A", None, 1.2),
        (None, 1.0, 1.3),
        (None, 1.3, 1.3),
    ],
)
def test_a_factor_below_that_of_din_1054_is_doubted(situation, stated, counts):
    wall = {"wall": {"design_situation": situation}, "factors": {"gamma_a": stated}}
    run = Run(PACK, Dataset(Submission.model_validate(wall)), "corrected")
    assert run.named(PACK.named("γa"))(None) == counts


def test_no_factor_is_assumed_without_a_design_situation():
    assert values("γa", None) == [None]


def test_days_of_grouting_are_counted_from_the_log():
    times = [datetime(2024, 5, day, hour) for day in (6, 7, 13) for hour in (8, 16)]
    parts = {"nails": rows(grouted_at=times), "grout": {"production_days": 1}}
    assert values("grouting_days", None, **parts) == [3]
