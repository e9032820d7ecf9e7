"""Draws the blocks of a document as a comment register.

Each review item is a row of the first sheet, for the designer to answer. A table that names a
sheet gets one, and all other words are listed on the last sheet.
"""

import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, assert_never

import xlsxwriter

from checker.comparison.answers import COMMENT, KEY
from checker.engine.values.display import format_utilisation
from checker.report import blocks as b
from checker.report.contents.names import gathered
from checker.report.excel.workbooks import COMMENTS, CREATED, row_height
from checker.report.printable import printable
from checker.translation import _, directed, is_right_to_left, joined, translated

_MOST_NAMES = 3000  # in one cell
_MOST_LETTERS = 32_000  # Excel's limit for a cell, with room to say that it was reached
_VERDICT_COLUMNS = 7  # of the register, across which the verdict is written
_INKS = {"fail": "#B3261E", "pass": "#17662F", "not-applicable": "#5B6573", "comment": "#1F3A5F"}
_NEED_NO_ANSWER = ("waived", "advisory", "pass", "not-applicable")  # tones whose rows come last


@dataclass
class _Sheets:
    """The blocks, sorted by where they go."""

    tone: str = ""
    verdict: str = ""
    head: list[str] = field(default_factory=list)
    review_items: list[b.ReviewItem] = field(default_factory=list)
    tables: list[b.Table] = field(default_factory=list)
    about: list[tuple[str, str]] = field(default_factory=list)

    def add(self, block: b.Block, heading: str = "") -> None:
        match block:
            case b.Section():
                for each in block.blocks:
                    self.add(each, f"{block.title}")
            case b.TitleBlock():
                self.head += [_labelled(block.fields), _labelled(block.wide_fields)]
            case b.Banner():
                self.tone, self.verdict = block.tone, joined(" · ", (block.text, *block.cautions))
                self.about.append((_("Verdict"), joined(". ", (block.text, *block.lines))))
            case b.ReviewItem():
                self.review_items.append(block)
            case b.Table() if block.sheet:
                self.tables.append(block)
            case b.Table():
                label = f"{block.headings[0]}" if block.headings else ""
                self.about += [(label or heading, _line(row)) for row in block.rows]
            case b.Text():
                self.about.append((heading, _line([block])))
            case b.Items(texts) | b.Tiles(texts):
                self.about += [(heading, _line([text])) for text in texts]
            case b.Facts(fields):
                self.about += fields
            case b.Hashes(files, title):
                for name, digest, outcome in files:
                    names = filter(None, (title, _("SHA-256 of {file}", file=name)))
                    self.about += [(joined(" · ", names), digest)] * bool(digest)
                    self.about += [(name, outcome)] * bool(outcome)
            case (b.Title() | b.Pictures() | b.Calculation() | b.Equations() | b.Differences()) | (
                b.Verbatim() | b.Signature() | b.Contents() | b.Filters()
            ):
                pass  # these do not fit into cells
            case _:
                assert_never(block)


def _labelled(fields: Iterable[tuple[str, str]]) -> str:
    return " · ".join(f"{label}: {value}" for label, value in fields if value)


def _line(texts: Iterable[b.Text]) -> str:
    parts = (part for x in texts for part in (x.lead, x.text, x.note, _line(x.below)))
    return " · ".join(f"{part}" for part in parts if part)


def _columns(*, has_comments: bool) -> dict[str, float]:
    return {
        _("No."): 5,
        _("Verdict"): 14,
        _("Clause"): 20,
        _("Rule"): 18,
        _("Requirement"): 32,
        _("Subject"): 18,
        _("Finding"): 58,
        _("Utilisation"): 11,
        _("Source"): 24,
        _("What to do"): 34,
        **({_(COMMENT): 44} if has_comments else {}),
        _("Earlier answers"): 36,
        _("Designer's answer"): 40,
        _("Closed by"): 14,
        KEY: 200,
    }


def _cells(number: int, item: b.ReviewItem, *, has_comments: bool) -> list[Any]:
    ratio = float(format_utilisation(item.utilisation)) if item.utilisation else ""
    lines = ((x.subjects and f"{x.subjects}:", x.alarm, x.text) for x in item.lines)
    ids = [f"{_('Id')}: {', '.join(item.ids)}"] * bool(item.ids)
    finding = joined("\n", [*(joined(" ", filter(None, parts)) for parts in lines), *ids])
    return [
        *(number, item.badge, item.citation, item.rule, item.title),
        *(gathered(item.subjects, _MOST_NAMES), finding, ratio, item.source),
        joined("\n", (*item.suggestions, *item.to_do)),
        *[joined("\n\n", item.comments)] * has_comments,
        *("\n".join(item.answers), "", "", item.key),
    ]


