"""The tables of a section's recalculation, as every report words them."""

from collections.abc import Iterable

from checker.engine.values.display import Shown
from checker.recalculation.calculated_value import sentences
from checker.recalculation.figures import ReportedValue, SectionFigures, StageFigures
from checker.report.blocks import Block, Text, View, subsection, table
from checker.report.typeset.field_paths import readable
from checker.translation import N_, _, joined

_GOVERNS = {"bar": N_("bar"), "pullout": N_("pullout"), "head": N_("head")}
_GOVERNS_ANCHOR = _GOVERNS | {"bar": N_("tendon"), "lock-off": N_("lock-off load")}
Cells = tuple[str, ...]
Table = tuple[str, Cells, list[Cells]]


def recalculation_blocks(sections: Iterable[SectionFigures], view: View) -> list[Block]:
    blocks = []
    for each in sections:
        title = _("Our recalculation of section {section}", section=each.id)
        blocks += subsection(title, _figures([*each.shapes, *each.figures, *each.facing], view))
        for title, headings, rows in _detail_tables(each):
            cells = (map(readable, row) for row in rows)
            blocks += subsection(f"{title}, {each.id}", table(headings, cells))
    return blocks


def _figures(figures: list[ReportedValue], view: View) -> list[Block]:
    """List the figures that have a number, then the others by their reason."""
    rows = [(f.title, f.value.text, f.note) for f in figures if f.value]
    if not view.is_terminal:
        rows += [(x, _("none"), readable(why)) for why, x in _without_number(figures).items()]
        return table((_("Result"), _("Value"), _("Note")), rows, (5, 2, 6))
    without = (
        Text(f"{_('No number for')}: {titles}", tone="quiet", below=[Text(why, tone="quiet")])
        for why, titles in _without_number(figures).items()
    )
    return [*table((), ((title, f"{value}  {note}") for title, value, note in rows)), *without]


def _text(value: Shown | None) -> str:
    return value.text if value else "-"


def _without_number(figures: Iterable[ReportedValue]) -> dict[str, str]:
    """Return the titles of the figures that have no number, by their reason."""
    titles: dict[str, list[str]] = {}
    for figure in figures:
        if not figure.value:
            titles.setdefault(figure.note, []).append(figure.title)
    return {reason: joined("; ", alike) for reason, alike in titles.items()}


def _open_lift(stage: StageFigures) -> Cells:
    assert stage.lift
    lift = stage.lift
    short = (lift.needed.number or 0) > (lift.given.number or 0)
    note = sentences(
        _("Undrained.") * lift.undrained,
        _("It needs more than it has.") * short,
        _("Cohesionless soil under water.") * lift.running,
    )
    return stage.depth.text, ", ".join(lift.soils), lift.needed.text, lift.given.text, note


def _detail_tables(section: SectionFigures) -> list[Table]:
    """Return the title, headings and rows of each table that has rows."""
    tables: list[Table] = [
        (
            _("The designer's surfaces"),
            (_("surface"), "Spencer", "Bishop", "Janbu", ""),
            [(s.id, *map(_text, s.factors.values()), s.note) for s in section.given],
        ),
        (
            _("Excavation stages"),
            (_("cut to"), _("rows in place"), _("FS"), ""),
            [
                (s.depth.text, str(s.rows), _text(s.figure.value), s.figure.note)
                for s in section.stages
                if s.figure
            ],
        ),
        (
            _("Open lifts"),
            (_("cut to"), _("soil"), _("cohesion needed"), _("given"), ""),
            [_open_lift(stage) for stage in section.stages if stage.lift],
        ),
        (
            _("Our nail forces"),
            (_("depth"), "Tmax", _("at the head"), _("behind the active wedge"), _("its bond")),
            [
                tuple(
                    map(
                        _text,
                        (
                            n.depth,
                            n.service_load,
                            n.head_force,
                            n.pullout_length,
                            n.pullout_resistance,
                        ),
                    )
                )
                for n in section.nail_loads
            ],
        ),
        (
            _("Nails on the critical surface"),
            (_("depth"), _("length behind"), _("force"), _("limited by")),
            [
                (
                    n.depth.text,
                    n.resisting_length.text,
                    n.force.text,
                    _(_GOVERNS.get(n.governed_by, "")) or _("not crossed"),
                )
                for n in section.nails
            ],
        ),
        (
            _("Anchors on the critical surface (counted, but not checked)"),
            (
                _("depth"),
                _("lock-off load"),
                _("bonded length behind"),
                _("force"),
                _("limited by"),
            ),
            [
                (
                    *map(_text, (a.depth, a.lock_off_load, a.bonded_behind, a.force)),
                    _(_GOVERNS_ANCHOR.get(a.governed_by, "")) or _("not crossed"),
                )
                for a in section.anchors
            ],
        ),
        (
            _("Lengths behind the surface of T_m,d"),
            (_("depth"), "l_r"),
            [(depth.text, behind.text) for depth, behind in section.resisting_lengths],
        ),
    ]
    return [table for table in tables if table[2]]
