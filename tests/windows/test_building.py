import zipfile

import pytest

from tools.portable.build import BuildError, python_version_of
from tools.portable.wheels import missing_on_windows

AMD64, X86 = b"\x64\x86", b"\x4c\x01"


def embeddable(folder, import_path="python313._pth", processor=AMD64):
    """A made-up zip, whose program is only a header."""
    with zipfile.ZipFile(folder / "python.zip", "w") as archive:
        archive.writestr("python.exe", b"MZ".ljust(60) + b"\x40\0\0\0PE\0\0" + processor)
        archive.writestr(import_path, "")
    return folder / "python.zip"


def test_the_version_is_read_from_the_file(tmp_path):
    assert python_version_of(embeddable(tmp_path)) == "3.13"


@pytest.mark.parametrize(
    ("given", "says"),
    [
        ({"import_path": "python39._pth"}, "3.9, which is too old"),
        ({"import_path": "readme.txt"}, "not an embeddable Python"),
        ({"processor": X86}, "another kind of processor"),
    ],
)
def test_another_python_is_refused(tmp_path, given, says):
    with pytest.raises(BuildError, match=says):
        python_version_of(embeddable(tmp_path, **given))


def test_another_file_is_refused(tmp_path):
    with pytest.raises(BuildError, match="cannot be opened"):
        python_version_of(tmp_path / "setup.exe")
    (tmp_path / "setup.exe").write_bytes(b"MZ")
    with pytest.raises(BuildError, match="not a whole zip"):
        python_version_of(tmp_path / "setup.exe")


def test_what_only_windows_needs_is_found(tmp_path):
    needs = [
        "colours>=2; platform_system == 'Windows'",
        "newer; python_version >= '3.13'",
        "older; python_version < '3.13'",
        "penguin; sys_platform == 'linux'",
        "optional; extra == 'all'",
        "Made_Up",
    ]
    (tmp_path / "made_up-1.dist-info").mkdir()
    lines = ["Name: made-up", *(f"Requires-Dist: {each}" for each in needs)]
    (tmp_path / "made_up-1.dist-info/METADATA").write_text("\n".join(lines), encoding="utf-8")
    assert list(missing_on_windows(tmp_path, "3.13")) == ["colours>=2", "newer"]
