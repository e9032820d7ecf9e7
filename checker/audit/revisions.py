"""Keeps an issue of the wall, and carries the checker's decisions forward to the next."""

from checker.api.importing import Tree
from checker.api.rendering import render
from checker.audit.checked import Checked
from checker.audit.edits import own_rows, own_value, set_common, set_rows
from checker.audit.received import audit_entry, table_list
from checker.audit.storage import Storage
from checker.audit.wall_text import NAME
from checker.checking.findings import Finding
from checker.checking.results import Report
from checker.engine.declarations import as_typed
from checker.explaining.explanation import Verdict
from checker.model.catalog import parts
from checker.model.open_point import OpenPoint, written
from checker.model.parts.declarations import ALL_SUBJECTS
from checker.model.submission import Submission


def earlier_issues(tree: Tree) -> list[str]:
    """Return the names of the earlier issues' files, the oldest first."""
    return table_list(audit_entry(tree).get("earlier"))


def saved_report_of(issue: str) -> str:
    """An issue may also be known by its report alone."""
    return issue.removesuffix(".yaml") + ".json" if issue.endswith(".yaml") else issue


def keep_issue(storage: Storage, tree: Tree, old: Checked, revision: str) -> None:
    """Save the issue beside `wall.yaml`, where it can still be checked, and begin the next."""
    name = storage.free_name("issue-{}.yaml")
    if old.report:
        storage.write(saved_report_of(name), render(old.report, "json"))
    storage.write(name, old.content)
    tree["audit"] = audit_entry(tree) | {"earlier": [*earlier_issues(tree), name]}
    set_common(tree, parts()["project"], {"revision": revision.strip(), "opinion": ""})


def drop_values_of_gone_rows(tree: Tree, old: Submission, new: Submission) -> None:
    """Values typed for a nail that the revision no longer lists would make a nail of their own."""

    def received(submission: Submission, part: str) -> set[str]:
        rows = enumerate(getattr(submission, part) or ())
        origins = ((row, submission.origin(part, index)) for index, row in rows)
        return {row.id for row, origin in origins if origin and origin.file != NAME}

    for name, part in parts().items():
        if "id" in part.fields and (rows := own_rows(tree, name)):
            gone = received(old, name) - received(new, name)
            if any(own_value(row, "id") in gone for row in rows):
                set_rows(tree, name, [row for row in rows if own_value(row, "id") not in gone])


def carry_forward(tree: Tree, old: Report | None, new: Report | None) -> None:
    """Keep each decision and comment for those subjects whose figures are the same."""
    for table in ("approvals", "waivers", "settled", "comments"):
        if rows := own_rows(tree, table):
            set_rows(tree, table, [_carried(row, old, new) for row in rows])


def _carried(row: Tree, old: Report | None, new: Report | None) -> Tree:
    """Return the row as it holds for the new issue; an empty one if it does not."""
    if row.get("point"):
        was = next((point for point in _points(old) if point.id == row["point"]), None)
        same = (point for point in _points(new) if was and _figures(point) == _figures(was))
        return next((row | {"point": point.id} for point in same), {})
    if not row.get("rule"):
        return row
    named = [name.strip() for name in own_value(row, "subjects").split(",") if name.strip()]
    named = table_list(row["subjects"]) if isinstance(row.get("subjects"), list) else named
    is_for_all = [name.casefold() for name in named] in ([], [ALL_SUBJECTS])
    before, after = (_findings(report, row) for report in (old, new))
    if is_for_all:
        named = [name for name, found in before.items() if any(map(_is_not_met, found))]
    kept = [n for n in named if n in after and _inputs(before.get(n, [])) == _inputs(after[n])]
    if is_for_all and kept == named and "text" in row:
        return row
    return row | {"subjects": kept} if kept else {}


def _points(report: Report | None) -> list[OpenPoint]:
    return [*report.open_points, *(point for point, _ in report.settled)] if report else []


def _figures(point: OpenPoint) -> str:
    """The name of a file is part of a point's id, but is no figure."""
    return written((point.kind, "" if point.dismissal else point.topic, point.figures))


def _findings(report: Report | None, row: Tree) -> dict[str, list[Finding]]:
    found: dict[str, list[Finding]] = {}
    standard = own_value(row, "standard").partition("@")[0]
    for result in report.results if report else ():
        if result.rule == row["rule"] and standard in ("", result.standard):
            for finding in result.findings():
                for name in dict.fromkeys(map(as_typed, (finding.label, finding.subject))):
                    found.setdefault(name, []).append(finding)
    return found


def _is_not_met(finding: Finding) -> bool:
    """Or is met only by an approval."""
    if finding.verdict != Verdict.PASS:
        return finding.verdict != Verdict.NOT_APPLICABLE
    return bool(finding.reliance or finding.dispute_approval or finding.explain().approvals)


def _inputs(findings: list[Finding]) -> set[tuple[str, str]]:
    """Return the values that the findings rest on, ours among them, as a report prints them."""
    disputes = (finding.dispute for finding in findings)
    explained = [*(f.explain() for f in findings), *(x.ours for x in disputes if x)]
    return {
        (f"{each.field} {each.row}", each.value.text if each.value else "")
        for explanation in explained
        for each in explanation.inputs
    }
