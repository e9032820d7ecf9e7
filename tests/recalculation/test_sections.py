"""Points, loads, surfaces, elevations and stages, from a submission to its reports."""

import json
import os
import subprocess
import sys
from concurrent.futures import wait

import jsonschema
import pytest
import xlsxwriter
import yaml

import checker
from checker import workers
from checker.recalculation import searches
from checker.report.json.schema import report_schema

# Made up, and sound.
WALL = """
format: 1
standards: [fhwa]
project: {stage: design}
wall: {use: permanent}
sections: [{id: S, height: 4.5 m, batter: 0 deg, backslope: 0 deg, surcharge: 10 kPa}]
soils:
  - {id: till, top: 0 m, bottom: 30 m, unit_weight: 19 kN/m3, friction_angle: 33 deg,
     cohesion: 14 kPa, pullout_characteristic: 50 kN/m}
nails:
  defaults: {section: S, length: 5 m, inclination: 15 deg, horizontal_spacing: 1.5 m,
    bar_diameter: 25 mm, steel_grade: B500B, plate_side: 200 mm}
  rows: [{id: R1, depth: 0.75 m}, {id: R2, depth: 2.25 m}, {id: R3, depth: 3.75 m}]
facing: {thickness: 4 in, concrete_strength: 28 MPa, steel_yield: 420 MPa,
  steel_at_head: 400 mm2/m, steel_at_midspan: 200 mm2/m, stud_grade: none}
"""
CIRCLE = {"id": "c", "section": "S", "centre_x": "0 m", "centre_y": "7 m", "radius": "7.3 m"}


@pytest.fixture
def wall():
    return yaml.safe_load(WALL)


@pytest.fixture
def saved(tmp_path):
    def save(wall):
        path = tmp_path / "wall.yaml"
        path.write_text(yaml.safe_dump(wall), encoding="utf-8")
        return path

    return save


@pytest.fixture
def recalculated(saved):
    return lambda wall: json.loads(checker.render(checker.recalc(saved(wall)), "json"))["sections"][
        0
    ]


def value(section, name):
    return section["results"][name]["value"]


def line(name, *points):
    return [{"section": "S", "line": name, "x": f"{x} m", "y": f"{y} m"} for x, y in points]


def test_a_sound_wall_passes_every_factor_on_our_figures_alone(wall, saved):
    wall["analysis"] = {"seismic_coefficient": 0.08}
    wall["surfaces"] = [CIRCLE]
    report = checker.check(saved(wall))
    verdicts = {r.verdict for r in report.results if r.rule.startswith(("fs-", "open-lift"))}
    assert verdicts == {"pass", "not-applicable"}
    data = json.loads(checker.render(report, "json"))
    jsonschema.validate(data, report_schema())
    (section,) = data["recalculations"]
    for mode in ("sliding", "bearing", "nail_pullout", "facing_flexure", "facing_punching"):
        assert value(section, f"fs_{mode}_seismic") < value(section, f"fs_{mode}")
    assert [stage["fs"] is None for stage in section["stages"]] == [True, False, False]
    assert section["given"][0]["bishop"] > value(section, "fs_global")
    assert "Designer&#x27;s c: Spencer" in checker.render(report, "html").decode()


def test_the_first_cut_has_taylors_factor_which_is_not_taken_for_the_worst_stage(
    wall, recalculated
):
    wall["sections"][0]["surcharge"] = "0 kPa"
    clay = {"id": "clay", "bottom": "1.5 m", "friction_angle": "0 deg", "cohesion": "5 kPa"}
    wall["soils"] = [wall["soils"][0] | clay, wall["soils"][0] | {"top": "1.5 m"}]
    section = recalculated(wall)
    first, *nailed = section["stages"]
    # Taylor's stability number of a vertical cut in clay is 3.83.
    assert first["fs"] == pytest.approx(3.83 * 5 / (19 * 1.5), rel=0.03)
    assert (first["rows"], first["open_lift"]["soils"]) == (0, ["clay"])
    assert "only the check of the open lift counts" in first["note"]
    assert value(section, "fs_excavation") == min(stage["fs"] for stage in nailed) > first["fs"]


def test_a_lift_without_a_section_matters_only_if_it_gives_a_level(wall, recalculated):
    without_lifts = recalculated(wall)
    wall["lifts"] = [{"id": "L1", "exposed_height": "1.5 m"}]
    assert recalculated(wall) == without_lifts
    wall["lifts"][0]["depth"] = "2 m"
    assert recalculated(wall)["results"]["fs_excavation"]["missing"] == ["lifts.section"]


