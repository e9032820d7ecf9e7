"""Compiles `checked at most`, `checked at least`, `claimed` and `declared`."""

import math
from collections.abc import Callable

from checker.engine.formulas.context import Context
from checker.engine.values.causes import Declared, Obstacle
from checker.engine.values.slots import Evaluator, Slots
from checker.engine.values.unknown import (
    Unknown,
    Value,
    bounds_of,
    extreme,
    has_problem,
    surely,
    unusable,
)
from checker.language.typed.nodes import Checked, Claimed, Otherwise
from checker.model.tolerance import below

CheckClaim = Callable[[Value, Slots], Value]  # from a stated value to the one that counts


def claim_check(node: Otherwise, run: Context) -> CheckClaim:
    """Note in the run where a stated value is more favourable than ours, and apply its policy."""
    if not isinstance(node, Checked):
        return lambda stated, slots: stated
    find_ours = run.evaluator(node.fallback)
    find_margin = run.evaluator(node.margin) if node.margin else None
    at_most = node.bound == "most"

    def exceeds(stated: float, ours: float, margin: float = 0.0) -> bool:
        slack = abs(ours) * max(margin, 0.0) if math.isfinite(ours) else 0.0
        return below(ours + slack, stated) if at_most else below(stated, ours - slack)

    def check(stated: Value, slots: Slots) -> Value:
        if type(stated) is Unknown:
            return stated
        ours = find_ours(slots)
        low, high = bounds_of(ours)
        worst, best = (low, high) if at_most else (high, low)
        margin = bounds_of(find_margin(slots))[0] if find_margin else 0.0
        is_overstated = exceeds(stated, best, margin) or has_problem(ours, Obstacle)
        if is_overstated:
            run.overstated.setdefault(node, (stated, ours))
        elif not exceeds(stated, worst):
            return stated
        run.unconfirmed.add(node)
        if run.claims == "stated" or (run.claims == "corrected" and not is_overstated):
            return stated
        is_known = type(ours) is not Unknown or is_overstated
        return ours if is_known else extreme(min if at_most else max, [stated, ours])

    return check


def claimed(node: Claimed, run: Context) -> Evaluator:
    """True only if established. On our values alone, what is merely declared is not known."""
    operand = run.evaluator(node.operand)
    if not node.is_declaration:
        return lambda slots: surely(operand(slots))
    if_stated = unusable(Declared("declared")) if run.claims == "ours" else True

    def declared(slots: Slots) -> Value:
        if not surely(operand(slots)):
            return False
        run.unconfirmed.add(node)
        return if_stated

    return declared
