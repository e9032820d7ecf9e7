"""The facts at the head of a test's record: the nail, its loads, and the jack."""

from collections.abc import Iterator

from checker.engine.values.display import format_number, show
from checker.language.pack import Pack
from checker.language.typed.types import type_of_field
from checker.load_tests.jack import Jack
from checker.load_tests.submission_logs import logs_of
from checker.model.catalog import parts
from checker.model.parts.load_test import LoadTest
from checker.model.submission import Submission
from checker.model.units import unit
from checker.model.whole_day import WholeDay
from checker.report.load_tests.sheet_header import SheetUnits
from checker.report.pictures.load_tests import Limits
from checker.translation import N_, _, joined, local_number

_OF_THE_NAIL = {
    "tested_at": N_("Tested"),
    "grouted_at": N_("Date grouted"),
    "curing_time": N_("Curing time"),
    "nail": N_("Nail"),
    "soil": N_("Ground"),
    "depth": N_("Depth"),
    "bar_size": N_("Bar"),
    "bar_diameter": N_("Bar"),
    "steel_grade": N_("Grade"),
    "length": N_("Length"),
    "bond_length": N_("Bonded"),
    "unbonded_length": N_("Unbonded"),
    "borehole_diameter": N_("Hole"),
}
_MOST_POINTS = 8  # of a calibration


def facts_of(
    test: LoadTest, submission: Submission, limits: Limits, pack: Pack
) -> list[tuple[str, str]]:
    """Return each label with its value, in the pack's units."""
    units, jack = SheetUnits.of(pack), logs_of(submission).jack_of(test.id)
    facts = [
        *_of_the_nail(test, pack),
        *_design_loads(test, submission, units),
        (_("Test load"), limits.test_load.text if limits.test_load else ""),
        (_("Jack"), test.jack or ""),
        (_("Calibration"), _calibration(jack, units)),
        (_("Gauge division"), _text(test.gauge_increment, units.pressure)),
        (_("Dial resolution"), _text(test.dial_resolution, units.dial)),
    ]
    return [(label, value) for label, value in facts if value]


def _of_the_nail(test: LoadTest, pack: Pack) -> Iterator[tuple[str, str]]:
    fields = parts()["tests"].fields
    for name, label in _OF_THE_NAIL.items():
        if (value := getattr(test, name)) is not None:
            value = value.date() if isinstance(value, WholeDay) else value
            yield _(label), show(value, type_of_field(fields[name]), pack).text


def _design_loads(
    test: LoadTest, submission: Submission, units: SheetUnits
) -> Iterator[tuple[str, str]]:
    """Yield the DTL as stated, and as each Qd gives it. The rules decide which of them counts."""
    yield "DTL", _text(test.design_test_load, units.force)
    of_soil = (soil.pullout_allowable for soil in submission.soils or () if soil.id == test.soil)
    for resistance in dict.fromkeys(filter(None, (*of_soil, test.pullout_allowable))):
        if test.bond_length:
            factors = _text(test.bond_length, units.length), _text(resistance, units.per_length)
            load = _text(test.bond_length * resistance, units.force)
            yield _("DTL from Qd"), f"{' × '.join(factors)} = {load}"


def _calibration(jack: Jack, units: SheetUnits) -> str:
    if jack.table:
        points = jack.table[: -1 : 1 + len(jack.table) // _MOST_POINTS] + jack.table[-1:]
        pairs = (f"{_text(p, units.pressure)} = {_text(load, units.force)}" for p, load in points)
        return joined("; ", pairs)
    line = _text(jack.factor, units.factor)
    if line and jack.offset:
        return f"{line} {'+' if jack.offset > 0 else '−'} {_text(abs(jack.offset), units.force)}"
    return line


def _text(value: float | None, name: str) -> str:
    if value is None:
        return ""
    return f"{local_number(format_number(value / unit(name).factor))} {name}"
