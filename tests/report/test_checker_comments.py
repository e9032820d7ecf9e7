"""The checker's opinion and comments, and what the signed part holds. All is made up."""

import io
import json

import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

import checker
from checker.comparison.answers import read_answers
from checker.intake import read_submission
from checker.report.blocks import Pictures, Section, Signature, View
from checker.report.check_document import check_document
from tests.packs import decision, report_of
from tests.report.test_open_points import FACTOR, SPACING, data, said

RULES = FACTOR.format(0) + SPACING + 'rule long "Long" clause "3" for each nail needs nail.length'
OPINION = "Sound but for N2.\n\nThe rest may be built."
SECTIONS = [{"id": "S", "height": 1.55}]
NAILS = [{"id": "N1", "horizontal_spacing": 1.4}, {"id": "N2", "horizontal_spacing": 1.8}]


def audit(*comments, **parts):
    parts = {"sections": SECTIONS, "nails": NAILS} | parts
    rows = [{"text": f"Remark {n}"} | each for n, each in enumerate(comments)]
    project = {"opinion": OPINION, "number": "P-7", "checker": "the Checker"}
    return report_of(RULES, project=project, comments=rows, **parts)


def register(report, language="en"):
    """Return the headings and the rows of the first sheet."""
    content = io.BytesIO(checker.render(report, "xlsx", language=language))
    rows = CalamineWorkbook.from_filelike(content).get_sheet_by_index(0).to_python()
    return [row for row in rows if row[-1]]


POINT = audit().open_points[0].id


@pytest.mark.parametrize(
    ("comment", "parts", "status"),
    [
        ({}, {}, "general"),
        ({"rule": "spacing"}, {}, "open"),
        ({"rule": "spacing", "subjects": ["N2"]}, {}, "open"),
        ({"rule": "spacing", "subjects": ["N1"]}, {}, "closed"),
        ({"rule": "spacing", "subjects": ["N9"]}, {}, "unknown"),
        ({"rule": "spacing", "subjects": ["N2"]}, {"nails": NAILS[:1]}, "closed"),
        ({"rule": "spacing", "standard": "another"}, {}, "unknown"),
        ({"rule": "spacng"}, {}, "unknown"),
        (
            {"rule": "spacing"},
            {"waivers": [decision(rule="spacing", subjects=["all"])]},
            "accepted",
        ),
        ({"rule": "long"}, {}, "open"),
        ({"rule": "long"}, {"out_of_scope": [decision(rules=["long"])]}, "left-out"),
        ({"rule": "factor-0"}, {}, "open"),  # it passes, but has an open point
        ({"point": POINT}, {}, "open"),
        ({"point": POINT}, {"settled": [decision(point=POINT)]}, "accepted"),
        ({"point": POINT}, {"sections": [SECTIONS[0] | {"height": 1.6}]}, "changed"),
        ({"point": POINT}, {"sections": [SECTIONS[0] | {"tension_crack": 1.6}]}, "closed"),
        ({"request": "nails.length"}, {}, "open"),
        ({"request": "nails.length"}, {"nails": [NAILS[0] | {"length": 6}]}, "closed"),
        ({"request": "nails.lenght"}, {}, "unknown"),
    ],
)
def test_a_comment_has_the_status_of_what_it_is_about_and_changes_no_verdict(
    comment, parts, status
):
    report, without = audit(comment, **parts), audit(**parts)
    found = json.loads(checker.render(report, "json"))
    assert found["comments"] == [{"text": "Remark 0", "status": status} | comment]
    assert [r.verdict for r in report.results] == [r.verdict for r in without.results]
    assert [p.id for p in report.open_points] == [p.id for p in without.open_points]


COMMENTED = audit(
    {"rule": "spacing", "subjects": ["N2"], "who": "AB", "when": "2026-03-04", "revision": "B"},
    {"point": POINT},
    {"request": "nails.length"},
    {"rule": "spacing", "subjects": ["N1"]},
    {"text": "=1+1 <b>in general</b>"},
)


