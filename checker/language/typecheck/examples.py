"""Type checking of the examples inside rules, and of the samples that they start from."""

import datetime
from dataclasses import dataclass
from typing import Any

from checker.errors import did_you_mean
from checker.language.limits import MAX_DEPTH
from checker.language.source import Span
from checker.language.typecheck.scope import Definitions, Scope
from checker.language.typed.nodes import Arithmetic, Constant, Function, Negative, Node, Rule
from checker.language.typed.tables import BLANK, read_number
from checker.language.typed.types import Type, number_in, require_option, type_of_field, unify
from checker.language.written import syntax
from checker.language.written.formulas import Expr, Name, Text
from checker.language.written.syntax import Word, split_heading
from checker.model.catalog import PartSpec, part_of_row, parts, readable_fields
from checker.model.fields import FieldSpec

_OUTCOMES = {
    "rule": ("pass", "fail", "incomplete", "disputed", "not-applicable"),
    "quantity": ("pass", "incomplete", "not-applicable"),
    "follow-up": ("acts", "idle"),
    "open-point": ("pass", "fail", "incomplete", "not-applicable"),
    "convention": ("pass", "fail", "incomplete", "not-applicable"),
}
_OPPOSITE = {"pass": "fail", "fail": "pass", "disputed": "pass", "acts": "idle", "idle": "acts"}


@dataclass(frozen=True)
class SetField:
    span: Span
    part: PartSpec
    row_id: str | None  # None for every row
    field: str
    relation: str  # anything but = marks a limit, to be tried from both sides
    value: Any  # a plain value, a Node of plain arithmetic, or None for missing


@dataclass(frozen=True)
class SetTable:
    part: PartSpec
    rows: list[dict[str, Any]] | None
    appends: bool


@dataclass(frozen=True)
class Expectation:
    name: str
    value: Any


@dataclass(frozen=True)
class Example:
    span: Span
    outcome: str
    beyond: str  # the outcome just past a limit
    subjects: tuple[str, ...] | None
    facts: tuple[SetField | SetTable, ...]
    expected: tuple[Expectation, ...]


def check_example(example: syntax.ExampleDef, rule: Rule, definitions: Definitions) -> Example:
    outcomes = _OUTCOMES[rule.kind]
    for word in filter(None, (example.outcome, example.beyond)):
        if word.text not in outcomes:
            remedy = did_you_mean(word.text, outcomes, f"Write one of: {', '.join(outcomes)}.")
            raise word.span.error(f"'{word.text}' is not an outcome of a {rule.kind}", remedy)
    outcome = example.outcome.text
    return Example(
        span=example.span,
        outcome=outcome,
        beyond=example.beyond.text if example.beyond else _OPPOSITE.get(outcome, "fail"),
        subjects=example.subjects,
        facts=check_sample(example, definitions),
        expected=tuple(_expectation(each, rule, definitions) for each in example.expected),
    )


def check_sample(
    start: syntax.SampleDef | syntax.ExampleDef, definitions: Definitions
) -> tuple[SetField | SetTable, ...]:
    """Return its facts, after those of the samples that it starts from."""
    samples, chain = definitions.edition.samples, [start]
    while base := chain[-1].sample:
        if base.text not in samples:
            raise base.span.error(
                f"there is no sample '{base.text}'", did_you_mean(base.text, samples)
            )
        if len(chain) > MAX_DEPTH:
            raise base.span.error(f"the sample '{base.text}' starts from itself")
        chain.append(samples[definitions.edition.resolved_name("samples", base.text, base.span)])
    return tuple(
        _field_fact(fact, definitions)
        if isinstance(fact, syntax.FieldFact)
        else _table_fact(fact, definitions)
        for link in reversed(chain)
        for fact in link.facts
    )


def _field_spec(part: PartSpec, name: str, span: Span, definitions: Definitions) -> FieldSpec:
    fields = readable_fields(part.name, definitions.inputs)
    if name not in fields:
        raise span.error(f"'{part.singular}' has no field '{name}'", did_you_mean(name, fields))
    return fields[name]


