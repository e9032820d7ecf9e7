"""Writes a submission as one YAML file that needs no other, and reads that file back."""

import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import yaml

from checker.intake import read_submission
from checker.model.catalog import PartSpec, parts
from checker.model.open_point import OpenPoint
from checker.model.parts.carried_point import CarriedPoint
from checker.model.submission import FORMAT, Submission
from checker.suggesting.notation import UnitNotation

NOT_KNOWN = "unknown"
LEFT_OUT = ("fe_exports",)  # their displacements stand in the other tables
NOTE = "Corrected by nailcheck suggest: a starting point for the designer, not a design."


class _Block(dict[str, Any]):
    """A mapping that is written with one line for each value."""


class _Dumper(yaml.SafeDumper):
    pass


_Dumper.add_representer(
    _Block, lambda dumper, data: dumper.represent_mapping("tag:yaml.org,2002:map", data, False)
)


def rows_of(submission: Submission, part: PartSpec) -> list[dict[str, Any]] | None:
    """Return the stated values of each row of a part, in SI; None if it is not to be written."""
    given = getattr(submission, part.name)
    if given is None or part.name in LEFT_OUT:
        return None
    models = given if part.is_table else [given]
    rows = [{k: v for k, v in vars(row).items() if v is not None} for row in models]
    for (name, field), positions in submission.provenance.not_known.items():
        for at in positions if name == part.name else ():
            rows[at].setdefault(field, NOT_KNOWN)
    return rows


def corrected_file(
    changed: Submission, points: Sequence[OpenPoint], standards: list[str], notation: UnitNotation
) -> tuple[Submission, bytes, Submission]:
    """Return the corrected submission, its YAML, and what a reader makes of that YAML.

    `points` are those of the files that were handed in. Any that the YAML does not raise by itself,
    such as a column that was not read, gets a row under `carried_points`.
    """
    text = yaml_of(changed, standards, notation)
    read = read_back(text)
    raised = {point.id for point in read.provenance.open_points}
    if lost := [_carried(point) for point in points if point.id not in raised]:
        rows = [*(changed.carried_points or ()), *lost]
        changed = changed.model_copy(update={"carried_points": rows})
        text = yaml_of(changed, standards, notation)
        read = read_back(text)
    return changed, text, read


def _carried(point: OpenPoint) -> CarriedPoint:
    where = ", ".join(filter(None, (point.file, point.place)))
    what = ": ".join(filter(None, (where, point.text)))
    return CarriedPoint(point=point.id, what=what, concerns=".".join(point.field or ()) or None)


def yaml_of(submission: Submission, standards: Sequence[str], notation: UnitNotation) -> bytes:
    tree: dict[str, Any] = {"format": FORMAT, "standards": list(standards)}
    for part in parts().values():
        rows = rows_of(submission, part)
        if rows is None:
            continue
        written = [
            {
                k: v if v == NOT_KNOWN or isinstance(v, list) else notation.text(part.name, k, v)
                for k, v in row.items()
            }
            for row in rows
        ]
        if part.is_table:
            tree[part.name] = _with_defaults(written)
        elif written[0]:
            tree[part.name] = _Block(written[0])
    text = yaml.dump(
        tree,
        Dumper=_Dumper,
        allow_unicode=True,
        sort_keys=False,
        default_flow_style=None,
        width=2000,
    )
    return f"# {NOTE}\n{text}".encode()


def _with_defaults(rows: list[dict[str, Any]]) -> Any:
    """Move the values that all rows share into `defaults`."""
    common = {
        name: value
        for name, value in (rows[0] if len(rows) > 2 else {}).items()
        if value != NOT_KNOWN and all(row.get(name) == value for row in rows)
    }
    own = [{name: value for name, value in row.items() if name not in common} for row in rows]
    return {"defaults": _Block(common), "rows": own} if common and all(own) else rows


def read_back(text: bytes) -> Submission:
    with tempfile.TemporaryDirectory(prefix="nailcheck-") as folder:
        path = Path(folder, "corrected.yaml")
        path.write_bytes(text)
        return read_submission(path)
