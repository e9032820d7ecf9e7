"""These tests use the portable zip under Wine, as a user would. `.ci/run windows` sets them up."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

collect_ignore_glob = [] if "NAILCHECK_UNPACKED" in os.environ else ["test_*.py"]


@pytest.fixture(scope="session")
def unpacked():
    return Path(os.environ["NAILCHECK_UNPACKED"])


@pytest.fixture
def folder(tmp_path, unpacked):
    """A user's folder, with a copy of the examples."""
    return shutil.copytree(unpacked / "examples", tmp_path / "Wände [2] دیوار")


@pytest.fixture
def nailcheck(unpacked, folder):
    """Run a line as it is typed into a command prompt that has the unpacked zip on its PATH."""

    def run(line):
        # Another Python on the computer, as CAD and GIS programs bring one, must not matter.
        other = {"PYTHONHOME": r"C:\other", "PYTHONPATH": r"C:\other"}
        environment = os.environ | other | {"WINEPATH": "Z:" + str(unpacked).replace("/", "\\")}
        command = ["wine", "cmd", "/c", "nailcheck", *line.split()]
        return subprocess.run(
            command,
            cwd=folder,
            env=environment,
            input="",
            capture_output=True,
            encoding="cp1252",
            errors="replace",
            timeout=600,
        )

    return run
