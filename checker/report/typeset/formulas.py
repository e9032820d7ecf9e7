"""A checked formula as a term: its values and its arithmetic."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import assert_never

from checker.explaining.trace import binding_of
from checker.language.pack import Pack
from checker.language.typed import nodes as n
from checker.language.typed.nodes import Node
from checker.language.typed.types import Type
from checker.language.written import formulas as f
from checker.report.typeset import names
from checker.report.typeset import terms as t
from checker.report.typeset.fields import row_words
from checker.report.typeset.terms import Term, say
from checker.translation import N_, Option

_BRACKETS = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_FUNCTIONS = {"atan": "arctan", "log10": "log₁₀"}
_AGGREGATES = {
    "min": N_("the least {value} among the {rows}"),
    "max": N_("the greatest {value} among the {rows}"),
    "sum": N_("the sum of {value} over the {rows}"),
    "mean": N_("the mean {value} of the {rows}"),
    "stdev": N_("the standard deviation of {value} over the {rows}"),
    "distinct": N_("the number of different values of {value} among the {rows}"),
    "first": N_("{value} at the least {key} among the {rows}"),
    "last": N_("{value} at the greatest {key} among the {rows}"),
    "slope": N_("the slope of {value} against {key} over the {rows}"),
    "interpolate": N_("{value}, interpolated on {key} at {place} between the {rows}"),
}
_CLAIMS = {
    ("most", False): N_("{stated}, checked not to exceed {ours}"),
    ("least", False): N_("{stated}, checked to reach {ours}"),
    ("most", True): N_("{stated}, checked not to exceed {ours} by more than {margin}"),
    ("least", True): N_("{stated}, checked to reach {ours} within {margin}"),
}


def within(node: Node) -> Iterator[Node]:
    """Yield a formula's own nodes, without those of the functions that it calls."""
    yield node
    for operand in node.arguments if isinstance(node, n.Expansion) else node.operands:
        yield from within(operand)


def is_constant(node: Node) -> bool:
    """Whether it only names a number of the standard, which a reader would rather see."""
    if not isinstance(node, n.NamedValue):
        return False
    return isinstance(node.named.node, n.Constant) and not node.named.syntax.source


