"""Sliding, bearing and eccentricity of one block, in the worst of its cases."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import inf, tan
from typing import Literal

from checker.mechanics.block.bearing_resistance import Subsoil
from checker.mechanics.block.forces import Force
from checker.mechanics.block.loads import NailedBlock
from checker.mechanics.inputs import BlockFactors, EccentricityLimits

Mode = Literal["sliding", "bearing", "eccentricity"]
_CONTACT = 1e-3  # m; a layer this near the base can be slid on


@dataclass(frozen=True)
class Criteria:
    """What a block must meet. For factors of safety, `factors` holds the least ones."""

    factors: BlockFactors
    limits: EccentricityLimits | None = None  # None if the eccentricity is not verified
    seam_share: float = 0.0  # bearing leaves out the weakest ground, up to this share of it

    @property
    def modes(self) -> tuple[Mode, ...]:
        return ("sliding", "bearing", "eccentricity") if self.limits else ("sliding", "bearing")


@dataclass(frozen=True)
class BlockCheck:
    """One verification, with the criteria's factors applied. Forces in N/m, eccentricity in m."""

    action: float
    resistance: float
    width: float  # of the block
    pull: float  # horizontal, of the nails and anchors that cross its back
    undrained: bool
    lacks_ground: bool = False  # the layers end too high for a wider block, which might be better

    @property
    def utilisation(self) -> float:
        return max(self.action, 0.0) / self.resistance if self.resistance > 0 else inf


def verify(mode: Mode, cases: list[NailedBlock], criteria: Criteria) -> BlockCheck:
    """`cases` is one block, drained and undrained and under each seismic load."""
    checks = (check for block in cases for check in _MODES[mode](block, criteria))
    return max(checks, key=lambda check: check.utilisation)


def _with_best_pull(
    block: NailedBlock, variable: Force, sides: Callable[[Force], tuple[float, float]]
) -> BlockCheck:
    """`sides` gives the action and the resistance for a pull of the rows that cross the back."""
    checks = (
        BlockCheck(*sides(pull), block.width, abs(pull.outward), block.profile.undrained)
        for pull in block.crossing.pulls(block.permanent.outward + variable.outward)
    )
    return min(checks, key=lambda check: check.utilisation)


def _design(permanent: Force, variable: Force, factors: BlockFactors) -> Force:
    return permanent * factors.permanent + variable * factors.variable


def _sliding(block: NailedBlock, criteria: Criteria) -> Iterator[BlockCheck]:
    """With no variable load on the block and no passive resistance. The pull is a resistance."""
    variable, factors, (x, y) = block.variable_behind, criteria.factors, block.profile.toe
    load, thrust = block.permanent + variable, _design(block.permanent, variable, factors).outward
    block.eccentricity(load)  # refuses a block that floats

    def along(level: float) -> BlockCheck:
        pieces = list(block.profile.pieces((x, level), (x + block.width, level)))
        tan_phi = sum(tan(piece.layer.friction_angle) * piece.share for piece in pieces)
        cohesion = sum(piece.layer.cohesion * piece.share for piece in pieces) * block.width

        def sides(pull: Force) -> tuple[float, float]:
            resistance = (load.down + pull.down) * tan_phi + cohesion - pull.outward
            return thrust, resistance / factors.sliding

        return _with_best_pull(block, variable, sides)

    return map(along, (y + _CONTACT, y - _CONTACT))


def _bearing(block: NailedBlock, criteria: Criteria) -> Iterator[BlockCheck]:
    subsoil, factors = Subsoil(block), criteria.factors

    def under(variable: Force) -> BlockCheck:
        def sides(pull: Force) -> tuple[float, float]:
            permanent = block.permanent + pull
            resistance = subsoil.resistance(permanent + variable, criteria.seam_share)
            return _design(permanent, variable, factors).down, resistance / factors.bearing

        return _with_best_pull(block, variable, sides)

    return map(under, block.variable_cases)


def _eccentricity(block: NailedBlock, criteria: Criteria) -> Iterator[BlockCheck]:
    limits = criteria.limits
    assert limits

    def under(variable: Force, share: float) -> BlockCheck:
        def sides(pull: Force) -> tuple[float, float]:
            offset = block.eccentricity(block.permanent + variable + pull)
            return max(offset, 0.0), share * block.width

        return _with_best_pull(block, variable, sides)

    yield under(Force(), limits.permanent)
    yield from (under(variable, limits.total) for variable in (Force(), *block.variable_cases))


_MODES: dict[Mode, Callable[[NailedBlock, Criteria], Iterator[BlockCheck]]] = {
    "sliding": _sliding,
    "bearing": _bearing,
    "eccentricity": _eccentricity,
}
