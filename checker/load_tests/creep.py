"""Measures whether creep speeds up, by fitting a line with one bend to movement on log time."""

from dataclasses import dataclass
from itertools import accumulate, groupby, pairwise
from math import floor, fsum, log10, sqrt

from checker.load_tests.log import MINUTE, LoadStep

FEWEST_READINGS = 5
_MOST_POINTS = 24  # a hold with more is thinned to a mean for each tenth of a log cycle
_LATER_START = 4.5 * MINUTE  # a quick early decline must not mask a late rise
# How many standard errors make a bend, where the scatter is the hold's own and where it is known.
# They were chosen on the simulated logs of benchmarks/load_tests.py.
_BY_OWN_SCATTER, _BY_KNOWN_SCATTER = 7.0, 2.85
Points = list[tuple[float, float]]  # log time, and movement


@dataclass(frozen=True)
class Rates:
    """Creep rates, in m for each log cycle of time."""

    early: float
    late: float
    scatter: float  # the rise from early to late that the hold's own scatter can explain
    per_wander: float  # the same for a load that wanders, per share of the load
    sag: float  # how far a reading lies below the line between two others


@dataclass(frozen=True)
class _Bend:
    early: float
    rise: float
    leverage: float  # the standard error of the rise is the scatter over this
    scatter: float
    freedom: int

    @property
    def signal(self) -> float:
        return self.rise * self.leverage


def creep_rate(curve: list[tuple[float, float, float]]) -> float:
    """Return the movement in m per log cycle of time, from a curve's first point to its last."""
    if not curve or curve[-1][0] <= curve[0][0]:
        return 0.0
    return (curve[-1][1] - curve[0][1]) / log10(curve[-1][0] / curve[0][0])


def rates_of(step: LoadStep) -> Rates | None:
    """Return the creep rates of a hold, or None if it has too few readings."""
    curve = step.curve
    if len({time for time, _, _ in curve}) < FEWEST_READINGS:
        return None
    # Where the log shows the load straying, the head follows it by some part of its compliance.
    shares = (0.0, 0.5, 1.0) if len({load for _, _, load in curve}) > 1 else (0.0,)
    fits = []
    for share in shares:
        compliance = share * step.compliance
        points = _thinned([(log10(t), s - compliance * (load - step.load)) for t, s, load in curve])
        fits.append((_sharpest_bend(points), points))
    bend, points = min(fits, key=lambda fit: fit[0].scatter)
    later = [point for point in points if point[0] >= log10(_LATER_START)]
    if len(points) > len(later) >= FEWEST_READINGS:
        bend = max(bend, _sharpest_bend(later), key=lambda each: each.signal)
    errors = _BY_OWN_SCATTER * max(1, 7 / bend.freedom) ** 0.6
    return Rates(
        early=_rounded(bend.early),
        late=_rounded(bend.early + bend.rise),
        scatter=_rounded(errors * bend.scatter / bend.leverage),
        per_wander=_BY_KNOWN_SCATTER * step.compliance * step.load / sqrt(3) / bend.leverage,
        sag=_rounded(_sag(points)),
    )


def sag_of(step: LoadStep) -> float:
    """Return in m how far a reading lies below the line between two others, on log time."""
    points = [(log10(time), movement) for time, movement, _ in step.curve]
    return _sag(_one_per_time(points))


def _rounded(length: float) -> float:
    """Remove the rounding errors of a fit, so that no report shows a rate of -1e-15 mm."""
    return round(length, 14) + 0.0


def _thinned(points: Points) -> Points:
    """Return one point for each time, and for a logger one for each tenth of a log cycle."""
    is_dense = len(points) > _MOST_POINTS
    tenths = max(10, _MOST_POINTS // 2 / (points[-1][0] - points[0][0]))
    groups = groupby(points, key=lambda point: floor(tenths * point[0]) if is_dense else point[0])
    means = [_means(list(group)) for _, group in groups]
    return means if len(means) >= FEWEST_READINGS else _one_per_time(points)


def _one_per_time(points: Points) -> Points:
    means = [_means(list(group)) for _, group in groupby(points, key=lambda point: point[0])]
    return means[:: max(1, len(means) // _MOST_POINTS)]


def _means(points: Points) -> tuple[float, float]:
    return fsum(x for x, _ in points) / len(points), fsum(y for _, y in points) / len(points)


def _residuals(xs: list[float], ys: list[float]) -> tuple[list[float], float]:
    """Return the residuals and the slope of the least squares line. The xs must sum to zero."""
    mean = fsum(ys) / len(ys)
    slope = _dot(xs, ys) / _dot(xs, xs)
    return [y - mean - slope * x for x, y in zip(xs, ys, strict=True)], slope


def _dot(a: list[float], b: list[float]) -> float:
    return sum([x * y for x, y in zip(a, b, strict=True)])


def _sharpest_bend(points: Points) -> _Bend:
    centre = _means(points)[0]
    xs = [x - centre for x, _ in points]
    rest, slope = _residuals(xs, [y for _, y in points])
    bends, unexplained, freedom = [], _dot(rest, rest), len(points) - 3
    for knee in xs[1:-1]:
        hinge, hinge_slope = _residuals(xs, [max(x - knee, 0.0) for x in xs])
        weight = _dot(hinge, hinge)
        rise = _dot(hinge, rest) / weight
        scatter = sqrt(max(unexplained - rise * rise * weight, 0.0) / freedom)
        bends.append(_Bend(slope - rise * hinge_slope, rise, sqrt(weight), scatter, freedom))
    return max(bends, key=lambda bend: bend.signal)


def _sag(points: Points) -> float:
    """Return the greatest depth in m of a point below the upper convex hull.

    A head does not creep back, so a point that is lower than an earlier one is raised to it.
    """
    furthest = accumulate((y for _, y in points), max)
    points = [(x, y) for (x, _), y in zip(points, furthest, strict=True)]
    hull: list[int] = []
    for at, point in enumerate(points):
        while len(hull) > 1 and _below(points[hull[-2]], points[hull[-1]], point) >= 0:
            hull.pop()
        hull.append(at)
    depths = (
        _below(points[a], point, points[b])
        for a, b in pairwise(hull)
        for point in points[a + 1 : b]
    )
    return max(depths, default=0.0)


def _below(a: tuple[float, float], b: tuple[float, float], c: tuple[float, float]) -> float:
    return a[1] + (c[1] - a[1]) * (b[0] - a[0]) / (c[0] - a[0]) - b[1]
