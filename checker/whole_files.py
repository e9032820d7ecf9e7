"""Writes a file whole or not at all, and several new files all or none."""

import errno
import os
import shutil
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_PAUSES = (0.05, 0.15, 0.4)  # s


def replace_file(target: Path, pieces: Iterable[bytes]) -> None:
    """Write beside the target, and then put the new file in its place. Raises OSError."""
    with _draft(target, pieces) as draft:
        if os.name == "posix" and target.exists():
            with suppress(OSError):  # not every drive keeps modes
                shutil.copymode(target, draft)
        # On Windows, a virus scanner or a folder's synchronisation may hold a file for a moment.
        for pause in _PAUSES if os.name == "nt" else ():
            with suppress(PermissionError):
                draft.replace(target)
                return
            time.sleep(pause)
        draft.replace(target)


def create_file(target: Path, pieces: Iterable[bytes]) -> None:
    """Like `replace_file`, but raises FileExistsError if the name is taken."""
    with _draft(target, pieces) as draft:
        if os.path.lexists(target):
            raise FileExistsError(errno.EEXIST, os.strerror(errno.EEXIST), str(target))
        draft.rename(target)


@contextmanager
def all_or_none() -> Iterator[list[Path]]:
    """Yield a list for the files that a block has created. They are deleted if the block fails."""
    created: list[Path] = []
    try:
        yield created
    except BaseException:  # Ctrl-C too
        for path in created:
            with suppress(OSError):
                path.unlink()
        raise


@contextmanager
def _draft(target: Path, pieces: Iterable[bytes]) -> Iterator[Path]:
    # A plain sibling gets the folder's permissions. One of `tempfile` would be its owner's alone,
    # and on Windows `tempfile` tries name after name in a folder that it may not write to.
    draft = target.with_name(f".nailcheck-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.writelines(pieces)
            file.flush()
            os.fsync(file.fileno())  # or a power cut could leave the new name on an empty file
        yield draft
    finally:
        draft.unlink(missing_ok=True)
