"""The example walls, and the same walls written out in other ways."""

import datetime
import random
from functools import cache

from checker.api.checking import read_for
from checker.language.library import open_library
from checker.model.catalog import parts
from checker.model.units import unit
from checker.resources import shipped

EXAMPLES = {path.parent.name: path for path in sorted(shipped("examples").glob("*/wall.yaml"))}
# Each with its size in SI, from the definitions of the inch and the pound.
_OTHER_UNITS = {
    "m": ("ft", 0.3048),
    "mm": ("in", 0.0254),
    "kN": ("kip", 4448.2216152605),
    "kPa": ("psi", 6894.757293168361),
    "MPa": ("ksi", 6894757.293168361),
    "kN/m": ("N/mm", 1000.0),
    "deg": ("rad", 1.0),
    "min": ("s", 1.0),
    "h": ("days", 86400.0),
    "years": ("months", 2629800.0),
}


@cache
def example(name):
    return read_for(open_library(), EXAMPLES[name])


def as_written(name, *, other_units=False, shuffle=None):
    """Return an example as plain data, with every table inline."""
    submission = example(name)

    def written(spec, value):
        if spec.kind == "number" and spec.unit:
            usual = (spec.unit, unit(spec.unit).factor)
            name, factor = _OTHER_UNITS.get(spec.unit, usual) if other_units else usual
            return f"{value / factor:.13g} {name}"
        return str(value) if isinstance(value, datetime.date) else value

    def row(part, model):
        return {k: written(part.fields[k], v) for k, v in model if v is not None and k != "phase"}

    data = {"format": 1, "standards": submission.standards}
    for part in parts(open_library().inputs).values():
        given = getattr(submission, part.name)
        if not part.is_table:
            data[part.name] = row(part, given)
        elif given is not None:
            data[part.name] = [row(part, model) for model in given]
            if shuffle is not None:
                random.Random(shuffle).shuffle(data[part.name])
    return data


def verdicts(report):
    return sorted(
        (r.standard, r.rule, f.label, f.verdict) for r in report.results for f in r.findings()
    )
