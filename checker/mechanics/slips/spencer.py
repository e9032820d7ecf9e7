"""Surfaces of any shape, by Spencer's method and by Janbu's simplified one.

With m = 1/F and λ the slope of the interslice forces, each slice needs a horizontal force

    X = (driving − m · resisting − m² · nail friction)
        / (cos α + λ sin α + m tan φ (sin α − λ cos α))

from its neighbours. A nail is a slice without width, where it crosses the base. Janbu asks that
the X add up to zero at λ = 0. Spencer also asks that of their moments, and finds λ.

An anchor's resistance is divided by F like a nail's, but its lock-off load is not. The lesser
counts, so its terms change at the m at which the two are equal.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.mechanics.slips.circles import LEAST_M_ALPHA
from checker.mechanics.slips.ground import TINY, Array, Mask, midpoints, total
from checker.mechanics.slips.roots import falling_roots
from checker.mechanics.slips.search_space import SearchSpace

MOST_STEPS = 14
TOLERANCE = 1e-3  # of Newton's last step, which leaves about its square


@dataclass(frozen=True)
class SpencerSolution:
    mobilised: Array  # 1/F
    slope: Array  # λ
    converged: Mask
    least_m_alpha: Array  # of any slice; near zero, the normal force on its base is meaningless
    rising: Mask  # the moment grows with λ, as it does where the slices press on each other


class Polylines:
    """Polylines that begin on the ground, and end on it or at the bottom of the crack."""

    def __init__(self, space: SearchSpace, x: Array, y: Array, cuts: int) -> None:
        """Each side is cut into `cuts` slices."""
        ground, nails = space.ground, space.nails
        self.x, self.y = x, y
        count, run = len(x), np.maximum(x[:, 1:] - x[:, :-1], TINY)
        even = (x[:, :-1, None] + run[:, :, None] * (np.arange(cuts) / cuts)).reshape(count, -1)
        breaks = np.minimum(np.maximum(ground.break_xs, x[:, :1]), x[:, -1:])
        xs = np.concatenate([even, breaks, x[:, -1:]], axis=1)
        xs.sort(axis=1)
        # The surfaces are laid end to end, so that one interpolation serves them all.
        shift = np.arange(count)[:, None] * (np.ptp(x) + 1)
        ys = np.interp(xs + shift, (x + shift).ravel(), y.ravel())
        slices = ground.slices(xs, ys)
        self.thickness = space.thickness(slices.area, x, y)

        real = slices.width > 1e-9
        rise = (ys[:, 1:] - ys[:, :-1]) * real
        length = np.sqrt(slices.width**2 + rise**2) + TINY
        sin, cos = rise / length, np.where(real, slices.width / length, 1.0)
        tan_phi = slices.tan_phi * real
        uplift = np.minimum(slices.pore_pressure * slices.width, slices.weight) / cos
        normal = slices.weight * cos - slices.inertia * sin - uplift
        driving = slices.weight * sin + slices.inertia * cos
        resisting = slices.cohesion * length + normal * tan_phi

        self.crossing, nail_sin, nail_cos = self._crossings(space, run)
        reach = np.minimum(self.crossing, nails.length)
        nail_x, nail_y = nails.x + reach * nails.cos, nails.y - reach * nails.sin
        divided = space.options.nail_forces == "resistance"
        force = nails.capacity(self.crossing) / nails.spacing
        nail_tan_phi = ground.tan_phi_at(nail_x, nail_y)
        along, across = nails.components(nail_sin, nail_cos)
        along, friction = force * along, force * across * nail_tan_phi

        # The ordinary method of slices gives a first guess, and with it which forces count.
        pushing = (driving + slices.variable * sin).sum(1)
        holding = (resisting + slices.variable * cos * tan_phi).sum(1) + (along + friction).sum(1)
        self.guess = (pushing / np.maximum(holding, TINY)).clip(1e-3, 1e3)
        share = self.guess[:, None]
        variable = slices.variable
        if space.adverse_only:
            variable = variable * (sin > share * tan_phi * cos)
        pulls = (along + share * friction > 0) & (force > 0)
        along, friction, none = along * pulls, friction * pulls, np.zeros_like(along)
        applied = (-along, friction, none)
        of_nails = (none, along, friction) if divided else applied
        self._locked: Array | None = None
        if divided and nails.anchors:
            # Both are as multiples of `force`, which is the lesser of them.
            resistance, prestress = (
                np.minimum(each(self.crossing) / nails.spacing, 1e12) / np.maximum(force, 1e-9)
                for each in (nails.resistance, nails.prestress)
            )
            of_nails = (none, along * resistance, friction * resistance)
            equal_at = prestress / np.maximum(resistance, 1e-9)
            locked = np.stack([*(term * prestress for term in applied), equal_at])
            self._locked = locked[:, :, ~nails.is_nail]

        def joined(of_slices: Array, of_rows: Array) -> Array:
            return np.concatenate([of_slices, of_rows], axis=1)

        sin, cos = joined(sin, nail_sin * pulls), joined(cos, np.where(pulls, nail_cos, 1.0))
        tan_phi = joined(tan_phi, nail_tan_phi * pulls)
        width = xs.shape[1] - 1
        self._terms = np.stack(
            [
                joined(driving + variable * sin[:, :width], of_nails[0]),
                joined(resisting + variable * (cos * tan_phi)[:, :width], of_nails[1]),
                joined(np.zeros_like(driving), of_nails[2]),
                sin,
                cos,
                sin * tan_phi,
                cos * tan_phi,
                joined(midpoints(xs), nail_x) - x.mean(axis=1, keepdims=True),
                joined(midpoints(ys), nail_y) - y.mean(axis=1, keepdims=True),
            ]
        )
        self._moment = slices.inertia_moment.sum(axis=1)

    def _crossings(self, space: SearchSpace, run: Array) -> tuple[Array, Array, Array]:
        """Return where each nail first leaves the mass, and sin α and cos α of the base there."""
        nails, x, y = space.nails, self.x, self.y
        dip = (nails.sin / nails.cos)[:, None]
        above = nails.y[:, None] - (x[:, None] - nails.x[:, None]) * dip - y[:, None]
        out = (above[:, :, 1:] <= 0) & (x[:, None, 1:] >= nails.x[:, None])
        out[:, :, -1] = True  # through the crack
        surface, side = np.arange(len(x))[:, None], out.argmax(axis=2)
        slope = ((y[:, 1:] - y[:, :-1]) / run)[surface, side]
        cos = 1 / np.sqrt(1 + slope**2)
        over = nails.y - y[surface, side] - (nails.x - x[surface, side]) * slope
        crossing = np.maximum(over, 0.0) / np.maximum(nails.sin + slope * nails.cos, TINY)
        exit_along = space.ground.along(x[:, 0])
        return nails.holding(crossing, exit_along, x, y), slope * cos, cos

    def janbu(self) -> tuple[Array, bool]:
        """Return 1/F, uncorrected, and whether all converged."""

        def lacking(mobilised: Array) -> Array:
            terms = self._with_lock_off(self._terms, slice(None), mobilised)
            driving, resisting, friction, _, cos, sin_tan, *_ = terms
            m = mobilised[:, None]
            m_alpha = np.maximum(cos + m * sin_tan, np.minimum(cos, LEAST_M_ALPHA))
            return total(driving - m * (resisting + m * friction), 1 / m_alpha)

        return falling_roots(lacking, self.guess, 1e3, np.ones(len(self.x), dtype=bool))

    def _with_lock_off(self, terms: Array, rows: Any, mobilised: Array) -> Array:
        """Return the terms of these surfaces, with each lock-off load that governs at this 1/F."""
        if self._locked is None:
            return terms
        locked, terms = self._locked[:, rows], terms.copy()
        of_anchors = terms[:3, :, -locked.shape[2] :]
        np.copyto(of_anchors, locked[:3], where=mobilised[:, None] > locked[3])
        return terms

    def spencer(self, mobilised: Array, slope: Array, wanted: Mask) -> SpencerSolution:
        """Solve by Newton's method, from a guess at 1/F and λ."""
        count = len(wanted)
        found = SpencerSolution(
            mobilised.copy(),
            slope.copy(),
            np.zeros(count, dtype=bool),
            np.zeros(count),
            np.zeros(count, dtype=bool),
        )
        rows = np.flatnonzero(wanted)
        terms = self._terms[:, rows]
        for _ in range(MOST_STEPS):
            if not rows.size:
                break
            m, tilt = found.mobilised[rows], found.slope[rows]
            now = self._with_lock_off(terms, rows, m)
            step_m, step_tilt, least, rising = _newton(now, self._moment[rows], m, tilt)
            size = np.maximum(np.abs(step_m) / m, np.abs(step_tilt) / (1 + tilt**2))
            damping = np.minimum(0.35 / np.maximum(size, TINY), 1.0)
            found.mobilised[rows] = m + damping * step_m
            found.slope[rows] = tilt = tilt + damping * step_tilt
            done = size < TOLERANCE
            found.converged[rows], found.rising[rows] = done, rising
            found.least_m_alpha[rows] = least / np.sqrt(1 + tilt**2)
            going = ~done & (np.abs(tilt) < 6)
            if not going.all():
                rows, terms = rows[going], terms[:, going]
        return found


def _newton(
    terms: Array, moment: Array, mobilised: Array, slope: Array
) -> tuple[Array, Array, Array, Mask]:
    driving, resisting, friction, sin, cos, sin_tan, cos_tan, x, y = terms
    m, tilt = mobilised[:, None], slope[:, None]
    per_m = sin_tan - tilt * cos_tan
    divisor = cos + tilt * sin + m * per_m
    inverse = 1 / np.maximum(divisor, 0.01)
    nail_friction = m * friction
    holding = resisting + nail_friction
    needed = (driving - m * holding) * inverse
    by_m = (holding + nail_friction + needed * per_m) * inverse  # both are minus the derivative
    by_tilt = needed * inverse * (sin - m * cos_tan)
    arm = x * tilt - y
    force, turning = needed.sum(1), total(needed, arm) - moment
    a, b = by_m.sum(1), by_tilt.sum(1)
    c, d = total(by_m, arm), total(by_tilt, arm) - total(needed, x)
    determinant = a * d - b * c
    determinant = np.where(np.abs(determinant) < TINY, TINY, determinant)
    return (
        (d * force - b * turning) / determinant,
        (a * turning - c * force) / determinant,
        divisor.min(axis=1),
        determinant * a < 0,
    )
