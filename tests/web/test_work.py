"""Long and faulty work behind the page."""

import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from checker import api
from checker.audit import checked
from checker.progress import Stopped, doing
from checker.web import importing

pytestmark = pytest.mark.slow

WALL = b"format: 1\nstandards: [iran]\nnails: [{id: A}]\n"
FILES = [("files", ("wall.yaml", WALL))]
SLOW_SERVER = """
import signal, sys, time
from checker import api, cli
api.check = lambda *_, **__: (print("begun", flush=True), time.sleep(100))
signal.signal(signal.SIGINT, signal.SIG_DFL)
sys.argv[1:] = ["serve", "--port", "0", "--no-browser"]
cli.main()
"""


@pytest.fixture
def client(server):
    with httpx.Client(base_url=server[0], trust_env=False, timeout=60) as client:
        yield client


@pytest.fixture
def endless(monkeypatch):
    """Let a check go on until it is stopped, and return the event of that."""
    stopped = threading.Event()

    def check(*_, **__):
        try:
            for _ in range(200):
                with doing("Checking"), doing("rule 3 of 9"):
                    time.sleep(0.3)
        except Stopped:
            stopped.set()
            raise

    monkeypatch.setattr(checked, "check_against", check)
    return stopped


def test_a_fault_is_one_message_and_the_server_goes_on(client, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(api, "check", lambda *_, **__: 1 / 0)
        patch.setattr(importing, "_draft_of", lambda _: 1 / 0)
        page = client.post("/check", files=FILES)
        data = client.post("/import", files=FILES, headers={"Accept": "application/json"})
    assert (page.status_code, page.headers["cache-control"]) == (500, "no-store")
    assert "ZeroDivisionError" in page.text
    assert "internal error" in data.json()["problems"][0]["cause"]
    assert client.post("/check", files=FILES).status_code == 200


def test_the_page_shows_progress_and_work_ends_when_it_leaves(page, client, endless):
    page.click("[data-example=excavation]")
    page.get_by_text("Checking: rule 3 of 9").wait_for()
    page.close()
    assert endless.wait(30)
    assert client.get("/progress").json() == {"busy": False, "text": ""}


def test_a_download_keeps_its_name(client):
    answer = client.post("/check", files=[("files", ("Süd ۱.yaml", WALL))], data={"format": "json"})
    assert answer.headers["content-disposition"] == (
        "attachment; filename=\"Sud-1-report.json\"; filename*=UTF-8''S%C3%BCd%20%DB%B1-report.json"
    )


def test_a_lock_file_is_skipped_unless_it_is_alone(client):
    lock = ("files", ("~$wall.xlsx", b"\x05owner".ljust(165)))
    assert client.post("/import", files=[lock, *FILES]).json() == {"submission": True}
    assert "lock file" in client.post("/import", files=[lock]).text
    table = ("files", ("nails.csv", b"Nail,Length (m),Inclination (deg)\nA,6,15\nB,6,15\n"))
    assert client.post("/check", files=[lock, table], data={"standard": "iran"}).status_code == 200


@pytest.mark.skipif(os.name != "posix", reason="needs signals")
def test_one_ctrl_c_ends_the_server_during_a_check(tmp_path):
    with subprocess.Popen(
        [sys.executable, "-c", SLOW_SERVER],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        env=os.environ | {"TMPDIR": str(tmp_path)},
    ) as server:
        try:
            address = server.stdout.readline().split()[3].partition("#")[0]
            ThreadPoolExecutor().submit(
                httpx.post, f"{address}check", files=FILES, timeout=60, trust_env=False
            )
            assert (server.stdout.readline(), len(list(tmp_path.iterdir()))) == ("begun\n", 1)
            server.send_signal(signal.SIGINT)
            assert (server.communicate(timeout=30)[1], server.returncode) == ("Stopped.\n", 130)
        finally:
            server.kill()
    assert list(tmp_path.iterdir()) == []
