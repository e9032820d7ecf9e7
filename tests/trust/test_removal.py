"""Taking an input away never clears a rule, unless the report names the default that it assumed."""

from dataclasses import replace
from functools import partial

import pytest

from checker.engine.assumptions import assumptions_of, defaults_of
from checker.engine.outcomes import INCOMPLETE
from checker.engine.run import Run
from checker.language.library import open_library
from checker.language.typed.usage import usage_of
from checker.model.catalog import parts
from checker.rule_testing.examples import rule_cases

LIBRARY = open_library()


def without_field(submission, part, field, chosen):
    given = getattr(submission, part)
    rows = given if parts()[part].is_table else [given]
    left = [r.model_copy(update={field: None}) if n in chosen else r for n, r in enumerate(rows)]
    return submission.model_copy(update={part: left if parts()[part].is_table else left[0]})


def removals(submission, usage):
    """Yield the name of each input that is there, and what makes the submission that lacks it."""
    for part in usage.parts:
        if part == "anchors":
            continue  # a wall that lists none has none, and is judged as a wall of nails alone
        if parts()[part].is_table and getattr(submission, part) is not None:
            yield part, partial(submission.model_copy, update={part: None})
    for part, field in usage.fields:
        if field == "id":
            continue  # where a rule reads one, a submission without it is refused
        if (part, field) == ("readings", "pressure"):
            continue  # it can only contradict a written load, which stands where there is none
        given = getattr(submission, part) or []
        rows = given if parts()[part].is_table else [given]
        holders = [n for n, row in enumerate(rows) if getattr(row, field, None) is not None]
        for chosen in sorted({tuple(holders), *((n,) for n in holders)} - {()}):
            yield f"{part}.{field}", partial(without_field, submission, part, field, chosen)


SHARES = 4  # of an edition's rules, so that the cores can divide the long sweeps
MOST_TRIALS = 1000  # for one rule; of more, an even sample is tried
# A nail may be pulled out after its hold. Whether that hold was at P_P is another rule's question.
PARTNERS = {"load-test-creep": "load-test-load"}
NEWEST = {name.partition("@")[0]: name for name in sorted(LIBRARY.names)}
SWEEPS = [
    pytest.param(edition, share, marks=[] if edition == "iran@1" else pytest.mark.exhaustive)
    for edition in LIBRARY.names
    for share in (range(SHARES) if edition in NEWEST.values() else [None])
]


def rules_to_sweep(pack, edition, share):
    """Of an older edition, take the rules that the newest one no longer has in those words."""
    rules = [rule for rule in pack.rules if rule.kind == "rule"]
    if share is not None:
        return rules[share::SHARES]
    newest = LIBRARY.pack(NEWEST[edition.partition("@")[0]])
    kept = {(rule.syntax.span.file.name, rule.syntax.span.line) for rule in newest.rules}
    return [r for r in rules if (r.syntax.span.file.name, r.syntax.span.line) not in kept]


@pytest.mark.parametrize(("edition", "share"), SWEEPS)
def test_removing_an_input_clears_nothing_in_silence(edition, share):
    pack, silent, tried = LIBRARY.pack(edition, examples=True), set(), 0
    for rule in rules_to_sweep(pack, edition, share):
        usage = usage_of(rule)
        partners = [other for other in pack.rules if other.id == PARTNERS.get(rule.id)]
        cases = [c for c in rule_cases(pack, rule.id) if c.outcome in ("fail", "incomplete")]
        trials = [
            (case, *removal) for case in cases for removal in removals(case.submission, usage)
        ]
        for case, name, removed in trials[:: 1 + len(trials) // MOST_TRIALS]:
            run = Run(pack, replace(case, submission=removed()).dataset())
            tried += 1
            if all(run.outcomes(each).verdict < INCOMPLETE for each in (rule, *partners)):
                named = [d.field for d in defaults_of([run])] + [
                    a.override for a in assumptions_of(run) if a.assumed
                ]
                if not any(name in (each, each.split(" ")[0].split(".")[0]) for each in named):
                    silent.add((rule.id, name))
    assert tried > 25
    assert sorted(silent) == []
