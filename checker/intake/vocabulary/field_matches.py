"""Which field a heading of somebody else's table could be, judged by its words alone."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from checker.intake.log import listed, quoted
from checker.intake.values.alternative_fields import with_alternative_fields
from checker.intake.values.unit_names import find_written_unit
from checker.intake.vocabulary.data_files import pattern
from checker.intake.vocabulary.heading_terms import HeadingTerms, terms_of, words_under
from checker.intake.vocabulary.headings import IGNORE, Case, Heading, Headings, key, split_unit
from checker.intake.vocabulary.meanings import Meaning, figure_meanings, meanings
from checker.model import units
from checker.model.catalog import PartSpec, parts
from checker.model.fields import FieldSpec
from checker.model.inputs import Inputs, inputs_in_use
from checker.translation import phrase


class FieldMatch(NamedTuple):
    field: str = ""  # with a `why`, only a suggestion
    unit: str = ""
    why: str = ""  # why it is not read
    rank: int = 0
    case: Case = ()
    is_inferred: bool = False  # the unit is not the heading's, so no mapping is to keep it
    is_repeat: bool = False  # each of its figures stands in another column too

    @property
    def is_read(self) -> bool:
        return bool(self.field and not self.why)


Matches = dict[str, FieldMatch]  # by heading


@lru_cache(maxsize=4096)
def match_heading(part: PartSpec, heading: str) -> FieldMatch:
    words, named = terms_of(heading), Headings(part).match(heading)
    if named and named.field == IGNORE:
        return FieldMatch()
    if part.name == "anchors" or words.has("nail"):
        words = words._replace(terms=tuple("nail" if t == "anchor" else t for t in words.terms))
    unit = words.unit or (named.unit if named and find_written_unit(named.unit) else "")
    if named and part.fields[named.field].is_input and _is_read_as(part, named, unit):
        return FieldMatch(named.field, unit, rank=2)
    fitting = [m for m in meanings().get(part.name, ()) if m.fits(words) and suits(part, m, unit)]
    for meaning in fitting:
        if not meaning.why and not words.unknown and not meaning.other_terms(words):
            return FieldMatch(meaning.field, unit or meaning.unit, rank=meaning.rank)
    for meaning in fitting:
        others = meaning.other_terms(words)
        is_bound = not meaning.why and not words.unknown and others <= {"min", "max"}
        if is_bound and with_alternative_fields(part).fields[meaning.field].kind == "number":
            return FieldMatch(meaning.field, unit, also_says(sorted(others)))  # on the unsafe side
    if part.name == "soils" and _is_both_weights(words):
        return FieldMatch("unit_weights", unit, rank=3)
    warned = next((meaning for meaning in fitting if meaning.why), None)
    if named and (named.rank <= 1 or is_known_by_names(part)):
        is_own = key(split_unit(heading)[0]) == key(named.field)
        if qualifier := qualifier_in(named.unit, part.fields[named.field]):
            return FieldMatch(named.field, unit, also_says([qualifier]))
        if suits(part, Meaning(named.field, ""), unit) and (is_own or not warned):
            return FieldMatch(named.field, unit, rank=max(2, named.rank))
    if warned:
        return FieldMatch(warned.field, unit, warned.why)
    return _near_miss(part, words, fitting)


def _is_read_as(part: PartSpec, named: Heading, unit: str) -> bool:
    """Whether a heading that names a field has a unit that suits it, and says nothing more."""
    is_plain = not qualifier_in(named.unit, part.fields[named.field])
    return is_plain and suits(part, Meaning(named.field, ""), unit)


def is_known_by_names(part: PartSpec) -> bool:
    """Whether a table of the part may simply bear our own names for its columns."""
    return part.name not in meanings() or bool(figure_meanings(part.name))


def qualifier_in(brackets: str, spec: FieldSpec) -> str:
    """Return the text of a heading's brackets if it is more than a unit or a hint on writing."""
    words = terms_of(f"[{brackets}]")
    if spec.kind in ("text", "link", "names") or not words.terms + words.unknown:
        return ""
    if spec.kind == "number":
        is_rare_unit = not words.unit and not words.terms and find_written_unit(brackets)
        return "" if is_rare_unit else brackets
    pieces = [piece for piece in re.split(r"[\s/,|.:-]+", brackets) if piece]
    is_hint = pattern("headings", "hint").fullmatch
    lists_options = len(pieces) > 1 and any(map(spec.option_for, re.split("[/,|]", brackets)))
    return "" if lists_options or all(map(is_hint, pieces)) else brackets


def also_says(words: Iterable[str]) -> str:
    """Say why a heading with further words is not read without asking."""
    if strange := listed([quoted(word) for word in words]):
        return phrase("The heading also says {strange}.", strange=strange)
    return phrase("The heading says more than that.")


def _is_both_weights(words: HeadingTerms) -> bool:
    """Whether it is γ/γ', the weight above and under water."""
    terms = [term for term in words.terms if term not in ("k", "characteristic")]
    return terms[-3:] == ["unit_weight", "unit_weight", "prime"] and not words.unknown


def _near_miss(part: PartSpec, words: HeadingTerms, fitting: list[Meaning]) -> FieldMatch:
    fields = with_alternative_fields(part).fields
    near = [
        meaning
        for meaning in fitting
        if fields[meaning.field].kind == "number"
        if any(len(term) > 1 and words.has(term) for term in meaning.needed)
    ]
    if not near:
        return FieldMatch(unit=words.unit)
    best = min(near, key=lambda meaning: len(meaning.other_terms(words)))
    return FieldMatch(best.field, words.unit, also_says(words.unknown))


def suits(part: PartSpec, meaning: Meaning, unit: str) -> bool:
    """Whether a heading's unit could be that of the meaning's field."""
    if not meaning.field or not unit:
        return True
    spec, found = with_alternative_fields(part).fields[meaning.field], find_written_unit(unit)
    if spec.kind in ("moment", "date"):
        return found is None or found.dimension == units.TIME
    return bool(found and found.factor_as(units.unit(spec.unit).dimension))


def could_be_heading(text: str) -> bool:
    """Whether every word of a cell is one that headings are made of."""
    return _could_be_heading(text, inputs_in_use())


@lru_cache(maxsize=4096)
def _could_be_heading(text: str, inputs: Inputs) -> bool:
    words = terms_of(text)
    if words.has(*words_under("not_headings", "terms")):
        return words.is_known and words.has(*words_under("not_headings", "unless"))
    return words.is_known or any(Headings(part).match(text) for part in parts(inputs).values())


def heading_score(texts: Iterable[str]) -> int:
    return sum(could_be_heading(text) for text in texts if text)
