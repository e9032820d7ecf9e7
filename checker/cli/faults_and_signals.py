"""How any command ends, other than with a result. None of these ways exits with a verdict."""

import errno
import os
import signal
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from checker.cli.output import BAD_INPUT, INTERNAL_ERROR, prepare_streams, show_error
from checker.errors import InputError, Problem
from checker.faults import NO_ROOM, details, fault, not_written
from checker.memory import guard_numpy
from checker.progress import Stopped

_TIDYING = 1.0  # s in which a second signal is not to disturb the tidying up after the first


def _stop_on_signals() -> None:
    """Raise Stopped, which unlike KeyboardInterrupt no library takes for its own business."""
    last = -_TIDYING

    def stop(number: int, frame: object) -> None:
        nonlocal last
        if time.monotonic() - last >= _TIDYING:
            last = time.monotonic()
            raise Stopped(number)

    for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"):
        number = getattr(signal, name, None)
        if number and signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
            with suppress(ValueError):  # outside the main thread
                signal.signal(number, stop)


def problems_of(error: BaseException, file: str = "") -> tuple[int, tuple[Problem, ...]]:
    """Return the exit code for an exception, and what to say."""
    if isinstance(error, InputError):
        return BAD_INPUT, error.problems
    if isinstance(error, OSError) and error.errno not in (None, errno.ENOMEM):
        where = str(error.filename or file)
        if error.errno in NO_ROOM:
            return BAD_INPUT, (not_written(error, where),)
        return BAD_INPUT, (Problem(str(error.strerror), "Mend that, and run again.", where),)
    return INTERNAL_ERROR, (fault(error, file),)


@contextmanager
def guarded() -> Iterator[None]:
    try:
        _stop_on_signals()
        prepare_streams()
        guard_numpy()
        yield
    except SystemExit:
        raise
    except Stopped as stopped:
        with suppress(OSError, RuntimeError):
            print("Stopped.", file=sys.stderr, flush=True)
        os._exit(128 + stopped.args[0])  # at once: a large wall takes seconds to forget
    except BaseException as error:  # a panic in a library written in Rust is no Exception
        code = INTERNAL_ERROR
        try:
            code, problems = problems_of(error)
            if code == INTERNAL_ERROR:
                sys.stderr.write(details(error))
            show_error(InputError(*problems))
        finally:
            sys.exit(code)
