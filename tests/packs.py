"""Small rule packs and submissions for tests."""

from checker.checking.check import check_submission
from checker.language.library import Library
from checker.language.source import SourceFile
from checker.model.submission import Submission

HEADER = 'standard made-up edition 1 "A made-up standard"\n'


def library_of(*texts):
    return Library([], [SourceFile(f"file{n}.rules", text) for n, text in enumerate(texts, 1)])


def pack_of(text):
    return library_of(HEADER + text).pack("made-up@1")


def report_of(text, **parts):
    """Check a submission, given in SI, against rule text."""
    return check_submission(Submission.model_validate(parts), [pack_of(text)])


def result_of(lines, definitions="", **parts):
    """Check a submission against one rule with these lines."""
    return report_of(f'{definitions}\nrule r "A rule" clause "1"\n  {lines}', **parts).result("r")


def rows(**columns):
    """Make rows N1, N2, ... from columns; a single value stands in every row."""
    size = max(len(values) if isinstance(values, list) else 1 for values in columns.values())
    return [
        {"id": f"N{i + 1}"} | {k: v[i] if isinstance(v, list) else v for k, v in columns.items()}
        for i in range(size)
    ]


def decision(**row):
    """A row of approvals, waivers, settled points or the scope."""
    return {"who": "the checker", "when": "2026-01-05", "why": "Looked into."} | row


# A small made-up standard for the tests of an audit.
SITE_RULES = """standard site edition 1 "A made-up standard"

rule nail-length "A nail is at least 5 m long" clause "1"
  for each nail
  require nail.length >= 5 m

rule grout-ratio "The grout is stiff" clause "2"
  require grout.water_cement_ratio <= 0.5

rule drainage "The wall is drained" clause "3"
  evidence "The drawings show the drains."
"""
