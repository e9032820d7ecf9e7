"""The corrected submission states all that the original did, in one file."""

import shutil

import pytest

import checker
from checker.checking.check import check_submission
from checker.intake import read_submission
from checker.language.library import open_library
from checker.model.catalog import parts
from checker.model.inputs import using_inputs
from checker.resources import shipped
from checker.suggesting.corrected_file import read_back, rows_of, yaml_of
from checker.suggesting.notation import UnitNotation
from tests.packs import HEADER, pack_of
from tests.readers_eye import seen
from tests.walls import EXAMPLES, example

RULE = 'rule long "Long" clause "1"\n  for each nail\n  require nail.length >= 7.2 m\n'


def assert_same(a, b, but=()):
    for part in (part for part in parts().values() if part.name != "carried_points"):
        first, second = rows_of(a, part), rows_of(b, part)
        assert (first is None) == (second is None), part.name
        for x, y in zip(first or (), second or (), strict=True):
            assert x.keys() == y.keys()
            for name in x.keys() - set(but):
                assert x[name] == (pytest.approx(y[name]) if type(y[name]) is float else y[name])


@pytest.mark.parametrize("name", EXAMPLES)
@using_inputs(open_library().inputs)
def test_an_example_is_read_back_as_it_was(name):
    wall = example(name)
    assert_same(wall, read_back(yaml_of(wall, wall.standards, UnitNotation(wall))))


def test_german_numbers_and_what_is_not_known_survive(tmp_path):
    (tmp_path / "wall.yaml").write_text(
        "format: 1\nproject: {locale: de}\nsections: [{id: '010', height: '6,125 m', "
        "water_depth: unknown}]\nbuildings: []\n",
        encoding="utf-8",
    )
    wall = read_submission(tmp_path / "wall.yaml")
    again = read_back(yaml_of(wall, ["fhwa"], UnitNotation(wall)))
    assert (again.sections[0].id, again.sections[0].height, again.buildings) == ("010", 6.125, [])
    assert again.provenance.not_known == {("sections", "water_depth"): {0}}


@pytest.mark.parametrize("format", ["yaml", "xlsx"])
@pytest.mark.parametrize(
    "source",
    [
        "received/nail-schedule.csv",
        "temporary-wall/wall.yaml",
        pytest.param("highway-workbook/wall.xlsx", marks=pytest.mark.exhaustive),
    ],
)
def test_any_input_gives_a_file_that_checks_as_promised(source, format, tmp_path):
    shutil.copytree((shipped("examples") / source).parent, tmp_path / "in")
    (tmp_path / "rules").mkdir()
    rule = (
        RULE
        if "highway" not in source
        else RULE.split("  for")[0] + '  require grout.mix == "sand-cement"'
    )
    (tmp_path / "rules/own.rules").write_text(HEADER + rule, encoding="utf-8")
    path, rules = tmp_path / "in" / source.split("/")[1], [tmp_path / "rules"]
    found = checker.suggest(path, ["made-up"], rules=rules, stage="design")
    corrected = tmp_path / f"corrected.{format}"
    corrected.write_bytes(checker.render(found, format))
    after = checker.check(corrected, rules=rules)
    # The received schedule has a column of cut lengths that is not read. No change closes that.
    unread = [point.id for point in found.report.open_points]
    assert (found.report.verdict, len(unread)) == ("fail", source.startswith("received"))
    assert found.together.verdict == after.verdict == ("incomplete" if unread else "pass")
    assert [point.id for point in after.open_points] == unread
    assert all(each in seen(corrected.read_bytes(), format) for each in unread)
    assert_same(found.report.submission, after.submission, but=["length", "mix"])


def test_an_unread_column_stays_open_through_two_corrections_until_it_is_settled(tmp_path):
    (tmp_path / "rules").mkdir()
    rules, own = [tmp_path / "rules"], tmp_path / "rules/own.rules"
    (tmp_path / "nails.csv").write_text("id,length [m],creep [mm]\nA,5,3\nB,5,4\n", "utf-8")
    path = tmp_path / "wall.yaml"
    path.write_text("format: 1\nstandards: [made-up]\nnails: {file: nails.csv}\n", "utf-8")
    ids = []
    for least in ("7.2", "8.2"):
        own.write_text(HEADER + RULE.replace("7.2", least), "utf-8")
        found = checker.suggest(path, rules=rules)
        path = tmp_path / f"{least}.yaml"
        path.write_bytes(checker.render(found, "yaml"))
        after = checker.check(path, rules=rules)
        (point,) = after.open_points
        assert (after.verdict, point.kind) == ("incomplete", "unread")
        assert "nails.csv" in point.text and "creep" in point.text
        ids += [found.report.open_points[0].id, point.id]
    assert len(set(ids)) == len(after.submission.carried_points) == 1
    decision = f"settled: [{{point: {ids[0]}, who: the checker, when: 2025-01-01, why: seen}}]\n"
    path.write_bytes(path.read_bytes() + decision.encode("utf-8"))
    assert checker.check(path, rules=rules).verdict == "pass"


@pytest.mark.parametrize(
    ("concerns", "verdict"),
    [("nails.length", "incomplete"), ("nails.depth", "pass"), ("nails.nothing", "incomplete")],
)
def test_a_carried_point_on_one_field_counts_if_a_clause_reads_that(concerns, verdict):
    wall = read_back(
        b"format: 1\nnails: [{id: A, length: 8 m}]\n"
        + f"carried_points: [{{point: guessed-unit-1, concerns: {concerns}}}]".encode("ascii")
    )
    assert check_submission(wall, [pack_of(RULE)]).verdict == verdict
