"""Turns elevations into the depths and heights that rules read."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from checker.intake.across_rows.derived_values import column_of, raise_on_rows
from checker.intake.log import Log, quoted
from checker.intake.raw import RawTable, text_of
from checker.intake.values.column_points import raise_on_field
from checker.intake.values.columns import Table
from checker.intake.values.field_words import field_in_words
from checker.translation import phrase

_ROUNDING = 0.02  # m
GIVE_THE_TOP = phrase("Give the section's top_elevation, or map the column to `ignore`.")


def drop_elevations_without_datum(raw: Mapping[str, RawTable], log: Log) -> None:
    """Schedules often list elevations for the site. Without a datum they are a column like any
    other that is not used, whatever they hold."""
    sections = raw.get("sections")
    tables = filter(None, (sections, sections and sections.defaults))
    if any(c.field in ("top_elevation", "toe_elevation") for t in tables for c in t.columns):
        return
    for table in filter(None, map(raw.get, ("nails", "anchors", "lifts"))):
        fields = {c.field for each in (table, table.defaults) if each for c in each.columns}
        if table.received or "wall_top" in fields:
            continue  # the top of the wall is asked for, or stands beside each nail
        given = [c for c in table.columns if c.field == "elevation" and any(map(text_of, c.cells))]
        if given:
            table.columns = [column for column in table.columns if column.field != "elevation"]
            text = phrase(
                "{field} is not used, as no section has a top_elevation.",
                field=field_in_words("elevation", table.part),
            )
            levels = [text_of(cell) for column in given for cell in column.cells]
            origin, words = given[0].origin(0), (text, GIVE_THE_TOP)
            raise_on_field("unread", table.part, "elevation", levels, origin, words, log)


def levels_from_elevations(tables: Mapping[str, Table], log: Log) -> None:
    """A layer of several sections whose tops differ has no one depth, and keeps its elevations."""
    tops: dict[str, float | None] = {}
    toes: dict[str, float | None] = {}
    if sections := tables.get("sections"):
        ids, toe = column_of(sections, "id"), column_of(sections, "toe_elevation")
        _fill(sections, "height", "toe_elevation", column_of(sections, "top_elevation"), -1, log)
        heights = column_of(sections, "height")
        top = [
            at if at is not None or None in (foot, height) else foot + height
            for at, foot, height in zip(
                column_of(sections, "top_elevation"), toe, heights, strict=True
            )
        ]
        sections.values["top_elevation"] = top
        _fill(sections, "water_depth", "water_elevation", top, -1, log)
        tops = dict(zip(ids, top, strict=True))
        toes = {
            name: foot if None in (at, height) else at - height
            for name, at, foot, height in zip(ids, top, toe, heights, strict=True)
        }
    for name, field, datums, sign in (
        ("nails", "depth", tops, -1),
        ("anchors", "depth", tops, -1),
        ("lifts", "depth", tops, -1),
        ("points", "y", toes, 1),
    ):
        if table := tables.get(name):
            datum = [datums.get(section) for section in column_of(table, "section")]
            _fill(table, field, "elevation", datum, sign, log)
    if soils := tables.get("soils"):
        common = next(iter(tops.values())) if len(set(tops.values())) == 1 else None
        datum = [tops.get(section, common) for section in column_of(soils, "section")]
        for end in ("top", "bottom") if None not in datum else ():
            _fill(soils, end, f"{end}_elevation", datum, -1, log)


def _fill(table: Table, field: str, source: str, datums: list[Any], sign: int, log: Log) -> None:
    """Set each blank `field` to its elevation's distance above (1) or below (-1) the datum."""
    if source not in table.values or {field, source} & table.unreadable:
        return
    values, lost = table.values.setdefault(field, column_of(table, field)), []
    for index, (elevation, datum) in enumerate(zip(table.values[source], datums, strict=True)):
        if elevation is None or datum is None:
            lost += [index] * (elevation is not None and values[index] is None)
            continue
        level, spec = round(sign * (elevation - datum), 9), table.raw.part.fields[field]
        value = table.named(source, table.where(index, source).written)
        if not spec.low <= level <= spec.high:
            cause = phrase(
                "{value} lies above the top of the wall"
                if sign < 0
                else "{value} is far from the wall",
                value=value,
            )
        elif values[index] is None:
            values[index] = level
            continue
        elif abs(values[index] - level) > _ROUNDING:
            stated = quoted(table.where(index, field).written)
            cause = phrase(
                "{value} makes its {field} {level:.2f} m, but that is given as {stated}",
                value=value,
                field=field_in_words(field),
                level=level,
                stated=stated,
            )
        else:
            continue
        remedy = phrase("Correct it, or the section's elevations.")
        table.reject(
            [index], source, table.problem(index, source, cause, remedy), (table, source), log
        )
    # So that an explanation names the cell that the value came from.
    table.raw.columns += [replace(c, field=field) for c in table.raw.columns if c.field == source]
    if lost:
        text = phrase(
            "{source} gives no {field} without the section's top_elevation",
            source=field_in_words(source),
            field=field_in_words(field),
        )
        raise_on_rows("unread", table, lost, source, (text, GIVE_THE_TOP), log)
