"""A pack's own inputs: their declaration, and their way from the files to a report."""

import json
from pathlib import Path

import pytest

import checker
from checker.api.templates import template
from checker.checking.requests import requests
from checker.errors import InputError
from checker.language.library import open_library
from checker.language.lint import lint
from checker.model.catalog import parts
from checker.rule_testing.examples import failed_examples

WEDGE = """
input nail.wedge_moment "moment on the wedge"
  help "The moment with which the wedge was seated."
  unit N*m
  headed "Seating"
  usually between 50 N*m and 900 N*m
"""
PACK = f"""
standard office edition 1 "Made up"
{WEDGE}
input wall.frost "the face was frozen" help "Whether it was frozen." kind yes-no
  opposite "the face was not frozen"
input wall.weather "weather" help "The weather." options "dry", "wet"
input wall.coldest "coldest air" help "The coldest air." unit degC at least -60 degC

rule wedge "The wedge is seated" clause "1"
  for each nail
  require nail.wedge_moment >= 200 N*m
  example pass with nail.wedge_moment >= 200 N*m
  example incomplete with nail.length = 3 m

rule weather "The weather is fair" clause "2"
  require not wall.frost and wall.weather == "dry" and wall.coldest >= -5 degC
  example pass with wall.frost = false, wall.weather = "dry", wall.coldest >= -5 degC

rule spacing "The nails stand close" clause "3"
  for each nail
  require nail.horizontal_spacing <= 1.5 m
  example pass with nail.horizontal_spacing <= 1.5 m
"""
WALL = """format: 1
standards: [office]
wall: {frost: no, weather: Dry, coldest: -3 °C}
nails:
  - {id: A, wedge_moment: 150 ft-lb, horizontal_spacing: 1.7 m}
  - {id: B, wedge_moment: 199 Nm, horizontal_spacing: 1.5 m}
  - {id: C, horizontal_spacing: 1.5 m}
"""


def written(folder, name, text):
    path = Path(folder, name)
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


@pytest.fixture
def rules(tmp_path):
    return [written(tmp_path, "office/office.rules", PACK).parent]


@pytest.fixture
def wall(tmp_path):
    return written(tmp_path, "wall.yaml", WALL)


def findings(report, rule):
    (result,) = (each for each in report.results if each.rule == rule)
    return {finding.subject: finding for finding in result.findings()}


def verdicts(report, rule):
    return {subject: f.verdict.value for subject, f in findings(report, rule).items()}


def test_an_input_is_judged_and_explained_with_its_origin(wall, rules):
    report = checker.check(wall, rules=rules)
    # 150 ft·lb are 203.4 N·m.
    assert verdicts(report, "wedge") == {"A": "pass", "B": "fail", "C": "incomplete"}
    assert verdicts(report, "weather") == {"wall": "pass"}
    (read,) = findings(report, "wedge")["B"].explain().inputs
    assert (read.field, read.origin.place) == ("nails.wedge_moment", "line 6")
    assert findings(report, "wedge")["C"].missing == ["nails.wedge_moment"]
    assert "Moment on the wedge: 199 N·m" in checker.render(report).decode()
    assert "The moment with which the wedge" in checker.render(report, "html").decode()
    assert "nails.wedge_moment" in [request.field for request in requests(report)]
    stated = json.loads(checker.render(report, "json"))["submission"]["nails"]
    assert stated["fields"]["wedge_moment"]["values"][1:] == [199, None]


@pytest.mark.parametrize("heading", ["wedge_moment", "Moment on the wedge", "Seating"])
@pytest.mark.parametrize("source", ["nails.csv", "{from: nails.csv}"])
def test_a_column_is_found_by_its_name_its_words_or_its_heading(tmp_path, rules, heading, source):
    table = f"Nail,Length (m),Depth (m),{heading} (kNm)\nA,6,1,0.2\nB,6,2,0.19\n"
    written(tmp_path, "nails.csv", table)
    report = checker.check(
        written(tmp_path, "w.yaml", f"format: 1\nnails: {source}"), "office", rules=rules
    )
    assert verdicts(report, "wedge") == {"A": "pass", "B": "fail"}
    assert findings(report, "wedge")["B"].explain().inputs[0].origin.place == "D3"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("wedge_moment: 199", "wedge_momnet: 199", "Did you mean 'wedge_moment'"),
        ("199 Nm", "199 kN", "is a force"),
        ("199 Nm", "-199 Nm", "its sign"),
        ("-3 °C", "27 °F", "a temperature in °F, not a temperature in °C"),
        ("Dry", "damp", "dry, wet"),
    ],
)
def test_a_wrong_value_or_name_is_refused(tmp_path, rules, old, new, said):
    with pytest.raises(InputError, match=said):
        checker.check(written(tmp_path, "w.yaml", WALL.replace(old, new)), rules=rules)


