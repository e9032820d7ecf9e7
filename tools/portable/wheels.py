"""Installs packages for a Python on Windows into a folder, from any system."""

import shutil
import subprocess
import sys
from collections.abc import Iterator
from importlib.metadata import distributions
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]


def install_for_windows(requirements: list[str], python_version: str, folder: Path) -> None:
    """Fill a new folder with the packages and all that they need. The version is like "3.12"."""
    target = ["--platform", "win_amd64", "--python-version", python_version, "--target", folder]
    options = ["--only-binary", ":all:", "--no-compile", "--no-warn-conflicts", *target]
    while requirements:
        subprocess.run([*PIP, "install", *map(str, options), *requirements], check=True)
        # These launchers are for the system that pip ran on.
        for scripts in ("bin", "Scripts"):
            shutil.rmtree(folder / scripts, ignore_errors=True)
        requirements = sorted(set(missing_on_windows(folder, python_version)))
    for record in folder.glob("*.dist-info/direct_url.json"):
        record.unlink()  # it names a folder of this computer


def missing_on_windows(folder: Path, python_version: str) -> Iterator[str]:
    """Yield what pip left out, because it tests a requirement's condition on its own system."""
    windows = {
        "os_name": "nt",
        "sys_platform": "win32",
        "platform_system": "Windows",
        "platform_machine": "AMD64",
        "python_version": python_version,
        "python_full_version": f"{python_version}.0",
        "extra": "",
    }
    installed = list(distributions(path=[str(folder)]))
    names = {canonicalize_name(package.name) for package in installed}
    for package in installed:
        for needed in map(Requirement, package.requires or ()):
            applies = needed.marker is None or needed.marker.evaluate(windows)
            if applies and canonicalize_name(needed.name) not in names:
                needed.marker = None
                yield str(needed)
