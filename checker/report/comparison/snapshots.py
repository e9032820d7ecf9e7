"""A check just made, or a saved one, as one side of `changes`."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import partial

from checker.checking.comments import comment_statuses
from checker.checking.findings import Finding, Result
from checker.checking.requests import asked_of
from checker.checking.results import Report
from checker.comparison.inputs import Columns, inputs_of
from checker.comparison.resubmission import FindingRecord, RuleRecord, Snapshot
from checker.explaining.explanation import Verdict
from checker.explaining.missing_inputs import MissingInputs
from checker.model.handed_in import HandedInFile
from checker.model.origin import InputFile
from checker.report.comparison import saved_words
from checker.report.contents import decisions, phrases
from checker.report.contents.conventions import convention_lines
from checker.report.contents.our_figures import finding_words
from checker.report.contents.point_records import point_records
from checker.report.contents.scope import left_out_text
from checker.report.json import keys
from checker.report.json.finding_summary import finding_summary
from checker.report.json.report import LETTERS
from checker.report.summary import overall, scope_limits
from checker.version import __version__, build

_OPEN = (Verdict.FAIL, Verdict.INCOMPLETE)
_VERDICTS = {letter: verdict for verdict, letter in LETTERS.items()}


def snapshot_of(report: Report, name: str) -> Snapshot:
    asked = asked_of(report)
    return Snapshot(
        name=name,
        saved=False,
        version=__version__,
        build=build(),
        verdict=report.verdict,
        files=report.submission.provenance.files,
        standards={standard.pack.name: standard.sha256 for standard in report.standards},
        rules=[_record(report, result, asked) for result in report.results],
        inputs=inputs_of(report),
        notices=report.notices,
        locate=report.submission.origin,
        headline=overall(report),
        project=report.submission.project,
        comments=lambda: comment_statuses(report),
        packs=phrases.packs_of(report),
        titles=list(map(phrases.full_name, report.standards)),
        cautions=partial(decisions.cautions, report),
        decisions=partial(_decisions, report),
        conventions=partial(convention_lines, report),
        points=point_records(report),
        harmless=set(decisions.split_notices(report)[1]),
        handed_in=report.submission.provenance.handed_in,
    )


def _decisions(report: Report) -> list[str]:
    limits = (left_out_text(len(x), s.who, s.when, s.why) for s, x in scope_limits(report))
    return [*decisions.decision_lines(report), *limits]


def _entry(report: Report, finding: Finding, missing: tuple[str, ...] = ()) -> FindingRecord:
    texts = partial(finding_summary, finding), partial(finding_words, report, finding)
    waived = finding.waiver is not None
    return FindingRecord(
        finding.label, finding.verdict, waived, *texts, finding.is_disputed, missing
    )


def _record(
    report: Report, result: Result, asked: Callable[[Finding], MissingInputs]
) -> RuleRecord:
    def settled(subjects: Collection[str]) -> Iterator[FindingRecord]:
        findings = result.findings(Verdict.PASS, Verdict.NOT_APPLICABLE)
        return (_entry(report, finding) for finding in findings if finding.label in subjects)

    findings = [*result.worst(Verdict.FAIL), *result.findings(Verdict.INCOMPLETE)]
    names = result.standard, result.edition, result.rule, result.title, result.clause
    entries = [_entry(report, finding, tuple(map(str, asked(finding)))) for finding in findings]
    left_out = result.left_out is not None
    return RuleRecord(*names, result.advisory, result.verdict, entries, settled, True, left_out)


def saved_snapshot(saved: keys.Report, name: str) -> Snapshot:
    standards = {f"{each['standard']}@{each['edition']}": each for each in saved["standards"]}
    subject_lists = list(saved["subject_lists"])
    return Snapshot(
        name=name,
        saved=True,
        version=saved["program"]["version"],
        build=saved["program"].get("build", ""),
        verdict=saved["verdict"],
        files=[InputFile(file["name"], file["sha256"]) for file in saved["files"]],
        standards={edition: each["sha256"] for edition, each in standards.items()},
        rules=[_saved_record(result, subject_lists) for result in saved["results"]],
        inputs={key: _columns(part) for key, part in saved["submission"].items()} or None,
        notices=list(saved["notices"]),
        headline=saved_words.headline(saved),
        project=saved_words.project(saved),
        titles=[f"{each['title']} ({edition})".strip() for edition, each in standards.items()],
        cautions=partial(saved_words.cautions, saved),
        decisions=partial(saved_words.decisions, saved),
        conventions=partial(saved_words.conventions, saved),
        points=saved_words.points(saved),
        handed_in=list(map(_handed_in, saved.get("handed_in", ()))),
    )


def _handed_in(file: keys.HandedInFile) -> HandedInFile:
    return HandedInFile(
        file["name"],
        file["use"],
        file.get("sha256", ""),
        unread=tuple(file.get("unread", ())),
        dismissed=tuple(file.get("dismissed", ())),
        reason=file.get("reason", ""),
    )


def _columns(part: keys.Part) -> Columns:
    rows, fields = part["rows"], part["fields"].items()
    values = {name: f.get("values") or [f.get("value")] * rows for name, f in fields}
    units = {name: f["unit"] for name, f in fields if "unit" in f}
    for name in units:  # another program may have written 6.0 as 6
        values[name] = [float(v) if type(v) is int else v for v in values[name]]
    not_known = {name: list(f["not_known"]) for name, f in fields if f.get("not_known")}
    return Columns(rows, values, units, not_known)


def _saved_entry(finding: keys.Finding, result: keys.Result) -> FindingRecord:
    missing = tuple(finding.get("missing", ()))
    lacks = [f"missing {', '.join(missing)}"] if missing else []
    summary = finding.get("summary") or "; ".join([*lacks, *finding.get("problems", ())])
    label = f"{finding['subject']} {finding.get('part', '')}".strip()
    texts = lambda: summary, partial(saved_words.finding_words, finding, result)
    waived, disputed = bool(finding.get("waiver")), saved_words.is_disputed(finding)
    return FindingRecord(label, finding["verdict"], waived, *texts, disputed, missing)


def _saved_record(result: keys.Result, lists: list[Sequence[str]]) -> RuleRecord:
    entries, rolls = [_saved_entry(f, result) for f in result["findings"]], result.get("roll", [])

    def settled(subjects: Collection[str]) -> Iterator[FindingRecord]:
        yield from (e for e in entries if e.subject in subjects and e.verdict not in _OPEN)
        for roll in rolls:
            letters = "".join(b * int(a) for a, b in re.findall(r"(\d+)(\D)", roll["verdicts"]))
            for subject, letter in zip(lists[roll["subject_list"]], letters, strict=True):
                if subject in subjects:
                    yield FindingRecord(subject, _VERDICTS[letter])

    whole = bool(rolls) or sum(result["counts"].values()) == len(entries)
    names = result["standard"], result["edition"], result["rule"], result["title"], result["clause"]
    still = [entry for entry in entries if entry.verdict in _OPEN]
    state = result["advisory"], result["verdict"]
    return RuleRecord(*names, *state, still, settled, whole, result.get("left_out", False))
