"""One good proof test creeps 0.02 in from 1 to 10 min, however its log is kept."""

import pytest

import checker
from tests.load_tests.made_up import (
    HEADING,
    LONG,
    creep_of,
    hold,
    judged,
    not_passed,
    proof,
    steps,
    verification,
    written,
)

NAMES = ["AL", *(f"{n / 4:.2f} DTL" for n in range(1, 6)), *["1.50 DTL"] * 6]
RUNNING = [0, 1, 2, 3, 4, 5, 7, 8, 9, 11, 12, 16]  # minutes
BY_PRESSURE = "Gauge pressure (psi),time [min],Dial reading (in)"
TABLE = """calibrations:
  - {pressure: 1000 psi, load: 8 kip}
  - {pressure: 4000 psi, load: 32 kip}
"""


def with_column(at, values):
    return [(*row[:at], new, *row[at + 1 :]) for row, new in zip(proof(), values, strict=True)]


def clock(start, form="{}:{:02}"):
    return with_column(1, [form.format(*divmod(start + minutes, 60)) for minutes in RUNNING])


PRESSURES = with_column(0, [load * 125 for load, _, _ in proof()])
FORMS = {
    "factor": {"rows": PRESSURES, "heading": BY_PRESSURE, "more": "jack_factor: 0.008 kip/psi"},
    "line": {
        "rows": with_column(0, [(load + 1) * 100 for load, _, _ in proof()]),
        "heading": BY_PRESSURE,
        "more": "jack_factor: 10 in2, jack_offset: -1 kip",
    },
    "table": {"rows": PRESSURES, "heading": BY_PRESSURE, "parts": TABLE},
    "shares": {"rows": with_column(0, NAMES)},
    "per cent": {"rows": with_column(0, ["5 %", *(f"{25 * min(n, 6)}%" for n in range(1, 12))])},
    "step column": {"rows": with_column(0, NAMES), "heading": "Load step,time [min],movement [in]"},
    "load once": {"rows": with_column(0, [*(row[0] for row in steps()), 27, *[""] * 5])},
    "stable": {"rows": with_column(1, [*["stable"] * 6, 1, 2, 3, 5, 6, 10])},
    "stopwatch": {"rows": with_column(1, RUNNING)},
    "stopwatch from arrival": {
        "rows": [*with_column(1, RUNNING)[:6], (27, 6, 0.24), *with_column(1, RUNNING)[6:]]
    },
    "m:ss": {"rows": with_column(1, [f"{time}:00" for _, time, _ in proof()])},
    "m:ss running": {
        "rows": with_column(1, [f"{time}:30" for time in RUNNING]),
        "heading": "load [kip],time [mm:ss],movement [in]",
    },
    "h:mm:ss": {"rows": with_column(1, [f"0:{time:02}:00" for _, time, _ in proof()])},
    "clock": {"rows": clock(10 * 60 + 52)},
    "clock column": {"rows": clock(600), "heading": "load [kip],Time of day,movement [in]"},
    "timestamps": {"rows": clock(600, "2024-06-10 {}:{:02}:07")},
    "past noon": {"rows": [(p, t.replace("13:", "1:"), s) for p, t, s in clock(12 * 60 + 50)]},
    "past midnight": {"rows": [(p, t.replace("24:", "0:"), s) for p, t, s in clock(23 * 60 + 50)]},
    "clock for the hold only": {
        "rows": [*((p, "stable", s) for p, _, s in steps()), *clock(600)[6:]]
    },
    "zero for the hold": {"rows": steps() + hold(start=0)},
    "counting down": {"rows": with_column(2, [round(1 - s, 4) for _, _, s in proof()])},
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_creep(form, tmp_path):
    test = judged(tmp_path, **FORMS[form])
    is_measured = form not in ("shares", "per cent", "step column")  # these name only the steps
    assert (test.meets_criteria, not_passed(test)) == ("pass", {})
    assert test.verdict == ("pass" if is_measured else "incomplete")
    assert creep_of(test) == pytest.approx(0.508)


def test_a_verification_test_by_the_clock_keeps_its_ten_minutes(tmp_path):
    times = [0, 10, 20, 30, 40, 50, *(50 + t for t in LONG), 120, 130]
    rows = [
        (load, "{}:{:02}".format(*divmod(540 + time, 60)), s)
        for (load, _, s), time in zip(verification(), times, strict=True)
    ]
    assert judged(tmp_path, rows, "verification").verdict == "pass"
    hurried = [*rows[:-1], (36, "11:04", 0.44)]
    assert not_passed(judged(tmp_path, hurried, "verification")) == {"test-procedure": "fail"}


@pytest.mark.parametrize(
    ("form", "says"),
    [
        ({"rows": PRESSURES, "heading": BY_PRESSURE}, "tests.jack_factor"),
        (
            {"rows": PRESSURES, "heading": BY_PRESSURE, "parts": TABLE.replace("4000", "3000")},
            "beyond the jack's calibration",
        ),
        (
            {
                "rows": [(*row, row[0] * 100) for row in proof()],
                "heading": f"{HEADING},pressure [psi]",
                "more": "jack_factor: 0.008 kip/psi",
            },
            "off what the gauge's pressures give",
        ),
        ({"rows": with_column(0, [0.9, 4.5, "", 13.5, 18, 22.5, *[27] * 6])}, "readings.load"),
        ({"rows": with_column(1, [*[1] * 7, 2, "", 5, 6, 10])}, "a reading has no time"),
        ({"rows": [*proof()[:9], *hold((5, 6, 10), start=0.1)]}, "goes back during the hold"),
    ],
)
def test_what_cannot_be_interpreted_is_incomplete_with_its_reason(form, says, tmp_path):
    test = judged(tmp_path, **form)
    reasons = " ".join(text for f in test.criteria for text in f.missing + f.problems)
    assert (test.verdict, says in reasons) == ("incomplete", True)


def test_movement_lost_in_a_reset_fails_no_nail(tmp_path):
    rows = [(load, time, s / 10) for load, time, s in steps()] + hold(start=0, rate=0.01)
    assert not_passed(judged(tmp_path, rows)) == {"test-elastic-movement": "incomplete"}


def test_a_report_lists_what_was_set_aside_and_names_the_cells(tmp_path):
    rows = [*steps(), (30, 0, 0.27), *hold(), (0.9, 1, 0.1)]
    report = checker.check(written(tmp_path, rows), ["tennessee"], stage="as-built")
    assert any("an overshoot that was eased: row 8" in p.text for p in report.open_points)
    page = checker.render(report, "html").decode()
    assert all(text in page for text in ("Readings set aside", "row 15", ">set aside<"))
    (finding,) = report.result("proof-creep").findings()
    cells = {each.origin.place for each in finding.explain().inputs if each.origin}
    assert {"D9", "D14"} <= cells
