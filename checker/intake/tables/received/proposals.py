"""Proposes the part that each table of a sheet gives. What is in doubt is not proposed."""

import re
from dataclasses import dataclass, field

from checker.intake.formats.grid import Grid
from checker.intake.tables.finder.find import find_tables
from checker.intake.tables.finder.policies import Lenient
from checker.intake.tables.finder.sheet import Sheet
from checker.intake.tables.finder.table import FoundTable
from checker.intake.tables.received.anchor_rows import ANCHORS, NAILS, row_kinds
from checker.intake.tables.received.column_matches import column_matches, fields_of
from checker.intake.tables.received.component_rows import add_component_columns
from checker.intake.tables.received.figure_columns import FIGURE_RANK
from checker.intake.tables.received.label_columns import add_titles
from checker.intake.tables.received.titles import title_of
from checker.intake.vocabulary.field_matches import (
    FieldMatch,
    Matches,
    is_known_by_names,
    match_heading,
)
from checker.intake.vocabulary.heading_terms import HeadingTerms, terms_of
from checker.intake.vocabulary.headings import key, split_unit
from checker.intake.vocabulary.meanings import figure_meanings, key_fields
from checker.model.catalog import PartSpec, parts
from checker.translation import phrase

_NOT_OF_TESTS = ("nails", "displacements")
_LIKE_ANCHORS = ("nails", "sections", "lifts")  # the parts that a list of anchors may seem to be
_MOST_TURNED = 30  # rows and columns of a table that stands on its side


@dataclass(eq=False)
class Proposal:
    table: FoundTable
    part: PartSpec | None
    matches: Matches
    why: str = ""  # why the table is not read, though it looks like its part
    own_rows: int = 0  # how many are of the part, if the table mixes nails and anchors
    # From an earlier mapping:
    dismissed: list[str] = field(default_factory=list)  # the headings that it ignores
    words: dict[str, str] = field(default_factory=dict)

    @property
    def fields(self) -> set[str]:
        return fields_of(self.matches)


def proposals_for(grid: Grid) -> list[Proposal]:
    sheet = Sheet(grid)
    beside = [_proposals(strip) for strip in sheet.side_by_side()]
    firsts = [known[0] for strip in beside if (known := [p for p in strip if p.part])]
    if len(firsts) > 1 and _are_apart(*firsts[:2]):
        return [proposal for strip in beside for proposal in strip]
    found = _proposals(sheet)
    if any(p.part for p in found):
        return found
    turned = turned_proposals(grid)
    tables = {each.table for each in turned if _may_be_turned(each)}
    return [each for each in turned if each.table in tables] or found


def turned_proposals(grid: Grid) -> list[Proposal]:
    """Return the tables of a small sheet whose headings run down it."""
    is_small = max(len(grid.filled_rows()), *map(len, grid.rows), 0) < _MOST_TURNED
    return _proposals(Sheet(grid, turned=True)) if is_small else []


def _proposals(sheet: Sheet) -> list[Proposal]:
    tables = [table for table in find_tables(sheet, Lenient()) if table.rows]
    for table in tables:
        add_titles(table)
        add_component_columns(table)
    return [proposal for table in tables for proposal in propose(table)]


def _may_be_turned(proposal: Proposal) -> bool:
    is_ground = proposal.part and proposal.part.name in ("soils", "sections")
    return bool(is_ground and len(proposal.fields) > 2) or has_figures(proposal)


def _are_apart(one: Proposal, other: Proposal) -> bool:
    """Whether they are two tables, rather than one with a blank column."""
    shared = one.fields & other.fields
    return len(shared) > 1 or (one.part != other.part and "id" in other.fields)


def propose(table: FoundTable) -> list[Proposal]:
    """Return the part that a table lists, and then those that its other columns give."""
    title = [table.sheet.grid.sheet, *table.title[:1], *table.title[-1:]]
    said = {term for line in title for term in terms_of(line.partition(":")[0]).terms}
    named = {term for column in table.columns[:2] for term in terms_of(column.heading).terms}
    if is_node_table(table):
        return [Proposal(table, None, {}, phrase("It lists the nodes of a finite element model."))]
    of_tests = "test" in named or ("test" in said and "installation" not in said)
    fitting = []
    for part in parts().values():
        if part.is_table and part.name not in (
            ANCHORS,
            *(_NOT_OF_TESTS if of_tests else ["tests"]),
        ):
            by_words = {match_heading(part, column.heading).field for column in table.columns}
            if len(by_words - {""}) + table.sheet.turned > 1 or _could_have_figures(part, table):
                each = Proposal(table, part, column_matches(table, part))
                fitting += [each] if _is_part(part, each, table) else []
    found = _without_overlap(fitting)
    if not of_tests and all(each.part and each.part.name in _LIKE_ANCHORS for each in found):
        found = _with_anchors(table, found)
    found = found or [Proposal(table, None, {})]
    for each in found:
        each.why = _why_not(each, said, named)
    return found


def _with_anchors(table: FoundTable, found: list[Proposal]) -> list[Proposal]:
    """Add the anchors among a table's rows. It stays a table of nails only if it has any."""
    kinds, part = row_kinds(table), parts()[ANCHORS]
    if not any(kinds.parts):
        return found
    nails = [each for each in found if each.part is parts()[NAILS] and NAILS in kinds.parts]
    anchors = Proposal(table, part, column_matches(table, part, kinds))
    found = (
        [*nails, anchors] if ANCHORS in kinds.parts and _is_part(part, anchors, table) else nails
    )
    for each in found:
        assert each.part
        each.own_rows = len(kinds.rows_of(each.part.name))
    return found


