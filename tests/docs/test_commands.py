"""Runs the commands that the README and the guides show, and looks for the output shown."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from typer.testing import CliRunner

from checker.cli.app import app

pytestmark = pytest.mark.slow

ROOT = Path(__file__).resolve().parents[2]
PAGES = [
    ROOT / "README.md",
    ROOT / "docs/languages.md",
    ROOT / "docs/load-tests.md",
    *sorted((ROOT / "docs/guides").glob("*.md")),
]
BLOCK = re.compile(r'^```(\w+)(?: title="(.+?)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)


def squeezed(text):
    return " ".join(text.split())


def run(arguments, folder):
    command = [sys.executable, "-X", "utf8", *arguments]
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
    assert (done.returncode in (0, 1, 3), done.stderr) == (True, "")
    return squeezed(done.stdout)


def nailcheck(arguments):
    """In this process, so that the pages share the loaded packs and the searches."""
    done = CliRunner().invoke(app, arguments, prog_name="nailcheck", catch_exceptions=False)
    assert (done.exit_code in (0, 1, 3), done.stderr) == (True, "")
    return squeezed(done.stdout)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_commands_of_a_page_do_what_it_shows(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    commands = 0
    for language, title, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        if title:
            (tmp_path / title).parent.mkdir(exist_ok=True)
            (tmp_path / title).write_text(text, encoding="utf-8")
        for session in text.split("$ nailcheck ")[1:] if language == "console" else ():
            command, *shown = session.splitlines()
            arguments = shlex.split(command)
            output = nailcheck(arguments)
            assert [line for line in shown if squeezed(line) not in output] == []
            assert "-o" not in arguments or (tmp_path / arguments[-1]).exists()
            commands += 1
    assert commands


def test_the_example_of_the_api_runs():
    (_, _, code), *_ = BLOCK.findall((ROOT / "docs/api.md").read_text(encoding="utf-8"))
    assert run(["-c", code], ROOT).startswith("fail B17 1.19")
