"""What the log of a load test shows. Rules read these like fields, but no one can submit them."""

from checker.model.fields import Part, flag, integer, quantity


class InterpretedTest(Part):
    dials_read: int | None = integer(
        "How many dials in the log work.", words="number of working dials"
    )
    log_shows_pullout: bool | None = flag(
        "Whether the nail ran on without taking more load.", opposite="the log shows no pullout"
    )
    movement_unrecorded: bool | None = flag(
        "False, or unknown where a dial was reset, so that the head moved further than shown.",
        words="a dial was reset",
        opposite="the dials recorded the whole movement",
    )


class InterpretedReading(Part):
    head_movement: float | None = quantity(
        "mm",
        "The head's movement outward, from all its dials.",
        symbol="s",
        words="movement of the head",
        read_from="movement",
    )
    least_movement: float | None = quantity(
        "mm",
        "The least of those read at this load and time.",
        symbol="s",
        words="least movement at that time",
        read_from="movement",
    )
    most_movement: float | None = quantity(
        "mm",
        "The most of those read at this load and time.",
        symbol="s",
        words="greatest movement at that time",
        read_from="movement",
    )
    step_time: float | None = quantity(
        "min",
        "The time since its load was reached.",
        ge=0,
        symbol="t",
        words="time in the step",
        read_from="time",
    )
    in_step: bool | None = flag(
        "Whether it belongs to a load step. Of a logger's readings, only those near round times.",
        words="the reading belongs to a load step",
    )
    ends_step: bool | None = flag(
        "Whether it is the last of a load step, and so stands for it.",
        words="the reading ends its step",
    )
    step_number: int | None = integer(
        "The number of its load step, from 1.", words="number of the step"
    )
    step_load: float | None = quantity(
        "kN",
        "The median load of its step.",
        ge=0,
        symbol="P",
        words="load of the step",
        read_from="load",
    )
    step_least_load: float | None = quantity(
        "kN",
        "The least load while the step was held.",
        ge=0,
        symbol="P_least",
        words="least load of the step",
    )
    step_most_load: float | None = quantity(
        "kN",
        "The most load while the step was held.",
        ge=0,
        symbol="P_most",
        words="greatest load of the step",
    )
    earlier_load: float | None = quantity(
        "kN",
        "The greatest load on the nail before its step.",
        ge=0,
        symbol="P_before",
        words="greatest load before the step",
    )
    step_stretch: float | None = quantity(
        "mm",
        "The part of the head's movement that follows the step's load.",
        ge=0,
        symbol="s_load",
        words="movement that follows the load",
    )
    extra_movement: float | None = quantity(
        "mm",
        "How much further the step ends than the movement per load before it foretells.",
        symbol="Δs_extra",
        words="extra movement of the step",
    )
    held_for: float | None = quantity(
        "min",
        "How long the step was held.",
        ge=0,
        symbol="t_held",
        words="duration of the hold",
        read_from="time",
    )
    ran_out: bool | None = flag(
        "Whether the nail pulled out at this step, or an earlier one.",
        opposite="the nail had not pulled out by this step",
    )
    early_rate: float | None = quantity(
        "mm",
        "The step's creep per log cycle, before its bend.",
        symbol="k_early",
        words="early creep per log cycle",
    )
    late_rate: float | None = quantity(
        "mm",
        "The step's creep per log cycle, after its bend.",
        symbol="k_late",
        words="late creep per log cycle",
    )
    rate_scatter: float | None = quantity(
        "mm",
        "The rise of that rate which the scatter of the readings can explain.",
        ge=0,
        symbol="k_scatter",
        words="rise of the rate that scatter explains",
    )
    rate_per_wander: float | None = quantity(
        "mm",
        "The rise that a wandering load can explain, per share by which it may wander.",
        ge=0,
        symbol="k_wander",
        words="rise of the rate that a wandering load explains",
    )
    creep_sag: float | None = quantity(
        "mm",
        "How far a reading lies below the line between two others, on log time.",
        ge=0,
        symbol="Δs_sag",
        words="sag of the creep curve",
    )


INTERPRETED: dict[str, type[Part]] = {"tests": InterpretedTest, "readings": InterpretedReading}
INTERPRETED_FROM = ("test", "load", "time", "movement", "movement_2")  # fields of the readings
