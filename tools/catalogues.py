"""Updates the shipped catalogues; with --check, lists what is missing or stale in them."""

import ast
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from babel.messages.extract import extract_from_file

from checker.catalogues.updating import Text, faults, updated
from checker.intake.formats.translated_template import OTHER_HEADINGS
from checker.intake.values.alternative_fields import with_alternative_fields
from checker.intake.vocabulary.meanings import figure_meanings, meanings
from checker.language.library import open_library
from checker.language.translations import texts_in
from checker.model.catalog import parts, readable_fields
from checker.model.wording import plain_name
from checker.report.typeset.terms import FUNCTIONS, SUBSCRIPTS
from checker.translation.messages import LOCALES
from checker.translation.translatable import WORDED_UNITS

ROOT = Path(__file__).resolve().parents[1]
PAIRS = {"dibt": ["de"], "iran": ["fa"], "fhwa": ["fa"], "common": ["de", "fa"]}
_SINGLE = ("_", "N_", "phrase", "say", "_sentence")
_PLURAL = ("ngettext", "nphrase")


def _constants(node: ast.expr) -> Iterator[str]:
    if isinstance(node, ast.IfExp):
        yield from (*_constants(node.body), *_constants(node.orelse))
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value


def _in_python(path: Path) -> Iterator[Text]:
    """Babel's own reader would run the two sides of `_("a" if x else "b")` together."""
    calls = [n for n in ast.walk(ast.parse(path.read_bytes())) if isinstance(n, ast.Call)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        name = call.func.id if isinstance(call.func, ast.Name) else ""
        first, second = ([*_constants(call.args[n])] if call.args[n:] else [] for n in (0, 1))
        if name in _SINGLE:
            yield from map(Text, first)
        elif name in _PLURAL:
            yield from (Text(a, plural=b) for a, b in zip(first, second, strict=True))
        elif name in ("doing", "counted"):
            yield from (Text(english, "progress") for english in first)
        elif name == "pgettext":
            yield from (Text(english, context) for context in first for english in second)


def _in_page(path: Path) -> Iterator[Text]:
    method = "javascript" if path.suffix == ".js" else "jinja2.ext:babel_extract"
    for _line, forms, _comments, context in extract_from_file(
        method, path, options={"silent": "false"}
    ):
        yield Text(forms, context) if isinstance(forms, str) else Text(forms[0], context, forms[1])


def _is_worded(option: str) -> bool:
    """Whether an option holds a word, as `Grade 60` does and a code such as `B500B` does not."""
    return option.islower() or bool(re.search("[a-z]{3}", option))


def _in_model() -> Iterator[Text]:
    for part in parts().values():
        yield from (
            Text(part.name, "sheet"),
            Text(part.help),
            Text(part.words),
            Text(part.row_words),
        )
        yield from (Text(plain_name(name), "field") for name in (part.name, part.singular))
        stated = with_alternative_fields(part).fields
        for name, spec in (readable_fields(part.name) | stated).items():
            if name in stated or not (spec.kind == "flag" or spec.words):
                yield Text(plain_name(name), "field")
            yield Text(spec.help if name in stated else "")
            yield from (Text(each, "option") for each in spec.options if _is_worded(each))
            yield from (
                Text(spec.statement if spec.kind == "flag" else spec.words),
                Text(spec.opposite),
            )
    yield from (Text(name, "field") for name in OTHER_HEADINGS)
    for name, own in meanings().items():
        yield from (Text(str(each.why)) for each in (*own, *figure_meanings(name)))
    for context, words in {
        "unit": WORDED_UNITS,
        "function": FUNCTIONS,
        "subscript": SUBSCRIPTS,
    }.items():
        yield from (Text(word, context) for word in words)


def own_texts() -> list[Text]:
    found = list(_in_model())
    for path in sorted((ROOT / "checker").rglob("*"), key=Path.as_posix):
        if path.suffix in (".py", ".html", ".js"):
            found += _in_python(path) if path.suffix == ".py" else _in_page(path)
    return [text for text in dict.fromkeys(found) if text.english]


def catalogues() -> Iterator[tuple[Path, str, list[Text]]]:
    texts, sources = own_texts(), [s for s in open_library().sources if not s.is_companion]
    yield from ((LOCALES / f"{language}.po", language, texts) for language in ("de", "fa"))
    for pack, languages in PAIRS.items():
        files = [source for source in sources if source.name.startswith(f"rules/{pack}/")]
        files = [file for file in files if not file.is_shared_text]  # as English as its standards
        texts = [Text(text) for file in files for text in texts_in(file, open_library())]
        yield from ((ROOT / "rules" / pack / f"{code}.po", code, texts) for code in languages)


def main() -> int:
    problems = []
    for path, language, texts in catalogues():
        if "--check" not in sys.argv:
            path.write_bytes(updated(path, language, texts))
        problems += list(faults(path, texts))
    for problem in problems:
        print(problem)
    if problems:
        print("Run python tools/catalogues.py, and fill in the empty entries.")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
