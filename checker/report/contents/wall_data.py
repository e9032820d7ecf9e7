"""The wall that was checked, as tables under its cross-sections."""

from collections.abc import Iterator, Sequence
from typing import Any

from checker.checking.results import Report
from checker.engine.values.display import format_number
from checker.language.pack import Pack
from checker.model.catalog import parts
from checker.model.fields import FieldSpec
from checker.model.parts.nail import Nail
from checker.model.units import unit
from checker.model.wording import heading_of
from checker.report.blocks import Block, notes, section, subsection, table
from checker.report.contents.names import gathered
from checker.translation import N_, Option, _, local_number, local_separator, local_unit, translated

MOST_ROWS = 500  # of a table other than the nails, which are never cut
MOST_KINDS, MOST_KINDS_OF_ALL = 30, 500  # of nails in a section; more are given as ranges
_TABLES = {
    "sections": (
        N_("Sections"),
        "height batter backslope surcharge permanent_surcharge water_depth adjacent lift_measure "
        "other_support",
    ),
    "soils": (
        N_("Ground"),
        "section top bottom top_elevation bottom_elevation unit_weight friction_angle cohesion "
        "undrained_strength bond_strength pullout_characteristic pullout_allowable",
    ),
    "nails": (
        N_("Nails"),
        "section count depth length inclination horizontal_spacing vertical_spacing bar_diameter "
        "bar_size steel_grade borehole_diameter",
    ),
    "anchors": (
        N_("Anchors (not checked)"),
        "section depth length free_length bond_length inclination horizontal_spacing "
        "lock_off_load strands bar_diameter bar_size steel_grade",
    ),
    "loads": (N_("Loads"), "section start end pressure force action during"),
    "buildings": (N_("Buildings"), "section distance tolerated_damage"),
    "safety_factors": (
        N_("The designer's factors of safety"),
        "section mode loading value required met",
    ),
    "verifications": (
        N_("The designer's verifications"),
        "section mode state utilisation limit met",
    ),
}
_BAR = ["bar_diameter", "bar_size", "steel_grade"]
_GENERAL = (
    ("wall", "use", N_("Use: {value}")),
    ("wall", "service_life", N_("Service life: {value}")),
    ("wall", "design_situation", N_("Design situation: {value}")),
    ("analysis", "seismic_coefficient", N_("Seismic coefficient: {value}")),
    ("facing", "kind", N_("Facing: {value}")),
    ("facing", "thickness", N_("Thickness of the facing: {value}")),
    ("grout", "strength_class", N_("Grout: {value}")),
)


def unit_of(part: str, name: str, units: Pack) -> str:
    usual = parts()[part].fields[name].unit
    return units.shown_units.get(usual, usual)


def column_heading(part: str, name: str, units: Pack) -> str:
    """Return a column's heading as the template has it."""
    shown = unit_of(part, name, units)
    return f"{heading_of(name)} [{local_unit(shown)}]" if shown else heading_of(name)


def value_text(value: Any, shown_unit: str, spec: FieldSpec) -> str:
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if isinstance(value, float):
        return local_number(format_number(value / unit(shown_unit).factor))
    return "–" if value is None else translated(Option(value) if spec.options else str(value))


def _range_text(values: list[Any], shown_unit: str, spec: FieldSpec) -> str:
    """Word the values of one field in several rows: numbers by their least and greatest."""
    given = sorted({value for value in values if value is not None})
    texts = list(dict.fromkeys(value_text(value, shown_unit, spec) for value in given))
    if len(texts) > 1 and isinstance(given[0], float):
        texts = [_("{first} to {last}", first=texts[0], last=texts[-1])]
    return local_separator(", ").join([*texts, *["–"] * (None in values)])


def _grouped(nails: Sequence[Nail], names: Sequence[str]) -> list[list[Nail]]:
    groups: dict[tuple[Any, ...], list[Nail]] = {}
    for nail in nails:
        groups.setdefault(tuple(getattr(nail, name) for name in names), []).append(nail)
    return list(groups.values())


def _like_nails(nails: Sequence[Nail], names: list[str], most: int) -> Iterator[list[Nail]]:
    """Yield, section by section, the nails that share a line of the table.

    They agree in all of `names`. Where that gives a section over `most` lines, they agree in less.
    """
    ways = ([name for name in names if name != "count"], ["row", *_BAR], _BAR)
    for of_section in _grouped(nails, ["section"]):
        tried = (_grouped(of_section, way) for way in ways)
        yield from next((groups for groups in tried if len(groups) <= most), [of_section])


def _table(report: Report, part: str, most_kinds: int) -> list[Block]:
    (title, wanted), units = _TABLES[part], report.standards[0].pack
    rows, fields = getattr(report.submission, part) or [], parts()[part].fields
    names = [
        n for n in wanted.split() if n == "count" or any(getattr(r, n) is not None for r in rows)
    ]
    if not names:
        return []

    def cell(group: list[Any], name: str) -> str:
        if name == "count":
            return str(sum(row.count or 1 for row in group))
        values = [getattr(row, name) for row in group]
        return _range_text(values, unit_of(part, name, units), fields[name])

    groups: list[list[Any]]
    if part == "nails":
        groups, left_out = list(_like_nails(rows, names, most_kinds)), ""
        labels = [gathered((nail.id for nail in group), 2) for group in groups]
    else:
        groups = [[row] for row in rows[:MOST_ROWS]]
        labels = [getattr(row, "description", None) or row.id or "" for (row,) in groups]
        left_out = _(
            "These are the first {shown} of {count} rows.", shown=MOST_ROWS, count=len(rows)
        )
        left_out *= len(rows) > MOST_ROWS
    cells = (
        [label, *(cell(group, name) for name in names)]
        for label, group in zip(labels, groups, strict=True)
    )
    headings = [_("Name"), *(column_heading(part, name, units) for name in names)]
    return [*subsection(_(title), table(headings, cells)), *notes(left_out)]


def wall_data(report: Report, cross_sections: list[Block], *, all: bool) -> list[Block]:
    facts = []
    for part, name, words in _GENERAL:
        if (value := getattr(getattr(report.submission, part), name)) is not None:
            shown_unit = unit_of(part, name, report.standards[0].pack)
            text = value_text(value, shown_unit, parts()[part].fields[name])
            facts.append(_(words, value=f"{text} {local_unit(shown_unit)}".strip()))
    most = MOST_KINDS_OF_ALL if all else MOST_KINDS
    tables = [block for part in _TABLES for block in _table(report, part, most)]
    return section(_("The wall"), [*notes(" · ".join(facts)), *cross_sections, *tables], "wall")
