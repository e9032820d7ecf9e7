"""Several submissions in one `check`: in parallel, and so that one bad file stops no other."""

import sys
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import asdict, dataclass, field
from pathlib import Path

from checker.api.checking import check, library_with
from checker.checking.results import Report
from checker.cli import output as out
from checker.cli.faults_and_signals import problems_of
from checker.cli.inputs import files_of, rule_files
from checker.cli.safe_writing import writing_temporary_files
from checker.errors import InputError, Problem
from checker.explaining.explanation import Verdict
from checker.faults import details, not_written
from checker.intake.formats.unsupported_files import is_lock_file
from checker.progress import counted, doing
from checker.report.contents.conventions import convention_lines
from checker.report.formats import SUFFIXES, file_content
from checker.report.json.encoder import EncodedJson, pieces
from checker.report.json.keys import FORMAT
from checker.report.summary import OVERALL, overall, some_of, tally
from checker.report.terminal.page import STYLES, Page, printable
from checker.workers import Pool, as_finished, spare_cores

ERROR = "error"
_VERDICTS = ("fail", "incomplete", "pass")
_WORST_FIRST = [out.INTERNAL_ERROR, out.BAD_INPUT, *(out.EXIT_CODES[v] for v in _VERDICTS)]


@dataclass(frozen=True)
class CheckOptions:
    standards: list[str]
    rules: list[Path]
    engine: str
    format: str
    stage: str | None = None
    date: str | None = None
    all: bool = False
    language: str | None = None

    def check(self, file: Path) -> Report:
        return check(
            file,
            self.standards,
            rules=self.rules,
            engine=self.engine,
            stage=self.stage,
            date=self.date,
        )

    def inputs(self, file: Path, report: Report) -> list[Path]:
        """Return every file that went into a report, and so must not be overwritten by it."""
        return files_of(file, report.submission.provenance.files) + rule_files(self.rules)


@dataclass
class FileResult:
    file: Path
    verdict: str
    code: int
    summary: list[str] = field(default_factory=list)
    inputs: list[Path] = field(default_factory=list)
    problems: tuple[Problem, ...] = ()
    details: str = ""


def _check_one(file: Path, options: CheckOptions, draft: Path | None) -> FileResult:
    try:
        report = options.check(file)
        if draft:
            made = file_content(report, options.format, all=options.all, language=options.language)
            with writing_temporary_files(), draft.open("wb") as written:
                written.writelines(made)
        failing = [
            r.rule for r in report.results if r.effective_verdict == Verdict.FAIL and not r.advisory
        ]
        headline, points = overall(report), [point.id for point in report.open_points]
        summary = [
            *[headline] * (headline != OVERALL[report.verdict]),
            tally(report),
            *convention_lines(report),
            *[f"fails {some_of(failing)}"] * bool(failing),
            *[f"open: {some_of(points, 3)}"] * bool(points),
        ]
        verdict, inputs = report.verdict.value, options.inputs(file, report)
        return FileResult(file, verdict, out.EXIT_CODES[verdict], summary, inputs)
    except KeyboardInterrupt:
        raise
    except BaseException as error:
        code, problems = problems_of(error, str(file))
        more = details(error) if code == out.INTERNAL_ERROR else ""
        return FileResult(file, ERROR, code, problems=problems, details=more)


def _cut_short(file: Path) -> FileResult:
    cause = "its check was cut short, perhaps for lack of memory, so there is no result"
    problem = Problem(cause, "Check it alone.", str(file))
    return FileResult(file, ERROR, out.INTERNAL_ERROR, problems=(problem,))


def _outcomes(
    files: list[Path], options: CheckOptions, drafts: Sequence[Path | None], folder: Path | None
) -> list[FileResult]:
    """Check the files, and put each report into the folder as soon as it is ready."""
    jobs = [(_check_one, (file, options, draft)) for file, draft in zip(files, drafts, strict=True)]
    names, inputs, found = _report_names(files), set(files), {}
    with doing("Checking"), closing(Pool(__name__)) as pool:
        futures = pool.start(jobs, min(spare_cores() + 1, len(files)))
        finished = as_finished(futures)
        for _ in counted("submission", files):
            number = next(finished)
            found[number] = outcome = futures[number].result() or _cut_short(files[number])
            inputs.update(outcome.inputs)
            if folder and (draft := drafts[number]):
                _deliver(
                    outcome, draft, folder / (names[number] + SUFFIXES[options.format]), inputs
                )
    return [found[number] for number in range(len(files))]


