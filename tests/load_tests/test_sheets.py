"""A sheet for each test, from the file to the record."""

import io
import json
import re

import pytest
from fastapi.testclient import TestClient
from pypdf import PdfReader
from python_calamine import CalamineWorkbook
from typer.testing import CliRunner

from checker import InputError
from checker.api.importing import draft
from checker.api.load_testing import field_sheet, load_test
from checker.api.rendering import render
from checker.cli.app import app
from checker.resources import shipped
from checker.web.app import create_app
from tests.load_tests.made_up import creep_of, hold, proof, saved, steps


def american(name, rate):
    return [
        ["Proof test record (made up)"],
        ["Test nail:", name, "", "Bonded length (ft):", 12],
        ["Bar:", "#9 Grade 60", "", "Unbonded length (ft):", 5],
        ["DTL: 18 kip", "", "", "Jack constant (psi/kip):", 125],
        [],
        ["Increment", "Jack pressure (psi)", "Elapsed (min)", "Dial gauge (in)"],
        *(["", load * 125, time, s] for load, time, s in proof(rate)),
        ["", 3375, 20, ""],
        ["Creep, 1 to 10 min:", "", rate],
    ]


GERMAN = [
    ["Probebelastung (erfunden)"],
    ["Prüfnagel", "N 7"],
    ["Tragglied", "GEWI 25"],
    ["Prüflast Pp", 100, "kN"],
    ["Laststufe", "Kraft", "Zeit", "Weg"],
    ["", "kN", "min", "mm"],
    *([n, 20 * n, 1, n] for n in range(1, 6)),
    *([5, 100, time, s] for time, s in ((2, 5.1), (5, 5.2), (10, 5.3), (15, 5.45))),
]


def test_each_sheet_is_a_test_by_the_standard_of_its_kind(tmp_path):
    path = saved(tmp_path, a=american("P1", 0.02), b=american("P2", 0.05), c=GERMAN)
    report = load_test(path)
    assert [(t.test.id, t.standard.name, t.verdict) for t in report.tests] == [
        ("P1", "tennessee", "pass"),
        ("P2", "tennessee", "fail"),
        ("N 7", "dibt", "pass"),
    ]
    assert list(map(creep_of, report.tests)) == pytest.approx([0.508, 1.27, 0.25])
    assert str(report.check.submission.origin("readings", 13, "movement")) == "tests.xlsx, b!D8"
    assert any("no dial reading: row 19" in notice for notice in report.check.notices)


def test_a_creep_table_with_its_own_heading_and_a_csv_file(tmp_path):
    rows = [*american("P1", 0)[:5], ["Load (kip)", "Time (min)", "Dial (in)"], *steps()]
    rows += [[27, 0, 0.24], [], ["Creep test at 1.50 DTL"], ["Time (min)", "Dial (in)"]]
    rows += [*(row[1:] for row in hold()), ["Pulled out:", "yes"]]
    lines = [",".join(map(str, [*row, *[""] * 5][:5])) for row in rows]
    (tmp_path / "P1.csv").write_text("\n".join(lines), encoding="utf-8")
    (test,) = load_test(tmp_path / "P1.csv").tests
    assert creep_of(test) == pytest.approx(0.508)
    assert [f.result.rule for f in test.criteria if f.verdict != "pass"] == ["test-pullout"]


def test_the_sheets_join_the_tests_of_a_whole_submission(tmp_path):
    path = saved(
        tmp_path,
        project=[["format", 1], ["standards", "tennessee"]],
        tests=[["id", "curing_time [h]"], ["P1", 20]],
        first=american("P1", 0.02),
    )
    (test,) = load_test(path).tests
    assert [f.result.rule for f in test.conditions if f.verdict == "fail"] == ["test-curing"]
    assert (test.verdict, {f.verdict for f in test.criteria}) == ("incomplete", {"pass"})


@pytest.mark.parametrize(
    ("standard", "kind", "load", "factor", "bar", "targets"),
    [
        ("tennessee", "proof", "18 kip", "0.008 kip/psi", "#9 Gr. 60", [27, 3375]),
        ("tennessee", "verification", "18 kip", "8 in2", "#9 Gr. 60", [36, 4500]),
        ("dibt", "pullout", "150 kN", "0.5 kN/bar", "GEWI 28", [150, 300]),
    ],
)
def test_a_field_sheet_that_is_followed_is_accepted(
    standard, kind, load, factor, bar, targets, tmp_path
):
    blank = field_sheet(standard, kind, load, factor)
    (tmp_path / "blank.xlsx").write_bytes(blank)
    assert load_test(tmp_path / "blank.xlsx").verdict == "incomplete"
    rows = CalamineWorkbook.from_filelike(io.BytesIO(blank)).get_sheet_by_index(0).to_python()
    rows[6][1], rows[6][6], rows[7][6] = bar, 12, 5
    lines = [row for row in rows if isinstance(row[1], float)]
    assert lines[-1][1:3] == pytest.approx(targets)
    for line in lines:
        line[5], line[6] = line[2], line[1] / 100
    (test,) = load_test(saved(tmp_path, filled=rows)).tests
    assert (test.verdict, test.test.kind, test.standard.name) == ("pass", kind, standard)


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        (("tennessee", "pullout"), "It has: verification, proof"),
        (("iran", "proof"), "no load tests"),
        (("tennessee", "proof", "18"), "with a unit"),
        (("tennessee", "proof", "18 ft"), "not a force"),
    ],
)
def test_a_field_sheet_that_cannot_be_made_says_why(arguments, says):
    with pytest.raises(InputError, match=says):
        field_sheet(*arguments)


