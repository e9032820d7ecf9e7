"""The files that an audit has received, and how `wall.yaml` names them."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import PurePosixPath

from checker.api.carrying_over import as_mapped_now
from checker.api.importing import (
    Tree,
    sources_in,
    surveyed,
    table_form,
    with_sources,
)
from checker.audit.edits import (
    set_table,
)
from checker.audit.storage import Storage
from checker.comparison.answers import Answer, read_answers
from checker.errors import InputError
from checker.intake import read_submission
from checker.intake.tables.received.survey import Survey
from checker.model.catalog import parts
from checker.model.parts.declarations import CHECKERS_TABLES
from checker.report.mapping import mapping_text


def short_name(name: str) -> str:
    return PurePosixPath(name).name


def audit_entry(tree: Tree) -> Tree:
    return tree["audit"] if isinstance(tree.get("audit"), dict) else {}


def files_of(tree: Tree) -> list[str]:
    """Return the files that count in the present issue."""
    listed = tree.get("files") or []
    names = [audit_entry(tree).get("submitted"), *([listed] if isinstance(listed, str) else listed)]
    names += [entry.get("file") for _, entry in all_sources(tree)]
    names += [table.get("file") for _, _, table in tables_in(tree)]
    return list(dict.fromkeys(name for name in names if name and isinstance(name, str)))


def _theirs(tree: Tree) -> Tree:
    found = audit_entry(tree).get("theirs")
    return found if isinstance(found, dict) else {}


def all_sources(tree: Tree) -> list[tuple[str, Tree]]:
    return [*sources_in(tree), *sources_in(_theirs(tree))]


def tables_in(tree: Tree) -> Iterator[tuple[Tree, str, Tree]]:
    for holder in (tree, _theirs(tree)):
        for name in (name for name in parts() if name in holder and holder[name] != []):
            if parts()[name].is_table or isinstance(holder[name], dict):
                yield holder, name, table_form(holder[name])


def holder_of(tree: Tree, part: str) -> Tree:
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
    """Replace how the received tables are read."""
    for holder, name, table in list(tables_in(tree)):
        if "from" in table:
            set_table(holder, name, table | {"from": []})
    for name, entries in sources.items():
        if entries and name in parts():
            holder = holder_of(tree, name)
            set_table(holder, name, with_sources(holder.get(name), entries))
    tidy(tree)


def survey_of(storage: Storage, names: list[str]) -> Survey:
    """A file that cannot be opened is left to the check, which makes an open point of it."""
    with suppress(InputError):
        return surveyed({n: storage.path(n) for n in names if storage.path(n).is_file()})
    return Survey()


def mapped_files(storage: Storage, tree: Tree) -> list[str]:
    """Return the files that are read by columns, and not by a submission in our own format."""
    own = {table.get("file") for _, _, table in tables_in(tree)} - {*_files_with_sheets(tree)}
    return [name for name in files_of(tree) if name not in own | _of_submitted(storage, tree)]


def _files_with_sheets(tree: Tree) -> Iterator[str]:
    return (table["file"] for _, _, table in tables_in(tree) if table.keys() >= {"file", "sheet"})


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


def table_list(value: object) -> list[str]:
    return list(value) if isinstance(value, list) else [str(value)] if value else []


def answers_in(storage: Storage, name: str) -> list[Answer]:
    """Return the designer's answers, if the file is a comment register of ours."""
    with suppress(InputError):
        return read_answers(storage.path(name)) if name else []
    return []
