"""How long an answer takes to show its effect on the page: 300 nails in three sections.

python benchmarks/page_answer.py        needs the extra `test`, and Chromium on the PATH

The time runs in the browser, from the click until the list of work shows the new state.
"""

import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

WALL = """format: 1
standards: [dibt@2022]
project: {stage: design}
wall: {use: permanent, service_life: 50 years, design_situation: BS-P}
files: [schedule.csv]
soils:
  defaults: {unit_weight: 19 kN/m3, friction_angle: 33 deg, cohesion: 8 kPa}
  rows:
    - {id: sand, top: 0 m, bottom: 4 m, pullout_characteristic: 50 kN/m}
    - {id: gravel, top: 4 m, bottom: 30 m, pullout_characteristic: 70 kN/m}
sections:
  defaults: {batter: 10 deg, backslope: 0 deg, surcharge: 10 kPa}
  rows: [{id: A, height: 7 m}, {id: B, height: 7.2 m}, {id: C, height: 7.4 m}]
nails: {from: schedule.csv}
"""
HEADINGS = (
    "Nail No.,Section,Row,Chainage (m),Depth below top (m),Nail length (m),Inclination (deg),"
    "Horizontal spacing (m),Vertical spacing (m),Bar,Hole diameter (mm)"
)
ANSWERS = ("wall.dynamic_actions", "wall.building_above", "nails.spliced", "soils.creeps")
TIMED = """(button) => new Promise((done) => {
  const [app, began] = [document.getElementById("app"), performance.now()];
  const shown = () => requestAnimationFrame(() => done(performance.now() - began));
  const watcher = new MutationObserver(() => app.ariaBusy === "false" && shown());
  button.click();
  watcher.observe(app, { attributes: true });
})"""


def schedule() -> str:
    """Made up."""
    lines = [HEADINGS]
    for number, section in enumerate("ABC"):
        for row in range(5):
            for place in range(20):
                where = f"{section},{row + 1},{30 * number + 1.5 * place},{0.7 + 1.4 * row:.1f}"
                lines.append(f"{section}{row}-{place},{where},7,15,1.5,1.4,GEWI 28,130")
    return "\n".join(lines)


def timed(page: Page, field: str, choice: int) -> float:
    item = page.locator(f".item[data-key='missing {field}']")
    button = item.locator(".yes-no button").nth(choice)
    seconds: float = button.evaluate(TIMED) / 1000
    if button.get_attribute("aria-pressed") != "true" or page.inner_text("#saved") != "Saved":
        sys.exit(f"the answer on {field} was not taken")
    page.wait_for_timeout(1000)  # as a person reads on
    return seconds


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        Path(folder, "wall.yaml").write_text(WALL, encoding="utf-8")
        Path(folder, "schedule.csv").write_text(schedule(), encoding="utf-8")
        command = [sys.executable, "-m", "checker", "serve", folder, "--port", "0", "--no-browser"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
            try:
                assert server.stdout
                page = playwright.chromium.launch(
                    executable_path=shutil.which("chromium")
                ).new_page()
                page.goto(re.findall(r"http\S+", server.stdout.readline())[0])
                page.locator("#drawing svg").wait_for(timeout=300_000)
                times = [timed(page, field, choice) for choice in (0, 1) for field in ANSWERS]
            finally:
                server.terminate()
    print(f"{len(times)} answers: median {statistics.median(times):.2f} s, most {max(times):.2f} s")


if __name__ == "__main__":
    main()
