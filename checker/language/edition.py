"""One edition of a standard as a whole: its files merged, and its amendments applied."""

from dataclasses import dataclass, field, replace
from typing import Any, Literal, get_args

from checker.errors import InputError, Problem, did_you_mean
from checker.language.name_clashes import name_for_ours, user_may_redefine
from checker.language.source import SourceFile, Span
from checker.language.written import syntax

DefinitionKind = Literal["rules", "bindings", "tables", "samples"]
_STORES: dict[str, DefinitionKind] = {
    **dict.fromkeys(get_args(syntax.RuleKind), "rules"),
    **dict.fromkeys(("let", "assume"), "bindings"),
    "table": "tables",
    "sample": "samples",
}
Definition = syntax.RuleDef | syntax.Binding | syntax.TableDef | syntax.SampleDef


@dataclass
class Edition:
    header: syntax.Header
    files: list[SourceFile] = field(default_factory=list)  # that decide verdicts, its base's first
    rules: dict[str, syntax.RuleDef] = field(default_factory=dict)
    bindings: dict[str, syntax.Binding] = field(default_factory=dict)
    tables: dict[str, syntax.TableDef] = field(default_factory=dict)
    inputs: dict[str, syntax.InputDef] = field(default_factory=dict)
    samples: dict[str, syntax.SampleDef] = field(default_factory=dict)
    coverage: dict[tuple[str, str], syntax.Covered] = field(default_factory=dict)
    glossary: dict[str, syntax.GlossaryEntry] = field(default_factory=dict)
    roles: dict[tuple[str, str], syntax.RoleDef] = field(default_factory=dict)  # by kind and target
    scope: syntax.Scope | None = None
    user_defined: set[tuple[DefinitionKind, str]] = field(
        default_factory=set
    )  # that a user's files added
    removed_rules: set[str] = field(default_factory=set)
    removed_roles: set[tuple[str, str]] = field(default_factory=set)  # by verb and target
    bases: tuple[str, ...] = ()  # the standards that it amends, however indirectly

    @property
    def standards(self) -> set[str]:
        return {self.header.name, *self.bases}

    @property
    def name(self) -> str:
        return f"{self.header.name}@{self.header.edition}"

    def resolved_name(self, store: DefinitionKind, name: str, span: Span | None) -> str:
        """Return the name under which a definition is stored. Our files never mean a user's."""
        is_ours = span is not None and span.file.is_shipped
        return name_for_ours(name) if is_ours and (store, name) in self.user_defined else name

    def binding(self, name: str, span: Span) -> syntax.Binding | None:
        """Return the value that a name means at `span`. An input hides the other author's."""
        found = self.bindings.get(self.resolved_name("bindings", name, span))
        declared = self.inputs.get(name)
        if found and declared and span.file.is_shipped != found.span.file.is_shipped:
            return None if declared.span.file.is_shipped == span.file.is_shipped else found
        return found

    def is_removed_rule(self, rule_id: str, span: Span) -> bool:
        """Whether one of our files names a rule that an amendment has removed."""
        return span.file.is_shipped and rule_id in self.removed_rules and rule_id not in self.rules

    def declares(self, kind: str) -> bool:
        """Whether it has a `plot` or `role` line of this kind."""
        return any(role.kind.text == kind for role in self.roles.values())

    def copy(self) -> "Edition":
        containers: dict[str, Any] = {
            name: value.copy()
            for name, value in vars(self).items()
            if isinstance(value, dict | list | set)
        }
        return replace(self, **containers)

    def amended_by(self, header: syntax.Header) -> "Edition":
        """Start an amendment, which keeps the title, units and notes that it does not restate."""
        edition = self.copy()
        edition.header = replace(
            header,
            title=header.title or self.header.title,
            shown_units=header.shown_units or self.header.shown_units,
            notes=header.notes or self.header.notes,
        )
        edition.bases = (*self.bases, self.header.name)
        edition.roles = {key: replace(role, is_inherited=True) for key, role in self.roles.items()}
        return edition

    def apply(self, source: SourceFile, items: tuple[syntax.Item, ...]) -> None:
        if not source.is_companion:
            self.files.append(source)
        problems: list[Problem] = []
        for item in items:
            try:
                self._apply(item)
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(*problems)

    def _apply(self, item: syntax.Item) -> None:
        if isinstance(item, syntax.Removal):
            self._remove(item)
        elif isinstance(item, syntax.Glossary):
            self.glossary |= {entry.name: entry for entry in item.entries}
        elif isinstance(item, syntax.InputDef):
            self.inputs[item.full_name] = item
        elif isinstance(item, syntax.RoleLine):
            for role in item.roles:
                key = role.kind.text, role.target.text
                self.roles.pop(key, None)  # the latest stands last
                self.roles[key] = role
        elif isinstance(item, syntax.Renumbering):
            rule = _find_existing(self.rules, "rule", item.rule.text, item.rule.span)
            if not rule.clause:  # a library's rule stands where a standard gives it its clause
                del self.rules[rule.id]
            self.rules[rule.id] = replace(rule, clause=item.clause)
        elif isinstance(item.definition, syntax.Coverage):
            if item.verb == "replace":
                self.coverage.clear()
            self.coverage |= {(e.clause, e.topic): e for e in item.definition.entries}
        elif isinstance(item.definition, syntax.Scope):
            if self.scope and item.verb == "add":
                remedy = "Write 'replace applies when' to change it."
                raise item.definition.span.error("the standard already has a scope", remedy)
            self.scope = item.definition
        else:
            self._define(item.verb, item.definition)

    def _define(self, verb: str, new: Definition) -> None:
        kind: str
        if isinstance(new, syntax.RuleDef):
            kind, name = new.kind, new.id
        elif isinstance(new, syntax.Binding):
            kind, name = "let", new.full_name
        else:
            kind, name = "table" if isinstance(new, syntax.TableDef) else "sample", new.name
        store = getattr(self, _STORES[kind])
        if verb == "add":
            if name in store and user_may_redefine(new.span, name, store[name].span):
                name, new = name_for_ours(name), _renamed(new)
            elif name in store and user_may_redefine(store[name].span, name, new.span):
                store[name_for_ours(name)] = _renamed(store.pop(name))
            if not new.span.file.is_shipped:
                self.user_defined.add((_STORES[kind], name))
            if name in store:
                first = store[name].span
                raise new.span.error(
                    f"'{name}' is already defined ({first.file.name}, line {first.line})",
                    f"Choose another name, or write 'replace {kind}' in an amendment.",
                )
            store[name] = new
            return
        old = _find_existing(store, kind, name, new.span)
        if isinstance(new, syntax.RuleDef):
            new = replace(new, title=new.title or old.title, clause=new.clause or old.clause)
            new = _extended(old, new) if verb == "extend" else new
        store[name] = new

    def _remove(self, removal: syntax.Removal) -> None:
        kind, name = removal.kind, removal.name
        stores = {word: getattr(self, store) for word, store in _STORES.items()}
        if kind.text in ("plot", "role"):
            targets = self.rules if kind.text == "plot" else self.bindings | self.tables
            targets = self.rules if name.text in self.rules else targets
            what = "rule" if kind.text == "plot" else "value or table"
            _find_existing(targets, what, name.text, name.span)
            self._remove_roles(kind.text, name.text)
            self.removed_roles.add((kind.text, name.text))
            return
        if kind.text not in stores:
            raise kind.span.error(f"cannot remove a '{kind.text}'", did_you_mean(kind.text, stores))
        _find_existing(stores[kind.text], kind.text, name.text, name.span)
        del stores[kind.text][name.text]
        if kind.text != "sample":
            self._remove_roles("plot" if stores[kind.text] is self.rules else "role", name.text)
        if stores[kind.text] is self.rules:
            self._remove_roles("role", name.text)
            self.removed_rules.add(name.text)
            self.coverage = {key: _without_rule(e, name.text) for key, e in self.coverage.items()}

    def _remove_roles(self, verb: str, target: str) -> None:
        roles = self.roles.items()
        self.roles = {key: r for key, r in roles if (r.verb, r.target.text) != (verb, target)}


