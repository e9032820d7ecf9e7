"""The tree of a YAML or JSON submission to raw tables."""

from collections.abc import Iterable, Sequence

from checker.errors import Problem, did_you_mean
from checker.intake.formats.encoding import decode
from checker.intake.formats.json_tree import parse_json
from checker.intake.formats.table_files import TableFiles, is_workbook
from checker.intake.formats.tree import Entries, Items, Node, Scalar, is_null
from checker.intake.formats.yaml_tree import QUOTE_THE_HASH, parse_yaml
from checker.intake.log import BadValue, Log, listed, quoted, refusal
from checker.intake.raw import RawTable, Source, text_of
from checker.intake.tables.column_maps import column_map
from checker.intake.tables.format_and_standards import check_format, standards_part
from checker.intake.tables.received_parts import ReceivedParts, bad_file
from checker.intake.tables.strict_table import read_table
from checker.intake.tables.typed_rows import typed_rows
from checker.intake.vocabulary.headings import (
    Headings,
    key,
    sheet_keys,
)
from checker.model.catalog import PartSpec, parts
from checker.model.parts.declarations import CHECKERS_TABLES
from checker.model.submission import FORMAT
from checker.translation import N_, phrase

TABLE_KEYS = ("defaults", "rows", "file", "sheet", "columns", "from")
AUDIT_KEYS = ("submitted", "its_files", "theirs", "earlier", "answers")
THEIRS = "their "  # before the name of a table whose rows do not count
_MOST_UNKNOWN_KEYS = 20  # a file with more is some other kind of file


def parse_document(name: str, data: bytes, log: Log) -> Node | None:
    parse = parse_json if name.lower().endswith(".json") else parse_yaml
    return parse(decode(data, name, log), name, log)


def stated_locale(project: RawTable | None) -> str | None:
    for column in project.columns if project else ():
        if column.field == "locale":
            return column.spec.option_for(text_of(column.cells[0]))
    return None


