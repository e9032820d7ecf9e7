"""A changed section has at most three lengths, in order, and one hole. The rules are made up."""

import pytest

from tests.weakened_walls import number


def rows(field, unit, values, **more):
    return [{"depth": f"{n} m", field: f"{x} {unit}"} | more for n, x in enumerate(values, 1)]


def column(found, field):
    return [number(nail[field]) for nail in found["fixed"]["nails"]]


def at_least(length, where="nail.depth > 0 m"):
    return f"for each nail where {where} require nail.length >= {length} m"


@pytest.mark.parametrize(
    ("before", "rule", "after"),
    [
        ([5, 5, 5, 5], at_least(7, "nail.depth == 3 m"), [7, 7, 7, 5]),
        ([9, 8.5, 7, 5, 4], at_least(4.5), [9, 9, 7, 5, 5]),
        ([7, 6.5, 7, 7.5, 5], at_least(6), [7.5, 7.5, 7.5, 7.5, 6]),
        ([4, 6, 6, 8], at_least(7, "nail.depth == 2 m"), [4, 7, 7, 8]),  # it rose before
        ([8, 8, 8], "for each nail where nail.depth < 2 m require nail.length <= 6 m", [6, 8, 8]),
    ],
)
def test_lengths_come_in_order(suggest, before, rule, after):
    found = suggest(rule, nails=rows("length", "m", before))
    assert (column(found, "length"), found["together"]["verdict"]) == (after, "pass")
    assert found["failures"][0]["options"][0]["changes"] == found["together"]["changes"]


@pytest.mark.parametrize(
    ("short_rows", "after"), [([0], [5, 7, 7, 7]), ([0, 3], [5, 7, 5, 5])], ids=["rising", "none"]
)
def test_a_limit_on_a_nail_comes_before_the_order(suggest, short_rows, after):
    nails = rows("length", "m", [5] * 4, right_of_way="9 m")
    for at in short_rows:
        nails[at]["right_of_way"] = "5 m"
    limit = "for each nail require nail.length <= nail.right_of_way"
    found = suggest(at_least(7, "nail.depth == 2 m"), limit, nails=nails)
    assert (column(found, "length"), found["together"]["verdict"]) == (after, "pass")


def test_one_wider_hole_widens_its_section_and_leaves_the_rest(suggest):
    nails = rows("borehole_diameter", "mm", [100, 110, 100, 100, 110])
    for nail, section, length in zip(nails, "SSSTT", [5, 7, 6, 5, 5], strict=True):
        nail |= {"section": section, "length": f"{length} m"}
    rule = "for each nail where nail.depth < 2 m require nail.borehole_diameter >= 120 mm"
    found = suggest(rule, nails=nails, sections=[{"id": "S"}, {"id": "T"}])
    assert column(found, "borehole_diameter") == [120, 120, 120, 100, 110]
    assert column(found, "length") == [5, 7, 6, 5, 5]


def test_the_lower_rows_stay_shorter_where_that_is_enough(suggest):
    rule = "for each section require sum(n.length for n in section.nails) >= 22 m"
    found = suggest(rule, nails=rows("length", "m", [5] * 4))
    assert sum(column(found, "length")) == 22
    found = suggest(rule.replace("22", "22.5"), nails=rows("length", "m", [5] * 4))
    lengths = column(found, "length")
    assert (sum(lengths), lengths) == (22.5, sorted(lengths, reverse=True))
