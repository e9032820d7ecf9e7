"""A cross-section of the wall."""

from checker.model.fields import Part, choice, flag, quantity, text
from checker.model.parts.section_estimates import SectionEstimates
from checker.model.variations import LAYOUT


class SectionLayout(Part):
    id: str = text("The section's name.", required=True)
    height: float | None = quantity(
        "m",
        "The height of the wall.",
        gt=0,
        typical=(1, 80),
        symbol="H",
        words="wall height",
        example=6,
    )
    top_elevation: float | None = quantity(
        "m",
        "The elevation of the top of the wall, by which other elevations become depths.",
        words="elevation of the top of the wall",
    )
    toe_elevation: float | None = quantity("m", "The elevation of the toe; it gives the height.")
    batter: float | None = quantity(
        "deg",
        "The face's angle from the vertical, leaning into the ground.",
        gt=-90,
        lt=90,
        symbol="α",
        example=10,
    )
    backslope: float | None = quantity(
        "deg", "The rise of the ground behind the wall.", gt=-90, lt=90, symbol="β", example=0
    )
    surcharge: float | None = quantity(
        "kPa",
        "The variable load on the ground behind the wall.",
        ge=0,
        typical=(0, 500),
        favourable="low",
        symbol="q",
        words="variable surcharge",
        example=10,
    )
    permanent_surcharge: float | None = quantity(
        "kPa",
        "The permanent load on the ground behind the wall.",
        ge=0,
        typical=(0, 500),
        favourable="low",
        symbol="g",
    )
    water_depth: float | None = quantity(
        "m",
        "The depth of the water table below the top of the wall.",
        ge=0,
        symbol="z_w",
        words="depth of the water table",
    )
    water_elevation: float | None = quantity(
        "m", "Its elevation, in place of its depth.", words="elevation of the water table"
    )
    dry_ground: bool | None = flag(
        "Whether there is no groundwater that matters to the wall. A stated water level governs.",
        words="the ground is dry",
        opposite="the ground is not dry",
    )
    tension_crack: float | None = quantity(
        "m",
        "The depth of a dry tension crack, which cuts each slip surface off.",
        ge=0,
        words="depth of the tension crack",
    )
    facing_weight: float | None = quantity(
        "kN/m", "The weight of the facing per length of wall.", ge=0, typical=(0, 500)
    )
    other_support: str | None = choice(
        ["none", "piles", "struts", "piles and struts"],
        "What holds the section besides nails and anchors. With any, it is not recalculated.",
        spellings={
            "pile": "piles",
            "soldier piles": "piles",
            "sheet piles": "piles",
            "Pfähle": "piles",
            "strut": "struts",
            "props": "struts",
            "Steifen": "struts",
        },
        words="support by piles or struts",
    )
    adjacent: str | None = choice(
        ["street", "yard", "building", "open"],
        "What lies behind the wall.",
        words="use of the ground behind the wall",
    )
    own_displacement_limit: bool | None = flag(
        "Whether the street or yard has a displacement limit of its own, listed under utilities.",
        words="the street or yard has a displacement limit of its own",
        opposite="the street or yard has no displacement limit of its own",
    )
    earth_pressure_permanent: float | None = quantity(
        "kN/m",
        "E_ag,k, the active thrust from permanent actions.",
        ge=0,
        typical=(0, 20_000),
        favourable="low",
        symbol="E_ag,k",
        words="active thrust from permanent actions",
        stale_after_section=("angle",),
    )
    earth_pressure_variable: float | None = quantity(
        "kPa",
        "e_ap,k, the active pressure from variable actions.",
        ge=0,
        typical=(0, 300),
        favourable="low",
        symbol="e_ap,k",
        words="active pressure from variable actions",
        stale_after_section=("angle",),
    )
    required_bond: float | None = quantity(
        "kN/m",
        "T_m,d, the force per length of nail that equilibrium needs.",
        ge=0,
        typical=(0, 500),
        favourable="low",
        symbol="T_m,d",
        stale_after_section=LAYOUT,
    )
    ground_worsens_with_depth: bool | None = flag(
        "Whether the ground gets worse with depth.",
        opposite="the ground does not get worse with depth",
    )
    stability_model: str | None = choice(
        ["block", "slip-surfaces"],
        "How the section is verified: as a gravity block, which is the rule, or by slip surfaces.",
        spellings={"Regelfall": "block", "Bruchfugen": "slip-surfaces"},
    )


class SectionStages(Part):
    overdig: float | None = quantity(
        "m",
        "How far each lift is dug below its row; half-way to the next if not given.",
        ge=0,
        words="depth dug below a nail row",
    )
    construction_surcharge: float | None = quantity(
        "kPa", "The variable load during excavation, in place of the surcharge.", ge=0
    )
    lift_measure: str | None = choice(
        ["none", "berm", "slots", "trial cut", "ground treatment"],
        "What keeps an open lift standing where the soil's cohesion does not. A soil's "
        "short-term cohesion may be given instead.",
        spellings={"Berme": "berm", "slot": "slots", "test cut": "trial cut"},
        words="measure for the open lifts",
    )
    dewatered: bool | None = flag(
        "Whether the water is lowered below each lift, or kept out of it, before it is dug.",
        words="the lifts are dewatered",
        opposite="the lifts are not dewatered",
    )


class Section(SectionEstimates, SectionStages, SectionLayout):
    pass
