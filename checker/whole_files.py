"""Writes a file whole or not at all."""

import os
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path


def replace_file(target: Path, pieces: Iterable[bytes]) -> None:
    """Write beside the target, and then put the new file in its place. Raises OSError."""
    # A plain sibling gets the folder's permissions. One of `tempfile` would be its owner's alone,
    # and on Windows `tempfile` tries name after name in a folder that it may not write to.
    draft = target.with_name(f".nailcheck-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.writelines(pieces)
            file.flush()
            os.fsync(file.fileno())  # or a power cut could leave the new name on an empty file
        if os.name == "posix" and target.exists():
            with suppress(OSError):  # not every drive keeps modes
                shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
