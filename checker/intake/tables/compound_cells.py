"""Cells that hold several values, or part of one, as columns of single values."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from checker.intake.log import Log
from checker.intake.raw import Broken, Cell, Column, RawTable, text_of
from checker.intake.values.cells import is_missing
from checker.intake.values.column_points import raise_on_field
from checker.intake.values.designations import Bar, bar_named, strands_named
from checker.intake.values.numerals import has_persian_digits, plain, split_number
from checker.intake.vocabulary.data_files import pattern
from checker.translation import phrase

_TIMES = re.compile(r"\s*(?:[xX×*]|\bby\b)\s*")
_DIRECTION = re.compile(r"(.*?)\s*\(?(?<![A-Za-z])([HhVv])\)?")

Pieces = dict[str, Cell]  # by field


def split_compounds(table: RawTable, log: Log) -> None:
    """Replace such columns in a table and its defaults."""
    if table.defaults:
        split_compounds(table.defaults, log)
    if table.part.name not in ("nails", "anchors", "tests", "soils"):
        return
    of_bars = (c for c in table.columns if c.field in ("steel_grade", "bar_diameter", "bar_size"))
    given = {column.field for column in of_bars if any(map(text_of, column.cells))}
    columns: list[Column] = []
    for column in table.columns:
        if table.part.name == "anchors" and column.field in ("bar", "strands"):
            columns += _split(table, column, partial(_tendon, column.field, given))
        elif split := _splitter(column, given):
            columns += _split(table, column, split)
        else:
            columns.append(column)
    table.columns = columns
    for event in ("drilled", "grouted"):
        _join_times(table, event, log)
    table.columns = [column for column in table.columns if column.field != "day"]


def _splitter(column: Column, given: set[str]) -> Callable[[Cell], Pieces] | None:
    match column.field:
        case "bar":
            return lambda cell: _bar(cell, "bar_diameter", given)
        case "bar_diameter" | "bar_size" if any(map(_names_more, set(column.cells))):
            return lambda cell: _bar(cell, column.field, given - {column.field})
        case "steel_grade" if column.received:
            return lambda cell: {"steel_grade": _grade(cell)}
        case "spacing" | "spacing_vh":
            order = "hv" if column.field == "spacing" else "vh"
            fields = ("horizontal_spacing", "vertical_spacing")
            return lambda cell: dict(zip(fields, two_spacings(cell, order), strict=True))
        case "depths":
            return lambda cell: dict(zip(("top", "bottom"), two_depths(cell), strict=True))
        case "unit_weights":
            return lambda cell: {"unit_weight": two_weights(cell)[0]}
        case "plate":
            return _plate
    return None


def _split(table: RawTable, column: Column, split: Callable[[Cell], Pieces]) -> Iterator[Column]:
    pieces = {cell: split(cell) for cell in dict.fromkeys(column.cells) if text_of(cell)}
    for field in dict.fromkeys(field for each in pieces.values() for field in each):
        if field == "plate_thickness" and field not in table.part.fields:
            continue  # that of an anchor's plate is not needed
        spec = table.part.fields.get(field, column.spec)
        cells = [pieces.get(cell, {}).get(field, "") for cell in column.cells]
        unit = column.unit if spec.kind == "number" else ""
        yield replace(column, field=field, spec=spec, cells=cells, unit=unit)


def _names_more(cell: Cell) -> bool:
    """Whether a cell says more than a plain diameter or size."""
    if not isinstance(cell, str) or re.fullmatch(
        r"(?i)(\W|ø|φ|no|dia)*[\d.,]+( ?mm)?", plain(cell)
    ):
        return False
    bar = bar_named(cell)
    return bar is not None and not (bar.is_hollow and cell[:1].isdigit())


def _bar(cell: Cell, plain_field: str, given: set[str]) -> Pieces:
    text = text_of(cell)
    bar = bar_named(text) if isinstance(cell, str) else None
    if bar is None:
        is_figure = is_missing(text) or split_number(plain(text)) or isinstance(cell, Broken)
        is_remark = not is_figure and given & {"bar_diameter", "bar_size"}
        return {} if is_remark else {plain_field: cell}
    if bar.is_hollow:
        cause = phrase("is a hollow bar, whose steel its diameter does not tell")
        return {"bar_diameter": Broken(text, cause, phrase("Give its tensile_capacity instead."))}
    grade = bar.grade or ("" if "steel_grade" in given else bar.usual_grade)
    found = {"bar_diameter": bar.diameter, "bar_size": bar.size, "steel_grade": grade}
    return {field: value for field, value in found.items() if value}


def _tendon(field: str, given: set[str], cell: Cell) -> Pieces:
    if strands := strands_named(text_of(cell)):
        found = zip(("strands", "strand_diameter", "steel_grade"), strands, strict=True)
        return {name: value for name, value in found if value}
    return _bar(cell, "bar_diameter", given) if field == "bar" else {field: cell}


def _grade(cell: Cell) -> Cell:
    text = text_of(cell)
    is_ksi = text in ("40", "60", "75", "80", "100", "150")
    return (bar_named(f"Grade {text}" if is_ksi else text) or Bar()).grade or cell


def _with_shared_unit(pieces: Sequence[str]) -> list[str]:
    """In `1.5 x 1.2 m`, the unit holds for both."""
    typed = [split_number(plain(piece)) for piece in pieces]
    unit = typed[-1].rest if typed[-1] else ""
    return [
        f"{p} {unit}".strip() if t and not t.rest else p for p, t in zip(pieces, typed, strict=True)
    ]


def two_spacings(cell: Cell, order: str = "hv") -> tuple[Cell, Cell]:
    """Return the horizontal and the vertical spacing of `1.5 x 1.2`, `5'H x 4'V` or `1,5/1,2`."""
    if not isinstance(cell, str):
        return cell, cell
    pieces = _TIMES.split(cell.strip())
    if (
        len(pieces) == 1
        and not has_persian_digits(cell)
        and re.search(r"[.,].*/|/.*[.,]| / ", cell)
    ):
        pieces = [piece.strip() for piece in cell.split("/")]
    if len(pieces) != 2:
        return cell, cell
    marked = [found for piece in pieces if (found := _DIRECTION.fullmatch(piece))]
    if {found[2].lower() for found in marked} == {"h", "v"}:
        pieces, order = [found[1] for found in marked], "".join(f[2].lower() for f in marked)
    first, second = _with_shared_unit(pieces)
    return (first, second) if order == "hv" else (second, first)


def two_depths(cell: Cell) -> tuple[Cell, Cell]:
    """Return the top and the bottom of `1.2 – 3.4`, or the top of `> 6`."""
    text = text_of(cell)
    pieces = pattern("cells", "between_two_depths").split(text)
    if len(pieces) == 2:
        top, bottom = _with_shared_unit(pieces)
        return top, bottom
    if text.startswith(">"):
        return text[1:].strip(), ""
    return _misshapen(text, phrase("is not a range of depths"), "1.2 - 3.4"), ""


def two_weights(cell: Cell) -> tuple[Cell, Cell]:
    first, slash, second = text_of(cell).partition("/")
    if slash and split_number(plain(second)):
        return first.strip(), second.strip()
    return _misshapen(cell, phrase("is not a pair of unit weights"), "19/9"), ""


def _plate(cell: Cell) -> Pieces:
    sizes = _with_shared_unit(re.split(r"\s*[xX×*]\s*", text_of(cell)))
    if len(sizes) == 1:
        sizes = _with_shared_unit(sizes[0].split("/"))
    if len(sizes) in (2, 3) and sizes[0] == sizes[1]:
        return dict(zip(("plate_side", "plate_thickness"), sizes[1:], strict=False))
    odd = _misshapen(cell, phrase("is not a square plate"), "200 x 200 x 20 mm")
    return {"plate_side": cell if is_missing(text_of(cell)) else odd}


def _misshapen(cell: Cell, cause: str, example: str) -> Broken:
    return Broken(text_of(cell), cause, phrase("Write it as in {example}.", example=example))


def _join_times(table: RawTable, event: str, log: Log) -> None:
    """Put each time of day together with the date of its event, or else with the row's day."""
    field = f"{event}_at"
    for clocks in [column for column in table.columns if column.field == f"{event}_time"]:
        table.columns.remove(clocks)
        dates = [c for name in (field, "day") for c in table.columns if c.field == name]
        cells: list[Cell] = []
        for index, clock in enumerate(map(text_of, clocks.cells)):
            dated = next((c for c in dates if text_of(c.cells[index])), None)
            if dated is None or is_missing(clock):
                cells.append("")
                continue
            day = re.sub(r"[ T]00:00(:00)?$", "", text_of(dated.cells[index]))
            cells.append(f"{day} {clock}")
            if dated.field == field:
                dated.cells = dated.cells if isinstance(dated.cells, list) else list(dated.cells)
                dated.cells[index] = ""
        if not dates:
            text = phrase(
                "the times at which the nails were {event} have no date, and were not read.",
                event={"drilled": phrase("drilled"), "grouted": phrase("grouted")}[event],
            )
            words = text, phrase("Add a column with the date.")
            if times := list(filter(None, map(text_of, clocks.cells))):
                raise_on_field("unread", table.part, field, times, clocks.origin(0), words, log)
        spec = table.part.fields[field]
        table.columns.append(replace(clocks, field=field, spec=spec, cells=cells, unit=""))
