"""A lack of memory ends in one message and exit code 4, whichever library meets it."""

import re
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

import checker
from checker import memory
from checker.faults import fault
from checker.workers import Pool

# 60 MB are enough for NumPy's libraries, but not for the buffer of OpenBLAS as well.
SHORT = """
import resource
from checker.cli.faults_and_signals import guarded

with guarded():
    size = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
    resource.setrlimit(resource.RLIMIT_AS, (size + 60 * 2**20,) * 2)
    import numpy
"""


@pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on memory")
def test_openblas_does_not_exit_with_the_code_of_a_failing_wall():
    done = subprocess.run([sys.executable, "-c", SHORT], capture_output=True, encoding="utf-8")
    assert (done.returncode, len(done.stderr.splitlines())) == (4, 2)
    assert "the memory ran out" in done.stderr


def test_nothing_calls_openblas_once_it_is_loaded():
    product = re.compile(r"[\w)\]] @=? [\w(]|linalg|\.(v?dot|matmul|inner|tensordot|polyfit)\(")
    sources = (p.read_text(encoding="utf-8") for p in Path(checker.__file__).parent.rglob("*.py"))
    assert [found for text in sources if "numpy" in text for found in product.finditer(text)] == []


@pytest.mark.parametrize(("is_short", "cause"), [(True, "memory ran out"), (False, "internal")])
def test_any_fault_while_memory_is_short_is_put_down_to_that(monkeypatch, is_short, cause):
    monkeypatch.setattr(memory, "is_short", lambda: is_short)
    assert cause in fault(RuntimeError("can't start new thread")).cause


def test_a_worker_is_held_to_its_limit_without_the_help_of_linux():
    job = """
import time
from checker import memory
memory.watch_process(memory.used_bytes() + 20 * 2**20)
try:
    held = b"x" * 40 * 2**20
    for _ in range(600):
        time.sleep(0.05)
except MemoryError:
    found.append("refused")
"""
    with closing(Pool("json")) as pool:
        text = f"(lambda found: exec({job!r}, {{'found': found}}) or found)([])"
        assert pool.start([(eval, (text,))], 1)[0].result(60) == ["refused"]
