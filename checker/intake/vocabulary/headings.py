"""Which field a heading means, and in which unit."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import NamedTuple

from checker.intake.values.numerals import plain
from checker.intake.values.unit_names import find_written_unit
from checker.intake.vocabulary.data_files import names
from checker.intake.vocabulary.dial_divisions import split_division
from checker.model import units
from checker.model.catalog import PartSpec, parts
from checker.model.parts.load_test import DIALS

IGNORE = "ignore"  # in a `columns` map, for a column that is not to be read
_BRACKETED = re.compile(r"(.*?)(?: in)? ?(?:\[([^\[\]]*)\]|\(([^()]*)\))[ *:]*")
_TRAILING = re.compile(r"(.+?)(?: in |[ _,/]+)([^ _,]+)")
_LETTERS = str.maketrans({"ي": "ی", "ى": "ی", "ك": "ک", "#": "no"})
_NEAR = 0.8
_LONGEST = 200

# What holds for the figures of one column, as fields and their values: (("mode", "sliding"),)
Case = tuple[tuple[str, str], ...]


class Heading(NamedTuple):
    field: str  # or IGNORE
    unit: str = ""
    rank: int = 0  # where two columns claim a field, the lower rank has it
    case: Case = ()


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """Return a name without its case, spacing, punctuation and umlauts."""
    text = unicodedata.normalize("NFKD", plain(text).casefold()).translate(_LETTERS)
    return re.sub("(?<=[aou])e", "", "".join(c for c in text if c.isalnum()))


def keys(listed: str) -> list[str]:
    """Return the keys of names that are separated by commas."""
    return [key(name) for name in listed.split(",") if name]


def split_unit(heading: str) -> tuple[str, str]:
    """Split `length [m]` or `length (m)`."""
    match = _BRACKETED.fullmatch(" ".join(heading[:_LONGEST].split()))
    return (match[1], (match[2] or match[3] or "").strip()) if match else (heading, "")


def nearest(name: str, known: Iterable[str]) -> str | None:
    """Return the known name of which this is a near miss."""
    by_key = {key(each): each for each in known}
    close = get_close_matches(key(name[:_LONGEST]), by_key, n=1, cutoff=_NEAR)
    return by_key[close[0]] if close else None


def sheet_keys(part: PartSpec) -> list[str]:
    return [key(part.name), key(part.singular), *keys(names("sheets").get(part.name, ""))]


def is_sheet_for_people(sheet: str) -> bool:
    return sheet.startswith("_") or key(sheet) in keys(names("other")["sheets_for_people"])


def is_column_for_people(heading: str) -> bool:
    return heading.startswith("_") or key(heading) in keys(names("other")["columns_for_people"])


@dataclass
class Headings:
    """The headings of one part: its fields, their other names, and the user's own map."""

    part: PartSpec
    mapped: dict[str, Heading] = field(default_factory=dict)  # by heading, as written

    def __post_init__(self) -> None:
        self._by_key = {key(written): heading for written, heading in self.mapped.items()}

    def match(self, text: str) -> Heading | None:
        if not text or len(text) > _LONGEST:
            return None
        name, unit = split_unit(text)
        own = self._by_key.get(key(text)) or self._by_key.get(key(name))
        if own:
            return own._replace(unit=own.unit or unit)
        if text.startswith("_"):
            return Heading(IGNORE)
        known = _names(self.part)
        if key(text) in known and not (unit and key(name) == key(text)):
            return known[key(text)]
        if key(name) in known:
            return known[key(name)]._replace(unit=unit)
        return self._with_trailing_unit(text) or self._with_division(text)

    def _with_division(self, text: str) -> Heading | None:
        name, unit = split_division(text) if self.part.name == "readings" else ("", "")
        found = _names(self.part).get(key(name)) if unit else None
        return found._replace(unit=unit) if found and found.field in DIALS else None

    def _with_trailing_unit(self, text: str) -> Heading | None:
        """Match `Länge in m`, `Length, ft` or `length_m`."""
        match = _TRAILING.fullmatch(" ".join(text.split()))
        found = _names(self.part).get(key(match[1])) if match else None
        if not match or not found or found.field == IGNORE:
            return None
        spec = self.part.fields[found.field]
        # Only names in daily use: Pint would find a unit in many a word or letter.
        common = {name.casefold() for name in units.common_unit_names()}
        if not spec.unit or not common.issuperset(re.findall("[a-z]+", match[2].casefold())):
            return None
        unit = find_written_unit(match[2])
        fits = unit and unit.factor_as(units.unit(spec.unit).dimension)
        return found._replace(unit=match[2]) if fits else None

    def by_column(self, texts: Mapping[int, str]) -> dict[int, Heading]:
        """Return the one column for each field: that with the best name, or else the first."""
        found = [(each.rank, at, each) for at, text in texts.items() if (each := self.match(text))]
        best = {each.field: (at, each) for _, at, each in sorted(found, reverse=True)}
        if self.part.name == "readings" and "load" in best:
            best.pop("target_load", None)
            best |= self._measured_load(texts, "step" not in best)
        return dict(sorted(pair for field, pair in best.items() if field != IGNORE))

    def _measured_load(
        self, texts: Mapping[int, str], lacks_step: bool
    ) -> dict[str, tuple[int, Heading]]:
        """Of two columns of loads, the measured one is the load. The other can name the step."""
        loads = self._loads(texts)
        if len(loads) < 2 or not self.is_target(loads[1][0], texts):
            return {}
        step = {"step": (loads[1][0], Heading("step", rank=loads[1][1].rank))}
        return {"load": loads[0], **(step if lacks_step else {})}

    def _loads(self, texts: Mapping[int, str]) -> list[tuple[int, Heading]]:
        """Return the columns of loads: one named as measured first, then those with a unit."""
        found = [(at, each) for at, text in texts.items() if (each := self.match(text))]
        return sorted(
            ((at, each) for at, each in found if each.field == "load"),
            key=lambda pair: (not self.is_measured(texts[pair[0]]), not pair[1].unit, pair[1].rank),
        )

    def is_measured(self, heading: str) -> bool:
        return key(split_unit(heading)[0]) in keys(names("other")["measured_loads"])

    def is_target(self, at: int, texts: Mapping[int, str]) -> bool:
        """Whether a column of a log holds the loads that were aimed at, or their steps' names."""
        own, loads = self.match(texts[at]), self._loads(texts)
        if not own or own.field != "load":
            return bool(own and own.field == "target_load")
        if self.is_measured(texts[at]) or any(
            each.field == "load" for each in self.mapped.values()
        ):
            return False
        first, best = loads[0]
        return self.is_measured(texts[first]) or bool(best.unit and not own.unit)

    def score(self, texts: Iterable[str]) -> int:
        """Count the fields that a row names, to tell a heading from a title or data."""
        return len({found.field for found in map(self.match, texts) if found} - {IGNORE})


