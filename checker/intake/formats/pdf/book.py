"""A PDF as a workbook, with a sheet for each of its tables.

A worker process reads it, which can be ended if a file takes too long or makes it crash.
"""

import hashlib
from collections import Counter
from itertools import groupby

from checker import memory
from checker.errors import InputError
from checker.intake import limits
from checker.intake.formats.display.cell_style import PLAIN
from checker.intake.formats.display.sheet import Sheet
from checker.intake.formats.pdf.tables import FileFault, PageFault, PdfSheet, PdfTables
from checker.intake.log import listed, refusal
from checker.progress import doing, stop_if_left
from checker.translation import N_, phrase
from checker.workers import run_alone

HEADLESS = "figures without a heading"  # mappings name it, so it is not translated
_JOBS = "checker.intake.formats.pdf.reading"
_ASK = phrase("Ask for its tables as a workbook, or as a PDF that is saved from the program.")
_SPLIT = phrase("Save the pages with the tables as a PDF of their own.")
_PAGE_FAULTS = {
    PageFault.SCAN: N_("it is a scan or a picture, with no text that can be read"),
    PageFault.FONT: N_("its fonts do not name their characters, so its text cannot be read"),
    PageFault.DAMAGED: N_("the PDF is damaged"),
}
_MOST_KEPT = 20
_kept: dict[bytes, PdfTables | FileFault] = {}  # by digest: one check opens a file several times


class PdfBook:
    def __init__(self, name: str, data: bytes) -> None:
        self._name = name
        found = _tables_in(data)
        if isinstance(found, FileFault):
            raise _refusal(name, found)
        self.faults = {
            f"{'pages' if len(pages) > 1 else 'page'} {_ranges(pages)}": phrase(_PAGE_FAULTS[fault])
            for fault, pages in found.faults.items()
        }
        if sum(map(len, found.faults.values())) == found.pages:
            raise refusal(
                name, next(iter(self.faults.values()), phrase("the PDF is damaged")), _ASK
            )
        self._sheets: dict[str, PdfSheet] = {}
        counts = Counter[int]()
        for sheet in found.sheets:
            counts[sheet.page] += 1
            further = f", table {counts[sheet.page]}" if counts[sheet.page] > 1 else ""
            self._sheets[f"page {sheet.page}{further}" if sheet.page else HEADLESS] = sheet
        self.sheets = list(self._sheets)
        self.format_notice = (
            phrase("pictures are not read; see pages {pages}.", pages=_ranges(found.pictured))
            if found.pictured
            else ""
        )

    def sheet(self, name: str) -> Sheet:
        stored, sheet = self._sheets[name], Sheet(self._name, name)
        for row, cells in enumerate(stored.rows):
            for column, (value, remark) in cells.items():
                sheet.put(row, column, value, PLAIN)
                sheet.overlays += [(((row, column), (row, column)), remark)] if remark else []
        sheet.merged, sheet.row_places = list(stored.merged), stored.places
        return sheet


def page_count(data: bytes) -> int | None:
    """Return None for a PDF that cannot be opened."""
    found = _kept.get(hashlib.sha256(data).digest())
    found = found if isinstance(found, PdfTables) else _in_a_worker(data, with_tables=False)
    return found.pages if isinstance(found, PdfTables) else None


def _tables_in(data: bytes) -> PdfTables | FileFault:
    digest = hashlib.sha256(data).digest()
    found = _kept.pop(digest, None) or _in_a_worker(data, with_tables=True)
    _kept[digest] = found
    for old in list(_kept)[:-_MOST_KEPT]:
        _kept.pop(old, None)
    return found


def _in_a_worker(data: bytes, with_tables: bool) -> PdfTables | FileFault:
    try:
        with doing("Reading a PDF"):
            job = (_job, (data, with_tables))
            found: PdfTables | FileFault | None = run_alone(
                job, _JOBS, stop_if_left, limits.MAX_READING_SECONDS
            )
    except TimeoutError:
        return FileFault.TOO_SLOW
    if found is None and memory.is_short():
        raise MemoryError
    return found or FileFault.DAMAGED


def _job(data: bytes, with_tables: bool) -> PdfTables | FileFault:
    from checker.intake.formats.pdf.reading import read_within_limits

    return read_within_limits(data, with_tables)


def _refusal(name: str, fault: FileFault) -> InputError:
    match fault:
        case FileFault.DAMAGED:
            return refusal(name, phrase("the PDF is damaged"), _ASK)
        case FileFault.ENCRYPTED:
            cause = phrase("the PDF is protected by a password")
            return refusal(name, cause, phrase("Ask for a copy without a password."))
        case FileFault.TOO_MANY_PAGES:
            most = limits.MAX_PDF_PAGES
            cause = phrase("the PDF has more than the limit of {most:,} pages", most=most)
        case FileFault.TOO_LARGE:
            cause = phrase("the PDF unpacks to more than the limit of memory")
        case FileFault.TOO_SLOW:
            most = limits.MAX_READING_SECONDS
            cause = phrase("the PDF was not read within the limit of {most} seconds", most=most)
    return refusal(name, cause, _SPLIT)


def _ranges(pages: list[int]) -> str:
    """Return rising numbers as `2, 5–9`."""
    runs = [
        [page for _, page in run] for _, run in groupby(enumerate(pages), lambda p: p[1] - p[0])
    ]
    return listed([f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs], 40)
