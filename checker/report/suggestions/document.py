"""The changes that would make a wall comply, as a document."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from checker.checking.findings import Result
from checker.engine.values.display import format_number
from checker.explaining.explanation import Verdict
from checker.model.units import GRAVITY, unit
from checker.report import summary
from checker.report.blocks import (
    Banner,
    Block,
    Document,
    Section,
    Text,
    Title,
    View,
    items,
    section,
    table,
)
from checker.report.contents.conventions import convention_lines
from checker.report.contents.cover import hashes, made_by
from checker.report.contents.open_points import like_points, point_item
from checker.report.contents.phrases import packs_of, subject_words, title_of
from checker.report.contents.point_records import point_records
from checker.report.suggestions import words
from checker.suggesting.results import Failure, Fix, Suggestions
from checker.translation import N_, Figure, _, joined


@dataclass(frozen=True)
class _OptionText:
    changes: list[str]
    extra: str
    notes: list[str]
    warnings: list[str]


def suggestions_document(found: Suggestions, view: View) -> Document:
    report = found.report
    title = _("What would make it comply: {project}", project=title_of(report))
    about = _(
        "A starting point for the designer, not a design. Each suggestion has been checked "
        "against every clause of {standards}.",
        standards=", ".join(standard.pack.name for standard in report.standards),
    )
    together = [_option(found.together, found, None)] if found.corrected else []
    after = found.together.after
    points = [point for point in point_records(after) if not point.decision]
    verdict = summary.overall(after)  # shown only if it says more than the headline
    qualified = [verdict] * (verdict != summary.OVERALL[after.verdict])
    blocks = [
        Title(title),
        Text(about, tone="quiet"),
        Banner(after.verdict.value, _headline(found), qualified, convention_lines(after)),
        *section(_("All changes together"), _options(together, view)),
        *section(_("Open points"), (point_item(group, view) for group in like_points(points))),
        *section(_("Each failure by itself"), (_case(x, found, view) for x in found.failures)),
        *section(_("Prices"), map(Text, words.preference_lines(found))),
        *section(_("Files and rules"), [hashes(report.submission.provenance, packs_of(report))]),
    ]
    return Document(title, blocks, made_by())


def _options(options: list[_OptionText], view: View) -> list[Block]:
    rows, blocks = [], list[Block]()
    for number, option in enumerate(options, 1):
        first, *more = [Text(line, tone="strong") for line in option.changes] or [Text("")]
        result = [*map(Text, option.notes), *(Text(x, tone="incomplete") for x in option.warnings)]
        adds = Text(_("Adds {amounts}.", amounts=option.extra))
        lead = f"{number}." if len(options) > 1 else ""
        blocks.append(replace(first, lead=lead, below=[*more, adds, *result]))
        head, *rest = result or [Text("")]
        rows.append([replace(first, below=more), Text(option.extra), replace(head, below=rest)])
    headings = (_("Change"), _("Adds"), _("Result"))
    return blocks if view.is_terminal else table(headings, rows, (35, 27, 38))


def _headline(found: Suggestions) -> str:
    verdict, points = found.together.verdict, found.together.after.open_points
    if not found.failures:
        if verdict == Verdict.PASS:
            return _("The wall complies as it is.")
        if points:
            return _("Nothing fails, but the wall cannot comply while points are open.")
        return _("Nothing fails, so there is nothing to change. The check lists what is missing.")
    if not found.corrected:
        return _("No change can be suggested.")
    if verdict == Verdict.PASS:
        return _("With these changes the wall complies.")
    if verdict == Verdict.FAIL or found.together.still_failing:
        return _("These changes fix some failures, but not all.")
    if points:
        return _("With these changes nothing fails, but points stay open.")
    return _("With these changes nothing fails, but some clauses are incomplete.")


def _case(failure: Failure, found: Suggestions, view: View) -> Section:
    worst, others = failure.findings[0], [finding.label for finding in failure.findings]
    text = (
        N_("{subject}: {why}") if len(set(others)) == 1 else N_("{subjects}. At {subject}: {why}")
    )
    result, advice = (
        failure.result,
        [*words.advice(failure), *map(words.relief_text, failure.reliefs)],
    )
    blocks = [
        Text(
            _(
                text,
                subjects=summary.some_of(others),
                subject=subject_words(worst.label),
                why=words.why(worst),
            )
        ),
        *_options([_option(option, found, result) for option in failure.options], view),
        *items(Text(line, tone="advice") for line in advice),
    ]
    return Section(
        summary.heading_of(result), blocks, "", "card", result.rule, summary.citation(result)
    )


def _option(proposal: Fix, found: Suggestions, own: Result | None) -> _OptionText:
    def others(results: Sequence[Result]) -> list[Result]:
        return [r for r in results if not own or (r.standard, r.rule) != (own.standard, own.rule)]

    def naming(text: str, results: Sequence[Result]) -> list[str]:
        titles = joined("; ", dict.fromkeys(result.title for result in results))
        return [_(text, clauses=titles)] if results else []

    notes = [words.why(proposal.tightest_finding)] if proposal.tightest_finding else []
    if own and proposal.verdict == Verdict.PASS:
        notes.append(_("With this alone the wall complies."))
    elif own:
        notes += naming(N_("Also fixes: {clauses}."), others(proposal.now_passing))
    else:
        notes += naming(N_("Fixes: {clauses}."), proposal.now_passing)
    if proposal.is_scaled:
        notes.append(
            _(
                "The designer's result is worse than ours. The change is sized to improve ours in "
                "the proportion in which the designer's must improve."
            )
        )
    if proposal.set_aside:
        text = N_("Set aside as stale, to be calculated again: {results}.")
        notes.append(_(text, results=words.results_text(proposal.set_aside)))
    if proposal.kept:
        text = N_("Kept from the weaker wall, to be calculated again: {results}.")
        notes.append(_(text, results=words.results_text(proposal.kept)))
    warnings = [
        *naming(N_("Breaks: {clauses}."), [r for r in proposal.newly_failing if not r.advisory]),
        *naming(N_("Leaves incomplete: {clauses}."), proposal.newly_incomplete),
        *naming(N_("Still not met: {clauses}."), [] if own else proposal.still_failing),
        *naming(
            N_("Goes against the advice: {clauses}."),
            [r for r in proposal.newly_failing if r.advisory],
        ),
    ]
    if own and (count := len(proposal.after.open_points)):
        warnings.append(_("Open points: {count}", count=count))
    return _OptionText(
        words.changes_text(proposal.edits, found.wall), _extra(proposal, found), notes, warnings
    )


def _extra(proposal: Fix, found: Suggestions) -> str:
    extra, is_us = proposal.edits.extra, found.notation.is_us
    length, weight, volume = ("ft", "lb", "ft3") if is_us else ("m", "kg", "m3")
    per = unit(length).factor if found.is_per_metre else 1.0
    steel = extra.steel * GRAVITY / unit("lb").factor if is_us else extra.steel
    amounts = [
        _(text, amount=Figure(f"{format_number(per * x, 3)} {name.replace('3', '³')}"))
        for text, x, name in (
            (N_("{amount} of drilling"), extra.drilling / unit(length).factor, length),
            (N_("{amount} of steel"), steel, weight),
            (N_("{amount} of grout"), extra.grout / unit(volume).factor, volume),
        )
        if round(x, 6)
    ]
    if not amounts:
        return _("no drilling and no steel in the nails")
    text = N_("{amounts} per {unit} of wall") if found.is_per_metre else "{amounts}"
    added = _(text, amounts=joined(", ", amounts), unit=length)
    if not found.cost:
        return added
    share = Figure(f"{100 * extra.cost / found.cost:.1f}")
    return _("{amounts} ({share} % of the cost of all nails)", amounts=added, share=share)
