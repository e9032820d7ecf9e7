"""Sentences that help to weigh a miss: our figure on other surfaces, and the inputs' rounding."""

from checker.engine.values.display import DIGITS
from checker.explaining.rounding import rounded_inputs
from checker.explaining.rule_text import input_of
from checker.explaining.violations import Violation
from checker.language.typed import nodes as n
from checker.report.other_surfaces import SurfaceComparison
from checker.report.typeset import names
from checker.report.typeset import terms as t
from checker.report.typeset.terms import say
from checker.translation import N_

_MOST_NAMED = 4  # inputs or surfaces in one sentence
_ON_KIND = {"circular": N_("{value} on circles"), "two_wedge": N_("{value} on two-part wedges")}


def on_other_surfaces(found: SurfaceComparison) -> str:
    given = [
        say("{value} on the designer's surface {name}", value=t.shown(value), name=each.name)
        for each, value in sorted(found.others, key=lambda pair: pair[0].value)
        if each.name
    ]
    kinds = [
        say(_ON_KIND[each.surface.shape], value=t.shown(value))
        for each, value in found.others
        if not each.name
    ]
    values = t.listed([*given[:_MOST_NAMED], *kinds], "; ")
    return str(t.listed([say("We get {values}.", values=values), t.prose(found.difference)], " "))


def within_rounding(violation: Violation) -> str:
    """Say that the miss lies within the rounding of the inputs; empty if it does not."""
    named = []
    for each in rounded_inputs(violation)[:_MOST_NAMED]:
        origin = input_of(each, DIGITS).origin
        assert origin and isinstance(each.formula, n.Field)
        what = names.of_field(each.formula, each.pack).long
        named.append(say("{what}, written {written}", what=what, written=origin.written))
    template = N_(
        "The miss lies within the rounding of the inputs ({inputs}): ask for more digits."
    )
    return str(say(template, inputs=t.listed(named, "; "))) if named else ""
