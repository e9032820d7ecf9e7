"""Finds the tables that a mapping names, joins those of one part, and accounts for the others."""

from collections.abc import Callable
from dataclasses import dataclass, field

from checker.errors import InputError, Problem, did_you_mean
from checker.intake.formats.grid import Grid
from checker.intake.log import Log, listed, quoted
from checker.intake.raw import RawTable
from checker.intake.tables.compound_cells import split_compounds
from checker.intake.tables.finder.account import record
from checker.intake.tables.finder.table import FoundTable
from checker.intake.tables.finder.table_blocks import table_blocks, unread_table_blocks
from checker.intake.tables.received.anchor_rows import ANCHORS, NAILS
from checker.intake.tables.received.joining import joined_tables
from checker.intake.tables.received.mapped_columns import MappedColumns, shared_headings
from checker.intake.tables.received.mapping_entries import Mapped, MappingEntry
from checker.intake.tables.received.proposals import Proposal, proposals_for, turned_proposals
from checker.intake.tables.received.unknown_rows import unknown_row, with_usable_rows
from checker.intake.values.field_words import table_in_words
from checker.intake.vocabulary.headings import IGNORE
from checker.model.catalog import PartSpec
from checker.model.cell_account import CellBlock
from checker.translation import phrase


@dataclass
class _OpenSheet:
    grid: Grid
    proposals: list[Proposal]
    blocks: list[CellBlock] = field(default_factory=list)  # of the tables that were read
    read: set[tuple[FoundTable, PartSpec]] = field(default_factory=set)
    # By table and row, whether it was read as a nail or as an anchor.
    kinds: dict[FoundTable, dict[int, PartSpec]] = field(default_factory=dict)


