"""The sheets of an XLSX, XLS or ODS workbook, or the tables of a PDF, as grids."""

from collections.abc import Iterator
from contextlib import contextmanager

from checker.errors import did_you_mean
from checker.intake.formats.bounds import Bounds
from checker.intake.formats.encoding import decode
from checker.intake.formats.examples import without_examples
from checker.intake.formats.grid import Grid
from checker.intake.formats.translated_template import into_english, language_of
from checker.intake.formats.workbook_types.archive import Archive
from checker.intake.formats.workbook_types.book import (
    COMPOUND_FILE,
    Book,
    damaged,
    is_pdf,
    text_named_xls,
)
from checker.intake.formats.workbook_types.ods import OdsBook
from checker.intake.formats.workbook_types.xlsx import XlsxBook
from checker.intake.log import BadValue, Harmless, Log, listed, quoted
from checker.intake.raw import Source
from checker.intake.values.field_words import table_in_words
from checker.intake.vocabulary.headings import is_sheet_for_people, key, sheet_keys
from checker.model.catalog import PartSpec
from checker.model.cell_account import SheetAccount
from checker.translation import phrase


class Workbook:
    def __init__(self, name: str, data: bytes, log: Log) -> None:
        self.name = name
        self._source = Source(name)
        self._log = log
        self._bounds = Bounds(name)
        with self._reading():
            self._book = _open(name, data, log)
        self.sheets = self._book.sheets
        self.language = "en"  # while the project's sheet is looked at
        self.language = language_of(self.sheets, self.peek)

    def choose_sheet(self, wanted: str | None, part: PartSpec) -> str:
        """Return the sheet of that name, or else the one named after the part, or the only one."""
        if wanted in self.sheets:
            return wanted
        names = [key(wanted)] if wanted else sheet_keys(part)
        found = [sheet for sheet in self.sheets if key(sheet) in names]
        if not found and not wanted:
            found = [sheet for sheet in self.sheets if self.peek(sheet).rows]
        if not wanted:  # "nails (2)" may well be the rest of "nails"
            found += [s for s in self.sheets if s not in found and _continues(s, names)]
        if len(found) == 1:
            return found[0]
        remedy = phrase(
            "Name one of its sheets with `sheet`: {names}.",
            names=listed(list(map(quoted, self.sheets))),
        )
        if wanted:
            guess = did_you_mean(wanted[:60], self.sheets, remedy)
            raise BadValue(phrase("has no sheet {wanted}", wanted=quoted(wanted)), guess)
        raise BadValue(
            phrase("has no one sheet that is plainly for {table}", table=table_in_words(part)),
            remedy,
        )

    def sheet_named(self, name: str) -> str | None:
        return next((sheet for sheet in self.sheets if sheet.casefold() == name.casefold()), None)

    def is_hidden(self, sheet: str) -> bool:
        return self._load(sheet)[1]

    def grid(self, sheet: str) -> Grid:
        grid, hidden = self._load(sheet)
        if self._book.format_notice:
            self._log.notice(self._source.name, "", self._book.format_notice, Harmless.AS_WRITTEN)
        if hidden:
            grid.is_hidden = True
        return without_examples(grid)

    def peek(self, sheet: str) -> Grid:
        """Return a sheet's cells with its example rows, and without any notice."""
        return self._load(sheet)[0]

    def _load(self, name: str) -> tuple[Grid, bool]:
        with self._reading():
            sheet = self._book.sheet(name)
            grid = sheet.grid(self._source)
        return grid if self.language == "en" else into_english(grid, self.language), sheet.hidden

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with self._bounds.applied():
                yield
        except (ValueError, LookupError, OverflowError, RecursionError):
            raise damaged(self._source.name) from None


def _open(name: str, data: bytes, log: Log) -> Book:
    """The content tells the format, since a file is often renamed rather than converted."""
    if is_pdf(name, data):
        from checker.intake.formats.pdf.book import PdfBook

        book = PdfBook(name, data)
        for pages, fault in book.faults.items():
            log.accounts[name, pages] = SheetAccount(name, pages, (), fault)
        return book
    if data.startswith(COMPOUND_FILE):
        from checker.intake.formats.workbook_types.xls import XlsBook

        return XlsBook(name, data)
    if text_named_xls(name, data) == "markup":
        from checker.intake.formats.workbook_types.web_page import WebPageBook

        return WebPageBook(name, decode(data, name, log))
    archive = Archive(name, data)
    is_ods = "_rels/.rels" not in archive and ("content.xml" in archive or "mimetype" in archive)
    return OdsBook(archive) if is_ods else XlsxBook(archive)


def _continues(sheet: str, names: list[str]) -> bool:
    return not is_sheet_for_people(sheet) and key(sheet).rstrip("0123456789") in names
