"""Splits the binding rules into constraints, one for each `require`, and finds what each reads."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from checker.language.pack import Pack
from checker.language.typed import nodes as n
from checker.language.typed.usage import nodes_of
from checker.model.catalog import recalculated_fields
from checker.model.choices import CHOICES, MOVEMENT_TABLES, RESULT_TABLES
from checker.suggesting.influencing_fields import influences_on, is_searched

FieldName = tuple[str, str]  # a part and one of its fields


def nodes_under(roots: Iterable[n.Node]) -> Iterator[n.Node]:
    """Yield the nodes on which these values depend, through every name."""
    waiting, seen = list(roots)[::-1], set()
    while waiting:
        if (node := waiting.pop()) not in seen:
            seen.add(node)
            yield node
            waiting += node.operands[::-1]
            if isinstance(node, n.NamedValue):
                waiting.append(node.named.node)
            elif isinstance(node, n.LocalValue):
                waiting.append(node.local.node)
            elif isinstance(node, n.VerdictIs):
                waiting += nodes_of(node.rule)


def fields_in(nodes: Iterable[n.Node]) -> list[FieldName]:
    return list(dict.fromkeys((x.part, x.name) for x in nodes if isinstance(x, n.Field)))


def choices_among(names: Iterable[FieldName]) -> list[FieldName]:
    return [(part, name) for part, name in dict.fromkeys(names) if name in CHOICES.get(part, ())]


@dataclass(eq=False)
class Constraint:
    """One `require`, as a rule of its own, so that it can be tried without the others."""

    pack: Pack
    rule: n.Rule

    @property
    def block(self) -> n.Block:
        return self.rule.blocks[0]

    @property
    def check(self) -> n.Check:
        return self.block.checks[0]

    @cached_property
    def nodes(self) -> list[n.Node]:
        return list(nodes_under(self.block.nodes))

    @cached_property
    def reads(self) -> list[FieldName]:
        return fields_in(self.nodes)

    @cached_property
    def compares(self) -> list[FieldName]:
        """The fields in the requirement itself, as against those in its conditions."""
        return fields_in(nodes_under([self.check.node]))

    @cached_property
    def left_side(self) -> list[FieldName]:
        """The fields on the left of its comparison."""
        node = self.check.node
        is_compared = isinstance(node, n.Comparison | n.Between | n.Among)
        return fields_in(nodes_under(node.operands[:1] if is_compared else [node]))

    @cached_property
    def recalculated(self) -> list[str]:
        """The names of the recalculated fields that it compares."""
        return [name for part, name in self.compares if name in recalculated_fields(part)]

    @cached_property
    def is_slow(self) -> bool:
        """Whether judging it takes a search for slip surfaces."""
        return any(map(is_searched, self.recalculated))

    @cached_property
    def choices(self) -> list[FieldName]:
        """The fields that a designer can change and that affect it, also by recalculation."""
        indirect = [name for result in self.recalculated for name in influences_on(result)]
        return choices_among([*self.compares, *indirect])

    @cached_property
    def subject(self) -> str:
        """The table whose rows it judges, if it goes through just one."""
        loops = self.block.loops
        return loops[0].element.part if len(loops) == 1 else ""

    @cached_property
    def is_per_section(self) -> bool:
        """Whether each section can be judged without the others."""
        if self.subject not in ("nails", "sections"):
            return False
        source = self.block.loops[0].source
        own = {source, getattr(source, "source", None)}
        own |= {node.operand for node in self.nodes if isinstance(node, n.Given)}
        return not any(
            isinstance(node, n.WholeTable) and node.name in ("nails", "sections")
            for node in self.nodes
            if node not in own
        )

    @cached_property
    def judges_one_nail(self) -> bool:
        """Whether each nail can be judged without the others."""
        return (
            self.subject == "nails"
            and self.is_per_section
            and not any(isinstance(x, n.Children) and x.table == "nails" for x in self.nodes)
            and not any(name in recalculated_fields(part) for part, name in self.reads)
        )

    @cached_property
    def is_per_nail(self) -> bool:
        """Whether each nail can be judged, and also changed, without the others."""
        return self.judges_one_nail and all(
            part == "nails" and CHOICES[part][name].aspect != "grid" for part, name in self.choices
        )

    @cached_property
    def depends_on_nails(self) -> bool:
        """Whether a change to the nails can affect it, also by making a result stale."""
        tables = {"nails", "sections", *RESULT_TABLES, *MOVEMENT_TABLES}
        return any(node.type.part in tables for node in self.nodes) or any(
            node.type.element and node.type.element.part in tables for node in self.nodes
        )

    @property
    def reliefs(self) -> list[n.Node]:
        return [*filter(None, [self.check.relief]), *self.block.reliefs]


def constraints_of(pack: Pack, stage: str | None) -> list[Constraint]:
    return [
        Constraint(pack, n.Rule(rule.syntax, (_narrowed(block, check),)))
        for rule in pack.rules
        if rule.kind == "rule" and not rule.syntax.advisory
        if stage is None or rule.syntax.stage is None or rule.syntax.stage.text == stage
        for block in rule.blocks
        for check in block.checks
        if check.kind == "require"
    ]


def _narrowed(block: n.Block, check: n.Check) -> n.Block:
    """Return the block with one requirement, and only the named values that this one needs."""
    steps = [step for step in block.steps if not isinstance(step, n.Local)]
    roots = replace(block, steps=list(steps), checks=[check]).nodes
    used = {node.local for node in nodes_under(roots) if isinstance(node, n.LocalValue)}
    kept = [step for step in block.steps if not isinstance(step, n.Local) or step in used]
    return replace(block, steps=kept, checks=[check])
