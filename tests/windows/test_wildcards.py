import os
from pathlib import Path

import pytest

from checker.cli.wildcards import expand_wildcards

NAMES = ["~$wall.xlsx", "wall1.xlsx", "wall[1].xlsx", "Rev [2]/دیوار.xlsx", "Rev [2]/old/Süd.xlsx"]


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    for name in NAMES:
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("wall", "other")


def test_every_sign_that_a_name_can_hold_stays():
    given = ["~$wall.xlsx", "~", "$wall", "${wall}", "%wall%", "50%%", "wall[1].xlsx", "-o", ""]
    assert expand_wildcards(given) == given


@pytest.mark.parametrize(
    ("pattern", "found"),
    [
        ("*.xlsx", ["wall1.xlsx", "wall[1].xlsx", "~$wall.xlsx"]),
        ("wall?.xlsx", ["wall1.xlsx"]),
        ("~$*", ["~$wall.xlsx"]),
        (f"Rev [2]{os.sep}*.xlsx", ["Rev [2]/دیوار.xlsx"]),
        ("*/**/S*.xlsx", ["Rev [2]/old/Süd.xlsx"]),
        ("*.csv", ["*.csv"]),  # so that the error names it
    ],
)
def test_a_wildcard_gives_its_files_in_order(pattern, found):
    command, *paths = expand_wildcards(["check", pattern])
    assert (command, [Path(path).as_posix() for path in paths]) == ("check", found)
