"""Checked rules: every name resolved, every value typed. The engine runs these.

Each variant of a formula is a type. Code that must know them all ends its `match` in
`assert_never`, so that mypy names a missing case. Rules stand in this file too, because a rule
holds formulas and a formula can ask for a rule's verdict.
"""

from dataclasses import dataclass, field
from typing import Literal

from checker.language.limits import MAX_DEPTH
from checker.language.typed.tables import Table
from checker.language.typed.types import Type
from checker.language.written.formulas import ArithmeticOp, Bound, ComparisonOp, ConnectiveOp, Expr
from checker.language.written.syntax import Binding, RuleDef, RuleKind
from checker.model.catalog import parts
from checker.model.fields import FieldSpec

# A formula is evaluated in a list of slots: the subject, and then its variables.
SUBJECT_SLOT, FIRST_FREE_SLOT = 0, 1
AggregateName = Literal[
    "min", "max", "sum", "mean", "stdev", "all", "any", "distinct",
    "first", "last", "interpolate", "slope",
]  # fmt: skip


@dataclass(eq=False)
class Variant:
    type: Type
    syntax: Expr
    operands: tuple["Node", ...] = field(init=False)  # the formulas among its fields, in order
    reads: frozenset[int] = field(init=False)  # the slots on which its value depends
    depth: int = field(init=False)

    def __post_init__(self) -> None:
        names: tuple[str, ...] = self.__match_args__
        parts = [getattr(self, name) for name in names[2:]]
        values = [value for part in parts for value in (part if type(part) is tuple else [part])]
        self.operands = tuple([value for value in values if isinstance(value, Variant)])  # type: ignore[misc]
        self.reads = self._reads(frozenset().union(*[node.reads for node in self.operands]))
        self.depth = 1 + max([self._depth_behind(), *[node.depth for node in self.operands]])
        if self.depth > MAX_DEPTH:
            cause = (
                f"this formula is nested more than {MAX_DEPTH} deep, with the names that it uses"
            )
            raise self.syntax.span.error(cause, "Shorten the chain of definitions.")

    def _reads(self, of_operands: frozenset[int]) -> frozenset[int]:
        return of_operands

    def _depth_behind(self) -> int:
        """The depth of the definition that it names."""
        return 0


@dataclass(eq=False)
class Constant(Variant):
    value: float | str | bool


@dataclass(eq=False)
class Variable(Variant):
    slot: int
    is_argument: bool = False  # of a function; unlike the item of a list, it may be unknown

    def _reads(self, of_operands: frozenset[int]) -> frozenset[int]:
        return frozenset([self.slot])


@dataclass(eq=False)
class LocalValue(Variant):
    local: "Local"

    def _reads(self, of_operands: frozenset[int]) -> frozenset[int]:
        return frozenset([self.local.slot])

    def _depth_behind(self) -> int:
        return self.local.node.depth


@dataclass(eq=False)
class NamedValue(Variant):
    named: "Named"
    owner: "Node | None"  # its row, if it belongs to one

    def _depth_behind(self) -> int:
        return self.named.node.depth + 1


@dataclass(eq=False)
class Expansion(Variant):
    """A use of a rule file's function, whose body was checked for these arguments."""

    function: Binding
    slots: tuple[int, ...]  # of its parameters
    arguments: tuple["Node", ...]
    body: "Node"

    def _reads(self, of_operands: frozenset[int]) -> frozenset[int]:
        return of_operands.difference(self.slots)


@dataclass(eq=False)
class Part(Variant):
    """The one row of a part such as `wall`."""

    name: str


@dataclass(eq=False)
class WholeTable(Variant):
    name: str


@dataclass(eq=False)
class Field(Variant):
    owner: "Node"
    part: str
    name: str
    spec: FieldSpec

    @property
    def is_stated(self) -> bool:
        """Whether a submission gives it, unlike what we recalculate or read from a log."""
        return self.spec.is_input or self.name in parts(())[self.part].fields


@dataclass(eq=False)
class Children(Variant):
    """The rows of a table that link to the owner."""

    owner: "Node"
    table: str
    link: str


@dataclass(eq=False)
class GroupKey(Variant):
    owner: "Node"
    index: int


@dataclass(eq=False)
class PairSide(Variant):
    owner: "Node"
    index: int


@dataclass(eq=False)
class Cell(Variant):
    table: Table
    column: str
    keys: tuple["Node", ...]


@dataclass(eq=False)
class Listed(Variant):
    table: Table
    column: str | None
    keys: tuple["Node", ...]


@dataclass(eq=False)
class BetweenRows(Variant):
    """A column of a table, interpolated at its one key."""

    table: Table
    column: str
    keys: tuple["Node"]


@dataclass(eq=False)
class Iteration(Variant):
    """Goes through a list, with each item in turn in a slot."""

    source: "Node"
    slot: int

    def _reads(self, of_operands: frozenset[int]) -> frozenset[int]:
        return of_operands - {self.slot}


@dataclass(eq=False)
class Selection(Iteration):
    where: "Node"


@dataclass(eq=False)
class Aggregate(Iteration):
    function: AggregateName
    body: "Node"
    by: "Node | None"
    at: "Node | None"


@dataclass(eq=False)
class Groups(Iteration):
    keys: tuple["Node", ...]


@dataclass(eq=False)
class Pairs(Iteration):
    keys: tuple["Node", ...]
    in_space: bool  # the keys are coordinates, and not an order


@dataclass(eq=False)
class Count(Variant):
    source: "Node"


@dataclass(eq=False)
class Function(Variant):
    name: str
    arguments: tuple["Node", ...]


