"""The excavation stages of a section."""

from collections.abc import Iterable
from itertools import pairwise

from checker.mechanics.inputs import CrossSection, NailRow, Stage
from checker.mechanics.profile import profile_of
from checker.mechanics.scope import DRAWING, SAME_LEVEL, require_not_negative


def excavation_stages(
    section: CrossSection, overdig: float | None = None, lifts: Iterable[float] = ()
) -> tuple[Stage, ...]:
    """Return each cut, with the rows that earlier cuts have exposed in place; none without rows.

    A row of anchors is dug to like a row of nails, and is stressed before the next cut.
    The cuts are the depths of `lifts`, in m. Below those, each reaches `overdig` under its row, or
    else half-way to the next row or down to a bench, and the last one reaches the toe.
    """
    whole = profile_of(section)
    require_not_negative(overdig=overdig or 0.0)
    levels = _distinct(row.depth for row in whole.supports)
    if not levels:
        return ()
    benches = [whole.top - foot[1] for foot, _ in whole.tiers]
    cuts = _distinct(lifts)
    dug = max(cuts, default=-1.0)
    for level, below in pairwise(levels):
        if level > dug:
            usual = (level + below) / 2 if overdig is None else min(level + overdig, section.height)
            cuts.append(next((bench for bench in benches if level < bench < below), usual))
    if max(cuts, default=0.0) < section.height - DRAWING:
        cuts.append(section.height)
    return tuple(
        Stage(cut, _exposed(section.rows, faced), faced, _exposed(section.anchors, faced))
        for faced, cut in pairwise([0.0, *(cut for cut in _distinct(cuts) if cut > DRAWING)])
    )


def _exposed(rows: Iterable[NailRow], faced: float) -> tuple[int, ...]:
    return tuple(i for i, row in enumerate(rows) if faced and row.depth <= faced + SAME_LEVEL)


def _distinct(depths: Iterable[float]) -> list[float]:
    levels: list[float] = []
    for depth in sorted(depths):
        if not levels or depth > levels[-1] + SAME_LEVEL:
            levels.append(depth)
    return levels
