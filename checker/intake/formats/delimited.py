"""CSV text to a grid."""

import csv
import io
import re
from collections.abc import Callable, Iterable
from itertools import islice
from typing import Any

from checker.intake import limits
from checker.intake.formats.bounds import Bounds, check_bounds
from checker.intake.formats.examples import EXAMPLE, without_examples
from checker.intake.formats.grid import Grid, check_extent
from checker.intake.log import refusal
from checker.intake.raw import Source
from checker.translation import phrase

_DELIMITERS = ",;\t|"
_DECLARED = re.compile(r'"?sep=([^\r\n"])"?[,;\t]*(?=[\r\n])', re.IGNORECASE)
_SAMPLE = 200_000
_QUOTES = phrase('Put quotes round the whole cell, and double any inside it: "6"" pipe".')

Score = Callable[[Iterable[str]], int]


def read_delimited(text: str, name: str, score: Score) -> Grid:
    """Split a text at the delimiter that gives the best heading, as `score` counts it."""
    if declared := _DECLARED.match(text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = max(_DELIMITERS, key=lambda each: _best_heading(text, each, score))
    check_extent(max(text.count("\n"), text.count("\r")), 1, name)
    if text.count(delimiter) > limits.MAX_CELLS:
        check_extent(limits.MAX_ROWS, limits.MAX_COLUMNS, name)
    reader = _reader(text, delimiter, strict=True)
    rows: list[Any] = []
    try:
        with Bounds(name).applied():
            for row in reader:
                check_bounds()
                rows.append(row)
    except csv.Error as error:
        cause = phrase("a quotation mark is not closed, or text follows the closing one")
        if "limit" in str(error):
            cause = phrase("a cell is too long, or a quotation mark is not closed")
        raise refusal(name, cause, _QUOTES, f"row {len(rows) + 1}") from None
    check_extent(len(rows), max(map(len, rows), default=0), name)
    grid = Grid(Source(name, decimal_point=delimiter == ","), rows, delimiter=delimiter)
    if reader.line_num > len(rows):
        _refuse_swallowed_rows(grid)
    return without_examples(grid) if EXAMPLE in text else grid


def _reader(text: str, delimiter: str, strict: bool) -> Any:
    lines = io.StringIO(text, newline="")
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != " ", strict=strict)


def _best_heading(text: str, delimiter: str, score: Score) -> tuple[int, int]:
    best = (0, 0)
    try:
        for row in islice(_reader(text[:_SAMPLE], delimiter, False), limits.MAX_TITLE_ROWS + 1):
            best = max(best, (score(cell.strip() for cell in row[: limits.MAX_COLUMNS]), len(row)))
    except csv.Error:
        pass  # reading the whole file will report it
    return best


def _refuse_swallowed_rows(grid: Grid) -> None:
    """Two stray quotation marks, such as ditto marks, join the rows between them into one cell."""
    width = max(map(len, grid.rows))
    for number, row in enumerate(grid.rows):
        for column, cell in enumerate(map(str, row)):
            broken = "\n" in cell or "\r" in cell
            if broken and cell.count(grid.delimiter) >= max(width - 1, 2):
                cause = phrase("a quotation mark makes one cell of what look like several rows")
                raise grid.refusal(cause, _QUOTES, grid.place(number, column))
