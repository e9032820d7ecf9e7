"""A diff, a comparison and a resubmission's changes as JSON."""

from dataclasses import asdict
from typing import Any

from checker.checking.findings import Result
from checker.comparison import resubmission
from checker.comparison.definitions import DefinitionChange
from checker.comparison.diff import STATUSES, Diff, RuleChange
from checker.comparison.editions import EditionChange, EditionComparison, RuleComparison
from checker.comparison.edits import Edit
from checker.comparison.points import PointChange
from checker.comparison.resubmission import Changes, FindingChange, FindingRecord, Snapshot
from checker.report.comparison.edit_words import phrase_of
from checker.report.json.common import (
    PROGRAM,
    assumptions_data,
    defaults_data,
    files_data,
    handed_in_data,
    project_data,
    standard_data,
)
from checker.report.json.keys import FORMAT
from checker.report.json.open_points import conventions_data, points_data, scope_data, settled_data
from checker.report.json.report import finding_data
from checker.report.summary import DISCLAIMER

Json = dict[str, Any]


def _opening(kind: str) -> Json:
    return {"format": FORMAT, "kind": kind, "program": PROGRAM, "disclaimer": DISCLAIMER}


def diff_data(diff: Diff) -> Json:
    return _opening("diff") | {
        "old": standard_data(diff.old),
        "new": standard_data(diff.new),
        "counts": {status: len(diff.having(status)) for status in STATUSES},
        "rules": [_rule_change(change) for status in STATUSES for change in diff.having(status)],
        "definitions": [_definition(d, d.edits) | {"rules": d.rules} for d in diff.definitions],
    }


def _edit(edit: Edit, *, whole: bool = False) -> Json:
    given = {key: value for key, value in vars(edit).items() if value and key != "typed"}
    return given | {"text": str(phrase_of(edit, whole=whole))}


def _definition(definition: DefinitionChange, edits: list[Edit]) -> Json:
    return {
        "kind": definition.kind,
        "name": definition.name,
        "description": definition.description,
        "status": definition.status,
        "edits": [_edit(edit, whole=definition.status != "changed") for edit in edits],
    }


def _rule_change(change: RuleChange) -> Json:
    return {
        "rule": change.rule,
        "status": change.status,
        "kind": change.kind,
        "title": change.title,
        "old_clause": change.old_clause or None,
        "new_clause": change.new_clause or None,
        "edits": [_edit(edit, whole=change.status != "changed") for edit in change.edits],
        "definitions": [_definition(*each) for each in change.definitions.items()],
        "leans_on": change.depends_on,
        "wording": list(map(_edit, change.wording)),
        "same_as": change.same_as or None,
    }


def comparison_data(comparison: EditionComparison) -> Json:
    submission = comparison.reports[0].submission
    return _opening("comparison") | {
        "verdict": comparison.verdict,
        "project": project_data(submission.project),
        "files": files_data(submission.provenance.files),
        "handed_in": handed_in_data(submission.provenance.handed_in),
        "editions": [
            {
                **standard_data(report.standards[0]),
                "verdict": report.verdict,
                "open_points": points_data(report.open_points),
                "settled_points": settled_data(report.settled),
                "conventions": conventions_data(report),
                "scope": scope_data(report),
                "assumptions": assumptions_data(report.assumptions),
                "defaults": defaults_data(report.defaults),
            }
            for report in comparison.reports
        ],
        "rules": list(map(_rule_comparison, comparison.rules)),
        "notices": comparison.notices,
    }


def _rule_comparison(rule: RuleComparison) -> Json:
    return {
        "rule": rule.rule,
        "title": rule.title,
        "difference": rule.difference,
        "results": [result and _result(result) for result in rule.results],
        "steps": list(map(_step, rule.steps)),
    }


def _result(result: Result) -> Json:
    keys = "standard", "edition", "clause", "verdict", "advisory", "accepted", "counts"
    return {key: getattr(result, key) for key in keys} | {"left_out": bool(result.left_out)}


def _step(step: EditionChange) -> Json:
    return {
        "old": step.old_edition,
        "new": step.new_edition,
        "difference": step.difference,
        "causes": list(map(_rule_change, step.causes)),
        "subjects": [
            {"subject": s.subject, "old": s.old and s.old.verdict, "new": s.new and s.new.verdict}
            for s in step.subject_changes
        ],
        "findings": [each and finding_data(each, explained=True) for each in step.example_findings],
    }


def changes_data(changes: Changes) -> Json:
    inputs = changes.inputs
    return _opening("changes") | {
        "verdict": changes.verdict,
        "old": _side(changes.old),
        "new": _side(changes.new),
        "counts": {status: len(changes.having(status)) for status in resubmission.STATUSES},
        "findings": list(map(_finding_change, changes.findings)),
        "open_points": list(map(_point_change, changes.points)),
        "inputs": None if inputs is None else [asdict(change) for change in inputs],
        "notices": changes.notices,
    }


def _point_change(change: PointChange) -> Json:
    point = change.point
    return {
        "status": change.status,
        "reason": change.reason,
        "id": point.id,
        "kind": point.kind,
        "text": point.text,
        "rule": point.rule or None,
        "subjects": point.subjects,
    }


def _side(side: Snapshot) -> Json:
    return {
        "name": side.name,
        "saved": side.saved,
        "version": side.version,
        "build": side.build,
        "verdict": side.verdict,
        "files": [asdict(file) for file in side.files],
        "standards": side.standards,
    }


def _entry(entry: FindingRecord | None) -> Json | None:
    if entry is None:
        return None
    return {"verdict": entry.verdict, "waived": entry.waived, "summary": entry.summary()}


def _finding_change(change: FindingChange) -> Json:
    rule = change.rule
    return {
        "status": change.status,
        "reason": change.reason,
        "standard": rule.standard,
        "edition": rule.edition,
        "rule": rule.rule,
        "clause": rule.clause,
        "advisory": rule.advisory,
        "subject": change.subject,
        "old": _entry(change.old),
        "new": _entry(change.new),
    }
