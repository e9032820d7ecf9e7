"""The routes that open an audit and change it."""

import shutil
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, Body

from checker.audit.audit import Audit
from checker.audit.changes import Change, TakeFiles
from checker.audit.likely_replaced import likely_replaced
from checker.audit.wall_text import NAME
from checker.catalogues.languages import known_language
from checker.errors import InputError, Problem
from checker.intake.formats.unsupported_files import is_lock_file
from checker.progress import Watcher, watched_by
from checker.translation import phrase
from checker.web.audit_state import audit_state
from checker.web.open_audits import OpenAudits, audits_home
from checker.web.uploads import Uploads, example_folders, usable_name

Given = Annotated[str, Body(embed=True)]


def audit_routes(audits: OpenAudits) -> APIRouter:
    router = APIRouter()
    waiting: dict[Path, str] = {}  # by audit: the folder of a drop that is not yet taken

    @router.get("/list")
    def listed() -> dict[str, Any]:
        found: list[Path] = []
        with suppress(OSError):
            found = sorted(audits_home().glob(f"*/{NAME}"), key=lambda path: -path.stat().st_mtime)
        return {"home": str(audits_home()), "audits": [str(path.parent) for path in found[:30]]}

    @router.post("/open")
    def open_audit(folder: Given = "", example: Given = "") -> dict[str, str]:
        """Open or start the audit in a folder. A bare name is that of a folder in the home."""
        path = _folder_for(example) if example else _typed_folder(folder)
        audit = audits.get(path)
        with audit.in_use():
            audit.start()
            if example:
                source = example_folders()[example]
                files = {p.name: p.read_bytes() for p in sorted(source.iterdir()) if p.is_file()}
                names = _stored(audit, files)
                audit.change(TakeFiles(do="take", files=names), audit.version())
        return {"folder": str(audit.storage.folder)}

    @router.get("/state")
    def state(folder: str, language: str = "en") -> dict[str, Any]:
        with audits.using(folder) as audit:
            return audit_state(audit, known_language(language))

    @router.get("/version")
    def version(folder: str) -> dict[str, str]:
        with audits.using(folder) as audit:
            return {"version": audit.version()}

    @router.post("/change")
    def change(
        folder: str, version: Given, change: Annotated[Change, Body()], language: str = "en"
    ) -> dict[str, Any]:
        with audits.using(folder) as audit:
            with watched_by(Watcher()):  # a change is saved even if its page is closed meanwhile
                audit.change(change, version)
            if isinstance(change, TakeFiles):
                waiting.pop(audit.storage.folder, None)
            return audit_state(audit, known_language(language))

    @router.post("/files")
    def store(folder: str, files: Uploads = None) -> dict[str, Any]:
        """Store dropped files, and propose which ones they replace. A change then takes them."""
        given = [(usable_name(each.filename or ""), each.file.read()) for each in files or ()]
        names = [name.casefold() for name, _ in given]
        if twice := [name for name, _ in given if names.count(name.casefold()) > 1]:
            cause, remedy = phrase("two files have this name"), phrase("Drop only one of them.")
            raise InputError(Problem(cause, remedy, twice[0]))
        with audits.using(folder) as audit:
            stored = _stored(audit, dict(given))
            if not stored:
                raise InputError(
                    Problem(
                        phrase("there is no submission yet"), phrase("Drop files, not a folder.")
                    )
                )
            waiting[audit.storage.folder] = stored[0].rpartition("/")[0]
            tree = audit.checked().tree or {}
            return {"files": stored, "replaced": likely_replaced(audit.storage, tree, stored)}

    @router.post("/discard")
    def discard(folder: str) -> dict[str, str]:
        """Delete the copies of the last drop, which the checker has decided not to take."""
        with audits.using(folder) as audit:
            if name := waiting.pop(audit.storage.folder, ""):
                shutil.rmtree(audit.storage.path(name), ignore_errors=True)
        return {}

    return router


def _typed_folder(text: str) -> Path:
    text = text.strip().strip('"')  # as Windows copies a path
    if Path(text).is_absolute() and "\0" not in text:
        return Path(text)
    if not text or text != usable_name(text):
        cause, remedy = phrase("this name cannot be used"), phrase("Give a name, or a whole path.")
        raise InputError(Problem(cause, remedy, text))
    return audits_home() / text


def _folder_for(example: str) -> Path:
    if example not in example_folders():
        raise InputError(Problem(phrase("there is no submission yet"), phrase("Reload the page.")))
    names = (f"{example} {number}".removesuffix(" 1") for number in range(1, 10_000))
    return next(audits_home() / name for name in names if not (audits_home() / name).exists())


def _stored(audit: Audit, files: dict[str, bytes]) -> list[str]:
    """Each drop has a folder of its own, so that no file is ever overwritten."""
    folder, names = audit.storage.free_name("received/{}"), []
    try:
        for name, content in files.items():
            audit.storage.write(f"{folder}/{name}", content)
            if is_lock_file(path := audit.storage.path(f"{folder}/{name}")):
                path.unlink()  # it comes along with an open workbook
            else:
                names.append(f"{folder}/{name}")
    except InputError:
        shutil.rmtree(audit.storage.path(folder), ignore_errors=True)
        raise
    return names
