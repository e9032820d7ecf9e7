"""The rule book of an edition."""

from checker.language.pack import Pack
from checker.report.blocks import (
    Block,
    Document,
    Equations,
    Section,
    Table,
    Text,
    Title,
    View,
    notes,
    texts_of,
)
from checker.report.summary import DISCLAIMER
from checker.report.typeset.book import BookClause, clauses_of, scope_of
from checker.report.typeset.terms import Term, prose, say
from checker.translation import N_, _
from checker.version import full_version


def rule_book(pack: Pack, view: View) -> Document:
    title = _("Rule book of {edition}", edition=pack.name)
    head = [Title(title), Text(pack.header.title, tone="strong"), *notes(*_about(pack))]
    return Document(title, [*head, *map(_clause, clauses_of(pack))], title)


def _about(pack: Pack) -> list[Term]:
    header, lines = pack.header, []
    if header.in_force:
        first, last = map(str, header.in_force)
        lines.append(say("In force from {first} to {last}.", first=first, last=last))
    made = N_("Made by nailcheck {version} from the rules with the SHA-256 {hash}.")
    return [
        *lines,
        *scope_of(pack),
        say(
            "A value that is checked against ours is disputed if the rule fails on ours. "
            "If it is not given, ours is used."
        ),
        say("A prime (′) marks another row of the same table."),
        *map(prose, (*header.notes, DISCLAIMER)),
        say(made, version=full_version(), hash=pack.sha256),
    ]


def _clause(entry: BookClause) -> Section:
    blocks: list[Block] = [Equations(entry.lines)] if entry.lines else []
    for grid in entry.tables:
        rows = list(map(texts_of, grid.rows))
        blocks.append(Table(grid.headings, rows, style="look-up", caption=grid.title))
    blocks += notes(*entry.notes)
    return Section(entry.title, blocks, entry.rule, "clause", entry.clause, entry.marks)
