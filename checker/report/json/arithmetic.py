"""The arithmetic of a finding as JSON: its steps, requirements, inputs and claims."""

from typing import cast

from checker.engine.values.display import Shown
from checker.explaining.explanation import Explanation, Input, Requirement, Statement, Step
from checker.model.parts.declarations import Decision, Evidence
from checker.report.json import keys
from checker.report.json.common import present, rounded


def claims_data(ours: Explanation) -> list[keys.Claim]:
    """`ours` explains a finding with our values in place of the stated ones."""
    return [
        present(
            keys.Claim(name=c.name, row=c.row, stated=value_data(c.stated), ours=value_data(c.ours))
        )
        for c in ours.claims
    ]


def arithmetic_data(explanation: Explanation) -> keys.Arithmetic:
    governing = explanation.governing
    return present(
        keys.Arithmetic(
            actual=value_data(governing.actual) if governing else None,
            operator=governing.operator if governing else None,
            limit=value_data(governing.limit) if governing else None,
            conditions=[_statement(condition) for condition in explanation.conditions],
            steps=[_step(step) for step in explanation.steps],
            requirements=[_requirement(requirement) for requirement in explanation.requirements],
            reliefs=[_statement(relief) for relief in explanation.reliefs],
            inputs=[input_data(each) for each in explanation.inputs],
            evidence=list(map(_evidence, explanation.evidence)),
            approvals=[decision_data(approval) for approval in explanation.approvals],
        )
    )


def value_data(value: Shown | None) -> keys.Value | None:
    return (
        present(keys.Value(text=value.text, number=value.number, unit=value.unit))
        if value
        else None
    )


def _evidence(entry: Evidence) -> keys.Evidence:
    data: keys.Evidence = {"met": entry.met, "document": entry.document}
    return {**data, "page": entry.page} if entry.page else data


def _statement(statement: Statement) -> keys.Statement:
    return {
        "formula": statement.formula,
        "substituted": statement.substituted,
        "holds": statement.holds,
    }


def _step(step: Step) -> keys.Step:
    return present(
        keys.Step(
            name=step.name,
            row=step.row,
            description=step.description,
            formula=step.formula,
            substituted=step.substituted,
            value=value_data(step.value),
            source=step.source,
        )
    )


def _requirement(requirement: Requirement) -> keys.Requirement:
    return present(
        keys.Requirement(
            kind=requirement.kind,
            label=requirement.label,
            formula=requirement.formula,
            substituted=requirement.substituted,
            verdict=requirement.verdict,
            actual=value_data(requirement.actual),
            operator=requirement.operator,
            limit=value_data(requirement.limit),
            utilisation=rounded(requirement.utilisation, 12),
            condition=_statement(requirement.condition) if requirement.condition else None,
            relief=_statement(requirement.relief) if requirement.relief else None,
        )
    )


def input_data(each: Input) -> keys.Input:
    origin = each.origin
    return present(
        keys.Input(
            field=each.field,
            row=each.row,
            value=value_data(each.value),
            origin=present(
                keys.Origin(file=origin.file, place=origin.place, written=origin.written)
            )
            if origin
            else None,
            recalculated=each.recalculated or None,
        )
    )


def decision_data(decision: Decision) -> keys.Decision:
    return cast(keys.Decision, decision.model_dump(mode="json", exclude_none=True))
