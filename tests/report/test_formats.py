import hashlib
import io
import json
import sys
import zipfile
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

import checker
from checker.version import build
from tests.packs import report_of, rows
from tests.walls import EXAMPLES

NAMES = [
    "<script>alert(1)</script>",
    "=1+1",
    '#panic("x") $a$ *b*',
    "[bold]x",
    "</svg><img src=x>",
    "میخ ۱ Größe",
]


@pytest.fixture(scope="module")
def hostile(tmp_path_factory):
    """A made-up wall whose names look like markup, formulas and control codes."""
    nail = {"section": NAMES[4], "depth": "1 m", "length": "6 m", "inclination": "5 deg"}
    data = {
        "format": 1,
        "standards": ["dibt@2022"],
        "project": {"name": NAMES[0] + NAMES[2] + "\x1b\x07", "stage": "design"},
        "sections": [{"id": NAMES[4], "height": "2 m"}],
        "nails": [{"id": name, **nail} for name in NAMES],
    }
    path = tmp_path_factory.mktemp("hostile") / "wall.json"
    path.write_text(json.dumps(data), encoding="utf-8")
    return checker.check(path)


@pytest.fixture(scope="module")
def highway():
    return checker.check(EXAMPLES["highway-wall"])


def pdf_pages(report):
    pytest.importorskip("typst")
    pages = PdfReader(io.BytesIO(checker.render(report, "pdf"))).pages
    return [" ".join(page.extract_text().replace("\u200b", "").split()) for page in pages]


def pdf_text(report):
    return " ".join(pdf_pages(report))


def sheets(report):
    book = CalamineWorkbook.from_filelike(io.BytesIO(checker.render(report, "xlsx")))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


@pytest.mark.parametrize("format", ["text", "json", "html", "junit", "pdf", "xlsx"])
def test_every_report_names_its_inputs_and_its_limits(highway, format):
    readers = {"pdf": pdf_text, "xlsx": lambda report: str(sheets(report))}
    text = (
        readers[format](highway) if format in readers else checker.render(highway, format).decode()
    )
    text = "".join(text.replace("\u200b", "").split())
    digest = hashlib.sha256(
        EXAMPLES["highway-wall"].with_name("nails.csv").read_bytes()
    ).hexdigest()
    for wanted in (
        digest,
        highway.standards[0].sha256,
        checker.__version__,
        build(),
        "model-encoded",
        "judgement",
    ):
        assert wanted in text


@pytest.mark.parametrize("example", EXAMPLES)
@pytest.mark.slow
def test_every_example_gives_every_clause_in_every_format(example):
    report = checker.check(EXAMPLES[example])
    texts = [checker.render(report, format).decode() for format in ("json", "html", "junit")]
    pages = pdf_pages(report)
    texts += [str(sheets(report)), " ".join(pages).replace("- ", "-")]
    assert len(pages) <= 16
    assert any("Place and date" in page for page in pages[:6])
    assert len(checker.render(report).splitlines()) <= 50
    for text in texts:
        assert [result.rule for result in report.results if result.rule not in text] == []


def test_the_pdf_has_page_numbers_a_signature_and_names_as_text(hostile):
    text = pdf_text(hostile)
    assert all(
        part in text
        for part in ("Page 1 of", "Signature", '#panic("x") $a$ *b*', "<script>", "Größe")
    )


def test_a_pdf_without_typst_is_one_clear_error(hostile, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    with pytest.raises(checker.InputError, match="typst"):
        checker.render(hostile, "pdf")


def test_the_register_has_a_row_for_each_failure_under_the_projects_heading(highway):
    title, verdict, _, _, heading, *rows = sheets(highway)["Comments"]
    assert (title[0], verdict[0][:15]) == ("Highway wall 7 (made up)", "Does not comply")
    assert [row[heading.index("Subject")] for row in rows] == ["S1 / C", "B17", "D44", "C8", "P8"]
    assert "nails.csv, G78" in rows[1][heading.index("Source")]
    assert {row[heading.index("Designer's answer")] for row in rows} == {""}


def test_the_register_does_not_grow_with_the_nails():
    text = 'rule r "R" clause "1" for each nail require nail.length <= 5 m'
    report = report_of(text, nails=rows(length=[6 + n / 1000 for n in range(900)] + [None] * 100))
    failure, request = sheets(report)["Comments"][5:]
    assert (failure[5], request[5]) == ("N1 to N900", "N901 to N1000")
    assert "Sheet “nails”, column “Length [m]”" in request[9]


def test_the_register_holds_no_formula(hostile):
    assert [name for name in NAMES if name not in sheets(hostile)["Comments"][5][5]] == []
    with zipfile.ZipFile(io.BytesIO(checker.render(hostile, "xlsx"))) as book:
        assert not any(b"<f>" in book.read(name) for name in book.namelist())


def test_junit_is_red_where_the_wall_fails_or_is_incomplete(highway, hostile):
    suite = ElementTree.fromstring(checker.render(highway, "junit")).find("testsuite")
    assert (suite.get("failures"), suite.get("errors")) == ("5", "0")
    suite = ElementTree.fromstring(checker.render(hostile, "junit")).find("testsuite")
    assert (suite.get("failures"), int(suite.get("errors")) > 10) == ("1", True)


def opened(browser, content, tmp_path):
    (tmp_path / "report.html").write_bytes(content)
    page, events = browser.new_page(), []
    for kind in ("dialog", "pageerror", "console"):
        page.on(kind, lambda event: events.append(event))
    page.on(
        "request", lambda request: request.url.endswith("report.html") or events.append(request.url)
    )
    page.goto((tmp_path / "report.html").as_uri())
    return page, events


@pytest.mark.slow
def test_names_stay_text_in_a_browser(browser, hostile, tmp_path):
    page, events = opened(browser, checker.render(hostile, "html"), tmp_path)
    text = page.inner_text("body")
    assert [name for name in NAMES if name not in text] == []
    assert (events, page.locator("img").count(), "\x1b" in text) == ([], 0, False)


@pytest.mark.slow
def test_the_first_screen_and_the_filters(browser, highway, tmp_path):
    page, events = opened(browser, checker.render(highway, "html"), tmp_path)
    assert page.locator(".failure").first.bounding_box()["y"] < 450
    assert page.locator("svg").count() == 2 + 2 * 4  # elevation, section, and two for a test
    page.uncheck(".filters input[value=pass]")
    assert (page.locator(".clause:visible").count(), events) == (5, [])


def test_all_adds_every_calculation_and_every_test(highway):
    brief, full = (checker.render(highway, "html", all=each).decode() for each in (False, True))
    applying = sum(result.verdict != "not-applicable" for result in highway.results)
    assert [page.count('class="calculation"') for page in (brief, full)] == [5 + 3, applying]
    assert (full.count("<svg"), ">1+50<" in brief) == (2 + 2 * 19, True)


def test_limits_and_slip_surfaces_are_drawn():
    html = checker.render(checker.check(EXAMPLES["excavation"]), "html").decode()
    for label in (
        "0.005 H = 60 mm",
        "0.003 H = 36 mm",
        "very slight",
        "Global FS, limit equilibrium: 1.",
    ):
        assert label in html


def test_a_recalculation_draws_each_shape():
    html = checker.render(checker.recalc(EXAMPLES["temporary-wall"]), "html").decode()
    drawing = html[html.index("<svg") : html.index("</svg>")]
    assert all(shape in drawing for shape in ("Plane", "Two-part wedge", "Circle (Bishop)"))
