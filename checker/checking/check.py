"""Checks a submission against rule packs: its clauses first, and then its open points."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from checker.checking.followups import fixpoint
from checker.checking.followups.network import Engine
from checker.checking.judging import judge
from checker.checking.notices import refuse_ambiguous_declarations
from checker.checking.open_points.gathering import gather_points, harmless_points
from checker.checking.open_points.settling import idle_decisions, settle
from checker.checking.results import Report
from checker.errors import InputError, Problem
from checker.explaining.explanation import Verdict
from checker.language.pack import Pack, inputs_of_packs
from checker.model.bulk import without_garbage_collection
from checker.model.inputs import add_blank_inputs, inputs_in_use, using_inputs
from checker.model.submission import Submission
from checker.progress import doing
from checker.translation import phrase


@doing("Checking")
@without_garbage_collection()
def check_submission(
    submission: Submission,
    packs: Sequence[Pack],
    engine: Engine = fixpoint.derive,
    notices: Sequence[str] = (),
    methods: Callable[[], Pack] | None = None,
) -> Report:
    """`methods` gives the pack that the recalculation reads; without it nothing is recalculated."""
    if not any(rule.kind == "rule" for pack in packs for rule in pack.rules):
        raise InputError(
            Problem(phrase("no rule was evaluated"), phrase("Name a standard that has rules."))
        )
    refuse_ambiguous_declarations(submission, packs)
    with using_inputs(inputs_of_packs(packs)):
        add_blank_inputs(submission, inputs_in_use())
        return _checked(submission, packs, engine, notices, methods)


def _checked(
    submission: Submission,
    packs: Sequence[Pack],
    engine: Engine,
    notices: Sequence[str],
    methods: Callable[[], Pack] | None,
) -> Report:
    report, of_packs = judge(submission, packs, engine, methods)

    def fares_worse(changed: Submission) -> bool:
        with doing(phrase("Trying unusual values at their limits")):
            return not _unmet(judge(changed, packs, fixpoint.derive, methods)[0]) <= _unmet(report)

    points = gather_points(report, of_packs, fares_worse)
    still_open, settled = settle(points, submission)
    notices = [*notices, *harmless_points(report), *report.notices]
    notices += idle_decisions(points, submission)
    return replace(report, open_points=still_open, settled=settled, notices=notices)


def _unmet(report: Report) -> set[tuple[str, str, str, str]]:
    """Return each binding finding that does not plainly pass, and in which way."""
    return {
        (result.standard, result.rule, finding.label, way)
        for result in report.results
        if not result.advisory
        for way, findings in (
            ("fails", (f for f in result.findings(Verdict.FAIL) if not f.waiver)),
            ("is open", () if result.left_out else result.findings(Verdict.INCOMPLETE)),
            ("is disputed", result.disputes()),
            ("is close", result.close_findings()),
        )
        for finding in findings
    }
