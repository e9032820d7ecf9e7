"""Calculations as a reader sees them. The walls and rules here are made up."""

import math
import re

import pytest

import checker
from checker.checking.findings import Result
from checker.engine.run import Run
from checker.errors import InputError
from checker.explaining.explainer import Explainer
from checker.explaining.violations import violations_of
from checker.language.library import open_library
from checker.model.inputs import using_inputs
from checker.model.units import unit
from checker.report.typeset.book import clauses_of
from checker.report.typeset.calculation import worked_out
from checker.report.typeset.causes import field_words
from checker.report.typeset.lines import equation
from checker.report.typeset.one_line import one_line, violation_words
from checker.resources import shipped
from checker.rule_testing.examples import rule_cases
from tests.readers_eye import seen, syntax_in

RULES = """standard office edition 1 "Office"

let nail.A_s "eq. 1.2" = pi * nail.bar_diameter^2 / 4 as mm2
let nail.R_d "eq. 1.3" = nail.A_s * (nail.yield_strength otherwise 500 MPa) / 1.15 as kN
let nail.load = nail.service_load checked at least 100 kN

rule bar "The bar holds"
  clause "1.10"
  for each nail
  require nail.R_d >= (if wall.use == "permanent" then 1.5 * nail.load else nail.load)

rule layout "Nails stand close"
  clause "1.2"
  when wall.service_life > 2 years
  for each nail
  require nail.horizontal_spacing <= 1.5 m
  require nail.inclination between 10 deg and 20 deg
  unless wall.three_d_stability_verified

glossary
  | name      | symbol | words                 |
  | nail.R_d  | R_B,d  | resistance of the bar |
  | nail.load | E_k    | load                  |
"""
WALL = """format: 1
project: {{stage: design}}
wall: {{use: permanent, service_life: {life}, three_d_stability_verified: {in_space}}}
nails:
  - id: '{id}'
    bar_diameter: 20 mm
    service_load: {load}
    horizontal_spacing: {spacing}
    inclination: 25 deg
"""


@pytest.fixture
def check(tmp_path):
    def run(rules=RULES, **changes):
        usual = {"id": "N1", "life": "50 years", "load": "100 kN", "spacing": "1.8 m"}
        (tmp_path / "rules").mkdir(exist_ok=True)
        (tmp_path / "rules" / "office.rules").write_text(rules, encoding="utf-8")
        wall = WALL.format(**usual | {"in_space": "false"} | changes)
        (tmp_path / "wall.yaml").write_text(wall, encoding="utf-8")
        return checker.check(tmp_path / "wall.yaml", "office", rules=[tmp_path / "rules"])

    return run


def finding(report, rule):
    return next(report.result(rule).findings())


def failures(finding):
    trace = finding.trace_on_our_values() or finding.trace()
    found = (violation_words(violation, trace) for violation in violations_of(trace))
    return sorted(found, key=lambda each: -(each.utilisation or 0))


def texts(lines):
    return [(str(equation(line.sides)), line.mark) for line in lines]


def test_a_users_pack_gets_symbols_numbers_result_and_the_branch_taken(check):
    found = worked_out(finding(check(), "bar"))
    # π · 20² / 4 = 314.16 mm², and 314.16 mm² · 500 MPa / 1.15 = 136.59 kN.
    assert texts(found.parts[0][1]) == [
        ("A_s = π · d_s² / 4 = π · (20 mm)² / 4 = 314.2 mm²", "(1.2)"),
        ("R_B,d = A_s · 500 MPa / 1.15 = 314.2 mm² · 500 MPa / 1.15 = 136.6 kN", "(1.3)"),
        ("E_k = T_max = 100 kN", ""),
        ("R_B,d = 136.6 kN < 1.5 · E_k = 1.5 · 100 kN = 150 kN", "not met, 1.10"),
    ]
    assert tuple(map(str, found.inputs[0])) == ("d_s", "Bar diameter", "20 mm", "wall.yaml, line 6")


