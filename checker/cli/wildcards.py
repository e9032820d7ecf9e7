"""Expands the wildcards in a command's arguments, which the shells of Windows leave to it."""

import glob
from collections.abc import Iterable


def expand_wildcards(arguments: Iterable[str]) -> list[str]:
    """Replace each argument that has * or ? by the paths that it matches, if there are any.

    No name on Windows can hold these two. Any other sign can be part of a name, and so stays as it
    is: Excel's `~$wall.xlsx`, `50%` or `wall [2].xlsx`. Typer would expand those too.
    """
    return [each for argument in arguments for each in _matches(argument) or [argument]]


def _matches(argument: str) -> list[str]:
    if "*" not in argument and "?" not in argument:
        return []
    return sorted(glob.glob(argument.replace("[", "[[]"), recursive=True))  # noqa: PTH207
