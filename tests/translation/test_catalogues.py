"""The shipped catalogues, and those of a user's pack."""

import datetime
import runpy
from pathlib import Path

import pytest

import checker
from checker.catalogues.updating import Text, faults, updated
from checker.errors import InputError
from checker.translation import directed, local_date, using_language
from checker.translation.direction import side_by_side

ROOT = Path(__file__).parents[2]
WALL = (
    "format: 1\nstandards: [office]\nproject: {stage: design}\nnails: [{id: N1, length: 13.5 m}]\n"
)
RULES = """standard office edition 1 "Our limits (made up)"
rule short-nails "Nails are short"
  clause "1"
  for each nail
  require "reach" : nail.length <= 12 m
"""


@pytest.mark.slow
def test_no_shipped_entry_is_missing_or_stale():
    catalogues = runpy.run_path(str(ROOT / "tools" / "catalogues.py"))["catalogues"]
    assert [str(f) for path, _, texts in catalogues() for f in faults(path, texts)] == []


def test_the_check_finds_each_kind_of_fault(tmp_path):
    path = tmp_path / "de.po"
    entries = {"At most 1.5 m": "Höchstens 15 m", "{a} nails": "{b} Nägel", "Gone": "Weg"}
    entries |= {"Over 0.5 mm": "Über 0,5 mm", "Empty": ""}
    text = "".join(f'msgid "{a}"\nmsgstr "{b}"\n\n' for a, b in entries.items())
    path.write_text(text, encoding="utf-8")
    texts = [Text(english) for english in (*entries, "New") if english != "Gone"]
    assert [fault.cause for fault in faults(path, texts)] == [
        'the translation has other numbers: "At most 1.5 m"',
        'the translation has other {places}: "{a} nails"',
        'not translated: "Empty"',
        'not translated: "New"',
        'no longer used: "Gone"',
    ]
    # What a user has translated is kept when its English goes, and returns with it.
    path.write_bytes(updated(path, "de", [Text("New")], keep_old=True))
    assert 'msgstr "Weg"' in updated(path, "de", [Text("Gone")]).decode()


def _office(folder, rules=RULES):
    (folder / "rules").mkdir()
    (folder / "rules" / "office.rules").write_text(rules, encoding="utf-8")
    (folder / "wall.yaml").write_text(WALL, encoding="utf-8")
    return checker.check(folder / "wall.yaml", rules=[folder / "rules"])


def test_a_users_pack_is_translated_by_a_file_beside_it(tmp_path):
    from typer.testing import CliRunner

    from checker.cli.rules import app

    report, path = _office(tmp_path), tmp_path / "rules" / "de.po"
    assert CliRunner().invoke(app, ["translate", "de", str(path.parent)]).exit_code == 0
    empty = 'msgid "Nails are short"\nmsgstr ""'
    filled = path.read_text("utf-8").replace(empty, empty[:-1] + 'Kurze <b>Nägel"')
    path.write_text(filled, encoding="utf-8-sig", newline="\r\n")
    page = checker.render(report, "html", language="de").decode()
    assert "Kurze &lt;b&gt;Nägel" in page
    assert "Reach: 13,5 m, gefordert höchstens 12 m" in page  # its label falls back


def test_an_amendment_inherits_translations_and_may_replace_them(tmp_path):
    report = _office(tmp_path, "standard office edition 1 amends dibt edition 2022")
    own = 'msgid "Nails slope down by at least 10°"\nmsgstr "Mindestneigung"\n'
    (tmp_path / "rules" / "de.po").write_text(own, encoding="utf-8")
    page = checker.render(report, "html", language="de").decode()
    assert "Mindestneigung" in page
    assert "Das Bohrloch ist groß genug" in page


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b'msgid "a"\nmsgstr "\xfc"', "not UTF-8"), (b'msgid "a"\nhello\n', "no part of an entry")],
)
def test_a_broken_catalogue_is_named_with_its_line(tmp_path, content, cause):
    report = _office(tmp_path)
    (tmp_path / "rules" / "de.po").write_bytes(content)
    with pytest.raises(InputError, match=f"de.po, line 2: .*{cause}"):
        checker.render(report, "html", language="de")


@pytest.mark.parametrize(
    ("day", "iranian"),
    [
        ("1979-02-11", "۱۳۵۷/۱۱/۲۲"),
        ("2024-03-19", "۱۴۰۲/۱۲/۲۹"),
        ("2024-09-22", "۱۴۰۳/۰۷/۰۱"),
        ("2025-03-20", "۱۴۰۳/۱۲/۳۰"),
        ("2025-03-21", "۱۴۰۴/۰۱/۰۱"),
    ],
)
def test_the_iranian_date_stands_beside_the_gregorian(day, iranian):
    with using_language("fa"):
        assert local_date(datetime.date.fromisoformat(day)) == f"{iranian} ({day})"


def test_figures_keep_their_order_within_persian():
    with using_language("fa"):
        marked = directed("حد (a ≤ 2 m) در (تاریخ 2024-06-10).")
    assert marked.split("\u200e")[1::2] == ["(a ≤ 2 m)", "2024-06-10"]


def test_a_clauses_number_stays_apart_from_the_id_after_it():
    with using_language("fa"):
        marked = directed(side_by_side("جدول 5.3", "fs-global"))
    assert marked.split("\u200e")[1::2] == ["5.3", "fs-global"]
