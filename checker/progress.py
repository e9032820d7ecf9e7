"""Long work names its steps, and a terminal or the page may show them.

Without a watcher that costs next to nothing. Steps nest, as in `Checking: rule 14 of 80`.
"""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

from checker.translation import deferred, joined, pgettext, phrase
from checker.translation.translatable import Translatable

T = TypeVar("T")


class Stopped(BaseException):
    """Ends work whose result nobody waits for. Like Ctrl-C, it is no fault."""


class Watcher:
    """Holds the steps that are under way, the outermost first."""

    def __init__(self) -> None:
        self.steps: list[str] = []
        self.has_left = False  # set from any thread; the work then ends at its next step

    @property
    def text(self) -> str:
        return joined(": ", self.steps)

    def rest(self) -> None:
        """Is called when the outermost step ends, after which the caller may print."""


_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def watched_by(watcher: Watcher | None) -> Iterator[None]:
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


def stop_if_left() -> None:
    """Raise Stopped if nobody waits for the result. A long step calls this now and then."""
    if (watcher := _watcher.get()) and watcher.has_left:
        raise Stopped


@contextmanager
def doing(what: str) -> Iterator[None]:
    """Name the step that a block, or a decorated function, takes. The name gets translated."""
    watcher = _watcher.get()
    if watcher is None:
        yield
        return
    stop_if_left()
    depth = len(watcher.steps)
    watcher.steps.append(_translatable(what))
    try:
        yield
    finally:
        del watcher.steps[depth:]
        if not depth:
            watcher.rest()


def counted(noun: str, items: Collection[T]) -> Iterator[T]:
    """Yield the items, each as a step such as `section 2 of 12`."""
    name = _translatable(noun)
    for number, item in enumerate(items, 1):
        step = phrase("{noun} {number:,} of {total:,}", noun=name, number=number, total=len(items))
        with doing(step):
            yield item


def _translatable(text: str) -> str:
    return text if isinstance(text, Translatable) else deferred(pgettext, "progress", text)
