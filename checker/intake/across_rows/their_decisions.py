"""Keeps apart the decisions that came with a contractor's files, such as waivers."""

from checker.intake.log import Harmless, Log
from checker.intake.values.columns import Table
from checker.intake.values.field_words import table_in_words
from checker.model.origin import TheirDecision
from checker.translation import phrase


def their_decisions(table: Table, log: Log) -> list[TheirDecision]:
    rows = [] if table.unreadable else table.rows(log)
    found = [
        TheirDecision(table.raw.part.name, row, table.where(index, None))
        for index, row in enumerate(rows)
    ]
    if found:
        text = phrase(
            "the {table} here came with the files. One counts only if the checker has adopted it.",
            table=table_in_words(table.raw.part),
        )
        log.notice(found[0].origin.file, found[0].origin.place, text, Harmless.MISSING)
    return found
