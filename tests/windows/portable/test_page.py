import io
import os
import shutil
import signal
import subprocess
import time
from subprocess import PIPE, STDOUT
from urllib.parse import parse_qs, urlsplit

import httpx
import pytest
from pypdf import PdfReader

from checker.version import build
from tools.portable.wine import drive_c, windows_path

LAUNCHER = "Start nailcheck.cmd"
BROWSER = """import pathlib, sys
draft = pathlib.Path("C:/draft.txt")
draft.write_text(sys.argv[1], encoding="ascii")
draft.rename("C:/address.txt")
"""


@pytest.fixture
def opened_address(unpacked, tmp_path):
    """Give Windows a browser that only notes the address, and start the launcher."""
    note = drive_c() / "address.txt"
    note.unlink(missing_ok=True)
    (drive_c() / "browser.py").write_text(BROWSER, encoding="ascii")
    python = windows_path(unpacked / "python/pythonw.exe")
    browser = rf'"{python}" C:\browser.py "%1"'  # Wine takes at most 255 characters
    key = r"HKCR\http\shell\open"
    for change in (["delete", key], ["add", rf"{key}\command", "/ve", "/d", browser]):
        subprocess.run(["wine", "reg", *change, "/f"], capture_output=True, check=True)
    environment = {name: value for name, value in os.environ.items() if name != "BROWSER"}
    with subprocess.Popen(
        ["wine", unpacked / LAUNCHER],
        cwd=tmp_path,
        env=environment,
        stdin=PIPE,
        stdout=PIPE,
        stderr=STDOUT,
        start_new_session=True,
    ) as launcher:
        try:
            launcher.stdin.close()  # so that it does not wait for a key after an error
            for _ in range(3000):
                if note.exists():
                    break
                assert launcher.poll() is None, launcher.stdout.read()
                time.sleep(0.1)
            assert note.exists(), "the launcher opened no browser in five minutes"
            yield urlsplit(note.read_text(encoding="ascii"))
        finally:
            if launcher.poll() is None:
                os.killpg(launcher.pid, signal.SIGTERM)


def test_a_double_click_opens_the_page_on_which_an_audit_is_done(opened_address, unpacked):
    assert opened_address.hostname == "127.0.0.1"
    with httpx.Client(
        base_url=f"http://{opened_address.netloc}",
        headers={"X-Nailcheck-Token": parse_qs(opened_address.fragment)["token"][0]},
        event_hooks={"response": [succeeded]},
        timeout=600,
        trust_env=False,
    ) as page:
        assert build() in page.get("/").text
        assert "javascript" in page.get("/static/app.js").headers["content-type"]
        folder = page.post("/audit/open", json={"folder": "Wand Süd دیوار"}).json()["folder"]
        page.params = {"folder": folder}

        def change(**given):
            body = page.get("/audit/version").json() | {"change": given}
            return page.post("/audit/change", json=body).json()

        schedule = (unpacked / "examples/received/nail-schedule.csv").read_bytes()
        dropped = page.post("/audit/files", files={"files": ("Nägel میخ.csv", schedule)})
        change(do="take", **dropped.json())
        change(do="values", part="project", values={"name": "Böschung", "stage": "design"})
        assert change(do="standards", standards=["dibt@2022"])["verdict"]
        assert change(do="values", part="project", values={"name": "گود"})["name"] == "گود"
        assert change(do="undo")["name"] == "Böschung"
        pdf = page.get("/audit/result", params={"format": "pdf"}).content

    text = "".join(
        "".join(each.extract_text() for each in PdfReader(io.BytesIO(pdf)).pages).split()
    )
    assert all(wanted in text for wanted in ("Böschung", "Nägel", build()))
    (on_disk,) = drive_c().glob("users/*/Documents/nailcheck/Wand Süd دیوار")
    assert (on_disk / "received/1/Nägel میخ.csv").read_bytes() == schedule
    assert "Böschung" in (on_disk / "wall.yaml").read_text(encoding="utf-8")


def succeeded(response):
    assert response.status_code == 200, response.read()


def test_a_launcher_that_was_not_unpacked_says_so(unpacked, tmp_path):
    alone = shutil.copy(unpacked / LAUNCHER, tmp_path)
    done = subprocess.run(["wine", alone], input=b"\n", capture_output=True, timeout=600)
    assert b'choose "Extract All"' in done.stdout
