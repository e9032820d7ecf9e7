"""The lines that set an attribute of a header, a rule or an input."""

from typing import Any

from checker.language.parsing.expr_builder import Children
from checker.language.source import Span

Setting = tuple[str, Any, Span]  # the attribute, its value, and its place


def gathered(children: Children) -> dict[str, Any]:
    """Gather settings. One whose value is a list may stand several times."""
    found: dict[str, Any] = {}
    for name, value, span in children:
        if isinstance(value, list):
            found[name] = (*found.get(name, ()), *value)
        elif name in found:
            raise span.error(f"the {name.replace('_', ' ')} is given twice", "Keep one.")
        else:
            found[name] = value
    return found
