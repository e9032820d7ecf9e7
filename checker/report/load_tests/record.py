"""What the one-page record of a load test says."""

from checker.checking.load_tests import JudgedTest
from checker.engine.values.display import in_one_system
from checker.model.submission import Submission
from checker.report.blocks import (
    Banner,
    Block,
    Facts,
    Pictures,
    Signature,
    Text,
    notes,
    subsection,
    table,
)
from checker.report.contents.cover import made_by
from checker.report.contents.files import listed_files
from checker.report.load_tests import words
from checker.report.load_tests.record_facts import facts_of
from checker.report.load_tests.record_tables import ReadingTables
from checker.report.pictures.load_tests import judged_hold, limits_of, pictures_of
from checker.report.pictures.plot import quantity_text
from checker.report.set_aside import set_aside
from checker.report.summary import verdict_words
from checker.translation import _, joined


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


@in_one_system()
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
        Facts(facts_of(judged.test, submission, limits, pack)),
    ]
    remarks = [*log.remarks] if log else []
    if log:
        name = _("Test {test}", test=judged.test.id)
        tables = ReadingTables(log, submission.readings or [], pack)
        blocks += [Pictures(list(pictures_of(log, limits, pack, name))), *tables.steps()]
        if hold := judged_hold(log, limits):
            blocks += tables.hold(hold)
        if log.pullout_load is not None:
            load = quantity_text(log.pullout_load, "kN", pack)
            remarks.append(_("The nail pulled out at {load}.", load=load))
    if judged.test.remarks:
        remarks.append(_("Remarks on the sheet: {remarks}", remarks=judged.test.remarks))
    rows = ([Text(word, tone=tone), *map(Text, rest)] for tone, word, *rest in criteria_of(judged))
    criteria = subsection(_("Criteria"), table((), rows, (1, 6, 6)))
    return [*blocks, *criteria, *map(Text, remarks), *left_out(judged, submission)]


def signature_of(submission: Submission) -> Signature:
    files, logs = listed_files(submission.provenance), submission.origin("readings")
    used = (files[0].name, logs and logs.file)
    hashes = (f"{x.name} ({x.outcome}), SHA-256 {x.sha256}" for x in files if x.name in used)
    signers = (_("Inspector"), _("Engineer"), _("Place and date"))
    return Signature([(signer, "") for signer in signers], notes(*hashes, made_by()))
