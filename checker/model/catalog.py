"""The parts and fields of the submission as plain data: the model's, and the packs' inputs."""

from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any, get_args

from checker.model.fields import FieldSpec, Part
from checker.model.inputs import Inputs, inputs_in_use
from checker.model.parts.interpreted import INTERPRETED
from checker.model.parts.recalculated import RECALCULATED
from checker.model.result_methods import OwnResult
from checker.model.submission import Submission, TableSpec, WhenEmpty


@dataclass(frozen=True, eq=False)
class PartSpec:
    name: str
    singular: str  # what a rule calls one row; the name itself for a part that is not a table
    help: str
    model: type[Part]
    is_table: bool
    when_empty: WhenEmpty
    fields: dict[str, FieldSpec]
    words: str = ""  # what a report calls all its rows, if not by its name
    row_words: str = ""


def field_specs(model: type[Part]) -> dict[str, FieldSpec]:
    return {
        name: spec
        for name, info in model.model_fields.items()
        for spec in info.metadata
        if isinstance(spec, FieldSpec)
    }


def parts(inputs: Inputs | None = None) -> dict[str, PartSpec]:
    """Return each part with its fields, which include `inputs`, or else the inputs in use.

    `Library.inputs` are those of all the rule files at hand. See `using_inputs`.
    """
    inputs = inputs_in_use() if inputs is None else inputs
    return _parts_with(inputs) if inputs else _parts_of_model()


@lru_cache(maxsize=32)
def _parts_with(inputs: Inputs) -> dict[str, PartSpec]:
    found = dict(_parts_of_model())
    for part, name, spec in inputs:
        found[part] = replace(found[part], fields=found[part].fields | {name: spec})
    return found


@cache
def _parts_of_model() -> dict[str, PartSpec]:
    found = {}
    for name, info in Submission.model_fields.items():
        model = _model_in(info.annotation)
        if model is None:
            continue
        table = next((item for item in info.metadata if isinstance(item, TableSpec)), None)
        found[name] = PartSpec(
            name=name,
            singular=table.singular if table else name,
            help=info.description or "",
            model=model,
            is_table=table is not None,
            when_empty=table.when_empty if table else "missing",
            fields=field_specs(model),
            words=table.words if table else "",
            row_words=table.row_words if table else "",
        )
    return found


def part_of_row(singular: str) -> PartSpec | None:
    return next((part for part in parts().values() if part.singular == singular), None)


def readable_fields(part: str, inputs: Inputs | None = None) -> dict[str, FieldSpec]:
    """Return the fields that a rule can read: those handed in, and those that we work out."""
    return _readable_fields(parts(inputs)[part])


@lru_cache(maxsize=256)
def _readable_fields(part: PartSpec) -> dict[str, FieldSpec]:
    return part.fields | recalculated_fields(part.name) | interpreted_fields(part.name)


@cache
def interpreted_fields(part: str) -> dict[str, FieldSpec]:
    return field_specs(INTERPRETED[part]) if part in INTERPRETED else {}


@cache
def recalculated_fields(part: str) -> dict[str, FieldSpec]:
    return field_specs(RECALCULATED[part]) if part in RECALCULATED else {}


def own_result(part: str, field: str) -> OwnResult:
    """Return what a recalculated field declares of its result."""
    result = recalculated_fields(part)[field].result
    assert result
    return result


def field_of_result(part: str, result: str) -> str:
    """Return the recalculated field that gives the result of this name."""
    return next(name for name in recalculated_fields(part) if own_result(part, name).name == result)


@cache
def links_into(target: str) -> dict[str, str]:
    """Return, for each table that links to the target, the field that does."""
    return {
        part.name: name
        for part in parts().values()
        for name, spec in reversed(part.fields.items())
        if spec.target == target
    }


def _model_in(annotation: Any) -> type[Part] | None:
    if isinstance(annotation, type) and issubclass(annotation, Part):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)
