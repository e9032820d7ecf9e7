"""As JSON: our figure on other surfaces, and the misses that lie within the inputs' rounding."""

from checker.engine.values.display import DIGITS
from checker.explaining.finding_trace import FindingTrace
from checker.explaining.rounding import rounded_inputs
from checker.explaining.rule_text import input_of
from checker.explaining.violations import violations_of
from checker.report.json import keys
from checker.report.json.arithmetic import input_data, value_data
from checker.report.json.common import present, rounded
from checker.report.other_surfaces import surface_comparisons


def other_surfaces_data(ours: FindingTrace | None) -> list[keys.OtherSurfaces]:
    return [
        {
            "section": found.section,
            "field": found.field,
            "values": [
                present(
                    keys.OnSurface(shape=x.surface.shape, given=x.name, value=value_data(value))
                )
                for x, value in found.others
            ],
            "difference": found.difference,
        }
        for found in (surface_comparisons(ours) if ours else ())
    ]


def rounding_data(trace: FindingTrace) -> list[keys.WithinRounding]:
    # Two requirements may come to the same figures, such as a stated factor and its check.
    distinct = {
        (each.row, each.utilisation): inputs
        for each in violations_of(trace)
        if (inputs := rounded_inputs(each))
    }
    return [
        present(
            keys.WithinRounding(
                row=row,
                utilisation=rounded(utilisation, 12),
                inputs=[input_data(input_of(node, DIGITS)) for node in inputs],
            )
        )
        for (row, utilisation), inputs in distinct.items()
    ]
