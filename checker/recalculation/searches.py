"""Runs the slow searches: once for like sections, and ahead of time on spare cores."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterable
from concurrent.futures import Future
from contextlib import suppress
from functools import partial
from typing import Any, TypeVar

from checker.workers import Job, Pool, spare_cores

T = TypeVar("T")

FEWEST_JOBS = 3  # for each worker; starting one costs as much as a search or two
_MOST_KEPT = 512

_kept: OrderedDict[Job, Any] = OrderedDict()  # a search is a pure function
_lock = threading.Lock()


def remember(job: Job, result: Any) -> None:
    with _lock:
        _kept[job] = result
        if len(_kept) > _MOST_KEPT:
            _kept.popitem(last=False)


def _keep_if_found(job: Job, future: Future[Any]) -> None:
    if not future.cancelled() and future.result() is not None:
        remember(job, future.result())


class Searches:
    """A worker only ever saves time: whatever it fails at is calculated here."""

    def __init__(self) -> None:
        self._pool = Pool("checker.mechanics.slips.stability")
        self._started: dict[Job, Future[Any]] = {}

    def run(self, function: Callable[..., T], *arguments: Hashable) -> T:
        job = (function, arguments)
        future = self._started.pop(job, None)
        result: T | None = future.result() if future and not future.cancel() else None
        if result is not None:
            return result
        with _lock:
            if job in _kept:
                return _kept[job]  # type: ignore[no-any-return]
        remember(job, result := function(*arguments))
        return result

    def start(self, jobs: Iterable[Job]) -> None:
        """The workers take these from the last, while the caller goes on from the first."""
        new = [job for job in dict.fromkeys(jobs) if job not in _kept and job not in self._started]
        waiting = len(new) + sum(not future.done() for future in self._started.values())
        new.reverse()
        with suppress(RuntimeError):  # no thread could be started
            futures = self._pool.start(new, min(spare_cores(), waiting // FEWEST_JOBS))
            for job, future in zip(new, futures, strict=True):
                self._started[job] = future
                future.add_done_callback(partial(_keep_if_found, job))

    def stop(self) -> None:
        self._pool.close()
        self._started.clear()
