"""A document as plain data, for the templates of HTML and PDF. No text in it is markup.

Each block becomes a dict of its fields, and its `type` names the macro or function that draws it.
"""

import re
from collections.abc import Sequence
from dataclasses import is_dataclass
from difflib import SequenceMatcher
from typing import Any, assert_never, get_args

from checker.report import blocks as b
from checker.report.printable import printable
from checker.report.typeset.flow import flow
from checker.report.typeset.lines import Line
from checker.report.typeset.terms import Term
from checker.translation import _, directed, joined, translated
from checker.translation.direction import side_by_side

Data = dict[str, Any]
_NOT_PROSE = ("svg", "anchor", "link")
_BLOCKS = get_args(b.Block)


def document_data(document: b.Document) -> Data:
    sections = (x for x in document.blocks if isinstance(x, b.Section) and x.style == "section")
    parts = (x for x in document.blocks if isinstance(x, b.Section) and x.style == "part")
    inner = (x for part in parts for x in part.blocks if isinstance(x, b.Section))
    contents = [b.Text(x.title, link=x.anchor) for x in (*sections, *inner) if x.anchor]
    return _fields(**vars(document), contents=contents) | {"page": _("Page {page} of {pages}")}


def _fields(**fields: object) -> Data:
    return {
        name: printable(str(value)) if name in _NOT_PROSE else _plain(value)
        for name, value in fields.items()
    }


def _plain(value: object) -> Any:
    """Translate every text, mark its direction, and show its control characters."""
    if isinstance(value, str):
        return directed(printable(value))
    if isinstance(value, Term):
        return flow(value)
    if isinstance(value, Line):
        return value.data()
    if isinstance(value, _BLOCKS):
        return _block(value)
    if is_dataclass(value):
        return _fields(**vars(value))
    return list(map(_plain, value)) if isinstance(value, Sequence) else value


def _block(block: b.Block) -> Data:
    match block:
        case b.Hashes(files, title):
            headings = (title or _("Files and rules"), "SHA-256")
            rows = [[b.Text(x.name, x.outcome), b.Text(x.sha256 or "–")] for x in files]
            return _block(b.Table(headings, rows, (2, 3)))
        case b.Verbatim(lines):
            data = {"text": "\n".join(map(printable, lines))}
        case b.ReviewItem():
            data = _review_item(block)
        case b.Calculation(inputs, parts):
            headed = [(str(heading), lines) for heading, lines in parts if lines]
            data = _fields(
                headings=(_("Input"), _("Value"), _("Source")), inputs=inputs, parts=headed
            )
        case b.Differences():
            data = _differences(block)
        case (
            (b.Text() | b.Items() | b.Table() | b.Section() | b.Title() | b.TitleBlock())
            | (b.Banner() | b.Facts() | b.Tiles() | b.Pictures() | b.Equations())
            | (b.Signature() | b.Contents() | b.Filters())
        ):
            data = _fields(**vars(block))
        case _:
            assert_never(block)
    return data | {"type": type(block).__name__}


def _review_item(item: b.ReviewItem) -> Data:
    asides = {
        _("To do"): " ".join(map(translated, (*item.suggestions, *item.to_do))),
        _("Designer's answer"): " · ".join(" ".join(text.split()) for text in item.answers),
    }
    ids = f"{_('Id')}: {', '.join(item.ids)}" if item.ids else ""
    return _fields(
        badge=item.badge,
        tone="fail" if any(line.alarm for line in item.lines) else item.tone,
        title=item.title,
        citation=side_by_side(item.citation, item.rule) if item.rule else item.citation,
        link=item.link,
        lines=item.lines,
        small_print=joined(" · ", filter(None, (item.author, ids))),
        asides=[(label, text) for label, text in asides.items() if text],
    )


def _differences(block: b.Differences) -> Data:
    """Leave out the column of an edition that has no text. A row without sides spans the table."""
    phrases = [phrase for passage in block.passages for phrase in passage.phrases]
    has_text = any(p.old for p in phrases), any(p.new for p in phrases)
    shown = [side for side in (0, 1) if has_text[side]]
    rows = []
    for passage in block.passages:
        if passage.heading:
            rows.append(_fields(lead=passage.heading, note="", is_heading=True, sides=()))
        for each in passage.phrases:
            marked = _marked(each.old, each.new)
            sides = [marked[side] for side in shown] if each.old or each.new else []
            rows.append(_fields(lead=each.lead, note=each.note, is_heading=False, sides=sides))
    editions = [(("old", block.old), ("new", block.new))[side] for side in shown]
    return _fields(what=_("What"), editions=editions) | {"rows": rows}


def _marked(old: str, new: str) -> tuple[list[tuple[str, bool]], ...]:
    """Split two texts into pieces, each with whether the other text lacks it."""
    if not (old and new):
        return [(old, False)], [(new, False)]
    was, now = (re.findall(r"\s+|\w+(?:[.,\u200c]\w+)*|\S", text) for text in (old, new))
    steps = SequenceMatcher(None, was, now, autojunk=False).get_opcodes()
    return (
        [("".join(was[i:j]), tag != "equal") for tag, i, j, _start, _end in steps if j > i],
        [("".join(now[i:j]), tag != "equal") for tag, _start, _end, i, j in steps if j > i],
    )
