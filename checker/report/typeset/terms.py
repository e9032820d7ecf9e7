"""A formula or a sentence as a tree, from which text, MathML and Typst's mathematics are drawn.

No text in it is ever read as markup, so a user's id stays an id.
"""

import re
from collections.abc import Iterable
from string import Formatter
from typing import Literal, NamedTuple

from checker.engine.values.display import Shown
from checker.translation import (
    _,
    is_right_to_left,
    local_number,
    local_separator,
    local_unit,
    pgettext,
    translated,
)
from checker.translation.direction import RIGHT_MARK, is_persian
from checker.translation.figures import has_decimal_comma

# How tightly a term holds together.
PROSE, OR, AND, RELATION, SUM, PRODUCT, POWER, QUANTITY, ATOM = range(9)
Kind = Literal[
    "words",  # ours or a rule's
    "name",  # a value that is text, which may run from right to left
    "symbol",  # with its subscript as its part, if it has one
    "number",  # with its unit as its part, if it has one
    "function",
    "sign",
    "mark",  # a bracket, comma or prime, without space round it
    "row",
    "fraction",
    "power",
    "root",
    "direction",  # only in a flow
    "fenced",  # its text is the two brackets
]


class Term(NamedTuple):
    kind: Kind
    text: str = ""
    parts: tuple["Term", ...] = ()
    level: int = ATOM

    def __str__(self) -> str:
        return _text(self)

    def __bool__(self) -> bool:
        return bool(self.text or self.parts)


NOTHING = Term("row")
# The English words within formulas, which the catalogues hold.
FUNCTIONS = ("count", "mean", "stdev", "first", "last", "slope", "round", "distinct")
SUBSCRIPTS: tuple[str, ...] = (
    "ours",
    "stated",
    "limit",
    "built",
    "seismic",
    "stages",
    "sliding",
    "bearing",
    "ecc",
)
SUBSCRIPTS += ("head", "nail", "soil", "needed", "lift", "top", "bottom", "mean", "test", "foot")
SUBSCRIPTS += ("above", "grid", "req", "bar", "outer", "inner", "sheath", "sleeve", "final", "tip")
SUBSCRIPTS += ("days", "least", "peak", "held", "hold", "from", "to", "pullout", "designer")
_RAISED = str.maketrans("234", "²³⁴")
_GREEK = "Α-Ωα-ω"
_SYMBOL_IN_TEXT = re.compile(rf"\b([A-Za-z{_GREEK}]|FS)_([A-Za-z\d]{{1,4}}(?:,[a-z]{{1,3}})?)\b")


def words(text: str) -> Term:
    return Term("words", translated(text))


def name(text: str) -> Term:
    return Term("name", translated(text))


def quoted(text: str) -> Term:
    return say("“{text}”", ATOM, text=text)


def sign(text: str) -> Term:
    return Term("sign", text)


def symbol(written: str) -> Term:
    """Read `E_ag,k`, in which all that follows the first underscore is the subscript."""
    base, below = written.partition("_")[::2]
    marks = (pgettext("subscript", mark) for mark in re.split("[_,]", below))
    return Term("symbol", base, (words(",".join(marks)),) if below else ())


def prose(text: str) -> Term:
    """Return a rule's own text, with any symbols in it set as such."""
    pieces = _SYMBOL_IN_TEXT.split(translated(text))
    found = [words(pieces[0])]
    for base, below, after in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
        found += [symbol(f"{base}_{below}"), words(after)]
    return row(*found)


def unit_text(unit: str) -> str:
    if unit in ("deg", "degC", "degF"):
        return unit.replace("deg", "°")
    return local_unit(unit).translate(_RAISED).replace("*", "·")


def number(digits: str, unit: str = "") -> Term:
    unit = unit.removesuffix("s") if digits == "1" and unit in ("years", "days") else unit
    level = SUM if digits.startswith("-") else QUANTITY if unit else ATOM
    digits = local_number(digits).replace("-", "−")
    return Term("number", digits, (words(unit_text(unit)),) if unit else (), level)


def shown(value: Shown) -> Term:
    if value.number is not None:
        return number(value.text.removesuffix(value.unit).strip(), value.unit)
    return name({"true": _("yes"), "false": _("no")}.get(value.text, value.text))


def row(*terms: Term, level: int = ATOM) -> Term:
    return Term("row", parts=tuple(filter(None, terms)), level=level)


