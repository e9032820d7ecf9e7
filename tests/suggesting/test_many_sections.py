"""Sections are fixed one by one, here or by a worker, and then joined."""

from concurrent.futures import Future

import pytest

from checker.suggesting import section_plans
from tests.weakened_walls import fhwa_wall, suggested, weakened, with_sections


def test_sections_share_the_stronger_facing_and_meet_a_rule_on_the_whole_wall(suggest):
    sections = [{"id": name, "height": f"{x} m"} for name, x in (("S", 6), ("T", 8), ("U", 7))]
    found = suggest(
        "for each section require facing.thickness >= section.height / 50",
        "require max(n.length for n in nails) >= 6 m",
        nails=[{"section": name, "length": "5 m"} for name in "STU"],
        sections=sections,
        facing={"thickness": "100 mm"},
    )
    assert found["fixed"]["facing"]["thickness"] == "160 mm"
    assert sorted(nail["length"] for nail in found["fixed"]["nails"]) == ["5 m", "5 m", "6 m"]


def test_changes_to_many_sections_are_all_named(suggest):
    names = [f"S{n}" for n in range(10)]
    found = suggest(
        "for each nail require nail.length >= 6 m",
        nails=[{"section": name, "length": f"{x} m"} for name in names for x in (7, 5)],
        sections=[{"id": name} for name in names],
    )
    assert found["together"]["text"] == [f"row R{n}: nail length 5 → 6 m" for n in range(2, 21, 2)]


@pytest.mark.exhaustive
def test_the_result_is_the_same_from_a_worker_and_when_one_dies(tmp_path, monkeypatch):
    wall = with_sections(weakened(fhwa_wall(1, rows=2), length="1.5 m"), 2)
    start, answers = section_plans.Pool.start, []

    def first_only(pool, jobs, workers):
        (first,), dead = start(pool, jobs[:1], workers), Future()
        answers.append(first.result(timeout=300))
        dead.set_result(None)
        return [first, dead]

    monkeypatch.setenv("NAILCHECK_CORES", "1")
    alone = suggested(wall, tmp_path)
    monkeypatch.setattr(section_plans, "spare_cores", lambda: 1)
    monkeypatch.setattr(
        section_plans, "Pool", type("Pool", (section_plans.Pool,), {"start": first_only})
    )
    assert suggested(wall, tmp_path) == alone
    assert alone["together"]["verdict"] == "pass" and answers[0][0].together.values
