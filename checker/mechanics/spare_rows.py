"""Pullout of a wall with a short row that it could do without.

Such a row takes a share of our Tmax that it may not hold. It then slips, and its neighbours carry
what they would carry without it. So one more nail does not lower the factor.
"""

from dataclasses import replace

from checker.mechanics.inputs import CrossSection, NailRow, Seismic
from checker.mechanics.nail_loads import Envelope, nail_loads, pullout
from checker.mechanics.results import Pullout
from checker.mechanics.scope import SAME_LEVEL

_WIDEST_GAP = 2.5  # m that may be left between two rows; half of it at the top and at the toe


def pullout_without_spare_rows(
    section: CrossSection, with_all: Pullout, envelope: Envelope, seismic: Seismic | None = None
) -> tuple[Pullout, list[NailRow]]:
    """Return the best factor against pullout, and the rows that are left out for it."""
    best, left_out = with_all, []
    for row in sorted(section.rows, key=lambda row: row.length):
        if _is_spare(section, row):
            rest = replace(section, rows=tuple(each for each in section.rows if each is not row))
            found = pullout(rest, nail_loads(rest, envelope, seismic), seismic)
            if found.fs > best.fs:
                section, best = rest, found
                left_out.append(row)
    return best, left_out


def _is_spare(section: CrossSection, row: NailRow) -> bool:
    """Whether a row is shorter than a neighbour, and its neighbours stand close enough together."""
    others = [each for each in section.rows if each is not row]
    above = max((x for x in others if x.depth <= row.depth), key=lambda x: x.depth, default=None)
    below = min((x for x in others if x.depth > row.depth), key=lambda x: x.depth, default=None)
    gap = (below.depth if below else section.height) - (above.depth if above else 0.0)
    widest = _WIDEST_GAP if above and below else _WIDEST_GAP / 2
    is_shorter = any(each and each.length > row.length + SAME_LEVEL for each in (above, below))
    return is_shorter and gap <= widest + SAME_LEVEL
