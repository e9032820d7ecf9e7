"""A recalculation as JSON."""

from typing import Any

from checker.engine.values.display import Shown
from checker.mechanics.results import SlipSurface
from checker.recalculation.all_sections import Recalculation
from checker.recalculation.figures import (
    GivenFigures,
    NailLoadFigures,
    ReportedValue,
    SectionFigures,
    StageFigures,
)
from checker.report.json import keys
from checker.report.json.common import (
    PROGRAM,
    assumptions_data,
    defaults_data,
    files_data,
    present,
    rounded,
)
from checker.report.summary import DISCLAIMER

_DIGITS = 5  # that the searches settle; the rest would differ between processors
Json = dict[str, Any]


def recalculation_data(recalculation: Recalculation) -> Json:
    submission = recalculation.submission
    return {
        "format": keys.FORMAT,
        "program": PROGRAM,
        "disclaimer": DISCLAIMER,
        "files": files_data(submission.provenance.files),
        "rules_sha256": recalculation.methods.sha256,
        "nail_forces": recalculation.nail_forces,
        "sections": [_whole_section(section) for section in recalculation.sections],
        "assumptions": assumptions_data(recalculation.assumptions),
        "defaults": defaults_data(recalculation.defaults),
        "notices": submission.provenance.notices,
    }


def section_data(section: SectionFigures) -> keys.Section:
    return {
        "id": section.id,
        "results": {each.name: _figure(each) for each in section.figures},
        "given": [_given(each) for each in section.given],
        "stages": [_stage(stage) for stage in section.stages],
        "nail_loads": list(map(_nail_load, section.nail_loads)),
    }


def _given(given: GivenFigures) -> keys.GivenSurface:
    fs = {
        method: rounded(fs.number, _DIGITS) if fs else None for method, fs in given.factors.items()
    }
    data: keys.GivenSurface = {
        "id": given.id,
        "spencer": fs["spencer"],
        "bishop": fs["bishop"],
        "janbu": fs["janbu"],
        "note": given.note,
    }
    return {**data, "surface": _surface(given.surface)} if given.surface else data


def _stage(stage: StageFigures) -> keys.Stage:
    data: keys.Stage = {"depth": _quantity(stage.depth), "rows": stage.rows}
    if lift := stage.lift:
        data["open_lift"] = {
            "cohesion_needed": _quantity(lift.needed),
            "cohesion_given": _quantity(lift.given),
            "soils": lift.soils,
            "undrained": lift.undrained,
            "running": lift.running,
        }
    if figure := stage.figure:
        return {**data, "title": figure.title, "fs": _number(figure), **_remarks(figure)}
    return data


def _nail_load(row: NailLoadFigures) -> keys.NailLoad:
    return {
        "depth": _quantity(row.depth),
        "service_load": _quantity(row.service_load),
        "head_force": _quantity(row.head_force) if row.head_force else None,
        "pullout_length": _quantity(row.pullout_length) if row.pullout_length else None,
        "pullout_resistance": _quantity(row.pullout_resistance) if row.pullout_resistance else None,
    }


def _whole_section(section: SectionFigures) -> Json:
    return {
        "id": section.id,
        **{x.name: {"title": x.title, "fs": _number(x), **_remarks(x)} for x in section.shapes},
        **section_data(section),
        "nails": [
            {
                "depth": _quantity(nail.depth),
                "resisting_length": _quantity(nail.resisting_length),
                "force": _quantity(nail.force),
                "governed_by": nail.governed_by or None,
            }
            for nail in section.nails
        ],
        **present(
            {
                "anchors": [
                    {
                        "depth": _quantity(anchor.depth),
                        "lock_off_load": _quantity(anchor.lock_off_load),
                        "bonded_behind": _quantity(anchor.bonded_behind),
                        "force": _quantity(anchor.force),
                        "governed_by": anchor.governed_by or None,
                    }
                    for anchor in section.anchors
                ]
            }
        ),
        "resisting_lengths": [
            {"depth": _quantity(depth), "length": _quantity(length)}
            for depth, length in section.resisting_lengths
        ],
        "facing": {each.name: _figure(each) for each in section.facing},
    }


def _quantity(value: Shown) -> keys.Measure:
    return {"value": rounded(value.number, _DIGITS), "unit": value.unit}


def _number(figure: ReportedValue) -> float | None:
    return rounded(figure.value.number, _DIGITS) if figure.value else None


def _figure(figure: ReportedValue) -> keys.Figure:
    return {"title": figure.title, "value": _number(figure), **_remarks(figure)}


def _remarks(figure: ReportedValue) -> keys.Remarks:
    return present(
        keys.Remarks(
            unit=figure.value.unit if figure.value else "",
            note=figure.note,
            missing=figure.missing,
            undrained=figure.undrained or None,
            surface=_surface(figure.surface) if figure.surface else None,
        )
    )


def _surface(surface: SlipSurface) -> keys.Surface:
    return {
        "shape": surface.shape,
        "converged": surface.converged,
        "bounds": surface.bounds,
        "left_out": round(surface.left_out, 3),
        "points_m": [[round(x, 3), round(y, 3)] for x, y in surface.points],
    }
