"""Which field of a reading each column of a load test's sheet gives."""

from collections.abc import Mapping
from functools import lru_cache

from checker.intake.values.unit_names import NO_UNIT, everyday_unit
from checker.intake.vocabulary.dial_divisions import division_in
from checker.intake.vocabulary.field_matches import suits
from checker.intake.vocabulary.heading_terms import HeadingTerms
from checker.intake.vocabulary.headings import IGNORE, Heading, Headings, key
from checker.intake.vocabulary.log_terms import (
    CLOCK_FORM,
    fitting_meanings,
    log_terms_of,
    without_comment_mark,
)
from checker.intake.vocabulary.meanings import Meaning
from checker.model.catalog import PartSpec
from checker.model.parts.load_test import DIALS

_BY_TERMS = 22  # added to a meaning's rank, so that any whole name goes first
_STANDS_IN = _BY_TERMS + 30
_START, _END = (("moment", "start"),), (("moment", "end"),)
_LONGEST = 100  # characters
_WHICH_DIAL = {"first", "second", "third", "fourth", "top", "middle", "bottom"}  # left is first


class LogHeadings(Headings):
    """Knows a heading by its whole name, or else by its terms."""

    def match(self, text: str) -> Heading | None:
        if not any(map(str.isalpha, text[:_LONGEST])):
            return super().match(text)
        text = without_comment_mark(text)
        named, termed = super().match(text), _by_terms(self.part, text)
        if named and named.field == "time" and not named.unit:
            named = named._replace(unit=log_terms_of(text).unit)  # as in "Minutes"
        if not named or not termed or named.field == IGNORE:
            return named or termed
        is_right = _can_have(self.part, named.field, named.unit) and termed.rank < _STANDS_IN
        return named if is_right else termed

    def by_column(self, texts: Mapping[int, str]) -> dict[int, Heading]:
        others = {*self._passed_over(texts), *self.ends(texts)}
        found = super().by_column({at: text for at, text in texts.items() if at not in others})
        own = self._matches(texts)
        times = [at for at, each in own.items() if each.field == "time" and at not in others]
        elapsed = [at for at in times if own[at].unit and not own[at].unit.lower().startswith("hh")]
        if len(times) == 2 and len(elapsed) == 1 and "clock" not in {h.field for h in own.values()}:
            found |= {at: own[at] if at in elapsed else Heading("clock") for at in times}
        found |= self.dials_by_place(texts)
        paired = self.ends(texts).values()
        is_a_zero = {at for at, each in found.items() if each.case == _START and at not in paired}
        return {at: found[at] for at in sorted(found.keys() - is_a_zero)}

    def dials_by_place(self, texts: Mapping[int, str]) -> dict[int, Heading]:
        """Number dials such as top, left and right, of which two would each be the first.

        Their headings must differ in the place alone. Otherwise nothing is returned.
        """
        others = self._passed_over(texts)
        own = {
            a: h for a, h in self._matches(texts).items() if h.field in DIALS and a not in others
        }
        if len({each.field for each in own.values()}) == len(own) or len(own) > len(DIALS):
            return {}
        terms = {at: frozenset(log_terms_of(texts[at]).terms) for at in own}
        places = {each & _WHICH_DIAL for each in terms.values()} - {frozenset()}
        rest = {(terms[at] - _WHICH_DIAL, each.unit) for at, each in own.items()}
        if len(places) < len(own) or len(rest) > 1:
            return {}
        return {at: own[at]._replace(field=f) for at, f in zip(sorted(own), DIALS, strict=False)}

    def ends(self, texts: Mapping[int, str]) -> dict[int, int]:
        """Return each column of values at the end of a step, with that of those at its start."""
        own = LogHeadings(self.part)._matches(texts)  # the ends may be mapped to IGNORE
        starts = {(h.field, h.unit): at for at, h in own.items() if h.case == _START}
        has_time = any(h.field == "time" and not h.case for h in own.values())
        return {
            at: starts[h.field, h.unit]
            for at, h in own.items()
            if h.case == _END and (h.field, h.unit) in starts
            if not (has_time and h.field in ("time", "clock"))
        }

    def idle(self, texts: Mapping[int, str]) -> list[int]:
        """Return the columns of targets, averages and the like beside the measured values."""
        unread = texts.keys() - self.by_column(texts).keys() - self.ends(texts).keys()
        passed_over = self._passed_over(texts)
        return [at for at in sorted(unread) if at in passed_over or self.is_target(at, texts)]

    def is_measured(self, heading: str) -> bool:
        return super().is_measured(heading) or log_terms_of(heading).has("built")

    def _matches(self, texts: Mapping[int, str]) -> dict[int, Heading]:
        return {at: found for at, text in texts.items() if (found := self.match(text))}

    def _passed_over(self, texts: Mapping[int, str]) -> set[int]:
        """Return those that only stand in, or were worked out from the dials beside them."""
        own, ends = self._matches(texts), self.ends(texts)
        pairs = {*ends, *ends.values()}
        best = {h.field for h in own.values() if h.rank < _STANDS_IN}
        best |= {"time"} if "clock" in best else set()
        found = {at for at, h in own.items() if h.rank >= _STANDS_IN and h.field in best}
        times = {at for at, h in own.items() if h.field in ("time", "clock")}
        if any(own[at].field == "time" and not own[at].case for at in times - found):
            found |= {at for at in times if own[at].case}
        dials = {at for at, h in own.items() if h.field == "movement"}
        first = {
            at for at in dials if log_terms_of(texts[at]).has("first", "top", "middle")
        } - found
        if raw := dials & pairs or (first if "movement_2" in best else set()):
            found |= {at for at in dials - raw if log_terms_of(texts[at]).has("displacement")}
        return found


