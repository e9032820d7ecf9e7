"""Values in the units in which the submission is written, as text that the readers take."""

import datetime
import re
from functools import cached_property
from typing import Any

from checker.model.catalog import parts
from checker.model.choices import CHOICES
from checker.model.submission import Submission
from checker.model.units import Unit, find_unit, unit

MISSING = "n/a"  # unlike a blank, it takes no default
_US = re.compile(r"\b(ft|feet|foot|in|inch|inches|mils?|psi|ksi)(\b|\d)")
_UNIT_AT_END = re.compile(r"[\d\s]([^\W\d_][^\s]*)$")
_ROWS_SEARCHED = 20


class UnitNotation:
    def __init__(self, submission: Submission) -> None:
        self._submission = submission
        self._units: dict[tuple[str, str], Unit] = {}

    def __getstate__(self) -> dict[str, Any]:
        """Origins cannot be pickled, so a worker gets the units of the fields that may change."""
        units = {(p, name): self.unit_of(p, name) for p in CHOICES for name in CHOICES[p]}
        return {"_submission": Submission(), "_units": units, "is_us": self.is_us}

    @cached_property
    def is_us(self) -> bool:
        written = self._written("nails", "length") or self._written("sections", "height")
        return bool(written and _US.search(written.name))

    def _written(self, part: str, field: str) -> Unit | None:
        usual = unit(parts()[part].fields[field].unit)
        origins = (self._submission.origin(part, at, field) for at in range(_ROWS_SEARCHED))
        text = next((origin.written for origin in origins if origin and origin.written), "")
        if re.search(r"\d\s*('|′|ft\b)", text):
            name = "ft"
        else:
            name = "in" if text.endswith(('"', "″")) else "".join(_UNIT_AT_END.findall(text))
        found = find_unit(name) if name and usual.name else None
        return found if found and found.dimension == usual.dimension else None

    def unit_of(self, part: str, field: str) -> Unit:
        if (part, field) not in self._units:
            steps = CHOICES[part][field].steps if field in CHOICES.get(part, ()) else ()
            usual = parts()[part].fields[field].unit
            if steps and self.is_us:
                usual = steps[-1].partition(" ")[2]
            self._units[part, field] = self._written(part, field) or unit(usual)
        return self._units[part, field]

    def step(self, part: str, field: str) -> float:
        """Return the step in which a field can be built, in SI; 0 if it comes in listed sizes."""
        steps = CHOICES[part][field].steps
        if not steps:
            return 0.0
        is_us = _US.search(self.unit_of(part, field).name)
        number, _, name = steps[-1 if is_us else 0].partition(" ")
        return float(number) * unit(name).factor

    def text(self, part: str, field: str, value: Any, digits: int = 12) -> str:
        if value is None:
            return MISSING
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, datetime.date) or parts()[part].fields[field].kind != "number":
            return str(value)
        shown = self.unit_of(part, field)
        number = f"{value / shown.factor + 0.0:.{digits}g}"
        if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", number):
            number += "0"  # or a German file would take 1.125 for over a thousand
        return f"{number} {shown.name}".strip()
