"""Reads a submission: files to raw tables, those to values, and the values to the model."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from checker.errors import InputError
from checker.intake import limits
from checker.intake.across_rows.citations import check_citations
from checker.intake.across_rows.consistency import check_consistency
from checker.intake.across_rows.elevations import drop_elevations_without_datum
from checker.intake.across_rows.grout_strength import add_grout_strength
from checker.intake.across_rows.load_logs import LoadLogReader
from checker.intake.across_rows.their_decisions import their_decisions
from checker.intake.exports.fe_displacements import add_displacements
from checker.intake.formats.folder import Folder
from checker.intake.formats.table_files import (
    TABLE_SUFFIXES,
    TableFiles,
    is_workbook,
)
from checker.intake.formats.workbook_types.book import is_pdf
from checker.intake.log import Harmless, Log, quoted, refusal
from checker.intake.open_points.carried_points import raise_carried_points
from checker.intake.open_points.files import settle_files
from checker.intake.open_points.neighbours import unnamed_files
from checker.intake.raw import Column, RawTable, Source, text_of
from checker.intake.tables.compound_cells import split_compounds
from checker.intake.tables.document import THEIRS, Document, parse_document, stated_locale
from checker.intake.tables.finder.account import record_unread_sheets
from checker.intake.values.columns import Table, TableReader
from checker.model.bulk import without_garbage_collection
from checker.model.catalog import parts
from checker.model.handed_in import FileUse, HandedInFile
from checker.model.inputs import add_blank_inputs, inputs_in_use
from checker.model.submission import Submission
from checker.progress import counted, doing
from checker.translation import phrase

TableGetter = Callable[[TableFiles, Log], dict[str, RawTable]]


@doing("Reading")
@without_garbage_collection()
def read_submission(
    path: Path, project: Mapping[str, str] | None = None, *, content: bytes | None = None
) -> Submission:
    """Read a submission or a received file, or raise an InputError that lists every problem.

    `project` holds values, such as the stage, that take the place of those in the file.
    `content` is read in place of the file's own.
    """
    name, suffix, folder = path.name, path.suffix.lower(), Folder(path, content)
    is_table = suffix in TABLE_SUFFIXES
    data = folder.read_submission(limits.MAX_FILE_BYTES if is_table else limits.MAX_DOCUMENT_BYTES)

    def read(get_tables: TableGetter) -> Submission:
        return _read(get_tables, path, folder, project or {})

    if is_workbook(name, data) or is_table:
        return _read_spreadsheet(name, data, read, bool(project))
    return read(
        lambda files, log: Document(name, files, log).tables(parse_document(name, data, log))
    )


def _read_spreadsheet(
    name: str, data: bytes, read: Callable[[TableGetter], Submission], is_received: bool
) -> Submission:
    from checker.intake.tables.log_sheets.joining import log_sheets_in, tables_with_log_sheets
    from checker.intake.tables.received.files import ReceivedFile
    from checker.intake.tables.workbook_parts import workbook_tables

    def by_names() -> Submission:
        return read(lambda files, log: workbook_tables(files.own_workbook(name, data), log))

    def as_received(get_tables: TableGetter) -> Submission:
        def with_other_sheets(files: TableFiles, log: Log) -> dict[str, RawTable]:
            tables = get_tables(files, log)
            if file.workbook and name not in files.workbooks:
                record_unread_sheets(file.workbook, log)
            return tables

        return read(with_other_sheets)

    file = ReceivedFile(name, data, Log())
    if sheets := log_sheets_in(file):
        return as_received(
            lambda files, log: tables_with_log_sheets(name, data, sheets, files, log)
        )
    if file.is_submission():
        return by_names()
    from checker.intake.tables.received.survey import survey
    from checker.intake.tables.received.whole_file import received_tables

    found = survey([file])
    if not found.accepted and file.workbook and not is_pdf(name, data):
        return by_names()
    if not found.accepted:
        remedy = phrase("It needs a row of headings. On the page, you can say what a table is.")
        raise refusal(name, phrase("no table of a submission was recognised"), remedy)
    if file.workbook and not is_received:
        with suppress(InputError):  # format 1 promises that what reads by its names stays so
            submission = by_names()
            if _could_read_more(submission, found.accepted):
                submission.provenance.notices.append(  # unread figures are open points as well
                    phrase(
                        "{file}: only our own names of sheets and columns were looked for. "
                        "More is recognised with --stage, or by 'nailcheck import'.",
                        file=name,
                    )
                )
            return submission
    return as_received(
        lambda files, log: received_tables(ReceivedFile(name, data, log), found, log)
    )


def _could_read_more(submission: Submission, proposals: list[Any]) -> bool:
    for each in proposals:
        rows = getattr(submission, each.part.name)
        if not rows or len(each.fields) > len(rows[0].model_fields_set):
            return True
    return False


def _read(
    get_tables: TableGetter, path: Path, folder: Folder, project: Mapping[str, str]
) -> Submission:
    log = Log()
    files = TableFiles(folder, log)
    raw: dict[str, RawTable] = {}
    with log.collecting():
        raw = get_tables(files, log)
    theirs = [raw.pop(name) for name in list(raw) if name.startswith(THEIRS)]
    if project:
        raw["project"] = _overridden(raw.get("project"), project, log)
    files.locale = stated_locale(raw.get("project"))
    drop_elevations_without_datum(raw, log)
    for table in raw.values():
        split_compounds(table, log)
    reader, logs = TableReader(files.locale, log), LoadLogReader(raw.get("readings"), log)
    tables = {name: reader.read(raw[name]) for name in counted("table", raw)}
    check_consistency(tables, log)
    log.raise_problems()
    submission = _assemble(tables, log)
    submission.provenance.theirs = [x for t in theirs for x in their_decisions(reader.read(t), log)]
    if "cubes" in tables:
        add_grout_strength(submission, tables["cubes"], log)
    if submission.fe_exports and not log.count:
        add_displacements(submission, tables["fe_exports"], files, log)
    log.raise_problems()
    check_citations(submission, folder, log)
    for workbook in files.workbooks.values():
        record_unread_sheets(workbook, log)
    logs.fill_in(submission)
    provenance = submission.provenance
    provenance.files, provenance.sheets = folder.files, list(log.accounts.values())
    handed_in = [HandedInFile(file.name, FileUse.READ, file.sha256) for file in folder.files]
    is_spreadsheet = any(sheet.file == path.name for sheet in provenance.sheets)
    is_received = is_spreadsheet and "standards" not in raw
    named = [*(file.name for file in folder.files), *log.unread_files]
    handed_in += unnamed_files(path, named, is_received, log)
    provenance.handed_in = settle_files(handed_in, raw, submission.dismissed or (), log)
    raise_carried_points(submission, log)
    provenance.notices, provenance.open_points = log.notices, list(log.open_points.values())
    return submission


def _overridden(table: RawTable | None, values: Mapping[str, str], log: Log) -> RawTable:
    part, source = parts()["project"], Source("", typed=True)
    table = table or RawTable(part, source, 1, [], lambda _: "")
    columns = [column for column in table.columns if column.field not in values]
    for field, value in values.items():
        stated = table.origin(0, field)
        if stated and stated.written and stated.written != value:
            text = phrase(
                "{field} {stated} gave way to {value}.",
                field=field,
                stated=quoted(stated.written),
                value=quoted(text_of(value)),
            )
            log.notice(stated.file, stated.place, text, Harmless.USERS_CHOICE)
        columns.append(Column(field, part.fields[field], source, [value], f"--{field}".format))
    return replace(table, columns=columns)


def _assemble(tables: dict[str, Table], log: Log) -> Submission:
    content: dict[str, Any] = {}
    for name, table in tables.items():
        if name == "standards":
            content[name] = table.values[name][0]
        elif table.raw.part.is_table:
            content[name] = table.rows(log)
        elif rows := table.rows(log):
            content[name] = rows[0]
    submission = Submission(**content)
    add_blank_inputs(submission, inputs_in_use())
    submission.provenance.origins = {name: table.raw.origin for name, table in tables.items()}
    submission.provenance.not_known = {
        (name, field): rows for name, t in tables.items() for field, rows in t.not_known.items()
    }
    return submission
