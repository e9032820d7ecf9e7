"""What each column of a table means, in view of its cells, its notes and the other columns."""

import math

from checker.intake.log import quoted
from checker.intake.raw import text_of
from checker.intake.tables.finder.free_headings import REPEAT
from checker.intake.tables.finder.group_headings import (
    OTHER_GROUPS,
    ROW_GROUPS,
    SECTION_GROUPS,
    SHEET_NAME,
    TOP_OF_WALL,
    group_heading_in,
)
from checker.intake.tables.finder.table import FoundColumn, FoundTable
from checker.intake.tables.received.anchor_rows import (
    ANCHORS,
    NAILS,
    RowKinds,
    is_kind_column,
    own_rows,
    row_kinds,
)
from checker.intake.tables.received.cell_checks import checked_against_cells, unit_system_of
from checker.intake.tables.received.column_samples import numbers, sample
from checker.intake.tables.received.figure_columns import FigureColumns
from checker.intake.tables.received.footnotes import note_on_heading
from checker.intake.tables.received.label_columns import match_labels
from checker.intake.tables.received.titles import title_lines
from checker.intake.values.numerals import plain
from checker.intake.vocabulary.data_files import pattern
from checker.intake.vocabulary.field_matches import FieldMatch, Matches, match_heading
from checker.intake.vocabulary.heading_terms import terms_of
from checker.intake.vocabulary.meanings import figure_meanings
from checker.model.catalog import PartSpec
from checker.translation import phrase

_GROUPS = {
    SECTION_GROUPS: FieldMatch("section", rank=3),
    ROW_GROUPS: FieldMatch("row", rank=3),
    OTHER_GROUPS: FieldMatch(
        "section", why=phrase("The bands could name sections, or something else.")
    ),
}
_STRENGTHS = ("friction_angle", "cohesion", "undrained_strength", "skin_friction", "bond_strength")
_EVENTS = ("drilled_at", "grouted_at")
_LONGEST_NAIL = 20  # m; a "total nail length" above it may be that of a whole row
_METRES = {"m": 1.0, "ft": 0.3048}


def fields_of(matches: Matches) -> set[str]:
    """Return the fields that are matched without doubt."""
    return {match.field for match in matches.values() if match.is_read}


def column_matches(table: FoundTable, part: PartSpec, kinds: RowKinds | None = None) -> Matches:
    """Return the field of each column, or the doubt about it, if the table is of this part.

    A schedule of both nails and anchors is judged by the rows of the part alone.
    """
    system, matches, kind_columns = unit_system_of(table), {}, []
    kinds = (kinds or row_kinds(table)) if part.name in (NAILS, ANCHORS) else None
    if kinds and any(kinds.parts):
        kind_columns = [column.heading for column in table.columns if is_kind_column(column)]
        table = own_rows(table, kinds.rows_of(part.name) or range(len(table.rows)))
    for column in table.columns:
        if column.heading in kind_columns:
            match = FieldMatch(is_repeat=True)  # it is told by the part that the row is read as
        elif column.letter:
            match = match_heading(part, column.heading.replace(REPEAT, ""))
            match = checked_against_cells(part, table, column, match, system)
        else:
            match = _GROUPS.get(column.heading, FieldMatch())
            match = match if match.field in part.fields else FieldMatch()
        if column.heading == TOP_OF_WALL and part.name in (NAILS, ANCHORS):
            match = checked_against_cells(
                part, table, column, FieldMatch("wall_top", rank=3), system
            )
        if match.field and not match.why:
            match = match._replace(why=_doubt_from_context(table, part, column, match.field))
        matches[column.heading] = match
    _settle_by_others(table, part, matches)
    if part.name == "nails" and _is_installation_log(table, matches):
        _take_as_built(matches)
    _settle_rivals(matches)
    if figure_meanings(part.name):
        _section_from_sheet(table, part, matches)
        match_labels(table, part, matches)
        FigureColumns(table, part, matches).match()
    if not fields_of(matches) & {"drilled_time", "grouted_time"}:
        why = phrase("It does not say what was done on that day.")
        matches |= {
            h: FieldMatch("drilled_at", why=why) for h, s in matches.items() if s.field == "day"
        }
    return matches


