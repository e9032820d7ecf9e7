"""Reads one found table by a mapping, and says what each column was taken for."""

from collections.abc import Iterable
from itertools import pairwise

from checker.errors import Problem
from checker.intake.log import Harmless, Log, and_more, listed, quoted
from checker.intake.raw import Cell, Column, RawTable, text_of
from checker.intake.tables.appearance import note_hidden
from checker.intake.tables.finder.group_headings import TOP_OF_WALL
from checker.intake.tables.finder.row_notices import report_rows
from checker.intake.tables.finder.table import FoundColumn, FoundTable
from checker.intake.tables.finder.table_blocks import ColumnUse
from checker.intake.tables.received.anchor_rows import (
    ANCHORS,
    NAILS,
    RowKinds,
    anchor_field_of,
    is_blank,
    row_kinds,
)
from checker.intake.tables.received.column_matches import column_matches
from checker.intake.tables.received.column_samples import lacks_unit
from checker.intake.tables.received.columns_to_rows import table_at
from checker.intake.tables.received.footnotes import note_for, without_mark
from checker.intake.tables.received.limit_rows import names_a_limit
from checker.intake.tables.received.mapping_entries import Mapped, MappingEntry
from checker.intake.tables.received.result_rows import result_rows
from checker.intake.tables.received.title_units import is_readable, title_units
from checker.intake.tables.received.unknown_rows import shifted_rows, unknown_in
from checker.intake.tables.strict_headings import checked_unit
from checker.intake.values.alternative_fields import with_alternative_fields
from checker.intake.values.cells import UNKNOWN
from checker.intake.values.column_points import raise_on_field
from checker.intake.values.field_words import field_in_words, option_in_words, table_in_words
from checker.intake.values.unit_names import same_unit
from checker.intake.vocabulary.field_matches import FieldMatch, Matches
from checker.intake.vocabulary.heading_terms import terms_of
from checker.intake.vocabulary.headings import (
    IGNORE,
    Case,
    Heading,
    is_column_for_people,
    key,
    split_unit,
)
from checker.model.catalog import PartSpec
from checker.model.cell_account import CellUse
from checker.model.origin import Origin
from checker.translation import joined, nphrase, phrase

_WRITTEN_ONCE = ("section", "row", "set")  # fields that may be given only in a group's first row


def spelling(heading: str) -> str:
    """Unlike `key`, this keeps punctuation, by which γ and γ' differ."""
    return "".join(heading.casefold().split())


def shared_headings(table: FoundTable, headings: Iterable[str]) -> int:
    """Count the headings that the table has."""
    own = {spelling(column.heading) for column in table.columns}
    return len(own & set(map(spelling, headings)))


def proposed_mapping(matches: Matches) -> Mapped:
    """Return the columns that are taken for a field without doubt."""
    return {heading: as_mapped(match) for heading, match in matches.items() if match.is_read}


def as_mapped(match: FieldMatch) -> Heading:
    """An inferred unit is left out, so that it cannot be applied to a later revision."""
    return Heading(match.field, "" if match.is_inferred else match.unit, case=match.case)


