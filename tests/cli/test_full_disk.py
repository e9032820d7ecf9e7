"""When the disk fills, each output is whole or absent, and the error says why."""

import errno
import os
import subprocess
import sys
import tempfile

import pytest
from typer.testing import CliRunner

from checker.cli.app import app
from checker.errors import InputError
from checker.faults import fault, not_written

OFFICE = ("--rules", "rules", "-s", "office")
SCHEDULE = "Nail,Horiz. spacing (m)\n{0}1,1.4\n{0}2,1.6\n"
FULL = "cannot be written: the disk is full"


@pytest.fixture
def on_a_full_disk(nailcheck, tmp_path, monkeypatch):
    """Run a command for which the disk has room for so many files, and return its one problem."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, room=0):
        before, written = set(tmp_path.rglob("*")), []

        def flush(file):
            written.append(file)
            if len(written) > room:
                raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

        monkeypatch.setattr(os, "fsync", flush)
        monkeypatch.setattr(tempfile, "mkstemp", None)  # which XlsxWriter is not to use
        error = CliRunner().invoke(app, arguments).exception
        assert isinstance(error, InputError), error
        assert set(tmp_path.rglob("*")) == before
        [problem] = error.problems
        assert problem.cause.startswith(FULL) and "folder" not in problem.remedy
        return problem

    return run


@pytest.mark.parametrize(("room", "name"), [(0, "a.csv"), (1, "b.csv"), (2, "wall.yaml")])
def test_import_writes_all_its_files_or_none(on_a_full_disk, tmp_path, room, name):
    (tmp_path / "audit").mkdir()
    for letter in "ab":
        (tmp_path / f"{letter}.csv").write_text(SCHEDULE.format(letter), encoding="utf-8")
    problem = on_a_full_disk(
        "import", "a.csv", "b.csv", *OFFICE, "-o", "audit/wall.yaml", room=room
    )
    assert problem.file == f"audit{os.sep}{name}"


@pytest.mark.parametrize(
    "arguments",
    [
        ("init", *OFFICE, "--stage", "design", "new.xlsx"),
        ("init", "-s", "tennessee", "--test", "proof", "--load", "18 kip", "new.xlsx"),
        ("check", "wall.yaml", *OFFICE, "-o", "new.xlsx"),
    ],
    ids=["template", "field sheet", "register"],
)
def test_no_cut_workbook_is_left(on_a_full_disk, wall, arguments):
    wall(1.2)
    assert on_a_full_disk(*arguments).file == "new.xlsx"


@pytest.mark.skipif(os.name != "posix", reason="needs a limit on the size of files")
def test_a_batch_and_a_redirected_output_name_the_cause(nailcheck, wall, tmp_path):
    import resource

    batch = ["check", *(wall(1.2, folder=name) for name in "ab"), *OFFICE]
    (tmp_path / "summary").write_bytes(bytes(500))
    with (tmp_path / "summary").open("ab") as summary:
        done = subprocess.run(
            [sys.executable, "-m", "checker", *batch, "-f", "json", "-o", "out"],
            cwd=tmp_path,
            env=os.environ | {"NAILCHECK_CORES": "1", "PYTHONDONTWRITEBYTECODE": "1"},
            stdout=summary,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)),
        )
    assert (done.returncode, done.stderr.count(FULL)) == (2, 3), done.stderr
    assert not any((tmp_path / "out").iterdir())


@pytest.mark.parametrize(
    ("number", "remedy"),
    [(errno.EDQUOT, "Make room"), (errno.ENOENT, "folder exists"), (errno.EACCES, "may write")],
)
def test_the_remedy_fits_the_cause(number, remedy):
    assert remedy in not_written(OSError(number, "a reason"), "a.txt").remedy


def test_the_page_does_not_call_a_full_disk_an_internal_error():
    assert fault(OSError(errno.ENOSPC, "a reason")).cause.startswith(FULL)
