"""A rule pack: one edition, checked. Each definition is checked once, when first asked for."""

import hashlib
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, partial
from typing import Any, TypeVar

from checker.errors import InputError, Problem, did_you_mean
from checker.language.edition import Definition, DefinitionKind, Edition
from checker.language.inputs import input_of, inputs_of
from checker.language.limits import MAX_DEPTH
from checker.language.name_clashes import is_free_for_user
from checker.language.roles import Roles, must_fit, roles_of_kind
from checker.language.source import Span
from checker.language.typecheck.calls import FUNCTIONS, LATER_FUNCTIONS
from checker.language.typecheck.examples import Example, check_example, check_sample
from checker.language.typecheck.expressions import check_formula
from checker.language.typecheck.lists import AGGREGATES
from checker.language.typecheck.operands import shown_as
from checker.language.typecheck.roles import check_role
from checker.language.typecheck.rules import check_rule
from checker.language.typecheck.scope import Bound, Scope, is_reserved
from checker.language.typed.nodes import SUBJECT_SLOT, Named, Node, Rule
from checker.language.typed.roles import OF_RULES, Role, RoleKind
from checker.language.typed.tables import Table, check_table
from checker.language.typed.types import named_unit, row_of
from checker.language.typed.usage import Usage, usage_of, verdicts_asked_for
from checker.language.written.formulas import Expr
from checker.language.written.syntax import Binding, InputDef, Word
from checker.model.catalog import links_into, part_of_row, readable_fields
from checker.model.inputs import Input, Inputs

T = TypeVar("T")


