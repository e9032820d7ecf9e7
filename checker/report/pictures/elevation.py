"""The wall seen from the front, with each nail marked by its worst verdict, and its anchors."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

from checker.checking.findings import Result
from checker.checking.results import Report
from checker.explaining.explanation import Verdict
from checker.model.parts.anchor import Anchor
from checker.model.parts.nail import Nail
from checker.report.pictures.plot import COLOURS, WIDE, Picture, Plot, Point, shown_unit, spanning
from checker.translation import N_, _

MOST_LABELS = 40
MOST_LIKE_NAILS = 200  # that are drawn for one row with a count
SHARED = 0.75  # of a section's nails; a fault of so many is the design's, and not a nail's own
_NAMES = {
    "pass": N_("passes ({count})"),
    "not-applicable": N_("no rule applies ({count})"),
    "incomplete": N_("incomplete ({count})"),
    "shared-fault": N_("fails only as most nails do ({count})"),
    "fail": N_("fails, or its test does ({count})"),
}
NailVerdicts = list[tuple[Verdict, Result, set[str]]]


def _nail_verdicts(report: Report) -> NailVerdicts:
    """Return the nails of each verdict of each binding rule on a nail or its test, worst last."""
    tested = {test.id: test.nail for test in report.submission.tests or () if test.nail}
    found = []
    for verdict in (Verdict.PASS, Verdict.INCOMPLETE, Verdict.FAIL):
        for result in report.results:
            subjects = {} if result.advisory or result.left_out else result.subjects(verdict)
            by_test = (tested[test] for test in subjects.get("tests", ()) if test in tested)
            if nails := {*subjects.get("nails", ()), *by_test}:
                found.append((verdict, result, nails))
    return found


def _marks(verdicts: NailVerdicts, nails: set[str]) -> dict[str, str]:
    marks = dict.fromkeys(nails, "not-applicable")
    for verdict, _result, names in verdicts:
        here = names & nails
        if verdict == Verdict.FAIL and len(here) >= max(2, SHARED * len(nails)):
            marks |= {name: "shared-fault" for name in here if marks[name] != "fail"}
        else:
            marks |= dict.fromkeys(here, verdict.value)
    return marks


def _places(nails: Sequence[Nail | Anchor]) -> dict[str, list[Point]]:
    """Return each nail's (chainage, depth) in m. Without a chainage, a row starts at the left."""
    places: dict[str, list[Point]] = {}
    reached: dict[float, float] = {}
    for nail in nails:
        if nail.depth is not None:
            spacing, count = nail.horizontal_spacing or 1.0, min(nail.count or 1, MOST_LIKE_NAILS)
            start = reached.get(nail.depth, spacing / 2) if nail.chainage is None else nail.chainage
            places[nail.id] = [(start + n * spacing, nail.depth) for n in range(count)]
            reached[nail.depth] = start + count * spacing
    return places


def _empty_plot(nails: Sequence[Nail | Anchor], points: list[Point], unit: str) -> Plot:
    xs, ys = zip(*points, strict=True)
    if any(nail.chainage is None for nail in nails):
        x = spanning(_("along the wall, schematic"), xs, unit)
    elif unit == "ft":
        x = replace(spanning(_("station"), xs, unit), stations=True)
    else:
        x = spanning(_("chainage"), xs, unit)
    y = spanning(_("depth"), [0, max(ys) * 1.05], unit, downward=True)
    return Plot(x, y, WIDE, min(max(80 + 22 * len(set(ys)), 150), 260))


def elevations(report: Report) -> Iterator[Picture]:
    by_section: dict[str | None, list[Nail]] = {}
    for nail in report.submission.nails or ():
        by_section.setdefault(nail.section, []).append(nail)
    verdicts, due = _nail_verdicts(report), {action.subject for action in report.actions}
    for section, nails in by_section.items():
        places, counts = _places(nails), {nail.id: nail.count or 1 for nail in nails}
        marks = _marks(verdicts, set(places))
        if set(marks.values()) <= {"not-applicable"}:
            continue
        anchors = [each for each in report.submission.anchors or () if each.section == section]
        heads = list(chain(*_places(anchors).values()))
        unit = shown_unit("m", report.standards[0].pack)
        plot = _empty_plot([*nails, *anchors], [*chain(*places.values()), *heads], unit)
        count = sum(anchor.count or 1 for anchor in anchors)
        plot.marks(heads, "anchor", _("anchor, not checked ({count})", count=count))
        for mark, name in _NAMES.items():
            chosen = [nail for nail in places if marks[nail] == mark]
            points = [point for nail in chosen for point in places[nail]]
            plot.marks(points, mark, _(name, count=sum(counts[nail] for nail in chosen)))
        own = [nail for nail in places if marks[nail] == "fail"]
        followed = [
            p for nail in places if nail in due and marks[nail] != "fail" for p in places[nail]
        ]
        plot.marks(followed, "follow-up", _("has an action due ({count})", count=len(followed)))
        for nail_id in own[:MOST_LABELS]:
            plot.label(places[nail_id][0], nail_id, colour=COLOURS["fail"])
        notes = [
            _("Elevation of {section}.", section=section)
            if section
            else _("Elevation of the wall.")
        ]
        if unplaced := len(nails) - len(places):
            notes.append(_("Nails without a depth are left out: {count}.", count=unplaced))
        if len(own) > MOST_LABELS:
            notes.append(_("Only the first {count} faults are labelled.", count=MOST_LABELS))
        yield plot.picture(" ".join(notes).removesuffix("."))
