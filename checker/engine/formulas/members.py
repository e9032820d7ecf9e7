"""Compiles `x.name`: a field, a link, the rows that link to x, a group's key or a pair's side."""

from collections.abc import Callable
from dataclasses import replace

from checker.engine.dataset import missing_field, stated_unknown
from checker.engine.formulas.context import Context
from checker.engine.values.rows import Row
from checker.engine.values.slots import Evaluator, Slots
from checker.engine.values.times import some_time_on
from checker.engine.values.unknown import Unknown, Value, blame, not_given
from checker.language.typed import nodes as n
from checker.model.catalog import interpreted_fields, recalculated_fields


def _behind(unknown: Unknown, owner: n.Node) -> Unknown:
    """What lies behind an optional link that is not given is not given; any other link hides it."""
    optional = isinstance(owner, n.Field) and owner.spec.coverage == "optional"
    return unknown if optional or not unknown.blank else blame((unknown,))


def through(owner: n.Node, run: Context, read: Callable[[Value], Value]) -> Evaluator:
    """Read something of a row, a group or a pair that may itself be unknown."""
    find = run.evaluator(owner)

    def of_owner(slots: Slots) -> Value:
        row = find(slots)
        return _behind(row, owner) if type(row) is Unknown else read(row)

    return of_owner


def field(node: n.Field, run: Context) -> Evaluator:
    read, part, name = _as_given(node, run), node.part, node.name
    return (
        (lambda slots: some_time_on(read(slots), part, name))
        if node.type.kind == "moment"
        else read
    )


def _as_given(node: n.Field, run: Context) -> Evaluator:
    owner, part, name = node.owner, node.part, node.name
    if name in recalculated_fields(part):
        return through(owner, run, lambda row: run.dataset.recalculated(row, name))
    if name in interpreted_fields(part):
        return through(owner, run, run.dataset.log_fields.reader(part, name))
    missing = missing_field(part, name, node.spec)
    if node.type.kind == "row":
        targets, no_table = run.dataset.by_id(node.type.part), blame([not_given(node.type.part)])
        return through(
            owner,
            run,
            lambda row: targets.get(row.values[name], no_table) if row.values[name] else missing,
        )
    if not_known := run.dataset.submission.provenance.not_known.get((part, name)):
        unknown = stated_unknown(part, name, node.spec)
        if (most := run.dataset.submission.provenance.at_most.get((part, name))) is not None:
            unknown = replace(unknown, high=most)

        def read(row: Row) -> Value:
            value = row.values[name]
            return (unknown if row.index in not_known else missing) if value is None else value

        return through(owner, run, read)
    if not (column := run.dataset.column(part, name)):
        return through(owner, run, lambda row: missing)
    if not isinstance(owner, n.Variable) or owner.is_argument:
        return through(owner, run, lambda row: missing if (v := column[row.index]) is None else v)
    slot = owner.slot

    def of_item(slots: Slots) -> Value:  # the hottest path, hence one call instead of three
        value = column[slots[slot].index]
        return missing if value is None else value

    return of_item


def children(node: n.Children, run: Context) -> Evaluator:
    return through(node.owner, run, lambda row: run.dataset.children(row, node.table, node.link))


def group_key(node: n.GroupKey, run: Context) -> Evaluator:
    return through(node.owner, run, lambda group: group.keys[node.index])


def pair_side(node: n.PairSide, run: Context) -> Evaluator:
    return through(node.owner, run, lambda pair: pair.sides[node.index])
