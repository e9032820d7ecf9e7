"""The search space, in which slip surfaces may lie, and the interface of a batch of surfaces."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Protocol

import numpy as np

from checker.mechanics.inputs import SlipOptions
from checker.mechanics.lines import crossings, turn
from checker.mechanics.profile import Profile
from checker.mechanics.results import THINNEST
from checker.mechanics.scope import SAME_LEVEL
from checker.mechanics.slips.ground import Array, Ground, Mask
from checker.mechanics.slips.nails import Nails
from checker.mechanics.slips.optimise import SearchAxis, grid
from checker.translation import phrase

NEAR_BOUND = 0.02  # a surface this share from a limit of the search is said to lie on it
MOST_FEET = 6  # of slopes in front of the wall and behind it, at which surfaces may come out
SKIN_DEPTH, SKIN_SHARE = 0.5, 0.1  # m, and of the height: a slip thinner than both is left out
_STEP = 10 * SAME_LEVEL

Range = tuple[float, float]  # along the ground line


class SurfaceBatch(Protocol):
    """Trial surfaces. Arrays have a row for each surface."""

    x: Array  # the corners of each polyline
    y: Array
    thickness: Array  # of the sliding mass; 0 for a surface that is not possible
    crossing: (
        Array  # a column for each row of nails or anchors; infinite where the nail does not hold it
    )


class TrialSurfaces(SurfaceBatch, Protocol):
    def deficit(self, mobilised: Array, forces: Array) -> Array:
        """Return the force in N/m that equilibrium lacks: positive if the mass slides.

        `mobilised` is the share 1/F of the soil's strength; `forces` are the nails', in N/m.
        """


@dataclass(frozen=True)
class SearchSpace:
    """The ground, its nails, and the limits of the search in it."""

    ground: Ground
    nails: Nails
    options: SlipOptions
    skin: float  # m; thinner slips are left out
    size: float  # m; the height or the width of the wall, by which the limits are scaled
    toe: float  # along the ground line, as are `front` and `exits`
    front: float
    back: float  # the greatest x at which a surface may begin
    nearest: float  # the least such x
    floor: float
    exits: tuple[Range, ...]  # the toe's first; then up the face, and at the feet of other slopes
    heads_hold: bool = False  # whatever the force, so that no resistance of a nail is read
    adverse_only: bool = True  # a variable load counts only on the slices that it drives

    def upper_end(self, x: Array) -> Array:
        """Return the level at which a surface ends: the ground, or the bottom of the crack."""
        return self.ground.level(x) - self.ground.profile.crack

    def places(self, nearest: float, count: int) -> SearchAxis:
        """Return the places to try for an upper end, from `nearest` (0) to the rear limit (1).

        They are squared, which puts more near the wall, where the factor changes fastest. The
        factor dips where a surface just takes in a load.
        """
        ends = np.array([load.end + 0.02 for load in self.ground.profile.loads])
        ends = ends[(ends > nearest) & (ends < self.back)]
        even = grid(0, 1, count)
        behind_loads = np.sqrt((ends - nearest) / (self.back - nearest))
        return replace(even, points=np.append(even.points, behind_loads))

    def upper_x(self, nearest: Array, place: Array) -> Array:
        return nearest + place**2 * (self.back - nearest) + SAME_LEVEL

    def thickness(self, area: Array, x: Array, y: Array) -> Array:
        """Return the height in m of a triangle with the mass's area, whose base is its chord."""
        chord = np.hypot(x[:, -1] - x[:, 0], y[:, -1] + self.ground.profile.crack - y[:, 0])
        return np.asarray(2 * area / np.maximum(chord, SAME_LEVEL))

    def may_exit(self, along: Array) -> Mask:
        low, high = np.array([(self.front, self.toe), *self.exits]).T
        return np.asarray(((along[:, None] >= low) & (along[:, None] <= high)).any(axis=1))

    def bounds_touched(self, trial: SurfaceBatch) -> tuple[str, ...]:
        """Name the limits that the first surface of a batch lies on."""
        x, y, profile = trial.x[0], trial.y[0], self.ground.profile
        toe_x, toe_y = profile.toe
        inside = 1 - NEAR_BOUND
        on_floor = y.min() - toe_y <= (self.floor - toe_y) * inside + SAME_LEVEL
        last_layer = self.floor == profile.floor
        in_front = self.toe - self.ground.along(x[0])
        touched = {
            THINNEST: trial.thickness[0] * inside <= self.skin,
            phrase("the front limit of the search"): in_front >= (self.toe - self.front) * inside,
            phrase("the rear limit of the search"): x[-1] - toe_x >= (self.back - toe_x) * inside,
            phrase("the bottom of the last layer"): on_floor and last_layer,
            phrase("the depth limit of the search"): on_floor and not last_layer,
        }
        return tuple(name for name, is_touched in touched.items() if is_touched)


