"""Applies the columns of a mapping to tables: those of a new revision, or its own."""

from dataclasses import replace
from typing import Any

from checker.intake.tables.finder.table import FoundColumn, FoundTable
from checker.intake.tables.received.cell_checks import checked_against_cells, unit_system_of
from checker.intake.tables.received.column_matches import column_matches
from checker.intake.tables.received.column_samples import lacks_unit
from checker.intake.tables.received.mapped_columns import shared_headings, spelling
from checker.intake.tables.received.proposals import Proposal
from checker.intake.values.alternative_fields import with_alternative_fields
from checker.intake.values.unit_names import same_unit
from checker.intake.vocabulary.field_matches import FieldMatch
from checker.intake.vocabulary.headings import IGNORE, split_unit
from checker.model.catalog import PartSpec, parts
from checker.translation import phrase

_LEAST_SHARE = 0.6  # of an entry's headings, that a table must have

Entry = dict[str, Any]  # under `from`, as written


def carried_over(proposals: list[Proposal], sources: list[tuple[str, Entry]]) -> list[Proposal]:
    """Put the earlier entries for each table, given with their parts, in place of its proposals."""
    found = []
    for table in dict.fromkeys(each.table for each in proposals):
        own = [each for each in proposals if each.table is table]
        earlier = _entries_for(own[0], sources)
        followed = [_followed(table, parts()[name], entry, own) for name, entry in earlier.items()]
        settled = {spelling(heading) for entry in earlier.values() for heading in entry["columns"]}
        found += followed + [
            each
            for each in own
            if not followed
            or (each.part and each.part.name not in earlier and _adds(each, settled))
        ]
    return found


def as_mapped_now(proposals: list[Proposal], sources: list[tuple[str, Entry]]) -> list[Proposal]:
    """Return each table as the mapping reads it. What it leaves out is not read, or is in doubt."""
    found = []
    for table in dict.fromkeys(each.table for each in proposals):
        own = [each for each in proposals if each.table is table]
        entries = [(parts()[name], entry) for name, entry in sources if _reads(entry, table)]
        for part, entry in entries:
            fresh = next((each for each in own if each.part is part), None)
            if entry.get("columns"):
                found.append(_followed(table, part, entry, own, is_exact=True))
            elif fresh:
                found.append(fresh)
        if not any(each.table is table for each in found):
            found.append(own[0] if own[0].why else replace(own[0], part=None))
    return found


def _reads(entry: Entry, table: FoundTable) -> bool:
    grid, columns = table.sheet.grid, entry.get("columns") or {}
    is_there = entry.get("file") == grid.source.name and entry.get("sheet") in (None, grid.sheet)
    return (
        is_there and isinstance(columns, dict) and shared_headings(table, columns) == len(columns)
    )


def _adds(proposal: Proposal, settled: set[str]) -> bool:
    """Whether it reads results from a column of which the earlier mapping says nothing."""
    return any(m.case and spelling(h) not in settled for h, m in proposal.matches.items())


def _entries_for(proposal: Proposal, sources: list[tuple[str, Entry]]) -> dict[str, Entry]:
    """Return the entries that fit its table best, by part."""
    table = proposal.table

    def fit(entry: Entry) -> tuple[float, bool]:
        columns = entry.get("columns")
        is_map = isinstance(columns, dict) and columns
        share = shared_headings(table, entry["columns"]) / len(entry["columns"]) if is_map else 0
        return share, entry.get("sheet", "") == table.sheet.grid.sheet

    best = max((entry for _, entry in sources), key=fit, default=None)
    if best is None or fit(best)[0] < _LEAST_SHARE or (proposal.why and not fit(best)[1]):
        return {}
    fitting = [
        (name, entry)
        for name, entry in sources
        if all(entry.get(name) == best.get(name) for name in ("file", "sheet"))
        if fit(entry)[0] >= _LEAST_SHARE
    ]
    return dict(sorted(fitting, key=lambda pair: fit(pair[1])))


def _followed(
    table: FoundTable,
    part: PartSpec,
    entry: Entry,
    fresh: list[Proposal],
    *,
    is_exact: bool = False,
) -> Proposal:
    """`is_exact` says that the entry was written for this very table."""
    own = next((each for each in fresh if each.part is part), None)
    matches = own.matches if own else column_matches(table, part)
    targets = {spelling(heading): to for heading, to in entry["columns"].items()}
    fields, chosen, dismissed = with_alternative_fields(part).fields, {}, []
    for column in table.columns:
        target = targets.get(spelling(column.heading), "")
        case = dict(target) if isinstance(target, dict) else {"field": target}
        field, unit = split_unit(str(case.pop("field", "")))
        if field == IGNORE:
            chosen[column.heading] = FieldMatch()
            dismissed.append(column.heading)
        elif field in fields:
            match = FieldMatch(field, unit, case=tuple((k, str(v)) for k, v in case.items()))
            proposed = matches[column.heading]
            if not is_exact:
                match = _with_own_unit(table, part, column, match)
            elif not unit and proposed.field == field:
                match = match._replace(unit=proposed.unit, is_inferred=True)
            chosen[column.heading] = match
        elif is_exact and matches[column.heading].is_read:
            chosen[column.heading] = FieldMatch()
    taken = {(match.field, match.case) for match in chosen.values() if match.field}
    rivals = {h: FieldMatch() for h, match in matches.items() if (match.field, match.case) in taken}
    proposal = Proposal(table, part, matches | rivals | chosen, dismissed=dismissed)
    return replace(proposal, words=entry["words"]) if type(entry.get("words")) is dict else proposal


def _with_own_unit(
    table: FoundTable, part: PartSpec, column: FoundColumn, earlier: FieldMatch
) -> FieldMatch:
    """A unit that the heading does not state was that of the old file. It is asked about again."""
    if not earlier.unit or not lacks_unit(column):
        return earlier
    now = checked_against_cells(
        part, table, column, FieldMatch(earlier.field), unit_system_of(table)
    )
    if now.is_read and now.unit and same_unit(now.unit, earlier.unit):
        return earlier._replace(is_inferred=True)
    why = phrase(
        "Its unit was {unit} in the earlier mapping, which this file does not bear out.",
        unit=earlier.unit,
    )
    return earlier._replace(unit=now.unit or earlier.unit, why=why)
