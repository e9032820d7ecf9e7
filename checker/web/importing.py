"""The routes that propose how to read received files, and keep nothing."""

from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

from fastapi import APIRouter, Response
from fastapi.responses import JSONResponse

from checker.api.importing import DOCUMENT_SUFFIXES, Draft, draft, is_mapping, is_own_workbook
from checker.api.questions import ANSWERED_BY_ROW, missing_inputs
from checker.catalogues.languages import known_language
from checker.errors import InputError
from checker.intake import read_submission
from checker.intake.formats.documents import is_document
from checker.intake.formats.table_files import WORKBOOK_SUFFIXES
from checker.language.library import Library
from checker.model.catalog import parts
from checker.model.inputs import using_inputs
from checker.model.wording import field_name
from checker.translation import deferred, translated, using_language
from checker.web.columns import survey_data
from checker.web.labels import label
from checker.web.pages import download
from checker.web.problems import error_json, in_words
from checker.web.uploads import MAPPING_NAME, Text, Texts, Uploads, saved, submission_in, yaml_of


def import_routes(library: Library) -> APIRouter:
    router = APIRouter()

    @router.post("/import")
    def understand(files: Uploads = None, mapping: Text = "", language: Text = "") -> Response:
        """Propose how to read the files, unless they are a submission already."""
        try:
            with using_inputs(library.inputs), saved(files or [], mapping) as paths:
                drafted = _draft_of(paths)
                return _answer(
                    survey_data(drafted.found) | {"answers": drafted.answers}
                    if drafted
                    else {"submission": True},
                    language,
                )
        except InputError as error:
            return error_json(error.problems, language)

    @router.post("/questions")
    @using_inputs(library.inputs)
    def questions(
        files: Uploads = None, mapping: Text = "", standard: Texts = None, language: Text = ""
    ) -> Response:
        try:
            with submission_in(files or [], "", mapping) as path:
                submission = read_submission(path)
            needs = missing_inputs(submission, standard or [], library)
        except InputError as error:
            return error_json(error.problems, language)
        requests = [
            {
                "name": name,
                "label": deferred(_request_label, name),
                "help": help,
                "clauses": clauses,
            }
            | {"can_be_none": name in parts() and parts()[name].when_empty == "exempts"}
            | {"by_convention": name in needs.by_convention}
            for name, help, clauses in needs.requests
        ]
        rows = {name: [r.id for r in getattr(submission, name) or ()] for name in ANSWERED_BY_ROW}
        asked = list(map(asdict, needs.questions))
        return _answer({"questions": asked, "requests": requests, "rows": rows}, language)

    @router.post("/mapping")
    def save_mapping(mapping: Text = "") -> Response:
        return download(yaml_of(mapping), MAPPING_NAME)

    return router


def _answer(data: dict[str, Any], language: str) -> Response:
    with using_language(known_language(language or "en")):
        return JSONResponse(in_words(data))


def _request_label(name: str) -> str:
    part, _dot, field = name.partition(".")
    return f"{label(part)}: {field_name(field)}" if field else translated(label(part))


def _is_filled_template(path: Path) -> bool:
    with suppress(InputError):  # the draft then says what is wrong with it
        return is_own_workbook(path)
    return False


def _draft_of(paths: list[Path]) -> Draft | None:
    rest = [path for path in paths if not is_document(path.name)]
    is_beside_documents = (
        len(rest) == 1 < len(paths) and rest[0].suffix.lower() in WORKBOOK_SUFFIXES
    )
    if is_beside_documents and _is_filled_template(rest[0]):
        return None
    documents = [path for path in paths if path.suffix.lower() in DOCUMENT_SUFFIXES]
    files = {path.name: path for path in paths if path not in documents}
    if len(documents) > 1 or not all(map(is_mapping, documents)):
        return None
    if len(paths) == 1 and (documents or is_own_workbook(paths[0])):
        return None
    drafted = draft(files, *documents)
    if len(paths) == 1 and not drafted.found.accepted and "fe_exports" not in drafted.answers:
        with suppress(InputError):
            read_submission(paths[0])
            return None
    return drafted