def _text(value: str) -> str:
    text = "\n".join(directed(printable(line)) for line in re.split("\r?\n", translated(value)))
    return text if len(text) <= _MOST_LETTERS else text[:_MOST_LETTERS] + " …"


def _table(
    book: Any, sheet: Any, top: int, columns: dict[str, float], rows: Sequence[Sequence[Any]]
) -> None:
    heading = book.add_format({"bold": True, "bg_color": "#1F3A5F", "font_color": "white"})
    plain = {"text_wrap": True, "valign": "top", "align": "right" if is_right_to_left() else "left"}
    ruled = {**plain, "bottom": 1, "bottom_color": "#D5DAE1"}
    text, ratio = book.add_format(ruled), book.add_format({**ruled, "num_format": "0.00#####"})
    for column, (title, width) in enumerate(columns.items()):
        sheet.set_column(column, column, width, book.add_format(plain))
        sheet.write_string(top, column, title, heading)
    for number, row in enumerate(rows, top + 1):
        sheet.set_row(number, row_height(map(format, row), map(int, columns.values())))
        for column, value in enumerate(row):
            if not isinstance(value, str):
                sheet.write_number(number, column, value, ratio if type(value) is float else text)
            elif value:  # as a string, so that =1+1 stays text
                sheet.write_string(number, column, _text(value), text)
            else:
                sheet.write_blank(number, column, None, text)
    sheet.autofilter(top, 0, top + len(rows), len(columns) - 1)
    sheet.freeze_panes(top + 1, 0)
    if is_right_to_left():
        sheet.right_to_left()
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(top)


def render_workbook(document: b.Document) -> bytes:
    sheets, content = _Sheets(), io.BytesIO()
    for block in document.blocks:
        sheets.add(block)
    about = list(map(b.texts_of, sheets.about))
    last = b.Table((_("Item"), _("Value")), about, (34, 130), sheet=_("About"))
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"created": CREATED})
        _register(book, document.title, sheets)
        for table in (*sheets.tables, last):
            columns = dict(zip(map(format, table.headings), table.widths, strict=True))
            rows = [[_line([cell]) for cell in row] for row in table.rows]
            _table(book, book.add_worksheet(table.sheet), 0, columns, rows)
    return content.getvalue()


def _register(book: Any, title: str, sheets: _Sheets) -> None:
    def inked(tone: str, **more: Any) -> Any:
        return book.add_format({"bold": True, "font_color": _INKS.get(tone, "#855000"), **more})

    large = book.add_format({"bold": True, "font_size": 14, "align": "left", "reading_order": 1})
    wrapped = {
        "text_wrap": True,
        "valign": "top",
        "align": "right" if is_right_to_left() else "left",
    }
    head = [(title, large), (sheets.verdict, inked(sheets.tone, font_size=12, **wrapped))]
    head += [(line, book.add_format({"font_color": "#5B6573"})) for line in sheets.head]
    review_items = sorted(sheets.review_items, key=lambda item: item.tone in _NEED_NO_ANSWER)
    has_comments = any(item.comments for item in review_items)
    sheet, columns = book.add_worksheet(_(COMMENTS)), _columns(has_comments=has_comments)
    rows = [_cells(*each, has_comments=has_comments) for each in enumerate(review_items, 1)]
    _table(book, sheet, len(head), columns, rows)
    # What stands under the verdict must be seen without scrolling sideways.
    sheet.merge_range(1, 0, 1, _VERDICT_COLUMNS - 1, "", head[1][1])
    width = int(0.8 * sum(list(columns.values())[:_VERDICT_COLUMNS]))  # in its larger letters
    sheet.set_row(1, 1.2 * row_height([translated(sheets.verdict)], [width]))
    for number, (line, style) in enumerate(head):
        sheet.write_string(number, 0, _text(line), style)
    ruled = {"text_wrap": True, "valign": "top", "bottom": 1, "bottom_color": "#D5DAE1"}
    for number, item in enumerate(review_items, len(head) + 1):
        sheet.write_string(number, 1, item.badge, inked(item.tone, **ruled))
    hidden = [KEY] if any(item.answers for item in review_items) else [KEY, _("Earlier answers")]
    for column in map(list(columns).index, hidden):
        sheet.set_column(column, column, 30, None, {"hidden": True})