def test_a_misspelt_column_is_refused(tmp_path, rules):
    written(tmp_path, "nails.csv", "id,length [m],wedge_momnet [N*m]\nA,6,200\n")
    with pytest.raises(InputError, match="wedge_moment"):
        checker.check(
            written(tmp_path, "w.yaml", "format: 1\nnails: nails.csv"), "office", rules=rules
        )


def test_inputs_are_known_only_while_their_rules_are_at_hand(wall, rules):
    assert checker.check(wall, "tennessee", rules=rules).submission.nails[1].wedge_moment == 199
    assert "wedge_moment" in parts(open_library(rules).inputs)["nails"].fields
    assert "wedge_moment" not in parts()["nails"].fields
    with pytest.raises(InputError, match="'wedge_moment' is not a field"):
        checker.check(wall, "tennessee")


def test_the_template_asks_for_an_input(rules):
    text = template(["office"], "design", "yaml", rules=rules).decode()
    assert "wedge_moment" in text and "The moment with which the wedge was seated." in text
    assert "wedge_moment" not in template(["fhwa"], "design", "yaml", rules=rules).decode()


@pytest.mark.parametrize("format", ["yaml", "xlsx"])
def test_a_corrected_file_keeps_the_inputs(tmp_path, wall, rules, format):
    corrected = tmp_path / f"corrected.{format}"
    corrected.write_bytes(checker.render(checker.suggest(wall, rules=rules), format))
    report = checker.check(corrected, rules=rules)
    assert verdicts(report, "wedge") == {"A": "pass", "B": "fail", "C": "incomplete"}
    assert verdicts(report, "weather") == {"wall": "pass"}


def test_a_changed_input_shows_in_a_resubmission(tmp_path, wall, rules):
    new = written(tmp_path, "new.yaml", WALL.replace("199 Nm", "210 Nm"))
    assert "210" in checker.render(checker.changes(wall, new, rules=rules)).decode()


def test_an_input_is_worded_by_its_packs_catalogue(wall, rules):
    header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n'
    written(rules[0], "de.po", header + 'msgid "moment on the wedge"\nmsgstr "Keilmoment"\n')
    report = checker.check(wall, rules=rules)
    assert "Keilmoment: 199" in checker.render(report, language="de").decode()


def test_examples_set_inputs_and_the_lint_finds_one_that_is_not_used(rules):
    pack = open_library(rules).pack("office@1")
    assert not [*failed_examples(pack, "wedge"), *failed_examples(pack, "weather")]
    written(rules[0], "office.rules", PACK + 'input nail.tag "tag" help "Its tag." kind text')
    causes = [problem.cause for problem in lint(open_library(rules), "office@1")]
    assert causes == ["'nail.tag' is never used"]


def test_two_packs_share_an_input_only_if_they_declare_it_alike(wall, rules):
    other = 'standard other edition 1 "Made up"' + WEDGE
    written(rules[0], "other.rules", other.replace("unit N*m", "unit ft*lb"))
    assert verdicts(checker.check(wall, rules=rules), "wedge")["A"] == "pass"
    written(rules[0], "other.rules", other.replace("N*m", "kN"))
    with pytest.raises(InputError, match=r"also declared in .*office.rules, line 4, with another"):
        checker.check(wall, rules=rules)


def test_a_rule_reads_only_the_inputs_of_its_own_pack(rules):
    text = 'standard other edition 1 rule a "A" clause "1" require wall.frost'
    written(rules[0], "other.rules", text)
    with pytest.raises(InputError, match="'wall' has no field 'frost'"):
        open_library(rules).pack("other@1")


@pytest.mark.parametrize(
    ("declaration", "said"),
    [
        ('nails.a "a" help "A." unit m', "Did you mean 'nail'"),
        ('nail.a "a" unit m', "needs its words and its help"),
        ('nail.a "a" help "A."', "needs a unit, options or a kind"),
        ('nail.a "a" help "A." kind numbr', "Did you mean 'number'"),
        ('nail.a "a" help "A." kind text unit m', "has no line 'unit'"),
        ('nail.a "a" help "A." kind choice', "needs options"),
        ('nail.a "a" help "A." options "a b", "A-B"', "stands twice"),
        ('nail.a "a" help "A." unit m at most 3 kN', "but a length is needed"),
        ('nail.a "a" help "A." unit m at least 3 m at most 2 m', "ends before it begins"),
        ('nail.length "a" help "A." unit kN', "is a field of the submission"),
        ('section.nails "a" help "A." kind text', "is in use"),
        ('nail.a "a" help "A." unit m\nlet nail.a = 2 m', "is an input"),
    ],
)
def test_a_faulty_declaration_is_refused(tmp_path, declaration, said):
    file = written(tmp_path, "x.rules", f"standard x edition 1\ninput {declaration}")
    with pytest.raises(InputError, match=said):
        open_library([file.parent]).pack("x@1")
