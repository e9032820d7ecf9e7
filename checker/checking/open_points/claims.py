"""The open points of clauses that pass on a stated result: unchecked ones and close ones."""

from collections.abc import Iterable, Iterator

from checker.checking.findings import Result
from checker.checking.open_points.rule_point import rule_point
from checker.checking.results import RulePoint
from checker.translation import phrase


def points_of_claims(results: Iterable[Result]) -> Iterator[RulePoint]:
    for result in results:
        if close := result.close_findings():
            text = phrase("The stated result passes, but our own figure misses the limit.")
            remedy = phrase(
                "Ask the designer to explain the difference, or to strengthen the wall."
            )
            yield rule_point("close", close, text, remedy)
        if not result.left_out and (unchecked := result.unchecked_findings()):
            text = phrase("The stated result passes, but we have no figure to check it against.")
            remedy = phrase("Supply what our own figure needs, or check the result yourself.")
            yield rule_point("unchecked", unchecked, text, remedy)