@pytest.mark.parametrize("format", ["text", "html", "xlsx"])
def test_every_format_has_the_opinion_after_the_verdict_and_each_comment(format):
    text = said(COMMENTED, format)
    assert text.casefold().index("does not comply") < text.index("Sound but for N2.")
    for words in ("The rest may be built.", "=1+1 <b>in general</b>", "AB", "closed"):
        assert words in text
    assert [text.count(f"Remark {n}") for n in range(4)] == [1, 1, 1, 1]


def test_json_has_the_title_block_and_the_opinion():
    project = data(COMMENTED)["project"]
    assert (project["number"], project["checker"]) == ("P-7", "the Checker")
    assert project["opinion"] == OPINION


def test_the_register_has_each_comment_beside_what_it_is_about():
    headings, *cells = register(COMMENTED)
    rows = [dict(zip(headings, row, strict=True)) for row in cells]
    beside = {row["Checker's comment"]: row["Verdict"] for row in rows if row["Checker's comment"]}
    assert beside == {
        "Remark 0\nAB · 2026-03-04 · Revision B": "fail",
        "Remark 1": "open point",
        "Remark 2": "request",
        "Remark 3": "closed",
        "=1+1 <b>in general</b>": "general",
    }


@pytest.mark.parametrize("language", ["en", "de", "fa"])
@pytest.mark.parametrize("report", [COMMENTED, audit()])
def test_answers_read_back_with_and_without_the_column_of_comments(report, language, tmp_path):
    rows = register(report, language)
    rows[2][-3] = "Moved."  # in the row after the opinion
    with xlsxwriter.Workbook(tmp_path / "filled.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    (answer,) = read_answers(tmp_path / "filled.xlsx")
    assert (answer.keys[0].split()[-1], answer.text, answer.earlier) == ("spacing", "Moved.", "")
    assert ("Close" in answer.about, "N2" in answer.subjects) == (True, True)


def signed_part(nails, sections):
    blocks = check_document(audit(nails=nails, sections=sections), View("pdf")).blocks
    signed = blocks[: next(n for n, block in enumerate(blocks) if isinstance(block, Signature))]
    wall = next(x for x in signed if isinstance(x, Section) and x.anchor == "wall")
    (table,) = next(x for x in wall.blocks if isinstance(x, Section) and x.title == "Nails").blocks
    rows = [dict(zip(table.headings, (x.text for x in row), strict=True)) for row in table.rows]
    return [x for block in wall.blocks if isinstance(block, Pictures) for x in block.pictures], rows


def test_the_signed_part_draws_each_section_and_lists_all_its_nails():
    sections = [{"id": name, "height": 9, "batter": 0} for name in "ABC"]
    nails = [
        {"id": f"{name}{n}", "section": name, "depth": n, "length": 6, "inclination": 0.2}
        for name in "ABC"
        for n in range(1, 9)
    ]
    pictures, rows = signed_part(nails, sections)
    assert [picture.title for picture in pictures] == [f"Cross-section {name}" for name in "ABC"]
    assert [row["Name"] for row in rows] == [nail["id"] for nail in nails]


def test_many_unlike_nails_are_given_row_by_row_as_ranges():
    nails = [
        {"id": f"N{n}", "section": "S", "row": str(n // 50), "depth": 1 + n / 100}
        for n in range(100)
    ]
    rows = signed_part(nails, SECTIONS)[1]
    assert [(row["Name"], row["Count"], row["Depth [m]"]) for row in rows] == [
        ("N0 to N49", "50", "1 to 1.49"),
        ("N50 to N99", "50", "1.5 to 1.99"),
    ]


@pytest.mark.parametrize(
    ("rows", "texts"),
    [
        ([["Text", "Rule"], ["Too short.", "bar-type"]], ["Too short."]),
        ([["See the letter."]], []),
        ([["No", "Text", "Author"], ["a", "Drawn to scale.", "the office"]], []),
        ([["No", "Rule", "Finding"], ["a", "bar-type", "fails"]], []),
    ],
)
def test_an_office_may_have_a_sheet_of_comments_of_its_own(rows, texts, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "wall.xlsx") as book:
        for name, cells in {"nails": [["id", "length [m]"], ["A", 6]], "Comments": rows}.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(cells):
                sheet.write_row(number, 0, row)
    assert [each.text for each in read_submission(tmp_path / "wall.xlsx").comments or ()] == texts
