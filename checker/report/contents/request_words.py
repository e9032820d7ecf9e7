"""The requests of a report, in words: what is missing, where it goes, and what it decides."""

from dataclasses import dataclass

from checker.checking.findings import Result
from checker.checking.requests import Request, held_back, requests
from checker.checking.results import Report
from checker.engine.values.causes import Unusable
from checker.explaining.explanation import Verdict
from checker.language.pack import Pack
from checker.model.catalog import parts
from checker.model.wording import heading_of, sheet_of
from checker.report.contents.names import gathered
from checker.report.contents.phrases import packs_of
from checker.report.contents.wall_data import column_heading
from checker.report.summary import help_for
from checker.report.typeset.causes import field_words, missing_words, problem_words
from checker.report.typeset.field_paths import without_paths
from checker.translation import _, joined, local_separator, translated


@dataclass(frozen=True)
class WordedRequest:
    field: str
    what: str
    help: str
    where: str
    rows: list[str]  # that lack it; empty where it is not a value of some rows
    effect: str
    results: list[Result]


@dataclass(frozen=True)
class WordedRequests:
    binding: list[WordedRequest]
    for_advisories: list[WordedRequest]
    later: str  # says how many questions depend on the answers


def place_of(field: str, units: Pack | None = None) -> str:
    """Name the sheet and the column as the template does."""
    part, _dot, name = field.split()[0].partition(".")
    if part not in parts():
        return ""
    if name not in parts()[part].fields:
        return _("Sheet “{sheet}”", sheet=sheet_of(part))
    heading = column_heading(part, name, units) if units else heading_of(name)
    if parts()[part].is_table:
        return _("Sheet “{sheet}”, column “{column}”", sheet=sheet_of(part), column=heading)
    return _("Sheet “{sheet}”, line “{line}”", sheet=sheet_of(part), line=heading)


def _rows(report: Report, request: Request) -> list[str]:
    part, _dot, name = request.field.partition(".")
    spec = parts().get(part)
    if spec is None or name not in spec.fields:
        return request.rows_of("sections")
    if not spec.is_table or "id" not in spec.fields:
        return []
    own = request.rows_of(part)
    rows = getattr(report.submission, part) or ()
    return own or [row.id for row in rows if row.id and getattr(row, name) is None]


def _effect(request: Request) -> str:
    sentences = [_("Without it we cannot recalculate.")] * request.for_recalculation
    if request.binding:
        sentences.append(_("Clauses that wait for it: {count}.", count=len(request.binding)))
    if request.trusting:
        sentences.append(
            _("Clauses taken on trust without it: {count}.", count=len(request.trusting))
        )
    return " ".join(sentences) if not request.advisory else _("It cannot change the verdict.")


def _worded(report: Report, request: Request) -> WordedRequest:
    results, help = [*request.binding, *request.trusting] or list(request.results), ""
    if request.field == "evidence":
        help = _(
            "For each of these, whether it is met and the document that shows it: {clauses}.",
            clauses=local_separator("; ").join(translated(result.title) for result in results),
        )
    what = field_words(request.missing, *packs_of(report))
    help = help or without_paths(help_for(request.field))
    if request.instead_of:
        names = (missing_words(each, *packs_of(report)) for each in request.instead_of)
        way = _(
            "Answer yes, or else give each of these: {values}.",
            values=local_separator(", ").join(map(str, names)),
        )
        help = joined(" ", (help, way))
    return WordedRequest(
        field=request.field,
        what=what,
        help=help * (help.rstrip(".") != what),
        where=place_of(request.field, report.standards[0].pack),
        rows=_rows(report, request),
        effect=_effect(request),
        results=results,
    )


def worded_requests(report: Report) -> WordedRequests:
    found = requests(report)
    later = len(held_back(report, found))
    words = _(
        "Up to {count} further values may be needed, depending on these answers.", count=later
    )
    return WordedRequests(
        [_worded(report, request) for request in found if not request.advisory],
        [_worded(report, request) for request in found if request.advisory],
        words if later else "",
    )


def unusable_rows(report: Report) -> list[tuple[list[Result], list[str], str]]:
    """Return each value that is given but cannot be used, with its clauses and its subjects."""
    subjects: dict[tuple[Result, Unusable], list[str]] = {}
    for result in [*report.results, *report.quantities]:
        for finding in () if result.left_out else result.findings(Verdict.INCOMPLETE):
            if (cause := finding.cause) is not None and cause.problems and not finding.is_disputed:
                for problem in sorted(cause.problems, key=str):
                    subjects.setdefault((result, problem), []).append(finding.label)
    found: dict[str, tuple[dict[Result, None], list[str]]] = {}
    for (result, problem), labels in subjects.items():
        results, names = found.setdefault(problem_words(problem, result.pack), ({}, []))
        results[result] = None
        names += labels
    return [(list(results), names, why) for why, (results, names) in found.items()]


def clauses_of(results: list[Result], most: int = 6) -> str:
    return gathered((result.clause for result in results), most)
