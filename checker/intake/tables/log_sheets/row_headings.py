"""What each row holds in a log with its times across the sheet: a dial, a load or a pressure."""

from checker.intake.raw import RawTable, text_of
from checker.intake.tables.finder.account import block
from checker.intake.tables.finder.heading_rows import is_unit
from checker.intake.tables.finder.table import FoundColumn, FoundTable
from checker.intake.tables.log_sheets.policy import LOADS
from checker.intake.vocabulary.headings import IGNORE, Heading
from checker.intake.vocabulary.log_headings import LogHeadings
from checker.model.cell_account import CellBlock, CellUse
from checker.model.parts.load_test import DIALS

_MEASURED_LOADS = ("load", "cell_load", "pressure")
_DIAL = Heading("movement")


def row_headings(
    found: FoundTable, names: LogHeadings
) -> tuple[dict[int, Heading], list[CellBlock]]:
    """Return the field and the unit of each row that can be read, and the cells that say so.

    Without a column of labels, such as "Dial (in)" and "Load cell (kip)", each row is the dial.
    """
    labels = next((each for each in found.columns if _has_labels(each, names)), None)
    if labels is None:
        return dict.fromkeys(found.rows, _DIAL), []
    written = dict(zip(found.rows, map(text_of, labels.cells), strict=True))
    texts = dict(enumerate(dict.fromkeys(filter(None, written.values()))))
    known = {
        texts[at]: Heading(each.field, each.unit)
        for at, each in names.by_column(texts).items()
        if _is_label(texts[at], names)
    }
    dials = [each for each in known.values() if each.field in DIALS]
    if not dials or len(texts) == 1:  # only then is a row without a label surely the dial's
        known[""] = dials[0] if dials else _DIAL
    headings = {row: known[text] for row, text in written.items() if text in known}
    idle = {texts[at] for at in names.idle(texts)}  # such as the mean of the dials
    return headings, [
        block(CellUse.READ, list(headings), [labels.at], field="readings.movement"),
        block(CellUse.IGNORED, [r for r in written if written[r] in idle], found.heading.times),
    ]


def _has_labels(column: FoundColumn, names: LogHeadings) -> bool:
    own = names.match(column.heading)
    is_remarks = own and own.field == IGNORE
    return not is_remarks and any(_is_label(text_of(cell), names) for cell in column.cells)


def _is_label(text: str, names: LogHeadings) -> bool:
    """A load needs its unit, and a unit alone belongs to the figure before it."""
    named = names.match(text)
    if named and named.field in _MEASURED_LOADS:
        return bool(named.unit) and not is_unit(text)
    return bool(named and named.field in DIALS)


def rows_by_step(
    table: RawTable, found: FoundTable, headings: dict[int, Heading]
) -> dict[int, list[int]]:
    """Return the sheet's rows of each load step, by the position in `table` of its first row.

    A step begins where another load is written, or where a field comes again.
    """
    loads = [column.cells for column in table.columns if column.field in LOADS]
    steps: dict[int, list[int]] = {}
    first = 0
    for index, row in enumerate(found.rows):
        if any(text_of(cells[index]) not in ("", text_of(cells[first])) for cells in loads):
            first = index
        if row in headings:
            if any(headings[each].field == headings[row].field for each in steps.get(first, ())):
                first = index
            steps.setdefault(first, []).append(row)
    return steps
