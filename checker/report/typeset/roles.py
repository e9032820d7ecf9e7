"""A pack's plots and roles in words, for the rule book and for a difference between editions."""

from checker.language.pack import Pack
from checker.language.typed.nodes import Rule
from checker.language.typed.roles import PLOTS, Role, RoleKind
from checker.report.typeset import names
from checker.report.typeset.terms import Term, listed, prose, say
from checker.translation import N_

_PLOT_TITLES = {
    RoleKind.LOAD_MOVEMENT: N_("load and movement"),
    RoleKind.CREEP: N_("creep"),
    RoleKind.WALL_MOVEMENT: N_("the wall's displacement"),
    RoleKind.TOP_MOVEMENT: N_("the displacement at the wall's top"),
    RoleKind.SETTLEMENT: N_("the ground's settlement"),
    RoleKind.DAMAGE_CLASSES: N_("the classes of damage"),
}
_ROLES = {
    RoleKind.ACCEPTANCE: N_("“{name}” names the criteria for accepting a load test."),
    RoleKind.OWN_FIGURE: N_("“{name}” is a figure of our own."),
    RoleKind.FIELD_SHEET: N_("“{name}” is printed as a field sheet."),
    RoleKind.BAR_SIZES: N_("“{name}” gives the sizes of bars."),
}
_OF_RULES = {
    RoleKind.PROCEDURE: N_("A load test that does not meet this is incomplete."),
    RoleKind.SIGN: N_("A load test that shows this is referred to the Engineer."),
    RoleKind.REMARK: N_("A departure from this is a remark on a load test's record."),
}


def role_words(role: Role, pack: Pack) -> Term:
    """Say what a plot draws or what a role is, and name its rule, value or table."""
    if role.kind in PLOTS:
        title = prose(pack.edition.rules[role.target].title)
        return say("{label}: {demand}", label=title, demand=_plot_words(role, pack))
    if role.kind in _OF_RULES:
        title = prose(pack.edition.rules[role.target].title)
        return say("{label}: {demand}", label=title, demand=say(_OF_RULES[role.kind]))
    if role.table:
        return say(_ROLES[role.kind], name=names.title_of(role.table))
    binding = pack.edition.bindings[role.target]
    return say(_ROLES[role.kind], name=names.of_binding(binding, pack).long)


def role_notes(rule: Rule, pack: Pack) -> list[Term]:
    """Return a sentence for each use of a rule besides its verdict."""
    notes = [_plot_words(role, pack) for role in pack.roles_of(rule.id) if role.kind in PLOTS]
    criteria = pack.criteria_of_acceptance
    if rule.id in criteria and criteria != pack.edition.rules.keys():
        notes.append(say("A load test is accepted only if it passes this clause."))
    elif (kind := pack.role_in_test(rule.id)) in _OF_RULES and kind and not rule.syntax.advisory:
        notes.append(say(_OF_RULES[kind]))
    return notes


def _plot_words(plot: Role, pack: Pack) -> Term:
    title = say(_PLOT_TITLES[plot.kind])
    if not plot.inputs:
        return say("Its limit is drawn in the plot of {plot}.", plot=title)
    blocks = pack.rule(plot.target).blocks
    reported = {local.syntax.name: local.syntax for block in blocks for local in block.reported}
    values = (
        names.of_column(plot.table, source, pack)
        if plot.table and name in PLOTS[plot.kind].columns
        else names.of_binding(reported[source], pack)
        for name, source in plot.inputs.items()
    )
    drawn = listed(value.short for value in values)
    return say("Drawn in the plot of {plot}: {values}.", plot=title, values=drawn)
