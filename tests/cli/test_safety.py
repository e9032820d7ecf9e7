"""Faults, signals and progress. Signals go only to the process, or the group, that a test began."""

import json
import os
import signal
import subprocess
import sys
import time

import pytest

pytestmark = pytest.mark.slow

OWN = ("--rules", "rules")
posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and a pseudo-terminal")
# Python runs this in the command and in its workers. The wall's folder says what is to happen.
MISHAPS = """
import os, time
from checker.intake.formats.folder import Folder

begin = Folder.__init__

def mishap(self, path, *content):
    what = path.resolve().parent.name
    if what == "dies":
        os._exit(9)
    if what.startswith("slow"):
        path.with_name("draft").write_text(str(os.getpid()), encoding="ascii")
        path.with_name("draft").rename(path.with_name("pid"))
        time.sleep(100)
    if what.endswith("Error"):
        raise eval(what)
    begin(self, path, *content)

Folder.__init__ = mishap
"""


@pytest.fixture
def mishaps(tmp_path, monkeypatch):
    (tmp_path / "site").mkdir()
    (tmp_path / "site" / "sitecustomize.py").write_text(MISHAPS, encoding="utf-8")
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join([str(tmp_path / "site"), *sys.path]))


@pytest.fixture
def start(nailcheck, tmp_path):
    started = []

    def run(*arguments, stderr=subprocess.PIPE):
        started.append(
            subprocess.Popen(
                [sys.executable, "-m", "checker", *arguments],
                cwd=tmp_path,
                stdout=subprocess.PIPE,
                stderr=stderr,
                start_new_session=True,
                preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
            )
        )
        return started[-1]

    yield run
    for process in started:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def wait_for(path):
    for _ in range(1200):
        if path.exists():
            return
        time.sleep(0.05)
    pytest.fail(f"{path} never came")


@pytest.mark.parametrize(
    ("command", "error", "says"),
    [
        ("check", "KeyError", "internal error"),
        ("check", "MemoryError", "memory ran out"),
        ("recalc", "EOFError", "internal error"),
    ],
)
def test_a_fault_is_no_verdict(nailcheck, wall, mishaps, command, error, says):
    done = nailcheck(command, wall(1.2, folder=error))
    assert (done.returncode, done.stdout, len(done.stderr.splitlines())) == (4, "", 2)
    assert says in done.stderr


def test_a_fault_or_a_death_in_a_batch_costs_one_file(nailcheck, wall, mishaps):
    files = [wall(1.6, folder=name) for name in ("dies", "KeyError", "a")]
    done = nailcheck("check", *files, "absent.yaml", *OWN, "-f", "json")
    submissions = json.loads(done.stdout)["submissions"]
    assert [each["verdict"] for each in submissions] == ["error", "error", "fail", "error"]
    assert "cut short" in submissions[0]["errors"][0]["cause"]
    assert done.returncode == 4


@posix
@pytest.mark.parametrize(("send", "name"), [("killpg", "SIGINT"), ("kill", "SIGTERM")])
def test_a_stopped_batch_keeps_its_reports_and_no_worker(
    start, wall, mishaps, tmp_path, send, name
):
    files = [wall(1.2, folder=folder) for folder in ("a", "slow", "slow2")]
    batch = start("check", *files, *OWN, "-o", "out")
    wait_for(tmp_path / "out" / "a-wall-report.txt")
    wait_for(tmp_path / "slow" / "pid")
    getattr(os, send)(batch.pid, number := getattr(signal, name))
    assert (batch.communicate(timeout=30), batch.returncode) == ((b"", b"Stopped.\n"), 128 + number)
    with pytest.raises(ProcessLookupError):
        os.getpgid(int((tmp_path / "slow" / "pid").read_text(encoding="ascii")))
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["a-wall-report.txt"]


@posix
def test_a_terminal_shows_progress_and_is_left_clean(start, wall, mishaps):
    screen, terminal = os.openpty()
    check, shown = start("check", wall(1.2, folder="slow"), *OWN, stderr=terminal), b""
    os.close(terminal)
    while b" s  Reading" not in shown:
        shown += os.read(screen, 1000)
    check.send_signal(signal.SIGINT)
    while b"\n" not in shown:
        shown += os.read(screen, 1000)
    os.close(screen)
    *_, wiped, last, _ = shown.split(b"\r")
    assert (wiped.isspace(), last, check.wait(30)) == (True, b"Stopped.", 130)


@posix
@pytest.mark.parametrize("output", [("-f", "json"), ("-o", "report.json")])
def test_a_reader_that_leaves_changes_no_verdict(start, wall, output):
    check = start("check", wall(1.2), *OWN, *output)
    check.stdout.close()
    assert (check.wait(60), check.stderr.read()) == (0, b"")


def test_persian_is_legible_in_a_small_code_page(nailcheck, wall):
    shown = nailcheck("check", wall(1.6, ids="میخ۴"), *OWN, encoding="cp1252").stdout
    assert "mykh41" in shown
    assert "\\u" not in shown
