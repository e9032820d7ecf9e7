"""What a resubmission closed and opened, from submissions and from saved reports."""

import json
from pathlib import Path

import pytest

import checker

SAVED = Path(__file__).with_name("saved") / "format-1.json"
WAIVER = "waivers: [{rule: spacing, subjects: [waived], who: E, when: 2020-01-01, why: W}]\n"
# More passes, and nearer the limit, than a saved report lists.
SOUND = [f"N{n},1.5,4,2,no" for n in range(40)] + [f"S{n},1.5,4,2,yes" for n in range(40)]
OLD = [
    *(f"{name},1.6,6,2,no" for name in ("mended", "blank", "waived", "gone", "exempt", "same")),
    "supplied,,6,2,no",
    "revealed,,6,2,no",
    "spoilt,1,6,2,no",
]
NEW = [
    "mended,1.1,6,2,no",
    "blank,,6,2,no",
    "waived,1.6,6,2,no",
    "exempt,1.6,6,2,yes",
    "same,1.6,6,2,no",
    "supplied,1,6,2,no",
    "revealed,2,6,2,no",
    "spoilt,1.7,6,2,no",
    "added,1.8,6,2,no",
]
FATES = {
    "mended": ("closed", "passes"),
    "supplied": ("closed", "supplied"),
    "blank": ("still-open", "now-incomplete"),
    "same": ("still-open", "still-fails"),
    "revealed": ("still-open", "now-fails"),
    "waived": ("set-aside", "waived"),
    "gone": ("set-aside", "subject-gone"),
    "exempt": ("set-aside", "not-applicable"),
    "spoilt": ("opened", "passed"),
    "added": ("opened", "new-subject"),
}


def saved(path, rules, standards=(), edit=None):
    target = path.with_name("report.json")
    content = checker.render(checker.check(path, standards, rules=rules), "json")
    if edit:
        data = json.loads(content)
        edit(data)
        content = json.dumps(data).encode()
    target.write_bytes(content)
    return target


def statuses(changes):
    return {change.subject: (change.status, change.reason) for change in changes.findings}


def inputs(changes):
    return {(c.kind, c.part, c.row, c.field, c.old, c.new) for c in changes.inputs}


@pytest.mark.parametrize("old_saved", [False, True])
@pytest.mark.parametrize("new_saved", [False, True])
def test_each_status_and_reason_is_found(wall, rules, old_saved, new_saved):
    old, new = wall("a", *SOUND, *OLD), wall("b", *SOUND, *NEW, extra=WAIVER)
    sides = saved(old, rules) if old_saved else old, saved(new, rules) if new_saved else new
    changes = checker.changes(*sides, rules=rules)
    assert statuses(changes) == FATES
    assert {
        ("changed", "nails", "mended", "horizontal_spacing", "1.6 m", "1.1 m"),
        ("changed", "nails", "blank", "horizontal_spacing", "1.6 m", None),
        ("changed", "nails", "exempt", "spliced", "false", "true"),
        ("row-added", "nails", "added", "", None, None),
        ("row-removed", "nails", "gone", "", None, None),
        ("table", "waivers", "", "", None, "1 row"),
    } < inputs(changes)
    assert len(changes.inputs) == 10
    text = checker.render(changes).decode()
    assert "Findings: 2 opened, 3 still open, 3 set aside, 2 closed" in text
    assert len(json.loads(checker.render(changes, "json"))["findings"]) == 10


def test_a_withdrawn_waiver_opens_its_failure(wall, rules):
    old, new = wall("a", NEW[2], extra=WAIVER), wall("b", NEW[2])
    assert statuses(checker.changes(old, new, rules=rules)) == {"waived": ("opened", "waiver-gone")}


