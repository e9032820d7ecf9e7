"""Bars, strands, meshes and slopes as the trade names them."""

import math
import re
from typing import NamedTuple

from checker.intake.values.numerals import plain

# A hollow bar has far less steel than a solid one of its diameter. T40 is sold as both.
_HOLLOW = re.compile(
    r"hollow|hohl|self.?drill|selbstbohr|titan|\bibo\b|\bsda\b|توخالی|خودحفار"
    r"|\br ?(25|28|32|38|51)|\bt ?(30|40|52|64|73|76)|(?<![\d/])\d\d/\d\d(?![\d/])"
)
_GRADES = [
    (r"\bb ?500 ?b\b|\bbst ?500 ?s\b(?: ?\(b\))?", "B500B"),
    (r"\bb ?500 ?([ac])\b", "B500{}"),
    (r"\b(?:s|st) ?(\d{3} ?/ ?\d{3,4})\b", "S{}"),
    (r"\b(?:grade|gr|g)[. -]*(\d{2,3})\b|\b(\d{2,3}) ?ksi\b", "Grade {}"),
    (r"\ba[ -]?(?:iii|3)\b|\bs ?400\b|آج ?400", "AIII"),
    (r"\ba[ -]?(?:ii|2)\b", "AII"),
]
_SIZE = re.compile(r"(?:#|\bno\.?) ?(\d\d?)\b")
_DIAMETER = re.compile(
    r"(?:(?:gewi(?:[ -]?plus)?|sas|[øφ⌀∅ϕ]|\bd ?=?|\b[thby]|نمره)[ -]*)+(\d\d(?:[.,]5)?)(?: ?mm)?\b"
    r"|\b(\d\d(?:[.,]5)?) ?(?:mm\b|[øφ⌀∅ϕ])"
)
_HARMLESS = re.compile(
    r"\b(astm|a ?615|bars?|rebar|dia|solid|thread(ed|bar)?|all|epoxy|coated|galv(ani[sz]ed)?|"
    r"steel|stahl|stab|gewi|plus|dywidag|میلگرد|آجدار)\b|[^\w]"
)
_STRAND_WORD = r"(?:strands?|litzen?|استرند|رشته|کابل)"
_STRANDS = re.compile(
    rf"(\d\d?)(?= ?(?:[x×*-]|no\b|{_STRAND_WORD}))[ x×*-]*"
    rf"(?:no\.? ?)?(?P<word>{_STRAND_WORD})?[ x×*ø@à]*"
    r"(?:(?P<inches>0?[.,](?:5|6|62)0?) ?(?:\"|″|′′|''|in\b\.?|inch|zoll|اینچ)?"
    r"|(?P<mm>1[25][.,]\d\d?) ?(?:mm)?)?"
    rf" ?(?P<after>{_STRAND_WORD})?[ ,;]*(?P<grade>(?:st|y|gr)[a-z. ]*\d{{3}}[\d/ s]*)?"
)
_MESH = re.compile(r"([QA]) ?(\d{3}) ?[AB]?", re.IGNORECASE)
_SLOPE = re.compile(r"([\d.]+) ?([hv]) ?(?::|to) ?([\d.]+) ?([hv])", re.IGNORECASE)


class Bar(NamedTuple):
    diameter: str = ""  # with its unit
    size: str = ""
    grade: str = ""
    usual_grade: str = ""  # that of the product, where none is named
    is_hollow: bool = False


def bar_named(written: str) -> Bar | None:
    """Read `GEWI 25`, `T25`, `#8 Gr. 75` or `Φ28 AIII`; None if any of it is not understood."""
    whole = text = plain(written[:100]).casefold()
    if _HOLLOW.search(text):
        return Bar(is_hollow=True)
    grade = diameter = size = usual = ""
    for pattern, name in _GRADES:
        if not grade and (found := re.search(pattern, text)):
            detail = "".join(filter(None, found.groups())).replace(" ", "").upper()
            grade, text = name.format(detail), text.replace(found[0], " ")
    if found := _SIZE.search(text):
        size, text = f"#{found[1]}", text.replace(found[0], " ")
    elif found := _DIAMETER.search(text) or re.fullmatch(r"\W*(\d\d)\W*", text if grade else ""):
        number = "".join(filter(None, found.groups())).replace(",", ".")
        diameter, text = f"{number} mm", text.replace(found[0], " ")
        if "gewi" in whole:
            usual = "S670/800" if "plus" in whole else "S555/700" if number == "63.5" else "B500B"
    if _HARMLESS.sub("", text) or not (grade or diameter or size):
        return None
    return Bar(diameter, size, grade, usual)


class Strands(NamedTuple):
    number: str
    diameter: str  # with its unit
    grade: str


def strands_named(written: str) -> Strands | None:
    """Read `4 x 0.6"`, `3 strands` or `4 Litzen 15,7 mm St 1570/1770`; None if it is no such."""
    found = _STRANDS.fullmatch(plain(written[:100]).casefold().strip())
    if not found or not any(found.group("word", "after", "inches", "mm")):
        return None
    size = f"{found['inches']} in" if found["inches"] else found["mm"] and f"{found['mm']} mm"
    return Strands(found[1], (size or "").replace(",", "."), found["grade"] or "")


def mesh_area(text: str) -> float | None:
    """Return the steel in each direction of a square mesh, such as Q257A or A393, in mm²/m."""
    found = _MESH.fullmatch(text)
    return float(found[2]) if found else None


def slope_angle(text: str) -> float | None:
    """Return the degrees from the horizontal of `1H:10V`. Without its letters it is ambiguous."""
    found = _SLOPE.fullmatch(text)
    if not found or found[2].lower() == found[4].lower():
        return None
    try:
        legs = {found[2].lower(): float(found[1]), found[4].lower(): float(found[3])}
    except ValueError:
        return None
    return math.degrees(math.atan2(legs["v"], legs["h"]))
