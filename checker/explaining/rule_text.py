"""A trace as an `Explanation`: its steps, requirements and inputs in the rule language."""

from collections.abc import Callable
from typing import TypeVar

from checker.engine.formulas.lists import table_of
from checker.engine.values.unknown import is_range
from checker.explaining.explanation import (
    Claim,
    Explanation,
    Input,
    Requirement,
    Statement,
    Step,
    Verdict,
)
from checker.explaining.finding_trace import CheckTrace, FindingTrace
from checker.explaining.substitution import substituted
from checker.explaining.trace import TraceNode, binding_of
from checker.language.typed import nodes as n
from checker.language.written.printing import formula
from checker.model.catalog import recalculated_fields
from checker.model.wording import field_name
from checker.translation import phrase

T = TypeVar("T")
_OF_A_ROW = (n.Field, n.NamedValue)


def explanation_of(trace: FindingTrace) -> Explanation:
    found = trace.dependencies
    digits, steps, claims, note = found.digits, {}, [], ""
    for key, node in found.steps.items():
        step = _shared(_step, node, trace, digits)
        steps[step.name if key is node else key] = step  # like calls and cells are shown once
    for claim in found.claims.values():
        named, stated = claim.definition, claim.formula.preferred
        name = named.syntax.name if named else formula(stated.syntax)
        claims.append(Claim(name, claim.row, *claim.shown(trace.pack, digits)))
    if trace.empty_loop and trace.cause is None:
        note = phrase("There are no {rows}.", rows=field_name(table_of(trace.empty_loop.element)))
    return Explanation(
        conditions=tuple(_statement(each, digits) for each in trace.conditions),
        steps=tuple(steps.values()),
        requirements=tuple(_requirement(each, digits) for each in trace.checks),
        reliefs=tuple(_statement(each, digits) for each in trace.reliefs),
        inputs=tuple(_shared(input_of, each, trace, digits) for each in found.inputs.values()),
        evidence=tuple(trace.evidence),
        approvals=tuple(trace.approvals),
        note=note,
        claims=tuple(claims),
    )


def _shared(
    make: Callable[[TraceNode, int], T], node: TraceNode, trace: FindingTrace, digits: int
) -> T:
    """Make a step or an input only once, if other findings can use it too."""
    row = node.owner
    if row is trace.subject is not None or isinstance(node.formula, n.LocalValue):
        return make(node, digits)
    is_of_row = isinstance(node.formula, _OF_A_ROW)
    key = (node.formula, row, digits) if is_of_row else (node, digits)
    return node.scope.cached(key, lambda: make(node, digits))


def input_of(trace: TraceNode, digits: int) -> Input:
    """Return a traced field with the place in the files that it came from."""
    node, row = trace.formula, trace.owner
    assert isinstance(node, n.Field)
    column = node.spec.read_from or node.name
    submission = trace.scope.run.dataset.submission
    return Input(
        field=f"{node.part}.{node.name}",
        row=row.label if row.part.is_table else "",
        value=trace.shown(None, digits) if trace.is_known or is_range(trace.value) else None,
        origin=submission.origin(node.part, row.index, column) if column in row.values else None,
        recalculated=node.name in recalculated_fields(node.part),
    )


def _step(trace: TraceNode, digits: int) -> Step:
    node, value = trace.formula, trace.shown(None, digits)
    if isinstance(node, n.Lookup):
        table = node.table
        keys = zip(trace.children, table.keys, strict=True)
        listed = ", ".join(substituted(key, digits, table.types[column]) for key, column in keys)
        name = f"{table.name}[{listed}]" + (f".{node.column}" if node.column else " is listed")
        return Step(name, "", table.syntax.description, "", "", value, table.syntax.source)
    body = trace.body
    assert body and isinstance(node, n.Definition)
    binding, row = binding_of(node), trace.owner
    name, source, numbers = binding.name, binding.source, substituted(body, digits, node.type)
    if isinstance(node, n.Expansion):
        arguments = (substituted(trace.child(each), digits) for each in node.arguments)
        name, source = f"{name}({', '.join(arguments)})", ""
    text = str(value.text)
    if numbers in (text, f'"{text}"', f"({text})"):  # it would only repeat the result
        numbers = ""
    label = row.label if row else ""
    return Step(name, label, binding.description, body.written, numbers, value, source)


def _statement(trace: TraceNode, digits: int) -> Statement:
    holds = trace.value if trace.is_known else trace.truth or None
    return Statement(trace.written, substituted(trace, digits), holds)


def _requirement(traced: CheckTrace, digits: int) -> Requirement:
    check, node, applies = traced.check, traced.node, traced.verdict != Verdict.NOT_APPLICABLE
    written = "" if check.kind == "evidence" else node.written
    found = traced.comparison
    actual, limit = found.shown(node.pack, digits) if found else (None, None)
    return Requirement(
        kind=check.kind,
        label=check.label,
        formula=written,
        substituted=substituted(node, digits) if written and applies else "",
        verdict=traced.verdict,
        compared=node.child(found.formula.operands[0]).written if found else "",
        actual=actual,
        operator=found.operator if found else "",
        limit=limit,
        utilisation=traced.utilisation,
        condition=traced.condition and _statement(traced.condition, digits),
        relief=traced.relief and _statement(traced.relief, digits),
    )
