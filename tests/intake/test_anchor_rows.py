"""An anchor is never read silently as a nail, nor a nail as an anchor. All tables are made up."""

import pytest

from checker.errors import InputError
from checker.intake import read_submission
from checker.intake.values.designations import strands_named
from tests.intake.saving import open_points, read, read_workbook

HEAD = "Mark,Depth (m),Length (m),Inclination (deg)"
DOUBT = "could be nails or anchors"


def schedule(headings, first, second):
    return f"{HEAD},{headings}\nR1,1,15,15,{first}\nR2,3,8,15,{second}\n"


def kinds(submission):
    return tuple([row.id for row in rows or ()] for rows in (submission.nails, submission.anchors))


@pytest.mark.parametrize(
    ("headings", "first", "second", "anchors", "is_asked"),
    [
        ("Type", "Anchor", "Nail", ["R1"], False),
        ("Type", "A", "N", ["R1"], False),
        ("Remarks", "prestressed anchor", "", ["R1"], True),
        ("Remarks", "below the anchor", "", [], False),
        ("Head", "anchor plate", "anchor plate", [], False),
        ("Type", "Anchor", "B", ["R1"], True),
        ("Lock-off load (kN)", "300", "", ["R1"], False),
        ("Lock-off load (kN)", "20", "", [], True),
        ("Lock-off load (kN)", "?", "", [], True),
        ("Lock-off load (kN)", "0", "-", [], False),
        ("Free length (m)", "9", "0", ["R1"], False),
        ("Free length (m)", "1", "1", [], True),
        ("Type,Lock-off load (kN)", "Nail,300", "Nail,", [], True),
        ("Type,Lock-off load (kN)", "Anchor,300", ",", ["R1"], True),
        ("Type,Free length (m)", "Test nail,4", "Nail,", [], True),
        ("Tendon", "3 strands", "T25", ["R1"], False),
    ],
)
def test_what_tells_an_anchor(tmp_path, headings, first, second, anchors, is_asked):
    path = tmp_path / "n.csv"
    path.write_text(schedule(headings, first, second), encoding="utf-8")
    submission = read_submission(path, {"stage": "design"})
    assert kinds(submission) == ([x for x in ("R1", "R2") if x not in anchors], anchors)
    assert (DOUBT in open_points(submission)) == is_asked


@pytest.mark.parametrize("other", ["Anchor", "Micropile"])
def test_a_mapping_of_the_nails_alone_leaves_the_other_rows_open(tmp_path, other):
    submission = read(tmp_path, "nails: {from: n.csv}", n_csv=schedule("Type", other, "Nail"))
    assert kinds(submission) == (["R2"], [])
    assert "Not read" in open_points(submission)


def test_our_own_table_of_nails_asks_about_a_row_that_is_called_an_anchor(tmp_path):
    submission = read(tmp_path, "nails: n.csv", n_csv=schedule("Type", "Tieback", "Nail"))
    assert "'Tieback', but was read as a nail." in open_points(submission)


def test_the_mapping_has_the_last_word(tmp_path):
    entry = "{from: {file: n.csv, words: {GA: anchor, SN1: nail}}}"
    table = schedule("Type", "GA", "SN1").replace("Mark", "Type,Mark").replace(",Type", ",Note")
    table = table.replace("R1,", "GA,R1,").replace("R2,", "SN1,R2,")
    submission = read(tmp_path, f"nails: {entry}\nanchors: {entry}", n_csv=table)
    assert kinds(submission) == (["R2"], ["R1"])
    assert DOUBT not in open_points(submission)
    columns = "columns: {Mark: id, Length (m): length}"
    both = f"nails: {{from: n.csv}}\nanchors: {{from: {{file: n.csv, {columns}}}}}"
    with pytest.raises(InputError, match="both as a nail and as an anchor"):
        read(tmp_path, both, n_csv=table)


@pytest.mark.parametrize(
    ("text", "strands"),
    [
        ('4x0.6"', ("4", "0.6 in", "")),
        ("7 × 15,7 mm Y1860", ("7", "15.7 mm", "y1860")),
        ("3 strands", ("3", "", "")),
        ("۵ رشته", ("5", "", "")),
        ("2 x 25", None),
        ("32", None),
    ],
)
def test_strands_as_the_trade_names_them(text, strands):
    assert strands_named(text) == strands


def test_an_offices_own_sheet_of_anchors_does_not_stop_a_workbook(tmp_path):
    sheets = {
        "project": [["field", "value"], ["format", 1]],
        "nails": [["id", "length [m]"], ["N1", 6]],
        "Anchors": [["Anchor No.", "Length", "Lock-off load (kN)"], ["A1", "long", 300]],
    }
    submission = read_workbook(tmp_path, sheets)
    assert kinds(submission) == (["N1"], [])
    assert "Anchors" in open_points(submission)
