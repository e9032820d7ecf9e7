"""Converts a section of the submission into the `CrossSection` that the mechanics take."""

import math
from itertools import pairwise
from typing import Any

from checker.engine.dataset import Dataset, missing_field
from checker.engine.values.causes import MissingLine
from checker.engine.values.rows import Row
from checker.engine.values.unknown import Value, not_given
from checker.mechanics import inputs
from checker.mechanics.lines import Line
from checker.mechanics.scope import CLOSEST_ROWS, DRAWING, require
from checker.model.parts.geometry import GROUND, WATER
from checker.model.tolerance import below
from checker.model.wording import field_name
from checker.recalculation.anchors import weakest_anchor
from checker.recalculation.inputs import MethodReader, fields, known
from checker.translation import phrase

ANY_SOIL = inputs.Layer(None, None, 20e3, 0.0)  # for a profile of which only the shape is read
_STRENGTH = ("unit_weight", "friction_angle", "cohesion")
_LAYOUT = ("length", "inclination", "horizontal_spacing")


def section_of(reader: MethodReader, section: Row) -> inputs.CrossSection:
    """Return the section with nails that have no resistance yet."""
    dataset, stated = reader.run.dataset, section.values
    require(
        not has_other_support(section),
        phrase("The section has piles or struts, which cannot be recalculated."),
    )
    ground, water = (line_of(dataset, section, name) for name in (GROUND, WATER))
    soils = soils_of(dataset, section)
    lines = [line_of(dataset, section, soil.label) for soil in soils]
    depths = [depths_of(soil, section) for soil in soils]
    if any(lines) or (ground and not any(isinstance(end, float) for d in depths for end in d)):
        bounds = [
            not_given(MissingLine(soil.label))
            for soil, line in zip(soils[1:], lines[1:], strict=True)
            if not line
        ]
    else:
        bounds = [end for ends in depths for end in ends]
    strengths = [value for soil in soils for value in fields(soil, *_STRENGTH)]
    shape = fields(section, "height", "surcharge", *(() if ground else ("batter", "backslope")))
    known([*shape, *bounds, *(strengths or [not_given("soils")])])
    # An elevation that could not be made a depth must not be taken as dry ground.
    if stated["water_elevation"] is not None:
        known(fields(section, "top_elevation"))
    loads = loads_of(dataset, section)
    if dataset.rows("loads") is None:
        reader.note_default("loads")
    is_wet = stated["water_depth"] is not None if water else reader.named("section.is_wet", section)
    return inputs.CrossSection(
        height=stated["height"],
        layers=tuple(map(_layer, soils, depths, lines)),
        rows=tuple(_weakest(row, reader) for row in nail_rows(dataset, section)),
        batter=stated["batter"],
        backslope=stated["backslope"],
        permanent_surcharge=reader.named("section.dead_load", section),
        variable_surcharge=stated["surcharge"],
        water_depth=stated["water_depth"] if is_wet else None,
        facing_weight=reader.named("section.face_load", section),
        ground=ground,
        water=water,
        loads=loads,
        crack=stated["tension_crack"] or 0.0,
        construction_surcharge=stated["construction_surcharge"],
        anchors=tuple(weakest_anchor(row, reader) for row in anchor_rows(dataset, section)),
    )


def has_other_support(section: Row) -> bool:
    return section.values["other_support"] not in (None, "none")


def linked(dataset: Dataset, section: Row, table: str) -> list[Row]:
    """Return a section's rows of a table. Raise MissingInput if some row names no section."""
    rows = dataset.children(section, table, "section")
    known([rows.doubt])
    return rows.items


def line_of(dataset: Dataset, section: Row, name: str) -> Line:
    points = linked(dataset, section, "points")
    known(value for point in points for value in fields(point, "line"))
    own = (known(fields(point, "x", "y")) for point in points if point.values["line"] == name)
    return tuple((x, y) for x, y in own)


def soils_of(dataset: Dataset, section: Row) -> list[Row]:
    soils = dataset.rows("soils") or ()
    return [soil for soil in soils if soil.values["section"] in (None, section.label)]


def depths_of(soil: Row, section: Row) -> list[Value]:
    """Return the depths in m of a layer's top and bottom, below the top of the section."""
    depths, datum = fields(soil, "top", "bottom"), section.values["top_elevation"]
    for i, end in enumerate(("top", "bottom")):
        if (elevation := soil.values[f"{end}_elevation"]) is None:
            continue
        if soil.values[end] is None:
            no_datum = missing_field("sections", "top_elevation")
            depths[i] = no_datum if datum is None else round(datum - elevation, 9)
        elif datum is not None:
            require(
                abs(datum - elevation - depths[i]) <= DRAWING,
                phrase(
                    "The depth and the elevation of the {end} of layer {soil} disagree.",
                    end=field_name(end),
                    soil=soil.label,
                ),
            )
    if soil.values["top_elevation"] is not None or soil.values["bottom_elevation"] is not None:
        known(depths)
    return depths


