"""Every key of the JSON report, described once.

mypy holds the writer to these types, `schema.py` publishes them, and `saved.py` reads by them.
A key of a class with `total=False` is left out where it would be empty.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Annotated, Any, Literal, NotRequired, Required, TypeVar, get_args

from pydantic import BeforeValidator, Field, FiniteFloat, GetPydanticSchema, WithJsonSchema
from pydantic.json_schema import SkipJsonSchema
from typing_extensions import TypedDict  # pydantic needs this one before Python 3.12

from checker.checking.comments import Status
from checker.explaining.explanation import VERDICTS, Verdict
from checker.model.handed_in import FileUse
from checker.model.open_point import KINDS

FORMAT: Literal[1] = 1
MOST_PASSES = 25  # listed for a rule, unless it reports values; `counts` has them all


def _is(description: str) -> Any:
    return Field(description=description)


def _published(**schema: Any) -> Any:
    """What the schema promises of our reports, and the reader does not insist on."""
    return Field(json_schema_extra=schema)


T = TypeVar("T")
Empty = SkipJsonSchema[None]  # what the writer leaves out
# A list whose items are made only as they are written.
Lazy = Annotated[Iterable[T], GetPydanticSchema(lambda of, get: get(list[get_args(of)[0]]))]  # type: ignore[misc]
# These are always written, but a saved report that lacks one is read as if it were empty.
_OR_TEXT, _OR_LIST, _OR_DICT, _OR_NO = (Field(default_factory=x) for x in (str, list, dict, bool))
Text = Annotated[str, _OR_TEXT]
Flag = Annotated[bool, _OR_NO]
Many = Annotated[Sequence[T], _OR_LIST]
# `changes` needs none of these, so the reader forgets them: they are most of a large report.
Unread = Annotated[Lazy[T], BeforeValidator(lambda _items: [])]

Count = Annotated[int, Field(ge=0)]
Date = Annotated[str, _published(format="date")]
Sha256 = Annotated[str, _published(pattern="^[0-9a-f]{64}$")]
Operator = Annotated[str, _published(enum=["<", "<=", ">", ">=", "==", "!="])]


class Value(TypedDict, total=False):
    """The text is rounded, and ? if unknown. The number has 12 digits, in the unit."""

    text: str
    number: float | Empty
    unit: str


class Statement(TypedDict):
    formula: str
    substituted: str
    holds: bool | None


class Step(TypedDict, total=False):
    name: Required[str]
    row: str
    description: str
    formula: str
    substituted: str
    value: Value | Empty
    source: str


class Requirement(TypedDict, total=False):
    kind: Required[Annotated[str, _published(enum=["require", "needs", "evidence"])]]
    label: str
    formula: str
    substituted: str
    verdict: Required[Verdict]
    actual: Value | Empty
    operator: Operator
    limit: Value | Empty
    utilisation: float | Empty
    condition: Statement | Empty
    relief: Statement | Empty


class Origin(TypedDict, total=False):
    file: str
    place: str
    written: str


class Input(TypedDict, total=False):
    field: Required[Text]
    row: str
    value: Value | Empty
    origin: Origin | Empty
    recalculated: bool | Empty


class Evidence(TypedDict):
    met: bool | None
    document: str | None
    page: NotRequired[str]


class Signed(TypedDict):
    who: str
    when: Date
    why: str


class Decision(Signed):
    rule: str
    standard: NotRequired[str]
    subjects: Sequence[str]
    utilisation: NotRequired[Annotated[float, _is("That for which it was given.")]]


class Lapse(TypedDict):
    """A decision that no longer covers a subject, since the utilisation has risen."""

    kind: Annotated[str, _published(enum=["approval", "waiver"])]
    decision: Decision
    subject: str
    utilisation: Annotated[float | None, _is("Now; null where what is missed has no figure.")]


class ScopeLimit(Signed, total=False):
    count: Required[Annotated[Count, _is("How many rules it leaves out.")]]
    parts: Sequence[str]
    clauses: Sequence[str]
    rules: Sequence[str]
    standard: str


class Scope(TypedDict):
    """The counts are of binding rules."""

    applicable: Count
    examined: Count
    limits: Annotated[Sequence[ScopeLimit], _is("The rows of out_of_scope that leave a rule out.")]


class Arithmetic(TypedDict, total=False):
    actual: Value | Empty
    operator: Operator | Empty
    limit: Value | Empty
    conditions: Unread[Statement]
    steps: Unread[Step]
    requirements: Unread[Requirement]
    reliefs: Unread[Statement]
    inputs: Sequence[Input]
    evidence: Unread[Evidence]
    approvals: Unread[Decision]


class Claim(TypedDict):
    name: str
    row: NotRequired[str]
    stated: Value | Empty
    ours: Value | Empty


class OnSurface(TypedDict):
    shape: str
    given: NotRequired[Annotated[str, _is("The id of the designer's surface, if it is one.")]]
    value: Value | Empty


class OtherSurfaces(TypedDict):
    """Our result of a slip search on the designer's surfaces, and on each kind of surface alone."""

    section: str
    field: str
    values: Sequence[OnSurface]
    difference: Annotated[str, _is("What sets our critical surface apart, in one sentence.")]


