"""Finds the misses that the rounding of the written inputs could explain. No verdict changes.

Each input is moved by half of its last digit, and the change is followed through the trace. What
cannot be followed, such as a table or our recalculation, is taken as exact.
"""

from collections.abc import Callable

from checker.engine.values import arithmetic
from checker.engine.values.rows import Row
from checker.engine.values.unknown import Value
from checker.explaining.trace import TraceNode
from checker.explaining.violations import Violation
from checker.language.typed import nodes as n
from checker.model.catalog import readable_fields
from checker.model.rounding import relative_rounding
from checker.translation.translatable import Translatable

_NEAR = 1.1  # the greatest utilisation that is looked into
_CLEARLY = 1 + 1e-6  # a 1.3 stands for less than 1.35, so reaching the limit exactly is not enough
# By row and field: the input's node, and by how much its rounding changes a value, in SI.
Changes = dict[tuple[Row, str], tuple[TraceNode, float]]


def rounded_inputs(violation: Violation) -> list[TraceNode]:
    """Return the fewest inputs whose rounding covers the miss; none if all of them do not."""
    found, utilisation = violation.comparison, violation.utilisation
    if not (found and violation.actual and utilisation and utilisation <= _NEAR):
        return []
    sides = violation.node.children
    limit = sides[1] if found.operator[0] == ">" else sides[-1]
    changes = _through(arithmetic.subtract, [violation.actual(), limit])
    chosen, left = [], abs(found.actual - found.limit) * _CLEARLY
    for node, change in sorted(changes.values(), key=lambda each: -abs(each[1])):
        chosen.append(node)
        if (left := left - abs(change)) < 0:
            return chosen
    return []


def _changes(trace: TraceNode) -> Changes:
    node = trace.formula
    if type(trace.value) is not float:
        return {}
    if inner := trace.body or trace.branch:
        return _changes(inner)
    match node:
        case n.Field():
            return _of_input(trace, node)
        case n.Arithmetic():
            return _through(arithmetic.OPERATORS[node.op], trace.children)
        case n.Negative():
            return _through(arithmetic.negative, trace.children)
        case n.Function():
            return _through(arithmetic.FUNCTIONS[node.name], trace.children)
        case n.Aggregate(function="min" | "max", by=None):
            return trace.scope.cached(("rounding", trace.key), lambda: _of_extreme(trace, node))
    return {}


def _of_input(trace: TraceNode, node: n.Field) -> Changes:
    row, column = trace.owner, readable_fields(node.part)[node.name].read_from or node.name
    if not isinstance(row, Row) or type(stated := row.values.get(column)) is not float:
        return {}
    origin = trace.scope.run.dataset.submission.origin(node.part, row.index, column)
    if origin is None or isinstance(origin.written, Translatable):  # it was derived, not written
        return {}
    change = abs(stated) * relative_rounding(node.part, column, origin.written)
    return {(row, column): (trace, change)} if change else {}


def _through(function: Callable[..., Value], operands: list[TraceNode]) -> Changes:
    """Follow each input through a function, by the lesser of its changes upward and downward."""
    values, of_operands = [each.value for each in operands], list(map(_changes, operands))
    if not all(isinstance(value, float | int) for value in values):
        return {}
    found: Changes = {}
    for key, (node, _) in {key: x for each in of_operands for key, x in each.items()}.items():
        steps = [each[key][1] if key in each else 0.0 for each in of_operands]
        try:
            down, middle, up = (
                float(
                    function(
                        *(value + sign * step for value, step in zip(values, steps, strict=True))
                    )
                )
                for sign in (-1, 0, 1)
            )
        except (ArithmeticError, ValueError, TypeError):
            continue
        found[key] = node, min(up - middle, middle - down, key=abs)
    return found


def _of_extreme(trace: TraceNode, node: n.Aggregate) -> Changes:
    """Follow the row that gives a least or greatest value, unless another could take its place."""
    changes = _changes(trace.for_item(trace.deciding_items[0], node.body))
    spread = sum(abs(change) for _, change in changes.values())
    values = trace.item_values(node.body)
    rivals = sum(type(x) is float and abs(x - trace.value) <= spread for x in values)
    return changes if rivals == 1 else {}
