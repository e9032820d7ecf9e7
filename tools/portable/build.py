"""Build the portable zip for Windows from python.org's embeddable Python.

python run.py portable python-3.12.10-embed-amd64.zip [-o FOLDER]
"""

import argparse
import io
import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from importlib.metadata import distributions
from pathlib import Path

from checker.version import full_version
from checker.whole_files import replace_file
from tools.portable.wheels import PIP, install_for_windows

ROOT = Path(__file__).resolve().parents[2]
TOP_FILES = Path(__file__).with_name("files")
OLDEST_MINOR_VERSION = 11
_AMD64 = b"PE\0\0\x64\x86"  # how the header of a 64-bit Intel program begins
_REMEDY = "Take 'Windows embeddable package (64-bit)' of Python 3.11 or later from python.org."


class BuildError(Exception):
    """The message gives the cause and the remedy."""


def python_version_of(embeddable: Path) -> str:
    """Return the version, such as "3.12". Raises BuildError for a file that will not do."""
    try:
        with zipfile.ZipFile(embeddable) as archive:
            names = archive.namelist()
            program = archive.read("python.exe") if "python.exe" in names else b""
    except OSError as error:
        raise BuildError(f"{embeddable} cannot be opened: {error.strerror}. {_REMEDY}") from None
    except zipfile.BadZipFile:
        raise BuildError(f"{embeddable} is not a whole zip file. {_REMEDY}") from None
    minors = [int(found[1]) for name in names if (found := re.match(r"python3(\d+)\._pth$", name))]
    if not program or not minors:
        raise BuildError(f"{embeddable} is not an embeddable Python. {_REMEDY}")
    if not program.startswith(_AMD64, int.from_bytes(program[60:64], "little")):
        raise BuildError(f"{embeddable} is for another kind of processor. {_REMEDY}")
    if minors[0] < OLDEST_MINOR_VERSION:
        raise BuildError(f"{embeddable} holds Python 3.{minors[0]}, which is too old. {_REMEDY}")
    return f"3.{minors[0]}"


def build(embeddable: Path, output_folder: Path) -> Path:
    """Write the zip into the folder, and return its path."""
    python_version = python_version_of(embeddable)
    output_folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        top = Path(scratch, "top")
        _add_python(embeddable, python_version, top / "python")
        subprocess.run([*PIP, "wheel", "--no-deps", "-w", scratch, str(ROOT)], check=True)
        wheel = next(Path(scratch).glob("*.whl"))
        install_for_windows([f"{wheel}[pdf]"], python_version, top / "packages")
        shutil.copytree(top / "packages/checker/_data/examples", top / "examples")
        for file in TOP_FILES.iterdir():
            _write_for_windows(top / file.name, file.read_text(encoding="utf-8"))
        _write_for_windows(top / "Licences.txt", _licences(top))
        target = output_folder / f"nailcheck-{full_version()}-windows.zip"
        replace_file(target, [_zipped(top)])
    return target


def _add_python(embeddable: Path, python_version: str, folder: Path) -> None:
    with zipfile.ZipFile(embeddable) as archive:
        archive.extractall(folder)
    # This is the whole import path. Without `import site`, no other Python's packages get in.
    name = "python" + python_version.replace(".", "")
    _write_for_windows(folder / f"{name}._pth", f"{name}.zip\n.\n..\\packages\n")


def _write_for_windows(path: Path, text: str) -> None:
    path.write_text(text, encoding="utf-8", newline="\r\n")


def _licences(top: Path) -> str:
    """List each package with its version, and the files that hold its licence."""
    lines = ["nailcheck comes with these programs. Each has a licence of its own.", ""]
    lines += ["Python", "    python\\LICENSE.txt"]
    packages = distributions(path=[str(top / "packages")])
    for package in sorted(packages, key=lambda package: package.name.lower()):
        if package.name != "nailcheck":
            files = [file.as_posix() for file in package.files or ()]
            texts = [file for file in files if re.search(r"(?i)licen[cs]e|copying|notice", file)]
            texts = texts or [file for file in files if file.endswith(".dist-info/METADATA")]
            lines.append(f"{package.name} {package.version}")
            lines += [f"    packages/{file}".replace("/", "\\") for file in texts]
    return "\n".join(lines) + "\n"


def _zipped(top: Path) -> bytes:
    """The zip has no folder at its top, since Windows makes one when it unpacks."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in sorted(top.rglob("*")):
            if path.is_file():
                archive.write(path, path.relative_to(top))
    return content.getvalue()


def main() -> int:
    parser = argparse.ArgumentParser("python run.py portable", description="Build the zip.")
    parser.add_argument("embeddable", type=Path, help="python.org's embeddable Python, as a zip")
    parser.add_argument("-o", "--output", type=Path, default=ROOT / "dist", metavar="FOLDER")
    given = parser.parse_args()
    try:
        print(f"The zip is in {build(given.embeddable, given.output)}")
    except (BuildError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
    except subprocess.CalledProcessError:
        print("error: the packages cannot be installed; pip's message is above.", file=sys.stderr)
    else:
        return 0
    return 2


if __name__ == "__main__":
    sys.exit(main())
