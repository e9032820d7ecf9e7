"""Our own estimate of the greatest force in each nail, and of its safety against pullout.

Nails in measured walls carry an even pressure over the upper part of the wall, and less near the
toe. The thrust of the soil's own weight is spread in that way; water and loads act where they do.
A row of anchors takes its share of the face off the nails, as far as its force can hold that.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from checker.mechanics.block.earth_pressure import along_the_nails, pressure_bands
from checker.mechanics.block.trial_wedges import TrialWedges, wedge_bands
from checker.mechanics.inputs import CrossSection, NailRow, Seismic, Stage
from checker.mechanics.lines import Point
from checker.mechanics.profile import Profile, profile_of
from checker.mechanics.results import NailLoads, PressureBand, Pullout
from checker.mechanics.scope import CLOSEST_ROWS, SAME_LEVEL, OutOfScope, seismic_cases
from checker.mechanics.slips.ground import TINY, Array, Ground
from checker.mechanics.slips.nails import Nails


@dataclass(frozen=True)
class Envelope:
    """The distribution of the pressure that the nails carry, over the wall's height."""

    share: float  # of the active pressure at the toe, K_a γ H
    even_over: float  # the share of the height, from the top, that has all of it
    at_toe: float  # the share of that which is left at the toe
    minimum_friction_angle: float | None


def nail_loads(
    section: CrossSection, envelope: Envelope, seismic: Seismic | None = None
) -> NailLoads:
    """Return each row's greatest Tmax in N: drained or undrained, in service or in building."""
    profiles = [profile_of(section)]
    if not seismic and any(load.during == "construction" for load in section.all_loads):
        profiles.append(profile_of(section, Stage.with_all_rows(section, section.height, 0.0)))
    found = [
        (_forces(case, envelope, load), case.undrained)
        for profile in profiles
        for case in profile.cases()
        for load in seismic_cases(seismic)
    ]
    forces = tuple(map(max, zip(*(forces for forces, _ in found), strict=True)))
    return NailLoads(forces, max(found, key=lambda each: sum(each[0]))[1])


def _shares_of_face(profile: Profile, rows: Sequence[NailRow]) -> list[tuple[float, float]]:
    """Return the depths between which each row holds the face: half-way to its neighbours."""
    depths = [row.depth for row in rows]
    levels = sorted(set(depths))
    edges = [0.0, *((a + b) / 2 for a, b in pairwise(levels)), profile.top - profile.toe[1]]
    return [(edges[levels.index(depth)], edges[levels.index(depth) + 1]) for depth in depths]


def _bands(profile: Profile, envelope: Envelope, tilt: float) -> tuple[PressureBand, ...]:
    arguments = (profile, profile.face, along_the_nails(profile)[1])
    try:
        return pressure_bands(*arguments, envelope.minimum_friction_angle, tilt)
    except OutOfScope:  # the coefficients refuse some flat faces and steep nails that wedges solve
        return wedge_bands(*arguments, envelope.minimum_friction_angle, tilt)


def _forces(profile: Profile, envelope: Envelope, seismic: Seismic) -> list[float]:
    height, tilt = profile.height, math.atan2(seismic.horizontal, 1 + seismic.vertical)
    loaded = _bands(profile, envelope, tilt)
    bare = _bands(replace(profile, loads=()), envelope, tilt) if profile.loads else loaded
    even = envelope.share * 2 * sum(band.earth for band in bare) / height

    def from_loads(top: float, bottom: float) -> float:
        earth, _, variable = _between(loaded, top, bottom)
        return (earth - _between(bare, top, bottom)[0] + variable) / max(bottom - top, TINY)

    def thrust(top: float, bottom: float) -> float:
        """Return the horizontal thrust in N/m between two depths."""
        if bottom <= top:
            return 0.0
        depths = np.linspace(top, bottom, 9) / height
        tapered = np.interp(depths, [envelope.even_over, 1], [1, envelope.at_toe]).mean()
        # The loads count where they press, and no less than they do on the whole face.
        pressure = even * tapered + max(from_loads(top, bottom), from_loads(0, height), 0.0)
        pressure = pressure * (1 + seismic.vertical) + profile.facing * seismic.horizontal
        return float(pressure * (bottom - top) + _between(loaded, top, bottom)[1])

    anchored = [
        (top, bottom, min(force / max(thrust(top, bottom), TINY), 1.0))
        for top, bottom, force in _anchored_face(profile, tilt)
    ]
    forces = []
    for row, (top, bottom) in zip(
        profile.rows, _shares_of_face(profile, profile.rows), strict=True
    ):
        held = 0.0
        # The face is cut at the anchors' edges, so that what they hold is a part of the whole.
        edges = sorted(
            {top, bottom, *(z for each in anchored for z in each[:2] if top < z < bottom)}
        )
        for upper, lower in pairwise(edges):
            taken = sum(share for a, b, share in anchored if a <= upper and lower <= b)
            held += thrust(upper, lower) * max(1 - taken, 0.0)
        forces.append(held * row.spacing / math.cos(row.inclination))
    return forces


