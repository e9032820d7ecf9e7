"""The corrected submission as YAML, or as one workbook."""

from dataclasses import replace

from checker.errors import InputError, Problem
from checker.model.catalog import parts
from checker.model.submission import Submission
from checker.model.whole_day import WholeDay
from checker.report.blank.form import Form, sheets_for
from checker.report.blank.workbook import workbook_of
from checker.suggesting.corrected_file import NOTE, rows_of
from checker.suggesting.results import Suggestions
from checker.translation import phrase, using_language


def _corrected(found: Suggestions) -> Submission:
    if not found.corrected:
        cause = phrase("no change is suggested, so there is no corrected submission")
        raise InputError(Problem(cause, phrase("The suggestions say why.")))
    return found.corrected


def as_yaml(found: Suggestions) -> bytes:
    _corrected(found)
    return found.corrected_text


@using_language("en")  # it is a submission, and no report
def as_workbook(found: Suggestions) -> bytes:
    corrected = _corrected(found)
    given = {
        part.name: rows
        for part in parts().values()
        if (rows := rows_of(corrected, part)) is not None
    }
    wanted = {name: {field for row in rows for field in row} for name, rows in given.items()}
    wanted["project"] = set(parts()["project"].fields)
    for name in (name for name, rows in given.items() if not rows):
        wanted[name] = set(list(parts()[name].fields)[:1])
    sheets = sheets_for({name: fields for name, fields in wanted.items() if fields}, {})
    for sheet in sheets:
        name = sheet.part.name
        sheet.fields = [
            replace(entry, unit=found.notation.unit_of(name, entry.name).name)
            if entry.unit
            else entry
            for entry in sheet.fields
        ]
        sheet.rows = [
            {k: str(v) if isinstance(v, WholeDay) else v for k, v in row.items()}
            for row in given[name]
        ] or [{sheet.fields[0].name: "none"}]
    standards = [standard.pack.name for standard in found.report.standards]
    return workbook_of(Form(standards, sheets), NOTE)
