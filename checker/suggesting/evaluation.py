"""Runs single constraints on a submission, and says which subjects fail them."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field

from checker.engine.dataset import Dataset
from checker.engine.outcomes import FAIL, INCOMPLETE
from checker.engine.run import Run
from checker.engine.values.rows import label_of
from checker.language.pack import Pack
from checker.model.submission import Submission
from checker.recalculation.recalculator import Recalculator
from checker.recalculation.searches import Searches
from checker.suggesting.constraints import Constraint


@dataclass
class Evaluation:
    """The subjects' verdicts on one constraint. A dispute counts as a failure, on our figures."""

    failing: set[str] = field(default_factory=set)
    undecided: set[str] = field(default_factory=set)
    utilisations: dict[str, float] = field(default_factory=dict)  # by subject
    is_scaled: bool = False  # to a stated result that was worse than ours

    @property
    def worst(self) -> float:
        if self.failing - self.utilisations.keys():
            return math.inf
        return max(self.utilisations.values(), default=0.0)

    def fixes(self, earlier: "Evaluation") -> bool:
        return not self.failing and not self.undecided & earlier.failing

    def is_no_worse(self, earlier: "Evaluation") -> bool:
        if not self.failing <= earlier.failing:
            return False
        return self.undecided <= earlier.undecided | earlier.failing


class ConstraintRunner:
    def __init__(
        self,
        submission: Submission,
        methods: Callable[[], Pack] | None = None,
        searches: Searches | None = None,
    ) -> None:
        ours = Recalculator(submission, methods, searches=searches) if methods else None
        self._recalculator = ours
        self._dataset = (
            Dataset(submission, ours.value, ours.corrected) if ours else Dataset(submission)
        )
        self._runs: dict[Pack, Run] = {}

    def evaluate(self, constraint: Constraint) -> Evaluation:
        if constraint.pack not in self._runs:
            self._runs[constraint.pack] = Run(constraint.pack, self._dataset)
        run, found = self._runs[constraint.pack], Evaluation()
        try:
            (outcomes,) = run.outcomes(constraint.rule).blocks
        finally:
            if self._recalculator:
                self._recalculator.stop()
        for index, verdict in enumerate(outcomes.verdicts):
            label, utilisation = label_of(outcomes.subjects[index]), outcomes.utilisations[index]
            objection = outcomes.objections.get(index)
            if objection and objection.approval is None:
                verdict, utilisation = FAIL, objection.outcomes.utilisations[objection.position]
            elif verdict == FAIL and run.waivers.find(constraint.rule.id, label):
                continue
            if verdict in (FAIL, INCOMPLETE):
                (found.failing if verdict == FAIL else found.undecided).add(label)
            if math.isfinite(utilisation):
                found.utilisations[label] = max(utilisation, found.utilisations.get(label, 0.0))
        return found
