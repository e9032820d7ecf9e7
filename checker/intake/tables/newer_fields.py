"""A sheet's own column or row may bear a name that we took for a field after the first release.

Such a file opened then, and must open now. So where it is not what our field asks for, it
is left unused as it was, and the report says how to have it read.
"""

from collections.abc import Sequence

from checker.intake.log import BadValue
from checker.intake.raw import Cell, text_of
from checker.intake.tables.sample_values import values_as
from checker.intake.values.cells import is_missing
from checker.intake.values.log_cells import share_named
from checker.intake.vocabulary.headings import Heading
from checker.model.catalog import PartSpec
from checker.resources import released_names


def is_newer_field(part: PartSpec, field: str) -> bool:
    """Whether the part is one of the first release, and the field is not."""
    released, spec = released_names(), part.fields.get(field)
    if spec and spec.is_input:
        return spec.declared_in == "shipped rules"
    if not part.is_table and field not in part.model.model_fields:
        return False  # the format and the standards, which share the project's sheet
    is_old_part = ("submission", part.name) in released
    return is_old_part and ("submission", f"{part.singular}.{field}") not in released


def why_unreadable(part: PartSpec, heading: Heading, cells: Sequence[Cell]) -> BadValue | None:
    """Return why none of a column's cells is a value of its field. If any is, it is ours."""
    given = list(dict.fromkeys(cell for cell in cells if not is_missing(text_of(cell))))
    if heading.field == "target_load" and any(share_named(text_of(cell)) for cell in given):
        return None  # steps such as 0.25 DTL are read later
    fault = None
    for value in values_as(part, heading.field, given, heading.unit):
        if not isinstance(value, BadValue) or value.cause.startswith("is ambiguous"):
            return None
        fault = fault or value
    return fault
