"""An OpenDocument spreadsheet, as LibreOffice saves it."""

import math
import pickle
import re
import zlib
from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from xml.etree.ElementTree import Element

from checker.intake import limits
from checker.intake.formats.bounds import check_bounds
from checker.intake.formats.display.cell_style import CONDITIONAL, DRAWN_OVER, CellStyle, Font, Run
from checker.intake.formats.display.numbers import EPOCH_1900
from checker.intake.formats.display.saved_results import UNSAVED, Calculation
from checker.intake.formats.display.sheet import NARROWEST, Sheet, Stored
from checker.intake.formats.grid import Span, position_of, span_of
from checker.intake.formats.workbook_types.archive import Archive
from checker.intake.formats.workbook_types.book import protected
from checker.intake.formats.workbook_types.ods_styles import DRAW, OFFICE, TABLE, TEXT, Styles
from checker.intake.raw import Broken
from checker.intake.values.cells import excel_error
from checker.translation import phrase

_TABLES = f"{OFFICE}body/{OFFICE}spreadsheet/{TABLE}table"
_ROW, _COLUMN = TABLE + "table-row", TABLE + "table-column"
_GROUPS = {
    f"{TABLE}table-{group.format(line)}"
    for line in ("row", "column")
    for group in ("{}s", "{}-group", "header-{}s")
}
_CELLS = (TABLE + "table-cell", TABLE + "covered-table-cell")
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_FORMATS = {"percentage": "General%", "date": "yyyy-mm-dd", "time": "[h]"}
# LibreOffice's rounding may make a part negative, as in PT5H0-1M59.9999S, which is five hours.
_AMOUNT = r"(?:(?:0*(?=-))?(-?\d+(?:[.,]\d*)?){})?"
_DURATION = re.compile("(-?)P(?:0+Y)?(?:0+M)?{}T?{}{}{}".format(*map(_AMOUNT.format, "DHMS")))
_SHEET_NAME = re.compile(r"\$?(?:'(?:[^']|'')*'|[^\s.:']*)\.")
_OWN_CELLS = re.compile(r"\[\.([$\w]+)(?:(:)\.([$\w]+))?\]")
_SPACES = {TEXT + "s": " ", TEXT + "tab": "\t", TEXT + "line-break": "\n"}


class OdsBook:
    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        manifest = "META-INF/manifest.xml"
        if manifest in archive and archive.tree(manifest).findall(".//{*}encryption-data"):
            raise protected(archive.name)
        # The file is parsed once. Packed, its rows take a hundredth of the memory.
        self._lines: dict[Element, list[bytes]] = defaultdict(list)
        for root in archive.growing_tree("content.xml"):
            for table in root.findall(_TABLES)[max(len(self._lines) - 1, 0) :]:
                self._pack(table, whole=False)
        if root.find(f"{OFFICE}body/{OFFICE}spreadsheet") is None:
            raise ValueError("a document of another kind")
        tables = root.findall(_TABLES)
        for table in tables:
            self._pack(table, whole=True)
        self._tables = {table.get(TABLE + "name", ""): table for table in tables}
        self.sheets = list(self._tables)
        day_zero = root.find(f".//{TABLE}null-date[@{TABLE}date-value]")  # durations count from it
        self._epoch = EPOCH_1900
        if day_zero is not None:
            self._epoch = datetime.fromisoformat(day_zero.attrib[TABLE + "date-value"][:10])
        if len(self.sheets) < len(tables):
            raise ValueError("two sheets have one name")
        shared = archive.tree("styles.xml") if "styles.xml" in archive else root
        groups = [*shared.iterfind(OFFICE + "styles"), *root.iterfind(OFFICE + "automatic-styles")]
        self._styles = Styles(groups)
        meta = archive.tree("meta.xml") if "meta.xml" in archive else root
        calculated = re.search("Office|Collabora", meta.findtext(".//{*}generator", ""))
        self._calculation = Calculation.DONE if calculated else Calculation.UNKNOWN
        self.format_notice = (
            phrase(
                "in an .ods file we cannot see which cells lie under a drawing that is "
                "anchored to the "
                "page, as some are here. Save it as .xlsx to have that checked."
            )
        ) * any(table.find(TABLE + "shapes") is not None for table in tables)

    def _pack(self, table: Element, whole: bool) -> None:
        lines = list(_finished(table, whole))
        self._lines[table].append(zlib.compress(pickle.dumps(lines), level=1))

    def sheet(self, name: str) -> Sheet:
        sheet = Sheet(self._archive.name, name, self._epoch, self._calculation)
        reader, table = _SheetReader(sheet, self._styles), self._tables[name]
        for packed in self._lines[table]:
            for line in pickle.loads(zlib.decompress(packed)):
                reader.take(line)
        sheet.overlays += [(span, CONDITIONAL) for span in self._misleading_ranges(table)]
        style = self._styles.properties("table", table.get(TABLE + "style-name"))
        sheet.hidden = style.get(TABLE + "display") == "false"
        return sheet

    def _misleading_ranges(self, table: Element) -> Iterator[Span]:
        """Yield the ranges of LibreOffice's own conditional formats that may change a value."""
        for each in table.iter(_CALC + "conditional-format"):
            styles = (r.get(_CALC + "apply-style-name") or r.get(_CALC + "style") for r in each)
            hides = any(rule.get(_CALC + "show-value") == "false" for rule in each)
            if hides or any(map(self._styles.misleads, filter(None, styles))):
                ranges = _SHEET_NAME.sub("", each.get(_CALC + "target-range-address", ""))
                yield from map(span_of, ranges.split())


