"""Takes the manual's pictures of the page, by doing the audit that docs/index.md describes.

python tools/manual_pictures.py        needs the extra `test`, and Chromium on the PATH
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import Locator, Page, sync_playwright

ROOT = Path(__file__).resolve().parents[1]
CHOSEN = {"sections.lift_measure": "slots", "wall.design_situation": "BS-T"}
VALUES = {
    "sections.height": ["5.7", "4"],
    "sections.batter": ["10"],
    "sections.backslope": ["0"],
    "sections.surcharge": ["10"],
    "wall.service_life": ["2"],
    "nails.head_capacity": ["150"],
}


def settled(page: Page) -> None:
    for _ in range(2):
        page.wait_for_timeout(300)
        page.wait_for_selector("#app[aria-busy=false]")


def click(page: Page, what: Locator) -> None:
    what.first.click()
    settled(page)


def picture(page: Page, name: str) -> None:
    page.mouse.move(0, 0)
    settled(page)
    if page.locator("iframe").count():
        page.frame_locator("iframe").locator(".verdict").first.wait_for()
    page.wait_for_timeout(2000)  # for the drawing
    page.screenshot(path=ROOT / "docs" / "images" / f"{name}.png")


def audit(page: Page) -> None:
    received = ROOT / "examples" / "received"
    page.fill("#name", "Station Road (made up)")
    page.set_input_files("#files", sorted(received.iterdir()))
    click(page, page.locator("[data-standard=dibt]"))
    click(page, page.locator("[data-stage=design]"))
    page.locator("#columns").evaluate("columns => columns.scrollIntoView()")
    picture(page, "files")

    click(page, page.get_by_role("button", name="Go on to the work"))
    for field, option in CHOSEN.items():
        page.locator(f"[data-key='missing {field}'] .answer select").select_option(option)
        settled(page)
    for field, values in VALUES.items():
        for number, value in enumerate(values):
            box = page.locator(f"[data-key='missing {field}'] .answer input").nth(number)
            box.fill(value)
            box.blur()
            settled(page)
    click(page, page.get_by_role("button", name="Hide what is done"))
    click(page, page.locator("aside").get_by_role("button", name="B", exact=True))
    picture(page, "work")

    click(page, page.locator(".fail .cell"))
    click(page, page.locator(".fail").get_by_role("button", name="Write a comment"))
    page.keyboard.type("Please reduce the spacing of the first row to 1.5 m.")
    page.get_by_label("Your name").fill("the checker")
    picture(page, "comment")
    click(page, page.locator(".decision .main"))

    click(page, page.locator("[data-view=report]"))
    page.locator("textarea").fill("The design must be revised before work begins.")
    page.locator("textarea").blur()
    picture(page, "report")

    click(page, page.locator("[data-view=files]"))
    revised = (received / "nail-schedule.csv").read_bytes().replace(b"1.6 x", b"1.5 x")
    file = {"name": "schedule rev B.csv", "mimeType": "text/csv", "buffer": revised}
    page.set_input_files("#files", file)  # type: ignore[arg-type]
    page.locator("dialog input").fill("B")
    click(page, page.get_by_role("button", name="Take the files"))
    picture(page, "revision")


def main() -> None:
    command = [sys.executable, "-m", "checker", "serve", "--port", "0", "--no-browser"]
    with tempfile.TemporaryDirectory() as home, sync_playwright() as playwright:
        own = os.environ | {"HOME": home, "USERPROFILE": home}
        with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8", env=own) as server:
            try:
                assert server.stdout
                browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
                page = browser.new_page(viewport={"width": 1280, "height": 680})
                page.goto(re.findall(r"http\S+", server.stdout.readline())[0])
                audit(page)
            finally:
                server.terminate()


if __name__ == "__main__":
    main()
