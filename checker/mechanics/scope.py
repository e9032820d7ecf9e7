"""Checks that the inputs are within the methods' scope. If not, `OutOfScope` is raised."""

import math
from dataclasses import astuple

from checker.mechanics.inputs import (
    AnchorRow,
    BlockFactors,
    EccentricityLimits,
    Layer,
    NailRow,
    Seismic,
    SlipFactors,
    SlipOptions,
)
from checker.translation import Figure, phrase

SAME_LEVEL = 1e-6  # m; levels converted from feet differ by rounding
DRAWING = 0.05  # m; how far lines that should meet may miss each other
CLOSEST_ROWS = 0.3  # m; nearer depths are one row, not two rows
RIGHT_ANGLE = math.pi / 2


class OutOfScope(Exception):
    """The input cannot be calculated. The message is the reason, in an engineer's words."""


def require(holds: bool, reason: str) -> None:
    if not holds:
        raise OutOfScope(reason)


def require_positive(**values: float) -> None:
    for name, value in values.items():
        require(
            0 < value < math.inf,
            phrase("The {name} must be greater than zero.", name=name.replace("_", " ")),
        )


def require_not_negative(**values: float) -> None:
    for name, value in values.items():
        require(
            0 <= value < math.inf,
            phrase("The {name} must be zero or more.", name=name.replace("_", " ")),
        )


def layer_name(layer: Layer) -> str:
    return phrase("layer {name}", name=layer.name) if layer.name else phrase("a layer")


def row_name(row: NailRow) -> str:
    if isinstance(row, AnchorRow):
        return phrase("anchor row {name}", name=row.name or Figure(f"{row.depth:g} m"))
    if row.name:
        return phrase("row {name}", name=row.name)
    return phrase("the row at {depth:g} m", depth=row.depth)


def degrees(angle: float) -> str:
    return Figure(f"{math.degrees(angle):.4g}°")


def check_backslope(backslope: float, layer: Layer) -> None:
    require(
        backslope <= layer.friction_angle + 1e-12,
        phrase(
            "The backslope of {angle} is steeper than the friction angle of {layer}, "
            "{angle2}. Give the ground as points, to show where the slope ends.",
            angle=degrees(backslope),
            layer=layer_name(layer),
            angle2=degrees(layer.friction_angle),
        ),
    )


def check_row(row: NailRow, height: float) -> None:
    name = row_name(row)
    require(
        0 <= row.depth <= height + SAME_LEVEL,
        phrase("The head of {name} is not on the face.", name=name),
    )
    require(
        0 < row.length < math.inf and 0 < row.spacing < math.inf,
        phrase("The length and spacing of {name} must be greater than zero.", name=name),
    )
    require(
        0 <= row.inclination < RIGHT_ANGLE,
        phrase("The nails of {name} must be level or slope downward.", name=name),
    )
    require(
        min(row.bar_capacity, row.head_capacity, row.pullout or 0.0) >= 0,
        phrase("The resistances of {name} must be zero or more.", name=name),
    )
    require(
        row.hole_diameter is None or 0 < row.hole_diameter < math.inf,
        phrase("The hole diameter of {name} must be greater than zero.", name=name),
    )
    if isinstance(row, AnchorRow):
        require(
            0 <= row.free_length < row.length,
            phrase("The free length of {name} leaves no bonded length.", name=name),
        )


def check_factors(factors: SlipFactors | BlockFactors | EccentricityLimits) -> None:
    require(
        all(0 < value < math.inf for value in astuple(factors)),
        phrase("Partial factors and limits must be greater than zero."),
    )


def seismic_cases(seismic: Seismic | None) -> list[Seismic]:
    """Return the loads to try: the vertical acceleration downward (positive) and upward."""
    if seismic is None:
        return [Seismic(0.0)]
    require(
        0 <= seismic.horizontal < 1 and abs(seismic.vertical) < 1,
        phrase("Seismic coefficients must lie between 0 and 1."),
    )
    verticals = sorted({seismic.vertical, -seismic.vertical})
    return [Seismic(seismic.horizontal, vertical) for vertical in verticals]


def check_options(options: SlipOptions) -> None:
    require(
        options.nail_forces in ("resistance", "applied"),
        phrase("Nail forces enter either as 'resistance' or as 'applied'."),
    )
    if zone := options.shallow_zone:
        require_not_negative(depth_of_the_shallow_zone=zone.depth)
        require(0 <= zone.factor <= 1, phrase("The factor of the shallow zone is a share, 0 to 1."))
