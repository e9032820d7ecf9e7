"""Which fields of a test a label in the header of its sheet could name."""

from functools import cache

from checker.intake.vocabulary.data_files import names
from checker.intake.vocabulary.headings import IGNORE, Heading, Headings, key, keys, split_unit
from checker.intake.vocabulary.log_terms import fitting_meanings, log_terms_of
from checker.model.catalog import parts

_LONGEST = 100  # characters
_OF_A_NAME = 2  # its rank, which is the usual one of a meaning


@cache
def _fields() -> dict[str, str]:
    return {name: field for field, labels in names("test_labels").items() for name in keys(labels)}


def _named_field(label: str) -> Heading | None:
    """Return the field of which a label is a whole name."""
    name, unit = split_unit(label)
    if field := _fields().get(key(name)):
        return Heading(field, unit, _OF_A_NAME)
    found = Headings(parts()["tests"]).match(label)
    return found._replace(rank=_OF_A_NAME) if found and found.field != IGNORE else None


def fields_of_label(label: str) -> list[Heading]:
    """Return them with the likeliest first. IGNORE is for what cannot bear on the result."""
    label = label.rstrip(": ")
    if len(label) > _LONGEST or not any(map(str.isalpha, label)):
        return []
    named, termed, (name, hint) = _named_field(label), _by_terms(label), split_unit(label)
    if hint and not termed:  # such as (YYYY-MM-DD)
        termed = [each._replace(unit=hint) for each in _by_terms(name) if each.field != IGNORE]
    return [named, *termed] if named else termed


def _by_terms(label: str) -> list[Heading]:
    words = log_terms_of(label)
    is_plain = not words.unit or all(map(str.isdigit, words.unknown))
    return [
        Heading(meaning.field, words.unit, meaning.rank)
        for meaning in fitting_meanings("labels", words)
        if not words.unknown or (meaning.field == IGNORE and is_plain)
        if not (meaning.unit == "-" and words.unit)
    ]
