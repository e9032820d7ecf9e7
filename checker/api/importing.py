"""From received files to a draft of the submission that names them."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from checker.api.carrying_over import carried_over
from checker.errors import InputError
from checker.intake import limits
from checker.intake.exports.fe_displacements import WALL_LINE
from checker.intake.formats.folder import Folder
from checker.intake.formats.tree import Entries, Items, Node
from checker.intake.log import Log, refusal
from checker.intake.raw import RawTable
from checker.intake.tables.document import parse_document
from checker.intake.tables.log_sheets.joining import log_sheets_in
from checker.intake.tables.received.files import ReceivedFile, could_hold_tables
from checker.intake.tables.received.mapping_entries import MappingEntry
from checker.intake.tables.received.proposals import is_node_table
from checker.intake.tables.received.survey import Survey, survey
from checker.intake.vocabulary.headings import Heading
from checker.model.catalog import parts
from checker.model.submission import FORMAT
from checker.progress import doing
from checker.translation import phrase

DOCUMENT_SUFFIXES = (".yaml", ".yml", ".json")

Tree = dict[str, Any]  # a submission as written: every value is text


@dataclass
class Draft:
    found: Survey
    answers: Tree  # all of the submission but where its received tables come from

    def submission(self) -> Tree:
        tree: Tree = {"format": str(FORMAT), **self.answers}
        for name, sources in proposed_sources(self.found).items():
            tree[name] = with_sources(tree.get(name), sources)
        return tree


def proposed_sources(found: Survey) -> dict[str, list[Tree]]:
    """Return the entries under `from`, for each part that has any."""
    sources = {name: list(map(_written, found.entries(part))) for name, part in parts().items()}
    sources["tests"] += [{"file": file} for file in found.test_records]
    return {name: entries for name, entries in sources.items() if entries}


def with_sources(table: Any, sources: list[Tree]) -> Tree:
    """Return a table that comes `from` these entries. It cannot have `file` as well."""
    given = {key: value for key, value in table_form(table).items() if key != "from"}
    if "file" in given:
        own = [key for key in ("file", "sheet", "columns") if key in given]
        sources = [{key: given.pop(key) for key in own}, *sources]
    return {"from": sources} | given


def _written(entry: MappingEntry) -> Tree:
    columns = {heading: written_target(to) for heading, to in (entry.columns or {}).items()}
    given = {"file": entry.file, "sheet": entry.sheet, "columns": columns, "words": entry.words}
    return {name: value for name, value in given.items() if value}


def written_target(to: Heading) -> str | Tree:
    """Return what a mapping writes for a column: `length [ft]`, or a field with its case."""
    field = f"{to.field} [{to.unit}]" if to.unit else to.field
    return {"field": field, **dict(to.case)} if to.case else field


def table_form(table: Any) -> Tree:
    """Return a table in the form that has keys, however it was written."""
    if isinstance(table, dict):
        return dict(table)
    return {"rows": table} if isinstance(table, list) else {"file": table} if table else {}


def is_mapping(path: Path) -> bool:
    """Whether a file is a submission whose tables come `from` received files."""
    tree = _tree_in(path) if path.suffix.lower() in DOCUMENT_SUFFIXES else {}
    return "files" in tree or any(sources_in(tree))


def is_submission_text(path: Path) -> bool:
    """Whether a file is meant as a YAML or JSON submission, and is not some program's data."""
    try:
        return path.suffix.lower() in DOCUMENT_SUFFIXES and "format" in _tree_in(path)
    except InputError:
        return path.suffix.lower() != ".json"  # its fault is then reported


def is_own_workbook(path: Path) -> bool:
    return could_hold_tables(path.name) and _opened(path, path.name).is_submission()


@doing("Looking for tables")
def draft(files: dict[str, Path], earlier: Path | None = None) -> Draft:
    """Propose how to read the files, given by the names that the submission is to use.

    What an earlier mapping says of a table with the same headings holds, and so do its answers.
    """
    before = _tree_in(earlier) if earlier else {}
    named = set(_files_named(before))
    found = surveyed({name: path for name, path in files.items() if name not in named})
    answers: Tree = {}
    for name, (file_name, sheet, table) in found.own.items():
        is_table = table.part.is_table
        answers[name] = {"file": file_name, "sheet": sheet} if is_table else values_of(table)
    for name, content in before.items():
        kept = (
            {k: v for k, v in content.items() if k != "from"} if type(content) is dict else content
        )
        if name != "files" and (kept or kept == []):
            answers[name] = kept
    add_node_tables(found, answers)
    found.proposals = carried_over(found.proposals, list(sources_in(before)))
    return Draft(found, answers | {"files": list(files)})


