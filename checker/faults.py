"""Describes an internal error of nailcheck, so that nobody can take it for a verdict."""

import errno
import os
import traceback
from pathlib import Path

from checker.errors import Problem
from checker.translation import phrase
from checker.version import full_version

_PACKAGE = Path(__file__).parent


def fault(error: BaseException, file: str = "") -> Problem:
    """Describe an unexpected exception in short, with enough for a report of it."""
    traceback.clear_frames(error.__traceback__)  # they may hold all the memory that there is
    if isinstance(error, MemoryError) or getattr(error, "errno", None) == errno.ENOMEM:
        remedy = phrase("Close other programs, or split the wall into several submissions.")
        return Problem(phrase("the memory ran out, so there is no result"), remedy, file)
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


def details(error: BaseException) -> str:
    """Return the traceback, for whoever has asked for it with NAILCHECK_DEBUG."""
    return "".join(traceback.format_exception(error)) if os.environ.get("NAILCHECK_DEBUG") else ""
