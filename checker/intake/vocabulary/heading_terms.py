"""Takes a heading apart into its unit, the terms of words.yaml, and unknown words."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from checker.intake.values.numerals import plain
from checker.intake.values.unit_names import everyday_unit
from checker.intake.vocabulary.data_files import data_file, pattern

_LONGEST = 200
_LETTERS = str.maketrans("يىكۀة⌀∅ϕ", "ییکههøøφ")
_WIDE = str.maketrans("（）［］", "()[]")
_WORD = re.compile(r"[a-z]+|\d+|[\u0621-\u06d3]+|[ø#']|[^\W_]")
_BRACKETS = re.compile(r"\[([^\[\]]*)\]|\(([^()]*)\)")
_FOOTNOTE_MARK = re.compile(r"(?:\*+\)?|[†‡]|⁽?[¹²³⁴-⁹ᵃᵇᶜ]⁾|(?<=[a-zß\])] )\(?\d\))(?=\s|$)")
_SHORTEST_PART = 4  # of a compound; shorter words turn up inside others by chance


class HeadingTerms(NamedTuple):
    terms: tuple[str, ...]  # in the order written
    unknown: tuple[str, ...]
    unit: str

    @property
    def is_known(self) -> bool:
        return not self.unknown and bool(self.terms or self.unit)

    def has(self, *terms: str) -> bool:
        return any(term in self.terms for term in terms)


@lru_cache(maxsize=4096)
def terms_of(text: str, subject: str = "words") -> HeadingTerms:
    """Take "Bohrlochdurchmesser [mm]" apart into the terms hole and diameter, and the unit mm.

    `subject` names a data file whose terms go before those of words.yaml.
    """
    words, unit = _without_unit(_FOOTNOTE_MARK.sub("", plain(text[:_LONGEST]).translate(_WIDE)))
    terms, unknown = _taken_apart(_words(words), _lexicon(subject))
    return HeadingTerms(terms, unknown, unit)


def _words(text: str) -> list[str]:
    text = unicodedata.normalize("NFKD", text.casefold()).translate(_LETTERS)
    text = "".join(c for c in text if not unicodedata.combining(c) and c not in "\u200cـ")
    return _WORD.findall(re.sub("(?<=[aou])e", "", text))


def _without_unit(text: str) -> tuple[str, str]:
    found: list[str] = []

    def take(match: re.Match[str]) -> str:
        inside, _, qualifier = (match[1] or match[2] or "").partition(",")
        if not everyday_unit(inside.strip()):  # otherwise [m, min] would be metre minutes
            inside, qualifier = f"{inside} {qualifier}", ""
        words = inside.replace(",", " ").split()
        words = words[1:] if len(words) > 1 and words[0] == "in" and words[1] != "o.c." else words
        for end in range(len(words), 0, -1):  # as in [m u. GOK] and (ft o.c.)
            if unit := everyday_unit(" ".join(words[:end])):
                found.append(unit)
                return f" {' '.join(words[end:])} {qualifier} "
        return f" {' '.join(words)} {qualifier} "

    text = _BRACKETS.sub(take, pattern("headings", "metres_on_a_datum").sub("m ", text))
    if "min" in found and len(set(found)) > 1:  # beside another unit it is a bound, not minutes
        found, text = [unit for unit in found if unit != "min"], f"min {text}"
    words = re.split(r"[ ,_]+", text.strip())
    for start in range(len(words) if not found else 0):
        # Outside brackets, only at the end or before a datum, and not words with another match.
        for end in (len(words), start + 1):
            written = " ".join(words[start:end])
            placed = end == len(words) or written in ("m", "ft")
            is_word = written.casefold().strip(".") in words_under("units", "also_words")
            if placed and not is_word and (unit := everyday_unit(written)):
                return " ".join(words[:start] + words[end:]), unit
    if not found and "°" in text:
        found.append("deg")
    return text, found[0] if len(set(found)) == 1 else ""


@cache
def words_under(section: str, name: str) -> set[str]:
    return set(data_file("words")[section][name].split(", "))


@cache
def _lexicon(subject: str) -> dict[str, tuple[str, ...]]:
    """Return the terms of each entry, by its words with spaces and without."""
    spaced = {
        " ".join(_words(word)): tuple(terms.split())
        for file in ("words", subject)
        for terms, words in data_file(file)["terms"].items()
        for word in words.split(",")
    }
    return {words.replace(" ", ""): terms for words, terms in spaced.items()} | spaced


def _taken_apart(
    words: list[str], lexicon: dict[str, tuple[str, ...]]
) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Cover the words with the fewest entries, leaving as few as possible unknown."""
    text = "".join(words)
    endings, short_parts = (
        words_under("compounds", "endings"),
        words_under("compounds", "short_parts"),
    )
    starts, position = {}, 0
    for word in words:
        starts[position] = word
        position += len(word)
    edges = {*starts, len(text)}
    best: dict[int, tuple[int, tuple[str, ...], tuple[str, ...]]] = {0: (0, (), ())}
    for start in range(len(text)):
        if start not in best:
            continue
        cost, terms, unknown = best[start]
        steps: list[tuple[int, int, tuple[str, ...], tuple[str, ...]]] = []
        for end in range(start + 1, min(start + 30, len(text)) + 1):
            piece = text[start:end]
            whole = start in edges and end in edges
            within = not any(edge in edges for edge in range(start + 1, end))
            long = len(piece) >= _SHORTEST_PART or piece in short_parts
            if piece in lexicon and (whole or (long and (within or start in edges))):
                spaced = " ".join(word for at, word in starts.items() if start <= at < end)
                steps.append(
                    (end, 2, lexicon[spaced if whole and spaced in lexicon else piece], ())
                )
            elif piece in endings and start not in edges and within:
                steps.append((end, 1, (), ()))
        if word := starts.get(start, ""):
            is_symbol = len(word) == 1 and word.isalpha()
            steps.append(
                (start + 1, 3, (word,), ()) if is_symbol else (start + len(word), 99, (), (word,))
            )
        for end, price, more, strange in steps:
            if end not in best or cost + price < best[end][0]:
                best[end] = cost + price, terms + more, unknown + strange
    return best[len(text)][1:]
