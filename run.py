"""Run nailcheck from a checkout, with nothing installed but Python. It sets up .venv as needed.

python run.py test [PYTEST ARGUMENTS]   run the tests
python run.py docs                      build the manual into site/
python run.py portable PYTHON_ZIP       build the zip for Windows into dist/
python run.py ARGUMENTS                 run nailcheck with these arguments
"""

import hashlib
import os
import signal
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = Path(os.environ.get("NAILCHECK_VENV") or ROOT / ".venv")
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)


def install(extras: str) -> bool:
    """Install the project with these extras, unless that was done for this pyproject.toml."""
    digest = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = VENV / f"installed-{extras}-{digest[:12]}"
    if stamp.exists():
        return True
    print(f"Installing nailcheck[{extras}] into {VENV} ...", file=sys.stderr)
    if not PYTHON.exists():
        venv.create(VENV, with_pip=True)
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, "--editable", f".[{extras}]"], cwd=ROOT, stdout=sys.stderr):
        return False
    stamp.touch()
    return True


def hand_over(command: list[str], folder: Path | None) -> int:
    """Leave Ctrl-C to the command, which has workers to stop."""
    os.chdir(folder or ".")
    if os.name == "posix":
        os.execv(command[0], command)
    signal.signal(signal.SIGINT, lambda *_: None)  # on Windows the console tells both of us
    return subprocess.call(command)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        print("nailcheck needs Python 3.11 or later.", file=sys.stderr)
        return 2
    task = arguments[0] if arguments else ""
    extras, module, folder = {
        "test": ("pdf,test", ["pytest", "-n", "auto", "--dist", "worksteal", *arguments[1:]], ROOT),
        "docs": ("dev", ["mkdocs", "build", "--strict", *arguments[1:]], ROOT),
        "portable": ("portable", ["tools.portable.build", *arguments[1:]], None),
    }.get(task, ("pdf", ["checker", *arguments], None))
    if not install(extras):
        print("The installation failed; pip's message is above.", file=sys.stderr)
        return 2
    if task == "test" and not install("durable"):
        print("durable-rules does not build here, so its tests will skip.", file=sys.stderr)
    return hand_over([str(PYTHON), "-P", "-m", *module], folder)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
    except (OSError, subprocess.CalledProcessError) as error:  # a traceback would exit with 1
        print(f"{VENV} cannot be set up or used: {error}", file=sys.stderr)
        sys.exit(2)
