"""A production nail, or a row of like nails."""

from checker.model.fields import Part, choice, flag, integer, link, quantity, text
from checker.model.parts.bar import Bar
from checker.model.parts.nail_hardware import NailHardware
from checker.model.parts.nail_records import NailRecords
from checker.model.variations import (
    CLASS,
    INTERVAL,
    LAYOUT,
    LISTED,
    NAIL_SPACING,
    PRODUCT_SIZE,
    THIN_WALL,
    Variation,
)


class NailLayout(Part):
    id: str = text("The name of the nail, or of the row of like nails.", required=True)
    section: str | None = link("sections", "The section of the nail.", coverage="expected")
    soil: str | None = link(
        "soils",
        "The ground in which the nail is bonded; if not given, the layers that it passes through.",
    )
    row: str | None = text("The nail row, counted within its section.", words="row")
    count: int | None = integer(
        "How many like nails this stands for; 1 if not given.",
        ge=1,
        symbol="n",
        words="number of identical nails",
        example=20,
    )
    chainage: float | None = quantity(
        "m",
        "The planned position of the head along the wall.",
        symbol="x",
        words="chainage of the head",
        example=12,
    )
    depth: float | None = quantity(
        "m",
        "The planned depth of the head below the top of the wall.",
        ge=0,
        typical=(0, 80),
        symbol="z",
        words="depth of the head",
        example=0.75,
        variation=Variation("grid", steps=("0.05 m", "0.25 ft")),
    )
    elevation: float | None = quantity(
        "m", "The head's planned elevation, in place of its depth.", words="elevation of the head"
    )
    length: float | None = quantity(
        "m",
        "The planned length behind the facing.",
        gt=0,
        typical=(1, 50),
        favourable="high",
        symbol="L",
        words="nail length",
        example=6,
        variation=Variation("length", safer=1, steps=("0.5 m", "1 ft"), low=1.5, high=40),
    )
    inclination: float | None = quantity(
        "deg",
        "The planned angle below the horizontal.",
        ge=-90,
        le=90,
        typical=(-20, 60),
        symbol="i",
        words="nail inclination",
        example=15,
        variation=Variation("angle", steps=("1 deg", "1 deg"), low=0, high=45),
    )
    horizontal_spacing: float | None = quantity(
        "m",
        "The spacing along the wall.",
        gt=0,
        typical=(0.3, 6),
        favourable="low",
        symbol="s_h",
        example=1.5,
        variation=NAIL_SPACING,
    )
    vertical_spacing: float | None = quantity(
        "m",
        "The spacing between rows, measured vertically.",
        gt=0,
        typical=(0.3, 6),
        favourable="low",
        symbol="s_v",
        example=1.5,
        variation=NAIL_SPACING,
    )
    borehole_diameter: float | None = quantity(
        "mm",
        "The diameter of the borehole.",
        gt=0,
        typical=(40, 450),
        symbol="D",
        words="borehole diameter",
        example=150,
        variation=Variation("hole", safer=1, steps=("10 mm", "0.5 in"), low=50, high=205),
    )
    protection: str | None = choice(
        ["bare", "epoxy", "encapsulated"],
        "The corrosion protection; encapsulated means a grouted plastic sheathing.",
        spellings={"epoxy coated": "epoxy", "Ripprohr": "encapsulated", "blank": "bare"},
        words="corrosion protection",
        variation=CLASS,
    )
    sheath_material: str | None = choice(
        ["PVC", "HDPE", "PE", "PP"],
        "The material of the sheathing.",
        spellings={"PVC-U": "PVC", "PE-HD": "HDPE"},
        open=True,
        variation=LISTED,
    )
    sheath_thickness: float | None = quantity(
        "mm",
        "The wall thickness of the sheathing.",
        gt=0,
        typical=(0.3, 10),
        symbol="t_sheath",
        variation=THIN_WALL,
    )
    sheath_outer_diameter: float | None = quantity(
        "mm",
        "The outer diameter of the sheathing.",
        gt=0,
        typical=(20, 250),
        symbol="d_outer",
        words="outer diameter of the sheath",
        variation=PRODUCT_SIZE,
    )
    sheath_inner_diameter: float | None = quantity(
        "mm",
        "The inner diameter of the sheathing.",
        gt=0,
        typical=(15, 250),
        symbol="d_inner",
        words="inner diameter of the sheath",
        variation=PRODUCT_SIZE,
    )
    centralizer_spacing: float | None = quantity(
        "m",
        "The spacing of the centralizers (spacers) along the nail.",
        gt=0,
        typical=(0.3, 10),
        favourable="low",
        variation=INTERVAL,
    )
    cased: bool | None = flag(
        "Whether the borehole is cased.", opposite="the borehole is not cased"
    )
    spliced: bool | None = flag("Whether the bar has a splice.", opposite="the bar has no splice")


class NailResistance(Part):
    resisting_length: float | None = quantity(
        "m",
        "l_r, the length behind the critical slip surface.",
        ge=0,
        typical=(0, 50),
        symbol="l_r",
        words="length behind the slip surface",
        stale_after_section=LAYOUT,
    )
    tensile_capacity: float | None = quantity(
        "kN",
        "The bar's characteristic resistance, in place of area times yield.",
        gt=0,
        symbol="R_stated",
        words="stated tensile capacity",
        stale_after=("bar", "grade"),
    )
    service_load: float | None = quantity(
        "kN",
        "Tmax, the designer's greatest unfactored force in the nail.",
        ge=0,
        typical=(0, 2000),
        favourable="low",
        symbol="T_max",
        words="designer's nail force",
        stale_after_section=LAYOUT,
    )
    pullout_characteristic: float | None = quantity(
        "kN/m",
        "This nail's characteristic pullout resistance, in place of its soil's.",
        gt=0,
        typical=(2, 2000),
        favourable="high",
        symbol="T_Pm,k,nail",
        words="characteristic pullout resistance of the nail",
        stale_after=("weaker hole",),
    )
    head_capacity: float | None = quantity(
        "kN",
        "The characteristic resistance of the head and facing.",
        ge=0,
        symbol="R_head,k",
        stale_after=("weaker facing",),
    )


class Nail(NailRecords, NailHardware, NailResistance, Bar, NailLayout):
    pass
