"""Columns that offices give in place of a field of the model, such as a bar's designation."""

from dataclasses import replace
from functools import cache
from typing import Any

from pydantic.fields import FieldInfo

from checker.errors import InputError, Problem
from checker.model.catalog import PartSpec
from checker.model.fields import FieldSpec, day, declaration_of_input, quantity, text
from checker.translation import phrase


def _several(unit: str, help: str) -> Any:
    """A cell that holds several numbers, whose unit may stand in the heading."""
    info = text(help)
    info.metadata[:] = [FieldSpec("text", help, unit)]
    return info


def _elevation(what: str) -> Any:
    return quantity("m", f"The elevation of {what}.")


_BAR = _several("mm", "The bar as the trade names it, such as GEWI 25, T25 or #8 Gr. 75.")
_ALTERNATIVES: dict[str, dict[str, FieldInfo]] = {
    "nails": {
        "bar": _BAR,
        "spacing": _several("m", "Both spacings, horizontal × vertical; one number is both."),
        "spacing_vh": _several("m", "Both spacings, vertical × horizontal."),
        "plate": _several("mm", "The square head plate, such as 200 × 200 × 20."),
        "built_elevation": _elevation("the head, as built"),
        "wall_top": _elevation("the top of the wall above this nail"),
        "day": day("The day to which the times of drilling and grouting belong."),
        "drilled_time": text("The time of day at which drilling was completed."),
        "grouted_time": text("The time of day at which the hole was grouted."),
    },
    "anchors": {
        "bar": _several("mm", "The tendon as the trade names it, such as 4 × 0.6″ or GEWI 40."),
        "spacing": _several("m", "Both spacings, horizontal × vertical; one number is both."),
        "spacing_vh": _several("m", "Both spacings, vertical × horizontal."),
        "plate": _several("mm", "The square head plate, such as 200 × 200 × 20."),
        "wall_top": _elevation("the top of the wall above this nail"),
    },
    "soils": {
        "depths": _several("m", "The depths of the layer's top and bottom, such as 1.2 – 3.4."),
        "unit_weights": _several("kN/m3", "The unit weights above and under water, as in 19/9."),
        "thickness": quantity("m", "The layer's thickness, with layers listed from the top.", gt=0),
        "skin_friction": quantity(
            "kPa", "qs,k, the characteristic skin friction.", gt=0, typical=(10, 3000)
        ),
    },
    "sections": {
        "face_angle": quantity(
            "deg", "The face's angle from the horizontal.", gt=0, lt=180, typical=(45, 100)
        ),
    },
    "tests": {"bar": _BAR},
}


@cache
def alternative_fields(part: PartSpec) -> dict[str, FieldSpec]:
    for name in _ALTERNATIVES.get(part.name, {}).keys() & part.fields.keys():
        cause = phrase(
            "the rules declare the input {name}, which is one of our own headings",
            name=f"{part.singular}.{name}",
        )
        raise InputError(Problem(cause, phrase("Give the input another name.")))
    return {
        name: spec
        for name, info in _ALTERNATIVES.get(part.name, {}).items()
        for spec in info.metadata
        if isinstance(spec, FieldSpec)
    }


@cache
def with_alternative_fields(part: PartSpec) -> PartSpec:
    """Return the part with its alternative fields added."""
    return replace(part, fields=part.fields | alternative_fields(part))


def declaration(part: PartSpec, field: str) -> FieldInfo:
    """Return the pydantic declaration, with the bounds, of a field or an alternative field."""
    if (spec := part.fields.get(field)) and spec.is_input:
        return declaration_of_input(spec)
    return part.model.model_fields.get(field) or _ALTERNATIVES[part.name][field]
