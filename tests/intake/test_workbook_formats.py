import tracemalloc
import zipfile
from datetime import date, datetime

import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

from checker.intake import read_submission
from checker.intake.formats.workbook import Workbook
from checker.intake.log import Log
from checker.intake.raw import Numeral
from checker.report.excel.workbooks import holds_users_work
from tests.intake.saving import FILES, notices, open_points, problem, read, repack, save_workbook

NAILS = [["id", "length [m]"], ["A", (20, '0 "ft"')], ["B", 7]]
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATED = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
MC = 'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_each_format_is_read_as_it_is_shown(suffix):
    submission = read_submission(FILES / f"looks.{suffix}")
    nails, sees_formulas = submission.nails[:4], suffix != "xls"
    assert len(submission.nails) == 5 - sees_formulas  # only its formula makes the last a total
    assert [nail.id for nail in nails] == ["R1", "R3", "R4", "R5"]
    assert [nail.length for nail in nails] == pytest.approx([6.096, 5, 7, 6])
    assert [nail.section for nail in nails] == ["S1", "S1", "S2", "S2"]
    assert [nail.cased for nail in nails] == [True, False, None, None]
    assert [nail.chainage for nail in nails] == [1250, 0, -3, 4.5]
    assert nails[0].grouted_at == datetime(2024, 5, 1, 8)
    assert submission.project.date == date(2024, 6, 13)
    assert [each.utilisation for each in submission.verifications] == pytest.approx([0.85] * 2)
    said = f"{notices(submission)}\n{open_points(submission)}"
    expected = [
        "struck through: row 3",
        "without the struck-through '1'",
        "without its superscript '1)'",
        "hidden rows were read like the others: 6",
        "hidden columns were read like the others: E",
        "verifications: the sheet is hidden",
        "holds 45",
        "nails!B2: section cannot be seen",
        *(["is a total: row 7", "conditional format that"] if sees_formulas else ["see formulas"]),
    ]
    assert [each for each in expected if each not in said] == []
    assert len(said.splitlines()) == len(expected)


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_other_formats_as_tables_and_cut_short(tmp_path, suffix):
    data = (FILES / f"looks.{suffix}").read_bytes()
    assert len(read(tmp_path, f"nails: a.{suffix}", **{f"a_{suffix}": data}).nails) >= 4
    cut = {f"a_{suffix}": data[: len(data) // 2]}
    assert "damaged" in problem(read, tmp_path, f"nails: a.{suffix}", **cut).cause
    assert holds_users_work(FILES / f"looks.{suffix}")


def test_plain_values_agree_with_another_reader():
    path = FILES / "wall.xlsx"
    ours, theirs = Workbook("w", path.read_bytes(), Log()), CalamineWorkbook.from_path(path)
    pairs = [
        pair
        for sheet in theirs.sheet_names
        for rows in zip(
            ours.grid(sheet).rows,
            theirs.get_sheet_by_name(sheet).to_python(skip_empty_area=False),
            strict=True,
        )
        for pair in zip(*rows, strict=True)
        if type(pair[1]) in (str, float) and not isinstance(pair[0], Numeral)
    ]
    assert len(pairs) > 20
    assert [a for a, _ in pairs] == [b for _, b in pairs]


@pytest.mark.parametrize(
    "changes",
    [
        [("workbook.xml", "book 2.xml"), ("xl/", "content/")],
        [("styles.xml", "look.xml"), ("sharedStrings.xml", "texts.bin")],
        [('Target="worksheets/sheet1', 'Target="/XL/worksheets/../worksheets/Sheet%31')],
        [
            (MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main"),
            (RELATED, "http://purl.oclc.org/ooxml/officeDocument/relationships"),
        ],
        [
            ("<c ", f'<x:c xmlns:x="{MAIN}" '),
            ("</c>", "</x:c>"),
            ("xmlns:r=", "xmlns:q="),
            (" r:", " q:"),
        ],
        [(' r="A2"', ""), (' r="B2"', ""), (' r="2"', "")],
        [("</sheetData>", '</sheetData><o:c xmlns:o="urn:other" r="B3"><o:v>9</o:v></o:c>')],
        [("<t>B</t>", '<t>_x0042_</t><rPh sb="0" eb="1"><t>bee</t></rPh>')],
        [
            (
                '<cellXfs count="2">',
                f"<cellXfs><mc:AlternateContent {MC}><mc:Choice><xf/></mc:Choice><mc:Fallback>",
            ),
            ("</cellXfs>", "</mc:Fallback></mc:AlternateContent></cellXfs>"),
        ],
        [("<v>7</v></c>", '<v>7</v></c><c r="C3" t="e" vm="1"><v>#SPILL!</v></c>')],
    ],
)
def test_what_the_specification_allows(tmp_path, changes):
    path = repack(save_workbook(tmp_path / "w.xlsx", {"nails": NAILS}), *changes)
    read = [(nail.id, nail.length) for nail in read_submission(path).nails]
    assert read == [("A", pytest.approx(6.096)), ("B", 7)]
    assert holds_users_work(path)


@pytest.mark.parametrize(
    "change",
    [
        ("<v>7</v></c>", '<v>7</v></c><c r="B3"><v>9</v></c>'),
        ('r="B3"', 'r="B2"'),
        ("<v>7</v>", "<v>seven</v>"),
        ('t="s"><v>0', 't="s"><v>99'),
        ("<worksheet ", '<!DOCTYPE a [<!ENTITY b "c">]><worksheet '),
        ("</worksheet>", ""),
        (MAIN, "urn:other"),
    ],
)
def test_what_it_does_not(tmp_path, change):
    path = repack(save_workbook(tmp_path / "w.xlsx", {"nails": NAILS}), change)
    assert "damaged" in problem(read_submission, path).cause


def test_sparklines_and_lists_from_another_sheet(tmp_path):
    def edit(book):
        book.worksheets()[0].add_sparkline("C2", {"range": "nails!B2:B3"})
        book.add_chartsheet().set_chart(chart := book.add_chart({"type": "line"}))
        chart.add_series({"values": "=nails!B2:B3"})

    x14 = 'xmlns="http://schemas.microsoft.com/office/spreadsheetml/2009/9/main"'
    listed = (
        f"<ext><dataValidation {x14}><formula1><xm:f xmlns:xm='urn:xm'>_a!A1:A3</xm:f></formula1>"
    )
    path = save_workbook(tmp_path / "w.xlsx", {"nails": NAILS}, edit)
    submission = read_submission(
        repack(path, ("</extLst></w", f"{listed}</dataValidation></ext></extLst></w"))
    )
    assert (submission.nails[1].length, notices(submission)) == (7, "")


def test_dates_from_1904_and_as_text(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "w.xlsx", {"date_1904": True}) as book:
        sheet = book.add_worksheet("project")
        sheet.write("A1", "date")
        sheet.write("B1", date(2024, 6, 13), book.add_format({"num_format": 14}))
    assert read_submission(tmp_path / "w.xlsx").project.date == date(2024, 6, 13)
    repack(tmp_path / "w.xlsx", ("><v>43994</v>", ' t="d"><v>2024-06-14T00:00:00Z</v>'))
    assert read_submission(tmp_path / "w.xlsx").project.date == date(2024, 6, 14)


@pytest.mark.slow
def test_a_stray_cell_far_down_costs_little_memory(tmp_path):
    path = save_workbook(tmp_path / "w.xlsx", {"nails": NAILS})
    read_submission(path)  # so that what it imports is not counted
    repack(path, ("</sheetData>", '<row r="200000"><c r="T200000"><v>1</v></c></row></sheetData>'))
    tracemalloc.start()
    submission = read_submission(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert "T200000" in open_points(submission)
    assert peak < 200_000 * 20 * 8 / 2  # half of a pointer for each cell of the rectangle


def test_an_ods_cell_that_repeats_beyond_the_limit(tmp_path):
    (tmp_path / "w.ods").write_bytes((FILES / "looks.ods").read_bytes())
    cell = 'office:value-type="float" office:value="1" table:number-columns-repeated="999999999"'
    row = f"<table:table-row><table:table-cell {cell}/></table:table-row>"
    repack(tmp_path / "w.ods", ("</table:table>", f"{row}</table:table>"))
    assert "limit of" in problem(read_submission, tmp_path / "w.ods").cause


@pytest.mark.parametrize(
    ("name", "data", "says"),
    [
        ("site.ags", b"", "AGS4"),
        ("site.txt", b'"GROUP","PROJ"\r\n"HEADING","PROJ_ID"\r\n', "AGS4"),
        ("~$wall.xlsx", b"\x05Owner" + b" " * 159, "lock file"),
    ],
)
def test_files_that_are_handed_in_by_mistake(tmp_path, name, data, says):
    (tmp_path / name).write_bytes(data)
    assert says in problem(read_submission, tmp_path / name).cause
    assert says in problem(read, tmp_path, f"soils: {name}").cause


def test_another_kind_of_zip_file(tmp_path):
    with zipfile.ZipFile(tmp_path / "w.xlsx", "w") as archive:
        archive.writestr("word/document.xml", "<a/>")
    assert "damaged" in problem(read_submission, tmp_path / "w.xlsx").cause
