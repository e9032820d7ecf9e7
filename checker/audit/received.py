"""The files that an audit has received, and how `wall.yaml` names them."""

import re
from collections.abc import Iterator
from contextlib import suppress
from copy import deepcopy
from dataclasses import replace
from difflib import SequenceMatcher
from pathlib import Path, PurePosixPath

from checker.api.carrying_over import as_mapped_now, carried_over
from checker.api.importing import (
    Tree,
    add_node_tables,
    is_own_workbook,
    is_submission_text,
    proposed_sources,
    sources_in,
    surveyed,
    table_form,
    values_of,
    with_sources,
)
from checker.audit.edits import (
    add_row,
    own_record,
    own_rows,
    own_value,
    set_common,
    set_rows,
    set_table,
)
from checker.audit.storage import Storage
from checker.comparison.answers import Answer, read_answers
from checker.errors import InputError, Problem
from checker.intake import read_submission
from checker.intake.tables.received.mapped_columns import spelling
from checker.intake.tables.received.survey import Survey
from checker.model.catalog import parts
from checker.model.parts.declarations import CHECKERS_TABLES
from checker.report.mapping import mapping_text
from checker.translation import joined, phrase

_LEAST_LIKENESS = 0.6  # for proposing that one file replaces another


def short_name(name: str) -> str:
    return PurePosixPath(name).name


def audit_entry(tree: Tree) -> Tree:
    return tree["audit"] if isinstance(tree.get("audit"), dict) else {}


def files_of(tree: Tree) -> list[str]:
    """Return the files that count in the present issue."""
    listed = tree.get("files") or []
    names = [audit_entry(tree).get("submitted"), *([listed] if isinstance(listed, str) else listed)]
    names += [entry.get("file") for _, entry in all_sources(tree)]
    names += [table.get("file") for _, _, table in _tables(tree)]
    return list(dict.fromkeys(name for name in names if name and isinstance(name, str)))


def _theirs(tree: Tree) -> Tree:
    found = audit_entry(tree).get("theirs")
    return found if isinstance(found, dict) else {}


def all_sources(tree: Tree) -> list[tuple[str, Tree]]:
    return [*sources_in(tree), *sources_in(_theirs(tree))]


def _tables(tree: Tree) -> Iterator[tuple[Tree, str, Tree]]:
    for holder in (tree, _theirs(tree)):
        for name in (name for name in parts() if name in holder and holder[name] != []):
            if parts()[name].is_table or isinstance(holder[name], dict):
                yield holder, name, table_form(holder[name])


def _holder(tree: Tree, part: str) -> Tree:
    """Decisions that are read from a received file are the contractor's."""
    if part not in CHECKERS_TABLES:
        return tree
    tree["audit"] = audit_entry(tree) | {"theirs": _theirs(tree)}
    return _theirs(tree)


def tidy(tree: Tree) -> None:
    if kept := {key: value for key, value in audit_entry(tree).items() if value}:
        tree["audit"] = kept
    else:
        tree.pop("audit", None)
    if not tree.get("files"):
        tree.pop("files", None)


def set_sources(tree: Tree, sources: dict[str, list[Tree]]) -> None:
    """Say anew how the received tables are read."""
    for holder, name, table in list(_tables(tree)):
        if "from" in table:
            set_table(holder, name, table | {"from": []})
    for name, entries in sources.items():
        if entries and name in parts():
            holder = _holder(tree, name)
            set_table(holder, name, with_sources(holder.get(name), entries))
    tidy(tree)


def survey_of(storage: Storage, names: list[str]) -> Survey:
    """A file that cannot be opened is left to the check, which makes an open point of it."""
    with suppress(InputError):
        return surveyed({n: storage.path(n) for n in names if storage.path(n).is_file()})
    return Survey()


def mapped_files(storage: Storage, tree: Tree) -> list[str]:
    """Return the files that are read by columns, and not by a submission in our own format."""
    own = {table.get("file") for _, _, table in _tables(tree)} - {*_files_with_sheets(tree)}
    return [name for name in files_of(tree) if name not in own | _of_submitted(storage, tree)]


def _files_with_sheets(tree: Tree) -> Iterator[str]:
    return (table["file"] for _, _, table in _tables(tree) if table.keys() >= {"file", "sheet"})


def _of_submitted(storage: Storage, tree: Tree) -> set[str]:
    """Return the contractor's submission with the files that it reads; all, if it has faults."""
    audit = {k: v for k, v in audit_entry(tree).items() if k in ("submitted", "its_files")}
    if "submitted" not in audit:
        return set()
    try:
        alone = read_submission(storage.wall, content=mapping_text({"format": 1, "audit": audit}))
    except InputError:
        return set(files_of(tree))
    return {file.name for file in alone.provenance.files}


def as_read(found: Survey, tree: Tree) -> Survey:
    """Return the tables of a survey with the columns that `wall.yaml` gives them."""
    return replace(found, proposals=as_mapped_now(found.proposals, all_sources(tree)))


