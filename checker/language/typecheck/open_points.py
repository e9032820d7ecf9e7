"""Checks the lines that only an open point may have: its kind, remedy and `try the limit`."""

from checker.errors import did_you_mean
from checker.language.typed import nodes as n
from checker.model.open_point import KINDS


def check_open_point(rule: n.Rule) -> None:
    written = rule.syntax
    kind = written.point_kind
    if rule.kind != "open-point":
        if kind or written.remedy or written.tries_limit:
            cause = "'kind', 'remedy' and 'try the limit' belong to an open-point"
            raise written.span.error(cause, "Remove those lines.")
        return
    if kind is None or not written.remedy:
        remedy = 'Add lines like: kind inconsistent remedy "Ask for the load of the building."'
        raise written.span.error(f"'{rule.id}' needs a kind and a remedy", remedy)
    if kind.text not in KINDS:
        remedy = did_you_mean(kind.text, KINDS, f"The kinds: {', '.join(KINDS)}.")
        raise kind.span.error(f"'{kind.text}' is no kind of open point", remedy)
    for block in rule.blocks if written.tries_limit else ():
        for check in block.checks:
            if limited_field(block, check) is None:
                cause = "'try the limit' needs a field of the subject on the left, and its limit"
                raise check.node.syntax.span.error(cause, "Write it like soil.cohesion <= 20 kPa.")


def limited_field(block: n.Block, check: n.Check) -> tuple[n.Field, n.Node] | None:
    """Return the two sides of `subject.field <= limit` or the like, if the check has that form."""
    match check.node:
        case n.Comparison(op=op, left=n.Field(owner=n.Variable(slot=slot)) as field):
            is_stated = field.type.kind == "number" and field.is_stated
            if is_stated and op not in ("==", "!=") and slot == block.loops[-1].slot:
                return field, check.node.right
    return None
