"""One test's sheet: a block of labelled values, above one or more tables of readings."""

from functools import cached_property
from itertools import pairwise

from checker.intake.formats.grid import Grid
from checker.intake.log import Log
from checker.intake.raw import RawTable, text_of
from checker.intake.tables.finder.account import block, record
from checker.intake.tables.finder.find import find_tables
from checker.intake.tables.finder.sheet import Sheet, is_figure
from checker.intake.tables.finder.table import FoundTable
from checker.intake.tables.log_sheets.areas import areas_of, turned_tables
from checker.intake.tables.log_sheets.header import LabelledValue, kind_in, labelled_values
from checker.intake.tables.log_sheets.header_facts import header_facts
from checker.intake.tables.log_sheets.policy import StrictLog
from checker.intake.tables.log_sheets.readings import readings_of
from checker.intake.tables.log_sheets.remarks import remarks_on
from checker.intake.vocabulary.log_headings import LogHeadings
from checker.model.catalog import parts
from checker.model.cell_account import CellUse

_HEADER_ROWS = 60
_ONLY_OF_A_TEST = ("design_test_load", "planned_load", "design_action", "bond_length")
_READ_BELOW_TOO = ("pulled_out", "remarks")


class LogSheet:
    def __init__(self, grid: Grid, columns: range | None = None, kind: str = "") -> None:
        """`columns` and `kind` are for one of several tests that share a sheet."""
        self.grid, self._sheet, self._kind_of_sheet = grid, Sheet(grid, columns), kind
        self._policy = policy = StrictLog(LogHeadings(parts()["readings"]))
        rows = self._sheet.filled_rows[:_HEADER_ROWS]
        upright = next((row for row in rows if policy.fields_named(self._sheet, row)), None)
        above = [row for row in rows if upright is None or row < upright]
        self._top = next((run.start for run in turned_tables(self._sheet, policy, above)), upright)
        self._header_rows = [row for row in rows if self._top is None or row < self._top]

    @cached_property
    def header(self) -> list[LabelledValue]:
        return header_facts(list(labelled_values(self._sheet, self._header_rows)))

    @cached_property
    def kind(self) -> str:
        stated = [text_of(each.cell) for each in self.header if each.field == "kind"]
        titles = [t for row in self._header_rows[:3] for t in self._sheet.texts(row).values()]
        kinds = map(kind_in, [*stated, *titles, self.grid.sheet])
        return next(filter(None, kinds), self._kind_of_sheet)

    @property
    def is_a_log(self) -> bool:
        """A table that names several tests is one of readings, unless the header is a test's."""
        if self._top is None:
            return False
        fields = [each.field for each in self.header if each.is_read]
        if "test" not in self._policy.fields_named(self._sheet, self._top):
            return bool(self.kind) or len(fields) > 1
        if any(field in _ONLY_OF_A_TEST for field in fields):
            return True
        return bool(self._header_rows and self.kind) and len(self._names_in_tables()) == 1

    @cached_property
    def name(self) -> str:
        """The name that the header gives the test, or nothing."""
        given = {each.field: text_of(each.cell) for each in reversed(self.header)}
        return given.get("id") or given.get("nail", "")

    @cached_property
    def is_header_only(self) -> bool:
        """Whether it is the header of one test, with no readings that we know as such."""
        return self._top is None and self._has_figures_of_a_test and bool(self.name)

    def belongs_to(self, header: "LogSheet") -> bool:
        """Whether it holds readings of the test whose header is on that other sheet."""
        if self._top is None or self._has_figures_of_a_test or self.name not in ("", header.name):
            return False
        return self._names_in_tables() <= {header.name}

    @property
    def _has_figures_of_a_test(self) -> bool:
        beside = (each for each in self.header if each.row == each.label_row)  # not in a table
        return any(each.field in _ONLY_OF_A_TEST and is_figure(each.cell) for each in beside)

    def _names_in_tables(self) -> set[str]:
        return {
            text_of(found.sheet.cell(row, at))
            for found in self._tables
            for at, heading in self._policy.names.by_column(found.heading.texts).items()
            if heading.field == "test"
            for row in found.rows
        } - {""}

    def tests(self) -> list["LogSheet"]:
        """Return a sheet for each of the tests that are named side by side; or else this one."""
        named = {each.columns[0]: text_of(each.cell) for each in self.header if each.field == "id"}
        if len(set(named.values())) < 2:
            return [self]
        edges = [0, *sorted(named)[1:], self._sheet.columns.stop]
        own = [LogSheet(self.grid, range(*pair), self.kind) for pair in pairwise(edges)]
        return own if all(each.is_a_log for each in own) else [self]

    @cached_property
    def _areas(self) -> list[tuple[Sheet, list[FoundTable]]]:
        areas = areas_of(self._sheet, self._policy)
        return [(area, find_tables(area, self._policy)) for area in areas]

    @property
    def _tables(self) -> list[FoundTable]:
        return [found for _, tables in self._areas for found in tables]

    def read(self, log: Log) -> tuple[list[tuple[FoundTable, RawTable]], list[LabelledValue]]:
        """Return its tables of readings, and what it says of the test above and below them."""
        tables, blocks = readings_of(self._tables, self._policy, log)
        blocks.insert(0, block(CellUse.TITLE, self._header_rows, self._sheet.columns))
        given = [*self.header, *self._values_below()]
        record(self.grid, [*blocks, *(b for each in given for b in each.blocks())], log)
        remarks = remarks_on(self._sheet, given, self._header_rows)
        others = [each for each in given if each.field != "remarks"]
        return tables, [*others, *remarks]

    def _values_below(self) -> list[LabelledValue]:
        found = []
        for area, tables in (pair for pair in self._areas if not pair[0].turned):
            notes = {r for t in tables for r in (*t.above, *t.left_out.get(CellUse.NOTE, ()))}
            rows = sorted((notes if tables else set(area.filled_rows)) - set(self._header_rows))
            found += [e for e in labelled_values(area, rows) if e.field in _READ_BELOW_TOO]
        return found
