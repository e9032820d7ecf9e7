"""Reports values that are each possible, but hardly together."""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

from checker.intake.across_rows.derived_values import raise_on_rows
from checker.intake.log import Harmless, Log, and_more, quoted
from checker.intake.values.columns import Table
from checker.intake.values.field_words import field_in_words
from checker.model.tolerance import below
from checker.model.units import unit
from checker.translation import N_, phrase

_LONG_FOR_TEMPORARY = 5 * unit("years").factor  # beyond what any standard calls temporary
_ROUNDING = 0.05  # m
_MORE = N_("{value} is more than its {other}")
_UNSUITED = N_("{value} does not suit its {other}")
_NOT_REACHED = N_("{value} is not a layer that the nail reaches from its {other}")
_FURTHER = N_("{value} is further from the row above than its {other}")

Tables = Mapping[str, Table]


def note_contradictions(tables: Tables, log: Log) -> None:
    for find, name, field, other, message in (
        (_beyond_the_nail, "nails", "resisting_length", "length", _MORE),
        (_long_for_temporary, "wall", "use", "service_life", _UNSUITED),
        (_far_apart, "nails", "depth", "vertical_spacing", _FURTHER),
    ):
        if rows := list(find(tables)):
            origin = tables[name].where(rows[0], field)
            text = compared(tables[name], rows[0], field, message, other) + and_more(len(rows) - 1)
            text = phrase("{text}. Check both.", text=text)
            log.notice(origin.file, origin.place, text, Harmless.CLAUSE_DECIDES)
    if rows := list(_outside_their_soil(tables)):
        text = compared(tables["nails"], rows[0], "soil", _NOT_REACHED, "depth")
        words = text, phrase("Correct one of the two.")
        raise_on_rows("inconsistent", tables["nails"], rows, "depth", words, log)


def _given(tables: Tables, name: str, *fields: str) -> Iterator[tuple[Any, ...]]:
    """Yield the number and the values of each row that gives all of the fields."""
    columns = [tables[name].values.get(field, ()) if name in tables else () for field in fields]
    rows = enumerate(zip(*columns, strict=False))
    return ((index, *values) for index, values in rows if None not in values)


def _beyond_the_nail(tables: Tables) -> Iterator[int]:
    for index, resisting, length in _given(tables, "nails", "resisting_length", "length"):
        if below(length, resisting):
            yield index


def _long_for_temporary(tables: Tables) -> Iterator[int]:
    for index, use, life in _given(tables, "wall", "use", "service_life"):
        if use == "temporary" and life > _LONG_FOR_TEMPORARY:
            yield index


def _outside_their_soil(tables: Tables) -> Iterator[int]:
    layers = {name: ends for _, name, *ends in _given(tables, "soils", "id", "top", "bottom")}
    nails = _given(tables, "nails", "soil", "depth", "length", "inclination")
    for index, soil, head, length, angle in nails:
        top, bottom = layers.get(soil, (-math.inf, math.inf))
        tip = head + length * math.sin(angle)
        if below(max(head, tip), top) or below(bottom, min(head, tip)):
            yield index


def _far_apart(tables: Tables) -> Iterator[int]:
    first_at: dict[tuple[str, float], tuple[int, float]] = {}
    nails = _given(tables, "nails", "section", "depth", "vertical_spacing")
    for index, section, depth, spacing in nails:
        first_at.setdefault((section, depth), (index, spacing))
    anchors = {(section, z) for _, section, z in _given(tables, "anchors", "section", "depth")}
    for upper, lower in pairwise(sorted({*first_at, *anchors})):
        if upper not in first_at or lower not in first_at:
            continue
        spacing = max(first_at[upper][1], first_at[lower][1])
        if upper[0] == lower[0] and lower[1] - upper[1] > _ROUNDING + spacing:
            yield first_at[lower][0]


def compared(table: Table, index: int, field: str, message: str, other: str) -> str:
    """Fill a message with two fields of one row, as `{value}` and `{other}`."""
    first, second = (table.where(index, name).written for name in (field, other))
    return phrase(
        message, value=table.named(field, first), other=field_in_words(other) + f" {quoted(second)}"
    )
