"""Converts each alternative field, such as `face_angle`, to the model's field, and drops it."""

import math
from collections.abc import Mapping
from typing import Any

from checker.intake.across_rows import layers
from checker.intake.across_rows.derived_values import (
    column_of,
    depth_below,
    fill,
    raise_on_rows,
    rows_of,
)
from checker.intake.across_rows.elevations import GIVE_THE_TOP
from checker.intake.log import Log
from checker.intake.values.alternative_fields import alternative_fields
from checker.intake.values.columns import Table
from checker.translation import phrase

Tables = Mapping[str, Table]
_ROUNDING = 0.02  # m
_ANGLE_ROUNDING = math.radians(1)


def depths_below_own_tops(tables: Tables, log: Log) -> None:
    """The top of the wall above a nail counts before that of its section, which may slope."""
    for table in filter(None, map(tables.get, ("nails", "anchors"))):
        if "wall_top" in table.values:
            _below_own_tops(table, log)


def _below_own_tops(nails: Table, log: Log) -> None:
    given = rows_of(nails, "wall_top", "elevation", "depth")
    found = {row: depth_below(*each[:2]) for row, each in enumerate(given) if None not in each[:2]}
    for row, (depth, working) in list(found.items()):
        nails.values["elevation"][row] = None
        if depth < 0 or (given[row][2] is not None and abs(given[row][2] - depth) > _ROUNDING):
            cause = phrase(
                "the head lies above the top of the wall: {working}"
                if depth < 0
                else "the head is not at its stated depth: {working}",
                working=working,
            )
            remedy = phrase("Check the top of the wall, or leave it unread.")
            problem = nails.problem(row, "elevation", cause, remedy)
            nails.reject([row], "elevation", problem, (nails, "wall_top"), log)
            del found[row]
    fill(nails, "depth", found, "elevation")


def convert_alternatives(tables: Tables, log: Log) -> None:
    sections, nails, soils = (tables.get(name) for name in ("sections", "nails", "soils"))
    tops: dict[Any, Any] = dict(rows_of(sections, "id", "top_elevation")) if sections else {}
    every = set(tops.values())
    if nails and every <= {None}:
        every = set(column_of(nails, "wall_top"))
    tops[None] = every.pop() if len(every) == 1 else None
    if sections:
        _batters(sections, log)
    if nails and "built_elevation" in nails.values:
        lost = _depths(nails, "built_elevation", "built_depth", tops)
        text = phrase("built_elevation gives no built_depth without the section's top_elevation")
        raise_on_rows("unread", nails, lost, "built_elevation", (text, GIVE_THE_TOP), log)
    if soils:
        for end in ("top", "bottom") if soils.raw.received else ():
            _depths(soils, f"{end}_elevation", end, tops)
        if soils.raw.received or "thickness" in soils.values:
            layers.stack_layers(soils, log)
        if nails and nails.raw.received:
            layers.soil_of_nails(nails, soils, log)
        layers.from_skin_friction(soils, nails, log)
    for table in tables.values():
        for name in alternative_fields(table.raw.part):
            table.values.pop(name, None)
            table.not_known.pop(name, None)


def _batters(sections: Table, log: Log) -> None:
    flat = [
        i for i, angle in enumerate(column_of(sections, "batter")) if (angle or 0) > math.pi / 4
    ]
    words = (
        phrase("a batter is measured from the vertical, so this wall is very flat"),
        phrase("If it is from the horizontal, give it as face_angle."),
    )
    raise_on_rows("unlikely", sections, flat, "batter", words, log)
    batters = {
        row: (round(math.pi / 2 - angle, 14), f"90° − {math.degrees(angle):g}°")
        for row, angle in enumerate(column_of(sections, "face_angle"))
        if angle is not None
    }
    stated = column_of(sections, "batter")
    apart = [
        row
        for row, (batter, _) in batters.items()
        if stated[row] is not None and abs(stated[row] - batter) > _ANGLE_ROUNDING
    ]
    words = (
        phrase("face_angle does not agree with the batter, which was taken"),
        phrase("Correct one of the two."),
    )
    raise_on_rows("inconsistent", sections, apart, "face_angle", words, log)
    fill(sections, "batter", batters, "face_angle")


def _depths(table: Table, source: str, field: str, tops: dict[Any, Any]) -> list[int]:
    """Turn elevations into depths, and return the rows that have no top to measure from."""
    found, lost = {}, []
    for row, (level, own, section) in enumerate(rows_of(table, source, "wall_top", "section")):
        top = tops.get(section) if own is None else own
        if level is not None and top is not None:
            found[row] = depth_below(top, level)
        elif level is not None:
            lost.append(row)
    fill(table, field, found, source)
    return lost
