"""A comment of the checker. It changes no verdict."""

import datetime

from checker.model.fields import Part, day, names, text


class _Topic(Part):
    """A comment without a rule, a point or a request is a general one."""

    rule: str | None = text("The id of the rule whose finding it is about.")
    standard: str | None = text("The rule's standard; needed where two standards use that id.")
    subjects: list[str] | None = names(
        "The ids of the nails, tests or sections concerned. Blank means all.",
        words="items concerned",
    )
    point: str | None = text("The id of the open point that it is about.")
    request: str | None = text("The missing input that it is about, as nails.length.")
    who: str | None = text("Who wrote it.")
    when: datetime.date | None = day("The day on which it was written.")
    revision: str | None = text("The revision on which it was written.")


class Comment(_Topic):
    text: str = text("What the checker has to say.", required=True)