def test_a_dispute_shows_both_sides_and_ours_first(check):
    disputed = finding(check(load="60 kN"), "bar")
    (_, ours), (_, stated) = worked_out(disputed).parts
    assert texts(ours)[-1][0].endswith("< 1.5 · E_k = 1.5 · 100 kN = 150 kN")
    assert texts(stated) == [
        ("E_k = T_max = 60 kN", ""),
        ("R_B,d = 136.6 kN ≥ 1.5 · E_k = 1.5 · 60 kN = 90 kN", "met, 0.66"),
    ]
    assert "Load is stated as 60 kN, against our 100 kN." in one_line(disputed).why
    assert (one_line(disputed).value, one_line(disputed).limit) == ("136.6 kN", "at least 150 kN")


def test_every_limit_missed_is_named(check):
    assert [each.why for each in failures(finding(check(), "layout"))] == [
        "Nail inclination: 25°, required 10° to 20°.",
        "Horizontal spacing: 1.8 m, required at most 1.5 m.",
    ]


def test_a_value_never_looks_like_the_limit_that_it_misses(check):
    (_, lines), *_ = worked_out(finding(check(spacing="1.50001 m"), "layout")).parts
    assert texts(lines)[0][0] == "s_h = 1.50001 m > 1.5 m"


@pytest.mark.parametrize(
    ("changes", "why"),
    [
        (
            {"life": "1 years"},
            "Does not apply: service life is 1 year (applies only if more than 2 years).",
        ),
        ({"in_space": "true"}, "Exempt, since stability has been verified in three dimensions."),
        ({"life": "null"}, "Not given: service life."),
    ],
)
def test_one_sentence_says_why(check, changes, why):
    assert one_line(finding(check(**changes), "layout")).why == why


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("nails.length", "Nail length"),
        ("lifts.curing_time", "Curing time before the next lift"),
        ("lifts.elevation", "Elevation of the lift"),
        ("tests", "Load tests"),
        ("columns (at least two)", "At least two columns"),
        ("points where line = clay", "Points of the line clay"),
    ],
)
def test_what_is_missing_has_words(name, words):
    assert field_words(name) == words


def test_users_text_stays_text_inside_mathematics(check):
    text = "<mi>$#panic()$ {x} \\ _^"
    rules = RULES.replace("R_B,d ", f"R_{text}").replace("| load    ", f"| {text}")
    rules = rules.replace("| E_k ", "| - ").replace("1.5 * nail.load", "nail.load / 0.5")
    report = check(rules, id="<b>#eval(1)")
    page = checker.render(report, "html").decode("utf-8")
    assert "<mi>$" not in page and "<b>#" not in page
    assert "<mtext>&lt;mi&gt;$#panic()$" in page
    assert "$#panic()$" in seen(checker.render(report, "pdf"), "pdf")


def test_a_glossary_with_a_wrong_heading_gets_one_error(check):
    with pytest.raises(InputError, match="'sign' cannot head this column"):
        check(RULES.replace("| symbol |", "| sign |"))


def test_a_rule_file_may_still_call_a_value_glossary(check):
    rules = RULES.replace("1.5 m\n", "glossary\n") + "\nlet glossary = 1.5 m\n"
    assert failures(finding(check(rules), "layout"))[1].limit == "at most 1.5 m"


def test_the_rule_book_is_whole_and_in_clause_order(check):
    assert [entry.clause for entry in clauses_of(check().standards[0].pack)] == ["1.2", "1.10"]
    pack = open_library().pack("dibt@2022")
    entries = clauses_of(pack)
    assert sorted(e.rule for e in entries if e.rule) == sorted(pack.edition.rules)
    (bar,) = (entry for entry in entries if entry.rule == "nail-material-resistance")
    assert ("R_B,d = R_B,k / 1.15", "(3.10)") in texts(bar.lines)  # written for 2016
    assert bar.clause.startswith("3.3.3")  # and renumbered in 2022
    assert "Annex 3: the least anchor plate" in seen(checker.render(pack, "html"), "html")