def is_node_table(table: FoundTable) -> bool:
    names = {key(split_unit(column.heading)[0]) for column in table.columns}
    return names >= {"x", "y", "ux", "uy"}


def _could_have_figures(part: PartSpec, table: FoundTable) -> bool:
    lines = [*title_of(table), *(terms_of(column.heading) for column in table.columns)]
    words = HeadingTerms(tuple({term for line in lines for term in line.terms}), (), "")
    return any(meaning.field and meaning.fits(words) for meaning in figure_meanings(part.name))


def has_figures(proposal: Proposal) -> bool:
    """Whether it has results that were matched by the trade's words, in doubt or not."""
    if not proposal.part or not figure_meanings(proposal.part.name):
        return False
    least, needed = key_fields(proposal.part.name)
    own = [match for match in proposal.matches.values() if match.field in needed]
    return len({match.field for match in own}) >= least and any(m.rank == FIGURE_RANK for m in own)


def _without_overlap(fitting: list[Proposal]) -> list[Proposal]:
    """Keep the best of the parts that are matched by names, and the results in other columns."""
    found = sorted((p for p in fitting if not has_figures(p)), key=lambda p: -len(p.fields))[:1]
    results = sorted(filter(has_figures, fitting), key=lambda p: -len(p.fields))
    if results and found and found[0].part and is_known_by_names(found[0].part):
        found = [] if figure_meanings(found[0].part.name) else found
    is_of_sections = all(each.part and each.part.name == "sections" for each in found)
    taken = set[str]()
    for each in results if is_of_sections else ():
        own = {h for h, match in each.matches.items() if match.field and match.case}
        own = own or {h for h, m in each.matches.items() if m.rank == FIGURE_RANK and m.field}
        if own - taken:
            each.matches |= dict.fromkeys(own & taken, FieldMatch())
            for sections in (other for other in found if not has_figures(other)):
                sections.matches |= dict.fromkeys(own, FieldMatch())
            taken |= own
            found.append(each)
    return found


def _why_not(proposal: Proposal, said: set[str], named: set[str]) -> str:
    """Return why a table is not to be read, given the terms of its title and its first headings."""
    name, table = proposal.part.name if proposal.part else "", proposal.table
    if _is_superseded(table.sheet.grid.sheet):
        return phrase("The sheet's name says that it is superseded.")
    if name == "nails":
        others = {"other_work"} if proposal.own_rows else {"other_work", "anchor", "strand"}
        is_named = "other_work" in named or (others & named and "nail" not in named)
        if is_named or (others & said and "nail" not in said | named):
            return phrase("It seems to list anchors, piles or drains.")
    is_placed = proposal.fields & {"inclination", "depth", "elevation"}
    if name in (NAILS, ANCHORS) and "takeoff" in said and not is_placed:
        return phrase("It seems to be a list of quantities.")
    if name == "cubes" and _could_be_concrete(table):
        return phrase("It could list specimens of concrete, and not of grout.")
    return ""


def _could_be_concrete(table: FoundTable) -> bool:
    texts = {
        text
        for row in (*table.heading.rows, *table.rows)
        for text in table.sheet.texts(row).values()
    }
    terms = {term for words in (*title_of(table), *map(terms_of, texts)) for term in words.terms}
    return "shotcrete" in terms or ("concrete" in terms and "grout" not in terms)


def _is_superseded(sheet: str) -> bool:
    """Whether a name is like "Nails (old)" or "Old rev B", and not like "Old Mill Road"."""
    pieces = [terms_of(piece) for piece in re.split(r"\s[-–]\s|[(),]", sheet)]
    last = terms_of(re.split(r"[\s_-]+", sheet.strip(" )"))[-1])
    return last.terms[-1:] == ("superseded",) or any(
        words.has("superseded")
        and all(map(str.isdigit, words.unknown))
        and not words.has("street", "building", "yard")
        for words in pieces
    )


def _is_part(part: PartSpec, proposal: Proposal, table: FoundTable) -> bool:
    matches, fields = proposal.matches, proposal.fields
    if has_figures(proposal):
        return True
    if is_known_by_names(part):
        headed = [column for column in table.columns if column.letter]
        linked = part.name != "readings" or "test" in fields
        return linked and len(fields) >= max(3, 0.7 * len(headed))
    least, needed = key_fields(part.name)
    if part.name in (NAILS, ANCHORS):  # a doubt about a column is none about the table
        least -= "id" in fields and any(terms_of(heading).has("nail") for heading in matches)
        suggested = {match.field for match in matches.values()} & needed
        return len(suggested) >= least and bool(fields & suggested)
    if part.name == "columns":  # else it may list any displacements
        is_named = "building" in fields or any(terms_of(each).has("column") for each in matches)
        return is_named and "position" in fields and len(fields & needed) >= least
    if part.name == "soils" and any(terms_of(heading).has("layer") for heading in matches):
        needed |= {"top", "bottom", "depths", "thickness", "bottom_elevation"}
    return len(fields & needed) >= least and (part.name == "soils" or "id" in fields)
