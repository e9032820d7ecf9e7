"""The wall that was checked, as tables."""

from collections.abc import Sequence
from typing import Any

from checker.checking.results import Report
from checker.engine.values.display import format_number
from checker.language.pack import Pack
from checker.model.catalog import parts
from checker.model.choices import RESULT_TABLES
from checker.model.fields import FieldSpec
from checker.model.units import unit
from checker.model.wording import heading_of
from checker.report.blocks import Block, notes, section, subsection, table
from checker.report.contents.names import gathered
from checker.translation import N_, Option, _, local_number, local_unit, translated

MOST_ROWS, MOST_ROWS_OF_ALL = 16, 500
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


def _like_rows(part: str, rows: Sequence[Any], names: list[str]) -> list[tuple[str, list[Any]]]:
    """Return each row's name and values. Nails that agree in all of these are one row."""
    if part != "nails":
        labels = (getattr(row, "description", None) or row.id or "" for row in rows)
        return [
            (label, [getattr(row, n) for n in names])
            for label, row in zip(labels, rows, strict=True)
        ]
    groups: dict[tuple[Any, ...], list[Any]] = {}
    for nail in rows:
        groups.setdefault(tuple(n != "count" and getattr(nail, n) for n in names), []).append(nail)
    return [
        (
            gathered((nail.id for nail in group), 2),
            [
                sum(nail.count or 1 for nail in group) if name == "count" else value
                for name, value in zip(names, values, strict=True)
            ],
        )
        for values, group in groups.items()
    ]


def _table(report: Report, part: str, most: int) -> list[Block]:
    (title, wanted), units = _TABLES[part], report.standards[0].pack
    rows = getattr(report.submission, part) or []
    names = [
        n for n in wanted.split() if n == "count" or any(getattr(r, n) is not None for r in rows)
    ]
    if not names:
        return []
    shown_units, like = (
        [unit_of(part, name, units) for name in names],
        _like_rows(part, rows, names),
    )
    most = (
        MOST_ROWS_OF_ALL if part in RESULT_TABLES else most
    )  # any of them may be the one that misses
    specs = [parts()[part].fields[name] for name in names]
    cells = ([label, *map(value_text, values, shown_units, specs)] for label, values in like[:most])
    headings = [_("Name"), *(column_heading(part, name, units) for name in names)]
    left_out = _("These are the first {shown} of {count} rows.", shown=most, count=len(like))
    return [*subsection(_(title), table(headings, cells)), *notes(left_out * (len(like) > most))]


def wall_data(report: Report, *, all: bool) -> list[Block]:
    facts = []
    for part, name, words in _GENERAL:
        if (value := getattr(getattr(report.submission, part), name)) is not None:
            shown_unit = unit_of(part, name, report.standards[0].pack)
            text = value_text(value, shown_unit, parts()[part].fields[name])
            facts.append(_(words, value=f"{text} {local_unit(shown_unit)}".strip()))
    most = MOST_ROWS_OF_ALL if all else MOST_ROWS
    tables = [block for part in _TABLES for block in _table(report, part, most)]
    return section(_("The wall"), [*notes(" · ".join(facts)), *tables], "wall")
