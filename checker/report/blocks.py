"""The blocks of which every document is made. They hold words, and know no format.

A renderer matches on `Block`, so mypy names each one that cannot draw a new kind.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from checker.report.pictures.plot import Picture
from checker.report.typeset.inputs import Cited
from checker.report.typeset.lines import Line
from checker.report.typeset.terms import Term

Words = str | Term  # a term may hold formulas
# A part begins a page, a card is boxed, a clause is ruled, and a record fills one page.
Style = Literal["part", "section", "subsection", "card", "clause", "record"]


@dataclass(frozen=True)
class Text:
    """A paragraph, an item of a list or a cell of a table."""

    text: Words
    note: str = ""  # follows in small print
    tone: str = ""  # a verdict for its colour, or quiet, strong or advice; of the lead, if any
    link: str = ""  # the anchor of a section
    lead: str = ""  # stands before the text
    below: Sequence["Text"] = ()


@dataclass(frozen=True)
class Items:
    texts: Sequence[Text]


@dataclass(frozen=True)
class Table:
    headings: Sequence[Words]
    rows: Sequence[Sequence[Text]]
    widths: Sequence[float] = ()  # shares of the page; in a workbook, letters
    verdicts: Sequence[str] = ()  # one for each row, by which `Filters` hides it
    # Readings run across the page, with a label in each row's first cell. A look-up table
    # belongs to a formula, and is only as wide as it needs.
    style: Literal["plain", "readings", "look-up"] = "plain"
    caption: Words = ""
    sheet: str = ""  # the name of its own sheet in a workbook


@dataclass(frozen=True)
class Section:
    title: Words
    blocks: Sequence["Block"]
    anchor: str = ""
    style: Style = "section"
    lead: str = ""  # before the title: a clause's number or a rule's id
    note: str = ""  # after the title, in small print


@dataclass(frozen=True)
class Title:
    text: str


@dataclass(frozen=True)
class TitleBlock:
    """The head of a document to sign. A blank value is left for the pen."""

    kind: str
    title: str
    fields: Sequence[tuple[str, str]]
    wide_fields: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class Banner:
    """The verdict, in large letters."""

    tone: str
    text: str
    lines: Sequence[str] = ()
    cautions: Sequence[str] = ()


@dataclass(frozen=True)
class Facts:
    """Labels with their values, side by side."""

    fields: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class Tiles:
    """Figures side by side, each with its lead above it and its note below."""

    tiles: Sequence[Text]


@dataclass(frozen=True)
class ReviewLine:
    subjects: str
    text: str
    alarm: str = ""  # stands before the text, in red


@dataclass(frozen=True)
class ReviewItem:
    """Something that is open, such as a clause that is not met. It is a row of the register."""

    key: str  # by which the designer's answer finds it in the next round
    tone: str
    badge: str
    title: str
    citation: str = ""
    rule: str = ""
    subjects: Sequence[str] = ()
    lines: Sequence[ReviewLine] = ()
    suggestions: Sequence[str] = ()
    to_do: Sequence[str] = ()
    answers: Sequence[str] = ()  # of earlier rounds
    utilisation: float | None = None
    source: str = ""  # the cells behind the worst finding
    link: str = ""
    ids: Sequence[str] = ()  # of the open points that it stands for
    comments: Sequence[str] = ()  # the checker's own, for the register
    author: str = ""  # who wrote it, when, and on which revision


@dataclass(frozen=True)
class Pictures:
    pictures: Sequence[Picture]


@dataclass(frozen=True)
class Calculation:
    inputs: Sequence[Cited]
    parts: Sequence[tuple[Term, Sequence[Line]]]  # each under its heading, if it has one


@dataclass(frozen=True)
class Equations:
    lines: Sequence[Line]


@dataclass(frozen=True)
class Phrase:
    """A lead, and then the old text, the new text, or both."""

    lead: str
    old: str = ""
    new: str = ""
    note: str = ""

    def __str__(self) -> str:
        values = " → ".join(filter(None, (self.old, self.new)))
        return ": ".join(filter(None, (self.lead, values))) + f" ({self.note})" * bool(self.note)


@dataclass(frozen=True)
class Passage:
    """Phrases under the name of the definition or rule in which they lie, if not the rule's own."""

    heading: str
    phrases: list[Phrase]