def test_taking_a_table_away_closes_nothing_and_supplying_one_may(wall, rules):
    bad, good = wall("a", "N1,2,6,2,no"), wall("b", "N1,1,6,2,no")
    none = wall("c", without="nails: nails.csv\n")
    assert statuses(checker.changes(bad, none, rules=rules)) == {
        "N1": ("set-aside", "subject-gone"),
        "wall": ("opened", "new-subject"),
    }
    assert statuses(checker.changes(none, good, rules=rules)) == {"wall": ("closed", "supplied")}
    closed = checker.changes(none, bad, rules=rules).having("closed")
    assert [change.rule.rule for change in closed] == ["length"]


def test_a_rule_that_is_no_longer_checked_is_not_closed(wall, rules):
    old = wall("a", "N1,1,6,0.5,no")
    changes = checker.changes(saved(old, rules, ["office@3"]), old, rules=rules)
    assert statuses(changes) == {"N1": ("set-aside", "rule-gone")}
    assert "against office@3 and the new against office@1" in changes.notices[0]


def test_a_submission_without_standards_takes_those_of_the_report(wall, rules):
    old = wall("a", "N1,1,6,0.5,no", without="standards: [office]\n")
    changes = checker.changes(saved(old, rules, ["office@3"]), old, rules=rules)
    assert (statuses(changes), changes.notices[:-1]) == ({"N1": ("still-open", "still-fails")}, [])


def test_units_and_the_order_of_rows_are_no_change(wall, rules):
    heading = "id,horizontal_spacing [in],length [ft],depth [mm],spliced"
    old = wall("a", "N1,1.524,6.096,2,no", "N2,0.1524,3.048,2.2,no")
    new = wall("b", "N2,6,10,2200,nein", "N1,60,20,2000,false", heading=heading)
    assert checker.changes(saved(old, rules), new, rules=rules).inputs == []


def test_a_change_is_never_printed_as_none_and_names_its_cell(wall, rules):
    old, new = wall("a", "N1,1.5,6,2,no"), wall("b", "N1,1.50000002,6,2,no")
    text = checker.render(checker.changes(old, new, rules=rules)).decode()
    assert "horizontal_spacing of N1: 1.5 m → 1.50000002 m (nails.csv, B2)" in text


def test_a_part_that_was_blank_changes_field_by_field(wall, rules):
    old, new = wall("a", OLD[0]), wall("b", OLD[0], extra="wall: {service_life: 24 months}")
    assert inputs(checker.changes(old, new, rules=rules)) == {
        ("changed", "wall", "", "service_life", None, "2 years")
    }


def test_rows_without_ids_are_matched_by_their_values(wall, rules):
    def log(*readings):
        rows = (f"{{test: T, load: 90 kN, time: {t} min, movement: {m} mm}}" for t, m in readings)
        return f"tests: [{{id: T}}]\nreadings: [{', '.join(rows)}]\n"

    old = wall("a", OLD[0], extra=log((1, 2), (2, 3), (5, 4)))
    new = wall("b", OLD[0], extra=log((0, 1), (5, 4), (1, 2), (2, 3.5)))
    assert [
        (c.kind, c.row, c.old, c.new) for c in checker.changes(old, new, rules=rules).inputs
    ] == [
        ("row-added", "row 1 (test T, load 90 kN, time 0 min, movement 1 mm)", None, None),
        ("changed", "row 4 (test T, load 90 kN, time 2 min, phase loading)", "3 mm", "3.5 mm"),
    ]


def test_a_report_with_only_the_core_keys_tells_what_it_can(wall, rules):
    def strip(data):
        for key in set(data) - {"format", "verdict", "results"}:
            del data[key]
        for result in data["results"]:
            result.pop("roll", None)

    new = saved(wall("b", *SOUND, NEW[0]), rules, edit=strip)
    changes = checker.changes(wall("a", *SOUND, OLD[0]), new, rules=rules)
    assert (statuses(changes), changes.inputs) == ({"mended": ("set-aside", "unlisted")}, None)
    assert "report.json does not record its inputs" in changes.notices[-1]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_report_of_format_1_opens_for_ever(wall, rules, tmp_path, encoding):
    """The saved file holds the made-up wall of SOUND and OLD. Never write it again."""
    copy = tmp_path / "report.txt"
    copy.write_text(SAVED.read_text(encoding="utf-8"), encoding=encoding, newline="\r\n")
    changes = checker.changes(copy, wall("b", *SOUND, *NEW, extra=WAIVER), rules=rules)
    assert (statuses(changes), len(changes.inputs)) == (FATES, 10)


