"""Reads the received files that have a sheet for each load test."""

from dataclasses import replace

from checker.errors import InputError
from checker.intake.formats.table_files import TableFiles
from checker.intake.log import BadValue, Log
from checker.intake.raw import RawTable, text_of
from checker.intake.tables.compound_cells import split_compounds
from checker.intake.tables.log_sheets.joining import log_sheets_in, tables_of_log_sheets
from checker.intake.tables.log_sheets.sheet import LogSheet
from checker.intake.tables.received.mapping_entries import MappingEntry
from checker.intake.tables.received.row_names import texts_of
from checker.intake.tables.received.unknown_rows import unknown_row
from checker.intake.vocabulary.field_matches import heading_score
from checker.model.catalog import parts


def read_test_records(
    entries: list[MappingEntry], files: TableFiles, log: Log
) -> tuple[list[MappingEntry], list[RawTable], list[RawTable]]:
    """Return the entries that name no such file; and of the others the tests, and the readings."""
    others, tests, readings = [], list[RawTable](), []
    for entry in entries:
        sheets = [] if entry.sheet or entry.columns else _log_sheets(entry.file, files)
        if not sheets:
            others.append(entry)
            continue
        found = {"tests": unknown_row(parts()["tests"], entry.file)}
        with log.forgiving():
            found = tables_of_log_sheets(sheets, log)
        taken = {name for table in tests for name in texts_of(table, "id")}
        for table in found.values():
            _rename(table, taken, entry.file)
        split_compounds(found["tests"], log)
        tests.append(replace(found["tests"], received=True))
        readings += [replace(found["readings"], received=True)] if "readings" in found else []
    return others, tests, readings


def _log_sheets(name: str, files: TableFiles) -> list[LogSheet]:
    try:
        if workbook := files.workbook(name):
            return [LogSheet(workbook.grid(sheet)) for sheet in log_sheets_in(workbook)]
        sheet = LogSheet(files.grid(name, None, parts()["tests"], heading_score))
    except (BadValue, InputError):
        return []  # it is reported when the file is opened for a table of tests
    return [sheet] if sheet.is_a_log or (sheet.is_header_only and sheet.kind) else []


def _rename(table: RawTable, taken: set[str], file: str) -> None:
    """Keep apart the tests that bear the name of one in an earlier file."""
    for column in (column for column in table.columns if column.field in ("id", "test")):
        names = map(text_of, column.cells)
        column.cells = [f"{name} ({file})" if name in taken else name for name in names]
