"""Fills a submission's missing values with the most favourable ones.

If the wall fails even so, leaving a value out cannot hide the failure. The result is only compared
with the designer's; it never replaces it.
"""

from dataclasses import replace
from typing import Any, TypeVar

from checker.engine.dataset import Dataset
from checker.engine.values.rows import Row
from checker.mechanics.inputs import CrossSection, NailRow
from checker.model.fields import Part
from checker.model.origin import Provenance
from checker.model.parts.anchor import Anchor
from checker.model.parts.geometry import GROUND
from checker.model.submission import Submission

P = TypeVar("P", bound=Part)
R = TypeVar("R", bound=NailRow)
_AMPLE = 1e8  # N, or N/m: so large that something else governs
_NAIL = {"borehole_diameter": 0.5, "plate_side": 1.0, "plate_thickness": 0.1}
_FACING = {"concrete_strength": 2e8, "steel_yield": 2e9, "steel_at_head": 1, "steel_at_midspan": 1}
_OPTIONAL = {
    "final_": {"thickness": 2.0, "steel_at_head": 1.0, "steel_at_midspan": 1.0},
    "stud_": {
        "count": 20,
        "diameter": 0.05,
        "length": 0.5,
        "head_thickness": 0.0,
        "spacing": 1.0,
        "yield": 2e9,
    },
}


def is_described(dataset: Dataset, section: Row) -> bool:
    """Whether the section has a face, a layer and a nail: enough to try a best case."""

    def has(row: Row, *names: str) -> bool:
        return all(row.values.get(name) is not None for name in names)

    def any_has(table: str, *names: str) -> bool:
        rows = dataset.rows(table) or ()
        return any(
            r.values.get("section") in (None, section.label) and has(r, *names) for r in rows
        )

    nailed = ("depth", "length", "inclination", "horizontal_spacing")
    return (
        has(section, "height")
        and section.values.get("other_support") in (None, "none")
        and (has(section, "batter") or any_has("points", "x"))
        and any_has("soils", "unit_weight", "friction_angle", "cohesion")
        and (dataset.submission.nails == [] or any_has("nails", *nailed))
    )


def best_case(submission: Submission) -> Submission:
    drawn = {point.section for point in submission.points or () if point.line == GROUND}
    facing = dict(_FACING)
    for prefix, values in _OPTIONAL.items():
        if any(v not in (None, "none") for name, v in submission.facing if name.startswith(prefix)):
            facing |= {prefix + name: value for name, value in values.items()}
    found = submission.model_copy(
        update={
            "wall": _filled(submission.wall, design_situation="BS-T"),
            "facing": _filled(submission.facing, **facing),
            "sections": [
                _filled(s, surcharge=0.0, backslope=None if s.id in drawn else 0.0)
                for s in submission.sections or ()
            ],
            "soils": _soils(submission),
            "nails": _nails(submission),
            "anchors": [_ample_anchor(anchor) for anchor in submission.anchors or ()],
            "loads": [_filled(load, action="variable") for load in submission.loads or ()],
            "surfaces": None,
        }
    )
    found._provenance = Provenance()  # in which "?" is a blank
    return found


def with_ample_resistances(section: CrossSection) -> CrossSection:
    """Return a section whose bars and heads do not govern, nor a bond that is not given."""

    def ample(row: R) -> R:
        has_bond = (row.pullout is not None and not row.partly_as_layers) or all(
            layer.pullout is not None or None not in (layer.bond_strength, row.hole_diameter)
            for layer in section.layers
        )
        row = row if has_bond else replace(row, pullout=_AMPLE, partly_as_layers=False)
        return replace(row, bar_capacity=_AMPLE, head_capacity=_AMPLE)

    rows, anchors = tuple(map(ample, section.rows)), tuple(map(ample, section.anchors))
    return replace(section, rows=rows, anchors=anchors)


def _filled(part: P, **values: Any) -> P:
    blank = {name: value for name, value in values.items() if getattr(part, name) is None}
    return part.model_copy(update=blank) if blank else part


def _ample_anchor(anchor: Anchor) -> Anchor:
    ample = {"lock_off_load": _AMPLE, "borehole_diameter": 0.5, "plate_side": 1.0}
    has_strands = anchor.strands and (anchor.strand_area or anchor.strand_diameter)
    if not (has_strands or anchor.bar_diameter or anchor.bar_size):
        ample["tensile_capacity"] = _AMPLE
    if not anchor.steel_grade:
        ample["yield_strength"] = _FACING["steel_yield"]
    return _filled(anchor, **ample)


def _soils(submission: Submission) -> list[Any]:
    """Return the soils with ample bond, the last one extended as far as the nails reach."""
    soils = [
        _filled(soil, pullout_characteristic=_AMPLE) if soil.bond_strength is None else soil
        for soil in submission.soils or ()
    ]
    heights = {section.id: section.height or 0.0 for section in submission.sections or ()}
    lengths = [nail.length or 0.0 for nail in submission.nails or ()]
    for anchor in submission.anchors or ():
        lengths.append(anchor.length or (anchor.free_length or 0.0) + (anchor.bond_length or 0.0))
    reach = max(lengths, default=0.0)
    for index, soil in enumerate(soils):
        toe = heights.get(soil.section or "", max(heights.values()))
        others = [
            s for s in soils if s is not soil and soil.section in (None, s.section or soil.section)
        ]
        if not others and soil.top_elevation is None and soil.bottom_elevation is None:
            soil = _filled(soil, top=0.0, bottom=toe + reach)
        is_last = soil.bottom is not None and all((s.bottom or 0) <= soil.bottom for s in others)
        if is_last and soil.bottom is not None and toe < soil.bottom < toe + reach:
            soil = soil.model_copy(update={"bottom": toe + reach, "bottom_elevation": None})
        soils[index] = soil
    return soils


def _nails(submission: Submission) -> list[Any]:
    """Return the nails with ample resistances. A sloping row is put at its greatest depth."""
    deepest: dict[tuple[str | None, str | None], float] = {}
    for nail in submission.nails or ():
        if nail.row and nail.depth is not None:
            deepest[nail.section, nail.row] = max(
                deepest.get((nail.section, nail.row), 0.0), nail.depth
            )
    nails = []
    for nail in submission.nails or ():
        ample: dict[str, float] = dict(_NAIL)
        if submission.facing.thickness is None:
            ample["head_capacity"] = _AMPLE
        if not (nail.bar_diameter or nail.bar_size):
            ample["tensile_capacity"] = _AMPLE
        if not nail.steel_grade:
            ample["yield_strength"] = _FACING["steel_yield"]
        nail = _filled(nail, **ample)
        depth = deepest.get((nail.section, nail.row), nail.depth)
        nails.append(nail if depth == nail.depth else nail.model_copy(update={"depth": depth}))
    return nails
