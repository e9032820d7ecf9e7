"""Made-up sections from a seed, each with a circle and a polyline through it."""

import random
from dataclasses import replace
from math import cos, hypot, radians, sin, tan

from checker.mechanics.inputs import AnchorRow, Circle, CrossSection, Layer, NailRow, StripLoad
from checker.mechanics.lines import Line, level_at

KINDS = (
    "plain",
    "backslope",
    "strip load",
    "two tiers",
    "seam",
    "dipping seam",
    "water",
    "toe slope",
)


def random_section(seed: int) -> tuple[str, CrossSection, Circle, Line]:
    chance, kind = random.Random(seed), KINDS[seed % len(KINDS)]
    between = chance.uniform
    count = chance.randint(4, 7)
    height, lean = 1.5 * count, tan(radians(between(3, 20)))
    face, far = [(0.0, 0.0)], 6 * height
    if kind == "two tiers":
        bench = 1.5 * (count // 2)
        face += [(bench * lean, bench), (bench * lean + between(1.5, 4), bench)]
    crest = face[-1][0] + (height - face[-1][1]) * lean
    front, behind = [(-far, 0.0)], [(far, height)]
    if kind == "backslope":
        rise = between(2, 5)
        behind = [(crest + rise * between(2, 3), height + rise), (far, height + rise)]
    if kind == "toe slope":
        drop, berm = between(2, 5), between(1, 3)
        front = [(-far, -drop), (-berm - drop * between(2, 3), -drop), (-berm, 0.0)]
    ground = (*front, *face, (crest, height), *behind)

    bond = between(35e3, 70e3)

    def layer(line: Line, friction: float, cohesion: float) -> Layer:
        return Layer(None, None, between(18e3, 21e3), radians(friction), cohesion, bond, line=line)

    layers = [layer((), between(27, 36), between(5e3, 16e3))]
    depth, dip = between(0.6, 2), between(0.03, 0.1) * (kind == "dipping seam")
    top = ((-far, -depth - dip * far), (far, -depth + dip * far))
    if "seam" in kind:
        thickness = between(0.15, 0.5)
        layers.append(layer(top, between(10, 18), between(0, 3e3)))
        layers.append(layer(tuple((x, y - thickness) for x, y in top), 38, 40e3))
        depth += 0.8 * thickness
    elif kind != "toe slope" and chance.random() < 0.5:
        layers.append(layer(top, between(24, 38), between(5e3, 25e3)))
        depth += 0.3

    length, dipping = between(0.7, 1.3) * height, radians(between(10, 20))
    bar, head = between(90e3, 300e3), between(80e3, 180e3)
    start = between(1, 5)
    strip = StripLoad(start, start + between(2, 6), between(40e3, 120e3))
    section = CrossSection(
        height,
        tuple(layers),
        tuple(NailRow(0.75 + 1.5 * n, length, dipping, 1.5, bar, head) for n in range(count)),
        permanent_surcharge=chance.choice([0, 10e3, 20e3]) * (kind in ("plain", "seam", "water")),
        ground=ground,
        water=(
            (-far, -0.5),
            (0, -0.5),
            (2 * height, between(0.2, 0.5) * height),
            (far, 0.5 * height),
        )
        if kind == "water"
        else (),
        loads=(strip,) * (kind == "strip load"),
    )
    centre = (between(-0.2, 0.1) * height, between(1.1, 1.4) * behind[-1][1])
    circle = Circle(centre, hypot(*centre) + between(0.3, 1))
    heel, out = 0.7 * length * cos(dipping), -3 * depth
    if kind == "toe slope":
        depth, out = drop + 1, ground[1][0] - 2
    end = heel + (behind[-1][1] + depth) * cos(radians(52)) / sin(radians(52))
    points = ((0.2, -depth + 0.2 * dip), (heel, -depth + dip * heel))
    ends = [(x, level_at(ground, x)) for x in (out, end)]
    return kind, section, circle, (ends[0], *points, ends[1])


def anchored(section: CrossSection, seed: int) -> CrossSection:
    """Return the section with anchors for its two top rows.

    With an even seed their lock-off load governs, and with an odd one their tendon or their bond.
    """
    between, height = random.Random(seed).uniform, section.height
    free, bonded, force = between(0.5, 1.0) * height, between(4, 7), between(200e3, 450e3)
    tendon, bond, lock_off = (force, force / 3, 1e9) if seed % 2 else (1e9, 1e9, force)
    anchors = tuple(
        AnchorRow(
            *(row.depth, free + bonded, radians(18), 3.0, tendon, 1e9),
            pullout=bond,
            free_length=free,
            lock_off=lock_off,
        )
        for row in section.rows[:2]
    )
    return replace(section, rows=section.rows[2:], anchors=anchors)
