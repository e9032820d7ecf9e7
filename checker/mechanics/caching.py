"""Keeps what was worked out for a section."""

from collections.abc import Callable
from functools import lru_cache, wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from checker.mechanics.inputs import CrossSection

P = ParamSpec("P")
T = TypeVar("T")


def cached_with_names(
    function: Callable[Concatenate[CrossSection, P], T],
) -> Callable[Concatenate[CrossSection, P], T]:
    """Sections that differ only in names are equal, but a result may name a layer or a row."""

    @lru_cache(maxsize=256)
    def kept(_names: tuple[str, ...], section: CrossSection, *given: Any, **named: Any) -> T:
        return function(section, *given, **named)

    @wraps(function)
    def with_names(section: CrossSection, /, *given: P.args, **named: P.kwargs) -> T:
        names = tuple(each.name for each in (*section.layers, *section.rows, *section.anchors))
        return kept(names, section, *given, **named)

    return with_names
