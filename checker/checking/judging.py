"""Runs the packs on a submission, and gathers all but the open points into a report."""

from collections import defaultdict
from collections.abc import Callable, Sequence

from checker.checking.approved_sizes import with_approved_sizes
from checker.checking.findings import Result
from checker.checking.followups.actions import actions_for
from checker.checking.followups.network import Engine
from checker.checking.lapses import find_lapses
from checker.checking.notices import run_notices
from checker.checking.results import Report, Standard
from checker.checking.scope import apply_scope
from checker.engine.assumptions import assumptions_of, defaults_of
from checker.engine.dataset import Dataset
from checker.engine.run import Run
from checker.explaining.explainer import Explainer
from checker.explaining.explanation import Verdict
from checker.language.pack import Pack
from checker.language.written.syntax import RuleKind
from checker.model.submission import Submission
from checker.progress import counted
from checker.recalculation.recalculator import Recalculator


def judge(
    submission: Submission,
    packs: Sequence[Pack],
    engine: Engine,
    methods: Callable[[], Pack] | None,
) -> tuple[Report, list[Result]]:
    """Return the report without its open points, and the results of those that the packs define."""
    recalculator = (
        Recalculator(with_approved_sizes(submission, packs), methods) if methods else None
    )

    def new_dataset() -> Dataset:
        if recalculator is None:
            return Dataset(submission)
        return Dataset(submission, recalculator.value, recalculator.corrected, recalculator.outcome)

    dataset, actions = new_dataset(), []
    by_kind: defaultdict[RuleKind, list[Result]] = defaultdict(list)
    try:
        dataset.lapses += [lapse for pack in packs for lapse in find_lapses(pack, new_dataset())]
        runs = [Run(pack, dataset) for pack in packs]
        for run in runs:
            explainer, rules = Explainer(run), run.pack.rules
            judging = [rule for rule in rules if rule.kind == "rule"]
            found = [Result(rule, explainer) for rule in counted(f"{run.pack.name}, rule", judging)]
            by_kind["rule"] += found
            by_kind["quantity"] += [Result(r, explainer) for r in rules if r.kind == "quantity"]
            actions += actions_for(run, [r for r in rules if r.kind == "follow-up"], found, engine)
            # In a run of their own, so that the report lists only what the clauses assume.
            ours = Explainer(Run(run.pack, dataset))
            for rule in (rule for rule in rules if not rule.syntax.is_of_standard):
                by_kind[rule.kind].append(Result(rule, ours))
        recalculations = recalculator.figures_used(packs[0]) if recalculator else []
    finally:
        if recalculator:
            recalculator.stop()
    results = by_kind["rule"]
    scope_notices = apply_scope(results, submission)
    failures = (f for r in results if submission.waivers for f in r.findings(Verdict.FAIL))
    waived = {id(finding.waiver) for finding in failures}
    approved = set().union(*(run.approvals_used for run in runs))
    assuming = [*runs, *(recalculator.runs if recalculator else ())]
    unanswered = (Verdict.INCOMPLETE, Verdict.FAIL)
    conventions = {r.rule: r for r in by_kind["convention"] if r.verdict in unanswered}
    report = Report(
        submission=submission,
        standards=[standard_of(pack) for pack in packs],
        results=results,
        quantities=by_kind["quantity"],
        actions=actions,
        assumptions=[assumption for run in assuming for assumption in assumptions_of(run)],
        defaults=defaults_of(assuming),
        approvals=[a for index, a in enumerate(submission.approvals or ()) if index in approved],
        waivers=[waiver for waiver in submission.waivers or () if id(waiver) in waived],
        notices=[*submission.provenance.notices, *run_notices(runs, results), *scope_notices],
        recalculations=recalculations,
        lapses=dataset.lapses,
        conventions=list(conventions.values()),
    )
    return report, by_kind["open-point"]


def standard_of(pack: Pack) -> Standard:
    header = pack.header
    return Standard(
        header.name, header.edition, header.title, header.in_force, header.notes, pack.sha256, pack
    )
