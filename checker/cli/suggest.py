"""`nailcheck suggest`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli import output as out
from checker.cli.inputs import files_of
from checker.cli.options import (
    Date,
    Format,
    Language,
    Output,
    RuleFolders,
    Stage,
    Standards,
    SubmissionFile,
)
from checker.errors import InputError, Problem
from checker.report.terminal.page import printable

Corrected = Annotated[
    Path | None,
    typer.Option(
        metavar="FILE",
        help="Write the corrected submission to this new file: .yaml or .xlsx.",
        readable=False,
    ),
]
Price = Annotated[
    list[str] | None,
    typer.Option(
        metavar="NAME=NUMBER",
        help="Your own price of drilling (per m of a 100 mm hole), steel (per kg) or grout "
        "(per m3), as steel=1.8. May be repeated.",
    ),
]
Keep = Annotated[
    list[str] | None,
    typer.Option(
        metavar="FIELD",
        help="A field that must not change, such as borehole_diameter. May be repeated.",
    ),
]


def suggest(
    file: SubmissionFile,
    standard: Standards = None,
    stage: Stage = None,
    date: Date = None,
    rules: RuleFolders = None,
    format: Format = None,
    output: Output = None,
    corrected: Corrected = None,
    price: Price = None,
    keep: Keep = None,
    language: Language = None,
) -> None:
    """Say what would make the wall comply: a starting point for the designer, not a design.

    The exit code is that of a check of the corrected wall, with the points that stay open.
    """
    from checker import api

    format = out.choose_format("Suggestions", format, output)
    corrected_format = corrected and _format_of_new(corrected, output)
    prices = dict(map(_price, price or []))
    found = api.suggest(
        file,
        standard or [],
        rules=rules or [],
        stage=stage,
        date=date,
        prices=prices,
        keep=keep or [],
    )
    inputs = files_of(file, found.report.submission.provenance.files)
    out.deliver(found, format, output, inputs, language, says="The suggestions are in")
    note = "To save the corrected submission, add --corrected NEW.yaml or --corrected NEW.xlsx."
    if corrected and corrected_format and found.corrected:
        _refuse_existing(corrected)  # again, as the search has taken a while
        out.write_file(corrected, api.render(found, corrected_format))
        note = f"The corrected submission is in {corrected}"
    elif corrected:
        note = f"Nothing is changed, so {corrected} was not written."
    if corrected and format != "text" and not output:  # apart from the data on standard output
        typer.echo(printable(note), err=True)
    elif corrected or (found.corrected and format == "text"):
        out.say(note)
    raise typer.Exit(out.EXIT_CODES[found.together.verdict])


def _price(text: str) -> tuple[str, float]:
    name, _, number = text.partition("=")
    try:
        return name.strip(), float(number)
    except ValueError:
        remedy = "Write a name and a number with a decimal point, as --price steel=1.8."
        raise InputError(Problem(f"'{text}' is not a price", remedy)) from None


def _format_of_new(path: Path, output: Path | None) -> str:
    _refuse_existing(path)
    suffix = path.suffix.lower().replace(".yml", ".yaml")
    if output and output.resolve() == path.resolve():
        cause = "cannot hold both the suggestions and the corrected submission"
        raise InputError(Problem(cause, "Give each a name of its own.", str(path)))
    if suffix not in (".yaml", ".xlsx"):
        cause = "its suffix does not tell the format of a submission"
        raise InputError(Problem(cause, "End the name in .yaml or .xlsx.", str(path)))
    return suffix[1:]


def _refuse_existing(path: Path) -> None:
    if path.exists() or path.is_symlink():
        cause = "exists already, and will not be overwritten"
        raise InputError(Problem(cause, "Choose a new name.", str(path)))
