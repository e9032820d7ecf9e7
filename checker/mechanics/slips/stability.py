"""The critical slip surfaces of a section, finished and at its stages."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from checker.mechanics.inputs import (
    UNFACTORED,
    CrossSection,
    Seismic,
    SlipFactors,
    SlipOptions,
    Stage,
)
from checker.mechanics.lines import Line
from checker.mechanics.profile import profile_of
from checker.mechanics.results import THINNEST, NailForce, Shape, Slip, SlipSurface, Stability
from checker.mechanics.scope import require
from checker.mechanics.slips.noncircular import search_polylines
from checker.mechanics.slips.optimise import ROUGH, THOROUGH, Effort
from checker.mechanics.slips.search_space import SearchSpace, SurfaceBatch
from checker.mechanics.slips.shape_search import (
    DEFAULTS,
    factor_of_safety,
    mobilisation,
    search,
    spaces,
    surface_of,
)
from checker.translation import phrase

ALL_SHAPES: tuple[Shape, ...] = ("planar", "two_wedge", "circular", "noncircular")
WIDER = 3.0  # times the limits of a search that has ended on one of them
SETTLED = 0.95  # if the factor keeps this share there, the limits do not matter
NEAR_WORST = 1.12  # a case within this of the worst may govern, once its limits are wider
# How far above the least factor of its shape a rough search may end.
ROUGH_ERROR = {"two_wedge": 1.03, "circular": 1.03, "noncircular": 1.06}


def stability(
    section: CrossSection,
    stage: Stage | None = None,
    seismic: Seismic | None = None,
    factors: SlipFactors = UNFACTORED,
    options: SlipOptions = DEFAULTS,
    shapes: tuple[Shape, ...] = ALL_SHAPES,
    effort: Effort = THOROUGH,
    known: tuple[Line, ...] = (),
) -> Stability:
    """Return each shape's critical surface, drained and undrained. Polylines start at `known`."""
    slips: list[Slip] = []
    for case in profile_of(section, stage).cases():
        found = []
        for spread in (1.0, WIDER):
            searched = [
                _slip(section, stage, space, each)
                for space in spaces(case, seismic, factors, options, spread)
                for each in _each_shape(space, shapes, effort, list(known))
            ]
            require(
                bool(searched), phrase("No slip surface thicker than a skin slip fits the section.")
            )
            found.append(Stability(tuple(searched)))
            worst = found[0].critical
            governs = all(worst.fs < NEAR_WORST * slip.fs for slip in slips)
            if effort != THOROUGH or not worst.surface.limits or not governs:
                break
        slips += _without_limits(*found)
    return Stability(tuple(slips), effort == THOROUGH)


def _without_limits(near: Stability, wide: Stability | None = None) -> tuple[Slip, ...]:
    """Return the slips; not marked as on a limit if the wider search was hardly lower (clay)."""
    if wide is None or wide.critical.fs < SETTLED * near.critical.fs:
        return near.slips
    return tuple(
        replace(s, surface=replace(s.surface, bounds=(THINNEST,) * (THINNEST in s.surface.bounds)))
        for s in (*near.slips, *wide.slips)
    )


def stage_stabilities(
    section: CrossSection,
    stages: tuple[Stage, ...],
    factors: SlipFactors = UNFACTORED,
    options: SlipOptions = DEFAULTS,
) -> tuple[Stability, ...]:
    """Search every stage roughly, and then thoroughly those that may be the worst."""
    # A plane is a two-part wedge without a bend.
    found = [
        stability(section, stage, None, factors, options, ALL_SHAPES[1:], ROUGH) for stage in stages
    ]
    worst = math.inf
    for i in sorted(range(len(stages)), key=lambda i: found[i].critical.fs):
        rough = found[i].slips
        worst = min(worst, found[i].critical.fs)
        near = {s.surface.shape for s in rough if s.fs <= ROUGH_ERROR[s.surface.shape] * worst}
        if near:
            shapes = tuple(shape for shape in ALL_SHAPES if shape in near)
            known = tuple(
                s.surface.points for s in rough if s.surface.shape not in near - {"noncircular"}
            )
            again = stability(section, stages[i], None, factors, options, shapes, THOROUGH, known)
            # The rough finds are kept, in case the thorough search took another way.
            kept = (s for s in rough if s.surface.shape not in near or not s.surface.limits)
            found[i] = Stability((*again.slips, *kept))
            worst = min(worst, found[i].critical.fs)
    return tuple(found)


def _each_shape(
    space: SearchSpace, shapes: tuple[Shape, ...], effort: Effort, known: list[Line]
) -> Iterator[tuple[float, SurfaceBatch, SlipSurface]]:
    for shape in shapes:
        if shape == "noncircular":
            if best := search_polylines(space, known, effort):
                surface = surface_of(space, shape, best.trial, best.converged)
                yield best.mobilised, best.trial, replace(surface, left_out=best.left_out)
        elif found := search(space, shape, mobilisation, effort):
            if shape != "planar":
                known.append(tuple(zip(found[1].x[0], found[1].y[0], strict=True)))
            yield found


def _slip(
    section: CrossSection,
    stage: Stage | None,
    space: SearchSpace,
    found: tuple[float, SurfaceBatch, SlipSurface],
) -> Slip:
    """Describe what a search found: 1/F, its trial and its surface."""
    (mobilised, trial, surface), nails, count = found, space.nails, len(section.rows)
    stage = stage or Stage.with_all_rows(section, section.height, section.height)
    installed = (*stage.rows, *(count + i for i in stage.anchors))
    # An anchor's resistances are divided here, since they are compared with its lock-off load.
    divided = space.options.nail_forces == "resistance" and mobilised > 0
    share = np.where(nails.is_nail, 1.0, mobilised if divided else 1.0)
    limits = np.vstack([*nails.limits(trial.crossing)]) * share
    limits = np.vstack([limits, nails.prestress(trial.crossing)]).T
    lengths = nails.resisting_length(trial.crossing)[0].tolist()
    forces = [NailForce(0.0, 0.0, None)] * (count + len(section.anchors))
    for i, length, limit in zip(installed, lengths, limits, strict=True):
        if length > 0:
            governed_by = ("bar", "pullout", "head", "lock-off")[int(limit.argmin())]
            forces[i] = NailForce(length, float(limit.min()), governed_by)  # type: ignore[arg-type]
    fs, undrained = factor_of_safety(mobilised), space.ground.profile.undrained
    return Slip(fs, surface, tuple(forces[:count]), undrained, tuple(forces[count:]))
