"""New depths for a section's rows. A stated vertical spacing changes only with the depths."""

from collections.abc import Iterator
from itertools import count, pairwise
from typing import Any

from checker.model.choices import CHOICES
from checker.model.tolerance import at_most, below, round_up
from checker.suggesting.plans import EditableWall, FieldKey, Plan


def closer_rows(wall: EditableWall, plan: Plan, section: str | None, *, finely: bool) -> list[Plan]:
    """Return plans with ever closer rows, spread over the height; if `finely`, also tighter."""
    nails = wall.nails_in(plan, section)
    depths = {nail: wall.of_nail(plan, nail, "depth") for nail in nails}
    if not nails or None in depths.values() or any(map(wall.is_installed, nails)):
        return []
    if ("nails", "depth") in wall.keep:
        return []
    levels, found = sorted(set(depths.values())), []
    widest = max((b - a for a, b in pairwise(levels)), default=0.0)
    stated = {n: wall.of_nail(plan, n, "vertical_spacing") or 0.0 for n in nails}
    if widest and (overstated := [n for n in nails if below(widest, stated[n])]):
        spacing = round(widest, 9)
        found.append(
            plan.changed({FieldKey("nails", n, "vertical_spacing"): spacing for n in overstated})
        )
    if not can_lay_out(wall, plan, section):
        return found
    height = wall.sections[wall.section_of(plan, nails[0]) or ""].height or 0.0
    rows, step = sorted(nails, key=depths.__getitem__), wall.notation.step("nails", "depth")
    for number, spacing in _grids(height, len(rows), step, finely):
        first = round((height - (number - 1) * spacing) / 2 / step) * step
        places = [round(first + at * spacing, 9) for at in range(number)]
        if places[0] > 0 and below(places[-1], height):
            found.append(_laid_out(wall, plan, rows, places, round(spacing, 9)))
    return found


def can_lay_out(wall: EditableWall, plan: Plan, section: str | None) -> bool:
    """Whether the rows may move: one entry each, one section, no chainages, lifts or anchors."""
    nails = wall.nails_in(plan, section)
    sections = {wall.section_of(plan, nail) for nail in nails}
    own = wall.sections.get(sections.pop() or "") if len(sections) == 1 else None
    set_by_depth: list[Any] = [*(wall.submission.lifts or ()), *(wall.submission.anchors or ())]
    return bool(
        own
        and own.height
        and len({wall.of_nail(plan, nail, "depth") for nail in nails}) == len(nails)
        and all(wall.of_nail(plan, nail, "chainage") is None for nail in nails)
        and all(each.section not in (own.id, None) for each in set_by_depth)
    )


def _grids(height: float, rows: int, step: float, finely: bool) -> Iterator[tuple[int, float]]:
    closest = CHOICES["nails"]["vertical_spacing"].low
    for number in range(rows, rows + rows // 2 + 2):
        steps = int(round_up(height / number / step))
        while at_most(closest, steps * step):
            yield number, steps * step
            steps -= 1
            # Any tighter, and the face above and below the rows is wider than that between them.
            if not finely or below(steps * step, height / (number + 1)):
                break


def _laid_out(
    wall: EditableWall, plan: Plan, rows: list[str], places: list[float], spacing: float
) -> Plan:
    """Move the rows to the depths `places`, in m and in order. A new row copies the one above."""
    stretch = (len(places) - 1) / max(len(rows) - 1, 1)
    at_place = {round(at * stretch): row for at, row in enumerate(rows)}
    values, added, above = dict(plan.values), dict(plan.added), rows[0]
    for at, depth in enumerate(places):
        if at in at_place:
            row = above = at_place[at]
        else:
            like = added.get(above, above)
            names = (f"{like}{chr(ord('a') + n % 26) * (1 + n // 26)}" for n in count())
            row = next(name for name in names if name not in wall.nails and name not in added)
            added[row] = like
            copied = plan.by_row.get(("nails", above), {})
            values |= {FieldKey("nails", row, name): value for name, value in copied.items()}
        values[FieldKey("nails", row, "depth")] = depth
        if wall.of_nail(plan, above, "vertical_spacing") is not None:
            values[FieldKey("nails", row, "vertical_spacing")] = spacing
    return Plan(values, added)
