"""Proposes which of an audit's files a new one replaces. The checker confirms it."""

import re
from difflib import SequenceMatcher
from pathlib import PurePosixPath

from checker.api.importing import (
    Tree,
)
from checker.audit.received import (
    files_of,
    short_name,
    survey_of,
)
from checker.audit.storage import Storage
from checker.intake.tables.received.mapped_columns import spelling

_LEAST_LIKENESS = 0.6


def likely_replaced(storage: Storage, tree: Tree, new: list[str]) -> dict[str, str]:
    """Propose for each new file the present one that it replaces, by headings or by name."""
    present = files_of(tree)
    headings: dict[str, set[str]] = {name: set() for name in (*present, *new)}
    for each in survey_of(storage, [*present, *new]).proposals if present else ():
        own = headings[each.table.sheet.grid.source.name]
        own.update(spelling(column.heading) for column in each.table.columns)

    def likeness(name: str, old: str) -> float:
        one, other = (re.sub(r"\W", "", short_name(each).casefold()) for each in (name, old))
        shared = len(headings[name] & headings[old]) / (len(headings[name] | headings[old]) or 1)
        is_alike = PurePosixPath(name).suffix.lower() == PurePosixPath(old).suffix.lower()
        by_name = SequenceMatcher(None, one, other).ratio() * is_alike
        if one == other:
            return 2
        return shared + 0.01 * by_name if headings[old] and headings[name] else by_name

    found = dict.fromkeys(new, "")
    for score, name, old in sorted(
        ((likeness(n, o), n, o) for n in new for o in present), reverse=True
    ):
        if score >= _LEAST_LIKENESS and not found[name] and old not in found.values():
            found[name] = old
    return found
