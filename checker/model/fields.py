"""How a field is declared. Readers, rules, templates and docs all work from this."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, TypedDict, Unpack

from pydantic import AfterValidator, BaseModel, ConfigDict, Field
from pydantic.fields import FieldInfo

from checker.model.result_methods import OwnResult
from checker.model.units import unit as resolve_unit
from checker.model.variations import Variation
from checker.translation import joined, phrase

Kind = Literal["number", "integer", "flag", "text", "choice", "date", "moment", "link", "names"]
Side = Literal["low", "high", "both"]
LARGEST = 1e15  # in SI; keeps every product of a few inputs finite
SMALLEST = 1e-30  # in SI; anything nearer to zero is zero, which keeps every quotient finite too


class Part(BaseModel):
    """A part of a submission, or one row of a table. None means that a value is not given."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, defer_build=True)


class Details(TypedDict, total=False):
    """What any kind of field may declare besides its help."""

    symbol: str  # as `f_c,28`, where all after the underscore is the subscript
    words: str  # what a report calls it, if not by its name; of a flag, what yes means
    opposite: str  # of a flag, what no means
    example: float  # for a template, in the field's unit; otherwise from its typical range
    favourable: Side  # the side of its typical range beyond which a value could favour the wall
    variation: Variation  # a suggestion may change it
    as_built: bool  # only a nail that exists has it
    stale_after: tuple[str, ...]  # a stated result: the aspects of its own nail that it rests on
    stale_after_section: tuple[str, ...]  # the same, of any nail in its section
    read_from: str  # worked out from a log: the field whose cell a report cites
    result: OwnResult  # worked out by our recalculation


@dataclass(frozen=True, eq=False)
class FieldSpec:
    kind: Kind
    help: str
    unit: str = ""  # the usual unit; empty for a plain number
    low: float = -math.inf  # possible values, in SI
    high: float = math.inf
    typical: tuple[float, float] | None = None  # in `unit`; our own wide range, to catch slips
    options: tuple[str, ...] = ()
    spellings: Mapping[str, str] = field(default_factory=dict)  # other ways to write an option
    ordered: bool = False  # the options rise, so that rules may compare them with < and >
    open: bool = False  # other text is accepted, for a rule to reject
    target: str = ""  # the table that a link points into
    coverage: Literal["expected", "partial", "optional"] = "partial"
    required: bool = False
    # Of an input that rule files declare: whose they are, and what may head its column.
    declared_in: Literal["model", "shipped rules", "user's rules"] = "model"
    headings: tuple[str, ...] = ()
    # The rest is described in Details.
    symbol: str = ""
    words: str = ""
    opposite: str = ""
    example: float | None = None
    favourable: Side = "both"
    variation: Variation | None = None
    as_built: bool = False
    stale_after: tuple[str, ...] = ()
    stale_after_section: tuple[str, ...] = ()
    read_from: str = ""
    result: OwnResult | None = None

    @property
    def is_input(self) -> bool:
        return self.declared_in != "model"

    @property
    def statement(self) -> str:
        """Of a flag, what yes means: its words, or else what its help asks."""
        return self.words or self.help.removeprefix("Whether ").removesuffix(".")

    def option_for(self, text: str) -> str | None:
        """Return the option that a text spells, whatever its case, spaces and hyphens."""
        return self._options_by_spelling.get(_folded(text))

    @cached_property
    def _options_by_spelling(self) -> dict[str, str]:
        known = {**self.spellings, **{option: option for option in self.options}}
        return {_folded(spelling): option for spelling, option in known.items()}


def _folded(text: str) -> str:
    text = re.sub(r"(?i)\b([IV]+) ?[-‐-―−] ?(?=[IV]+\b)", r"\1/", text)  # I-II is not III
    return re.sub(r"[\s_\-‐-―−]", "", text).casefold()


def _declare(spec: FieldSpec, *validators: AfterValidator, **constraints: Any) -> Any:
    info = Field(... if spec.required else None, description=spec.help, **constraints)
    info.metadata.extend([spec, *validators])
    return info


def declaration_of_input(spec: FieldSpec) -> FieldInfo:
    """Return the pydantic declaration that carries the bounds of a pack's input."""
    info: FieldInfo = _declare(spec, ge=max(spec.low, -LARGEST), le=min(spec.high, LARGEST))
    return info


def quantity(
    unit: str,
    help: str,
    *,
    gt: float | None = None,
    ge: float | None = None,
    lt: float | None = None,
    le: float | None = None,
    typical: tuple[float, float] | None = None,
    **details: Unpack[Details],
) -> Any:
    """A number, held in SI. The bounds, in `unit`, shut out only what is impossible."""
    factor = resolve_unit(unit).factor
    given = {"gt": gt, "ge": ge, "lt": lt, "le": le}
    bounds = {name: bound * factor for name, bound in given.items() if bound is not None}
    low = bounds.get("gt", bounds.get("ge", -math.inf))
    high = bounds.get("lt", bounds.get("le", math.inf))
    spec = FieldSpec("number", help, unit, low, high, typical, **details)
    return _declare(spec, **({"ge": -LARGEST, "le": LARGEST} | bounds))


def integer(help: str, *, ge: int = 0, **details: Unpack[Details]) -> Any:
    return _declare(FieldSpec("integer", help, low=ge, **details), ge=ge, le=10**9)


def flag(help: str, **details: Unpack[Details]) -> Any:
    return _declare(FieldSpec("flag", help, **details))


def text(help: str, *, required: bool = False, **details: Unpack[Details]) -> Any:
    return _declare(FieldSpec("text", help, required=required, **details), min_length=1)


def names(help: str, *, required: bool = False, **details: Unpack[Details]) -> Any:
    """A list of ids; in a cell, separated by commas or semicolons."""
    return _declare(FieldSpec("names", help, required=required, **details), min_length=1)


def day(help: str, *, required: bool = False, **details: Unpack[Details]) -> Any:
    return _declare(FieldSpec("date", help, required=required, **details))


def moment(help: str, **details: Unpack[Details]) -> Any:
    """A date with its time of day, in site time."""
    return _declare(FieldSpec("moment", help, **details))


def choice(
    options: Sequence[str],
    help: str,
    *,
    spellings: Mapping[str, str] | None = None,
    ordered: bool = False,
    open: bool = False,
    **details: Unpack[Details],
) -> Any:
    spec = FieldSpec(
        "choice",
        help,
        options=tuple(options),
        spellings=spellings or {},
        ordered=ordered,
        open=open,
        **details,
    )

    def known(value: str | None) -> str | None:
        if value is not None and value not in spec.options:
            options = joined(", ", spec.options)
            raise ValueError(
                phrase("'{value}' is none of: {options}", value=value, options=options)
            )
        return value

    return _declare(spec) if open else _declare(spec, AfterValidator(known))


def link(
    target: str,
    help: str,
    *,
    coverage: Literal["expected", "partial", "optional"] = "partial",
    **details: Unpack[Details],
) -> Any:
    """The id of a row in another table, from which rules can also look back (`section.nails`).

    expected: every target row should have such rows, so one without any is missing data.
    partial:  a target row may have none, but a row that lacks the link could belong to any.
    optional: a row that lacks the link belongs to none.
    """
    return _declare(
        FieldSpec("link", help, target=target, coverage=coverage, **details), min_length=1
    )
