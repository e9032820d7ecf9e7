"""An mkdocs hook that writes the reference pages from the model and the rules."""

from collections import Counter
from collections.abc import Iterable

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files

from checker.api.rendering import render
from checker.language.library import Library, open_library
from checker.language.pack import Pack
from checker.language.written.listing import binding_text, role_text, rule_lines, table_lines
from checker.language.written.printing import formula
from checker.language.written.syntax import Covered
from checker.model.catalog import interpreted_fields, parts, recalculated_fields
from checker.model.fields import FieldSpec
from checker.report.terminal.rule_pages import kind_of

_KINDS = {
    "integer": "whole number",
    "flag": "yes or no",
    "text": "text",
    "date": "date",
    "moment": "date and time",
    "names": "list of ids",
}


def _cell(text: object) -> str:
    return str(text).replace("|", "\\|").replace("<", "&lt;").replace("*", "\\*")


def _table(headings: Iterable[str], rows: Iterable[Iterable[object]]) -> list[str]:
    top = list(headings)
    lines = [top, ["---"] * len(top), *([_cell(cell) for cell in row] for row in rows)]
    return [*(f"| {' | '.join(line)} |" for line in lines), ""]


def _code(lines: Iterable[str]) -> list[str]:
    return ["```text", *lines, "```", ""]


def _takes(spec: FieldSpec) -> str:
    match spec.kind:
        case "number":
            return f"quantity, such as {spec.unit}" if spec.unit else "plain number"
        case "choice":
            return ", ".join(spec.options) + (", or other text" if spec.open else "")
        case "link":
            return f"an id in `{spec.target}`"
    return _KINDS[spec.kind]


def _field_rows(fields: dict[str, FieldSpec]) -> list[str]:
    rows = (
        (f"`{name}`", _takes(spec), spec.help + (" Required." if spec.required else ""))
        for name, spec in fields.items()
    )
    return _table(("Field", "Takes", "Meaning"), rows)


def fields_page(packs: list[Pack]) -> list[str]:
    lines = ["# Fields", "", "Every field of a [submission](../submission.md).", ""]
    for part in parts().values():
        table = f" A table; a rule calls one row `{part.singular}`." if part.is_table else ""
        lines += [f"## {part.name}", "", part.help + table, "", *_field_rows(part.fields)]
        if results := recalculated_fields(part.name):
            lines += ["Rules can also read these results of our recalculation:", ""]
            lines += _field_rows(results)
        if shown := interpreted_fields(part.name):
            lines += ["Rules can also read what the [log](../load-tests.md) shows:", ""]
            lines += _field_rows(shown)
        for pack in packs:
            if inputs := {name: spec for each, name, spec in pack.inputs if each == part.name}:
                lines += [f"`{pack.name}` adds these [inputs](../language.md#inputs):", ""]
                lines += _field_rows(inputs)
    return lines


def _kind_of_entry(entry: Covered, pack: Pack) -> str:
    bases = {pack.rule(word.text).basis for word in entry.rules}
    if not bases:
        return "uncheckable"
    return "computed" if bases == {"computed"} else "evidence" if bases == {"declared"} else "both"


def _book_name(pack: Pack) -> str:
    return f"book-{pack.name.replace('@', '-')}.html"


def books_page(packs: list[Pack]) -> list[str]:
    return [
        "# Rule books",
        "",
        "Each edition whole, typeset and in clause order, to read beside its standard. "
        "`nailcheck rules book EDITION -o book.pdf` "
        "[makes one](../calculations.md#the-rule-book).",
        "",
        *(f"- [{pack.name}]({_book_name(pack)}): {pack.header.title}" for pack in packs),
    ]


