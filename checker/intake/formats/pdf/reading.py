"""The job of the worker process: the bytes of a PDF to its tables."""

import io
import zlib
from types import SimpleNamespace
from typing import Any

import pdfplumber
import pypdfium2
from pdfminer import pdftypes

from checker import memory
from checker.intake import limits
from checker.intake.formats.pdf.margins import drop_headers_and_footers
from checker.intake.formats.pdf.pages import PageText, ReadPage, read_page
from checker.intake.formats.pdf.sheets import sheets_of
from checker.intake.formats.pdf.tables import FileFault, PageFault, PdfTables


def read_within_limits(data: bytes, with_tables: bool) -> PdfTables | FileFault:
    """Bound this process's memory for good, and read."""
    memory.limit_process(limits.MAX_READING_BYTES)
    vars(pdftypes)["zlib"] = BOUNDED_ZLIB  # one call of it could go far beyond that limit
    return read_pdf(data, with_tables)


def _inflated(data: bytes) -> bytes:
    inflater = zlib.decompressobj()
    inflated = inflater.decompress(data, limits.MAX_PDF_STREAM_BYTES)
    if len(inflated) == limits.MAX_PDF_STREAM_BYTES:
        raise MemoryError
    return inflated


BOUNDED_ZLIB = SimpleNamespace(**vars(zlib) | {"decompress": _inflated})


def read_pdf(data: bytes, with_tables: bool = True) -> PdfTables | FileFault:
    """Without tables, the pages are only counted."""
    try:
        return _tables(data, with_tables)
    except MemoryError:
        return FileFault.TOO_LARGE


def _tables(data: bytes, with_tables: bool) -> PdfTables | FileFault:
    try:
        drawable = pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError as error:
        return FileFault.ENCRYPTED if "password" in str(error).lower() else FileFault.DAMAGED
    found = PdfTables(len(drawable))
    if not with_tables:
        return found
    if found.pages > limits.MAX_PDF_PAGES:
        return FileFault.TOO_MANY_PAGES
    drawable.init_forms()
    try:
        pages = pdfplumber.open(io.BytesIO(data)).pages
    except Exception:  # a damaged file raises errors of any kind
        return FileFault.DAMAGED
    if len(pages) != found.pages:  # programs would differ in what they show
        return FileFault.DAMAGED
    texts: list[PageText] = []
    for number, page in enumerate(pages, 1):
        read = _read(page, drawable)
        texts += read.texts
        if read.fault:
            found.faults.setdefault(read.fault, []).append(number)
        found.pictured += [number] * read.has_picture
    drop_headers_and_footers(texts)
    found.sheets = sheets_of(texts)
    return found


def _read(page: Any, drawable: Any) -> ReadPage:
    try:
        return read_page(page, drawable)
    except MemoryError:
        raise
    except Exception:
        return ReadPage(fault=PageFault.DAMAGED)
