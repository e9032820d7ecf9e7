"""Measures where the nails and the face lie among the layers and the water, from geometry alone."""

import math
from dataclasses import replace
from functools import cached_property

from checker.engine.dataset import Dataset
from checker.engine.values.rows import Row
from checker.mechanics import inputs
from checker.mechanics.lines import Point, between, crossings, level_at
from checker.mechanics.profile import Profile, profile_of
from checker.mechanics.scope import DRAWING
from checker.model.parts.geometry import GROUND, WATER
from checker.recalculation.geometry import ANY_SOIL, depths_of, line_of, soils_of
from checker.recalculation.inputs import fields, known


class Placement:
    def __init__(self, dataset: Dataset, section: Row) -> None:
        self._dataset, self._section = dataset, section

    def _profile(self, layers: list[inputs.Layer], water: str = "") -> Profile:
        dataset, section = self._dataset, self._section
        ground = line_of(dataset, section, GROUND)
        height, *batter = known(fields(section, "height", *(() if ground else ("batter",))))
        lean = batter[0] if batter else None
        line = line_of(dataset, section, water) if water else ()
        return profile_of(
            inputs.CrossSection(height, tuple(layers), batter=lean, ground=ground, water=line)
        )

    @cached_property
    def _soils(self) -> dict[str, Row]:
        return {soil.label: soil for soil in soils_of(self._dataset, self._section)}

    @cached_property
    def _layered(self) -> Profile:
        layers = []
        for name, soil in self._soils.items():
            ends = depths_of(soil, self._section)
            top, bottom = (end if isinstance(end, float) else None for end in ends)
            line = line_of(self._dataset, self._section, name)
            layers.append(replace(ANY_SOIL, top=top, bottom=bottom, name=name, line=line))
        return self._profile(layers)

    def _ends(self, nail: Row) -> tuple[Point, Point]:
        depth, length, angle = known(fields(nail, "depth", "length", "inclination"))
        x, y = self._layered.on_face(self._layered.top - depth)
        return (x, y), (x + length * math.cos(angle), y - length * math.sin(angle))

    def length_in_soil(self, nail: Row) -> float:
        (soil,), (head, tip) = known(fields(nail, "soil")), self._ends(nail)
        share = sum(p.share for p in self._layered.pieces(head, tip) if p.layer.name == soil)
        return share * math.dist(head, tip)

    def layers_passed(self, nail: Row) -> list[float]:
        """Return the place of each layer along the nail in the table of soils, from 1."""
        pieces = self._layered.pieces(*self._ends(nail))
        return [self._soils[piece.layer.name].index + 1.0 for piece in pieces]

    def bond_of_layers(self, nail: Row, length: float, field: str) -> float:
        """Return the mean of a field of the layers, in SI, along the nail's last `length` m."""
        head, tip = self._ends(nail)
        start = between(tip, head, min(max(length, DRAWING) / math.dist(head, tip), 1.0))
        pieces = list(self._layered.pieces(start, tip))
        bonds = (fields(self._soils[p.layer.name], field)[0] for p in pieces)
        return float(sum(bond * p.share for bond, p in zip(known(bonds), pieces, strict=True)))

    def wet_face(self) -> float:
        """Return the height in m above the toe at which the water line meets the face."""
        profile = self._profile([ANY_SOIL], WATER)
        # It is read a little behind the face, so that a line drawn down the face counts.
        water = tuple((x - DRAWING, y) for x, y in profile.water)
        if not water:
            return 0.0
        face, (left, low), (right, _) = profile.face, profile.toe, profile.crest
        levels = [y for x, y in face if level_at(water, x) >= y]
        levels += [level_at(face, x) for x in crossings(water, face) if left <= x <= right]
        height = max(levels, default=low) - low
        return height if height > 2 * DRAWING else 0.0