class MappedTables:
    """`open_grid` raises an InputError for the file if that cannot be opened."""

    def __init__(self, open_grid: Callable[[MappingEntry, PartSpec], Grid], log: Log) -> None:
        self._open, self._log = open_grid, log
        self._sheets: dict[tuple[str, str | None], _OpenSheet] = {}

    def read(
        self, part: PartSpec, entries: list[MappingEntry], typed: RawTable | None = None
    ) -> RawTable | None:
        """Return the tables that the entries name as one, with the rows typed beside them."""
        tables = self.tables(part, entries)
        return joined_tables(tables, typed, self._log) if tables else typed

    def tables(self, part: PartSpec, entries: list[MappingEntry]) -> list[RawTable]:
        tables = []
        for entry in entries:
            sheet = self._sheet(entry, part)
            if sheet is None:
                tables.append(unknown_row(part, entry.file))
                continue
            rivals = [e for e in entries if (e.file, e.sheet) == (entry.file, entry.sheet)]
            for table in self._chosen(sheet, part, entry, rivals):
                self._refuse_absent_columns(table, entry)
                columns = MappedColumns(part, table, entry, self._log)
                tables += with_usable_rows(columns.read(), self._log)
                own = {table.rows[index] for index in columns.rows}
                others = {*table.rows} - own
                sheet.blocks += table_blocks(table, columns.uses, columns.reasons, others)
                self._refuse_both_kinds(sheet, table, part, own, entry)
                sheet.read.add((table, part))
        for each in tables:
            split_compounds(each, self._log)
        return [each for each in tables if each.size]  # one without rows would say "there are none"

    def finish(self) -> None:
        """Record what became of each cell, also in the tables that no entry named."""
        for sheet in self._sheets.values():
            read = {table for table, _ in sheet.read}
            unread = {each.table: each.why for each in sheet.proposals if each.table not in read}
            others = (b for table, why in unread.items() for b in unread_table_blocks(table, why))
            record(sheet.grid, [*sheet.blocks, *others], self._log)

    def _sheet(self, entry: MappingEntry, part: PartSpec) -> _OpenSheet | None:
        if (entry.file, entry.sheet) not in self._sheets:
            try:
                grid = self._open(entry, part)
            except InputError as error:
                if error.problems[0].file == entry.origin[0] and entry.is_written:
                    raise  # the fault is the mapping's
                self._log.not_opened(error.problems[0].file, error.problems[0].cause)
                return None
            self._sheets[entry.file, entry.sheet] = _OpenSheet(grid, proposals_for(grid))
        return self._sheets[entry.file, entry.sheet]

    def _chosen(
        self, sheet: _OpenSheet, part: PartSpec, entry: MappingEntry, rivals: list[MappingEntry]
    ) -> list[FoundTable]:
        """Return the tables of the sheet that the entry fits best: one, or several alike."""
        if entry.columns is None:
            # With `words`, the rows of a schedule may be of the other kind than was proposed.
            is_open = entry.words and part.name in (NAILS, ANCHORS)
            names = (NAILS, ANCHORS) if is_open else (part.name,)
            fitting = (each for each in sheet.proposals if each.part and each.part.name in names)
            chosen = list(dict.fromkeys(each.table for each in fitting))
        else:
            chosen = _best_fitting(sheet, part, entry.columns, rivals)
        if not chosen:
            cause = phrase(
                "no table of {part} was found in {where}",
                part=table_in_words(part),
                where=quoted(entry.sheet or entry.file),
            )
            remedy = phrase("A table needs a row of headings with rows of figures below it.")
            self._log.problem(Problem(cause, remedy, *entry.origin))
        return chosen

    def _refuse_both_kinds(
        self,
        sheet: _OpenSheet,
        table: FoundTable,
        part: PartSpec,
        rows: set[int],
        entry: MappingEntry,
    ) -> None:
        """A row that is read as a nail and as an anchor would count twice."""
        if part.name not in (NAILS, ANCHORS):
            return
        kinds = sheet.kinds.setdefault(table, {})
        if both := [row for row in sorted(rows) if kinds.setdefault(row, part) is not part]:
            cause = phrase(
                "the row {first} is mapped both as a nail and as an anchor",
                first=quoted(table.sheet.first_text(both[0])),
            )
            remedy = phrase("Give the nails and the anchors the same `words`.")
            self._log.problem(Problem(cause, remedy, *entry.origin))

    def _refuse_absent_columns(self, table: FoundTable, entry: MappingEntry) -> None:
        headings = [column.heading for column in table.columns]
        for heading, each in (entry.columns or {}).items():
            if each.field != IGNORE and not shared_headings(table, [heading]):
                cause = phrase(
                    "{where} has no column {name}",
                    where=quoted(entry.sheet or entry.file),
                    name=quoted(heading),
                )
                every = phrase(
                    "Its columns are: {names}.", names=listed([*map(quoted, headings)], 30)
                )
                remedy = did_you_mean(heading[:200], headings, every)
                self._log.problem(Problem(cause, remedy, *entry.origin))


def _best_fitting(
    sheet: _OpenSheet, part: PartSpec, columns: Mapped, rivals: list[MappingEntry]
) -> list[FoundTable]:
    def fit(each: Proposal) -> int:
        return shared_headings(each.table, columns)

    found = sheet.proposals
    if max(map(fit, found), default=0) < len(columns):  # the headings may run down the sheet
        found = [
            each for each in turned_proposals(sheet.grid) if fit(each) == len(columns)
        ] or found
    best = max(map(fit, found), default=0)
    chosen = [each for each in found if fit(each) == best]
    chosen = [each for each in chosen if not each.why] or chosen
    if part.name in (NAILS, ANCHORS):  # a table of each may have the same headings
        chosen = [each for each in chosen if each.part is part] or chosen
    tables = list(dict.fromkeys(each.table for each in chosen))
    tables = [table for table in tables if (table, part) not in sheet.read] or tables
    own = [t for t in tables if all(shared_headings(t, r.columns or ()) <= best for r in rivals)]
    return (own or tables) if best else tables[:1]
