"""Checks a submission file."""

import datetime
from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path

from checker.checking.check import check_submission
from checker.checking.followups.engines import engine_named
from checker.checking.notices import declaration_problem, declarations
from checker.checking.results import Report
from checker.errors import InputError, Problem, did_you_mean
from checker.intake import read_submission
from checker.language.library import Library, open_library
from checker.language.pack import Pack
from checker.model.inputs import using_inputs
from checker.model.submission import Submission
from checker.translation import joined, phrase

FilePath = str | PathLike[str]


def check(
    path: FilePath,
    standards: Sequence[str] = (),
    *,
    rules: Sequence[FilePath] = (),
    engine: str = "builtin",
    stage: str | None = None,
    date: datetime.date | str | None = None,
) -> Report:
    """Check a submission against `standards`, or else against those that it names.

    A standard is `dibt`, whose edition the project's date picks, or `dibt@2016`. `rules` are
    folders of your own rule files. `stage` and `date` take the place of the project's. Raises
    InputError if the input cannot be used.
    """
    project = {name: str(value) for name, value in (("stage", stage), ("date", date)) if value}
    library = library_with(rules)
    return check_against(read_for(library, path, project), standards, library, engine)


def check_against(
    submission: Submission, standards: Sequence[str], library: Library, engine: str = "builtin"
) -> Report:
    packs = choose_packs(library, submission, standards)
    refuse_unknown_rules(submission, packs, library)
    notices = _unused_packs(library, packs)
    return check_submission(submission, packs, engine_named(engine), notices, library.of_libraries)


def library_with(rules: Sequence[FilePath]) -> Library:
    """Open the shipped rules together with the user's folders of rule files."""
    folders = [rules] if isinstance(rules, str | PathLike) else rules
    return open_library([Path(folder) for folder in folders])


def read_for(
    library: Library, path: FilePath, project: Mapping[str, str] | None = None
) -> Submission:
    """Read a submission, which may state the inputs of any pack in the library."""
    with using_inputs(library.inputs):
        return read_submission(Path(path), project)


def choose_packs(library: Library, submission: Submission, standards: Sequence[str]) -> list[Pack]:
    """Return the edition in force of each of `standards`, or else of those that the file names."""
    requests = [standards] if isinstance(standards, str) else standards or submission.standards
    if not requests:
        known = ", ".join(dict.fromkeys(name.partition("@")[0] for name in library.names))
        remedy = phrase(
            "List some under 'standards', or give --standard. The standards: {known}.", known=known
        )
        file = submission.provenance.files[0].name
        raise InputError(
            Problem(phrase("no standard is named, so no rule was evaluated"), remedy, file)
        )
    packs = dict.fromkeys(
        library.in_force(request, submission.project.date) for request in requests
    )
    names = [pack.header.name for pack in packs]
    if twice := [pack.name for pack in packs if names.count(pack.header.name) > 1]:
        cause = phrase("{names} are editions of one standard", names=joined(phrase(" and "), twice))
        raise InputError(
            Problem(cause, phrase("Name one, or set them side by side with 'nailcheck compare'."))
        )
    return list(packs)


def refuse_unknown_rules(submission: Submission, packs: Sequence[Pack], library: Library) -> None:
    """Refuse evidence, approvals and waivers whose rule or standard does not exist."""
    rules = {rule for pack in packs for rule in pack.edition.rules}
    standards = {n.casefold() for name in library.names for n in (name, name.partition("@")[0])}
    if any(entry.rule not in rules for _, _, entry in declarations(submission)):
        rules |= {rule for name in library.names for rule in library.edition(name).rules}
    problems = []
    for table, index, entry in declarations(submission):
        if entry.standard and entry.standard.casefold() not in standards:
            cause = phrase("there is no standard '{standard}'", standard=entry.standard)
            remedy = did_you_mean(
                entry.standard, standards, phrase("If it is your own, give --rules.")
            )
        elif entry.rule not in rules:
            cause = phrase("no standard has a rule '{rule}'", rule=entry.rule)
            remedy = did_you_mean(
                entry.rule, rules, phrase("'nailcheck rules list STANDARD' lists them.")
            )
        else:
            continue
        problems.append(declaration_problem(submission, table, index, cause, remedy))
    if problems:
        raise InputError(*problems)


def _unused_packs(library: Library, packs: list[Pack]) -> list[str]:
    if not library.own or any(file in library.own for p in packs for file in p.edition.files):
        return []
    names = joined(phrase(" or "), library.own_names) or phrase("a standard that uses them")
    return [
        phrase("Your own rules were not used. To use them, check against {names}.", names=names)
    ]
