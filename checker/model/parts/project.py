"""The project."""

import datetime

from checker.model.fields import Part, choice, day, text
from checker.translation import LANGUAGES


class Project(Part):
    name: str | None = text("The name of the project, for the report.")
    number: str | None = text("The project's or the report's number, for the title block.")
    revision: str | None = text("The revision of the design or the records, for the title block.")
    client: str | None = text("For whom the wall is checked, for the title block.")
    designer: str | None = text("Who designed the wall, for the title block.")
    checker: str | None = text("Who checks the wall and signs the report, for the title block.")
    opinion: str | None = text(
        "The checker's overall opinion. The report gives it beside the verdict.",
        words="checker's opinion",
    )
    date: datetime.date | None = day("The date that decides which edition of a standard applies.")
    stage: str | None = choice(
        ["design", "as-built"],
        "At design stage, rules about construction and testing do not apply.",
        spellings={"Planung": "design", "Entwurf": "design", "Ausführung": "as-built"},
        words="stage of the project",
    )
    language: str | None = choice(
        list(LANGUAGES),
        "The language of the reports; English if not given.",
        spellings={"German": "de", "Persian": "fa", "Farsi": "fa", "Englisch": "en"}
        | {name: code for code, name in LANGUAGES.items()},
    )
    locale: str | None = choice(
        ["de", "fa", "en-US", "en-GB"],
        "How numbers and dates are written, where the files themselves do not settle it.",
        spellings={"de-DE": "de", "fa-IR": "fa", "US": "en-US", "GB": "en-GB", "UK": "en-GB"},
    )
