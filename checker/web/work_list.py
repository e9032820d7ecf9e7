"""The items of work in the reader's words, with what the page needs to act on each."""

from dataclasses import asdict
from typing import Any

from checker.api.questions import differs_by_row, is_asked_for_each
from checker.audit import edits
from checker.audit.checked import Checked
from checker.audit.decisions import own_declaration
from checker.audit.earlier import Earlier, rows_about
from checker.audit.wall_text import NAME
from checker.audit.work import Item
from checker.checking.results import Report
from checker.comparison.points import CommentLine, PointRecord
from checker.intake.tables.received.hints import Hint
from checker.model.catalog import parts
from checker.model.origin import Origin
from checker.report.blocks import View
from checker.report.contents.names import gathered
from checker.report.contents.open_points import point_item
from checker.report.contents.our_figures import dispute_lines
from checker.report.contents.phrases import packs_of, subject_words
from checker.report.contents.point_records import point_records
from checker.report.contents.request_words import clauses_of
from checker.report.contents.violation_lines import lines_of
from checker.report.summary import citation, help_for, titled
from checker.report.typeset.causes import field_words, lacking, problem_words
from checker.report.typeset.field_paths import without_paths
from checker.report.typeset.fields import field_noun
from checker.translation import translated
from checker.web.decision_words import decision_words
from checker.web.forms import input_data

_MOST_CELLS, _MOST_BLANKS, _MOST_NAMES, _MOST_TICKS = 4, 3, 12, 300
_MOST_INPUTS = 8  # rows that each get an input in the list itself

Data = dict[str, Any]


class WorkList:
    """Use it in the reader's language."""

    def __init__(
        self, checked: Checked, report: Report, hints: list[Hint], earlier: Earlier
    ) -> None:
        self._checked, self._report, self._earlier = checked, report, earlier
        self._hints = {hint.field: hint for hint in reversed(hints)}
        self._points: dict[str, PointRecord] = {x.id: x for x in point_records(report)}

    def data(self, item: Item) -> Data:
        tree = self._checked.tree or {}
        found: Data = {"key": item.key, "group": item.group, "actions": item.actions}
        if item.theirs:
            found |= decision_words(item.theirs.table, item.theirs.row.model_dump(), self._report)
            found["cells"] = [_cell(item.theirs.origin)]
        elif item.points:
            found |= self._point(item)
        elif item.missing:
            found |= self._missing(item)
        else:
            found |= self._clause(item)
        return found | {
            "clauses": [translated(result.title) for result in item.results],
            "has_calculation": bool(item.findings),
            "comments": [row.get("text", "") for row in rows_about(item, tree, ["comments"])],
            "is_new": self._earlier.is_new(item),
            "earlier": self._earlier.reason_for(item, tree),
            "answers": self._earlier.answers_to(item),
        }

    def _clause(self, item: Item) -> Data:
        result, findings = item.results[0], item.findings
        found: Data = {"title": translated(result.title), "note": citation(result)}
        if item.group == "declare":
            own = own_declaration(self._checked.tree or {}, result) or {}
            cited = {name: edits.own_value(own, name) for name in ("document", "page")}
            checks = (check for block in result._outcomes.rule.blocks for check in block.checks)
            asked = (without_paths(check.label) for check in checks if check.kind == "evidence")
            return found | {"help": " ".join(dict.fromkeys(asked)), "cited": cited}
        if item.group == "undecided":
            causes = [finding.cause for finding in findings]
            problems = {x for cause in causes if cause is not None for x in cause.problems}
            said = sorted({problem_words(problem, result.pack) for problem in problems})
            names = [subject_words(finding.label) for finding in findings]
            lines = [CommentLine(names, " ".join(said[:3]) or lacking(causes[:1], result.pack))]
        elif item.group == "disputed":
            lines = dispute_lines(self._report, findings, set())
        else:
            lines = lines_of(findings)
        verdict = {"undecided": "incomplete", "advisory": "fail"}.get(item.group, item.group)
        labels = list(dict.fromkeys(finding.label for finding in findings))
        return found | {
            "title": titled(result.title, verdict),
            "lines": [asdict(x) | {"subjects": gathered(x.subjects, _MOST_NAMES)} for x in lines],
            "subjects": labels if 1 < len(labels) <= _MOST_TICKS else [],
            **_sources(item),
        }

    def _point(self, item: Item) -> Data:
        first = item.points[0]
        worded = point_item([self._points[point.id] for point in item.points], View("html"))
        has_place = first.file and first.file != NAME
        return {
            "title": worded.title,
            "note": worded.citation if item.results else "",
            "lines": list(map(asdict, worded.lines)),
            # For what is unread, a report tells what to write in a file. Here there are buttons.
            "help": "" if first.dismissal else without_paths(first.remedy),
            **(
                {"cells": [_cell(Origin(first.file, first.place))]} if has_place else _sources(item)
            ),
            "is_unread": bool(first.dismissal),
            "table": first.field[0] if first.field else "",
        }

    def _missing(self, item: Item) -> Data:
        name, _dot, field = item.missing.split()[0].partition(".")
        part, submission = parts()[name], self._report.submission
        title, help = field_words(item.missing, *packs_of(self._report)), help_for(item.missing)
        help = without_paths(help)
        found: Data = {"title": title, "help": help * (help.rstrip(".") != title), "table": name}
        found |= {"note": clauses_of(item.results), "field": field}
        rows = getattr(submission, name) if part.is_table else None
        if field not in part.fields or (part.is_table and not rows):
            return found | {"can_be_none": part.when_empty == "exempts" and not rows}
        blank = [x.id for x in rows or () if getattr(x, "id", None) and getattr(x, field) is None]
        asked, spec = item.rows or blank, part.fields[field]
        is_each = is_asked_for_each(name, field)
        is_each |= differs_by_row(name, field) and spec.kind != "link"
        found["rows"] = gathered(asked, _MOST_NAMES)
        if not is_each or 0 < len(asked) <= _MOST_INPUTS:
            hint = self._hints.get(item.missing)
            found["input"] = input_data(part, field, self._checked) | {
                "ids": asked if len(asked) <= _MOST_INPUTS else [],
                "is_each": is_each,
                "only": asked if {*asked} != {*blank} else [],
                "hint": hint and hint._asdict(),
            }
        return found


def _cell(origin: Origin, about: str = "") -> Data:
    short = Origin(origin.file.rpartition("/")[2], origin.place)
    return {"file": origin.file, "place": origin.place, "about": about, "text": str(short)}


def _sources(item: Item) -> Data:
    """Return the contractor's cells behind the worst finding, and the fields that it found blank.

    A blank may be a relief that is not claimed, such as a measure for an open lift.
    """
    worst = item.findings[0] if item.findings else None
    inputs = [x for x in worst.explain().inputs if not x.recalculated] if worst else []
    subject = worst.subject if worst else ""
    inputs.sort(key=lambda x: (x.value is None or x.value.number is None, x.row != subject))
    cells: dict[str, Data] = {}
    blanks: dict[str, Data] = {}
    for each in inputs:
        part, _dot, field = each.field.partition(".")
        spec, noun = parts()[part].fields.get(field), field_noun(part, field)
        if each.value and each.origin and each.origin.file != NAME:
            cells.setdefault(each.field, _cell(each.origin, noun[:1].upper() + noun[1:]))
        elif not each.value and spec and spec.kind in ("flag", "choice"):
            blanks.setdefault(each.field, {"part": part, "field": field, "about": noun})
    return {"cells": [*cells.values()][:_MOST_CELLS], "blanks": [*blanks.values()][:_MOST_BLANKS]}
