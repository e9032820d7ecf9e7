"""Reads the designer's answers from a comment register, of this release or an earlier one."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from checker.errors import InputError, Problem
from checker.intake import limits
from checker.intake.formats.examples import REGISTER_KEY
from checker.intake.formats.folder import Folder
from checker.intake.formats.grid import Grid
from checker.intake.formats.workbook import Workbook
from checker.intake.log import BadValue, Log
from checker.translation import LANGUAGES, N_, _, phrase, using_language

# The heading of the hidden column that says what a row is about. It is the same in every language,
# and the three columns before it hold earlier answers, the answer, and who closed the row.
KEY = REGISTER_KEY
COMMENT = N_("Checker's comment")
_HEADINGS = ("Earlier answers", "Designer's answer", "Closed by")
_FIELD = re.compile(r"(?:^missing |, )([a-z_]+(?:\.\w+)?)(?=$|[,; ])")
_REMEDY = phrase(
    "Name the register that nailcheck wrote, with its headings and its hidden last column."
)


@dataclass(frozen=True)
class Answer:
    keys: tuple[str, ...]  # of the rows to which it belongs, by the functions below
    about: str  # the requirement, as the register gave it
    subjects: str
    earlier: str
    text: str
    closed_by: str


def rule_key(standard: str, rule: str) -> str:
    return f"rule {standard} {rule}"


def request_key(field: str) -> str:
    return f"request {field}"


def points_key(ids: Iterable[str]) -> str:
    """One row may stand for several open points."""
    return " ".join(("points", *ids))


def comment_key(name: str) -> str:
    """The key of a row that holds nothing but words of the checker."""
    return f"comment {name}"


def read_answers(path: Path) -> list[Answer]:
    data = Folder(path).read_submission(limits.MAX_FILE_BYTES)
    try:
        book = Workbook(path.name, data, Log())
        for sheet in book.sheets:
            grid = book.peek(sheet)
            for number in grid.filled_rows()[:40]:
                headings = grid.texts(number)
                if KEY in headings[3:] or {"Rule", "Clause", _HEADINGS[1]} <= set(headings):
                    return _answers(grid, number)
    except BadValue as bad:
        raise InputError(Problem(bad.cause, _REMEDY, path.name)) from None
    raise InputError(Problem(phrase("this is not a comment register"), _REMEDY, path.name))


def _answers(grid: Grid, heading_row: int) -> list[Answer]:
    headings = grid.texts(heading_row)
    columns = {heading: index for index, heading in reversed(list(enumerate(headings)))}
    if KEY in columns and _HEADINGS[1] not in columns:  # in another language
        columns |= {name: columns[KEY] - 3 + n for n, name in enumerate(_HEADINGS)}
        subject = columns[KEY] - 8 - bool(_comment_headings() & columns.keys())
        columns |= {"Requirement": subject - 1, "Subject": subject}
    found = []
    for number in (number for number in grid.filled_rows() if number > heading_row):
        cells = grid.texts(number)
        row = {name: cells[at].strip() for name, at in columns.items() if at < len(cells)}
        earlier, text, closed_by = (row.get(name, "") for name in _HEADINGS)
        if earlier or text or closed_by:
            about, subjects = row.get("Requirement", ""), row.get("Subject", "")
            found.append(Answer(_keys(row), about, subjects, earlier, text, closed_by))
    return found


def _comment_headings() -> set[str]:
    """Return, in every language, the heading of the column that only some registers have."""
    found = set()
    for code in LANGUAGES:
        with using_language(code):
            found.add(_(COMMENT))
    return found


def _keys(row: dict[str, str]) -> tuple[str, ...]:
    if key := row.get(KEY):
        kind, *ids = key.split()
        return tuple(points_key([each]) for each in ids) if kind == "points" and ids else (key,)
    # The first release had a row for each finding, and named what it lacked in its text.
    finding = row.get("Finding", "")
    fields = _FIELD.findall(finding) if finding.startswith("missing ") else []
    rule = rule_key(row.get("Clause", "").partition("@")[0], row.get("Rule", ""))
    return (rule, *map(request_key, fields))
