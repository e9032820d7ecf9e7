"""A nail that names no soil, against values worked out by hand. The walls are made up."""

from math import radians

import pytest

from checker.checking.check import check_submission
from checker.checking.requests import requests
from checker.language.library import open_library
from checker.model.submission import Submission
from tests.packs import rows
from tests.rules.test_nail_layout import values

# The nail runs from 1 m to 5 m deep, and its last 4 m from 3 m.
NAIL = {"id": "N", "section": "S", "depth": 1.0, "length": 8.0, "inclination": radians(30)}
SECTION = {"id": "S", "height": 6.0, "batter": 0.0, "top_elevation": 100.0}
BONDS = {"id": ["clay", "sand", "rock"], "pullout_characteristic": [20e3, 60e3, 200e3]}


def bond(nail=None, **layers):
    nails = [NAIL | {"resisting_length": 4.0} | (nail or {})]
    soils = rows(**BONDS, **layers)
    return values("nail.T_Pmk", "nails", nails=nails, soils=soils, sections=[SECTION])[0]


BY_DEPTH = {"top": [0, 3.5, 9], "bottom": [3.5, 9, 20]}


@pytest.mark.parametrize(
    ("nail", "expected"),
    [
        ({}, 0.25 * 20e3 + 0.75 * 60e3),
        ({"resisting_length": 0.0}, 60e3),
        ({"resisting_length": 12.0}, (2.5 * 20e3 + 1.5 * 60e3) / 4),  # no more than the nail
        ({"depth": 3.5, "inclination": 0.0}, 60e3),  # on the interface
        ({"depth": 6.0, "inclination": radians(-30)}, 0.75 * 20e3 + 0.25 * 60e3),
        ({"soil": "clay"}, 20e3),  # a soil that is named stays the claim
        ({"length": 50.0}, None),  # beyond the last layer
        ({"inclination": None}, None),
    ],
)
def test_the_bond_is_the_mean_by_length(nail, expected):
    assert bond(nail, **BY_DEPTH) == pytest.approx(expected)


def test_layers_may_have_elevations():
    found = bond(top_elevation=[100, 96.5, 91], bottom_elevation=[96.5, 91, 80])
    assert found == pytest.approx(50e3)


@pytest.mark.parametrize(
    "layers",
    [
        {},
        {"top": [0, 4, 9], "bottom": [3.5, 9, 20]},
        {"top": [0, 3, 9], "bottom": [3.5, 9, 20]},
        {"top": [2, 3.5, 9], "bottom": [3.5, 9, 20]},
        {"top": [0, 3.5, None], "bottom": [3.5, 9, None]},
    ],
)
def test_layers_that_do_not_tell_the_ground_along_the_whole_nail_give_no_bond(layers):
    assert bond(**layers) is None


def report_on(standard, nail=None, **parts):
    wall = {"sections": [SECTION], "nails": [NAIL | (nail or {})]}
    library, submission = open_library(), Submission.model_validate(wall | parts)
    return check_submission(submission, [library.pack(standard)], methods=library.of_libraries)


def test_drawn_layers_give_the_bond_and_the_soils_to_test():
    levels = {"sand": 2.5, "rock": -3.0}  # above the toe
    lines = [
        {"section": "S", "line": n, "x": x, "y": y} for n, y in levels.items() for x in (-9, 30)
    ]
    nail = {"resisting_length": 4.0}
    report = report_on(
        "dibt@2022", nail, soils=rows(**BONDS), points=lines, project={"stage": "as-built"}
    )
    assert [f.subject for f in report.result("pullout-confirmed").findings()] == ["clay", "sand"]
    steps = next(report.result("nail-pullout-by-row").findings()).explain().steps
    assert "50 kN/m" in [step.value.text for step in steps if "T_Pmk" in step.name]


@pytest.mark.parametrize("standard", ["dibt@2022", "fhwa@2003", "tennessee@1"])
def test_no_standard_asks_for_the_soil_of_a_nail_among_layers(standard):
    report = report_on(
        standard, soils=rows(id=BONDS["id"], **BY_DEPTH), project={"stage": "as-built"}
    )
    assert "nails.soil" not in {request.field for request in requests(report)}
    assert not any("nails.soil" in f.missing for r in report.results for f in r.findings())
