"""Finds the submission in a request: among the files dropped on the page, or in the examples."""

import json
import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Annotated

from fastapi import File, Form, UploadFile

from checker.errors import InputError, Problem
from checker.intake.formats.folder import UPLOAD_FOLDERS
from checker.intake.formats.unsupported_files import is_lock_file
from checker.report.mapping import mapping_text
from checker.resources import shipped
from checker.translation import joined, phrase

Texts = Annotated[list[str] | None, Form()]
Text = Annotated[str, Form()]
Uploads = Annotated[list[UploadFile] | None, File()]
MAPPING_NAME = "wall.yaml"

# In the order in which a file is taken for the submission rather than for one of its tables.
_SUBMISSION_SUFFIXES = (
    (".yaml", ".yml", ".json"),
    (".xlsx", ".xlsm", ".xls", ".ods"),
    (".csv", ".tsv"),
    (".pdf",),
)
_UNUSABLE_NAME = re.compile(
    r'[\x00-\x1f<>:"|?*]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)', re.IGNORECASE
)


def examples() -> dict[str, Path]:
    return {path.parent.name: path for path in sorted(shipped("examples").glob("*/wall.*"))}


def example_folders() -> dict[str, Path]:
    """Return those on which an audit can be begun: each submission, and the files as received."""
    folders = [shipped("examples") / "received", *(path.parent for path in examples().values())]
    return {folder.name: folder for folder in folders}


@contextmanager
def submission_in(files: list[UploadFile], example: str, mapping: str = "") -> Iterator[Path]:
    """Yield the submission's path. Uploaded files are deleted when the block ends."""
    uploads = [file for file in files if file.filename]
    if not uploads:
        if example not in examples():
            raise InputError(
                Problem(
                    phrase("there is no submission yet"),
                    phrase("Drop its files on the page, or choose an example."),
                )
            )
        yield examples()[example]
        return
    with saved(uploads, mapping) as paths:
        yield _submission_among(paths)


@contextmanager
def earlier_in(files: list[UploadFile], mapping: str) -> Iterator[Path]:
    """Yield the earlier issue. Received files are read by the mapping of the present ones."""
    names = [file.filename.lower() for file in files if file.filename]
    if not names:
        remedy = phrase("Choose its JSON report, or its files.")
        raise InputError(Problem(phrase("there is no earlier issue to compare with"), remedy))
    is_document = any(name.endswith(_SUBMISSION_SUFFIXES[0]) for name in names)
    with submission_in(files, "", "" if is_document else mapping) as path:
        yield path


@contextmanager
def saved(files: list[UploadFile], mapping: str) -> Iterator[list[Path]]:
    """Yield the files side by side, with the page's mapping as one of them."""
    UPLOAD_FOLDERS.add(folder := Path(tempfile.mkdtemp(prefix="nailcheck-")))
    try:
        paths = [folder / MAPPING_NAME] if mapping else []
        for path in paths:
            path.write_bytes(yaml_of(mapping))
        paths += [_save(upload, folder) for upload in files if upload.filename]
        # A lock file comes along with an open workbook. Alone, it is refused for what it is.
        yield [path for path in paths if not is_lock_file(path)] or paths[:1]
    finally:
        shutil.rmtree(folder, ignore_errors=True)
        UPLOAD_FOLDERS.discard(folder)


def delete_uploads() -> None:
    """Delete the files of the requests that are still under way."""
    for folder in list(UPLOAD_FOLDERS):
        shutil.rmtree(folder, ignore_errors=True)


def yaml_of(mapping: str) -> bytes:
    """Return the mapping just as it is downloaded, so that a report names that file's digest."""
    with suppress(ValueError, RecursionError):
        if isinstance(tree := json.loads(mapping), dict):
            return mapping_text(tree)
    raise InputError(
        Problem(phrase("the mapping is not one that this page makes"), phrase("Reload the page."))
    )


def usable_name(given: str) -> str:
    """Return the last part of a path, if Windows too would take it for a name."""
    name = re.split(r"[/\\]", given)[-1]
    if not name or _UNUSABLE_NAME.search(name):
        raise InputError(
            Problem(phrase("this name cannot be used"), phrase("Rename the file."), name)
        )
    return name


def _save(upload: UploadFile, folder: Path) -> Path:
    name = usable_name(upload.filename or "")
    try:
        with (folder / name).open("xb") as copy:
            shutil.copyfileobj(upload.file, copy)
    except FileExistsError:
        raise InputError(
            Problem(phrase("two files have this name"), phrase("Drop only one of them."), name)
        ) from None
    except OSError as error:
        raise InputError(
            Problem(
                phrase("cannot be stored: {reason}", reason=error.strerror),
                phrase("Rename the file."),
                name,
            )
        ) from None
    return folder / name


def _submission_among(paths: list[Path]) -> Path:
    for suffixes in _SUBMISSION_SUFFIXES:
        found = [path for path in paths if path.suffix.lower() in suffixes]
        if len(found) > 1:
            names = joined(phrase(" and "), (path.name for path in found))
            raise InputError(
                Problem(
                    phrase("{names} could each be the submission", names=names),
                    phrase("Drop one at a time."),
                )
            )
        if found:
            return found[0]
    remedy = phrase(
        "Drop workbooks, CSV files or PDFs, or a YAML or JSON file with the tables that it names."
    )
    raise InputError(Problem(phrase("none of these files is a submission"), remedy))
