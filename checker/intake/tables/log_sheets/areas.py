"""Divides a test's sheet into areas in which the finder can look for tables from the top down.

Tables that stand side by side get an area each. So does a table whose headings run down its first
column, and whose readings run across the sheet.
"""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from checker.intake.tables.finder.sheet import Sheet
from checker.intake.tables.log_sheets.policy import StrictLog, is_log
from checker.intake.vocabulary.headings import IGNORE, key
from checker.model.parts.load_test import DIALS


class _Span(NamedTuple):
    """The first and the last column of one table's heading."""

    first: int
    last: int


def areas_of(sheet: Sheet, policy: StrictLog) -> list[Sheet]:
    """Return them from the top, and then from the left."""
    runs = list(turned_tables(sheet, policy, sheet.filled_rows))
    areas = [(run.start, Sheet(sheet.grid, run, turned=True, rows=sheet.columns)) for run in runs]
    rows = [row for row in sheet.filled_rows if not any(row in run for run in runs)]
    bands = _bands(sheet, policy, rows)
    starts = [0, *(_with_title(sheet, rows, top, spans) for top, spans in bands[1:]), len(rows)]
    for (top, spans), (start, end) in zip(bands or [(0, [])], pairwise(starts), strict=True):
        edges = [sheet.columns.start, *_cuts(spans), sheet.columns.stop]
        areas += [
            (top, Sheet(sheet.grid, range(*own), rows=rows[start:end])) for own in pairwise(edges)
        ]
    return [area for _, area in sorted(areas, key=lambda pair: pair[0])]


def turned_tables(sheet: Sheet, policy: StrictLog, rows: list[int]) -> Iterator[range]:
    """Yield the rows of each table whose rows are the times, the loads and the dials."""
    fields: dict[int, str] = {}
    for row in (*rows, -1):
        field = _field_of_row(sheet, policy, row)
        if fields and (not field or row - 1 not in fields or field in fields.values()):
            if is_log(set(fields.values())):
                yield range(min(fields), max(fields) + 1)
            fields = {}
        if field:
            fields[row] = field


def _field_of_row(sheet: Sheet, policy: StrictLog, row: int) -> str:
    """Return the field that heads a row of values. A row of the header block has none."""
    label = sheet.first_text(row) if row >= 0 else ""
    found = policy.names.match(label) if label[:1].isalpha() else None
    if not found or found.field == IGNORE:
        return ""
    texts, figures = list(sheet.texts(row).values()), sheet.figures(row)
    has_labels = policy.names.score(texts) > 1 or any(text.endswith(":") for text in texts[1:])
    is_series = any({at + 1, at + 2} <= figures for at in figures)
    is_enough = is_series if found.field in DIALS else len(texts) > 3
    return found.field if is_enough and not has_labels else ""


def _bands(sheet: Sheet, policy: StrictLog, rows: list[int]) -> list[tuple[int, list[_Span]]]:
    """Return each run of headings that the same cuts keep apart, with the row of its first."""
    bands: list[tuple[int, list[_Span]]] = []
    for row in (row for row in rows if policy.fields_named(sheet, row)):
        own = _spans(sheet, policy, row)
        above = bands[-1][1] if bands else []
        if bands and len(_cuts(above + own)) >= max(len(_cuts(above)), len(_cuts(own))):
            above += [span for span in own if span not in above]
        else:
            bands.append((row, own))
    return bands


def _spans(sheet: Sheet, policy: StrictLog, row: int) -> list[_Span]:
    """A second table begins after a blank column, or where a heading is repeated."""
    texts = policy.heading_texts(sheet, row)
    named = {at: found.field for at, text in texts.items() if (found := policy.names.match(text))}
    if not is_log(set(named.values())):  # its times stand across the sheet
        return [_Span(min(texts), sheet.columns.stop)]
    repeated = {at for at in named if any(key(texts[at]) == key(texts[b]) for b in named if b < at)}
    after_a_gap = {at for at in texts if at - 1 not in texts}
    starts = [min(named)]
    for at in (*sorted(after_a_gap), *sorted(repeated)):
        first = max((start for start in starts if start <= at), default=at)
        end = min((start for start in starts if start > at), default=sheet.columns.stop)
        halves = ({named[c] for c in named if a <= c < b} for a, b in ((first, at), (at, end)))
        if all(map(is_log, halves)):
            starts.append(at)
    edges = [*sorted(starts), sheet.columns.stop]
    return [_Span(a, max(at for at in named if at < b)) for a, b in pairwise(edges)]


def _cuts(spans: list[_Span]) -> list[int]:
    """Return the columns at which a table begins to the right of others, and crosses none."""
    starts = sorted({span.first for span in spans})[1:]
    return [at for at in starts if not any(span.first < at <= span.last for span in spans)]


def _with_title(sheet: Sheet, rows: list[int], top: int, spans: list[_Span]) -> int:
    """Return the position in `rows` at which a band begins: at its titles, if it has any."""
    index = bisect_left(rows, top)
    has_titles = len(sheet.cells(rows[index - 1])) <= len(spans)
    return index - has_titles
