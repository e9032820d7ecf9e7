"""Headings and labels of made-up sheets are known by their terms, and the rest is asked about."""

import pytest

from checker.intake import read_submission
from checker.intake.tables.log_sheets.header_values import field_for
from checker.intake.values.calibration_lines import calibration_line
from checker.intake.vocabulary.data_files import data_file
from checker.intake.vocabulary.log_headings import LogHeadings
from checker.intake.vocabulary.log_terms import log_meanings
from checker.model.catalog import parts
from tests.load_tests.made_up import KIP, hold, proof, saved, steps
from tests.load_tests.test_sheet_layouts import HEADER, HEADING, points, read, readings

EXPECTED = [(load, time, round(dial, 6)) for load, time, dial in proof()]


def test_the_meanings_use_only_terms_that_some_word_has():
    known = {t for f in ("words", "logs") for terms in data_file(f)["terms"] for t in terms.split()}
    for meaning in (*log_meanings("columns"), *log_meanings("labels")):
        assert {t for t in (*meaning.needed, *meaning.may.split()) if len(t) > 1} <= known


@pytest.mark.parametrize(
    ("field", "headings"),
    [
        ("load", "Load applied (kN); jack_load_kN; Pressenkraft in kN; نیروی جک (تن); Force, lbf"),
        ("cell_load", "LC load (kN); Kraft KMD [kN]; loadcell_kN"),
        ("target_load", "Load, target (kip); Sollkraft [kN]; Req'd load (kips)"),
        (
            "pressure",
            "Ram press. (psi); Gage rdg (psi); pressure_bar; Pumpendruck [bar]",
        ),
        (
            "time",
            "Time held, min; elapsed_s; Standzeit [min]; t [min]; ET (min); Time into hold (min)",
        ),
        ("clock", "Time of day (hh:mm); Clock reading; Date/Time; ساعت قرائت"),
        (
            "movement",
            "LVDT 1 (mm); disp1_mm; Messuhr links [mm]; Gage A (in); Reading (in); s [mm]",
        ),
        ("movement", "جابجایی گیج ۱ (میلیمتر); Dial #1 (0.001 in); Nagelkopfverschiebung [mm]"),
        ("movement_2", "Indicator No. 2 (in); Weg rechts [mm]; s2 [mm]; 2nd dial (in); DG2 (mm)"),
        ("step", "Load (% DTL); Load level; x DTL; P/Pp; Load increment (%)"),
        ("ignore", "Δs [mm]; Incremental movement (in); Creep 1-10 min (in); Air temp (F)"),
        (None, "Wall movement (in); Reference dial (in); Plate settlement (mm); Dial 5 (in)"),
    ],
)
def test_a_heading_is_known_by_its_terms(field, headings):
    match = LogHeadings(parts()["readings"]).match
    found = {text: (match(text) or [None])[0] for text in headings.split("; ")}
    assert found == dict.fromkeys(found, field)


@pytest.mark.parametrize(
    ("field", "value", "labels"),
    [
        (
            "bond_length",
            "4",
            "Length bonded, ft; Bond zone length (ft); bond_length_m; Haftstrecke [m]",
        ),
        (
            "unbonded_length",
            "3 ft",
            "Length, unbonded; Free length Lf; freie Nagellänge; طول آزاد میخ",
        ),
        ("grout_strength", "1900", "Strength of grout, psi; Grout cube strength, 3 days (psi)"),
        ("pullout_allowable", "2", "Qd, allowable (kip/ft); Design load transfer rate (kips/ft)"),
        ("design_action", "80", "Ed in kN; Nagelkraft Ed [kN]"),
        ("grouted_at", "2024-05-02", "Date nail grouted; Tag der Verpressung; Date installed"),
        ("ignore", "71", "Air temp. (°F); Job #; Auftrags-Nr.; Gauge S/N; Inspector's badge; Page"),
        (
            "",
            "12",
            "Grout 28-day strength (psi); Contract proof load (kips); Overburden (ft); Slip",
        ),
    ],
)
def test_a_label_is_known_by_its_terms(field, value, labels):
    found = {label: field_for(label, value, "").field for label in labels.split("; ")}
    assert found == dict.fromkeys(found, field)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("F [kN] = 0,5 * p [bar] - 2", (0.5, -2, "kN", "bar")),
        ("psi = 200 x kips + 50", (0.005, -0.25, "kips", "psi")),
        ("200 bar = 80 kN", (0.4, 0, "kN", "bar")),
        ("125 psi per kip", (0.008, 0, "kip", "psi")),
        ("P = 0.5 p", None),
        ("1,250 psi = 10 kip", None),
        ("F [kN] = 0.5 p [bar] + 300 lb", None),
    ],
)
def test_a_calibration_is_read_only_with_both_units(text, line):
    assert calibration_line(text, "") == line


