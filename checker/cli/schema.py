"""`nailcheck schema`."""

from typing import Annotated

import typer

from checker.cli.options import Output, RuleFolders
from checker.cli.output import show_bytes, write_file


def schema(
    report: Annotated[
        bool, typer.Option("--report", help="Describe the JSON report of check instead.")
    ] = False,
    output: Output = None,
    rules: RuleFolders = None,
) -> None:
    """Print the JSON Schema of a submission, or of the report."""
    from checker.api.checking import library_with
    from checker.intake.schema import submission_schema
    from checker.model.inputs import using_inputs
    from checker.report.json.encoder import dump
    from checker.report.json.schema import report_schema

    with using_inputs(library_with(rules or ()).inputs):
        content = dump(report_schema() if report else submission_schema())
    if output:
        write_file(output, content)
    else:
        show_bytes(content)