class WithinRounding(TypedDict):
    """A miss that the rounding of these inputs, as they are written, could explain."""

    row: NotRequired[str]
    utilisation: float | Empty
    inputs: Sequence[Input]


class Dispute(Arithmetic):
    """The rule fails with our values in place of stated ones."""

    summary: Text
    claims: Many[Claim]
    other_surfaces: NotRequired[Unread[OtherSurfaces]]
    approval: NotRequired[Annotated[Decision | Empty, _is("Where one settles the dispute.")]]


class Finding(Arithmetic, total=False):
    """Failures and a rule's first finding have a summary and their arithmetic."""

    subject: Required[str]
    verdict: Required[Verdict]
    part: Annotated[str, _is("The pair within the subject, such as two columns.")]
    count: Annotated[Count | Empty, _is("How many like nails the subject stands for.")]
    utilisation: float | Empty
    missing: Annotated[Sequence[str], _is("The fields, tables or rows that would decide it.")]
    problems: Annotated[Sequence[str], _is("Why values that are given could not be used.")]
    values: Annotated[Mapping[str, Value | Empty], _is("What the rule reports for this subject.")]
    waiver: Decision | Empty
    dispute: Dispute | Empty
    within_rounding: Unread[WithinRounding]
    on_claim: Annotated[bool | Empty, _is("It passes on what is stated or declared alone.")]
    summary: str


class PointFigures(Arithmetic, total=False):
    """One finding behind an open point. Of a stated result, the arithmetic is on our values."""

    subject: Required[str]
    utilisation: float | Empty
    claims: Sequence[Claim]
    other_surfaces: Unread[OtherSurfaces]
    missing: Annotated[Sequence[str], _is("What our own figure needs.")]
    problems: Sequence[str]


class OpenPoint(TypedDict):
    id: Annotated[str, _is("It changes with the figures that the point rests on.")]
    kind: Annotated[str, _published(enum=list(KINDS))]
    text: str
    remedy: Annotated[str, _is("What would close it, other than the checker's decision.")]
    subjects: Sequence[str]
    file: NotRequired[str]
    place: NotRequired[str]
    standard: NotRequired[str]
    edition: NotRequired[str]
    rule: NotRequired[str]
    title: NotRequired[Annotated[str, _is("That of the rule.")]]
    clause: NotRequired[str]
    figures: NotRequired[Annotated[list[PointFigures], _is(f"The worst {MOST_PASSES}.")]]
    decision: NotRequired[Annotated[Signed | Empty, _is("Where the point is settled.")]]


class Convention(TypedDict):
    """What was taken, as engineers do, since the submission says nothing of it."""

    rule: str
    text: str
    subjects: Sequence[str]
    missing: Annotated[Sequence[str], _is("The fields or tables that would state it.")]


_ON_CLAIM = "The first and last place, from 0, of each run that passes on a claim alone."


