"""The result of `suggest`, from which every output format is made."""

from dataclasses import dataclass, field
from typing import Literal

from checker.checking.findings import Finding, Result
from checker.checking.followups.actions import Action
from checker.checking.results import Report
from checker.explaining.explanation import Requirement, Verdict
from checker.model.submission import Submission
from checker.suggesting.materials import Amounts
from checker.suggesting.notation import UnitNotation
from checker.suggesting.plans import EditableWall
from checker.suggesting.preferences import Preferences

# Why a failure has no fix. docs/suggestions.md explains each.
Reason = Literal["built", "movement", "analysis", "declared", "fixed", "keep", "set-out", "bounds"]


@dataclass(frozen=True)
class FieldChange:
    table: str
    row: str | None
    field: str
    before: str
    to: str


@dataclass(frozen=True)
class StatedResult:
    table: str
    row: str | None
    field: str | None  # None for a whole row
    position: int | None = None  # of a whole row, from 1
    section: str | None = None
    mode: str | None = None
    value: str = ""


@dataclass(frozen=True)
class Edits:
    changes: list[FieldChange]
    added: dict[str, str]  # each new row of nails, and the row of which it is a copy
    extra: Amounts


@dataclass(frozen=True)
class Fix:
    """A set of changes, and the result of checking the changed wall."""

    edits: Edits
    set_aside: list[StatedResult]
    kept: list[StatedResult]  # stale as well, but on the safe side
    verdict: Verdict
    now_passing: list[Result]
    newly_failing: list[Result]  # advisories too
    newly_incomplete: list[Result]  # now incomplete
    still_failing: list[Result]  # binding, and failing or disputed as before
    after: Report = field(repr=False)  # on the changed wall
    tightest_finding: Finding | None = None  # the tightest of the failure's own findings, now
    is_scaled: bool = False


@dataclass(frozen=True)
class Relief:
    """A way to meet a rule without changing the wall, such as an approval."""

    kind: Literal["approval", "dispute", "condition"]
    fields: tuple[tuple[str, str], ...] = ()  # that must be stated
    description: str = ""


@dataclass(frozen=True)
class Failure:
    """A rule's failures and open disputes within one section, or in the whole wall."""

    result: Result
    section: str | None
    findings: list[Finding]  # the worst first
    options: list[Fix]
    reliefs: list[Relief]
    reason: Reason | None
    follow_ups: list[Action]


@dataclass(frozen=True)
class Suggestions:
    report: Report = field(repr=False)  # on the wall as handed in
    failures: list[Failure]
    together: Fix
    corrected: Submission | None = field(repr=False)  # None if nothing is changed
    corrected_text: bytes = field(repr=False)
    wall: EditableWall = field(repr=False)
    is_per_metre: bool
    preferences: Preferences
    cost: float  # of the nails as handed in, at the prices in use

    @property
    def notation(self) -> UnitNotation:
        return self.wall.notation


def open_findings(result: Result) -> list[Finding]:
    """Return the failures that are not waived, the worst first, and then the open disputes."""
    failures = result.worst(Verdict.FAIL) if result.verdict == Verdict.FAIL else []
    return [finding for finding in failures if not finding.waiver] + result.disputes()


def governing(finding: Finding) -> Requirement | None:
    dispute = finding.dispute if finding.is_disputed else None
    return (dispute.ours if dispute else finding.explain()).governing
