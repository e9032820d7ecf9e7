"""An open point: something that could change the verdict, and that no clause decides."""

import hashlib
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, get_args

Kind = Literal["close", "unchecked", "unread", "unjudged", "guessed", "unlikely", "inconsistent"]
KINDS: tuple[Kind, ...] = get_args(Kind)  # in the order of a report
_DIGITS = 6  # of a figure in an id, so that its unit makes no difference


@dataclass(frozen=True, eq=False)
class OpenPoint:
    """While one is not settled, a wall that would comply is incomplete."""

    kind: Kind
    topic: str  # a rule's id, a field or a file's name; the readable part of the id
    figures: tuple[object, ...]  # that it rests on, in SI; no wording and no place in a file
    text: str  # what is open
    remedy: str  # what would close it, other than the checker's decision
    file: str = ""
    place: str = ""
    subjects: tuple[str, ...] = ()  # the ids of the nails, tests or sections concerned
    field: tuple[str, str] | None = None  # part and field; it is open only if a clause reads that
    carried_id: str = ""  # the id that it had in the files from which this one was made
    remark_on: tuple[str, ...] = ()  # the load tests whose own result it does not hold up
    dismissal: Mapping[str, str | list[str]] | None = None  # the row of `dismissed` that closes it

    @cached_property
    def id(self) -> str:
        """Such as `close-fs-global-3fa9c1e207`. Other figures give another id."""
        if self.carried_id:
            return self.carried_id
        words = id_words(self.topic)[:40].strip("-")
        digest = hashlib.sha256(written((self.kind, self.topic, self.figures)).encode("utf-8"))
        return "-".join(filter(None, (self.kind, words, digest.hexdigest()[:10])))


def id_words(text: str) -> str:
    return re.sub(r"[^a-z0-9]+", "-", text.casefold())


def written(figure: object) -> str:
    """Return a figure as text that is the same on every computer and in every release."""
    if isinstance(figure, tuple | list):
        return f"({'|'.join(map(written, figure))})"
    return f"{figure + 0.0:.{_DIGITS}g}" if isinstance(figure, float) else str(figure)


def stem_of(point_id: str) -> str:
    """Return an id without the part that stands for its figures."""
    return point_id.rpartition("-")[0]
