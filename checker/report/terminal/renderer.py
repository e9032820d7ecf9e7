"""Draws the blocks of a document as lines of text."""

from collections.abc import Iterable, Sequence
from typing import assert_never

from checker.report import blocks as b
from checker.report.printable import printable
from checker.report.terminal.page import STYLES, WIDTH, Page
from checker.report.typeset.lines import Line, equation
from checker.translation import _, joined, translated

_WIDEST_COLUMN = 48  # a longer cell pushes its own row aside, and no other


def render_text(document: b.Document) -> bytes:
    return page_of(document.blocks).plain().encode("utf-8")


def page_of(blocks: Iterable[b.Block]) -> Page:
    page = Page()
    for block in blocks:
        _draw(page, block, 0)
    return page


def _draw(page: Page, block: b.Block, indent: int) -> None:
    match block:
        case b.Text():
            _text(page, block, indent)
        case b.Items(texts) | b.Tiles(texts):
            for text in texts:
                _text(page, text, indent, "- ")
        case b.Table():
            _table(page, block, indent)
        case b.Section():
            _section(page, block, indent)
        case b.Title(text):
            page.line(text, indent, "bold")
        case b.Banner():
            page.line(block.text, indent, STYLES[block.tone])
            for line in (*block.lines, *block.cautions):
                page.line(line, indent)
        case b.Facts(fields):
            page.line(" · ".join(f"{label}: {value}" for label, value in fields), indent)
        case b.ReviewItem():
            _review_item(page, block, indent)
        case b.Calculation():
            _calculation(page, block, indent)
        case b.Equations(lines):
            for each in lines:
                _equation(page, each, indent)
        case b.Differences(passages):
            for passage in passages:
                _passage(page, passage, indent)
        case b.Hashes(files, title):
            if title:
                page.line(title, indent)
            _files(page, files, indent + 2 * bool(title))
        case b.Verbatim(lines):
            for line in lines:  # at the margin, since YAML minds the indent
                page.verbatim(line)
        case b.TitleBlock() | b.Pictures() | b.Signature() | b.Contents() | b.Filters():
            pass  # these are for pages
        case _:
            assert_never(block)


def _files(page: Page, files: Sequence[b.ListedFile], indent: int) -> None:
    """A hash leaves no room on its line, so what became of the files stands above them."""
    for outcome in dict.fromkeys(file.outcome for file in files if file.outcome):
        names = joined(", ", (file.name for file in files if file.outcome == outcome))
        page.line(f"{names}: {outcome}", indent)
    for file in (file for file in files if file.sha256):
        page.line(f"{file.sha256}  {file.name}", indent, "dim", "SHA-256 ", "dim")


def _words(words: b.Words, note: str = "") -> str:
    text = translated(words) if isinstance(words, str) else str(words)
    return f"{text} ({note})" if note else text


def _text(page: Page, text: b.Text, indent: int, bullet: str = "") -> None:
    words, style = _words(text.text, text.note), STYLES.get(text.tone, "")
    lead = f"{text.lead}  " if text.lead else bullet
    if text.lead:
        page.line(words, indent, lead=lead, lead_style=style)
    else:
        page.line(words, indent, style, lead)
    for each in text.below:
        _text(page, each, indent + min(max(len(lead), 2), 14))


def _section(page: Page, section: b.Section, indent: int) -> None:
    title, inner = _words(section.title, section.note), 2
    if section.style == "card":
        page.gap()
        if title:
            lead = f"{section.lead}  " * bool(section.lead)
            page.line(title, indent, "" if lead else "bold", lead, "bold")
        inner = indent + 2 * bool(title)
    elif indent > 2:  # within a card
        page.line(title, indent, "bold")
        inner = indent + 2
    elif not _opens_with_heading(section):
        page.heading(f"{section.lead}  {title}".strip())
    for block in section.blocks:
        _draw(page, block, inner)


