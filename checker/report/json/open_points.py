"""Open points, conventions, lapsed decisions and the scope, as JSON."""

from collections.abc import Iterable
from typing import cast

from checker.checking.findings import Finding
from checker.checking.results import Report, RulePoint
from checker.engine.values.unknown import blame
from checker.explaining.rule_text import explanation_of
from checker.model.open_point import OpenPoint
from checker.model.parts.declarations import Approval, SettledPoint
from checker.report.json import keys
from checker.report.json.arithmetic import arithmetic_data, claims_data, decision_data
from checker.report.json.common import present, rounded
from checker.report.json.remarks import other_surfaces_data
from checker.report.ranking import utilisation_on_ours, worst_first
from checker.report.summary import scope_counts, scope_limits


def points_data(points: Iterable[OpenPoint]) -> list[keys.OpenPoint]:
    return list(map(_point, points))


def settled_data(settled: Iterable[tuple[OpenPoint, SettledPoint]]) -> list[keys.OpenPoint]:
    return [
        {**_point(point), "decision": {"who": row.who, "when": str(row.when), "why": row.why}}
        for point, row in settled
    ]


def _point(point: OpenPoint) -> keys.OpenPoint:
    data: keys.OpenPoint = {
        "id": point.id,
        "kind": point.kind,
        "text": point.text,
        "remedy": point.remedy,
        "subjects": point.subjects,
    }
    if point.file:
        data["file"], data["place"] = point.file, point.place
    if not isinstance(point, RulePoint):
        return data
    result = point.result
    return {
        **data,
        "standard": result.standard,
        "edition": result.edition,
        "rule": result.rule,
        "title": result.title,
        "clause": result.clause,
        "figures": list(map(_figures, worst_first(point.findings)[: keys.MOST_PASSES])),
    }


def _figures(finding: Finding) -> keys.PointFigures:
    explanation = explanation_of(finding.trace_without_claims() or finding.trace())
    cause = blame([finding.cause_without_claims])
    data = keys.PointFigures(
        subject=finding.label,
        utilisation=rounded(utilisation_on_ours(finding), 12),
        claims=claims_data(explanation),
        other_surfaces=other_surfaces_data(finding.trace_without_claims()),
        missing=sorted(map(str, cause.missing)),
        problems=sorted({*map(str, cause.problems)}),
    )
    return {**present(data), **arithmetic_data(explanation)}


def conventions_data(report: Report) -> list[keys.Convention]:
    return [
        {
            "rule": result.rule,
            "text": result.title,
            "subjects": list(dict.fromkeys(finding.label for finding in findings)),
            "missing": sorted({name for finding in findings for name in finding.missing}),
        }
        for result in report.conventions
        for findings in [list(result.findings(result.verdict))]
    ]


def lapses_data(report: Report) -> list[keys.Lapse]:
    return [
        {
            "kind": "approval" if isinstance(lapse.decision, Approval) else "waiver",
            "decision": decision_data(lapse.decision),
            "subject": lapse.subject,
            "utilisation": rounded(lapse.utilisation, 12),
        }
        for lapse in report.lapses
    ]


def scope_data(report: Report) -> keys.Scope:
    examined, applicable = scope_counts(report)
    limits = (
        limit.model_dump(mode="json", exclude_none=True) | {"count": len(results)}
        for limit, results in scope_limits(report)
    )
    return {
        "applicable": applicable,
        "examined": examined,
        "limits": [cast(keys.ScopeLimit, limit) for limit in limits],
    }
