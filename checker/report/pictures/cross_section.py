"""A section with its layers, water, nails, anchors, loads and slip surfaces."""

import math
from collections.abc import Iterator, Sequence

from checker.engine.dataset import Dataset
from checker.engine.values.rows import Row
from checker.language.pack import Pack
from checker.mechanics.inputs import LINE_LOAD_WIDTH, StripLoad
from checker.mechanics.lines import Line, envelope, level_at, stretch
from checker.mechanics.profile import Profile
from checker.model.submission import Submission
from checker.recalculation.figures import SectionFigures
from checker.recalculation.sketch import sketch
from checker.report.pictures.plot import (
    BLUE,
    COLOURS,
    GREY,
    INK,
    Axis,
    Picture,
    Plot,
    quantity_text,
    shown_unit,
)
from checker.report.pictures.section_labels import Footprint, footprints, row_texts, soil_texts
from checker.translation import N_, _

_GROUND = ("#f1e6cc", "#dcc9a0", "#d3d9bd", "#c9bcab")
_OURS = ("#7b2fa8", "#b06a00", "#00796b", "#c2185b", "#5d4037", "#827717", "#546e7a")
_CRITICAL, _NAIL, _GIVEN = "#c5221f", "#37474f", ("#000000", "#0091ea", "#64a300")
_ANCHOR = COLOURS["anchor"]
_DURING = {
    "always": N_("{load}"),
    "construction": N_("{load} in construction"),
    "service": N_("{load} in service"),
}

# A surface's label, points, colour, and whether it is one of the lesser ones.
_Slip = tuple[str, Line, str, bool]


def cross_sections(
    submission: Submission, recalculations: Sequence[SectionFigures], units: Pack
) -> Iterator[Picture]:
    dataset, slips = Dataset(submission), {each.id: _slips(each) for each in recalculations}
    for section in dataset.rows("sections") or ():
        has_rows = any(dataset.children(section, x, "section").items for x in ("nails", "anchors"))
        if has_rows or section.label in slips:
            drawing = _drawn(dataset, section, slips.get(section.label, []), units)
            yield from [drawing.picture(section.label, legend_beside=True)] if drawing else []


def cross_section(
    submission: Submission, name: str, recalculations: Sequence[SectionFigures], units: Pack
) -> Picture | None:
    """Return one section for a narrow place, however little of it is given yet."""
    dataset = Dataset(submission)
    slips = next((_slips(each) for each in recalculations if each.id == name), [])
    section = next((row for row in dataset.rows("sections") or () if row.label == name), None)
    drawing = section and _drawn(dataset, section, slips, units)
    return drawing.picture(name, legend_beside=False) if drawing else None


def _drawn(dataset: Dataset, section: Row, slips: list[_Slip], units: Pack) -> "_Drawing | None":
    if (profile := sketch(dataset, section)) is None:
        return None
    drawing = _Drawing(profile, slips, footprints(dataset.submission, section.label), units)
    drawing.draw_ground(soil_texts(dataset, section, units))
    drawing.draw_rows(row_texts(dataset, section, units))
    return drawing


def _slips(section: SectionFigures) -> list[_Slip]:
    """Return each of our surfaces once, the critical one first, and then the designer's."""
    ours: dict[Line, str] = {}
    critical = sorted(section.figures, key=lambda figure: figure.name != "fs_global")
    for figure in (*critical[:1], *section.shapes, *critical[1:]):
        if figure.surface and figure.value:
            ours.setdefault(figure.surface.points, f"{figure.title}: {figure.value.text}")
    slips = [
        (label, points, _OURS[(n - 1) % len(_OURS)] if n else _CRITICAL, n > 0)
        for n, (points, label) in enumerate(ours.items())
    ]
    for n, given in enumerate(section.given):
        factors = (f"{name.title()} {fs.text}" for name, fs in given.factors.items() if fs)
        if given.surface:
            label = _(
                "Designer's {surface}: {factor}",
                surface=given.id,
                factor=next(factors, _("no factor")),
            )
            slips.append((label, given.surface.points, _GIVEN[n % len(_GIVEN)], False))
    return slips


