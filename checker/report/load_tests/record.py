"""What the one-page record of a load test says."""

from checker.checking.load_tests import JudgedTest
from checker.engine.values.display import format_number, show
from checker.language.pack import Pack
from checker.language.typed.types import type_of_field
from checker.load_tests.log import MINUTE, LoadStep, LoadTestLog, LogReading
from checker.model.catalog import parts
from checker.model.submission import Submission
from checker.model.units import unit
from checker.model.whole_day import WholeDay
from checker.report.blocks import (
    Banner,
    Block,
    Facts,
    Pictures,
    Signature,
    Table,
    Text,
    notes,
    subsection,
    table,
    texts_of,
)
from checker.report.contents.cover import made_by
from checker.report.contents.files import listed_files
from checker.report.load_tests import words
from checker.report.pictures.load_tests import judged_hold, limits_of, pictures_of, rest_of
from checker.report.pictures.plot import quantity_text, shown_unit
from checker.report.set_aside import set_aside
from checker.report.summary import verdict_words
from checker.translation import N_, _, joined, local_number

_FACTS = {
    "tested_at": N_("Tested"),
    "nail": N_("Nail"),
    "soil": N_("Ground"),
    "depth": N_("Depth"),
    "bar_size": N_("Bar"),
    "bar_diameter": N_("Bar"),
    "steel_grade": N_("Grade"),
    "length": N_("Length"),
    "bond_length": N_("Bonded"),
    "unbonded_length": N_("Unbonded"),
    "borehole_diameter": N_("Hole"),
    "jack": N_("Jack"),
}
_MOST_COLUMNS = 14
_USUAL_MINUTES = (1, 2, 3, 5, 6, 10, 15, 20, 30, 50, 60)


def criteria_of(judged: JudgedTest) -> list[tuple[str, str, str, str]]:
    """Return each one's verdict, that in words, its title, and what was found."""
    return [
        (
            x.verdict,
            verdict_words(x.verdict),
            f"{x.result.title} ({x.result.clause})",
            words.found(x),
        )
        for x in words.decided(judged)
    ]


def left_out(judged: JudgedTest, submission: Submission, *, by_id: bool = False) -> list[Block]:
    """Name the readings that were set aside, and the rules that could not be checked."""
    aside = set_aside(judged.log, submission) if judged.log else []
    lines = [_("Set aside as {why}: {rows}.", why=why, rows=rows) for why, rows in aside]
    results = [finding.result for finding in words.not_checked(judged)]
    if unchecked := [x.rule if by_id else f"{x.title} ({x.clause})" for x in results]:
        lines.append(_("Not checked, for want of data: {rules}.", rules=joined("; ", unchecked)))
    return list(map(Text, lines))


def record_blocks(
    judged: JudgedTest, submission: Submission, project: str, cautions: list[str]
) -> list[Block]:
    """`cautions` speak of the open points on the files."""
    tone, verdict = words.shown_verdict(judged, bool(cautions))
    pack, log = judged.standard.pack, judged.log
    limits = limits_of(judged.findings, pack)
    about = {"edition": pack.name, "title": judged.standard.title, "digest": pack.sha256[:12]}
    blocks = [
        *notes(project, _("{edition}: {title}; rules {digest}", **about)),
        Banner(tone.value, verdict, words.reasons(judged) + words.notes_on(judged), cautions),
        Facts(_facts(judged) + [(_("Test load"), v.text) for v in [limits.test_load] if v]),
    ]
    remarks = [*log.remarks] if log else []
    if log:
        name = _("Test {test}", test=judged.test.id)
        blocks += [Pictures(list(pictures_of(log, limits, pack, name))), *_steps(log, pack)]
        if hold := judged_hold(log, limits):
            blocks += _hold(hold, log, pack)
        if log.pullout_load is not None:
            load = quantity_text(log.pullout_load, "kN", pack)
            remarks.append(_("The nail pulled out at {load}.", load=load))
    rows = ([Text(word, tone=tone), *map(Text, rest)] for tone, word, *rest in criteria_of(judged))
    criteria = subsection(_("Criteria"), table((), rows, (1, 6, 6)))
    return [*blocks, *criteria, *map(Text, remarks), *left_out(judged, submission)]


def signature_of(submission: Submission) -> Signature:
    files, logs = listed_files(submission.provenance), submission.origin("readings")
    used = (files[0].name, logs and logs.file)
    hashes = (f"{x.name} ({x.outcome}), SHA-256 {x.sha256}" for x in files if x.name in used)
    signers = (_("Inspector"), _("Engineer"), _("Place and date"))
    return Signature([(signer, "") for signer in signers], notes(*hashes, made_by()))


def _readings(title: str, rows: list[list[str]]) -> list[Block]:
    return subsection(title, [Table((), list(map(texts_of, rows)), style="readings")])


def _facts(judged: JudgedTest) -> list[tuple[str, str]]:
    fields, given = parts()["tests"].fields, dict(judged.test)
    if isinstance(given["tested_at"], WholeDay):
        given["tested_at"] = given["tested_at"].date()
    return [
        (_(label), show(given[name], type_of_field(fields[name]), judged.standard.pack).text)
        for name, label in _FACTS.items()
        if given[name] is not None
    ]


def _row(label: str, name: str, values: list[float | None]) -> list[str]:
    decimals = {"in": 3, "mm": 2}.get(name)

    def text(value: float) -> str:
        number = value / unit(name).factor
        return local_number(f"{number + 0.0:.{decimals}f}" if decimals else format_number(number))

    return [f"{label} [{name}]", *("–" if value is None else text(value) for value in values)]


def _movements(entries: list[LogReading], log: LoadTestLog, pack: Pack) -> list[str]:
    rest = rest_of(log)
    moved = [None if e.movement is None else e.movement - rest for e in entries]
    return _row(_("Movement"), shown_unit("mm", pack), moved)


def _steps(log: LoadTestLog, pack: Pack) -> list[Block]:
    steps = log.steps[-_MOST_COLUMNS:]
    rows = [
        _row(_("Load"), shown_unit("kN", pack), [step.load for step in steps]),
        _row(_("Held"), "min", [step.held_for for step in steps]),
        _movements([step.kept[-1] for step in steps], log, pack),
    ]
    return _readings(_("Load steps") if steps == log.steps else _("The last load steps"), rows)


def _hold(hold: LoadStep, log: LoadTestLog, pack: Pack) -> list[Block]:
    entries = [entry for entry in hold.kept if entry.time is not None]
    if is_long := len(entries) > _MOST_COLUMNS:
        nearest = (
            min(entries, key=lambda entry: abs((entry.time or 0) - minutes * MINUTE))
            for minutes in _USUAL_MINUTES
        )
        entries = list(dict.fromkeys([*nearest, entries[-1]]))
    rows = [
        _row(_("Time"), "min", [entry.time for entry in entries]),
        _row(_("Load"), shown_unit("kN", pack), [entry.load for entry in entries]),
        _movements(entries, log, pack),
    ]
    title = (
        _("Creep hold: some of its {count:,} readings", count=len(hold.kept))
        if is_long
        else _("Creep hold")
    )
    return _readings(title, rows)
