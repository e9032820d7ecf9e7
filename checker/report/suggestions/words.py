"""The sentences of the suggestions: changes, advice, reliefs, prices and stale results."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict, replace

from checker.checking.findings import Finding
from checker.engine.values.display import format_number
from checker.model.catalog import readable_fields
from checker.model.tolerance import round_up
from checker.report import summary
from checker.report.contents.change_lines import change_lines
from checker.report.contents.phrases import subject_words
from checker.report.typeset.fields import field_noun
from checker.report.typeset.one_line import one_line
from checker.suggesting.plans import EditableWall, Plan
from checker.suggesting.preferences import PRICED_HOLE, Prices
from checker.suggesting.results import (
    Edits,
    Failure,
    FieldChange,
    Relief,
    StatedResult,
    Suggestions,
    governing,
)
from checker.translation import N_, Figure, Option, _, joined, local_separator

_MOST_MOVEMENTS = 6
_MOST_SECTIONS = 3  # whose changes share their lines


def why(finding: Finding) -> str:
    return one_line(finding).why


def changes_text(edits: Edits, wall: EditableWall) -> list[str]:
    """Word the changes; section by section, where one list of rows would be too long to show."""
    plan, by_section = Plan(added=edits.added), dict[str | None, list[FieldChange]]()
    for change in edits.changes:
        section = wall.section_of(plan, change.row) if change.row else None
        by_section.setdefault(section, []).append(change)
    counts = Counter((x.field, x.to) for x in edits.changes if x.row)
    if len(by_section) <= _MOST_SECTIONS or set(counts.values()) == {len(wall.nails)}:
        return change_lines(edits, wall)
    order = [each for each in dict.fromkeys([*wall.scopes, *by_section]) if each in by_section]
    return [x for at in order for x in change_lines(replace(edits, changes=by_section[at]), wall)]


def advice(failure: Failure) -> list[str]:
    """Say what can be done where no change is suggested."""
    follow_ups: dict[tuple[str, str], list[str]] = {}
    for action in failure.follow_ups:
        follow_ups.setdefault((action.title, action.clause), []).append(action.subject)
    due = [
        _(
            "Follow-up ({clause}): {title}, for {subjects}.",
            title=title,
            clause=clause,
            subjects=summary.some_of(subjects),
        )
        for (title, clause), subjects in follow_ups.items()
    ]
    match failure.reason:
        case None:
            return due
        case "built" if due:
            return [_("What is built cannot be changed."), *due]
        case "built":
            text = _(
                "What is built cannot be changed, and the standard names no follow-up. It takes "
                "remedial work with a design of its own, or a waiver."
            )
        case "movement":
            text = _("A displacement needs a new analysis, of a stiffer wall.")
            return [text, *_shortfalls(failure.findings), *due]
        case "analysis":
            text = _("This rests on a result that we cannot recalculate. It needs a new analysis.")
            return [text, *_shortfalls(failure.findings), *due]
        case "declared":
            text = _("This is declared not met. Meet it, and cite the document that shows so.")
        case "fixed":
            text = _("It does not rest on a size, a spacing or a product, so no change was tried.")
        case "keep":
            text = _("No change was found while the fields that you named are kept as they are.")
        case "set-out":
            text = _(
                "The nails must be set out again, within the limit. We can do that only for a "
                "section with a height, one entry for each row, and no chainages, lifts or anchors."
            )
        case "bounds":
            text = _("No change within the bounds of the search fixes it.")
    return [text, *due]


def _shortfalls(findings: Sequence[Finding]) -> list[str]:
    lines = []
    for finding in findings[:_MOST_MOVEMENTS]:
        found = governing(finding)
        if not (found and found.actual and found.limit and found.utilisation):
            continue
        falls = found.operator.startswith("<")
        share = 1 - 1 / found.utilisation if falls else found.utilisation - 1
        text = (
            N_("{subject}: it must fall by {share} %, from {value} to {limit}.")
            if falls
            else N_("{subject}: it must rise by {share} %, from {value} to {limit}.")
        )
        lines.append(
            _(
                text,
                subject=subject_words(finding.label),
                share=Figure(format_number(max(round_up(1000 * share), 1) / 10)),
                value=found.actual.text,
                limit=found.limit.text,
            )
        )
    return lines


def relief_text(relief: Relief) -> str:
    if relief.kind == "dispute":
        return _("The checking engineer may settle the dispute, with a row under approvals.")
    if relief.kind == "approval" and not relief.fields:
        return _("The standard allows it with an approval, recorded under approvals.")
    flags = [name for name in relief.fields if readable_fields(name[0])[name[1]].kind == "flag"]
    fields = joined("; ", (field_noun(*name) for name in (flags or relief.fields)[:6]))
    if relief.kind == "approval":
        return _(
            "The standard may allow it with an approval, depending on this: {fields}.",
            fields=fields,
        )
    text = N_("The standard offers relief, depending on this: {condition}.")
    return _(text, condition=relief.description or fields)


def preference_lines(found: Suggestions) -> list[str]:
    """Say at which prices the changes were ranked, and which fields the user has kept."""
    if not any(failure.options for failure in found.failures) and not found.preferences.keep:
        return []
    prices, keep = found.preferences.prices, found.preferences.keep
    lines = [
        _(
            "The changes are ranked at these prices: drilling {drilling} per m of a {hole} hole, "
            "and in proportion to the diameter for other holes; steel {steel} per kg; "
            "grout {grout} per m³.",
            hole=Figure(f"{1000 * PRICED_HOLE:g} mm"),
            **{name: Figure(f"{price:.12g}") for name, price in asdict(prices).items()},
        )
    ]
    if any(price == getattr(Prices, name) for name, price in asdict(prices).items()):
        lines.append(_("A price that you did not give is made up. Only their ratios matter."))
    if keep:
        fields = joined("; ", dict.fromkeys(field_noun(*name) for name in sorted(keep)))
        lines.append(_("Not changed, as you asked: {fields}.", fields=fields))
    return lines


def results_text(results: Sequence[StatedResult]) -> str:
    """Name stated results, like ones together."""
    alike: dict[str, list[str]] = {}
    for each in results:
        if each.field:
            alike.setdefault(field_noun(each.table, each.field), []).append(each.row or "")
        else:
            said = (each.section, Option(each.mode or ""), Figure(each.value))
            what = joined(" ", filter(None, said))
            alike.setdefault(_table_words(each.table), []).append(what or each.row or "")
    return local_separator("; ").join(
        _("{results} ({which})", results=name, which=summary.some_of(which, 12))
        for name, which in alike.items()
    )


def _table_words(table: str) -> str:
    return {
        "safety_factors": _("factors of safety"),
        "verifications": _("utilisations"),
        "displacements": _("displacements"),
        "fe_exports": _("finite element exports"),
        "columns": _("displacements of columns"),
    }[table]
