"""Finds the findings that pass on a claim, and would not pass on our values alone.

The rule is run once more, with our value in place of every claim that is more favourable. What is
then incomplete is unchecked, and what then fails clearly is close. No verdict changes.
"""

import math
from functools import lru_cache

from checker.engine.formulas.context import Context
from checker.engine.outcomes import FAIL, INCOMPLETE, PASS, BlockOutcomes, Reliance, RuleOutcomes
from checker.engine.values.causes import Declared
from checker.engine.values.rows import label_of
from checker.engine.values.unknown import has_problem
from checker.language.typed.nodes import Node, Rule
from checker.language.typed.usage import nodes_of
from checker.model.tolerance import at_most

CLOSE_ABOVE = 1.05  # the utilisation on our values up to which honest methods may differ


def reads_unconfirmed_claim(rule: Rule, run: Context) -> bool:
    """Whether a binding rule, once it has been run, can have read a claim beyond our value."""
    is_binding = rule.kind == "rule" and not rule.syntax.advisory
    return is_binding and bool(run.unconfirmed) and not run.unconfirmed.isdisjoint(_nodes(rule))


@lru_cache(maxsize=1024)  # the page checks again at each answer
def _nodes(rule: Rule) -> frozenset[Node]:
    return frozenset(nodes_of(rule))


def mark_reliance(stated: RuleOutcomes, ours: RuleOutcomes, run: Context) -> None:
    for block, other in zip(stated.blocks, ours.blocks, strict=True):
        for position in other.positions([INCOMPLETE, FAIL]):
            index = block.counterpart(other, position)
            verdict, found = block.verdicts[index], _reliance(other, position)
            if verdict == FAIL and block.causes[index] is None and found.is_unchecked:
                found = found._replace(is_close=False)  # it may be waived, but stays unchecked
            elif verdict > PASS:
                continue
            if found.is_unchecked or found.is_close:
                approvals = run.approvals.find(stated.rule.id, label_of(block.subjects[index]))
                run.approvals_used.update(approvals[:1])
                found = found._replace(is_approved=bool(approvals))
            block.reliances[index] = max(block.reliances.get(index, found), found, key=_gravity)


def _gravity(reliance: Reliance) -> tuple[bool, ...]:
    return reliance.is_close, reliance.is_unchecked, reliance.is_declared


def _reliance(ours: BlockOutcomes, position: int) -> Reliance:
    cause, utilisation = ours.causes[position], ours.utilisations[position]
    is_declared = has_problem(cause, Declared)
    is_unchecked = cause is not None and not is_declared
    # A failure that has no figure is the worst kind.
    is_clear = cause is None if math.isnan(utilisation) else not at_most(utilisation, CLOSE_ABOVE)
    is_close = ours.verdicts[position] == FAIL and is_clear
    return Reliance(is_unchecked, is_close, is_declared, ours, position)
