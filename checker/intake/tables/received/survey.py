"""Looks through received files, and proposes how to read them."""

import re
from contextlib import suppress
from dataclasses import dataclass, field

from checker.errors import InputError
from checker.intake.log import Log
from checker.intake.raw import RawTable
from checker.intake.tables.finder.group_headings import SECTION_GROUPS, SHEET_NAME, group_heading_in
from checker.intake.tables.finder.table import FoundColumn, FoundTable
from checker.intake.tables.received.files import ReceivedFile
from checker.intake.tables.received.hints import Hint, hints_in
from checker.intake.tables.received.mapped_columns import proposed_mapping
from checker.intake.tables.received.mapping_entries import MappingEntry
from checker.intake.tables.received.proposals import Proposal, has_figures, proposals_for
from checker.intake.tables.received.section_columns import match_section_columns
from checker.intake.tables.record_sheet import read_part
from checker.intake.values.columns import TableReader
from checker.intake.vocabulary.field_matches import FieldMatch, is_known_by_names
from checker.intake.vocabulary.headings import IGNORE, Heading, key, sheet_keys
from checker.model.catalog import PartSpec, parts
from checker.translation import phrase

_PLACING = {"id", "row", "inclination", "depth", "elevation", "spacing", "horizontal_spacing"}


@dataclass
class Survey:
    proposals: list[Proposal] = field(default_factory=list)
    # Sheets that are named and laid out as our own, by part.
    own: dict[str, tuple[str, str, RawTable]] = field(default_factory=dict)
    unread: list[tuple[str, str]] = field(default_factory=list)  # sheets without a table
    not_opened: dict[tuple[str, str], str] = field(default_factory=dict)  # why, by file and sheet
    documents: list[str] = field(default_factory=list)  # files that are only listed
    test_records: list[str] = field(default_factory=list)  # files with a sheet for each test
    hints: list[Hint] = field(default_factory=list)

    @property
    def accepted(self) -> list[Proposal]:
        return [each for each in self.proposals if each.part and not each.why]

    def accounts_for(self, table: FoundTable, column: FoundColumn) -> bool:
        """Whether a column is read or asked about for some part, whole or by its rows' labels."""
        headings = [each.heading for each in table.columns if column in (each, each.whole)]
        matches = (p.matches[h] for p in self.accepted if p.table is table for h in headings)
        return any(match.field or match.is_repeat for match in matches)

    def entries(self, part: PartSpec) -> list[MappingEntry]:
        """Return the mapping of a part. One entry reads all the like tables of a sheet."""
        entries = [_entry_for(each) for each in self.accepted if each.part is part]
        return [entry for index, entry in enumerate(entries) if entry not in entries[:index]]


def survey(files: list[ReceivedFile]) -> Survey:
    found = Survey()
    for file in files:
        for sheet in file.sheets:
            try:
                if not _takes_as_own(found, file, sheet):
                    _look_through(found, file, sheet)
            except InputError as error:
                found.not_opened[file.name, sheet] = error.problems[0].cause
    nails, anchors = (
        [each for each in found.accepted if each.part is parts()[name]]
        for name in ("nails", "anchors")
    )
    _weigh_together(nails)
    _name_sections_by_sheets(anchors if len(nails) > 1 or len(anchors) > 1 else [])
    match_section_columns(found.accepted)
    return found


def _look_through(found: Survey, file: ReceivedFile, sheet: str) -> None:
    grid = file.grid(sheet)
    proposals = proposals_for(grid)
    for each in proposals if file.is_hidden(sheet) else ():
        each.why = phrase("The sheet is hidden.")
    found.proposals += proposals
    found.hints += [] if file.is_hidden(sheet) else hints_in(grid, proposals)
    if not proposals and grid.filled_rows():
        found.unread.append((file.name, sheet))


def _takes_as_own(found: Survey, file: ReceivedFile, sheet: str) -> bool:
    part = next((part for part in parts().values() if key(sheet) in sheet_keys(part)), None)
    if part is None or not is_known_by_names(part) or part.name in found.own:
        return False
    if part.name == "comments":
        return False  # those in a received file are not the checker's
    proposals = proposals_for(file.grid(sheet))
    if any(each.part and (each.part is not part or has_figures(each)) for each in proposals):
        return False  # a sheet called "Wall" may well list its nails
    log = Log()
    with suppress(InputError):
        if table := read_part(file.grid(sheet), part, log):
            TableReader(None, log).read(table)
            if not log.count and (table.columns or not table.size):
                found.own[part.name] = file.name, sheet, table
    return part.name in found.own


def _weigh_together(schedules: list[Proposal]) -> None:
    """Settle what only the other tables of nails can show."""
    for each in schedules if any(each.fields & _PLACING for each in schedules) else ():
        if not each.fields & _PLACING:
            each.why = phrase("It seems to sum up the nails of another table.")
    _name_sections_by_sheets(schedules if len(schedules) > 1 else [])


def _name_sections_by_sheets(schedules: list[Proposal]) -> None:
    for each in schedules:
        sheet = each.table.sheet.grid.sheet
        group = group_heading_in(re.sub(r"(?<=[a-z]{4})(?=\d)|_", " ", sheet))
        if "section" not in each.fields and sheet:
            if group and group.kind == SECTION_GROUPS:
                each.matches[SHEET_NAME] = FieldMatch("section")
            elif any(other is not each and other.fields == each.fields for other in schedules):
                why = phrase("Several sheets are alike. They could be sections, days or revisions.")
                each.matches[SHEET_NAME] = FieldMatch("section", why=why)


def _entry_for(proposal: Proposal) -> MappingEntry:
    """Return the mapping of a proposal. A column that it leaves out stays open."""
    grid, columns = proposal.table.sheet.grid, proposed_mapping(proposal.matches)
    columns |= dict.fromkeys(proposal.dismissed, Heading(IGNORE))
    return MappingEntry(
        grid.source.name,
        grid.sheet or None,
        columns,
        (grid.source.name, grid.sheet),
        words=proposal.words,
    )
