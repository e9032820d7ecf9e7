"""What a worker process does for a PDF. It imports little, so that it starts quickly."""

import io
from collections.abc import Callable
from typing import Any, NamedTuple

from checker import memory


class Failure(NamedTuple):
    """An error of a library, whose own class may not pass between processes."""

    message: str


def attempt(function: Callable[..., Any], *arguments: object) -> Any:
    """Return the function's result, or a Failure, or None if the memory ran out."""
    try:
        return function(*arguments)
    except MemoryError:
        return None
    except BaseException as error:  # a panic in a library written in Rust is no Exception
        return None if memory.is_short() else Failure(f"{type(error).__name__}: {error}")


def typeset(template: str, inputs: dict[str, str]) -> bytes:
    import typst

    return bytes(typst.compile(template, sys_inputs=inputs))


def has_font_for(letters: str) -> bool:
    """Typst draws a box for a letter that no font has. Only in PDF/A does it refuse to."""
    import typst

    source = f"#set document(date: datetime.today())\n{letters}"
    try:
        typst.compile(source.encode("utf-8"), pdf_standards="a-2b")
    except typst.TypstError:
        return False
    return True


def join(parts: list[bytes]) -> bytes:
    """Return one PDF with the pages of all. It has no bookmarks and no tags."""
    import pypdfium2

    whole, content = pypdfium2.PdfDocument.new(), io.BytesIO()
    for part in parts:
        whole.import_pages(pypdfium2.PdfDocument(part))
    whole.save(content)
    return content.getvalue()
