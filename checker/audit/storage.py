"""The files of an audit's folder. Nothing is written anywhere else, or in part."""

import hashlib
import json
import os
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path

from checker.audit.wall_text import NAME
from checker.errors import InputError, Problem
from checker.intake import limits
from checker.intake.formats.folder import Folder
from checker.translation import phrase
from checker.whole_files import replace_file

_STEPS = "history/steps.json"


def version_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


@dataclass
class Steps:
    """Versions of `wall.yaml`. The last that is done is the present one."""

    done: list[str] = field(default_factory=list)
    undone: list[str] = field(default_factory=list)


class Storage:
    def __init__(self, folder: Path) -> None:
        self.folder = Path(os.path.realpath(folder))
        self.wall = self.folder / NAME

    def content(self) -> bytes:
        return Folder(self.wall).read_submission(limits.MAX_DOCUMENT_BYTES)

    def read(self, name: str) -> bytes:
        """Raises BadValue for a file that is not there, or lies outside the folder."""
        return Folder(self.wall).read(name)[1]

    def path(self, name: str) -> Path:
        path = Path(os.path.realpath(self.folder / name))
        if not path.is_relative_to(self.folder):
            cause = phrase("is a link to a place outside the submission's folder")
            raise InputError(Problem(phrase("the file {cause}", cause=cause), file=name))
        return path

    def write(self, name: str, content: bytes) -> None:
        path = self.path(name)
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            replace_file(path, [content])
        except OSError as error:
            cause = phrase("cannot be stored: {reason}", reason=error.strerror)
            remedy = phrase(
                "Nothing was changed. Check that the disk has room, that you may write to the "
                "folder, and that no other program has the file open."
            )
            raise InputError(Problem(cause, remedy, name)) from None

    def free_name(self, pattern: str) -> str:
        """Return the pattern with the first number for which there is no file yet."""
        names = (pattern.format(number) for number in range(1, 100_000))
        return next(name for name in names if not os.path.lexists(self.folder / name))

    def steps(self, content: bytes) -> Steps:
        """A file that is not as the page left it was edited by hand, which counts as a step."""
        steps = Steps()
        with suppress(OSError, ValueError, TypeError, KeyError):
            stored = json.loads(self.path(_STEPS).read_bytes())
            steps = Steps(*([*map(str, stored[name])] for name in ("done", "undone")))
        present = version_of(content)
        return steps if steps.done[-1:] == [present] else Steps([*steps.done, present])

    def save(self, old: bytes, new: bytes) -> None:
        steps = self.steps(old)
        self._replace(old, new, Steps([*steps.done, version_of(new)]))

    def undo(self, *, is_redo: bool = False) -> None:
        steps = self.steps(old := self.content())
        if is_redo and steps.undone:
            steps.done.append(steps.undone.pop())
        elif not is_redo and steps.done[1:]:
            steps.undone.append(steps.done.pop())
        else:
            return
        earlier = self.path(f"history/{steps.done[-1]}.yaml")
        self._replace(old, Folder(earlier).read_submission(limits.MAX_DOCUMENT_BYTES), steps)

    def _replace(self, old: bytes, new: bytes, steps: Steps) -> None:
        """No version is ever deleted, so that not even an undone edit by hand is lost."""
        for content in (old, new):
            if not self.path(name := f"history/{version_of(content)}.yaml").exists():
                self.write(name, content)
        if self.content() != old:
            raise changed_elsewhere()
        self.write(NAME, new)
        with suppress(InputError):  # the change stands, and will count as an edit by hand
            self.write(_STEPS, json.dumps(asdict(steps)).encode("ascii"))


def changed_elsewhere() -> InputError:
    cause = phrase("the audit was changed elsewhere in the meantime, so this change was not made")
    return InputError(Problem(cause, phrase("Look at it as it is now, and try again.")))
