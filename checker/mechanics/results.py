"""The results of the calculations. A point is (x behind, y above) the finished wall's toe."""

from dataclasses import dataclass
from typing import Literal

from checker.mechanics.lines import Point

Shape = Literal["planar", "two_wedge", "circular", "noncircular"]
THINNEST = "the thinnest slip searched"


@dataclass(frozen=True)
class SlipSurface:
    """The surface that a search ended on, and how far the search can be trusted."""

    shape: Shape
    points: tuple[Point, ...]  # from the lower end to the upper
    converged: bool
    bounds: tuple[str, ...]  # in words, each limit of the search that the surface lies on
    centre: Point | None = None
    radius: float | None = None
    left_out: float = 0.0  # the share of its trials that had no admissible solution

    @property
    def limits(self) -> tuple[str, ...]:
        """The bounds beyond which a worse surface may lie. Skin slips are set aside on purpose."""
        return tuple(bound for bound in self.bounds if bound != THINNEST)


@dataclass(frozen=True)
class NailForce:
    """The force in N that one nail of a row can carry on a surface, before division by F."""

    resisting_length: float
    force: float
    governed_by: Literal["bar", "pullout", "head", "lock-off"] | None  # None if it is missed


@dataclass(frozen=True)
class Slip:
    """The critical surface of one shape."""

    fs: float  # infinite if nothing drives any surface; 0 if nothing can hold one
    surface: SlipSurface
    nails: tuple[NailForce, ...]  # one for each of `CrossSection.rows`
    undrained: bool = False
    anchors: tuple[NailForce, ...] = ()  # one for each of `CrossSection.anchors`, after division


@dataclass(frozen=True)
class Stability:
    """The critical surface of each shape in each case. A shape that has none is left out."""

    slips: tuple[Slip, ...]
    thorough: bool = True

    def of_shape(self, shape: Shape) -> Slip | None:
        alike = (slip for slip in self.slips if slip.surface.shape == shape)
        return min(alike, key=lambda slip: slip.fs, default=None)

    def of_case(self, *, undrained: bool) -> Slip | None:
        alike = (slip for slip in self.slips if slip.undrained == undrained)
        return min(alike, key=lambda slip: slip.fs, default=None)

    @property
    def critical(self) -> Slip:
        return min(self.slips, key=lambda slip: slip.fs)


@dataclass(frozen=True)
class GivenSlip:
    """A stated surface by three methods. None where a method has no solution, or does not apply."""

    surface: SlipSurface
    spencer: float | None
    bishop: float | None
    janbu: float | None  # uncorrected
    interslice_angle: float | None  # Spencer's
    undrained: bool = False


@dataclass(frozen=True)
class OpenLift:
    """The part of a lift's unsupported face that needs the greatest share of its cohesion."""

    needed: float  # cohesion, in Pa
    given: float
    soils: tuple[str, ...]
    undrained: bool  # the two strengths are then cu
    running: bool  # somewhere in the lift, soil without cohesion lies below the water table

    @property
    def need(self) -> tuple[float, float]:
        """A sort key: the needed cohesion over the given one, and then the needed one."""
        return self.needed / (self.given + 1e-3), self.needed


@dataclass(frozen=True)
class NailLoads:
    """Our own estimate of what the nails carry, with one value for each of `CrossSection.rows`."""

    forces: tuple[float, ...]  # Tmax, in N for one nail
    undrained: bool = False


@dataclass(frozen=True)
class Pullout:
    fs: float
    lengths: tuple[float, ...]  # of each row, behind the active wedge from the toe
    resistances: tuple[float, ...]  # of one nail, over that length
    undrained: bool = False


@dataclass(frozen=True)
class RequiredBond:
    """T_m,d and the lengths l_r on its surface (DIBt eq. 3.5 and 3.6)."""

    bond: float  # N per metre of nail; infinite if a surface fails that no bond can hold
    resisting_lengths: tuple[float, ...]  # one for each of `CrossSection.rows`; 0 if not crossed
    surface: SlipSurface
    undrained: bool = False


@dataclass(frozen=True)
class PressureBand:
    """Horizontal pressures per metre of height, over a depth in which they are linear."""

    top: float
    bottom: float
    earth_top: float  # permanent and effective
    earth_bottom: float
    water_top: float
    water_bottom: float
    variable: float
    inclination: float  # α + δ: how far below the horizontal the earth pushes on the wall

    @property
    def earth(self) -> float:
        return (self.earth_top + self.earth_bottom) / 2 * (self.bottom - self.top)

    @property
    def water(self) -> float:
        return (self.water_top + self.water_bottom) / 2 * (self.bottom - self.top)


@dataclass(frozen=True)
class EarthPressure:
    """Characteristic active pressure on the facing."""

    permanent: float  # E_ag,k in N/m: the resultant, parallel to the nails, water included
    variable: float  # e_ap,k in Pa of face: parallel to the nails, the greatest of any layer
    undrained: bool = False
