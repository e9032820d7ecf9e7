"""The operands of arithmetic and of limits, in a form that the hottest closures read inline.

A call costs more than the arithmetic itself. So a closure reads an operand as

    fixed or (column and column[slots[slot].index]) or evaluate(slots)

Zero and a missing value fall through to `evaluate`, which is right in every case.
"""

from typing import NamedTuple

from checker.engine.formulas.context import Context
from checker.engine.values.slots import Evaluator
from checker.engine.values.unknown import Value
from checker.language.typed import nodes as n


class Operand(NamedTuple):
    fixed: Value  # None unless it is written as a number
    slot: int
    column: list[Value]  # empty unless it is a stated number or flag of the row in `slot`
    evaluate: Evaluator


def operand_of(node: n.Node, run: Context) -> Operand:
    evaluate = run.evaluator(node)
    match node:
        case n.Constant():
            return Operand(node.value, 0, [], evaluate)
        case n.Field(owner=n.Variable(slot=slot, is_argument=False)) if (
            node.type.kind in ("number", "flag") and node.is_stated
        ):
            return Operand(None, slot, run.dataset.column(node.part, node.name), evaluate)
    return Operand(None, 0, [], evaluate)
