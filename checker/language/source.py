"""A rule file's text, and stretches of it that errors underline."""

import hashlib
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from checker.errors import InputError, Problem
from checker.language.limits import MAX_FILE_BYTES

COMPANION = ".examples"  # the suffix of the file that holds a rule file's examples


@dataclass(frozen=True)
class SourceFile:
    name: str
    text: str
    is_shipped: bool = False
    # In which its translations may lie: its own folder, and those above it within its pack.
    folders: tuple[Path, ...] = field(default=(), compare=False)

    @property
    def is_companion(self) -> bool:
        return self.name.endswith(COMPANION)

    @property
    def is_shared_text(self) -> bool:
        """Whether it holds clauses of several standards, as the folders within `common` do."""
        folders = self.name.split("/")[:-1]
        return self.is_shipped and folders[:2] == ["rules", "common"] and len(folders) > 2

    @property
    def companion_name(self) -> str:
        return self.name.removesuffix(".rules") + COMPANION

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.text.encode("utf-8")).hexdigest()


def read_source(path: Path, name: str) -> SourceFile:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(Problem(f"cannot be read: {error.strerror}", file=name)) from None
    if len(data) > MAX_FILE_BYTES:
        cause = f"a rule file may hold at most {MAX_FILE_BYTES // 2**20} MB"
        raise InputError(Problem(cause, "Split it into parts.", name))
    try:
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        problem = Problem("the text is not UTF-8", "Save the file as UTF-8.", name, f"line {line}")
        raise InputError(problem) from None
    return SourceFile(name, text.replace("\r\n", "\n").replace("\r", "\n"))


class Span(NamedTuple):
    file: SourceFile
    start: int
    end: int

    @property
    def line(self) -> int:
        return self.file.text.count("\n", 0, self.start) + 1

    @property
    def text(self) -> str:
        return self.file.text[self.start : self.end]

    def to(self, other: "Span") -> "Span":
        return Span(self.file, self.start, other.end)

    def problem(self, cause: str, remedy: str = "") -> Problem:
        text = self.file.text
        line_start = text.rfind("\n", 0, self.start) + 1
        line = text[line_start:].partition("\n")[0].replace("\t", " ")
        start, end = self.start - line_start, min(self.end - line_start, len(line))
        cut = max(len(line) - len(line.lstrip()), start - 80)
        excerpt = line[cut : cut + 160].rstrip()
        underline = (max(0, start - cut), min(end - cut, len(excerpt)))
        return Problem(cause, remedy, self.file.name, f"line {self.line}", excerpt, underline)

    def error(self, cause: str, remedy: str = "") -> InputError:
        return InputError(self.problem(cause, remedy))


@dataclass(frozen=True, slots=True)
class Located:
    """A piece of syntax. Two are equal when they say the same, wherever they stand."""

    span: Span = field(compare=False, repr=False)