def _finished(parent: Element, whole: bool) -> Iterator[Element]:
    """Take the rows and columns off a growing table. Unless it is whole, the last may be cut."""
    kept = []
    for number, child in enumerate(parent, 1):
        is_whole = whole or number < len(parent)
        if child.tag in _GROUPS:
            yield from _finished(child, is_whole)
        if is_whole and child.tag in (_ROW, _COLUMN):
            yield child
        elif not is_whole or child.tag not in _GROUPS:
            kept.append(child)
    parent[:] = kept


class _SheetReader:
    def __init__(self, sheet: Sheet, styles: Styles) -> None:
        self._sheet, self._styles = sheet, styles
        self._row = 0
        self._column_styles: list[str] = []

    def take(self, line: Element) -> None:
        check_bounds()
        is_row = line.tag == _ROW
        family, size = ("table-row", "row-height") if is_row else ("table-column", "column-width")
        count = _count(line, "number-rows-repeated" if is_row else "number-columns-repeated")
        narrow = self._styles.size(family, line.get(TABLE + "style-name"), size) < NARROWEST
        hidden = narrow or line.get(TABLE + "visibility", "visible") != "visible"
        style = line.get(TABLE + "default-cell-style-name")
        if is_row:
            rows = range(self._row, self._row + count)
            if self._cells(line, rows, style) and hidden:
                self._sheet.hidden_rows.update(rows)
            self._row += count
        elif (first := len(self._column_styles)) <= limits.MAX_COLUMNS:
            self._column_styles += [style or "Default"] * min(count, limits.MAX_COLUMNS)
            if hidden:
                self._sheet.hide_columns(first, first + count - 1)

    def _cells(self, line: Element, rows: range, row_style: str | None) -> bool:
        """Store a row's cells, and return whether it has any."""
        sheet, end, filled = self._sheet, 0, False
        for cell in (each for each in line if each.tag in _CELLS):
            first, end = end, end + _count(cell, "number-columns-repeated")
            self._place(cell, rows[0], first)
            kind, formula = cell.get(OFFICE + "value-type", ""), cell.get(TABLE + "formula")
            if not (kind or formula or len(cell)):
                continue
            for column in range(first, end):
                above = self._column_styles[column : column + 1] or ["Default"]
                name = cell.get(TABLE + "style-name") or row_style or above[0]
                cell_style = self._styles.cell_style(name, _FORMATS.get(kind, "General"))
                value = self._value(cell, kind, cell_style)
                if formula and not kind and not len(cell):
                    value = UNSAVED
                if value == "":
                    break
                filled = True
                for row in rows:
                    sheet.put(row, column, value, cell_style)
                    if formula:
                        sheet.put_formula(row, column, _as_in_excel(formula), value)
        return filled

    def _place(self, cell: Element, row: int, column: int) -> None:
        """Note the cells that this one is merged with, or that its drawings cover."""
        down, across = _count(cell, "number-rows-spanned"), _count(cell, "number-columns-spanned")
        if down * across > 1:
            self._sheet.merged.append(((row, column), (row + down - 1, column + across - 1)))
        for shape in (each for each in cell if each.tag.startswith(DRAW)):
            last = shape.get(TABLE + "end-cell-address", "").rpartition(".")[2]
            corner = position_of(last) if last else (row, column)
            self._sheet.overlays.append((((row, column), corner), DRAWN_OVER))

    def _value(self, cell: Element, kind: str, cell_style: CellStyle) -> Stored:
        if (formula := cell.get(TABLE + "formula")) in ("of:=TRUE()", "of:=FALSE()"):
            return formula[4:-2]  # as LibreOffice keeps a yes or no that came from Excel
        if kind in ("float", "percentage", "currency"):
            number = float(cell.attrib[OFFICE + "value"])
            return number if math.isfinite(number) else excel_error("#NUM!")
        if kind == "date":
            return self._sheet.days(datetime.fromisoformat(cell.attrib[OFFICE + "date-value"]))
        if kind == "time":
            return _days_in(cell.attrib[OFFICE + "time-value"])
        if kind == "boolean":
            return "TRUE" if cell.get(OFFICE + "boolean-value") in ("true", "1") else "FALSE"
        runs: list[Run] = []
        for paragraph in cell.iterfind(TEXT + "p"):
            runs += [Run("\n")] * bool(runs) + list(self._runs(paragraph, cell_style.font))
        text = "".join(run.text for run in runs)
        if cell.get(_CALC + "value-type") == "error":
            return excel_error(text)
        if any(run.font not in (None, cell_style.font) for run in runs):
            return tuple(runs)
        return cell.get(OFFICE + "string-value") or text

    def _runs(self, element: Element, font: Font) -> Iterator[Run]:
        if element.tag == TEXT + "span":
            font = self._styles.font(element.get(TEXT + "style-name"), font)
        yield Run(_SPACES.get(element.tag) or element.text or "", font)
        for child in element:
            if child.tag.startswith(TEXT):
                yield from self._runs(child, font)
            yield Run(child.tail or "", font)


def _days_in(duration: str) -> float | Broken:
    """Read a time of day, a span of time, or a date with its time that is shown as hh:mm."""
    if not (found := _DURATION.fullmatch(duration)):
        return Broken(
            duration, phrase("is formatted as a date, but is none"), phrase("Type the value.")
        )
    days, hours, minutes, seconds = (float(p.replace(",", ".")) for p in found.groups("0")[1:])
    return (days + hours / 24 + minutes / 1440 + seconds / 86_400) * (-1 if found[1] else 1)


def _count(element: Element, name: str) -> int:
    return max(1, int(element.get(TABLE + name, 1)))


def _as_in_excel(formula: str) -> str:
    """Turn `of:=SUM([.B2:.B5];1)` into `SUM(B2:B5,1)`."""
    text = _OWN_CELLS.sub(r"\1\2\3", formula.partition("=")[2]).replace(";", ",")
    return "" if "[" in text else text