class _Drawing:
    def __init__(
        self, profile: Profile, slips: list[_Slip], buildings: list[Footprint], units: Pack
    ) -> None:
        self.profile, self.slips, self.buildings, self.units = profile, slips, buildings, units
        height = profile.height
        points = [profile.toe, profile.crest, *profile.support_tips]
        points += [point for slip in slips for point in slip[1]]
        edges = [x for load in profile.loads for x in (load.start, load.end)]
        edges += [profile.crest[0] + x for building in buildings for x in building.columns]
        edges += [x for x, _y in profile.ground[1:-1]]
        points += [(x, height) for x in edges if abs(x) < 3 * height]
        xs, ys = zip(*points, strict=True)
        # The room before the face holds the rows' labels.
        left, right = min(min(xs) - 0.1 * height, -0.4 * height), max(xs) + 0.2 * height
        levels = [y for _x, y in stretch(profile.ground, left, right)]
        above = max(0.06 + 0.1 * min(len(profile.loads), 3), 0.4 * bool(buildings)) * height
        unit = shown_unit("m", units)
        x = Axis(_("behind the toe"), left, right, unit)
        y = Axis(_("above the toe"), min(*ys, *levels) - 0.12 * height, max(levels) + above, unit)
        self.plot = Plot.to_scale(x, y, 560, 330)

    def _framed(self, line: Line) -> Line:
        """Return a line across the frame, clipped to the ground."""
        x, y = self.plot.x, self.plot.y
        line = envelope(min, envelope(min, line, self.profile.ground), ((0.0, y.high),))
        return stretch(envelope(max, line, ((0.0, y.low),)), x.low, x.high)

    def _layers(self, texts: dict[str, str]) -> None:
        plot, profile = self.plot, self.profile
        tops = [self._framed(line) for line in (profile.ground, *profile.tops)]
        for i in range(len(tops) - 2, 0, -1):
            tops[i] = envelope(max, tops[i], tops[i + 1])
        right, low, last = plot.x.high, plot.y.low, math.inf
        for number, (layer, top) in enumerate(zip(profile.layers, tops, strict=True)):
            outline, colour = (
                [*top, (right, low), (plot.x.low, low)],
                _GROUND[number % len(_GROUND)],
            )
            is_seen = max(y for _x, y in top) > low
            plot.area(outline, colour, texts.get(layer.name, "") if is_seen else "")
            level = min(level_at(top, right), last - plot.line_height)
            if level > low + plot.line_height:
                plot.label((right, last := level), layer.name, "end", rise=-11)

    def _building(self, building: Footprint) -> None:
        """Draw a sketch, since its height is not known, nor its far side without columns."""
        plot, profile = self.plot, self.profile
        columns = [profile.crest[0] + x for x in building.columns]
        near = max(columns[0], plot.x.low)
        far = min(columns[-1] if len(columns) > 1 else near + profile.height / 2, plot.x.high)
        if near >= far:
            return
        base = stretch(profile.ground, near, far)
        roof = min(max(y for _x, y in base) + 0.36 * profile.height, plot.y.high)
        plot.area([*base, (far, roof), (near, roof)], "#e9ecf0")
        plot.line([(near, roof), (far, roof)], GREY)
        for x in columns:
            if near <= x <= far:
                plot.line([(x, level_at(profile.ground, x)), (x, roof)], GREY, weight=2.5)
        plot.label((near, roof), building.name, "start", rise=-12)

    def _load(self, load: StripLoad, number: int) -> None:
        plot, ground = self.plot, self.profile.ground
        start, end = max(load.start, plot.x.low), min(load.end, plot.x.high)
        tall = self.profile.height * (0.05 + 0.1 * (number % 3))
        is_line = math.isclose(load.end - load.start, LINE_LOAD_WIDTH, rel_tol=1e-6)
        gap = (plot.x.high - plot.x.low) / 40
        count = 0 if is_line else max(round((end - start) / gap), 1)
        places = [start + (end - start) * n / max(count, 1) for n in range(count + 1)]
        feet = [(x, y) for x in places if (y := level_at(ground, x)) + tall < plot.y.high]
        if start > end or not feet:
            return
        for x, y in feet:
            barb = gap / 7
            plot.line([(x, y + tall), (x, y)], _NAIL, weight=0.8)
            plot.line(
                [(x - barb, y + 2 * barb), (x, y), (x + barb, y + 2 * barb)], _NAIL, weight=0.8
            )
        plot.line([(x, y + tall) for x, y in feet], _NAIL, weight=0.8)
        size = (load.pressure * LINE_LOAD_WIDTH, "kN/m") if is_line else (load.pressure, "kPa")
        text = _(_DURING[load.during], load=quantity_text(*size, self.units))
        x, y = feet[-1] if load.end == math.inf else feet[len(feet) // 2]
        plot.label((x, y + tall), text, "end" if load.end == math.inf else "middle", rise=3)

    def draw_ground(self, soils: dict[str, str]) -> None:
        plot, profile = self.plot, self.profile
        self._layers(soils)
        for building in self.buildings:
            self._building(building)
        plot.line(self._framed(profile.ground), INK, weight=2)
        if profile.water and max(y for _x, y in profile.water) > plot.y.low:
            plot.line(self._framed(profile.water), BLUE, _("water table"), dashed=True)
        for number, load in enumerate(profile.loads):
            self._load(load, number)

    def draw_rows(self, texts: dict[float, str]) -> None:
        plot, profile, last = self.plot, self.profile, math.inf
        for bar in zip(profile.heads, profile.tips, strict=True):
            plot.line(bar, _NAIL, _("row of nails, with its length"), weight=1.8)
        texts = dict(texts)
        for row in profile.anchors:
            head, start, tip = (profile.along_row(row, x) for x in (0, row.free_length, row.length))
            plot.line([head, start], _ANCHOR, _("anchor, free length"), weight=0.9)
            plot.line([start, tip], _ANCHOR, _("anchor, bonded length (not checked)"), weight=4.5)
            if row.lock_off:
                texts.setdefault(row.depth, quantity_text(row.lock_off, "kN", self.units))
        heads = {row.depth: profile.along_row(row, 0.0) for row in profile.supports}
        for depth, text in sorted(texts.items()):
            if depth in heads and heads[depth][1] < last - 0.9 * plot.line_height:
                plot.label(heads[depth], text, "end", rise=-2)
                last = heads[depth][1]

    def picture(self, section: str, *, legend_beside: bool) -> Picture:
        for label, points, colour, lesser in self.slips:
            weight = 2.4 if colour == _CRITICAL else 1.3
            self.plot.line(points, colour, label, dashed=lesser, weight=weight)
        title = _("Cross-section {section}", section=section)
        return self.plot.picture(title, legend_beside=legend_beside)
