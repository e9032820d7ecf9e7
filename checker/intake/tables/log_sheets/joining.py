"""Joins the sheets of single tests into the tables of tests and of readings."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from checker.intake.formats.table_files import TableFiles
from checker.intake.formats.workbook import Workbook
from checker.intake.log import Harmless, Log, listed, quoted
from checker.intake.raw import Cell, Column, RawTable, Source, text_of
from checker.intake.tables.compound_cells import split_compounds
from checker.intake.tables.finder.sheet import is_figure
from checker.intake.tables.log_sheets.header import LabelledValue
from checker.intake.tables.log_sheets.readings import ask_if_two_tests
from checker.intake.tables.log_sheets.sheet import LogSheet
from checker.intake.tables.log_sheets.time_units import settle_time_units
from checker.intake.tables.received.files import ReceivedFile
from checker.intake.tables.strict_headings import checked_unit
from checker.intake.values.alternative_fields import with_alternative_fields
from checker.intake.vocabulary.headings import IGNORE, Heading, is_sheet_for_people, key, sheet_keys
from checker.model.catalog import PartSpec, parts
from checker.translation import phrase


def log_sheets_in(file: ReceivedFile | Workbook) -> list[str]:
    """Return the sheets that each hold one test; none if the file has a table of readings."""
    named = {
        sheet: part.name
        for sheet in file.sheets
        for part in parts().values()
        if key(sheet) in sheet_keys(part)
    }
    look = file.peek if isinstance(file, Workbook) else file.grid
    possible = [s for s in file.sheets if named.get(s, "tests") in ("tests", "readings")]
    has_our_names = {"tests", "readings"} <= set(named.values()) and "readings" in map(key, named)
    if has_our_names and "tests" in map(key, named):
        return []
    sheets = {s: LogSheet(look(s)) for s in possible if not is_sheet_for_people(s)}
    if "readings" in named.values() and "tests" not in named.values():
        of_nails = {s: LogSheet(look(s)) for s in named if named[s] == "nails"}
        sheets = {s: e for s, e in of_nails.items() if e.is_header_only and e.kind} | sheets
    records = _by_test(list(sheets.values()))
    if has_our_names and all(len(record) == 1 for record in records):
        return []
    found = [s for s, sheet in sheets.items() if any(sheet in record for record in records)]
    return [] if any(named[s] == "readings" for s in named.keys() - set(found)) else found


def _by_test(sheets: list[LogSheet]) -> list[list[LogSheet]]:
    """Return the sheets of each test: one, or else its header and then those of its readings."""
    headers = [sheet for sheet in sheets if sheet.is_header_only]
    records: dict[LogSheet, list[LogSheet]] = {}
    header = headers[0] if len(headers) == 1 else None
    for sheet in sheets:
        if sheet.is_header_only:
            records.setdefault(header := sheet, [sheet])
        elif header and sheet.belongs_to(header):
            records.setdefault(header, [header]).append(sheet)
        elif sheet.is_a_log:
            records[sheet] = [sheet]
    taken = {sheet.name for sheet, own in records.items() if sheet.is_a_log or own[1:]}
    return [
        own
        for first, own in records.items()
        if own[1:] or first.is_a_log or (first.kind and first.name not in taken)
    ]


def tables_with_log_sheets(
    name: str, data: bytes, sheets: list[str], files: TableFiles, log: Log
) -> dict[str, RawTable]:
    """Read those sheets, and the rest of the file as it would be read without them."""
    from checker.intake.tables.received.joining import joined_tables
    from checker.intake.tables.received.survey import survey
    from checker.intake.tables.received.whole_file import received_tables
    from checker.intake.tables.workbook_parts import workbook_tables

    file = ReceivedFile(name, data, log)
    file.sheets = [sheet for sheet in file.sheets if sheet not in sheets]
    if file.is_submission():
        file.workbook = workbook = files.own_workbook(name, data)
        workbook.sheets = [sheet for sheet in workbook.sheets if sheet not in sheets]
        tables = workbook_tables(workbook, log)
    else:
        rest = ReceivedFile(name, data, Log())
        rest.sheets = file.sheets
        tables = received_tables(file, survey([rest]), log)
    for part, table in tables_of_log_sheets(
        [LogSheet(file.grid(sheet)) for sheet in sheets], log
    ).items():
        if part not in tables or not tables[part].size:
            tables[part] = table
        elif part != "project":
            split_compounds(table, log)
            tables[part] = joined_tables([tables[part], table], None, log)
    return tables


def named_log_sheets(workbook: Workbook, log: Log) -> dict[str, RawTable]:
    """Return the tests and readings of a workbook that is named for its tests, if it has such."""
    sheets = log_sheets_in(workbook)
    others = set(workbook.sheets) - set(sheets)
    if not sheets or any(key(s) in sheet_keys(parts()["tests"]) for s in others):
        return {}
    return tables_of_log_sheets([LogSheet(workbook.grid(sheet)) for sheet in sheets], log)


def tables_of_log_sheets(sheets: list[LogSheet], log: Log) -> dict[str, RawTable]:
    records = [
        record
        for own in _by_test(sheets) or [[sheet] for sheet in sheets]
        for record in ([own] if own[1:] else [[test] for test in own[0].tests()])
    ]
    sheets = [record[0] for record in records]
    source, tests, readings = sheets[0].grid.source, [], []
    taken: set[str] = set()
    for record, name in zip(records, _names(sheets), strict=True):
        own, stated = _read(record, log)
        where, kind = record[0].grid.sheet, next((s.kind for s in record if s.kind), "")
        given = [each for each in stated if each.field not in ("id", "project", IGNORE)]
        given = [each for each in given if each.field != "kind" or not kind]
        names = _link_to_tests(own, name, taken, where)
        for test in names:
            known = [
                LabelledValue("id", "", test, "", where),
                LabelledValue("kind", "", kind, "", where),
            ]
            tests.append(_row(parts()["tests"], source, where, known + given, log))
        taken.update(names)
        readings += own
        if unused := [quoted(e.label) for e in given if not e.field and not is_figure(e.cell)]:
            log.notice(
                source.name,
                where,
                phrase("unused in the header: {names}.", names=listed(unused, 40)),
                Harmless.NO_FIGURES,
            )
    project = [e._replace(field="name") for e in sheets[0].header if e.field == "project"][:1]
    found = {"tests": _stacked(tests)}
    if readings:
        found["readings"] = _without_repeated_ids(_stacked(readings))
    if project:
        found["project"] = _row(parts()["project"], source, "", project, log)
    return found


def _without_repeated_ids(readings: RawTable) -> RawTable:
    """A sheet numbers its lines anew in each table, and one line may hold several readings."""
    ids = [text_of(cell) for c in readings.columns if c.field == "id" for cell in c.cells]
    if len(set(ids) - {""}) < len(ids) - ids.count(""):
        readings.columns = [column for column in readings.columns if column.field != "id"]
    return readings


def _read(sheets: list[LogSheet], log: Log) -> tuple[list[RawTable], list[LabelledValue]]:
    """Return the readings of one test, and the values that its sheets state, each once."""
    read = [sheet.read(log) for sheet in sheets]
    found = [pair for tables, _ in read for pair in tables]
    ask_if_two_tests(found, log)
    settle_time_units(tables := [table for _, table in found], log)
    stated = [each for _, values in read for each in values]
    remarks = [each for each in stated if each.field == "remarks"]
    once = {(e.field or e.place, text_of(e.cell), e.unit): e for e in stated if e not in remarks}
    text = "; ".join(text_of(each.cell) for each in remarks)
    return tables, [*once.values(), *(each._replace(cell=text) for each in remarks[:1])]


def _link_to_tests(tables: list[RawTable], name: str, taken: set[str], sheet: str) -> list[str]:
    """Give each reading its test, and return the sheet's tests. `name` is that of its header.

    A name in a column of tests goes before it, and holds for the tables that follow.
    """
    found: dict[str, None] = {}
    for table in tables:
        written = next((column for column in table.columns if column.field == "test"), None)
        cells = []
        for text in map(text_of, written.cells) if written else [""] * table.size:
            name = f"{text} ({sheet})" if text in taken else text or name
            cells.append(name)
        link = Column("test", table.part.fields["test"], table.source, cells, table.place)
        table.columns = [*(column for column in table.columns if column is not written), link]
        found |= dict.fromkeys(cells)
    return list(found) or [name]


def _names(sheets: list[LogSheet]) -> list[str]:
    """Name each test as its header does, or else after its sheet."""

    names = [sheet.name or sheet.grid.sheet or sheet.grid.source.name for sheet in sheets]
    counts = Counter(names)
    return [
        name if counts[name] == 1 else f"{name} ({sheet.grid.sheet})"
        for name, sheet in zip(names, sheets, strict=True)
    ]


def _row(
    part: PartSpec, source: Source, place: str, values: list[LabelledValue], log: Log
) -> RawTable:
    columns = []
    for each in (each for each in values if each.field):
        unit = None
        with log.forgiving():
            unit = checked_unit(part, Heading(each.field, each.unit), source.name, each.place, log)
        if unit is not None:
            spec = with_alternative_fields(part).fields[each.field]
            columns.append(
                Column(each.field, spec, source, [each.cell], [each.place].__getitem__, unit)
            )
    return RawTable(part, source, 1, columns, lambda _: place)


def _stacked(tables: Sequence[RawTable]) -> RawTable:
    """Put tables one below the other, with one column for all that are alike."""
    size, start = sum(table.size for table in tables), 0
    cells: dict[tuple[str, str, int], list[Cell]] = {}
    homes: dict[tuple[str, str, int], dict[int, tuple[Column, int]]] = {}
    for table in tables:
        seen: Counter[str] = Counter()
        for column in table.columns:
            seen[column.field] += 1
            alike = (column.field, column.unit, seen[column.field])
            if alike not in cells:
                cells[alike], homes[alike] = [""] * size, {}
            cells[alike][start : start + table.size] = column.cells
            homes[alike] |= {start + row: (column, row) for row in range(table.size)}
        start += table.size
    rows = [(table, row) for table in tables for row in range(table.size)]
    columns = [_gathered(cells[alike], homes[alike]) for alike in cells]
    return replace(
        tables[0], size=size, columns=columns, place=lambda at: rows[at][0].place(rows[at][1])
    )


def _gathered(cells: list[Cell], homes: dict[int, tuple[Column, int]]) -> Column:
    def place(row: int) -> str:
        return homes[row][0].place(homes[row][1]) if row in homes else ""

    return replace(next(iter(homes.values()))[0], cells=cells, place=place, received=True)
