"""Compares editions with each other, and one wall under several."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from checker.api.checking import FilePath, library_with, read_for, refuse_unknown_rules
from checker.checking.check import check_submission
from checker.errors import InputError, Problem
from checker.language.library import Library
from checker.language.pack import Pack
from checker.translation import phrase

if TYPE_CHECKING:
    from checker.comparison.diff import Diff
    from checker.comparison.editions import EditionComparison


def diff(old: str, new: str, *, rules: Sequence[FilePath] = ()) -> "Diff":
    """Say what changed in the rules from one edition, such as `dibt@2017`, to another."""
    from checker.comparison.diff import diff_packs

    library = library_with(rules)
    return diff_packs(_one_edition(library, old), _one_edition(library, new))


def compare(
    path: FilePath, editions: Sequence[str], *, rules: Sequence[FilePath] = ()
) -> "EditionComparison":
    """Check a submission against each of two or more editions, and set the results side by side.

    A standard without `@` stands for all its editions, the oldest first.
    """
    from checker.comparison.editions import compare_reports

    library = library_with(rules)
    requests = [editions] if isinstance(editions, str) else editions
    names = list(dict.fromkeys(name for each in requests for name in _editions(library, each)))
    packs = list(map(library.pack, names))
    if len(packs) < 2:
        remedy = phrase("Name two or more of: {names}.", names=", ".join(library.names))
        raise InputError(Problem(phrase("a comparison needs at least two editions"), remedy))
    submission = read_for(library, path)
    refuse_unknown_rules(submission, packs, library)
    return compare_reports(
        [check_submission(submission, [pack], methods=library.of_libraries) for pack in packs]
    )


def _editions(library: Library, request: str) -> list[str]:
    if "@" in request:
        return [request]
    return sorted(library.editions_of(request), key=lambda n: library.header(n).in_force or ())


def _one_edition(library: Library, request: str) -> Pack:
    names = _editions(library, request)
    if len(names) > 1:
        raise InputError(
            Problem(
                phrase("{request} has several editions", request=request),
                phrase("Name one: {names}.", names=", ".join(names)),
            )
        )
    return library.pack(names[0])
