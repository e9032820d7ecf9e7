"""Fills the page's templates, and sends files to download."""

import re
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from anyascii import anyascii
from fastapi.responses import HTMLResponse, Response
from jinja2 import Environment, PackageLoader, StrictUndefined

from checker.catalogues.languages import known_language
from checker.report.printable import printable
from checker.translation import LANGUAGES, _, install, using_language
from checker.translation import language as current_language
from checker.translation.messages import own_catalogue

_POLICY = "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'"
_TEMPLATES = Environment(
    loader=PackageLoader("checker.web"), autoescape=True, undefined=StrictUndefined
)
install(_TEMPLATES, printable).filters["printable"] = printable


def page(name: str, status: int = 200, **values: Any) -> HTMLResponse:
    text = _TEMPLATES.get_template(name).render(values)
    return HTMLResponse(text, status, {"Content-Security-Policy": _POLICY})


def start_page(name: str, language: str, **values: Any) -> HTMLResponse:
    """Fill a page. `language` is empty unless it was chosen: a report then has the project's."""
    code = known_language(language or "en")
    with using_language(code):
        return page(name, chosen=language, languages=LANGUAGES, texts=_script_texts(), **values)


def _script_texts() -> dict[str, str]:
    """Return the translation of each text that the scripts show."""
    if current_language() == "en":
        return {}
    found, plural = {}, own_catalogue(current_language()).ngettext
    for forms in _texts_in_scripts():
        if isinstance(forms, str):
            found[forms] = _(forms)
        else:
            one, many = forms[:2]
            found |= {one: plural(one, many, 1), many: plural(one, many, 2)}
    return found


@cache
def _texts_in_scripts() -> list[str | tuple[str, ...]]:
    from babel.messages.extract import extract_from_file

    scripts = Path(__file__).with_name("static").glob("*.js")
    return [found[1] for script in scripts for found in extract_from_file("javascript", script)]


def download(content: bytes, name: str) -> Response:
    plain_name = re.sub(r"[^A-Za-z0-9.-]+", "-", anyascii(name)).strip("-")
    names = f'filename="{plain_name}"'
    if plain_name != name:
        names += f"; filename*=UTF-8''{quote(printable(name), safe='')}"
    headers = {"Content-Disposition": f"attachment; {names}"}
    return Response(content, headers=headers, media_type="application/octet-stream")
