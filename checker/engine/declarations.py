"""Finding the evidence, approvals and waivers that concern a rule and a subject."""

from collections.abc import Iterable, Sequence
from typing import Generic, NamedTuple, TypeVar

from checker.engine.values.unknown import Value, not_given
from checker.model.parts.comment import Comment
from checker.model.parts.declarations import ALL_SUBJECTS, Decision, Evidence, ScopeLimit

D = TypeVar("D", Evidence, Decision)


class Lapse(NamedTuple):
    """An approval or waiver that no longer covers a subject, since the figures have got worse."""

    decision: Decision
    standard: str  # as standard@edition
    subject: str
    utilisation: float | None  # now; None where what is missed has no figure


class Register(Generic[D]):
    """The declarations of one kind that concern one standard."""

    def __init__(
        self, entries: Sequence[D] | None, standard: str, lapses: Iterable[Lapse] = ()
    ) -> None:
        self.entries: Sequence[D] = entries or ()
        self._by_subject: dict[tuple[str, str | None], list[int]] = {}
        self._lapsed: dict[tuple[str, str | None], set[int]] = {}
        for index, entry in enumerate(self.entries):
            if concerns(entry, standard):
                for subject in named_subjects(entry) or [None]:
                    self._by_subject.setdefault((entry.rule, subject), []).append(index)
        for lapse in lapses:
            if lapse.standard == standard:
                key = lapse.decision.rule, as_typed(lapse.subject)
                self._lapsed.setdefault(key, set()).add(id(lapse.decision))
        self._for_some = {rule for rule, subject in self._by_subject if subject is not None}
        self._for_some |= {rule for rule, _subject in self._lapsed}

    def names_subjects(self, rule: str) -> bool:
        """Whether any entry for the rule holds for some subjects only."""
        return rule in self._for_some

    def find(self, rule: str, *subjects: str) -> list[int]:
        """Return the positions of the entries, those that name one of the subjects first."""
        names = [*map(as_typed, subjects), None]
        found = [index for name in names for index in self._by_subject.get((rule, name), ())]
        lapsed = self._lapsed.get((rule, names[0]))
        return [i for i in found if id(self.entries[i]) not in lapsed] if lapsed else found


def concerns(entry: Evidence | Decision | ScopeLimit | Comment, standard: str) -> bool:
    """`standard` is standard@edition; an entry may name both, the standard alone, or neither."""
    return (entry.standard or standard).casefold() in (
        standard.casefold(),
        standard.partition("@")[0].casefold(),
    )


def named_subjects(entry: Evidence | Decision | Comment) -> list[str | None]:
    """Return the subjects of an entry; none if it is for all."""
    subjects = entry.subjects or []
    return [] if [s.casefold() for s in subjects] == [ALL_SUBJECTS] else [*map(as_typed, subjects)]


def as_typed(subject: str) -> str:
    """A pair of columns is printed with a dash that no keyboard has."""
    return subject.replace("–", "-")


def declared_met(evidence: Register[Evidence], rule: str, subject: str) -> Value:
    entries = [evidence.entries[index] for index in evidence.find(rule, subject)]
    if any(entry.met is False for entry in entries):
        return False
    stated = [entry for entry in entries if entry.met]
    if any(entry.document for entry in stated):
        return True
    return not_given("evidence.document" if stated else "evidence")
