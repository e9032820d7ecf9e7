"""A grid as a person sees it: which cells are filled, and which of them hold figures."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import zip_longest

from checker.intake.formats.grid import Grid
from checker.intake.raw import Broken, Cell, Numeral, text_of
from checker.intake.values.numerals import plain, split_number

_FIGURE = re.compile(
    r"""[-+±~<>≤≥#Øø]? ?\.?\d[-\d .,٫:/+'"°x×*]*(?:[^\W\d]{1,3}[\d/²³]?\S{0,3})?\.?"""
)
_LONGEST = 100  # characters of a figure
_MOST_KEPT = 200  # rows whose cells are remembered


@lru_cache(maxsize=4096)
def _reads_as_figure(text: str) -> bool:
    return bool(_FIGURE.fullmatch(plain(text[:_LONGEST])))


def is_figure(cell: Cell) -> bool:
    """Whether a cell holds a number, a date or a time, with or without a unit."""
    if isinstance(cell, str):
        return cell.replace(".", "", 1).isdecimal() or _reads_as_figure(text_of(cell))
    return _reads_as_figure(cell.text) if isinstance(cell, Broken) else True


def number_in(cell: Cell) -> float | None:
    """Return the number with which a cell begins, in whatever unit it has."""
    if isinstance(cell, float | Numeral):
        return float(text_of(cell))
    typed = split_number(plain(text_of(cell)[:_LONGEST]))
    return next(iter(typed.readings.values()), None) if typed else None


class Sheet:
    """Some columns and rows of a grid; or, turned, its rows as columns. The grid never changes."""

    def __init__(
        self,
        grid: Grid,
        columns: range | None = None,
        turned: bool = False,
        rows: Sequence[int] | None = None,
    ) -> None:
        self.grid, self.turned, self._own_rows = grid, turned, rows
        self.rows, self.merged, self.total_formulas = grid.rows, grid.merged, grid.totals
        if turned:
            self.rows = list(map(list, zip_longest(*grid.rows, fillvalue="")))
            self.merged = [((b, a), (d, c)) for (a, b), (c, d) in grid.merged]
            self.total_formulas = set()
        self.columns = columns or range(max(map(len, self.rows), default=0))
        self._is_whole = columns is None and rows is None and not turned
        self._kept: dict[int, dict[int, Cell]] = {}

    @cached_property
    def filled_rows(self) -> list[int]:
        if self._is_whole:
            return self.grid.filled_rows()
        rows = range(len(self.rows)) if self._own_rows is None else self._own_rows
        return [row for row in rows if self.first_text(row)]

    def cell(self, row: int, column: int) -> Cell:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def cells(self, row: int) -> dict[int, Cell]:
        """Return the cells that are not blank, by column; none for a row outside the sheet."""
        if row not in self._kept:
            if len(self._kept) > _MOST_KEPT:
                self._kept.clear()
            own = self.rows[row][self.columns.start :] if 0 <= row < len(self.rows) else []
            pairs = zip(self.columns, own, strict=False)
            self._kept[row] = {at: cell for at, cell in pairs if text_of(cell)}
        return self._kept[row]

    def texts(self, row: int) -> dict[int, str]:
        return {at: " ".join(text_of(cell).split()) for at, cell in self.cells(row).items()}

    def first_text(self, row: int) -> str:
        for cell in self.rows[row][self.columns.start : self.columns.stop]:
            if text := text_of(cell):
                return text
        return ""

    def line(self, row: int) -> str:
        return " ".join(self.texts(row).values())

    def figures(self, row: int) -> set[int]:
        """Return the columns in which a row holds figures."""
        return {at for at, cell in self.cells(row).items() if is_figure(cell)}

    def place(self, row: int, column: int) -> str:
        return self.grid.place(column, row) if self.turned else self.grid.place(row, column)

    def side_by_side(self) -> Iterator["Sheet"]:
        """Yield the stretches between blank columns, if there are several. Titles may cross."""
        used: set[int] = set()
        for row in self.filled_rows:
            if len(self.cells(row)) > 3 or len(self.figures(row)) > 1:
                used.update(self.cells(row))
            if len(used) == len(self.columns):
                return
        starts = sorted(at for at in used if at - 1 not in used)
        ends = sorted(at + 1 for at in used if at + 1 not in used)
        if 1 < len(starts) <= 6:
            yield from (Sheet(self.grid, range(*each)) for each in zip(starts, ends, strict=True))
