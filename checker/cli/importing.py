"""`nailcheck import`."""

import filecmp
import os
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli import output as out
from checker.cli.options import Date, RuleFolders, Stage, Standards
from checker.cli.safe_writing import write_new_file
from checker.errors import InputError, Problem
from checker.whole_files import all_or_none

if TYPE_CHECKING:
    from checker.api.importing import Draft, Tree

_PIECE = 2**20  # bytes of a file that are copied at a time


def import_files(
    context: typer.Context,
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="FILE...",
            help="All the files as received, and any earlier mapping to carry over.",
            readable=False,
        ),
    ],
    output: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="FILE", help="A new .yaml file.", readable=False),
    ] = Path("wall.yaml"),
    standard: Standards = None,
    stage: Stage = None,
    date: Date = None,
    rules: RuleFolders = None,
) -> None:
    """Write a submission that reads a contractor's files as they are, and lists what they lack."""
    from checker.api.checking import library_with
    from checker.api.drafting import draft_text
    from checker.api.importing import draft, is_submission_text
    from checker.api.questions import MissingInputs, missing_inputs
    from checker.intake import read_submission
    from checker.model.inputs import using_inputs
    from checker.report.mapping import mapping_text
    from checker.report.terminal.import_page import import_page

    earlier = [file for file in files if is_submission_text(file)]
    _refuse_bad_output(output, earlier)
    names = _names([file for file in files if file not in earlier], output.parent)
    library = library_with(rules or ())
    context.with_resource(using_inputs(library.inputs))
    drafted = draft(names, *earlier)
    _refuse_nothing(drafted, len(names))
    tree = _with_cover(drafted.submission(), standard, stage, date)
    standards = tree.get("standards") or []
    standards = [standards] if isinstance(standards, str) else standards
    for name in standards:
        library.newest(name)
    copied = [name for name in names if not (output.parent / name).exists()]
    read, needs, trouble = None, MissingInputs(), None
    with all_or_none() as created:
        for name in copied:
            with names[name].open("rb") as original:
                write_new_file(output.parent / name, iter(partial(original.read, _PIECE), b""))
            created.append(output.parent / name)
        try:
            read = read_submission(output, content=mapping_text(tree))
            needs = missing_inputs(read, standards, library)
        except InputError as error:
            trouble = error  # the mapping is written all the same, as it is the place to mend that
        # It comes last, so that not even a power cut leaves a mapping without its files.
        write_new_file(output, draft_text(drafted, tree, read, needs))
    wanted = [f"{question.part}.{question.field}" for question in needs.questions]
    wanted[:0] = [] if standards else ["standards"]
    out.show_page(
        import_page(drafted.found, wanted, [r[0] for r in needs.requests], copied, output)
    )
    if trouble:
        raise trouble


def _refuse_nothing(drafted: "Draft", files: int) -> None:
    """A table that is not recognised can still be mapped by hand, so the mapping is written."""
    found = drafted.found
    if found.proposals or found.own or "fe_exports" in drafted.answers:
        return
    remedy = "Each needs a row of headings. On the page, you can say what a table is."
    if found.test_records and files > 1:
        return
    if found.test_records:
        remedy = "Records of load tests need no import: give them to 'nailcheck load-test'."
    faults = (Problem(cause, "", *where) for where, cause in found.not_opened.items())
    raise InputError(Problem("no table of a submission was recognised", remedy), *faults)


def _refuse_bad_output(output: Path, earlier: list[Path]) -> None:
    if output.suffix.lower() not in (".yaml", ".yml"):
        raise InputError(Problem("a mapping is a YAML file", "End it in .yaml.", str(output)))
    if os.path.lexists(output):
        remedy = "Choose another name. To carry its answers over, give it among the files."
        raise InputError(Problem("exists, and will not be overwritten", remedy, str(output)))
    if len(earlier) > 1:
        cause = f"{' and '.join(map(str, earlier))} could each be the earlier mapping"
        raise InputError(Problem(cause, "Give one."))


def _names(files: list[Path], folder: Path) -> dict[str, Path]:
    """Name each file from the submission's folder. One that lies outside is to be copied in."""
    from checker.intake.formats.unsupported_files import is_lock_file

    root, names = folder.resolve(), dict[str, Path]()
    for file in dict.fromkeys(files):
        if is_lock_file(file):
            continue  # which a wildcard picks up
        is_inside = file.resolve().is_relative_to(root)
        name = file.resolve().relative_to(root).as_posix() if is_inside else file.name
        rival = names.get(name, root / name)
        if (
            file.is_file()
            and os.path.lexists(rival)
            and not filecmp.cmp(file, rival, shallow=False)
        ):
            cause = f"another file is called {name} in the submission's folder"
            raise InputError(Problem(cause, "Rename one of them.", str(file)))
        names[name] = file
    return names


def _with_cover(
    tree: "Tree", standards: list[str] | None, stage: str | None, date: str | None
) -> "Tree":
    from checker.model.catalog import parts

    spec = parts()["project"].fields["stage"]
    if stage and not spec.option_for(stage):
        raise InputError(
            Problem(f"there is no stage '{stage}'", f"The stages: {', '.join(spec.options)}.")
        )
    given = {name: value for name, value in (("stage", stage), ("date", date)) if value}
    project = tree.get("project") if isinstance(tree.get("project"), dict) else {}
    return (
        tree
        | {"project": {**(project or {}), **given}}
        | ({"standards": standards} if standards else {})
    )
