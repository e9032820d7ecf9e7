"""Chooses the field of a label in a test's header, by whether its value suits that field."""

import re

from checker.intake.raw import Cell, text_of
from checker.intake.tables.finder.sheet import is_figure
from checker.intake.tables.newer_fields import why_unreadable
from checker.intake.values.calibration_lines import calibration_line
from checker.intake.values.designations import bar_named
from checker.intake.vocabulary.headings import IGNORE, Heading
from checker.intake.vocabulary.log_labels import fields_of_label
from checker.model.catalog import parts

RESTATE_THE_BAR = ("bar_area", "modulus")
# Their labels may mean other things, as in "Qd (psi)", "Grouted: yes" or "Load cell: LC-7".
_LOOSELY_NAMED = {"pullout_allowable", "grouted_at", "curing_time", "load_cell", "remarks"}
_LOOSELY_NAMED |= {"gauge_increment", "gauge_range", "dial_count"}
_WEAK_RANK = 3
_DATE = re.compile(r"\d{1,4}([-./])\d\d?\1\d{2,4}(?!\d)|[^\W\d]{3,9}\.? (\d\d?,? )?\d{4}")


def field_for(label: str, cell: Cell, unit: str) -> Heading:
    """Return the field, with the label's unit or else `unit`. It is empty if none suits."""
    fields = [each._replace(unit=each.unit or unit) for each in fields_of_label(label)]
    likeliest, text = fields[0] if fields else Heading(""), text_of(cell)
    if found := next((each for each in fields if _suits(each, cell)), None):
        return found
    if likeliest.field == "jack_factor" and _DATE.search(text):
        return Heading(IGNORE)  # the day of the calibration
    # A value that is badly written counts as unknown, if its label leaves no doubt.
    is_absent = likeliest.field == "grout_strength" and not any(map(str.isdigit, text))
    is_doubtful = likeliest.field in _LOOSELY_NAMED or likeliest.rank > _WEAK_RANK
    return Heading("") if is_absent or is_doubtful else likeliest


def _suits(found: Heading, cell: Cell) -> bool:
    text = text_of(cell)
    if found.field in (IGNORE, "project", "id", "kind", *RESTATE_THE_BAR):
        return True
    if found.field == "remarks":
        return not is_figure(cell)
    if found.field == "bar":
        return is_figure(cell) or bar_named(text) is not None
    if found.field == "jack_factor" and calibration_line(text, found.unit):
        return True
    return why_unreadable(parts()["tests"], found, [cell]) is None
