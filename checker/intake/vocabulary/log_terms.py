"""What a heading or a label of a load test's sheet means by its terms, as logs.yaml has them."""

import re
from functools import cache, lru_cache

from checker.intake.values.unit_names import NO_UNIT, everyday_unit, find_written_unit
from checker.intake.vocabulary.data_files import data_file
from checker.intake.vocabulary.dial_divisions import division_in, split_division
from checker.intake.vocabulary.heading_terms import HeadingTerms, terms_of
from checker.intake.vocabulary.meanings import Meaning, meanings_in

CLOCK_FORM = re.compile(r"(?:hh?|mm?|min)(?::(?:mm|ss|sec|min)){1,2}", re.IGNORECASE)
_BRACKETS = re.compile(r"[(\[]([^()\[\]]+)[)\]]")
# Units that are also words or symbols, and so count only at the end.
_LAST_WORD = re.compile(
    r"(?:(.+?)(?: in |[ _,/]+))?(s|sec|h|min|bar|sq\.? in\.?)\.?", re.IGNORECASE
)
_SERIAL_NUMBER = re.compile(r"\bs/n\b", re.IGNORECASE)  # not seconds per newton
_COMMENT_MARK = re.compile(r"^(?:#+|//)\s*(?=[^\W\d])")


def without_comment_mark(text: str) -> str:
    """A logger begins the lines of its header with # or //."""
    return _COMMENT_MARK.sub("", text)


@lru_cache(maxsize=4096)
def log_terms_of(text: str) -> HeadingTerms:
    """Take a text apart. Its unit may also be a dial's division, or a form such as mm:ss."""
    text = _SERIAL_NUMBER.sub("serial", text)
    for found in _BRACKETS.finditer(text):
        if _is_unit(unit := found[1].strip()):
            return _with_unit(f"{text[: found.start()]} {text[found.end() :]}", unit)
    name, unit = split_division(text)
    last = _LAST_WORD.fullmatch(text)
    if last and (last[2].casefold() != "bar" or _terms(last[1] or "").has("pressure", "gauge")):
        name, unit = last[1] or "", last[2]
    return _with_unit(name, unit) if unit else _terms(text)


def _with_unit(name: str, unit: str) -> HeadingTerms:
    # Beside any unit in brackets, a last word such as "days" is not taken for one.
    return _terms(f"{name} [mm]")._replace(unit=unit)


def _terms(text: str) -> HeadingTerms:
    return terms_of(text, "logs")


def _is_unit(text: str) -> bool:
    if text in ("s", "h", "t") or division_in(text) or CLOCK_FORM.fullmatch(text):
        return True
    is_rare = len(text) > 2 and text not in NO_UNIT and not _terms(text).terms
    return bool(
        everyday_unit(text) or ((is_rare or "sq" in text.lower()) and find_written_unit(text))
    )


@cache
def log_meanings(section: str) -> list[Meaning]:
    """Return those of `columns` or of `labels`."""
    return meanings_in(list(data_file("logs")[section]))


def fitting_meanings(section: str, words: HeadingTerms) -> list[Meaning]:
    """Return the meanings that account for every term. Unknown words are left to the caller."""
    return [m for m in log_meanings(section) if m.fits(words) and not m.other_terms(words)]
