"""The time and the memory that a PDF of many test records takes. It runs on Linux.

    python benchmarks/pdf_records.py [RECORDS ...]

Every log is made up. The memory is that of the command and its workers together, at its peak.
"""

import os
import random
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import pypdfium2
from load_tests import independent, log_of, steady, write


def resident_bytes(process: int) -> int:
    """Return the memory of a process and of all below it."""
    total = 0
    with suppress(OSError):  # it has just ended
        total = int(Path(f"/proc/{process}/statm").read_bytes().split()[1])
        total *= os.sysconf("SC_PAGE_SIZE")
        for children in Path(f"/proc/{process}/task").glob("*/children"):
            total += sum(resident_bytes(int(child)) for child in children.read_bytes().split())
    return total


def measure(folder: Path, records: int) -> None:
    chance, report = random.Random(1), folder / f"{records}.pdf"
    logs = [
        list(log_of("verification", steady(chance, 0.1, 1.5), independent(chance), 0.25))
        for _ in range(records)
    ]
    tests = write(folder, "verification", logs)
    command = [sys.executable, "-m", "checker", "load-test", str(tests), "-o", str(report)]
    before, peak = os.times(), 0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, resident_bytes(process.pid))
            time.sleep(0.02)
    seconds = sum(os.times()[2:4]) - sum(before[2:4])
    pages, size = len(pypdfium2.PdfDocument(report)), report.stat().st_size / 2**20
    print(
        f"{records} records: {pages} pages, a file of {size:.1f} MB, "
        f"{seconds:.1f} s of processor time, {peak / 2**20:.0f} MB of memory"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        for count in map(int, sys.argv[1:] or (20, 200)):
            measure(Path(name), count)