@dataclass(eq=False)
class Arithmetic(Variant):
    op: ArithmeticOp
    left: "Node"
    right: "Node"


@dataclass(eq=False)
class Negative(Variant):
    operand: "Node"


@dataclass(eq=False)
class Comparison(Variant):
    op: ComparisonOp
    left: "Node"
    right: "Node"


@dataclass(eq=False)
class Between(Variant):
    value: "Node"
    low: "Node"
    high: "Node"


@dataclass(eq=False)
class Among(Variant):
    value: "Node"
    options: tuple["Node", ...]


@dataclass(eq=False)
class Connective(Variant):
    op: ConnectiveOp
    left: "Node"
    right: "Node"


@dataclass(eq=False)
class Not(Variant):
    operand: "Node"


@dataclass(eq=False)
class If(Variant):
    condition: "Node"
    if_true: "Node"
    if_false: "Node"


@dataclass(eq=False)
class Otherwise(Variant):
    preferred: "Node"
    fallback: "Node"


@dataclass(eq=False)
class Checked(Otherwise):
    """A claim, which should be at most or at least the value that otherwise stands in for it."""

    bound: Bound
    margin: "Node | None"


@dataclass(eq=False)
class Given(Variant):
    operand: "Node"


@dataclass(eq=False)
class Claimed(Variant):
    operand: "Node"
    is_declaration: bool = False  # a pass that needs it is marked as declared


@dataclass(eq=False)
class VerdictIs(Variant):
    verdict: Literal["pass", "fail"]
    rule: "Rule"
    subject: "Node"

    def _depth_behind(self) -> int:
        return self.rule.depth


@dataclass(eq=False)
class OnRecord(Variant):
    """Whether the submission approves, or declares met, the rule for its subject."""

    table: Literal["approvals", "evidence"]
    rule_id: str

    def _reads(self, of_operands: frozenset[int]) -> frozenset[int]:
        return frozenset([SUBJECT_SLOT])


Leaf = Constant | Variable | Part | WholeTable | OnRecord
Definition = LocalValue | NamedValue | Expansion
Member = Field | Children | GroupKey | PairSide
Lookup = Cell | Listed | BetweenRows
OverList = Selection | Aggregate | Groups | Pairs | Count
Operation = Arithmetic | Negative | Comparison | Between | Among | Connective | Not | If | Otherwise
Call = Function | Given | Claimed | VerdictIs
Node = Leaf | Definition | Member | Lookup | OverList | Operation | Call


@dataclass(frozen=True, eq=False)
class Named:
    """A `let` or `assume` of the file. If it belongs to a row, that row is in SUBJECT_SLOT."""

    syntax: Binding
    node: Node
    type: Type
    slots: int

    @property
    def override(self) -> Node | None:
        """What a submission can state in place of the value that follows `otherwise`."""
        return self.node.preferred if isinstance(self.node, Otherwise) else None


@dataclass(frozen=True, eq=False)
class Local:
    """A `let` or `report` inside a rule."""

    syntax: Binding
    node: Node
    type: Type
    slot: int


@dataclass(frozen=True, eq=False)
class Loop:
    name: str
    slot: int
    element: Type
    source: Node  # a list, with any `where` applied; or a single row


@dataclass(frozen=True, eq=False)
class Condition:
    node: Node
    standing: bool = False  # the scope of the standard, or the stage of the rule


Step = Loop | Condition | Local


@dataclass(frozen=True, eq=False)
class Check:
    kind: Literal["require", "needs", "evidence"]
    label: str
    node: Node
    condition: Node | None = None
    relief: Node | None = None


@dataclass(eq=False)
class Block:
    """The lines of a rule up to an `also`."""

    steps: list[Step] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    reliefs: list[Node] = field(default_factory=list)
    slots: int = FIRST_FREE_SLOT
    subject: Type | None = None  # None for the wall as a whole

    @property
    def loops(self) -> list[Loop]:
        return [step for step in self.steps if isinstance(step, Loop)]

    @property
    def is_declared(self) -> bool:
        """Whether it cannot pass unless the submission declares it met."""
        return any(check.kind == "evidence" and not check.condition for check in self.checks)

    @property
    def locals(self) -> list[Local]:
        return [step for step in self.steps if isinstance(step, Local)]

    @property
    def reported(self) -> list[Local]:
        return [local for local in self.locals if local.syntax.reported]

    @property
    def nodes(self) -> list[Node]:
        steps = [step.source if isinstance(step, Loop) else step.node for step in self.steps]
        checks = [n for c in self.checks for n in (c.node, c.condition, c.relief) if n is not None]
        return [*steps, *checks, *self.reliefs]


@dataclass(frozen=True, eq=False)
class Rule:
    """A rule, a reported quantity or a follow-up. A follow-up's source is in FIRST_FREE_SLOT."""

    syntax: RuleDef
    blocks: tuple[Block, ...]
    triggers: tuple["Rule", ...] = ()

    @property
    def id(self) -> str:
        return self.syntax.id

    @property
    def kind(self) -> RuleKind:
        return self.syntax.kind

    @property
    def subject(self) -> Type | None:
        return self.blocks[0].subject

    @property
    def depth(self) -> int:
        """The nesting of its deepest formula, with room for the engine's own calls."""
        inner = [node.depth for block in self.blocks for node in block.nodes]
        return 3 + max([0, *inner, *(trigger.depth for trigger in self.triggers)])

    @property
    def basis(self) -> Literal["computed", "declared", "mixed"]:
        declared = {check.kind == "evidence" for block in self.blocks for check in block.checks}
        return "mixed" if len(declared) == 2 else "declared" if True in declared else "computed"