class MappedColumns:
    """After `read`, `uses` and `reasons` say what became of each column, and why.

    `rows` are the positions of the rows that are read: of nails and anchors, those of the part.
    """

    def __init__(self, part: PartSpec, table: FoundTable, entry: MappingEntry, log: Log) -> None:
        self._part, self._table, self._entry, self._log = part, table, entry, log
        self._grid, self._specs = table.sheet.grid, with_alternative_fields(part).fields
        is_schedule = part.name in (NAILS, ANCHORS)
        self._kinds = (
            row_kinds(table, entry.words) if is_schedule else RowKinds([""] * len(table.rows))
        )
        self.rows = self._kinds.rows_of(part.name)
        self._matches = column_matches(table, part, self._kinds)
        self.uses: dict[int, ColumnUse] = {}
        self.reasons = {column.at: self._matches[column.heading].why for column in table.columns}

    def read(self) -> RawTable:
        part, table, entry = self._part, self._table, self._entry
        mapped = proposed_mapping(self._matches) if entry.columns is None else entry.columns
        by_spelling = {spelling(heading): each for heading, each in mapped.items()}
        columns, cases, taken, fields = list[Column](), list[Case](), [], dict[int, str]()
        for column in table.columns:
            heading = by_spelling.get(spelling(column.heading))
            if column.whole and heading is None:
                continue
            if heading is None or heading.field == IGNORE:
                self._leave(column, is_dismissed=heading is not None and entry.is_written)
                continue
            columns.append(self._column(column, heading))
            cases.append(heading.case)
            fields |= {column.at: heading.field} if column.letter else {}
            taken += _taken_for(part, column.heading, heading._replace(unit=columns[-1].unit))
            self.uses[column.at] = CellUse.READ, f"{part.name}.{heading.field}"
        self._raise_unread_pieces(by_spelling)
        if not table.sheet.turned:
            note_hidden(self._grid, table.rows, fields, part, self._log)
        self._say_what_was_read(taken)
        with self._log.forgiving() as faults:
            report_rows(table, with_alternative_fields(part), fields, self._log)
        if faults:
            shifted = shifted_rows(table, fields)
            columns = [unknown_in(column, shifted) for column in columns]
        size, source = len(table.rows), self._grid.source
        raw = RawTable(part, source, size, columns, table.row_place, received=True)
        first = next(column for column in table.columns if column.letter)
        labels = [] if first.at in fields else list(map(text_of, first.cells))
        self._ask_about_kinds()
        if len(self.rows) < size:
            raw = table_at(raw, self.rows)
        return result_rows(raw, cases, entry.words, labels, self._log)

    def _ask_about_kinds(self) -> None:
        kinds, table = self._kinds, self._table
        if not (rows := sorted({*kinds.doubtful} & {*self.rows})):
            return
        names = list(dict.fromkeys(kinds.labels[row] for row in rows))
        text = phrase(
            "{names} could be nails or anchors, and were read as {part}.",
            names=listed(list(map(quoted, names))),
            part=table_in_words(self._part),
        )
        remedy = phrase(
            "Under `words` beside `columns` in the mapping, write `{name}: nail` or "
            "`{name}: anchor`, both for the nails and for the anchors.",
            name=names[0],
        )
        cells = [text_of(column.cells[row]) for row in rows for column in table.columns]
        origin = Origin(self._grid.source.name, table.row_place(rows[0]))
        raise_on_field("guessed", self._part, "id", cells, origin, (text, remedy), self._log)

    def _notice(self, place: str, text: str) -> None:
        self._log.notice(self._grid.source.name, place, text, Harmless.AS_WRITTEN)

    def _say_what_was_read(self, taken: list[str]) -> None:
        count = nphrase(
            "{count} row read as {part}",
            "{count} rows read as {part}",
            len(self.rows),
            part=table_in_words(self._part),
        )
        text = phrase("{rows}, with {columns}.", rows=count, columns=joined(", ", taken))
        self._notice(self._grid.sheet, text if taken else count + ".")

    def _leave(self, column: FoundColumn, is_dismissed: bool) -> None:
        if column.whole:
            self.uses.setdefault(column.at, (CellUse.IGNORED, ""))
            return
        match = self._matches[column.heading]
        is_of_anchors = self._part.name == NAILS and anchor_field_of(column)
        if match.is_repeat or (is_of_anchors and all(is_blank(column.cells[i]) for i in self.rows)):
            self.uses[column.at] = CellUse.COPY, ""
        elif is_dismissed or (not match.field and is_column_for_people(column.heading)):
            self.uses[column.at] = CellUse.IGNORED, ""
        elif match.field:
            self.uses[column.at] = CellUse.DOUBTFUL_COLUMN, f"{self._part.name}.{match.field}"
            if not column.letter:  # it is made of bands or of the sheet's name
                self._ask(column, match)

    def _raise_unread_pieces(self, mapped: Mapped) -> None:
        """The account goes by whole columns, and cannot show that some of their rows are unread."""
        pieces = [column for column in self._table.columns if column.whole]
        named = {c.at for c in pieces if spelling(c.heading) in mapped}
        for column in pieces:
            assert column.whole
            headings = {spelling(column.heading), spelling(column.whole.heading)}
            if column.at in named and headings.isdisjoint(mapped):
                figures = {i: text for i, c in enumerate(column.cells) if (text := text_of(c))}
                cause = phrase("{heading} was not read", heading=quoted(column.heading))
                why, place = self._matches[column.heading].why, column.place(min(figures))
                problem = Problem(cause, why, self._grid.source.name, place)
                self._log.unreadable(problem, [column.heading, *figures.values()])

    def _ask(self, column: FoundColumn, match: FieldMatch) -> None:
        question = phrase(
            "{heading} was not read. Is it {field}?",
            heading=quoted(column.heading),
            field=field_in_words(match.field),
        )
        remedy = phrase(
            "Add under `columns`: `{yes}`, or `{no}`.",
            yes=f"{column.heading}: {match.field}",
            no=f"{column.heading}: {IGNORE}",
        )
        words = joined(" ", filter(None, (question, match.why))), remedy
        names, origin = (
            list(map(text_of, column.cells)),
            Origin(self._grid.source.name, self._grid.sheet),
        )
        raise_on_field("guessed", self._part, match.field, names, origin, words, self._log)

    def _column(self, column: FoundColumn, heading: Heading) -> Column:
        spec, source, cells = self._specs[heading.field], self._grid.source, column.cells
        stated = terms_of(column.heading).unit
        if heading.unit and lacks_unit(column):
            self._compare_with_title(column, heading)
        unit = heading.unit or stated or self._matches[column.heading].unit
        with self._log.forgiving():
            checked = checked_unit(
                self._part, heading._replace(unit=unit), source.name, column.place(0), self._log
            )
        if checked is None:
            cells = [UNKNOWN if text_of(cell) else "" for cell in cells]
        elif spec.unit or spec.kind in ("number", "integer", "choice"):
            cells = self._without_marks(column)
        if heading.field in _WRITTEN_ONCE and column.letter:
            cells = self._filled_down(column)
        own = Column(heading.field, spec, source, cells, column.place, checked or "", received=True)
        own.unit_is_inferred = not (
            stated
            or heading.unit
            or title_units(self._table, column.heading, self._part, heading.field)
        )
        return own

    def _compare_with_title(self, column: FoundColumn, heading: Heading) -> None:
        """A mapping may be older than its file, or hold a unit that was once guessed."""
        said = title_units(self._table, column.heading, self._part, heading.field)
        spec = self._specs[heading.field]
        if said and not any(
            is_readable(unit, spec) and same_unit(unit, heading.unit) for unit in said
        ):
            text = phrase(
                "{heading} was read in {unit}, as mapped, but the title or a note says {said}.",
                heading=quoted(column.heading),
                unit=heading.unit,
                said=listed(said),
            )
            figures = [heading.unit, *said, *map(text_of, column.cells)]
            words = text, phrase("Correct the unit in the mapping.")
            origin = Origin(self._grid.source.name, column.place(0))
            raise_on_field("guessed", self._part, heading.field, figures, origin, words, self._log)

    def _without_marks(self, column: FoundColumn) -> list[Cell]:
        cells, marks = zip(*map(without_mark, column.cells), strict=True)
        for mark in dict.fromkeys(filter(None, marks)):
            index, note = marks.index(mark), note_for(mark, self._table.notes)
            text = phrase(
                "{cell} was read without its footnote mark{more}. The note: {note}."
                if note
                else "{cell} was read without its footnote mark{more}.",
                cell=quoted(text_of(column.cells[index])),
                more=and_more(marks.count(mark) - 1),
                note=quoted(note),
            )
            self._notice(column.place(index), text)
        return list(cells)

    def _filled_down(self, column: FoundColumn) -> list[Cell]:
        """A name that is written once for each group holds until the next."""
        cells, texts = list(column.cells), list(map(text_of, column.cells))
        if all(texts) or not texts[0] or any(a and a == b for a, b in pairwise(texts)):
            return cells
        first = next(each for each in self._table.columns if each.letter)
        closes = names_a_limit(text_of(first.cells[-1]))  # such a last row holds for all groups
        for index, text in enumerate(texts[:-1] if closes else texts):
            cells[index] = cells[index] if text else cells[index - 1]
        if cells == list(column.cells):
            return cells
        text = phrase(
            "blank cells of {heading} were read as the cell above them.",
            heading=quoted(column.heading),
        )
        self._notice(self._grid.sheet, text)
        return cells


def _taken_for(part: PartSpec, written: str, heading: Heading) -> list[str]:
    """Say what a column was read as, unless its heading is just that field's name and unit."""
    remarks, stated = [], terms_of(written).unit
    case = [(part.fields[name], value) for name, value in heading.case]
    if options := [option_in_words(value) for spec, value in case if value in spec.options]:
        remarks.append("(" + joined(", ", options) + ")")
    if with_alternative_fields(part).fields[heading.field].unit and heading.unit:
        if not stated and written != TOP_OF_WALL:
            remarks.append(
                phrase("(in {unit}, which the heading does not state)", unit=heading.unit)
            )
        elif stated and not same_unit(stated, heading.unit):
            remarks.append(
                phrase(
                    "(in {unit}, although the heading says {stated})",
                    unit=heading.unit,
                    stated=stated,
                )
            )
    is_own = heading.field in part.fields and key(split_unit(written)[0]) == key(heading.field)
    text = phrase(
        "{heading} as {field}", heading=quoted(written), field=field_in_words(heading.field)
    )
    return [] if is_own and not remarks else [joined(" ", (text, *remarks))]
