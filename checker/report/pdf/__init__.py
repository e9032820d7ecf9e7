"""Draws a document as a PDF. The text reaches Typst as data, and so is never read as markup.

Typst runs in a worker process, since it cannot be interrupted, and aborts when it lacks memory.
"""

import json
from collections.abc import Callable
from dataclasses import replace
from importlib.resources import as_file, files
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from checker.errors import InputError, Problem
from checker.progress import counted, stop_if_left
from checker.report.pdf import jobs
from checker.translation import is_right_to_left, language, phrase
from checker.translation.direction import PERSIAN_FONTS
from checker.workers import can_start_workers, run_alone

if TYPE_CHECKING:  # a worker imports this module too, and needs none of the model
    from checker.report.blocks import Document

_PERSIAN_LETTERS = "ابپچژکگیهٔ۰۴۶۹،؛"
_MOST_RECORDS = 20  # for one worker; Typst takes 5 MB for each, and keeps them until it ends


def render_pdf(document: "Document") -> bytes:
    """Raises MemoryError if Typst ends without a result."""
    if not find_spec("typst"):
        remedy = phrase("Install it with: pip install typst. Or print the HTML report to PDF.")
        raise InputError(Problem(phrase("a PDF needs the typst package (the extra 'pdf')"), remedy))
    if is_right_to_left() and not _in_a_worker(jobs.has_font_for, _PERSIAN_LETTERS):
        remedy = phrase(
            "Install one, such as Vazirmatn or Noto Sans Arabic (on Debian and Ubuntu: "
            "apt install fonts-noto-core). Or print the HTML report to PDF."
        )
        raise InputError(Problem(phrase("no font on this computer has Persian letters"), remedy))
    if len(parts := _parts(document)) == 1:
        return _typeset(document)
    return bytes(_in_a_worker(jobs.join, list(map(_typeset, counted("part", parts)))))


def _parts(document: "Document") -> list["Document"]:
    """Split a document before some of its records, each of which begins a page."""
    from checker.report.blocks import Section

    if document.footer:  # it numbers the pages
        return [document]
    blocks = document.blocks
    records = [n for n, x in enumerate(blocks) if isinstance(x, Section) and x.style == "record"]
    cuts = records[_MOST_RECORDS::_MOST_RECORDS]
    spans = zip([0, *cuts], [*cuts, len(blocks)], strict=True)
    return [replace(document, blocks=blocks[start:end]) for start, end in spans]


def _typeset(document: "Document") -> bytes:
    from checker.report.template_data import document_data

    inputs = {
        "report": json.dumps(document_data(document)),
        "language": language(),
        "fonts": json.dumps(PERSIAN_FONTS if is_right_to_left() else []),
    }
    with as_file(files(__name__) / "document.typ") as path:  # a path, so that it can import others
        return bytes(_in_a_worker(jobs.typeset, str(path), inputs))


def _in_a_worker(function: Callable[..., Any], *arguments: object) -> Any:
    if not can_start_workers():
        return function(*arguments)
    result = run_alone((jobs.attempt, (function, *arguments)), jobs.__name__, stop_if_left)
    if result is None:
        raise MemoryError
    if isinstance(result, jobs.Failure):
        raise RuntimeError(result.message)
    return result
