"""Refuses requests that another web site could have caused, and those that are too large."""

from collections.abc import Awaitable, Callable

from fastapi import Request, Response

from checker.errors import Problem
from checker.translation import phrase
from checker.web.problems import problems_for

MAX_UPLOAD_BYTES = 100 * 2**20
_OWN_NAMES = ("127.0.0.1", "localhost")
_HEADERS = {
    "Cache-Control": "no-store",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "SAMEORIGIN",
}


def _refusal(request: Request) -> tuple[Problem, int] | None:
    """Return why a request is refused, with the HTTP status for that."""
    headers = request.headers
    host = headers.get("host", "")
    name, _, port = host.partition(":")
    # A foreign name that resolves to this computer would let that site read our answers.
    if name not in _OWN_NAMES or (port and not port.isdigit()):
        return Problem(phrase("this page answers only at 127.0.0.1 or localhost")), 403
    if headers.get("origin", f"http://{host}") != f"http://{host}":
        return Problem(phrase("this request came from another site")), 403
    if request.method != "POST":
        return None
    length = headers.get("content-length", "")
    if not length.isdecimal() or "transfer-encoding" in headers:
        return Problem(phrase("the upload does not state its size")), 411
    if len(length) > 12 or int(length) > MAX_UPLOAD_BYTES:
        most = MAX_UPLOAD_BYTES // 2**20
        cause = phrase("the files are larger than {most} MB together", most=most)
        return Problem(cause, phrase("Check them with 'nailcheck check' instead.")), 413
    return None


async def guard(request: Request, proceed: Callable[[Request], Awaitable[Response]]) -> Response:
    if refusal := _refusal(request):
        problem, status = refusal
        response = problems_for(request, [problem], status)
    else:
        response = await proceed(request)
    response.headers.update(_HEADERS)
    return response
