"""What a blank submission holds: the parts and fields that the rules read, and a checklist."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from checker.checking.requests import fields_of_conventions
from checker.language.pack import Pack
from checker.language.typed.nodes import Rule
from checker.language.typed.usage import usage_of
from checker.model.catalog import PartSpec, parts, recalculated_fields
from checker.model.fields import FieldSpec
from checker.recalculation.needed_fields import fields_needed_for
from checker.translation import N_, language, translated

_ALWAYS = ("id", "count")  # no rule names them, but a table is misread without them
_CHECKERS_OWN = ("waivers", "settled", "out_of_scope")  # which no rule reads
_FILLED_BY_US = {("readings", "phase"), ("readings", "id")}


@dataclass(frozen=True)
class FormField:
    """A column of a table's sheet, or a line of another sheet."""

    name: str
    spec: FieldSpec
    unit: str


@dataclass
class Sheet:
    part: PartSpec
    fields: list[FormField]
    rows: list[dict[str, Any]] = field(default_factory=list)  # numbers in SI


@dataclass(frozen=True)
class Form:
    standards: list[str]
    sheets: list[Sheet]
    stage: str = ""
    # By part and field, how many rules read it.
    uses: Mapping[str, Mapping[str, int]] = field(default_factory=dict)
    always_shown: Collection[tuple[str, str]] = ()  # by part and field


def _text_field(name: str, help: str) -> FormField:
    return FormField(name, FieldSpec("text", help), "")


def _fields_behind(part: str, name: str) -> Mapping[str, Sequence[str]]:
    if name not in recalculated_fields(part):
        return {part: (name,)}
    return fields_needed_for(name)


def fields_read(rules: Sequence[Rule]) -> dict[str, set[str]]:
    wanted: dict[str, set[str]] = {name: set() for name in ("project", *_CHECKERS_OWN)}
    for usage in map(usage_of, rules):
        for part in usage.parts:
            wanted.setdefault(part, set())
        for part, name in usage.fields:
            for each, names in _fields_behind(part, name).items():
                wanted.setdefault(each, set()).update(names)
    for name in wanted.keys() & {"project", "anchors", "evidence", "approvals", *_CHECKERS_OWN}:
        wanted[name] = set(parts()[name].fields)
    return wanted


def sheets_for(wanted: dict[str, set[str]], units: dict[str, str]) -> list[Sheet]:
    sheets = []
    for part in parts().values():
        fields = [
            FormField(name, spec, units.get(spec.unit, spec.unit))
            for name, spec in part.fields.items()
            if part.name in wanted
            and (part.name, name) not in _FILLED_BY_US
            and (
                name in wanted[part.name]
                or name in _ALWAYS
                or (spec.coverage == "expected" and spec.target in wanted)
            )
        ]
        if fields:
            sheets.append(Sheet(part, fields))
    return sheets


def blank_form(standards: Sequence[str], packs: Sequence[Pack], stage: str) -> Form:
    rules = [
        (pack, rule)
        for pack in packs
        for rule in pack.rules
        if rule.syntax.stage is None or rule.syntax.stage.text == stage
    ]
    asked = [rule for _, rule in rules if rule.kind != "follow-up" or stage != "design"]
    asked = [rule for rule in asked if rule.kind != "open-point"]  # they judge what else is given
    wanted = fields_read(asked)
    if "displacements" in wanted:
        wanted["fe_exports"] = set(parts()["fe_exports"].fields)
    sheets = sheets_for(wanted, packs[0].shown_units)
    for sheet in sheets:
        if sheet.part.name == "project":
            sheet.rows = [
                {"stage": stage} | ({} if language() == "en" else {"language": language()})
            ]
        elif sheet.part.name == "evidence":
            declared = (x for x in rules if x[1].basis != "computed" and x[1].syntax.is_of_standard)
            sheet.rows = [_checklist_row(pack, rule) for pack, rule in declared]
            notes = [
                _text_field("clause", N_("The clause.")),
                _text_field("statement", N_("What must hold.")),
            ]
            answers = [e for e in sheet.fields if e.name not in ("rule", "standard")]
            sheet.fields = [*sheet.fields[:2], *notes, *answers]
    uses: dict[str, Counter[str]] = {}
    for rule in asked:
        for part, names in fields_read([rule]).items():
            uses.setdefault(part, Counter()).update(names)
    return Form(list(standards), sheets, stage, uses, fields_of_conventions(packs))


def _checklist_row(pack: Pack, rule: Rule) -> dict[str, Any]:
    statements = [c.label for block in rule.blocks for c in block.checks if c.kind == "evidence"]
    return {
        "rule": rule.id,
        "standard": pack.header.name,
        "clause": translated(rule.syntax.clause),
        "statement": "; ".join(dict.fromkeys(map(translated, statements))),
    }
