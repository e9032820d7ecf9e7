"""A pool of worker processes. Any of them may die, and all of them end when their parent does.

A worker is a plain interpreter. One of `multiprocessing` would run a script without a main guard
again, and `concurrent.futures` loses every job when one process dies and cannot end a running one.
"""

import math
import os
import pickle
import queue
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, wait
from contextlib import closing, suppress
from importlib import import_module
from pathlib import Path
from typing import IO, Any

Job = tuple[Callable[..., Any], tuple[Any, ...]]  # a function of a module, and its arguments

MOST_WORKERS = 7
_LINGER = 2.0  # s that an idle worker waits for more
# It imports from its parent's path alone, and not from the submission's folder.
_WORKER = (
    "import sys; sys.path[:] = sys.argv[2:]; from checker.workers import serve; serve(sys.argv[1])"
)
_READY = b"the worker of nailcheck is ready\n"  # what comes before it is not ours


def can_start_workers() -> bool:
    """Return False inside a program that embeds Python, and so has no interpreter to start."""
    is_python = Path(sys.executable or "").name.lower().startswith("python")
    return is_python and not getattr(sys, "frozen", False)


def spare_cores() -> int:
    """Return none within a pool's worker, whose fellows already use the cores."""
    pools = sys.modules.get("multiprocessing")
    if (pools and pools.parent_process()) or not can_start_workers():
        return 0
    usable = getattr(os, "sched_getaffinity", None)
    cores = len(usable(0)) if usable else os.cpu_count() or 1
    with suppress(KeyError, ValueError):
        cores = min(cores, int(os.environ["NAILCHECK_CORES"]))
    return max(min(cores - 1, MOST_WORKERS), 0)


class Pool:
    """A job's result is None if the job raised an error, or if its worker died."""

    def __init__(self, preloaded: str) -> None:
        """A worker takes its first job only once it has imported the module `preloaded`."""
        self._preloaded = preloaded
        self._waiting: deque[tuple[Job, Future[Any]]] = deque()
        self._workers: set[subprocess.Popen[bytes]] = set()
        self._threads = 0  # each feeds one worker at a time
        self._changed = threading.Condition()

    def start(self, jobs: Iterable[Job], workers: int) -> list[Future[Any]]:
        """Put jobs ahead of those that wait, and have at least so many workers take them."""
        new = [(job, Future[Any]()) for job in jobs]
        with self._changed:
            self._waiting.extendleft(reversed(new))
            while self._threads < workers:
                threading.Thread(target=self._keep_a_worker, daemon=True).start()
                self._threads += 1
            self._changed.notify_all()
        return [future for _job, future in new]

    def close(self) -> None:
        """End every worker at once, and drop the jobs that wait."""
        with self._changed:
            while self._waiting:
                self._waiting.pop()[1].cancel()
            for worker in self._workers:
                worker.kill()
            for worker in self._workers:
                worker.wait()
            self._changed.notify_all()

    def _keep_a_worker(self) -> None:
        while True:
            with self._changed:
                if not self._waiting:
                    self._threads -= 1
                    return
                worker = _new_worker(self._preloaded)
                self._workers.update([worker] if worker else [])
            if worker and worker.stdout and any(x.endswith(_READY) for x in worker.stdout):
                while (taken := self._next(worker)) and _run(worker, *taken):
                    pass
            elif taken := self._next(None):  # or a worker that cannot start is tried for ever
                taken[1].set_result(None)
            if worker:
                with self._changed, suppress(OSError), worker:
                    self._workers.remove(worker)
                    worker.kill()

    def _next(self, worker: "subprocess.Popen[bytes] | None") -> tuple[Job, Future[Any]] | None:
        with self._changed:
            if worker:
                self._changed.wait_for(lambda: self._waiting or worker.poll() is not None, _LINGER)
                if worker.poll() is not None:
                    return None
            while self._waiting:
                job, future = self._waiting.popleft()
                if future.set_running_or_notify_cancel():
                    return job, future
            return None


def run_alone(
    job: Job, preloaded: str, meanwhile: Callable[[], None], most_seconds: float = math.inf
) -> Any:
    """Return the result of a job that has a new worker to itself, or raise TimeoutError.

    `meanwhile` is called five times a second. It can raise an error to end the job.
    """
    end = time.monotonic() + most_seconds
    with closing(Pool(preloaded)) as pool:
        [future] = pool.start([job], workers=1)
        while not future.done():
            if time.monotonic() > end:
                raise TimeoutError
            meanwhile()
            wait([future], timeout=0.2)
        return future.result()


def as_finished(futures: Sequence[Future[Any]]) -> Iterator[int]:
    """Yield the place of each future in the list, as soon as it has its result."""
    finished: queue.SimpleQueue[Future[Any]] = queue.SimpleQueue()
    places = {future: place for place, future in enumerate(futures)}
    for future in futures:
        future.add_done_callback(finished.put)
    while places:
        with suppress(queue.Empty):  # on Windows, Ctrl-C does not end a wait
            yield places.pop(finished.get(timeout=0.2))


def _new_worker(preloaded: str) -> "subprocess.Popen[bytes] | None":
    try:
        return subprocess.Popen(
            [sys.executable, "-P", "-c", _WORKER, preloaded, *map(str, sys.path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"NAILCHECK_CORES": "1", "OPENBLAS_NUM_THREADS": "1"},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except (OSError, ValueError):
        return None


def _run(worker: "subprocess.Popen[bytes]", job: Job, future: Future[Any]) -> bool:
    """Have a worker do a job, and return whether it can take another."""
    assert worker.stdin and worker.stdout
    try:
        _send(worker.stdin, job)
        result = pickle.loads(pickle.load(worker.stdout))
    except Exception:
        future.set_result(None)
        return False
    future.set_result(result)
    return True


def _send(pipe: IO[bytes], message: object) -> None:
    """The outer pickle only frames the inner one, so reading it imports nothing."""
    pickle.dump(pickle.dumps(message), pipe)
    pipe.flush()


def serve(preloaded: str) -> None:
    """Be a worker. The pipes are moved off 0 and 1, out of the reach of other code."""
    questions, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    for number in (0, 1):
        os.dup2(os.open(os.devnull, os.O_RDWR), number)
    jobs: queue.SimpleQueue[bytes] = queue.SimpleQueue()

    def listen() -> None:
        # On every system the pipe ends with the parent, however that ends. So does a running job.
        try:
            while True:
                jobs.put(pickle.load(questions))
        finally:
            os._exit(0)

    threading.Thread(target=listen, daemon=True).start()
    try:
        import_module(preloaded)
        answers.write(_READY)
        answers.flush()
        while True:
            function, arguments = pickle.loads(jobs.get())
            result = None
            with suppress(Exception):
                result = function(*arguments)
            _send(answers, result)
    finally:
        os._exit(1)
