"""The words for one wall under several editions, which text, JSON and HTML share."""

from dataclasses import dataclass, replace

from checker.checking.findings import Finding, Result
from checker.comparison.editions import EditionChange, EditionComparison
from checker.explaining.explanation import Verdict
from checker.report.blocks import Passage, Phrase
from checker.report.claimed_passes import passes_on_trust
from checker.report.comparison.edit_words import passages
from checker.report.contents.decisions import notice_lines, split_notices
from checker.report.contents.phrases import subject_words, verdict_id
from checker.report.contents.premises import assumption_text, default_text
from checker.report.summary import shown_verdict, some_of
from checker.report.typeset.calculation import worked_out
from checker.report.typeset.lines import Line
from checker.report.typeset.one_line import one_line
from checker.report.typeset.terms import NOTHING, say
from checker.translation import N_, Option, _, ngettext, translated

HEADINGS = {
    "verdict": N_("Changed verdicts"),
    "subjects": N_("The same verdict, on other subjects"),
    "presence": N_("Rules that not every edition has, and that hold or do not apply"),
    "rule": N_("Changed rules with the same verdict for this wall"),
    "none": N_("The same rule and the same verdict"),
}
EXPLAINED = ("verdict", "subjects")
NO_RULE = N_("no such rule")
MOST_STEPS = 12


@dataclass(frozen=True)
class Side:
    """The finding that stands for one edition, with its arithmetic."""

    edition: str
    finding: Finding | None
    summary: str
    arithmetic: list[Line]


def marked_verdict(result: Result | None) -> str:
    if result is None:
        return _(NO_RULE)
    marks = [_("waived")] * result.accepted + [_("advisory")] * result.advisory
    marks += [_("on a claim alone")] * (not result.left_out and passes_on_trust(result))
    return verdict_id(shown_verdict(result)) + (f" ({', '.join(marks)})" if marks else "")


def tally(comparison: EditionComparison) -> str:
    changed, moved = (len(comparison.having(kind)) for kind in ("verdict", "subjects"))
    verdicts = ngettext(
        "{count} of {total} rules changes verdict",
        "{count} of {total} rules change verdict",
        changed,
        total=len(comparison.rules),
    )
    others = ngettext(
        "{count} more concerns other subjects", "{count} more concern other subjects", moved
    )
    return f"{verdicts}; {others}" if moved else verdicts


def wall_name(comparison: EditionComparison) -> str:
    submission = comparison.reports[0].submission
    name = submission.project.name or next((f.name for f in submission.provenance.files), "")
    return ", ".join(filter(None, (name, translated(Option(submission.project.stage or "")))))


def notices(comparison: EditionComparison) -> tuple[list[str], list[str]]:
    """Return those that stay in view, and the harmless ones."""
    harmless = {notice for report in comparison.reports for notice in split_notices(report)[1]}
    in_view = [notice for notice in comparison.notices if notice not in harmless]
    return notice_lines(in_view), notice_lines([x for x in comparison.notices if x in harmless])


def premises(comparison: EditionComparison) -> dict[str, list[str]]:
    """Return, under their headings, what any of the checks assumed or took by default."""
    assumed = (assumption_text(a) for report in comparison.reports for a in report.assumptions)
    defaults = (
        default_text(d, report.standards[0].pack)
        for report in comparison.reports
        for d in report.defaults
    )
    return {
        _("Assumptions"): list(dict.fromkeys(assumed)),
        _("Defaults"): list(dict.fromkeys(defaults)),
    }


def cause(step: EditionChange) -> list[Passage]:
    if not step.causes:
        text = _(
            "The rule is the same, but evidence, an approval or a waiver names just one of these"
        )
        return [Passage("", [Phrase(text)])]
    own, *others = step.causes
    found = passages(own, shared=True)
    if own.status != "changed":
        text = (
            _("The rule is new in {edition}", edition=step.new_edition)
            if step.new
            else _("The rule is dropped")
        )
        found.insert(0, Passage("", [Phrase(text)]))
    for other in others:
        found += [
            Passage(passage.heading or _("In rule {rule}", rule=other.rule), passage.phrases)
            for passage in passages(other, shared=True)
            if passage not in found
        ]
    return found


def _state(finding: Finding | None) -> str:
    if finding is None:
        return _("no finding")
    return verdict_id(finding.verdict) + f" ({_('waived')})" * bool(finding.waiver)


def shifts(step: EditionChange, most: int = 8) -> list[str]:
    """Say which subjects go from which verdict to which."""
    groups: dict[str, list[str]] = {}
    for shift in step.subject_changes:
        if step.old and step.new:
            groups.setdefault(f"{_state(shift.old)} → {_state(shift.new)}", []).append(
                shift.subject
            )
        elif (only := shift.old or shift.new) and only.verdict in (
            Verdict.FAIL,
            Verdict.INCOMPLETE,
        ):
            groups.setdefault(_state(only), []).append(shift.subject)
    if [*groups.values()] == [["wall"]]:
        return []
    return [f"{change}: {some_of(subjects, most)}" for change, subjects in groups.items()]


def sides(step: EditionChange) -> list[Side]:
    editions = step.old_edition, step.new_edition
    found = [_side(*pair) for pair in zip(editions, step.example_findings, strict=True)]
    fails = any(side.finding and side.finding.verdict == Verdict.FAIL for side in found)
    # Another standard asks for other data, and there is no sum to show for what is missing.
    return found if step.is_revision or fails else [replace(s, arithmetic=[]) for s in found]


def demands(step: EditionChange) -> list[tuple[str, str]]:
    """Return each edition with its own title of the rule, if two standards word it differently."""
    if step.is_revision or not (step.old and step.new) or step.old.title == step.new.title:
        return []
    return [(step.old_edition, step.old.title), (step.new_edition, step.new.title)]


def _side(edition: str, finding: Finding | None) -> Side:
    if finding is None:
        return Side(edition, None, _(NO_RULE), [])
    lines = [line for _heading, part in worked_out(finding).parts for line in part]
    # Of the requirements, those that decide it; and the values that lead to the last of these.
    deciding = [x for x in lines if x.verdict == finding.verdict] or [x for x in lines if x.verdict]
    lines = lines[: lines.index(deciding[-1]) + 1] if deciding else lines
    lines = [line for line in lines if not line.verdict or line in deciding]
    if len(lines) > MOST_STEPS:
        earlier = say(
            "({count} earlier steps: see nailcheck explain)", count=len(lines) - MOST_STEPS
        )
        lines[:-MOST_STEPS] = [Line(NOTHING, [earlier])]
    template = N_("{subject}: {verdict}. {why}")
    summary = say(
        template,
        subject=subject_words(finding.label),
        verdict=_state(finding),
        why=one_line(finding).why,
    )
    return Side(edition, finding, str(summary), lines)
