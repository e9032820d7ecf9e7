"""The names that can be used while one definition is checked."""

from dataclasses import dataclass, field, replace
from typing import Protocol

from checker.language.edition import Edition
from checker.language.name_clashes import is_free_for_user, user_may_redefine
from checker.language.source import Span
from checker.language.typed.nodes import FIRST_FREE_SLOT, Local, Named, Node, Rule
from checker.language.typed.tables import Table
from checker.language.typed.types import Type
from checker.language.written.formulas import Expr
from checker.model.catalog import parts
from checker.model.inputs import Inputs

BUILT_IN_NAMES = ("true", "false", "pi", "approved", "missing")


class Definitions(Protocol):
    """Checks an edition's definitions as they are asked for. `span` is where one is used."""

    edition: Edition
    nesting: int  # how many formulas are being checked, one inside the other

    @property
    def inputs(self) -> Inputs: ...

    def check(self, expr: Expr, scope: "Scope") -> Node: ...

    def named(self, name: str, span: Span) -> Named: ...

    def table(self, name: str, span: Span) -> Table: ...

    def rule(self, rule_id: str, span: Span) -> Rule: ...


@dataclass
class Frame:
    """How many slots and terms one formula, or one block of a rule, has taken so far."""

    slots: int = FIRST_FREE_SLOT
    terms: int = 0

    def new_slot(self) -> int:
        self.slots += 1
        return self.slots - 1


@dataclass(frozen=True)
class Bound:
    """The item of a list, or the argument of a function, that a name stands for."""

    slot: int
    type: Type
    is_argument: bool = False


@dataclass(frozen=True)
class Scope:
    definitions: Definitions
    frame: Frame = field(default_factory=Frame)
    names: dict[str, Bound | Local] = field(default_factory=dict)
    rule_id: str = ""  # empty outside a rule
    expanding: tuple[str, ...] = ()  # the functions whose bodies enclose this place
    literals: dict[str, Expr] = field(default_factory=dict)  # parameters given as a text or number

    def check(self, expr: Expr) -> Node:
        return self.definitions.check(expr, self)

    def check_flag(self, expr: Expr) -> Node:
        node = self.check(expr)
        if node.type.kind != "flag":
            cause = f"this is {node.type.describe()}, but true or false is needed"
            raise expr.span.error(cause, "Compare it with something.")
        return node

    def with_name(self, name: str, meaning: Bound | Local, span: Span) -> "Scope":
        earlier, binding = self.names.get(name), self.definitions.edition.binding(name, span)
        places = [earlier.syntax.span if isinstance(earlier, Local) else span] if earlier else []
        places += [binding.span] if binding else []
        if is_reserved(name, span) or not all(
            user_may_redefine(place, name, span) for place in places
        ):
            raise span.error(f"the name '{name}' is already in use", "Choose another.")
        return replace(self, names={**self.names, name: meaning})

    def with_variable(
        self, name: str, type: Type, span: Span, *, is_argument: bool = False
    ) -> tuple["Scope", int]:
        slot = self.frame.new_slot()
        return self.with_name(name, Bound(slot, type, is_argument), span), slot


def is_reserved(name: str, span: Span) -> bool:
    return (
        name in parts() and not is_free_for_user("submission", name, span)
    ) or name in BUILT_IN_NAMES
