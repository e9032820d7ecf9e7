import os
import re
import zipfile
from pathlib import PurePosixPath

import pytest

from tools.portable.wine import imports_of

# Wine also has libraries that a new Windows lacks, such as msvcp140.dll.
PART_OF_WINDOWS = re.compile(
    r"(api-ms-win-.*|advapi32|bcrypt|bcryptprimitives|cabinet|combase|crypt32|gdi32|iphlpapi"
    r"|kernel32|msi|ntdll|ole32|oleaut32|propsys|psapi|rpcrt4|secur32|shell32|shlwapi|user32"
    r"|userenv|version|winmm|ws2_32)\.dll"
)


@pytest.fixture(scope="module")
def archive():
    with zipfile.ZipFile(os.environ["NAILCHECK_ZIP"]) as opened:
        yield opened


def test_it_needs_no_library_but_those_of_windows(archive, tmp_path):
    programs = [name for name in archive.namelist() if name.endswith((".dll", ".pyd", ".exe"))]
    needed = set()
    for name in programs:
        (tmp_path / "program").write_bytes(archive.read(name))
        needed |= imports_of(tmp_path / "program").keys()
    lacking = needed - {PurePosixPath(name).name.lower() for name in programs}
    assert "kernel32.dll" in lacking
    assert [dll for dll in lacking if not PART_OF_WINDOWS.fullmatch(dll)] == []


def test_it_holds_nothing_that_is_for_wine_or_for_the_tests(archive):
    assert "python/_wmi.pyd" in archive.namelist()
    unwanted = re.compile(r"sitecustomize|bcryptprimitives|direct_url|\.so$|^packages/pytest")
    assert [name for name in archive.namelist() if unwanted.search(name)] == []
    (import_path,) = (name for name in archive.namelist() if name.endswith("._pth"))
    assert archive.read(import_path).split()[1:] == [b".", rb"..\packages"]


def test_every_package_has_its_licence(archive):
    lines = archive.read("Licences.txt").decode("utf-8").splitlines()
    listed = {line.strip().replace("\\", "/") for line in lines if line.startswith(" ")}
    assert "python/LICENSE.txt" in listed
    assert listed <= set(archive.namelist())
    packages = {name.split("/")[1] for name in archive.namelist() if ".dist-info/META" in name}
    without = packages - {name.split("/")[1] for name in listed}
    assert without == {"nailcheck-0.2.0.dist-info"}


def test_its_paths_leave_room_for_the_users_folder(archive):
    """Windows unpacks no path of more than 259 characters."""
    assert max(map(len, archive.namelist())) <= 120
