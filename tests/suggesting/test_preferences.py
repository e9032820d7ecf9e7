"""The user's prices, and the fields that the user keeps. The rules are made up."""

import math

import pytest

import checker

NAIL = {"length": "5 m", "borehole_diameter": "100 mm", "bar_diameter": "20 mm", "count": 10}
# Half as much again is needed: a length of 7.5 m, or a hole of 150 mm.
BOND = "for each nail require nail.length * nail.borehole_diameter >= 5 m * 150 mm"
BAR = 7850 * math.pi * 0.01**2  # kg/m


def fields(found):
    return [change["field"] for change in found["together"]["changes"]]


def test_drilling_is_priced_by_its_diameter(suggest):
    found = suggest(BOND, nails=[NAIL])
    costs = {x["changes"][0]["field"]: x["extra"]["cost"] for x in found["failures"][0]["options"]}
    longer = 25 * (40 + 2 * BAR + 300 * math.pi * 0.05**2)
    wider = 50 * (40 * 0.5 + 300 * math.pi * (0.075**2 - 0.05**2))
    assert costs == pytest.approx({"length": longer, "borehole_diameter": wider}, abs=0.01)
    assert found["prices"] == {"drilling": 40, "steel": 2, "grout": 300}


@pytest.mark.parametrize(
    ("prices", "field"), [({"steel": 20}, "borehole_diameter"), ({"grout": 3000}, "length")]
)
def test_the_users_prices_decide(suggest, prices, field):
    found = suggest(BOND, nails=[NAIL], options={"prices": prices})
    assert fields(found) == [field]
    assert prices.items() <= found["prices"].items()


@pytest.mark.parametrize(
    ("keep", "changed"),
    [
        (["length"], ["borehole_diameter"]),
        ("nails.borehole_diameter", ["length"]),
        (["nails"], []),
    ],
)
def test_a_kept_field_does_not_change(suggest, keep, changed):
    found = suggest(BOND, nails=[NAIL], options={"keep": keep})
    (failure,) = found["failures"]
    assert fields(found) == [option["changes"][0]["field"] for option in failure["options"]]
    assert (fields(found), failure["reason"]) == (changed, None if changed else "keep")


def test_a_choice_is_kept_under_either_of_its_names(suggest):
    nails = [{"depth": f"{x} m", "vertical_spacing": "2 m", "bar_size": "#6"} for x in (1, 3, 5)]
    rules = ["nail.vertical_spacing <= 1.2 m", 'nail.bar_size >= "#8"']
    keep = {"keep": ["vertical_spacing", "bar_diameter"]}
    found = suggest(*(f"for each nail require {x}" for x in rules), nails=nails, options=keep)
    assert (fields(found), len(found["keep"])) == ([], 4)


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"prices": {"stel": 1}}, "Did you mean 'steel'"),
        ({"prices": {"steel": -1}}, "0 or more"),
        ({"prices": {"steel": math.nan}}, "0 or more"),
        ({"prices": {"steel": "2"}}, "0 or more"),
        ({"prices": {"steel": 0, "grout": 0, "drilling": 0}}, "every price is 0"),
        ({"keep": ["lenght"]}, "Did you mean 'length'"),
        ({"keep": ["cohesion"]}, "not a field that a suggestion changes"),
    ],
)
def test_what_cannot_be_used_is_refused_before_any_work(options, said):
    with pytest.raises(checker.InputError, match=said):
        checker.suggest("absent.yaml", **options)
