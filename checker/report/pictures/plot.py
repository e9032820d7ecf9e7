"""A small SVG plot: axes, lines, areas, marks and a legend."""

import math
import re
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape

from checker.engine.values.display import format_number, show
from checker.language.pack import Pack
from checker.language.typed.types import Type
from checker.model.units import unit
from checker.report.printable import printable
from checker.translation import directed, is_right_to_left, local_number, local_unit, translated
from checker.translation.direction import LEFT_MARK, PERSIAN_FONTS, is_persian

Point = tuple[float, float]
INK, GRID, BLUE, GREY = "#1c2430", "#e3e7ec", "#1f5fa8", "#7b8694"
COLOURS = {
    "fail": "#c5221f",
    "shared-fault": "#c5221f",
    "incomplete": "#b06a00",
    "pass": "#1e7d3c",
    "not-applicable": GREY,
    "follow-up": "#7b2fa8",
    "anchor": "#00579b",
}
SERIES = ("#c5221f", "#1f5fa8", "#7b2fa8", "#b06a00", "#00796b", "#5d4037")
# Each verdict has a shape as well as a colour. A path starts at the mark's centre.
_SHAPES = {
    "fail": "m-4.5-4.5l9 9m0-9l-9 9",
    "shared-fault": "m-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0",
    "incomplete": "m0-4.5l4.5 8h-9z",
    "pass": "m-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0-5 0",
    "not-applicable": "m-3.5 0h7",
    "follow-up": "m-4.5-4.5h9v9h-9z",
    "anchor": "m0-5l5 5l-5 5l-5-5z",
}
_FONTS = "Segoe UI, Arial, Noto Sans, DejaVu Sans, Libertinus Serif, sans-serif"
_LATIN_RUN = re.compile(f"{LEFT_MARK}.*?{LEFT_MARK}")
_LEFT, _RIGHT, _TOP, _BOTTOM = 52, 14, 10, 36
WIDE, _LETTER = 820, 5.6  # a picture across the page, and the mean width of a letter


@dataclass(frozen=True)
class Picture:
    title: str
    svg: str
    wide: bool = False


@dataclass(frozen=True)
class Axis:
    label: str
    low: float
    high: float
    unit: str = ""
    logarithmic: bool = False
    downward: bool = False
    stations: bool = False  # 150 ft is written 1+50

    def share(self, value: float) -> float:
        """Return where a value in SI lies, from 0 at the low end to 1 at the high end."""
        scale = math.log10 if self.logarithmic else float
        return (scale(value) - scale(self.low)) / (scale(self.high) - scale(self.low))

    def ticks(self, most: int) -> list[tuple[float, str]]:
        factor = unit(self.unit).factor
        low, high = self.low / factor, self.high / factor
        if self.logarithmic:
            powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
            values = [m * 10.0**power for power in powers for m in (1, 2, 5)]
        else:
            decade = 10.0 ** math.floor(math.log10((high - low) / most))
            step = next(
                m * decade for m in (1, 2, 5, 10, 20) if (high - low) / (m * decade) <= most
            )
            values = [n * step for n in range(math.floor(low / step), math.ceil(high / step) + 1)]
        write = _station if self.stations else format_number
        return [
            (value * factor, local_number(write(value))) for value in values if low <= value <= high
        ]


def _station(feet: float) -> str:
    hundreds, rest = divmod(round(abs(feet), 2), 100)
    return f"{'-' * (feet < 0)}{hundreds:.0f}+{'0' * (rest < 10)}{rest:g}"


def spanning(label: str, values: Iterable[float], unit: str, *, downward: bool = False) -> Axis:
    """Return an axis that holds the values (in SI) with a margin, and is labelled in `unit`."""
    listed = list(values)
    low, high = min(listed), max(listed)
    margin = 0.06 * (high - low) or 0.1 * abs(high) or 0.001
    return Axis(label, low - margin, high + margin, unit, downward=downward)


def shown_unit(usual: str, pack: Pack) -> str:
    return pack.shown_units.get(usual, usual)


def quantity_text(value: float, usual: str, pack: Pack) -> str:
    return show(value, Type("number", unit(usual).dimension, usual), pack, 3).text


def _text(x: float, y: float, text: str, anchor: str, colour: str = INK, extra: str = "") -> str:
    safe = escape(directed(printable(translated(text)[:140])))
    if is_right_to_left() and is_persian(safe):  # the plot runs from the left, but not its words
        # Typst finds no second font for a text with a ligature, so each run names its own.
        runs = _LATIN_RUN.sub(rf'<tspan font-family="{_FONTS}">\g<0></tspan>', safe)
        safe, extra = f"&#x2067;{runs}&#x2069;", f'{extra} font-family="{", ".join(PERSIAN_FONTS)}"'
    return (
        f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}"{extra}>{safe}</text>'
    )


