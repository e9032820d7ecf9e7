"""Bounds the time and the memory in which a file is read, and stops once the user has left.

Our own readers call `check_bounds` in their loops. A library cannot, so `watched_calls` does.
"""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import count
from types import FrameType

from checker import memory
from checker.intake import limits
from checker.intake.log import refusal
from checker.progress import stop_if_left
from checker.translation import phrase

_LOOK_AFTER = 0.05  # s
_CALLS_BETWEEN_CHECKS = 500
_SMALLER = phrase("Put long tables in CSV files, or split the wall into several submissions.")


class _Exceeded(BaseException):
    """Holds the cause. It is no Exception, since readers take those for damage."""


class EndlessLoop(Exception):
    """A library has made more calls than any sound file of that size needs."""


class Bounds:
    """Those of one file. The time of all its readings counts together."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._seconds_left: float = limits.MAX_READING_SECONDS
        self._end = self._next_look = 0.0
        self._most_bytes: int | None = None

    @contextmanager
    def applied(self) -> Iterator[None]:
        """Raises InputError if the block goes beyond a bound."""
        now = time.monotonic()
        self._end, self._next_look, self._most_bytes = now + self._seconds_left, now, None
        token = _current.set(self)
        try:
            yield
        except _Exceeded as exceeded:
            cause = exceeded.args[0]
        else:
            return
        finally:
            _current.reset(token)
            self._seconds_left = self._end - time.monotonic()
        raise refusal(self._name, cause, _SMALLER)  # out here, it holds on to nothing that was read

    def check(self) -> None:
        if (now := time.monotonic()) < self._next_look:
            return
        self._next_look = now + _LOOK_AFTER
        stop_if_left()
        if now >= self._end:
            most = limits.MAX_READING_SECONDS
            raise _Exceeded(
                phrase("the file was not read within the limit of {most} seconds", most=most)
            )
        used = memory.used_bytes()
        self._most_bytes = self._most_bytes or used + limits.MAX_READING_BYTES
        if used > self._most_bytes:
            most = limits.MAX_READING_BYTES // limits.MEGABYTE
            raise _Exceeded(
                phrase("reading the file takes more than the limit of {most} MB", most=most)
            )


_current: ContextVar[Bounds | None] = ContextVar("bounds", default=None)


def check_bounds() -> None:
    """It is cheap enough to be called for every cell."""
    if bounds := _current.get():
        bounds.check()


@contextmanager
def watched_calls(library: str, most_calls: int) -> Iterator[None]:
    """Check the bounds while a library in pure Python works, without the cost of a process."""
    if sys.getprofile():  # somebody is profiling, and needs the hook
        yield
        return
    calls = count()

    def watch(frame: FrameType, event: str, argument: object) -> None:
        if (made := next(calls)) % _CALLS_BETWEEN_CHECKS > 1:  # two, as calls and returns alternate
            return
        # Other code, such as that of an import, may hold a lock.
        if frame.f_globals.get("__package__") == library:
            if made > 2 * most_calls:
                raise EndlessLoop
            check_bounds()

    sys.setprofile(watch)
    try:
        yield
    finally:
        sys.setprofile(None)
