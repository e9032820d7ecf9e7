"""What to request from the designer, ranked by what it would decide."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from dataclasses import field as new
from functools import partial

from checker.checking.findings import Finding, Result
from checker.checking.results import Report, RulePoint
from checker.engine.outcomes import INCOMPLETE
from checker.engine.values.causes import MissingInput
from checker.engine.values.rows import Row, Subject
from checker.engine.values.unknown import blame
from checker.explaining.explainer import Explainer
from checker.explaining.explanation import Verdict
from checker.explaining.missing_inputs import MissingInputFinder, MissingInputs
from checker.language.pack import Pack
from checker.language.typed.nodes import Claimed, Field
from checker.language.typed.usage import nodes_of, usage_of

_ON_TRUST, _ADVISORY = 0.5, 0.2  # beside a binding clause that is open
Finders = dict[Explainer, MissingInputFinder]  # one for each standard


@dataclass
class Request:
    """Something to ask for, with the clauses that wait for it."""

    missing: MissingInput
    results: dict[Result, None] = new(default_factory=dict)  # that are open for want of it
    trusting: dict[Result, None] = new(default_factory=dict)  # that pass on an unchecked claim
    subjects: dict[Subject, None] = new(default_factory=dict)
    for_recalculation: bool = False
    weight: float = 0.0
    # Of a statement that stands for other values: those that its findings lack.
    instead_of: dict[MissingInput, None] = new(default_factory=dict)

    @property
    def field(self) -> str:
        """Its name in JSON: `table.field`, `table` or `table where ...`."""
        return str(self.missing)

    @property
    def binding(self) -> list[Result]:
        return [result for result in self.results if _is_binding(result)]

    def rows_of(self, table: str) -> list[str]:
        """Return the ids of the subjects that are rows of one table."""
        return [s.label for s in self.subjects if isinstance(s, Row) and s.part.name == table]

    @property
    def advisory(self) -> bool:
        """Whether it cannot change the verdict."""
        return not self.binding and not self.trusting


def _is_binding(result: Result) -> bool:
    return not (result.advisory or result.left_out) and result._outcomes.rule.kind == "rule"


def on_trust(report: Report) -> dict[Result, frozenset[MissingInput]]:
    """Return the binding clauses that pass on an unchecked claim, and what would check it."""
    points = (p for p in report.open_points if isinstance(p, RulePoint) and p.kind == "unchecked")
    return {p.result: blame(f.cause_without_claims for f in p.findings).missing for p in points}


def fields_of_conventions(packs: Iterable[Pack]) -> list[tuple[str, str]]:
    """Return the part and the field that each convention needs; no field for a whole table."""
    found: list[tuple[str, str]] = []
    written = ((pack, each) for pack in packs for each in pack.edition.rules.values())
    for rule in (pack.rule(each.id) for pack, each in written if each.kind == "convention"):
        needed = [c.node for block in rule.blocks for c in block.checks if c.kind == "needs"]
        if not needed:  # it is a caution that no answer would take away
            continue
        fields = [(node.part, node.name) for node in needed if isinstance(node, Field)]
        found += fields or [(part, "") for part in sorted(usage_of(rule).parts)]
    return list(dict.fromkeys(found))


def asked_of(report: Report) -> Callable[[Finding], MissingInputs]:
    """Return a function that tells what to ask for first, for any one finding."""
    return partial(_missing_inputs, finders=_finders(report))


def _finders(report: Report) -> Finders:
    """A first round finds what is asked for in any case, which the second then relies on."""
    explainers = {result._explainer for result in [*report.results, *report.quantities]}
    first = _gathered(report, {each: MissingInputFinder(each) for each in explainers})
    asked = {missing for missing, request in first.items() if not request.advisory}
    return {each: MissingInputFinder(each, asked) for each in explainers}


def _missing_inputs(finding: Finding, finders: Finders) -> MissingInputs:
    if finding.verdict != Verdict.INCOMPLETE and not finding.waiver:
        return {}  # it fails whatever is missing
    finder = finders[finding.result._explainer]
    return finder.of_finding(finding.result.rule, finding._outcomes, finding._index)


def requests(report: Report) -> list[Request]:
    """Return what can be asked now, the most telling first, and last what advisories alone need."""
    found = _gathered(report, _finders(report))
    lacks = Counter(result for r in found.values() for result in (*r.results, *r.trusting))
    for request in found.values():
        is_statement = request.instead_of and _is_declared(request)
        request.instead_of = {
            x: None for x in request.instead_of if is_statement and x not in found
        }
        # A clause that waits for one value alone counts for more than one that waits for ten.
        request.weight = sum(
            (1 if _is_binding(result) else _ADVISORY) / lacks[result] for result in request.results
        ) + sum(_ON_TRUST / lacks[result] for result in request.trusting)
    return sorted(
        found.values(), key=lambda r: (r.advisory, not r.for_recalculation, -r.weight, r.field)
    )


def _is_declared(request: Request) -> bool:
    """Whether a clause that waits for a field reads it as `declared(field)`."""
    return any(
        isinstance(node, Claimed)
        and node.is_declaration
        and isinstance(node.operand, Field)
        and f"{node.operand.part}.{node.operand.name}" == request.field
        for result in request.results
        for node in nodes_of(result._outcomes.rule)
    )


def held_back(report: Report, asked: list[Request]) -> set[str]:
    """Return what binding clauses may yet need, depending on the answers."""
    causes = {
        cause.missing
        for result in filter(_is_binding, report.results)
        for block in result._outcomes.blocks
        for index in block.positions([INCOMPLETE])
        if (cause := block.causes[index]) is not None
    }
    return {str(each) for missing in causes for each in missing} - {
        request.field for request in asked
    }


def _like_findings(result: Result) -> Iterator[tuple[Finding, dict[Subject, None]]]:
    """Yield one finding for all that lack the same, since a large wall has millions."""
    for block in result._outcomes.blocks:
        like: dict[frozenset[MissingInput], list[int]] = {}
        for index in block.positions([INCOMPLETE]):
            if (cause := block.causes[index]) is not None:
                like.setdefault(cause.missing, []).append(index)
        for indices in like.values():
            subjects = dict.fromkeys(map(block.subjects.__getitem__, indices))
            yield Finding(result, block, indices[0]), subjects
    for finding in result.findings(Verdict.FAIL) if result._explainer.run.waivers.entries else ():
        yield finding, {finding._outcomes.subjects[finding._index]: None}


def _gathered(report: Report, finders: Finders) -> dict[MissingInput, Request]:
    found: dict[MissingInput, Request] = {}

    def request_for(name: MissingInput) -> Request:
        return found.get(name) or found.setdefault(name, Request(name))

    for result in [*report.results, *report.quantities]:
        for finding, subjects in () if result.left_out else _like_findings(result):
            for name, ours in _missing_inputs(finding, finders).items():
                request = request_for(name)
                request.results[result] = None
                request.subjects |= subjects
                request.for_recalculation |= ours
                if finding.cause is not None and name not in finding.cause.missing:
                    request.instead_of |= dict.fromkeys(sorted(finding.cause.missing, key=str))
    for result, missing in on_trust(report).items():
        for request in map(request_for, sorted(missing, key=str)):
            if result not in request.results:
                request.trusting[result] = None
    return found
