"""The report of `recalc`."""

from checker.checking.open_points.gathering import point_notice
from checker.recalculation.all_sections import Recalculation
from checker.report.blocks import (
    Document,
    Hashes,
    ListedFile,
    Pictures,
    Text,
    Title,
    View,
    items,
    section,
)
from checker.report.contents import decisions
from checker.report.contents.files import listed_files
from checker.report.contents.premises import premise_blocks
from checker.report.contents.recalculation import recalculation_blocks
from checker.report.pictures.cross_section import cross_sections
from checker.report.summary import disclaimer
from checker.translation import N_, _
from checker.version import full_version

_NAIL_FORCES = {
    "resistance": N_("Nail forces are resistances, divided by F like the soil's strength."),
    "applied": N_(
        "Nail forces are applied, and not divided by F: at allowable values in our "
        "searches for an FS, and as stated on the designer's surfaces."
    ),
}


def recalculation_document(found: Recalculation, view: View) -> Document:
    submission, provenance = found.submission, found.submission.provenance
    title = _("Recalculation: {name}", name=submission.project.name or provenance.files[0].name)
    basis = _(
        "Limit equilibrium. An FS is on characteristic values, a utilisation on DIN 1054 "
        "design values."
    )
    drawings = cross_sections(submission, found.sections, found.units) if view.has_pages else ()
    hashes = [*listed_files(provenance), ListedFile("rules/common", found.methods.sha256)]
    calculated_by = _("Calculated by nailcheck {version}", version=full_version())
    premises = premise_blocks(found.assumptions, found.defaults, [found.methods], view)
    points = [point_notice(point) for point in provenance.open_points]
    blocks = [
        Title(title),
        Text(f"{basis} {_(_NAIL_FORCES[found.nail_forces])}", tone="quiet"),
        Pictures(list(drawings)),
        *section(_("Notices"), items(decisions.notice_lines([*points, *provenance.notices]))),
        *recalculation_blocks(found.sections, view),
        *section(_("Assumptions and inputs"), premises),
        *section(calculated_by, [Hashes(hashes), Text(disclaimer(), tone="quiet")]),
    ]
    return Document(title, blocks)
