"""Where each value of a submission came from."""

import re
from dataclasses import dataclass, field
from typing import Protocol

from checker.model.cell_account import SheetAccount
from checker.model.fields import Part
from checker.model.handed_in import HandedInFile
from checker.model.open_point import OpenPoint
from checker.translation import N_, _, deferred

_PLACE = re.compile(r"(?:^|(?<=, ))(line|row|page|table) ([0-9]+)(?=$|, )")
_PLACES = {"line": N_("line {number}"), "row": N_("row {number}")}
_PLACES |= {"page": N_("page {number}"), "table": N_("table {number}")}


def place_in_words(place: str) -> str:
    return deferred(_place, place)


def _place(place: str) -> str:
    return _PLACE.sub(lambda found: _(_PLACES[found[1]], number=found[2]), place)


@dataclass(frozen=True)
class Origin:
    file: str
    place: str  # "line 12", "F17" or "nails!F17"
    written: str = ""  # the value as it stands there, with its unit

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.file, _place(self.place))))


class Origins(Protocol):
    """The origins of one part, worked out on demand so that a large table need not hold them."""

    def __call__(self, index: int, field: str | None) -> Origin | None:
        """Return the origin of a field of a row, of its blank cell, or of the row (field None)."""


@dataclass(frozen=True)
class InputFile:
    name: str  # relative to the submission's folder, with forward slashes
    sha256: str


@dataclass(frozen=True)
class TheirDecision:
    """A row such as a waiver that came with the contractor's files, and so does not count."""

    table: str
    row: Part
    origin: Origin


@dataclass
class Provenance:
    files: list[InputFile] = field(default_factory=list)  # the submission itself comes first
    origins: dict[str, Origins] = field(default_factory=dict)  # by part
    notices: list[str] = field(default_factory=list)  # unused columns, unlikely values
    open_points: list[OpenPoint] = field(default_factory=list)  # that the reading raised
    # By part and field, the rows that say "unknown". No default may stand in for those.
    not_known: dict[tuple[str, str], set[int]] = field(default_factory=dict)
    at_most: dict[tuple[str, str], float] = field(default_factory=dict)  # what bounds such a value
    sheets: list[SheetAccount] = field(default_factory=list)  # of every workbook and CSV file
    handed_in: list[HandedInFile] = field(default_factory=list)  # `files`, and those not read
    logs: object = None  # those of the load tests, as the intake interpreted them
    theirs: list[TheirDecision] = field(default_factory=list)
