"""A received workbook or CSV file, as sheets."""

from checker.intake.formats.delimited import read_delimited
from checker.intake.formats.documents import is_document
from checker.intake.formats.encoding import decode
from checker.intake.formats.grid import Grid
from checker.intake.formats.table_files import TABLE_SUFFIXES, is_workbook
from checker.intake.formats.workbook import Workbook
from checker.intake.log import Log
from checker.intake.vocabulary.field_matches import heading_score
from checker.intake.vocabulary.headings import Headings, is_sheet_for_people, key
from checker.model.catalog import parts

_OUR_PROJECT_FIELDS = {"format", "standards"}


def could_hold_tables(name: str) -> bool:
    return name.lower().endswith(TABLE_SUFFIXES) or not is_document(name)


class ReceivedFile:
    def __init__(self, name: str, data: bytes, log: Log) -> None:
        self.name = name
        self.workbook = Workbook(name, data, log) if is_workbook(name, data) else None
        self._text = "" if self.workbook else decode(data, name, log)
        self.sheets = (
            [s for s in self.workbook.sheets if not is_sheet_for_people(s)]
            if self.workbook
            else [""]
        )

    def grid(self, sheet: str) -> Grid:
        if self.workbook:
            return self.workbook.grid(sheet)
        return read_delimited(self._text, self.name, heading_score)

    def is_hidden(self, sheet: str) -> bool:
        return self.workbook is not None and self.workbook.is_hidden(sheet)

    def is_submission(self) -> bool:
        """Whether it was written for us: it names a format, or has our sheets and headings."""
        if self.workbook and self.workbook.language != "en":
            return True  # only our template is known to have a language
        for sheet in sorted(self.sheets, key=lambda sheet: key(sheet) != "project"):
            part = next((p for p in parts().values() if key(sheet) == key(p.name)), None)
            if part is None or part.name in ("anchors", "comments"):  # any office has such sheets
                continue
            grid, headings = self.grid(sheet), Headings(part)
            for texts in (list(filter(None, grid.texts(row))) for row in grid.filled_rows()[:12]):
                if part.name == "project" and _OUR_PROJECT_FIELDS.intersection(map(key, texts)):
                    return True
                own = [found for found in map(headings.match, texts) if found and not found.rank]
                if part.is_table and len(own) > 0.75 * len(texts) and len(texts) > 1:
                    return True
        return False
