"""Compares the findings of two revisions of a submission: closed, opened or still open."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field

from checker.checking.comments import CommentStatus
from checker.comparison.answers import Answer
from checker.comparison.input_changes import InputChange, Locate, input_changes
from checker.comparison.inputs import Inputs
from checker.comparison.points import PointChange, PointRecord, point_changes
from checker.engine.values.rows import WALL
from checker.explaining.explanation import VERDICTS, Verdict
from checker.language.pack import Pack
from checker.model.handed_in import HandedInFile
from checker.model.origin import InputFile
from checker.model.parts.project import Project
from checker.translation import phrase
from checker.version import with_build

STATUSES = ("opened", "still-open", "set-aside", "closed")
_OPEN = (Verdict.FAIL, Verdict.INCOMPLETE)


@dataclass(frozen=True)
class FindingRecord:
    """A finding, of a check just made or of a saved report."""

    subject: str
    verdict: Verdict
    waived: bool = False
    summary: Callable[[], str] = field(default=str, repr=False)  # as JSON has it
    words: Callable[[], str] = field(default=str, repr=False)  # for a reader
    disputed: bool = False
    missing: tuple[str, ...] = ()  # what to ask for


@dataclass(frozen=True)
class RuleRecord:
    standard: str
    edition: str
    rule: str
    title: str
    clause: str
    advisory: bool
    verdict: Verdict
    open: list[FindingRecord]  # failing or incomplete
    other_findings: Callable[[Collection[str]], Iterable[FindingRecord]]  # of given subjects
    is_complete: bool = True  # False if a saved report left some passes out
    left_out: bool = False  # by the checker, as out of scope


@dataclass(frozen=True)
class Snapshot:
    """The results and inputs of one revision, from a check just made or from a saved report."""

    name: str
    saved: bool  # read from a report, and not checked now
    version: str
    build: str  # empty in a report of 0.1.0
    verdict: Verdict
    files: list[InputFile]
    standards: dict[str, str]  # each edition's SHA-256
    rules: list[RuleRecord] = field(repr=False)
    inputs: Inputs | None = field(repr=False)  # None if a saved report lacks them
    notices: list[str]
    locate: Locate = field(default=lambda part, index, name: None, repr=False)
    headline: str = ""  # the verdict, with what it is subject to
    project: Project = field(default_factory=Project.model_construct, repr=False)
    titles: list[str] = field(default_factory=list)  # of the standards, in full
    cautions: Callable[[], list[str]] = field(default=list, repr=False)
    decisions: Callable[[], list[str]] = field(default=list, repr=False)  # waivers and approvals
    conventions: Callable[[], list[str]] = field(default=list, repr=False)
    comments: Callable[[], list[CommentStatus]] = field(default=list, repr=False)
    points: list[PointRecord] | None = None  # open or settled; None if a saved report lacks them
    harmless: Collection[str] = ()  # those of the notices that cannot change the verdict
    handed_in: list[HandedInFile] = field(default_factory=list)
    packs: list[Pack] = field(default_factory=list, repr=False)  # none for a saved report


@dataclass(frozen=True)
class FindingChange:
    rule: RuleRecord
    subject: str
    status: str  # one of STATUSES
    reason: str
    old: FindingRecord | None
    new: FindingRecord | None


@dataclass(frozen=True)
class Changes:
    old: Snapshot
    new: Snapshot
    findings: list[FindingChange]
    inputs: list[InputChange] | None  # None if a side does not tell them
    notices: list[str]
    points: list[PointChange] = field(default_factory=list)
    answers: list[Answer] = field(default_factory=list)  # from the last round's register

    @property
    def verdict(self) -> Verdict:
        return self.new.verdict

    def having(self, status: str) -> list[FindingChange]:
        return [change for change in self.findings if change.status == status]


def changes_between(old: Snapshot, new: Snapshot) -> Changes:
    before, after = ({(r.standard, r.rule): r for r in side.rules} for side in (old, new))
    rows = {name for part in (new.inputs or {}).values() for name in part.values.get("id", ())}
    rows.add(WALL)
    findings = [
        change
        for key in after | before
        for change in _rule_changes(before.get(key), after.get(key), rows)
    ]
    findings.sort(key=lambda change: (STATUSES.index(change.status), change.rule.advisory))
    inputs = None
    if old.inputs is not None and new.inputs is not None:
        inputs = input_changes(old.inputs, new.inputs, new.locate)
    left_out = {key for key, rule in after.items() if rule.left_out}
    unmet = {key for key, rule in after.items() if rule.verdict in _OPEN}
    points = [] if new.points is None else point_changes(old.points, new.points, left_out, unmet)
    return Changes(old, new, findings, inputs, [*_notices(old, new), *new.notices], points)


def _notices(old: Snapshot, new: Snapshot) -> Iterable[str]:
    caution = phrase("so a finding may have changed although the wall has not.")
    if old.standards.keys() != new.standards.keys():
        was, now = (", ".join(side.standards) or phrase("unnamed rules") for side in (old, new))
        yield phrase(
            "The old side was checked against {was} and the new against {now}, {caution}",
            was=was,
            now=now,
            caution=caution,
        )
    for name, sha256 in new.standards.items():
        if old.standards.get(name, sha256) != sha256:
            yield phrase(
                "The rule files of {name} differ between the two sides, {caution}",
                name=name,
                caution=caution,
            )
    if old.version and new.version and (old.version, old.build) != (new.version, new.build):
        yield phrase(
            "The old side was checked by nailcheck {version}, the new by {version2}.",
            version=with_build(old.version, old.build),
            version2=with_build(new.version, new.build),
        )
    for side in (old, new):
        if side.inputs is None:
            yield phrase(
                "{name} does not record its inputs, so they are not compared.", name=side.name
            )
    if old.points and new.points is None:
        yield phrase("{name} does not record open points, so they are not compared.", name=new.name)


def _worst_by_subject(records: Iterable[FindingRecord]) -> dict[str, FindingRecord]:
    found: dict[str, FindingRecord] = {}
    for record in records:
        found[record.subject] = max(found.get(record.subject, record), record, key=_rank)
    return found


def _rank(record: FindingRecord) -> tuple[bool, int]:
    return record.verdict in _OPEN and not record.waived, VERDICTS.index(record.verdict)


def _rule_changes(
    old: RuleRecord | None, new: RuleRecord | None, rows: Collection[str]
) -> Iterable[FindingChange]:
    before, after = (_worst_by_subject(side.open if side else ()) for side in (old, new))
    if new and new.left_out:  # nothing more is asked of it, and nothing in it has been closed
        for subject, entry in before.items() if old and not old.left_out else ():
            yield FindingChange(new, subject, "set-aside", "left-out", entry, None)
        return
    before = {} if old and old.left_out else before
    subjects = list(after | before)
    for side, records in ((old, before), (new, after)):
        if side and (wanted := set(subjects) - records.keys()):
            records |= _worst_by_subject(side.other_findings(wanted))
    rule = new or old
    assert rule
    for subject in subjects:
        was, now = before.get(subject), after.get(subject)
        if was is None or was.verdict not in _OPEN:
            status, reason = "opened", _why_opened(old, was)
        elif new is None:
            status, reason = "set-aside", "rule-gone"
        elif now is None:
            status, reason = _status_if_gone(was, new, rows)
        else:
            status, reason = _status(was, now, new.advisory and not (old and old.advisory))
        yield FindingChange(rule, subject, status, reason, was, now)


def _why_opened(rule: RuleRecord | None, was: FindingRecord | None) -> str:
    if rule and rule.left_out:
        return "was-left-out"
    if was:
        return "passed" if was.verdict == Verdict.PASS else "did-not-apply"
    return "new-rule" if rule is None else "new-subject" if rule.is_complete else "was-not-open"


def _status_if_gone(was: FindingRecord, rule: RuleRecord, rows: Collection[str]) -> tuple[str, str]:
    if was.subject == WALL and was.verdict == Verdict.INCOMPLETE:
        # The wall stood in for the rows of a table that was missing.
        return ("closed", "supplied") if rule.verdict == Verdict.PASS else ("set-aside", "by-row")
    if rule.verdict == Verdict.NOT_APPLICABLE:
        return "set-aside", "not-applicable"
    if not rule.is_complete:
        return "set-aside", "unlisted"
    return "set-aside", "not-judged" if was.subject in rows else "subject-gone"


def _status(was: FindingRecord, now: FindingRecord, made_advisory: bool) -> tuple[str, str]:
    if now.verdict == Verdict.PASS:
        return "closed", "passes" if was.verdict == Verdict.FAIL else "supplied"
    if now.verdict == Verdict.NOT_APPLICABLE:
        return "set-aside", "not-applicable"
    if now.waived:
        return "set-aside", "still-waived" if was.waived else "waived"
    if now.verdict == Verdict.INCOMPLETE:
        return "still-open", "now-incomplete" if was.verdict == Verdict.FAIL else "still-incomplete"
    if was.waived:
        return "opened", "waiver-gone"
    if made_advisory:
        return "still-open", "now-advisory"
    return "still-open", "still-fails" if was.verdict == Verdict.FAIL else "now-fails"
