"""Suggestions as JSON."""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from checker.checking.findings import Result
from checker.report.suggestions import words
from checker.suggesting.notation import MISSING
from checker.suggesting.results import Failure, Fix, Suggestions
from checker.version import __version__, build

Data = dict[str, Any]


def suggestions_data(found: Suggestions) -> Data:
    report = found.report
    return {
        "format": 1,
        "kind": "suggestions",
        "program": f"nailcheck {__version__}",
        "build": build(),
        "inputs": [asdict(file) for file in report.submission.provenance.files],
        "standards": [standard.pack.name for standard in report.standards],
        "verdict": report.verdict.value,
        "prices": asdict(found.preferences.prices),
        "keep": [".".join(name) for name in sorted(found.preferences.keep)],
        "failures": [_failure(failure, found) for failure in found.failures],
        "together": _proposal(found.together, found),
    }


def _rule(result: Result) -> Data:
    names = ("standard", "edition", "rule", "clause", "title", "advisory")
    return {name: getattr(result, name) for name in names}


def _rules(results: Iterable[Result]) -> list[Data]:
    return [_rule(result) for result in results]


def _failure(failure: Failure, found: Suggestions) -> Data:
    return {
        **_rule(failure.result),
        "section": failure.section,
        "subjects": list(dict.fromkeys(finding.label for finding in failure.findings)),
        "disputed": any(finding.is_disputed for finding in failure.findings),
        "options": [_proposal(option, found) for option in failure.options],
        "reliefs": [words.relief_text(relief) for relief in failure.reliefs],
        "reason": failure.reason,
        "advice": words.advice(failure),
        "follow_ups": [
            {"follow_up": action.follow_up, "title": action.title, "subject": action.subject}
            for action in failure.follow_ups
        ],
    }


def _proposal(proposal: Fix, found: Suggestions) -> Data:
    edits, extra = proposal.edits, proposal.edits.extra
    changes = {(c.table, c.row, c.field): c.to for c in edits.changes}
    for new, like in edits.added.items():  # so that a new row is whole without its original
        for field, value in vars(found.wall.nails[like]).items():
            if value is not None and field != "id":
                text = found.notation.text("nails", field, value)
                changes.setdefault(("nails", new, field), text)
    changes |= {(x.table, x.row, x.field): MISSING for x in proposal.set_aside if x.field}
    return {
        "changes": [
            {"table": table, "row": row, "field": field, "to": to}
            for (table, row, field), to in changes.items()
        ],
        "added_rows": [{"table": "nails", "row": new, "like": x} for new, x in edits.added.items()],
        "removed_rows": [
            {"table": each.table, "row": each.row, "position": each.position}
            for each in proposal.set_aside
            if not each.field
        ],
        "verdict": proposal.verdict.value,
        "text": words.changes_text(edits, found.wall),
        "reached": words.why(proposal.tightest_finding) if proposal.tightest_finding else None,
        "extra": {
            "drilling_m": round(extra.drilling, 3),
            "steel_kg": round(extra.steel, 3),
            "grout_m3": round(extra.grout, 4),
            "cost": round(extra.cost, 2),
            "per_metre_of_wall": found.is_per_metre,
        },
        "set_aside": [asdict(each) for each in proposal.set_aside],
        "kept": [asdict(each) for each in proposal.kept],
        "cures": _rules(proposal.now_passing),
        "breaks": _rules(proposal.newly_failing),
        "opens": _rules(proposal.newly_incomplete),
        "leaves": _rules(proposal.still_failing),
        "open_points": [point.id for point in proposal.after.open_points],
    }
