"""What a reader should know beside the verdicts, such as declarations that have no effect."""

from collections.abc import Iterator, Sequence

from checker.checking.findings import Result
from checker.checking.open_points.editions import out_of_force
from checker.engine.declarations import as_typed, concerns, named_subjects
from checker.engine.run import Run
from checker.errors import InputError, Problem
from checker.explaining.explanation import Verdict
from checker.language.pack import Pack
from checker.model.parts.declarations import Decision, Evidence
from checker.model.submission import Submission
from checker.model.wording import sheet_of
from checker.translation import deferred, joined, phrase


def declarations(submission: Submission) -> Iterator[tuple[str, int, Evidence | Decision]]:
    """Yield each row of evidence, approvals and waivers, with its table and its index."""
    for table in ("evidence", "approvals", "waivers"):
        for index, entry in enumerate(getattr(submission, table) or ()):
            yield table, index, entry


def declaration_problem(
    submission: Submission, table: str, index: int, cause: str, remedy: str
) -> Problem:
    origin = submission.origin(table, index, "rule")
    return Problem(cause, remedy, origin.file, origin.place) if origin else Problem(cause, remedy)


def refuse_ambiguous_declarations(submission: Submission, packs: Sequence[Pack]) -> None:
    """A waiver of one standard's grout-cover must not waive another's."""
    problems = []
    for table, index, entry in declarations(submission):
        owners = {
            p.header.name
            for p in packs
            if entry.rule in p.edition.rules and concerns(entry, p.name)
        }
        if len(owners) > 1:
            cause = phrase(
                "'{rule}' is a rule of both {names}",
                rule=entry.rule,
                names=joined(phrase(" and "), sorted(owners)),
            )
            remedy = phrase(
                "Give this row of {table} a 'standard'.", table=deferred(sheet_of, table)
            )
            problems.append(declaration_problem(submission, table, index, cause, remedy))
    if problems:
        raise InputError(*problems)


def run_notices(runs: Sequence[Run], results: list[Result]) -> Iterator[str]:
    """Yield the notices that arise from the check itself, and not from reading the files."""
    submission = runs[0].dataset.submission
    for run in runs:
        if run.pack.name not in (submission.standards or ()):  # or else it is an open point
            yield from filter(None, [out_of_force(run.pack, submission)])
    if all(result.advisory or result.verdict == Verdict.NOT_APPLICABLE for result in results):
        yield phrase(
            "No binding rule applies to this submission, so nothing has been shown to comply."
        )
    yield from _declarations_without_effect(runs, results)
    yield from _declarations_for_a_base(runs)


def _declarations_for_a_base(runs: Sequence[Run]) -> Iterator[str]:
    """What was declared under a standard does not carry over to a pack that amends it."""
    checked = {run.pack.header.name.casefold() for run in runs}
    for run in runs:
        base = run.pack.header.amends[0] if run.pack.header.amends else ""
        tables = dict.fromkeys(
            table
            for table, _, entry in declarations(run.dataset.submission)
            if entry.standard and entry.standard.partition("@")[0].casefold() == base.casefold()
        )
        if tables and base.casefold() not in checked:
            yield phrase(
                "Rows of {tables} that name the standard {base} do not count for "
                "{edition}. Name {standard} in them, or no standard.",
                tables=joined(phrase(" and "), (deferred(sheet_of, table) for table in tables)),
                base=base,
                edition=run.pack.name,
                standard=run.pack.header.name,
            )


def _declarations_without_effect(runs: Sequence[Run], results: list[Result]) -> Iterator[str]:
    by_rule: dict[str, list[Result]] = {}
    for result in results:
        by_rule.setdefault(result.rule, []).append(result)
    subjects: dict[Result, set[str]] = {}
    for table, index, entry in declarations(runs[0].dataset.submission):
        concerned = [
            r for r in by_rule.get(entry.rule, ()) if concerns(entry, f"{r.standard}@{r.edition}")
        ]
        if not concerned:
            continue  # it is for a standard or an edition that is not being checked
        what = phrase(
            "Row {number} of {table} ({rule})",
            number=index + 1,
            table=deferred(sheet_of, table),
            rule=entry.rule,
        )
        for result in concerned if named_subjects(entry) else ():
            if result not in subjects:
                subjects[result] = {
                    as_typed(name) for f in result.findings() for name in (f.subject, f.label)
                }
        not_judged = [
            s for s in named_subjects(entry) if not any(s in subjects[r] for r in concerned)
        ]
        has_lapsed = any(lapse.decision is entry for lapse in runs[0].dataset.lapses)
        if has_lapsed or all(result.verdict == Verdict.NOT_APPLICABLE for result in concerned):
            continue
        if not_judged:
            yield phrase(
                "{row} names {subjects}, which that rule does not judge.",
                row=what,
                subjects=", ".join(map(str, not_judged)),
            )
        elif table == "evidence" and all(r._outcomes.rule.basis == "computed" for r in concerned):
            yield phrase(
                "{row} has no effect: that rule is computed, and cannot be declared met.", row=what
            )
        elif table == "approvals" and not any(index in run.approvals_used for run in runs):
            yield phrase(
                "{row} has no effect: that rule did not need it, or allows no approval.", row=what
            )
        elif table == "waivers" and not any(
            f.waiver is entry for result in concerned for f in result.findings(Verdict.FAIL)
        ):
            yield phrase("{row} has no effect: it covers no failure.", row=what)
