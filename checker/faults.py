"""Describes a fault of nailcheck or of the computer, so that nobody can take it for a verdict."""

import errno
import os
import traceback
from pathlib import Path

from checker import memory
from checker.errors import Problem
from checker.translation import phrase
from checker.version import full_version

_PACKAGE = Path(__file__).parent
NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def fault(error: BaseException, file: str = "") -> Problem:
    """Describe an unexpected exception in short, with enough for a report of it."""
    # Short of memory, a library fails to load, or a thread to start, with errors of any kind.
    lacks_memory = isinstance(error, MemoryError) or memory.is_short()
    traceback.clear_frames(error.__traceback__)  # they may hold all the memory that there is
    if lacks_memory or getattr(error, "errno", None) == errno.ENOMEM:
        remedy = phrase("Close other programs, or split the wall into several submissions.")
        return Problem(phrase("the memory ran out, so there is no result"), remedy, file)
    if isinstance(error, OSError) and error.errno in NO_ROOM:
        return not_written(error, file)
    place = ""
    for frame, line in traceback.walk_tb(error.__traceback__):
        if (source := Path(frame.f_code.co_filename)).is_relative_to(_PACKAGE):
            place = f" at {source.relative_to(_PACKAGE).as_posix()}:{line}"
    remedy = phrase(
        "Please report it, quoting: {error}, version {version}.",
        error=type(error).__name__ + place,
        version=full_version(),
    )
    return Problem(phrase("an internal error in nailcheck, so there is no result"), remedy, file)


def not_written(error: OSError, file: str) -> Problem:
    """Say why a file could not be written, with the remedy for that cause."""
    reason = error.strerror or str(error)
    if error.errno in NO_ROOM:
        reason = phrase("the disk is full, or has no room for a file of this size")
        remedy = phrase("Make room on it, or use another disk.")
    elif isinstance(error, FileNotFoundError | NotADirectoryError):
        remedy = phrase("Check that the folder exists.")
    elif isinstance(error, PermissionError) or error.errno == errno.EROFS:
        remedy = phrase(
            "Check that you may write to the folder, and that no other program has the file open."
        )
    else:
        remedy = phrase("Choose another name or folder.")
    return Problem(phrase("cannot be written: {reason}", reason=reason), remedy, file)


def details(error: BaseException) -> str:
    """Return the traceback, for whoever has asked for it with NAILCHECK_DEBUG."""
    return "".join(traceback.format_exception(error)) if os.environ.get("NAILCHECK_DEBUG") else ""
