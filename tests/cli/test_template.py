"""The workbook that `init` writes, filled in as a user would and read back."""

import pytest
from python_calamine import CalamineWorkbook

import checker
from checker.api.templates import template
from checker.intake import read_submission
from checker.intake.formats.workbook import Workbook
from checker.intake.log import Log
from checker.intake.vocabulary.headings import Headings
from checker.model.catalog import parts
from checker.model.wording import heading_of
from tests.intake.saving import FILES, notices, open_points, problem, problems, read_workbook

pytestmark = pytest.mark.slow


def blank(folder, standard, stage="design"):
    path = folder / "blank.xlsx"
    path.write_bytes(template([standard], stage))
    book = CalamineWorkbook.from_path(path)
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def add_row(rows, **values):
    rows.append([values.pop(title.split(" [")[0].replace(" ", "_"), "") for title in rows[0]])
    assert not values


def set_value(rows, field, value):
    next(row for row in rows if row[0] == field)[1] = value


def test_every_plain_heading_is_read_as_its_fields_own_name():
    for part in parts().values():
        for name in part.fields:
            found = Headings(part).match(heading_of(name))
            assert (found.field, found.rank) == (name, 0)


def test_essentials_come_first_and_the_rest_is_folded():
    grid = Workbook("w", template(["dibt"], "design"), Log()).grid("nails")
    first = min(grid.hidden_columns)
    assert first <= 14
    assert grid.hidden_columns == set(range(first, len(grid.rows[0]) - 1))
    assert {"ID", "Depth [m]", "Length [m]", "Bar diameter [mm]"} <= set(grid.rows[0][:first])
    assert "Nut radius [mm]" in grid.rows[0][first:]


def test_common_values_fill_the_blanks_and_the_example_is_not_read(tmp_path):
    sheets = blank(tmp_path, "dibt")
    add_row(sheets["nails"], ID="R1", Depth=1)
    add_row(sheets["nails"], ID="R2", Depth=2, Length=8, Plate_side="n/a")
    set_value(sheets["all nails"], "Length", 6)
    set_value(sheets["all nails"], "Plate side", 200)
    submission = read_workbook(tmp_path, sheets)
    read = [(nail.id, nail.length, nail.plate_side) for nail in submission.nails]
    assert (read, notices(submission)) == ([("R1", 6, 0.2), ("R2", 8, None)], "")
    assert submission.origin("nails", 0, "length").place.startswith("all nails!B")
    assert submission.sections is None


def test_common_values_without_rows(tmp_path):
    sheets = blank(tmp_path, "dibt")
    set_value(sheets["all nails"], "Length", 6)
    assert "nails has no rows" in open_points(read_workbook(tmp_path, sheets))


def test_a_table_that_happens_to_be_named_all_nails_gives_no_common_values(tmp_path):
    sheets = {"nails": [["id"], ["R1"]], "all nails": [["id", "length [m]"], ["R1", 6]]}
    assert read_workbook(tmp_path, sheets).nails[0].length is None


@pytest.mark.parametrize(("column", "value"), [(0, "R1"), (-1, 2.0)])
def test_an_example_that_is_partly_typed_over_is_refused(tmp_path, column, value):
    sheets = blank(tmp_path, "iran")
    sheets["nails"][1][column] = value
    assert all("example row" in each.cause for each in problems(read_workbook, tmp_path, sheets))


@pytest.mark.parametrize("over", [True, False])
def test_none_over_the_example_or_below_it(tmp_path, over):
    sheets = blank(tmp_path, "iran")
    if over:
        sheets["buildings"][1][0] = "none"
    else:
        sheets["buildings"].append(["none"])
    assert read_workbook(tmp_path, sheets).buildings == []


def test_a_pasted_export(tmp_path):
    sheets = blank(tmp_path, "iran")
    nodes = [(0, -y) for y in range(5)] + [(x, 0) for x in range(1, 9)]
    sheets["FE nodes"] += [[], ["Node", "X [m]", "Y [m]", "u_x [10^-3 m]", "u_y [10^-3 m]"]]
    sheets["FE nodes"] += [[n, x, y, -(10 + y - x), -1] for n, (x, y) in enumerate(nodes, 1)]
    assert "the sheet 'FE nodes'" in open_points(read_workbook(tmp_path, sheets))
    add_row(sheets["sections"], ID="S1", Height=4)
    wall = {"Top_X": 0, "Top_Y": 0, "Toe_X": 0, "Toe_Y": -4, "Retained_side": "right"}
    add_row(sheets["fe_exports"], File="FE nodes", Section="S1", **wall)
    submission = read_workbook(tmp_path, sheets)
    on_wall = {d.depth: d.horizontal for d in submission.displacements if d.location == "wall"}
    assert on_wall == pytest.approx({0: -0.01, 1: -0.009, 2: -0.008, 3: -0.007, 4: -0.006})
    assert submission.origin("displacements", 0, "horizontal").place == "FE nodes!D4"
    assert not notices(submission) + open_points(submission)
    del sheets["FE nodes"][1:]
    assert problem(read_workbook, tmp_path, sheets).place.startswith("FE nodes")


def test_a_filled_template_of_the_first_release_gives_its_verdicts():
    workbook, twin = (FILES / f"first-template.{suffix}" for suffix in ("xlsx", "yaml"))
    assert read_submission(workbook).nails == read_submission(twin).nails
    old, new = ({r.rule: r.verdict for r in checker.check(p).results} for p in (workbook, twin))
    assert old == new
    assert (old["nail-inclination"], old["nail-spacing"]) == ("fail", "pass")
    assert not notices(read_submission(workbook))


def test_a_batch_passes_over_lock_files(nailcheck, tmp_path):
    (tmp_path / "wall.xlsx").write_bytes(template(["iran"], "design"))
    (tmp_path / "~$wall.xlsx").write_bytes(b"\x05Owner" + b" " * 159)
    done = nailcheck("check", "wall.xlsx", "~$wall.xlsx")
    assert (done.returncode, "~$" in done.stdout + done.stderr) == (3, False)