def _renamed(ours: Definition) -> Definition:
    if isinstance(ours, syntax.RuleDef):
        return replace(ours, id=name_for_ours(ours.id))
    return replace(ours, name=name_for_ours(ours.name))


def _find_existing(store: dict[str, Any], kind: str, name: str, span: Span) -> Any:
    if name not in store:
        raise span.error(f"there is no {kind} '{name}' to change", did_you_mean(name, store))
    return store[name]


def _extended(old: syntax.RuleDef, new: syntax.RuleDef) -> syntax.RuleDef:
    return replace(
        old,
        title=new.title,
        clause=new.clause,
        advisory=old.advisory or new.advisory,
        stage=new.stage or old.stage,
        point_kind=new.point_kind or old.point_kind,
        remedy=new.remedy or old.remedy,
        tries_limit=old.tries_limit or new.tries_limit,
        readings=old.readings + new.readings,
        lines=old.lines + new.lines,
        examples=(() if new.drops_examples else old.examples) + new.examples,
    )


def _without_rule(entry: syntax.Covered, rule_id: str) -> syntax.Covered:
    rules = tuple(rule for rule in entry.rules if rule.text != rule_id)
    reason = entry.reason or ("" if rules else "Its rule was removed by an amendment.")
    return replace(entry, rules=rules, reason=reason)
