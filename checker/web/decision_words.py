"""A row of waivers, declarations or the like, in words and not by its ids."""

from collections.abc import Mapping
from typing import Any

from checker.api.importing import Tree
from checker.audit.edits import own_rows, own_value
from checker.audit.received import short_name, table_list
from checker.checking.results import Report
from checker.model.parts.declarations import CHECKERS_TABLES
from checker.report.contents.names import gathered
from checker.report.contents.phrases import packs_of, subject_words
from checker.report.summary import signed_by, some_of, titled
from checker.report.typeset.causes import field_words
from checker.report.typeset.field_paths import without_paths
from checker.translation import N_, _, joined, translated

_KINDS = {
    "waivers": N_("Waiver"),
    "approvals": N_("Approval"),
    "settled": N_("Settled point"),
    "out_of_scope": N_("Left out of scope"),
    "dismissed": N_("Dismissed"),
    "evidence": N_("Declaration"),
    "comments": N_("Comment"),
}


def decision_list(tree: Tree, report: Report | None) -> list[dict[str, Any]]:
    """Return the checker's own rows, each with its place, by which it can be taken back."""
    return [
        {"part": table, "row": index} | decision_words(table, row, report)
        for table in (*CHECKERS_TABLES, "evidence")
        for index, row in enumerate(own_rows(tree, table))
    ]


def decision_words(table: str, row: Mapping[str, Any], report: Report | None) -> dict[str, Any]:
    said = str(row.get("why") or row.get("text") or "")
    if table == "evidence":
        document, page = short_name(own_value(dict(row), "document")), row.get("page")
        cited = _("{document}, page {page}", document=document, page=page) if page else document
        met = own_value(dict(row), "met").lower()
        state = _("not met") if met in ("no", "false") else _("met") if met else _("to confirm")
        said = joined(": ", filter(None, (state, cited)))
    elif row.get("who") and row.get("when"):
        said = signed_by(row["who"], row["when"], said)
    subjects = gathered(map(subject_words, table_list(row.get("subjects"))), 12)
    return {
        "kind": _(_KINDS[table]),
        "title": _about(row, report) or _("The wall as a whole"),
        "lines": [{"subjects": subjects, "text": said}] if said else [],
        "document": table == "evidence" and {"file": row.get("document"), "page": row.get("page")},
    }


def _about(row: Mapping[str, Any], report: Report | None) -> str:
    titles = {result.rule: result.title for result in report.results} if report else {}
    if point := row.get("point"):
        points = [*report.open_points, *(x for x, _row in report.settled)] if report else []
        found = next((each for each in points if each.id == point), None)
        if found and found.topic in titles:
            return titled(titles[found.topic], found.kind)
        return without_paths(found.text) if found else _("A point that is no longer open")
    if report and isinstance(request := row.get("request"), str) and request:
        try:
            return field_words(request, *packs_of(report))
        except KeyError:  # as typed by hand
            return request
    names = [translated(titles.get(x, x)) for x in table_list(row.get("rule") or row.get("rules"))]
    names += map(short_name, table_list(row.get("file")))
    for key in ("sheet", "table", "columns", "rows", "parts", "clauses"):
        names += table_list(row.get(key))
    return some_of(map(str, names), 8)
