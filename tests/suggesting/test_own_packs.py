"""The search knows no standard: these are made up, and need no recalculation."""

import pytest
import yaml

import checker
from checker.model import choices
from checker.model.catalog import parts


def changes(proposal):
    return [(c["row"], c["field"], c["to"]) for c in proposal["changes"]]


def test_only_the_rows_that_fail_change_and_only_to_the_next_step(suggest):
    lengths = [{"length": f"{length} m"} for length in (6, 3, 4)]
    found = suggest("for each nail require nail.length >= 0.7 * nail.section.height", nails=lengths)
    assert found["together"]["changes"] == [
        {"table": "nails", "row": "R2", "field": "length", "to": "4.5 m"},
        {"table": "nails", "row": "R3", "field": "length", "to": "4.5 m"},
    ]
    assert found["together"]["text"] == ["rows R2, R3: nail length 3 / 4 → 4.5 m"]


def test_steps_are_in_the_submissions_units(suggest):
    nail = {"length": "12'-6\"", "bar_size": "#6", "borehole_diameter": "4 in"}
    rules = ["nail.length >= 4.2 m", 'nail.bar_size >= "#8"', "nail.borehole_diameter >= 110 mm"]
    found = suggest(*(f"for each nail require {rule}" for rule in rules), nails=[nail])
    assert [to for _, _, to in changes(found["together"])] == ["14 ft", "#8", "4.5 in"]


def test_bars_come_from_the_packs_own_sizes(suggest):
    table = "table bars by size\n  | size [mm] |\n  | 19, 22, 29 |\n"
    rules = ["listed(bars[nail.bar_diameter])", "nail.bar_diameter >= 23 mm"]
    found = suggest(
        *(f"for each nail require {rule}" for rule in rules),
        nails=[{"bar_diameter": "19 mm"}],
        definitions=table,
    )
    assert changes(found["together"]) == [("R1", "bar_diameter", "29 mm")]


def test_a_change_to_the_facing_names_no_row(suggest):
    found = suggest("require facing.thickness >= 115 mm", nails=[{}], facing={"thickness": "10 cm"})
    assert changes(found["together"]) == [(None, "thickness", "12 cm")]


def test_alternatives_come_with_their_drilling_and_steel(suggest):
    nail = {"length": "5 m", "horizontal_spacing": "1.5 m", "bar_diameter": "20 mm", "count": 10}
    rule = "for each nail require nail.length / nail.horizontal_spacing >= 4"
    (failure,) = suggest(rule, nails=[nail])["failures"]
    found = {tuple(changes(x)): (x["extra"]["drilling_m"]) for x in failure["options"]}
    assert found == {
        (("R1", "length", "6 m"),): 10,
        (("R1", "horizontal_spacing", "1.25 m"), ("R1", "count", "12")): 10,
    }
    assert failure["options"][0]["extra"]["steel_kg"] == pytest.approx(10 * 2.466, rel=1e-3)


def test_a_fix_that_breaks_a_rule_says_so_and_is_left_out_of_the_combined_one(suggest):
    rules = ["nail.length >= 6 m", "nail.length <= nail.right_of_way"]
    nail = {"length": "5 m", "right_of_way": "5.5 m"}
    found = suggest(*(f"for each nail require {rule}" for rule in rules), nails=[nail])
    (option,) = found["failures"][0]["options"]
    assert [rule["rule"] for rule in option["breaks"]] == ["r1"]
    assert (found["together"]["changes"], found["together"]["verdict"]) == ([], "fail")


def test_a_stated_spacing_changes_only_with_the_rows(suggest):
    nails = [
        {"depth": f"{depth} m", "vertical_spacing": "2 m", "length": "5 m"} for depth in (1, 3, 5)
    ]
    found = suggest("for each nail require nail.vertical_spacing <= 1.2 m", nails=nails)
    depths = sorted(float(nail["depth"].split()[0]) for nail in found["fixed"]["nails"])
    assert depths == pytest.approx([1.2, 2.4, 3.6, 4.8])
    assert [row["table"] for row in found["together"]["added_rows"]] == ["nails"]
    assert {nail["length"] for nail in found["fixed"]["nails"]} == {"5 m"}


def test_a_spacing_that_the_chainages_contradict_is_not_suggested(suggest):
    nails = [{"chainage": f"{x} m", "depth": "1 m", "horizontal_spacing": "2 m"} for x in (0, 2, 4)]
    found = suggest("for each nail require nail.horizontal_spacing <= 1.5 m", nails=nails)
    assert (found["failures"][0]["reason"], found["together"]["changes"]) == ("set-out", [])


