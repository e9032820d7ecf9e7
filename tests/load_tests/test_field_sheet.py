"""A field sheet prints targets that pass, and is read back whole."""

import io

import pytest
from python_calamine import CalamineWorkbook

from checker.api.load_testing import field_sheet
from checker.intake import read_submission
from checker.report.load_tests.targets import Given, Targets
from tests.load_tests.made_up import KIP, saved


def rows_of(*arguments, **options):
    content = io.BytesIO(field_sheet(*arguments, **options))
    return CalamineWorkbook.from_filelike(content).get_sheet_by_index(0).to_python()


def lines_of(rows):
    return [row for row in rows if isinstance(row[1], float) and row[3] != ""]


def test_the_alignment_load_rounds_down_and_the_others_up():
    lines = lines_of(rows_of("tennessee", "proof", "17.5 kip", "0.008 kip/psi"))
    # Exactly, they are 0.875, 4.375 and 8.75 kip; or 109.4, 546.9 and 1093.75 psi.
    assert [line[1:3] for line in lines[:3]] == [[0.87, 109], [4.38, 547], [8.75, 1094]]


def test_a_pressure_never_gives_less_than_the_test_load():
    assert lines_of(rows_of("dibt", "pullout", "140 kN", "0.45 kN/bar"))[-1][2] == 312  # 311.1


def test_a_pressure_lies_on_a_mark_of_the_gauge_if_one_is_near():
    rows = rows_of("tennessee", "proof", "18 kip", "0.008 kip/psi", gauge_division="50 psi")
    # Exactly, they are 112.5, 562.5, 1125, 1687.5, 2250, 2812.5 and 3375 psi.
    assert [line[2] for line in lines_of(rows)[:7]] == [110, 570, 1130, 1700, 2250, 2820, 3400]


def test_a_pressure_allows_for_the_load_at_zero_pressure():
    given = {"load": 100, "jack_factor": 0.5, "jack_offset": -2, "gauge_increment": None}
    targets = Targets({name: Given("A1", value) for name, value in given.items()}, "kN", "bar")
    assert targets.pressure(1, is_upper_limit=False).value == 204


def test_the_top_load_of_a_verification_test_is_read_several_times():
    lines = lines_of(rows_of("tennessee", "verification", "18 kip"))
    assert [line[3] for line in lines if line[0] == "2.00 DTL"] == [1, 2, 3, 5, 6, 10]


@pytest.mark.parametrize(("language", "no"), [("en", "no"), ("de", "nein"), ("fa", "خیر")])
def test_every_line_of_a_filled_sheet_is_read(language, no, tmp_path):
    rows = rows_of("tennessee", "proof", "18 kip", "0.008 kip/psi", language=language)
    left = ["Made up", "P1", "2024-06-14 10:00", "#9 Gr. 60", "J1", 6, no, "2024-06-10 08:00", 98]
    left += [2000, no, no, no]
    right = [18, 0.008, 17, 12, 5, 6, 0.001, 0, 50, 6000, 3400, 2, 1500]
    for row, one, other in zip(rows[3:], left, right, strict=False):
        row[1], row[6] = one, other if row[3] else ""
    for line in lines_of(rows[17:])[:12]:
        line[5:8] = line[2], line[1] / 100, line[1] / 90
    rows[-3][1] = "Dry hole"
    submission = read_submission(saved(tmp_path, filled=rows))
    assert (submission.provenance.open_points, submission.provenance.notices) == ([], [])
    (test,) = submission.tests
    assert (test.id, test.kind, test.remarks, test.pulled_out) == ("P1", "proof", "Dry hole", False)
    assert (test.curing_time, test.grouted_at.day, test.dial_count) == (98 * 3600, 10, 2)
    assert (test.shotcrete_cured, test.load_cell, test.against_soil) == (False, False, False)
    assert [r.load / KIP for r in submission.readings[-2:]] == pytest.approx([27, 27])
    assert len(submission.readings) == 12
