"""Writes the checker's decision on items of work as rows of `wall.yaml`."""

import datetime
from collections.abc import Iterator
from typing import Literal

from pydantic import BaseModel

from checker.api.importing import Tree
from checker.audit.edits import add_row, own_rows, set_common, set_rows
from checker.audit.work import Action, Item
from checker.checking.findings import Finding, Result
from checker.checking.results import Report
from checker.engine.declarations import as_typed, named_subjects
from checker.errors import InputError, Problem
from checker.explaining.explanation import Verdict
from checker.model.catalog import parts
from checker.model.origin import TheirDecision
from checker.model.parts.declarations import Decision, Signed
from checker.report.contents.comments import recorded_utilisation
from checker.translation import phrase


class Decide(BaseModel):
    do: Literal["decide"]
    action: Action
    items: list[str]  # their keys; none for a general comment
    why: str = ""  # the reason, or the comment itself
    who: str = ""  # needed once, as it is then kept in the title block
    subjects: list[str] | None = None  # of one item; all if not given
    met: bool = True
    document: str = ""
    page: str = ""


def decide(tree: Tree, report: Report | None, items: list[Item], asked: Decide) -> None:
    project = report.submission.project if report else None
    who, why = asked.who.strip() or (project and project.checker) or "", asked.why.strip()
    _refuse_blanks(asked, who, why)
    if asked.who.strip():
        set_common(tree, parts()["project"], {"checker": who})
    signed = {"who": who, "when": datetime.date.today().isoformat()}
    if asked.action == "comment":
        revision = {"revision": project and project.revision}
        for topic in [t for item in items for t in _topics(item, asked)] if items else [{}]:
            add_row(tree, "comments", {**topic, "text": why, **signed, **revision})
    elif asked.action == "leave_out":
        results = dict.fromkeys(result for item in items for result in item.results)
        for standard in dict.fromkeys(result.standard for result in results):
            rules = [result.rule for result in results if result.standard == standard]
            row = {"rules": rules, "standard": standard, **signed, "why": why}
            add_row(tree, "out_of_scope", row)
    else:
        for item in items:
            _decide_one(tree, item, asked, signed | {"why": why}, report)


def _refuse_blanks(asked: Decide, who: str, why: str) -> None:
    if asked.action == "declare":
        is_blank = asked.met and not asked.document.strip()
        cause = phrase("no document is named") * is_blank
    elif not why and asked.action != "dismiss":
        cause = phrase(
            "the comment is empty" if asked.action == "comment" else "no reason is given"
        )
    elif asked.subjects == []:
        cause = phrase("nothing is ticked")
    else:
        cause = phrase("your name is not given") * (not who and asked.action != "dismiss")
    if cause:
        raise InputError(Problem(cause))


def _decide_one(tree: Tree, item: Item, asked: Decide, signed: Tree, report: Report | None) -> None:
    match asked.action:
        case "waive" | "approve":
            table, findings = _TABLES[asked.action], _chosen(item, asked)
            # An approval is looked up by its subject alone, a waiver by its pair of columns too.
            names = (f.label if asked.action == "waive" else f.subject for f in findings)
            row = _of_rule(item.results[0]) | {"subjects": [*dict.fromkeys(map(as_typed, names))]}
            add_row(tree, table, row | signed | {"utilisation": recorded_utilisation(findings)})
        case "settle":
            for point in item.points:
                add_row(tree, "settled", {"point": point.id, **signed})
        case "dismiss":
            for point in item.points:
                add_row(tree, "dismissed", {**(point.dismissal or {}), "why": signed["why"]})
        case "declare":
            _declare(tree, item.results[0], asked)
        case "adopt" if item.theirs:
            add_row(tree, item.theirs.table, _adopted(item.theirs, signed, report))


_TABLES = {"waive": "waivers", "approve": "approvals"}


def _chosen(item: Item, asked: Decide) -> list[Finding]:
    return [f for f in item.findings if asked.subjects is None or f.label in asked.subjects]


def _of_rule(result: Result) -> Tree:
    return {"rule": result.rule, "standard": result.standard}


def _topics(item: Item, asked: Decide) -> Iterator[Tree]:
    if item.points:
        yield {"point": item.points[0].id}
    elif item.missing:
        yield {"request": item.missing}
    else:
        chosen = _chosen(item, asked) if asked.subjects is not None else []
        yield _of_rule(item.results[0]) | {"subjects": [as_typed(f.label) for f in chosen]}


def own_declaration(tree: Tree, result: Result) -> Tree | None:
    """Return the row that the checker has written for all the subjects of a clause."""
    rows = (row for row in own_rows(tree, "evidence") if not row.get("subjects"))
    named = (row for row in rows if row.get("standard", result.standard) == result.standard)
    return next((row for row in named if row.get("rule") == result.rule), None)


def _declare(tree: Tree, result: Result, asked: Decide) -> None:
    earlier = own_declaration(tree, result)
    set_rows(tree, "evidence", [row for row in own_rows(tree, "evidence") if row is not earlier])
    cited = {"document": asked.document.strip(), "page": asked.page.strip()}
    add_row(tree, "evidence", _of_rule(result) | {"met": "yes" if asked.met else "no"} | cited)


def _adopted(theirs: TheirDecision, signed: Tree, report: Report | None) -> Tree:
    """The row becomes the checker's own, and its reason keeps who proposed it."""
    given = theirs.row.model_dump(mode="json", exclude_none=True)
    row = {name: x if isinstance(x, list) else str(x) for name, x in given.items()}
    if isinstance(decision := theirs.row, Signed):
        row |= signed | {"why": f"{signed['why']} ({decision.who}, {row['when']}: {decision.why})"}
    if isinstance(decision, Decision) and report:
        named = named_subjects(decision)
        results = (result for result in report.results if result.rule == decision.rule)
        found = (f for r in results for f in (*r.findings(Verdict.FAIL), *r.disputes()))
        covered = [f for f in found if not named or {as_typed(f.label), f.subject} & {*named}]
        # Their own figure could be set so high that the decision would never lapse.
        row["utilisation"] = recorded_utilisation(covered)
    return row
