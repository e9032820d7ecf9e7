"""Recalculates a submission file."""

from collections.abc import Sequence
from pathlib import Path

from checker.api.checking import FilePath, library_with, read_for
from checker.errors import InputError, Problem
from checker.recalculation.all_sections import Recalculation, recalculate
from checker.translation import phrase


def recalc(path: FilePath, *, rules: Sequence[FilePath] = ()) -> Recalculation:
    """Calculate each section's stability from its geometry, layers and nails.

    Values are shown in the units of the first standard that the submission names. `rules` are
    folders of your own rule files, whose inputs the submission may state.
    """
    library = library_with(rules)
    submission = read_for(library, path)
    if not submission.sections:
        remedy = phrase("List them under 'sections', with height, batter, backslope and surcharge.")
        raise InputError(
            Problem(phrase("there are no sections to recalculate"), remedy, Path(path).name)
        )
    methods = library.of_libraries()
    shipped = {name.partition("@")[0] for name in library.names}
    named = [s.partition("@")[0] for s in submission.standards or ()]
    units = next((library.newest(name) for name in named if name in shipped), methods)
    return recalculate(submission, methods, units)
