"""Group headings (bands), such as "Section A-A" or "Reihe 2", which hold for the rows below."""

import re
from functools import cached_property
from typing import NamedTuple

from checker.intake.tables.finder.sheet import Sheet
from checker.intake.values.numerals import plain
from checker.intake.vocabulary.data_files import pattern
from checker.intake.vocabulary.heading_terms import terms_of

# The headings of the columns that are made of them. Saved mappings name these.
SECTION_GROUPS, ROW_GROUPS, OTHER_GROUPS = "(section bands)", "(row bands)", "(other bands)"
SHEET_NAME, TOP_OF_WALL = "(sheet name)", "(top of the wall, from a title)"
KIND_GROUPS = "(kind bands)"
_REMARK = re.compile(r"\s[-–—]\s|[,;،(]|\s\w+ ?=")
_WORD, _NUMBER = re.compile(r"[^\W\d]{3}"), re.compile(r"\d+")
_LONGEST = 4  # words
_NO_GROUPS = {"total", "installation", "test", "displacement", "settlement"}  # as in a title


class GroupHeading(NamedTuple):
    kind: str
    name: str


def group_heading_in(text: str) -> GroupHeading | None:
    """Return the section or the row that a text names, if it does no more than that."""
    for piece in _REMARK.split(text)[:2]:
        words = piece.replace(":", " ").split()
        terms = set(terms_of(piece).terms)
        if not 1 < len(words) <= _LONGEST or terms & _NO_GROUPS:
            continue
        if terms & {"row", "serial"} and not terms & {"section", "wall"}:
            return GroupHeading(ROW_GROUPS, short_name(piece))
        if any(_is_kind_word(word) for word in (words[0], words[-1])) and "nail" not in terms:
            return GroupHeading(SECTION_GROUPS, short_name(piece))
    return None


def short_name(text: str) -> str:
    """Return "A-A" for "Schnitt A-A", and "2" for "2. Lage"."""
    words = text.replace(":", " ").split()
    while len(words) > 1 and _is_kind_word(words[0]):
        del words[0]
    if len(words) == 2 and terms_of(words[1]).has("row"):
        del words[1]
    return " ".join(words).rstrip(".")


def _is_kind_word(word: str) -> bool:
    words = terms_of(word)
    kinds = {"section", "wall", "row", "serial", "nail", "no", "design"}
    return words.is_known and bool(words.terms) and set(words.terms) <= kinds


def top_of_wall_in(text: str) -> str:
    """Return the elevation in "OK Wand = +312,50 m NHN", unless the text gives several."""
    found = list(pattern("titles", "top_of_wall").finditer(plain(text[:500])))
    return " ".join(filter(None, found[0].groups())) if len(found) == 1 else ""


def kinds_named(text: str) -> set[str]:
    """Return which of nail, anchor and other_work a text names, if it is little more than that."""
    if not _WORD.search(text):
        return set()
    words = terms_of(_NUMBER.sub("1", text))  # so that a column of ids is taken apart once
    terms = {"anchor" if term == "strand" else term for term in words.terms}
    kinds = terms & {"nail", "anchor", "other_work"}
    is_about_more = terms & {"plate", "negation", "below", "above", "head", "length"}
    if "test" in terms:
        kinds &= {"nail"}
    if is_about_more or sum(map(str.isalpha, words.unknown)) > 1 or len(text.split()) > _LONGEST:
        return set()
    return {"anchor"} if "lock_off" in terms and "nail" not in kinds else kinds


def names_other_work(text: str) -> bool:
    """Whether a text says that test nails, piles or drains follow."""
    words = terms_of(text)
    names_work = words.has("other_work") or (words.has("test") and words.has("nail", "anchor"))
    known = {"test", "other_work", "nail", "anchor", "soil"}
    return names_work and words.is_known and set(words.terms) <= known


def _names_one_kind(text: str) -> bool:
    return kinds_named(text) in ({"nail"}, {"anchor"}) and not group_heading_in(text)


def heads_a_group(text: str) -> bool:
    is_of_anchors = kinds_named(text) == {"anchor"}
    return names_other_work(text) or is_of_anchors or group_heading_in(text) is not None


class Groups:
    """The group headings that hold, as the rows of a table are gone through from the top."""

    def __init__(self, sheet: Sheet, title_rows: list[int], is_other_work: bool) -> None:
        self._sheet, self.is_other_work = sheet, is_other_work
        self.current: dict[str, tuple[str, int]] = {}  # by kind: the name, and the row that has it
        for row in title_rows:
            self._take_top_of_wall(row)
        for row in title_rows[-3:]:
            if len(sheet.cells(row)) == 1 and (found := group_heading_in(sheet.line(row))):
                self.current[found.kind] = found.name, row

    @cached_property
    def _has_anchor_band(self) -> bool:
        rows = (row for row in self._sheet.grid.filled_rows() if len(self._sheet.cells(row)) == 1)
        return any(kinds_named(self._sheet.line(row)) == {"anchor"} for row in rows)

    def take(self, row: int) -> bool:
        """Begin a new group at a row, if it names one whose rows are to be read."""
        line, current = ", ".join(self._sheet.texts(row).values()), self.current
        if names_other_work(line):
            self.is_other_work = True
            return False
        if kinds_named(line) == {"anchor"} or (_names_one_kind(line) and self._has_anchor_band):
            current[KIND_GROUPS] = line, row
            if _names_one_kind(line):
                self.is_other_work = False
                return True
        found = group_heading_in(line) or group_heading_in(self._sheet.line(row))
        if found is None and (len(self._sheet.cells(row)) > 1 or len(line.split()) > _LONGEST):
            return False
        kind, name = found or (OTHER_GROUPS, line)
        if kind == SECTION_GROUPS:
            current.pop(ROW_GROUPS, None)
            if current.get(KIND_GROUPS, ("", row))[1] < row - 1:
                del current[KIND_GROUPS]  # it was a band of the last section
            if current.get(TOP_OF_WALL, ("", -1))[1] >= current.get(kind, ("", row))[1]:
                del current[TOP_OF_WALL]  # it was that of the last section alone
        if kind == OTHER_GROUPS:  # it may begin a section by a name alone
            current.pop(SECTION_GROUPS, None)
        self.is_other_work = False
        current[kind] = name, row
        self._take_top_of_wall(row)
        return True

    def _take_top_of_wall(self, row: int) -> None:
        if top := top_of_wall_in(self._sheet.line(row)):
            self.current[TOP_OF_WALL] = top, row
