"""A web page that is named as a workbook. As in Excel, its tables and text make one sheet."""

import re
from html.parser import HTMLParser
from typing import NamedTuple

from checker.intake import limits
from checker.intake.formats.bounds import check_bounds
from checker.intake.formats.display.cell_style import (
    BLACK,
    WHITE,
    CellStyle,
    Colour,
    Font,
    Run,
    colour_of,
)
from checker.intake.formats.display.sheet import Sheet
from checker.intake.formats.grid import check_extent
from checker.intake.log import refusal
from checker.translation import phrase

_STYLE_OF_TAG = dict.fromkeys(("s", "strike", "del"), "text-decoration:line-through")
_STYLE_OF_TAG |= {"sup": "vertical-align:super", "sub": "vertical-align:sub"}
_BLOCKS = {"p", "div", "br", "li", "caption", "h1", "h2", "h3", "h4", "h5", "h6"}
_EMPTY = {"br", "col", "hr", "img", "input", "link", "meta"}
_UNSHOWN = {"script", "style", "title", "xml"}
_DEEPEST = 200  # open tags
_OTHER_KINDS = re.compile(r"\A\s*MIME-Version|<(\w+:)?Workbook\b[^>]*office:spreadsheet")


class _Open(NamedTuple):
    tag: str
    font: Font
    fill: Colour | None


class WebPageBook:
    format_notice = phrase("the file is a web page with the name of a workbook, and was read so.")

    def __init__(self, name: str, text: str) -> None:
        if _OTHER_KINDS.search(text[:4000]) or not re.search("<table", text, re.IGNORECASE):
            cause = phrase(
                "the file is XML, a web archive or a page without tables, not a workbook"
            )
            remedy = phrase("Open it in Excel and save it as an Excel workbook (.xlsx).")
            raise refusal(name, cause, remedy)
        self._name, self._text = name, text
        self.sheets = ["Sheet1"]

    def sheet(self, name: str) -> Sheet:
        reader = _PageReader(self._name, Sheet(self._name, name))
        reader.feed(self._text)
        reader.close()
        reader.end_cell()
        return reader.sheet


class _PageReader(HTMLParser):
    def __init__(self, file: str, sheet: Sheet) -> None:
        super().__init__()
        self.sheet, self._file = sheet, file
        self._open = [_Open("", Font(), WHITE)]
        self._styles: dict[str, str] = {}  # by tag, or by class with its dot
        self._runs: list[Run] = []
        self._fill: Colour | None = WHITE
        self._row, self._next_column = -1, 0
        self._column: int | None = None  # of the cell that is open
        self._taken_to: dict[int, int] = {}  # by column, the last row of a merged cell

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        check_bounds()
        given = {name: value or "" for name, value in attrs}
        if tag in ("table", "tr", "td", "th"):
            self.end_cell()
            self._close({"td", "th"} if tag != "table" else set(), within="table")
        if tag == "tr":
            self._close({"tr"}, within="table")
            self._row, self._next_column = self._row + 1, 0
        elif tag in ("td", "th"):
            self._begin_cell(given)
        elif tag in _BLOCKS:
            self._break_line()
        if tag not in _EMPTY and len(self._open) < _DEEPEST:
            self._open.append(self._styled(tag, given))

    def handle_endtag(self, tag: str) -> None:
        check_bounds()
        if tag in ("table", "tr", "td", "th"):
            self.end_cell()
        elif tag in _BLOCKS:
            self._break_line()
        if tag == "table":
            self._row, self._taken_to = self._row + 1, {}
        self._close({tag}, within="" if tag == "table" else "table")

    def handle_data(self, data: str) -> None:
        check_bounds()
        tag, font, fill = self._open[-1]
        if tag == "style":
            for rule in re.sub(r"<!--|-->", "", data).split("}"):
                selectors, _, style = rule.partition("{")
                for name in re.findall(r"(\.?[\w-]+)\s*(?:,|$)", selectors[-1000:].strip()):
                    self._styles[name] = f"{self._styles.get(name, '')};{style}"[-2000:]
        elif (data.strip() or self._runs) and _UNSHOWN.isdisjoint(o.tag for o in self._open):
            self._runs.append(Run(re.sub(r"\s+", " ", data), font))
            self._fill = fill if data.strip() else self._fill

    def end_cell(self) -> None:
        """Store the text so far: in its cell, or outside a table as a row of its own."""
        if self._runs:
            self._row += self._column is None
            value, style = tuple(self._runs), CellStyle(font=Font(colour=None), fill=self._fill)
            self.sheet.put(max(self._row, 0), self._column or 0, value, style)
        self._runs, self._column = [], None

    def _break_line(self) -> None:
        if self._column is None:
            self.end_cell()
        elif self._runs:
            self._runs.append(Run("\n"))

    def _begin_cell(self, given: dict[str, str]) -> None:
        row, column = max(self._row, 0), self._next_column
        while self._taken_to.get(column, -1) >= row:
            column += 1
        down, across = (_span(given.get(name, "")) for name in ("rowspan", "colspan"))
        check_extent(row + 1, column + across, self._file)
        self._row, self._column, self._next_column = row, column, column + across
        if down * across > 1:
            self.sheet.merged.append(((row, column), (row + down - 1, column + across - 1)))
            self._taken_to |= dict.fromkeys(range(column, column + across), row + down - 1)

    def _close(self, tags: set[str], within: str) -> None:
        for depth in range(len(self._open) - 1, 0, -1):
            if self._open[depth].tag in tags:
                del self._open[depth:]
                return
            if self._open[depth].tag == within:
                return

    def _styled(self, tag: str, given: dict[str, str]) -> _Open:
        _, font, fill = self._open[-1]
        selectors = [tag, *("." + name for name in given.get("class", "").split())]
        styles = [_STYLE_OF_TAG.get(tag, ""), *(self._styles.get(s, "") for s in selectors)]
        pairs = (
            each.partition(":") for each in ";".join([*styles, given.get("style", "")]).split(";")
        )
        style = {"color": given.get("color", ""), "background": given.get("bgcolor", "")}
        style |= {name.strip().lower(): value.strip().lower() for name, _, value in pairs}
        if "line-through" in style.get("text-decoration", "") or "text-line-through" in style:
            font = font._replace(struck=style.get("text-line-through") != "none")
        if shift := style.get("vertical-align") in ("super", "sub") and style["vertical-align"]:
            font = font._replace(shift="raised" if shift == "super" else "lowered")
        if (
            "hidden" in given
            or style.get("display") == "none"
            or style.get("visibility") == "hidden"
        ):
            font = font._replace(size=0.0)
        if style["color"]:
            font = font._replace(colour=_colour(style["color"]))
        if paper := style.get("background-color") or style["background"]:
            fill = _colour(paper)
        return _Open(tag, font, fill)


def _span(text: str) -> int:
    return min(max(int(text), 1), limits.MAX_ROWS) if re.fullmatch("[0-9]{1,9}", text) else 1


def _colour(text: str) -> Colour | None:
    if re.fullmatch(r"#\w{3}", text):
        text = "#" + "".join(2 * digit for digit in text[1:])
    named = {"white": WHITE, "black": BLACK, "windowtext": BLACK}.get(text.lower())
    return named or (colour_of(text) if text.startswith("#") else None)
