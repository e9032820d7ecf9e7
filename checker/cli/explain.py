"""`nailcheck explain`."""

from typing import Annotated

import typer

from checker.cli.options import Date, RuleFolders, Stage, Standards, SubmissionFile
from checker.cli.output import show_page
from checker.errors import InputError, Problem, did_you_mean

MOST_FINDINGS = 3


def explain(
    file: SubmissionFile,
    rule: Annotated[str, typer.Argument(help="The id of a rule, a quantity or an open point.")],
    subject: Annotated[
        str | None, typer.Argument(help="A nail, test or section; else the worst few.")
    ] = None,
    standard: Standards = None,
    stage: Stage = None,
    date: Date = None,
    rules: RuleFolders = None,
) -> None:
    """Show a rule's formula, the numbers put in, and the origin of each."""
    from checker import api
    from checker.checking.results import RulePoint
    from checker.engine.declarations import as_typed
    from checker.explaining.explanation import VERDICTS
    from checker.report.blocks import Block, Text, View, section
    from checker.report.contents.open_points import point_blocks, settled_blocks
    from checker.report.contents.point_records import point_records
    from checker.report.explanation import explanation_of
    from checker.report.summary import some_of
    from checker.report.terminal.renderer import page_of

    report = api.check(file, standard or (), rules=rules or (), stage=stage, date=date)
    points = [*report.open_points, *(point for point, _decision in report.settled)]
    raised = {point.id: point.result for point in points if isinstance(point, RulePoint)}
    rule = raised[rule].rule if rule in raised else rule
    results = [*report.results, *report.quantities, *report.conventions, *raised.values()]
    found = {
        result: [f for verdict in reversed(VERDICTS) for f in result.worst(verdict)]
        for result in results
        if result.rule == rule
    }
    if not found:
        remedy = did_you_mean(rule, [r.rule for r in results], "'nailcheck check' lists the rules.")
        raise InputError(Problem(f"the standards checked have no rule '{rule}'", remedy))
    subjects = [finding.subject for findings in found.values() for finding in findings]
    blocks: list[Block] = []
    for result, findings in found.items():
        wanted = [
            f for f in findings if not subject or subject in (f.subject, f.label, as_typed(f.label))
        ]
        if wanted:
            blocks.append(explanation_of(result, wanted if subject else wanted[:MOST_FINDINGS]))
        if not subject and (rest := findings[MOST_FINDINGS:]):
            others = some_of(f.subject for f in rest)
            blocks += [Text(""), Text(f"Name a subject to see another: {others}.")]
    if not blocks:
        raise InputError(
            Problem(
                f"{rule} has no finding on '{subject}'", f"Its subjects: {some_of(subjects, 12)}."
            )
        )
    own, view = [each for each in point_records(report) if each.rule == rule], View()
    settled = section("Open points that are settled", settled_blocks(own, view))
    show_page(page_of([*blocks, *point_blocks(own, view), *settled]))