@pytest.mark.parametrize(
    ("rule", "reason"),
    [
        ("for each nail require nail.length >= 100 m", "bounds"),
        ("for each nail require nail.service_load <= 50 kN", "fixed"),
        ("for each nail require not nail.spliced", "fixed"),
        ("for each soil require soil.friction_angle >= 35 deg", "fixed"),
        ("for each f in safety_factors require f.value >= 1.5", "analysis"),
    ],
)
def test_a_failure_without_a_fix_has_a_reason(suggest, rule, reason):
    found = suggest(
        rule,
        nails=[{"length": "5 m", "service_load": "80 kN", "spliced": True}],
        soils=[{"id": "sand", "friction_angle": "30 deg"}],
        safety_factors=[{"section": "S", "value": 1.2}],
    )
    assert (found["failures"][0]["reason"], found["together"]["changes"]) == (reason, [])


def test_relief_is_named_but_never_claimed(suggest):
    rule = "for each nail require nail.length >= 100 m unless approved"
    (failure,) = suggest(rule, nails=[{"length": "5 m"}])["failures"]
    assert "approval" in failure["reliefs"][0] and not failure["options"]


@pytest.mark.parametrize(
    ("stage", "record"), [("as-built", {}), ("design", {"built_length": "5 m"})]
)
def test_what_is_built_is_not_changed(suggest, stage, record):
    follow_up = 'follow-up more "Add a nail" clause "9"\n  after r0 on nail\n'
    rule = "for each nail require nail.length >= 6 m"
    found = suggest(rule, nails=[{"length": "5 m"} | record], stage=stage, definitions=follow_up)
    (failure,) = found["failures"]
    assert (failure["reason"], found["together"]["changes"]) == ("built", [])
    assert failure["follow_ups"] == [{"follow_up": "more", "title": "Add a nail", "subject": "R1"}]


def test_a_waived_failure_is_left_alone(suggest):
    waiver = {
        "rule": "r0",
        "subjects": "R1",
        "who": "the Engineer",
        "when": "2024-01-01",
        "why": "x",
    }
    rule = "for each nail require nail.length >= 6 m"
    found = suggest(rule, nails=[{"length": "5 m"}] * 2, waivers=[waiver])
    assert changes(found["together"]) == [("R2", "length", "6 m")]


def test_stale_results_are_dropped_unless_they_are_conservative_and_needed(suggest):
    nail = {"length": "5 m", "service_load": "80 kN"}
    needs_load = "for each nail require nail.service_load <= 90 kN"
    longer, shorter = (f"for each nail require nail.length {x}" for x in (">= 6 m", "<= 4 m"))
    assert ("R1", "service_load", "n/a") in changes(suggest(longer, nails=[nail])["together"])
    kept = suggest(longer, needs_load, nails=[nail])["together"]
    assert ([x["field"] for x in kept["kept"]], kept["verdict"]) == (["service_load"], "pass")
    gone = suggest(shorter, needs_load, nails=[nail])["together"]
    assert ([x["rule"] for x in gone["opens"]], gone["verdict"]) == (["r1"], "incomplete")


def test_the_choices_and_results_name_fields_of_the_model():
    marked = {(part, name) for part, fields in choices.CHOICES.items() for name in fields}
    results = {*choices.RESULTS_OF_A_SECTION, *(("nails", x) for x in choices.RESULTS_OF_ONE_NAIL)}
    assert marked.isdisjoint(results)
    for part, name in {*marked, *results, *(("nails", name) for name in choices.BUILT)}:
        assert name in parts()[part].fields
    for table in choices.RESULT_TABLES:
        assert set(parts()[table].fields["mode"].options) <= choices.RESULTS_BY_MODE.keys()


def test_anchors_never_change_and_no_row_is_moved_among_them(suggest, tmp_path):
    anchor = {"id": "A1", "section": "S", "depth": "1 m", "free_length": "4 m"}
    nails = [{"depth": f"{x} m", "vertical_spacing": "2 m", "length": "5 m"} for x in (3, 5)]
    found = suggest(
        "for each nail require nail.vertical_spacing <= 1.2 m",
        "for each anchor require anchor.free_length >= 5 m",
        "for each nail require nail.length >= 6 m",
        nails=nails,
        anchors=[anchor],
    )
    assert [failure["reason"] for failure in found["failures"]] == ["set-out", "fixed", None]
    assert changes(found["together"]) == [("R1", "length", "6 m"), ("R2", "length", "6 m")]
    corrected = checker.suggest(tmp_path / "wall.yaml", rules=[tmp_path / "rules"])
    assert yaml.safe_load(checker.render(corrected, "yaml"))["anchors"] == [anchor]