class Pack:
    def __init__(self, edition: Edition, library_inputs: Inputs = ()) -> None:
        """`library_inputs` are those of every pack at hand, which a submission may state too."""
        self.edition = edition
        self.library_inputs = library_inputs
        self.header = edition.header
        self.nesting = 0
        self._checked: dict[tuple[str, str], Any] = {}
        self._usages: dict[tuple[str, str], Usage] = {}
        self._in_progress: list[tuple[str, str]] = []
        self._roles: dict[RoleKind, Roles] = {}

    @property
    def name(self) -> str:
        return self.edition.name

    @cached_property
    def sha256(self) -> str:
        """The hash of the hashes of its files, in the order in which they are applied."""
        digests = "".join(file.sha256 for file in self.edition.files)
        return hashlib.sha256(digests.encode("ascii")).hexdigest()

    @cached_property
    def rules(self) -> list[Rule]:
        """Its rules, quantities and follow-ups, in the order of the files."""
        return [self.rule(rule_id) for rule_id in self.edition.rules]

    @cached_property
    def inputs(self) -> Inputs:
        """The inputs that its own files declare, which are all that its rules may read."""
        return inputs_of(self.edition.inputs.values())

    @cached_property
    def shown_units(self) -> dict[str, str]:
        return {usual.text: shown.text for usual, shown in self.header.shown_units}

    def changed(self, store: DefinitionKind, name: str, definition: Definition) -> "Pack":
        """Return a pack with one definition replaced. What does not use it is not checked again."""
        edition = self.edition.copy()
        getattr(edition, store)[name] = definition
        pack = Pack(edition, self.library_inputs)
        for key, checked in list(self._checked.items()):
            if isinstance(checked, Rule | Named) and key[1] != name:
                if key not in self._usages:
                    self._usages[key] = usage_of(checked)
                if name not in getattr(self._usages[key], store):
                    pack._checked[key] = checked
        return pack

    def check(self, expr: Expr, scope: Scope) -> Node:
        return check_formula(expr, scope)

    def rule(self, rule_id: str, span: Span | None = None) -> Rule:
        rules, rule_id = self.edition.rules, self.edition.resolved_name("rules", rule_id, span)
        return self._checked_once("rule", rule_id, rules, span, lambda rule: check_rule(rule, self))

    def named(self, name: str, span: Span | None = None) -> Named:
        name = self.edition.resolved_name("bindings", name, span)
        return self._checked_once("value", name, self.edition.bindings, span, self._check_binding)

    def table(self, name: str, span: Span | None = None) -> Table:
        name = self.edition.resolved_name("tables", name, span)
        return self._checked_once("table", name, self.edition.tables, span, check_table)

    def roles(self, kind: RoleKind) -> list[Role]:
        """Return its plots or roles of one kind, the latest declared last."""
        return self.all_roles(kind).valid

    def all_roles(self, kind: RoleKind) -> Roles:
        """Return them together with what the lint has to say of them."""
        if kind not in self._roles:
            self._roles[kind] = roles_of_kind(kind, self)
        return self._roles[kind]

    def roles_of(self, *targets: str) -> list[Role]:
        """Return the plots and roles, of any kind, that some rules, values or tables have."""
        return [role for kind in RoleKind for role in self.roles(kind) if role.target in targets]

    def is_own_figure(self, named: Named) -> bool:
        """Whether a value is declared to be our result, and not the designer's."""
        figures = self.roles(RoleKind.OWN_FIGURE)
        return any(role.target == named.syntax.full_name for role in figures)

    @cached_property
    def criteria_of_acceptance(self) -> set[str]:
        """The ids of the rules that a load test must pass; every rule if the pack names none."""
        values = [self.named(role.target) for role in self.roles(RoleKind.ACCEPTANCE)]
        named = set(verdicts_asked_for(values[-1].node)) if values else None
        return named or set(self.edition.rules)

    def role_in_test(self, rule_id: str) -> RoleKind | None:
        """Return the part that a rule or an open point has in the result of a load test."""
        return self._roles_in_test.get(rule_id)

    @cached_property
    def _roles_in_test(self) -> dict[str, RoleKind]:
        """A criterion that is named stays one. Of a rule's other roles, the latest counts."""
        rules, place = self.edition.rules, list(self.edition.roles.values()).index
        declared = (role for kind in OF_RULES for role in self.roles(kind))
        stated = {r.target: r.kind for r in sorted(declared, key=lambda r: place(r.syntax))}
        criteria = {
            name: RoleKind.ACCEPTANCE
            for name in self.criteria_of_acceptance & rules.keys()
            if rules[name].kind == "rule"
        }
        are_named = self.criteria_of_acceptance != rules.keys()
        advisories = {name: RoleKind.REMARK for name, rule in rules.items() if rule.advisory}
        return (stated | criteria if are_named else criteria | stated) | advisories

    @cached_property
    def used_by_roles(self) -> Usage:
        """The values and tables that its plots and roles read, whether or not a rule does."""
        usage = Usage()
        for role in (role for kind in RoleKind for role in self.roles(kind)):
            if role.table:
                usage.tables[role.table.name] = None
            elif role.kind == RoleKind.ACCEPTANCE:
                inner = usage_of(self.named(role.target))
                usage.tables |= inner.tables
                usage.bindings |= inner.bindings | {role.target: None}
        return usage

    def examples(self, rule_id: str) -> list[Example]:
        rule = self.rule(rule_id)
        return [check_example(example, rule, self) for example in rule.syntax.examples]

    def verify(self, *, examples: bool) -> None:
        """Check every definition, and raise one error with all that is wrong."""
        _run_all(partial(self._check_input, each) for each in self.edition.inputs.values())
        _run_all(self._verifications(examples))

    def _check_input(self, declared: InputDef) -> None:
        input_of(declared)
        value = self.edition.bindings.get(declared.full_name)
        if value and value.span.file.is_shipped == declared.span.file.is_shipped:
            raise value.span.error(f"'{value.full_name}' is an input", "Choose another name.")

    def _verifications(self, examples: bool) -> Iterator[Callable[[], object]]:
        edition = self.edition
        yield from (partial(_check_shown_unit, *pair) for pair in self.header.shown_units)
        yield from (partial(self.table, name) for name in edition.tables)
        for name, binding in edition.bindings.items():
            yield partial(_check_name, binding) if binding.parameters else partial(self.named, name)
        yield from (partial(self.examples if examples else self.rule, r) for r in edition.rules)
        for entry in edition.coverage.values():
            yield from (partial(self.rule, word.text, word.span) for word in entry.rules)
        own_roles = (role for role in edition.roles.values() if must_fit(role, edition))
        yield from (partial(check_role, role, self) for role in own_roles)
        if examples:
            yield from (partial(check_sample, sample, self) for sample in edition.samples.values())

    def _checked_once(
        self,
        kind: str,
        name: str,
        known: dict[str, Any],
        span: Span | None,
        run: Callable[[Any], T],
    ) -> T:
        key = (kind, name)
        if key not in self._checked:
            if name not in known:
                cause, remedy = f"{self.name} has no {kind} '{name}'", did_you_mean(name, known)
                raise span.error(cause, remedy) if span else InputError(Problem(cause, remedy))
            span = span or known[name].span
            if key in self._in_progress:
                cycle = " → ".join(
                    step for _, step in [*self._in_progress[self._in_progress.index(key) :], key]
                )
                raise span.error(f"'{name}' depends on itself: {cycle}", "Break the circle.")
            if len(self._in_progress) > MAX_DEPTH // 3:
                raise span.error(
                    f"more than {MAX_DEPTH // 3} definitions depend on each other here"
                )
            self._in_progress.append(key)
            try:
                self._checked[key] = run(known[name])
            except InputError as error:
                self._checked[key] = error
            finally:
                self._in_progress.pop()
        checked: T | InputError = self._checked[key]
        if isinstance(checked, InputError):
            raise InputError(*checked.problems)
        return checked

    def _check_binding(self, binding: Binding) -> Named:
        _check_name(binding)
        scope = Scope(self)
        if part := part_of_row(binding.owner):
            row = Bound(SUBJECT_SLOT, row_of(part.name))
            scope = scope.with_name(binding.owner, row, binding.span)
        node = scope.check(binding.expr)
        return Named(binding, node, shown_as(node, binding.unit), scope.frame.slots)


