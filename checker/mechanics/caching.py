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
    def kept(_names: tuple[str, ...], section: CrossSection, given: Any, named: Any) -> T:
        return function(section, *given, **dict(named))

    @wraps(function)
    def with_names(section: CrossSection, /, *given: P.args, **named: P.kwargs) -> T:
        return kept(_names(section), section, given, tuple(named.items()))

    return with_names


def _names(section: CrossSection) -> tuple[str, ...]:
    return (
        *(layer.name for layer in section.layers),
        *(row.name for row in section.rows),
        *(anchor.name for anchor in section.anchors),
    )
