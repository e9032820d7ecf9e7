"""Every limit that a traced finding misses, and on which rows."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

from checker.engine.values.rows import Group
from checker.engine.values.unknown import Unknown, Value, surely_not
from checker.explaining.comparisons import Comparison, comparisons_of
from checker.explaining.explanation import Verdict
from checker.explaining.finding_trace import CheckTrace, FindingTrace
from checker.explaining.trace import TraceNode, has_name
from checker.language.typed import nodes as n
from checker.model.catalog import recalculated_fields


class Violation(NamedTuple):
    check: n.Check
    node: TraceNode  # the part of the check that does not hold
    item: Any = None  # a row or a pair within the subject, such as a nail of a section
    comparison: Comparison | None = None  # where a known number misses a known limit
    actual: Callable[[], TraceNode] | None = None  # gives that number's formula, for its row

    @property
    def row(self) -> str:
        return str(self.item.label) if self.item else ""

    @property
    def utilisation(self) -> float | None:
        return self.comparison.utilisation if self.comparison else None

    @property
    def our_value(self) -> TraceNode | None:
        """The value of ours of which the limit on a stated value is a multiple, if it is one."""
        if not self.comparison or any(_our_factors(self.node.children[0])):
            return None
        return next(_our_factors(self.node.children[1]), None)


def violations_of(trace: FindingTrace) -> list[Violation]:
    return [violation for check in trace.checks for violation in violations_in(check)]


def violations_in(traced: CheckTrace) -> list[Violation]:
    return _split(traced.check, traced.node, None) if traced.verdict == Verdict.FAIL else []


def _split(check: n.Check, trace: TraceNode, row: Any) -> list[Violation]:
    """Take apart a condition that is false."""
    found: list[Violation] = []
    match node := trace.formula:
        case n.Connective(op="and"):
            for side in trace.children:
                found += _split(check, side, row) if side.truth is False else []
        case n.Aggregate(function="all"):
            for item, truth in zip(trace.rows.items, trace.item_values(node.body), strict=True):
                if surely_not(truth):
                    found += _split(check, trace.for_item(item, node.body), _if_named(item) or row)
        case n.Comparison(op="<" | "<=" | ">" | ">=") | n.Between():
            found = list(_limits_missed(check, trace, row))
    return found or [Violation(check, trace, row)]


def _limits_missed(check: n.Check, trace: TraceNode, row: Any) -> Iterator[Violation]:
    compared = trace.children[0]
    for whole in comparisons_of(trace) if compared.formula.type.kind == "number" else ():
        for item, actual, source in _candidates(
            compared, "max" if whole.operator[0] == "<" else "min"
        ):
            each = Comparison(whole.formula, actual, whole.operator, whole.limit)
            if Unknown not in (type(actual), type(whole.limit)) and not each.truth:
                yield Violation(check, trace, item or row, each, source)


def _candidates(trace: TraceNode, extreme: str) -> list[tuple[Any, Value, Callable[[], TraceNode]]]:
    """Return the values of which a value is the "min" or the "max", each with row and formula."""
    source: TraceNode | None = trace
    while source:
        node = source.formula
        if isinstance(node, n.Function) and node.name == extreme:
            return [each for side in source.children for each in _candidates(side, extreme)]
        if isinstance(node, n.Aggregate) and node.function == extreme and node.by is None:
            pairs = zip(source.rows.items, source.item_values(node.body), strict=True)
            return [(_if_named(x), v, partial(source.for_item, x, node.body)) for x, v in pairs]
        is_open = isinstance(node, n.Otherwise) and not source.is_known
        source = None if is_open else source.body or source.branch
    return [(None, trace.value, lambda: trace)]


def _if_named(item: Any) -> Any:
    """A group goes by its keys, which mean nothing to a reader on their own."""
    return item if has_name(item) and not isinstance(item, Group) else None


def _our_factors(trace: TraceNode) -> Iterator[TraceNode]:
    """Yield the factors of a product that are recalculated, or that the rules work out as ours."""
    node = trace.formula
    if isinstance(node, n.LocalValue):
        yield from _our_factors(trace.child(node.local.node))
    elif isinstance(node, n.Arithmetic) and node.op == "*":
        for factor in trace.children:
            yield from _our_factors(factor)
    elif isinstance(node, n.Field):
        if node.name in recalculated_fields(node.part):
            yield trace
    elif isinstance(node, n.NamedValue) and trace.pack.is_own_figure(node.named):
        yield trace
