"""No document has a word that is not translated, but for ids, symbols and the user's own text."""

import json

import pytest
from fastapi.testclient import TestClient

import checker
from checker.intake.formats.examples import PASTED_NODES
from checker.intake.formats.translated_template import OTHER_HEADINGS
from checker.language.library import open_library
from checker.model.catalog import parts
from checker.translation import messages
from checker.web.app import create_app
from tests.translation.pseudo_locale import CODE, installed, leaks, marked, text_of
from tests.walls import EXAMPLES, as_written

pytestmark = pytest.mark.slow

# Made up. It fails several clauses, leaves most open, and has unlikely values and a waiver.
SPOILT = {
    "format": 1,
    "project": {"stage": "design", "date": "2024-06-10"},
    "wall": {"use": "temporary", "service_life": "6 years"},
    "sections": [{"id": "S1", "height": "6 m", "batter": "50 deg", "adjacent": "street"}],
    "facing": {"kind": "shotcrete", "thickness": "50 mm"},
    "safety_factors": [
        {"section": "S1", "mode": mode, "method": "limit-equilibrium", "value": 1.1}
        for mode in ("global", "excavation")
    ],
    "nails": [
        {"id": "N1", "section": "S1", "horizontal_spacing": "1.65 m", "length": "600 m"},
        {"id": "N2", "section": "S1", "inclination": "5 deg", "bar_diameter": "27 mm"},
    ],
    "waivers": [
        {"rule": "nail-spacing", "standard": "dibt", "subjects": "N1, N9"}
        | {"who": "AB", "when": "2024-06-10", "why": "W1"}
    ],
}
REVISED = {
    "wall": {"use": "temporary", "service_life": "1.5 years", "building_above": False},
    "facing": {"kind": "precast", "thickness": "50 mm"},
    "safety_factors": [SPOILT["safety_factors"][0] | {"method": "strength-reduction"}],
    "nails": [SPOILT["nails"][0] | {"horizontal_spacing": "1.4 m", "inclination": "15 deg"}],
    "evidence": [{"rule": "drainage", "standard": "dibt", "met": True, "document": "D1"}],
}
_IDS = ("rule", "standard", "line")


@pytest.fixture(scope="module", autouse=True)
def pseudo_locale(tmp_path_factory):
    with installed(tmp_path_factory.mktemp("locale")):
        yield


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app([]), base_url="http://127.0.0.1")


def saved(folder, data, name="wall.json"):
    """Reports quote a value as it is written, so its unit is not written in English."""
    text = json.dumps(data, ensure_ascii=False)
    for english, other in ((" deg", "°"), (" years", " سال"), (" days", " روز")):
        text = text.replace(f'{english}"', f'{other}"')
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def example(name):
    """Return an example whose own texts are marked too, so that they can hide no leak."""
    data = as_written(name)
    for part in parts(open_library().inputs).values():
        for row in data.get(part.name, ()) if part.is_table else [data[part.name]]:
            for field, value in row.items():
                if field not in _IDS and part.fields[field].kind in ("text", "link"):
                    row[field] = marked(value)
                elif part.fields[field].kind == "names" and value != ["all"]:
                    row[field] = list(map(marked, value))
    return data


def assert_translated(result, formats, **options):
    found = {}
    for format in formats.split():
        text = text_of(checker.render(result, format, language=CODE, **options), format)
        assert len(text) > 100
        found |= dict.fromkeys(f"{format}: {leak}" for leak in leaks(text))
    assert not found, "\n".join(found)


@pytest.fixture(scope="module")
def spoilt(tmp_path_factory):
    path = saved(tmp_path_factory.mktemp("wall"), SPOILT)
    return checker.check(path, ["dibt", "fhwa", "iran"])


def test_a_check(spoilt):
    assert_translated(spoilt, "text html xlsx", all=True)


