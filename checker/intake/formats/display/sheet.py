"""A sheet as it is stored, which a file format's reader fills, and the grid that it shows."""

from bisect import bisect_left, bisect_right
from datetime import datetime

from checker.intake import limits
from checker.intake.formats.bounds import check_bounds
from checker.intake.formats.display.cell_style import CellStyle, Run, Shown
from checker.intake.formats.display.formulas import totals_its_column
from checker.intake.formats.display.numbers import EPOCH_1900, shown_number
from checker.intake.formats.display.saved_results import Calculation, SavedResults
from checker.intake.formats.display.texts import shown_runs, shown_text
from checker.intake.formats.grid import (
    Grid,
    Position,
    Remark,
    Span,
    Struck,
    check_extent,
    column_letters,
)
from checker.intake.raw import Broken, Cell, Source, text_of

Stored = float | str | tuple[Run, ...] | Broken
NARROWEST = 3.0  # points; a row or column of less is as good as hidden
_LONG_GAP = 10  # blank rows


class Sheet:
    """Holds only the rows that have values, so that a stray cell far down costs one row."""

    def __init__(
        self,
        file: str,
        name: str,
        epoch: datetime = EPOCH_1900,
        calculation: Calculation = Calculation.DONE,
    ) -> None:
        self.hidden = False
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()
        self.merged: list[Span] = []
        self.overlays: list[tuple[Span, Remark]] = []
        self.totals: set[Position] = set()
        self.row_places: list[str] = []
        self._file, self._name = file, name
        self._epoch, self._calculation = epoch, calculation
        self._rows: dict[int, list[Stored]] = {}
        self._cell_styles: dict[
            int, dict[int, CellStyle]
        ] = {}  # of the cells that are not shown as stored
        self._formulas: dict[Position, str] = {}  # whose saved values are to be checked
        self._height = self._width = 0

    def put(self, row: int, column: int, value: Stored, cell_style: CellStyle) -> None:
        """Store a value. ValueError says that the file gives the cell twice."""
        check_bounds()
        if row >= self._height or column >= self._width:
            self._height, self._width = max(self._height, row + 1), max(self._width, column + 1)
            place = f"{self._name}!{column_letters(column)}{row + 1}"
            check_extent(self._height, self._width, self._file, place)
        cells = self._rows.get(row) or self._rows.setdefault(row, [])
        if column == len(cells):
            cells.append(value)
        else:
            cells += [""] * (column + 1 - len(cells))
            if cells[column] != "":
                raise ValueError
            cells[column] = value
        if not cell_style.is_plain or type(value) is tuple:
            self._cell_styles.setdefault(row, {})[column] = cell_style

    def put_formula(self, row: int, column: int, formula: str, saved: Stored) -> None:
        if totals_its_column(formula, row, column):
            self.totals.add((row, column))
        if self._calculation is not Calculation.DONE or saved == 0:
            self._formulas[row, column] = formula

    def days(self, moment: datetime) -> float:
        """Return a date as the number that stands for it."""
        return (moment.replace(tzinfo=None) - self._epoch).total_seconds() / 86_400

    def hide_columns(self, first: int, last: int) -> None:
        self.hidden_columns.update(range(max(first, 0), min(last + 1, limits.MAX_COLUMNS)))

    def grid(self, source: Source) -> Grid:
        """Turn the sheet into its grid, which takes over its rows."""
        remarks: dict[Position, Remark] = {}
        faults = SavedResults(self._rows, self._formulas).faults(self._calculation)
        for (row, column), fault in list(faults):
            if isinstance(fault, Remark):
                remarks[row, column] = fault
            elif column < len(self._rows.get(row, ())):
                self._rows[row][column] = fault
        self._clear_covered()
        shown: dict[int, list[Cell]] = self._rows  # type: ignore[assignment]  # once runs are joined
        while self._cell_styles:
            check_bounds()
            row, cell_styles = self._cell_styles.popitem()
            for column, cell_style in cell_styles.items():
                shown[row][column], remark = self._shown(self._rows[row][column], cell_style)
                if remark:
                    remarks.setdefault((row, column), remark)
        rows: list[list[Cell]] = []
        for row in sorted(shown):
            gap, blank = row - len(rows), list[Cell]([""] * self._width)
            rows += [blank] * gap if gap > _LONG_GAP else [blank.copy() for _ in range(gap)]
            shown[row] += blank[len(shown[row]) :]
            rows.append(shown[row])
        grid = Grid(
            source, rows, self._name, "", self.merged, self.hidden_rows, self.hidden_columns
        )
        grid.remarks, grid.overlays, grid.totals = remarks, self.overlays, self.totals
        grid.row_places = self.row_places
        return grid

    def _clear_covered(self) -> None:
        """A merged cell may cover values, which no reader sees."""
        filled = sorted(self._rows) if self.merged else []
        for (top, left), (bottom, right) in self.merged:
            check_bounds()
            for row in filled[bisect_left(filled, top) : bisect_right(filled, bottom)]:
                cells, first = self._rows[row], left + (row == top)
                cells[first : right + 1] = [""] * len(cells[first : right + 1])

    def _shown(self, value: Stored, cell_style: CellStyle) -> Shown:
        if isinstance(value, tuple):
            cell, remark = shown_runs(value, cell_style)
            return cell, remark or (
                None if cell_style.hides(cell_style.font) else cell_style.remark
            )
        if isinstance(value, float):
            cell, remark = shown_number(value, cell_style, self._epoch)
        else:
            cell, remark = (
                shown_text(value, cell_style) if isinstance(value, str) else (value, None)
            )
        if cell_style.font.struck and text_of(cell):
            return Struck.out(text_of(cell)), None
        return cell, cell_style.remark or remark
