"""Answers a request with its problems, in the language of the page that sent it."""

from collections.abc import Sequence
from dataclasses import asdict, replace
from typing import Any
from urllib.parse import parse_qs

from fastapi import Request, Response
from fastapi.responses import JSONResponse

from checker.errors import Problem
from checker.model.origin import place_in_words
from checker.report.printable import printable
from checker.translation import LANGUAGES, directed, translated, using_language
from checker.web.pages import page

MOST_PROBLEMS = 200


def page_language(request: Request, stated: object = "") -> str:
    """Return the language of the page that sent a request, or else the one that it states.

    The page comes first, since a form's `language` is that of the report alone.
    """
    if referrer := request.headers.get("referer"):
        stated = parse_qs(referrer.partition("?")[2]).get("language", [""])[0]
    else:
        stated = stated or request.query_params.get("language")
    return str(stated) if stated in LANGUAGES else "en"


def error_page(problems: Sequence[Problem], language: str, status: int = 422) -> Response:
    """Return the problems as HTML, for the frame in which a report would stand."""
    with using_language(language):
        shown = list(map(_worded, problems[:MOST_PROBLEMS]))
        return page("errors.html", status, problems=shown, total=len(problems), ours=status == 500)


def error_json(problems: Sequence[Problem], language: str, status: int = 422) -> Response:
    """Return the problems as JSON, for the page's script to show."""
    with using_language(language if language in LANGUAGES else "en"):
        shown = list(map(problem_data, problems[:MOST_PROBLEMS]))
    return JSONResponse({"problems": shown}, status)


def problems_for(request: Request, problems: Sequence[Problem], status: int) -> Response:
    """Return the problems in the form that the request asks for."""
    answer = error_json if "application/json" in request.headers.get("accept", "") else error_page
    return answer(problems, page_language(request), status)


def problem_data(problem: Problem) -> dict[str, Any]:
    return asdict(_worded(problem))


def in_words(value: Any) -> Any:
    """Return data for JSON, with each text in the current language."""
    if isinstance(value, dict):
        return {key: in_words(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return list(map(in_words, value))
    return str(translated(value)) if isinstance(value, str) else value


def _worded(problem: Problem) -> Problem:
    texts = problem.cause, problem.remedy, place_in_words(translated(problem.place))
    cause, remedy, place = (directed(printable(text)) for text in texts)
    return replace(problem, cause=cause, remedy=remedy, place=place)
