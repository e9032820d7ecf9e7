"""Type checking of a call: of one of the language's functions, or of a rule file's own."""

from dataclasses import replace

from checker.errors import did_you_mean
from checker.language.typecheck.lists import AGGREGATES, check_list
from checker.language.typecheck.members import check_lookup
from checker.language.typecheck.operands import common_type, require_number, shown_as
from checker.language.typecheck.scope import Scope
from checker.language.typed import nodes as n
from checker.language.typed.nodes import Node
from checker.language.typed.tables import Band
from checker.language.typed.types import FLAG, PLAIN_NUMBER, Type, row_of, unify
from checker.language.written import formulas as f
from checker.language.written.syntax import Binding
from checker.model.units import ANGLE, NUMBER, Dimension

# The dimensions of the argument and of the result.
_FIXED = {
    **dict.fromkeys(("ceil", "floor", "round", "log10", "ln", "exp"), (NUMBER, NUMBER)),
    **dict.fromkeys(("sin", "cos", "tan"), (ANGLE, NUMBER)),
    "atan": (NUMBER, ANGLE),
}
_OF_SEVERAL = ("min", "max", "hypot")
_OF_A_VALUE = (*_FIXED, "abs", "sqrt", "date")
_OF_ONE = (*_OF_A_VALUE, "given", "claimed", "declared", "count", "listed", "interpolate")
FUNCTIONS = (*_OF_ONE, *_OF_SEVERAL, "near", "passes", "fails", "pairs", "groups")
LATER_FUNCTIONS = ("declared", "date")  # a rule file may have its own, as it could before


def check_call(expr: f.Call, scope: Scope) -> Node:
    name, bindings = expr.function, scope.definitions.edition.bindings
    function = scope.definitions.edition.binding(name, expr.span)
    if function and function.parameters:
        return _expansion(function, expr, scope)
    if name in ("passes", "fails"):
        return _verdict_of(expr, scope)
    if name in (*AGGREGATES, "pairs", "groups") and name not in (*_OF_ONE, *_OF_SEVERAL):
        usage = "nails by section" if name in FUNCTIONS else "n.length for n in nails"
        raise expr.span.error(f"'{name}' goes through a list", f"Write it like {name}({usage}).")
    if name not in FUNCTIONS:
        known = [*FUNCTIONS, *(key for key, binding in bindings.items() if binding.parameters)]
        raise expr.span.error(f"there is no function '{name}'", did_you_mean(name, known))
    if name == "near":
        return _near(expr, scope)
    if (len(expr.arguments) == 1) != (name in _OF_ONE):
        raise expr.span.error(f"'{name}' takes {'one value' if name in _OF_ONE else 'two or more'}")
    if name in ("listed", "interpolate"):
        return _table_function(expr, scope)
    if name in ("claimed", "declared"):
        return n.Claimed(FLAG, expr, scope.check_flag(expr.arguments[0]), name == "declared")
    if name == "count":
        return n.Count(PLAIN_NUMBER, expr, check_list(expr.arguments[0], scope)[0])
    args = [scope.check(arg) for arg in expr.arguments]
    if name == "given":
        return n.Given(FLAG, expr, args[0])
    return n.Function(_result_type(name, args), expr, name, tuple(args))


def _near(expr: f.Call, scope: Scope) -> Node:
    if len(expr.arguments) != 3:
        raise expr.span.error("'near' takes three values", "Write it like near(x, 10 kN, 5 %).")
    value, target, share = (scope.check(arg) for arg in expr.arguments)
    require_number(value)
    common_type([value, target])
    unify(PLAIN_NUMBER, expr.span, share.type, share.syntax.span)
    return n.Function(FLAG, expr, "near", (value, target, share))


def _result_type(name: str, args: list[Node]) -> Type:
    shared, span = common_type(args), args[0].syntax.span
    if name in ("min", "max") and shared.is_ordered:
        return shared
    if name == "date":
        if shared.kind != "moment":
            raise span.error(f"this is {shared.describe()}, but a date with a time is needed")
        return Type("date")
    require_number(args[0])
    if name in _FIXED:
        takes, gives = _FIXED[name]
        if shared.dimension != takes:
            remedy = "Divide it by its unit first." if takes == NUMBER else ""
            raise span.error(
                f"this is {shared.describe()}, but {takes.describe()} is needed", remedy
            )
        return Type("number", gives)
    if name == "sqrt":
        if any(power % 2 for power in shared.dimension):
            raise span.error(
                f"{shared.describe()} has no square root", "Divide it by its unit first."
            )
        return Type("number", Dimension(*(power // 2 for power in shared.dimension)))
    return shared


def _table_function(expr: f.Call, scope: Scope) -> Node:
    table, column, keys = check_lookup(expr.arguments[0], scope)
    if expr.function == "listed":
        return n.Listed(FLAG, expr, table, column, keys)
    points = all(
        len(cell or ()) == 1 and cell and isinstance(cell[0], Band) and cell[0].low == cell[0].high
        for row in table.rows
        for cell in row.keys
    )
    if column is None or len(keys) != 1 or not points or table.types[column].kind != "number":
        cause = (
            "interpolation needs a table with one key of single numbers, and a column of numbers"
        )
        raise expr.arguments[0].span.error(cause)
    return n.BetweenRows(table.types[column], expr, table, column, (keys[0],))


def _verdict_of(expr: f.Call, scope: Scope) -> Node:
    rule_id = expr.arguments[0]
    if len(expr.arguments) != 2 or not isinstance(rule_id, f.Text):
        remedy = f'Write it like {expr.function}("proof-creep", test).'
        raise expr.span.error(f"'{expr.function}' takes a rule's id and a subject", remedy)
    if scope.definitions.edition.is_removed_rule(rule_id.text, rule_id.span):
        return n.Constant(FLAG, expr, expr.function == "passes")
    rule = scope.definitions.rule(rule_id.text, rule_id.span)
    subject = scope.check(expr.arguments[1])
    judged = rule.subject or row_of("wall")
    if rule.kind != "rule" or judged.kind != "row":
        raise rule_id.span.error(f"'{rule.id}' is not a rule about the wall or the rows of a table")
    unify(judged, rule_id.span, subject.type, subject.syntax.span)
    return n.VerdictIs(FLAG, expr, "pass" if expr.function == "passes" else "fail", rule, subject)


def _expansion(function: Binding, expr: f.Call, scope: Scope) -> Node:
    """Check a function of the rule file anew for these arguments, which give it its types."""
    if function.name in scope.expanding:
        raise expr.span.error(f"'{function.name}' is defined in terms of itself")
    if len(expr.arguments) != len(function.parameters):
        raise expr.span.error(f"'{function.name}' takes {', '.join(function.parameters)}")
    args = [scope.check(arg) for arg in expr.arguments]
    written = (f.substituted(argument, scope.literals) for argument in expr.arguments)
    literals: dict[str, f.Expr] = {
        name: argument
        for name, argument in zip(function.parameters, written, strict=True)
        if isinstance(argument, f.Text | f.Number)
    }
    inner = replace(
        scope, names={}, literals=literals, rule_id="", expanding=(*scope.expanding, function.name)
    )
    slots = []
    for name, arg in zip(function.parameters, args, strict=True):
        inner, slot = inner.with_variable(name, arg.type, function.span, is_argument=True)
        slots.append(slot)
    body = inner.check(function.expr)
    result = shown_as(body, function.unit)
    return n.Expansion(result, expr, function, tuple(slots), tuple(args), body)
