"""How a figure of our own recalculation came about: its last formula, its method, its surface."""

from checker.engine.values.display import show
from checker.explaining.trace import TraceNode
from checker.language.pack import Pack
from checker.language.typed import nodes as n
from checker.language.typed.types import Type
from checker.mechanics.results import SlipSurface
from checker.model.catalog import own_result
from checker.model.units import unit
from checker.recalculation.calculated_value import HUGE, CalculatedValue
from checker.recalculation.figures import UNDRAINED
from checker.report.typeset import names
from checker.report.typeset import terms as t
from checker.report.typeset.lines import Line
from checker.report.typeset.terms import Term, say
from checker.translation import N_


def own_figure(trace: TraceNode, node: n.Field, digits: int, whose: Term) -> Line:
    pack, found = trace.pack, trace.scope.run.dataset.working(trace.owner, node.name)
    name = names.of_field(node, pack)
    about = [name.words if name.symbol else t.NOTHING, whose]
    if not isinstance(found, CalculatedValue):
        return Line.of_value(about, [name.short, t.name("?")], [say("It could not be calculated.")])
    method = own_result(node.part, node.name).method
    sides = [name.short]
    if found.quotient and method.numerator and found.value != HUGE:
        sides.append(t.fraction(_symbol(method.numerator), _symbol(method.denominator)))
        parts = zip(found.quotient, method.units, strict=True)
        sides.append(t.fraction(*(_shown_in(value, usual, pack) for value, usual in parts)))
    sides.append(t.shown(show(found.value, node.type, pack, digits)))
    notes = (method.words, found.note, UNDRAINED * found.undrained, found.doubt)
    said = [say(notes[0]), *map(t.prose, notes[1:]), _surface(found.surface, pack)]
    said.append(_block(*found.block, pack) if found.block else t.NOTHING)
    return Line.of_value(about, sides, [t.listed((each for each in said if str(each)), " ")])


def _symbol(written: str) -> Term:
    if written.startswith("cos "):
        return t.call("cos", t.symbol(written.removeprefix("cos ")))
    return t.number(written) if written.isdigit() else t.symbol(written)


def _shown_in(value: float, usual: str, pack: Pack) -> Term:
    return t.shown(show(value, Type("number", unit(usual).dimension, usual), pack))


def _block(width: float, pull: float, pack: Pack) -> Term:
    template = N_("The block is {width} wide.")
    if pull:
        template = N_("The block is {width} wide, and is held back with {pull}.")
    return say(template, width=_shown_in(width, "m", pack), pull=_shown_in(pull, "kN/m", pack))


def _surface(surface: SlipSurface | None, pack: Pack) -> Term:
    """Describe a slip surface by its centre and radius, or by its points."""

    def point(place: tuple[float, float]) -> Term:
        return t.fenced(t.listed(_shown_in(round(x, 2), "m", pack) for x in place))

    if surface is None:
        return t.NOTHING
    if surface.centre and surface.radius:
        template = N_(
            "The circle has its centre at {centre} from the toe, and a radius of {radius}."
        )
        radius = _shown_in(round(surface.radius, 2), "m", pack)
        return say(template, centre=point(surface.centre), radius=radius)
    start, *between, end = map(point, surface.points)
    template = N_("The surface runs from {start} to {end}, measured from the toe.")
    if len(between) == 1:
        template = N_(
            "The surface runs from {start} through {bend} to {end}, measured from the toe."
        )
    return say(template, start=start, bend=t.listed(between), end=end)
