"""Says what would make a submitted wall comply."""

import datetime
from collections.abc import Sequence
from typing import TYPE_CHECKING

from checker.api.checking import FilePath, check, library_with
from checker.language.pack import inputs_of_packs
from checker.model.inputs import using_inputs

if TYPE_CHECKING:
    from checker.suggesting.results import Suggestions


def suggest(
    path: FilePath,
    standards: Sequence[str] = (),
    *,
    rules: Sequence[FilePath] = (),
    stage: str | None = None,
    date: datetime.date | str | None = None,
) -> "Suggestions":
    """Find the least change that cures each failure, and one set of changes for all.

    The arguments are those of `check`. No file is written or changed.
    """
    from checker.suggesting.search import suggestions_for

    report = check(path, standards, rules=rules, stage=stage, date=date)
    with using_inputs(inputs_of_packs(each.pack for each in report.standards)):
        return suggestions_for(report, library_with(rules).of_libraries)
