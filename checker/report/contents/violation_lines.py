"""A line for each limit that a clause's findings miss, with every row that misses it."""

import math
from collections.abc import Callable
from typing import NamedTuple

from checker.checking.findings import Finding
from checker.comparison.points import CommentLine
from checker.explaining.finding_trace import FindingTrace
from checker.explaining.violations import Violation, violations_of
from checker.report.contents import phrases
from checker.report.contents.names import gathered
from checker.report.typeset.one_line import OneLine, violation_words
from checker.report.typeset.remarks import within_rounding
from checker.translation import _

MOST_VALUES = 4  # different ones that are spelt out for one limit
_MOST_WORDED = 40  # violations without figures that are worded one by one


class Case(NamedTuple):
    """One violation, with the finding that it belongs to."""

    finding: Finding
    trace: FindingTrace
    violation: Violation

    @property
    def words(self) -> OneLine:
        """Without its row, which a line names among its subjects."""
        return violation_words(self.violation._replace(item=None), self.trace)


Wording = Callable[[Case], str]


def cases_of(findings: list[Finding]) -> list[Case]:
    traces = ((finding, finding.trace()) for finding in findings)
    return [Case(f, trace, each) for f, trace in traces for each in violations_of(trace)]


def subject_of(finding: Finding) -> str:
    name = phrases.subject_words(finding.label)
    return (
        _("{name} ({count} nails)", name=name, count=finding.count) if finding.count > 1 else name
    )


def as_required(case: Case) -> str:
    text, remark = case.words.with_utilisation, within_rounding(case.violation)
    return f"{text.removesuffix('.')}. {remark}" if remark else text


def as_expected(case: Case) -> str:
    """For a usual range, which nobody requires."""
    words = case.words
    if not words.limit:
        return words.why
    return _(
        "{what}: {value}, expected {limit}.", what=words.what, value=words.value, limit=words.limit
    )


def lines_of(findings: list[Finding], worded_as: Wording = as_required) -> list[CommentLine]:
    limits: dict[object, list[Case]] = {}
    for case in cases_of(findings):
        check, node, _item, found, _actual = case.violation
        limits.setdefault((check, node.formula, found and found.operator), []).append(case)
    # Two requirements may come to the same figures, such as a stated factor and its check.
    distinct: dict[object, list[Case]] = {}
    for limit, cases in limits.items():
        figures = tuple((f, v.item, v.comparison[1:]) for f, _trace, v in cases if v.comparison)
        distinct.setdefault(figures or limit, cases)
    lines = (line for cases in distinct.values() for line in _lines_of_limit(cases, worded_as))
    return list({(line.text, *line.subjects): line for line in lines}.values())


def _lines_of_limit(cases: list[Case], worded_as: Wording) -> list[CommentLine]:
    """Spell out the worst few values, each with all that share it, and sum up the rest."""
    worded: dict[object, str] = {}
    like: dict[str, list[Case]] = {}
    rest: list[Case] = []
    ordered = sorted(cases, key=lambda case: -(case.violation.utilisation or math.inf))
    first = ordered[0].words
    is_uniform = first.value != "" and first.limit == ""  # it has no figure that could differ
    for number, case in enumerate(ordered):
        key = case.violation.comparison or (0 if is_uniform else number)
        is_in_reach = not rest if case.violation.comparison else number < _MOST_WORDED
        if key not in worded and is_in_reach:
            worded[key] = worded_as(case)
        text = worded.get(key)
        if text is None or (text not in like and len(like) == MOST_VALUES):
            rest.append(case)
        else:
            like.setdefault(text, []).append(case)
    lines = [CommentLine(_subjects(alike), text) for text, alike in like.items()]
    if rest:
        text = _rest_text(rest) if rest[1:] else worded_as(rest[0])
        lines.append(CommentLine(_subjects(rest), text))
    return lines


def _subjects(cases: list[Case]) -> list[str]:
    """Name the findings, and within each the rows that miss the limit."""
    rows: dict[str, list[str]] = {}
    for finding, _trace, violation in cases:
        named = [violation.row] if violation.row not in ("", finding.subject) else []
        rows.setdefault(subject_of(finding), []).extend(named)
    return [
        _("{rows} in {subject}", rows=gathered(names), subject=subject) if names else subject
        for subject, names in rows.items()
    ]


def _rest_text(rest: list[Case]) -> str:
    if not rest[0].violation.comparison:
        return _("The same requirement is not met.")
    first, last = rest[0].words.value, rest[-1].words.value
    return _("These miss the same requirement, with {first} to {last}", first=first, last=last)
