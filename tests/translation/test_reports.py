"""Whole reports and templates in German and Persian."""

import html
import re
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook

import checker
from checker.api.templates import template
from checker.comparison.answers import read_answers
from checker.errors import InputError
from checker.intake import read_submission
from checker.intake.log import Log
from checker.intake.tables.received.files import ReceivedFile
from checker.intake.vocabulary.headings import key, sheet_keys
from checker.model.catalog import parts
from checker.model.wording import heading_of, sheet_of
from checker.report.excel.workbooks import holds_users_work
from checker.translation import Option, using_language
from tests.intake.saving import notices, open_points, read_workbook

WALL = """
format: 1
standards: [{standard}]
project: {{stage: design, date: 2024-06-10, language: {language}}}
wall: {{use: temporary, service_life: 1 years}}
sections: [{{id: S1.1, height: 6 m, adjacent: street}}]
nails:
  - {{id: N1.2, section: S1.1, horizontal_spacing: 1.65 m, vertical_spacing: 1.2 m, length: 600 m}}
displacements:
  - {{id: top, section: S1.1, location: wall, depth: 0 m, horizontal: 19.5 mm, vertical: 2 mm}}
"""
ENGLISH = re.compile(r"(?<![\w.-])(the|is|of|and|not|with|for|at|are|from)(?![\w-])")


def checked(folder, standard, language):
    path = folder / "wall.yaml"
    path.write_text(WALL.format(standard=standard, language=language), encoding="utf-8")
    return checker.check(path)


def seen(page):
    text = re.sub(r"<(style|script).*?</\1>|<[^>]*>", "", page.decode(), flags=re.S)
    return re.sub("[\u200e\u200f]", "", html.unescape(text))


def test_german(tmp_path):
    text = seen(checker.render(checked(tmp_path, "dibt", "de"), "html", all=True))
    assert "1,65 m, gefordert höchstens 1,5 m" in text
    for expected in ("10.06.2024", "N1.2", "3.2.1 (3)", "Anlage 3", "Sprachmodell"):
        assert expected in text
    assert not re.findall(r"\d\.\d+ ?m\b", text)
    assert not ENGLISH.findall(text)


def test_persian(tmp_path):
    page = checker.render(checked(tmp_path, "iran, fhwa", "fa"), "html", all=True)
    assert b'<html lang="fa" dir="rtl">' in page
    text = seen(page)
    assert "۱۴۰۳/۰۳/۲۱ (2024-06-10)" in text
    assert "19.5 mm؛ الزام: حداکثر 18 mm" in text
    assert not ENGLISH.findall(text)


@pytest.mark.slow
def test_the_diff_and_the_comparison(tmp_path):
    checked(tmp_path, "dibt", "de")
    editions = ["dibt@2017", "dibt@2022"]
    for result in (checker.diff(*editions), checker.compare(tmp_path / "wall.yaml", editions)):
        assert not ENGLISH.findall(seen(checker.render(result, "html", language="de")))


@pytest.mark.parametrize("format", ["json", "junit"])
@pytest.mark.slow
def test_what_programs_read_is_the_same_in_every_language(tmp_path, format):
    english = checker.render(checked(tmp_path, "dibt", "de"), format, language="en")
    report = checked(tmp_path, "dibt", "de")
    checker.render(report, "html", all=True)  # nothing of this may be kept
    assert checker.render(report, format) == english
    assert checker.render(report, format, language="fa") == english
    assert "höchstens" not in english.decode()


def test_an_unknown_language_is_refused(tmp_path):
    with pytest.raises(InputError, match="no language 'fr'"):
        checker.render(checked(tmp_path, "dibt", "en"), "html", language="fr")


def test_a_persian_register_is_known_again(tmp_path):
    path = tmp_path / "register.xlsx"
    path.write_bytes(checker.render(checked(tmp_path, "iran", "fa"), "xlsx"))
    assert CalamineWorkbook.from_path(path).sheet_names[0] == "نظرات"
    assert (holds_users_work(path), read_answers(path)) == (False, [])


def test_a_missing_font_is_an_error(tmp_path, monkeypatch):
    pytest.importorskip("typst")
    # Typst brings a font with Persian letters, so a letter that no font has stands in for them.
    monkeypatch.setattr("checker.report.pdf._PERSIAN_LETTERS", "\u0378")
    with pytest.raises(InputError, match="no font on this computer has Persian letters"):
        checker.render(checked(tmp_path, "iran", "fa"), "pdf")


def test_a_persian_pdf_does_not_mirror_a_formulas_sign():
    typst = pytest.importorskip("typst")

    def glyphs(language, fonts):
        source = f"""#import "/calculation.typ": flow
            #set text(lang: "{language}")
            #flow((("row", "", (("number", "1", ()), ("sign", "<", ()), ("number", "2", ()))),))"""
        root = Path(checker.__file__).parent / "report" / "pdf"
        inputs = {"language": language, "fonts": fonts}
        svg = typst.compile(source.encode(), root=str(root), format="svg", sys_inputs=inputs)
        return re.findall(rb'href="#(g\w+)"', svg)

    assert glyphs("fa", '["DejaVu Sans"]')[:3] == glyphs("en", "[]")[:3] != []


