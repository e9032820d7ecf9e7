"""The commands of `nailcheck`."""

from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from checker.cli import (
    changes,
    check,
    compare,
    diff,
    explain,
    importing,
    init,
    load_test,
    recalc,
    rules,
    schema,
    serve,
    suggest,
)
from checker.errors import InputError, Problem
from checker.version import full_version


class _Commands(TyperGroup):
    def invoke(self, ctx: Any) -> Any:
        try:
            return super().invoke(ctx)
        except EOFError as error:  # for these two, Typer would exit with 1: "something fails"
            raise RuntimeError from error
        except BrokenPipeError as error:
            raise InputError(Problem("the output was closed before its end")) from error


app = typer.Typer(
    cls=_Commands,
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"nailcheck {full_version()}")
        raise typer.Exit


@app.callback()
def nailcheck(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Print the version."
        ),
    ] = False,
) -> None:
    """Check a soil nail wall against a standard, clause by clause.

    Exit codes: 0 complies, 1 something fails, 2 bad input or usage, 3 nothing fails but something
    is incomplete, 4 an internal error.
    """


app.command()(check.check)
app.command("import")(importing.import_files)
app.command("load-test")(load_test.load_test)
app.command()(explain.explain)
app.command()(suggest.suggest)
app.command()(compare.compare)
app.command()(diff.diff)
app.command()(changes.changes)
app.command()(recalc.recalc)
app.command()(init.init)
app.command()(serve.serve)
app.command()(schema.schema)
app.add_typer(rules.app, name="rules")
