import pytest

from checker.language.library import open_library
from checker.rule_testing.examples import failed_examples

LIBRARY = open_library()
EDITIONS = [  # the smallest pack stands for the others in the quick tests
    pytest.param(name, marks=[] if name == "iran@1" else pytest.mark.exhaustive)
    for name in LIBRARY.names
]


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_example_in_the_pack_agrees(edition):
    pack = LIBRARY.pack(edition, examples=True)
    assert any(rule.syntax.examples for rule in pack.rules)
    problems = [str(problem) for rule in pack.rules for problem in failed_examples(pack, rule.id)]
    assert not problems, "\n".join(problems)
