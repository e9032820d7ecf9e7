"""Each reader keeps to its time and its memory, and stops when the user has left."""

import struct
import sys
from itertools import count

import pytest

from checker import memory
from checker.intake import limits
from checker.intake.formats.bounds import EndlessLoop
from checker.intake.formats.delimited import read_delimited
from checker.intake.formats.json_tree import parse_json
from checker.intake.formats.workbook import Workbook
from checker.intake.formats.yaml_tree import parse_yaml
from checker.intake.log import Log
from checker.progress import Stopped, Watcher, watched_by
from tests.intake.saving import FILES, problem

END, FREE = -2, -1


def compound_file(mini_fat, names=0):
    """Return a made-up .xls file. Each of the `names` has the next one on both of its sides."""

    def entry(name, kind, side=FREE, child=FREE, start=0, size=0):
        text = f"{name}\0".encode("utf-16-le")
        return struct.pack(
            "<64sHBBiii36xii4x", text, len(text), kind, 1, side, side, child, start, size
        )

    def table(numbers, length=128):
        return struct.pack(f"<{length}i", *numbers, *[FREE] * (length - len(numbers)))

    entries = [entry("Root Entry", 5, child=1, start=2, size=512)]
    entries += [entry(f"n{number}", 2, side=number + 2) for number in range(names)]
    directory = b"".join([*entries, entry("Workbook", 2, size=128)]).ljust(9 * 512, b"\0")
    head = struct.pack("<8s16x5H10x", bytes.fromhex("d0cf11e0a1b11ae1"), 62, 3, 0xFFFE, 9, 6)
    head += table([1, 3, 0, 4096, 1, 1, END, 0], 8)  # sectors: FAT 0, mini-FAT 1, directory 3
    fat = table([-3, END, END, *range(4, 12), END])
    return head + table([0], 109) + fat + table(mini_fat) + bytes(512) + directory


LOOPED = compound_file([1, 0])


def first_sheet(name, data=None):
    book = Workbook(name, data or (FILES / name).read_bytes(), Log())
    return book.grid(book.sheets[0])


READERS = {
    "xlsx": lambda: first_sheet("wall.xlsx"),
    "ods": lambda: first_sheet("looks.ods"),
    "xls": lambda: first_sheet("looks.xls"),
    "looped xls": lambda: first_sheet("a.xls", LOOPED),
    "web page": lambda: first_sheet("a.xls", b"<table><tr><td>1<td>2</table>"),
    "csv": lambda: read_delimited("a,b\n1,2\n", "a.csv", lambda cells: 0),
    "yaml": lambda: parse_yaml("a: 1", "a.yaml", Log()),
    "json": lambda: parse_json('{"a": 1}', "a.json", Log()),
}
each_reader = pytest.mark.parametrize("read", READERS.values(), ids=READERS)


@pytest.mark.parametrize("data", [LOOPED, compound_file([1, END], names=34)], ids=["chain", "tree"])
def test_a_loop_in_an_xls_file_is_damage(data):
    with pytest.raises(Exception, match="the file is damaged") as caught:
        first_sheet("a.xls", data)
    assert isinstance(caught.value.__context__, EndlessLoop)
    assert sys.getprofile() is None


@each_reader
def test_the_limit_of_time(read, monkeypatch):
    monkeypatch.setattr(limits, "MAX_READING_SECONDS", 0)
    assert problem(read).cause == "the file was not read within the limit of 0 seconds"


@each_reader
def test_the_limit_of_memory(read, monkeypatch):
    monkeypatch.setattr("checker.intake.formats.bounds._LOOK_AFTER", 0)
    monkeypatch.setattr(memory, "used_bytes", count(0, 2_001 * 2**20).__next__)
    assert problem(read).cause == "reading the file takes more than the limit of 2000 MB"


@each_reader
def test_a_reader_stops_when_the_user_has_left(read):
    watcher = Watcher()
    watcher.has_left = True
    with watched_by(watcher), pytest.raises(Stopped):
        read()


def test_no_workbook_costs_a_process(monkeypatch):
    monkeypatch.delattr("subprocess.Popen")
    assert all(READERS[kind]().rows for kind in ("xlsx", "ods", "xls"))