class Plot:
    def __init__(self, x: Axis, y: Axis, width: int = 400, height: int = 250) -> None:
        self.x, self.y, self.width, self.height = x, y, width, height
        self._under: list[str] = []
        self._over: list[str] = []
        self._legend: dict[str, str] = {}

    @staticmethod
    def to_scale(x: Axis, y: Axis, most_width: int, most_height: int) -> "Plot":
        """Return a plot with one scale on both axes, and no larger than they need."""
        across, up = x.high - x.low, y.high - y.low
        scale = min((most_width - _LEFT - _RIGHT) / across, (most_height - _TOP - _BOTTOM) / up)
        width, height = round(across * scale) + _LEFT + _RIGHT, round(up * scale) + _TOP + _BOTTOM
        return Plot(x, y, max(width, 130), max(height, 90))

    @property
    def line_height(self) -> float:
        """The height of a line of text, on the y axis."""
        return 12 * (self.y.high - self.y.low) / (self.height - _TOP - _BOTTOM)

    def _at(self, point: Point) -> Point:
        down = self.y.share(point[1]) if self.y.downward else 1 - self.y.share(point[1])
        across = self.x.share(point[0]) * (self.width - _LEFT - _RIGHT)
        return _LEFT + across, _TOP + down * (self.height - _TOP - _BOTTOM)

    def _moves(self, points: Iterable[Point]) -> list[str]:
        return ["{:.1f} {:.1f}".format(*self._at(point)) for point in points]

    def line(
        self,
        points: Sequence[Point],
        colour: str,
        name: str = "",
        *,
        dashed: bool = False,
        weight: float = 1.5,
    ) -> None:
        style = (
            f'fill="none" stroke="{colour}" stroke-width="{weight}"'
            + ' stroke-dasharray="5 3"' * dashed
        )
        if points:
            self._over.append(f'<path d="M{"L".join(self._moves(points))}" {style}/>')
        if name and points:
            self._legend[name] = f'<path d="M-8 0h16" {style}/>'

    def area(self, points: Sequence[Point], colour: str, name: str = "") -> None:
        self._under.append(f'<path d="M{"L".join(self._moves(points))}z" fill="{colour}"/>')
        if name:
            self._legend[name] = f'<path d="M-8-5h16v10h-16z" fill="{colour}" stroke="{GREY}"/>'

    def marks(self, points: Sequence[Point], kind: str, name: str = "", colour: str = "") -> None:
        colour, shape = colour or COLOURS[kind], _SHAPES[kind]
        fill = colour if kind in ("pass", "incomplete") else "none"
        style = f'fill="{fill}" stroke="{colour}" stroke-width="{2.2 if kind == "fail" else 1}"'
        if points:
            moves = dict.fromkeys(self._moves(points))
            self._over.append(f'<path d="{"".join(f"M{move}{shape}" for move in moves)}" {style}/>')
        if name and points:
            self._legend[name] = f'<path d="M0 0{shape}" {style}/>'

    def label(
        self, point: Point, text: str, anchor: str = "middle", colour: str = INK, rise: float = 7
    ) -> None:
        x, y = self._at(point)
        self._over.append(
            _text(x + {"start": 4, "end": -4}.get(anchor, 0), y - rise, text, anchor, colour)
        )

    def _frame(self) -> list[str]:
        right, bottom = self.width - _RIGHT, self.height - _BOTTOM
        parts = []
        for value, text in self.x.ticks(max(2, self.width // 60)):
            x = self._at((value, self.y.low))[0]
            parts += [
                f'<path d="M{x:.1f} {_TOP}V{bottom}" stroke="{GRID}"/>',
                _text(x, bottom + 13, text, "middle"),
            ]
        for value, text in self.y.ticks(max(2, self.height // 40)):
            y = self._at((self.x.low, value))[1]
            parts += [
                f'<path d="M{_LEFT} {y:.1f}H{right}" stroke="{GRID}"/>',
                _text(_LEFT - 5, y + 3.5, text, "end"),
            ]
        across, up = (
            f"{a.label} [{local_unit(a.unit)}]" if a.unit else a.label for a in (self.x, self.y)
        )
        return [
            *parts,
            f'<path d="M{_LEFT} {_TOP}H{right}V{bottom}H{_LEFT}z" fill="none" stroke="{GREY}"/>',
            _text((_LEFT + right) / 2, bottom + 28, across, "middle"),
            _text(-(_TOP + bottom) / 2, 11, up, "middle", extra=' transform="rotate(-90)"'),
        ]

    def _legend_below(self) -> tuple[list[str], int]:
        legend, x, y = [], float(_LEFT), self.height + 6
        for lines, sample in self._legend.items():
            name = lines.replace("\n", ": ", 1).replace("\n", ", ")
            room = 32 + _LETTER * len(name)
            if x + room > self.width and x > _LEFT:
                x, y = _LEFT, y + 15
            entry = sample + _text(13, 3.5, name, "start")
            legend.append(f'<g transform="translate({x + 8:.0f} {y})">{entry}</g>')
            x += room
        return legend, y + 10 if legend else self.height

    def _legend_beside(self) -> tuple[list[str], int]:
        legend, y, letters = [], _TOP + 6, int((WIDE - self.width - 28) / _LETTER)
        for name, sample in self._legend.items():
            lines = [line for part in name.split("\n") for line in textwrap.wrap(part, letters)]
            texts = "".join(_text(13, 3.5 + 13 * n, line, "start") for n, line in enumerate(lines))
            legend.append(f'<g transform="translate({self.width + 10} {y})">{sample}{texts}</g>')
            y += 5 + 13 * len(lines)
        return legend, max(y, self.height)

    def picture(self, title: str, *, legend_beside: bool = False) -> Picture:
        legend, height = self._legend_beside() if legend_beside else self._legend_below()
        width = WIDE if legend_beside else self.width
        opening = (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" '
            f'role="img" aria-label="{escape(printable(title))}" font-size="10.5" direction="ltr" '
            f'font-family="{_FONTS}">'
        )
        svg = "".join([opening, *self._frame(), *self._under, *self._over, *legend, "</svg>"])
        return Picture(title, svg, wide=width > 500)
