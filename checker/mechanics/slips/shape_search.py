"""Searches the surfaces of one shape for the greatest value of a measure, such as 1/F."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from checker.mechanics.inputs import Seismic, SlipFactors, SlipOptions
from checker.mechanics.profile import Profile
from checker.mechanics.results import Shape, SlipSurface
from checker.mechanics.scope import check_factors, check_options, seismic_cases
from checker.mechanics.slips.circles import Arcs, Circles
from checker.mechanics.slips.ground import Array, Ground
from checker.mechanics.slips.nails import Nails
from checker.mechanics.slips.optimise import THOROUGH, Effort, maximise
from checker.mechanics.slips.roots import falling_roots
from checker.mechanics.slips.search_space import (
    SearchSpace,
    SurfaceBatch,
    TrialSurfaces,
    space_of,
)
from checker.mechanics.slips.wedges import Planes, TwoWedges

SHAPES: dict[Shape, type[Planes | TwoWedges | Circles]] = {
    "planar": Planes,
    "two_wedge": TwoWedges,
    "circular": Circles,
}
DEFAULTS = SlipOptions()
MOST_MOBILISED = 1e3  # a factor of safety below 0.001 is reported as 0

# Gives each trial's value from a guess at it, and says whether all of them converged.
Measure = Callable[[SearchSpace, TrialSurfaces, Array], tuple[Array, bool]]


def spaces(
    profile: Profile,
    seismic: Seismic | None,
    factors: SlipFactors,
    options: SlipOptions,
    spread: float = 1.0,
) -> list[SearchSpace]:
    """Return a search space for each seismic case, both with the tension crack and without it."""
    check_factors(factors)
    check_options(options)
    grounds = [
        Ground(each, factors, case)
        for each in ([profile, replace(profile, crack=0.0)] if profile.crack else [profile])
        for case in seismic_cases(seismic)
    ]
    return [
        space_of(ground, Nails(ground, factors, options.shallow_zone), options, spread)
        for ground in grounds
    ]


def factor_of_safety(mobilised: float) -> float:
    if mobilised >= MOST_MOBILISED:
        return 0.0
    return 1 / mobilised if mobilised > 0 else math.inf


def mobilisation(space: SearchSpace, trials: TrialSurfaces, guess: Array) -> tuple[Array, bool]:
    """Return 1/F of each trial, or -inf for one that is set aside."""
    nails, divided = space.nails, space.options.nail_forces == "resistance"
    resistances = nails.resistance(trials.crossing) / nails.spacing
    prestress = nails.prestress(trials.crossing) / nails.spacing if nails.anchors else None

    def deficit(share: Array) -> Array:
        forces = resistances * share[:, None] if divided else resistances
        # A lock-off load is there whatever F is, so it is never divided.
        return trials.deficit(share, forces if prestress is None else np.minimum(forces, prestress))

    wanted = trials.thickness >= space.skin
    roots, converged = falling_roots(
        deficit, np.where(guess > 0, guess, 0.6), MOST_MOBILISED, wanted
    )
    return np.where(wanted, roots, -np.inf), converged


def search(
    space: SearchSpace, shape: Shape, measure: Measure, effort: Effort = THOROUGH
) -> tuple[float, TrialSurfaces, SlipSurface] | None:
    """Return the greatest value and its surface; None if no surface of the shape fits."""
    batch = SHAPES[shape]
    all_solved = True

    def objective(points: Array, guess: Array) -> Array:
        nonlocal all_solved
        values, solved = measure(space, batch(space, points), guess)
        all_solved &= solved
        return values

    best = maximise(objective, batch.families(space, 1.0 if effort == THOROUGH else 0.6), effort)
    if best.value == -math.inf:
        return None
    trial = batch(space, best.point[None])
    return best.value, trial, surface_of(space, shape, trial, best.converged and all_solved)


def surface_of(
    space: SearchSpace, shape: Shape, trial: SurfaceBatch, converged: bool
) -> SlipSurface:
    """Describe the first surface of a batch, with its crack."""
    corners = list(zip(trial.x[0].tolist(), trial.y[0].tolist(), strict=True))
    if space.ground.profile.crack:
        corners.append((corners[-1][0], float(space.ground.level(trial.x[0, -1:])[0])))
    points = tuple(dict.fromkeys((round(x, 4) + 0.0, round(y, 4) + 0.0) for x, y in corners))
    surface = SlipSurface(shape, points, converged, space.bounds_touched(trial))
    if isinstance(trial, Arcs):
        x, y = trial.centre[0].tolist()
        return replace(surface, centre=(x, y), radius=float(trial.radius[0]))
    return surface