def inputs_of_packs(packs: Iterable[Pack]) -> list[Input]:
    """Return what `using_inputs` needs for some packs. Their own words for an input count."""
    packs = list(packs)
    known = [each for pack in packs for each in pack.library_inputs]
    return known + [each for pack in reversed(packs) for each in pack.inputs]


def _run_all(checks: Iterable[Callable[[], object]]) -> None:
    problems: dict[Problem, None] = {}
    for check in checks:
        try:
            check()
        except InputError as error:
            problems |= dict.fromkeys(error.problems)
    if problems:
        raise InputError(*problems)


def _check_name(binding: Binding) -> None:
    span, name = binding.span, binding.name
    if not binding.owner:
        taken = is_reserved(name, span) or (
            part_of_row(name) and not is_free_for_user("submission", name, span)
        )
        is_built_in = name in (*FUNCTIONS, *AGGREGATES) and name not in LATER_FUNCTIONS
        if taken or (binding.parameters and is_built_in):
            raise span.error(f"the name '{name}' is already in use", "Choose another.")
    elif not (part := part_of_row(binding.owner)) or not part.is_table:
        raise span.error(f"'{binding.owner}' is not a row of a table", f"Call it just '{name}'.")
    elif (
        name in readable_fields(part.name, ()) or name in links_into(part.name)
    ) and not is_free_for_user("submission", binding.full_name, span):
        raise span.error(
            f"'{binding.full_name}' is a field of the submission", "Choose another name."
        )
    if binding.parameters and (binding.owner or binding.source):
        raise span.error("a function cannot belong to a row or be an assumption")


def _check_shown_unit(usual: Word, shown: Word) -> None:
    first, second = (named_unit(word.text, word.span).dimension for word in (usual, shown))
    if first != second:
        raise shown.span.error(f"'{usual.text}' is {first.describe()}, and '{shown.text}' is not")
