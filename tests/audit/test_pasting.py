"""Cells that are copied from a spreadsheet."""

import pytest

from checker.errors import InputError

COLUMNS = [("depth", "m"), ("length", "ft")]


def paste(me, text, first=0):
    me.do("paste", part="nails", text=text, columns=COLUMNS, labels={"Tiefe": "depth"}, first=first)
    return [(n.id, n.depth, n.length and round(n.length, 3)) for n in me.report.submission.nails]


def test_values_go_into_the_columns_from_the_cursor_on(me):
    assert paste(me, "1\t10\r\n2,5\t6 m\r\n") == [("1", 1, 3.048), ("2", 2.5, 6)]
    assert paste(me, "3\t20\n4\t\n", first=1)[1:] == [("2", 3, 6.096), ("3", 4, None)]


def test_headings_choose_the_fields_and_ids_the_rows(me):
    me.drop({"a.csv": "Nail No.,Length (m),Inclination (deg)\nN1,6,15\nN2,7,15\n"})
    assert paste(me, "id\tTiefe [cm]\nN2\t250\nN1\t100") == [("N1", 1, 6), ("N2", 2.5, 7)]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("1\t2\t3", "more columns"),
        ("depth [m]\tcolour\n1\tred", "'colour' is not known"),
        ("depth [m]\tTiefe [m]\n1\t2", "given twice"),
        ("depth\tlength [m]\n1\t6", "unit"),
        ("1\t10\n2\tlong", "is not a number"),
    ],
)
def test_a_paste_is_taken_whole_or_not_at_all(me, text, says):
    with pytest.raises(InputError, match=says):
        paste(me, text)
    assert "nails" not in me.tree