def space_of(
    ground: Ground, nails: Nails, options: SlipOptions, spread: float = 1.0
) -> SearchSpace:
    """With a `spread` above 1 the limits are wider, and the last layer has no bottom."""
    profile = ground.profile
    (toe_x, toe_y), crest_x = profile.toe, profile.crest[0]
    reach = max([crest_x, *(x for x, _ in profile.support_tips)])
    size = max(profile.height, reach - toe_x)
    first, last, lowest = toe_x, reach, toe_y
    if profile.backslope is None:
        near = [(x, y) for x, y in profile.ground if -8 * size < x - toe_x < reach + 8 * size]
        lowest, highest = min(y for _, y in near), max(y for _, y in near)
        first = min(toe_x, max(x for x, y in near if y <= lowest + SAME_LEVEL))
        last = max(reach, min(x for x, y in near if y >= highest - SAME_LEVEL))
        size = max(size, highest - lowest)
    size *= spread
    skin = min(SKIN_DEPTH, SKIN_SHARE * profile.height)
    # A slip within the open lift is checked by open_lift.py.
    nearest = float(nails.x.min()) if profile.bare_below is not None and nails.rows else -np.inf
    exits = (*_on_the_face(ground, skin), *_on_other_slopes(ground, first, last))
    return SearchSpace(
        ground,
        nails,
        options,
        # A facing does not let a sliver topple off a crack; without the crack it is still tried.
        max(skin, profile.crack) if nails.rows else skin,
        size,
        toe=float(ground.along(toe_x)),
        front=float(ground.along(first - 2 * size)),
        back=last + 3 * size,
        nearest=nearest,
        floor=max(profile.floor if spread == 1 else -np.inf, lowest - 2 * size),
        exits=exits,
    )


def outcrops(profile: Profile) -> list[float]:
    """Return each x at which an interface meets the ground."""
    return [x for top in profile.tops for x in crossings(top, profile.ground)]


def _on_the_face(ground: Ground, skin: float) -> list[Range]:
    """Divide the face at each nail head and interface, where the factor of safety jumps."""
    profile = ground.profile
    levels = sorted(y for _, y in profile.support_heads)
    span = max((b - a for a, b in pairwise([profile.toe[1], *levels])), default=0.0)
    knots = sorted([*(x for x, _ in profile.support_heads), *outcrops(profile)])
    ranges: list[Range] = []
    previous = profile.toe
    for foot, top in profile.tiers:
        highest = top[1] - min(skin, (top[1] - foot[1]) / 2)
        heads = [y for y in levels if foot[1] + _STEP < y <= top[1]]
        # The facing holds the soil above the top row, unless that is more than it spans elsewhere.
        if heads and top[1] - heads[-1] <= span + SAME_LEVEL:
            highest = min(highest, heads[-1])
        # What lies above the open lift has been searched at the earlier stages.
        if profile.bare_below is not None:
            highest = min(highest, profile.bare_below)
        if highest <= foot[1]:
            break
        low, high = (float(ground.along(x)) for x in (foot[0], profile.on_face(highest)[0]))
        ends = [low]
        for knot in ground.along(np.array(knots)).tolist():
            if ends[-1] + _STEP < knot < high - _STEP:
                ends.append(knot)
        ranges += [(a, b - 2 * SAME_LEVEL) for a, b in pairwise([*ends, high])]
        if previous != foot:
            ranges.append((float(ground.along(previous[0])), low))  # a bench
        previous = top
    toe = float(ground.along(profile.toe[0]))
    return sorted(ranges) or [(toe, toe)]


def _on_other_slopes(ground: Ground, first: float, last: float) -> list[Range]:
    """Return the slopes in front of the wall and behind it, from their feet and their outcrops."""
    profile = ground.profile
    if profile.backslope is not None:
        return []
    points = list(zip(ground.level.x.tolist(), ground.level.y.tolist(), strict=True))
    feet = sorted(
        (-turn(a, b, c) - (b == profile.crest), b[0])
        for a, b, c in zip(points, points[1:], points[2:], strict=False)
        if c[1] > b[1] and (turn(a, b, c) > 0 or b == profile.crest)
    )
    ranges = []
    for x in [*outcrops(profile), *(x for _, x in feet)]:
        behind = profile.crest[0] <= x < last and profile.bare_below is None
        if first <= x < profile.toe[0] - _STEP or behind:
            end = next(after for after, _ in points if after > x)
            ranges.append((float(ground.along(x)), float(ground.along(min(end, last)))))
    return ranges[:MOST_FEET]


def with_exits_between_rows(space: SearchSpace) -> SearchSpace:
    """Let surfaces leave the face only at a foot, at an interface, or half-way between two rows.

    Each row then keeps the share of the facing that the earth pressure check gives it.
    """
    profile = space.ground.profile
    heads = np.unique(space.nails.y.round(6))
    xs = [profile.on_face(y)[0] for y in (heads[1:] + heads[:-1]) / 2]
    xs += [*outcrops(profile), *(foot[0] for foot, _ in profile.tiers)]
    places = space.ground.along(np.array([x for x in xs if x < profile.crest[0]]))
    above_toe = np.unique(places[space.may_exit(places) & (places > space.toe + _STEP)])
    return replace(space, exits=tuple((at, at) for at in [space.toe, *above_toe.tolist()]))