@dataclass
class Formulas(ABC):
    pack: Pack
    wordy: bool = False  # words rather than symbols, for a text that has no legend
    bound: dict[int, Term] = field(default_factory=dict)  # what a function's parameters stand for
    primes: dict[int, int] = field(default_factory=dict)  # tell two rows of one table apart

    defining: str = ""  # the symbol on the left, which a field on the right may share

    @abstractmethod
    def statement(self, node: Node, holds: bool = True) -> Term: ...

    @abstractmethod
    def listing(self, node: Node) -> Term: ...

    def label(self, name: names.Name) -> Term:
        return name.long if self.wordy else name.short

    def is_alias(self, node: Node) -> bool:
        """Whether it is a rule's mere shorthand for another name, which no reader needs."""
        if not isinstance(node, n.LocalValue):
            return False
        written = node.local.syntax
        named = written.description or written.reported or names.is_glossed(written, self.pack)
        return not named and isinstance(node.local.node, n.Member | n.NamedValue)

    def value(self, node: Node, kind: Type | None = None) -> Term:
        """`kind` is the type in whose unit the value is compared, where that is known."""
        if isinstance(node, n.LocalValue) and self.is_alias(node):
            return self.value(node.local.node, kind)
        match node:
            case n.Constant():
                return _constant(node)
            case n.NamedValue(named=n.Named(node=n.Constant() as constant)) if is_constant(node):
                return _constant(constant)
            case n.Variable() if node.slot in self.bound:
                return self.bound[node.slot]
            case _ if node.type.kind == "flag":
                return self.statement(node)
            case _ if node.type.kind == "list":
                return self.listing(node)
            case n.Arithmetic():
                return self._arithmetic(node, kind or node.type)
            case n.Negative():
                operand = t.tighter_than(t.SUM, self.value(node.operand, kind))
                return t.row(Term("mark", "−"), operand, level=t.SUM)
            case n.Function():
                return self._function(node, kind or node.type)
            case n.If() | n.Otherwise():
                return self.choice(node, kind)
            case n.Aggregate():
                return self.aggregate(node, kind)
            case n.Count():
                return say("the number of {rows}", rows=self.listing(node.source))
            case n.Cell() | n.BetweenRows():
                return self.cell(node)
        return self.named(node)

    def named(self, node: Node) -> Term:
        match node:
            case n.Field():
                return self._owned(self.label(names.of_field(node, self.pack)), node.owner)
            case n.NamedValue() | n.LocalValue():
                label = self.label(names.of_binding(binding_of(node), self.pack))
                return self._owned(label, node.operands[0]) if node.operands else label
            case n.Expansion():
                return self.call(node)
            case n.GroupKey():
                return self._owned(names.of_key(node, self.pack).long, node)
            case n.PairSide():
                return say(
                    N_("the second of the pair") if node.index else N_("the first of the pair")
                )
        noun = t.words(row_words(node.type.part)) if node.type.part else say("pair", t.ATOM)
        return self._owned(noun, node)

    def _owned(self, label: Term, owner: Node) -> Term:
        while isinstance(owner, n.Field | n.GroupKey):
            owner = owner.owner
        if (
            isinstance(owner, n.Definition)
            and owner.type.kind == "row"
            and not self.is_alias(owner)
        ):
            return say("{value} of the {row}", t.SUM, value=label, row=self.named(owner))
        if isinstance(owner, n.PairSide):
            if label.kind != "symbol":
                return t.row(label, t.words(f" {owner.index + 1}"))
            below = ",".join([*map(str, label.parts), str(owner.index + 1)])
            return label._replace(parts=(t.words(below),))
        primes = "′" * self.primes.get(owner.slot, 0) if isinstance(owner, n.Variable) else ""
        if label.kind == "symbol":
            return label._replace(text=label.text + primes)
        return t.row(label, t.words(primes)) if primes else label

    def arguments(self, node: n.Expansion) -> dict[str, Term]:
        return dict(zip(node.function.parameters, map(self.value, node.arguments), strict=True))

    def call(self, node: n.Expansion) -> Term:
        """The subject goes without saying, as it does for a field."""
        label = self.label(names.of_binding(node.function, self.pack))
        if "{" in str(label):
            return t.filled(label, self.arguments(node))._replace(level=t.RELATION)
        rows = [a for a in node.arguments if a.type.kind in ("row", "pair")]
        said = [self.value(a) for a in node.arguments if a not in rows or len(rows) > 1]
        if len(rows) == 1:
            label = self._owned(label, rows[0])
        return t.applied(label, said)

    def _arithmetic(self, node: n.Arithmetic, kind: Type) -> Term:
        adds = node.op in "+-" and node.left.type.kind == node.right.type.kind == "number"
        left, right = (self.value(each, kind if adds else None) for each in node.operands)
        match node.op:
            case "+" | "-":
                return t.infix(left, node.op.replace("-", "−"), right, t.SUM)
            case "*":
                right = right._replace(level=t.POWER) if right.kind == "fraction" else right
                return t.infix(left, "·", right, t.PRODUCT)
            case "/":
                return t.fraction(left, right)
            case "^":
                return t.power(left, right)
        assert_never(node.op)

    def _function(self, node: n.Function, kind: Type) -> Term:
        keeps_unit = node.name in ("min", "max", "abs", "hypot")
        arguments = [self.value(each, kind if keeps_unit else None) for each in node.arguments]
        if node.name in _BRACKETS:
            return t.fenced(arguments[0], _BRACKETS[node.name])
        if node.name == "hypot":
            total, *squares = (t.power(each, t.number("2")) for each in arguments)
            for square in squares:
                total = t.infix(total, "+", square, t.SUM)
            return Term("root", parts=(total,))
        if node.name == "date":
            return say("the day of {time}", time=arguments[0])
        if node.name == "sqrt":
            return Term("root", parts=(arguments[0],))
        # A phrase has commas of its own, so that only brackets show where it ends.
        enclosed = [t.tighter_than(t.PROSE, a) for a in arguments] if arguments[1:] else arguments
        return t.call(_FUNCTIONS.get(node.name, node.name), *enclosed)

    def choice(self, node: n.If | n.Otherwise, kind: Type | None) -> Term:
        first, second, *rest = (self.value(each, kind) for each in node.operands)
        if isinstance(node, n.If):
            then = t.tighter_than(t.PROSE, second)
            return say(
                "{value} if {condition}; else {other}", value=then, condition=first, other=rest[0]
            )
        if str(first) == self.defining:
            first = say("the stated value")
        if not isinstance(node, n.Checked):
            return say("{stated} or, if that is not given, {usual}", stated=first, usual=second)
        margin = rest[0] if rest else ""
        return say(_CLAIMS[node.bound, bool(rest)], stated=first, ours=second, margin=margin)

    def aggregate(self, node: n.Aggregate, kind: Type | None) -> Term:
        self.mark_variable(node)
        value, key, place = (
            t.tighter_than(t.SUM, self.value(each)) if each else t.NOTHING
            for each in (node.body, node.by, node.at)
        )
        rows = self.listing(node.source)
        return say(_AGGREGATES[node.function], value=value, rows=rows, key=key, place=place)

    def mark_variable(self, node: n.Aggregate | n.Selection) -> None:
        """Prime a list's rows where the same thing is also read of another row, outside it."""
        loops = [node, node.source] if isinstance(node.source, n.Selection) else [node]
        own = {loop.slot for loop in loops if isinstance(loop, n.Iteration)}
        read: dict[object, set[int]] = {}
        for each in (x for loop in loops for part in loop.operands[1:] for x in within(part)):
            if isinstance(each, n.Field | n.NamedValue) and each.type.kind == "number":
                key = each.named if isinstance(each, n.NamedValue) else (each.part, each.name)
                read.setdefault(key, set()).update(each.reads)
            elif isinstance(each, n.Variable) and each.type.kind == "list":
                read.setdefault("group", set()).add(each.slot)
            elif isinstance(each, n.Expansion):
                rows = (a for a in each.arguments if a.type.kind in ("row", "list"))
                read.setdefault(each.function.name, set()).update(*(a.reads for a in rows))
        others = {slot for slots in read.values() if slots & own for slot in slots - own}
        if others and node.slot not in self.primes:
            self.primes |= dict.fromkeys(own, 1 + max(self.primes.get(s, 0) for s in others))

    def cell(self, node: n.Cell | n.BetweenRows) -> Term:
        template = N_("{column} from “{table}” for {keys}")
        if isinstance(node, n.BetweenRows):
            template = N_("{column}, interpolated in “{table}” for {keys}")
        column = self.label(names.of_column(node.table, node.column, self.pack))
        keys = t.listed(map(self.value, node.keys))
        return say(template, column=column, table=names.title_of(node.table), keys=keys)


def _constant(node: n.Constant) -> Term:
    if isinstance(node.syntax, f.Number):
        return t.number(node.syntax.digits, node.syntax.unit)
    if isinstance(node.value, bool):
        return say(N_("yes") if node.value else N_("no"), t.ATOM)
    return t.quoted(Option(node.value)) if isinstance(node.value, str) else t.symbol("π")
