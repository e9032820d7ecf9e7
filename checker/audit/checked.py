"""Checks an audit's `wall.yaml` as `nailcheck check` does, but keeps what it can on an error."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from checker.api.checking import check_against
from checker.api.importing import Tree, tree_of
from checker.checking.results import Report
from checker.errors import InputError, Problem
from checker.intake import read_submission
from checker.language.library import Library
from checker.model.submission import Submission


@dataclass
class Checked:
    """One version of `wall.yaml`. Each of the three is None where the step before it failed."""

    content: bytes
    library: Library
    tree: Tree | None = None
    submission: Submission | None = None
    problems: list[Problem] = field(default_factory=list)

    @cached_property
    def report(self) -> Report | None:
        if self.submission is None or not self.submission.standards:
            return None
        try:
            return check_against(self.submission, (), self.library)
        except InputError as error:
            self.problems += error.problems
            return None


def read_content(path: Path, content: bytes, library: Library) -> Checked:
    """The check itself runs only when the report is asked for."""
    found = Checked(content, library)
    try:
        found.tree = tree_of(path.name, content)
        found.submission = read_submission(path, content=content)
    except InputError as error:
        found.problems += error.problems
    return found