_FUNCTIONS = {"min": min, "max": max, "sin": math.sin, "cos": math.cos, "tan": math.tan}
_FUNCTIONS |= {"log₁₀": math.log10, "abs": abs, "ceil": lambda x: math.ceil(x - 1e-9)}
_FUNCTIONS |= {"floor": math.floor, "round": round, "sqrt": math.sqrt}
_OPENING = {"()": "(", "||": "abs(", "⌈⌉": "ceil(", "⌊⌋": "floor("}


def as_python(term, numbers):
    """Write a term for a pocket calculator, gathering its numbers; None if it has a symbol."""
    if term.kind == "number":
        name = str(term.parts[0]).replace("°", "deg") if term.parts else ""
        name = re.sub("^(year|day)$", r"\1s", name).translate(str.maketrans("²³·", "23*"))
        numbers.append(float(term.text.replace("−", "-")) * unit(name).factor)
        return f"x[{len(numbers) - 1}]"
    if term.kind in ("words", "name", "symbol"):
        return repr(math.pi) if term.text == "π" else None
    if term.kind == "power" and str(term.parts[1]).isdigit():  # which is not rounded
        base = as_python(term.parts[0], numbers)
        return base and f"({base})**{term.parts[1]}"
    parts = [as_python(part, numbers) for part in term.parts]
    if None in parts or (term.kind == "function" and term.text not in _FUNCTIONS):
        return None
    forms = {"fraction": "(({})/({}))", "power": "({})**({})", "root": "sqrt({})"}
    if term.kind in forms:
        return forms[term.kind].format(*parts)
    if term.kind == "fenced":
        return f"{_OPENING[term.text]}{parts[0]})"
    return term.text.translate(str.maketrans("·−₁₀", "*-10")) + "".join(parts)


def worked_again(lines):
    """Work out each line from its printed numbers, and return how many there were."""
    count = 0
    for line in lines:
        numbers, result = [], []
        if len(line.sides) < 3 or line.sides[-1].kind != "number":
            continue
        if not (source := as_python(line.sides[-2], numbers)):
            continue
        as_python(line.sides[-1], result)

        def value(x, source=source):
            return eval(source, _FUNCTIONS | {"log10": math.log10, "x": x})

        nudged = ([*numbers[:i], x * 1.0005, *numbers[i + 1 :]] for i, x in enumerate(numbers))
        rounding = sum(abs(value(each) - value(numbers)) for each in nudged)
        expected = pytest.approx(result[0], abs=rounding + 5e-4 * abs(result[0]) + 1e-12)
        assert value(numbers) == expected, str(equation(line.sides))
        count += 1
    return count


@pytest.mark.parametrize(
    "name",
    [
        "temporary-wall",
        *(
            pytest.param(name, marks=pytest.mark.exhaustive)
            for name in ("excavation", "permanent-wall")
        ),
    ],
)
def test_the_numbers_shown_give_the_result_shown(name):
    report = checker.check(shipped("examples") / name / "wall.yaml")
    findings = (result.worst(result.verdict, 1)[0] for result in report.results)
    lines = [line for each in findings for _, part in worked_out(each).parts for line in part]
    assert worked_again(lines) > 10
    assert any("ours" in str(line.sides[0]) and line.sides[3:] for line in lines if line.sides)


@pytest.mark.exhaustive
@pytest.mark.parametrize(
    "edition", ["dibt@2022", "fhwa@2003", "iran@1", "tennessee@1", "wsdot@2026"]
)
@using_inputs(open_library().inputs)
def test_every_example_of_every_rule_reads_and_adds_up(edition):
    pack, count, said = open_library().pack(edition, examples=True), 0, set()
    for rule in pack.rules:
        for case in rule_cases(pack, rule.id) if rule.kind != "follow-up" else ():
            result = Result(rule, Explainer(Run(pack, case.dataset())))
            for each in result.disputes()[:1] or result.worst(result.verdict, 1):
                lines = [line for _, part in worked_out(each).parts for line in part]
                count += worked_again(lines)
                said |= {str(x) for e in lines for x in (e.about, *e.sides, *e.details, *e.remarks)}
                said |= {one.why for one in (one_line(each), *failures(each))}
    assert count > 20
    assert syntax_in("\n".join(said)) == []
