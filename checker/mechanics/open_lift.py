"""The cohesion that a lift's bare face needs, to stand until it is sprayed.

A wedge slides out of the face. Where the cut reaches up to the ground it carries all that stands
on it. Lower down, the soil above it arches between the facing and the ground behind, as in a silo.
"""

import math
from dataclasses import dataclass, replace
from itertools import combinations_with_replacement

import numpy as np

from checker.mechanics.block.trial_wedges import TrialWedges
from checker.mechanics.caching import cached_with_names
from checker.mechanics.inputs import CrossSection, Layer, Stage
from checker.mechanics.lines import Point, between
from checker.mechanics.profile import Piece, Profile, profile_of, undrained
from checker.mechanics.results import OpenLift
from checker.mechanics.scope import require_positive
from checker.mechanics.slips.ground import TINY, Array, Interpolator

THINNEST = 0.01  # m; a layer that shows less of itself in the face is rounding
SQUEEZING = 6.0  # σv/cu at which clay flows out of an opening in a wall (Broms and Bennermark)
_SHARES = np.linspace(0.1, 0.98, 45)  # of the face's angle, at which a wedge's base rises


@dataclass(frozen=True)
class _BareFace:
    """A part of the unsupported face, with the mean properties of its layers."""

    foot: Point
    top: Point
    tan_phi: float  # divided by the factor of safety
    unit_weight: float
    water: float  # the thrust of the pore water, which nothing holds


@cached_with_names
def open_lift(section: CrossSection, stage: Stage, safety: float) -> OpenLift:
    """Return the worst layer, or run of layers, in the lift's face. One with a cu is undrained."""
    require_positive(factor_of_safety=safety)
    profile = profile_of(section, stage)
    bare_top = profile.on_face(profile.top - stage.faced_depth)
    found = []
    for foot, crest in profile.tiers:
        top = min(crest, bare_top, key=lambda point: point[1])
        height = top[1] - foot[1]
        pieces = [piece for piece in profile.pieces(top, foot) if piece.share * height > THINNEST]
        running = any(_is_running_soil(piece) for piece in pieces)
        for first, last in combinations_with_replacement(range(len(pieces)), 2):
            run = pieces[first : last + 1]
            bare = _bare(profile, top, foot, run, safety)
            to_ground = bare.top[1] > crest[1] - THINNEST
            needed = (_need_at_top if to_ground else _need_below)(profile, bare, run, safety)
            given = np.average([_cohesion(p.layer, p.wet) for p in run], weights=_shares(run))
            soils = tuple(dict.fromkeys(piece.layer.name for piece in run))
            clay = all(piece.layer.undrained_strength is not None for piece in run)
            found.append(OpenLift(max(needed, 0.0), float(given), soils, clay, running))
    on_a_bench = OpenLift(0.0, 0.0, (profile.layer_at(profile.toe).name,), False, False)
    worst = max(found, key=lambda lift: lift.need, default=on_a_bench)
    return replace(worst, running=any(lift.running for lift in found))


def _is_running_soil(piece: Piece) -> bool:
    return piece.wet and not undrained(piece.layer).cohesion


def _cohesion(layer: Layer, wet: bool) -> float:
    """Return the fresh face's cohesion in Pa. Sand has no short-term cohesion under water."""
    if layer.undrained_strength is not None or (wet and not layer.cohesion):
        return undrained(layer).cohesion
    return layer.cohesion if layer.short_term_cohesion is None else layer.short_term_cohesion


def _shares(run: list[Piece]) -> list[float]:
    return [piece.share for piece in run]


def _bare(profile: Profile, top: Point, foot: Point, run: list[Piece], safety: float) -> _BareFace:
    layers = [undrained(piece.layer) for piece in run]
    tan_phi = np.average([math.tan(layer.friction_angle) for layer in layers], weights=_shares(run))
    water = sum(
        profile.water_pressure(between(top, foot, (piece.start + piece.end) / 2)) * piece.share
        for piece in run
        if piece.layer.undrained_strength is None
    )
    return _BareFace(
        between(top, foot, run[-1].end),
        between(top, foot, run[0].start),
        float(tan_phi) / safety,
        max(layer.unit_weight for layer in layers),
        water * (top[1] - foot[1]),
    )


def _need_at_top(profile: Profile, bare: _BareFace, run: list[Piece], safety: float) -> float:
    """Return the cohesion in Pa that a cut up to the ground needs (Culmann)."""
    wedges = TrialWedges(profile, [bare.foot])
    lacking = wedges.lacking(bare.tan_phi, loaded=True)
    if all(piece.layer.undrained_strength is not None for piece in run):
        lacking = (wedges.weight + wedges.variable) * wedges.sin
    lacking += bare.water * (wedges.cos + bare.tan_phi * wedges.sin)
    # What reaches further back than a few heights is a matter of the slope, not of the lift.
    near = wedges.possible & (wedges.x < bare.top[0] + 3 * (bare.top[1] - bare.foot[1]))
    return float((lacking / wedges.length)[near].max(initial=0.0)) * safety


def _need_below(profile: Profile, bare: _BareFace, run: list[Piece], safety: float) -> float:
    """Return the cohesion in Pa that a cut below the facing needs (Janssen's silo)."""
    (x, y), height = bare.top, bare.top[1] - bare.foot[1]
    angles = _SHARES * math.atan2(height, x - bare.foot[0])
    sin, cos = np.sin(angles), np.cos(angles)
    width = bare.foot[0] + height * cos / sin - x
    cover = np.maximum(Interpolator(profile.ground)(x + width / 2) - y, 0.0)
    load = np.zeros_like(width)
    for strip in profile.loads:
        under = np.minimum(strip.end, x + width) - max(strip.start, x)
        load += strip.pressure * np.maximum(under, 0.0) / width
    above = profile.layer_at((x, y + THINNEST))
    phi, weight = undrained(above).friction_angle, max(above.unit_weight, bare.unit_weight)
    decay = 2 * (1 - math.sin(phi)) * math.tan(phi) / safety / width + TINY
    arching = -np.expm1(-decay * cover) / decay
    own = _cohesion(above, profile.water_pressure(bare.top) > 0)
    is_weaker = own < _cohesion(run[0].layer, run[0].wet)

    def needed(mobilised: Array) -> Array:
        on_sides = np.minimum(mobilised, own / safety) if is_weaker else mobilised
        stress = (weight - 2 * on_sides / width) * arching + load * np.exp(-decay * cover)
        down = (bare.unit_weight * height / 2 + np.maximum(stress, 0.0)) * width
        lacking = down * (sin - bare.tan_phi * cos) + bare.water * (cos + bare.tan_phi * sin)
        return np.asarray(lacking * sin / height)

    low, high = np.zeros_like(width), np.maximum(needed(np.zeros_like(width)), 0.0)
    for _ in range(16):
        middle = (low + high) / 2
        lacks = needed(middle) > middle
        low, high = np.where(lacks, middle, low), np.where(lacks, high, middle)
    overburden = weight * (cover[-1] + height / 2) + load[len(load) // 2]
    squeezing = overburden / SQUEEZING if not bare.tan_phi else 0.0
    return float(max(high.max(), squeezing)) * safety