@lru_cache(maxsize=4096)
def _by_terms(part: PartSpec, text: str) -> Heading | None:
    if len(text) > _LONGEST or (text[0].isdigit() and text[-1].isdigit()):  # such as a timestamp
        return None
    words = log_terms_of(text)
    case = _START if words.has("start") else _END if words.has("end") else ()
    words = words._replace(terms=tuple(t for t in words.terms if t not in ("start", "end")))
    if not words.terms and not words.unknown and key(words.unit) == "min":
        words = words._replace(terms=("time",))
    measured = _told_by_unit(part, words)
    words = words._replace(terms=(*words.terms, *measured))
    for meaning in fitting_meanings("columns", words):
        if meaning.field == IGNORE and all(map(str.isdigit, words.unknown)):
            return Heading(IGNORE, rank=_BY_TERMS)
        is_vague = meaning.field in DIALS and not words.has("dial", "displacement", "mean")
        if words.unknown or (is_vague and not words.unit) or meaning.unit not in ("", words.unit):
            continue
        if _can_have(part, meaning.field, words.unit):
            rank = _BY_TERMS + meaning.rank + (case == _END) + len(measured)
            return Heading(meaning.field, words.unit, rank, case)
    return None


def _told_by_unit(part: PartSpec, words: HeadingTerms) -> list[str]:
    """Return the term that a heading such as "Kips" or "Actual psi" leaves to its unit."""
    if len(words.unit) < 2 or not {"built", "planned"}.issuperset(words.terms):
        return []
    is_a_unit = words.unit not in NO_UNIT and everyday_unit(words.unit)
    return [f for f in ("load", "pressure") if is_a_unit and _can_have(part, f, words.unit)]


def _can_have(part: PartSpec, field: str, unit: str) -> bool:
    if unit in NO_UNIT:
        return True
    if CLOCK_FORM.fullmatch(unit):
        return field in ("time", "clock")
    if division_in(unit):
        return field in DIALS
    if part.fields[field].kind != "number":
        return unit == "%" or not everyday_unit(unit)
    return suits(part, Meaning(field, ""), unit)
