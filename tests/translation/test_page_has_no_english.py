"""The page, in a real browser, shows no word that is not translated."""

import re
from pathlib import Path

import pytest

from checker.progress import Watcher, counted, doing, watched_by
from checker.resources import shipped
from checker.translation import translated, using_language
from tests.translation.pseudo_locale import CODE, installed, leaks, marked, text_of
from tests.web.serving import drop, opened, saved, serving, show

pytestmark = pytest.mark.slow

# Made up, in German, so that no word of it can hide an English one.
SCHEDULE = """Pos.;Schnitt;Stablänge [m];Neigung;Abstand horiz. [m];Bohrtiefe [m];Bemerkung
1;A;6;15;1,6;6,4;
2;B;5;15;1,5;5,4;
Summe;;11;;;;
"""
FAULTY = """format: 1
standards: [dibt@2022]
wall: {service_life: 2 kN, use: X1, hight: 6 m}
sections: [{id: S1, height: -6 m, batter: 10}, {id: S1}]
nails: [{id: N1, section: S2, length: "1,500 m", spliced: X1}]
soils: soils.csv
"""
OWN_WORDS = {*re.findall(r"\w+", SCHEDULE), "deg"}  # as a cell is said to be written


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """It runs in this process, which alone has the pseudo-locale."""
    with installed(tmp_path_factory.mktemp("locale")), serving() as found:
        yield found


@pytest.fixture
def page(browser, server, tmp_path, monkeypatch):
    monkeypatch.setattr("checker.web.audit_routes.audits_home", lambda: tmp_path)
    with opened(browser, f"{server[0]}?language={CODE}#token={server[1]}") as page:
        page.folder = str(tmp_path)
        yield page


def assert_translated(frame):
    """Hidden parts count too, such as closed lists and their options."""
    text = text_of(frame.content().encode(), "html")
    text = re.sub(r"\S*pytest-of\S*", "", text)  # a folder's path
    assert not (found := leaks(text, OWN_WORDS)), "\n".join(found)


def test_from_the_drop_to_a_refused_answer(page):
    saved(page)
    assert_translated(page)
    page.fill("#name", "X1")
    drop(page, {"n.csv": SCHEDULE})
    page.locator("#columns .ask").first.wait_for()
    page.click("[data-standard=dibt]")
    page.click("[data-stage=design]")
    saved(page)
    assert_translated(page)

    show(page, "work")
    page.locator("[data-key='missing wall.service_life'] .answer input").fill("X1")
    page.locator("[data-key='missing facing.kind'] .answer input").fill(marked("shotcrete"))
    page.locator(".fail .actions button").first.click()
    assert marked("is not a number") in page.inner_text(".refusal")
    saved(page)
    assert "kind: shotcrete" in Path(page.folder, "X1/wall.yaml").read_text(encoding="utf-8")
    assert_translated(page)
    page.locator(".decision textarea").fill("X1")
    page.locator(".decision > label input").fill("X1")
    page.keyboard.press("Enter")
    saved(page)
    for view in ("data", "decisions", "report", "tools"):
        show(page, view)
        assert_translated(page)


def test_the_errors_of_a_submission(page):
    page.fill("#name", "X1")
    drop(page, {"w.yaml": FAULTY})
    page.wait_for_selector(".panes.files")
    show(page, "work")
    page.locator("#problems li").nth(6).wait_for()
    assert_translated(page)


def test_the_page_of_load_tests(page, server):
    page.goto(f"{server[0]}load-test?language={CODE}")
    assert_translated(page)
    page.set_input_files("#files", shipped("examples") / "temporary-wall" / "evidence.csv")
    page.frame_locator("iframe").locator(".errors").wait_for()
    assert_translated(page.frame("result"))
    page.fill("[name=load]", "X1")
    page.get_by_text(marked("Download the sheet")).click()
    page.frame_locator("iframe").get_by_text("'X1'").wait_for()
    assert_translated(page.frame("result"))


def test_progress_is_worded_when_it_is_shown():
    with watched_by(watcher := Watcher()), doing("Reading"):
        texts = [watcher.text for _ in counted("table", "ab")]
    assert texts[1] == "Reading: table 2 of 2"
    with using_language("de"):
        assert translated(texts[1]) == "Einlesen: Tabelle 2 von 2"
