"""`nailcheck recalc`."""

import typer

from checker.cli import output as out
from checker.cli.inputs import files_of
from checker.cli.options import Format, Language, Output, RuleFolders, SubmissionFile


def recalc(
    file: SubmissionFile,
    format: Format = None,
    output: Output = None,
    language: Language = None,
    rules: RuleFolders = None,
) -> None:
    """Recalculate each section's stability, independently of the designer.

    It judges nothing: `check` does that with these results. Exit code 3 means that a section has
    no factor of safety.
    """
    from checker import api

    format = out.choose_format("Recalculation", format, output)
    recalculation = api.recalc(file, rules=rules or ())
    inputs = files_of(file, recalculation.submission.provenance.files)
    out.deliver(recalculation, format, output, inputs, language, says="The recalculation is in")
    raise typer.Exit(out.EXIT_CODES["pass" if recalculation.is_complete else "incomplete"])
