"""A PDF as a file of a submission: its origins, its faults and its limits."""

import io
import subprocess
import sys

import pypdf
import pytest

from checker.errors import InputError
from checker.intake import limits, read_submission
from checker.intake.formats.pdf import reading
from checker.intake.formats.workbook import Workbook
from checker.intake.log import Log
from tests.intake.pdf.printing import (
    HEADING,
    SCAN,
    in_this_process,
    nails,
    opened,
    pdf,
    table,
    text,
)
from tests.intake.saving import FILES, problem

SCHEDULE = table([HEADING, *nails(1, 3)])


def test_a_schedule_is_read_with_its_page_and_row(tmp_path):
    (tmp_path / "a.pdf").write_bytes(pdf(SCHEDULE, table([HEADING, *nails(4, 5)])))
    submission = read_submission(tmp_path / "a.pdf", {"stage": "design"})
    assert [nail.depth for nail in submission.nails] == [1.5, 2.5, 3.5, 4.5, 5.5]
    assert str(submission.provenance.origins["nails"](4, "depth")) == "a.pdf, page 2, row 3"


def encrypted(password):
    writer, file = pypdf.PdfWriter(clone_from=io.BytesIO(pdf(SCHEDULE))), io.BytesIO()
    writer.encrypt(password, "owner")
    writer.write(file)
    return file.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: pdf(SCAN), "it is a scan"),
        (lambda: pdf(SCAN + text(50, 700, "recognised " * 30, "3 Tr")), "it is a scan"),
        (lambda: pdf(text(50, 700, "\x01\x02\x03")), "do not name their characters"),
        (lambda: encrypted("secret"), "protected by a password"),
        (lambda: pdf(SCHEDULE)[:200], "damaged"),
        (lambda: b"", "damaged"),
        (lambda: pdf(*[""] * (limits.MAX_PDF_PAGES + 1)), "limit of 1,000 pages"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(make, cause):
    found = problem(opened, make())
    assert cause in found.cause
    assert found.file == "a.pdf" and found.remedy


def test_a_file_that_is_only_locked_against_changes_is_read():
    assert opened(encrypted("")).sheets == ["page 1"]


def test_scanned_pages_among_others_are_accounted_for():
    log = Log()
    assert opened(pdf(SCHEDULE, SCAN, SCAN, "", SCAN), log).sheets == ["page 1"]
    [account] = log.accounts.values()
    assert account.sheet == "pages 2–3, 5" and "scan" in account.fault


def test_a_stream_is_not_unpacked_beyond_the_limit(monkeypatch):
    monkeypatch.setattr(limits, "MAX_PDF_STREAM_BYTES", 1000)
    monkeypatch.setattr(reading.pdftypes, "zlib", reading.BOUNDED_ZLIB)
    assert "limit of memory" in problem(opened, pdf(SCHEDULE + " " * 2000)).cause


def test_the_worker_is_ended_at_the_limit_of_time(monkeypatch):
    monkeypatch.setattr(limits, "MAX_READING_SECONDS", 0)
    with pytest.raises(InputError, match="within the limit of 0 seconds"):
        Workbook("a.pdf", pdf(text(50, 700, "This takes too long.")), Log())


def test_only_the_worker_loads_pdfplumber():
    script = (
        "import sys, checker.intake.formats.pdf.book, checker.intake as i, pathlib;"
        "i.read_submission(pathlib.Path(sys.argv[1]));"
        "sys.exit(bool({'pdfplumber', 'pdfminer', 'pypdfium2'} & sys.modules.keys()))"
    )
    assert subprocess.run([sys.executable, "-c", script, FILES / "wall.xlsx"]).returncode == 0


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [("a.docx", b"PK\x03\x04", "listed and cited"), ("a.pdf", pdf(""), "no table of a submission")],
    ids=["docx", "pdf"],
)
def test_a_document_alone_is_no_submission(tmp_path, name, data, cause):
    (tmp_path / name).write_bytes(data)
    with in_this_process():
        assert cause in problem(read_submission, tmp_path / name).cause
