"""The plots and roles that a pack can declare, and a declaration once it is checked."""

from dataclasses import dataclass, field
from enum import StrEnum

from checker.language.typed.tables import Table
from checker.language.written.syntax import RoleDef
from checker.model.units import FORCE, LENGTH, NUMBER, TIME, Dimension


class RoleKind(StrEnum):
    # Plots, each of a rule.
    LOAD_MOVEMENT = "load-movement"
    CREEP = "creep-curve"
    WALL_MOVEMENT = "wall-movement"
    TOP_MOVEMENT = "top-movement"
    SETTLEMENT = "ground-settlement"
    DAMAGE_CLASSES = "damage-classes"
    # Roles of a value.
    ACCEPTANCE = "acceptance"
    OWN_FIGURE = "own-figure"
    # Roles of a rule or an open point, in the result of a load test.
    PROCEDURE = "procedure"
    SIGN = "sign-of-trouble"
    REMARK = "remark"
    # Roles of a table.
    FIELD_SHEET = "field-sheet"
    BAR_SIZES = "bar-sizes"


@dataclass(frozen=True)
class PlotSpec:
    """What a plot needs of its rule. One that needs no value draws the rule's own limit."""

    subject: str  # the table whose rows the rule judges
    values: dict[str, Dimension] = field(default_factory=dict)  # that the rule reports
    columns: dict[str, Dimension] = field(default_factory=dict)  # all of one table
    needs_all: bool = False


PLOTS = {
    RoleKind.LOAD_MOVEMENT: PlotSpec("tests", {"load": FORCE, "movement": LENGTH}),
    RoleKind.CREEP: PlotSpec("tests", {"load": FORCE, "start": TIME, "end": TIME, "limit": LENGTH}),
    RoleKind.WALL_MOVEMENT: PlotSpec("sections"),
    RoleKind.TOP_MOVEMENT: PlotSpec("sections"),
    RoleKind.SETTLEMENT: PlotSpec("sections"),
    RoleKind.DAMAGE_CLASSES: PlotSpec(
        "buildings",
        {"distortion": NUMBER, "strain": NUMBER},
        {"distortion_limit": NUMBER, "strain_limit": NUMBER},
        needs_all=True,
    ),
}
CREEP_LINE = ("start", "end", "limit")  # the inputs that the line of allowed creep needs together

OF_RULES = (RoleKind.PROCEDURE, RoleKind.SIGN, RoleKind.REMARK)
SINGLE = (RoleKind.ACCEPTANCE, RoleKind.BAR_SIZES)  # of these, only the latest counts

# The columns that a table needs for its role. None stands for any text.
TABLES: dict[RoleKind, dict[str, Dimension | None]] = {
    RoleKind.FIELD_SHEET: {"test_kind": None, "step": None, "share": NUMBER, "minutes": None},
    RoleKind.BAR_SIZES: {"size": None, "diameter": LENGTH, "area": LENGTH.times(LENGTH)},
}


@dataclass(frozen=True, eq=False)
class Role:
    syntax: RoleDef
    kind: RoleKind
    target: str  # the rule, value or table, by its name in the edition
    inputs: dict[str, str] = field(default_factory=dict)  # a reported value or a column for each
    table: Table | None = None  # the target, or the table of a plot's columns
