"""What the finder returns: a table's heading, its rows of data, and the rows that it left out."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto

from checker.intake.raw import Cell
from checker.intake.tables.finder.sheet import Sheet
from checker.model.cell_account import CellUse
from checker.model.fields import FieldSpec


class Doubt(Enum):
    """Why the user is asked about a row."""

    READ_BUT_TOTAL = auto()  # it was read, but may be a total
    READ_BUT_NOTE = auto()
    TOTAL_OR_DATA = auto()  # nothing tells which, and the policy does not choose


@dataclass
class TableHeading:
    main_row: int
    rows: list[int]  # all of its rows
    texts: dict[int, str]  # each column's whole heading
    unit_row: int | None = None  # if its units are not part of the texts
    times: dict[int, str] = field(default_factory=dict)  # of a log's readings, if they head columns


@dataclass
class ColumnRoles:
    """What is known of a table's columns before their cells are read."""

    known: set[int]  # those whose heading is known
    id: int | None  # the column that names the rows
    specs: Mapping[int, FieldSpec] = field(default_factory=dict)  # if their fields are certain
    dials: Sequence[int] = ()  # in a test's log, a row of data has a reading in one of these
    loads: Sequence[int] = ()


@dataclass(eq=False)
class FoundColumn:
    heading: str
    letter: str  # empty for one that is made of group headings or of the sheet's name
    cells: Sequence[Cell]  # one for each row of data
    place: Callable[[int], str]
    at: int = -1
    is_struck: bool = False  # its heading
    dittos: list[int] = field(default_factory=list)  # the cells that repeat the one above
    whole: "FoundColumn | None" = None  # of which this has only the rows with one label


@dataclass(eq=False)
class FoundTable:
    """Each filled row below the heading is in `rows`, or once in `left_out`."""

    sheet: Sheet
    heading: TableHeading
    roles: ColumnRoles
    is_strict: bool
    above: list[int]  # the filled rows between the data of the table before and this heading
    title_rows: list[int]  # the last few of them
    rows: list[int] = field(default_factory=list)
    left_out: dict[CellUse, list[int]] = field(default_factory=dict)
    doubts: dict[int, Doubt] = field(default_factory=dict)  # by row
    # By the kind of group and by row of data: the group's name, and the row that gives it.
    groups: dict[str, dict[int, tuple[str, int]]] = field(default_factory=dict)
    columns: list[FoundColumn] = field(default_factory=list)

    @property
    def title(self) -> list[str]:
        return list(map(self.sheet.line, self.title_rows))

    @property
    def notes(self) -> list[str]:
        return list(map(self.sheet.line, self.left_out.get(CellUse.NOTE, ())))

    def place_of(self, row: int) -> str:
        if self.sheet.turned:
            return self.sheet.place(row, min(self.heading.texts))
        return self.sheet.grid.row_place(row)

    def row_place(self, index: int) -> str:
        """Return the place of a row of data, by its position among them."""
        return self.place_of(self.rows[index])
