"""A rule's result and its findings. A finding is made, and explained, only when it is asked for."""

import heapq
import math
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Literal

from checker.engine.outcomes import NOT_APPLICABLE, PASS, BlockOutcomes, Reliance
from checker.engine.values.display import Shown
from checker.engine.values.rows import Row, label_of
from checker.engine.values.unknown import Unknown
from checker.explaining.explainer import Explainer
from checker.explaining.explanation import VERDICTS, Dispute, Explanation, Verdict
from checker.explaining.finding_trace import FindingTrace
from checker.explaining.rule_text import explanation_of
from checker.language.typed.nodes import Block, Rule
from checker.model.parts.declarations import Decision, ScopeLimit


class Finding:
    """The verdict of one rule on one subject."""

    __slots__ = ("_index", "_outcomes", "result")

    def __init__(self, result: "Result", outcomes: BlockOutcomes, index: int) -> None:
        self.result, self._outcomes, self._index = result, outcomes, index

    def __repr__(self) -> str:
        return f"<Finding {self.result.rule} {self.label}: {self.verdict}>"

    @property
    def verdict(self) -> Verdict:
        return VERDICTS[self._outcomes.verdicts[self._index]]

    @property
    def subject(self) -> str:
        """The id of the nail, test or section, the keys of a group, or `wall`."""
        return label_of(self._outcomes.subjects[self._index])

    @property
    def table(self) -> str:
        """The table of which the subject is a row; empty for a group or the wall."""
        subject = self._outcomes.subjects[self._index]
        return subject.part.name if isinstance(subject, Row) else ""

    @property
    def part(self) -> str:
        """The pair within the subject, such as two columns of a building; mostly empty."""
        return self._outcomes.pairs(self._index)

    @property
    def label(self) -> str:
        return f"{self.subject} {self.part}".strip()

    @property
    def count(self) -> int:
        """How many like nails the subject stands for."""
        subject = self._outcomes.subjects[self._index]
        return subject.weight if isinstance(subject, Row) else 1

    @property
    def utilisation(self) -> float | None:
        value = self._outcomes.utilisations[self._index]
        return value if math.isfinite(value) else None

    @property
    def cause(self) -> Unknown | None:
        """What is missing or unusable, as typed causes."""
        return self._outcomes.causes[self._index]

    @property
    def missing(self) -> list[str]:
        """The fields, tables or rows that would decide it."""
        return [] if (cause := self.cause) is None else sorted(map(str, cause.missing))

    @property
    def problems(self) -> list[str]:
        """Why values that are given could not be used."""
        return [] if (cause := self.cause) is None else sorted({*map(str, cause.problems)})

    @property
    def waiver(self) -> Decision | None:
        waivers = self.result._explainer.run.waivers
        if not waivers.entries or self.verdict != Verdict.FAIL:
            return None
        found = waivers.find(self.result.rule, self.label, self.subject)
        return waivers.entries[found[0]] if found else None

    @property
    def is_disputed(self) -> bool:
        """Whether it fails on our values, and no approval has settled that."""
        objection = self._outcomes.objections.get(self._index)
        return objection is not None and objection.approval is None

    @property
    def reliance(self) -> Reliance | None:
        """Why it would not pass on our values alone."""
        found = self._outcomes.reliances.get(self._index)
        return found if found and (self.verdict != Verdict.FAIL or self.waiver) else None

    @property
    def passes_on_claim(self) -> bool:
        """Whether it passes on what is stated or declared, and on nothing that we could check."""
        if self.verdict != Verdict.PASS:
            return False
        reliance, block = self.reliance, self._outcomes.block
        return block.is_declared or bool(
            reliance and (reliance.is_unchecked or reliance.is_declared)
        )

    @property
    def cause_without_claims(self) -> Unknown | None:
        """Why we have no figure of our own, where it passes on a stated one."""
        reliance = self.reliance
        return reliance.outcomes.causes[reliance.position] if reliance else None

    @property
    def missing_tables(self) -> set[str]:
        """The parts of the submission that lack what would decide it, or check its claim."""
        causes = (self._outcomes.causes[self._index], self.cause_without_claims)
        return {each.table for cause in causes if cause is not None for each in cause.missing}

    @property
    def dispute_approval(self) -> Decision | None:
        """The approval that settles its dispute."""
        objection = self._outcomes.objections.get(self._index)
        if objection is None or objection.approval is None:
            return None
        return self.result._explainer.run.approvals.entries[objection.approval]

    @property
    def dispute(self) -> Dispute | None:
        """The claims to which we object, whether or not an approval has settled that."""
        ours = self.trace_on_our_values()
        return Dispute(explanation_of(ours), self.dispute_approval) if ours else None

    @property
    def values(self) -> dict[str, Shown]:
        """The values that the rule reports for this subject."""
        if not self._outcomes.block.reported or self.verdict == Verdict.NOT_APPLICABLE:
            return {}
        return {name: node.shown() for name, node in self.trace().reported.items()}

    def explain(self) -> Explanation:
        return explanation_of(self.trace())

    def trace(self) -> FindingTrace:
        """Replay the finding. The trace is not kept, since a large wall has millions."""
        return self.result._explainer.trace(self.result.rule, self._outcomes, self._index)

    def trace_on_our_values(self) -> FindingTrace | None:
        """Replay it with our values in place of the overstated claims, if it has a dispute."""
        found, explainer = self._outcomes.objections.get(self._index), self.result._explainer
        return found and explainer.corrected.trace(self.result.rule, found.outcomes, found.position)

    def trace_without_claims(self) -> FindingTrace | None:
        """Replay it on our values alone, if it would not pass on them."""
        found, explainer = self.reliance, self.result._explainer.without_claims
        return found and explainer.trace(self.result.rule, found.outcomes, found.position)


