"""The types of an interpreted log: readings, load steps, and the log of one test."""

from dataclasses import dataclass, field
from enum import StrEnum
from statistics import median

from checker.translation import N_

MM, MINUTE = 1e-3, 60.0
FIRST_MINUTE = 0.95 * MINUTE  # before it, the head still settles under the new load


class Exclusion(StrEnum):
    """Why a reading is no part of a load step."""

    UNLOADING = N_("unloading")
    RELOADING = N_("reloading")
    CHANGING = N_("taken while the load was changing")
    OVERSHOOT = N_("an overshoot that was eased")
    PUMPED = N_("taken before pumping back")
    REPEATED = N_("given again in the creep table")
    BROKEN_OFF = N_("a hold that was made again")
    BEFORE_RESET = N_("taken before the dial was reset")

    @property
    def is_routine(self) -> bool:
        return self in (Exclusion.UNLOADING, Exclusion.RELOADING, Exclusion.CHANGING)


@dataclass(eq=False, slots=True)
class LogReading:
    """One reading. Interpreting it corrects `time` and `dials`, and sets the last two fields."""

    row: int  # of the table of readings
    load: float
    time: float | None
    dials: tuple[float | None, ...]
    phase: str | None = None  # if the log states it
    movement: float | None = None  # outward: the mean of the dials that work
    exclusion: Exclusion | None = None

    def set_dials(self, dials: tuple[float | None, ...]) -> None:
        known = [dial for dial in dials if dial is not None]
        self.dials = dials
        self.movement = sum(known) / len(known) if known and len(known) == len(dials) else None

    @property
    def position(self) -> float:
        """The movement in m, or 0 if it is missing."""
        return self.movement or 0.0


@dataclass(eq=False, slots=True)
class LoadStep:
    """Consecutive readings at one load. Those of first loading are the steps of the test."""

    readings: list[LogReading]
    load: float = 0.0
    least_load: float = 0.0
    most_load: float = 0.0
    margin: float = 0.0  # s at each end of a logger's hold, in which the load may still change
    compliance: float = 0.0  # m/N: the head's movement for each load, up to this step
    earlier_load: float = 0.0  # the greatest load before its first kept reading
    extra_movement: float | None = None  # m: how much further it ends than earlier steps foretell
    fault: str = ""  # why its dials cannot be trusted
    after_reset: bool = False  # a dial was reset, so the movement up to here is not known
    ran_out: bool = False  # the nail pulled out, at this step or before it
    lacks_movement: bool = False  # in it or, for the last step, in what follows

    def __post_init__(self) -> None:
        self.update_load()

    def update_load(self) -> None:
        """Set `load` to the median of the readings after time zero."""
        self.load = median([r.load for r in self.readings if r.time] or [self.readings[-1].load])

    @property
    def kept(self) -> list[LogReading]:
        return [reading for reading in self.readings if reading.exclusion is None]

    @property
    def times(self) -> list[float]:
        return [reading.time for reading in self.readings if reading.time is not None]

    @property
    def held_for(self) -> float | None:
        return max((r.time for r in self.kept if r.time is not None), default=None)

    @property
    def under_load(self) -> list[LogReading]:
        """The readings that show how well its load was held: not those on arrival or on leaving."""
        kept, end = self.kept, (self.held_for or 0) - self.margin
        return [
            r
            for r in self.readings
            if r.exclusion in (None, Exclusion.PUMPED)
            and (r is not kept[0] if r.time is None else self.margin < r.time <= end)
        ] or kept[-1:]

    @property
    def is_hold(self) -> bool:
        return len(self.readings) > 2 and len(set(self.times)) > 2

    @property
    def curve(self) -> list[tuple[float, float, float]]:
        """Time in s, movement in m and load in N of each kept reading, from the first minute on."""
        return [
            (r.time, r.movement, r.load)
            for r in self.kept
            if r.time is not None and r.time >= FIRST_MINUTE and r.movement is not None
        ]

    def exclude(self, why: Exclusion) -> None:
        for reading in self.readings:
            reading.exclusion = reading.exclusion or why


@dataclass(eq=False)
class LoadTestLog:
    readings: list[LogReading] = field(default_factory=list)  # in the order of time
    steps: list[LoadStep] = field(default_factory=list)  # on first loading, so with rising loads
    cycles: int = 0  # how often the nail was loaded
    dials: int = 0  # the number of dials that work
    pullout_load: float | None = None
    remarks: list[str] = field(default_factory=list)  # how it was read, where that is not plain
    # Those remarks that could favour the test, and whether the rules allow for that by themselves.
    guesses: dict[str, bool] = field(default_factory=dict)

    def guess(self, remark: str, *, is_allowed_for: bool = False) -> None:
        self.remarks.append(remark)
        self.guesses[remark] = is_allowed_for

    @property
    def excluded(self) -> dict[Exclusion, list[LogReading]]:
        found: dict[Exclusion, list[LogReading]] = {}
        for reading in self.readings:
            if reading.exclusion:
                found.setdefault(reading.exclusion, []).append(reading)
        return found
