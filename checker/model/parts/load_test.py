"""A load test on a nail, and the readings of its log."""

from checker.model.fields import Part, choice, flag, link, quantity, text
from checker.model.parts.bar import Bar
from checker.model.parts.load_test_records import LoadTestRecords

DIALS = ("movement", "movement_2", "movement_3", "movement_4")


class LoadTestLayout(Part):
    id: str = text("The test's name.", required=True)
    kind: str | None = choice(
        ["pullout", "group", "verification", "proof"],
        "pullout and group are the tests of the DIBt approval; verification and proof those of "
        "the Tennessee specification.",
        spellings={"Probebelastung": "pullout", "Gruppenbelastung": "group"},
        words="kind of test",
    )
    section: str | None = link("sections", "The section of the test nail.")
    soil: str | None = link("soils", "The ground in which the test nail is bonded.")
    nail: str | None = link(
        "nails", "The production nail that was tested.", coverage="optional", words="tested nail"
    )
    depth: float | None = quantity(
        "m",
        "The depth of the test nail below the ground.",
        ge=0,
        typical=(0, 80),
        symbol="z_test",
        words="depth of the test nail",
        example=0.75,
    )
    bond_length: float | None = quantity(
        "m",
        "The bonded length, as built.",
        gt=0,
        typical=(1, 40),
        symbol="L_b",
        words="bonded length",
    )
    tensile_strength: float | None = quantity(
        "MPa",
        "The bar's tensile strength, in place of its grade's.",
        gt=0,
        typical=(300, 1500),
        symbol="f_t",
    )
    outlier: bool | None = flag(
        "Whether the result is declared to be a significant low outlier.",
        opposite="the result is not declared an outlier",
    )


class LoadTestJack(Part):
    design_test_load: float | None = quantity(
        "kN", "DTL, for a test without its soil. Otherwise it is the bonded length times Qd.", gt=0
    )
    pullout_allowable: float | None = quantity(
        "kN/m",
        "Qd, as the test's own record states it.",
        gt=0,
        typical=(1, 1000),
        symbol="Q_d",
        words="allowable pullout resistance",
    )
    planned_load: float | None = quantity(
        "kN", "P_P, the test load, for a test that is handed in without its wall.", gt=0
    )
    design_action: float | None = quantity(
        "kN",
        "E_d, the design load of a nail, for a test that is handed in without its wall.",
        gt=0,
        symbol="E_d",
        words="design load of the nail",
    )
    jack: str | None = text("The name of the jack, as under calibrations.", words="jack")
    jack_factor: float | None = quantity(
        "kN/MPa",
        "The jack's load per pressure on its gauge.",
        gt=0,
        typical=(0.3, 200),
        words="calibration factor of the jack",
    )
    jack_offset: float | None = quantity(
        "kN",
        "The load of its calibration line at no pressure.",
        words="jack's load at zero pressure",
    )


class LoadTest(LoadTestJack, LoadTestRecords, Bar, LoadTestLayout):
    pass


class Calibration(Part):
    jack: str | None = text("The name of the jack; not needed if there is only one.", words="jack")
    pressure: float | None = quantity(
        "MPa", "A pressure on its gauge.", ge=0, typical=(0, 150), words="calibration pressure"
    )
    load: float | None = quantity(
        "kN", "The load at that pressure.", ge=0, typical=(0, 5000), words="calibration load"
    )


class Reading(Part):
    id: str | None = text("A name for the reading.")
    test: str | None = link("tests", "The test of the reading.", coverage="expected")
    load: float | None = quantity(
        "kN", "The load on the nail.", ge=0, typical=(0, 5000), symbol="P", words="load"
    )
    time: float | None = quantity(
        "min",
        "The time since this load was reached, or on a stopwatch that runs through the test.",
        ge=0,
        typical=(0, 10_000),
        symbol="t",
        words="time",
        example=1,
    )
    movement: float | None = quantity(
        "mm",
        "The movement of the head; the first dial, if there are several.",
        typical=(-5, 300),
        symbol="s_1",
        words="dial reading",
    )
    movement_2: float | None = quantity(
        "mm",
        "The second dial, which is averaged with the first.",
        typical=(-5, 300),
        symbol="s_2",
        words="second dial reading",
    )
    phase: str | None = choice(
        ["loading", "unloading"],
        "Whether the load has been this high before; worked out from the log if not given.",
        spellings={"Belastung": "loading", "Entlastung": "unloading", "reloading": "unloading"},
    )
    step: str | None = text("The load step, such as AL or 0.25 DTL. It stands in for the load.")
    pressure: float | None = quantity(
        "MPa",
        "The jack's pressure, which gives the load by its calibration.",
        ge=0,
        words="jack pressure",
    )
    clock: str | None = text("The time of day, which stands in for the time.", words="time of day")
    movement_3: float | None = quantity(
        "mm", "The third dial.", typical=(-5, 300), symbol="s_3", words="third dial reading"
    )
    movement_4: float | None = quantity(
        "mm", "The fourth dial.", typical=(-5, 300), symbol="s_4", words="fourth dial reading"
    )
    cell_load: float | None = quantity(
        "kN",
        "The load that a load cell shows. It stands in for the load.",
        ge=0,
        typical=(0, 5000),
        words="load cell reading",
    )
    target_load: float | None = quantity(
        "kN",
        "The load that was aimed at. It stands in for the load only where none was measured.",
        ge=0,
        typical=(0, 5000),
        words="target load",
    )

    @property
    def dials(self) -> tuple[float | None, ...]:
        """The readings of the fields in DIALS, in m."""
        return self.movement, self.movement_2, self.movement_3, self.movement_4
