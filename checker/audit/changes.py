"""The changes that the page can ask for, and what each does to the tree of `wall.yaml`."""

from typing import Annotated, Literal

from pydantic import BaseModel, Field

from checker.api.importing import Tree
from checker.audit import edits
from checker.audit.checked import Checked
from checker.audit.decisions import Decide
from checker.audit.pasting import pasted_rows
from checker.audit.rows import TableRow, table_rows
from checker.audit.storage import changed_elsewhere
from checker.audit.wall_text import places_by_line
from checker.model.catalog import PartSpec, parts

Row = int | str | None  # the place of a typed row, the id of any row, or a new one


class SetValues(BaseModel):
    do: Literal["values"]
    part: str
    values: dict[str, str]  # a blank takes the value away
    rows: list[Row] = []  # none for a part without rows, and for what holds for all rows


class Paste(BaseModel):
    do: Literal["paste"]
    part: str
    text: str
    columns: list[tuple[str, str]]  # the fields and their units, from the cursor on
    labels: dict[str, str] = {}
    first: int = 0  # the row of the cursor; rows beyond the table's end are added


class RemoveRow(BaseModel):
    do: Literal["remove_row"]
    part: str
    row: int


class StateNone(BaseModel):
    do: Literal["none"]
    part: str
    is_none: bool = True


class RemoveLine(BaseModel):
    do: Literal["remove_line"]
    line: int


class SetStandards(BaseModel):
    do: Literal["standards"]
    standards: list[str]


class SetSources(BaseModel):
    do: Literal["sources"]
    sources: dict[str, list[Tree]]


class TakeFiles(BaseModel):
    do: Literal["take"]
    files: list[str]
    replaced: dict[str, str] = {}  # each present file that goes, with its successor
    revision: str = ""


class RemoveFile(BaseModel):
    do: Literal["remove_file"]
    file: str


class Undo(BaseModel):
    do: Literal["undo", "redo"]


Edit = SetValues | Paste | RemoveRow | StateNone | RemoveLine | SetStandards
Change = Annotated[
    Edit | Decide | SetSources | TakeFiles | RemoveFile | Undo, Field(discriminator="do")
]


def needs_same_version(change: Change) -> bool:
    """Whether it could do harm to a file that its author has not seen."""
    if isinstance(change, SetValues):
        return any(isinstance(row, int) for row in change.rows)
    return not isinstance(change, StateNone | SetStandards)


def apply_edit(tree: Tree, edit: Edit, old: Checked) -> None:
    match edit:
        case SetValues():
            part, values = _part(edit.part), {k: v.strip() for k, v in edit.values.items()}
            if not edit.rows:
                edits.add_linked_rows(tree, part, values, old.submission)
                edits.set_common(tree, part, values)
            _set_rows(tree, part, [(row, values) for row in edit.rows], old)
        case Paste():
            part = _part(edit.part)
            pasted = pasted_rows(edit.text, part, edit.columns, edit.labels)
            _set_rows(tree, part, _placed(pasted, table_rows(part.name, old)[edit.first :]), old)
        case RemoveRow():
            rows = edits.own_rows(tree, edit.part)
            edits.set_rows(tree, edit.part, [x for n, x in enumerate(rows) if n != edit.row])
        case StateNone():
            edits.state_none(tree, _part(edit.part).name, edit.is_none)
        case RemoveLine():
            for place in places_by_line(old.content).get(edit.line, [])[-1:]:
                edits.remove_at(tree, place)
        case SetStandards():
            tree["standards"] = edit.standards or ""


def _part(name: str) -> PartSpec:
    if name not in parts():
        raise changed_elsewhere()
    return parts()[name]


def _placed(pasted: list[dict[str, str]], rows: list[TableRow]) -> list[tuple[Row, dict[str, str]]]:
    """A pasted row that has an id goes to the row of that id, wherever the cursor is."""
    places = [*(row.address for row in rows), *[None] * len(pasted)]
    return [(values.get("id") or row, values) for values, row in zip(pasted, places, strict=False)]


def _set_rows(
    tree: Tree, part: PartSpec, changed: list[tuple[Row, dict[str, str]]], old: Checked
) -> None:
    taken, typed = set(edits.ids_in(old.submission, part.name)), edits.own_rows(tree, part.name)
    if any(isinstance(row, int) and not 0 <= row < len(typed) for row, _ in changed):
        raise changed_elsewhere()
    for _row, values in changed:
        edits.add_linked_rows(tree, part, values, old.submission)
    edits.set_in_rows(tree, part, changed, taken)