def values_of(record: RawTable) -> Tree:
    """Return the values of a sheet in our own layout, for a part that cannot name a file."""
    return {column.field: column.origin(0).written for column in record.columns if record.size}


def surveyed(files: dict[str, Path]) -> Survey:
    """One file that cannot be opened does not stop the others. Alone, it is refused."""
    opened, records, faults = [], [], {}
    for name, path in files.items():
        try:
            if could_hold_tables(name) or not path.is_file():
                file = _opened(path, name)
                _refuse_submission(file, is_alone=len(files) == 1)
                logs = log_sheets_in(file)
                file.sheets = [sheet for sheet in file.sheets if sheet not in logs]
                records += [name] if logs else []
                opened.append(file)
        except InputError as error:
            if len(files) == 1 or not path.is_file():
                raise
            faults[name, ""] = error.problems[0].cause
    found = survey(opened)
    found.not_opened |= faults
    found.test_records = records
    with_sheets = {*records, *(file.name for file in opened if file.sheets)}
    found.documents = [n for n in files if n not in with_sheets and (n, "") not in faults]
    return found


def _refuse_submission(file: ReceivedFile, is_alone: bool) -> None:
    if is_alone and file.is_submission():
        remedy = phrase("Check it as it is, and by itself.")
        raise refusal(file.name, phrase("the workbook is a submission already"), remedy)


def add_node_tables(found: Survey, answers: Tree) -> None:
    """Name each table of nodes as an export, with blanks for where the wall lies in it."""
    for each in [each for each in found.proposals if is_node_table(each.table)]:
        grid, exports = each.table.sheet.grid, table_form(answers.get("fe_exports"))
        row = {"file": grid.source.name} | ({"sheet": grid.sheet} if grid.sheet else {})
        rows = exports.get("rows") or []
        if "file" not in exports:
            found.proposals.remove(each)
            if not any(isinstance(old, dict) and row.items() <= old.items() for old in rows):
                answers["fe_exports"] = exports | {
                    "rows": [*rows, row | dict.fromkeys(WALL_LINE, "")]
                }


def _opened(path: Path, name: str) -> ReceivedFile:
    return ReceivedFile(name, Folder(path).read_submission(limits.MAX_FILE_BYTES), Log())


def sources_in(tree: Tree) -> Iterator[tuple[str, Tree]]:
    for name in parts():
        given = table_form(tree.get(name)).get("from") or []
        for entry in given if isinstance(given, list) else [given]:
            yield name, table_form(entry)


def _files_named(tree: Tree) -> Iterator[str]:
    """Yield the files that are read in our own layout, and so need no looking through."""
    received = {str(entry.get("file")) for _, entry in sources_in(tree)}
    for name, part in parts().items():
        table = table_form(tree.get(name)) if part.is_table else {}
        rows = table.get("rows") if isinstance(table.get("rows"), list) else []
        for each in (table, *(rows or ())):
            file = each.get("file") if isinstance(each, dict) else None
            if isinstance(file, str) and file not in received and not table.get("sheet"):
                yield file


def _tree_in(path: Path) -> Tree:
    return tree_of(path.name, Folder(path).read_submission(limits.MAX_DOCUMENT_BYTES))


def tree_of(name: str, data: bytes) -> Tree:
    """Return a YAML or JSON submission as it is written."""
    root = parse_document(name, data, log := Log())
    log.raise_problems()
    tree = _plain(root, name) if root else None
    if not isinstance(tree, dict):
        raise refusal(
            name, phrase("the file is not a submission"), phrase("It begins with `format: 1`.")
        )
    return tree


def _plain(node: Node, file: str) -> Any:
    if isinstance(node, Entries):
        return {name: _plain(value, file) for name, value in node.values.items()}
    if isinstance(node, Items):
        return [_plain(item, file) for item in node.items]
    if node.lost and not node.text:
        raise refusal(
            file,
            phrase("YAML takes # for a comment"),
            phrase("Put it in quotes."),
            f"line {node.line}",
        )
    return node.text
