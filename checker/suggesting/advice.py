"""Advice on a failure besides changes: the standard's relief, follow-ups, and why no fix exists."""

from collections.abc import Sequence

from checker.checking.findings import Finding, Result
from checker.checking.followups.actions import Action
from checker.checking.results import Report
from checker.language.typed import nodes as n
from checker.model import choices
from checker.suggesting.constraints import fields_in, nodes_under
from checker.suggesting.evaluator import Evaluator, Goal
from checker.suggesting.plans import NO_CHANGE
from checker.suggesting.results import Reason, Relief
from checker.suggesting.row_layouts import can_lay_out


def reliefs_of(goals: Sequence[Goal], findings: Sequence[Finding]) -> list[Relief]:
    found = [_relief(node) for goal in goals for node in goal.constraint.reliefs]
    found += [Relief("dispute")] * any(finding.is_disputed for finding in findings)
    return list(dict.fromkeys(filter(None, found)))


def _relief(node: n.Node) -> Relief | None:
    nodes = list(nodes_under([node]))
    if any(isinstance(each, n.OnRecord) for each in nodes):
        return Relief("approval", tuple(fields_in(nodes)))
    described = (x.named.syntax.description for x in nodes if isinstance(x, n.NamedValue))
    fields = tuple(fields_in(nodes))
    if not fields or any(part == "buildings" for part, _ in fields):
        return None  # what a neighbour tolerates is not the designer's to claim
    return Relief("condition", fields, next(described, ""))


def reason_for(evaluator: Evaluator, goals: Sequence[Goal], findings: Sequence[Finding]) -> Reason:
    wall = evaluator.wall
    compared = {name for goal in goals for name in goal.constraint.compares}
    nails = [finding.subject for finding in findings if finding.table == "nails"]
    nails = nails or [x for goal in goals for x in wall.nails_in(NO_CHANGE, goal.section)]
    if not goals:
        return "declared"
    if any(p in choices.MOVEMENT_TABLES and name in choices.MOVEMENTS for p, name in compared):
        return "movement"
    names = {name for goal in goals for _, name in goal.constraint.choices}
    if wall.is_built or (names and any(map(wall.is_installed, nails))):
        return "built"
    is_stated = any(part in choices.RESULT_TABLES for part, _ in compared)
    if is_stated and not (names and all(map(evaluator.can_recalculate, goals))):
        return "analysis"
    if not names:
        return "fixed"
    if any(name in wall.keep for goal in goals for name in goal.constraint.choices):
        return "keep"
    is_grid = all(
        choices.CHOICES[p][x].aspect == "grid" for g in goals for p, x in g.constraint.choices
    )
    has_places = any(
        wall.nails[x].depth or wall.nails[x].chainage for x in nails if x in wall.nails
    )
    is_free = all(can_lay_out(wall, NO_CHANGE, goal.section) for goal in goals)
    return "set-out" if is_grid and has_places and not is_free else "bounds"


def follow_ups_of(report: Report, result: Result) -> list[Action]:
    due = [action for action in report.actions if action.standard == result.standard]
    causes = {result.rule}
    for _ in due:
        more = {a.follow_up for a in due if any(fact.name in causes for fact in a.causes)}
        if more <= causes:
            break
        causes |= more
    return [action for action in due if action.follow_up in causes]
