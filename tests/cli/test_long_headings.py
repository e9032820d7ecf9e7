"""YAML takes a key of over 1024 bytes only after a `?`, also in the lines that `import` offers."""

import re

import yaml
from typer.testing import CliRunner

from checker.cli.app import app
from checker.intake import read_submission

LONG = " ".join(["as noted on the site"] * 60)


def test_the_mapping_and_its_commented_lines_open(tmp_path):
    columns = f"Nail,Horiz. spacing (m) {LONG},Length (m),Xyz {LONG}"
    (tmp_path / "a.csv").write_text(f"{columns}\nA1,1.4,6,3.1\nA2,1.6,6,3.7\n", encoding="utf-8")
    (tmp_path / "b.csv").write_text(f"Depth (m),Uvw {LONG}\n1,2.5\n3,4.5\n", encoding="utf-8")
    files, wall = [str(tmp_path / name) for name in ("a.csv", "b.csv")], tmp_path / "wall.yaml"
    assert CliRunner().invoke(app, ["import", *files, "-o", str(wall)]).exception is None
    text = wall.read_text(encoding="utf-8")

    wall.write_text(re.sub(r"# (?=[?:] )", "", text), encoding="utf-8")
    mapped = yaml.safe_load(wall.read_bytes())["nails"]["from"][0]["columns"]
    assert mapped[f"Xyz {LONG}"] == "ignore"
    assert [nail.length for nail in read_submission(wall).nails] == [6, 6]

    [offered] = re.findall(r"# +(- \{.*FIELD.*)", text)
    assert yaml.safe_load(offered)[0]["columns"] == {"Depth (m)": "FIELD", f"Uvw {LONG}": "FIELD"}
