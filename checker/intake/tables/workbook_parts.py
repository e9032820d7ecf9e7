"""A workbook as a whole submission, with a sheet for each part."""

from dataclasses import replace
from functools import cache

from checker.errors import Problem, did_you_mean
from checker.intake.formats.workbook import Workbook
from checker.intake.log import Log, listed, quoted, refusal
from checker.intake.raw import RawTable, text_of
from checker.intake.tables.common_values import add_common_values, common_sheets
from checker.intake.tables.format_and_standards import check_format, standards_part
from checker.intake.tables.record_sheet import read_part, read_record
from checker.intake.vocabulary.data_files import patterns
from checker.intake.vocabulary.headings import (
    is_sheet_for_people,
    key,
    nearest,
    sheet_keys,
)
from checker.model.catalog import PartSpec, parts
from checker.model.fields import FieldSpec
from checker.translation import joined, phrase


def workbook_tables(workbook: Workbook, log: Log) -> dict[str, RawTable]:
    name, common = workbook.name, common_sheets(workbook)
    ours = [s for s in workbook.sheets if s not in common and not _only_shares_a_name(workbook, s)]
    sheets = _sheets_by_part(ours, name, log)
    if not sheets:
        remedy = phrase(
            "To say what its tables are, drop it on the page of 'nailcheck serve'. "
            "Or name each sheet after its part: {names}.",
            names=listed(list(parts()), 30),
        )
        raise refusal(name, phrase("no sheet is named after a part of a submission"), remedy)
    found: dict[str, RawTable | None] = {}
    if "project" in sheets:
        found |= _project(
            read_record(workbook.grid(sheets["project"]), _project_sheet(parts()["project"]), log)
        )
    for part in parts().values():
        if part.name in sheets and part.name != "project":
            with log.collecting():
                grid = workbook.grid(sheets[part.name])
                found[part.name] = read_part(grid, part, log)
    add_common_values(workbook, common, found, log)
    return {part: table for part, table in found.items() if table}


def _only_shares_a_name(workbook: Workbook, sheet: str) -> bool:
    """Whether a sheet is named like a part, but is an office's own sheet for something else."""
    for part, heading in patterns("own_sheets").items():
        if key(sheet) in sheet_keys(parts()[part]) or nearest(sheet, parts()) == part:
            grid = workbook.peek(sheet)
            cells = [text_of(cell) for row in grid.filled_rows()[:50] for cell in grid.rows[row]]
            is_ours = any(
                map(heading.match, [*cells, "\n".join(cells)])
            )  # the last for two headings
            return (sum(map(bool, cells)) > 1 or part == "comments") and not is_ours
    return False


def _sheets_by_part(sheets: list[str], file: str, log: Log) -> dict[str, str]:
    known = {name: part.name for part in parts().values() for name in sheet_keys(part)}
    found: dict[str, str] = {}
    leave_out = phrase("To leave a sheet out, begin its name with _.")
    for sheet in sheets:
        if is_sheet_for_people(sheet):
            continue
        if part := known.get(key(sheet)):
            if found.setdefault(part, sheet) != sheet:
                cause = phrase(
                    "the sheets {one} and {other} are both for {part}",
                    one=quoted(found[part]),
                    other=quoted(sheet),
                    part=part,
                )
                log.problem(Problem(cause, joined(" ", (phrase("Join them."), leave_out)), file))
        elif near := nearest(sheet, parts()):
            cause = phrase("the sheet {name} is not a part of a submission", name=quoted(sheet))
            log.problem(Problem(cause, joined(" ", (did_you_mean(near, [near]), leave_out)), file))
    return found


@cache
def _project_sheet(project: PartSpec) -> PartSpec:
    """The project's sheet also holds the format and the standards."""
    extra = {"format": FieldSpec("text", ""), **standards_part().fields}
    return replace(project, fields=project.fields | extra)


def _project(sheet: RawTable | None) -> dict[str, RawTable]:
    if sheet is None:
        return {}
    for column in sheet.columns:
        if column.field == "format" and (written := text_of(column.cells[0])):
            check_format(written, sheet.source.name, column.place(0))
    return {
        part.name: replace(sheet, part=part, columns=columns)
        for part in (standards_part(), parts()["project"])
        if (columns := [column for column in sheet.columns if column.field in part.fields])
    }