@cache
def _names(part: PartSpec) -> dict[str, Heading]:
    ranked = sorted(_ranked_names(part), key=lambda entry: -entry[1].rank)
    return dict(ranked)


def _ranked_names(part: PartSpec) -> Iterator[tuple[str, Heading]]:
    id_words = keys(names("other")["id"])
    for name in keys(names("other")["columns_for_people"]):
        yield name, Heading(IGNORE, rank=4)
    for name, spec in part.fields.items():  # first, so that our own names win at the same rank
        yield from ((key(heading), Heading(name, rank=1)) for heading in spec.headings)
    for name, spec in part.fields.items():
        yield key(name), Heading(name)
        others = keys(names("columns").get(name, ""))
        others += keys(names("columns").get(f"{part.name}.{name}", ""))
        yield from ((other, Heading(name, rank=1)) for other in others)
        weaker = keys(names("reading_columns").get(name, "")) if part.name == "readings" else ()
        yield from ((other, Heading(name, rank=rank)) for rank, other in enumerate(weaker, 5))
        if name == "id":
            yield from ((word, Heading(name, rank=3)) for word in id_words)
        if name == "id" or (spec.target and name == parts()[spec.target].singular):
            for row in sheet_keys(parts()[spec.target] if spec.target else part):
                for other in (row, *(row + w for w in id_words), *(w + row for w in id_words)):
                    yield other, Heading(name, rank=2)
