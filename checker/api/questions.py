"""The few values that would decide most of the clauses that received files leave open."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from checker.checking.check import check_submission
from checker.checking.requests import fields_of_conventions, requests
from checker.language.library import Library
from checker.model.catalog import parts
from checker.model.fields import FieldSpec
from checker.model.parts.section import Section
from checker.model.submission import Submission
from checker.report.summary import help_for

ANSWERED_BY_ROW = ("sections", "soils")
ESSENTIAL = {  # these come first, as the recalculation and many rules depend on them
    "wall": "use service_life",
    "sections": "height batter backslope surcharge",
    "nails": "length inclination horizontal_spacing vertical_spacing borehole_diameter steel_grade",
    "soils": "unit_weight friction_angle cohesion",
}
# What differs from nail to nail cannot be typed once.
_PER_NAIL = ("section", "row", "chainage", "depth", "elevation", "drilled_at", "grouted_at")
_LENGTH = ("sections", "length")


@dataclass
class Question:
    """A field for which the page offers an input box."""

    part: str
    field: str
    clauses: int = 0  # that wait for it
    unit: str = ""  # as the standard shows it

    @property
    def spec(self) -> FieldSpec:
        return parts()[self.part].fields[self.field]


@dataclass
class MissingInputs:
    """What received files leave open: values to type, and things to ask the designer for."""

    questions: list[Question] = field(default_factory=list)  # the most useful first
    requests: list[tuple[str, str, int]] = field(default_factory=list)  # with help and clauses
    by_convention: list[str] = field(default_factory=list)  # requested tables, else taken as empty


def missing_inputs(
    submission: Submission, standards: Sequence[str], library: Library
) -> MissingInputs:
    """Return what can be typed in, and what must be asked of the designer."""
    found, shown = MissingInputs(), dict[str, str]()
    if submission.nails and not submission.sections:
        # Without a section, the rules would ask for one, and not for what describes it.
        submission = submission.model_copy(
            update={"sections": [Section.model_validate({"id": "wall"})]}
        )
        submission.nails = [
            nail.model_copy(update={"section": "wall"}) for nail in submission.nails or ()
        ]
    lacks_top = any(n.elevation is not None and n.depth is None for n in submission.nails or ())
    if not standards:
        wanted = [(part, name) for part, names in ESSENTIAL.items() for name in names.split()]
        found.questions += [Question(*each) for each in wanted if _is_open(submission, *each)]
        conventional = fields_of_conventions([library.of_libraries()])
    else:
        day = submission.project.date
        packs = [library.in_force(s, day) if day else library.newest(s) for s in standards]
        report = check_submission(submission, packs, methods=library.of_libraries)
        shown, waiting = packs[0].shown_units, requests(report)
        missing = (
            name.partition(".")
            for result in report.conventions
            for finding in result.findings(result.verdict)
            for name in finding.missing
        )
        conventional = list(dict.fromkeys((part, name) for part, _dot, name in missing))
        for request in waiting:
            is_top = lacks_top and request.field == "nails.depth"
            part, _, name = ("sections.top_elevation" if is_top else request.field).partition(".")
            if _is_open(submission, part, name):
                found.questions.append(Question(part, name, len(request.results)))
            else:
                found.requests.append(
                    (request.field, help_for(request.field), len(request.results))
                )
    found.questions.sort(key=lambda q: q.field not in ESSENTIAL.get(q.part, "").split())
    _ask_first(found, conventional, submission)
    if lacks_top:  # it opens the way to everything that depends on a depth
        tops = [question for question in found.questions if question.field == "top_elevation"]
        others = [question for question in found.questions if question not in tops]
        found.questions = [*(tops[:1] or [Question("sections", "top_elevation")]), *others]
    for question in found.questions:
        question.unit = shown.get(question.spec.unit, question.spec.unit)
    return found


def _ask_first(
    found: MissingInputs, conventional: list[tuple[str, str]], submission: Submission
) -> None:
    """No clause waits for what a convention stands in for, so it would else never be asked."""
    asked = {(question.part, question.field): question for question in found.questions}
    first = [asked.pop(x, Question(*x)) for x in conventional if _is_open(submission, *x)]
    found.questions = [*first, *asked.values()]
    tables = (part for part, name in conventional if not name and part in parts())
    absent = (part for part in tables if getattr(submission, part) is None)
    found.by_convention = [part for part in absent if parts()[part].when_empty == "exempts"]
    others = [request for request in found.requests if request[0] not in found.by_convention]
    found.requests = [*((part, help_for(part), 0) for part in found.by_convention), *others]


def is_asked_for_each(part: str, name: str) -> bool:
    """Whether each row is likely to have a value of its own, as the layers have their strengths."""
    spec = parts()[part].fields.get(name)
    if part in (
        "nails",
        "anchors",
        "sections",
        "tests",
        "lifts",
    ):  # most of whose values hold for all
        return name in ("height", "top_elevation", "depth", "nail") or (part, name) == _LENGTH
    return parts()[part].is_table and spec is not None and spec.kind == "number"


def differs_by_row(part: str, name: str) -> bool:
    return part in ("nails", "anchors") and (name in _PER_NAIL or name.startswith("built_"))


def _is_open(submission: Submission, part: str, name: str) -> bool:
    """Whether it is a field that one typed value, or one for each section or layer, would give."""
    if part not in parts() or name not in parts()[part].fields:
        return False
    content = getattr(submission, part)
    if not parts()[part].is_table:
        return getattr(content, name) is None
    if differs_by_row(part, name):
        return False
    if parts()[part].fields[name].kind == "link" and not submission.soils:
        return False
    return part in ("nails", "anchors", *ANSWERED_BY_ROW) and any(
        getattr(r, name) is None for r in content or ()
    )
