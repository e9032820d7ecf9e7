"""Joins the sheets of single tests into the tables of tests and of readings."""

import re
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
from checker.intake.tables.log_sheets.sheet import LogSheet
from checker.intake.tables.received.files import ReceivedFile
from checker.intake.tables.strict_headings import checked_unit
from checker.intake.values.alternative_fields import with_alternative_fields
from checker.intake.values.unit_names import find_written_unit
from checker.intake.vocabulary.headings import Heading, is_sheet_for_people, key, sheet_keys
from checker.model.catalog import PartSpec, parts
from checker.model.units import LENGTH, NUMBER
from checker.translation import phrase

_PLAIN_FIGURE = re.compile(r"(\d+(?:\.\d+)?) ?([A-Za-z/]*)")


def log_sheets_in(file: ReceivedFile | Workbook) -> list[str]:
    """Return the sheets that each hold one test; none if the file has a table of readings."""
    named = {
        sheet: part.name
        for sheet in file.sheets
        for part in parts().values()
        if key(sheet) in sheet_keys(part)
    }
    if {"tests", "readings"} <= set(named.values()) and "readings" in map(key, named):
        return []
    look = file.peek if isinstance(file, Workbook) else file.grid
    possible = [s for s in file.sheets if named.get(s, "tests") in ("tests", "readings")]
    found = [s for s in possible if not is_sheet_for_people(s) and LogSheet(look(s)).is_a_log]
    return [] if any(named[s] == "readings" for s in named.keys() - set(found)) else found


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
    sheets = [test for sheet in sheets for test in sheet.tests()]
    source, tests, readings = sheets[0].grid.source, [], []
    taken: set[str] = set()
    for sheet, name in zip(sheets, _names(sheets), strict=True):
        own, stated = sheet.read(log)
        where = sheet.grid.sheet
        given = [each for each in stated if each.field not in ("id", "project")]
        given = [each for each in given if each.field != "kind" or not sheet.kind]
        names = _link_to_tests(own, name, taken, where)
        for test in names:
            known = [
                LabelledValue("id", "", test, "", where),
                LabelledValue("kind", "", sheet.kind, "", where),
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
    found = {"tests": _stacked(tests), **({"readings": _stacked(readings)} if readings else {})}
    if project:
        found["project"] = _row(parts()["project"], source, "", project, log)
    return found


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

    def stated(sheet: LogSheet) -> str:
        given = {each.field: text_of(each.cell) for each in reversed(sheet.header)}
        return given.get("id") or given.get("nail") or sheet.grid.sheet or sheet.grid.source.name

    names = list(map(stated, sheets))
    counts = Counter(names)
    return [
        name if counts[name] == 1 else f"{name} ({sheet.grid.sheet})"
        for name, sheet in zip(names, sheets, strict=True)
    ]


def _row(
    part: PartSpec, source: Source, place: str, values: list[LabelledValue], log: Log
) -> RawTable:
    columns = []
    for each in map(_as_load_per_pressure, (each for each in values if each.field)):
        unit = checked_unit(part, Heading(each.field, each.unit), source.name, each.place, log)
        if unit is not None:
            spec = with_alternative_fields(part).fields[each.field]
            columns.append(
                Column(each.field, spec, source, [each.cell], [each.place].__getitem__, unit)
            )
    return RawTable(part, source, 1, columns, lambda _: place)


def _as_load_per_pressure(given: LabelledValue) -> LabelledValue:
    """A jack's factor is as often given the other way up, in psi/kip."""
    found = _PLAIN_FIGURE.fullmatch(text_of(given.cell)) if given.field == "jack_factor" else None
    if not found or not float(found[1]):
        return given
    name = found[2] or given.unit
    unit = find_written_unit(name) if name.count("/") == 1 else None
    if not unit or unit.dimension.times(LENGTH, 2) != NUMBER:
        return given
    return given._replace(cell=1 / float(found[1]), unit="/".join(name.split("/")[::-1]))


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
