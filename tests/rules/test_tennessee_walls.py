import random
from math import log10

import pytest

import checker
from checker.checking.check import check_submission
from checker.language.library import open_library
from checker.model.submission import Submission
from checker.resources import shipped
from tests.walls import EXAMPLES, verdicts

PACK = open_library().pack("tennessee@1")
TIMES = (1, 2, 3, 5, 6, 10, 20, 30, 50, 60)
DIVISION = 0.0254  # mm
DIALS = ("movement", "movement_2")


def checked(kind, log):
    """Check a test with a DTL of 100 kN, whose log is in kN, min and mm, with one dial or two."""
    submission = Submission.model_validate(
        {
            "project": {"stage": "as-built"},
            "soils": [{"id": "clay", "pullout_allowable": 25e3}],
            "tests": [{"id": "T", "kind": kind, "soil": "clay", "bond_length": 4}],
            "readings": [
                {"test": "T", "load": p * 1e3, "time": t * 60}
                | {name: s / 1e3 for name, s in zip(DIALS, dials, strict=False)}
                for p, t, *dials in log
            ],
        }
    )
    return check_submission(submission, [PACK])


def judged(kind, log):
    report = checked(kind, log)
    return report.result(f"{kind}-creep").verdict, report.result("test-load-schedule").verdict


def verification_log(creep):
    steps = [(4, 1, 0), *((25 * n, 10, n) for n in range(1, 6))]
    return [*steps, *((150, t, 6 + creep(t)) for t in TIMES), (175, 10, 10), (200, 10, 12)]


@pytest.mark.parametrize("seed", range(20))
def test_one_division_of_noise_never_fails_a_log_linear_record(seed):
    chance = random.Random(seed)
    rate = chance.uniform(0, 1.8)
    log = verification_log(
        lambda t: DIVISION * (round(rate * log10(t) / DIVISION) + chance.choice((-1, 0, 1)))
    )
    assert judged("verification", log) == ("pass", "pass")


@pytest.mark.parametrize(("rate", "verdict"), [(0.25, "pass"), (0.5, "pass"), (1.2, "fail")])
def test_a_rate_that_doubles_after_20_min_is_stopped(rate, verdict):
    """The curve sags by 0.35 of the rate. The dial and a wandering load explain 0.32 mm."""
    log = verification_log(lambda t: rate * (log10(t) + max(0, log10(t / 20))))
    report = checked("verification", log)
    assert report.result("verification-creep").verdict == verdict
    assert "creep-speeds-up" in [point.topic for point in report.open_points]


def proof_log(creep):
    """The head creeps by this much from 1 to 10 min."""
    steps = [(4, 1, 0), *((25 * n, 1, n) for n in range(1, 6))]
    return [*steps, *((150, t, 6 + creep * log10(t)) for t in TIMES[:6])]


@pytest.mark.parametrize(("creep", "verdict"), [(0.99, "pass"), (1.01, "fail")])
@pytest.mark.parametrize(
    "dials",
    [
        lambda s: [s + 20],
        lambda s: [-s],
        lambda s: [50 - s],
        lambda s: [1.5 * s, 0.5 * s + 7],
        lambda s: [s, 50 - s],
        lambda s: [s, 0],
        lambda s: [3, s],
    ],
    ids=["not zeroed", "negative", "down", "two", "opposed", "second idle", "first idle"],
)
def test_creep_is_the_same_however_the_dials_run(dials, creep, verdict):
    log = [(p, t, *dials(s)) for p, t, s in proof_log(creep)]
    assert judged("proof", log)[0] == verdict


def test_a_dial_that_is_reset_in_the_hold_hides_no_creep():
    log = [(p, t, s - 2 * (p == 150 and t > 4)) for p, t, s in proof_log(2.4)]
    assert judged("proof", log)[0] == "incomplete"


@pytest.mark.parametrize(("gaps", "verdict"), [((10,), "fail"), ((6, 10), "incomplete")])
def test_a_gap_in_the_second_dial_hides_no_creep(gaps, verdict):
    log = [(p, t, s, s + 9)[: 3 if t in gaps else 4] for p, t, s in proof_log(2.4)]
    assert judged("proof", log)[0] == verdict


def test_a_head_that_follows_a_load_within_its_tolerance_does_not_fail():
    chance, log = random.Random(1), []
    for load, time, movement in verification_log(lambda t: 0.5 * log10(t)):
        off = chance.uniform(-2.9, 2.9) if load == 150 else 0
        log.append((load + off, time, movement + off / 25))
    assert judged("verification", log) == ("pass", "pass")


@pytest.mark.parametrize(("further", "verdict"), [(1.9, "pass"), (2.1, "fail")])
def test_a_nail_that_runs_on_in_a_second_cycle_fails(further, verdict):
    log = [*proof_log(0.5), (4, 1, 2), (150, 1, 6.5 + further)]
    assert judged("proof", log)[0] == verdict


def test_unloading_through_the_creep_load_is_not_creep_in_any_order():
    log = [*verification_log(lambda t: 0.5 * log10(t)), (150, 1, 11), (100, 1, 9), (4, 1, 5)]
    for order in (log, log[::-1], random.Random(1).sample(log, len(log))):
        assert judged("verification", order) == ("pass", "pass")


def test_an_unloading_reading_does_not_stand_in_for_a_skipped_step():
    hold = [
        (load, t, 6 + t / 100)
        for load, t in zip((151, 150, 149, 148, 150, 147), TIMES, strict=False)
    ]
    steps = [(4, 1, 0), *((25 * n, 1, n) for n in range(1, 6))]
    assert judged("proof", [*steps, *hold, (75, 1, 5)]) == ("pass", "pass")
    assert judged("proof", [*steps[:3], *steps[4:], *hold, (75, 1, 5)]) == ("pass", "fail")


def test_the_highway_wall_shows_its_defects_and_what_follows():
    report = checker.check(EXAMPLES["highway-wall"])
    found = {(r.rule, f.subject) for r in report.results for f in r.findings("fail", "incomplete")}
    assert found == {
        ("proof-creep", "P8"),
        ("next-lift-acceptance", "S1 / C"),
        ("head-location", "B17"),
        ("inclination-tolerance", "D44"),
        ("grouting-delay", "C8"),
    }
    in_question = [
        action.subject for action in report.actions if action.follow_up == "nail-in-question"
    ]
    assert in_question == [f"C{n}" for n in range(11, 50)]
    assert [a.subject for a in report.actions if a.follow_up == "hold-next-lift"] == ["S1 / C"]
    paid = next(report.result("pay-nail-length").findings()).values["length"]
    assert paid.number == pytest.approx(60 * (24 + 24 + 22 + 20 + 18) - 24 - 20 - 22)


def test_the_example_workbook_is_the_same_wall():
    workbook = checker.check(shipped("examples") / "highway-workbook" / "wall.xlsx")
    assert (verdicts(workbook), workbook.notices) == (
        verdicts(checker.check(EXAMPLES["highway-wall"])),
        [],
    )
