"""The steel bar of a production nail or a test nail."""

from typing import Any, Unpack

from checker.model.fields import Details, Part, choice, quantity
from checker.model.variations import Variation

_SIZES = [f"#{size}" for size in (3, 4, 5, 6, 7, 8, 9, 10, 11, 14, 18)]
BAR_GRADES = ["B500B", "S555/700", "Grade 40", "Grade 60", "Grade 75", "Grade 80", "AII", "AIII"]


def astm_size(help: str, **details: Unpack[Details]) -> Any:
    spellings = {prefix + size[1:]: size for size in _SIZES for prefix in ("", "No.", "No")}
    return choice(_SIZES, help, spellings=spellings, ordered=True, **details)


class Bar(Part):
    steel_grade: str | None = choice(
        BAR_GRADES,
        "The grade of the bar.",
        spellings={
            "BSt 500 S": "B500B",
            "Gr 60": "Grade 60",
            "Gr. 60": "Grade 60",
            "60": "Grade 60",
        },
        open=True,
        words="steel grade",
        variation=Variation("grade"),
    )
    bar_diameter: float | None = quantity(
        "mm",
        "The nominal diameter of a metric bar.",
        gt=0,
        typical=(8, 120),
        symbol="d_s",
        words="bar diameter",
        example=25,
        variation=Variation("bar", safer=1, sizes=(16, 20, 25, 28, 32, 40, 50)),
    )
    bar_size: str | None = astm_size(
        "The ASTM A615 size of an inch-pound bar.",
        words="bar size",
        variation=Variation("bar", safer=1),
    )
    yield_strength: float | None = quantity(
        "MPa",
        "The bar's yield strength, in place of its grade's.",
        gt=0,
        typical=(200, 1200),
        favourable="high",
        symbol="f_y",
        words="yield strength",
        stale_after=("grade",),
    )
