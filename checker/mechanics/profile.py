"""A section as lines, finished or at one excavation stage: the geometry of every analysis."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, pairwise

from checker.mechanics.caching import cached_with_names
from checker.mechanics.ground_and_water import outline, water_line
from checker.mechanics.inputs import (
    WATER_UNIT_WEIGHT,
    AnchorRow,
    CrossSection,
    Layer,
    NailRow,
    Stage,
    StripLoad,
)
from checker.mechanics.layering import layering
from checker.mechanics.lines import (
    LEAST_LEAN,
    Line,
    Point,
    between,
    envelope,
    leaning,
    level_at,
    shares_crossing,
)
from checker.mechanics.scope import (
    SAME_LEVEL,
    check_row,
    require,
    require_not_negative,
    require_positive,
    row_name,
)
from checker.translation import phrase


@dataclass(frozen=True)
class Piece:
    """A part of a straight path that lies in one layer, on one side of the water line."""

    layer: Layer
    start: float  # as shares of the path
    end: float
    wet: bool

    @property
    def share(self) -> float:
        return self.end - self.start


@dataclass(frozen=True)
class Profile:
    ground: Line
    toe: Point
    crest: Point
    top: float  # the level from which depths count
    layers: tuple[Layer, ...]  # from the top
    tops: tuple[Line, ...]  # of each layer but the first; not clipped to the ground
    floor: float  # the level of the last layer's bottom
    water: Line  # empty in dry ground
    loads: tuple[StripLoad, ...]  # those that act, with `start` and `end` as x
    rows: tuple[NailRow, ...]  # the nails in place
    facing: float  # its weight for each metre of height
    crack: float
    backslope: float | None  # if it is one even slope without end; None for a drawn ground line
    bare_below: float | None = None  # at a stage, the level at which the open lift begins
    undrained: bool = False
    anchors: tuple[AnchorRow, ...] = ()  # those in place; `slips.nails.Nails` gives their forces

    @property
    def height(self) -> float:
        return self.crest[1] - self.toe[1]

    @property
    def tan_batter(self) -> float:
        """The tangent of the batter, over all tiers."""
        lean = (self.crest[0] - self.toe[0]) / self.height
        return lean if lean > 2 * LEAST_LEAN else 0.0

    @cached_property
    def face(self) -> Line:
        return tuple(point for point in self.ground if self.toe <= point <= self.crest)

    @cached_property
    def tiers(self) -> list[tuple[Point, Point]]:
        """The foot and top of each steep part of the face. A bench has under half its angle."""
        flat = math.atan2(1, self.tan_batter) / 2

        def is_steep(side: tuple[Point, Point]) -> bool:
            (x0, y0), (x1, y1) = side
            return math.atan2(y1 - y0, x1 - x0) >= flat

        runs = (list(sides) for steep, sides in groupby(pairwise(self.face), is_steep) if steep)
        return [(sides[0][0], sides[-1][1]) for sides in runs]

    @property
    def supports(self) -> tuple[NailRow, ...]:
        """The rows of nails, and then the rows of anchors."""
        return (*self.rows, *self.anchors)

    @cached_property
    def heads(self) -> list[Point]:
        """Of the nails alone, as are `tips`."""
        return [self.along_row(row, 0.0) for row in self.rows]

    @cached_property
    def tips(self) -> list[Point]:
        return [self.along_row(row, row.length) for row in self.rows]

    @cached_property
    def support_heads(self) -> list[Point]:
        return [*self.heads, *(self.along_row(row, 0.0) for row in self.anchors)]

    @cached_property
    def support_tips(self) -> list[Point]:
        return [*self.tips, *(self.along_row(row, row.length) for row in self.anchors)]

    def along_row(self, row: NailRow, distance: float) -> Point:
        """Return the point of a nail or an anchor that lies `distance` m from its head."""
        x, y = self.on_face(self.top - row.depth)
        return x + distance * math.cos(row.inclination), y - distance * math.sin(row.inclination)

    def on_face(self, level: float) -> Point:
        """Return the face at a level; at that of a bench, the foot of the tier above."""
        for low, high in reversed(list(pairwise(self.face))):
            if low[1] <= level + 1e-9 and high[1] > low[1]:
                return between(low, high, min(max((level - low[1]) / (high[1] - low[1]), 0), 1))
        return self.toe

    def layer_at(self, point: Point) -> Layer:
        """Return the layer at a point; on an interface, the lower one."""
        return self.layers[sum(level_at(top, point[0]) >= point[1] - 1e-9 for top in self.tops)]

    def water_pressure(self, point: Point) -> float:
        head = level_at(self.water, point[0]) - point[1] if self.water else 0.0
        return WATER_UNIT_WEIGHT * max(head, 0.0)

    def pieces(self, start: Point, end: Point, *more: Line) -> Iterator[Piece]:
        """Cut a straight path at each interface, at the water line and at any more lines."""
        lines = (*self.tops, *([self.water] if self.water else []), *more)
        cuts = {share for line in lines for share in shares_crossing(start, end, line)}
        least = SAME_LEVEL / max(math.dist(start, end), SAME_LEVEL)
        shares = [0.0]
        for cut in sorted(cuts):
            if shares[-1] + least < cut < 1 - least:
                shares.append(cut)
        for low, high in pairwise([*shares, 1.0]):
            middle = between(start, end, (low + high) / 2)
            yield Piece(self.layer_at(middle), low, high, self.water_pressure(middle) > 0)

    def cases(self) -> list["Profile"]:
        """Return the drained ground, and the undrained one if any layer has a cu."""
        if all(layer.undrained_strength is None for layer in self.layers):
            return [self]
        return [self, replace(self, layers=tuple(map(undrained, self.layers)), undrained=True)]


def undrained(layer: Layer) -> Layer:
    """Return the layer with φ = 0 and c = cu, or unchanged if it has no cu."""
    strength = layer.undrained_strength
    return layer if strength is None else replace(layer, friction_angle=0.0, cohesion=strength)


@cached_with_names  # a check of a changed wall asks again for its unchanged sections
def profile_of(section: CrossSection, stage: Stage | None = None) -> Profile:
    """Check a section, and return it as it stands at a stage, or finished if there is none."""
    require_positive(height=section.height)
    require_not_negative(facing_weight=section.facing_weight, depth_of_the_crack=section.crack)
    require(
        section.crack < section.height, phrase("The tension crack is as deep as the wall is high.")
    )
    for load in section.all_loads:
        require_not_negative(pressure_of_a_load=load.pressure)
        require(load.start < load.end, phrase("A load must end behind its start."))
    for row in (*section.rows, *section.anchors):
        check_row(row, section.height)
    ground, toe, crest = outline(section)
    water = water_line(section, ground, toe, crest)
    layers, tops, floor = layering(section, ground, water)
    loads = tuple(
        replace(load, start=crest[0] + load.start, end=crest[0] + load.end)
        for load in section.all_loads
        if load.during != ("service" if stage else "construction")
    )
    whole = Profile(
        ground,
        toe,
        crest,
        section.height,
        layers,
        tops,
        floor,
        water,
        loads,
        section.rows,
        facing=section.facing_weight / section.height,
        crack=section.crack,
        backslope=None if section.ground else section.backslope or 0.0,
        anchors=section.anchors,
    )
    for row, head, tip in zip(whole.supports, whole.support_heads, whole.support_tips, strict=True):
        require(
            not shares_crossing(between(head, tip, 0.01), tip, ground),
            phrase("The nails of {row} come out of the ground behind the wall.", row=row_name(row)),
        )
    return _dug_to(whole, stage) if stage else whole


def _dug_to(whole: Profile, stage: Stage) -> Profile:
    """Return the profile at a stage. Its floor is level up to the finished toe, then falls."""
    level = whole.top - stage.depth
    require(whole.crest[1] > level + SAME_LEVEL, phrase("A lift ends above the top of the wall."))
    require(level >= whole.floor - SAME_LEVEL, phrase("A lift reaches below the last layer."))
    foot = whole.on_face(level)
    foot = (foot[0] - max(foot[1] - level, 0.0) * max(whole.tan_batter, LEAST_LEAN), level)
    front = tuple(point for point in whole.ground if point <= whole.toe)
    lift = level - whole.toe[1]
    falling = tuple((x, y + lift) for x, y in envelope(min, front, (whole.toe,)))
    front = envelope(max, front, falling) if lift > 0 else falling
    behind = leaning([foot, *(point for point in whole.ground if point[0] > foot[0])])
    return replace(
        whole,
        ground=(*(point for point in front if point[0] < foot[0] - SAME_LEVEL), *behind),
        toe=foot,
        crest=min(behind, key=lambda point: math.dist(point, whole.crest)),
        loads=tuple(
            replace(load, start=max(load.start, foot[0]))
            for load in whole.loads
            if load.end > foot[0]
        ),
        rows=tuple(whole.rows[i] for i in stage.rows),
        anchors=tuple(whole.anchors[i] for i in stage.anchors),
        bare_below=whole.top - stage.faced_depth,
    )