def test_elevations_give_what_depths_give(wall, recalculated):
    wall["sections"][0]["water_depth"] = "5 m"
    by_depth = recalculated(wall)
    section, soil = wall["sections"][0], wall["soils"][0]
    del section["height"], section["water_depth"], soil["top"], soil["bottom"]
    section |= {"top_elevation": "104.5 m", "toe_elevation": "100 m", "water_elevation": "99.5 m"}
    soil |= {"top_elevation": "104.5 m", "bottom_elevation": "74.5 m"}
    for nail in wall["nails"]["rows"]:
        nail["elevation"] = f"{104.5 - float(nail.pop('depth')[:-2])} m"
    assert recalculated(wall) == by_depth


@pytest.mark.parametrize(
    ("table", "rows", "cause"),
    [
        ("points", line("grond", (0, 0)), "neither the ground"),
        ("points", line("c", (0, 0)), "is a circle"),
        ("loads", [{"start": "1 m", "end": "2 m", "force": "5 kN/m"}], "a force, and also"),
        ("loads", [{"start": "3 m", "end": "2 m"}], "is not behind"),
        ("lifts", [{"id": "L", "section": "S", "depth": "2 m", "elevation": "97 m"}], "makes its"),
        ("lifts", [{"id": "L", "section": "S", "elevation": "101 m"}], "above the top"),
    ],
)
def test_a_contradiction_is_refused(wall, saved, table, rows, cause):
    wall["sections"][0]["top_elevation"] = "100 m"
    with pytest.raises(checker.InputError, match=cause):
        checker.recalc(saved(wall | {"surfaces": [CIRCLE], table: rows}))


@pytest.mark.parametrize(
    ("change", "missing"),
    [
        ({"loads": [{"start": "1 m", "force": "9 kN/m", "action": "variable"}]}, "loads.section"),
        ({"loads": [{"section": "S", "start": "1 m", "force": "9 kN/m"}]}, "loads.action"),
        (
            {"points": [{"section": "S", "line": "water", "x": "0 m", "elevation": "9 m"}]},
            "points.y",
        ),
        ({"points": [{"section": "S", "x": "0 m", "y": "0 m"}]}, "points.line"),
    ],
)
def test_an_incomplete_load_or_line_is_never_ignored(wall, recalculated, change, missing):
    assert recalculated(wall | change)["results"]["fs_global"]["missing"] == [missing]


def test_a_water_elevation_without_a_datum_is_not_dry_ground(wall, recalculated):
    wall["sections"][0]["water_elevation"] = "99 m"
    assert recalculated(wall)["results"]["fs_global"]["missing"] == ["sections.top_elevation"]


def test_soft_clay_fails_undrained_and_says_so(wall, saved):
    wall["soils"][0]["undrained_strength"] = "12 kPa"
    report = checker.check(saved(wall))
    assert report.result("fs-global").verdict == "fail"
    assert "The undrained case governs." in " ".join(
        checker.render(report, all=True).decode().split()
    )


def test_stiff_clay_without_a_firm_base_can_pass(wall, saved):
    wall["soils"][0]["undrained_strength"] = "35 kPa"
    assert checker.check(saved(wall)).result("fs-global").verdict == "pass"


def test_a_rows_own_bond_replaces_its_soils(wall, recalculated):
    wall["soils"][0]["pullout_characteristic"] = "15 kN/m"
    in_the_soil = recalculated(wall)["nails"]
    wall["soils"][0]["pullout_characteristic"] = "90 kN/m"
    wall["nails"]["defaults"]["pullout_characteristic"] = "15 kN/m"
    assert recalculated(wall)["nails"] == in_the_soil


@pytest.mark.parametrize(
    ("section", "soil", "verdict"),
    [
        ({}, {}, "incomplete"),
        ({"lift_measure": "none"}, {}, "incomplete"),
        ({"lift_measure": "slots"}, {}, "pass"),
        ({}, {"short_term_cohesion": "12 kPa"}, "pass"),
        (
            {"water_depth": "4 m", "lift_measure": "berm"},
            {"short_term_cohesion": "99 kPa"},
            "incomplete",
        ),
    ],
)
def test_a_lift_in_clean_sand_is_asked_about(wall, saved, section, soil, verdict):
    wall["sections"][0] |= section
    wall["soils"][0] |= {"cohesion": "0 kPa"} | soil
    assert checker.check(saved(wall)).result("open-lift").verdict == verdict


