"""What is fuzzed. Each target writes one spoilt input into a folder, and has it read."""

import csv
import json
import re
import shutil
from collections.abc import Callable
from functools import partial
from pathlib import Path
from random import Random
from typing import Any

import checker
from checker.api.checking import read_for
from checker.api.importing import draft
from checker.api.load_testing import load_test
from checker.intake import read_submission
from checker.language.library import open_library
from checker.language.lint import lint
from checker.model import units
from checker.model.catalog import PartSpec, parts
from checker.model.fields import Part
from checker.rule_testing.examples import failed_examples
from tools.fuzzing import spoiling

ROOT = Path(__file__).resolve().parents[2]
_FILES, _EXAMPLES = ROOT / "tests" / "intake" / "files", ROOT / "examples"
_CELLS = {
    "length [m]": ["12.5", "1.234,5 mm", "5'-6 1/2\"", "۱/۵", "1,2e-3 km", "3 x 10^2 cm"],
    "inclination [deg]": ["15°", "1:3", "1H:4V", "0.2 rad", "10 %"],
    "chainage [ft]": ["Sta. 12+50", "km 1+250"],
    "bar_diameter": ["Ø25", "1-1/8 in"],
    "count": ["20", "1.000"],
    "bar": ["GEWI 28", "#8 Gr. 60", "R32/20"],
    "spacing": ["1.5 x 1.5 m", "5' x 5'"],
}
_DATES = [
    *("2024-06-10T14:30:05.25+02:00", "Mo, 10.06.2024 14.30 Uhr", "6/13/24 2:30 pm", "20240610"),
    *("June 10th, 2024 at 24:00 UTC-5", "۱۴۰۳/۱۲/۳۰ ۰۸:۰۰", "10-Jun-24", "2199-12-31 23:59z"),
]
_UNITS = ["m", "10^-3 m", "*10⁻³ ft", "kN/m²", "lb per ft", "N/mm^2", "(kg*m)/s**2", "متر", "yard"]
_HEADINGS = ["Nagellänge L [m]", "Length, ft", "Nail No.", "Spacing H x V (m)", "طول میخ (متر)"]
_PULLOUT = """Prüfnagel;N 7;;;
Tragglied;GEWI 25;;;
Prüflast Pp;100;kN;;
Laststufe;Kraft;Uhrzeit;Messuhr 1;Messuhr 2
;kN;;mm;mm
1;20;09:40;1;1,1
2;60;09:50;3;3,1
3;100;10:00;5;5,1
3;100;10:05;5,2;5,3
3;100;10:15;5,4;5,5
4;20;10:20;2;2
"""
_RULES = """standard made-up edition 1 "Made up"
rule spacing "Nails stand close" clause "1"
  for each nail
  where nail.length > 2 m and not nail.spliced
  report area = round(sqrt(nail.length / 1 m) ^ 2) * nail.horizontal_spacing * 2 m
  require nail.horizontal_spacing <= min(1.5 m, nail.length * tan(30 deg) / 2)
  example pass with nail.horizontal_spacing <= 1.5 m, nail.length = 9 m, nail.spliced = false
coverage "1" "Spacing" by spacing
"""


def _saved(path: Path, content: str | bytes) -> Path:
    path.write_bytes(content if isinstance(content, bytes) else content.encode("utf-8"))
    return path


