"""An audit on the page, in a real browser. The wall and its standard are made up."""

import io
import json

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import checker
from tests.web.serving import drop, saved, show

SCHEDULE = """Nagelplan <b>Nord</b>
Mörtel w/z = 0,45

Pos.;Schnitt;Stablänge [m];Neigung [°];Tiefe u. OK Wand [m];<img src=x>
1;A;6;15;1;130
2;A;{};15;2,5;130
"""


def item(page, key):
    return page.locator(f'.item[data-key="{key}"]')


def begin(page, files):
    page.fill("#name", "North wall")
    drop(page, files)
    page.wait_for_selector("#columns")
    page.click("[data-standard=site]")
    page.click("[data-stage=design]")
    saved(page)


def test_from_the_drop_to_complies_by_way_of_a_revision(page, home, rules):
    begin(page, {"A.csv": SCHEDULE.format(4), "drains.png": "a picture"})
    page.locator(".ask", has_text="Stablänge").get_by_role("button", name="Yes").click()
    page.get_by_label("Field of <img src=x>").select_option("borehole_diameter")
    page.get_by_label("Unit of <img src=x>").select_option("mm")
    assert page.locator("main img").count() == 0
    page.get_by_role("button", name="Go on to the work").click()

    fails = item(page, "fail site nail-length")
    fails.locator(".cell").click()
    assert page.inner_text(".sheet td.marked") == "4"
    fails.get_by_role("button", name="Calculation").click()
    page.frame_locator("iframe").get_by_text("For 2").wait_for()
    fails.get_by_role("button", name="Write a comment").click()
    page.keyboard.type("Too <i>short</i>")
    page.get_by_label("Your name").fill("the checker")
    page.keyboard.press("Enter")
    fails.get_by_text("Your comment: Too <i>short</i>").wait_for()

    page.get_by_role("button", name="Use 0,45").click()
    torque = item(page, "missing nails.nut_torque").locator(".answer input")
    torque.fill("tight")
    torque.press("Enter")
    page.get_by_text("is not a number").wait_for()
    assert page.inner_text("#saved") == "Not saved"
    torque.fill("200")
    torque.press("Enter")
    item(page, "declare site drainage").get_by_role("button", name="Declare").click()
    page.get_by_label("Document").select_option("received/1/drains.png")
    assert "drains.png" in page.get_attribute("iframe", "src")
    page.locator(".decision .main").click()
    page.get_by_text("1 item holds up the verdict").wait_for()

    page.reload()
    page.get_by_text("1 item holds up the verdict").wait_for()
    show(page, "files")
    drop(page, {"Index B.csv": SCHEDULE.format(5)})
    assert page.get_by_label("What replaces A.csv").input_value() == "received/2/Index B.csv"
    page.get_by_role("button", name="Take the files").click()
    page.frame_locator("iframe").get_by_text("A nail is at least 5 m long").first.wait_for()
    expect(page.locator("#verdict")).to_have_text("Complies")

    show(page, "report")
    page.locator("textarea").fill("It may be built.")
    with page.expect_download() as download:
        page.get_by_role("button", name="PDF to sign").click()
    pdf = PdfReader(io.BytesIO(download.value.path().read_bytes()))
    assert "It may be built." in "".join(each.extract_text() for each in pdf.pages)
    with page.expect_download() as download:
        page.get_by_role("button", name="JSON").click()
    by_command = checker.check(home / "North wall" / "wall.yaml", rules=[rules])
    assert download.value.path().read_bytes() == checker.render(by_command, "json")
    assert json.loads(checker.render(by_command, "json"))["verdict"] == "pass"
    first = checker.check(home / "North wall" / "issue-1.yaml", rules=[rules]).submission
    assert [(nail.length, nail.borehole_diameter) for nail in first.nails] == [(6, 0.13), (4, 0.13)]


PASTE = """(cell, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
}"""


@pytest.mark.slow
def test_a_wall_is_typed_pasted_and_drawn_in_two_tabs(page, home):
    page.fill("#name", "Typed")
    page.keyboard.press("Enter")
    show(page, "data")
    page.locator("[data-part=sections] .spare input").first.focus()
    for key in ("A", "Tab", "6"):  # the second cell follows before the first is saved
        page.keyboard.press(key)
    page.locator("#drawing svg").wait_for()
    assert "6 m" not in (home / "Typed/wall.yaml").read_text(encoding="utf-8")
    page.keyboard.press("Enter")
    nails = "section\tdepth [m]\tlength [m]\tinclination [deg]\nA\t1\t7,5\t15\nA\t2,5\t5\t15\n"
    page.locator("[data-part=nails] .spare input").first.evaluate(PASTE, nails)
    page.locator("#drawing").get_by_text("7.5 m").wait_for()

    other = page.context.new_page()
    other.goto(page.url)
    expect(other.get_by_label("Height of A")).to_have_value("6", timeout=60_000)
    other.get_by_role("button", name="Undo").click()
    saved(other)
    other.close()
    expect(page.locator("[data-part=nails] tbody tr")).to_have_count(1, timeout=60_000)

    page.get_by_label("Height of A").fill("8")
    page.select_option("#language", "fa")
    page.wait_for_selector("html[dir=rtl] .panes.data")
    assert "height: 8 m" in (home / "Typed/wall.yaml").read_text(encoding="utf-8")


@pytest.mark.slow
def test_many_items_are_decided_at_once_and_a_refusal_is_no_success(page):
    begin(page, {"A.csv": SCHEDULE.format(6)})
    show(page, "work")
    before = page.inner_text("#remaining")
    page.get_by_label("Select: Missing data").check()
    page.locator(".many").get_by_role("button", name="Leave out of scope").click()
    page.keyboard.type("Not in our contract")
    page.get_by_label("Your name").fill("the checker")
    page.route("**/audit/change?*", lambda route: route.fulfill(status=400, json={"detail": "x"}))
    page.keyboard.press("Enter")
    page.locator(".many").get_by_text("nailcheck did not answer").wait_for()
    assert page.inner_text("#remaining") == before
    page.unroute("**/audit/change?*")
    page.keyboard.press("Enter")
    page.get_by_text("1 of 4 clauses examined").first.wait_for()
    show(page, "decisions")
    page.get_by_role("button", name="Take back").click()
    expect(page.locator("#verdict")).not_to_contain_text("examined", timeout=60_000)


@pytest.mark.slow
def test_enter_moves_on_to_the_next_question_and_does_not_answer_it(page, home):
    page.fill("#name", "Keys")
    drop(page, {"w.yaml": "format: 1\nstandards: [site]\nproject: {stage: design}\n"})
    page.wait_for_selector("#remaining")
    page.goto(page.url.partition("&view=")[0] + "&view=data&part=wall")
    page.get_by_text("Further values").click()
    before_a_flag = page.locator(".field:has(input):has(+ .flag)").first
    before_a_flag.locator("input").press("Enter")
    assert page.evaluate("document.activeElement.textContent") == "yes"
    saved(page)
    assert "wall:" not in (home / "Keys/wall.yaml").read_text(encoding="utf-8")


@pytest.mark.slow
def test_an_example_is_compared_under_two_editions(page):
    page.click("[data-example=permanent-wall]")
    show(page, "tools")
    page.check("input[value='dibt@2017']")
    page.check("input[value='dibt@2022']")
    page.get_by_role("button", name="Compare", exact=True).click()
    page.frame_locator("iframe").get_by_text("dibt@2022").first.wait_for()
    page.click(".brand")
    page.get_by_role("button", name="permanent-wall").click()
    assert "Permanent" in page.inner_text(".top h1")
