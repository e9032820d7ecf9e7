"""Records what became of each file, and raises the points on all that was left unread."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import PurePosixPath

from checker.intake.log import Log
from checker.intake.open_points.dismissals import dismissal_of, dismissing_line, dismissing_row
from checker.intake.open_points.unread_cells import Unread, unread_in
from checker.intake.open_points.unread_points import (
    grouped,
    in_words,
    note_without_figures,
    raise_unread,
)
from checker.intake.raw import RawTable
from checker.intake.vocabulary.headings import is_sheet_for_people
from checker.model.cell_account import CellUse
from checker.model.handed_in import FileUse, HandedInFile
from checker.model.open_point import OpenPoint
from checker.model.parts.dismissal import Dismissal
from checker.translation import joined, phrase


def settle_files(
    files: Sequence[HandedInFile],
    tables: Mapping[str, RawTable],
    dismissals: Sequence[Dismissal],
    log: Log,
) -> list[HandedInFile]:
    """Return each file with what became of it. The submission comes first, here as there."""
    known = {file.name: file for file in files}
    for name, file in log.unread_files.items():
        known[name] = replace(file, sha256=known.get(name, file).sha256)
    is_spreadsheet = any(file == files[0].name for file, _ in log.accounts)
    left: dict[str, list[Unread]] = {name: [] for name in known}
    for each in unread_in(list(log.accounts.values())):
        left.setdefault(each.file, []).append(each)
    records = []
    for name, file in known.items():
        pieces = _as_one(left[name]) if file.use is FileUse.NOT_NAMED else left[name]
        kept = dict.fromkeys(e for e in pieces if not (e.is_ignored or dismissal_of(e, dismissals)))
        still_open = [each for each in kept if each.matters]
        raise_unread(still_open, is_spreadsheet, log)
        if file.use is FileUse.READ:
            note_without_figures([each for each in kept if not each.matters], log)
        still_open += _not_opened(file, dismissals, log)
        dismissed = [each for each in pieces if each.matters and each not in kept]
        record = replace(
            file,
            parts=_parts_from(name, tables, log),
            unread=tuple(map(_named, grouped(still_open))),
            dismissed=tuple(map(_named, grouped(dismissed))),
        )
        records.append(_with_use(record, dismissal_of(_whole(name), dismissals)))
    return records


def _whole(file: str, sheet: str = "") -> Unread:
    return Unread("sheet", file, sheet, sheet, (0, 0))


def _as_one(sheets: list[Unread]) -> list[Unread]:
    """A workbook that is not named is one point, however many sheets it has."""
    own = [each for each in sheets if each.matters and not each.is_ignored]
    if not own:
        return []
    whole = _whole(own[0].file)
    whole.reason = phrase("It lies beside the submission, which does not name it.")
    for each in own:
        whole.figures += each.figures
    return [whole]


def _not_opened(file: HandedInFile, dismissals: Sequence[Dismissal], log: Log) -> list[Unread]:
    """Raise a point for the file, or for each of its sheets, that could not be opened."""
    faults = {a.sheet: a.fault for a in log.accounts.values() if a.file == file.name and a.fault}
    faults = {sheet: fault for sheet, fault in faults.items() if not is_sheet_for_people(sheet)}
    if file.use is FileUse.NOT_OPENED:
        faults = {"": file.reason}
    found = [_whole(file.name, sheet) for sheet in faults]
    found = [each for each in found if not dismissal_of(each, dismissals)]
    for each in found:
        text = phrase("Not opened: {what} ({why}).", what=in_words([each]), why=faults[each.sheet])
        remedy = phrase(
            "Ask for it again as a workbook or a CSV file. If it does not bear on the wall, "
            "add under `dismissed`: `{line}`.",
            line=dismissing_line([each]),
        )
        topic, figures = PurePosixPath(file.name).stem, (file.sha256, each.sheet)
        point = OpenPoint("unread", topic, figures, text, remedy, file.name, each.sheet)
        log.open_point(replace(point, dismissal=dismissing_row([each])))
    return found


def _parts_from(file: str, tables: Mapping[str, RawTable], log: Log) -> tuple[str, ...]:
    def files_of(table: RawTable) -> set[str]:
        columns = [*table.columns, *(table.defaults.columns if table.defaults else ())]
        return {table.source.name, *table.files, *(column.source.name for column in columns)}

    parts = [name for name, table in tables.items() if file in files_of(table)]
    blocks = (block for a in log.accounts.values() if a.file == file for block in a.blocks)
    if any(block.use is CellUse.READ and block.field.startswith("nodes.") for block in blocks):
        parts.append("displacements")  # from a finite element export
    return tuple(dict.fromkeys(part for part in parts if part != "standards"))


def _named(group: Sequence[Unread]) -> str:
    sheets = {each.sheet for each in group}
    sheet = group[0].sheet if len(sheets) == 1 and group[0].shape != "sheet" else ""
    return joined(": ", filter(None, (sheet, in_words(group))))


def _with_use(file: HandedInFile, dismissal: Dismissal | None) -> HandedInFile:
    if dismissal and not file.parts:
        return replace(file, use=FileUse.DISMISSED, dismissed=(), reason=dismissal.why or "")
    if file.use is FileUse.READ and file.unread:
        return replace(file, use=FileUse.READ_IN_PART if file.parts else FileUse.UNREAD)
    return file
