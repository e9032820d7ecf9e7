"""The rows of nails and anchors as arrays, and the force of each where a surface crosses it.

An anchor has no bond along its free length. It gives its lock-off load, in the share of its bonded
length that lies behind the surface, unless its tendon, its bond or its head holds less.
"""

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from checker.mechanics.inputs import UNFACTORED, AnchorRow, Layer, NailRow, ShallowZone, SlipFactors
from checker.mechanics.lines import Line, between, leaning, level_at, raised
from checker.mechanics.profile import Profile
from checker.mechanics.scope import SAME_LEVEL, OutOfScope, layer_name, require, row_name
from checker.mechanics.slips.ground import Array, Ground
from checker.translation import phrase

# Places along the nails, the bond up to each, and that up to each head and each tip.
_Curve = tuple[Array, Array, Array, Array]


class Nails:
    """Methods take `crossing`: the distance from each head to each surface, along the nail.

    The arrays have a column for each row of nails, and then one for each row of anchors.
    """

    def __init__(
        self, ground: Ground, factors: SlipFactors = UNFACTORED, zone: ShallowZone | None = None
    ) -> None:
        self._profile, self._factors, self._zone = ground.profile, factors, zone
        self.rows = rows = ground.profile.supports
        self.anchors = ground.profile.anchors
        self.is_nail = np.arange(len(rows)) < len(ground.profile.rows)
        self.x, self.y = np.array(ground.profile.support_heads, dtype=float).reshape(-1, 2).T
        self.low_slip = 3.0  # times the depth of the crack
        self.along = ground.along(self.x)
        self.length = np.array([row.length for row in rows], dtype=float)
        self.spacing = np.array([row.spacing for row in rows], dtype=float)
        self.sin = np.sin([row.inclination for row in rows])
        self.cos = np.cos([row.inclination for row in rows])
        self._bar = np.array([row.bar_capacity for row in rows], dtype=float) / factors.bar
        self._head = np.array([row.head_capacity for row in rows], dtype=float) / factors.head
        # The nails are laid end to end on one axis, so that one interpolation serves them all.
        self._start = np.cumsum(self.length + 1) - self.length - 1

    def holding(self, crossing: Array, exit_along: Array, x: Array, y: Array) -> Array:
        """Return `crossing`, but infinite for a nail whose head is not on the mass above (x, y).

        By custom a nail that leaves the mass through the tension crack holds nothing. In a low slip
        that would take away most of the nails, so there a search counts it.
        """
        x_end, y_end, crack = x[:, -1:], y[:, -1:], self._profile.crack
        held = (self.along > exit_along[:, None] + SAME_LEVEL) & (self.x <= x_end)
        if crack:
            on_base = self.y - (x_end - self.x) * (self.sin / self.cos) <= y_end + SAME_LEVEL
            held &= on_base | (y_end + crack - y[:, :1] < self.low_slip * crack)
        return np.where(held, crossing, np.inf)

    def components(self, sin: Array, cos: Array) -> tuple[Array, Array]:
        """Return the components of a unit nail force along and across a base with this slope."""
        return cos * self.cos - sin * self.sin, sin * self.cos + cos * self.sin

    def resisting_length(self, crossing: Array) -> Array:
        behind: Array = np.maximum(self.length - crossing, 0.0)
        return behind

    def bonded_length(self, crossing: Array) -> Array:
        """Return the resisting length, with the part in the shallow zone reduced; 0 for anchors."""
        return self._split(self._length_curve, crossing)[1] * self.is_nail

    def limits(self, crossing: Array) -> tuple[Array, Array, Array]:
        """Return one nail's resistances in N: the bar, pullout, and the head with its bond."""
        in_front, behind = self._split(self._bond_curve, crossing)
        return self._bar, behind, self._head + in_front

    def resistance(self, crossing: Array) -> Array:
        """Return the least of the `limits`."""
        bar, pullout, head = self.limits(crossing)
        return np.minimum(np.minimum(bar, pullout), head)

    def prestress(self, crossing: Array) -> Array:
        """Return the lock-off load in N that is anchored behind the surface; infinite for nails."""
        first = len(self.rows) - len(self.anchors)
        bonded = np.array([row.length - row.free_length for row in self.anchors])
        share = np.minimum(self.resisting_length(crossing)[..., first:] / bonded, 1.0)
        found = np.full(crossing.shape, np.inf)
        found[..., first:] = share * [row.lock_off for row in self.anchors]
        return found

    def capacity(self, crossing: Array) -> Array:
        """Return the force in N of one nail or anchor, where nothing is divided by F."""
        resistance = self.resistance(crossing)
        return np.minimum(resistance, self.prestress(crossing)) if self.anchors else resistance

    def anchor_forces(self, crossing: Array) -> Array:
        """Return the `capacity` of the anchors and 0 for the nails, whose bond is not read."""
        forces = np.zeros_like(crossing)
        if self.anchors:
            forces[..., ~self.is_nail] = self._anchors_alone.capacity(crossing[..., ~self.is_nail])
        return forces

    @cached_property
    def _anchors_alone(self) -> "Nails":
        return Nails(Ground(replace(self._profile, rows=())), self._factors, self._zone)

    def _split(self, curve: _Curve, crossing: Array) -> tuple[Array, Array]:
        if not self.rows:
            return crossing, crossing
        places, totals, at_head, at_tip = curve
        at_surface = np.interp(self._start + np.minimum(crossing, self.length), places, totals)
        return at_surface - at_head, at_tip - at_surface

    @cached_property
    def _length_curve(self) -> _Curve:
        return self._accumulate(with_bond=False)

    @cached_property
    def _bond_curve(self) -> _Curve:
        return self._accumulate(with_bond=True)

    def _accumulate(self, with_bond: bool) -> _Curve:
        profile, zone = self._profile, self._zone
        shallow = [raised(_ground_above(profile), SAME_LEVEL - zone.depth)] if zone else []
        places: list[float] = []
        totals: list[float] = []
        ends = []
        total = 0.0
        for row, start, head, tip in zip(
            self.rows, self._start, profile.support_heads, profile.support_tips, strict=True
        ):
            free = row.free_length if isinstance(row, AnchorRow) else 0.0
            first, bonded = between(head, tip, free / row.length), row.length - free
            places += [start, start + free] if free else [start]
            totals += [total] * (len(places) - len(totals))
            at_head = total
            for piece in profile.pieces(first, tip, *shallow):
                x, y = between(first, tip, (piece.start + piece.end) / 2)
                rate = zone.factor if zone and y > level_at(shallow[0], x) else 1.0
                if with_bond:
                    rate *= _pullout(row, piece.layer) / self._factors.pullout
                total += rate * piece.share * bonded
                places.append(start + free + piece.end * bonded)
                totals.append(total)
            ends.append((at_head, total))
            require(
                not with_bond or tip[1] >= profile.floor - SAME_LEVEL,
                phrase("The nails of {row} reach below the last layer.", row=row_name(row)),
            )
        at_heads, at_tips = np.array(ends).reshape(-1, 2).T
        return np.array(places), np.array(totals), at_heads, at_tips


def _ground_above(profile: Profile) -> Line:
    """Return the ground from which the shallow zone is measured: over a face, its tier's top."""
    return leaning(
        (x, next((top[1] for foot, top in profile.tiers if foot[0] <= x <= top[0]), y))
        for x, y in profile.ground
    )


def _pullout(row: NailRow, layer: Layer) -> float:
    if row.pullout is None:
        return _pullout_in(row, layer)
    return min(row.pullout, _pullout_in(row, layer)) if row.partly_as_layers else row.pullout


def _pullout_in(row: NailRow, layer: Layer) -> float:
    if layer.pullout is not None:
        return layer.pullout
    if layer.bond_strength is None:
        raise OutOfScope(
            phrase(
                "The nails of {row} cross {layer}, whose bond is not given.",
                row=row_name(row),
                layer=layer_name(layer),
            )
        )
    if row.hole_diameter is None:
        raise OutOfScope(phrase("The hole diameter of {row} is not given.", row=row_name(row)))
    return layer.bond_strength * math.pi * row.hole_diameter
