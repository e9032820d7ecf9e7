"""Judges the load tests in a file by themselves, and makes a field sheet for one."""

import re
from collections.abc import Sequence
from pathlib import Path

from checker.api.checking import FilePath, library_with, read_for, refuse_unknown_rules
from checker.catalogues.languages import known_language
from checker.checking.check import check_submission
from checker.checking.load_tests import LoadTestReport, judge_tests
from checker.errors import InputError, Problem
from checker.intake.log import BadValue
from checker.intake.values.unit_names import factor_for
from checker.language.library import Library
from checker.language.pack import Pack
from checker.language.translations import translations_of
from checker.language.typed.roles import RoleKind
from checker.model.catalog import parts
from checker.model.submission import Submission
from checker.resources import released_names
from checker.translation import joined, phrase, using_language

_QUANTITY = re.compile(r"\s*(\d{0,9}\.?\d{1,9})\s*([^\d\s,.].*?)\s*")


def load_test(
    path: FilePath, standards: Sequence[str] = (), *, rules: Sequence[FilePath] = ()
) -> LoadTestReport:
    """Judge each test by `standards`, by those that the file names, or else by its kind."""
    library = library_with(rules)
    submission = read_for(library, path)
    if not submission.tests:
        remedy = phrase(
            "Give a sheet for each test with a header block above its readings, or a submission "
            "with tests. 'nailcheck init --test' writes such a sheet."
        )
        raise InputError(Problem(phrase("no load test was found"), remedy, Path(path).name))
    submission.project.stage = "as-built"
    packs = _packs(library, submission, standards or submission.standards or ())
    refuse_unknown_rules(submission, packs, library)
    return judge_tests(check_submission(submission, packs, methods=library.of_libraries))


def _packs(library: Library, submission: Submission, requests: Sequence[str]) -> list[Pack]:
    """Without a project's date, the latest edition is taken: the record says which."""
    day = submission.project.date
    if not requests:
        # A later standard must be named, or it would judge the same kinds of test a second time.
        released = {folder for folder, _name in released_names()}
        ours = [name for name in library.names if name not in library.own_names]
        ours = [name for name in ours if name.partition("@")[0] in released]
        judging = [name for name in ours if library.edition(name).declares(RoleKind.ACCEPTANCE)]
        requests = list(dict.fromkeys(name.partition("@")[0] for name in judging))
    packs = [library.in_force(name, day) if day else library.newest(name) for name in requests]
    return list({pack.header.name: pack for pack in packs}.values())


def field_sheet(
    standard: str,
    kind: str,
    load: str = "",
    jack_factor: str = "",
    *,
    gauge_division: str = "",
    rules: Sequence[FilePath] = (),
    language: str = "en",
) -> bytes:
    """Return a workbook to print and fill in. `load` is the DTL or P_P, with its unit."""
    from checker.report.load_tests.field_sheet import KnownValues, field_sheet_of

    pack = library_with(rules).newest(standard)
    values = KnownValues(
        _quantity(load, phrase("the load"), "design_test_load", "18 kip"),
        _quantity(jack_factor, phrase("the jack's factor"), "jack_factor", "0.008 kip/psi"),
        _quantity(gauge_division, phrase("the gauge's division"), "gauge_increment", "50 psi"),
    )
    with using_language(language, translations_of([pack], known_language(language))):
        return field_sheet_of(pack, kind, values)


def _quantity(text: str, name: str, field: str, example: str) -> float | None:
    if not text.strip():
        return None
    found = _QUANTITY.fullmatch(text[:60])
    try:
        if not found or not float(found[1]):
            raise BadValue(phrase("is not a number above zero with a unit"), "")
        return float(found[1]) * factor_for(found[2], parts()["tests"].fields[field])
    except BadValue as bad:
        remedy = phrase("Write it like {example}, with a decimal point.", example=example)
        raise InputError(
            Problem(joined(" ", (name, f"'{text[:60]}'", bad.cause)), remedy)
        ) from None