class Roll(TypedDict):
    """Runs of verdicts by first letter: 120p1f is 120 that pass, then one that fails."""

    subject_list: Annotated[Count, _is("A place in subject_lists, counted from 0.")]
    verdicts: Annotated[str, Field(pattern=r"^([0-9]{1,9}[fipn])*$")]
    on_claim: NotRequired[Annotated[list[list[Count]], _is(_ON_CLAIM)]]


_COUNTS = {
    "type": "object",
    "required": [verdict.value for verdict in VERDICTS],
    "properties": {verdict.value: {"type": "integer", "minimum": 0} for verdict in VERDICTS},
}
_LISTED = (
    f"Every failure, the worst first, and every incomplete finding. Then up to {MOST_PASSES} that "
    f"pass (all, if the rule reports values) and {MOST_PASSES} that do not apply."
)


class Result(TypedDict):
    standard: str
    edition: str
    rule: str
    title: Text
    clause: str
    verdict: Verdict
    advisory: Annotated[Flag, _is("It does not count towards the overall verdict.")]
    basis: Annotated[Text, _published(enum=["computed", "declared", "mixed"])]
    accepted: Annotated[Flag, _is("It fails, and every failure is waived.")]
    disputed: NotRequired[Annotated[bool, _is("It has a dispute that no approval settles.")]]
    left_out: NotRequired[Annotated[bool, _is("It is out of scope: its verdict does not count.")]]
    on_claim: NotRequired[Annotated[Count, _is("How many findings pass on a claim alone.")]]
    readings: Many[str]
    counts: Annotated[Mapping[Verdict, int], _OR_DICT, WithJsonSchema(_COUNTS)]
    findings: Annotated[Lazy[Finding], _is(_LISTED)]
    roll: NotRequired[Annotated[list[Roll], _is("Every verdict, where findings are left out.")]]


class Measure(TypedDict):
    value: float | Empty
    unit: str


class Surface(TypedDict):
    shape: str
    converged: bool
    bounds: Annotated[Sequence[str], _is("The limits of the search on which it ended.")]
    left_out: NotRequired[Annotated[float, _is("The share of trials without a solution.")]]
    points_m: list[list[float]]


class Remarks(TypedDict, total=False):
    unit: str
    note: str
    missing: Sequence[str]
    undrained: Annotated[bool | Empty, _is("Given where the undrained case governs.")]
    surface: Surface | Empty


class Figure(Remarks):
    title: str
    value: float | None


class Lift(TypedDict):
    cohesion_needed: Measure
    cohesion_given: Measure
    soils: Sequence[str]
    undrained: bool
    running: Annotated[bool, _is("It cuts soil without cohesion below the water table.")]


class Stage(Remarks):
    depth: Measure
    rows: Count
    open_lift: NotRequired[Lift]
    title: NotRequired[str]
    fs: NotRequired[float | None]


class GivenSurface(TypedDict):
    """One of the designer's surfaces. Janbu is uncorrected."""

    id: str
    spencer: float | None
    bishop: float | None
    janbu: float | None
    note: str
    surface: NotRequired[Surface]


class NailLoad(TypedDict):
    """Our own forces in one row."""

    depth: Measure
    service_load: Measure
    head_force: Measure | None
    pullout_length: Measure | None
    pullout_resistance: Measure | None


class Section(TypedDict):
    id: str
    results: dict[str, Figure]
    given: NotRequired[list[GivenSurface]]
    stages: NotRequired[list[Stage]]
    nail_loads: NotRequired[list[NailLoad]]


class Program(TypedDict):
    name: Text
    version: Text
    build: NotRequired[Annotated[str, _is("A digest of the program's source and shipped rules.")]]


class Project(TypedDict):
    name: str | None
    date: Date | None
    stage: str | None
    number: NotRequired[str]
    revision: NotRequired[str]
    client: NotRequired[str]
    designer: NotRequired[str]
    checker: NotRequired[str]
    opinion: NotRequired[Annotated[str, _is("The checker's own. No verdict depends on it.")]]


