"""Three properties of a load test's result, under every pack that has load tests."""

import io
import random
from dataclasses import replace
from itertools import cycle, pairwise, product

import pytest
from python_calamine import CalamineWorkbook

from checker.api.load_testing import field_sheet, load_test
from tests.load_tests.made_up import saved
from tests.load_tests.true_curves import DIALS, FORMS, KINDS, TIMES, Nail, log_of, results, steps_of

each_kind = pytest.mark.parametrize(("standard", "kind"), KINDS)
widely = pytest.mark.parametrize("wide", [False, pytest.param(True, marks=pytest.mark.exhaustive)])
RANK = {"pass": 0, "incomplete": 1, "fail": 2}
NAILS = {
    Nail(rate=0.05): "pass",
    Nail(rate=0.6, stretch=9): "pass",
    Nail(rate=4): "fail",
    Nail(plunge=1.6): "fail",
}


def test_the_packs_are_found():
    assert {"proof", "verification", "pullout"} <= {kind for _, kind in KINDS}


@each_kind
@widely
def test_the_result_does_not_depend_on_how_the_nail_was_read(standard, kind, wide, tmp_path):
    ways = list(product(TIMES, DIALS, FORMS) if wide else zip(TIMES, cycle(DIALS), cycle(FORMS)))
    cases = list(product(NAILS, ways))
    logs = [list(log_of(nail, KINDS[standard, kind], *way)) for nail, way in cases]
    found = zip(cases, results(tmp_path, standard, kind, logs), strict=True)
    assert [(case, verdict) for case, verdict in found if verdict != NAILS[case[0]]] == []


@each_kind
@widely
def test_worse_movement_never_improves_the_result(standard, kind, wide, tmp_path):
    chance, ladders = random.Random(1), []
    for _ in range(30 if wide else 3):
        ladder = [Nail(stretch=chance.uniform(3, 10), rate=0.05)]
        for _ in range(9):
            name, most = chance.choice([("rate", 0.9), ("late_rate", 1.5), ("plunge", 0.4)])
            worse = getattr(ladder[-1], name) + most * chance.random() ** 2
            ladder.append(replace(ladder[-1], **{name: worse}))
        way = chance.choice(TIMES), chance.choice(DIALS), chance.choice(FORMS)
        ladders += [(nail, way) for nail in [*ladder, replace(ladder[-1], plunge=5)]]
    logs = [list(log_of(nail, KINDS[standard, kind], *way)) for nail, way in ladders]
    ranks = [RANK[verdict] for verdict in results(tmp_path, standard, kind, logs)]
    softened = 0
    for start in range(0, len(ranks), 11):
        own = ranks[start : start + 11]
        assert (own[0], own[-1]) == (0, 2), ladders[start]
        assert all(b > 0 for a, b in pairwise(own) if a > 0), (own, ladders[start : start + 11])
        softened += sum(a > b for a, b in pairwise(own))
    # What the dial and the load can explain grows with the movement. So right at its limit, a
    # rejection can turn into a referral to the Engineer. It never turns into an acceptance.
    assert softened <= len(ranks) // 100


def filled_sheet(standard, kind, load, factor, division, by_gauge):
    """Write down what the sheet prints, and the dials of a sound nail, to their last digit."""
    content = io.BytesIO(field_sheet(standard, kind, load, factor, gauge_division=division))
    rows = CalamineWorkbook.from_filelike(content).get_sheet_by_index(0).to_python()
    in_inches = any("Dial 1 (in)" in row for row in rows)
    header = {"Bar size": "#11 Gr. 60", "Bonded length": 12, "Unbonded length": 5}
    header |= {} if in_inches else {"Bar size": "GEWI 32", "Bonded length": 4, "Unbonded length": 1}
    for row, (at, to), (label, value) in product(rows, [(0, 1), (3, 6)], header.items()):
        row[to] = value if str(row[at]).startswith(label) else row[to]
    lines = [row for row in rows if isinstance(row[1], float) and row[3] != ""]
    true = Nail(stretch=7).movements(steps_of(KINDS[standard, kind]))
    for line, (_, _, movement) in zip(lines, true, strict=True):
        line[4:6] = ("", line[2]) if by_gauge else (line[1], line[2] if division else "")
        line[6] = round(movement / 25.4, 3) if in_inches else round(movement, 2)
    return rows


@each_kind
@widely
def test_a_sound_nail_tested_by_our_sheet_is_accepted(standard, kind, wide, tmp_path):
    chance, sheets = random.Random(2), {}
    figures = [("17.5 kip", "0.008 kip/psi", "50 psi"), ("140 kN", "0.45 kN/bar", "")]
    for _ in range(20 * wide):
        load, factor = chance.uniform(30, 140), chance.uniform(0.3, 1)
        # A gauge that is coarser than 2 % of the test's pressure is itself a fault, for WSDOT.
        fine = [f"{psi} psi" for psi in (10, 20, 50) if psi / 14.5 <= 0.02 * load / factor]
        figures.append((f"{load:.2f} kN", f"{factor:.3f} kN/bar", chance.choice(["", *fine])))
    for number, (each, by_gauge) in enumerate(product(figures, (False, True))):
        sheets[f"T{number}"] = filled_sheet(standard, kind, *each, by_gauge)
    report = load_test(saved(tmp_path, **sheets), [standard])
    departures = [f for test in report.tests for f in test.remarks if f.verdict == "fail"]
    assert (len(report.tests), report.verdict, departures) == (len(sheets), "pass", [])
