"""Runs programs for Windows under Wine 8, and supplies what that Wine lacks.

Only a Wine prefix and an unpacked copy of the zip are changed here, and never the zip itself.
"""

import os
import re
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_BINUTILS = "x86_64-w64-mingw32-"
_MATH, _OUR_MATH = "api-ms-win-crt-math-l1-1-0.dll", "math-that-wine-8-does-lack.dll"  # as long
# The parts of a complex number. Two floats come in a register, and two doubles by their address.
_COMPLEX_PARTS = {
    "crealf": "movd %ecx, %xmm0",
    "cimagf": "shr $32, %rcx; movd %ecx, %xmm0",
    "creall": "movsd (%rcx), %xmm0",
    "cimag": "movsd 8(%rcx), %xmm0",
    "cimagl": "movsd 8(%rcx), %xmm0",
}


@contextmanager
def new_prefix(prefix: Path) -> Iterator[None]:
    """Set up a Windows 10 in a new folder, and have this process and its children use it."""
    os.environ.update(
        WINEPREFIX=str(prefix),
        WINEDEBUG="-all",
        # No offer to download .NET or a browser, no menu entries, and no debugger after a crash.
        WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe,winedbg.exe=",
        LC_ALL="C.UTF-8",  # for the names of files
        HOME=str(prefix),  # or the user's documents would be those of this computer
        DISPLAY="",
    )
    prefix.mkdir()
    subprocess.run(["wine", "winecfg", "-v", "win10"], stderr=subprocess.DEVNULL, check=True)
    # Libraries written in Rust take their random numbers from here.
    random_numbers = {"ProcessPrng": "advapi32.SystemFunction036"}
    _write_dll(_system_folder() / "bcryptprimitives.dll", random_numbers, {})
    try:
        # While this idle prompt is open, Wine does not start its services again for each command.
        with subprocess.Popen(["wine", "cmd"], stdin=subprocess.PIPE, stdout=subprocess.DEVNULL):
            yield
    finally:
        subprocess.run(["wineserver", "--wait"], timeout=120, check=True)  # for all that it runs


def adapt_copy(unpacked: Path) -> None:
    """Change an unpacked zip so that it runs under Wine 8."""
    (unpacked / "python/_wmi.pyd").unlink()  # it needs VariantToString, and Python can do without
    # NumPy needs crealf and its like, so it gets a library that adds them to Wine's.
    core = next(unpacked.glob("packages/numpy/_core/_multiarray_umath.*.pyd"))
    others = [name for name in imports_of(core)[_MATH] if name not in _COMPLEX_PARTS]
    forwarded = {name: f"ucrtbase.{name}" for name in others}
    _write_dll(_system_folder() / _OUR_MATH, forwarded, _COMPLEX_PARTS)
    core.write_bytes(core.read_bytes().replace(_MATH.encode("ascii"), _OUR_MATH.encode("ascii")))


def windows_path(path: Path) -> str:
    """Wine shows the root of this computer as the drive Z."""
    return "Z:" + str(path.resolve()).replace("/", "\\")


def imports_of(program: Path) -> dict[str, list[str]]:
    """Return the functions that a program or a library takes from each DLL, named in lower case."""
    dump = subprocess.check_output([f"{_BINUTILS}objdump", "-p", program]).decode("latin-1")
    found = re.findall(r"DLL Name: (\S+)\n.*\n((?:\t\w.*\n)*)", dump)
    return {dll.lower(): [row.split()[2] for row in rows.splitlines()] for dll, rows in found}


def drive_c() -> Path:
    return Path(os.environ["WINEPREFIX"], "drive_c")


def _system_folder() -> Path:
    return drive_c() / "windows/system32"


def _write_dll(target: Path, forwarded: dict[str, str], own: dict[str, str]) -> None:
    """`forwarded` names another DLL's function for each name, and `own` gives its assembly code."""
    exports = [*(f"{name} = {other}" for name, other in forwarded.items()), *own]
    code = "".join(f".globl {name}\n{name}: {body}; ret\n" for name, body in own.items())
    with tempfile.TemporaryDirectory() as scratch:
        definition, compiled = Path(scratch, "exports.def"), Path(scratch, "code.o")
        definition.write_text("\n".join(["EXPORTS", *exports, ""]), encoding="ascii")
        subprocess.run([f"{_BINUTILS}as", "-o", compiled], input=code.encode("ascii"), check=True)
        link = [f"{_BINUTILS}ld", "--shared", "--entry=0", "-o"]
        subprocess.run([*link, target, compiled, definition], check=True)
