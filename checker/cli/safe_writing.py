"""Writes a file whole or not at all, and never over somebody's work."""

import errno
import os
import re
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from checker.errors import InputError, Problem
from checker.faults import not_written
from checker.whole_files import create_file, replace_file

Content = bytes | Iterable[bytes]

_OPENING = 65_536  # bytes
_NEVER_REPORTS = (".csv", ".tsv", ".rules", ".examples")
_OUR_JSON = re.compile(r'^ "(program|verdict|properties|disclaimer)":', re.MULTILINE)


def write_file(path: Path, content: Content, inputs: Iterable[Path] = ()) -> None:
    """Write a report. It may replace an earlier report, but nothing that a check could read."""
    with _writing(path):
        if path.exists() and (what := _kind_to_keep(path, inputs)):
            remedy = "Choose another name" + ("." if what == "an input" else ", or delete it.")
            raise InputError(Problem(f"is {what}, and will not be overwritten", remedy, str(path)))
        if path.exists() and not path.is_file():
            with path.open("wb") as device:  # which must not be replaced by a file
                device.writelines(pieces_of(content))
        else:
            target = Path(os.path.realpath(path))
            if target.is_symlink():
                raise OSError(errno.ELOOP, os.strerror(errno.ELOOP))
            replace_file(target, pieces_of(content))


def write_new_file(path: Path, content: Content) -> None:
    """Write a file that replaces nothing."""
    with _writing(path):
        try:
            create_file(path, pieces_of(content))
        except FileExistsError:
            cause = "exists, and will not be overwritten"
            raise InputError(Problem(cause, "Choose another name.", str(path))) from None


def pieces_of(content: Content) -> Iterable[bytes]:
    return [content] if isinstance(content, bytes) else content


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(not_written(error, str(path))) from None


@contextmanager
def writing_temporary_files() -> Iterator[None]:
    """Name the system's folder for them in an error, since it may lie on another disk."""
    try:
        folder = tempfile.gettempdir()
    except FileNotFoundError:  # it tries to write to each folder, and does not say why it cannot
        cause = "no folder for temporary files can be written to; the disk may be full"
        raise InputError(Problem(cause, "Make room on it, or set TMP to another folder.")) from None
    with _writing(Path(folder)):
        yield


def _kind_to_keep(path: Path, inputs: Iterable[Path]) -> str:
    """Say what a file is, if it is one to keep."""
    from checker.model.catalog import parts
    from checker.report.excel.workbooks import holds_users_work

    if any(each.exists() and path.samefile(each) for each in inputs):
        return "an input"
    if not path.is_file() or not path.stat().st_size:
        return ""
    if holds_users_work(path):
        return "a workbook that somebody has worked on"
    with path.open("rb") as file:  # less what UTF-16 and its mark add to ASCII
        text = file.read(_OPENING).replace(b"\0", b"").decode("ascii", "ignore").lstrip()
    if text.startswith(("<", "%PDF", "PK\3\4")) or _OUR_JSON.search(text):
        return ""
    key = rf"""["']?({"|".join(["format", "standards", *parts()])})["']? *:"""
    found = re.findall(key if text.startswith("{") else f"(?m)^{key}", text)
    if len(set(found)) >= (1 if path.suffix.lower() in (".yaml", ".yml", ".json") else 2):
        return "a submission"
    lines = text.splitlines()[:10]
    counts = [{line.count(mark) for line in lines} for mark in ",;"]
    is_table = "\t" in text or (len(lines) > 1 and any(len(c) == 1 and c != {0} for c in counts))
    if path.suffix.lower() in _NEVER_REPORTS or (is_table and path.suffix.lower() == ".txt"):
        return "a table or a rule file"
    return ""
