"""Searches for T_m,d, the bond in N per metre of nail that a section needs (DIBt eq. 3.5)."""

import math
from dataclasses import replace

import numpy as np

from checker.mechanics.inputs import CrossSection, SlipFactors
from checker.mechanics.profile import profile_of
from checker.mechanics.results import RequiredBond
from checker.mechanics.scope import require
from checker.mechanics.slips.ground import Array
from checker.mechanics.slips.roots import falling_roots
from checker.mechanics.slips.search_space import SearchSpace, TrialSurfaces, with_exits_between_rows
from checker.mechanics.slips.shape_search import DEFAULTS, SHAPES, search, spaces
from checker.translation import phrase

MOST_BOND = 1e8  # N/m; a need beyond this is reported as infinite


def required_bond(section: CrossSection, factors: SlipFactors) -> RequiredBond:
    """Search planes, wedges and circles for T_m,d: the greatest even bond that equilibrium needs.

    Anchors count, but no resistance of the nails is read. If the ground stands without them the
    bond is 0, and the lengths are those on the surface that comes nearest to needing any.
    """
    require(bool(section.rows), phrase("There are no nails whose bond could be calculated."))
    found = []
    for case in profile_of(section).cases():
        for whole in spaces(case, None, factors, DEFAULTS):
            space = replace(with_exits_between_rows(whole), heads_hold=True)
            results = (search(space, shape, _bond_needed) for shape in SHAPES)
            found += [(*result, space) for result in results if result]
    require(bool(found), phrase("No slip surface thicker than a skin slip fits the section."))
    bond, trial, surface, space = max(found, key=lambda result: result[0])
    return RequiredBond(
        math.inf if bond >= MOST_BOND else max(bond, 0.0),
        tuple(space.nails.resisting_length(trial.crossing)[0, : len(section.rows)].tolist()),
        replace(surface, converged=all(result[2].converged for result in found)),
        space.ground.profile.undrained,
    )


def _bond_needed(space: SearchSpace, trials: TrialSurfaces, guess: Array) -> tuple[Array, bool]:
    lengths = space.nails.bonded_length(trials.crossing) / space.nails.spacing
    full, no_forces = np.ones(len(lengths)), np.zeros_like(lengths)
    anchors = space.nails.anchor_forces(trials.crossing) / space.nails.spacing
    wanted = trials.thickness >= space.skin
    bond, converged = falling_roots(
        lambda bond: trials.deficit(full, lengths * bond[:, None] + anchors),
        np.where(guess > 1, guess, 1e4),
        MOST_BOND,
        wanted,
    )
    # Where no bond is needed, the reserve (a negative share) leads the search to where some is.
    driving = np.maximum(trials.deficit(0 * full, no_forces), 1e-6)
    reserve = np.minimum(trials.deficit(full, anchors) / driving, 0.0)
    crosses = ((trials.crossing < space.nails.length) & space.nails.is_nail).any(axis=1)
    values = np.where(bond > 0, bond, np.where(crosses, reserve, -1e30))
    return np.where(wanted, values, -np.inf), converged
