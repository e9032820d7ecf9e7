"""The geometry of a section for its picture, even where too little is given to calculate it."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from checker.engine.dataset import Dataset
from checker.engine.values.rows import Row
from checker.mechanics import inputs
from checker.mechanics.ground_and_water import ENDLESS, in_order
from checker.mechanics.lines import Line
from checker.mechanics.profile import Profile, profile_of
from checker.mechanics.scope import OutOfScope
from checker.model.parts.geometry import GROUND, WATER
from checker.recalculation.anchors import anchor_lengths
from checker.recalculation.geometry import ANY_SOIL, depths_of, line_of, loads_of, soils_of
from checker.recalculation.inputs import MissingInput, fields, known

_MOST_BARS = 200


def sketch(dataset: Dataset, section: Row) -> Profile | None:
    """Return a profile without strengths or resistances; None if there is no face to draw."""
    stated = section.values
    height, batter, backslope = (stated[name] or 0.0 for name in ("height", "batter", "backslope"))
    crest = (height * math.tan(batter), height)
    simple = ((0.0, 0.0), crest, (crest[0] + ENDLESS, height + ENDLESS * math.tan(backslope)))
    try:
        ground = line_of(dataset, section, GROUND) or simple
        profile = profile_of(inputs.CrossSection(height, (ANY_SOIL,), ground=ground))
    except (MissingInput, OutOfScope):
        return None

    def drawn(name: str, depth: object) -> Line:
        with suppress(MissingInput, OutOfScope):
            return in_order(line_of(dataset, section, name), name)
        return ((0.0, height - depth),) if isinstance(depth, float) else ()

    layers = []
    for soil in soils_of(dataset, section):
        with suppress(MissingInput, OutOfScope):
            top = depths_of(soil, section)[0]
            depth = top if isinstance(top, float) else None
            layers.append(
                replace(ANY_SOIL, top=depth, name=soil.label, line=drawn(soil.label, top))
            )
    layers.sort(key=lambda layer: layer.top or 0.0)
    layers = [*layers[:1], *(layer for layer in layers[1:] if layer.line)]
    loads = [
        inputs.StripLoad(
            0.0, math.inf, (stated["surcharge"] or 0) + (stated["permanent_surcharge"] or 0)
        )
    ]
    with suppress(MissingInput):
        loads += loads_of(dataset, section)
    places = dict.fromkeys(
        (nail.values["depth"], nail.values["length"], nail.values["inclination"])
        for nail in dataset.children(section, "nails", "section").items
    )
    rows = [
        inputs.NailRow(z, length, angle, 1, 0, 0)
        for z, length, angle in places
        if None not in (z, length, angle)
    ]
    at = profile.crest[0]
    return replace(
        profile,
        layers=tuple(layers) or profile.layers,
        tops=tuple(layer.line for layer in layers[1:]),
        water=drawn(WATER, stated["water_depth"]),
        loads=tuple(replace(q, start=at + q.start, end=at + q.end) for q in loads if q.pressure),
        rows=tuple(rows[:_MOST_BARS]),
        anchors=tuple(dict.fromkeys(_anchors(dataset, section)))[:_MOST_BARS],
    )


def _anchors(dataset: Dataset, section: Row) -> Iterator[inputs.AnchorRow]:
    for anchor in dataset.children(section, "anchors", "section").items:
        with suppress(MissingInput):
            depth, angle = known(fields(anchor, "depth", "inclination"))
            (free, length), force = anchor_lengths(anchor), anchor.values["lock_off_load"] or 0.0
            yield inputs.AnchorRow(depth, length, angle, 1, 0, 0, free_length=free, lock_off=force)
