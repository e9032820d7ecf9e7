"""Turns a rule's example into test cases: submissions, each with its expected outcome."""

import datetime
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from checker.engine.dataset import Dataset, not_recalculated
from checker.engine.run import Run
from checker.engine.values.rows import Row
from checker.engine.values.unknown import Value
from checker.language.pack import Pack
from checker.language.typecheck.examples import Example, SetField, SetTable
from checker.language.typed.nodes import Node
from checker.load_tests.submission_logs import logs_of
from checker.model.catalog import PartSpec, parts, readable_fields, recalculated_fields
from checker.model.fields import FieldSpec
from checker.model.inputs import add_blank_inputs
from checker.model.submission import Submission
from checker.model.units import unit

STEP = 1e-6  # relative; how far past a limit its other side is tried
Draft = dict[str, Any]
Values = dict[tuple[str, int, str], Any]  # by part, row and field


@dataclass(frozen=True)
class ExampleCase:
    example: Example
    submission: Submission
    outcome: str
    beyond: SetField | None  # the limit that this case is just past
    results: Values  # those that are recalculated

    def dataset(self) -> Dataset:
        def recalculated(row: Row, name: str) -> Value:
            value = self.results.get((row.part.name, row.index, name))
            return not_recalculated(row, name) if value is None else value

        return Dataset(self.submission, recalculated)


def constant(value: Any, pack: Pack) -> Any:
    """Return the value of a formula in an example, in SI."""
    if not isinstance(value, Node):
        return value
    return Run(pack, Dataset(Submission())).evaluator(value)([])


def cases_of(example: Example, rule_id: str, pack: Pack) -> Iterator[ExampleCase]:
    """Yield the example as it is stated, and one more case just past each of its limits."""
    limits = [f for f in example.facts if isinstance(f, SetField) and f.relation != "="]
    for beyond in [None, *limits]:
        draft: Draft = {"project": {"stage": "as-built"}}
        for fact in example.facts:
            if isinstance(fact, SetTable):
                _set_table(draft, fact)
            else:
                _set_field(draft, fact, _tried_value(fact, pack, is_beyond=fact is beyond))
        _complete(draft, rule_id)
        results = _take(draft, ((p, name) for p in parts() for name in recalculated_fields(p)))
        inputs = _take(draft, ((part, name) for part, name, _ in pack.inputs))
        try:
            submission = Submission.model_validate(draft)
        except ValidationError as error:
            first = error.errors()[0]
            field = ".".join(step for step in first["loc"] if isinstance(step, str))
            raise example.span.error(
                f"this example is impossible: {field}: {first['msg']}"
            ) from None
        _state_inputs(submission, inputs, example, pack)
        submission.provenance.logs = logs_of(submission)  # once, and not for every mutant
        outcome = example.beyond if beyond else example.outcome
        yield ExampleCase(example, submission, outcome, beyond, results)


def _take(draft: Draft, fields: Iterable[tuple[str, str]]) -> Values:
    """Take out of a draft the values of some fields, which the model would refuse."""
    return {
        (part, index, name): row.pop(name)
        for part, name in fields
        for index, row in enumerate(_rows(draft.get(part)))
        if name in row
    }


def _rows(content: Any) -> list[Any]:
    return content if isinstance(content, list) else [content] if content else []


def _state_inputs(submission: Submission, values: Values, example: Example, pack: Pack) -> None:
    for (part, index, name), value in values.items():
        spec = parts(pack.inputs)[part].fields[name]
        is_number = spec.kind in ("number", "integer") and value is not None
        if is_number and not spec.low <= value <= spec.high:
            raise example.span.error(f"this example is impossible: {part}.{name} is out of bounds")
        vars(_rows(getattr(submission, part))[index])[name] = value
    add_blank_inputs(submission, pack.inputs)


def _tried_value(fact: SetField, pack: Pack, *, is_beyond: bool) -> Any:
    value = constant(fact.value, pack)
    spec = readable_fields(fact.part.name, pack.inputs)[fact.field]
    is_strict = fact.relation in ("<", ">")
    if fact.relation == "=" or is_beyond == is_strict:
        return value
    upward = fact.relation.startswith("<") == is_beyond
    stepped = _step(value, spec, 1 if upward else -1)
    if stepped is None:
        raise fact.span.error("there is no option on the other side of this limit")
    return stepped


def _step(value: Any, spec: FieldSpec, direction: int) -> Any:
    match spec.kind:
        case "integer":
            return value + direction
        case "date":
            return value + datetime.timedelta(days=direction)
        case "moment":
            return value + datetime.timedelta(seconds=direction)
        case "choice":
            return dict(enumerate(spec.options)).get(spec.options.index(value) + direction)
    return value + direction * STEP * (abs(value) or unit(spec.unit).factor)


def _set_table(draft: Draft, fact: SetTable) -> None:
    earlier = (draft.get(fact.part.name) or []) if fact.appends else []
    draft[fact.part.name] = None if fact.rows is None else earlier + [dict(r) for r in fact.rows]


def _set_field(draft: Draft, fact: SetField, value: Any) -> None:
    if not fact.part.is_table:
        draft.setdefault(fact.part.name, {})[fact.field] = value
        return
    table = draft[fact.part.name] = draft.get(fact.part.name) or []
    rows = [row for row in table if fact.row_id in (None, row.get("id"))]
    if not rows:
        rows = [{"id": fact.row_id} if fact.row_id else {}]
        table += rows
    for row in rows:
        row[fact.field] = value


def _complete(draft: Draft, rule_id: str) -> None:
    """Fill in what an example need not spell out: ids, the obvious links, and declarations."""
    tables = [
        (part, draft[name]) for name, part in parts().items() if part.is_table and draft.get(name)
    ]
    for part, rows in tables:
        for number, row in enumerate(rows, 1):
            for name, value in _placeholders(part, number, rule_id).items():
                row.setdefault(name, value)
            if isinstance(row.get("subjects"), str):
                row["subjects"] = [subject.strip() for subject in row["subjects"].split(",")]
    for part, rows in tables:
        for name, spec in part.fields.items():
            targets = draft.get(spec.target) or []
            if len(targets) == 1 and spec.coverage != "optional":
                for row in rows:
                    row.setdefault(name, targets[0]["id"])


def _placeholders(part: PartSpec, number: int, rule_id: str) -> dict[str, Any]:
    known = {
        "id": f"{part.singular}{number}",
        "rule": rule_id,
        "document": "a made-up document",
        "subjects": "all",
        "who": "the Engineer",
        "when": datetime.date(2024, 1, 1),
        "why": "a made-up reason",
    }
    return {name: value for name, value in known.items() if name in part.fields}
