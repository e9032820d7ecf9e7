"""Compares two issues of a submission."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from checker.api.checking import (
    FilePath,
    choose_packs,
    library_with,
    read_for,
    refuse_unknown_rules,
)
from checker.checking.check import check_submission
from checker.checking.results import Report
from checker.errors import InputError, Problem
from checker.language.library import Library
from checker.model.inputs import using_inputs

if TYPE_CHECKING:
    from checker.comparison.resubmission import Changes


def changes(
    old: FilePath,
    new: FilePath,
    standards: Sequence[str] = (),
    *,
    rules: Sequence[FilePath] = (),
    answers: FilePath | None = None,
) -> "Changes":
    """Say what a resubmission closed and opened. Each side is a submission or a saved JSON report.

    A submission is checked against `standards`, else against those that it names, else against
    those of the report on the other side. A saved report is taken as it stands. `answers` is
    a comment register, whose answers the reports then carry forward.
    """
    from checker.comparison.answers import read_answers
    from checker.comparison.resubmission import changes_between
    from checker.report.comparison.snapshots import saved_snapshot, snapshot_of
    from checker.report.json.saved import read_saved_report

    paths = Path(old), Path(new)
    names, answered = _names(*paths), read_answers(Path(answers)) if answers else []
    saved = [read_saved_report(path) for path in paths]
    results = (result for each in saved if each for result in each["results"])
    used = {f"{result['standard']}@{result['edition']}": None for result in results}
    library, sides = library_with(rules), []
    for path, name, report in zip(paths, names, saved, strict=True):
        if report:
            sides.append(saved_snapshot(report, name))
        else:
            with using_inputs(library.inputs):
                checked = _checked(path, name, library, standards, list(used))
                sides.append(snapshot_of(checked, name))
    with using_inputs(library.inputs):
        return replace(changes_between(*sides), answers=answered)


def _names(old: Path, new: Path) -> list[str]:
    """Name each side by as little of its path as tells it from the other."""
    a, b = old.resolve().parts, new.resolve().parts
    if old.name != new.name:
        return [old.name, new.name]
    depth = next((n for n in range(1, min(len(a), len(b))) if a[-n] != b[-n]), 1)
    return ["/".join(parts[-depth:]) for parts in (a, b)]


def _checked(
    path: Path, name: str, library: Library, standards: Sequence[str], otherwise: list[str]
) -> Report:
    try:
        submission = read_for(library, path)
        packs = choose_packs(library, submission, standards or submission.standards or otherwise)
        refuse_unknown_rules(submission, packs, library)
        return check_submission(submission, packs, methods=library.of_libraries)
    except InputError as error:
        raise InputError(*(_placed(problem, path, name) for problem in error.problems)) from None


def _placed(problem: Problem, path: Path, name: str) -> Problem:
    """Put the side's folder before a file, as both sides mostly have files of the same names."""
    if not problem.file or problem.file.endswith(".rules") or not path.is_file():
        return problem
    return replace(problem, file=name.removesuffix(path.name) + problem.file)
