"""Where a command's results and errors go: a terminal of any encoding, a pipe or a file."""

import codecs
import errno
import io
import os
import shutil
import stat
import sys
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from checker.cli.safe_writing import Content, pieces_of, writing_temporary_files
from checker.cli.safe_writing import write_file as write_file
from checker.errors import InputError, Problem
from checker.faults import not_written
from checker.report.terminal.page import WIDTH, Page, printable

if TYPE_CHECKING:
    from checker.report.languages import Renderable

EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}
BAD_INPUT = 2
INTERNAL_ERROR = 4
_MOST_IN_MEMORY = 32 * 2**20
MOST_PROBLEMS = 100
_BINARY = (".pdf", ".xlsx")
_SPELT = {
    "α": "alpha",
    "β": "beta",
    "γ": "gamma",
    "δ": "delta",
    "ε": "epsilon",
    "ξ": "xi",
    "φ": "phi",
    "Δ": "Delta",
    "μ": "mu",
    "π": "pi",
    "σ": "sigma",
    "η": "eta",
    "Σ": "sum",
    "√": "sqrt",
    "′": "'",
    "≠": "<>",
    "⌈": "ceil(",
    "⌉": ")",
    "→": "->",
    "≤": "<=",
    "≥": ">=",
    "−": "-",
    "–": "-",
    "…": "...",
    "‰": "per mille",
}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    from anyascii import anyascii

    assert isinstance(error, UnicodeEncodeError)
    unknown = error.object[error.start : error.end]
    unknown = unknown.replace("\u200c", "-")  # the half space of Persian
    return "".join(_SPELT.get(c) or anyascii(c) or ascii(c)[1:-1] for c in unknown), error.end


def prepare_streams() -> None:
    """Let a console or pipe with a small code page show symbols and Persian in Latin letters.

    Where the output is sent to a file, that is UTF-8, as with -o.
    """
    codecs.register_error("nailcheck.spell", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            with suppress(OSError):
                is_file = stat.S_ISREG(os.fstat(stream.fileno()).st_mode)
                if is_file and "PYTHONIOENCODING" not in os.environ:
                    stream.reconfigure(encoding="utf-8")
            stream.reconfigure(errors="nailcheck.spell")


@contextmanager
def _while_read() -> Iterator[None]:
    """A reader that leaves early, as `head` does, changes no exit code."""
    try:
        yield
        sys.stdout.flush()
    except OSError as error:
        # Or Python would try again as it ends, and fail with an exit code of its own.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        has_left = isinstance(error, BrokenPipeError) or error.errno == errno.EINVAL  # on Windows
        if not has_left:
            raise InputError(not_written(error, "the output")) from None


@_while_read()
def show_page(page: Page) -> None:
    if not sys.stdout.isatty():
        sys.stdout.write(page.plain())
        return
    from rich.console import Console

    console = Console()
    console.print(page.styled(min(console.width, WIDTH + 20)), end="", soft_wrap=True)


@_while_read()
def say(line: str) -> None:
    print(printable(line))


@_while_read()
def show_bytes(content: Content) -> None:
    """Print nothing until all is made, so that a fault leaves no half of a report."""
    with tempfile.SpooledTemporaryFile(_MOST_IN_MEMORY) as whole:
        for piece in pieces_of(content):
            is_on_disk = whole.tell() + len(piece) > _MOST_IN_MEMORY
            with writing_temporary_files() if is_on_disk else nullcontext():
                whole.write(piece)
        whole.seek(0)
        sys.stdout.flush()
        shutil.copyfileobj(whole, sys.stdout.buffer)


def show_error(error: InputError) -> None:
    for problem in error.problems[:MOST_PROBLEMS]:
        parts = (problem.cause, problem.remedy, problem.file, problem.place, problem.excerpt)
        cause, remedy, file, place, excerpt = map(printable, parts)
        print(
            f"error: {Problem(cause, remedy, file, place, excerpt, problem.underline)}",
            file=sys.stderr,
        )
    if len(error.problems) > MOST_PROBLEMS:
        print(f"and {len(error.problems) - MOST_PROBLEMS} more errors", file=sys.stderr)


def choose_format(kind: str, format: str | None, output: Path | None) -> str:
    """Return the format that was asked for, or else the one that the output's suffix stands for.

    `kind` is that of the result, as `report.formats.KINDS` names it.
    """
    from checker.report.formats import KINDS, SUFFIXES

    suffixes = {name: SUFFIXES[name] for name in KINDS[kind].formats}
    listing = ", ".join(f"{name} ({suffix})" for name, suffix in suffixes.items())
    suffix = output.suffix.lower() if output else ".txt"
    if format is None:
        if found := [name for name in suffixes if suffixes[name] == suffix]:
            return found[0]
        remedy = f"Change the suffix, or give --format: {listing}."
        raise InputError(Problem("its suffix does not tell the format", remedy, str(output)))
    if format not in suffixes:
        raise InputError(Problem(f"there is no format '{format}' here", f"The formats: {listing}."))
    if suffix in _BINARY and suffixes[format] != suffix:
        cause = f"{format} cannot be saved as {suffix}"
        raise InputError(Problem(cause, f"End the name in {suffixes[format]}.", str(output)))
    if output is None and suffixes[format] in _BINARY:
        remedy = f"Name a file, such as -o report{suffixes[format]}."
        raise InputError(Problem(f"{format} cannot be printed here", remedy))
    return format


def deliver(
    result: "Renderable",
    format: str,
    output: Path | None,
    inputs: Iterable[Path],
    language: str | None = None,
    *,
    all: bool = False,
    says: str = "The report is in",
) -> None:
    """Print a result, or write it to a file that is none of the `inputs` and say where it is."""
    from checker.report.formats import file_content, terminal_page

    if output:
        write_file(output, file_content(result, format, all=all, language=language), inputs)
        if says:
            say(f"{says} {output}")
    elif format == "text":
        show_page(terminal_page(result, all=all, language=language))
    else:
        show_bytes(file_content(result, format, all=all, language=language))
