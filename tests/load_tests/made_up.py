"""Made-up logs, in kip, minutes and inches. DTL is 18 kip."""

from math import log10

import xlsxwriter

from checker.api.load_testing import load_test
from checker.load_tests.interpret import interpret
from checker.load_tests.log import LogReading

KIP, INCH = 4448.2216152605, 0.0254
SHORT, LONG = (1, 2, 3, 5, 6, 10), (1, 2, 3, 5, 6, 10, 20, 30, 50, 60)
TEST = """format: 1
soils: [{{id: clay, pullout_allowable: 1500 lb/ft}}]
tests:
  - {{id: T, kind: {kind}, soil: clay, steel_grade: Grade 60, bar_size: "#9", bond_length: 12 ft,
     unbonded_length: 5 ft{more}}}
readings: log.csv
"""
HEADING = "load [kip],time [min],movement [in]"


def steps(minutes=1):
    return [(0.9, 1, 0), *((4.5 * n, minutes, 0.04 * n) for n in range(1, 6))]


def hold(times=SHORT, rate=0.02, start=0.25, load=27):
    return [(load, time, round(start + rate * log10(time), 4)) for time in times]


def proof(rate=0.02):
    return steps() + hold(rate=rate)


def verification():
    return [*steps(10), *hold(LONG), (31.5, 10, 0.36), (36, 10, 0.44)]


def interpreted(rows):
    def dials(shown):
        return tuple(None if each is None else each * INCH for each in [*shown, None][:2])

    return interpret(
        [
            LogReading(row, load * KIP, None if time is None else time * 60, dials(shown))
            for row, (load, time, *shown) in enumerate(rows)
        ]
    )


def written(folder, rows, kind="proof", heading=HEADING, more="", parts=""):
    lines = [f"test,{heading}", *(",".join(map(str, ["T", *row])) for row in rows)]
    (folder / "log.csv").write_text("\n".join(lines), encoding="utf-8")
    text = TEST.format(kind=kind, more=more and f", {more}") + parts
    (folder / "test.yaml").write_text(text, encoding="utf-8")
    return folder / "test.yaml"


def saved(folder, **sheets):
    with xlsxwriter.Workbook(folder / "tests.xlsx") as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return folder / "tests.xlsx"


def judged(*arguments, **options):
    (test,) = load_test(written(*arguments, **options), ["tennessee"]).tests
    return test


def not_passed(test):
    return {f.result.rule: f.verdict for f in test.criteria + test.procedure if f.verdict != "pass"}


def creep_of(test):
    return next(f.values["Δs"].number for f in test.criteria if "Δs" in f.values)