class Comment(TypedDict, total=False):
    """A row of the checker's comments. Its status is that of what it is about."""

    text: Required[str]
    status: Required[Annotated[str, _published(enum=list(get_args(Status)))]]
    rule: str
    standard: str
    subjects: Sequence[str]
    point: str
    request: str
    who: str
    when: Date
    revision: str


class File(TypedDict):
    name: str
    sha256: Sha256


class HandedInFile(TypedDict):
    name: str
    use: FileUse
    sha256: NotRequired[Annotated[Sha256, _is("Where its bytes were read.")]]
    parts: NotRequired[Annotated[Sequence[str], _is("Of the submission, read from it.")]]
    unread: NotRequired[Annotated[Sequence[str], _is("What in it is open, in words.")]]
    dismissed: NotRequired[Annotated[Sequence[str], _is("What in it was dismissed, in words.")]]
    reason: NotRequired[Annotated[str, _is("Why it was not opened, or was dismissed.")]]


class Standard(TypedDict):
    standard: str
    edition: str
    title: Text
    in_force: Annotated[Sequence[Date] | None, _OR_LIST]
    notes: Many[str]
    sha256: Sha256


class Cause(TypedDict):
    rule: str
    subject: str


class Action(TypedDict):
    standard: str
    edition: str
    follow_up: str
    title: str
    clause: str
    subject: str
    readings: Sequence[str]
    causes: list[Cause]
    chain: list[Cause]


class Assumption(TypedDict):
    """A value from outside the standards."""

    standard: str
    name: str
    description: str
    source: str
    assumed: Sequence[str]
    stated: Sequence[str]
    override: str


class Default(TypedDict):
    """What was taken where a field is not given."""

    field: str
    used: str


Cell = bool | int | FiniteFloat | str | list[str] | None


class Column(TypedDict, total=False):
    unit: Annotated[str, _is("Given for every number but a count; empty for a plain one.")]
    value: Annotated[Cell, _is("The value of every row, if they are alike.")]
    values: Annotated[list[Cell], _is("Otherwise one for each row; null where it is not given.")]
    not_known: Annotated[Sequence[Count], _is("The rows, from 0, that say that it is unknown.")]


class Part(TypedDict):
    rows: Count
    fields: dict[str, Column]


class Report(TypedDict):
    """Later versions may add keys to any object: pass over unknown ones."""

    format: Literal[1]
    verdict: Annotated[Verdict, WithJsonSchema({"enum": ["pass", "incomplete", "fail"]})]
    headline: NotRequired[Annotated[str, _is("The verdict in words, with what it rests on.")]]
    program: Annotated[Program, Field(default_factory=lambda: {"name": "", "version": ""})]
    disclaimer: Text
    project: Annotated[Project, _OR_DICT]
    files: Annotated[Many[File], _is("The submission comes first.")]
    handed_in: NotRequired[Annotated[list[HandedInFile], _is("Also files that were not read.")]]
    standards: Many[Standard]
    results: Annotated[Lazy[Result], _is("One for each rule, in the order of the rule files.")]
    quantities: Annotated[Unread[Result], _OR_LIST, _is("What is reported, and not judged.")]
    actions: Annotated[Unread[Action], _OR_LIST, _is("The follow-ups that are due.")]
    assumptions: Annotated[Unread[Assumption], _OR_LIST]
    defaults: Annotated[Unread[Default], _OR_LIST]
    approvals: Annotated[Many[Decision], _is("Those that a rule relied on.")]
    waivers: Annotated[Many[Decision], _is("Those that cover a failure.")]
    open_points: NotRequired[Annotated[list[OpenPoint], _is("Those that are not settled.")]]
    settled_points: NotRequired[list[OpenPoint]]
    conventions: NotRequired[list[Convention]]
    lapses: NotRequired[list[Lapse]]
    scope: NotRequired[Scope]
    comments: NotRequired[list[Comment]]
    notices: Many[str]
    recalculations: Annotated[Unread[Section], _OR_LIST]
    subject_lists: Annotated[Lazy[Sequence[str]], _OR_LIST, _is("Those to which rolls refer.")]
    submission: Annotated[dict[str, Part], _OR_DICT, _is("The values that were read, by part.")]