def check_many(files: list[Path], options: CheckOptions, folder: Path | None) -> int:
    """Check the files, print a summary, and return the worst exit code."""
    # `*.xlsx` also matches the file that Excel keeps beside a workbook while it is open.
    files = [file for file in dict.fromkeys(files) if not is_lock_file(file)] or files[:1]
    library = library_with(options.rules)
    for standard in options.standards:  # a slip here is one error, not one for each file
        library.newest(standard)
    if folder:
        _make_folder(folder)
    is_json = options.format == "json" and not folder
    with writing_temporary_files():
        temporary = tempfile.TemporaryDirectory(prefix="nailcheck-", ignore_cleanup_errors=True)
    with temporary as scratch:
        drafts = [Path(scratch, str(number)) for number in range(len(files))]
        wanted = [draft if folder or is_json else None for draft in drafts]
        outcomes = _outcomes(files, options, wanted, folder)
        for outcome in outcomes:
            if outcome.problems:
                print(outcome.details + printable(f"In {outcome.file}:"), file=sys.stderr)
                out.show_error(InputError(*outcome.problems))
        worst = min(outcomes, key=lambda outcome: _WORST_FIRST.index(outcome.code))
        if is_json:
            each = map(_data, outcomes, drafts)
            out.show_bytes(
                pieces({"format": FORMAT, "verdict": worst.verdict, "submissions": each})
            )
        else:
            out.show_page(_summary_page(outcomes))
    return worst.code


def _make_folder(folder: Path) -> None:
    remedy = "With several submissions, -o names a folder, and --format the kind of report."
    if not folder.is_dir() and folder.suffix.lower() in SUFFIXES.values():
        raise InputError(Problem("looks like one file", remedy, str(folder)))
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except FileExistsError as error:
        raise InputError(
            Problem(f"cannot be made: {error.strerror}", remedy, str(folder))
        ) from None
    except OSError as error:
        raise InputError(not_written(error, str(folder))) from None


def _report_names(files: list[Path]) -> list[str]:
    """Name each report after its submission; where names clash, add the folder, then a number."""
    stems = Counter(file.stem.casefold() for file in files)
    names = [
        f.stem if stems[f.stem.casefold()] == 1 else f"{f.resolve().parent.name}-{f.stem}"
        for f in files
    ]
    if len({name.casefold() for name in names}) < len(names):
        names = [f"{number}-{name}" for number, name in enumerate(names, 1)]
    return [f"{name}-report" for name in names]


def _deliver(outcome: FileResult, draft: Path, target: Path, inputs: set[Path]) -> None:
    if outcome.verdict != ERROR:
        try:
            with draft.open("rb") as content:
                out.write_file(target, content, inputs)
            outcome.summary.append(f"report: {target}")
        except InputError as error:
            outcome.verdict, outcome.code, outcome.problems = ERROR, out.BAD_INPUT, error.problems
        draft.unlink()
    elif target.exists():
        cause = "is from an earlier run, and was not renewed"
        outcome.problems += (Problem(cause, "Do not rely on it.", str(target)),)


def _data(outcome: FileResult, draft: Path) -> dict[str, object]:
    def lines() -> Iterator[str]:
        with draft.open(encoding="utf-8", newline="\n") as file:
            yield from file

    data: dict[str, object] = {"file": outcome.file.as_posix(), "verdict": outcome.verdict}
    if outcome.problems:
        return data | {"errors": [asdict(problem) for problem in outcome.problems]}
    return data | {"report": EncodedJson(lines())}


def _summary_page(outcomes: list[FileResult]) -> Page:
    page, counts = Page(), Counter(outcome.verdict for outcome in outcomes)
    totals = ", ".join(f"{counts[verdict]} {verdict}" for verdict in (ERROR, *_VERDICTS))
    page.line(f"{len(outcomes)} submissions: {totals}", style="bold")
    for outcome in outcomes:
        style = STYLES.get(outcome.verdict, STYLES["fail"])
        page.line(str(outcome.file), lead=f"{outcome.verdict:12}", lead_style=style)
        for line in [problem.cause for problem in outcome.problems[:1]] or outcome.summary:
            page.line(line, 12, "dim")
    return page