@pytest.mark.parametrize("language", ["de", "fa"])
def test_no_two_names_of_a_template_are_translated_alike(language):
    with using_language(language):
        for part in parts().values():
            assert key(sheet_of(part.name)) in sheet_keys(part)
            assert len({key(heading_of(name)) for name in part.fields}) == len(part.fields)
            for spec in part.fields.values():
                said = [f"{Option(option)}" for option in spec.options]
                keys = list(map(key, said))
                translated = [key(s) for s, o in zip(said, spec.options, strict=True) if s != o]
                assert all(keys.count(each) == 1 for each in translated)
                assert "," not in "".join(said)
                # Nor may one option's translation be another's own name.
                assert all(
                    spec.option_for(s) in (None, o) for s, o in zip(said, spec.options, strict=True)
                )


def _blank(folder, language):
    path = folder / "blank.xlsx"
    path.write_bytes(template(["dibt", "iran", "fhwa", "tennessee"], "as-built", language=language))
    book = CalamineWorkbook.from_path(path)
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def _fill(sheets, sheet, values):
    rows = sheets[sheet]
    if len(rows[0]) == 4 and any(row[0] in values for row in rows[1:]):
        for row in rows:
            row[1] = values.pop(row[0], row[1])
    else:
        rows.append([values.pop(title.split(" [")[0], "") for title in rows[0]])
    assert not values


# These are also the words of templates that people have filled in, which must keep opening.
FILLED = {
    "en": {
        "project": {"Date": "2024-06-10"},
        "wall": {"Use": "temporary", "Service life": 1, "Building above": "no"},
        "sections": {"ID": "S1", "Height": 6, "Batter": 10, "Adjacent": "street"},
        "nails": {"ID": "R1", "Section": "S1", "Depth": 1, "Inclination": 8, "Length": 6},
        "all nails": {"Horizontal spacing": 1.6, "Protection": "encapsulated"},
        "buildings": {"ID": "none"},
    },
    "de": {
        "Projekt": {"Datum": "10.06.2024"},
        "Wand": {"Einsatz": "vorübergehend", "Einsatzdauer": 1, "Bebauung oberhalb": "nein"},
        "Schnitte": {"Bezeichnung": "S1", "Höhe": 6, "Wandneigung": 10, "Nachbarschaft": "Straße"},
        "Nägel": {"Bezeichnung": "R1", "Schnitt": "S1", "Tiefe": 1, "Neigung": 8, "Länge": 6},
        "alle Nägel": {"Horizontaler Abstand": "1,6", "Korrosionsschutz": "Ripprohr"},
        "Gebäude": {"Bezeichnung": "keine"},
    },
    "fa": {
        "پروژه": {"تاریخ": "۱۴۰۳/۰۳/۲۱"},
        "دیوار": {"کاربری": "موقت", "عمر بهره‌برداری": 1, "ساختمان بالای دیوار": "خیر"},
        "مقاطع": {"شناسه": "S1", "ارتفاع": 6, "شیب دیواره": 10, "مجاورت": "خیابان"},
        "نیل‌ها": {"شناسه": "R1", "مقطع": "S1", "عمق": 1, "زاویه": 8, "طول": 6},
        "همه نیل‌ها": {"فاصلهٔ افقی": 1.6, "حفاظت خوردگی": "غلاف‌دار"},
        "ساختمان‌ها": {"شناسه": "ندارد"},
    },
}


@pytest.mark.slow
def test_a_filled_template_gives_the_same_verdicts_in_every_language(tmp_path):
    found = {}
    for language, filled in FILLED.items():
        sheets = _blank(tmp_path, language)
        (tmp_path / "blank.xlsx").unlink()  # beside the submission, it would be an unread file
        for sheet, values in filled.items():
            _fill(sheets, sheet, dict(values))
        submission = read_workbook(tmp_path, sheets)
        assert (notices(submission), submission.project.language or "en") == ("", language)
        assert not open_points(submission)
        path = next(p for p in tmp_path.glob("*.xlsx") if p.name != "blank.xlsx")
        assert ReceivedFile(path.name, path.read_bytes(), Log()).is_submission()
        read = read_submission(path).model_dump(exclude={"project": {"language"}})
        found[language] = (
            read,
            {(r.standard, r.rule): r.verdict for r in checker.check(path).results},
        )
    assert found["de"] == found["en"] == found["fa"]
    assert found["de"][1]["dibt", "nail-inclination"] == "fail"


def test_only_our_template_is_read_by_its_translations(tmp_path):
    sheets = {"Projekt": [["Feld", "Wert"]], "Schnitte": [["id", "Zugriss [m]"], ["S1", 1]]}
    assert "the column 'Zugriss [m]'" in open_points(read_workbook(tmp_path, sheets))
