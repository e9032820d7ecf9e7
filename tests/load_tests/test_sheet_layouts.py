"""However a made-up test's sheet is laid out, the same readings reach the model."""

import pytest

from checker.intake import read_submission
from checker.intake.vocabulary.log_remarks import speaks_of_other_trouble, speaks_of_pullout
from checker.load_tests.submission_logs import logs_of
from tests.load_tests.made_up import INCH, KIP, SHORT, hold, interpreted, proof, saved, steps

HEADER = [["Proof test (made up)"], ["Test nail:", "P1"], ["DTL (kip):", 18], []]
HEADING = ["Load (kip)", "Time (min)", "Dial (in)"]
DIALS = [dial for _, _, dial in hold()]
NAMED = {"P1": 0.02, "P2": 0.05}
STEPS = [[load, dial] for load, _, dial in steps()]


def read(folder, rows, header=HEADER):
    lines = [",".join(map(str, [*row, *[""] * 9][:9])) for row in (*header, *rows)]
    (folder / "P1.csv").write_text("\n".join(lines), encoding="utf-8")
    return read_submission(folder / "P1.csv")


def readings(submission):
    return [
        (round(r.load / KIP, 6), r.time / 60, round(r.movement / INCH, 6))
        for r in submission.readings
    ]


def points(submission):
    return " ".join(point.text for point in submission.provenance.open_points)


def beside(left, right, gap=1):
    count = max(len(left), len(right))
    left, right = ([*rows, *[[]] * count][:count] for rows in (left, right))
    return [[*[*a, "", "", ""][:3], *[""] * gap, *b] for a, b in zip(left, right, strict=True)]


def in_thousandths(heading, *units):
    whole = [(load, time, round(dial * 1000)) for load, time, dial in proof()]
    return [[*HEADING[:2], heading], *units, *whole]


