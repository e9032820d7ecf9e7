"""The tables of received files, with the field and the unit that each column is taken for."""

from typing import Any

from checker.intake.raw import Numeral, text_of
from checker.intake.tables.finder.group_headings import (
    KIND_GROUPS,
    OTHER_GROUPS,
    ROW_GROUPS,
    SECTION_GROUPS,
    SHEET_NAME,
    TOP_OF_WALL,
)
from checker.intake.tables.finder.row_notices import rows_left_out
from checker.intake.tables.received.column_matches import column_matches
from checker.intake.tables.received.label_columns import TITLES
from checker.intake.tables.received.proposals import Proposal, is_node_table
from checker.intake.tables.received.survey import Survey
from checker.intake.vocabulary.cases import case_fields
from checker.intake.vocabulary.meanings import entry_of, figure_meanings, meanings
from checker.model.catalog import PartSpec, parts
from checker.translation import N_, phrase
from checker.web.labels import part_data

_ROWS_SHOWN = 4
_FROM_ELSEWHERE = {  # columns that the finder makes, and that have no heading in the file
    SECTION_GROUPS: N_("from the headings between the rows"),
    ROW_GROUPS: N_("from the headings between the rows"),
    OTHER_GROUPS: N_("from the headings between the rows"),
    KIND_GROUPS: N_("from the headings between the rows"),
    SHEET_NAME: N_("from the sheet's name"),
    TOP_OF_WALL: N_("from the title"),
    TITLES: N_("from the title"),
}


def survey_data(found: Survey) -> dict[str, Any]:
    return {
        "tables": list(map(_table_data, found.proposals)),
        "own": [{"part": part, "file": f, "sheet": s} for part, (f, s, _) in found.own.items()],
        "unread": [{"file": file, "sheet": sheet} for file, sheet in found.unread],
        "not_opened": [
            {"file": f, "sheet": s, "why": why} for (f, s), why in found.not_opened.items()
        ],
        "documents": found.documents,
        "test_records": found.test_records,
        "hints": [hint._asdict() for hint in found.hints],
        "parts": {name: part_data(part) | _case_data(part) for name, part in parts().items()},
    }


def _case_data(part: PartSpec) -> dict[str, list[str]]:
    """Return the fields that several columns may give, and those that tell such columns apart."""
    figures = {meaning.field for meaning in figure_meanings(part.name)} - {""}
    cases = ["section", "age", *case_fields(part.name), entry_of(part.name).get("named_by")]
    return {
        "repeats": [*sorted(figures), "description"],
        "cases": [name for name in cases if figures and name in part.fields],
    }


def _table_data(proposal: Proposal) -> dict[str, Any]:
    table, grid = proposal.table, proposal.table.sheet.grid
    readings = {name: column_matches(table, parts()[name]) for name in meanings()}
    if proposal.part:
        readings[proposal.part.name] = proposal.matches
    return {
        "file": grid.source.name,
        "sheet": grid.sheet,
        "title": table.title[:1],
        "rows": len(table.rows),
        "part": proposal.part.name if proposal.part and not proposal.why else "",
        "why": proposal.why,
        "is_nodes": is_node_table(table),
        "name": next(iter(table.heading.texts.values())).partition(", ")[0],
        "words": proposal.words,
        "left_out": [
            {"why": why, "rows": [(row + 1, table.sheet.line(row)[:200]) for row in rows[:8]]}
            for why, rows in rows_left_out(table).items()
        ],
        "columns": [
            {
                "heading": column.heading,
                "label": phrase(own) if (own := _FROM_ELSEWHERE.get(column.heading)) else "",
                "letter": column.letter,
                "cells": [
                    f"{text_of(cell)[:80]} {cell.unit if isinstance(cell, Numeral) else ''}".strip()
                    for cell in column.cells[:_ROWS_SHOWN]
                ],
                "senses": {
                    name: match._asdict()
                    | {"case": dict(match.case), "declined": column.heading in proposal.dismissed}
                    for name, each in readings.items()
                    for match in [each[column.heading]]
                },
            }
            for column in table.columns
        ],
    }