def _nails(chance: Random, folder: Path, headings: list[str], cells: list[str]) -> Path:
    with (folder / "nails.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([["id", *headings], ["A", *cells]])
    locale = chance.choice(["", "", "de", "fa", "en-US"])
    return _saved(
        folder / "wall.yaml", f"format: 1\nproject:\n  locale: {locale}\nnails: nails.csv"
    )


def number(chance: Random, folder: Path) -> None:
    heading = chance.choice(list(_CELLS))
    cell = spoiling.text(chance, chance.choice(_CELLS[heading]))
    read_submission(_nails(chance, folder, [heading], [cell]))


def date(chance: Random, folder: Path) -> None:
    cells = [spoiling.text(chance, chance.choice(_DATES), _DATES), chance.choice(_DATES)]
    read_submission(_nails(chance, folder, ["drilled_at", "grouted_at"], cells))


def unit(chance: Random, folder: Path) -> None:
    written = spoiling.text(chance, chance.choice(_UNITS), _UNITS)
    heading, cell = chance.choice([(f"length [{written}]", "6"), ("length", f"6 {written}")])
    read_submission(_nails(chance, folder, [heading], [cell]))


def heading(chance: Random, folder: Path) -> None:
    headings = [spoiling.text(chance, each, _UNITS) for each in chance.sample(_HEADINGS, 2)]
    wall = _nails(chance, folder, [*headings, "Inclination (deg)"], ["6", "1.5", "15"])
    read_submission(chance.choice([wall, folder / "nails.csv"]))


def received(chance: Random, folder: Path) -> None:
    good = chance.choice([*sorted(_EXAMPLES.glob("received/*.csv")), _FILES / "nails-us.csv"])
    path = _saved(folder / good.name, spoiling.table(chance, good.read_text(encoding="utf-8-sig")))
    draft({path.name: path}).submission()
    read_submission(path, {"stage": "design"})


def document(chance: Random, folder: Path) -> None:
    good = _FILES / chance.choice(["wall.yaml", "wall.json"])
    shutil.copy(_FILES / "nails.csv", folder)
    spoilt = spoiling.text(chance, good.read_text(encoding="utf-8"))
    read_submission(_saved(folder / good.name, spoilt))


def workbook(names: list[str], chance: Random, folder: Path) -> None:
    name = chance.choice(names)
    spoil = spoiling.binary if name.endswith(".xls") else spoiling.archive
    read_submission(_saved(folder / name, spoil(chance, (_FILES / name).read_bytes())))


def log(chance: Random, folder: Path) -> None:
    proof = (_EXAMPLES / "load-test" / "proof-test.csv").read_text(encoding="utf-8")
    spoil = chance.choice([spoiling.table, spoiling.numbers])
    report = load_test(_saved(folder / "test.csv", spoil(chance, chance.choice([proof, _PULLOUT]))))
    for format in ("text", "json", "html"):
        checker.render(report, format)


def rules(chance: Random, folder: Path) -> None:
    """Spoil a small pack of one's own, or a file of a shipped pack under another name."""
    name = chance.choice(["made-up", "made-up", "made-up", "iran", "tennessee"])
    files = {
        path.name: path.read_text(encoding="utf-8").replace(f" {name} edition", " made-up edition")
        for path in sorted((ROOT / "rules" / name).glob("*.rules"))
    } or {"own.rules": _RULES}
    spoilt = chance.choice(list(files))
    words = (ROOT / "grammar" / "rules.lark").read_text(encoding="utf-8").split('"')[1::2]
    good, is_wording = files[spoilt], chance.random() < 0.7
    files[spoilt] = (
        spoiling.text(chance, good, words) if is_wording else spoiling.numbers(chance, good)
    )
    for file, text in files.items():
        _saved(folder / file, text)
    library = open_library([folder])
    for edition in library.own_names:
        pack = library.pack(edition, examples=True)
        if name == "made-up":
            list(lint(library, edition))
            list(failed_examples(pack, "spacing") if "spacing" in pack.edition.rules else ())


def extremes(chance: Random, folder: Path) -> None:
    """Numbers that can be read, and must then get through the rules and into every report."""
    wall = chance.choice(sorted(_EXAMPLES.glob("*/wall.yaml")))
    library = open_library()
    good, tree = read_for(library, wall), dict[str, Any]()
    for name, part in parts(library.inputs).items():
        given = getattr(good, name)
        rows = [
            _extreme(chance, part, row) for row in ((given or ()) if part.is_table else [given])
        ]
        if rows:
            tree[name] = rows if part.is_table else rows[0]
    text = json.dumps({"format": 1, "standards": good.standards, **tree}, default=str, indent=0)
    report = checker.check(_saved(folder / "wall.json", text))
    json.loads(checker.render(report, "json"))
    for format in ("text", "html"):
        checker.render(report, format)


def _extreme(chance: Random, part: PartSpec, row: Part) -> dict[str, Any]:
    written = {name: value for name, value in row if value is not None and name != "phase"}
    for name, value in written.items():
        if (spec := part.fields[name]).kind == "number":
            # Most values of the ground's outline cannot change alone without a contradiction.
            if chance.random() < (0.005 if re.search("depth|top|bottom|elev", name) else 0.08):
                ends = (0, 2e-30, 1e-9, 1e6, 9e14, -9e14, spec.high * (1 - 1e-8))
                value = chance.choice(
                    [end for end in ends if spec.low < end < spec.high] or [value]
                )
            written[name] = f"{value / units.unit(spec.unit).factor:.15e} {spec.unit}"
    return written


TARGETS: dict[str, Callable[[Random, Path], None]] = {
    **{each.__name__: each for each in (number, date, unit, heading, received, document)},
    "xlsx": partial(workbook, ["wall.xlsx", "looks.xlsx"]),
    "xls": partial(workbook, ["looks.xls"]),
    "ods": partial(workbook, ["looks.ods"]),
    **{each.__name__: each for each in (log, rules, extremes)},
}
