"""The rows of `dismissed`: what each covers, and the line that would cover something."""

import json
import re
from collections.abc import Sequence
from pathlib import PureWindowsPath

from checker.intake.open_points.unread_cells import Unread
from checker.model.parts.dismissal import Dismissal

_MOST_NAMES = 20  # in one line; more are dismissed with their sheet


def dismissal_of(unread: Unread, dismissals: Sequence[Dismissal]) -> Dismissal | None:
    """Return the first row that covers it. One that names nothing narrower covers everything."""
    for each in dismissals:
        is_its_file = _folded(PureWindowsPath(each.file).as_posix()) == _folded(unread.file)
        if is_its_file and (not each.sheet or _folded(each.sheet) == _folded(unread.sheet)):
            names = {"table": each.table and [each.table], "columns": each.columns}
            names |= {"rows": each.rows}
            own = map(_folded, names.get(unread.shape) or ())
            if not any(names.values()) or _folded(unread.name) in own:
                return each
    return None


def dismissing_row(pieces: Sequence[Unread]) -> dict[str, str | list[str]]:
    """Return the row of `dismissed` that covers pieces of one file and one shape."""
    first, names = pieces[0], list(dict.fromkeys(each.name for each in pieces))
    entry: dict[str, str | list[str]] = {"file": first.file}
    if first.sheet and all(each.sheet == first.sheet for each in pieces):
        entry["sheet"] = first.sheet
    if first.shape == "table":
        entry["table"] = first.name
    elif first.shape != "sheet" and len(names) <= _MOST_NAMES:
        entry[first.shape] = names
    return entry


def dismissing_line(pieces: Sequence[Unread]) -> str:
    """Return that row as YAML."""
    entries = dismissing_row(pieces).items()
    fields = (f"{key}: {json.dumps(value, ensure_ascii=False)}" for key, value in entries)
    return "- {" + ", ".join(fields) + "}"


def _folded(name: str) -> str:
    """In a cell, commas part the names, so a name that holds one is written without it."""
    return re.sub(r"[\s,;،؛]", "", name).casefold()
