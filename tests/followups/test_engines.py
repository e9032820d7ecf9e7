"""Both engines give the same actions."""

import random
import subprocess
import sys
from pathlib import Path

import pytest

from checker import check
from checker.checking.check import check_submission
from checker.checking.followups import fixpoint, rete
from checker.checking.followups.network import Derivation, FollowUpFact
from checker.errors import InputError
from checker.language.library import open_library
from checker.model.submission import Submission
from checker.rule_testing.examples import rule_cases
from tests.packs import pack_of

EXAMPLES = Path(__file__).parents[2] / "examples"
# In a child, as the engine does it: a package that is installed may still not import.
_IMPORT = subprocess.run([sys.executable, "-c", "import durable.engine"], capture_output=True)
pytestmark = pytest.mark.skipif(
    _IMPORT.returncode != 0,
    reason="durable-rules is absent or does not import; it needs Linux and Python below 3.13",
)
AWKWARD = ["link", "n0", "s1", "1e-07", "7", "07", 'a"b\\', "میخ ۳", "Ø\n", "\0", "$m", "x" * 5000]


class RandomNetwork:
    """Follow-ups after rules and after each other, with diamonds and dead ends."""

    def __init__(self, seed):
        chance = random.Random(seed)
        self.subjects = AWKWARD + [f"N{n}" for n in range(chance.randint(0, 30))]
        rules = ["link", "rule-b", "rule-c"]
        self.triggers, self.links = {}, {}
        for name in (f"action-{n}" for n in range(chance.randint(1, 7))):
            self.triggers[name] = chance.choices([*rules, *self.triggers], k=chance.randint(1, 3))
            for subject in self.subjects:
                self.links[name, subject] = chance.sample(self.subjects, chance.randint(0, 4))
        possible = [FollowUpFact(rule, subject) for rule in rules for subject in self.subjects]
        self.failures = chance.sample(possible, chance.randint(4, 15))

    def sources(self, follow_up):
        return self.subjects

    def targets(self, follow_up, source):
        return self.links[follow_up, source]


@pytest.mark.parametrize("seed", range(15))
def test_random_networks(seed):
    network = RandomNetwork(seed)
    expected = fixpoint.derive(network, network.failures)
    assert expected
    assert rete.derive(network, network.failures) == expected


CHAIN = """
rule long-enough "Long" clause "1" for each nail require nail.length >= 5 m
follow-up in-question "Question" clause "2" after long-enough on nail
  for each other in nails where other.row == nail.row
follow-up hold "Hold" clause "3" after in-question on nail
  for each section in sections where section == nail.section
"""


def actions_of_chain(engine):
    nails = [
        {"id": "A1", "row": "A", "section": "west", "length": 4},
        {"id": "A2", "row": "A", "section": "east", "length": 6},
        {"id": "B1", "row": "B", "section": "north", "length": 6},
    ]
    sections = [{"id": name} for name in ("west", "east", "north")]
    submission = Submission.model_validate({"nails": nails, "sections": sections})
    return check_submission(submission, [pack_of(CHAIN)], engine).actions


@pytest.mark.parametrize("engine", [fixpoint.derive, rete.derive], ids=["builtin", "durable"])
def test_a_chain_reaches_what_the_rules_say(engine):
    failure = FollowUpFact("long-enough", "A1")
    assert [(a.follow_up, a.subject, a.chain) for a in actions_of_chain(engine)] == [
        ("in-question", "A1", (failure,)),
        ("in-question", "A2", (failure,)),
        ("hold", "east", (failure, FollowUpFact("in-question", "A2"))),
        ("hold", "west", (failure, FollowUpFact("in-question", "A1"))),
    ]


@pytest.mark.slow
def test_the_examples_of_every_shipped_follow_up():
    library, tried = open_library(), set()
    for pack in (library.pack(name, examples=True) for name in library.names):
        for rule in (r for r in pack.rules if r.kind == "follow-up"):
            if (pack.header.name, rule.id) in tried:
                continue  # once for a standard, not for each of its editions
            tried.add((pack.header.name, rule.id))
            case = next(c for c in rule_cases(pack, rule.id) if c.outcome == "acts")
            expected = check_submission(case.submission, [pack]).actions
            assert rule.id in {action.follow_up for action in expected}
            assert check_submission(case.submission, [pack], rete.derive).actions == expected
    assert tried


def test_the_highway_wall():
    wall = EXAMPLES / "highway-wall" / "wall.yaml"
    expected = check(wall).actions
    assert any(len(action.chain) > 1 for action in expected)
    assert check(wall, engine="durable").actions == expected


class Fan:
    """One failure with many targets."""

    def __init__(self, size):
        self.triggers, self.size = {"replace": ["creep"]}, size

    def sources(self, follow_up):
        return ["T1"]

    def targets(self, follow_up, source):
        return [f"N{n}" for n in range(self.size)]


def test_the_limit_on_facts_is_exact(monkeypatch):
    monkeypatch.setattr(rete, "MOST_FACTS", 1000)
    failure = FollowUpFact("creep", "T1")
    assert rete.derive(Fan(999), [failure]) == {
        Derivation(FollowUpFact("replace", f"N{n}"), failure) for n in range(999)
    }
    with pytest.raises(InputError, match="at most 1,000 facts for one follow-up"):
        rete.derive(Fan(1000), [failure])
