"""One wall under several editions."""

import hashlib
import json

import pytest

import checker

EDITIONS = ["office@1", "office@3"]


def text_of(result):
    return " ".join(checker.render(result).decode().split())


def test_changed_verdicts_come_first_with_cause_and_arithmetic(wall, rules):
    path = wall("a", "N1,1.4,6,2,no", "N2,1.1,6,2,no")
    comparison = checker.compare(path, EDITIONS, rules=rules)
    assert [(rule.rule, rule.difference) for rule in comparison.rules] == [
        ("spacing", "verdict"),
        ("depth", "presence"),
        ("height", "presence"),
        ("length", "none"),
    ]
    text = text_of(comparison)
    for said in (
        "pass in office@1 (1) → fail in office@3 (1)",
        "pass → fail: N1 Cause",
        "1.5 m → 120 cm",
        "office@1 N1: pass. Horizontal spacing: 1.4 m, required at most 1.5 m",
        "office@3 N1: fail. Horizontal spacing: 140 cm, required at most 120 cm",
        "office@3 is not in force on the project's date, 2020-06-01",
        hashlib.sha256(path.read_bytes()).hexdigest(),
        f"nailcheck {checker.__version__}",
        "model-encoded",
    ):
        assert said in text


def test_the_same_verdict_on_other_subjects_is_a_difference(wall, rules):
    path = wall("a", "N1,1.6,6,2,no", "N2,1.3,6,2,no", "N3,1,6,2,no")
    data = json.loads(checker.render(checker.compare(path, EDITIONS, rules=rules), "json"))
    first = data["rules"][0]
    assert (first["rule"], first["difference"]) == ("spacing", "subjects")
    assert first["steps"][0]["subjects"] == [{"subject": "N2", "old": "pass", "new": "fail"}]
    assert [f["subject"] for f in first["steps"][0]["findings"]] == ["N2", "N2"]


def test_a_new_rule_that_is_not_met_is_a_changed_verdict(wall, rules):
    comparison = checker.compare(wall("a", "N1,1,6,,no"), ["office"], rules=rules)
    assert comparison.editions == ["office@1", "office@2", "office@3"]
    assert [report.verdict for report in comparison.reports] == ["pass", "pass", "incomplete"]
    assert [rule.rule for rule in comparison.having("verdict")] == ["depth"]
    assert [rule.rule for rule in comparison.having("rule")] == ["spacing"]
    assert "The rule is new in office@3" in text_of(comparison)


def test_a_waiver_for_one_edition_is_named_as_the_cause(wall, rules):
    waiver = "{rule: length, standard: office@1, subjects: all, who: E, when: 2020-01-01, why: W}"
    path = wall("a", "N1,1,3,2,no", extra=f"waivers: [{waiver}]")
    text = text_of(checker.compare(path, ["office@1", "office@2"], rules=rules))
    assert "fail (waived) in office@1 (2) → fail in office@2 (2a)" in text
    assert "The rule is the same, but" in text


@pytest.mark.parametrize("editions", [[], ["office@1"], ["office@1", "office@1"]])
def test_it_takes_two_editions(wall, rules, editions):
    with pytest.raises(checker.InputError, match="at least two editions"):
        checker.compare(wall("a", "N1,1,6,2,no"), editions, rules=rules)


@pytest.mark.slow
def test_commands_and_their_exit_codes(wall, rules, nailcheck, tmp_path):
    path, own = wall("a", "N1,1.4,6,2,no"), ["--rules", "rules"]
    assert nailcheck("compare", path, "office@1", "office@2", *own).returncode == 0
    done = nailcheck("compare", path, "office@3", "office@1", *own, PYTHONIOENCODING="cp1252")
    assert (done.returncode, b"fail -> pass: N1" in done.stdout) == (1, True)
    assert nailcheck("diff", *EDITIONS, *own, "-o", "diff.json").returncode == 0
    assert json.loads((tmp_path / "diff.json").read_bytes())["counts"]["changed"] == 1
    done = nailcheck("diff", "office", "office@3", *own)
    assert (done.returncode, b"office has several editions" in done.stderr) == (2, True)
    done = nailcheck("compare", path, "office", *own, "-f", "text", "-o", "a/nails.csv")
    assert (done.returncode, b"is an input" in done.stderr) == (2, True)
