"""What people state and decide: evidence, approvals, waivers, settled points and the scope."""

import datetime

from checker.model.fields import Part, day, flag, names, quantity, text
from checker.translation import phrase

ALL_SUBJECTS = "all"
# In an audit, rows of these tables count only where the checker's own file gives them.
CHECKERS_TABLES = ("approvals", "waivers", "settled", "out_of_scope", "dismissed", "comments")
_SUBJECTS = f"The ids of the nails, tests or sections concerned, or '{ALL_SUBJECTS}'."


class Declaration(Part):
    rule: str = text("The id of the rule.", required=True)
    standard: str | None = text("The rule's standard; needed where two standards use that id.")


class Evidence(Declaration):
    subjects: list[str] | None = names(f"{_SUBJECTS} Blank means all.", words="items concerned")
    met: bool | None = flag("Whether the clause is met.")
    document: str | None = text(
        "The document that shows it. Without one, 'met' does not count.",
        words="supporting document",
    )
    page: str | None = text(
        "The page of that document, counted from its first, as 12 or 12-14.", words="page cited"
    )

    @property
    def citation(self) -> str:
        """The document with its page, as a report shows them."""
        if self.document and self.page:
            return phrase("{document}, page {page}", document=self.document, page=self.page)
        return self.document or ""


class Signed(Part):
    who: str = text("Who decided.", required=True)
    when: datetime.date = day("The day of the decision.", required=True)
    why: str = text("The reason, or the document that gives it.", required=True)


class _ForSubjects(Declaration):
    subjects: list[str] = names(_SUBJECTS, required=True)


class Decision(Signed, _ForSubjects):
    utilisation: float | None = quantity(
        "", "The utilisation that it was given for. It lapses where a revision raises that.", gt=0
    )


class Approval(Decision):
    """Relief that the standard provides for, or a dispute settled, so that the clause is met."""


class Waiver(Decision):
    """The acceptance of a failure, which stays a failure."""


class _ForPoint(Part):
    point: str = text("The id of the open point, as the report gives it.", required=True)


class SettledPoint(Signed, _ForPoint):
    """The checker's decision that an open point does not stand against the wall."""


class _ForClauses(Part):
    parts: list[str] | None = names("Parts of the submission that were not examined, as grout.")
    clauses: list[str] | None = names("Clauses that were not examined; 3 includes 3.1 and 3.2.")
    rules: list[str] | None = names("The ids of rules that were not examined.")
    standard: str | None = text("The one standard for which this holds; all if not given.")


class ScopeLimit(Signed, _ForClauses):
    """What the checker leaves out of the audit."""
