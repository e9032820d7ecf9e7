"""The data files that lie beside a submission, and that it does not name.

A folder may hold other walls, other revisions and our own registers. So such a file counts as
handed in with a wall only if the folder is small and holds no other submission.
"""

import re
import zipfile
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

from checker.errors import InputError
from checker.intake import limits
from checker.intake.formats.examples import REGISTER_KEY
from checker.intake.formats.folder import Folder
from checker.intake.formats.table_files import TABLE_SUFFIXES
from checker.intake.log import BadValue, Log
from checker.intake.tables.finder.account import record, record_unread_sheets
from checker.intake.vocabulary.headings import key, sheet_keys
from checker.model.catalog import parts
from checker.model.cell_account import CellUse
from checker.model.handed_in import FileUse, HandedInFile

_MOST_OPENED = 20  # files; a folder with more is no wall's own
_LOOKED_AT = 1 << 20  # bytes that tell what a file is
_DATA_SUFFIXES = tuple(each for each in TABLE_SUFFIXES if each != ".pdf")  # mostly a drawing
_DOCUMENT_SUFFIXES = (".yaml", ".yml", ".json")
_STATES_A_FORMAT = re.compile(rb"""(?m)(^|[{,]\s*|^\xef\xbb\xbf)["']?format["']?\s*:""")
_IS_A_REPORT = re.compile(rb'"(verdict|nailcheck|sha256)"\s*:')


def unnamed_files(
    submission: Path, named: Collection[str], is_received: bool, log: Log
) -> list[HandedInFile]:
    """List them. Those that belong to this wall enter the account of cells, as unread.

    A received file that is checked on its own (`is_received`) has no files that belong to it.
    """
    beside = _beside(submission, named)
    tables = [path for path in beside if path.suffix.lower() in _DATA_SUFFIXES]
    if len(tables) <= _MOST_OPENED:
        tables = [path for path in tables if not is_our_register(path)]
        if tables and not is_received and not any(map(_is_a_written_submission, beside)):
            return _opened(submission, tables, log)
    return [HandedInFile(path.name, FileUse.NOT_NAMED) for path in tables[: limits.MAX_FILES]]


def _beside(submission: Path, named: Collection[str]) -> list[Path]:
    known = {name.casefold() for name in named}
    try:
        return sorted(
            path
            for path in submission.parent.iterdir()
            if path.suffix.lower() in _DATA_SUFFIXES + _DOCUMENT_SUFFIXES
            if path.name.casefold() not in known and not path.name.startswith(("~$", "."))
            if path.name.isprintable() or "\u200c" in path.name
            if path.is_file() and not path.is_symlink()
        )
    except OSError:
        return []


def is_our_register(path: Path) -> bool:
    with (
        suppress(Exception),  # whatever is wrong with the file, it is no register
        zipfile.ZipFile(path) as book,
        book.open("xl/sharedStrings.xml") as texts,
    ):
        return REGISTER_KEY.encode() in texts.read(_LOOKED_AT)
    return False


def _is_a_written_submission(path: Path) -> bool:
    if path.suffix.lower() in _DOCUMENT_SUFFIXES:
        with suppress(OSError), path.open("rb") as file:
            start = file.read(_LOOKED_AT)
            return bool(_STATES_A_FORMAT.search(start)) and not _IS_A_REPORT.search(start)
    return False


def _opened(submission: Path, tables: list[Path], log: Log) -> list[HandedInFile]:
    from checker.intake.tables.received.files import ReceivedFile

    folder, own, faults = Folder(submission), Log(), {}
    for name in (path.name for path in tables):
        try:
            file = ReceivedFile(*folder.read(name), own)
            has_project = any(key(sheet) in sheet_keys(parts()["project"]) for sheet in file.sheets)
            if has_project and file.is_submission():
                return [HandedInFile(path.name, FileUse.NOT_NAMED) for path in tables]
            if file.workbook:
                record_unread_sheets(file.workbook, own)
            else:
                record(file.grid(""), [], own, CellUse.UNREAD_SHEET)
        except (BadValue, InputError) as error:
            faults[name] = error.cause if isinstance(error, BadValue) else error.problems[0].cause
    log.accounts |= own.accounts
    hashes = {file.name: file.sha256 for file in folder.files}
    for name, cause in faults.items():
        log.not_opened(name, cause)
    return [HandedInFile(p.name, FileUse.NOT_NAMED, hashes.get(p.name, "")) for p in tables]
