"""Finds the mutants of a pack that none of its examples kills."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, Literal

from checker.errors import InputError, Problem
from checker.language.library import Library
from checker.language.pack import Pack
from checker.language.typed.usage import usage_of
from checker.rule_testing.cases import ExampleCase
from checker.rule_testing.equivalence_notes import equivalence_notes
from checker.rule_testing.examples import mismatch_of, rule_cases
from checker.rule_testing.mutants import Mutant, mutants_of

RuleCase = tuple[str, ExampleCase]  # a rule, and a case of its examples
Target = Literal["rules", "bindings", "tables", "scope"]
_RECENT = 3


@dataclass
class MutationResult:
    tried: int = 0
    equivalent: int = 0
    problems: list[Problem] = field(default_factory=list)  # survivors, and notes that match none


class _CaseOrder:
    """The cases that reach a definition, those first that are likely to kill its next mutant.

    Mutants come in the order of the text, and so mostly do the limits of the examples. So the
    search spreads from where the last one ended, after trying the cases that killed most recently.
    """

    def __init__(self, cases: list[RuleCase]) -> None:
        self._cases, self._start = cases, 0
        self._killers: list[int] = []

    def any_kills(self, kills: Callable[[RuleCase], bool]) -> bool:
        recent = self._killers[:_RECENT]
        nearest = sorted(range(len(self._cases)), key=lambda n: abs(n - self._start))
        found = next((n for n in dict.fromkeys(recent + nearest) if kills(self._cases[n])), None)
        if found is not None:
            self._start = self._start if found in recent else found
            self._killers = [found, *(n for n in recent if n != found)]
        return found is not None


def _targets(pack: Pack) -> Iterator[tuple[Target, str, Any, list[RuleCase]]]:
    """Yield each definition, with where the edition keeps it and the cases that reach it."""
    edition = pack.edition
    cases = {
        rule.id: [(rule.id, case) for case in rule_cases(pack, rule.id)] for rule in pack.rules
    }
    usages = {rule.id: usage_of(rule) for rule in pack.rules}
    kinds: tuple[Target, ...] = ("rules", "bindings", "tables")
    for kind in kinds:
        for name, definition in getattr(edition, kind).items():
            users = [rule for rule, usage in usages.items() if name in getattr(usage, kind)]
            if not users and name in getattr(pack.used_by_roles, kind):
                continue  # such as a field sheet, which decides no clause
            # A rule that reads little is quick to run, and seldom hides a mutant.
            users.sort(key=lambda rule: len(usages[rule].bindings))
            own = [name] if kind == "rules" else []
            yield (
                kind,
                name,
                definition,
                [case for rule in dict.fromkeys(own + users) for case in cases[rule]],
            )
    if edition.scope:
        yield "scope", "", edition.scope, [case for each in cases.values() for case in each]


def _disagrees(pack: Pack, test: RuleCase) -> bool:
    rule, case = test
    return bool(mismatch_of(case, pack.rule(rule), pack, in_detail=False))


def _is_killed(
    pack: Pack, kind: Target, name: str, mutant: Mutant[Any], tests: _CaseOrder
) -> bool | None:
    """Whether some case notices the mutant; None if the mutant does not even load."""
    killed = None
    for variant in mutant.variants:
        if kind == "scope":
            mutated = Pack(replace(pack.edition, scope=variant))
        else:
            mutated = pack.changed(kind, name, variant)
        try:
            if kind == "rules":
                mutated.rule(name)
            if tests.any_kills(partial(_disagrees, mutated)):
                return True
        except InputError:
            continue
        killed = False
    return killed


def mutate(library: Library, edition: str) -> MutationResult:
    """Try each mutant of the files that the edition answers for, and not of its base."""
    pack, own_files = library.pack(edition, examples=True), library.tested_files(edition)
    result, notes, used = MutationResult(), equivalence_notes(library, edition), set()
    for kind, name, definition, cases in _targets(pack):
        tests = _CaseOrder(cases)
        for mutant in mutants_of(definition):
            span = mutant.span
            killed = _is_killed(pack, kind, name, mutant, tests) if span.file in own_files else None
            result.tried += killed is not None
            if killed is not False:
                continue
            if (key := (span.file, span.line, mutant.change)) in notes:
                used.add(key)
                result.equivalent += 1
            else:
                result.problems.append(span.problem(f"no example notices ({mutant.change})"))
    for key, span in notes.items():
        if key not in used:
            result.problems.append(span.problem("no such mutant survives", "Remove this note."))
    return result
