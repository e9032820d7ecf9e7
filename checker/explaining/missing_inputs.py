"""The missing inputs to ask for first, where a finding is incomplete.

A finding names everything that might decide it. Much of that depends on another answer (the size
of a domed nut on whether there is one), and a value that we would recalculate hides what the
recalculation lacks. So the trace is followed only as far as the first open question.
"""

from collections.abc import Collection, Hashable, Iterable

from checker.engine.outcomes import INCOMPLETE, BlockOutcomes
from checker.engine.values.causes import MissingField, MissingInput
from checker.engine.values.rows import Rows, as_rows
from checker.engine.values.unknown import Unknown
from checker.explaining.explainer import Explainer
from checker.explaining.finding_trace import CheckTrace, FindingTrace
from checker.explaining.trace import TraceNode
from checker.language.typed import nodes as n
from checker.model.catalog import recalculated_fields

MissingInputs = dict[MissingInput, bool]  # each with whether our recalculation is what lacks it
_STAGE = MissingField("project", "stage")


def _merged(each: Iterable[MissingInputs]) -> MissingInputs:
    found: MissingInputs = {}
    for inputs in each:
        found |= {name: ours or found.get(name, False) for name, ours in inputs.items()}
    return found


def _all_of(cause: Unknown | None, ours: bool = False) -> MissingInputs:
    return {} if cause is None else dict.fromkeys(sorted(cause.missing, key=str), ours)


def _unmade_statement(trace: TraceNode) -> MissingInputs:
    """Return the blank field in `if declared(field) then ...`, which may stand for many values."""
    match trace.formula:
        case n.Claimed(is_declaration=True) if not (stated := trace.children[0]).is_known:
            return _all_of(stated.value)
        case n.If() | n.Connective(op="and"):
            return _unmade_statement(trace.children[0])
        case n.Expansion() if body := trace.body:
            return _unmade_statement(body)
    return {}


class MissingInputFinder:
    def __init__(self, explainer: Explainer, asked: Collection[MissingInput] = ()) -> None:
        """`asked` is requested in any case, and so spares a value that follows from it."""
        self._explainer, self._asked = explainer, asked
        self._found: dict[Hashable, MissingInputs] = {}

    def of_finding(self, rule_id: str, outcomes: BlockOutcomes, index: int) -> MissingInputs:
        """Findings of a block that lack the same things are traced once."""
        cause = outcomes.causes[index]
        if cause is None or not cause.missing:
            return {}
        key = outcomes, cause.missing
        if key not in self._found:
            trace = self._explainer.trace(rule_id, outcomes, index)
            self._found[key] = self._of_trace(trace) or _all_of(cause)
        return self._found[key]

    def _of_rule(self, rule: n.Rule) -> MissingInputs:
        if rule not in self._found:
            self._found[rule] = _merged(
                self.of_finding(rule.id, block, index)
                for block in self._explainer.run.outcomes(rule).blocks
                for index in block.positions([INCOMPLETE])
            )
        return self._found[rule]

    def _of_trace(self, trace: FindingTrace) -> MissingInputs:
        of_scope: MissingInputs = {}
        for step, node in trace.steps:
            if step is trace.empty_loop:
                return of_scope | (_all_of(as_rows(node.value).hole) or _all_of(trace.cause))
            if isinstance(step, n.Loop):
                is_doubtful = trace.scope.slots[step.slot] in as_rows(node.value).doubtful
                if is_doubtful and (lacking := self._of(node)):
                    return of_scope | lacking
            elif lacking := self._condition(node):
                # A wall is handed in because it lies within the standard's scope.
                if not step.standing or _STAGE in lacking:
                    return of_scope | lacking
                of_scope |= lacking
        return _merged([of_scope, *map(self._check, trace.checks)])

    def _condition(self, trace: TraceNode) -> MissingInputs:
        if trace.truth:
            return {}
        if isinstance(trace.formula, n.Connective) and not trace.is_known:
            return next(filter(None, map(self._condition, trace.children)), {})
        return self._of(trace)

    def _check(self, check: CheckTrace) -> MissingInputs:
        if check.condition and not check.condition.truth:
            if check.condition.value is False:
                return {}
            if lacking := self._condition(check.condition):
                return lacking
        return {} if check.relief and check.relief.truth else self._of(check.node)

    def _of(self, trace: TraceNode) -> MissingInputs:
        node, value = trace.formula, trace.value
        if isinstance(value, Rows):
            return {} if value.gap is None else self._within(trace) or _all_of(value.gap)
        if trace.is_known or not value.missing:
            return {}
        is_ours = isinstance(node, n.Field) and node.name in recalculated_fields(node.part)
        return self._within(trace) or _all_of(value, is_ours)

    def _within(self, trace: TraceNode) -> MissingInputs:
        node, body = trace.formula, trace.body
        match node:
            case n.NamedValue() if body:
                return self._named_value(node.named, body)
            case _ if body:
                return self._of(body)
            case n.If():
                condition, if_true, if_false = trace.children
                branch = if_true if condition.truth else if_false
                return self._condition(condition) or self._of(branch)
            case n.Connective(op="or"):
                return next(filter(None, map(self._of, trace.children)), {})
            case n.Otherwise():
                return self._stated_or_derived(*trace.children[:2])
            case n.VerdictIs():
                return self._of_rule(node.rule)
            case n.Aggregate(body=term) | n.Selection(where=term):
                return self._of(trace.child(node.source)) | self._of_items(trace, term)
            case n.Iteration():
                return self._of(trace.child(node.source))
        return _merged(map(self._of, trace.children))

    def _stated_or_derived(self, stated: TraceNode, fallback: TraceNode) -> MissingInputs:
        is_blank = not stated.is_known and stated.value.blank
        if is_blank and (statement := _unmade_statement(fallback)):
            return statement
        derived = self._of(fallback) if is_blank else {}
        if derived and (any(derived.values()) or all(name in self._asked for name in derived)):
            return derived
        return self._of(stated)

    def _named_value(self, named: n.Named, body: TraceNode) -> MissingInputs:
        if body not in self._found:
            is_assumed = named.syntax.source and named.override
            usual = self._of(body.children[1]) if is_assumed else {}
            self._found[body] = usual or self._of(body)
        return self._found[body]

    def _of_items(self, trace: TraceNode, term: n.Node) -> MissingInputs:
        """Items that lack the same things are followed once."""
        first = {}
        for item, value in zip(trace.rows.items, trace.item_values(term), strict=True):
            if type(value) is Unknown and value.missing not in first:
                first[value.missing] = item
        return _merged(self._of(trace.for_item(item, term)) for item in first.values())
