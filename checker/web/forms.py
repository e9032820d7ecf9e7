"""A part of the submission as a form or a table, with the values that it has so far."""

from collections.abc import Container
from functools import lru_cache
from typing import Any

from checker.api.importing import Tree
from checker.api.questions import ESSENTIAL
from checker.audit import edits
from checker.audit.checked import Checked
from checker.audit.rows import table_rows
from checker.audit.wall_text import NAME
from checker.audit.work import Item
from checker.intake.values.alternative_fields import with_alternative_fields
from checker.intake.vocabulary.headings import split_unit
from checker.language.pack import Pack
from checker.model.catalog import PartSpec, parts
from checker.model.inputs import Input
from checker.model.parts.declarations import CHECKERS_TABLES
from checker.model.submission import Submission
from checker.recalculation.needed_fields import fields_read_by
from checker.report.contents.phrases import packs_of
from checker.report.contents.wall_data import value_text
from checker.translation import phrase
from checker.web.labels import field_data, label

ROWS_ON_A_PAGE = 100
_FEW_FIELDS = 10  # a table with no more shows them all
_FIRST_TYPED = ("section", "depth", "top", "bottom", "water_depth", "bar_diameter")
_FLAGS = {"true": "yes", "false": "no"}

Data = dict[str, Any]


@lru_cache(maxsize=32)
def _fields_read(pack: Pack) -> set[tuple[str, str]]:
    return {field for rule in pack.rules for field in fields_read_by(rule)}


def fields_in_use(checked: Checked) -> set[tuple[str, str]]:
    packs = packs_of(checked.report) if checked.report else []
    return {field for pack in packs for field in _fields_read(pack)}


def inputs_offered(checked: Checked, named: Container[str] = ()) -> list[Input]:
    """Return the inputs of the chosen standards. Another's shows only if given or `named`."""

    def is_given(each: Input) -> bool:
        content = getattr(checked.submission, each.part, None) or []
        rows = content if isinstance(content, list) else [content]
        return any(getattr(row, each.name, None) is not None for row in rows)

    packs = packs_of(checked.report) if checked.report else []
    others = [each for each in checked.library.inputs if each.name in named or is_given(each)]
    return others + [each for pack in reversed(packs) for each in pack.inputs]


def part_list(checked: Checked) -> list[Data]:
    """Return each part, and whether it has values or the standards read it."""
    read = {part for part, _field in fields_in_use(checked)}
    found = []
    for name, part in parts().items():
        count = len(getattr(checked.submission, name, None) or ()) if part.is_table else 0
        is_used = bool(count or name in read or name in (checked.tree or ()))
        is_usual = is_used and name not in CHECKERS_TABLES
        found.append({"name": name, "label": label(name), "count": count, "usual": is_usual})
    return found


def input_data(part: PartSpec, name: str, checked: Checked) -> Data:
    """Describe a field, with the standard's unit, and with the rows to which it may link."""
    spec = with_alternative_fields(part).fields[name]
    units = checked.report.standards[0].pack.shown_units if checked.report else {}
    data = field_data(name, spec) | {"unit": units.get(spec.unit, spec.unit)}
    if spec.target:
        ids = edits.ids_in(checked.submission, spec.target)
        data |= {"options": ids[:1000], "words": {}, "open": not ids or len(ids) > 1000}
    return data


def form_data(part: PartSpec, checked: Checked, items: list[Item], first: int) -> Data:
    tree, submission = checked.tree or {}, checked.submission
    fields = {name: input_data(part, name, checked) for name in part.fields}
    common, typed = edits.own_record(tree, part), edits.own_rows(tree, part.name)
    others = {split_unit(key)[0] for row in (common, *typed) for key in row} - {*fields}
    for name in sorted(others & {*with_alternative_fields(part).fields}):
        fields[name] = input_data(part, name, checked)
    rows = table_rows(part.name, checked) if part.is_table else []
    shown: list[Data] = [
        {"at": at, "cells": _cells(part, fields, submission, index, values)}
        for at, index, values in rows[first : first + ROWS_ON_A_PAGE]
    ]
    of_all = _cells(part, fields, submission, None if part.is_table else 0, common)
    asked = {item.missing for item in items}
    filled = {name for cells in (of_all, *(row["cells"] for row in shown)) for name in cells}
    usual = {"id", *ESSENTIAL.get(part.name, "").split(), *filled}
    in_use = fields_in_use(checked)
    for name, data in fields.items():
        is_asked = f"{part.name}.{name}" in asked
        is_needed = (part.name, name) in in_use and (
            not part.is_table or part.name not in ESSENTIAL
        )
        is_few = len(part.fields) <= _FEW_FIELDS
        is_placing = name in _FIRST_TYPED and not rows
        is_required = name in part.fields and part.fields[name].required
        data["asked"] = is_asked
        data["shown"] = (
            name in usual or is_asked or is_needed or is_few or is_placing or is_required
        )
    return {
        "name": part.name,
        "label": label(part.name),
        "help": phrase(part.help),
        "is_table": part.is_table,
        "can_be_none": part.when_empty == "exempts" and not rows,
        "is_none": tree.get(part.name) == [],
        "fields": list(fields.values()),
        "common": of_all,
        "rows": shown,
        "first": first,
        "total": len(rows),
    }


def _cells(
    part: PartSpec,
    fields: dict[str, Data],
    submission: Submission | None,
    index: int | None,
    own: Tree,
) -> dict[str, Data]:
    """A cell is the checker's `own`, takes the `common` value, or has a `file` that gives it."""
    content = getattr(submission, part.name, None) if index is not None else None
    row = content[index] if content and part.is_table else content
    cells: dict[str, Data] = {}
    for name, data in fields.items():
        spec, value = part.fields.get(name), getattr(row, name, None)
        origin = submission.origin(part.name, index or 0, name) if submission and row else None
        is_received = origin is not None and origin.file != NAME and bool(origin.written)
        if (typed := edits.own_value(own, name)) and not (name == "id" and is_received):
            is_flag = data["kind"] == "flag"
            cells[name] = {"own": _FLAGS.get(typed.lower(), typed) if is_flag else typed}
        elif spec and (value is not None or is_received):
            shown = ", ".join(value) if isinstance(value, list) else value
            text = value_text(shown, data["unit"], spec)
            if origin and origin.file == NAME:
                cells[name] = {"common": text}
            elif origin:
                cells[name] = {"text": text, **vars(origin)}
            else:
                cells[name] = {"text": text}
    return cells