def test_the_command_leads_with_the_verdict_and_exits_as_check_does(tmp_path):
    def run(rows, *flags):
        return CliRunner().invoke(app, ["load-test", str(saved(tmp_path, a=rows)), *flags])

    good, no_bar = american("P1", 0.02), american("P1", 0.02)
    unread = [*good, ["Second gauge at 10 min:", "", 0.9]]
    no_bar[2][1] = ""
    done = [run(rows) for rows in (good, american("P1", 0.05), no_bar, unread)]
    assert [(each.exit_code, each.output[:16].strip()) for each in done] == [
        (0, "P1  ACCEPTED"),
        (1, "P1  NOT ACCEPTED"),
        (3, "P1  INCOMPLETE"),
        (3, "P1  INCOMPLETE,"),  # though what was read passes
    ]
    (test,) = json.loads(run(good, "--format", "json").output)["tests"]
    assert test["log"]["steps"][-1]["load_kN"] == pytest.approx(120.102, abs=1e-3)


def test_each_record_is_one_page_and_users_text_stays_text(tmp_path):
    pytest.importorskip("typst")
    name = "<b>#panic()</b> " + "long " * 60
    report = load_test(saved(tmp_path, a=american(name, 0.05), b=GERMAN))
    pages = PdfReader(io.BytesIO(render(report, "pdf"))).pages
    first, second, notices = (page.extract_text() for page in pages)
    assert all(text in first for text in ("#panic()", "NOT ACCEPTED", "Inspector"))
    assert ("N 7" in second, "Inspector" in second, "Notices" in notices) == (True, True, True)
    assert b"<b>#panic" not in render(report, "html")


def test_the_notices_on_a_single_test_stand_on_its_page():
    pytest.importorskip("typst")
    report = load_test(shipped("examples") / "load-test" / "proof-test.csv")
    (page,) = PdfReader(io.BytesIO(render(report, "pdf"))).pages
    assert "Notices on reading the file" in page.extract_text()


def test_the_page_judges_a_dropped_file_and_gives_a_field_sheet(tmp_path):
    client = TestClient(create_app([]), base_url="http://127.0.0.1")
    assert "tennessee proof" in client.get("/load-test").text
    content = saved(tmp_path, a=american("P1", 0.05)).read_bytes()
    shown = client.post("/load-test", files={"files": ("tests.xlsx", content)})
    assert (shown.text.count("<svg"), "NOT ACCEPTED" in shown.text) == (2, True)
    assert client.post("/load-test", data={"example": "excavation"}).status_code == 422
    sheet = client.get("/field-sheet", params={"test": "dibt pullout", "load": "150 kN"})
    assert sheet.content == field_sheet("dibt", "pullout", "150 kN")


def test_a_submission_names_the_workbook_for_its_tests(tmp_path):
    saved(tmp_path, a=american("P1", 0.02), b=american("P2", 0.05))
    wall = """format: 1
soils: [{id: clay, pullout_allowable: 1500 lb/ft}]
tests: {file: tests.xlsx, defaults: {soil: clay}}
"""
    (tmp_path / "wall.yaml").write_text(wall, encoding="utf-8")
    assert [test.verdict for test in load_test(tmp_path / "wall.yaml").tests] == ["pass", "fail"]
    (tmp_path / "wall.yaml").write_text(wall.replace("1500", "1800"), encoding="utf-8")
    under_loaded = load_test(tmp_path / "wall.yaml").tests[0]  # Qd overrules the DTL
    assert (under_loaded.verdict, under_loaded.was_well_run) == ("incomplete", "fail")
    assert draft({"tests.xlsx": tmp_path / "tests.xlsx"}).submission()["tests"] == {
        "from": [{"file": "tests.xlsx"}]
    }


def test_the_record_has_the_jack_and_each_dial_in_one_system_of_units():
    report = load_test(shipped("examples") / "load-test" / "proof-test.csv")
    page = " ".join(re.sub("<[^>]*>", " ", render(report, "html").decode()).split())
    assert all(text in page for text in ("DTL 18 kip", "Calibration 0.008 kip/psi"))
    assert "Gauge pressure [psi] 3400 3375 3350" in page
    assert "Dial 2 [in] 0.296 0.301 0.304" in page
    assert "0.018 in, required less than 0.03937 in" in page
    assert "0.4572 mm" in render(report, "text").decode()  # elsewhere, as the standard states it
