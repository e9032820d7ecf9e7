"""A workbook of Excel 97 to 2003, as xlrd reads it."""

import io
import math
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise
from typing import Any

import xlrd

from checker.intake.formats.bounds import watched_calls
from checker.intake.formats.display.cell_style import (
    BLACK,
    PLAIN,
    WHITE,
    CellStyle,
    Font,
    Run,
    Shift,
)
from checker.intake.formats.display.number_format import BUILT_IN, number_format
from checker.intake.formats.display.numbers import EPOCH_1900, EPOCH_1904
from checker.intake.formats.display.sheet import NARROWEST, Sheet, Stored
from checker.intake.formats.workbook_types.book import damaged, protected
from checker.intake.values.cells import excel_error
from checker.translation import phrase

_SHIFTS: dict[int, Shift] = {1: "raised", 2: "lowered"}
_TWIP, _WIDTH = 1 / 20, 5.25 / 256  # in points: the units of heights, and of a column's width
# xlrd follows the file's chains of sectors and its tree of names even where they form a loop.
# An .xls file is not compressed, so the work on a sound one is in proportion to its size.
_CALLS_FOR_ANY_FILE, _CALLS_PER_BYTE = 50_000, 20
_ENCRYPTED_XLSX = "EncryptedPackage".encode("utf-16-le")


class XlsBook:
    format_notice = phrase(
        "in an .xls file we cannot see formulas, conditional formats or drawings. So a formula "
        "that was never calculated, an unlabelled total, or a row that is crossed out by those "
        "means may go unnoticed. Save it as .xlsx to have them checked."
    )

    def __init__(self, name: str, data: bytes) -> None:
        self._name = name
        self._most_calls = _CALLS_FOR_ANY_FILE + _CALLS_PER_BYTE * len(data)
        if _ENCRYPTED_XLSX in data:
            raise protected(name)
        with self._reading():
            self._book: Any = xlrd.open_workbook(
                file_contents=data,
                logfile=io.StringIO(),
                formatting_info=True,
                on_demand=True,
                ragged_rows=True,
            )
        self.sheets: list[str] = self._book.sheet_names()
        self._fonts = dict(enumerate(map(self._font, self._book.font_list)))
        self._cell_styles = dict(enumerate(map(self._cell_style, self._book.xf_list)))

    def sheet(self, name: str) -> Sheet:
        with self._reading():
            stored = self._book.sheet_by_name(name)
        sheet = Sheet(self._name, name, EPOCH_1904 if self._book.datemode else EPOCH_1900)
        sheet.hidden = bool(stored.visibility)
        for row in range(stored.nrows):
            for column, cell in enumerate(stored.row(row)):
                value = self._value(cell, stored.rich_text_runlist_map.get((row, column)))
                if value != "":
                    sheet.put(row, column, value, self._cell_styles.get(cell.xf_index, PLAIN))
        for row, info in stored.rowinfo_map.items():
            if info.hidden or (info.height_mismatch and info.height * _TWIP < NARROWEST):
                sheet.hidden_rows.add(row)
        for column, info in stored.colinfo_map.items():
            if info.hidden or info.width * _WIDTH < NARROWEST:
                sheet.hidden_columns.add(column)
        sheet.merged = [((a, c), (b - 1, d - 1)) for a, b, c, d in stored.merged_cells]
        return sheet

    def _value(self, cell: Any, runs: list[tuple[int, int]] | None) -> Stored:
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if cell.value else "FALSE"
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return excel_error(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
        if not isinstance(cell.value, str):
            return float(cell.value) if math.isfinite(cell.value) else excel_error("#NUM!")
        if not runs:
            return cell.value
        # Excel counts in UTF-16, where a sign such as 𝜑 takes two places.
        units = cell.value.encode("utf-16-le", "surrogatepass")
        starts = pairwise([(0, -1), *sorted(runs), (len(units) // 2, -1)])
        return tuple(
            Run(units[2 * a : 2 * b].decode("utf-16-le", "replace"), self._fonts.get(font))
            for (a, font), (b, _) in starts
        )

    def _font(self, font: Any) -> Font:
        colour = self._book.colour_map.get(font.colour_index) or BLACK
        shift = _SHIFTS.get(font.escapement, "")
        return Font(bool(font.struck_out), shift, colour, font.height * _TWIP)

    def _cell_style(self, style: Any) -> CellStyle:
        own = getattr(self._book.format_map.get(style.format_key), "format_str", None)
        solid = self._book.colour_map.get(style.background.pattern_colour_index)
        border = style.border
        return CellStyle(
            number_format(own or BUILT_IN.get(style.format_key, "General")),
            self._fonts.get(style.font_index, Font()),
            {0: WHITE, 1: solid}.get(style.background.fill_pattern),
            bool(border.diag_line_style and (border.diag_up or border.diag_down)),
        )

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with watched_calls("xlrd", self._most_calls):
                yield
        except MemoryError:
            raise
        except Exception as error:  # xlrd meets a damaged file with errors of any kind
            raise (protected if "encrypted" in str(error) else damaged)(self._name) from None
