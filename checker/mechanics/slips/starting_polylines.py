"""The polylines from which the non-circular search starts: arcs, and blocks along each layer."""

from collections.abc import Iterator

import numpy as np

from checker.mechanics.lines import Line, crossings, gaps, level_at
from checker.mechanics.slips.circles import arc_points, arcs_of
from checker.mechanics.slips.ground import Array, Interpolator
from checker.mechanics.slips.search_space import SearchSpace

SIDES = 7
# The passive wedge: how far in front of a foot it comes out, and its run, both over its depth.
_RAMPS = ((0.0, 1.75), (1.75, 1.75), (3.5, 3.5), (6.0, 3.0))
_SCARPS = np.tan(np.radians([50.0, 62.0]))  # of the active wedge behind
_ABOVE_BOTTOM = 0.005  # m

Seeds = tuple[Array, Array]  # x and y, with a row for each polyline


def seed_families(space: SearchSpace, known: list[Line]) -> Iterator[Seeds]:
    """`known` are the critical surfaces of the other shapes."""
    for points in known:
        yield _resampled(points)
    for reach in _reaches(space):
        yield _under_the_toe(space, reach)
    ahead = space.toe - (space.toe - space.front) * np.array([0.04, 0.12, 0.25, 0.45, 0.75])
    yield _arcs(space, ahead)
    yield _arcs(space, np.array([low for low, _ in space.exits]))
    profile = space.ground.profile
    bottoms = [*profile.tops, *([((0.0, space.floor),)] if space.floor == profile.floor else [])]
    for top, bottom in zip([profile.ground, *profile.tops], bottoms, strict=False):
        thickest = max(gap for _, gap in gaps(top, bottom))
        if thickest > 0:
            x, y = _blocks(space, bottom, min(_ABOVE_BOTTOM, thickest / 4))
            in_front = x[:, 0] < profile.toe[0]
            yield from ((x[rows], y[rows]) for rows in (in_front, ~in_front))


def _resampled(points: Line) -> Seeds:
    x, y = np.array(points).T
    along = np.append(0.0, np.cumsum(np.hypot(np.diff(x), np.diff(y))))
    places = np.linspace(0, along[-1], SIDES + 1)
    if len(points) == 3:
        places[1 + np.abs(places[1:-1] - along[1]).argmin()] = along[1]
    return np.interp(places, along, x)[None], np.interp(places, along, y)[None]


def _arcs(space: SearchSpace, exits: Array) -> Seeds:
    mesh = np.meshgrid(exits, np.linspace(0.25, 0.85, 7), [0.1, 0.35, 0.65], [space.floor])
    ends, half, fits = arcs_of(space, np.stack(mesh, axis=-1).reshape(-1, 4))
    x, y, *_ = arc_points(ends, half, SIDES)
    return x[fits], y[fits]


def _reaches(space: SearchSpace) -> list[float]:
    """Return how far behind the toe the nails end, and the anchors if they reach further."""
    profile = space.ground.profile
    ends = (
        max([profile.crest[0], *(x for x, _ in tips)])
        for tips in (profile.tips, profile.support_tips)
    )
    return sorted({max(end - profile.toe[0], profile.height / 2) for end in ends})


def _under_the_toe(space: SearchSpace, reach: float) -> Seeds:
    """Return the usual slip of a wall: down under its toe, and up behind the ends of its nails."""
    ground, profile = space.ground, space.ground.profile
    toe_x, toe_y = profile.toe
    mesh = np.meshgrid([0.08, 0.16, 0.3], [0.35, 0.6, 0.9], [0.15, 0.35, 0.55], _SCARPS)
    depth, share, slope, scarp = (each.ravel() for each in mesh)
    depth, run = depth * profile.height, share * reach
    x0, knee_x, knee_y = toe_x - 3.5 * depth, toe_x + run, toe_y - depth + slope * run
    end = _scarp_end(space, knee_x, knee_y, scarp)
    # Each of the two rear sides is cut in three.
    shares = np.array([0, 3, 4, 5, 6, 7, 8, 9]) / 3
    weights = np.maximum(1 - np.abs(shares - np.arange(4)[:, None]), 0)
    x = np.column_stack([x0, np.full_like(x0, toe_x), knee_x, end])
    y = np.column_stack([ground.level(x0), toe_y - depth, knee_y, space.upper_end(end)])
    return np.einsum("ij,jk", x, weights), np.einsum("ij,jk", y, weights)


def _scarp_end(space: SearchSpace, x: Array, y: Array, slope: Array) -> Array:
    end = x
    for _ in range(3):
        end = x + np.maximum(space.upper_end(end) - y, 0.1) / slope
    return end


def _blocks(space: SearchSpace, bottom: Line, clearance: float) -> Seeds:
    """Return surfaces that run down to a layer's bottom, along it, and steeply up again."""
    ground, profile = space.ground, space.ground.profile
    guide = Interpolator(tuple((x, y + clearance) for x, y in bottom))
    exits = [(x, _RAMPS[0][1]) for x in crossings(bottom, profile.ground)]
    for x in ground.point(np.array([low for low, _ in space.exits]))[0].tolist():
        depth = level_at(profile.ground, x) - level_at(bottom, x)
        is_foot = level_at(profile.ground, x - 0.05) > level_at(profile.ground, x) - 0.03
        if depth > 0:
            exits += [(x - ahead * depth, run) for ahead, run in _RAMPS[: None if is_foot else 1]]
    # The factor changes fastest where the block's heel passes the ends of the nails.
    shares = (0.25, 0.45, 0.6, 0.75, 0.9, 1.05, 1.3)
    near = np.array([reach * share for reach in _reaches(space) for share in shares])
    far = (space.back - profile.toe[0]) * np.array([0.45, 0.7])
    mesh = np.meshgrid(np.arange(len(exits)), profile.toe[0] + np.append(near, far), _SCARPS)
    which, heel, scarp = (each.ravel() for each in mesh)
    x0, ramp = np.array(exits).reshape(-1, 2)[which].T
    y0 = ground.level(x0)
    first = x0 + np.maximum((y0 - guide(x0)) * ramp, 0.03 * space.size)
    last = np.maximum(heel, first + 0.1 * space.size)
    # A layer that rises to the ground is left before it gets there.
    for _ in range(4):
        last = np.where(
            guide(last) < space.upper_end(last) - 0.1, last, first + 0.7 * (last - first)
        )
    end = _scarp_end(space, last, guide(last), scarp)
    on_line = first[:, None] + (last - first)[:, None] * np.linspace(0, 1, SIDES - 3)
    up = np.linspace(0, 1, 4)[1:]
    foot = guide(last)[:, None]
    x = np.hstack([x0[:, None], on_line, last[:, None] + (end - last)[:, None] * up])
    y = np.hstack([y0[:, None], guide(on_line), foot + (space.upper_end(end)[:, None] - foot) * up])
    return x, y
