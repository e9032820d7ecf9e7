"""The routes of the local page."""

import mimetypes
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from fastapi import Depends, FastAPI, Query, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from checker import api
from checker.api.checking import library_with
from checker.api.templates import template
from checker.catalogues.languages import known_language
from checker.errors import InputError, Problem
from checker.language.pack import Pack
from checker.language.translations import translations_of
from checker.language.written.syntax import Header
from checker.model.catalog import parts
from checker.progress import Watcher
from checker.report.formats import SUFFIXES
from checker.translation import LANGUAGES, Option, phrase, using_language
from checker.version import full_version
from checker.web.audit_routes import audit_routes
from checker.web.audit_views import view_routes
from checker.web.guard import guard
from checker.web.importing import import_routes
from checker.web.load_tests import load_test_routes
from checker.web.open_audits import OpenAudits
from checker.web.pages import download, start_page
from checker.web.problems import error_page, in_words, page_language, problems_for
from checker.web.request_progress import WorkMiddleware, progress_of
from checker.web.uploads import (
    Text,
    Texts,
    Uploads,
    earlier_in,
    example_folders,
    saved,
    submission_in,
)


def _answer(content: bytes, name: str, is_download: bool) -> Response:
    return download(content, name) if is_download else Response(content, media_type="text/html")


def create_app(rules: list[Path]) -> FastAPI:
    library = library_with(rules)
    standards: dict[str, list[Header]] = {}
    for name in library.names:
        header = library.edition(name).header
        standards.setdefault(header.name, []).append(header)
    app = FastAPI(openapi_url=None)
    running: list[Watcher] = []
    app.add_middleware(WorkMiddleware, running=running)
    app.middleware("http")(guard)
    app.include_router(import_routes(library))
    app.include_router(load_test_routes(library, rules))
    app.state.audits = audits = OpenAudits(library)
    for routes in (audit_routes(audits), view_routes(audits, rules)):
        app.include_router(routes, prefix="/audit", dependencies=[Depends(audits.require_token)])
    mimetypes.add_type("text/javascript", ".js")  # the Windows registry may say otherwise
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))

    @app.exception_handler(InputError)
    async def bad_input(request: Request, error: InputError) -> Response:
        if request.url.path.startswith("/audit/"):
            return problems_for(request, error.problems, 422)
        form = await request.form()  # the route has read it already
        return error_page(error.problems, page_language(request, form.get("language")))

    @app.exception_handler(RequestValidationError)
    def bad_request(request: Request, error: RequestValidationError) -> Response:
        cause = phrase("the request is not one that this page makes")
        return problems_for(request, [Problem(cause, phrase("Reload the page."))], 422)

    @app.exception_handler(HTTPException)
    def refused(request: Request, error: HTTPException) -> Response:
        """Say so in our own form, which no page can take for an answer."""
        cause = phrase("the request is too large, or is not one that this page makes")
        problem = Problem(cause, phrase("Reload the page."))
        if error.status_code == 403:
            cause = phrase("this page does not have the key of the nailcheck that is running")
            problem = Problem(cause, phrase("Open the address that 'nailcheck serve' printed."))
        return problems_for(request, [problem], error.status_code)

    @app.get("/")
    def start(language: str = "") -> Response:
        packs = [Pack(library.edition(name)) for name in library.names if language]
        with using_language(code := known_language(language or "en"), translations_of(packs, code)):
            editions = {
                name: {"title": own[-1].title, "editions": [each.edition for each in own]}
                for name, own in standards.items()
            }
            stages = [(each, Option(each)) for each in parts()["project"].fields["stage"].options]
            offered = {"standards": editions, "stages": stages, "examples": list(example_folders())}
            offered = in_words(offered | {"version": full_version()})
        return start_page("start.html", language, offered=offered | {"languages": LANGUAGES})

    @app.get("/progress")
    async def progress(request: Request) -> Response:
        return progress_of(running, page_language(request))

    @app.get("/template")
    def blank(
        standard: Annotated[list[str] | None, Query()] = None,
        stage: str = "design",
        language: str = "",
    ) -> Response:
        return download(
            template(standard or [], stage, rules=rules, language=language or "en"), "wall.xlsx"
        )

    @app.post("/check")
    def check(
        files: Uploads = None,
        example: Text = "",
        standard: Texts = None,
        format: Text = "",
        mapping: Text = "",
        language: Text = "",
        stage: Text = "",
        date: Text = "",
        all: Text = "",
    ) -> Response:
        """Show the report, or with a format, download it."""
        with submission_in(files or [], example, mapping) as path:
            if mapping:  # it states them itself
                stage = date = ""
            report = api.check(path, standard or [], rules=rules, stage=stage, date=date.strip())
        content = api.render(report, format or "html", all=bool(all), language=language)
        return _answer(content, f"{path.stem}-report{SUFFIXES[format or 'html']}", bool(format))

    @app.post("/suggest")
    def suggest(
        files: Uploads = None,
        example: Text = "",
        standard: Texts = None,
        format: Text = "",
        mapping: Text = "",
        stage: Text = "",
        date: Text = "",
        language: Text = "",
    ) -> Response:
        """Show the suggestions, or with a format, download them or the corrected submission."""
        with submission_in(files or [], example, mapping) as path:
            if mapping:
                stage = date = ""
            found = api.suggest(path, standard or [], rules=rules, stage=stage, date=date.strip())
        content = api.render(found, format or "html", language=language)
        name = "corrected" if format in ("yaml", "xlsx") else "suggestions"
        return _answer(content, f"{path.stem}-{name}{SUFFIXES[format or 'html']}", bool(format))

    @app.post("/compare")
    def compare(
        files: Uploads = None,
        example: Text = "",
        edition: Texts = None,
        format: Text = "",
        mapping: Text = "",
        language: Text = "",
    ) -> Response:
        with submission_in(files or [], example, mapping) as path:
            comparison = api.compare(path, edition or [], rules=rules)
        content = api.render(comparison, format or "html", language=language)
        return _answer(content, f"{path.stem}-comparison{SUFFIXES[format or 'html']}", bool(format))

    @app.post("/changes")
    def changes(
        files: Uploads = None,
        earlier: Uploads = None,
        answers: Uploads = None,
        example: Text = "",
        standard: Texts = None,
        format: Text = "",
        mapping: Text = "",
        language: Text = "",
    ) -> Response:
        """Set the wall against an earlier issue of it, or against that issue's JSON report."""
        with (
            submission_in(files or [], example, mapping) as new,
            earlier_in(earlier or [], mapping) as old,
            saved(answers or [], "") as registers,
        ):
            register = next(iter(registers), None)
            found = api.changes(old, new, standard or [], rules=rules, answers=register)
        # The folders' names tell a reader nothing.
        found = replace(
            found,
            old=replace(found.old, name=phrase("earlier/{file}", file=old.name)),
            new=replace(found.new, name=new.name),
        )
        content = api.render(found, format or "html", language=language)
        return _answer(content, f"{new.stem}-changes{SUFFIXES[format or 'html']}", bool(format))

    return app
