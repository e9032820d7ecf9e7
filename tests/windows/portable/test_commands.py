import json
import shutil

import pytest
from pypdf import PdfReader

import checker
from checker.resources import shipped
from checker.version import build


def pdf_text(path):
    return "".join("".join(page.extract_text() for page in PdfReader(path).pages).split())


def test_it_names_the_build_of_the_checkout(nailcheck):
    done = nailcheck("--version")
    assert (done.returncode, done.stdout, done.stderr) == (0, f"nailcheck 0.2.0+{build()}\n", "")


def test_the_examples_give_the_same_results_as_on_this_system(nailcheck, folder):
    done = nailcheck(r"check *\wall.* --format json --output Berichte")
    assert (done.returncode, done.stderr) == (1, "")
    walls = sorted(shipped("examples").glob("*/wall.*"))
    assert len(walls) == len(list((folder / "Berichte").iterdir())) > 4
    for wall in walls:
        there = (folder / f"Berichte/{wall.parent.name}-wall-report.json").read_bytes()
        here = checker.render(checker.check(wall), "json")
        assert b"\r" not in there
        assert json.loads(there, parse_float=near) == json.loads(here)


def near(number):
    """The systems' sines and powers differ in their last digits."""
    return pytest.approx(float(number), rel=1e-6, abs=1e-9)


@pytest.mark.parametrize(("language", "says"), [("de", "Prüf"), ("fa", "نا")])
def test_a_pdf_is_written_and_replaces_the_last(nailcheck, folder, language, says):
    (report := folder / "Größe-گزارش.pdf").write_bytes(b"%PDF of an earlier run")
    done = nailcheck(rf"check excavation\wall.yaml --language {language} -o {report.name}")
    assert (done.returncode, done.stderr) == (1, "")
    assert build() in (text := pdf_text(report))
    assert says in text


def test_a_name_is_taken_as_it_is_typed(nailcheck, folder):
    shutil.copy(folder / "load-test/proof-test.csv", folder / "~a$OS[1].csv")
    (folder / "~a$OS1.csv").touch()
    done = nailcheck("load-test ~a$OS[1].csv -o ~$OS.pdf")
    assert done.stderr == ""
    assert "~a$OS[1].csv" in pdf_text(folder / "~$OS.pdf")


def test_an_error_has_its_exit_code(nailcheck):
    done = nailcheck("check ~$wall.xlsx")
    assert (done.returncode, done.stdout) == (2, "")
    assert done.stderr.startswith("error: ~$wall.xlsx")
