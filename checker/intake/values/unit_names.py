"""Units as they stand in headings and cells: `[10^-3 m]`, `in.`, `"`, `متر`."""

import re
import unicodedata
from functools import lru_cache

from checker.errors import did_you_mean
from checker.intake.log import BadValue, quoted
from checker.intake.values.field_words import unit_in_words
from checker.intake.values.numerals import plain
from checker.model import units
from checker.model.fields import FieldSpec
from checker.translation import phrase

_SPELLINGS = {
    '"': "in",
    "''": "in",
    "'": "ft",
    "zoll": "in",
    **dict.fromkeys(("h:mm", "hh:mm", "h:mm:ss", "hh:mm:ss", "m:ss", "mm:ss", "min:sec"), "min"),
    "lf": "ft",
    **dict.fromkeys(("ft-lb", "ft-lbs", "ft-lbf", "ftlb", "ftlbs", "ftlbf"), "ft*lb"),
    **dict.fromkeys(("lb-ft", "lbf-ft", "lbft", "lbfft", "foot-pounds"), "ft*lb"),
    **dict.fromkeys(("n-m", "n m", "n.m"), "N*m"),
    "cu yd": "yd3",
    "cu ft": "ft3",
    "sq ft": "ft2",
    "sq in": "in2",
    "millimeter": "mm",
    "jahren": "years",
    "monaten": "months",
    "tagen": "days",
    "متر": "m",
    "سانتیمتر": "cm",
    "میلیمتر": "mm",
    "درجه": "deg",
    "دقیقه": "min",
    "ساعت": "h",
    "روز": "days",
    "ماه": "months",
    "سال": "years",
    "درصد": "%",
    "اینچ": "in",
    "کیلونیوتن": "kN",
    "کیلوپاسکال": "kPa",
    "مگاپاسکال": "MPa",
    "کیلونیوتنبرمتر": "kN/m",
    "کیلونیوتنبرمترمربع": "kPa",
    "کیلونیوتنبرمترمکعب": "kN/m3",
    "کیلوگرمبرسانتیمترمربع": "kg/cm2",
    "کیلوگرمبرمترمکعب": "kg/m3",
    "گرمبرسانتیمترمکعب": "g/cm3",
    "تن": "t",
    "تنبرمترمربع": "t/m2",
    "تنبرمترمکعب": "t/m3",
    "ton/m2": "t/m2",  # beside metres, a ton is metric
    "ton/m3": "t/m3",
    "gr/cm3": "g/cm3",
    "cf": "ft3",
}
NO_UNIT = {"", "-", "—", "1", "/"}
_SCALE = re.compile(r"[*x×]? ?(?:10(?:\^|\*\*|(?=[-+]))\(?|1[eE])([+-]?\d\d?)\)?[ *·]*(.*)")
_RAISED = re.compile("(?<=10)[⁻⁰¹²³⁴-⁹]+")


@lru_cache(maxsize=1024)
def find_written_unit(written: str) -> units.Unit | None:
    text = _RAISED.sub(lambda power: "^" + unicodedata.normalize("NFKC", power[0]), written)
    text = plain(text)
    scale = 1.0
    if scaled := _SCALE.fullmatch(text):
        scale, text = 10.0 ** int(scaled[1]), scaled[2]
    text = re.sub(r"(?<=[A-Za-z])\.(?![A-Za-z])", "", text).replace(" per ", "/")
    folded = text.casefold().replace("ي", "ی").replace("\u200c", "")
    text = _SPELLINGS.get(folded) or _SPELLINGS.get(folded.replace(" ", ""), text)
    found = units.find_unit("" if text in NO_UNIT else text)
    return found and units.Unit(written, found.factor * scale, found.dimension)


def everyday_unit(written: str) -> str:
    """Return the unit that a text plainly is, or nothing. Pint finds one in many a word."""
    folded = written.casefold().replace("ي", "ی").replace("\u200c", "")
    folded = folded.replace("²", "2").replace("³", "3")
    if spelt := _SPELLINGS.get(folded) or _SPELLINGS.get(folded.replace(" ", "")):
        return spelt
    names = re.findall(r"[^\W\d_]+|[%°º]", folded)
    common = {name.casefold() for name in units.common_unit_names()} | {"kgf", "mg", "º"}
    is_symbol = len(written) == 1 and written.isalpha() and folded != "m"
    if is_symbol or not names or not common.issuperset(names):
        return ""
    if folded in ("grad", "°", "º"):  # in a heading of angles, "grad" is the German word
        return "deg"
    return written.rstrip(".") if find_written_unit(written) else ""


def same_unit(one: str, other: str) -> bool:
    """Tell whether two texts name one unit, or at least do not name two."""
    a, b = find_written_unit(one), find_written_unit(other)
    return not (a and b) or (a.factor, a.dimension) == (b.factor, b.dimension)


def factor_for(written: str, spec: FieldSpec) -> float:
    """Return what takes a number in the written unit to SI, for a field."""
    wanted = units.unit(spec.unit).dimension
    if written in NO_UNIT and spec.unit:
        raise BadValue(
            phrase("has no unit"),
            phrase(
                "Write the unit after the number, or in the column's heading, as in [{unit}].",
                unit=unit_in_words(spec.unit),
            ),
        )
    found = find_written_unit(written)
    advice = (
        phrase("Use a unit such as {unit}.", unit=unit_in_words(spec.unit))
        if spec.unit
        else phrase("Leave out the unit.")
    )
    if found is None:
        fitting = [n for n in units.common_unit_names() if units.unit(n).dimension == wanted]
        if re.search(r"\btons?\b", written, re.IGNORECASE):
            advice = phrase(
                "A ton may be short, long or metric. Write t for a tonne, or use kN or kip."
            )
        elif written == "grad":
            advice = phrase("Write deg, since grad may also mean the gon.")
        else:
            advice = did_you_mean(written[:40], fitting, advice)
        raise BadValue(phrase("has the unknown unit {written}", written=quoted(written)), advice)
    factor = found.factor_as(wanted)
    if factor is None:
        raise BadValue(
            phrase(
                "is {found}, not {wanted}",
                found=found.dimension.in_words(),
                wanted=wanted.in_words(),
            ),
            advice,
        )
    return factor
