"""The set-up and the record of a load test."""

from datetime import datetime

from checker.model.fields import Part, flag, integer, link, moment, quantity, text


class LoadTestRecords(Part):
    method: str | None = text(
        "The drilling and grouting method of the test nail.",
        words="installation method of the test nail",
    )
    unbonded_length: float | None = quantity(
        "m", "The unbonded length.", ge=0, typical=(0, 30), symbol="L_u"
    )
    pulled_out: bool | None = flag(
        "Whether the nail pulled out.", opposite="the nail did not pull out"
    )
    dial_resolution: float | None = quantity(
        "mm", "One division of the dial gauge.", gt=0, typical=(0.0005, 1)
    )
    row: str | None = text("For a verification test during production, the nail row.", words="row")
    tested_at: datetime | None = moment(
        "When the test was completed.", symbol="t_tested", words="time of the test"
    )
    repeated_by: str | None = link(
        "tests",
        "The later test that is to count in place of this one.",
        coverage="optional",
        words="repeat test",
    )
    dial_count: int | None = integer("The number of dial gauges.", ge=1, words="number of dials")
    during_production: bool | None = flag(
        "Whether a verification test was made during production.",
        opposite="the test was not made during production",
    )
    specified: bool | None = flag(
        "Whether the plans call for this verification test.",
        opposite="the plans do not call for this test",
    )
    curing_time: float | None = quantity(
        "h",
        "How long grout and shotcrete had cured at the test.",
        ge=0,
        words="curing time before the test",
    )
    grout_strength: float | None = quantity("MPa", "The strength of the grout at the test.", ge=0)
    shotcrete_cured: bool | None = flag(
        "Whether any shotcrete had its 3-day strength at the test.",
        opposite="the shotcrete lacked its 3-day strength at the test",
    )
    early_strength_shown: bool | None = flag(
        "Whether an independent laboratory showed the 3-day strengths at that age.",
        opposite="no independent laboratory showed the 3-day strengths at that age",
    )
    gauge_increment: float | None = quantity(
        "MPa",
        "One division of the jack's pressure gauge.",
        gt=0,
        words="division of the jack's gauge",
    )
    gauge_range: float | None = quantity(
        "MPa",
        "The range of the jack and its gauge.",
        gt=0,
        symbol="p_gauge",
        words="range of the jack's gauge",
    )
    jack_pressure: float | None = quantity(
        "MPa", "The greatest pressure expected in the test.", gt=0, symbol="p_jack"
    )
    load_cell: bool | None = flag(
        "Whether a load cell held the creep load.", opposite="no load cell held the creep load"
    )
    against_soil: bool | None = flag(
        "Whether the jack reacted against a cut face of soil.",
        opposite="the jack did not react against a cut face of soil",
    )
    reused: bool | None = flag(
        "Whether the test nail became a production nail.",
        opposite="the test nail did not become a production nail",
    )
    replaced: bool | None = flag(
        "If a proof nail did not, whether a new nail took its place.",
        words="a new nail took the test nail's place",
        opposite="no new nail took the test nail's place",
    )
    hole_collapsed: bool | None = flag(
        "Whether the unbonded length collapsed during the test.",
        opposite="the unbonded length stayed open",
    )
    borehole_diameter: float | None = quantity(
        "mm",
        "The diameter that the test nail's hole kept.",
        gt=0,
        symbol="D_test",
        words="borehole diameter of the test nail",
        example=150,
    )
    protected: bool | None = flag(
        "Whether the test nail has the specified corrosion protection.",
        opposite="the test nail lacks the specified corrosion protection",
    )
    length: float | None = quantity(
        "m", "The whole length of the test nail.", gt=0, words="length of the test nail", example=6
    )
    regrouted: bool | None = flag(
        "Whether the unbonded length was fully grouted afterwards.",
        opposite="the unbonded length was not fully grouted afterwards",
    )
    grouted_at: datetime | None = moment(
        "When the test nail was grouted.", symbol="t_grouted", words="time of grouting"
    )
    remarks: str | None = text("What the inspector noted on the test's sheet.", words="remarks")
