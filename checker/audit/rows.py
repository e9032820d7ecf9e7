"""Pairs the rows of a table that was read with those that are typed into `wall.yaml`."""

from typing import NamedTuple

from checker.api.importing import Tree
from checker.audit.checked import Checked
from checker.audit.edits import own_rows, own_value, row_key
from checker.audit.wall_text import NAME


class TableRow(NamedTuple):
    address: int | str | None  # of a typed row its place, of a received one its id, if it has one
    position: int | None  # in the submission; None while that cannot be read
    values: Tree  # that are typed


def table_rows(part: str, checked: Checked) -> list[TableRow]:
    submission, typed = checked.submission, dict(enumerate(own_rows(checked.tree or {}, part)))
    ids = {place: own_value(row, "id") for place, row in typed.items()}
    by_id = {row_key(part, name): place for place, name in ids.items() if name}
    without_id = (place for place, name in ids.items() if not name)
    found = []
    for index, row in enumerate(getattr(submission, part, None) or ()):
        name = getattr(row, "id", None)
        origin = submission.origin(part, index) if submission else None
        is_typed = origin is not None and origin.file == NAME
        place = by_id.get(row_key(part, name)) if name else None
        if is_typed and not name:
            place = next(without_id, None)
        values = {} if place is None else typed.pop(place, {})
        found.append(TableRow(place if is_typed and values else name, index, values))
    return [*found, *(TableRow(place, None, values) for place, values in typed.items())]
