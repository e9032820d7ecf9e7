"""A bad nail is told from a badly kept test. The logs are made up, with a DTL of 18 kip."""

import json

import pytest

import checker
from checker.api.load_testing import load_test
from checker.api.rendering import render
from checker.report.load_tests import words
from tests.load_tests.made_up import LONG, SHORT, hold, proof, steps, verification, written

BAD_NAIL, BAD_TEST, REFERRED = "bad nail", "bad test", "referred"
REMARK, CLEAN = "accepted with a remark", "accepted"
BELOW_TOP = verification()[:-1]  # it ends at 31.5 kip and 0.36 in


def at_top(*readings):
    return BELOW_TOP + [(36, minutes, inches) for minutes, inches in readings]


def held(*inches):
    rows = [(27, t, s) for t, s in zip(LONG, inches, strict=True)]
    return [*steps(10), *rows, (31.5, 10, inches[-1] + 0.06), (36, 10, inches[-1] + 0.13)]


def with_cells(rows, cells):
    """`cells` gives the pressure and the load cell of a reading, from its load and time."""
    return [(load, time, s, *cells(load, time)) for load, time, s in rows]


def changed(rows, at, *new):
    return [*rows[:at], *new, *rows[at + 1 :]]


PLUNGE = [(1, 0.5), (2, 0.54), (3, 0.59), (5, 0.7), (6, 0.77), (10, 1.1)]
SHARES = ["AL", *(f"{n / 4:.2f} DTL" for n in range(1, 6)), *["1.50 DTL"] * 6]
VERIFICATIONS = {
    "a plunge": (at_top(*PLUNGE), BAD_NAIL),
    "a plunge read once more": (at_top(*sorted([*PLUNGE, (3.5, 0.62)])), BAD_NAIL),
    "a plunge read twice": (at_top(PLUNGE[0], PLUNGE[-1]), BAD_NAIL),
    "a short plunge": (at_top(*((t, 0.42 + 0.026 * t) for t in SHORT)), BAD_NAIL),
    "a short plunge read twice": (at_top((1, 0.446), (10, 0.68)), REFERRED),
    "a short plunge read once": (at_top((10, 0.68)), REFERRED),
    "far on arrival, and then at rest": (at_top((1, 0.66), (10, 0.68)), CLEAN),
    "stops at 1.92 DTL": ([*BELOW_TOP, (34.5, 10, 0.42)], BAD_TEST),
    "holds 2.12 DTL": ([*BELOW_TOP, (38.2, 10, 0.48)], CLEAN),
    "the top load sinks": ([*at_top((1, 0.44), (5, 0.45)), (33.5, 10, 0.45)], BAD_TEST),
    "the top load for 2 min": (at_top((2, 0.44)), BAD_TEST),
    "a dial reset at the top load": (at_top((10, 0.05)), REFERRED),
    "a hold of 30 min": ([*verification()[:14], *verification()[16:]], BAD_TEST),
    "one reading far too low": (held(*[0.25] * 5, 0.233, *[0.251] * 4), CLEAN),
    "one late step": (held(*[0.25] * 9, 0.255), CLEAN),
    "0.13 mm, all of it late": (held(*[0.25] * 6, 0.2504, 0.252, 0.254, 0.255), CLEAN),
    "a bend that the load may explain": (held(*[0.25] * 7, 0.254, 0.26, 0.262), REFERRED),
    "a bend beyond that": (held(*[0.25] * 7, 0.265, 0.283, 0.29), BAD_NAIL),
    "the cell reads low late in the hold": (
        with_cells(verification(), lambda load, t: ("", 25 if load == 27 and t > 5 else load)),
        BAD_TEST,
    ),
    "the cell agrees": (with_cells(verification(), lambda load, t: ("", load)), CLEAN),
}
PROOFS = {
    "the gauge falls by a third": (
        with_cells(proof(), lambda load, t: (load * (84 if t > 3 else 125), "")),
        BAD_TEST,
    ),
    "the gauge falls by 8 %": (
        with_cells(proof(), lambda load, t: (load * (115 if t > 5 else 125), "")),
        BAD_TEST,
    ),
    "the gauge is steady": (with_cells(proof(), lambda load, t: (load * 125, "")), CLEAN),
    "the cell reads low throughout": (with_cells(proof(), lambda P, t: ("", P * 0.9)), BAD_TEST),
    "70 % of each load": ([(load * 0.7, t, s) for load, t, s in proof()], BAD_TEST),
    "70 %, and it creeps": ([(load * 0.7, t, s) for load, t, s in proof(0.06)], BAD_NAIL),
    "120 % of each load": ([(load * 1.2, t, s) for load, t, s in proof()], REMARK),
    "130 %, and it creeps": ([(load * 1.3, t, s) for load, t, s in proof(0.05)], BAD_TEST),
    "a last reading that drops": ([*proof(0.055)[:-1], (27, 10, 0.285)], REFERRED),
    "a high alignment load": (changed(proof(), 0, (1.2, 1, 0)), REMARK),
    "no alignment load": (proof()[1:], REMARK),
    "an alignment load without a value": (changed(proof(), 0, ("AL", 1, 0)), REMARK),
    "a reading at 68 s": (changed(proof(), 6, (27, 1.13, 0.251)), REMARK),
    "a late reading that would hide creep": (steps() + hold((1.2, *SHORT[1:]), 0.041), BAD_NAIL),
    "no reading at 3 min": (changed(proof(), 8), REMARK),
    "a blank dial at 3 min": (changed(proof(), 8, (27, 3, "")), BAD_TEST),
    "a blank dial at 10 min": (changed(proof(), 11, (27, 10, "")), BAD_TEST),
    "read only at 1 and 10 min": (steps() + hold((1, 10)), BAD_TEST),
    "a skipped step": (changed(proof(), 3), BAD_TEST),
    "one load as its step": (changed(proof(), 2, ("0.50 DTL", 1, 0.08)), REMARK),
    "all loads as steps": (
        [(n, *row[1:]) for n, row in zip(SHARES, proof(), strict=True)],
        BAD_TEST,
    ),
    "a small overshoot": ([*steps(), (28.5, 0, 0.26), *hold()], REMARK),
    "a preload of a fifth": ([*steps(), (32.5, 0, 0.29), *hold()], BAD_TEST),
    "a dial reset": (steps() + hold(start=0), REMARK),
}
CASES = {name: ("verification", *case) for name, case in VERIFICATIONS.items()}
CASES |= {name: ("proof", *case) for name, case in PROOFS.items()}
HEADERS = {
    "Qd gives a greater DTL": ("design_test_load: 18 kip, pullout_allowable: 1560 lb/ft", BAD_TEST),
    "Qd gives the DTL": ("design_test_load: 18 kip, pullout_allowable: 1500 lb/ft", CLEAN),
    "grouted the day before": ("grouted_at: 2024-06-13, tested_at: 2024-06-14", BAD_TEST),
    "grouted a week before": ("grouted_at: 2024-06-07, tested_at: 2024-06-14", CLEAN),
    "a remark of a pullout": ("remarks: The nail pulled out", BAD_TEST),
    "its hole collapsed": ("reused: true, hole_collapsed: true", REMARK),
}
CASES |= {name: ("proof", proof(), result) for name, (_, result) in HEADERS.items()}


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("logs")
    lines = ["test,load [kip],time [min],movement [in],pressure [psi],cell_load [kip]"]
    tests = []
    for number, (name, (kind, rows, _)) in enumerate(CASES.items()):
        lines += (",".join(map(str, [f"T{number}", *row, "", ""][:6])) for row in rows)
        tests.append(f"{{id: T{number}, kind: {kind}, {HEADERS.get(name, [''])[0]}}}")
    text = f"""format: 1
soils: [{{id: clay, pullout_allowable: 1500 lb/ft}}]
tests:
  defaults: {{soil: clay, steel_grade: Grade 60, bar_size: "#9", bond_length: 12 ft,
    unbonded_length: 5 ft}}
  rows: [{", ".join(tests)}]
readings: log.csv
"""
    (folder / "log.csv").write_text("\n".join(lines), encoding="utf-8")
    (folder / "tests.yaml").write_text(text, encoding="utf-8")
    return load_test(folder / "tests.yaml", ["tennessee"])