@dataclass(frozen=True)
class Differences:
    """The wording of two editions, side by side."""

    passages: Sequence[Passage]
    old: str
    new: str


@dataclass(frozen=True)
class Verbatim:
    """Lines to copy into a submission. They are never translated, wrapped or reordered."""

    lines: Sequence[str]


class ListedFile(NamedTuple):
    """A file that was handed in, or a pack of rules."""

    name: str
    sha256: str  # empty if the file was not opened
    outcome: str = ""  # what became of it


@dataclass(frozen=True)
class Hashes:
    files: Sequence[ListedFile]
    title: str = ""


@dataclass(frozen=True)
class Signature:
    """Lines to sign on, with their labels. The blocks above them stay on the same page."""

    fields: Sequence[tuple[str, str]]
    blocks: Sequence["Block"] = ()


@dataclass(frozen=True)
class Contents:
    """Links to the sections that have an anchor."""


@dataclass(frozen=True)
class Filters:
    options: Sequence[tuple[str, str]]  # a verdict, and its label


Block = (
    (Text | Items | Table | Section | Title | TitleBlock | Banner | Facts | Tiles | ReviewItem)
    | (Pictures | Calculation | Equations | Differences | Verbatim | Hashes)
    | (Signature | Contents | Filters)
)


@dataclass(frozen=True)
class Document:
    title: str
    blocks: Sequence[Block]
    footer: str = ""


@dataclass(frozen=True)
class View:
    """What a document is built for: a terminal has less room than a page."""

    format: str = "text"
    all: bool = False

    @property
    def is_terminal(self) -> bool:
        return self.format == "text"

    @property
    def is_workbook(self) -> bool:
        return self.format == "xlsx"

    @property
    def has_pages(self) -> bool:
        return self.format in ("html", "pdf")

    @property
    def most_names(self) -> int:
        """How many names, or runs of names, one line spells out."""
        return 60 if self.has_pages else 200 if self.all or self.is_workbook else 12


def items_in(blocks: Iterable[Block]) -> Iterator[ReviewItem]:
    """Yield the review items, also those within sections."""
    for block in blocks:
        if isinstance(block, Section):
            yield from items_in(block.blocks)
        elif isinstance(block, ReviewItem):
            yield block


def with_items(blocks: Iterable[Block], change: Callable[[ReviewItem], ReviewItem]) -> list[Block]:
    """Return the blocks with each review item changed, also those within sections."""

    def changed(block: Block) -> Block:
        if isinstance(block, Section):
            return replace(block, blocks=with_items(block.blocks, change))
        return change(block) if isinstance(block, ReviewItem) else block

    return list(map(changed, blocks))


# Each of these returns its block, or nothing if that would be empty.


def section(
    title: str, blocks: Iterable[Block], anchor: str = "", style: Style = "section"
) -> list[Block]:
    listed = list(blocks)
    return [Section(title, listed, anchor, style)] if listed else []


def subsection(title: str, blocks: Iterable[Block]) -> list[Block]:
    return section(title, blocks, style="subsection")


def notes(*texts: Words) -> list[Block]:
    return [Text(text, tone="quiet") for text in texts if text]


def items(texts: Iterable[str | Text]) -> list[Block]:
    return [Items(listed)] if (listed := texts_of(texts)) else []


def table(
    headings: Sequence[str], rows: Iterable[Iterable[str | Text]], widths: Sequence[float] = ()
) -> list[Block]:
    return [Table(headings, cells, widths)] if (cells := list(map(texts_of, rows))) else []


def texts_of(texts: Iterable[str | Text]) -> list[Text]:
    return [Text(text) if isinstance(text, str) else text for text in texts]
