"""The fields that a designer chooses, and the stated results that rest on those choices.

The lists of fields are read off their declarations. A suggestion changes no other field.
"""

from checker.model.catalog import parts
from checker.model.variations import LAYOUT

_NAIL_FIELDS = parts(())["nails"].fields

# By part and field. A test nail has the fields of a bar too, but it is built already.
CHOICES = {
    part.name: variations
    for part in parts().values()
    if part.name != "tests"
    and (
        variations := {name: spec.variation for name, spec in part.fields.items() if spec.variation}
    )
}

# A nail that has any of these exists, whatever the project's stage.
BUILT = tuple(name for name, spec in _NAIL_FIELDS.items() if spec.as_built)

# Each stated result, with the aspects whose change makes it stale.
RESULTS_OF_ONE_NAIL = {
    name: spec.stale_after for name, spec in _NAIL_FIELDS.items() if spec.stale_after
}
RESULTS_OF_A_SECTION = {
    (part.name, name): spec.stale_after_section
    for part in parts().values()
    for name, spec in part.fields.items()
    if spec.stale_after_section
}
RESULT_TABLES = ("safety_factors", "verifications")
RESULTS_BY_MODE: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(["", "other", "global", "excavation", "overall"], LAYOUT),
    **dict.fromkeys(["sliding", "bearing", "eccentricity"], ("length", "angle")),
    "pullout": (*LAYOUT, "hole"),
    "bar-tension": (*LAYOUT, "bar", "grade"),
    **dict.fromkeys(["facing-flexure", "facing-punching", "headed-stud"], (*LAYOUT, "facing")),
}
# A stronger nail raises these too, but they are no less true as a lower bound.
SLIP_MODES, NAIL_STRENGTH = ("global", "excavation", "overall"), ("bar", "hole")
# These come from an analysis of deformation, for which we have nothing of our own.
MOVEMENT_TABLES = ("displacements", "columns", "utilities")
MOVEMENTS = ("horizontal", "vertical")