def _anchored_face(profile: Profile, tilt: float) -> list[tuple[float, float, float]]:
    """Return the depths between which each row of anchors holds the face, and its force in N/m.

    The force is horizontal, and is what the row gives behind the active wedge. Anchors that stand
    in a row of nails take nothing off it.
    """
    apart = tuple(
        anchor
        for anchor in profile.anchors
        if all(abs(anchor.depth - row.depth) >= CLOSEST_ROWS for row in profile.rows)
    )
    if not apart:
        return []
    anchors = Nails(Ground(replace(profile, rows=(), anchors=apart)))
    crossing = _to_active_wedges(profile, anchors, [profile.toe], tilt)
    forces = anchors.capacity(crossing)[0] * anchors.cos / anchors.spacing
    shares = _shares_of_face(profile, (*apart, *profile.rows))[: len(apart)]
    return [(*share, force) for share, force in zip(shares, forces.tolist(), strict=True)]


def _to_active_wedges(profile: Profile, nails: Nails, feet: list[Point], tilt: float) -> Array:
    """Return the distance in m along each row to the active wedge that starts at each foot."""
    x0, y0 = np.array(feet).T[:, :, None]
    wedges = TrialWedges(profile, feet)
    worst = wedges.thrusts((wedges.tan_phi, wedges.cohesion), 0.0, True, tilt).argmax(1)
    sin, cos = (each[np.arange(len(feet)), worst, None] for each in (wedges.sin, wedges.cos))
    above = np.maximum((nails.y - y0) * cos - (nails.x - x0) * sin, 0.0)
    return np.asarray(above / np.maximum(nails.components(sin, cos)[1], TINY))


def _between(bands: tuple[PressureBand, ...], top: float, bottom: float) -> list[float]:
    """Return the thrusts of earth, water and variable loads between two depths."""
    sums = np.zeros(3)
    for band in bands:
        start, end = max(top, band.top), min(bottom, band.bottom)
        if end > start:
            along = ((start + end) / 2 - band.top) / (band.bottom - band.top)
            upper = np.array([band.earth_top, band.water_top, band.variable])
            lower = np.array([band.earth_bottom, band.water_bottom, band.variable])
            sums += (upper + along * (lower - upper)) * (end - start)
    return [float(each) for each in sums]


def pullout(section: CrossSection, loads: NailLoads, seismic: Seismic | None = None) -> Pullout:
    """Return the least FS against pullout: the bond behind an active wedge over the rows' Tmax.

    A nail that slips passes its load to its neighbours, so the rows are summed. The wedges start on
    the face below each row, and at the toe.
    """
    found = []
    for case in profile_of(section).cases():
        nails = Nails(Ground(replace(case, anchors=())))
        feet = [case.on_face(case.top - bottom) for _, bottom in _shares_of_face(case, case.rows)]
        y0 = np.array(feet)[:, 1:]
        for load in seismic_cases(seismic):
            tilt = math.atan2(load.horizontal, 1 + load.vertical)
            crossing = _to_active_wedges(case, nails, feet, tilt)
            resistances = nails.limits(crossing)[1]
            counted = (nails.y >= y0 - SAME_LEVEL) / nails.spacing
            carried = np.maximum(np.einsum("ij,j", counted, loads.forces), TINY)
            toe = int(y0.argmin())
            found.append(
                Pullout(
                    float(((resistances * counted).sum(axis=1) / carried).min()),
                    tuple(nails.resisting_length(crossing)[toe].tolist()),
                    tuple(resistances[toe].tolist()),
                    case.undrained,
                )
            )
    return min(found, key=lambda each: each.fs)
