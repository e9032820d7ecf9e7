"""The JSON report: its published schema, and the same bytes for the same input."""

import json
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

import checker
from checker.report.json.encoder import dump
from checker.report.json.schema import report_schema

ROOT = Path(__file__).parents[2]
EXAMPLES = sorted(ROOT.glob("examples/*/wall.yaml"))


def closed(schema):
    """Forbid the further keys that the schema leaves room for, so that none goes undescribed."""
    if isinstance(schema, list):
        return [closed(each) for each in schema]
    if not isinstance(schema, dict):
        return schema
    extra = {"additionalProperties": False} if "required" in schema else {}
    return {key: closed(value) for key, value in schema.items()} | extra


def test_the_published_copy_is_current(nailcheck):
    Draft202012Validator.check_schema(report_schema())
    published = json.loads((ROOT / "docs" / "report.schema.json").read_bytes())
    remedy = "Run: nailcheck schema --report -o docs/report.schema.json"
    assert json.loads(nailcheck("schema", "--report").stdout) == published, remedy


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.parent.name)
@pytest.mark.slow
def test_the_schema_describes_every_key_of_an_example(path, tmp_path):
    content = checker.render(checker.check(path), "json")
    Draft202012Validator(closed(report_schema())).validate(json.loads(content))
    (tmp_path / "report.json").write_bytes(content)
    changes = checker.changes(tmp_path / "report.json", path)
    assert changes.inputs == changes.having("opened") == changes.having("closed") == []


def test_the_schema_takes_old_reports_and_further_keys_but_not_a_wrong_verdict():
    validator = Draft202012Validator(report_schema())
    report = json.loads((Path(__file__).with_name("saved") / "format-1.json").read_bytes())
    validator.validate(report | {"later": 1})
    report["results"][0]["findings"][0]["verdict"] = "good"
    assert not validator.is_valid(report)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.parent.name)
@pytest.mark.exhaustive
def test_the_same_input_gives_the_same_bytes(path, nailcheck):
    roundabout = f"../{path.parent.name}/./{path.name}"
    first = nailcheck("check", path, "-f", "json", PYTHONHASHSEED="1")
    second = nailcheck("check", roundabout, "-f", "json", cwd=path.parent, PYTHONHASHSEED="2")
    assert json.loads(first.stdout)["results"]
    assert first.stdout == second.stdout


def test_the_writer_keeps_the_data_and_gives_each_finding_a_line():
    data = {
        "a": {},
        "b": [],
        "findings": [{"x": ["β\n"]}, {"x": [{}]}],
        "c": [[1], {"d": "\udcff"}],
    }
    assert json.loads(dump(data)) == data
    assert b'\n  {"x": [{}]}\n' in dump(data)