def test_open_points_decisions_and_the_scope(tmp_path):
    signed = {"who": "AB", "when": "2024-06-10", "why": "W1"}
    wall = SPOILT | {
        "safety_factors": [
            each | {"value": 2, "loading": "static"} for each in SPOILT["safety_factors"]
        ],
        "sections": [{"id": "S1", "dry_ground": False}],
        "analysis": {"seismic_coefficient": 0},
        "nails": [SPOILT["nails"][0] | {"length": "6 m"}],
        "waivers": [SPOILT["waivers"][0] | {"utilisation": 1.01}],
        "out_of_scope": [{"parts": "grout"} | signed],
    }
    first, *others = checker.check(old := saved(tmp_path, wall), ["dibt", "fhwa"]).open_points
    new = saved(tmp_path, wall | {"settled": [{"point": first.id} | signed]}, "new.json")
    report = checker.check(new, ["dibt", "fhwa"])
    assert all((others, report.settled, report.lapses, report.conventions))
    assert_translated(report, "text html xlsx")
    assert_translated(checker.changes(old, new, ["dibt", "fhwa"]), "text")


def test_a_check_as_pdf(tmp_path):
    assert_translated(checker.check(saved(tmp_path, SPOILT), ["dibt"]), "pdf")


def test_a_text_that_the_catalogue_lacks_is_found(spoilt, monkeypatch):
    monkeypatch.delitem(messages.own_catalogue(CODE)._catalog, "Notices")
    with pytest.raises(AssertionError, match=">>Notices<<"):
        assert_translated(spoilt, "text")


@pytest.mark.parametrize("leak", ["and", "years", "deg", "shotcrete", "in", "PASS"])
def test_a_word_inside_a_placeholder_is_found(leak):
    sentence = marked("The value {value} of wall.yaml is too large")
    assert not leaks(sentence.format(value="T_max = 2 kN, 6 in, N1, nail-spacing, dibt@2022"))
    assert len(leaks(sentence.format(value=f"A {leak} B"))) == 1


def test_a_comparison_and_a_diff(tmp_path):
    editions = ["dibt@2016", "dibt@2022"]
    assert_translated(checker.compare(saved(tmp_path, SPOILT), editions), "text html")
    assert_translated(checker.compare(saved(tmp_path, SPOILT), ["iran", "fhwa"]), "text html")
    assert_translated(checker.diff(*editions), "text html")


def test_changes(tmp_path):
    old, new = saved(tmp_path, SPOILT), saved(tmp_path, SPOILT | REVISED, "new.json")
    assert_translated(checker.changes(old, new, ["dibt"]), "text html xlsx pdf")


def test_changes_since_a_saved_report(spoilt, tmp_path):
    report = json.loads(checker.render(spoilt, "json"))
    for finding in (each for result in report["results"] for each in result.get("findings", ())):
        if "problems" in finding:  # they are quoted from the file, like a user's text
            finding["problems"] = list(map(marked, finding["problems"]))
    old = saved(tmp_path, report, "old.json")
    assert_translated(checker.changes(old, saved(tmp_path, SPOILT | REVISED)), "text html")


def test_suggestions(tmp_path):
    assert_translated(checker.suggest(saved(tmp_path, SPOILT), ["dibt"]), "text html")


def test_a_recalculation(tmp_path):
    assert_translated(checker.recalc(saved(tmp_path, example("temporary-wall"))), "text html")


@pytest.mark.parametrize("name", ["permanent-wall", "highway-wall"])
def test_the_records_of_load_tests(client, name):
    files = [("files", ("wall.json", json.dumps(example(name))))]
    for format in ("text", "html", "pdf") if name == "permanent-wall" else ("html",):
        answer = client.post("/load-test", files=files, data={"format": format, "language": CODE})
        assert answer.status_code == 200
        assert not (found := leaks(text_of(answer.content, format))), "\n".join(found)


def test_the_template(client):
    standards = ["dibt", "fhwa", "iran", "tennessee"]
    asked = {"standard": standards, "stage": "as-built", "language": CODE}
    answer = client.get("/template", params=asked)
    # Its last sheet lists each field's id in a cell of its own.
    ids = {*OTHER_HEADINGS, *(name for part in parts().values() for name in part.fields)}
    text = text_of(answer.content, "xlsx").replace(PASTED_NODES, "")  # a sheet's id
    cells = [cell for cell in text.split(" | ") if cell not in ids]
    assert not (found := leaks(" | ".join(cells))), "\n".join(found)


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example(tmp_path, name):
    path = saved(tmp_path, example(name))
    assert_translated(checker.check(path), "text html xlsx pdf", all=True)
    assert_translated(checker.check(path, ["dibt@2022", "fhwa", "iran"]), "html", all=True)
    assert_translated(checker.suggest(path), "text html")
    assert_translated(checker.recalc(path), "text html")