def test_applied_forces_are_allowable_ones_but_not_on_a_given_surface(wall, saved, recalculated):
    wall |= {"analysis": {"nail_forces": "applied"}, "surfaces": [CIRCLE | {"radius": "7 m"}]}
    wall["soils"][0]["pullout_characteristic"] = "20 kN/m"
    section = recalculated(wall)
    held = [nail for nail in section["nails"] if nail["governed_by"] == "pullout"]
    assert held
    for nail in held:
        assert nail["force"]["value"] == pytest.approx(
            20 / 2 * nail["resisting_length"]["value"], 1e-3
        )
    (chosen,) = (a for a in checker.check(saved(wall)).assumptions if a.name == "nail_forces")
    assert chosen.stated == ("applied",)
    del wall["analysis"]
    assert section["given"][0]["bishop"] > recalculated(wall)["given"][0]["bishop"]


def test_the_only_facing_of_a_permanent_wall_is_a_final_one(wall, recalculated):
    permanent = recalculated(wall)["facing"]["flexure"]["value"]
    wall["wall"]["use"] = "temporary"
    assert recalculated(wall)["facing"]["flexure"]["value"] == pytest.approx(2 * permanent, 1e-4)


@pytest.mark.parametrize("load", ["0 kN", "4 kN"])
def test_a_small_stated_load_does_not_strengthen_the_facing(wall, recalculated, load):
    ours = value(recalculated(wall), "fs_facing_flexure")
    wall["nails"]["defaults"]["service_load"] = load
    assert value(recalculated(wall), "fs_facing_flexure") == ours


@pytest.mark.slow
def test_a_script_without_a_main_guard_runs_once_and_uses_the_cores(wall, saved, tmp_path):
    wall["sections"] = [
        wall["sections"][0] | {"id": f"S{n}", "surcharge": f"{n} kPa"} for n in range(4)
    ]
    wall["nails"]["rows"] = [{"id": f"S{n}", "section": f"S{n}", "depth": "2 m"} for n in range(4)]
    script = tmp_path / "script.py"
    script.write_text(
        f"import sys; sys.path[:0] = {sys.path!r}\nimport checker\nprint('once')\n"
        "from checker.recalculation import searches\nsearches.spare_cores = lambda: 1\n"
        f"print(checker.render(checker.check({str(saved(wall))!r}), 'json').hex())",
        encoding="utf-8",
    )
    done = subprocess.run([sys.executable, script], capture_output=True, text=True, timeout=120)
    here = checker.render(checker.check(saved(wall)), "json").hex()
    assert (done.stdout.split(), done.stderr) == (["once", here], "")


@pytest.mark.parametrize(("worker", "elsewhere"), [(workers._WORKER, True), ("1 / 0", False)])
def test_a_worker_takes_jobs_and_one_that_dies_loses_none(monkeypatch, worker, elsewhere):
    monkeypatch.setattr(searches, "spare_cores", lambda: 1)
    monkeypatch.setattr(workers, "_WORKER", worker)
    jobs = [(eval, (f"__import__('os').getpid(), {n}, {elsewhere}",)) for n in range(3)]
    pool = searches.Searches()
    pool.start(jobs)
    assert not wait(pool._started.values(), 60).not_done
    found = [pool.run(function, *arguments) for function, arguments in jobs]
    pool.stop()
    assert [(pid != os.getpid(), n) for pid, n, _ in found] == [(elsewhere, n) for n in range(3)]


def test_a_workbooks_own_sheet_of_loads_and_column_of_elevations_stay_unused(tmp_path):
    sheets = {
        "nails": [["id", "length [m]", "Elevation"], ["R1", 6, 101.5]],
        "Loads": [["Load case", "Value"], ["traffic", 12]],
        "Surface": [["Finish", "Area"], ["smooth", 12]],
    }
    with xlsxwriter.Workbook(tmp_path / "wall.xlsx") as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    points = checker.check(tmp_path / "wall.xlsx", ["fhwa"]).open_points
    said = " ".join(point.text for point in points)
    assert all(f"the sheet '{name}'" in said for name in ("Loads", "Surface"))
    assert "As nail.elevation" in said
