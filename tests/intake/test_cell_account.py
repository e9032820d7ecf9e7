"""The provenance says what became of every cell that is not blank, and says it once."""

from collections import Counter
from contextlib import suppress
from random import Random

import pytest

from checker.errors import InputError
from checker.intake import read_submission
from checker.intake.formats.grid import column_letters, position_of
from checker.model.cell_account import CellUse
from tests.intake.drawn import save_drawn
from tests.intake.random_sheets import as_csv, random_rows
from tests.intake.saving import read, read_workbook, save_workbook
from tests.intake.test_offices import CASES
from tests.load_tests.test_sheets import GERMAN, american


def account(submission, file, sheet=""):
    (found,) = (s for s in submission.provenance.sheets if (s.file, s.sheet) == (file, sheet))
    return found


def uses(found, rows):
    """Return the use of each cell that is not blank, after checking that it has exactly one."""
    filled = {
        (r, c)
        for r, row in enumerate(rows)
        for c, cell in enumerate(row)
        if cell not in ("", "<", "^")
    }
    claims = [(at, block.use) for block in found.blocks for at in block.positions() if at in filled]
    assert Counter(at for at, _ in claims) == Counter(filled)
    return dict(claims)


def drawn_uses(found, rows):
    by_cell = uses(found, rows)
    return [
        " ".join(by_cell.get((r, c), ".") for c in range(len(row))) for r, row in enumerate(rows)
    ]


def figures(found):
    return {
        f"{column_letters(column)}{row + 1}": text
        for block in found.blocks
        for row, column, text in block.figures()
    }


@pytest.mark.parametrize("way", ["nails: n.csv", "nails: {from: n.csv}"])
def test_each_cell_has_one_use_and_each_figure_is_read_or_listed(tmp_path, way):
    opened = 0
    for seed in range(100):
        rows, submission = random_rows(Random(seed)), None
        with suppress(InputError):
            submission = read(tmp_path, way, n_csv=as_csv(rows))
        if submission is None:
            continue
        opened, found = opened + 1, account(submission, "n.csv")
        by_cell = uses(found, rows)
        origins = (
            submission.origin("nails", index, field)
            for index in range(len(submission.nails))
            for field in ("length", "inclination", "horizontal_spacing")
        )
        taken = {position_of(origin.place) for origin in origins if origin and origin.written}
        numbers = {(r, c) for r, c in by_cell if rows[r][c].replace(".", "").isdigit()}
        assert {at for at in numbers if by_cell[at] is CellUse.READ} == taken & numbers, seed
        left_out = {f"{column_letters(c)}{r + 1}": rows[r][c] for r, c in numbers - taken}
        assert figures(found) == left_out, seed
    assert opened > 60


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_every_sheet_of_a_received_file(case, tmp_path):
    path = save_drawn(tmp_path / case["name"], case["sheets"])
    submission = read_submission(path, {"stage": "design"})
    assert len(submission.provenance.sheets) == len(case["sheets"])
    for sheet, text in case["sheets"].items():
        rows = [line.split("|") for line in text.splitlines()]
        assert uses(account(submission, path.name, sheet), rows)


def test_a_received_sheet(tmp_path):
    rows = [
        ["Made-up schedule"],
        ["Nail", "Length (m)", "Incl. (deg)", "Spacing (m)", "Litres", "Remarks"],
        ["Section A"],
        ["A1", 6, 15, 1.5, 40, "wet"],
        ["A2", 7, 15, 1.5, 50],
        ["Total", 13],
        [],
        ["Item", "Unit", "Quantity"],
        ["Mesh", "m2", 420],
    ]
    save_workbook(tmp_path / "n.xlsx", {"Plan": rows, "Costs": [["Steel", 900]]})
    submission = read(tmp_path, "nails: {from: {file: n.xlsx, sheet: Plan}}")
    found = account(submission, "n.xlsx", "Plan")
    assert drawn_uses(found, rows) == [
        "title",
        "heading heading heading heading heading heading",
        "group-heading",
        "read read read doubtful-column unknown-column ignored",
        "read read read doubtful-column unknown-column",
        "total total",
        "",
        "heading heading heading",
        "unread-table unread-table unread-table",
    ]
    assert figures(found) == {
        "D4": "1.5",
        "D5": "1.5",
        "E4": "40",
        "E5": "50",
        "B6": "13",
        "C9": "420",
    }
    (doubtful,) = (block for block in found.blocks if block.use is CellUse.DOUBTFUL_COLUMN)
    assert (doubtful.label, doubtful.field) == ("Spacing (m)", "nails.horizontal_spacing")
    (costs,) = account(submission, "n.xlsx", "Costs").blocks
    assert (costs.use, list(costs.figures())) == ("unread-sheet", [(0, 1, "900")])


def test_a_sheet_of_fields_and_one_for_people(tmp_path):
    rows = [
        ["Made-up wall"],
        ["field", "value", "unit", "Wall 2", "help"],
        ["service_life", 2, "years", 75, "How long it must stand."],
        ["Crane load", 30],
    ]
    submission = read_workbook(tmp_path, {"wall": rows, "_lists": [[1]]})
    found = account(submission, "wall.xlsx", "wall")
    assert drawn_uses(found, rows) == [
        "title",
        "heading heading heading heading heading",
        "heading read heading unknown-column note",
        "unknown-label unknown-label",
    ]
    assert figures(found) == {"D3": "75", "B4": "30"}
    assert drawn_uses(account(submission, "wall.xlsx", "_lists"), [[1]]) == ["ignored"]


def test_a_sheet_for_each_test(tmp_path):
    rows = american("P1", 0.02)
    rows[1] = [*rows[1], "Overburden:", 21, "Air temperature:", "mild"]
    submission = read_submission(save_workbook(tmp_path / "t.xlsx", {"a": rows, "b": GERMAN}))
    found = account(submission, "t.xlsx", "a")
    lines = drawn_uses(found, rows)
    header = "heading read . heading read unknown-label unknown-label heading ignored"
    assert lines[:2] == ["title", header]
    assert lines[-3:] == [
        ". read read read",
        ". no-reading no-reading .",
        "worked-out . worked-out",
    ]
    assert sorted(figures(found).values()) == ["0.02", "20", "21", "3375"]
    assert set(uses(account(submission, "t.xlsx", "b"), GERMAN).values()) == {
        "title",
        "heading",
        "read",
    }


def test_a_cell_that_any_part_reads_counts_as_read(tmp_path):
    text = """sections: {file: n.csv, columns: {id: ignore, section: id}}
nails: {file: n.csv, columns: {height: ignore}}"""
    table = "id,section,length [m],height [m],Crew\nA,S1,6,5,4"
    found = account(read(tmp_path, text, n_csv=table), "n.csv")
    rows = [line.split(",") for line in table.splitlines()]
    assert drawn_uses(found, rows)[1] == "read read read read unknown-column"


def test_a_long_table_takes_few_blocks(tmp_path):
    table = "id,length [m],Crew\n" + "".join(f"N{n},6,4\n" for n in range(500))
    found = account(read(tmp_path, "nails: n.csv", n_csv=table), "n.csv")
    assert [block.rows for block in found.blocks] == [(range(1),), *[(range(1, 501),)] * 3]


def test_a_sheet_that_is_not_needed_and_cannot_be_opened_stops_nothing(tmp_path):
    def stray(book):
        book.worksheets()[1].write("XFD1048576", 1)

    save_workbook(tmp_path / "n.xlsx", {"nails": [["id"], ["A"]], "Costs": []}, stray)
    assert "limit" in account(read(tmp_path, "nails: n.xlsx"), "n.xlsx", "Costs").fault
