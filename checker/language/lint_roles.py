"""What is likely a slip in a pack's plots and roles."""

import math
from collections.abc import Iterator

from checker.errors import Problem, did_you_mean
from checker.intake.values.log_cells import share_named
from checker.language.pack import Pack
from checker.language.typed.roles import CREEP_LINE, Role, RoleKind
from checker.language.typed.tables import Table
from checker.language.typed.usage import verdicts_asked_for
from checker.language.written.listing import role_text
from checker.model.catalog import parts


def lint_roles(pack: Pack) -> Iterator[Problem]:
    for kind in RoleKind:
        found = pack.all_roles(kind)
        for role in found.undeclared:
            cause = f"'{role.target}' has the {role.syntax.verb} {kind} only by its names"
            yield role.syntax.span.problem(cause, f"Add the line: {role_text(role.syntax)}")
        for written, why in found.unfit:
            verb, target = written.verb, written.target.text
            is_declared = pack.edition.roles.get((kind, target)) is written
            remedy = (
                f"Declare it again, or write: remove {verb} {target}"
                if is_declared
                else why.remedy or "Mend that, or choose another name."
            )
            cause = f"in {pack.name}, '{target}' is without the {verb} {kind}: {why.cause}"
            yield written.span.problem(cause, remedy)
    yield from _partial_creep_lines(pack.roles(RoleKind.CREEP))
    yield from _acceptance(pack)
    for role in pack.roles(RoleKind.FIELD_SHEET):
        yield from _schedule(role.table) if role.table else ()


def _partial_creep_lines(plots: list[Role]) -> Iterator[Problem]:
    for plot in plots:
        missing = [name for name in CREEP_LINE if name not in plot.inputs]
        if 0 < len(missing) < len(CREEP_LINE):
            cause = f"the creep curve of '{plot.target}' has no line for its limit"
            yield plot.syntax.span.problem(cause, f"Give it {' and '.join(missing)} too.")


def _acceptance(pack: Pack) -> Iterator[Problem]:
    """A rule whose limit stands on a test's record should count towards the record's result."""
    for role in pack.roles(RoleKind.ACCEPTANCE)[-1:]:
        criteria = pack.criteria_of_acceptance
        if not any(verdicts_asked_for(pack.named(role.target).node)):
            remedy = 'Only its passes("RULE", test) count. Without one, every rule is a criterion.'
            yield role.syntax.span.problem(f"'{role.target}' names no rule", remedy)
        for plot in pack.roles(RoleKind.CREEP):
            rule = pack.edition.rules[plot.target]
            if rule.id not in criteria and rule.kind == "rule" and not rule.advisory:
                cause = f"'{rule.id}' judges creep, but is no criterion of acceptance"
                remedy = f"A test is accepted while it is incomplete. Add it to '{role.target}'."
                yield rule.span.problem(cause, remedy)


def _schedule(table: Table) -> Iterator[Problem]:
    """A filled field sheet is read by its kind of test and by the names of its steps."""
    kinds = parts()["tests"].fields["kind"].options
    for row in table.rows:
        kind, step, share = row.cells["test_kind"], row.cells["step"], row.values["share"]
        if kind.text not in kinds:
            remedy = did_you_mean(kind.text, kinds, f"The kinds: {', '.join(kinds)}.")
            yield kind.span.problem(f"'{kind.text}' is no kind of test", remedy)
        named = share_named(step.text)
        if named and named.share and not math.isclose(named.share, float(share or 0)):
            yield step.span.problem(f"the step '{step.text}' has a share of {share}")
