"""What the calculations take. Depths count down from the crest, the top of the wall.

A point is (x behind, y above) the finished wall's toe. Names are left out of comparisons, so that
like sections are calculated once.
"""

import math
from dataclasses import dataclass, field
from typing import Literal

from checker.mechanics.lines import Line, Point

WATER_UNIT_WEIGHT = 9810.0  # N/m³
LINE_LOAD_WIDTH = 0.01  # m
Period = Literal["always", "construction", "service"]


@dataclass(frozen=True)
class Layer:
    """A layer between two depths, or else below its `line`. The first reaches up to the ground."""

    top: float | None
    bottom: float | None
    unit_weight: float  # total, also below the water table
    friction_angle: float
    cohesion: float = 0.0
    pullout: float | None = None  # N per metre of nail
    bond_strength: float | None = None  # Pa on the wall of the hole; used if there is no `pullout`
    name: str = field(default="", compare=False)
    line: Line = ()
    undrained_strength: float | None = None
    short_term_cohesion: float | None = None


@dataclass(frozen=True)
class NailRow:
    """A row of like nails, with the characteristic resistances of one nail."""

    depth: float  # of the head, which lies on the ground line
    length: float
    inclination: float  # below the horizontal
    spacing: float  # along the wall
    bar_capacity: float
    head_capacity: float
    hole_diameter: float | None = None
    name: str = field(default="", compare=False)
    pullout: float | None = None  # N per metre of nail, in place of the layers'
    partly_as_layers: bool = False  # some of its nails have the layers' bond: the lesser counts


@dataclass(frozen=True, kw_only=True)
class AnchorRow(NailRow):
    """A row of prestressed anchors. `length` is the whole, and `bar_capacity` the tendon's."""

    free_length: float  # from the head; only the rest is bonded
    lock_off: float  # N in one anchor


@dataclass(frozen=True)
class StripLoad:
    """A vertical load between two distances behind the crest."""

    start: float
    end: float
    pressure: float  # on plan
    variable: bool = False
    during: Period = "always"

    @staticmethod
    def line(
        at: float, force: float, variable: bool = False, during: Period = "always"
    ) -> "StripLoad":
        return StripLoad(at, at + LINE_LOAD_WIDTH, force / LINE_LOAD_WIDTH, variable, during)


@dataclass(frozen=True)
class CrossSection:
    """A section as it is stated. Without `ground` it has a plane face, level ground in front and
    one even slope behind."""

    height: float
    layers: tuple[Layer, ...]
    rows: tuple[NailRow, ...] = ()
    batter: float | None = None  # from the vertical, over all tiers; positive leans into the ground
    backslope: float | None = None
    permanent_surcharge: float = 0.0  # on plan, everywhere behind the crest
    variable_surcharge: float = 0.0
    water_depth: float | None = None
    facing_weight: float = 0.0  # N/m, of the whole face
    ground: Line = ()
    water: Line = ()  # piezometric
    loads: tuple[StripLoad, ...] = ()
    crack: float = 0.0  # m: the depth of a dry tension crack
    construction_surcharge: float | None = None  # in place of the variable one, at the stages
    anchors: tuple[AnchorRow, ...] = ()

    @property
    def all_loads(self) -> tuple[StripLoad, ...]:
        building = self.construction_surcharge
        during: Period = "always" if building is None else "service"
        surcharges = (
            StripLoad(0.0, math.inf, self.permanent_surcharge),
            StripLoad(0.0, math.inf, self.variable_surcharge, True, during),
            StripLoad(0.0, math.inf, building or 0.0, True, "construction"),
        )
        return tuple(load for load in (*surcharges, *self.loads) if load.pressure)


@dataclass(frozen=True)
class Circle:
    centre: Point
    radius: float


@dataclass(frozen=True)
class Stage:
    """An excavation stage: the depth of the cut, the rows in place, and the depth of the facing."""

    depth: float
    rows: tuple[int, ...]  # indices into `CrossSection.rows`
    faced_depth: float
    anchors: tuple[int, ...] = ()  # indices into `CrossSection.anchors`

    @staticmethod
    def with_all_rows(section: CrossSection, depth: float, faced_depth: float) -> "Stage":
        rows, anchors = range(len(section.rows)), range(len(section.anchors))
        return Stage(depth, tuple(rows), faced_depth, tuple(anchors))

    @property
    def is_supported(self) -> bool:
        return bool(self.rows or self.anchors)


@dataclass(frozen=True)
class Seismic:
    """Pseudo-static accelerations, as shares of gravity. The vertical one is tried both ways."""

    horizontal: float
    vertical: float = 0.0


@dataclass(frozen=True)
class SlipFactors:
    """Partial factors for slip surfaces (GEO-3). Loads are multiplied, strengths divided."""

    permanent: float
    variable: float
    friction: float  # on tan φ
    cohesion: float
    pullout: float
    bar: float
    head: float


UNFACTORED = SlipFactors(1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0)


@dataclass(frozen=True)
class BlockFactors:
    """Partial factors for the nailed block (GEO-2)."""

    permanent: float
    variable: float
    sliding: float
    bearing: float


@dataclass(frozen=True)
class EccentricityLimits:
    """The greatest eccentricity allowed, as a share of the base width."""

    permanent: float
    total: float


@dataclass(frozen=True)
class ShallowZone:
    """Bond is multiplied by `factor` where a nail lies less than `depth` m below the ground."""

    depth: float
    factor: float


@dataclass(frozen=True)
class SlipOptions:
    """Choices of method for the slip searches."""

    # "resistance": nail forces are divided by F, like the soil's strength. "applied": they are not.
    nail_forces: Literal["resistance", "applied"] = "resistance"
    shallow_zone: ShallowZone | None = None


@dataclass(frozen=True)
class BlockOptions:
    """Choices of method for the loads on the nailed block."""

    minimum_friction_angle: float | None = None  # of the minimum earth pressure; None omits it
    nail_factors: SlipFactors | None = None  # on the rows that cross its back; None omits those
    shallow_zone: ShallowZone | None = None
