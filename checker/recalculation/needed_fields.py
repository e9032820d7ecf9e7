"""The stated fields from which our own results are calculated."""

from checker.language.typed.nodes import Rule
from checker.language.typed.usage import usage_of
from checker.model.catalog import parts, recalculated_fields

# Those for which a template asks.
_GEOMETRY = {
    "analysis": ("nail_forces",),
    "soils": (
        *("section", "top", "bottom", "top_elevation", "bottom_elevation", "unit_weight"),
        *("friction_angle", "cohesion", "undrained_strength", "short_term_cohesion"),
        "pullout_characteristic",
    ),
    "sections": (
        *("height", "top_elevation", "batter", "backslope", "surcharge", "permanent_surcharge"),
        *("water_depth", "tension_crack", "facing_weight", "overdig", "construction_surcharge"),
        "other_support",
    ),
    "anchors": tuple(parts()["anchors"].fields),
    "nails": (
        *("depth", "elevation", "length", "inclination", "horizontal_spacing", "steel_grade"),
        *("bar_diameter", "head_capacity", "pullout_characteristic"),
    ),
    "points": ("section", "line", "x", "y", "elevation"),
    "loads": ("section", "start", "end", "pressure", "force", "action", "during"),
    "surfaces": ("section", "centre_x", "centre_y", "radius"),
}
_FACING = {
    "facing": (
        "thickness",
        "concrete_strength",
        "steel_yield",
        "steel_at_head",
        "steel_at_midspan",
    ),
    "nails": ("plate_side", "horizontal_spacing", "vertical_spacing", "service_load"),
}

# All that can count.
_CALCULATED_FROM = {
    **{
        name: tuple(parts()[name].fields)
        for name in ("analysis", "factors", "facing", "soils", "sections", "points", "loads")
    },
    "anchors": _GEOMETRY["anchors"],
    "wall": ("use", "service_life", "design_situation"),
    "lifts": ("depth", "elevation"),
    "surfaces": _GEOMETRY["surfaces"],
    "nails": (
        *(*_GEOMETRY["nails"], *_FACING["nails"], "bar_size", "borehole_diameter", "chainage"),
        *("yield_strength", "tensile_capacity", "plate_thickness", "resisting_length"),
        *("built_length", "built_depth", "built_inclination"),
    ),
}


def fields_needed_for(result: str) -> dict[str, tuple[str, ...]]:
    of_facing = any(word in result for word in ("flexure", "punching"))
    return _FACING if of_facing else _GEOMETRY


def fields_read_by(rule: Rule) -> set[tuple[str, str]]:
    """Return the part and name of each stated field on which a rule's verdict can depend."""
    read = set(usage_of(rule).fields)
    if any(name in recalculated_fields(part) for part, name in read):
        read |= {(part, name) for part, names in _CALCULATED_FROM.items() for name in names}
    if ("readings", "movement_2") in read:  # a template need not ask for these
        read |= {("readings", name) for name in ("movement_3", "movement_4", "cell_load")}
    return read
