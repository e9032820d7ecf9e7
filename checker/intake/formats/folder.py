"""The submission's folder: the only place from which files are read."""

import hashlib
import os
import stat
from pathlib import Path, PureWindowsPath

from checker.errors import did_you_mean
from checker.intake import limits
from checker.intake.log import BadValue, quoted, refusal
from checker.model.origin import InputFile
from checker.translation import phrase

_OUTSIDE = phrase(
    "Put the file in the submission's folder, or in one below it, and name it from there."
)

# Folders that were made of the files that a user handed in, and hold no others.
UPLOAD_FOLDERS: set[Path] = set()


class Folder:
    def __init__(self, submission: Path, content: bytes | None = None) -> None:
        """`content` stands in for the submission's own, so that a change can be tried unsaved."""
        self._submission, self._content = submission, content
        self.places: dict[str, str] = {}  # of files, by the names that a contractor's file uses
        self._root = Path(os.path.realpath(submission.parent))
        self._files: dict[str, InputFile] = {}

    @property
    def files(self) -> list[InputFile]:
        return list(self._files.values())

    def uploaded(self) -> list[str]:
        """Return the names of all the files, if each of them was handed in."""
        is_upload = self._submission.parent in UPLOAD_FOLDERS
        return sorted(path.name for path in self._root.iterdir()) if is_upload else []

    def read_submission(self, most: int) -> bytes:
        if self._content is not None:
            return self._listed(self._submission.name, self._content)
        try:
            return self._read(self._submission, self._submission.name, most)
        except BadValue as bad:
            raise refusal(
                str(self._submission), phrase("the file {cause}", cause=bad.cause), bad.remedy
            ) from None

    def read(self, written: str) -> tuple[str, bytes]:
        """Return the plain name and the content of a file that the submission names."""
        if written not in self.places.values():
            written = self.places.get(PureWindowsPath(written).name, written)
        relative = PureWindowsPath(written)  # which takes either slash
        if relative.anchor or ":" in written or ".." in relative.parts:
            raise BadValue(phrase("lies outside the submission's folder"), _OUTSIDE)
        if not written.isprintable() and not written.replace("\u200c", "").isprintable():
            raise BadValue(
                phrase("has a control character in its name"),
                phrase("Write the name with /, not \\."),
            )
        path = Path(os.path.realpath(self._root.joinpath(*relative.parts)))
        if not path.is_relative_to(self._root):
            raise BadValue(phrase("is a link to a place outside the submission's folder"), _OUTSIDE)
        name = relative.as_posix()
        if name not in self._files and len(self._files) >= limits.MAX_FILES:
            raise BadValue(
                phrase("is one more than the limit of {most} files", most=limits.MAX_FILES),
                phrase("Join some."),
            )
        return name, self._read(path, name, limits.MAX_FILE_BYTES)

    def _read(self, path: Path, name: str, most: int) -> bytes:
        try:
            status = path.stat()
            if not stat.S_ISREG(status.st_mode):
                cause = phrase(
                    "is a folder" if stat.S_ISDIR(status.st_mode) else "is not an ordinary file"
                )
                raise BadValue(cause, phrase("Name a YAML, JSON, CSV or XLSX file."))
            if status.st_size > most:
                raise BadValue(
                    phrase("is larger than the limit of {most} MB", most=most // limits.MEGABYTE),
                    phrase(
                        "Put long tables in CSV files, or split the wall into several submissions."
                    ),
                )
            data = path.read_bytes()
        except FileNotFoundError:
            raise BadValue(phrase("does not exist"), _nearest_name(path)) from None
        except (OSError, ValueError) as error:
            said = getattr(error, "strerror", None)
            reason = quoted(said) if said else phrase("'its name is not valid'")
            raise BadValue(
                phrase("cannot be opened: {reason}", reason=reason),
                phrase("If another program has it open, close it."),
            ) from None
        return self._listed(name, data)

    def _listed(self, name: str, data: bytes) -> bytes:
        self._files.setdefault(name, InputFile(name, hashlib.sha256(data).hexdigest()))
        return data


def _nearest_name(path: Path) -> str:
    try:
        neighbours = sorted(entry.name for entry in path.parent.iterdir())
    except OSError:
        neighbours = []
    return did_you_mean(path.name, neighbours, phrase("Check its name and its folder."))