@pytest.mark.parametrize(
    ("edit", "said"),
    [
        (
            lambda d: d.update(format=2, results=None),
            "has format 2, and this nailcheck reads up to 1",
        ),
        (lambda d: d.update(format="1"), "format: the report is damaged"),
        (lambda d: d.pop("results"), "not the report of a check"),
        (lambda d: d.update(verdict="pass"), "complies, but spacing is open"),
        (lambda d: d["results"][0].pop("rule"), r"results\[0\].rule: .* this key is missing"),
        (lambda d: d["results"][0].update(verdict="good"), r"results\[0\].verdict"),
        (lambda d: d["results"][0]["findings"].pop(0), "does not list each finding that is 'fail'"),
        (lambda d: d["results"][0]["roll"][0].update(verdicts="999999999p"), "does not fit"),
        (lambda d: d.update(subject_lists=[]), "does not fit"),
        (lambda d: d["submission"]["nails"].update(rows=3), "a value for each row"),
        (lambda d: d["submission"]["nails"]["fields"]["depth"].update(value="x"), "wrong kind"),
    ],
)
def test_a_damaged_or_newer_report_gets_one_error(tmp_path, edit, said):
    data = json.loads(SAVED.read_bytes())
    edit(data)
    (tmp_path / "bad.json").write_text(json.dumps(data), encoding="utf-8")
    with pytest.raises(checker.InputError, match=said) as raised:
        checker.changes(SAVED, tmp_path / "bad.json")
    assert [problem.file for problem in raised.value.problems] == ["bad.json"]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (SAVED.read_bytes()[:900], "cut short"),
        (b'{"verdict": ' + b"[" * 200_000, "damaged"),
        (b"<!DOCTYPE html><html>", "only the JSON one"),
    ],
    ids=["cut", "nested", "html"],
)
def test_what_is_no_report_is_refused(tmp_path, content, said):
    (tmp_path / "bad.json").write_bytes(content)
    with pytest.raises(checker.InputError, match=said):
        checker.changes(tmp_path / "bad.json", SAVED)


def test_a_report_is_told_from_a_submission_by_its_keys_in_any_order(tmp_path, rules):
    report, wall = tmp_path / "report.json", tmp_path / "wall.json"
    report.write_text(json.dumps(dict(reversed(json.loads(SAVED.read_bytes()).items()))), "utf-8")
    wall.write_text('{"format": 1, "project": {"name": "results"}}', "utf-8")
    changes = checker.changes(report, wall, rules=rules)
    assert (changes.old.saved, changes.new.saved) == (True, False)


def test_an_error_says_on_which_side_it_lies(wall, rules):
    with pytest.raises(checker.InputError, match=r"^b/nails\.csv"):
        checker.changes(wall("a", OLD[0]), wall("b", "N1,wide,6,2,no"), rules=rules)


@pytest.mark.slow
def test_the_exit_code_is_that_of_the_new_side(wall, rules, nailcheck):
    bad, good, own = wall("a", OLD[0]), wall("b", NEW[0]), ["--rules", "rules"]
    assert nailcheck("changes", bad, good, *own).returncode == 0
    assert nailcheck("changes", good, bad, *own).returncode == 1
    report = saved(bad, rules)
    done = nailcheck("changes", report, good, *own, "-o", report)
    assert (done.returncode, b"is an input" in done.stderr) == (2, True)
