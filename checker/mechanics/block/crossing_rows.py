"""What the nails and anchors that cross a block's back hold it back with.

Only bond behind the active wedge counts, since the wedge moves with the block.
"""

from dataclasses import dataclass

import numpy as np

from checker.mechanics.block.forces import Force
from checker.mechanics.block.trial_wedges import TrialWedges
from checker.mechanics.lines import Point
from checker.mechanics.profile import Profile
from checker.mechanics.scope import SAME_LEVEL
from checker.mechanics.slips.ground import TINY
from checker.mechanics.slips.nails import Nails

_SHARES_OF_THRUST = (0.25, 0.5, 0.75, 1.0)


@dataclass(frozen=True)
class CrossingRows:
    anchors: Force  # their prestress, which always acts
    nails: tuple[Force, ...]  # the most that each row can give, from the top

    def pulls(self, thrust: float) -> list[Force]:
        """Return the pulls to choose from against a thrust in N/m, the least first.

        Nails are slack: they give what is needed, and never more than the thrust.
        """
        left = thrust + self.anchors.outward
        shares = _SHARES_OF_THRUST if self.nails and left > 0 else ()
        found = (self.anchors + self._of_nails(share * left) for share in shares)
        return list(dict.fromkeys([self.anchors, *found]))

    def _of_nails(self, wanted: float) -> Force:
        """The block tilts outward, so the upper rows are loaded first."""
        pull = Force()
        for row in self.nails:
            pull += row * min(max(wanted + pull.outward, 0.0) / -row.outward, 1.0)
        return pull


NO_ROWS = CrossingRows(Force(), ())


def crossing_rows(
    profile: Profile, nails: Nails, back: tuple[Point, Point], tilt: float
) -> CrossingRows:
    """`back` runs from the heel up to the ground; an earthquake turns gravity by `tilt`."""
    (heel_x, heel_y), lean = back[0], profile.tan_batter
    in_front = heel_x + (nails.y - heel_y) * lean - nails.x
    to_back = in_front / (nails.cos + nails.sin * lean)
    # A nail that leaves through the base lies in the ground that fails in bearing.
    above_base = nails.y - to_back * nails.sin >= heel_y
    crosses = (to_back > 0) & (to_back < nails.length - SAME_LEVEL) & (above_base | ~nails.is_nail)
    if not crosses.any():
        return NO_ROWS

    wedges = TrialWedges(profile, back[:1], back[1])
    thrusts = wedges.thrusts((wedges.tan_phi, wedges.cohesion), 0.0, True, tilt)[0]
    sin, cos = wedges.sin.T, wedges.cos.T  # a row for each plane from the heel
    above_plane = (nails.y - heel_y) * cos - (nails.x - heel_x) * sin
    to_plane = np.maximum(above_plane / np.maximum(nails.components(sin, cos)[1], TINY), to_back)
    # The head and the bond inside the block must pass the force on to it.
    forces = np.minimum(nails.capacity(to_plane), nails.limits(np.maximum(to_back, 0.0))[2])
    pulls = forces * crosses * nails.cos / nails.spacing
    # A flatter wedge pushes less than the active one, but leaves less bond behind it.
    left = float((thrusts.max() - thrusts + pulls.sum(axis=1)).min())

    anchors, rows = Force(), []
    for i in np.lexsort((-nails.y, nails.is_nail)):
        inward = min(float(pulls[thrusts.argmax(), i]), left)
        left -= inward
        x, y = float(nails.x[i]) - profile.toe[0], float(nails.y[i]) - heel_y
        pull = Force.at(x, y, float(nails.sin[i] / nails.cos[i]), -1.0) * inward
        if not nails.is_nail[i]:
            anchors += pull
        elif inward > 0:
            rows.append(pull)
    return CrossingRows(anchors, tuple(rows))
