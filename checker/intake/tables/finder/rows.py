"""Sorts the rows below a heading into data, group headings, totals, notes and struck rows."""

import re
from bisect import bisect_left
from collections import Counter
from functools import cached_property, lru_cache

from checker.intake.formats.grid import Struck
from checker.intake.raw import Cell, text_of
from checker.intake.tables.finder.group_headings import KIND_GROUPS, Groups, heads_a_group
from checker.intake.tables.finder.sheet import is_figure
from checker.intake.tables.finder.table import Doubt, FoundTable
from checker.intake.tables.finder.totals import Total, Totals
from checker.intake.values.cells import is_missing
from checker.intake.vocabulary.data_files import pattern
from checker.model.cell_account import CellUse

_SAMPLE = 50  # rows that show which columns hold figures, and what an id looks like
_READING = re.compile(r"[-−+]?[.,]?\d|[?#]")  # an unknown or a broken one counts too
_ID = re.compile(r"[^\W\d]\S*\d\S*")


class RowSorter:
    def __init__(
        self, table: FoundTable, rows: list[int], title_rows: list[int], is_other_work: bool
    ) -> None:
        self._table, self._sheet, self._rows = table, table.sheet, rows
        self._first_column = min(table.heading.texts)
        self._heading = self._sheet.texts(table.heading.main_row)
        self._heading_start = self._sheet.first_text(table.heading.main_row)
        self._known = sorted(table.roles.known)
        counts = Counter(at for row in rows[:_SAMPLE] for at in self._sheet.figures(row))
        most = max(counts.values(), default=0)
        self._numeric = {at for at, count in counts.items() if 2 * count > most}
        self._is_figure = lru_cache(maxsize=1000)(is_figure)  # most values come again and again
        self._totals = Totals(table)
        self._groups = Groups(table.sheet, [] if table.is_strict else title_rows, is_other_work)
        self._shapes: set[str] = set()  # of the ids above
        self._shaped = len(table.rows)

    def sort(self) -> None:
        """Add each row to the table's rows of data, or to those that are left out."""
        table, groups = self._table, self._groups
        for row in self._rows:
            if groups.is_other_work and self._follows_a_gap(row):
                groups.is_other_work = False
            if KIND_GROUPS in groups.current and table.rows[-1:] == [self._above(row)] != [row - 1]:
                del groups.current[KIND_GROUPS]  # a blank row may end the band
            use = self._use_of(row)
            if use is None and not groups.is_other_work:
                table.rows.append(row)
                for kind, group in groups.current.items():
                    table.groups.setdefault(kind, {})[row] = group
            else:
                table.left_out.setdefault(use or CellUse.OTHER_WORK, []).append(row)

    def _follows_a_gap(self, row: int) -> bool:
        """Whether a blank row parts this one from the rows of other work, and so ends them."""
        others = self._table.left_out.get(CellUse.OTHER_WORK, [])
        return bool(others) and others[-1] == self._above(row) < row - 1

    def _above(self, row: int) -> int:
        index = bisect_left(self._rows, row)
        return self._rows[index - 1] if index else -1

    def _use_of(self, row: int) -> CellUse | None:
        """Return why a row is left out, or None if it is data. Most rows take the quick way."""
        table, cells, first = self._table, self._sheet.rows[row], self._sheet.first_text(row)
        if table.roles.dials and (use := self._use_in_a_log(row, first)):
            return use
        if table.is_strict and not self._has_known_cell(cells):
            return CellUse.NO_KNOWN_COLUMN
        if Struck in map(type, cells) and self._is_struck(row):
            return CellUse.STRUCK
        if first == self._heading_start and self._sheet.texts(row) == self._heading:
            return CellUse.HEADING
        is_odd = not self._is_full(row) and not self._is_named_like_data(row)
        total = self._totals.judge(row, first, is_odd, row == self._rows[-1])
        # A longer label, such as "Min. cover", may also begin a note.
        may_be_note = is_odd and (total is Total.NO or (total is Total.PERHAPS and " " in first))
        use = self._use_of_odd_row(row, first) if may_be_note and not table.roles.dials else None
        if use or total is Total.NO:
            return use
        if total is Total.UNDECIDED and table.is_strict:
            table.doubts[row] = Doubt.TOTAL_OR_DATA
        elif total is Total.PERHAPS or (total is Total.UNDECIDED and self._is_full(row)):
            table.doubts[row] = Doubt.READ_BUT_TOTAL
            return None
        return CellUse.TOTAL

    def _use_in_a_log(self, row: int, first: str) -> CellUse | None:
        """A log is a form, with lines that were not filled in, and results between the readings."""
        roles, texts = self._table.roles, self._sheet.texts(row)
        given = {at for at, text in texts.items() if _READING.match(text)}
        if first.endswith((":", "=")) or given.isdisjoint([*roles.dials, *roles.loads]):
            is_result = pattern("rows", "result_of_log").match(first) and self._sheet.figures(row)
            return CellUse.WORKED_OUT if is_result else CellUse.NOTE
        return CellUse.NO_READING if given.isdisjoint(roles.dials) else None

    def _use_of_odd_row(self, row: int, first: str) -> CellUse | None:
        """Judge a row that lacks most of the figures, and is not named like the rows above."""
        table, cells = self._table, self._sheet.cells(row)
        figures = self._sheet.figures(row) & self._numeric
        is_alone, more_follow = len(cells) == 1, row < self._last_full
        is_within = more_follow or row == self._rows[0] or table.rows[-1:] == [row - 1]
        is_labelled = any(text.endswith(":") for text in self._sheet.texts(row).values())
        if not is_alone and not is_labelled and _ID.fullmatch(first) and (figures or is_within):
            return None
        could_be_data = figures and is_within and not is_alone and not is_labelled
        if not table.is_strict:
            if more_follow and len(cells) <= 3 and self._groups.take(row):
                return CellUse.GROUP_HEADING
            return None if could_be_data else CellUse.NOTE
        is_text = is_alone and len(self._known) > 1 and (" " in first or "*" in first)
        if is_text and table.rows and pattern("rows", "note").match(first):
            return CellUse.NOTE
        is_sentence = is_text and (first.count(" ") > 2 or (more_follow and heads_a_group(first)))
        if is_sentence or (figures and not could_be_data and not is_alone):
            table.doubts[row] = Doubt.READ_BUT_NOTE
        return None

    def _has_known_cell(self, cells: list[Cell]) -> bool:
        for at in self._known:  # noqa: SIM110 (quicker than any())
            if at < len(cells) and text_of(cells[at]):
                return True
        return False

    def _is_full(self, row: int) -> bool:
        """Whether a row has figures in most of the columns that hold figures."""
        cells, lacking = self._sheet.rows[row], len(self._numeric) // 2 + 1
        for at in self._numeric:
            if at < len(cells) and self._is_figure(cells[at]) and not (lacking := lacking - 1):
                return len(self._numeric) > 1 or len(self._sheet.cells(row)) > 1
        return not self._numeric and len(self._sheet.cells(row)) > 1

    @cached_property
    def _last_full(self) -> int:
        return next(filter(self._is_full, reversed(self._rows)), -1)

    def _is_struck(self, row: int) -> bool:
        """Whether all that counts in a row is struck through. A word such as "omitted" may stay."""
        table, cells = self._table, self._sheet.cells(row)
        counts = table.roles.known if table.is_strict else self._numeric | {self._first_column}
        shared = {a[1] for a, b in self._sheet.merged if a[0] <= row <= b[0] and a[0] < b[0]}
        struck = {at for at in counts if isinstance(cells.get(at), Struck)}
        live = (at for at in counts & cells.keys() - struck - shared)
        return bool(struck) and all(is_missing(text_of(cells[at])) for at in live)

    def _is_named_like_data(self, row: int) -> bool:
        if self._first_column not in self._sheet.cells(row):
            return False
        data, shape = self._table.rows, self._shape(row)
        if shape not in self._shapes:
            self._shapes.update(map(self._shape, data[max(self._shaped, len(data) - _SAMPLE) :]))
            self._shaped = len(data)
        if shape in self._shapes:
            return True
        # The first rows have none above them. With a figure of their own, they go by those below.
        has_figures = self._sheet.figures(row) & self._numeric - {self._first_column}
        return bool(has_figures) and shape in self._shapes_of_sample

    @cached_property
    def _shapes_of_sample(self) -> set[str]:
        return set(map(self._shape, filter(self._is_full, self._rows[:_SAMPLE])))

    def _shape(self, row: int) -> str:
        """Return what the ids of one table have in common: A-1 and B-12 have one shape."""
        text = text_of(self._sheet.cell(row, self._first_column))
        return re.sub(r"\d+", "9", re.sub(r"\b[^\W\d]{1,2}(?![^\W\d])", "a", text))