def _layer(soil: Row, depths: list[Value], line: Line) -> inputs.Layer:
    top, bottom = (depth if isinstance(depth, float) else None for depth in depths)
    return inputs.Layer(
        top,
        bottom,
        **{name: soil.values[name] for name in _STRENGTH},
        pullout=soil.values["pullout_characteristic"],
        bond_strength=soil.values["bond_strength"],
        name=soil.label,
        line=line,
        undrained_strength=soil.values["undrained_strength"],
        short_term_cohesion=soil.values["short_term_cohesion"],
    )


def loads_of(dataset: Dataset, section: Row) -> tuple[inputs.StripLoad, ...]:
    loads = []
    for load in linked(dataset, section, "loads"):
        is_line = load.values["force"] is not None
        size = ("force",) if is_line else ("end", "pressure")
        action, *numbers = known(fields(load, "action", "start", *size))
        make: Any = inputs.StripLoad.line if is_line else inputs.StripLoad
        loads.append(make(*numbers, action == "variable", load.values["during"] or "always"))
    return tuple(loads)


def surface_of(dataset: Dataset, section: Row, surface: Row) -> inputs.Circle | Line:
    circle = ("centre_x", "centre_y", "radius")
    if any(surface.values[name] is not None for name in circle):
        x, y, radius = known(fields(surface, *circle))
        return inputs.Circle((x, y), radius)
    line = line_of(dataset, section, surface.label)
    known([line or not_given(MissingLine(surface.label))])
    return line


def nail_rows(dataset: Dataset, section: Row) -> list[list[Row]]:
    """Return the section's nails, row by row from the top."""
    if dataset.submission.nails == []:
        return []  # an unreinforced slope
    nails = dataset.children(section, "nails", "section")
    known([nails.gap])
    return _by_level(nails.items)


def anchor_rows(dataset: Dataset, section: Row) -> list[list[Row]]:
    """Return the section's anchors, row by row from the top."""
    return _by_level(linked(dataset, section, "anchors"))


def _by_level(nails: list[Row]) -> list[list[Row]]:
    by_depth: dict[float, list[Row]] = {}
    for nail in nails:
        by_depth.setdefault(round(known(fields(nail, "depth"))[0], 3), []).append(nail)
    levels: list[list[float]] = []
    for above, depth in pairwise([-math.inf, *sorted(by_depth)]):
        if not below(depth - above, CLOSEST_ROWS):
            levels.append([])
        levels[-1].append(depth)
    rows = [[nail for depth in level for nail in by_depth[depth]] for level in levels]
    labels = {(n.values["row"], i) for i, row in enumerate(rows) for n in row if n.values["row"]}
    require(
        len(labels) == len(dict(labels))
        and all(level[-1] - level[0] < CLOSEST_ROWS for level in levels),
        phrase(
            "The nails of a row lie at different depths; give each stretch a section of its own."
        ),
    )
    return rows


def depth_of(row: list[Row]) -> float:
    """Return the middle depth in m of a row, whose heads may lie a few centimetres apart."""
    depths = [nail.values["depth"] for nail in row]
    return float(min(depths) + max(depths)) / 2


def _weakest(nails: list[Row], reader: MethodReader) -> inputs.NailRow:
    """Return one row for the nails at a depth, with the least favourable of each value."""
    known(v for nail in nails for v in fields(nail, *_LAYOUT))

    def each(name: str) -> list[Any]:
        return [nail.values[name] for nail in nails]

    def planned_and_built(name: str) -> list[float]:
        return [value for value in each(name) + each(f"built_{name}") if value is not None]

    holes, inclinations = each("borehole_diameter"), planned_and_built("inclination")
    bonds = [
        bond and reader.named("nail.stated_bond", nail)
        for nail, bond in zip(nails, each("pullout_characteristic"), strict=True)
    ]
    widest = max(nails, key=lambda nail: nail.values["horizontal_spacing"])
    spacing = widest.values["horizontal_spacing"]
    if len(nails) > 1 and None not in each("chainage"):
        spacing = reader.named("nail.stated_spacing", widest)
    return inputs.NailRow(
        depth=depth_of(nails),
        length=min(planned_and_built("length")),
        # A nail that rises is out of scope, so the others must not mask it.
        inclination=min(inclinations) if min(inclinations) < 0 else max(inclinations),
        spacing=spacing,
        bar_capacity=0.0,
        head_capacity=0.0,
        hole_diameter=None if None in holes else min(holes),
        name=min(nail.values["row"] or nail.label for nail in nails),
        pullout=min(filter(None, bonds), default=None),
        partly_as_layers=None in bonds and any(bonds),
    )