class Document:
    def __init__(self, name: str, files: TableFiles, log: Log) -> None:
        self._source = Source(name, typed=True, decimal_point=True)
        self._files = files
        self._log = log
        self._received = ReceivedParts(name, files, log, self._problem)
        self._logs: RawTable | None = None  # the readings that come with a sheet for each test

    def tables(self, root: Node | None, *, is_submitted: bool = False) -> dict[str, RawTable]:
        """`is_submitted` says that it is the contractor's, and is named by the checker's file."""
        if not isinstance(root, Entries):
            cause = phrase("the file is empty" if root is None else "the file is not a submission")
            remedy = phrase(
                "A submission begins with `format: {number}`, followed by its parts.", number=FORMAT
            )
            raise refusal(self._source.name, cause, remedy)
        if {"verdict", "results"} <= root.values.keys():
            remedy = phrase(
                "Name the submission. To set two reports side by side, use 'nailcheck changes'."
            )
            raise refusal(
                self._source.name, phrase("the file is a report, not a submission"), remedy
            )
        self._check_format(root)
        self._check_keys(
            root,
            ["format", "standards", "files", *["audit"] * (not is_submitted), *parts()],
            N_("{name} is not a part of a submission"),
        )
        found: dict[str, RawTable | None] = {}
        audit = {} if is_submitted else self._entries(root.values.get("audit"), AUDIT_KEYS)
        submitted = self._submitted(audit)
        if "standards" in root.values:
            line = root.lines["standards"]
            only = Entries(line, {"standards": root.values["standards"]}, {"standards": line})
            found["standards"] = self._rows(standards_part(), [only])
        for name, part in parts().items():
            if name in root.values and not is_null(node := root.values[name]):
                with self._log.collecting():
                    found[name] = (
                        self._table(part, node) if part.is_table else self._record(part, node)
                    )
            self._files.locale = stated_locale(found.get("project")) or self._files.locale
        if self._logs:
            from checker.intake.tables.received.joining import joined_tables

            found["readings"] = joined_tables(
                [*filter(None, [found.get("readings")]), self._logs], None, self._log
            )
        for name, node in self._entries(audit.get("theirs"), CHECKERS_TABLES).items():
            with self._log.collecting():
                found[THEIRS + name] = self._table(parts()[name], node)
        for name, table in submitted.items():
            from checker.intake.tables.submitted import laid_over

            place = THEIRS + name if name in CHECKERS_TABLES else name
            common = self._received.rowless.pop(place, [None])[0]
            found[place] = laid_over(table, found.get(place), common)
        return self._received.completed(
            {name: table for name, table in found.items() if table}, root.values.get("files")
        )

    def _entries(self, node: Node | None, known: Sequence[str] | None = None) -> dict[str, Node]:
        """Return what is given under `audit`, or under one of its keys."""
        if node is None or is_null(node):
            return {}
        if not isinstance(node, Entries):
            remedy = phrase("Write `name: value`.")
            self._problem(node.line, phrase("{part} is not a set of fields", part="audit"), remedy)
            return {}
        known = known or list(node.values)
        self._check_keys(node, known, N_("{name} is not a key of the table {part}"), "audit")
        return {name: x for name, x in node.values.items() if name in known and not is_null(x)}

    def _submitted(self, audit: dict[str, Node]) -> dict[str, RawTable]:
        """Return the tables of the contractor's own submission, if an audit names one."""
        named = self._entries(audit.get("its_files")).items()
        self._files.folder.places |= {n: x.text for n, x in named if isinstance(x, Scalar)}
        if (file := audit.get("submitted")) is None:
            return {}
        written = file.text.strip() if isinstance(file, Scalar) else ""
        try:
            name, data = self._files.folder.read(written)
        except BadValue as bad:
            cause = phrase("the file {cause}", cause=bad.cause)
            raise refusal(written or self._source.name, cause, bad.remedy) from None
        if not is_workbook(name, data):
            document = Document(name, self._files, self._log)
            return document.tables(parse_document(name, data, self._log), is_submitted=True)
        from checker.intake.tables.log_sheets.joining import log_sheets_in, tables_with_log_sheets
        from checker.intake.tables.received.files import ReceivedFile
        from checker.intake.tables.workbook_parts import workbook_tables

        if sheets := log_sheets_in(ReceivedFile(name, data, Log())):
            return tables_with_log_sheets(name, data, sheets, self._files, self._log)
        return workbook_tables(self._files.own_workbook(name, data), self._log)

    def _check_format(self, root: Entries) -> None:
        node = root.values.get("format")
        if isinstance(node, Scalar) and node.text:
            check_format(node.text.strip(), self._source.name, f"line {node.line}")
        else:
            self._problem(
                root.line,
                phrase("format is missing"),
                phrase("Begin with `format: {number}`.", number=FORMAT),
            )

    def _problem(self, line: int, cause: str, remedy: str, rows: int = 1) -> None:
        problem = Problem(cause, remedy, self._source.name, f"line {line}")
        self._log.problem(problem, cause, rows)

    def _check_keys(self, node: Entries, known: Sequence[str], cause: str, part: str = "") -> None:
        for name in [name for name in node.values if name not in known][:_MOST_UNKNOWN_KEYS]:
            meant = next((p.name for p in parts().values() if key(name) in sheet_keys(p)), "")
            remedy = did_you_mean(
                meant or name[:60], known, phrase("Use: {names}.", names=listed(known, 30))
            )
            self._problem(node.lines[name], phrase(cause, name=quoted(name), part=part), remedy)

    def _record(self, part: PartSpec, node: Node) -> RawTable | None:
        if isinstance(node, Entries) and "from" in node.values and not part.is_table:
            typed = {name: value for name, value in node.values.items() if name != "from"}
            own = self._rows(part, [Entries(node.line, typed, node.lines)])
            return self._received.record(part, node.values["from"], own)
        return self._rows(part, [node]) if self._are_entries(part, [node]) else None

    def _are_entries(self, part: PartSpec, nodes: Iterable[Node]) -> bool:
        others = [node for node in nodes if not isinstance(node, Entries)]
        if others:
            cause = phrase(
                "a row of {part} is not a set of fields"
                if part.is_table
                else "{part} is not a set of fields",
                part=part.name,
            )
            remedy = phrase(
                "Write `name: value` for fields such as {names}.", names=listed([*part.fields], 3)
            )
            self._problem(others[0].line, cause, remedy, len(others))
        return not others

    def _table(self, part: PartSpec, node: Node) -> RawTable | None:
        if isinstance(node, Entries):
            count = self._log.count
            if not node.values.keys().isdisjoint(part.fields.keys() - TABLE_KEYS):
                remedy = phrase(
                    "Begin each row with a dash, and put shared values under `defaults`."
                )
                self._problem(
                    node.line, phrase("{part} has fields outside a row", part=part.name), remedy
                )
                return None
            self._check_keys(
                node, TABLE_KEYS, N_("{name} is not a key of the table {part}"), part.name
            )
            given = {name: value for name, value in node.values.items() if not is_null(value)}
            if self._log.count > count:
                return None
        else:
            given = {"rows" if isinstance(node, Items) else "file": node}
        defaults = self._record(part, given["defaults"]) if "defaults" in given else None
        rows, file = given.get("rows"), given.get("file")
        table = None
        if "from" in given and given.keys() <= {"from", "defaults", "rows"}:
            table = self._received.table(part, given["from"], self._further_rows(part, rows))
        elif isinstance(rows, Items) and not given.keys() & {"file", "sheet", "columns", "from"}:
            table = self._rows(part, rows.items) if self._are_entries(part, rows.items) else None
        elif isinstance(file, Scalar) and "from" not in given:
            table = self._file(part, file, given.get("sheet"), given.get("columns"))
            if typed := self._further_rows(part, rows):
                from checker.intake.tables.received.joining import with_typed

                table = with_typed(table, typed) if table else typed
        elif given.keys() - {"defaults"}:
            cause = phrase("{part} is not in any form of a table", part=part.name)
            remedy = phrase(
                "Give a list of rows, a file name, or `defaults` with `rows`, `file` or `from`."
            )
            self._problem(node.line, cause, remedy)
        elif defaults:
            self._received.rowless[part.name] = defaults, node.line
        if table:
            table.defaults = defaults
        return table

    def _further_rows(self, part: PartSpec, rows: Node | None) -> RawTable | None:
        items = rows.items if isinstance(rows, Items) else [rows] if rows else []
        return self._rows(part, items) if items and self._are_entries(part, items) else None

    def _file(
        self, part: PartSpec, file: Scalar, sheet: Node | None, columns: Node | None
    ) -> RawTable | None:
        headings = Headings(part, column_map(part, columns, self._problem))
        name = file.text.strip()
        try:
            if file.lost:
                raise BadValue(
                    phrase("is cut short at {text}", text=quoted(file.lost)), QUOTE_THE_HASH
                )
            if name.casefold() == "none":
                raise BadValue(
                    phrase("does not exist"),
                    phrase("If there are none, write `{part}: []`.", part=part.name),
                )
            if sheet and not isinstance(sheet, Scalar):
                raise BadValue(phrase("is given several sheets"), phrase("Name one."))
            sheet_name = sheet.text if isinstance(sheet, Scalar) else None
            if part.name == "tests" and not sheet and (workbook := self._files.workbook(name)):
                from checker.intake.tables.log_sheets.joining import named_log_sheets

                if tables := named_log_sheets(workbook, self._log):
                    self._logs = tables.get("readings")
                    return tables["tests"]
            grid = self._files.grid(name, sheet_name, part, headings.score)
        except BadValue as bad:
            self._problem(file.line, bad_file(name, part, bad), bad.remedy)
            return None
        return read_table(grid, headings, self._log)

    def _rows(self, part: PartSpec, nodes: Sequence[Node]) -> RawTable:
        return typed_rows(part, nodes, self._source, self._log)