class Result:
    """What one rule, or one reported quantity, came to."""

    def __init__(self, rule: Rule, explainer: Explainer) -> None:
        header, written = explainer.run.pack.header, rule.syntax
        self._explainer, self._outcomes = explainer, explainer.run.outcomes(rule)
        self.pack, self.standard, self.edition = explainer.run.pack, header.name, header.edition
        self.rule, self.title, self.clause = rule.id, written.title, written.clause
        self.advisory, self.readings = written.advisory, written.readings
        self.left_out: ScopeLimit | None = None  # the row by which the checker leaves it out
        explainer.run.mark_reliance(rule)
        self.basis = rule.basis if rule.basis != "computed" else self._basis_of_passes()
        self.reports_values = any(block.reported for block in rule.blocks)
        self.verdict = VERDICTS[self._outcomes.verdict]

    def __repr__(self) -> str:
        return f"<Result {self.standard}@{self.edition} {self.rule}: {self.verdict}>"

    def _basis_of_passes(self) -> Literal["computed", "declared", "mixed"]:
        """A rule that computes is declared as far as it passes only through `declared(...)`."""
        blocks = self._outcomes.blocks
        declared = sum(
            reliance.is_declared and block.verdicts[index] == PASS
            for block in blocks
            for index, reliance in block.reliances.items()
        )
        if not declared:
            return "computed"
        judged = sum(len(b.verdicts) - b.verdicts.count(NOT_APPLICABLE) for b in blocks)
        return "declared" if declared == judged else "mixed"

    @property
    def counts(self) -> dict[Verdict, int]:
        """The number of findings with each verdict."""
        blocks = self._outcomes.blocks
        return {v: sum(b.verdicts.count(code) for b in blocks) for code, v in enumerate(VERDICTS)}

    def findings(self, *verdicts: Verdict) -> Iterator[Finding]:
        """Yield the findings with these verdicts, or all, in the order of the submission."""
        codes = {VERDICTS.index(verdict) for verdict in verdicts or VERDICTS}
        for block in self._outcomes.blocks:
            for index in block.positions(codes):
                yield Finding(self, block, index)

    def disputes(self, *, settled: bool = False) -> list[Finding]:
        """Return the findings whose dispute is open, or else those where it is settled."""
        return [
            Finding(self, block, index)
            for block in self._outcomes.blocks
            for index, objection in sorted(block.objections.items())
            if (objection.approval is not None) == settled
        ]

    def unchecked_findings(self) -> list[Finding]:
        """Return those that pass on a stated result for which we have no figure of our own.

        A clause that the submission declares to be met needs none.
        """
        return self._unapproved(lambda block, found: found.is_unchecked and not block.is_declared)

    def close_findings(self) -> list[Finding]:
        """Return those that pass within the margin, while our figure clearly misses the limit."""
        return self._unapproved(lambda block, found: found.is_close)

    def _unapproved(self, is_wanted: Callable[[Block, Reliance], bool]) -> list[Finding]:
        found = (
            Finding(self, block, index)
            for block in self._outcomes.blocks
            for index, reliance in sorted(block.reliances.items())
            if is_wanted(block.block, reliance) and not reliance.is_approved
        )
        return [finding for finding in found if finding.reliance]

    def subjects(self, verdict: Verdict) -> dict[str, list[str]]:
        """Return the ids of the rows with one verdict, by table, without making their findings."""
        found: dict[str, list[str]] = {}
        for block in self._outcomes.blocks:
            for index in block.positions([VERDICTS.index(verdict)]):
                if isinstance(row := block.subjects[index], Row):
                    found.setdefault(row.part.name, []).append(row.label)
        return found

    def worst(self, verdict: Verdict, most: int | None = None) -> list[Finding]:
        """Return findings with one verdict, the highest utilisation first."""
        code = VERDICTS.index(verdict)
        # A failure without a utilisation, such as a cover of zero, is the worst kind.
        unrated = math.inf if verdict == Verdict.FAIL else 0.0
        ranked = (
            (-(ratio if ratio == ratio else unrated), number, index)
            for number, block in enumerate(self._outcomes.blocks)
            for index in block.positions([code])
            for ratio in [block.utilisations[index]]
        )
        chosen = sorted(ranked) if most is None else heapq.nsmallest(most, ranked)
        return [Finding(self, self._outcomes.blocks[number], index) for _, number, index in chosen]

    @cached_property
    def accepted(self) -> bool:
        """Whether it fails, and every failure is waived."""
        return self.verdict == Verdict.FAIL and all(f.waiver for f in self.findings(Verdict.FAIL))

    @property
    def effective_verdict(self) -> Verdict:
        """The verdict once waived failures are set aside. A waiver does not supply missing data."""
        if self.left_out:
            return Verdict.NOT_APPLICABLE
        if not self.accepted:
            return self.verdict
        open_findings = self.findings(Verdict.FAIL, Verdict.INCOMPLETE)
        return (
            Verdict.INCOMPLETE
            if any(f.missing or f.problems for f in open_findings)
            else Verdict.PASS
        )
