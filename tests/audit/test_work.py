"""From received files to a verdict, by the list of work."""

import pytest

import checker
from checker.errors import InputError

NAILS = "Nail No.,Length (m),Inclination (deg),Crew\nN1,4,15,7\nN2,4.5,15,8\nN3,6,15,9\n"
FAILS, RATIO = "fail site nail-length", "missing grout.water_cement_ratio"
DRAINS = "declare site drainage"


def point_of(me):
    (key,) = (key for key in me.work if key.startswith("point"))
    return key


def test_the_wall_complies_when_the_list_is_done_and_the_command_agrees(me, rules):
    me.drop({"schedule.csv": NAILS, "drains.png": b"a picture"})
    assert set(me.work) == {FAILS, point_of(me), RATIO, DRAINS}
    me.do("values", part="grout", values={"water_cement_ratio": "0,45"})
    me.decide("dismiss", point_of(me), why="")
    me.decide("declare", DRAINS, document="received/1/drains.png", page="1")
    me.decide("waive", FAILS, subjects=["N2"])
    assert [f.label for f in me.work[FAILS].findings] == ["N1"]
    assert me.report.verdict == "fail"
    me.decide("waive", FAILS, who="")
    assert not me.work
    assert [(w.who, w.utilisation) for w in me.report.waivers] == [("me", 1.11), ("me", 1.25)]
    assert checker.check(me.folder / "wall.yaml", rules=[rules]).verdict == "pass"
    assert (me.folder / "received/1/schedule.csv").read_text(encoding="utf-8") == NAILS


def test_what_is_left_out_is_not_shown_as_checked(me):
    me.drop({"schedule.csv": NAILS})
    me.decide("leave_out", RATIO, DRAINS)
    assert {r.rule for r in me.report.results if r.left_out} == {"grout-ratio", "drainage"}
    with pytest.raises(InputError):
        me.decide("leave_out", FAILS)


def test_water_loads_and_earthquake_are_asked_whatever_the_standard(me):
    me.do("values", part="sections", values={"id": "A", "height": "6 m"}, rows=[None])

    def asked():
        return {item.missing for item in me.audit.items() if item.group == "site"}

    water = {"sections.dry_ground", "sections.water_depth"}
    assert asked() == {*water, "loads", "analysis.seismic_coefficient"}
    me.do("none", part="loads")
    me.do("values", part="analysis", values={"seismic_coefficient": "0"})
    assert asked() == water


@pytest.mark.parametrize(
    ("action", "key", "given", "says"),
    [
        ("waive", FAILS, {"why": " "}, "no reason"),
        ("waive", FAILS, {"who": ""}, "your name"),
        ("waive", FAILS, {"subjects": []}, "nothing is ticked"),
        ("declare", DRAINS, {}, "no document"),
        ("declare", DRAINS, {"document": "drains.png", "page": "2"}, "has no page 2"),
        ("declare", DRAINS, {"document": "absent.pdf"}, "not among the documents"),
    ],
)
def test_a_decision_that_would_not_count_is_refused(me, action, key, given, says):
    me.drop({"schedule.csv": NAILS, "drains.png": b"a picture"})
    before = me.text
    with pytest.raises(InputError, match=says):
        me.decide(action, key, **given)
    assert me.text == before


THEIRS = """format: 1
standards: [site]
project: {name: Theirs, stage: design, checker: the designer, opinion: All is well}
grout: {water_cement_ratio: 0.45}
evidence: [{rule: drainage, met: yes, document: Drawing 3}]
nails: {file: nails.csv, defaults: {inclination: 15 deg}}
waivers:
  - {rule: nail-length, subjects: all, who: the designer, when: 2026-01-05, why: Fine,
     utilisation: 9}
"""
THEIR_NAILS = "id,length [m]\nN1,4\nN2,6\n"


def test_the_contractors_waiver_counts_only_when_it_is_adopted(me, rules):
    me.drop({"theirs.yaml": THEIRS, "nails.csv": THEIR_NAILS})
    report = checker.check(me.folder / "wall.yaml", rules=[rules])
    project = report.submission.project
    assert (report.verdict, project.name, project.checker, project.opinion) == (
        ("fail", "Theirs", None, None)
    )
    assert any("only if the checker has adopted" in notice for notice in report.notices)
    assert set(me.work) == {FAILS, "theirs waivers 0"}
    me.decide("adopt", "theirs waivers 0")
    (waiver,) = me.report.waivers
    assert (waiver.who, waiver.why) == ("me", "R (the designer, 2026-01-05: Fine)")
    assert (waiver.utilisation, me.report.verdict, me.work) == (1.25, "pass", {})


def test_a_waiver_among_received_tables_is_theirs_too(me):
    waivers = "rule,subjects,who,when,why\nnail-length,all,the designer,2026-01-05,Fine\n"
    me.drop({"schedule.csv": NAILS, "waivers.csv": waivers})
    columns = {name: name for name in ("rule", "subjects", "who", "when", "why")}
    sources = {"waivers": [{"file": "received/1/waivers.csv", "columns": columns}]}
    me.do("sources", sources=sources | {"nails": me.tree["nails"]["from"]})
    assert {FAILS, "theirs waivers 0"} <= set(me.work)


@pytest.mark.parametrize(
    ("part", "values", "rows"),
    [
        ("nails", {"length": "6 m"}, ["N1"]),
        ("nails", {"inclination": "20 deg"}, ["N1"]),
        ("grout", {"water_cement_ratio": "0.4"}, []),
    ],
)
def test_the_checker_fills_gaps_but_overrides_no_received_value(me, part, values, rows):
    me.drop({"theirs.yaml": THEIRS, "nails.csv": THEIR_NAILS})
    with pytest.raises(InputError, match="does not agree"):
        me.do("values", part=part, values=values, rows=rows)
    me.do("values", part="nails", values={"depth": "1 m"}, rows=["N2"])
    me.do("values", part="nails", values={"inclination": "30 deg", "depth": "2 m"})
    nails = me.report.submission.nails
    assert [(n.depth, round(n.inclination, 3)) for n in nails] == [(2, 0.262), (1, 0.262)]


def test_a_file_of_their_submission_is_replaced_under_another_name(me):
    me.drop({"theirs.yaml": THEIRS, "nails.csv": THEIR_NAILS})
    me.drop({"B.csv": THEIR_NAILS.replace(",4", ",7")}, {"B.csv": "nails.csv"})
    assert [nail.length for nail in me.report.submission.nails] == [7, 6]
    me.drop({"again.yaml": THEIRS.replace("0.45", "0.6")})
    assert [nail.length for nail in me.report.submission.nails] == [7, 6]
    assert me.report.result("grout-ratio").verdict == "fail"
