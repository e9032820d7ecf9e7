"""Converts the anchors of a section into the rows that the mechanics take."""

import math
from typing import Any

from checker.engine.values.rows import Row
from checker.mechanics.inputs import AnchorRow
from checker.recalculation.inputs import MethodReader, fields, known

_LAYOUT = ("depth", "inclination", "horizontal_spacing", "lock_off_load")


def anchor_lengths(anchor: Row) -> tuple[float, float]:
    """Return the free and the whole length in m, from any two of the three that can be stated.

    A whole length beyond the sum of its parts includes the tendon that stands out.
    """
    whole, free, bond = (anchor.values[name] for name in ("length", "free_length", "bond_length"))
    if whole is None or (free is None and bond is None):
        free, bond = known(fields(anchor, "free_length", "bond_length"))
        return free, free + bond
    if free is None:
        return whole - bond, whole
    return free, min(whole, free + (bond or math.inf))


def weakest_anchor(anchors: list[Row], reader: MethodReader) -> AnchorRow:
    """Return one row for the anchors at a depth, with the least favourable of each value."""
    known(value for anchor in anchors for value in fields(anchor, *_LAYOUT))

    def each(name: str) -> list[Any]:
        return [anchor.values[name] for anchor in anchors]

    free, whole = zip(*map(anchor_lengths, anchors), strict=True)
    holes, bonds = each("borehole_diameter"), each("pullout_characteristic")
    depths, angles = each("depth"), each("inclination")
    return AnchorRow(
        depth=(min(depths) + max(depths)) / 2,
        length=min(whole),
        free_length=max(free),
        inclination=min(angles) if min(angles) < 0 else max(angles),
        spacing=max(*each("horizontal_spacing"), _mean_gap(anchors)),
        lock_off=min(each("lock_off_load")),
        bar_capacity=min(reader.named("anchor.tendon_resistance", anchor) for anchor in anchors),
        head_capacity=math.inf,
        hole_diameter=None if None in holes else min(holes),
        name=min(anchor.values["row"] or anchor.label for anchor in anchors),
        pullout=min(filter(None, bonds), default=None),
        partly_as_layers=None in bonds and any(bonds),
    )


def _mean_gap(anchors: list[Row]) -> float:
    """Return the mean gap in m between single anchors that have chainages; 0 for any others."""
    places = {anchor.values["chainage"] for anchor in anchors}
    if None in places or any((anchor.values["count"] or 1) > 1 for anchor in anchors):
        return 0.0
    return float(max(places) - min(places)) / max(len(places) - 1, 1)