def _field_fact(fact: syntax.FieldFact, definitions: Definitions) -> SetField:
    part = part_of_row(fact.row)
    if part is None:
        remedy = did_you_mean(fact.row, [part.singular for part in parts().values()])
        raise fact.span.error(f"the submission has no '{fact.row}'", remedy)
    spec = _field_spec(part, fact.field.text, fact.field.span, definitions)
    value = _value(fact.value, fact.unit, type_of_field(spec), definitions)
    if fact.relation != "=" and (value is None or not type_of_field(spec).is_ordered):
        raise fact.value.span.error("this value has no order, so it cannot be a limit", "Write =.")
    return SetField(fact.value.span, part, fact.row_id, fact.field.text, fact.relation, value)


def _table_fact(fact: syntax.TableFact, definitions: Definitions) -> SetTable:
    tables = {name: part for name, part in parts().items() if part.is_table}
    if fact.table not in tables:
        raise fact.span.error(f"there is no table '{fact.table}'", did_you_mean(fact.table, tables))
    part = tables[fact.table]
    if isinstance(fact.content, Word):
        if fact.content.text not in ("none", "missing"):
            raise fact.content.span.error("a table is given as rows, or is none or missing")
        return SetTable(part, [] if fact.content.text == "none" else None, False)
    headings, *grid = fact.content
    rows: list[dict[str, Any]] = [{} for _ in grid]
    for index, heading in enumerate(headings):
        name, unit = split_heading(heading)
        wanted = type_of_field(_field_spec(part, name, heading.span, definitions))
        for row, cells in zip(rows, grid, strict=True):
            if cells[index].text != BLANK:
                row[name] = _cell(cells[index], unit, wanted)
    return SetTable(part, rows, fact.appends)


def _expectation(expected: syntax.Expected, rule: Rule, definitions: Definitions) -> Expectation:
    own = {local.syntax.name: local.type for block in rule.blocks for local in block.locals}
    wanted = own.get(expected.name) or definitions.named(expected.name, expected.span).type
    return Expectation(expected.name, _value(expected.value, expected.unit, wanted, definitions))


def _value(written: Expr | Word, unit: str, wanted: Type, definitions: Definitions) -> Any:
    if isinstance(written, Word):
        return _cell(written, unit, wanted)
    if isinstance(written, Name) and written.name == "missing":
        return None
    if isinstance(written, Text) and wanted.kind not in ("number", "flag"):
        return _cell(Word(written.span, written.text), "", wanted)
    node = Scope(definitions).check(written)
    unify(wanted, written.span, node.type, written.span)
    if not _is_arithmetic(node):
        remedy = "Write the numbers out, so that the example does not lean on what it tests."
        raise written.span.error("an example can use only numbers and arithmetic", remedy)
    return node


def _is_arithmetic(node: Node) -> bool:
    return isinstance(node, Constant | Function | Arithmetic | Negative) and all(
        map(_is_arithmetic, node.operands)
    )


def _cell(cell: Word, unit: str, wanted: Type) -> Any:
    text = cell.text
    if text == "missing":
        return None
    if wanted.kind == "number" and (number := read_number(text, unit, cell)):
        unify(wanted, cell.span, number_in(number[1]), cell.span)
        return number[0]
    if wanted.kind == "flag" and text in ("true", "false"):
        return text == "true"
    if wanted.kind in ("date", "moment"):
        try:
            moment = datetime.datetime.fromisoformat(text).replace(tzinfo=None)
        except ValueError:
            raise cell.span.error(f"'{text}' is not a date", "Write 2024-06-10 07:30.") from None
        return moment.date() if wanted.kind == "date" else moment
    if wanted.kind not in ("text", "row"):
        raise cell.span.error(f"'{text}' is not {wanted.describe()}")
    if wanted.choice and not wanted.choice.open:
        require_option(wanted.choice, text, cell.span)
    return text
