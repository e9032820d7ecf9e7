"""The tables of a test's record: the load steps and the creep hold, with all that was read."""

from checker.engine.values.display import format_number
from checker.language.pack import Pack
from checker.load_tests.log import MINUTE, LoadStep, LoadTestLog, LogReading
from checker.model.parts.load_test import Reading
from checker.model.units import unit
from checker.report.blocks import Block, Table, subsection, texts_of
from checker.report.load_tests.sheet_header import SheetUnits
from checker.report.pictures.load_tests import rest_of
from checker.translation import _, local_number

_MOST_COLUMNS = 14
_USUAL_MINUTES = (1, 2, 3, 5, 6, 10, 15, 20, 30, 50, 60)

_Row = tuple[str, str, list[float | None]]  # a label, a unit, and values in SI


class ReadingTables:
    def __init__(self, log: LoadTestLog, written: list[Reading], pack: Pack) -> None:
        """`written` is the submission's whole table of readings."""
        self._log, self._written, self._units = log, written, SheetUnits.of(pack)

    def steps(self) -> list[Block]:
        """Each step is shown with its last reading."""
        steps = self._log.steps[-_MOST_COLUMNS:]
        rows: list[_Row] = [
            (_("Load"), self._units.force, [step.load for step in steps]),
            (_("Held"), "min", [step.held_for for step in steps]),
            *self._as_read([step.kept[-1] for step in steps]),
        ]
        is_whole = steps == self._log.steps
        return _table(_("Load steps") if is_whole else _("The last load steps"), rows)

    def hold(self, hold: LoadStep) -> list[Block]:
        entries = [entry for entry in hold.kept if entry.time is not None]
        title = _("Creep hold")
        if len(entries) > _MOST_COLUMNS:
            nearest = (
                min(entries, key=lambda entry: abs((entry.time or 0) - minutes * MINUTE))
                for minutes in _USUAL_MINUTES
            )
            entries = list(dict.fromkeys([*nearest, entries[-1]]))
            title = _("Creep hold: some of its {count:,} readings", count=len(hold.kept))
        rows: list[_Row] = [
            (_("Time"), "min", [entry.time for entry in entries]),
            (_("Load"), self._units.force, [entry.load for entry in entries]),
            *self._as_read(entries),
        ]
        return _table(title, rows)

    def _as_read(self, entries: list[LogReading]) -> list[_Row]:
        """Return the gauges as they were written down, and the movement that follows from them."""
        units, rest = self._units, rest_of(self._log)
        own = [self._written[entry.row] for entry in entries]
        dials = zip(*(reading.dials for reading in own), strict=True)
        rows: list[_Row] = [
            (_("Gauge pressure"), units.pressure, [reading.pressure for reading in own]),
            (_("Load cell"), units.force, [reading.cell_load for reading in own]),
            *(
                (_("Dial {number}", number=number), units.dial, list(column))
                for number, column in enumerate(dials, 1)
            ),
        ]
        moved = [None if entry.movement is None else entry.movement - rest for entry in entries]
        given = [row for row in rows if any(value is not None for value in row[2])]
        return [*given, (_("Movement"), units.dial, moved)]


def _table(title: str, rows: list[_Row]) -> list[Block]:
    lines = [
        texts_of([f"{label} [{name}]", *(_text(value, name) for value in values)])
        for label, name, values in rows
    ]
    return subsection(title, [Table((), lines, style="readings")])


def _text(value: float | None, name: str) -> str:
    if value is None:
        return "–"
    number, decimals = value / unit(name).factor, {"in": 3, "mm": 2}.get(name)
    return local_number(f"{number + 0.0:.{decimals}f}" if decimals else format_number(number))
