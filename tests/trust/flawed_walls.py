"""For each pack a made-up wall that complies, and flaws that keep it from complying."""

from collections.abc import Callable
from copy import deepcopy
from typing import NamedTuple

from tests.trust.test_factor_claims import sound_wall
from tests.walls import as_written


class Walls(NamedTuple):
    standard: str
    sound: Callable[[], dict]
    flaws: dict[str, dict]  # by name, the changes that make each


def changed(wall, changes):
    """`table.field` sets that field in every row, and `table` sets the table. None removes it."""
    wall = deepcopy(wall)
    for name, value in changes.items():
        table, _, field = name.partition(".")
        rows = wall.setdefault(table, {}) if field else wall
        for row in rows if isinstance(rows, list) else [rows]:
            row[field or table] = deepcopy(value)
            if value is None:
                del row[field or table]
    return wall


def without_one(wall, name, index):
    """Return the wall with a field left out of one row."""
    wall, (table, field) = deepcopy(wall), name.split(".")
    wall[table][index % len(wall[table])].pop(field, None)
    return wall


def inputs_of(wall):
    """Return the name of each table, and of each field in it."""
    names = []
    for table, given in wall.items():
        if table not in ("format", "standards"):
            rows = given if isinstance(given, list) else [given]
            names += [table, *(f"{table}.{field}" for row in rows for field in row)]
    return sorted(set(names))


def _tennessee_wall():
    """The highway wall, with its known failures waived."""
    wall = as_written("highway-wall")
    rules = ("next-lift-acceptance", "head-location", "inclination-tolerance", "grouting-delay")
    decision = {"subjects": "all", "who": "the Engineer", "when": "2024-10-01", "why": "Accepted."}
    return wall | {"waivers": [decision | {"rule": rule} for rule in (*rules, "proof-creep")]}


def _factor(mode, value, **more):
    return [{"section": "S", "mode": mode, "loading": "static", "value": value} | more]


def _ground_flaws(section):
    strip = {"section": section, "start": "0 m", "end": "6 m", "action": "permanent"}
    water = [{"section": section, "line": "water", "x": f"{x} m", "y": "4 m"} for x in (-20, 40)]
    return {
        "water": {"sections.water_depth": "0.5 m"},
        "drawn water": {"points": water},
        "wet ground": {"sections.dry_ground": False},
        "a heavy load": {"loads": [strip | {"pressure": "400 kPa"}]},
        "a heavy surcharge": {"sections.surcharge": "300 kPa"},
        "a heavy fill": {"sections.permanent_surcharge": "300 kPa"},
        "a heavy crane": {"sections.construction_surcharge": "300 kPa"},
        "short nails": {"nails.length": "1.5 m"},
        "soft clay": {"soils.ground_kind": "clay", "soils.undrained_strength": "10 kPa"},
        "strong sand": {"soils.cohesion": "92 kPa", "soils.spt_n": 8, "nails.length": "1.5 m"}
        | {"soils.ground_kind": "sand"},
        "a light soil": {"soils.unit_weight": "5 kN/m3", "soils.cohesion": "5 kPa"}
        | {"nails.length": "1.5 m"},
        "a deep lift": {"sections.overdig": "3 m", "soils.cohesion": "4 kPa"},
        "too few nails in a design": {"sections.length": "200 m", "nails.count": 18},
        "a weightless house": {
            "sections.adjacent": "building",
            "buildings": [{"id": "B", "section": section, "distance": "1 m"}],
        },
        "an empty street": {"sections.adjacent": "street", "sections.surcharge": "0 kPa"},
    }


_DESIGN = _ground_flaws("S") | {
    "a low factor": {"safety_factors": _factor("global", 1.1)},
    "a low factor on sliding": {"safety_factors": _factor("sliding", 1.1)},
    "a long life": {"wall.use": "temporary", "wall.service_life": "50 years"}
    | {"safety_factors": _factor("global", 1.4)},
    "a bold factor": {"safety_factors": _factor("global", 3), "nails.length": "1.5 m"},
    "a missed limit": {"safety_factors": _factor("global", 1.6, required=1.8)},
}
_OVERALL = {"section": "S1", "mode": "overall", "state": "final", "utilisation": 1.2}
_AS_BUILT = {
    "too few nails": {"sections.length": "900 m"},
    "records at design": {"project.stage": "design"},
    "a pullout": {"tests.pulled_out": True},
}

WALLS = {
    "iran": Walls(
        "iran",
        lambda: sound_wall(1),
        _DESIGN
        | {
            "a moving wall": {"displacements.horizontal": "90 mm"},
            "a still wall": {"displacements.horizontal": "0 mm", "displacements.vertical": "0 mm"},
        },
    ),
    "fhwa": Walls(
        "fhwa",
        lambda: sound_wall(1),
        _DESIGN
        | {
            "an earthquake": {"analysis.seismic_coefficient": 0.6},
            "thin bars": {"nails.bar_diameter": "10 mm"},
            "a weak facing": {
                "facing.steel_at_head": "10 mm2/m",
                "facing.steel_at_midspan": "10 mm2/m",
            },
            "an overloaded bar": {"nails.service_load": "200 kN"},
        },
    ),
    "dibt design": Walls(
        "dibt@2022",
        lambda: as_written("temporary-wall"),
        _ground_flaws("S1")
        | {
            "a failed verification": {"verifications": [_OVERALL]},
            "wide spacing": {"nails.horizontal_spacing": "2 m"},
            "aggressive ground": {"soils.exposure_class": "XA2"},
        },
    ),
    "dibt as built": Walls(
        "dibt@2017",
        lambda: as_written("permanent-wall"),
        _AS_BUILT
        | {
            "rows without counts": {"nails.count": None},
            "thin sheathing": {"nails.sheath_thickness": "0.5 mm"},
            "weak grout": {"grout.strength_28_day": "15 MPa"},
        },
    ),
    "tennessee": Walls(
        "tennessee",
        _tennessee_wall,
        _AS_BUILT
        | {
            "weak grout": {"grout.strength_28_day": "2000 psi"},
            "a thin coating": {"nails.coating_thickness": "2 mils"},
            "a high lift": {"lifts.exposed_height": "9 ft"},
            "short nails": {"nails.built_length": "10 ft"},
        },
    ),
    "wsdot": Walls(
        "wsdot",
        lambda: changed(as_written("washington-wall"), {"nails.nut_torque": "120 ft*lb"}),
        {
            "loose nuts": {"nails.nut_torque": "60 ft*lb"},
            "frozen ground": {"lifts.substrate_temperature": "30 degF"},
            "too few tests": {"wall.proof_tests_required": 2},
        },
    ),
}
