"""The operators and functions of the language, on values that may be unknown."""

import math
import operator
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from checker.engine.values.causes import undefined_value
from checker.engine.values.times import date_of
from checker.engine.values.unknown import (
    UNBOUNDED,
    Bounds,
    Unknown,
    Value,
    blame,
    bounds_of,
    extreme,
    unusable,
)
from checker.language.typed.nodes import Node
from checker.model.tolerance import at_most, below, round_down, round_up, same
from checker.translation import N_

Binary = Callable[[Value, Value], Value]


class Undefined(ArithmeticError):
    """A formula has no value for its inputs. The compiler adds which formula."""


def _is_counted(a: Value, b: Value) -> bool:
    return all(value.counted for value in (a, b) if type(value) is Unknown)


def add(a: Value, b: Value) -> Value:
    if type(a) is Unknown or type(b) is Unknown:
        (a_low, a_high), (b_low, b_high) = bounds_of(a), bounds_of(b)
        total = blame((a, b), (a_low + b_low, a_high + b_high))
        return replace(total, counted=True) if _is_counted(a, b) else total
    return 0.0 if same(a, -b) else a + b


def negative(a: Value) -> Value:
    return blame((a,), (-a.high, -a.low)) if type(a) is Unknown else -a


def subtract(a: Value, b: Value) -> Value:
    if type(a) is Unknown or type(b) is Unknown:
        return add(a, negative(b))
    # Two equal values leave only rounding, which no tolerance could later tell from a value.
    return 0.0 if same(a, b) else a - b


def _product_bounds(a: Bounds, b: Bounds) -> Bounds:
    corners = [x * y if x and y else 0.0 for x in a for y in b]
    return min(corners), max(corners)


def multiply(a: Value, b: Value) -> Value:
    if type(a) is Unknown or type(b) is Unknown:
        return blame((a, b), _product_bounds(bounds_of(a), bounds_of(b)))
    if math.isinf(product := a * b):
        raise Undefined(N_("is too large"))
    return product


def divide(a: Value, b: Value) -> Value:
    if type(b) is not Unknown:
        if not b:
            raise Undefined(N_("divides by zero"))
        if type(a) is not Unknown:
            if math.isinf(quotient := a / b):
                raise Undefined(N_("is too large"))
            return quotient
    low, high = bounds_of(b)
    if low < 0 <= high or high == 0:
        return blame((a, b))
    return blame((a, b), _product_bounds(bounds_of(a), (1 / high, 1 / low if low else math.inf)))


def _magnitude_bounds(value: Value) -> Bounds:
    low, high = bounds_of(value)
    return max(low, -high, 0.0), max(-low, high)


def power(a: Value, b: Value) -> Value:
    if type(a) is not Unknown and type(b) is not Unknown:
        return math.pow(a, b)
    if b == 2:
        return blame((a,), _product_bounds(_magnitude_bounds(a), _magnitude_bounds(a)))
    return blame((a, b))


OPERATORS: dict[str, Binary] = {"+": add, "-": subtract, "*": multiply, "/": divide, "^": power}


def _of_one(function: Callable[[float], float], *, rises: bool = False) -> Callable[..., Value]:
    def bound(value: float, fallback: float) -> float:
        try:
            return function(value)
        except (ValueError, OverflowError):
            return fallback

    def apply(a: Value) -> Value:
        if type(a) is not Unknown:
            return function(a)
        return blame(
            (a,), (bound(a.low, -math.inf), bound(a.high, math.inf)) if rises else UNBOUNDED
        )

    return apply


def _tangent(angle: float) -> float:
    if same(1 + math.cos(angle), 1):
        raise Undefined(N_("is the tangent of a right angle"))
    return math.tan(angle)


def _absolute(a: Value) -> Value:
    return blame((a,), _magnitude_bounds(a)) if type(a) is Unknown else abs(a)


def _hypot(*values: Value) -> Value:
    if Unknown not in map(type, values):
        return math.hypot(*values)
    lows, highs = zip(*map(_magnitude_bounds, values), strict=True)
    return blame(values, (math.hypot(*lows), math.hypot(*highs)))


def _near(value: Value, target: Value, share: Value) -> Value:
    if type(value) is Unknown or type(target) is Unknown or type(share) is Unknown:
        return blame((value, target, share))
    return at_most(abs(value - target), share * abs(target))


def _pick(pick: Callable[..., Value], *values: Value) -> Value:
    return extreme(pick, list(values)) if Unknown in map(type, values) else pick(values)


FUNCTIONS: dict[str, Callable[..., Value]] = {
    "abs": _absolute,
    "date": date_of,
    "hypot": _hypot,
    "near": _near,
    "min": partial(_pick, min),
    "max": partial(_pick, max),
    "sqrt": _of_one(math.sqrt, rises=True),
    "ceil": _of_one(round_up, rises=True),
    "floor": _of_one(round_down, rises=True),
    "round": _of_one(lambda value: round_down(value + 0.5), rises=True),
    "log10": _of_one(math.log10, rises=True),
    "ln": _of_one(math.log, rises=True),
    "exp": _of_one(math.exp, rises=True),
    "atan": _of_one(math.atan, rises=True),
    "sin": _of_one(math.sin),
    "cos": _of_one(math.cos),
    "tan": _of_one(_tangent),
}


def undefined(node: Node, error: Exception) -> Unknown:
    reason = str(error) if isinstance(error, Undefined) else N_("has no value for these inputs")
    return unusable(undefined_value(node, reason))


NUMBER_TESTS: dict[str, Callable[[float, float], bool]] = {
    "==": same,
    "!=": lambda a, b: not same(a, b),
    "<": below,
    "<=": at_most,
    ">": lambda a, b: below(b, a),
    ">=": lambda a, b: at_most(b, a),
}
EXACT_TESTS: dict[str, Binary] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def compare_bounds(op: str, a: Value, b: Value) -> Value:
    """Compare two numbers, at least one of them unknown, as far as their bounds allow."""
    (a_low, a_high), (b_low, b_high) = bounds_of(a), bounds_of(b)
    if op in ("==", "!="):
        apart = below(a_high, b_low) or below(b_high, a_low)
        always, ever = (False, not apart) if op == "==" else (apart, True)
    else:
        at_ends = NUMBER_TESTS[op](a_high, b_low), NUMBER_TESTS[op](a_low, b_high)
        always, ever = all(at_ends), any(at_ends)
    truth = blame((a, b), (float(always), float(ever)))
    return always if always == ever and (truth.stated or _is_counted(a, b)) else truth


def utilisation(demand: float, capacity: float) -> float | None:
    """Return their ratio, which fails above 1; or None where it would mean nothing."""
    return demand / capacity if capacity > 0 and demand >= 0 else None


def utilisation_of(op: str, a: Value, b: Value) -> float | None:
    """Return the utilisation of `a op b`, if it has one."""
    if type(a) is Unknown or type(b) is Unknown or op in ("==", "!="):
        return None
    return utilisation(a, b) if op[0] == "<" else utilisation(b, a)
