"""A prestressed ground anchor, or a row of like anchors."""

from checker.model.fields import Part, choice, integer, link, quantity, text
from checker.model.parts.bar import BAR_GRADES, astm_size

_GRADES = ["St 1570/1770", "St 1660/1860", "Grade 270", "St 950/1050", "St 835/1030", "Grade 150"]


class AnchorLayout(Part):
    id: str = text("The name of the anchor, or of the row of like anchors.", required=True)
    section: str | None = link("sections", "The section of the anchor.")
    row: str | None = text("The anchor row, counted within its section.", words="row")
    count: int | None = integer(
        "How many like anchors this stands for; 1 if not given.",
        ge=1,
        words="number of identical anchors",
    )
    chainage: float | None = quantity(
        "m", "The planned position of the head along the wall.", words="chainage of the head"
    )
    depth: float | None = quantity(
        "m",
        "The planned depth of the head below the top of the wall.",
        ge=0,
        typical=(0, 80),
        symbol="z_A",
        words="depth of the head",
        example=1.5,
    )
    elevation: float | None = quantity(
        "m", "The head's planned elevation, in place of its depth.", words="elevation of the head"
    )
    length: float | None = quantity(
        "m",
        "The free and the bonded length together. Two of the three lengths are enough.",
        gt=0,
        typical=(4, 80),
        favourable="high",
        symbol="L_A",
        words="anchor length",
        example=18,
    )
    free_length: float | None = quantity(
        "m",
        "The length from the head to the start of the bonded length.",
        gt=0,
        typical=(1, 60),
        symbol="L_free",
        example=11,
    )
    bond_length: float | None = quantity(
        "m",
        "The bonded length, at the far end.",
        gt=0,
        typical=(2, 20),
        favourable="high",
        symbol="L_bond",
        words="bonded length",
        example=7,
    )
    inclination: float | None = quantity(
        "deg",
        "The planned angle below the horizontal.",
        ge=-90,
        le=90,
        typical=(-20, 60),
        symbol="i_A",
        words="anchor inclination",
        example=15,
    )
    horizontal_spacing: float | None = quantity(
        "m",
        "The spacing along the wall.",
        gt=0,
        typical=(0.5, 8),
        favourable="low",
        symbol="s_A",
        example=3,
    )
    vertical_spacing: float | None = quantity(
        "m", "The spacing between rows, measured vertically.", gt=0, typical=(0.5, 8)
    )
    borehole_diameter: float | None = quantity(
        "mm",
        "The diameter of the borehole.",
        gt=0,
        typical=(40, 450),
        symbol="D_A",
        words="borehole diameter",
        example=150,
    )


class AnchorForce(Part):
    lock_off_load: float | None = quantity(
        "kN",
        "The force at which one anchor is locked off. No more than this is counted.",
        ge=0,
        typical=(50, 2000),
        symbol="P_0",
        words="lock-off load",
        example=450,
    )
    strands: int | None = integer(
        "The number of strands in the tendon.", ge=1, symbol="n_p", words="number of strands"
    )
    strand_area: float | None = quantity(
        "mm2",
        "The steel area of one strand.",
        gt=0,
        typical=(50, 225),
        favourable="high",
        symbol="A_p",
        words="area of one strand",
        example=140,
    )
    strand_diameter: float | None = quantity(
        "mm",
        "The nominal diameter of a seven-wire strand, in place of its area.",
        gt=0,
        typical=(9, 18),
        favourable="high",
        words="diameter of one strand",
    )
    bar_diameter: float | None = quantity(
        "mm",
        "The nominal diameter of a tendon that is one bar.",
        gt=0,
        typical=(8, 120),
        symbol="d_p",
        words="bar diameter",
    )
    bar_size: str | None = astm_size("The ASTM A615 size of an inch-pound bar.", words="bar size")
    steel_grade: str | None = choice(
        [*_GRADES, *BAR_GRADES],
        "The grade of the tendon.",
        spellings={
            "Y1770": "St 1570/1770",
            "Y1770S7": "St 1570/1770",
            "1570/1770": "St 1570/1770",
            "Y1860": "St 1660/1860",
            "Y1860S7": "St 1660/1860",
            "1660/1860": "St 1660/1860",
            "Y1050": "St 950/1050",
            "S950/1050": "St 950/1050",
            "S835/1030": "St 835/1030",
            "950/1050": "St 950/1050",
            "270": "Grade 270",
            "150": "Grade 150",
        },
        open=True,
        words="steel grade",
    )
    yield_strength: float | None = quantity(
        "MPa",
        "The tendon's yield strength, in place of its grade's.",
        gt=0,
        typical=(200, 1700),
        favourable="high",
        symbol="f_p",
        words="yield strength",
    )
    tensile_capacity: float | None = quantity(
        "kN",
        "The tendon's characteristic resistance, in place of area times yield.",
        gt=0,
        symbol="R_p",
        words="stated tensile capacity",
    )
    pullout_characteristic: float | None = quantity(
        "kN/m",
        "The characteristic pullout resistance of the bonded length, in place of the layers'.",
        gt=0,
        typical=(2, 300),
        favourable="high",
        symbol="T_A,k",
        words="characteristic pullout resistance of the anchor",
    )
    bears_on: str | None = choice(
        ["facing", "pad", "waler"],
        "What the anchor's plate presses on. Only the facing is recalculated.",
        spellings={"shotcrete": "facing", "block": "pad", "Gurt": "waler", "Gurtung": "waler"},
        words="support of the anchor's plate",
    )
    plate_side: float | None = quantity(
        "mm",
        "The side of the anchor's square plate.",
        gt=0,
        typical=(100, 800),
        favourable="high",
        words="side of the plate",
    )


class Anchor(AnchorForce, AnchorLayout):
    pass
