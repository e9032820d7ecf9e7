"""The labels above the readings of a field sheet, and the units in which the sheet is kept."""

from typing import NamedTuple

from checker.language.pack import Pack
from checker.report.blank.form import fields_read
from checker.report.pictures.plot import shown_unit
from checker.translation import _


class SheetUnits(NamedTuple):
    force: str
    length: str
    dial: str
    pressure: str  # on the jack's gauge
    strength: str
    per_length: str

    @classmethod
    def of(cls, pack: Pack) -> "SheetUnits":
        force, length, dial, strength, per_length = (
            shown_unit(name, pack) for name in ("kN", "m", "mm", "MPa", "kN/m")
        )
        return cls(force, length, dial, pack.shown_units.get("MPa", "bar"), strength, per_length)

    @property
    def factor(self) -> str:
        return f"{self.force}/{self.pressure}"


def header_labels(
    pack: Pack, units: SheetUnits, of_design_load: bool
) -> tuple[dict[str, str], dict[str, str]]:
    """Return the labels of the left and the right column, by field. `load` is the DTL or P_P.

    Besides what any test has, the sheet asks for the facts of the site that the pack's rules read.
    """
    yes_or_no, date = _("yes/no"), _("date, time")
    left = {
        "project": _("Project"),
        "id": _("Test nail"),
        "tested_at": f"{_('Date tested')} ({date})",
        "bar": _("Bar size and grade"),
        "jack": _("Jack"),
        "borehole_diameter": f"{_('Hole diameter')} ({units.dial})",
        "pulled_out": f"{_('Pulled out')} ({yes_or_no})",
        "grouted_at": f"{_('Date grouted')} ({date})",
        "curing_time": f"{_('Curing time')} (h)",
    }
    load = _("Design test load, DTL") if of_design_load else _("Test load, P_P")
    right = {
        "load": f"{load} ({units.force})",
        "jack_factor": f"{_('Calibration factor')} ({units.factor})",
        "length": f"{_('Nail length')} ({units.length})",
        "bond_length": f"{_('Bonded length')} ({units.length})",
        "unbonded_length": f"{_('Unbonded length')} ({units.length})",
        "depth": f"{_('Depth')} ({units.length})",
        "dial_resolution": f"{_('Dial resolution')} ({units.dial})",
        "jack_offset": f"{_('Load at zero pressure')} ({units.force})",
        "gauge_increment": f"{_('Gauge division')} ({units.pressure})",
    }
    left_if_read = {
        "grout_strength": f"{_('Grout strength')} ({units.strength})",
        "shotcrete_cured": f"{_('Shotcrete cured')} ({yes_or_no})",
        "load_cell": f"{_('Load cell used')} ({yes_or_no})",
        "against_soil": f"{_('Jack bears on soil')} ({yes_or_no})",
    }
    right_if_read = {
        "gauge_range": f"{_('Gauge range')} ({units.pressure})",
        "jack_pressure": f"{_('Greatest pressure expected')} ({units.pressure})",
        "dial_count": _("Number of dials"),
        "pullout_allowable": f"{_('Allowable pullout resistance, Qd')} ({units.per_length})",
    }
    read = fields_read(pack.rules).get("tests", set())
    for labels, further in ((left, left_if_read), (right, right_if_read)):
        labels |= {field: label for field, label in further.items() if field in read}
    for part, name, spec in pack.inputs:
        if part == "tests":  # not translated, since a filled sheet is read by these words
            hint = yes_or_no if spec.kind == "flag" else shown_unit(spec.unit, pack)
            label = str(spec.words)[0].upper() + str(spec.words)[1:] + f" ({hint})" * bool(hint)
            min(left, right, key=len)[name] = label
    return left, right
