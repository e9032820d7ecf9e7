"""Adds received files to `wall.yaml`, with a proposal of how to read them, and takes them out."""

from contextlib import suppress
from copy import deepcopy
from pathlib import Path

from checker.api.carrying_over import carried_over
from checker.api.importing import (
    Tree,
    add_node_tables,
    is_own_workbook,
    is_submission_text,
    proposed_sources,
    sources_in,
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
from checker.audit.received import (
    all_sources,
    audit_entry,
    files_of,
    holder_of,
    mapped_files,
    short_name,
    survey_of,
    table_list,
    tables_in,
    tidy,
)
from checker.audit.storage import Storage
from checker.errors import InputError, Problem
from checker.intake.open_points.neighbours import is_our_register
from checker.report.json.saved import read_saved_report
from checker.translation import joined, phrase


def take_files(
    storage: Storage, tree: Tree, new: list[str], replaced: dict[str, str] | None = None
) -> None:
    """Add files. `replaced` gives each file that is to go with the new one that takes its place."""
    new = [name for name in new if not _take_our_own(storage, tree, name)]
    replaced = {old: name for old, name in (replaced or {}).items() if name in new}
    earlier = deepcopy(all_sources(tree))
    submitted = _submission_among(storage, new)
    if submitted and (old := audit_entry(tree).get("submitted")):
        replaced[old] = submitted
    known_as = {name: short_name(name) for name in files_of(tree)}
    known_as |= {name: alias for alias, name in (audit_entry(tree).get("its_files") or {}).items()}
    for old, name in replaced.items():
        remove_file(storage, tree, old, name)
    tree["files"] = [*table_list(tree.get("files")), *(n for n in new if n != submitted)]
    audit = tree["audit"] = audit_entry(tree) | ({"submitted": submitted} if submitted else {})
    if audit.get("submitted"):
        # The submission may know a file by its own name, or by that of the file it replaces.
        places = {known_as.get(name) or short_name(name): name for name in tree["files"]}
        places |= {known_as[old]: name for old, name in replaced.items() if name != submitted}
        audit["its_files"] = places
    _map(storage, tree, mapped_files(storage, tree), set(new), earlier)
    tidy(tree)


def _take_our_own(storage: Storage, tree: Tree, name: str) -> bool:
    """Take a register for its answers, and a JSON report for an earlier issue."""
    audit, path = audit_entry(tree), storage.path(name)
    if is_our_register(path):
        tree["audit"] = audit | {"answers": name}
    elif path.suffix.lower() == ".json" and read_saved_report(path):
        tree["audit"] = audit | {"earlier": [*table_list(audit.get("earlier")), name]}
    else:
        return False
    return True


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
        elif file in new and table_form(holder_of(tree, name).get(name)).keys() & {"file", "from"}:
            sources.setdefault(name, []).append({"file": file, "sheet": sheet})
        elif file in new:
            given = table_form(holder_of(tree, name).get(name))
            set_table(holder_of(tree, name), name, given | {"file": file, "sheet": sheet})
    for name, entries in sources.items():
        holder = holder_of(tree, name)
        kept = [entry for part, entry in sources_in(holder) if part == name]
        set_table(holder, name, with_sources(holder.get(name), [*kept, *entries]))


def remove_file(storage: Storage, tree: Tree, old: str, successor: str = "") -> None:
    """Stop reading a file. It stays in the folder. What names it then names its successor."""
    for _file, _sheet, record in survey_of(storage, [old]).own.values():
        copied, own = values_of(record), own_record(tree, record.part)
        if not record.part.is_table:
            set_common(tree, record.part, {f: "" for f in copied if own_value(own, f) == copied[f]})
    for holder, name, table in list(tables_in(tree)):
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
