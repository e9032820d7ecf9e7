"""The submission: its parts and tables."""

from dataclasses import dataclass
from typing import Any, Literal

from pydantic import Field, PrivateAttr

from checker.model.fields import Part, names
from checker.model.origin import Origin, Provenance
from checker.model.parts.analysis import Analysis, SafetyFactor, Verification
from checker.model.parts.anchor import Anchor
from checker.model.parts.batches import Batch, Measurement
from checker.model.parts.carried_point import CarriedPoint
from checker.model.parts.comment import Comment
from checker.model.parts.declarations import Approval, Evidence, ScopeLimit, SettledPoint, Waiver
from checker.model.parts.deformation import Building, Column, Displacement, Utility
from checker.model.parts.dismissal import Dismissal
from checker.model.parts.facing import Facing
from checker.model.parts.factors import Factors
from checker.model.parts.fe_export import FeExport
from checker.model.parts.geometry import Load, Point, Surface
from checker.model.parts.grout import Grout
from checker.model.parts.grout_placing import Admixture, Cube
from checker.model.parts.lift import Lift
from checker.model.parts.load_test import Calibration, LoadTest, Reading
from checker.model.parts.nail import Nail
from checker.model.parts.project import Project
from checker.model.parts.section import Section
from checker.model.parts.soil import Soil
from checker.model.parts.wall import Wall

FORMAT = 1

# What a table stated as empty (`buildings: []`) means to a rule:
#   exempts  there are none, so rules about them do not apply
#   counts   there are none, so a count is zero, but rules about them stay incomplete
#   missing  a wall cannot be without them, so it is as if the table were absent
WhenEmpty = Literal["exempts", "counts", "missing"]


@dataclass(frozen=True)
class TableSpec:
    singular: str
    when_empty: WhenEmpty
    words: str
    row_words: str


def _table(
    singular: str,
    help: str,
    when_empty: WhenEmpty = "missing",
    *,
    words: str = "",
    row_words: str = "",
) -> Any:
    """`words` and `row_words` are what a report calls all rows and one, if not by their names."""
    info: Any = Field(None, description=help)
    info.metadata.append(TableSpec(singular, when_empty, words, row_words))
    return info


def _part(model: type[Part], help: str) -> Any:
    return Field(default_factory=model, description=help)


class Submission(Part):
    """A soil nail wall as handed in. Numbers are in SI; a table that is None was not handed in."""

    format: Literal[1] = Field(default=1, description="The version of the submission format.")
    standards: list[str] | None = names(
        "The standards to check against, such as dibt or dibt@2016."
    )
    project: Project = _part(Project, "The project and the stage that it has reached.")
    wall: Wall = _part(Wall, "What holds for the whole wall.")
    factors: Factors = _part(Factors, "Values that replace those assumed from other standards.")
    analysis: Analysis = _part(Analysis, "How the wall was analysed, and how to recalculate it.")
    grout: Grout = _part(Grout, "The grout in the boreholes.")
    facing: Facing = _part(Facing, "The facing.")
    soils: list[Soil] | None = _table("soil", "Ground units, or layers.")
    sections: list[Section] | None = _table("section", "Cross-sections of the wall.")
    nails: list[Nail] | None = _table("nail", "Production nails, singly or as rows of like nails.")
    anchors: list[Anchor] | None = _table(
        "anchor", "Prestressed ground anchors. They are counted, but not checked.", "exempts"
    )
    points: list[Point] | None = _table(
        "point",
        "The corners of the ground, water, layers and slip surfaces.",
        "exempts",
        words="points of the section's lines",
    )
    loads: list[Load] | None = _table("load", "Strip loads and line loads.", "exempts")
    surfaces: list[Surface] | None = _table(
        "surface", "The designer's slip surfaces.", "exempts", words="designer's slip surfaces"
    )
    lifts: list[Lift] | None = _table("lift", "Excavation lifts, as planned or built.")
    admixtures: list[Admixture] | None = _table("admixture", "Grout admixtures.", "exempts")
    cubes: list[Cube] | None = _table(
        "cube",
        "Strength tests on grout. The weakest set gives the grout's strength at each age.",
        words="grout cubes",
    )
    tests: list[LoadTest] | None = _table(
        "test", "Load tests on nails.", "counts", words="load tests"
    )
    readings: list[Reading] | None = _table("reading", "The logs of the load tests.")
    calibrations: list[Calibration] | None = _table("calibration", "The calibrations of jacks.")
    batches: list[Batch] | None = _table("batch", "Batches sampled in the factory.")
    measurements: list[Measurement] | None = _table("measurement", "Values measured on batches.")
    safety_factors: list[SafetyFactor] | None = _table(
        "safety_factor",
        "The designer's factors of safety.",
        words="designer's factors of safety",
        row_words="factor of safety",
    )
    verifications: list[Verification] | None = _table(
        "verification",
        "The designer's limit state verifications.",
        words="designer's verifications",
    )
    displacements: list[Displacement] | None = _table(
        "displacement",
        "Displacements of the wall and of the ground surface.",
        words="displacement points",
        row_words="point",
    )
    fe_exports: list[FeExport] | None = _table(
        "fe_export",
        "Finite element node tables from which displacements are derived.",
        "exempts",
        words="finite element exports",
        row_words="export",
    )
    buildings: list[Building] | None = _table("building", "Buildings beside the wall.", "exempts")
    columns: list[Column] | None = _table("column", "The columns of those buildings.")
    utilities: list[Utility] | None = _table(
        "utility", "Utilities, and other points with a displacement limit of their own.", "exempts"
    )
    evidence: list[Evidence] | None = _table(
        "evidence",
        "Statements on clauses that need judgement.",
        "counts",
        words="declarations with their documents",
        row_words="declaration",
    )
    approvals: list[Approval] | None = _table(
        "approval", "Approvals that a standard provides for, and decisions on disputes.", "exempts"
    )
    waivers: list[Waiver] | None = _table("waiver", "Failures that have been accepted.", "exempts")
    carried_points: list[CarriedPoint] | None = _table(
        "carried_point",
        "What is open in the files from which this one was made. It stays open here.",
        "exempts",
        words="open points of the original files",
        row_words="open point",
    )
    dismissed: list[Dismissal] | None = _table(
        "dismissal",
        "Files, sheets, tables, columns and rows whose figures need not be read.",
        "exempts",
        words="dismissed figures",
    )
    settled: list[SettledPoint] | None = _table(
        "settled_point",
        "Open points that the checker has settled.",
        "exempts",
        words="settled points",
    )
    out_of_scope: list[ScopeLimit] | None = _table(
        "scope_limit", "What the checker leaves out of the audit.", "exempts"
    )
    comments: list[Comment] | None = _table(
        "comment", "The checker's comments, which change no verdict.", "exempts"
    )

    _provenance: Provenance = PrivateAttr(default_factory=Provenance)

    @property
    def provenance(self) -> Provenance:
        return self._provenance

    def origin(self, part: str, index: int = 0, field: str | None = None) -> Origin | None:
        """Return where a value, or with no field a whole row, was read from."""
        origins = self._provenance.origins.get(part)
        return origins(index, field) if origins else None