def _opens_with_heading(section: b.Section) -> bool:
    return any(isinstance(x, b.Section) and x.style != "card" for x in section.blocks[:1])


def _table(page: Page, table: b.Table, indent: int) -> None:
    """Align the columns. Only the last one wraps."""
    if table.caption:
        page.line(_words(table.caption), indent)
        indent += 4
    rows: list[Sequence[b.Text]] = [[*map(b.Text, table.headings)]] if table.headings else []
    rows += table.rows
    cells = [[printable(_words(cell.text, cell.note)) for cell in row] for row in rows]
    widths = [min(max(map(len, column)), _WIDEST_COLUMN) for column in zip(*cells, strict=True)]
    for row, (*first, last) in zip(rows, cells, strict=True):
        lead = "".join(f"{cell:{width}}  " for cell, width in zip(first, widths, strict=False))
        tones = {cell.tone for cell in row if cell.tone}
        style = STYLES.get(tones.pop(), "") if len(tones) == 1 else ""
        page.line(last, indent, lead=lead, lead_style=style)


def _review_item(page: Page, item: b.ReviewItem, indent: int) -> None:
    style, lead = STYLES.get(item.tone, "bold"), f"{item.rule}  " * bool(item.rule)
    page.line(_words(item.title, item.citation), indent, style * bool(item.ids), lead, style)
    for line in item.lines:
        text = ": ".join(map(translated, filter(None, (line.subjects, line.alarm or line.text))))
        page.line(text, indent + 2, STYLES["fail"] * bool(line.alarm), "- ")
        if line.alarm:
            page.line(line.text, indent + 4)
    answers = (_("Answer: {answer}", answer=" ".join(text.split())) for text in item.answers)
    for text in filter(None, (*item.suggestions, *answers, item.author)):
        page.line(text, indent + 4, "dim")
    if item.ids:
        page.line(", ".join(item.ids), indent + 4, "dim", f"{_('Id')}: ", "dim")


def _calculation(page: Page, calculation: b.Calculation, indent: int) -> None:
    for cited in calculation.inputs:
        named = f"{cited.words}: {cited.symbol} = " if cited.symbol else f"{cited.words}: "
        page.line(_words(f"{named}{cited.value}", str(cited.origin)), indent, lead="- ")
    for heading, lines in calculation.parts:
        if heading and lines:
            page.line(str(heading), indent, "bold")
        for line in lines:
            _equation(page, line, indent)


def _equation(page: Page, line: Line, indent: int) -> None:
    heading = " ".join(filter(None, (str(line.about), "" if line.verdict else line.mark)))
    if heading:
        page.line(heading, indent, "bold" if line.verdict else "dim")
    whole = str(equation(line.sides))
    if line.is_stacked or (len(whole) + indent + 4 > WIDTH and line.sides[2:]):
        lead, first, *rest = map(str, line.sides)
        page.line(first, indent + 4, lead=f"{lead} = ")
        for side in rest:
            page.line(side, indent + 4 + min(len(lead), 30), lead=" = ")
    elif whole:
        page.line(whole, indent + 4)
    for detail in line.details:
        page.line(str(detail), indent + 4)
    for remark in line.remarks:
        page.line(str(remark), indent + 4, "dim")
    if line.verdict and line.mark:
        page.line(line.mark, indent + 4, STYLES[line.verdict], lead="→ ")


def _passage(page: Page, passage: b.Passage, indent: int) -> None:
    if passage.heading:
        page.line(f"{passage.heading}:", indent, lead="- ")
        indent += 2
    for phrase in passage.phrases:
        if phrase.old and phrase.new and indent + len(str(phrase)) > WIDTH - 2:
            page.line(_words(phrase.lead, phrase.note), indent, lead="- ")
            page.line(phrase.old, indent + 2, lead=_("was") + "  ", lead_style="dim")
            page.line(phrase.new, indent + 2, lead=_("now") + "  ", lead_style="dim")
        else:
            page.line(str(phrase), indent, lead="- ")
