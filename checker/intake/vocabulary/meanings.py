"""The entries of meanings.yaml: which terms of a heading together make a field."""

from functools import cache
from typing import Any, NamedTuple

from checker.intake.values.alternative_fields import with_alternative_fields
from checker.intake.vocabulary.data_files import data_file
from checker.intake.vocabulary.heading_terms import HeadingTerms
from checker.model.catalog import parts
from checker.translation import phrase


class Meaning(NamedTuple):
    field: str  # empty for what is no field
    needs: str = ""
    may: str = ""
    rank: int = 2
    why: str = ""  # why it is not read without asking
    unit: str = ""  # where the heading has none

    @property
    def needed(self) -> list[str]:
        return self.needs.replace("|", " ").split()

    def fits(self, words: HeadingTerms) -> bool:
        """Whether the words have all that it needs."""
        return all(words.has(*either.split("|")) for either in self.needs.split())

    def other_terms(self, words: HeadingTerms) -> set[str]:
        """Return the terms that it neither needs nor allows."""
        return set(words.terms) - {*self.needed, *self.may.split()}


@cache
def meanings() -> dict[str, list[Meaning]]:
    """Return the meanings of each part that is known by the trade's words."""
    found = {part: meanings_in(entry["meanings"]) for part, entry in data_file("meanings").items()}
    for part, own in found.items():
        fields = {"", *with_alternative_fields(parts()[part]).fields}
        own += [
            each for each in found.get(entry_of(part).get("like", ""), ()) if each.field in fields
        ]
    return found


@cache
def figure_meanings(part: str) -> list[Meaning]:
    """Return the meanings of which a table may have several columns, each for its own case."""
    return meanings_in(entry_of(part).get("figures", []))


def entry_of(part: str) -> dict[str, Any]:
    return data_file("meanings").get(part, {})


def subject_terms(part: str) -> list[str]:
    """Return the terms by which a title says that its table holds this part's results."""
    return list(entry_of(part).get("subject", "").split())


def key_fields(part: str) -> tuple[int, set[str]]:
    """Return how many of which fields a table must have, to be taken for the part."""
    return int(entry_of(part)["least"]), set(entry_of(part)["key_fields"].split())


def meanings_in(items: list[Any]) -> list[Meaning]:
    # An item may itself be a list, which several parts share.
    flat = (each for item in items for each in (item if isinstance(item, list) else [item]))
    return [_meaning(**each) for each in flat]


def _meaning(
    needs: str, field: str = "", may: str = "", rank: str = "2", why: str = "", unit: str = ""
) -> Meaning:
    return Meaning(field, needs, may, int(rank), why and phrase(why), unit)
