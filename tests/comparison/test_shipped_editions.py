"""diff and compare on the standards that we ship."""

import random
from dataclasses import fields, is_dataclass, replace

import pytest

from checker.comparison.diff import diff_packs
from checker.language.library import open_library
from checker.language.pack import Pack
from checker.language.written.formulas import Number
from checker.language.written.syntax import Requirement

LIBRARY = open_library()
FLIPPED = {"<=": "<", "<": "<=", ">=": ">", ">": ">=", "==": "!=", "and": "or", "or": "and"}


def altered(piece):
    """Yield copies of a piece of a rule, each with one number or operator changed."""
    if isinstance(piece, tuple):
        for index, item in enumerate(piece):
            yield from ((*piece[:index], new, *piece[index + 1 :]) for new in altered(item))
    elif is_dataclass(piece):
        if getattr(piece, "op", "") == "^":
            return  # another exponent would give another dimension
        if isinstance(piece, Number):
            yield replace(piece, digits=str(float(piece.digits) + 0.001))
        if getattr(piece, "op", "") in FLIPPED:
            yield replace(piece, op=FLIPPED[piece.op])
        for name in (field.name for field in fields(piece) if field.compare):
            yield from (replace(piece, **{name: new}) for new in altered(getattr(piece, name)))


@pytest.mark.parametrize("name", LIBRARY.names)
@pytest.mark.exhaustive
def test_an_edition_equals_itself_and_no_altered_requirement_goes_unseen(name):
    pack = LIBRARY.pack(name)
    same = diff_packs(pack, open_library().pack(name))
    assert ({change.status for change in same.rules.values()}, same.definitions) == (
        {"unchanged"},
        [],
    )
    rules = [
        replace(rule, lines=(*rule.lines[:index], new, *rule.lines[index + 1 :]))
        for rule in pack.edition.rules.values()
        for index, line in enumerate(rule.lines)
        if isinstance(line, Requirement)
        for new in altered(line)
    ]
    for rule in random.Random(1).sample(rules, 8):
        edition = pack.edition.copy()
        edition.rules[rule.id] = rule
        change = diff_packs(pack, Pack(edition)).rules[rule.id]
        assert change.status == "changed"
        assert change.edits[0].old != change.edits[0].new
