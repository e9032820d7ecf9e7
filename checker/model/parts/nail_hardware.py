"""A nail's anchorage, spacers, couplers and factory-made protection."""

from typing import Any, Unpack

from checker.model.fields import Details, Part, choice, flag, quantity
from checker.model.variations import INTERVAL, LISTED, PRODUCT_SIZE, THIN_WALL, Variation


def _size(help: str, **details: Unpack[Details]) -> Any:
    return quantity("mm", help, gt=0, typical=(0.5, 400), **details)


class NailHardware(Part):
    sizes_as_approved: bool | None = flag(
        "Whether the plate, nut, spacers and sheathing are as the approval gives them for this "
        "bar. A size that is stated governs.",
        words="the parts are as the approval gives them",
        opposite="the parts are not stated to be as the approval gives them",
    )
    anchorage: str | None = choice(
        ["plate", "domed-plate", "locked-end"],
        "The head anchorage.",
        open=True,
        spellings={"domed": "domed-plate", "Kalottenplatte": "domed-plate"},
        variation=LISTED,
    )
    plate_side: float | None = quantity(
        "mm",
        "The side of the square head plate.",
        gt=0,
        typical=(50, 600),
        words="side of the head plate",
        variation=Variation("facing", safer=1, steps=("10 mm", "0.5 in"), low=50, high=400),
    )
    plate_thickness: float | None = quantity(
        "mm", "The thickness of the head plate.", gt=0, typical=(3, 100), variation=PRODUCT_SIZE
    )
    plate_steel: str | None = choice(
        ["S235JR"],
        "The steel of the head plate.",
        open=True,
        words="steel of the head plate",
        variation=LISTED,
    )
    coupler_approval: str | None = choice(
        ["Z-1.5-76", "Z-1.5-149", "Z-1.5-174", "Z-1.5-2"],
        "The approval of the couplers and anchor nuts.",
        open=True,
        variation=LISTED,
    )
    bar_approval: str | None = choice(
        ["Z-1.1-58", "Z-1.1-59", "Z-1.1-167", "Z-1.1-1", "Z-1.1-198.1"],
        "The approval of the bar.",
        open=True,
        variation=LISTED,
    )
    facing_area: float | None = quantity(
        "m2",
        "ΔF, the facing that the nail carries, where its spacings do not give it.",
        gt=0,
        symbol="ΔF",
        words="facing area per nail",
        stale_after=("grid",),
    )
    head_angle: float | None = quantity(
        "deg",
        "The angle between a domed plate's normal and the bar.",
        gt=-90,
        lt=90,
        words="angle between plate and bar",
        stale_after=("angle",),
    )
    plate_height: float | None = _size("The height of a domed plate.", variation=LISTED)
    plate_hole: float | None = _size(
        "The diameter of the hole in a domed plate.",
        words="diameter of the hole in the plate",
        variation=LISTED,
    )
    nut_width: float | None = _size("A domed nut's width across flats.", variation=LISTED)
    nut_height: float | None = _size("A domed nut's height.", variation=LISTED)
    nut_collar: float | None = _size(
        "The diameter of a domed nut's collar.",
        words="diameter of the nut's collar",
        variation=LISTED,
    )
    nut_radius: float | None = _size(
        "The radius of a domed nut's collar.", words="radius of the nut's collar", variation=LISTED
    )
    nut_steel: str | None = choice(
        ["G42CrMo4"],
        "The steel of a domed nut.",
        open=True,
        words="steel of the nut",
        variation=LISTED,
    )
    spacer_type: str | None = choice(
        ["spring-basket", "segment"], "The spacers in the borehole.", variation=LISTED
    )
    spacer_tube_diameter: float | None = _size(
        "d, the tube of a spring basket spacer.", variation=LISTED
    )
    spacer_tube_thickness: float | None = _size("s, the wall of that tube.", variation=THIN_WALL)
    spacer_diameter: float | None = _size(
        "D, the spread of a spring basket spacer.", variation=PRODUCT_SIZE
    )
    spacer_length: float | None = _size("L, the length of a spacer.", variation=PRODUCT_SIZE)
    spacer_rib: float | None = _size(
        "a, the rib of a segment spacer.", words="size of the spacer's rib", variation=PRODUCT_SIZE
    )
    casing_thickness: float | None = _size("The casing's thickness in the starter pipe or nipples.")
    pressure_grouted: bool | None = flag(
        "Whether the shaft is grouted above hydrostatic pressure.",
        opposite="the shaft is not grouted under pressure",
    )
    post_grouted: bool | None = flag(
        "Whether the nail is post-grouted.", opposite="the nail is not post-grouted"
    )
    inner_spacer: str | None = choice(
        ["spacers", "steel-helix", "plastic-helix"],
        "What centres the bar inside the sheathing.",
        variation=LISTED,
    )
    inner_spacer_size: float | None = _size(
        "The thickness of those spacers, or of the helix.", variation=PRODUCT_SIZE
    )
    inner_spacer_spacing: float | None = quantity(
        "m",
        "The spacing of those spacers, or the pitch of the helix.",
        gt=0,
        typical=(0.1, 5),
        variation=INTERVAL,
    )
    coupler_lock: str | None = choice(
        ["nuts", "shrink-sleeve", "glue", "none"],
        "What keeps a coupler from turning.",
        words="locking of the coupler",
        variation=LISTED,
    )
    splice_spacing: float | None = quantity(
        "m",
        "The least distance between two splices; with one, the nail's length.",
        gt=0,
        variation=Variation("detail", safer=1, steps=("0.1 m", "0.5 ft"), low=0.1, high=10),
    )
    sleeve_thickness: float | None = _size(
        "The wall of the shrink sleeve, once shrunk.", variation=THIN_WALL
    )
    sleeve_class: str | None = choice(
        ["C30"], "The sleeve's class to EN 12068.", open=True, variation=LISTED
    )
    sleeve_adhesive: float | None = quantity(
        "g/m2",
        "The adhesive inside the sleeve.",
        ge=0,
        typical=(100, 5000),
        variation=Variation("detail", safer=1, steps=("50 g/m2",), low=100, high=2000),
    )
    bench_time: float | None = quantity(
        "h", "From factory grouting to leaving the bench.", ge=0, words="time on the assembly bench"
    )
    factory_curing_time: float | None = quantity(
        "h", "From factory grouting to transport or installation.", ge=0
    )
