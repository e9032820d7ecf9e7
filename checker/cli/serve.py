"""`nailcheck serve`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import RuleFolders


def serve(
    folder: Annotated[
        Path | None,
        typer.Argument(help="The audit's folder. It is opened, or else begun.", readable=False),
    ] = None,
    port: Annotated[
        int | None,
        typer.Option(min=0, max=65535, help="The port; 0 takes any. Else 8765, if it is free."),
    ] = None,
    browser: Annotated[bool, typer.Option(help="Open the page in a browser.")] = True,
    rules: RuleFolders = None,
) -> None:
    """Do an audit on a page that this computer alone can open."""
    from checker.web.server import run

    run(port, rules or [], folder, open_browser=browser)
