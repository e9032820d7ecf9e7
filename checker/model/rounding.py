"""How far a stated number may lie from the true one, going by the digits that are written."""

import re

from checker.model import choices

_MEASURED_TABLES = ("readings", "cubes", "measurements")
_CAPACITIES = ("tensile_capacity", "head_capacity", "pullout_characteristic")
_NUMERAL = re.compile(r"\D*(?P<whole>\d+)(?P<rest>(?:[.,٫٬]\d+)*)(?:[eE][-+]?\d+)?(?P<after>.*)")
_SECOND_NUMERAL = re.compile(r"(?<![A-Za-z^])\d")  # as in 5'-6" or 1:30, but not in kN/m3


def relative_rounding(part: str, field: str, written: str) -> float:
    """Return half of the last written digit, as a share of the value; 0 if the value is exact.

    A result or a measurement is always rounded. A chosen value, such as a spacing of 1.5 m, is
    exact, unless it has decimals and three digits or more, as one has that was converted.
    """
    found = _NUMERAL.fullmatch(written)
    if not found or _SECOND_NUMERAL.search(found["after"]):
        return 0.0
    digits = int(re.sub(r"\D", "", found["whole"] + found["rest"]))
    is_rounded = _is_result(part, field) or (found["rest"] and digits >= 100)
    return 0.5 / digits if digits and is_rounded else 0.0


def _is_result(part: str, field: str) -> bool:
    """Whether a field is calculated or measured, and not chosen."""
    return (
        part in (*choices.RESULT_TABLES, *_MEASURED_TABLES)
        or (part == "nails" and field in (*_CAPACITIES, *choices.BUILT))
        or (part, field) in choices.RESULTS_OF_A_SECTION
        or (part in choices.MOVEMENT_TABLES and field in choices.MOVEMENTS)
    )
