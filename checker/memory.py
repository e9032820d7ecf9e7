"""Measures and limits the memory of this process, on every system."""

import _thread
import os
import signal
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path

_ROOM = 128 * 2**20  # bytes; more than any of our libraries takes to load


def used_bytes() -> int:
    """Return the memory in use. Where a system does not tell that, return the most so far."""
    if sys.platform == "win32":
        import ctypes

        # PROCESS_MEMORY_COUNTERS: two numbers of 32 bits, then eight sizes.
        counters = (ctypes.c_size_t * (8 // ctypes.sizeof(ctypes.c_size_t) + 8))()
        this_process = ctypes.c_void_p(-1)
        ctypes.windll.psapi.GetProcessMemoryInfo(this_process, counters, ctypes.sizeof(counters))
        return int(counters[-2] or counters[-7])  # committed, or else resident
    else:
        import resource

        with suppress(OSError):
            return int(Path("/proc/self/statm").read_bytes().split()[1]) * resource.getpagesize()
        unit = 1 if sys.platform == "darwin" else 1024
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit


def is_short() -> bool:
    """Return whether the system would refuse the memory for one more library."""
    try:
        bytes(_ROOM)  # which is only reserved, and so takes no time
    except MemoryError:
        return True
    return False


def limit_process(most_bytes: int) -> None:
    """From now on, raise MemoryError in the main thread beyond this limit. It is for a worker."""
    if sys.platform == "linux":
        import resource

        with suppress(ValueError, OSError):  # a lower limit holds already
            resource.setrlimit(resource.RLIMIT_AS, (most_bytes, most_bytes))
    else:
        watch_process(most_bytes)


def watch_process(most_bytes: int) -> None:
    """Stand in for the limit that only Linux offers, by looking ten times a second."""

    def refuse(*_: object) -> None:
        raise MemoryError

    def watch() -> None:
        while used_bytes() <= most_bytes:
            time.sleep(0.1)
        _thread.interrupt_main(signal.SIGTERM)
        time.sleep(5)
        os._exit(1)  # a library has caught the error, and gone on

    signal.signal(signal.SIGTERM, refuse)
    threading.Thread(target=watch, daemon=True).start()


class _RoomForNumpy:
    """An import hook that finds nothing. It only refuses to load NumPy without room for it."""

    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> None:
        if name == "numpy" and is_short():
            raise MemoryError


def guard_numpy() -> None:
    """Keep NumPy's OpenBLAS from ending the process with exit code 1 when it gets no memory.

    It asks for memory when it is loaded, for each of its threads, and at a product of matrices.
    We need no thread of it, and take such products with `einsum`.
    """
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    if _RoomForNumpy not in sys.meta_path:
        sys.meta_path.insert(0, _RoomForNumpy)
