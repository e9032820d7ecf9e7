"""Made-up sheets that label their rows, name their dials by place, or tick the kind of test."""

import math

import pytest

from checker.intake import read_submission
from checker.intake.tables.log_sheets.header import kind_in
from checker.intake.vocabulary.log_headings import LogHeadings
from checker.model.catalog import parts
from checker.model.parts.load_test import DIALS
from tests.load_tests.made_up import INCH, KIP, saved
from tests.load_tests.test_sheet_layouts import HEADER, HEADING, points, read

ACROSS = ["Load (kip)", "Reading", "1 min", "10 min"]
ONE_READING = [HEADING, [27, 1, 0.2]]


def fields(*headings):
    found = LogHeadings(parts()["readings"]).by_column(dict(enumerate(headings)))
    return [found[at].field if at in found else None for at in range(len(headings))]


def test_a_row_of_the_load_cell_is_no_dial_even_on_a_sheet_named_like_ours(tmp_path):
    rows = [ACROSS, [9, "Dial (mm)", 2, 3], [27, "Dial (mm)", 5], ["", "Load cell (kN)", 120, 90]]
    submission = read_submission(saved(tmp_path, Nail=HEADER, Readings=rows))
    assert [(r.time, r.movement, r.cell_load) for r in submission.readings] == [
        (60, 0.002, None),
        (600, 0.003, None),
        (60, 0.005, 120e3),
        (600, None, 90e3),
    ]
    assert [r.load / KIP for r in submission.readings] == pytest.approx([9, 9, 27, 27])


def test_rows_of_two_dials_are_one_reading_and_their_mean_is_passed_over(tmp_path):
    rows = [[27, "Dial 1 (mm)", 1, 2], ["", "Dial 2 (mm)", 3, 4], ["", "Average (mm)", 2, 3]]
    submission = read(tmp_path, [ACROSS, *rows])
    assert [r.dials[:2] for r in submission.readings] == [(0.001, 0.003), (0.002, 0.004)]
    assert points(submission) == ""


@pytest.mark.parametrize("label", ["Wall face (mm)", "Load cell", ""])
def test_a_row_whose_label_does_not_tell_is_asked_about(label, tmp_path):
    rows = [[27, "Dial (mm)", 1, 2], ["", "Gauge (bar)", 80, 80], ["", label, 71, 72]]
    submission = read(tmp_path, [ACROSS, *rows])
    assert [(r.movement, r.pressure) for r in submission.readings] == [(0.001, 8e6), (0.002, 8e6)]
    assert "'71'" in points(submission)


def test_line_numbers_that_come_again_refuse_nothing(tmp_path):
    rows = [["No.", *HEADING], [1, 9, 1, 0.1], [], ["No.", *HEADING], [1, 27, 1, 0.2]]
    assert len(read(tmp_path, rows).readings) == 2


def test_a_unit_tells_a_load_or_a_pressure_but_never_a_dial():
    assert fields("Target MPa", "Measured MPa", "Actual mm") == [None, "pressure", None]
    assert fields("Load", "kN", "Shotcrete psi") == ["step", "load", None]
    assert fields("Required lbs") == ["target_load"]


def test_dials_that_differ_only_in_their_place_are_all_read(tmp_path):
    heading = [*HEADING[:2], *(f"Dial {p} (mm)" for p in ("left", "right", "top", "bottom"))]
    assert read(tmp_path, [heading, [27, 1, 1, 2, 3, 4]]).readings[0].dials == pytest.approx(
        (0.001, 0.002, 0.003, 0.004)
    )
    assert fields("Weg links [mm]", "Weg Mitte [mm]", "Weg rechts [mm]") == list(DIALS[:3])
    assert None in fields("Dial top (mm)", "Dial left (in)")


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("Proof ( ) Verification (x)", "verification"),
        ("☒ Proof ☐ Verification", "proof"),
        ("Type: [ ] Proof [X] Verification", "verification"),
        ("Proof test ( )", ""),
        ("Proof [x] Verification [x]", ""),
        ("Proof [x] Verification", ""),
    ],
)
def test_only_a_ticked_kind_counts(text, kind):
    assert kind_in(text) == kind


def test_an_area_in_brackets_must_be_that_of_the_bar(tmp_path):
    def read_with(area):
        header = [*HEADER[:3], ["Bar:", f"GEWI 32 ({area} mm2)"]]
        return read(tmp_path, ONE_READING, header).tests[0]

    assert read_with(round(math.pi * 16**2)).bar_diameter == pytest.approx(0.032)
    assert read_with(491).bar_diameter is None


def test_labels_above_their_values_may_have_a_digit_in_their_unit(tmp_path):
    labels = ["Jack no.", "Ram area (in2)", "Free length (in)"]
    (test,) = read(tmp_path, ONE_READING, [*HEADER[:3], labels, ["J4", 5, 60], []]).tests
    assert (test.jack_factor, test.unbonded_length) == pytest.approx((5 * INCH**2, 60 * INCH))
