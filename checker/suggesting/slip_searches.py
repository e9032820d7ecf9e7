"""The two ways in which a trial wall is searched for slips: roughly, or as a check does it."""

from collections.abc import Callable, Hashable, Iterable
from typing import TYPE_CHECKING, Any, TypeVar

from checker.recalculation.searches import Searches
from checker.workers import Job

if TYPE_CHECKING:  # NumPy is loaded only for a search
    from checker.mechanics.results import Stability

T = TypeVar("T")
SearchResults = dict[Job, Any]


class RecordedSearches(Searches):
    """Searches as a check does, and notes each result in `found`, to send to another process."""

    def __init__(self, found: SearchResults) -> None:
        super().__init__()
        self._found = found

    def run(self, function: Callable[..., T], *arguments: Hashable) -> T:
        job = (function, arguments)
        if job not in self._found:
            self._found[job] = self._search(function, *arguments)
        result: T = self._found[job]
        return result

    def _search(self, function: Callable[..., Any], *arguments: Any) -> Any:
        return super().run(function, *arguments)


class RoughSearches(RecordedSearches):
    """Searches near the surfaces that govern the wall as handed in, in a tenth of the time.

    Its factor is that of a real surface. So a wall that fails here fails, but a pass is a guess.
    """

    def __init__(self, found: SearchResults, full: SearchResults) -> None:
        """`full` holds the section's full searches, those of the wall as handed in first."""
        super().__init__(found)
        self._full = full

    def _search(self, function: Callable[..., Any], *arguments: Any) -> Any:
        from checker.mechanics.slips.stability import stability, stage_stabilities

        alike = (x for (f, a), x in self._full.items() if f is function and a[1:] == arguments[1:])
        earlier = next(alike, None)
        if function is stability:
            return _near(earlier, *arguments)
        if function is not stage_stabilities:
            return super()._search(function, *arguments)
        section, stages, *method = arguments
        at = min(range(len(stages)), key=lambda i: earlier[i].critical.fs) if earlier else -1
        # That one stage stands in for all.
        return (_near(earlier and earlier[at], section, stages[at], None, *method),) * len(stages)

    def start(self, jobs: Iterable[Job]) -> None:
        """No worker is worth starting for these."""


def _near(earlier: "Stability | None", *case: Any) -> "Stability":
    """Search roughly: polylines that start at the earlier surfaces, and the shape that governed."""
    from checker.mechanics.slips.optimise import ROUGH
    from checker.mechanics.slips.stability import ALL_SHAPES, stability

    section, stage, seismic, factors, options = case
    shapes, known = ALL_SHAPES, tuple[Any, ...]()
    if earlier:
        shapes = tuple(dict.fromkeys([earlier.critical.surface.shape, "noncircular"]))
        known = tuple(x.surface.points for x in earlier.slips if x.surface.shape != "planar")
    return stability(section, stage, seismic, factors, options, shapes, ROUGH, known)
