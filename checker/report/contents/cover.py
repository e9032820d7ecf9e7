"""What frames a document: the title block, the signature, and the files that it was made from."""

from collections.abc import Iterable

from checker.language.pack import Pack
from checker.model.origin import Provenance
from checker.model.parts.project import Project
from checker.report.blocks import (
    Banner,
    Block,
    Contents,
    Hashes,
    ListedFile,
    Section,
    Signature,
    Text,
    TitleBlock,
    notes,
)
from checker.report.contents.files import listed_files
from checker.report.summary import disclaimer
from checker.translation import Figure, Option, _, joined, translated
from checker.version import full_version


def head(
    kind: str,
    title: str,
    project: Project,
    standards: Iterable[str],
    banner: Banner,
    *further_fields: tuple[str, str],
) -> list[Block]:
    given = {
        _("Number"): project.number,
        _("Revision"): project.revision,
        _("Stage"): project.stage and Option(project.stage),
        _("Project's date"): project.date and Figure(project.date),
        _("Client"): project.client,
        _("Designer"): project.designer,
        _("Checked by"): project.checker,
        _("Program"): f"nailcheck {full_version()}",
    }
    fields = [(label, translated(value or "")) for label, value in given.items()]
    wide = [*((_("Checked against"), name) for name in standards), *further_fields]
    return [TitleBlock(kind, title, fields, wide), banner, Contents()]


def footer(title: str, project: Project, verdict: str) -> str:
    revision = project.revision and _("Revision {revision}", revision=project.revision)
    return joined(" · ", filter(None, (title, revision, verdict)))


def made_by() -> str:
    return f"{disclaimer()} {_('Made by {program}.', program=f'nailcheck {full_version()}')}"


def signature(project: Project, banner: Banner, line: str) -> Signature:
    """The verdict and its cautions are repeated, so that the signed page stands by itself."""
    fields = (
        (_("Checking engineer"), project.checker or ""),
        (_("Place and date"), ""),
        (_("Signature"), ""),
    )
    small_print = notes(line, joined(" · ", banner.cautions), disclaimer())
    blocks = [Text(banner.text, tone=banner.tone), *small_print]
    return Signature(fields, [Section(_("Signature"), blocks, "signature")])


def hashes(submitted: Provenance | None, packs: Iterable[Pack]) -> Hashes:
    files = listed_files(submitted) if submitted else []
    return Hashes([*files, *(ListedFile(pack.name, pack.sha256) for pack in packs)])


def provenance(heading: str, submitted: Provenance | None, packs: list[Pack]) -> Section:
    """`heading` has a place for the program's version."""
    own = notes(*dict.fromkeys(text for pack in packs for text in pack.header.notes))
    blocks = [hashes(submitted, packs), *own, Text(disclaimer())]
    return Section(_(heading, version=full_version()), blocks)
