"""The drilling, steel and grout that a plan adds, and the price by which plans are ranked."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import astuple, dataclass
from functools import cache, cached_property

from checker.language.pack import Pack
from checker.language.typed.roles import RoleKind
from checker.model.choices import CHOICES
from checker.model.units import unit
from checker.suggesting.plans import NO_CHANGE, EditableWall, FieldKey, Plan
from checker.suggesting.preferences import PRICED_HOLE, Prices

STEEL_DENSITY = 7850.0  # kg/m3
# What has no price is ranked by a share of the cost of a section's nails.
_DOUBLED_FACING = 0.03  # for each size of the facing
_ANY_CHANGE = {"angle": 0.03, "grade": 0.03}
_LEAST_CHANGE = 0.001


@dataclass(frozen=True)
class Amounts:
    steel: float  # kg of bar
    drilling: float  # m
    grout: float  # m3 of borehole
    cost: float  # of these three, at the prices in use


class Materials:
    def __init__(
        self,
        wall: EditableWall,
        packs: Sequence[Pack],
        methods: Callable[[], Pack] | None,
        prices: Prices,
    ) -> None:
        self._prices = prices
        self._wall, self._packs, self._methods = wall, packs, methods
        self.of_size = cache(self._of_size)

    @cached_property
    def is_per_metre(self) -> bool:
        """Whether each entry is a row of unknown length, so that amounts are per metre of wall."""
        nails = self._wall.nails.values()
        places = {(nail.section, nail.depth, nail.row, nail.depth or nail.id) for nail in nails}
        return len(places) == len(nails) and all(
            nail.count is None and nail.chainage is None and nail.horizontal_spacing
            for nail in nails
        )

    def _of_size(self, size: str, column: str) -> float:
        """Return an inch-pound bar's diameter or area. Its size counts eighths of an inch."""
        for pack in (self._methods(),) if self._methods else self._packs:
            tables = [role.table for role in pack.roles(RoleKind.BAR_SIZES) if role.table]
            row = tables[-1].find([size]) if tables else None
            if row and isinstance(value := row.values.get(column), float):
                return value
        diameter = int(size[1:]) / 8 * unit("in").factor
        return diameter if column == "diameter" else math.pi * diameter**2 / 4

    def count_ratio(self, plan: Plan, nail: str) -> float:
        """Return the new number of nails over the old one, from closer spacings alone."""
        wall, growth = self._wall, 1.0
        for name, other in (("horizontal_spacing", "chainage"), ("vertical_spacing", "depth")):
            key = FieldKey("nails", nail, name)
            if key in plan.values and wall.of_nail(plan, nail, other) is None:
                growth *= wall.before(plan, key) / plan.values[key]
        return growth

    def _amounts(self, plan: Plan, nails: Iterable[str]) -> Amounts:
        steel = drilling = grout = priced_drilling = 0.0
        for nail in nails:
            old, new = vars(self._wall.original(plan, nail)), self._wall.values_of(plan, nail)
            number = new["count"] or self.count_ratio(plan, nail)
            length = number * (new["length"] or 0)
            length /= old["horizontal_spacing"] if self.is_per_metre else 1
            area = math.pi * (new["bar_diameter"] or 0) ** 2 / 4
            area = self.of_size(new["bar_size"], "area") if new["bar_size"] else area
            steel += length * area * STEEL_DENSITY
            drilling += length
            grout += length * math.pi * (new["borehole_diameter"] or 0) ** 2 / 4
            priced_drilling += length * (new["borehole_diameter"] or PRICED_HOLE) / PRICED_HOLE
        prices = self._prices
        cost = priced_drilling * prices.drilling + steel * prices.steel + grout * prices.grout
        return Amounts(steel, drilling, grout, cost)

    @cached_property
    def total(self) -> Amounts:
        return self._amounts(NO_CHANGE, self._wall.nails)

    def extra(self, plan: Plan) -> Amounts:
        nails = [row for part, row in plan.by_row if part == "nails"]
        new = self._amounts(plan, nails)
        old = self._amounts(NO_CHANGE, (nail for nail in nails if nail not in plan.added))
        return Amounts(*(a - b for a, b in zip(astuple(new), astuple(old), strict=True)))

    def price(self, plan: Plan) -> float:
        """Return what a plan adds, as a share of what the nails of an average section cost."""
        share = self.extra(plan).cost / (self.total.cost or 1)
        others: dict[tuple[str, str], float] = {}
        for key, value in plan.values.items():
            aspect = CHOICES[key.part][key.field].aspect if key.field in CHOICES[key.part] else ""
            price = _ANY_CHANGE.get(aspect, _LEAST_CHANGE)
            if aspect == "facing":
                price += _DOUBLED_FACING * abs(value / (self._wall.before(plan, key) or value) - 1)
            others[key.name] = max(price, others.get(key.name, 0))
        return share * len(self._wall.scopes) + sum(others.values())
