"""Changes to the values in the tree of `wall.yaml`. Every value is text, as it was typed."""

from itertools import count
from typing import Any

from checker.api.importing import Tree, table_form
from checker.errors import InputError, Problem
from checker.intake.log import quoted
from checker.intake.tables.received.row_names import folded
from checker.intake.vocabulary.headings import split_unit
from checker.model.catalog import PartSpec
from checker.model.submission import Submission
from checker.report.mapping import Place
from checker.translation import phrase

_FILES = ("file", "from")


def own_rows(tree: Tree, part: str) -> list[Tree]:
    """Return the rows that are typed into the file."""
    rows = table_form(tree.get(part)).get("rows")
    return [row for row in rows if isinstance(row, dict)] if isinstance(rows, list) else []


def own_record(tree: Tree, part: PartSpec) -> Tree:
    """Return the values of a part without rows, or else those that hold for all rows."""
    found = (
        table_form(tree.get(part.name)).get("defaults") if part.is_table else tree.get(part.name)
    )
    return found if isinstance(found, dict) else {}


def own_value(holder: Tree, field: str) -> str:
    """Return a value with its unit, also where that stands in the key."""
    for key, value in holder.items():
        name, unit = split_unit(key)
        if name == field and value and not isinstance(value, dict):
            text = ", ".join(map(str, value)) if isinstance(value, list) else value
            return f"{text} {unit}" if unit and text[-1].isdigit() else str(text)
    return ""


def row_key(part: str, name: str) -> str:
    """Return an id in the form in which a typed row finds the received one."""
    return folded(name, part == "sections")


def set_table(tree: Tree, part: str, table: Tree) -> None:
    """Store a table in its shortest form. An empty list would state that there are none."""
    table = {key: value for key, value in table.items() if value}
    if table:
        tree[part] = table["rows"] if table.keys() == {"rows"} else table
    else:
        tree.pop(part, None)


def set_rows(tree: Tree, part: str, rows: list[Tree]) -> None:
    set_table(tree, part, table_form(tree.get(part)) | {"rows": [row for row in rows if row]})


def add_row(tree: Tree, part: str, values: Tree) -> None:
    row = {name: value for name, value in values.items() if value}
    set_rows(tree, part, [*own_rows(tree, part), row])


def state_none(tree: Tree, part: str, is_none: bool) -> None:
    if is_none and not own_rows(tree, part) and not table_form(tree.get(part)).keys() & {*_FILES}:
        tree[part] = []
    elif not is_none and tree.get(part) == []:
        del tree[part]


def set_common(tree: Tree, part: PartSpec, values: dict[str, str]) -> None:
    """Set values of a part without rows, or else values for all the rows that leave them blank."""
    record = _with_values(own_record(tree, part), values)
    if part.is_table:
        set_table(tree, part.name, table_form(tree.get(part.name)) | {"defaults": record})
    elif record:
        tree[part.name] = record
    else:
        tree.pop(part.name, None)


def set_in_rows(
    tree: Tree, part: PartSpec, changes: list[tuple[int | str | None, Tree]], taken: set[str]
) -> None:
    """Each change is for the place of a typed row, for the id of any row, or for a new row.

    `taken` holds the ids that the table has, so that a new row gets a free one if it needs one.
    """
    rows, needs_id = own_rows(tree, part.name), "id" in part.fields and part.fields["id"].required
    places = {row_key(part.name, own_value(row, "id")): at for at, row in enumerate(rows)}
    free = (str(n) for n in count(1) if str(n) not in taken and str(n) not in places)
    for row, values in changes:
        if row is None and needs_id and any(values.values()):
            row = values.get("id") or next(free)
            if row_key(part.name, row) in places or row in taken:
                cause = phrase("more than one row is called {names}", names=quoted(row))
                raise InputError(Problem(cause))
        at = places.setdefault(row_key(part.name, row), len(rows)) if isinstance(row, str) else row
        if at is None or at == len(rows):
            at = len(rows)
            rows.append({"id": row} if row else {})
        rows[at] = _with_values(rows[at], values)
    set_rows(tree, part.name, rows)


def ids_in(submission: Submission | None, part: str) -> list[str]:
    rows = getattr(submission, part, None) or ()
    return [row.id for row in rows if getattr(row, "id", None)]


def add_linked_rows(
    tree: Tree, part: PartSpec, values: dict[str, str], submission: Submission | None
) -> None:
    """Begin a table, such as that of the sections, with the first row that a link names."""
    for field, name in values.items():
        target = part.fields[field].target if field in part.fields else ""
        if target and name and not ids_in(submission, target) and not own_rows(tree, target):
            add_row(tree, target, {"id": name})


def _with_values(holder: Tree, values: dict[str, str]) -> Tree:
    """A blank takes the value away."""
    kept = {k: v for k, v in holder.items() if k in values or split_unit(k)[0] not in values}
    return {key: value for key, value in (kept | values).items() if value or key not in values}


def remove_at(tree: Tree, place: Place) -> None:
    """Take away one value or row, and whatever then has nothing left in it."""
    holder: Any = tree
    for step in place[:-1]:
        holder = holder[step]
    del holder[place[-1]]
    if not holder and place[:-1]:
        remove_at(tree, place[:-1])
