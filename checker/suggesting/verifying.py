"""Checks the changed wall under all its standards, and lists what a plan fixes and breaks."""

from collections.abc import Iterator

from checker.checking.check import check_submission
from checker.checking.findings import Result
from checker.checking.results import Report
from checker.explaining.explanation import Verdict
from checker.model.catalog import parts
from checker.model.submission import Submission
from checker.suggesting.evaluator import Evaluator
from checker.suggesting.plans import DroppedResults, EditableWall, Plan
from checker.suggesting.results import Edits, FieldChange, Fix, StatedResult, open_findings
from checker.suggesting.stale_results import joined, stale_results


def edits_of(evaluator: Evaluator, plan: Plan) -> Edits:
    full, wall = evaluator.completed(plan), evaluator.wall
    text, order = wall.notation.text, {row: at for at, row in enumerate(wall.nails_in(full, None))}
    chosen = {name: at for at, name in enumerate(dict.fromkeys(k.name for k in plan.values))}
    keys = sorted(
        full.values,
        key=lambda k: (chosen.get(k.name, len(chosen)), k.name, order.get(k.row, 0)),
    )
    changes = [
        FieldChange(
            key.part,
            key.row or None,
            key.field,
            text(*key.name, wall.before(full, key), 6),
            text(*key.name, full.values[key]),
        )
        for key in keys
    ]
    return Edits(changes, dict(full.added), evaluator.materials.extra(full))


def changed_submission(evaluator: Evaluator, plan: Plan) -> Submission:
    full = evaluator.completed(plan)
    return evaluator.wall.changed(full, evaluator.results_to_drop(full, None))


def checked(evaluator: Evaluator, submission: Submission) -> Report:
    """A change to the wall does not close what was unread or guessed in its files."""
    provenance, original = submission.provenance, evaluator.wall.submission.provenance
    by_id = {point.id: point for point in (*provenance.open_points, *original.open_points)}
    provenance.open_points = list(by_id.values())
    return check_submission(submission, evaluator.packs, methods=evaluator.methods)


def fix_of(evaluator: Evaluator, plan: Plan, before: Report, after: Report) -> Fix:
    full = evaluator.completed(plan)
    dropped = evaluator.results_to_drop(full, None)
    stale = joined(*stale_results(evaluator.wall, full))
    kept = DroppedResults(stale.blanked - dropped.blanked, stale.removed - dropped.removed)
    now_passing, newly_failing, newly_incomplete, still_failing = [], [], [], []
    for old, new in zip(before.results, after.results, strict=True):
        was, now = ({finding.label for finding in open_findings(x)} for x in (old, new))
        if _has_new(now, was, full):
            newly_failing.append(new)
        elif new.advisory or (new.left_out and not was):
            continue
        elif now:
            still_failing.append(new)
        elif _has_new(_undecided(new), _undecided(old), full):
            newly_incomplete.append(new)
        elif was:
            now_passing.append(new)
    return Fix(
        edits_of(evaluator, plan),
        list(_listed(evaluator.wall, full, dropped)),
        list(_listed(evaluator.wall, full, kept)),
        after.verdict,
        now_passing,
        newly_failing,
        newly_incomplete,
        still_failing,
        after,
    )


def _has_new(now: set[str], before: set[str], plan: Plan) -> bool:
    """Whether `now` has a subject that `before` lacks. An added row counts as its original."""
    return any(plan.added.get(label, label) not in before for label in now)


def _undecided(result: Result) -> set[str]:
    findings = result.findings(Verdict.INCOMPLETE)
    return {finding.label for finding in findings if not finding.is_disputed}


def _listed(wall: EditableWall, plan: Plan, dropped: DroppedResults) -> Iterator[StatedResult]:
    text = wall.notation.text
    for table, at in sorted(dropped.removed):
        row = vars(getattr(wall.submission, table)[at])
        value = next((text(table, x, row[x]) for x in ("value", "utilisation") if row.get(x)), "")
        yield StatedResult(
            table, row.get("id"), None, at + 1, row.get("section"), row.get("mode"), value
        )
    for part, name in sorted({key.name for key in dropped.blanked}):
        rows = {row.id: row for row in getattr(wall.submission, part)}
        rows |= {new: rows[like] for new, like in plan.added.items() if part == "nails"}
        for label, row in rows.items():
            if (part, label, name) in dropped.blanked:
                section = row.section if "section" in parts()[part].fields else label
                value = text(part, name, vars(row)[name], 6)
                yield StatedResult(part, label, name, section=section, value=value)