def case(report, name):
    return report.tests[list(CASES).index(name)]


def answer(test):
    if test.verdict == "pass":
        return REMARK if words.remarks(test) else CLEAN
    if test.verdict == "fail":
        return BAD_NAIL
    is_told = (test.meets_criteria, test.was_well_run) == ("pass", "pass")
    return REFERRED if is_told and test.shows_trouble else BAD_TEST


@pytest.mark.parametrize("name", CASES)
def test_each_log_answers_its_own_question(name, report):
    assert answer(case(report, name)) == CASES[name][2], words.reasons(case(report, name))


def test_only_a_bad_nail_starts_the_follow_ups_of_a_failure(report):
    sought = {action.subject for action in report.check.actions if action.follow_up == "find-cause"}
    assert sought == {f"T{n}" for n, each in enumerate(CASES.values()) if each[2] == BAD_NAIL}


def test_the_points_on_a_log_hold_up_no_other_test(report):
    assert report.open_points == []
    assert (
        "Give the load or the pressure" in words.next_steps(case(report, "all loads as steps"))[0]
    )


def test_the_json_says_what_to_do_and_has_no_rounding_errors(report):
    text = render(report, "json").decode()
    tests = dict(zip(CASES, json.loads(text)["tests"], strict=True))
    assert tests["stops at 1.92 DTL"]["to_do"][0].startswith("Repeat the test")
    assert tests["a last reading that drops"]["to_do"][0].startswith("Refer it to the Engineer")
    assert tests["a high alignment load"]["remarks"][0].startswith("Alignment load: 1.2 kip")
    assert not any(f"e-{power} mm" in text for power in range(10, 20))


def test_in_a_check_the_clause_still_fails_and_a_sign_can_be_settled(tmp_path):
    rows = changed([*proof(0.055)[:-1], (27, 10, 0.285)], 0, (1.2, 1, 0))
    check = checker.check(written(tmp_path, rows), ["tennessee"], stage="as-built")
    assert check.result("test-load-schedule").verdict == "fail"
    (point,) = (point for point in check.open_points if point.topic == "dial-goes-back")
    settled = f"settled: [{{point: {point.id}, who: the Engineer, when: 2024-06-14, why: Seen.}}]"
    assert load_test(written(tmp_path, rows, parts=settled), ["tennessee"]).verdict == "pass"


def test_an_amendment_can_move_a_rule_to_another_question(tmp_path):
    text = (
        "standard office edition 1 amends tennessee edition 1\nrole procedure = test-load-schedule"
    )
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "office.rules").write_text(text, encoding="utf-8")
    path = written(tmp_path, changed(proof(), 0, (1.2, 1, 0)))
    assert load_test(path, ["office"], rules=[tmp_path / "own"]).verdict == "incomplete"