LAYOUTS = {
    "times across": [
        ["Load (kip)", *(f"{time} min (in)" for time in SHORT)],
        *STEPS,
        [27, *DIALS],
    ],
    "bare times below their name": [
        ["Load (kip)", "Dial (in) after minutes"],
        ["", *SHORT],
        *STEPS,
        [27, *DIALS],
    ],
    "bare times beside the load": [
        ["", "Dial (in) after minutes"],
        ["Load (kip)", *SHORT],
        *STEPS,
        [27, *DIALS],
    ],
    "times above a row of units": [
        ["Load", *(f"{time} min" for time in SHORT)],
        ["kip", *["in"] * 6],
        *STEPS,
        [27, *DIALS],
    ],
    "turned": [
        *([HEADING[at], *(row[at] for row in steps())] for at in range(3)),
        [],
        *([HEADING[at], *(row[at] for row in hold())] for at in range(3)),
    ],
    "a turned creep table": [
        HEADING,
        *steps(),
        ["Creep test"],
        *([HEADING[at], *(row[at] for row in hold())] for at in range(3)),
    ],
    "side by side": beside([HEADING, *steps()], [HEADING, *hold()]),
    "side by side without a gap": beside([HEADING, *steps()], [HEADING, *hold()], 0),
    "the right table lower": beside([HEADING, *steps()], [[], ["Creep test"], HEADING, *hold()]),
    "a wide table above two": [
        ["Load (kip)", "", "Time (min)", "", "", "Dial (in)"],
        *([load, "", time, "", "", dial] for load, time, dial in steps()),
        *beside([HEADING, *hold()[:3]], [HEADING, *hold()[3:]]),
    ],
    "resolution in the heading": [[*HEADING[:2], "Dial (0.001 in)"], *proof()],
    "labels beside loads": [
        ["Test load", "Applied load (kip)", *HEADING[1:]],
        *(["1.50 DTL", *row] for row in proof()),
    ],
    "targets beside loads": [
        ["Step", "Load (kip)", "Actual load (kip)", *HEADING[1:]],
        *(["", 30, *row] for row in proof()),
    ],
    "targets beside a load cell": [
        ["Target load (kip)", "Load cell (kip)", *HEADING[1:]],
        *([30, *row] for row in proof()),
    ],
    "the hold's first load blank": [HEADING, *steps(), ("", *hold()[0][1:]), *hold()[1:]],
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_readings(layout, tmp_path):
    submission = read(tmp_path, LAYOUTS[layout])
    assert (readings(submission), points(submission)) == (
        [(p, t, round(s, 6)) for p, t, s in proof()],
        "",
    )


@pytest.mark.parametrize(
    ("unit", "metres"),
    [
        *((unit, 0.04 * INCH) for unit in ("0.001 in", "1/1000 in", "in x .001", "thousandths")),
        *((unit, 0.4e-3) for unit in ("1/100 mm", "0.01 mm", "mm/100", "hundredths of a mm")),
    ],
)
def test_whole_numbers_count_the_divisions_of_a_dial(unit, metres, tmp_path):
    submission = read(tmp_path, in_thousandths(f"Dial ({unit})"))
    assert (submission.readings[1].movement, points(submission)) == (pytest.approx(metres), "")


@pytest.mark.parametrize(
    "heading",
    [("Dial", ["kip", "min", "0.001 in"]), ("Dial x 0.001 in",), ("Dial in thousandths",)],
)
def test_the_division_needs_no_brackets(heading, tmp_path):
    submission = read(tmp_path, in_thousandths(*heading))
    assert submission.readings[1].movement == pytest.approx(0.04 * INCH)


@pytest.mark.parametrize(
    ("rows", "says"),
    [
        ([[*HEADING[:2], "Dial (0.01 mm)"], (5, 1, 1.2), (9, 1, 2.6)], "read in 'mm'"),
        ([["Load (kip)", "1 min", "2 min"], (5, 0.1), (9, 0.2, 0.21)], "have no unit"),
        (beside([HEADING, *proof()], [HEADING, *proof(0.05)]), "read as one test"),
        ([["Target load (kip)", *HEADING[1:]], *proof()], "taken to be on its target"),
        ([HEADING, *proof(), ["Remarks:", "Nail pulled out after the hold"]], "pulled out after"),
        ([[*HEADING, "Notes"], *steps(), (*hold()[0], "dial knocked")], "dial knocked (D12)"),
        ([HEADING, *proof(), ["Bar broken?", "yes"]], "Bar broken? yes"),
    ],
)
def test_what_cannot_be_told_is_an_open_point(rows, says, tmp_path):
    assert says in points(read(tmp_path, rows))


def test_two_named_tests_side_by_side_stay_apart(tmp_path):
    one, other = ([["Test nail:", name], HEADING, *proof(rate)] for name, rate in NAMED.items())
    submission = read(tmp_path, beside(one, other), HEADER[:1])
    last = {r.test: r.movement / INCH for r in submission.readings}
    assert (last, points(submission)) == (pytest.approx({"P1": 0.27, "P2": 0.30}), "")
    assert [test.kind for test in submission.tests] == ["proof", "proof"]


def test_a_test_that_is_named_in_a_row_without_a_reading_keeps_its_rows(tmp_path):
    rows = [["Test", *HEADING], ["A", 5, 1, 0.1], ["B", 1, 1, ""], ["", 5, 1, 0.2]]
    assert [reading.test for reading in read(tmp_path, rows).readings] == ["A", "B"]


def test_every_measured_load_and_the_headers_facts_reach_the_model(tmp_path):
    header = [*HEADER[:3], ["Qd (kN/m):", 30], ["Date grouted:", "2024-06-10"], ["Notes: dry"]]
    heading = ["Step", "Applied load (kN)", "Load cell (kN)", "Gauge (bar)", *HEADING[1:]]
    submission = read(tmp_path, [heading, ["1.50 DTL", 84, 80, 170, 1, 0.2]], header)
    (test,), (reading,) = submission.tests, submission.readings
    assert (reading.load, reading.cell_load, reading.pressure) == (84e3, 80e3, 17e6)
    assert (test.pullout_allowable, test.grouted_at.day, test.remarks) == (30e3, 10, "dry")


def test_the_names_of_the_gauges_are_no_table_and_stop_nothing(tmp_path):
    gauges = [["Gauge", 55, "Range", 900], ["Dial", 12, "Travel", 2], ["Load cell:", "LC-7"]]
    submission = read(tmp_path, [HEADING, *proof()], [*HEADER, *gauges])
    assert (len(submission.readings), submission.tests[0].load_cell) == (12, None)


def test_four_dials_are_averaged(tmp_path):
    heading = [*HEADING[:2], *(f"Dial {number} (in)" for number in range(1, 5))]
    rows = [(load, time, s, 2 * s, 3 * s, 6 * s) for load, time, s in proof()]
    log = logs_of(read(tmp_path, [heading, *rows])).of("P1")
    assert (log.dials, log.readings[-1].movement) == (4, pytest.approx(3 * 0.27 * INCH))


def test_a_dial_that_is_blank_once_follows_the_other():
    rows = [(load, time, s, s + 0.1) for load, time, s in proof()]
    rows[-1] = (27, 10, None, 0.37)
    assert interpreted(rows).readings[-1].movement == pytest.approx(0.32 * INCH)
    rows[-2] = (27, 6, None, 0.36)
    assert interpreted(rows).readings[-1].movement is None


def test_a_persian_sheet_that_names_its_test_in_a_column(tmp_path):
    rows = [["آزمایش بیرون‌کشیدگی (ساختگی)"], ["طول آزاد (متر):", 2]]
    rows += [["شماره آزمایش", "بار (کیلونیوتن)", "زمان (دقیقه)", "قرائت گیج (صدم میلیمتر)"]]
    submission = read_submission(saved(tmp_path, a=[*rows, ["N4", 20, 1, 80], ["", 40, 1, 170]]))
    assert [(t.id, t.kind, t.unbonded_length) for t in submission.tests] == [("N4", "pullout", 2)]
    assert [(r.test, r.load) for r in submission.readings] == [("N4", 20e3), ("N4", 40e3)]
    assert submission.readings[1].movement == pytest.approx(1.7e-3)


@pytest.mark.parametrize(
    ("remark", "is_trouble"),
    [
        ("No rain, nail pulled out at 25 kip", True),
        ("Could not hold the load", True),
        ("Nagel herausgezogen", True),
        ("میخ بیرون کشیده شد", True),
        ("No pullout observed", False),
        ("The nail did not pull out", False),
        ("Stop if the nail pulls out", False),
        ("Nail failed: no", False),
        ("Nagel nicht herausgezogen", False),
        ("Pullout test to 1.5 DTL", False),
    ],
)
def test_a_remark_speaks_of_trouble_unless_it_denies_it(remark, is_trouble):
    assert (speaks_of_pullout(remark) or speaks_of_other_trouble(remark)) is is_trouble
