"""How wide a block the nails hold together. Anchors do not make a block.

One more nail, a longer one or stronger ground never makes it narrower.
"""

from math import pi, tan

import numpy as np

from checker.mechanics.inputs import Layer
from checker.mechanics.lines import level_at
from checker.mechanics.profile import Profile, undrained
from checker.mechanics.scope import SAME_LEVEL, require
from checker.translation import phrase

_HELD = 1.5  # m above and below a row, within which it holds the ground as far as it reaches
_ANCHORED = 3.0  # m above and below a row of anchors, where a lack of nails does not count
_NARROWING = 3.0  # m of reach that are lost for each further metre
_HELD_AT_FOOT = 2 / 3  # of the base: its front, which carries the load
_NARROWER = (1.25, 1.0, 0.85, 0.7, 0.6, 0.5)  # widths to try, over the height


def block_widths(profile: Profile) -> list[float]:
    """Return the widths in m of the blocks to try, the widest first."""
    require(bool(profile.rows), phrase("There are no nails, and so no nailed block."))
    widest, (toe_x, toe_y) = _widest(profile), profile.toe
    require(
        widest > 0 and level_at(profile.ground, toe_x + widest) > toe_y,
        phrase(
            "The nails do not reach behind the line from the toe to the top, so there is no block."
        ),
    )
    narrower = (share * profile.height for share in _NARROWER)
    return [widest, *(width for width in narrower if width < widest - SAME_LEVEL)]


def _widest(profile: Profile) -> float:
    """Return the mean width of the held ground over the face, unless too little is held below.

    At a stage the foot is that of the facing, since the open lift has a check of its own.
    """
    (toe_x, toe_y), (tip_x, tip_y) = profile.toe, np.array(profile.tips).T
    reach = tip_x - toe_x - (tip_y - toe_y) * profile.tan_batter
    foot = toe_y if profile.bare_below is None else max(profile.bare_below, toe_y)
    scale = _distances(profile)
    levels = np.interp(np.linspace(foot, profile.crest[1], 41), *scale)
    rows = np.interp([y for _, y in profile.heads], *scale)
    beyond = np.maximum(np.abs(levels[:, None] - rows) - _HELD, 0.0)
    held = np.maximum((reach - _NARROWING * beyond).max(axis=1), 0.0)
    anchors = np.interp([y for _, y in profile.support_heads[len(rows) :]], *scale)
    is_nailed = (np.abs(levels[:, None] - anchors) > _ANCHORED).all(axis=1)
    mean = max(held.mean(), held[is_nailed].mean() if is_nailed.any() else held[0])
    return float(min(mean, held[0] / _HELD_AT_FOOT))


def _distances(profile: Profile) -> tuple[list[float], list[float]]:
    """Return levels on the face, and how far each counts from the toe.

    Ground that stands by itself needs no nail, so a metre of it counts for less.
    """
    levels, distances = [profile.toe[1]], [0.0]
    for piece in profile.pieces(profile.toe, profile.crest):
        stands = min(map(_free_height, (piece.layer, undrained(piece.layer))))
        levels.append(levels[-1] + piece.share * profile.height)
        distances.append(distances[-1] + piece.share * profile.height * _HELD / max(stands, _HELD))
    return levels, distances


def _free_height(layer: Layer) -> float:
    """Return a quarter of the height in m at which a vertical cut in the layer fails."""
    return layer.cohesion / layer.unit_weight * tan(pi / 4 + layer.friction_angle / 2)
