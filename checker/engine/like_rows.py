"""Judges only one of the rows that agree in all that a rule reads, as most nails of a wall do."""

from collections.abc import Callable
from operator import attrgetter
from typing import Any

from checker.engine.formulas.context import Context
from checker.engine.outcomes import Outcome
from checker.language.typed import nodes as n

FEWEST_ALIKE = 32  # rows, below which looking for like ones does not pay
SAMPLE = 500  # rows that tell whether it pays for a longer list


class _DependsOnIdentity(Exception):
    """The verdict of a row rests on more than its own values."""


def judge_like_rows_once(
    rows: list[Any], block: n.Block, run: Context, judge_each: Callable[[list[Any]], list[Outcome]]
) -> list[Outcome]:
    """Return what `judge_each` would for all the rows, asking it about as few as will do."""
    if len(rows) < FEWEST_ALIKE or [loop.element.kind for loop in block.loops] != ["row"]:
        return judge_each(rows)
    try:
        names = _fields_read(block, run)
    except _DependsOnIdentity:
        return judge_each(rows)
    part = block.loops[0].element.part
    columns = [column for name in names if (column := run.dataset.column(part, name))]
    if not columns:
        return judge_each(rows[:1]) * len(rows)

    def keys_of(some: list[Any]) -> list[Any]:
        indices = list(map(attrgetter("index"), some))
        return list(zip(*(map(column.__getitem__, indices) for column in columns), strict=True))

    sample = keys_of(rows[:SAMPLE])
    if len(set(sample)) > 0.9 * len(sample):
        return judge_each(rows)
    keys = keys_of(rows)
    examples = dict(zip(keys, rows, strict=True))
    outcomes = dict(zip(examples, judge_each(list(examples.values())), strict=True))
    return list(map(outcomes.__getitem__, keys))


def _fields_read(block: n.Block, run: Context) -> list[str]:
    """Return the subject's own fields on which its verdict depends, if it depends on no more."""
    names: set[str] = set()
    seen: set[tuple[n.Node, frozenset[int]]] = set()

    def visit(node: n.Node, subject: frozenset[int]) -> None:
        if (node, subject) in seen:
            return
        seen.add((node, subject))

        def is_subject(other: n.Node | None) -> bool:
            return isinstance(other, n.Variable) and other.slot in subject

        match node:
            case n.Field(part=part, name=name) if is_subject(node.owner):
                not_known = run.dataset.submission.provenance.not_known
                if not node.is_stated or (part, name) in not_known:
                    raise _DependsOnIdentity
                names.add(name)
            case n.NamedValue() if is_subject(node.owner):
                visit(node.named.node, frozenset([n.SUBJECT_SLOT]))
            case n.LocalValue():
                visit(node.local.node, subject)
            case n.Expansion():
                passed = set()
                for slot, argument in zip(node.slots, node.arguments, strict=True):
                    if is_subject(argument):
                        passed.add(slot)
                    else:
                        visit(argument, subject)
                visit(node.body, subject | passed)
            case n.OnRecord():
                register = run.approvals if node.table == "approvals" else run.evidence
                if register.names_subjects(node.rule_id):
                    raise _DependsOnIdentity
            case n.Variable() if is_subject(node):
                raise _DependsOnIdentity
            case _:
                for operand in node.operands:
                    visit(operand, subject)

    for node in block.nodes:
        visit(node, frozenset([block.loops[0].slot]))
    return sorted(names)
