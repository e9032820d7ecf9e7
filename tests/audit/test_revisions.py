"""A new file takes the place of an old one."""

import checker
from checker.audit.likely_replaced import likely_replaced
from tests.intake.drawn import save_drawn

HEAD = "Nail No.,Length (m),Inclination (deg),Crew\n"
A = HEAD + "N1,4,15,7\nN2,4.5,15,8\nN3,4,15,9\n"
B = HEAD + "N1,4,15,7\nN2,4.8,15,8\nN4,4,15,9\n"
FAILS = "fail site nail-length"


def revise(me):
    me.drop({"other name.csv": B}, {"other name.csv": "a.csv"}, revision="B")


def test_the_wall_is_not_doubled_and_the_earlier_issue_still_checks(me, rules):
    me.drop({"a.csv": A})
    me.do("values", part="nails", values={"depth": "1 m"}, rows=["N1", "N3"])
    me.do("values", part="project", values={"opinion": "Not yet"})
    revise(me)
    submission = me.report.submission
    assert [(n.id, n.depth) for n in submission.nails] == [("N1", 1), ("N2", None), ("N4", None)]
    assert (submission.project.revision, submission.project.opinion) == ("B", None)
    earlier = checker.check(me.folder / "issue-1.yaml", rules=[rules]).submission
    assert [nail.id for nail in earlier.nails] == ["N1", "N2", "N3"]
    me.do("undo")
    assert [nail.id for nail in me.report.submission.nails] == ["N1", "N2", "N3"]


def test_a_decision_carries_only_where_its_figures_are_the_same(me):
    me.drop({"a.csv": A})
    me.decide("comment", FAILS, why="Too short", subjects=["N2"])
    me.decide("comment", why="In general")
    me.decide("waive", FAILS, why="Re-analysed")
    me.decide("settle", next(key for key in me.work if key.startswith("point")))
    revise(me)
    assert [row["subjects"] for row in me.tree["waivers"]] == [["N1"]]
    assert {finding.label for finding in me.work[FAILS].findings} == {"N2", "N4"}
    assert [row["text"] for row in me.tree["comments"]] == ["In general"]
    assert me.audit.earlier().reason_for(me.work[FAILS], me.tree) == "Too short"
    assert len(me.report.settled) == 1  # the same crews, in a file of another name
    me.drop({"c.csv": B.replace(",9", ",3")}, {"c.csv": "other name.csv"})
    assert not me.report.settled


def test_a_declaration_must_be_confirmed_in_the_new_document(me):
    me.drop({"a.csv": A, "drains.png": b"first"})
    me.decide("declare", "declare site drainage", document="received/1/drains.png")
    me.drop({"same.png": b"first"}, {"same.png": "drains.png"})
    assert me.report.result("drainage").verdict == "pass"
    me.drop({"new.png": b"second"}, {"new.png": "same.png"})
    assert me.report.result("drainage").verdict == "incomplete"
    assert me.tree["evidence"][0]["document"] == "received/3/new.png"


def test_a_new_failure_is_marked(me):
    me.drop({"a.csv": A.replace(",4,", ",6,").replace("4.5", "6")})
    revise(me)
    assert me.audit.earlier().is_new(me.work[FAILS])
    me.drop({"c.csv": A}, {"c.csv": "other name.csv"})
    assert not me.audit.earlier().is_new(me.work[FAILS])


def test_what_a_file_gives_tells_which_ones_it_replaces(me):
    me.drop({"a.csv": A, "b.csv": "Layer,phi (deg),c (kPa)\nSand,32,0\n", "plan.png": ""})
    sheets = {
        "Nägel": "Pos.|Nagellänge [m]|Neigung [°]\n1|6|15",
        "Boden": "Schicht|Reibungswinkel [°]|Kohäsion [kPa]\nSand|32|0",
    }
    save_drawn(me.folder / "all.xlsx", sheets)
    me.audit.storage.write("photo.png", b"")
    proposed = likely_replaced(me.audit.storage, me.tree, ["all.xlsx", "photo.png"])
    assert proposed == {"received/1/a.csv": "all.xlsx", "received/1/b.csv": "all.xlsx"}
    me.do("take", files=["all.xlsx"], replaced=proposed)
    assert (len(me.report.submission.nails), len(me.report.submission.soils)) == (1, 1)


def test_a_file_of_the_same_name_replaces_no_other(me):
    me.drop({"east.csv": A, "west.csv": HEAD + "W1,6,15,7\n"})
    me.audit.storage.write("east.csv", B.encode())
    proposed = likely_replaced(me.audit.storage, me.tree, ["east.csv"])
    assert proposed == {"received/1/east.csv": "east.csv"}


def test_our_own_report_and_register_are_no_received_files(me):
    me.drop({"a.csv": A})
    me.drop({f"old.{kind}": checker.render(me.report, kind) for kind in ("json", "xlsx")})
    assert me.tree["files"] == ["received/1/a.csv"]
    assert me.tree["audit"] == {
        "earlier": ["received/2/old.json"],
        "answers": "received/2/old.xlsx",
    }
    assert not me.audit.earlier().is_new(me.work[FAILS])
