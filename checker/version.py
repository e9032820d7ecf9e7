"""The version and the build of the program, which every report names."""

import hashlib
import os
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from checker.resources import shipped

__version__ = "0.2.0"

# Files of other kinds, such as an editor's backups, are no part of the program.
SOURCE_SUFFIXES = (
    *(".py", ".yaml", ".po", ".lark", ".txt", ".rules", ".examples"),
    *(".html", ".css", ".js", ".svg", ".typ"),
)
_OTHER_FOLDERS = ("__pycache__", "_data")  # a wheel keeps its grammar and rules in _data
_DIGITS = 8  # so that it fits one line of the title block


@cache
def build() -> str:
    """Return the digest of the program's source, grammar and shipped rules."""
    folders = {name: shipped(name) for name in ("grammar", "rules")}
    return digest_of(folders | {"checker": Path(__file__).parent})


def full_version() -> str:
    """Return the version with the build, as a reader sees it: 0.2.0+3fa9c1d2."""
    return with_build(__version__, build())


def with_build(version: str, build: str) -> str:
    """A report of 0.1.0 names no build."""
    return f"{version}+{build}" if build else version


def digest_of(folders: Mapping[str, Path]) -> str:
    """Return a short SHA-256 of the source files in these folders, each of which has a name.

    It is the same on any system, wherever the folders lie and whatever their line ends are.
    """
    files = [file for name, folder in folders.items() for file in _source_files(name, str(folder))]
    digest = hashlib.sha256()
    for name, path in sorted(files):
        with open(path, "rb", buffering=0) as file:  # noqa: PTH123  # Path would double the time
            content = file.read().replace(b"\r\n", b"\n")
        digest.update(os.fsencode(f"{name}\0{len(content)}\0") + content)
    return digest.hexdigest()[:_DIGITS]


def _source_files(name: str, folder: str) -> Iterator[tuple[str, str]]:
    """Yield each file's name within the program, and its path."""
    for entry in os.scandir(folder):
        if entry.name.startswith(".") or entry.name in _OTHER_FOLDERS:
            continue
        if entry.is_dir():
            yield from _source_files(f"{name}/{entry.name}", entry.path)
        elif entry.name.endswith(SOURCE_SUFFIXES):
            yield f"{name}/{entry.name}", entry.path