@pytest.mark.parametrize(
    "header",
    [
        [["# Proof test"], ["# nail_id = P1"], ["# DTL: 18 kip; free length: 5 ft; weather: 60 F"]],
        [["Proof test"], ["Test No.", "DTL (kip)", "Free length (ft)", "Job"], ["P1", 18, 5, 4471]],
        [
            ["Test", "Proof", "Test No.", "P1", "Length, free (ft):", 5],
            ["DTL = Lb x Qd (kip)", 18, "Bar", "#8", "Area of bar", 0.79, "in2"],
        ],
    ],
)
def test_a_header_in_any_arrangement(header, tmp_path):
    submission = read(tmp_path, [[], HEADING, *proof()], header)
    (test,) = submission.tests
    assert (test.id, test.kind, points(submission)) == ("P1", "proof", "")
    assert (test.design_test_load, test.unbonded_length) == pytest.approx((18 * KIP, 1.524))


@pytest.mark.parametrize("row", [["Bar area (in2)", 0.44], ["Modulus (ksi)", 20000]])
def test_a_figure_that_contradicts_the_bar_is_asked_about(row, tmp_path):
    submission = read(tmp_path, [HEADING, *proof()], [*HEADER, ["Bar", "#8"], row])
    assert str(row[1]) in points(submission)


@pytest.mark.parametrize(
    "rows",
    [
        [["Load (kip)", "Time", "Dial (in)"], *proof()],
        [
            ["Load (kip)", "", "Time (min)", "Dial gauges (in)"],
            ["Required", "Actual", "", "1", "2", "Mean"],
            *([99, load, time, dial, dial, dial] for load, time, dial in proof()),
        ],
        [
            ["", "", "Movement (in)"],
            ["Load (kip)", "Time (min)", "Left", "Right"],
            *([*row, row[2]] for row in proof()),
        ],
        [
            ["% of DTL", "Load (kip)", *HEADING[1:], "Change (in)"],
            *([round(row[0] / 0.18), *row, 0.01] for row in proof()),
        ],
    ],
)
def test_other_headings_give_the_same_readings(rows, tmp_path):
    submission = read(tmp_path, rows)
    assert (readings(submission), points(submission)) == (EXPECTED, "")


def test_the_clock_goes_before_the_times_that_were_planned():
    found = LogHeadings(parts()["readings"]).by_column({0: "Scheduled time (min)", 1: "Clock"})
    assert [heading.field for heading in found.values()] == ["clock"]


def test_times_that_could_be_seconds_get_no_unit(tmp_path):
    rows = [["Load (kip)", "Time", "Dial (in)"], *((27, time, 0.2) for time in range(1, 13))]
    assert {reading.time for reading in read(tmp_path, rows).readings} == {None}


def test_a_row_with_a_start_and_an_end_is_two_readings(tmp_path):
    heading = ["Load (kip)", "Held (min)", "Initial dial (in)", "Final dial (in)"]
    submission = read(tmp_path, [heading, [9, 2, 0.1, 0.11], [18, 5, 0.2, 0.23]])
    assert readings(submission) == [(9, 0, 0.1), (9, 2, 0.11), (18, 0, 0.2), (18, 5, 0.23)]


def test_the_header_the_steps_and_the_hold_may_each_have_a_sheet(tmp_path):
    sheets = {"General": HEADER, "Steps": [HEADING, *steps()], "Hold": [HEADING, *hold()]}
    submission = read_submission(saved(tmp_path, **sheets))
    assert [(test.id, test.kind) for test in submission.tests] == [("P1", "proof")]
    assert (readings(submission), points(submission)) == (EXPECTED, "")


@pytest.mark.parametrize(
    ("rows", "count", "says"),
    [
        ([["Push", "Wait", "Shift"], *proof()], 0, "Not read"),
        ([[*HEADING, "Dial (mm)"], *([*row, 1] for row in proof())], 0, "both give"),
        ([HEADING, *steps(), [*HEADING[:2], "Creep (in)"], *hold()], len(steps()), "Not read"),
    ],
)
def test_what_cannot_be_read_is_asked_about_and_refuses_nothing(rows, count, says, tmp_path):
    submission = read(tmp_path, rows)
    assert (len(submission.tests), len(submission.readings or ())) == (1, count)
    assert says in points(submission)
