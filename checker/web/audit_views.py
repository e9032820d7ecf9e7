"""The routes that show something of an audit, and change nothing."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, Body, Query, Response

from checker import api
from checker.audit import received
from checker.audit.audit import Audit
from checker.audit.changes import SetValues
from checker.audit.revisions import earlier_issues, saved_report_of
from checker.audit.storage import changed_elsewhere
from checker.catalogues.languages import known_language
from checker.checking.results import Report
from checker.comparison.resubmission import Changes, changes_between
from checker.errors import InputError, Problem
from checker.model.catalog import parts
from checker.model.inputs import using_inputs
from checker.report.blocks import Block, Document, Text
from checker.report.comparison.snapshots import saved_snapshot, snapshot_of
from checker.report.contents.phrases import subject_words
from checker.report.explanation import calculation_of, readings_of
from checker.report.formats import SUFFIXES
from checker.report.html import render_html
from checker.report.json.saved import read_saved_report
from checker.report.languages import Renderable
from checker.report.pictures.cross_section import cross_section
from checker.report.summary import citation, heading_of
from checker.translation import _, phrase
from checker.web.audit_state import in_language
from checker.web.columns import survey_data
from checker.web.forms import form_data, inputs_offered
from checker.web.open_audits import OpenAudits
from checker.web.pages import download
from checker.web.problems import in_words
from checker.web.sheets import sheet_data

_MOST_WORKED = 5  # findings of one item
# Only what cannot run a script of its own is shown. Any other file is downloaded.
_SHOWN = {".pdf": "application/pdf", ".png": "image/png", ".jpg": "image/jpeg"}
_SHOWN |= {".jpeg": "image/jpeg", ".gif": "image/gif", ".webp": "image/webp"}


def view_routes(audits: OpenAudits, rules: list[Path]) -> APIRouter:
    router = APIRouter()

    @router.get("/forms")
    def forms(
        folder: str, part: Annotated[list[str], Query()], first: int = 0, language: str = "en"
    ) -> list[Any]:
        with audits.using(folder) as audit:
            checked, items = audit.checked(), audit.items()
            offered = inputs_offered(checked)
            with in_language(checked, known_language(language)), using_inputs(offered):
                known = (parts()[name] for name in part if name in parts())
                return [in_words(form_data(x, checked, items, max(first, 0))) for x in known]

    @router.get("/columns")
    def columns(folder: str, language: str = "en") -> Any:
        with audits.using(folder) as audit:
            checked = audit.checked()
            found = received.as_read(audit.survey(), checked.tree or {})
            read = {match.field for each in found.proposals for match in each.matches.values()}
            offered = inputs_offered(checked, read)
            with in_language(checked, known_language(language)), using_inputs(offered):
                return in_words(survey_data(found))

    @router.post("/drawing")
    def drawing(
        folder: str,
        typing: Annotated[list[SetValues], Body(embed=True)],
        section: str = "",
        language: str = "en",
    ) -> dict[str, Any]:
        """Draw a section. With values that are still being typed, it has no slip surfaces."""
        with audits.using(folder) as audit:
            saved = audit.checked()
            wall = (audit.tried([*typing]) if typing else saved).submission
            names = [each.id for each in (wall and wall.sections) or ()]
            chosen = section if section in names else next(iter(names), "")
            ours = saved.report.recalculations if saved.report and not typing else []
            units = saved.report.standards[0].pack if saved.report else audit.conventions
            with in_language(saved, known_language(language)):
                picture = wall and cross_section(wall, chosen, ours, units)
            return {"sections": names, "section": chosen, "svg": picture and picture.svg}

    @router.get("/calculation")
    def calculation(folder: str, item: str, language: str = "en") -> Response:
        with audits.using(folder) as audit:
            findings = next((each.findings for each in audit.items() if each.key == item), None)
            if not findings:
                raise InputError(Problem(phrase("this item is no longer open")))
            result = findings[0].result
            with in_language(audit.checked(), known_language(language)):
                blocks: list[Block] = [Text(heading_of(result), citation(result), "strong")]
                blocks += readings_of(result)
                for finding in findings[:_MOST_WORKED]:
                    about = _("For {subject}", subject=subject_words(finding.label))
                    blocks += [Text(about, tone="strong"), calculation_of(finding)]
                return Response(render_html(Document("", blocks)), media_type="text/html")

    @router.get("/sheet")
    def sheet(folder: str, file: str, place: str = "", sheet: str = "") -> dict[str, Any]:
        with audits.using(folder) as audit:
            return sheet_data(audit.storage, file, place, sheet)

    @router.get("/document")
    def document(folder: str, file: str, save: bool = False) -> Response:
        with audits.using(folder) as audit:
            content, name = audit.storage.read(file), received.short_name(file)
        kind = None if save else _SHOWN.get(Path(name).suffix.lower())
        return Response(content, media_type=kind) if kind else download(content, name)

    @router.get("/result")
    def result(
        folder: str,
        kind: str = "report",
        format: str = "",
        edition: Annotated[list[str] | None, Query()] = None,
        issue: str = "",
        keep: Annotated[list[str] | None, Query()] = None,
        drilling: float | None = None,
        steel: float | None = None,
        grout: float | None = None,
        all: bool = False,
        language: str = "en",
    ) -> Response:
        """Show a report, or with a format, download it. The project's language comes first."""
        with audits.using(folder) as audit:
            report = _report_of(audit)
            found: Renderable = report
            if kind == "changes":
                found = _changes(audit, report, issue)
            elif kind == "suggestions":
                given = {"drilling": drilling, "steel": steel, "grout": grout}
                prices = {name: price for name, price in given.items() if price is not None}
                found = api.suggest(audit.storage.wall, rules=rules, prices=prices, keep=keep or [])
            elif kind == "comparison":
                found = api.compare(audit.storage.wall, edition or [], rules=rules)
            language = report.submission.project.language or language
            content = api.render(found, format or "html", all=all, language=language)
        if not format:
            return Response(content, media_type="text/html")
        is_wall = kind == "suggestions" and format in ("yaml", "xlsx")
        name = "corrected" if is_wall else "register" if format == "xlsx" else kind
        return download(content, f"{audit.storage.folder.name}-{name}{SUFFIXES[format]}")

    return router


def _report_of(audit: Audit) -> Report:
    checked = audit.checked()
    if checked.report is None:
        cause = phrase("no standard is named, so no rule was evaluated")
        raise InputError(*(checked.problems or [Problem(cause)]))
    return checked.report


def _changes(audit: Audit, report: Report, issue: str) -> Changes:
    issues = earlier_issues(audit.checked().tree or {})
    if not issues or (issue and issue not in issues):
        raise changed_elsewhere()
    name = saved_report_of(issue or issues[-1])
    if (saved := read_saved_report(audit.storage.path(name))) is None:
        raise InputError(Problem(phrase("there is no earlier issue to compare with"), file=name))
    found = changes_between(
        saved_snapshot(saved, name), snapshot_of(report, audit.storage.wall.name)
    )
    return replace(found, answers=audit.earlier().answers)