def fenced(term: Term, brackets: str = "()") -> Term:
    return Term("fenced", brackets, (term,))


def tighter_than(level: int, term: Term) -> Term:
    return term if term.level > level else fenced(term)


def listed(terms: Iterable[Term], separator: str = ", ") -> Term:
    terms = list(terms)
    if separator == ", " and has_decimal_comma() and any(str(x)[:1].isdigit() for x in terms):
        separator = "; "
    if any(is_persian(str(term)) for term in terms if is_right_to_left()):
        separator = local_separator(separator)
    found = [each for term in terms for each in (Term("mark", separator), term)][1:]
    return found[0] if len(found) == 1 else row(*found, level=PROSE)


def call(function: str, *arguments: Term) -> Term:
    return row(
        Term("function", pgettext("function", function)),
        fenced(listed(arguments, "; " if has_decimal_comma() else ", ")),
    )


def applied(label: Term, arguments: list[Term]) -> Term:
    """Return a use of a rule file's function."""
    gap = words("" if label.kind == "symbol" else " ")
    return row(label, gap, fenced(listed(arguments))) if arguments else label


def infix(left: Term, operator: str, right: Term, level: int) -> Term:
    return row(
        tighter_than(level - 1, left), sign(operator), tighter_than(level, right), level=level
    )


def fraction(top: Term, bottom: Term) -> Term:
    return Term("fraction", parts=(top, bottom), level=PRODUCT)


def power(base: Term, exponent: Term) -> Term:
    return Term("power", parts=(tighter_than(QUANTITY, base), exponent), level=POWER)


def say(template: str, level: int = PROSE, /, **values: Term | str | int) -> Term:
    """Fill a whole phrase's named places. It is translated here, so mark any other with N_."""
    found = []
    for literal, place, *_rest in Formatter().parse(_(template)):
        found.append(words(literal))
        if place:
            value = values[place]
            found.append(value if isinstance(value, Term) else name(f"{value}"))
    return row(*found, level=level)


def filled(term: Term, values: dict[str, Term]) -> Term:
    """Put a function's arguments into the words for it, wherever those name a {parameter}."""
    if term.kind != "words":
        return term._replace(parts=tuple(filled(part, values) for part in term.parts))
    pieces = re.split(r"\{(\w+)\}", term.text)
    found = [values.get(x, words(x)) if odd % 2 else words(x) for odd, x in enumerate(pieces)]
    return row(*found) if pieces[1:] else term


def capitalised(term: Term) -> Term:
    """Begin with a capital, unless it begins with a symbol or a user's text."""
    if term.kind in ("row", "fraction") and term.parts:
        return term._replace(parts=(capitalised(term.parts[0]), *term.parts[1:]))
    if term.kind == "words" and re.match(r"[a-zäöü]{2}|a ", term.text):
        return words(term.text[0].upper() + term.text[1:])
    return term


def on_one_line(term: Term) -> Term:
    """Write a fraction with a stroke."""
    has_stroke = any(part.kind == "number" and "/" in str(part) for part in term.parts)
    top, bottom = (fenced(p) if has_stroke and p.level == QUANTITY else p for p in term.parts)
    return infix(top, "/", bottom, PRODUCT)


def _text(term: Term) -> str:
    if term.kind == "fraction":
        return _text(on_one_line(term))
    parts = [_text(part) for part in term.parts]
    match term.kind:
        case "symbol":
            joined = len(term.text) == 1 and not term.text.isascii() and "," not in "".join(parts)
            short = parts and (parts[0].isdigit() or (joined and len(parts[0]) < 3))
            return ("" if short else "_").join([term.text, *parts])
        case "number":
            return ("" if parts == ["°"] else " ").join([term.text, *parts])
        case "sign":
            return f" {term.text} "
        case "power" if parts[1] in ("2", "3", "4"):
            return parts[0] + parts[1].translate(_RAISED)
        case "power":
            return f"{parts[0]}^{tighter_than(QUANTITY, term.parts[1])}"
        case "row" if is_right_to_left() and is_persian("".join(parts)):
            # Its signs then run with the words, and are mirrored with them.
            marks = (RIGHT_MARK * (part.kind == "sign") for part in term.parts)
            return "".join(mark + text + mark for mark, text in zip(marks, parts, strict=True))
        case "root":
            return f"√{tighter_than(QUANTITY, term.parts[0])}"
        case "fenced":
            return f"{term.text[0]}{parts[0]}{term.text[1]}"
    return term.text + "".join(parts)
