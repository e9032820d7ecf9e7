import pytest

import checker
from tests.packs import HEADER
from tests.weakened_walls import applied, suggested, written


@pytest.fixture
def suggest(tmp_path):
    """Suggest under some rules, and hold the verdict against a check of the changed file."""

    def run(*rules, nails, stage="design", definitions="", options=None, **parts):
        text = "".join(f'rule r{n} "Rule {n}" clause "{n}"\n  {x}\n' for n, x in enumerate(rules))
        (tmp_path / "rules").mkdir(exist_ok=True)
        (tmp_path / "rules/own.rules").write_text(HEADER + text + definitions, encoding="utf-8")
        rows = [{"id": f"R{n}", "section": "S"} | nail for n, nail in enumerate(nails, 1)]
        wall = {"format": 1, "standards": ["made-up"], "project": {"stage": stage}, "nails": rows}
        wall |= {"sections": [{"id": "S", "height": "6 m"}]} | parts
        found = suggested(wall, tmp_path, rules=[tmp_path / "rules"], **options or {})
        found["fixed"] = applied(wall, found["together"])
        path = written(found["fixed"], tmp_path, "fixed.yaml")
        assert (
            checker.check(path, rules=[tmp_path / "rules"]).verdict == found["together"]["verdict"]
        )
        return found

    return run
