"""Made-up sound walls, ways to weaken them, and a reader's own way to apply suggested changes."""

import copy
import json
import math
import random

import yaml

import checker
from tests.walls import as_written


def fhwa_wall(seed, rows=4):
    """A permanent wall that states no results, so that the rules ask for all of ours."""
    chance = random.Random(seed)
    height = 1.5 * rows
    nail = {
        "section": "S",
        "soil": "till",
        "length": f"{round(2 * chance.uniform(0.95, 1.1) * height) / 2} m",
        "inclination": "15 deg",
        "horizontal_spacing": "1.5 m",
        "vertical_spacing": "1.5 m",
        "borehole_diameter": "150 mm",
        "bar_diameter": "25 mm" if rows < 8 else "32 mm",
        "steel_grade": "B500B",
        "plate_side": "250 mm",
    }
    soil = {
        "id": "till",
        "top": "0 m",
        "bottom": "60 m",
        "unit_weight": "19 kN/m3",
        "friction_angle": f"{chance.randint(31, 34)} deg",
        "cohesion": f"{chance.randint(10, 13)} kPa",
        "bond_strength": f"{chance.randint(90, 120)} kPa",
    }
    section = {"id": "S", "height": f"{height} m", "batter": "5 deg", "backslope": "0 deg"}
    facing = {"thickness": "200 mm", "concrete_strength": "28 MPa", "steel_yield": "420 MPa"}
    mesh = {"steel_at_head": "900 mm2/m", "steel_at_midspan": "600 mm2/m", "stud_grade": "none"}
    return {
        "format": 1,
        "standards": ["fhwa"],
        "project": {"stage": "design"},
        "wall": {"use": "permanent"},
        "analysis": {"seismic_coefficient": 0},
        "sections": [section | {"surcharge": f"{chance.randint(10, 20)} kPa"}],
        "soils": [soil],
        "nails": [{"id": f"R{n + 1}", "depth": f"{0.75 + 1.5 * n} m"} | nail for n in range(rows)],
        "facing": facing | mesh,
        "buildings": [],
    }


def with_sections(wall, count):
    """Repeat a wall's one section, each time with another surcharge."""
    (section,), names = wall["sections"], [f"S{n}" for n in range(count)]
    sections = [section | {"id": x, "surcharge": f"{10 + n / 2} kPa"} for n, x in enumerate(names)]
    nails = [nail | {"id": x + nail["id"], "section": x} for x in names for nail in wall["nails"]]
    return wall | {"sections": sections, "nails": nails}


def dibt_wall():
    return as_written("temporary-wall")


def weakened(wall, rows=None, **values):
    wall = copy.deepcopy(wall)
    for nail in wall["nails"]:
        if rows is None or nail["id"] in rows:
            nail.update(values)
    return wall


def written(wall, folder, name="wall.yaml"):
    path = folder / name
    path.write_text(yaml.safe_dump(wall), encoding="utf-8")
    return path


def suggested(wall, folder, **options):
    found = checker.suggest(written(wall, folder), **options)
    return json.loads(checker.render(found, "json"))


def applied(wall, proposal):
    """Apply a proposal's JSON as the manual says."""
    wall = copy.deepcopy(wall)
    for row in sorted(proposal["removed_rows"], key=lambda row: -row["position"]):
        del wall[row["table"]][row["position"] - 1]
    for row in proposal["added_rows"]:
        wall[row["table"]].append({"id": row["row"]})
    for change in proposal["changes"]:
        target = wall[change["table"]]
        if change["row"] is not None:
            (target,) = (row for row in target if row["id"] == change["row"])
        target[change["field"]] = change["to"]
    return wall


def number(text):
    return float(str(text).split()[0])


def cost(wall):
    """At the manual's prices, for each metre of a wall that is given in m and mm."""
    total = 0.0
    for nail in wall["nails"]:
        bar, hole = (number(nail[name]) / 1000 for name in ("bar_diameter", "borehole_diameter"))
        per_metre = 40 * hole / 0.1 + math.pi / 4 * (2 * 7850 * bar**2 + 300 * hole**2)
        total += per_metre * number(nail["length"]) / number(nail["horizontal_spacing"])
    return total
