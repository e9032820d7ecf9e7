"""Checks the `input` definitions of rule files, and turns them into fields of the submission."""

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from checker.errors import did_you_mean
from checker.language.typed.types import named_unit
from checker.language.written import syntax
from checker.language.written.formulas import Number
from checker.model.catalog import links_into, part_of_row, parts, readable_fields
from checker.model.fields import LARGEST, FieldSpec, Kind
from checker.model.inputs import Input, Inputs
from checker.model.units import unit

_KINDS: dict[str, Kind] = {
    "number": "number",
    "whole-number": "integer",
    "yes-no": "flag",
    "choice": "choice",
    "text": "text",
    "date": "date",
    "date-and-time": "moment",
}
# The lines that only some kinds may have, by their attribute.
_LINES: dict[str, tuple[str, tuple[Kind, ...]]] = {
    "unit": ("unit", ("number",)),
    "least": ("at least", ("number", "integer")),
    "most": ("at most", ("number", "integer")),
    "usual_range": ("usually", ("number",)),
    "options": ("options", ("choice",)),
    "opposite": ("opposite", ("flag",)),
}


def inputs_of(definitions: Iterable[syntax.InputDef]) -> Inputs:
    """Return one input for each name: as it is first declared, but with the headings of all.

    Raises InputError where two of the user's, or two of ours, differ. If ours differs from the
    user's, theirs counts, and only a pack that declares ours can no longer be used.
    """
    found: dict[str, tuple[syntax.InputDef, Input]] = {}
    for new in definitions:
        if (declared := input_of(new)) is None:
            continue
        first, known = found.setdefault(new.full_name, (new, declared))
        if first.span.file.is_shipped == new.span.file.is_shipped:
            refuse_difference(first, new)
        if not _difference(known.spec, declared.spec):
            headings = tuple(dict.fromkeys(known.spec.headings + declared.spec.headings))
            if headings != known.spec.headings:
                spec = replace(known.spec, headings=headings)
                found[new.full_name] = first, known._replace(spec=spec)
    return tuple(declared for _, declared in found.values())


def refuse_difference(first: syntax.InputDef, second: syntax.InputDef) -> None:
    """Raise an error if one value could not serve both declarations of a name."""
    if difference := _difference(_spec(first), _spec(second)):
        other, own = (second, first) if second.span.file.is_shipped else (first, second)
        place = f"{other.span.file.name}, line {other.span.line}"
        raise own.span.error(
            f"the input '{own.full_name}' is also declared in {place}, with {difference}",
            "Declare it in the same way, or choose another name.",
        )


def input_of(written: syntax.InputDef) -> Input | None:
    """Return the input, or None if the submission has such a field of its own."""
    part = part_of_row(written.owner)
    if part is None:
        rows = [each.singular for each in parts().values()]
        remedy = did_you_mean(written.owner, rows, "Name a part or a row, such as wall or nail.")
        raise written.span.error(f"the submission has no '{written.owner}'", remedy)
    spec, ours = _spec(written), readable_fields(part.name, ()).get(written.name)
    if ours and written.name in parts(())[part.name].fields:
        # Our own bounds then hold, so that a pack survives our taking up one of its inputs.
        if difference := _difference(replace(spec, low=ours.low, high=ours.high), ours):
            cause = f"'{written.full_name}' is a field of the submission, with {difference}"
            raise written.span.error(cause, "Use that field, or choose another name.")
        return None
    is_taken = written.name.startswith("_") or hasattr(part.model, written.name)
    if ours or is_taken or written.name in links_into(part.name):
        raise written.span.error(f"the name '{written.full_name}' is in use", "Choose another.")
    return Input(part.name, written.name, spec)


def _difference(one: FieldSpec, other: FieldSpec) -> str:
    if one.kind != other.kind:
        return "another kind"
    if unit(one.unit).dimension != unit(other.unit).dimension:
        return "another kind of unit"
    if set(one.options) != set(other.options):
        return "other options"
    is_same = math.isclose(one.low, other.low) and math.isclose(one.high, other.high)
    return "" if is_same else "other bounds"


def _spec(written: syntax.InputDef) -> FieldSpec:
    return _checked_spec(written, written.span.file.is_shipped)


@lru_cache(maxsize=1024)
def _checked_spec(written: syntax.InputDef, is_shipped: bool) -> FieldSpec:
    """Equal definitions give the same object, so that what is cached for a part is found again."""
    kind = _kind(written)
    if not written.words or not written.help:
        remedy = 'Write it like: input nail.torque "torque of the nut" help "..." unit N*m'
        raise written.span.error("an input needs its words and its help", remedy)
    spec = FieldSpec(
        kind,
        written.help,
        unit=named_unit(written.unit.text, written.unit.span).name if written.unit else "",
        options=written.options,
        words=written.words,
        opposite=written.opposite,
        headings=(str(written.words), *written.headings),
        declared_in="shipped rules" if is_shipped else "user's rules",
    )
    if any(not option or spec.option_for(option) != option for option in spec.options):
        remedy = "Case, spaces and hyphens do not tell options apart."
        raise written.span.error("an option is empty, or stands twice", remedy)
    return _with_ranges(spec, written) if kind in ("number", "integer") else spec


def _kind(written: syntax.InputDef) -> Kind:
    listing = f"The kinds: {', '.join(_KINDS)}."
    if written.kind and written.kind.text not in _KINDS:
        remedy = did_you_mean(written.kind.text, _KINDS, listing)
        raise written.kind.span.error(f"there is no kind '{written.kind.text}'", remedy)
    if not (written.kind or written.unit or written.options):
        raise written.span.error("an input needs a unit, options or a kind", listing)
    word = written.kind.text if written.kind else "number" if written.unit else "choice"
    for attribute, (line, kinds) in _LINES.items():
        if getattr(written, attribute) and _KINDS[word] not in kinds:
            raise written.span.error(f"an input of the kind {word} has no line '{line}'")
    if word == "choice" and not written.options:
        raise written.span.error("a choice needs options", 'Add a line like: options "dry", "wet"')
    return _KINDS[word]


def _with_ranges(spec: FieldSpec, written: syntax.InputDef) -> FieldSpec:
    """A slip of the sign must not pass a limit, so a number is not negative unless that is said."""
    own = unit(spec.unit)

    def in_si(number: Number) -> float:
        stated = named_unit(number.unit, number.span)
        if stated.dimension != own.dimension:
            cause = (
                f"this is {stated.dimension.describe()}, but {own.dimension.describe()} is needed"
            )
            raise number.span.error(cause)
        return min(max(float(number.digits) * stated.factor, -LARGEST), LARGEST)

    low = in_si(written.least) if written.least else 0.0
    high = in_si(written.most) if written.most else math.inf
    usual = [in_si(number) / own.factor for number in written.usual_range]
    if low > high or usual != sorted(usual):
        raise written.span.error("a range of this input ends before it begins")
    return replace(spec, low=low, high=high, typical=(usual[0], usual[1]) if usual else None)