def _pack_section(pack: Pack) -> list[str]:
    book = f"[The rule book]({_book_name(pack)}) has this edition typeset, in clause order."
    lines = [f"## {pack.name}", "", pack.header.title, "", book, ""]
    lines += [line for note in pack.header.notes for line in (note, "")]
    for rule in pack.rules:
        written = rule.syntax
        lines += [
            f"**`{rule.id}`**: {_cell(written.title)} ({written.clause}; {kind_of(rule)})",
            "",
        ]
        lines += _code(rule_lines(written))
    lines += [f"### Definitions and tables of {pack.name}", ""]
    lines += _code(map(binding_text, pack.edition.bindings.values()))
    lines += _code(map(role_text, pack.edition.roles.values()))
    return lines + [line for t in pack.edition.tables.values() for line in _code(table_lines(t))]


def rules_page(packs: list[Pack]) -> list[str]:
    lines = [
        "# Rules",
        "",
        "Each edition as it stands after its amendments. All are model-encoded.",
        "",
    ]
    return lines + [line for pack in packs for line in _pack_section(pack)]


def coverage_page(packs: list[Pack]) -> list[str]:
    kinds = ("computed", "both", "evidence", "uncheckable")
    lines = [
        "# Coverage",
        "",
        "Each provision of a source, against its rules or the reason why it has none. A provision "
        "counts under *both* when part of it is computed and part declared with evidence.",
        "",
    ]
    counts = {p: Counter(_kind_of_entry(e, p) for e in p.edition.coverage.values()) for p in packs}
    rows = (
        [p.name, found.total(), *(found[kind] for kind in kinds)] for p, found in counts.items()
    )
    lines += _table(("Edition", "Provisions", *map(str.capitalize, kinds)), rows)
    for pack in packs:
        entries = (
            (
                e.clause,
                e.topic,
                _kind_of_entry(e, pack),
                e.reason or ", ".join(f"`{w.text}`" for w in e.rules),
            )
            for e in pack.edition.coverage.values()
        )
        lines += [
            f"## {pack.name}",
            "",
            *_table(("Clause", "Topic", "Kind", "Rules or reason"), entries),
        ]
    return lines


def readings_page(library: Library, packs: list[Pack]) -> list[str]:
    lines = [
        "# Readings and outside assumptions",
        "",
        "A reading is our decision on an unclear text. Reports show it with its rule, so that you "
        "can disagree; [your own pack](../guides/own-pack.md) can then amend the rule.",
        "",
    ]
    readings: dict[str, dict[tuple[str, str], list[str]]] = {}
    for pack in packs:
        for rule in pack.edition.rules.values():
            for reading in rule.readings:
                editions = readings.setdefault(pack.header.name, {}).setdefault(
                    (rule.id, reading), []
                )
                editions.append(pack.header.edition)
    for standard, found in readings.items():
        rows = (
            (f"`{rule}`", ", ".join(editions), text) for (rule, text), editions in found.items()
        )
        lines += [f"## {standard}", "", *_table(("Rule", "Editions", "Reading"), rows)]
    lines += [
        "## Outside assumptions",
        "",
        "These values do not stand in the standards that we encode. A report lists those that it "
        "used. The field before `otherwise` overrides the value.",
        "",
    ]
    shared = library.of_libraries().edition
    merged = [*(pack.edition for pack in packs), shared]
    assumed = {binding_text(b): b for e in merged for b in e.bindings.values() if b.source}
    lines += _table(
        ("Name", "Meaning", "Value", "Origin"),
        ((b.full_name, b.description, f"`{formula(b.expr)}`", b.source) for b in assumed.values()),
    )
    tables = {
        t.name: t for e in merged for t in e.tables.values() if t.source or t.name in shared.tables
    }
    return lines + [line for table in tables.values() for line in _code(table_lines(table))]


def on_files(files: Files, config: MkDocsConfig) -> Files:
    library = open_library()
    packs = [library.pack(name) for name in library.names]
    pages = {
        "fields": fields_page(packs),
        "books": books_page(packs),
        "rules": rules_page(packs),
        "coverage": coverage_page(packs),
        "readings": readings_page(library, packs),
    }
    for name, lines in pages.items():
        files.append(File.generated(config, f"reference/{name}.md", content="\n".join(lines)))
    for pack in packs:
        book = render(pack, "html")
        files.append(File.generated(config, f"reference/{_book_name(pack)}", content=book))
    return files
