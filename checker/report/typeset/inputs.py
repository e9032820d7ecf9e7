"""The small table of a calculation's inputs, each with its place in the files handed in."""

from collections.abc import Collection
from typing import NamedTuple

from checker.explaining.explanation import Input
from checker.explaining.finding_trace import FindingTrace
from checker.explaining.rule_text import input_of
from checker.model.catalog import parts
from checker.report.typeset import names
from checker.report.typeset import terms as t
from checker.report.typeset.terms import Term, say
from checker.report.typeset.working import Sheet

MOST_ROWS = 3  # of one field that each get a line


class Cited(NamedTuple):
    """One row of the table."""

    symbol: Term
    words: Term
    value: Term
    origin: Term


def inputs_of(sheets: list[tuple[FindingTrace, Sheet]], missing: Collection[str]) -> list[Cited]:
    """What the formulas show comes first. What only chose a branch or a row follows, in short."""
    shown = {key: None for _, sheet in sheets for key in sheet.inputs}
    in_formulas = {(row.part, name) for row, name in shown}
    every = {
        key: input_of(node, sheet.digits)
        for trace, sheet in sheets
        for key, node in trace.dependencies.inputs.items()
    }
    fields: dict[str, list[Input]] = {}
    for row, column in shown | every:
        each = every.get((row, column))
        only_selects = each and each.value and each.value.number is None and _is_numbered(each)
        wanted = (row, column) in shown or not ((row.part, column) in in_formulas or only_selects)
        if each and not each.recalculated and (wanted if each.value else each.field in missing):
            fields.setdefault(each.field, []).append(each)
    pack, subject = sheets[0][0].pack, sheets[0][0].subject
    own = getattr(subject, "label", "")
    cited = []
    for field, found in fields.items():
        part, _, column = field.partition(".")
        name = names.of_column_in(part, column, pack)
        if len(found) > MOST_ROWS:
            cited.append(Cited(name.symbol, t.capitalised(name.words), *_several(found)))
            continue
        for each in found:
            words = name.words
            if each.row and each.row != own and not _is_numbered(each):
                words = say("{words}, {row}", words=words, row=each.row)
            cited.append(Cited(name.symbol, t.capitalised(words), *_one(each)))
    return cited


def _is_numbered(each: Input) -> bool:
    """A row without an id is known better by its place in the file."""
    return each.row.rpartition(" ")[0] == parts()[each.field.partition(".")[0]].singular


def _one(each: Input) -> tuple[Term, Term]:
    value = t.shown(each.value) if each.value else say("not given")
    part, _, column = each.field.partition(".")
    if column not in parts()[part].fields:  # the dials may have been averaged or reset
        place = str(each.origin or "")
        return value, say("the log at {place}", place=place) if place else say("the log")
    if each.origin is None:
        return value, t.NOTHING
    written, place = each.origin.written, str(each.origin)
    if each.value and written and written not in (each.value.text, str(value)):
        return value, say("{place}, written {written}", place=place, written=written)
    return value, t.name(place)


def _several(found: list[Input]) -> tuple[Term, Term]:
    values = [each.value for each in found if each.value]
    files = t.listed(map(t.name, dict.fromkeys(e.origin.file for e in found if e.origin)))
    origin = say("{files}, {count} rows", files=files, count=len(found)) if files else t.NOTHING
    if len(values) < len(found):
        return say("not given in {count} rows", count=len(found) - len(values)), origin
    different = sorted(set(values), key=lambda value: (value.number or 0, value.text))
    if len(different) > MOST_ROWS:
        low, high = t.shown(different[0]), t.shown(different[-1])
        return say("{low} to {high}", low=low, high=high), origin
    return t.listed(map(t.shown, different)), origin
