"""Says what would make a submitted wall comply."""

import datetime
from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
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
    prices: Mapping[str, float] | None = None,
    keep: Sequence[str] = (),
) -> "Suggestions":
    """Find the least change that fixes each failure, and one set of changes for all.

    `prices` may give `drilling` (per m of a 100 mm hole), `steel` (per kg) and `grout` (per m3).
    `keep` names fields that must not change, such as `borehole_diameter`. The other arguments are
    those of `check`. No file is written or changed.
    """
    from checker.suggesting.preferences import preferences_of
    from checker.suggesting.search import suggestions_for

    preferences = preferences_of(prices or {}, keep)
    report = check(path, standards, rules=rules, stage=stage, date=date)
    folders = [Path(x) for x in ([rules] if isinstance(rules, str | PathLike) else rules)]
    with using_inputs(inputs_of_packs(each.pack for each in report.standards)):
        return suggestions_for(report, library_with(folders).of_libraries, preferences, folders)
