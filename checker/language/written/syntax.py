"""What a rule file says, before names and types are checked."""

import datetime
import re
from dataclasses import dataclass
from typing import Literal

from checker.language.source import Located
from checker.language.written.formulas import Expr, Number

_HEADING = re.compile(r"(.*?)\s*(?:\[([^\]\[\"]*)\])?")
RuleKind = Literal["rule", "quantity", "follow-up", "open-point", "convention"]


@dataclass(frozen=True, slots=True)
class Word(Located):
    text: str


Grid = tuple[tuple[Word, ...], ...]  # the heading, then the rows


def split_heading(heading: Word) -> tuple[str, str]:
    """Split `length [m]` into its name and its unit."""
    match = _HEADING.fullmatch(heading.text)
    assert match
    return match[1], (match[2] or "").strip()


@dataclass(frozen=True, slots=True)
class Binding(Located):
    """`let`, `report` or `assume`."""

    name: str
    expr: Expr
    owner: str = ""  # `nail` in `let nail.cover`
    parameters: tuple[str, ...] = ()
    description: str = ""
    unit: Word | None = None
    source: str = ""  # where an assumption comes from
    reported: bool = False
    brief: bool = False  # explanations leave out its working

    @property
    def full_name(self) -> str:
        return f"{self.owner}.{self.name}" if self.owner else self.name


@dataclass(frozen=True, slots=True)
class TableDef(Located):
    name: str
    description: str
    keys: tuple[Word, ...]
    source: str
    grid: Grid


@dataclass(frozen=True, slots=True)
class ForEach(Located):
    name: str
    source: Expr | None
    where: Expr | None


@dataclass(frozen=True, slots=True)
class When(Located):
    condition: Expr


@dataclass(frozen=True, slots=True)
class Requirement(Located):
    kind: Literal["require", "needs", "evidence"]
    label: str
    expr: Expr | None  # None for evidence
    condition: Expr | None = None
    relief: Expr | None = None


@dataclass(frozen=True, slots=True)
class Unless(Located):
    condition: Expr


@dataclass(frozen=True, slots=True)
class Also(Located):
    pass


@dataclass(frozen=True, slots=True)
class After(Located):
    triggers: tuple[Word, ...]
    name: str


Line = ForEach | When | Binding | Requirement | Unless | Also | After


@dataclass(frozen=True, slots=True)
class FieldFact(Located):
    row: str  # `nail`, `wall`
    row_id: str | None
    field: Word
    relation: str
    value: Expr | Word  # a Word is a cell of a grid
    unit: str = ""  # from the heading of that cell


@dataclass(frozen=True, slots=True)
class TableFact(Located):
    table: str
    content: Grid | Word  # the Word is `none` or `missing`
    appends: bool = False


Fact = FieldFact | TableFact


@dataclass(frozen=True, slots=True)
class Expected(Located):
    name: str
    value: Expr | Word
    unit: str = ""


@dataclass(frozen=True, slots=True)
class ExampleDef(Located):
    outcome: Word
    beyond: Word | None  # the outcome just past a limit
    subjects: tuple[str, ...] | None
    sample: Word | None
    facts: tuple[Fact, ...]
    expected: tuple[Expected, ...]


@dataclass(frozen=True, slots=True)
class SampleDef(Located):
    name: str
    sample: Word | None
    facts: tuple[Fact, ...]


@dataclass(frozen=True, slots=True)
class RuleDef(Located):
    kind: RuleKind
    id: str
    title: str = ""
    clause: str = ""
    advisory: bool = False
    stage: Word | None = None
    readings: tuple[str, ...] = ()
    lines: tuple[Line, ...] = ()
    examples: tuple[ExampleDef, ...] = ()
    drops_examples: bool = False
    # Of an open point:
    point_kind: Word | None = None
    remedy: str = ""
    tries_limit: bool = False  # it is open only if the wall fares worse with the value at its limit

    @property
    def is_of_standard(self) -> bool:
        """Open points and conventions are our own, and so need no clause."""
        return self.kind not in ("open-point", "convention")

    @property
    def is_plain_evidence(self) -> bool:
        """Whether it only asks for a declaration, so that there is nothing of its own to try."""
        return all(
            isinstance(line, Requirement) and not (line.expr or line.condition)
            for line in self.lines
        )


@dataclass(frozen=True, slots=True)
class Covered(Located):
    """One clause of the source, with its rules or the reason why it has none."""

    clause: str
    topic: str
    rules: tuple[Word, ...]
    reason: str


@dataclass(frozen=True, slots=True)
class Coverage(Located):
    entries: tuple[Covered, ...]


@dataclass(frozen=True, slots=True)
class Scope(Located):
    condition: Expr


Definition = RuleDef | Binding | TableDef | SampleDef | Coverage | Scope


@dataclass(frozen=True, slots=True)
class Change:
    verb: Literal["add", "replace", "extend"]
    definition: Definition


@dataclass(frozen=True, slots=True)
class Removal:
    kind: Word
    name: Word


@dataclass(frozen=True, slots=True)
class Renumbering:
    rule: Word
    clause: str


@dataclass(frozen=True, slots=True)
class GlossaryEntry(Located):
    """How reports call a value, a field or a table's column. It decides nothing."""

    name: str
    symbol: str = ""
    words: str = ""
    opposite: str = ""  # of a condition, the words for when it does not hold


@dataclass(frozen=True, slots=True)
class Glossary:
    entries: tuple[GlossaryEntry, ...]


@dataclass(frozen=True, slots=True)
class RoleDef(Located):
    """Says what the program may use a definition for. It decides no clause."""

    verb: Literal["plot", "role"]
    kind: Word
    target: Word  # a rule for a plot; a value or a table for a role
    inputs: tuple[tuple[Word, Word], ...] = ()  # of a plot: what it needs, and what gives that
    is_inherited: bool = False  # from the edition that is amended


@dataclass(frozen=True, slots=True)
class RoleLine:
    """One `plot` or `role` line, which may name several targets."""

    roles: tuple[RoleDef, ...]


@dataclass(frozen=True, slots=True)
class InputDef(Located):
    """A field that a pack adds to a part of the submission, or to the rows of a table."""

    owner: str  # `nail` in `input nail.torque`
    name: str
    words: str
    help: str = ""
    kind: Word | None = None
    unit: Word | None = None
    options: tuple[str, ...] = ()
    opposite: str = ""
    headings: tuple[str, ...] = ()
    least: Number | None = None
    most: Number | None = None
    usual_range: tuple[Number, ...] = ()

    @property
    def full_name(self) -> str:
        return f"{self.owner}.{self.name}"


Item = Change | Removal | Renumbering | Glossary | RoleLine | InputDef


@dataclass(frozen=True, slots=True)
class Header(Located):
    kind: Literal["standard", "part", "library"]
    name: str
    edition: str = ""
    title: str = ""
    amends: tuple[str, Word] | None = None  # standard and edition
    in_force: tuple[datetime.date, datetime.date] | None = None
    uses: tuple[Word, ...] = ()
    shown_units: tuple[tuple[Word, Word], ...] = ()
    notes: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class RuleFile:
    header: Header
    items: tuple[Item, ...]


@dataclass(frozen=True, slots=True)
class Equivalent(Located):
    """A mutant that can change no verdict. `at` is text from its line of the rule file."""

    change: str
    at: Word


@dataclass(frozen=True, slots=True)
class Companion:
    items: tuple[Item, ...]
    equivalents: tuple[Equivalent, ...]
