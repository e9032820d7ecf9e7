"""Proposes which of an audit's files a new one replaces. The checker confirms it."""

from difflib import SequenceMatcher
from pathlib import PurePosixPath

from checker.api.importing import (
    Tree,
)
from checker.audit.received import (
    files_of,
    survey_of,
)
from checker.audit.storage import Storage
from checker.intake.tables.received.mapped_columns import spelling
from checker.intake.tables.received.survey import Survey

_LEAST_LIKENESS = 0.6  # the share of the old file's fields, or else of its name


def likely_replaced(storage: Storage, tree: Tree, new: list[str]) -> dict[str, str]:
    """Return present files, each with the new one that has its name or gives the same things."""
    present = files_of(tree)
    gives: dict[str, set[object]] = {name: set() for name in (*present, *new)}
    found = survey_of(storage, [*present, *new]) if present else Survey()
    for each in found.proposals:
        read = {(each.part.name, field) for field in each.fields} if each.part else set()
        headings = {spelling(column.heading) for column in each.table.columns}
        gives[each.table.sheet.grid.source.name].update(read or headings)
    for name in found.test_records:
        gives[name].add("tests")

    def likeness(name: str, old: str) -> tuple[float, float]:
        one, other = (PurePosixPath(each.casefold()) for each in (name, old))
        by_name = SequenceMatcher(None, one.stem, other.stem).ratio() * (one.suffix == other.suffix)
        if by_name < 1 and gives[old] and gives[name]:
            return len(gives[old] & gives[name]) / len(gives[old]), by_name
        return by_name, by_name

    same_name = {n for n in new if any(likeness(n, old) == (1, 1) for old in present)}
    proposed = {}
    for old in present:
        fitting = [n for n in new if n not in same_name or likeness(n, old) == (1, 1)]
        score, name = max(((likeness(n, old), n) for n in fitting), default=((0, 0), ""))
        if score[0] >= _LEAST_LIKENESS:
            proposed[old] = name
    return proposed
