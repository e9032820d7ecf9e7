"""The bearing resistance of a block's base, as a strip on the weakest ground below it."""

from math import atan, exp, inf, pi, sqrt, tan

from checker.mechanics.block.forces import Force
from checker.mechanics.block.loads import NailedBlock
from checker.mechanics.inputs import WATER_UNIT_WEIGHT, Layer
from checker.mechanics.lines import stretch
from checker.mechanics.scope import SAME_LEVEL, layer_name, require
from checker.translation import phrase

# The whole wall loads the ground, so a narrow block must not hide what lies deeper.
_LEAST_DEPTH = 0.7  # over the wall's height
_REACH = 3  # depths in front of the toe, within which a slope lowers the resistance


class Subsoil:
    """The ground below a block: down to its width, and at least to most of the wall's height."""

    def __init__(self, block: NailedBlock) -> None:
        profile, width, (x, y) = block.profile, block.width, block.profile.toe
        require(
            profile.floor <= y - width + SAME_LEVEL,
            phrase(
                "The layers end at {top:g} m; the bearing check needs them down to {top2:.3g} m.",
                top=profile.top - profile.floor,
                top2=profile.top - y + width,
            ),
        )
        depth = max(width, _LEAST_DEPTH * profile.height)
        bottom, verticals = max(y - depth, profile.floor), (x, x + width / 2, x + width)
        pieces = [piece for at in verticals for piece in profile.pieces((at, y), (at, bottom))]
        self._block, self._shares = block, dict[Layer, float]()
        for piece in pieces:
            self._shares[piece.layer] = self._shares.get(piece.layer, 0.0) + piece.share
        weight = sum((p.layer.unit_weight - WATER_UNIT_WEIGHT * p.wet) * p.share for p in pieces)
        self._unit_weight = weight / len(verticals)
        in_front = stretch(profile.ground, x - _REACH * depth, x)
        fall = max((y - level) / max(x - at, width / 2) for at, level in in_front)
        self._slope = atan(max(fall, 0.0))

    def resistance(self, load: Force, seam_share: float) -> float:
        """Return it in N/m. The weakest ground is left out, up to `seam_share` of the depth."""
        block = self._block
        width = max(block.width - 2 * max(block.eccentricity(load), 0.0), 0.0)
        # Without friction the stresses are total, and the water on the base is a load too.
        pressures = [
            _bearing_pressure(layer, self._unit_weight, width, load, self._slope)
            * (1.0 if layer.friction_angle else load.down / (load.down + block.uplift))
            for layer in self._shares
        ]
        return width * _least_beyond(pressures, list(self._shares.values()), seam_share)


def _least_beyond(values: list[float], shares: list[float], left_out: float) -> float:
    """Return the least value, once the lowest have been left out up to a share of the whole."""
    allowed = left_out * sum(shares)
    for value, share in sorted(zip(values, shares, strict=True)):
        if (allowed := allowed - share) < 0:
            return value
    return max(values)


def _bearing_pressure(
    layer: Layer, unit_weight: float, width: float, load: Force, slope: float
) -> float:
    """Return the ultimate pressure in Pa under a strip on the surface, with an inclined load.

    `slope` is that at which the ground falls away in front; its factors are those of DIN 4017.
    """
    tan_phi, outward = tan(layer.friction_angle), max(load.outward, 0.0)
    if tan_phi < 1e-6:
        reserve = 1 - (outward / (layer.cohesion * width) if layer.cohesion * width > 0 else inf)
        level = (pi + 2) * layer.cohesion * (1 + sqrt(reserve)) / 2 if reserve >= 0 else 0.0
        return level * max(1 - 0.4 * tan(slope), 0.0)
    require(
        tan_phi < 2,
        phrase("The friction angle under the block is too high for the bearing formula."),
    )
    require(
        slope <= layer.friction_angle,
        phrase(
            "The slope in front of the toe is steeper than the friction angle of "
            "{layer}, which the bearing formula does not cover.",
            layer=layer_name(layer),
        ),
    )
    n_q = exp(pi * tan_phi) * tan(pi / 4 + layer.friction_angle / 2) ** 2
    upright = max(1 - outward / load.down, 0.0)
    from_cohesion = layer.cohesion * max(upright**2 * n_q - 1, 0.0) / tan_phi
    from_cohesion *= max(n_q * exp(-2 * slope * tan_phi) - 1, 0.0) / (n_q - 1)
    from_weight = unit_weight * width * (n_q - 1) * tan_phi * upright**3
    return from_cohesion + from_weight * max(1 - tan(slope) / 2, 0.0) ** 6
