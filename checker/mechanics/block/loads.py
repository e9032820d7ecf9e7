"""The nailed ground as one block: the loads on its base."""

from dataclasses import dataclass
from functools import lru_cache
from math import atan, atan2, tan

import numpy as np

from checker.mechanics.block.crossing_rows import NO_ROWS, CrossingRows, crossing_rows
from checker.mechanics.block.earth_pressure import pressure_bands
from checker.mechanics.block.forces import Force
from checker.mechanics.inputs import BlockOptions, Layer, Seismic
from checker.mechanics.lines import LEAST_LEAN, Point, between, level_at, shares_crossing
from checker.mechanics.profile import Profile
from checker.mechanics.results import PressureBand
from checker.mechanics.scope import require
from checker.mechanics.slips.ground import Ground, midpoints
from checker.mechanics.slips.nails import Nails
from checker.translation import phrase

_SLICES = 100


@dataclass(frozen=True)
class NailedBlock:
    """Characteristic loads on a level base through the toe."""

    profile: Profile
    width: float
    uplift: float
    permanent: Force  # seismic forces and uplift included
    variable_behind: Force  # the earth pressure from the variable surcharge
    variable_on_top: Force
    crossing: CrossingRows

    @property
    def variable_cases(self) -> tuple[Force, Force]:
        return self.variable_behind, self.variable_behind + self.variable_on_top

    def eccentricity(self, load: Force) -> float:
        """Return the resultant's distance in m from the base's middle, towards the toe."""
        require(load.down > 0, phrase("The water pressure lifts the nailed block off its base."))
        return self.width / 2 - load.moment / load.down


@lru_cache(maxsize=1024)  # sliding, bearing and eccentricity all read the same blocks
def nailed_block(
    profile: Profile, width: float, seismic: Seismic, options: BlockOptions
) -> NailedBlock:
    """Return a block with its loads. Its back is parallel to the line from toe to crest."""
    heel = (profile.toe[0] + width, profile.toe[1])
    sky = (heel[0] + max(profile.tan_batter, LEAST_LEAN) * 1e3, heel[1] + 1e3)
    meets = shares_crossing(heel, sky, profile.ground)
    require(bool(meets), phrase("The ground behind the wall rises as steeply as the face."))
    top = between(heel, sky, meets[0])
    ground, nails = _as_arrays(profile, seismic, options)
    weight, on_top, uplift = _own_loads(ground, heel, top)
    # A broken backslope counts by its mean over twice the wall's height, as in FHWA GEC 7.
    reach = 2 * profile.height
    rise = level_at(profile.ground, profile.crest[0] + reach) - profile.crest[1]
    slope = max(atan(rise / reach), 0.0) if profile.backslope is None else profile.backslope

    def friction(layer: Layer) -> float:
        return min(slope, layer.friction_angle)

    def thrusts(tilt: float) -> tuple[Force, Force, Force]:
        bands = pressure_bands(profile, (heel, top), friction, options.minimum_friction_angle, tilt)
        return _thrusts(profile, width, bands)

    earth, water, variable = thrusts(0.0)
    tilt = atan2(seismic.horizontal, 1 + seismic.vertical)
    if seismic.horizontal or seismic.vertical:
        shaken, _, variable = thrusts(tilt)
        variable *= 1 + seismic.vertical
        # What the earthquake adds to the thrust acts at half height.
        added, middle = shaken * (1 + seismic.vertical) + earth * -1, (top[1] - heel[1]) / 2
        earth += Force.at(width + middle * profile.tan_batter, middle, added.down, added.outward)
    permanent = weight + uplift + earth + water
    crossing = crossing_rows(profile, nails, (heel, top), tilt) if nails else NO_ROWS
    return NailedBlock(profile, width, -uplift.down, permanent, variable, on_top, crossing)


@lru_cache(maxsize=8)  # the blocks of all widths share them
def _as_arrays(
    profile: Profile, seismic: Seismic, options: BlockOptions
) -> tuple[Ground, Nails | None]:
    ground, factors = Ground(profile, seismic=seismic), options.nail_factors
    return ground, Nails(ground, factors, options.shallow_zone) if factors else None


def _own_loads(ground: Ground, heel: Point, top: Point) -> tuple[Force, Force, Force]:
    """Return the block's weight with its permanent loads, the variable load on it, and uplift."""
    profile = ground.profile
    toe_x, toe_y = profile.toe
    base, rear = np.linspace(toe_x, heel[0], _SLICES), np.linspace(heel[0], top[0], _SLICES)
    xs = np.unique([*base, *rear, *ground.break_xs.clip(toe_x, top[0])])
    ys = np.interp(xs, [heel[0], top[0]], [heel[1], top[1]])
    slices = ground.slices(xs[None], ys[None])
    x, y = midpoints(xs[None]) - toe_x, midpoints(ys[None]) - toe_y
    turning = slices.weight * x - slices.inertia * y - slices.inertia_moment
    weight = Force(float(slices.weight.sum()), float(slices.inertia.sum()), float(turning.sum()))
    variable = Force(float(slices.variable.sum()), 0.0, float((slices.variable * x).sum()))
    if not ground.water:
        return weight, variable, Force()
    at = midpoints(base[None])[0]
    lifting = ground.water_weight * np.maximum(ground.water(at) - toe_y, 0.0) * np.diff(base)
    lifting_moment = float((lifting * (at - toe_x)).sum())
    return weight, variable, Force(-float(lifting.sum()), 0.0, -lifting_moment)


def _thrusts(
    profile: Profile, width: float, bands: tuple[PressureBand, ...]
) -> tuple[Force, Force, Force]:
    """Return the loads on the back from the permanent earth pressure, water and variable load."""
    earth = water = variable = Force()
    for band in bands:
        slope, span = tan(band.inclination), band.bottom - band.top
        # Simpson's rule, which is exact for the moment of a linear pressure.
        for along, share in ((0.0, span / 6), (0.5, 2 * span / 3), (1.0, span / 6)):
            y = profile.top - band.top - along * span - profile.toe[1]
            x = width + y * profile.tan_batter
            pushing = Force.at(x, y, slope, 1.0) * share
            earth += pushing * (band.earth_top + along * (band.earth_bottom - band.earth_top))
            variable += pushing * band.variable
            pore = band.water_top + along * (band.water_bottom - band.water_top)
            water += Force.at(x, y, -profile.tan_batter, 1.0) * (pore * share)
    return earth, water, variable
