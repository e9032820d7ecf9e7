"""The list of work: all that holds up the verdict, each with what can be done about it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, get_args

from checker.checking.findings import Finding, Result
from checker.checking.requests import requests
from checker.checking.results import Report, RulePoint
from checker.engine.dataset import Dataset
from checker.engine.run import Run
from checker.explaining.explainer import Explainer
from checker.explaining.explanation import Verdict
from checker.language.pack import Pack
from checker.language.typed.nodes import OnRecord
from checker.language.typed.usage import nodes_of
from checker.model.open_point import OpenPoint
from checker.model.origin import TheirDecision
from checker.model.submission import Submission

# In the order of the page.
Group = Literal[
    "fail", "disputed", "point", "site", "missing", "declare", "undecided", "theirs", "advisory"
]
Action = Literal[
    "waive", "approve", "settle", "dismiss", "declare", "adopt", "leave_out", "comment"
]
GROUPS: tuple[Group, ...] = get_args(Group)
HOLDING_UP = ("fail", "disputed", "point", "missing", "declare", "undecided")  # the verdict
# Asked for even where the standard leaves them to the designer's own analysis.
_ALWAYS_ASKED = (
    "sections.dry_ground",
    "sections.water_depth",
    "loads",
    "analysis.seismic_coefficient",
)


@dataclass
class Item:
    group: Group
    name: str  # the same in each issue of the wall
    actions: list[Action]
    results: list[Result] = field(default_factory=list)  # the clauses that it holds up
    findings: list[Finding] = field(default_factory=list)  # the worst first
    points: list[OpenPoint] = field(default_factory=list)
    missing: str = ""  # `table.field`, `table` or `table where ...`
    rows: list[str] = field(default_factory=list)  # that are asked for that field
    theirs: TheirDecision | None = None

    @property
    def key(self) -> str:
        return f"{self.group} {self.name}"


def work_items(report: Report, conventions: Pack) -> list[Item]:
    """`conventions` holds those of all libraries."""
    lacking = list(_lacking(report))
    asked = {item.missing for item in lacking}
    items = [
        *(item for result in report.results for item in _of_clause(result)),
        *_points(report),
        *(item for item in _about_the_site(report, conventions) if item.missing not in asked),
        *lacking,
        *_undecided(report, {result for item in lacking for result in item.results}),
        *_theirs(report.submission),
    ]
    return sorted(items, key=lambda item: GROUPS.index(item.group))


def _name(result: Result) -> str:
    return f"{result.standard} {result.rule}"


def _of_clause(result: Result) -> Iterator[Item]:
    if result.verdict == Verdict.FAIL and not result.accepted:
        failures = [finding for finding in result.worst(Verdict.FAIL) if not finding.waiver]
        actions: list[Action] = ["approve"] if _provides_for_approval(result) else []
        if result.advisory:
            yield Item("advisory", _name(result), ["comment"], [result], failures)
        else:
            yield Item("fail", _name(result), [*actions, "waive", "comment"], [result], failures)
    if not result.advisory and (disputes := result.disputes()):
        yield Item("disputed", _name(result), ["approve", "comment"], [result], disputes)


def _provides_for_approval(result: Result) -> bool:
    return any(
        isinstance(node, OnRecord) and (node.table, node.rule_id) == ("approvals", result.rule)
        for node in nodes_of(result._outcomes.rule)
    )


def _points(report: Report) -> Iterator[Item]:
    """Clauses that are unchecked for the same cause are one item."""
    groups: dict[object, list[OpenPoint]] = {}
    for point in report.open_points:
        key: object = point.id
        if isinstance(point, RulePoint) and point.kind == "unchecked":
            causes = (finding.cause_without_claims for finding in point.findings)
            key = frozenset((x.missing, x.problems) for x in causes if x is not None) or key
        groups.setdefault(key, []).append(point)
    for points in groups.values():
        first, of_rules = points[0], [each for each in points if isinstance(each, RulePoint)]
        actions: list[Action] = ["dismiss"] if first.dismissal else []
        findings = [finding for point in of_rules[:1] for finding in point.findings]
        results = [point.result for point in of_rules]
        yield Item("point", first.id, [*actions, "settle", "comment"], results, findings, points)


def _about_the_site(report: Report, conventions: Pack) -> Iterator[Item]:
    """Yield what a convention stands in for. No clause waits for it, so nothing else asks."""
    explainer = Explainer(Run(conventions, Dataset(report.submission)))
    general = [Result(rule, explainer) for rule in conventions.rules]
    rows: dict[str, list[str]] = {}
    for result in [*general, *report.conventions]:
        for finding in result.findings(Verdict.INCOMPLETE):
            for name in finding.missing:
                if name in _ALWAYS_ASKED or result in report.conventions:
                    is_own = finding.table == name.partition(".")[0]
                    rows.setdefault(name, []).extend([finding.subject] * is_own)
    for name, own in rows.items():
        yield Item("site", name, ["comment"], missing=name, rows=list(dict.fromkeys(own)))


def _lacking(report: Report) -> Iterator[Item]:
    to_declare: dict[Result, None] = {}
    asked = [each for each in requests(report) if not each.advisory]
    # The most telling part comes first, with all its questions, as one drawing may answer them.
    tables = list(dict.fromkeys(each.missing.table for each in asked))
    for request in sorted(asked, key=lambda each: tables.index(each.missing.table)):
        table, results = request.missing.table, [*request.binding, *request.trusting]
        if table == "evidence":
            to_declare |= dict.fromkeys(results)
        else:
            name, rows = request.field, request.rows_of(table)
            yield Item("missing", name, ["leave_out", "comment"], results, missing=name, rows=rows)
    for result in to_declare:
        yield Item("declare", _name(result), ["declare", "leave_out", "comment"], [result])


def _undecided(report: Report, waiting: set[Result]) -> Iterator[Item]:
    """Yield the clauses that no missing value holds up, but a value that cannot be used."""
    for result in report.results:
        if result.advisory or result.effective_verdict != Verdict.INCOMPLETE:
            continue
        open_findings = [f for f in result.findings(Verdict.INCOMPLETE) if not f.is_disputed]
        open_findings = open_findings or [f for f in result.findings(Verdict.FAIL) if f.waiver]
        stuck = [
            f for f in open_findings if result not in waiting or (f.problems and not f.missing)
        ]
        if stuck:
            actions: list[Action] = ["approve"] if any(f.reliance for f in stuck) else []
            actions += ["leave_out", "comment"]
            yield Item("undecided", _name(result), actions, [result], stuck)


def _theirs(submission: Submission) -> Iterator[Item]:
    """Yield the contractor's decisions, but for those that the checker has adopted."""
    signed = {"who", "when", "why", "utilisation"}
    for number, each in enumerate(submission.provenance.theirs):
        own = (row.model_dump(exclude=signed) for row in getattr(submission, each.table) or ())
        if each.row.model_dump(exclude=signed) not in own:
            yield Item("theirs", f"{each.table} {number}", ["adopt"], theirs=each)
