"""The JSON Schema of a submission as users write it, for editors and for other programs."""

from typing import Any

from checker.intake.tables.document import AUDIT_KEYS
from checker.intake.tables.format_and_standards import standards_part
from checker.intake.values.alternative_fields import with_alternative_fields
from checker.model import units
from checker.model.catalog import PartSpec, parts
from checker.model.fields import FieldSpec
from checker.model.submission import FORMAT

Schema = dict[str, Any]

_BARE_NUMBER = r"^\s*[-+]?[0-9.,]+\s*$"
_SCALAR = ["string", "number", "boolean", "null"]


def submission_schema() -> Schema:
    """Return the schema. It holds choices to their listed spellings; reading allows any case."""
    definitions = {
        part.singular: _fields(with_alternative_fields(part)) for part in parts().values()
    }
    properties = {
        "format": {"description": "The version of the submission format.", "enum": [FORMAT, "1"]},
        **{name: _value(spec) for name, spec in standards_part().fields.items()},
        "files": {
            "description": "All that was handed in. Figures that nothing reads are open points.",
            "type": ["array", "null"],
            "items": {"type": "string"},
        },
        "audit": {
            "description": "Written by the page: the contractor's submission and earlier issues.",
            "type": ["object", "null"],
            "propertyNames": {"enum": list(AUDIT_KEYS)},
        },
        **{
            name: _table(part) if part.is_table else _record(part) for name, part in parts().items()
        },
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "nailcheck submission",
        "type": "object",
        "required": ["format"],
        "properties": properties,
        "additionalProperties": False,
        "$defs": definitions,
    }


def _reference(part: PartSpec) -> Schema:
    return {"$ref": f"#/$defs/{part.singular}"}


_FILE = {"type": "string", "description": "A CSV or XLSX file in the submission's folder."}
_SHEET = {"type": ["string", "number"], "description": "The sheet of a workbook."}
_COLUMNS = {
    "type": "object",
    "description": "For a heading in the file: its field, such as `length [ft]`, or `ignore`.",
    "additionalProperties": {"type": "string"},
}
_RECEIVED = {
    "type": "object",
    "properties": {
        "file": _FILE,
        "sheet": _SHEET,
        "columns": _COLUMNS | {"additionalProperties": {"type": ["string", "object"]}},
        "words": {"type": "object", "description": "For the text of a cell: its option."},
    },
    "required": ["file"],
    "additionalProperties": False,
}
_FROM = {
    "description": "Somebody else's tables, to be read as they are.",
    "anyOf": [_FILE, _RECEIVED, {"type": "array", "items": {"anyOf": [_FILE, _RECEIVED]}}],
}


def _record(part: PartSpec) -> Schema:
    forms = [_reference(part), {"type": "null"}]
    if not part.is_table:
        own = _fields(with_alternative_fields(part))
        forms.append(
            own | {"properties": own["properties"] | {"from": _FROM}, "required": ["from"]}
        )
    return {"description": part.help, "anyOf": forms}


def _table(part: PartSpec) -> Schema:
    required = [name for name, spec in part.fields.items() if spec.required]
    whole_row = _reference(part) | ({"required": required} if required else {})
    with_options = {
        "type": "object",
        "properties": {
            "defaults": _record(part) | {"description": "Values for the cells that are blank."},
            "rows": {"type": ["array", "null"], "items": _reference(part)},
            "file": _FILE,
            "sheet": _SHEET,
            "columns": _COLUMNS,
            "from": _FROM,
        },
        "additionalProperties": False,
        "dependentRequired": {"sheet": ["file"], "columns": ["file"]},
        "not": {"anyOf": [{"required": ["rows", "file"]}, {"required": ["from", "file"]}]},
    }
    forms = [{"type": "array", "items": whole_row}, _FILE, with_options, {"type": "null"}]
    return {"description": part.help, "anyOf": forms}


def _fields(part: PartSpec) -> Schema:
    schema: Schema = {
        "type": "object",
        "properties": {name: _value(spec) for name, spec in part.fields.items()},
        "additionalProperties": False,
    }
    if numbers := [name for name, spec in part.fields.items() if spec.kind == "number"]:
        with_unit = rf"^({'|'.join(numbers)}) ?[\[(].+[\])]$"
        schema["patternProperties"] = {with_unit: {"type": ["string", "number", "null"]}}
    return schema


def _value(spec: FieldSpec) -> Schema:
    schema: Schema = {"description": spec.help, "type": _SCALAR}
    if spec.kind == "number" and spec.unit:
        what = units.unit(spec.unit).dimension.describe()
        schema["description"] += f" Write {what} with its unit, such as {spec.unit}."
        schema["type"] = ["string", "null"]
        schema["not"] = {"type": "string", "pattern": _BARE_NUMBER}
    elif spec.kind in ("number", "integer"):
        schema["type"] = [spec.kind, "string", "null"]
    elif spec.kind in ("date", "moment"):
        schema["type"] = ["string", "null"]
        schema["examples"] = ["2024-06-10" if spec.kind == "date" else "2024-06-10 14:30"]
    elif spec.kind == "names":
        schema |= {"type": ["array", *_SCALAR], "items": {"type": _SCALAR}}
    elif spec.kind == "flag":
        schema["examples"] = [True, False]
    elif spec.kind == "choice" and spec.open:
        schema["examples"] = list(spec.options)
    elif spec.kind == "choice":
        schema["enum"] = [*spec.options, *spec.spellings, None]
    return schema