def take_files(storage: Storage, tree: Tree, new: dict[str, str]) -> None:
    """Add files, each given with the one that it replaces, if any."""
    earlier = deepcopy(all_sources(tree))
    submitted = _submission_among(storage, list(new))
    if submitted and (old := audit_entry(tree).get("submitted")):
        new = new | {submitted: old}
    known_as = {name: short_name(name) for name in files_of(tree)}
    for alias, name in (audit_entry(tree).get("its_files") or {}).items():
        known_as[name] = alias
    for name, old in new.items():
        if old:
            remove_file(storage, tree, old, name)
    tree["files"] = [*table_list(tree.get("files")), *(n for n in new if n != submitted)]
    audit = tree["audit"] = audit_entry(tree) | ({"submitted": submitted} if submitted else {})
    if audit.get("submitted"):
        # The submission may know a file by its own name, or by that of the file it replaces.
        places = {known_as.get(name) or short_name(name): name for name in tree["files"]}
        places |= {known_as[old]: n for n, old in new.items() if old in known_as and n != submitted}
        audit["its_files"] = places
    _map(storage, tree, mapped_files(storage, tree), set(new), earlier)
    tidy(tree)


def table_list(value: object) -> list[str]:
    return list(value) if isinstance(value, list) else [str(value)] if value else []


def _submission_among(storage: Storage, names: list[str]) -> str:
    def is_workbook(path: Path) -> bool:
        with suppress(InputError):
            return is_own_workbook(path)
        return False

    texts = [name for name in names if is_submission_text(storage.path(name))]
    if len(texts) > 1:
        both = joined(phrase(" and "), map(short_name, texts))
        cause = phrase("{names} could each be the submission", names=both)
        raise InputError(Problem(cause, phrase("Drop one at a time.")))
    books = texts or [name for name in names if is_workbook(storage.path(name))]
    return books[0] if len(books) == 1 else ""


def _map(
    storage: Storage, tree: Tree, names: list[str], new: set[str], earlier: list[tuple[str, Tree]]
) -> None:
    """Propose how to read the new files. All are looked through, as one may explain another."""
    found = survey_of(storage, names)
    found.proposals = [p for p in found.proposals if p.table.sheet.grid.source.name in new]
    found.test_records = [name for name in found.test_records if name in new]
    add_node_tables(found, tree)
    found.proposals = carried_over(found.proposals, earlier)
    sources = proposed_sources(found)
    for name, (file, sheet, table) in found.own.items():
        if file in new and not table.part.is_table:
            set_common(tree, table.part, values_of(table))
        elif file in new and table_form(_holder(tree, name).get(name)).keys() & {"file", "from"}:
            sources.setdefault(name, []).append({"file": file, "sheet": sheet})
        elif file in new:
            given = table_form(_holder(tree, name).get(name))
            set_table(_holder(tree, name), name, given | {"file": file, "sheet": sheet})
    for name, entries in sources.items():
        holder = _holder(tree, name)
        kept = [entry for part, entry in sources_in(holder) if part == name]
        set_table(holder, name, with_sources(holder.get(name), [*kept, *entries]))


def remove_file(storage: Storage, tree: Tree, old: str, successor: str = "") -> None:
    """Stop reading a file. It stays in the folder. What names it then names its successor."""
    for _file, _sheet, table in survey_of(storage, [old]).own.values():
        copied, own = values_of(table), own_record(tree, table.part)
        if not table.part.is_table:
            set_common(tree, table.part, {f: "" for f in copied if own_value(own, f) == copied[f]})
    for holder, name, table in list(_tables(tree)):
        if table.get("file") == old:
            set_table(holder, name, table | {"file": "", "sheet": "", "columns": ""})
        entries = [entry for part, entry in sources_in(holder) if part == name]
        if any(entry.get("file") == old for entry in entries):
            kept = [entry for entry in entries if entry.get("file") != old]
            set_table(holder, name, table | {"from": kept})
    tree["files"] = [name for name in table_list(tree.get("files")) if name != old]
    audit = audit_entry(tree)
    if audit.get("submitted") == old:
        audit["submitted"] = ""
    audit["its_files"] = {k: v for k, v in (audit.get("its_files") or {}).items() if v != old}
    _rename(storage, tree, old, successor)
    tidy(tree)


def _rename(storage: Storage, tree: Tree, old: str, successor: str) -> None:
    for part in ("fe_exports", "dismissed"):
        rows = own_rows(tree, part)
        if named := [row for row in rows if row.get("file") == old]:
            set_rows(tree, part, [row for row in rows if row not in named])
        # That a whole file or sheet did not matter says nothing of its successor.
        for row in named if successor else ():
            if part == "fe_exports" or row.keys() & {"table", "columns", "rows"}:
                add_row(tree, part, row | {"file": successor})
    is_same = bool(successor) and storage.read(old) == storage.read(successor)
    for row in own_rows(tree, "evidence"):
        if short_name(old).casefold() in own_value(row, "document").casefold():
            row["document"] = successor
            if not is_same:  # it must be looked up again in the new document
                row.pop("met", None)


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
        return (
            2
            if one == other
            else shared + 0.01 * by_name
            if headings[old] and headings[name]
            else by_name
        )

    found = dict.fromkeys(new, "")
    for score, name, old in sorted(
        ((likeness(n, o), n, o) for n in new for o in present), reverse=True
    ):
        if score >= _LEAST_LIKENESS and not found[name] and old not in found.values():
            found[name] = old
    return found


def answers_in(storage: Storage, name: str) -> list[Answer]:
    """Return the designer's answers, if the file is a comment register of ours."""
    with suppress(InputError):
        return read_answers(storage.path(name)) if name else []
    return []
