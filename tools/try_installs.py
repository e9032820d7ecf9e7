"""Install the wheel and the git repository elsewhere, and run `check` and `serve` from each.

    python tools/try_installs.py [PYTHON ...]

Only wheels are accepted for the dependencies, which shows that no compiler is needed.
"""

import json
import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PIP = ["-m", "pip", "--quiet", "--disable-pip-version-check"]


def install(python: str, target: str, folder: Path) -> Path:
    subprocess.run([python, "-m", "venv", folder / "venv"], check=True)
    scripts = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
    subprocess.run([scripts / "python", *PIP, "install", "--only-binary=:all:", target], check=True)
    return scripts / "nailcheck"


def try_check(nailcheck: Path, folder: Path) -> str:
    """Return the build that the report names."""
    shutil.copytree(ROOT / "examples" / "excavation", folder / "wall")
    command = [str(nailcheck), "check", "wall/wall.yaml", "--format", "json"]
    done = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, check=False)
    if done.returncode != 1 or json.loads(done.stdout)["verdict"] != "fail":
        sys.exit(f"check gave exit code {done.returncode} on an example that fails")
    return str(json.loads(done.stdout)["program"]["build"])


def try_serve(nailcheck: Path, folder: Path) -> None:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    command = [str(nailcheck), "serve", "--port", str(port), "--no-browser"]
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL) as server:
        try:
            for _ in range(150):
                try:
                    with opener.open(f"http://127.0.0.1:{port}/", timeout=20) as response:
                        if b"nailcheck" in response.read():
                            return
                except OSError:
                    time.sleep(0.2)
            sys.exit("serve did not show its page")
        finally:
            server.terminate()


def build_of_checkout() -> str:
    command = [sys.executable, "-c", "from checker.version import build; print(build())"]
    return subprocess.check_output(command, cwd=ROOT, encoding="ascii").strip()


def main(pythons: list[str]) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run(
            [sys.executable, *PIP, "wheel", "--no-deps", "-w", scratch, ROOT], check=True
        )
        targets = {"wheel": str(next(Path(scratch).glob("*.whl"))), "git": f"git+{ROOT.as_uri()}"}
        for python in pythons:
            for kind, target in targets.items():
                folder = Path(tempfile.mkdtemp(dir=scratch))
                nailcheck = install(python, target, folder)
                build = try_check(nailcheck, folder)
                if kind == "wheel" and build != build_of_checkout():  # git lacks uncommitted work
                    sys.exit("the wheel names another build than the checkout")
                try_serve(nailcheck, folder)
                print(f"{kind} install on {python}: check and serve work")


if __name__ == "__main__":
    main(sys.argv[1:] or [sys.executable])
