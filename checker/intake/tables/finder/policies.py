"""The two policies of the finder.

The strict one is for a table that was written for us. Its part is known, a column must bear a
whole name of a field, and a row is data unless it plainly is none. The lenient one is for somebody
else's sheet. A heading is known by its shape and its words, and there may be group headings and
free notes between the rows. Under both, a row that could be data with figures is read.
"""

from dataclasses import dataclass
from typing import ClassVar, Protocol

from checker.intake import limits
from checker.intake.tables.finder.free_headings import free_headings
from checker.intake.tables.finder.heading_rows import heading_pieces, is_unit_row
from checker.intake.tables.finder.sheet import Sheet
from checker.intake.tables.finder.table import ColumnRoles, TableHeading
from checker.intake.vocabulary.field_matches import could_be_heading
from checker.intake.vocabulary.heading_terms import terms_of
from checker.intake.vocabulary.headings import IGNORE, Headings, is_column_for_people
from checker.model.fields import FieldSpec


class Policy(Protocol):
    is_strict: ClassVar[bool]

    def headings(self, sheet: Sheet) -> list[TableHeading]:
        """Return the headings on a sheet, from the top."""

    def roles(self, heading: TableHeading) -> ColumnRoles: ...


class Lenient:
    is_strict: ClassVar[bool] = False

    def headings(self, sheet: Sheet) -> list[TableHeading]:
        return free_headings(sheet)

    def roles(self, heading: TableHeading) -> ColumnRoles:
        known = {
            at
            for at, text in heading.texts.items()
            if could_be_heading(text) and not is_column_for_people(text)
        }
        named = (at for at in sorted(known) if terms_of(heading.texts[at]).has("id", "no", "nail"))
        first = min(heading.texts)
        return ColumnRoles(known, first if next(named, None) == first else None)


@dataclass
class Strict:
    """A sheet has one table, under the row that names the most fields."""

    names: Headings
    is_strict: ClassVar[bool] = True

    def main_rows(self, sheet: Sheet) -> list[int]:
        def merit(row: int) -> tuple[int, bool, bool]:
            # A title such as "Nails" names a field too, but stands alone, and is not its own name.
            texts = sheet.texts(row).values()
            exact = any(found and found.rank <= 0 for found in map(self.names.match, texts))
            return self.names.score(texts), len(texts) > 1, exact

        best = max(sheet.filled_rows[: limits.MAX_TITLE_ROWS + 1], key=merit, default=-1)
        return [best] if merit(best)[0] else []

    def headings(self, sheet: Sheet) -> list[TableHeading]:
        return [self._heading(sheet, row) for row in self.main_rows(sheet)]

    def roles(self, heading: TableHeading) -> ColumnRoles:
        fields = {at: found.field for at, found in self.names.by_column(heading.texts).items()}
        id_column = next((at for at, field in fields.items() if field == "id"), None)
        return ColumnRoles(set(fields), id_column, self._specs(heading.texts))

    def _specs(self, texts: dict[int, str]) -> dict[int, FieldSpec]:
        fields = self.names.part.fields
        return {at: fields[found.field] for at, found in self.names.by_column(texts).items()}

    def _heading(self, sheet: Sheet, row: int) -> TableHeading:
        texts = sheet.texts(row)
        for (top, left), (bottom, _) in sheet.merged:
            if top < row <= bottom and left in sheet.cells(top):
                texts[left] = sheet.texts(top)[left]
        heading = TableHeading(row, [row], texts)
        if joined := self._with_next_row(sheet, row, texts):
            heading = TableHeading(row, [row, row + 1], texts | joined)
        return self._with_unit_row(sheet, heading, self._specs(heading.texts))

    def _with_unit_row(
        self, sheet: Sheet, heading: TableHeading, specs: dict[int, FieldSpec]
    ) -> TableHeading:
        below = next((each for each in sheet.filled_rows if each > heading.rows[-1]), -1)
        if is_unit_row(sheet.texts(below), specs):
            heading.unit_row = below
            heading.rows.append(below)
        return heading

    def _with_next_row(self, sheet: Sheet, row: int, texts: dict[int, str]) -> dict[int, str]:
        """Return the headings of two rows, if they name a column that the first alone does not."""
        if sheet.figures(row + 1):
            return {}
        match, lower = self.names.match, sheet.texts(row + 1)
        named = {at: found.field for at, text in texts.items() if (found := match(text))}
        joined = {}
        for at, pieces in heading_pieces(sheet, [row, row + 1]).items():
            whole = " ".join(pieces)
            if at not in lower or (at in named and len(pieces) == 1 and at in sheet.cells(row)):
                continue
            if at in named and named[at] != IGNORE and not match(whole):
                return {}  # it is a row of data
            # A group such as "As built" changes what its columns mean; "Geometry" does not.
            if not match(whole) and at not in named and not terms_of(pieces[0]).terms:
                whole = lower[at]
            field = found.field if (found := match(whole)) else IGNORE
            if field != IGNORE and (field == named.get(at) or field not in named.values()):
                joined[at] = whole
        return joined if joined.keys() - named.keys() else {}
