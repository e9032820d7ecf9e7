"""Lays the checker's own tables over those of a submission that the contractor handed in."""

from dataclasses import replace

from checker.intake.raw import Column, RawTable, text_of
from checker.intake.tables.received.columns_to_rows import column_at
from checker.intake.tables.received.joining import with_typed

_ONLY_THE_CHECKERS = ("checker", "opinion")  # fields of the project


def laid_over(theirs: RawTable, own: RawTable | None, common: RawTable | None) -> RawTable:
    """Return both as one table. `common` holds the checker's values for all rows, if no `own`.

    The checker's values fill gaps. One that contradicts the contractor's is refused when the
    cells are read, but for the standards and the title block, which are the checker's choice.
    """
    if theirs.part.name in ("standards", "project"):
        chosen = _given(own)
        taken = {*_ONLY_THE_CHECKERS, *(column.field for column in chosen)}
        kept = [column for column in theirs.columns if column.field not in taken]
        return replace(theirs, columns=[*kept, *chosen])
    if not theirs.part.is_table:
        return replace(theirs, columns=[*theirs.columns, *_given(own)])
    if own and not theirs.size:
        return own
    common, defaults = own.defaults if own else common, _given(theirs.defaults)
    if own and own.size:
        typed = {column.field for column in own.columns}
        spread = [_for_blank_rows(each, theirs) for each in defaults if each.field in typed]
        joined = with_typed(replace(theirs, columns=[*theirs.columns, *spread]), own)
        theirs = replace(joined, received=theirs.received or own.received)
    if common:
        stated = {column.field for column in defaults}
        further = [column for column in _given(common) if column.field not in stated]
        theirs = replace(theirs, defaults=replace(common, columns=[*defaults, *further]))
    return theirs


def _given(record: RawTable | None) -> list[Column]:
    return [c for c in record.columns if c.cells and text_of(c.cells[0])] if record else []


def _for_blank_rows(default: Column, table: RawTable) -> Column:
    """As a column, a default cannot be overridden in silence by a value of the checker's."""
    own = [column for column in table.columns if column.field == default.field]
    is_given = (any(text_of(column.cells[row]) for column in own) for row in range(table.size))
    return column_at(default, [None if given else 0 for given in is_given])
