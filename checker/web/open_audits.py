"""The audits that this server has open, and the token without which none can be reached."""

import os
import secrets
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from fastapi import HTTPException, Request

from checker.audit.audit import Audit
from checker.audit.wall_text import NAME
from checker.errors import InputError, Problem
from checker.intake.log import BadValue
from checker.language.library import Library
from checker.translation import phrase

_MOST_OPEN = 8


def audits_home() -> Path:
    """Return the folder in which a new audit is begun, unless the user names another."""
    documents = Path.home() / "Documents"
    return (documents if documents.is_dir() else Path.home()) / "nailcheck"


class OpenAudits:
    def __init__(self, library: Library) -> None:
        self.token = secrets.token_urlsafe(24)
        self._library, self._lock = library, threading.Lock()
        self._audits: dict[Path, Audit] = {}

    def require_token(self, request: Request) -> None:
        """A frame or a download can send no header, so what only reads may have it in its query."""
        given = request.headers.get("x-nailcheck-token", "")
        if not given and request.method == "GET":
            given = request.query_params.get("token", "")
        if not secrets.compare_digest(given.encode("utf-8", "replace"), self.token.encode("ascii")):
            raise HTTPException(403)

    def get(self, folder: Path) -> Audit:
        key = Path(os.path.realpath(folder))
        with self._lock:
            is_open = key in self._audits
            self._audits[key] = self._audits.pop(key) if is_open else Audit(key, self._library)
            for old in list(self._audits)[:-_MOST_OPEN]:
                del self._audits[old]
            return self._audits[key]

    @contextmanager
    def using(self, folder: str) -> Iterator[Audit]:
        """Yield the audit in a folder, to one request at a time."""
        if not (Path(folder).is_absolute() and os.path.isfile(Path(folder) / NAME)):  # noqa: PTH113
            remedy = phrase("It may have been moved or renamed. Open it from the start page.")
            raise InputError(Problem(phrase("there is no audit in this folder"), remedy, folder))
        audit = self.get(Path(folder))
        with audit.in_use():
            try:
                yield audit
            except BadValue as bad:
                cause = phrase("the file {cause}", cause=bad.cause)
                raise InputError(Problem(cause, bad.remedy)) from None
