"""The policy by which the finder looks for tables of readings on a test's sheet."""

from dataclasses import dataclass

from checker.intake.tables.finder.heading_rows import heading_pieces, is_unit_row
from checker.intake.tables.finder.policies import Strict
from checker.intake.tables.finder.sheet import Sheet
from checker.intake.tables.finder.table import ColumnRoles, TableHeading
from checker.intake.tables.finder.time_headings import heading_with_times
from checker.intake.vocabulary.heading_terms import terms_of
from checker.intake.vocabulary.log_headings import LogHeadings
from checker.model.parts.load_test import DIALS

LOADS = frozenset(("load", "cell_load", "pressure", "target_load", "step"))  # what tells a load
_DIAL_NUMBERS = [list("1234"[:count]) for count in (0, 2, 3, 4)]


def is_log(fields: set[str]) -> bool:
    """Whether these fields make a table of readings: a dial, and a load or a time."""
    return "movement" in fields and not fields.isdisjoint({*LOADS, "time", "clock"})


@dataclass
class StrictLog(Strict):
    """A test's log has a table under each row that names a dial, and a load or a time.

    Or the row names a load, and the times of reading head the columns of the dial.
    """

    names: LogHeadings

    def main_rows(self, sheet: Sheet) -> list[int]:
        rows = sheet.filled_rows
        return [row for row in rows if self.fields_named(sheet, row) or self._is_other(sheet, row)]

    def fields_named(self, sheet: Sheet, row: int) -> set[str]:
        """Return the fields that a row names, if it begins the heading of a table of readings."""
        if len(sheet.cells(row)) == len(sheet.figures(row)):
            return set()
        named = self._fields(self.heading_texts(sheet, row))
        fields = set(named.values())
        if not LOADS.isdisjoint(fields) and self._with_times(sheet, row):
            fields |= {"movement", "time"}
        elif not sheet.figures(row).isdisjoint(at + 1 for at in named):
            return set()  # labels with their values
        is_lower_row = is_log(fields) and self._subdivided(sheet, row - 1)
        return fields if is_log(fields) and not is_lower_row else set()

    def heading_texts(self, sheet: Sheet, row: int) -> dict[int, str]:
        return self._subdivided(sheet, row) or sheet.texts(row)

    def _subdivided(self, sheet: Sheet, row: int) -> dict[int, str]:
        """Return the headings of this row and the next, if together they name more than either."""
        if not sheet.cells(row) or sheet.figures(row) or len(sheet.cells(row + 1)) < 2:
            return {}
        upper, lower, numbered = sheet.texts(row), sheet.texts(row + 1), sheet.figures(row + 1)
        is_a_title = len(upper) == 1 and min(upper) <= min(lower)
        if is_a_title or [lower[at] for at in sorted(numbered)] not in _DIAL_NUMBERS:
            return {}
        if not any(map(self.names.match, upper.values())) or is_unit_row(lower, self._specs(upper)):
            return {}
        joined = {}
        for at, pieces in heading_pieces(sheet, [row, row + 1]).items():
            whole = " ".join(pieces)
            adds_nothing = not self.names.match(whole) and not terms_of(pieces[0]).terms
            joined[at] = lower.get(at, whole) if adds_nothing else whole
        joined |= {at: f"{upper.get(min(numbered), '')} {lower[at]}" for at in numbered}
        fields = self._fields(joined)
        alone = max(len(self._fields(upper)), len(self._fields(lower)))
        is_more = len(fields) + len(self.names.ends(joined)) > alone
        return joined if is_more and is_log(set(fields.values())) else {}

    def _is_other(self, sheet: Sheet, row: int) -> bool:
        """Whether a row heads times with no dial that we know. They are not of the table above."""
        if len(sheet.cells(row)) < 2 or sheet.figures(row) or len(sheet.figures(row + 1)) < 2:
            return False
        named = self._fields(sheet.texts(row))
        has_times = any(named.get(at) in ("time", "clock") for at in sheet.figures(row + 1))
        return has_times and not self.fields_named(sheet, row - 1)

    def roles(self, heading: TableHeading) -> ColumnRoles:
        roles, fields = super().roles(heading), self._fields(heading.texts).items()
        roles.known.update(heading.times)
        dials, ends = [at for at, f in fields if f in DIALS], self.names.ends(heading.texts)
        roles.dials = [*heading.times, *dials, *(end for end, at in ends.items() if at in dials)]
        roles.loads = [at for at, field in fields if field in LOADS and field != "step"]
        return roles

    def _fields(self, texts: dict[int, str]) -> dict[int, str]:
        return {at: found.field for at, found in self.names.by_column(texts).items()}

    def _heading(self, sheet: Sheet, row: int) -> TableHeading:
        if joined := self._subdivided(sheet, row):
            both = TableHeading(row, [row, row + 1], joined)
            return self._with_unit_row(sheet, both, self._specs(joined))
        if not (heading := self._with_times(sheet, row)):
            return super()._heading(sheet, row)
        dials = dict.fromkeys(heading.times, self.names.part.fields["movement"])
        return self._with_unit_row(sheet, heading, self._specs(heading.texts) | dials)

    def _with_times(self, sheet: Sheet, row: int) -> TableHeading | None:
        return heading_with_times(sheet, row, self._fields(sheet.texts(row)))
