"""Reads the notes that declare a mutant equivalent: it can change no verdict."""

import re

from checker.language.library import Library
from checker.language.parsing.parser import parse_companion
from checker.language.source import SourceFile, Span
from checker.language.written.syntax import Word

_COMMENT = re.compile(r"^[ \t]*# equivalent \((.+)\): \S.*$", re.MULTILINE)
_FURTHER_COMMENTS = re.compile(r"(?:\s*#[^\n]*)*\s*")


def equivalence_notes(library: Library, edition: str) -> dict[tuple[SourceFile, int, str], Span]:
    """Return the place of each note, by the file, the line and the change of its mutant."""
    found, own = {}, library.own_files(edition)
    shared = [file for file in library.tested_files(edition) if file not in own]
    for file in own:
        for match in _COMMENT.finditer(file.text):
            comments = _FURTHER_COMMENTS.match(file.text, match.end())
            below = comments.end() if comments else match.end()
            found[file, Span(file, below, below).line, match[1]] = Span(file, *match.span(1))
    for file, companion in library.companions(edition).items():
        for note in parse_companion(companion).equivalents:
            found[*_line_with(note.at, file, shared), note.change] = note.span
    return found


def _line_with(quoted: Word, file: SourceFile, shared: list[SourceFile]) -> tuple[SourceFile, int]:
    """Return the one line that holds a text: in the note's rule file, or else in a shared one."""
    places = _lines_with(quoted.text, [file]) or _lines_with(quoted.text, shared)
    if len(places) != 1:
        cause = f"{len(places) or 'no'} lines of {file.name} hold this text"
        raise quoted.span.error(
            cause, "Quote enough of the mutant's line to tell it from all others."
        )
    return places[0]


def _lines_with(text: str, files: list[SourceFile]) -> list[tuple[SourceFile, int]]:
    return [
        (file, number)
        for file in files
        for number, line in enumerate(file.text.split("\n"), 1)
        if text in " ".join(line.split())
    ]
