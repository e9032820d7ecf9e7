"""Whether the value that is saved with a formula is the one that a reader will see."""

import math
from collections.abc import Iterator, Mapping, Sequence
from enum import Enum, auto

from checker.intake.formats.bounds import check_bounds
from checker.intake.formats.display.formulas import result_of
from checker.intake.formats.grid import Position, Remark, Span
from checker.intake.raw import Broken
from checker.translation import phrase

_CALCULATE = phrase("Open the workbook in Excel, let it calculate (Ctrl+Alt+F9), and save it.")
UNSAVED = Broken("=", phrase("is a formula with no saved value"), _CALCULATE)
_STALE = Remark(
    "stale",
    phrase(
        "is a formula in a workbook that was saved without calculating. Its saved value was read"
    ),
)
_PLACEHOLDERS = (0.0, "", "0")
_MOST_CELLS = 2_000_000  # that are looked up for one sheet
_ROUNDED = 0.005  # a program may have saved a result to a few digits only


class Calculation(Enum):
    DONE = auto()  # a spreadsheet program worked out the formulas when it saved them
    UNKNOWN = auto()
    PENDING = auto()  # the file says that they have yet to be worked out


class SavedResults:
    def __init__(
        self, rows: Mapping[int, Sequence[object]], formulas: Mapping[Position, str]
    ) -> None:
        self._rows = rows
        self._formulas = formulas
        self._unproven = set(formulas)
        self._budget = _MOST_CELLS

    def faults(self, calculation: Calculation) -> Iterator[tuple[Position, Broken | Remark]]:
        # A program that cannot calculate saves the same placeholder for every formula.
        if calculation is Calculation.UNKNOWN and all(
            self._saved(*position) in _PLACEHOLDERS for position in self._formulas
        ):
            calculation = Calculation.PENDING
        for position, formula in self._formulas.items():
            check_bounds()
            saved, result = self._saved(*position), result_of(formula, self._numbers)
            number = 0.0 if saved in _PLACEHOLDERS else saved
            if result is not None and isinstance(number, float):
                if math.isclose(number, result, rel_tol=1e-9, abs_tol=1e-9):
                    self._unproven.remove(position)
                elif math.isclose(number, result, rel_tol=_ROUNDED):
                    yield position, _STALE
                elif not number:
                    yield position, UNSAVED
                else:
                    cause = phrase(
                        "is the saved value of a formula that gives {result:.6g}", result=result
                    )
                    yield position, Broken(f"{number:.15g}", cause, _CALCULATE)
            elif calculation is Calculation.PENDING and not isinstance(saved, Broken):
                yield position, UNSAVED if saved in _PLACEHOLDERS else _STALE

    def _saved(self, row: int, column: int) -> object:
        cells = self._rows.get(row, ())
        return cells[column] if column < len(cells) else ""

    def _numbers(self, span: Span) -> list[float]:
        (top, left), (bottom, right) = span
        size = (bottom - top + 1) * (right - left + 1)
        if size > self._budget:
            raise LookupError
        self._budget -= size
        cells = [(r, c) for r in range(top, bottom + 1) for c in range(left, right + 1)]
        values = [self._saved(*position) for position in cells]
        if not self._unproven.isdisjoint(cells) or any(isinstance(v, Broken) for v in values):
            raise LookupError
        return [value for value in values if isinstance(value, float)]
