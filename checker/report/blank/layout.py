"""How a form is laid out in a workbook: its headings, the order of its columns, and examples."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from checker.model.catalog import PartSpec, parts
from checker.model.units import unit
from checker.model.wording import field_name
from checker.report.blank.form import Form, FormField, Sheet
from checker.translation import Option, _, local_number, translated

_WIDEST = 16  # a table with no more columns is shown whole
_SHOWN = 12  # columns of a wider table
_LEAST_CHOSEN = 2  # of those, at least so many are chosen by how many rules read them
_PLACING = ("row", "chainage", "depth")
_SHAPE = ("count", "length", "inclination", "kind", "bond_length", "free_length", "lock_off_load")
_WORDS = {"date": "2024-06-10", "moment": "2024-06-10 07:30", "flag": "no", "integer": "2"}


class Layout(NamedTuple):
    shown: list[FormField]
    folded: list[FormField]
    common: list[FormField]  # those that may be given once for all rows


def layout_of(sheet: Sheet, form: Form) -> Layout:
    fields = sheet.fields
    if sheet.rows:
        return Layout(fields, [], [])
    shown = fields
    if len(fields) > _WIDEST:
        shown = _essentials(fields, form.uses.get(sheet.part.name, {}), form.stage)
        shown = [e for e in fields if e in shown or (sheet.part.name, e.name) in form.always_shown]
    folded = [entry for entry in fields if entry not in shown]
    has_common = folded or sheet.part.name == "nails"
    common = [e for e in shown + folded if has_common and not _differs_by_row(e)]
    return Layout(shown, folded, common)


def _essentials(fields: list[FormField], uses: Mapping[str, int], stage: str) -> list[FormField]:
    """Return what differs from row to row, and then what the most rules read."""
    due = [e for e in fields if stage != "design" or not e.spec.as_built]
    own = [e for e in due if _differs_by_row(e) or e.name in _SHAPE or e.spec.kind == "link"]
    others = sorted((e for e in due if e not in own), key=lambda e: -uses.get(e.name, 0))
    chosen = own + others[: max(_SHOWN - len(own), _LEAST_CHOSEN)]
    return [entry for entry in fields if entry in chosen]


def _differs_by_row(entry: FormField) -> bool:
    is_record = entry.spec.as_built or entry.spec.kind == "moment"
    return is_record or entry.name in ("id", *_PLACING) or entry.spec.required


def example_of(entry: FormField, part: PartSpec) -> str:
    """Return a made-up value that shows how a column is filled, or "" if none suggests itself."""
    spec = entry.spec
    if entry.name == "id" or spec.target:
        return f"{field_name((parts()[spec.target] if spec.target else part).singular)} 1"
    if spec.example is not None:
        return _in_shown_unit(spec.example, entry)
    if spec.typical:
        low, high = spec.typical
        return _in_shown_unit(math.sqrt(low * high) if low > 0 else high / 10, entry)
    if spec.options:
        return translated(Option(spec.options[len(spec.options) // 2 if spec.ordered else 0]))
    return "1" if entry.name == "row" else _(_WORDS.get(spec.kind, ""))


def _in_shown_unit(value: float, entry: FormField) -> str:
    converted = value * unit(entry.spec.unit).factor / unit(entry.unit).factor
    return local_number(f"{float(f'{converted:.2g}'):g}")
