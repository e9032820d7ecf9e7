"""`nailcheck init`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import Language, RuleFolders
from checker.cli.output import say
from checker.cli.safe_writing import write_new_file
from checker.errors import InputError, Problem

_FORMATS = {".xlsx": "xlsx", ".yaml": "yaml", ".yml": "yaml"}


def init(
    standard: Annotated[
        list[str],
        typer.Option("--standard", "-s", metavar="NAME[@EDITION]", help="May be repeated."),
    ],
    stage: Annotated[
        str, typer.Option("--stage", metavar="STAGE", help="design or as-built.")
    ] = "",
    file: Annotated[
        Path | None, typer.Argument(help="A new .xlsx or .yaml file.", readable=False)
    ] = None,
    rules: RuleFolders = None,
    test: Annotated[
        str, typer.Option(metavar="KIND", help="A field sheet: proof, verification or pullout.")
    ] = "",
    load: Annotated[
        str, typer.Option(metavar="FORCE", help='The sheet\'s DTL or P_P, such as "18 kip".')
    ] = "",
    jack_factor: Annotated[
        str, typer.Option(metavar="FACTOR", help='Load per pressure, such as "0.008 kip/psi".')
    ] = "",
    gauge_division: Annotated[
        str, typer.Option(metavar="PRESSURE", help='Of the jack\'s gauge, such as "50 psi".')
    ] = "",
    language: Language = None,
) -> None:
    """Write a blank submission for these standards, or with --test, a field sheet for a test."""
    from checker.api.load_testing import field_sheet
    from checker.api.templates import template

    file = file or Path("test.xlsx" if test else "wall.xlsx")
    format = _FORMATS.get(file.suffix.lower())
    if test and (format != "xlsx" or len(standard) > 1):
        remedy = "Name one standard, and a file that ends in .xlsx."
        raise InputError(Problem("a field sheet is a workbook for one standard", remedy))
    if not test and (load or jack_factor or gauge_division or not stage):
        remedy = "Give --stage for a submission, or --test for a field sheet."
        raise InputError(Problem("it is not clear what to write", remedy))
    if format is None:
        raise InputError(
            Problem("its suffix does not tell the format", "End it in .xlsx or .yaml.", str(file))
        )
    if test:
        content = field_sheet(
            standard[0],
            test,
            load,
            jack_factor,
            gauge_division=gauge_division,
            rules=rules or (),
            language=language or "en",
        )
    else:
        content = template(standard, stage, format, rules=rules or (), language=language or "en")
    write_new_file(file, content)
    command = "load-test" if test else "check"
    say(f"Wrote {file}. Fill it in, then run: nailcheck {command} {file}")
