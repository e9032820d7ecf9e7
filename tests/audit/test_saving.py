"""Nothing is lost: not by a restart, a second tab, an edit by hand or a full disk."""

import errno
import os

import pytest

from checker.api.importing import tree_of
from checker.audit.changes import RemoveRow, SetValues
from checker.audit.wall_text import rewritten
from checker.errors import InputError

BY_HAND = """# My wall
format: 1
standards: [site]   # ours

# The ground, from the survey
soils:
  - {id: "#1", cohesion: 5 kPa}  # borehole 3
  # not sure of this one
  - {id: clay, "cohesion [kPa]": 20}
grout: {water_cement_ratio: 0.45}  # asked by phone
"""


def set_ratio(me, ratio):
    me.do("values", part="grout", values={"water_cement_ratio": ratio})


def ratio_of(me):
    return me.audit.checked().submission.grout.water_cement_ratio


def test_a_change_keeps_the_comments_and_the_other_parts_as_they_were_typed(me):
    (me.folder / "wall.yaml").write_text(BY_HAND, encoding="utf-8")
    set_ratio(me, "0.4")
    assert me.text.startswith(BY_HAND.partition("grout:")[0])
    assert "# asked by phone" in me.text
    me.do("remove_row", part="soils", row=0)
    me.do("values", part="soils", values={"cohesion": "25 kPa"}, rows=["clay"])
    lines = [line.strip() for line in me.text.splitlines()]
    assert lines[lines.index("- id: clay") - 1] == "# not sure of this one"
    assert "# borehole 3" in lines
    assert [soil.cohesion for soil in me.report.submission.soils] == [25_000]


@pytest.mark.parametrize(
    "text",
    [
        "format: 1\r\nwall: &a {use: permanent} # one\r\ngrout: *a\r\n",
        "{format: 1, wall: {use: permanent}} # one",
        "format: 1\nwall:\n  use: >\n    a # b\n    c\n  # one\n",
        "---\nformat: 1\nwall: [] # one\n...\n",
    ],
)
def test_any_form_of_yaml_is_written_back_to_the_same_values(text):
    tree = tree_of("wall.yaml", text.encode()) | {"wall": {"use": "no: 010"}, "loads": []}
    tree["x" * 2000] = {"y" * 2000: "long"}
    new = rewritten(text.encode(), tree)
    assert tree_of("wall.yaml", new) == tree
    assert new.count(b"#") == new.count(b"# one") == 1


def test_undo_outlasts_a_restart_and_takes_an_edit_by_hand_as_a_step(me, new_checker):
    set_ratio(me, "0.4")
    (me.folder / "wall.yaml").write_text(me.text.replace("0.4", "0.41"), encoding="utf-8")
    set_ratio(me, "0.42")
    again, seen = new_checker(), []
    for step in ("undo", "undo", "undo", "redo", "redo"):
        again.do(step)
        seen.append(ratio_of(again))
    assert seen == [0.41, 0.4, None, 0.4, 0.41]
    assert ratio_of(me) == 0.41


def test_a_second_tab_adds_its_value_but_removes_no_row_that_it_has_not_seen(me):
    me.do("values", part="soils", values={"cohesion": "5 kPa"}, rows=["A", "B"])
    seen = me.audit.version()
    me.do("remove_row", part="soils", row=0)
    with pytest.raises(InputError, match="changed elsewhere"):
        me.audit.change(RemoveRow(do="remove_row", part="soils", row=0), seen)
    me.audit.change(SetValues(do="values", part="wall", values={"use": "permanent"}), seen)
    assert (len(me.tree["soils"]), me.tree["wall"]) == (1, {"use": "permanent"})


def test_removing_the_last_row_does_not_state_that_there_are_none(me):
    me.do("values", part="buildings", values={"id": "house"}, rows=[None])
    me.do("remove_row", part="buildings", row=0)
    assert me.report.submission.buildings is None


def test_a_received_file_that_changes_on_the_disk_is_read_again(me):
    me.drop({"a.csv": "Nail No.,Length (m),Inclination (deg)\nN1,6,15\n"})
    assert me.report.result("nail-length").verdict == "pass"
    file = me.folder / "received/1/a.csv"
    file.write_bytes(file.read_bytes().replace(b",6,", b",4.5,"))
    assert me.report.result("nail-length").verdict == "fail"


def test_a_bad_value_or_a_full_disk_changes_nothing(me, monkeypatch):
    before = me.text
    with pytest.raises(InputError, match="is not a number"):
        set_ratio(me, "stiff")

    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="No space left"):
        set_ratio(me, "0.4")
    assert me.text == before
    assert not list(me.folder.rglob("*.tmp"))


def test_a_file_that_is_broken_by_hand_is_not_written_over(me):
    (me.folder / "wall.yaml").write_text(broken := me.text + "wall: [", encoding="utf-8")
    with pytest.raises(InputError):
        set_ratio(me, "0.4")
    assert me.text == broken
    me.do("undo")
    assert me.report is not None
    assert broken in [path.read_text(encoding="utf-8") for path in me.folder.glob("history/*")]


@pytest.mark.skipif(os.name == "nt", reason="links need an administrator")
def test_a_link_leads_no_write_out_of_the_folder(me, tmp_path):
    (outside := tmp_path / "outside").mkdir()
    (me.folder / "received").symlink_to(outside)
    with pytest.raises(InputError, match="outside"):
        me.drop({"a.csv": "x"})
    assert not list(outside.iterdir())


def test_files_that_lie_in_a_new_folder_are_taken_where_they_are(tmp_path, new_checker):
    (tmp_path / "audit").mkdir()
    (tmp_path / "audit/a.csv").write_bytes(b"Nail No.,Length (m),Inclination (deg)\nN1,6,15\n")
    assert new_checker().audit.checked().submission.nails[0].length == 6
