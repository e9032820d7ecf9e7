"""For a stated slip result to which we object: ours on the kinds of surface that designers use."""

from typing import NamedTuple

from checker.engine.values.display import Shown, show
from checker.explaining.finding_trace import FindingTrace
from checker.explaining.trace import TraceNode
from checker.language.typed import nodes as n
from checker.model.catalog import recalculated_fields
from checker.recalculation.calculated_value import CalculatedValue, OnSurface


class SurfaceComparison(NamedTuple):
    section: str
    field: str  # our result, such as `our_fs_global`
    others: list[tuple[OnSurface, Shown]]
    difference: str  # one sentence


def comparison_for(trace: TraceNode) -> SurfaceComparison | None:
    """Return None unless the node is a result of our search for slips."""
    node = trace.formula
    if not isinstance(node, n.Field) or node.name not in recalculated_fields(node.part):
        return None
    found = trace.scope.run.dataset.working(trace.owner, node.name)
    if not isinstance(found, CalculatedValue) or not found.others:
        return None
    others = [(each, show(each.value, node.type, trace.pack)) for each in found.others]
    return SurfaceComparison(trace.owner.label, node.name, others, found.difference)


def surface_comparisons(ours: FindingTrace) -> list[SurfaceComparison]:
    """`ours` is a finding replayed with our values in place of the stated ones."""
    found = ours.dependencies
    values = [claim.ours for claim in found.claims.values()]
    nodes = (node for node in found.inputs.values() if node.value in values)
    return list(filter(None, map(comparison_for, nodes)))