def _doubt_from_context(table: FoundTable, part: PartSpec, column: FoundColumn, field: str) -> str:
    """Return what a footnote, the title or another column gives reason to doubt."""
    words, note = terms_of(column.heading), note_on_heading(column.heading, table.notes)
    if column.is_struck:
        return phrase("Its heading is struck through.")
    if terms_of(note).has("stickout", "factored", "allowable"):
        return phrase("Its footnote says {note}.", note=quoted(note))
    if field in _STRENGTHS and not words.has("characteristic", "k", "ultimate"):
        title = [terms_of(line) for line in (table.sheet.grid.sheet, *table.title)]
        if any(line.has("factored") and not line.has("characteristic") for line in title):
            return phrase("The title speaks of design values; the check needs characteristic ones.")
    is_drilled = part.name != "displacements"
    if field == "depth" and is_drilled and not words.has("head", "top", "ground", "row"):
        depths = numbers(column)
        lengths = [numbers(c) for c in table.columns if terms_of(c.heading).has("length", "l")]
        alike = any(
            len(other) == len(depths)
            and all(abs(a - b) <= 0.2 * b for a, b in zip(depths, other, strict=True))
            for other in lengths
        )
        is_log = any(terms_of(c.heading).has("date", "time", "volume") for c in table.columns)
        if alike or (is_log and not words.has("below", "from")) or not lengths:
            return phrase("It could be the depth of the head, or that of the hole.")
    return ""


def _is_installation_log(table: FoundTable, matches: Matches) -> bool:
    """Whether its title says so, or it records when the nails were drilled or grouted."""
    if any(heading in _EVENTS for heading in matches):
        return False  # it has our own names, in which `length` is the planned one
    said = (pattern("titles", "installation_log").match(plain(line)) for line in title_lines(table))
    dated = (
        matches[column.heading].field in (*_EVENTS, "drilled_time", "grouted_time")
        and sample(column)
        for column in table.columns
    )
    return any(said) or any(dated)


def _take_as_built(matches: Matches) -> None:
    """In a log, a bare length or inclination is the built one, unless another column is that."""
    for heading, match in matches.items():
        is_bare = not terms_of(heading).has("planned", "design", "min")
        built = f"built_{match.field}"
        if match.field in ("length", "inclination") and is_bare and built not in fields_of(matches):
            matches[heading] = match._replace(field=built)


def _section_from_sheet(table: FoundTable, part: PartSpec, matches: Matches) -> None:
    group = group_heading_in(table.sheet.grid.sheet)
    is_named = group and group.kind == SECTION_GROUPS and "section" in part.fields
    if is_named and "section" not in fields_of(matches):
        matches[SHEET_NAME] = FieldMatch("section")


def _settle_by_others(table: FoundTable, part: PartSpec, matches: Matches) -> None:
    name = "section" if figure_meanings(part.name) else "id"
    if table.sheet.turned and name in part.fields and name not in fields_of(matches):
        named = (c for c in table.columns if c.letter and all(map(text_of, c.cells)))
        if (first := next(named, None)) and not matches[first.heading].field:
            matches[first.heading] = FieldMatch(name)  # these names head the sheet's columns
    if "borehole_diameter" in fields_of(matches):
        for heading, match in matches.items():
            terms = set(terms_of(heading).terms)
            if match.field == "bar_diameter" and match.unit and terms == {"nail", "diameter"}:
                matches[heading] = match._replace(why="", rank=3)
    for column in table.columns if "length" not in fields_of(matches) else ():
        match, words = matches[column.heading], terms_of(column.heading)
        if words.is_known and sorted(words.terms) == ["length", "nail", "total"]:
            longest = max(numbers(column), default=math.inf) * _METRES.get(match.unit, math.inf)
            if longest <= _LONGEST_NAIL and match.field == "length":
                matches[column.heading] = match._replace(why="")
    if not fields_of(matches) & {"elevation", "built_elevation"} and TOP_OF_WALL in matches:
        matches[TOP_OF_WALL] = FieldMatch()


def _settle_rivals(matches: Matches) -> None:
    """Leave each field to one column, or to none if nothing tells which."""
    for field in fields_of(matches):
        rivals = sorted(
            (
                heading
                for heading, match in matches.items()
                if match.field == field and not match.why
            ),
            key=lambda heading: matches[heading].rank,
        )
        first, *others = rivals
        tied = [heading for heading in others if matches[heading].rank == matches[first].rank]
        if field == "bar" and matches[first].rank > 1:
            continue  # a type and a size add up, and must agree
        for heading in others:
            matches[heading] = FieldMatch(why=phrase("{first} gives that.", first=quoted(first)))
        if tied and field != "id":
            for heading in (first, *tied):
                why = phrase("Another column could be meant as well.")
                matches[heading] = matches[first]._replace(unit=terms_of(heading).unit, why=why)
    for heading, match in matches.items():
        if match.why and match.field in fields_of(matches):
            matches[heading] = FieldMatch(why=match.why)  # no need to ask
