import json

import pytest

pytestmark = pytest.mark.slow

RULES = ("--rules", "rules")


def test_the_corrected_file_is_new_and_complies(nailcheck, wall, tmp_path):
    done = nailcheck("suggest", wall(1.4, 1.8), *RULES, "--corrected", "new.yaml", "-f", "json")
    assert done.returncode == 0
    assert json.loads(done.stdout)["together"]["changes"] == [
        {"table": "nails", "row": "N2", "field": "horizontal_spacing", "to": "1.5 m"}
    ]
    assert nailcheck("check", "new.yaml", *RULES).returncode == 0
    before = (tmp_path / "wall.yaml").read_bytes()
    refused = nailcheck("suggest", "wall.yaml", *RULES, "--corrected", "wall.yaml")
    assert (refused.returncode, "will not be overwritten" in refused.stderr) == (2, True)
    assert (tmp_path / "wall.yaml").read_bytes() == before


def test_prices_and_kept_fields_are_stated_and_a_bad_price_is_refused(nailcheck, wall):
    options = ("--price", "steel=1.25", "--keep", "horizontal_spacing")
    done = nailcheck("suggest", wall(1.8), *RULES, *options)
    said = " ".join(done.stdout.split())
    assert done.returncode == 1 and "→" not in said
    assert "steel 1.25 per kg" in said and "as you asked: horizontal spacing" in said
    refused = nailcheck("suggest", "wall.yaml", *RULES, "--price", "steel=1,25")
    assert (refused.returncode, "decimal point" in refused.stderr) == (2, True)


def test_a_built_wall_gets_no_file(nailcheck, wall, tmp_path):
    done = nailcheck("suggest", wall(1.8), *RULES, "--stage", "as-built", "--corrected", "new.xlsx")
    assert (done.returncode, "What is built cannot be changed" in done.stdout) == (1, True)
    assert not (tmp_path / "new.xlsx").exists()


def test_names_stay_text_in_the_page(nailcheck, wall, tmp_path):
    nailcheck("suggest", wall(1.8, ids="<i>"), *RULES, "-o", "page.html")
    page = (tmp_path / "page.html").read_text(encoding="utf-8")
    assert "row &lt;i&gt;1: horizontal spacing 1.8 → 1.5 m" in page and "<i>" not in page
