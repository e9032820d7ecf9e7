"""Compares one wall's results under several editions: which verdicts differ, and why."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from checker.checking.findings import Finding, Result
from checker.checking.results import Report
from checker.comparison.diff import REAL_CHANGES, Diff, RuleChange, diff_packs
from checker.explaining.explanation import VERDICTS, Verdict

# How a rule's results differ, the most important first:
#   verdict   its verdict, or whether a failure counts
#   subjects  the same verdict, but other subjects fail or are incomplete
#   presence  some editions lack it, and in the others it passes or does not apply
#   rule      it changed in substance, with no effect on this wall
DIFFERENCES = ("verdict", "subjects", "presence", "rule", "none")
_OPEN = (Verdict.FAIL, Verdict.INCOMPLETE)


@dataclass(frozen=True)
class SubjectChange:
    """A subject whose verdict differs. A side is None where the rule has no finding on it."""

    subject: str
    old: Finding | None
    new: Finding | None


@dataclass(frozen=True)
class EditionChange:
    """How a rule's result changes from one edition to the next."""

    old_edition: str
    new_edition: str
    old: Result | None
    new: Result | None
    difference: str
    causes: list[RuleChange]  # its own change first; empty if the rule is the same
    subject_changes: list[SubjectChange]  # the worst first
    is_revision: bool  # and not a step to a standard that was written independently

    @property
    def example_findings(self) -> tuple[Finding | None, Finding | None]:
        """The finding on each side that shows the difference best."""
        first = self.subject_changes[0] if self.subject_changes else SubjectChange("", None, None)
        return first.old or worst_of(self.old), first.new or worst_of(self.new)


@dataclass(frozen=True)
class RuleComparison:
    rule: str
    title: str
    results: list[Result | None]  # one for each edition; None where it has no such rule
    steps: list[EditionChange]  # only those in which something differs

    @property
    def difference(self) -> str:
        return min((step.difference for step in self.steps), key=DIFFERENCES.index, default="none")


@dataclass(frozen=True)
class EditionComparison:
    editions: list[str]
    reports: list[Report]  # one for each edition
    rules: list[RuleComparison]  # changed verdicts first

    @property
    def verdict(self) -> Verdict:
        """The worst verdict under any of the editions."""
        return max((report.verdict for report in self.reports), key=VERDICTS.index)

    @property
    def notices(self) -> list[str]:
        return list(dict.fromkeys(notice for report in self.reports for notice in report.notices))

    def having(self, difference: str) -> list[RuleComparison]:
        return [rule for rule in self.rules if rule.difference == difference]


def compare_reports(reports: Sequence[Report]) -> EditionComparison:
    """Compare the reports of one submission, each checked against one edition."""
    packs = [report.standards[0].pack for report in reports]
    diffs = [diff_packs(old, new) for old, new in pairwise(packs)]
    by_rule = [{result.rule: result for result in report.results} for report in reports]
    titles: dict[str, str] = {}
    for results in reversed(by_rule):
        titles |= {rule: result.title for rule, result in results.items() if rule not in titles}
    rules = []
    for rule, title in titles.items():
        row = [results.get(rule) for results in by_rule]
        steps = [_change(rule, *pair, d) for pair, d in zip(pairwise(row), diffs, strict=True)]
        rules.append(RuleComparison(rule, title, row, [s for s in steps if s.difference != "none"]))
    rules.sort(key=_order)
    return EditionComparison([pack.name for pack in packs], list(reports), rules)


def worst_of(result: Result | None) -> Finding | None:
    return result.worst(result.verdict, 1)[0] if result else None


def _order(rule: RuleComparison) -> tuple[int, bool, int]:
    if rule.difference not in DIFFERENCES[:2]:
        return DIFFERENCES.index(rule.difference), False, 0
    results = [result for result in rule.results if result]
    worst = max(VERDICTS.index(result.verdict) for result in results)
    return DIFFERENCES.index(rule.difference), all(result.advisory for result in results), -worst


def _result_state(result: Result) -> tuple[Verdict, bool, bool] | None:
    if result.left_out:
        return None
    return result.verdict, result.accepted, result.advisory and result.verdict in _OPEN


def _change(rule: str, old: Result | None, new: Result | None, diff: Diff) -> EditionChange:
    changed = bool(old or new) and diff.rules[rule].status in REAL_CHANGES
    if old and new and _result_state(old) != _result_state(new):
        difference = "verdict"
    elif old and new:
        difference = "subjects" if _open(old) != _open(new) else "rule" if changed else "none"
    elif only := old or new:
        difference = "verdict" if only.verdict in _OPEN and not only.left_out else "presence"
    else:
        difference = "none"
    changes = _subject_changes(old, new) if difference in DIFFERENCES[:2] else []
    causes = diff.with_dependencies(rule) if changed else []
    editions = diff.old.pack.name, diff.new.pack.name
    return EditionChange(*editions, old, new, difference, causes, changes, _are_related(diff))


def _are_related(diff: Diff) -> bool:
    """Whether two editions are of one standard, or go back to one by their amendments."""
    old, new = diff.old.pack.edition, diff.new.pack.edition
    return not old.standards.isdisjoint(new.standards)


def _state(finding: Finding | None) -> tuple[Verdict, bool] | None:
    return (finding.verdict, finding.waiver is not None) if finding else None


def _severity(finding: Finding | None) -> tuple[int, float]:
    return (VERDICTS.index(finding.verdict), finding.utilisation or 0) if finding else (-1, 0)


def _by_subject(result: Result | None, *verdicts: Verdict) -> dict[tuple[str, str], Finding]:
    found: dict[tuple[str, str], Finding] = {}
    for finding in result.findings(*verdicts) if result else ():
        key = finding.table, finding.label
        if key not in found or _severity(finding) > _severity(found[key]):
            found[key] = finding
    return found


def _open(result: Result) -> Counter[object]:
    findings = {} if result.left_out else _by_subject(result, *_OPEN)
    return Counter((key, _state(finding)) for key, finding in findings.items())


def _subject_changes(old: Result | None, new: Result | None) -> list[SubjectChange]:
    before, after = _by_subject(old), _by_subject(new)
    changes = [SubjectChange(key[1], before.get(key), after.get(key)) for key in after | before]
    changes = [change for change in changes if _state(change.old) != _state(change.new)]
    return sorted(changes, key=lambda s: max(_severity(s.old), _severity(s.new)), reverse=True)
