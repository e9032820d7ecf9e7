"""The cells around a place in a received file, for showing it as its author wrote it."""

import re
from contextlib import suppress
from typing import Any

from checker.audit.storage import Storage
from checker.intake.formats.encoding import decode
from checker.intake.formats.grid import Grid, column_letters, position_of
from checker.intake.log import Log
from checker.intake.raw import Source
from checker.intake.tables.received.files import ReceivedFile

_HEAD, _AROUND, _MOST_COLUMNS = 12, 40, 80  # rows at the top and on each side of the cell


def sheet_data(storage: Storage, name: str, place: str, sheet: str) -> dict[str, Any]:
    """`place` is one of an origin, such as `Log!G7`, `Log, row 7` or `line 12`."""
    data, sheets = storage.read(name), []
    if name.lower().endswith((".yaml", ".yml", ".json")):
        lines = decode(data, name, Log()).splitlines()
        grid = Grid(Source(name), [[line.replace(" ", "\xa0")] for line in lines])
    else:
        file = ReceivedFile(name, data, Log())
        sheets = list(file.workbook.sheets) if file.workbook else []
        named = [each for each in sheets if re.match(rf"{re.escape(each)}($|!|, )", place)]
        sheet = sheet if sheet in sheets else max(named, key=len, default=next(iter(sheets), ""))
        grid = file.grid(sheet) if sheets or not file.workbook else Grid(Source(name), [])
    row, column = _position(place.removeprefix(sheet).lstrip("!, "))
    middle = max(row, 0)
    numbers = sorted({*range(_HEAD), *range(max(middle - _AROUND, 0), middle + _AROUND)})
    rows = {number: grid.texts(number) for number in numbers if number < len(grid.rows)}
    filled = (at + 1 for texts in rows.values() for at, text in enumerate(texts) if text)
    width = max(min(max(filled, default=0), _MOST_COLUMNS), column + 1)
    return {
        "sheets": sheets,
        "sheet": sheet,
        "letters": [column_letters(at) for at in range(width)],
        "rows": [[number + 1, [t[:200] for t in texts[:width]]] for number, texts in rows.items()],
        "row": row + 1,
        "column": column,
        "total": len(grid.rows),
    }


def _position(place: str) -> tuple[int, int]:
    """Return the row and the column from 0, with -1 for one that the place does not give."""
    if line := re.fullmatch(r"[^\d]+ (\d{1,9})", place):
        return int(line[1]) - 1, -1
    with suppress(ValueError):
        return position_of(place.partition(":")[0], (-1, -1))
    return -1, -1
