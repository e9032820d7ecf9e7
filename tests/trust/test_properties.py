"""Seeded properties of whole checks, through the real readers."""

import csv
import json
import random
import re
from functools import cache

import pytest
import xlsxwriter

import checker
from checker.checking.check import check_submission
from checker.language.library import open_library
from checker.model.catalog import parts
from checker.resources import shipped
from tests.packs import library_of
from tests.walls import EXAMPLES, as_written, example, verdicts

pytestmark = pytest.mark.slow

PARTS = parts(open_library().inputs)
each_example = pytest.mark.parametrize("name", EXAMPLES)


@cache
def baseline(name):
    return checker.check(EXAMPLES[name])


def checked(data, folder):
    (folder / "wall.json").write_text(json.dumps(data), encoding="utf-8")
    return checker.check(folder / "wall.json")


@each_example
def test_other_units_change_no_verdict(name, tmp_path):
    assert verdicts(checked(as_written(name, other_units=True), tmp_path)) == verdicts(
        baseline(name)
    )


@each_example
@pytest.mark.parametrize("seed", range(3))
def test_the_order_of_rows_changes_no_verdict(name, seed, tmp_path):
    assert verdicts(checked(as_written(name, shuffle=seed), tmp_path)) == verdicts(baseline(name))


@each_example
@pytest.mark.parametrize(
    ("encoding", "delimiter", "mark", "locale"),
    [
        ("utf-8-sig", ",", ".", "en-US"),
        ("cp1252", ";", ",", "de"),
        ("utf-16", "\t", ",", "de"),
        ("cp1256", ",", ".", "fa"),
        ("xlsx", "", ".", "en-GB"),
    ],
)
def test_tables_saved_by_excel_change_no_verdict(name, encoding, delimiter, mark, locale, tmp_path):
    data = as_written(name)
    data["project"]["locale"] = locale
    for part in (part for part in PARTS.values() if part.is_table and data.get(part.name)):
        fields = list(dict.fromkeys(field for row in data[part.name] for field in row))
        specs = [part.fields[field] for field in fields]

        def cell(spec, value):
            if spec.kind == "number":
                return str(value).split(" ")[0].replace(".", mark)
            return ", ".join(value) if isinstance(value, list) else str(value)

        grid = [["A made-up title"], [], [field.replace("_", " ").upper() for field in fields]]
        grid += [[f"[{spec.unit}]" if spec.unit else "" for spec in specs]]
        grid += [
            [cell(s, row.get(f, "")) for f, s in zip(fields, specs, strict=True)]
            for row in data[part.name]
        ]
        data[part.name] = file = f"{part.name}.{'xlsx' if encoding == 'xlsx' else 'csv'}"
        if encoding == "xlsx":
            with xlsxwriter.Workbook(tmp_path / file) as book:
                sheet = book.add_worksheet()
                for number, cells in enumerate(grid):
                    sheet.write_row(number, 0, cells)
        else:
            with (tmp_path / file).open("w", encoding=encoding, newline="") as out:
                csv.writer(out, delimiter=delimiter).writerows(grid)
    assert verdicts(checked(data, tmp_path)) == verdicts(baseline(name))


@each_example
def test_removing_a_value_clears_nothing_in_silence(name):
    """On top of some values already gone, so that there are incomplete findings to clear."""
    chance, packs = random.Random(name), [standard.pack for standard in baseline(name).standards]
    submission = example(name).model_copy(deep=False)
    before = check_submission(submission, packs)
    for _ in range(20):
        part = chance.choice([p for p in PARTS.values() if getattr(submission, p.name)])
        given = getattr(submission, part.name)
        rows = list(given) if part.is_table else [given]
        index = chance.randrange(len(rows))
        fields = [k for k, v in rows[index] if v is not None and not part.fields[k].required]
        if not fields:
            continue
        field = chance.choice(fields)
        rows[index] = rows[index].model_copy(update={field: None})
        submission = submission.model_copy(update={part.name: rows if part.is_table else rows[0]})
        after = check_submission(submission, packs)
        named = {d.field for d in after.defaults} | {
            a.override for a in after.assumptions if a.assumed
        }
        for old, new in zip(before.results, after.results, strict=True):
            cleared = old.verdict in ("fail", "incomplete") and new.verdict == "pass"
            assert not cleared or f"{part.name}.{field}" in named, (new.rule, part.name, field)
        before = after


@pytest.mark.parametrize("seed", range(4))
def test_any_rule_text_gives_a_pack_that_runs_or_our_own_error(seed):
    chance, loaded = random.Random(seed), 0
    texts = [
        path.read_text(encoding="utf-8")
        for path in sorted((shipped("rules") / "iran").glob("*.rules"))
    ]
    common = (shipped("rules") / "common").glob("*.rules")
    libraries = [path.read_text(encoding="utf-8") for path in sorted(common)]
    pieces = [re.findall(r'"[^"]*"|[\w.]+|\s+|.', text) for text in texts]
    odd = ["1e999", "0", "(", "|", '"', "\x00", "۳", "not", "-", "each", "1e-320", "/ 0", "^ 999"]
    for _ in range(40):
        edited = [list(file) for file in pieces]
        file = chance.choice(edited)
        file[chance.randrange(len(file))] = chance.choice(odd + chance.sample(file, 12))
        try:
            pack = library_of(*libraries, *map("".join, edited)).pack("iran@1")
            report = check_submission(example("excavation"), [pack])
        except checker.InputError as error:
            assert all(problem.cause for problem in error.problems)
            continue
        loaded += 1
        assert all(finding.explain() for result in report.results for finding in result.findings())
    assert 0 < loaded < 40


@pytest.mark.parametrize("edition", open_library().names)
@each_example
def test_every_rule_explains_itself_on_any_wall(name, edition):
    report = check_submission(example(name), [open_library().pack(edition)])
    assert json.loads(checker.render(report, "json"))["verdict"] == report.verdict
