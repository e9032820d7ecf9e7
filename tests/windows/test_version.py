import hashlib
import json
from pathlib import Path

import pytest

import checker
from checker.resources import shipped
from checker.version import SOURCE_SUFFIXES, build, digest_of

FILES = {"a.py": b"x = 1\n", "a/B.rules": "# Größe\n".encode(), "Z.lark": b""}


def digest(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return digest_of({"top": folder})


def test_the_digest_is_of_names_sizes_and_contents_in_one_order(tmp_path):
    whole = "top/Z.lark|0|top/a.py|6|x = 1\ntop/a/B.rules|10|# Größe\n".replace("|", "\0")
    assert digest(tmp_path, FILES) == hashlib.sha256(whole.encode()).hexdigest()[:8]


@pytest.mark.parametrize(
    ("changed", "is_same"),
    [
        ({"a.py": b"x = 1\r\n"}, True),
        ({"__pycache__/a.lark": b"?", "._a.py": b"?", "a.py~": b"?", "Thumbs.db": b"?"}, True),
        ({"_data/rules/c.rules": b"?"}, True),
        ({"a.py": b"x = 2\n"}, False),
        ({"a/c.rules": b""}, False),
    ],
)
def test_only_a_change_of_the_program_changes_it(tmp_path, changed, is_same):
    old, new = digest(tmp_path / "old", FILES), digest(tmp_path / "new", FILES | changed)
    assert (old == new) == is_same


def test_it_covers_every_kind_of_file_that_is_shipped():
    folders = Path(checker.__file__).parent, shipped("grammar"), shipped("rules")
    files = [path.relative_to(top) for top in folders for path in top.rglob("[!.]*.*")]
    kinds = {path.suffix for path in files if not {"__pycache__", "_data"} & set(path.parts)}
    assert {kind for kind in kinds if not kind.endswith("~")} == {*SOURCE_SUFFIXES, ".typed"}


@pytest.mark.parametrize(
    ("program", "named"),
    [
        ({"version": "0.1.0"}, "0.1.0"),
        ({"version": "0.2.0", "build": "0123abcd"}, "0.2.0+0123abcd"),
        ({"version": "0.2.0", "build": build()}, None),
    ],
    ids=["released", "other", "same"],
)
def test_changes_say_when_another_build_checked_the_old_side(tmp_path, program, named):
    rules = (
        'standard own edition 1 "Made up"\nrule drains "Drains" clause "1"\n  evidence "Shown."\n'
    )
    (tmp_path / "own.rules").write_text(rules, encoding="utf-8")
    (wall := tmp_path / "wall.yaml").write_text("format: 1\nstandards: [own]\n", encoding="utf-8")
    saved = json.loads(checker.render(checker.check(wall, rules=[tmp_path]), "json"))
    assert saved["program"] == {"name": "nailcheck", "version": "0.2.0", "build": build()}
    (old := tmp_path / "old.json").write_text(json.dumps(saved | {"program": program}), "utf-8")
    found = json.loads(checker.render(checker.changes(old, wall, rules=[tmp_path]), "json"))
    assert (found["old"]["build"], found["new"]["build"]) == (program.get("build", ""), build())
    notice = f"The old side was checked by nailcheck {named}, the new by 0.2.0+{build()}."
    assert [each for each in found["notices"] if "nailcheck" in each] == [notice] * bool(named)
