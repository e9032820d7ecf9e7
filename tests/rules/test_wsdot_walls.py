"""The WSDOT pack on a whole wall, on test sheets, and beside Tennessee. All of them are made up."""

import io
import math

import pytest
from python_calamine import CalamineWorkbook

import checker
from checker.api.load_testing import field_sheet, load_test
from checker.api.templates import template
from checker.errors import InputError
from checker.intake.vocabulary.field_matches import match_heading
from checker.language.library import open_library
from checker.model.catalog import parts
from checker.report.pictures.load_tests import load_test_pictures
from tests.load_tests.made_up import saved
from tests.walls import EXAMPLES

WALL = EXAMPLES["washington-wall"]
MINUTES = (1, 2, 3, 4, 5, 6, 10, 20, 30, 40, 50, 60)


def sheet(folder, kind, *, load=16, creep=0.02, minutes=MINUTES, cell=None):
    """A #8 bar of Grade 60, which yields at 47.4 kip. `creep` is in inches for each log cycle."""
    lines = [f"{load / 20},1,0,"]
    for step in range(1, 9 if kind == "verification" else 7):
        for time in minutes if step == 6 else [10]:
            crept = creep * math.log10(time if step == 6 else 60) * (step >= 6)
            shown = load * step / 4 * cell if cell else ""
            lines.append(f"{load * step / 4},{time},{0.04 * step + crept:.3f},{shown}")
    head = f"Soil nail {kind} test\nTest nail:,T1\nTest load TL (kip):,{load}\nBar:,#8 Grade 60\n"
    head += "Nonbonded length (ft):,5\n\nLoad (kip),Time (min),Dial (in),Load cell (kip)\n"
    (folder / "test.csv").write_text(head + "\n".join(lines), encoding="utf-8")
    return folder / "test.csv"


def test_the_example_fails_on_its_one_loose_nut():
    report = checker.check(WALL)
    unmet = {
        (result.rule, finding.subject)
        for result in report.results
        for finding in result.findings(checker.Verdict.FAIL, checker.Verdict.INCOMPLETE)
    }
    assert (unmet, report.open_points) == ({("nut-torque", "B4")}, [])
    _loading, creep = next(iter(load_test_pictures(report)))
    assert "limit: 0.08 in from 6 min to 60 min" in creep.svg


def test_a_comparison_with_tennessee_says_what_each_asks_and_lists_no_edits():
    text = checker.render(checker.compare(WALL, ["tennessee", "wsdot"])).decode()
    assert "Two verification tests are made for each ground and method" in text
    assert "The verification tests of the Special Provisions have passed" in text
    assert "Dropped" not in text and "Leans on" not in text


@pytest.mark.parametrize(
    ("kind", "changes", "wsdot", "tennessee"),
    [
        ("verification", {}, "pass", "pass"),
        ("verification", {"load": 20}, "incomplete", "pass"),  # 84 % of the yield load
        ("verification", {"creep": 0.08}, "pass", "fail"),  # 2.03 mm
        ("verification", {"creep": 0.082}, "fail", "fail"),
        ("verification", {"minutes": (1, 2, 3, 5, 6, 10, 20, 30, 50, 60)}, "incomplete", "pass"),
        ("verification", {"cell": 0.93}, "pass", "incomplete"),
        ("verification", {"cell": 0.8}, "incomplete", "incomplete"),
        ("verification", {"cell": 1}, "incomplete", "pass"),  # no load but the cell's
        ("proof", {"creep": 0.04, "minutes": MINUTES[:7]}, "fail", "fail"),
        ("proof", {"creep": 0.06}, "pass", "pass"),
    ],
)
def test_where_the_two_specifications_differ_on_a_test(tmp_path, kind, changes, wsdot, tennessee):
    report = load_test(sheet(tmp_path, kind, **changes), ["wsdot", "tennessee"])
    assert [each.verdict for each in report.tests] == [wsdot, tennessee]


def test_a_sheet_without_a_standard_is_still_judged_by_tennessee_alone(tmp_path):
    report = load_test(sheet(tmp_path, "proof"))
    assert [each.standard.name for each in report.tests] == ["tennessee"]


@pytest.mark.parametrize("kind", ["proof", "verification"])
def test_a_sound_nail_that_is_tested_by_the_field_sheet_is_accepted(tmp_path, kind):
    content = io.BytesIO(field_sheet("wsdot", kind, "16 kip", "0.008 kip/psi"))
    rows = CalamineWorkbook.from_filelike(content).get_sheet_by_index(0).to_python()
    answers = {"Test nail:": "T1", "Bar size and grade:": "#8 Gr. 60", "Unbonded length (ft):": 5}
    answers |= {"Travel of the ram (in):": 6, "Day of the oldest calibration:": "2026-05-11"}
    for row in rows:
        row[1], row[6] = answers.get(row[0], row[1]), answers.get(row[3], row[6])
        if isinstance(row[1], float) and isinstance(row[3], float):
            row[5:9] = row[2], round(row[1] / 100, 3), "", round(0.95 * row[1], 1)
    report = load_test(saved(tmp_path, filled=rows), ["wsdot"])
    (judged,) = report.tests
    assert (report.verdict, judged.test.ram_travel) == ("pass", pytest.approx(6 * 0.0254))
    assert report.check.result("test-load-schedule").verdict == "pass"


def test_the_template_has_the_inputs_of_the_stage():
    design, built = (template(["wsdot"], s, "yaml").decode() for s in ("design", "as-built"))
    assert "strength_7_day" in design and "nut_torque" not in design and "nut_torque" in built


def test_no_shipped_input_takes_a_heading_from_a_field_of_the_model():
    for part, name, spec in open_library().inputs:
        for heading in (name, *spec.headings):
            assert not match_heading(parts(())[part], heading).is_read, heading


def test_a_users_input_of_the_same_name_stops_only_the_shipped_pack(tmp_path):
    text = 'standard own edition 1 input nail.nut_torque "nut" help "Tight?" kind yes-no'
    (tmp_path / "own.rules").write_text(text, encoding="utf-8")
    library = open_library([tmp_path])
    assert library.pack("own@1") and library.pack("tennessee@1")
    with pytest.raises(InputError, match=r"own.rules.*also declared in rules/wsdot/inputs.rules"):
        library.pack("wsdot@2026")
