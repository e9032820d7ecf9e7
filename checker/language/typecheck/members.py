"""Type checking of what follows a dot: fields, links, named values and table cells."""

from checker.errors import did_you_mean
from checker.language.source import Span
from checker.language.typecheck.scope import Scope
from checker.language.typed import nodes as n
from checker.language.typed.nodes import Node
from checker.language.typed.tables import Table
from checker.language.typed.types import list_of, require_option, row_of, type_of_field, unify
from checker.language.written import formulas as f
from checker.language.written.formulas import Expr
from checker.model.catalog import links_into, parts, readable_fields


def check_member(expr: f.Member | f.Lookup, scope: Scope) -> Node:
    if isinstance(expr, f.Lookup) or isinstance(expr.owner, f.Lookup):
        table, column, keys = check_lookup(expr, scope)
        if column is None:
            remedy = f"Name one: {expr.span.text}.{list(table.types)[-1]}."
            raise expr.span.error("which column is meant?", remedy)
        return n.Cell(table.types[column], expr, table, column, keys)
    return member_of(scope.check(expr.owner), expr, scope)


def _name_span(expr: f.Member | f.Name) -> Span:
    return Span(expr.span.file, expr.span.end - len(expr.name), expr.span.end)


def member_of(owner: Node, expr: f.Member | f.Name, scope: Scope) -> Node:
    name, kind = expr.name, owner.type
    if kind.kind == "row":
        return _row_member(owner, expr, scope)
    known = dict(kind.keys)
    if kind.kind == "pair" and kind.element:
        known = dict.fromkeys(("first", "second"), kind.element)
    if name in known:
        variant = n.PairSide if kind.kind == "pair" else n.GroupKey
        return variant(known[name], expr, owner, list(known).index(name))
    remedy = f"It has: {', '.join(known)}." if known else ""
    if kind.kind == "list" and not known:
        remedy = f"Go through it, as in max(x.{name} for x in {owner.syntax.span.text})."
    raise _name_span(expr).error(f"{kind.describe()} has no '{name}'", remedy)


def _row_member(owner: Node, expr: f.Member | f.Name, scope: Scope) -> Node:
    name, part = expr.name, parts()[owner.type.part]
    fields, children = readable_fields(part.name, scope.definitions.inputs), links_into(part.name)
    bindings = scope.definitions.edition.bindings
    if scope.definitions.edition.binding(f"{part.singular}.{name}", expr.span):
        return named_value(f"{part.singular}.{name}", expr, scope, owner)
    if name in fields:
        return n.Field(type_of_field(fields[name]), expr, owner, part.name, name, fields[name])
    if name in children:
        return n.Children(list_of(row_of(name)), expr, owner, name, children[name])
    own = [binding.name for binding in bindings.values() if binding.owner == part.singular]
    otherwise = "'nailcheck schema' lists the fields. An 'input' declares one of your own."
    remedy = did_you_mean(name, [*fields, *children, *own], otherwise)
    raise _name_span(expr).error(f"'{part.singular}' has no field '{name}'", remedy)


def named_value(name: str, expr: Expr, scope: Scope, owner: Node | None = None) -> Node:
    binding = scope.definitions.edition.binding(name, expr.span)
    if parameters := binding and binding.parameters:
        raise expr.span.error(f"'{name}' is a function", f"Write {name}({', '.join(parameters)}).")
    named = scope.definitions.named(name, expr.span)
    return n.NamedValue(named.type, expr, named, owner)


def check_lookup(expr: Expr, scope: Scope) -> tuple[Table, str | None, tuple[Node, ...]]:
    """Check `table[keys]` or `table[keys].column`."""
    lookup = expr.owner if isinstance(expr, f.Member) else expr
    if not isinstance(lookup, f.Lookup):
        raise expr.span.error("a look-up is needed here", "Write it as table[key].column.")
    table = scope.definitions.table(lookup.table, lookup.span)
    keys = tuple(map(scope.check, lookup.keys))
    if len(keys) != len(table.keys):
        raise lookup.span.error(f"'{table.name}' is looked up by {', '.join(table.keys)}")
    for name, key in zip(table.keys, keys, strict=True):
        _check_key(table, name, key)
    if not isinstance(expr, f.Member):
        return table, None, keys
    columns = [name for name in table.types if name not in table.keys]
    if expr.name not in columns:
        remedy = did_you_mean(expr.name, columns, f"It gives: {', '.join(columns)}.")
        raise _name_span(expr).error(f"'{table.name}' gives no '{expr.name}'", remedy)
    return table, expr.name, keys


def _check_key(table: Table, name: str, key: Node) -> None:
    column, position = table.types[name], table.keys.index(name)
    if key.type.choice and column.kind == "text":
        for row in table.rows:
            for option in row.keys[position] or ():
                require_option(key.type.choice, str(option), row.cells[name].span)
    unify(column, table.rows[0].cells[name].span, key.type, key.syntax.span)
    if all(row.keys[position] is not None for row in table.rows):
        for text in sorted(key.type.texts - column.texts):
            cause = f"'{table.name}' has no row for '{text}'"
            raise key.syntax.span.error(cause, did_you_mean(text, column.texts))
