"""The page for load tests: drop a record and read its verdicts, or take a field sheet."""

from pathlib import Path

from fastapi import APIRouter, Response

from checker.api.load_testing import field_sheet, load_test
from checker.api.rendering import render
from checker.language.library import Library
from checker.report.formats import SUFFIXES
from checker.web.pages import download, start_page
from checker.web.uploads import Text, Uploads, submission_in


def load_test_routes(library: Library, rules: list[Path]) -> APIRouter:
    router = APIRouter()

    @router.get("/load-test")
    def start(language: str = "") -> Response:
        from checker.report.load_tests.field_sheet import schedules

        standards = dict.fromkeys(name.partition("@")[0] for name in library.names)
        kinds = {name: list(schedules(library.newest(name))) for name in standards}
        judging = [name for name in library.names if kinds[name.partition("@")[0]]]
        judging = list(dict.fromkeys([*judging, *library.own_names]))
        return start_page("load_tests.html", language, standards=judging, kinds=kinds)

    @router.post("/load-test")
    def judge(
        files: Uploads = None,
        example: Text = "",
        standard: Text = "",
        format: Text = "",
        language: Text = "",
    ) -> Response:
        """Show the records, or with a format, download them."""
        with submission_in(files or [], example) as path:
            report = load_test(path, [standard] if standard else [], rules=rules)
        content = render(report, format or "html", language=language)
        if format:
            return download(content, f"{path.stem}-record{SUFFIXES[format]}")
        return Response(content, media_type="text/html")

    @router.get("/field-sheet")
    def blank(
        test: str = "",
        load: str = "",
        jack_factor: str = "",
        gauge_division: str = "",
        language: str = "",
    ) -> Response:
        standard, _, kind = test.partition(" ")
        known = {"gauge_division": gauge_division, "language": language or "en"}
        content = field_sheet(standard, kind, load, jack_factor, rules=rules, **known)
        return download(content, f"{kind}-test.xlsx")

    return router
