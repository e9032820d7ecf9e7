"""The command line: a thin face over the API. Commands import what they need when they run."""

import atexit
import gc
import os
import sys

from checker.cli.faults_and_signals import guarded
from checker.cli.wildcards import expand_wildcards


def main() -> None:
    # Starting up and checking make many objects and few cycles. Without this, looking for cycles
    # takes a fifth of the time; with it, `serve` still collects them now and then.
    gc.set_threshold(1_000_000)
    atexit.register(gc.freeze)
    with guarded():
        from checker.cli.app import app
        from checker.cli.progress import shown_progress

        arguments = expand_wildcards(sys.argv[1:]) if os.name == "nt" else sys.argv[1:]
        with shown_progress():
            app(arguments, prog_name="nailcheck")
