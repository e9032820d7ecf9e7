"""Type checking of a `plot` or `role` line."""

from checker.errors import did_you_mean
from checker.language.source import Span
from checker.language.typecheck.scope import Definitions
from checker.language.typed.nodes import Between, Block, Comparison, Rule
from checker.language.typed.roles import OF_RULES, PLOTS, TABLES, PlotSpec, Role, RoleKind
from checker.language.typed.tables import Table
from checker.language.typed.types import Type
from checker.language.written.syntax import RoleDef, Word
from checker.model.catalog import parts
from checker.model.units import LENGTH, Dimension


def check_role(written: RoleDef, definitions: Definitions) -> Role:
    known = [kind.value for kind in RoleKind if (kind in PLOTS) == (written.verb == "plot")]
    if (name := written.kind.text) not in known:
        remedy = did_you_mean(name, known, f"The {written.verb}s: {', '.join(known)}.")
        raise written.kind.span.error(f"there is no {written.verb} '{name}'", remedy)
    kind = RoleKind(name)
    if kind in PLOTS:
        return _check_plot(written, kind, definitions)
    if kind in TABLES:
        return _check_table(written, kind, definitions)
    if kind in OF_RULES:
        return Role(written, kind, _judging(written, "tests", definitions)[0].id)
    return _check_value(written, kind, definitions)


def _check_value(written: RoleDef, kind: RoleKind, definitions: Definitions) -> Role:
    name, span = written.target.text, written.span
    binding = definitions.edition.binding(name, span)
    if binding and binding.parameters:
        raise span.error(f"'{name}' is a function, but a value is needed")
    named = definitions.named(name, span)
    if kind == RoleKind.ACCEPTANCE and (named.syntax.owner, named.type.kind) != ("test", "flag"):
        remedy = 'Define it like: let test.NAME = passes("RULE", test) and ...'
        raise span.error(f"'{name}' is not a condition on a test", remedy)
    if kind == RoleKind.OWN_FIGURE and named.type.kind != "number":
        raise span.error(f"'{name}' is {named.type.describe()}, but a number is needed")
    return Role(written, kind, named.syntax.full_name)


def _check_table(written: RoleDef, kind: RoleKind, definitions: Definitions) -> Role:
    table, wanted = definitions.table(written.target.text, written.span), TABLES[kind]
    for column, dimension in wanted.items():
        if column not in table.types:
            remedy = f"For the role {kind} it needs the columns {', '.join(wanted)}."
            raise written.span.error(f"the table has no column '{column}'", remedy)
        if dimension is not None:
            _check_filled_column(table, column, dimension, written.span)
    if kind == RoleKind.BAR_SIZES and (table.keys, table.types["size"].kind) != (("size",), "text"):
        raise written.span.error(
            "the table is not looked up by a size such as #8", "Write: by size."
        )
    return Role(written, kind, table.name, table=table)


def _check_filled_column(table: Table, column: str, dimension: Dimension, span: Span) -> None:
    _check_dimension(f"the column '{column}'", table.types[column], dimension, span)
    for row in table.rows:
        if row.values.get(column) is None:
            remedy = "Give it a number in every row, and do not make it a key."
            raise row.cells[column].span.error(f"the column '{column}' has no value here", remedy)


def _check_dimension(what: str, found: Type, wanted: Dimension, span: Span) -> None:
    if found.kind != "number" or found.dimension != wanted:
        raise span.error(f"{what} is {found.describe()}, but {wanted.describe()} is needed")


def _judging(written: RoleDef, part: str, definitions: Definitions) -> tuple[Rule, list[Block]]:
    """Return the rule that a line names, and its blocks that judge the rows of a table."""
    rule = definitions.rule(written.target.text, written.span)
    blocks = [block for block in rule.blocks if block.subject and block.subject.part == part]
    if not blocks or rule.kind == "follow-up":
        remedy = f"Name a rule that has the line 'for each {parts()[part].singular}'."
        raise written.span.error(f"'{rule.id}' does not judge {part}", remedy)
    return rule, blocks


def _check_plot(written: RoleDef, kind: RoleKind, definitions: Definitions) -> Role:
    spec = PLOTS[kind]
    rule, blocks = _judging(written, spec.subject, definitions)
    _check_input_names(written, spec)
    if not spec.values and not any(map(_limits_a_length, blocks)):
        remedy = "The plot draws the limit of a line like: require movement <= 20 mm."
        raise written.span.error(f"'{rule.id}' sets no limit on a length", remedy)
    inputs, table = {}, None
    for name, source in written.inputs:
        if name.text in spec.values:
            _check_reported(source, spec.values[name.text], rule, blocks)
            inputs[name.text] = source.text
            continue
        found, inputs[name.text] = _column(source, spec.columns[name.text], definitions)
        if table and found is not table:
            raise source.span.error(f"this is no column of '{table.name}'", "Use one table.")
        table = found
    return Role(written, kind, rule.id, inputs, table)


def _check_input_names(written: RoleDef, spec: PlotSpec) -> None:
    known, given = [*spec.values, *spec.columns], list[str]()
    listing = f"It takes: {', '.join(known)}." if known else "It takes none, so leave out 'with'."
    for name, _source in written.inputs:
        if name.text not in known:
            remedy = did_you_mean(name.text, known, listing)
            raise name.span.error(f"the plot has no input '{name.text}'", remedy)
        if name.text in given:
            raise name.span.error(f"'{name.text}' is given twice", "Keep one.")
        given.append(name.text)
    missing = [name for name in known if name not in given]
    if missing and (spec.needs_all or not given):
        raise written.kind.span.error(f"the plot lacks 'with {missing[0]} = ...'", listing)


def _limits_a_length(block: Block) -> bool:
    required = (check.node for check in block.checks if check.kind == "require")
    limited = (node.operands[0] for node in required if isinstance(node, Comparison | Between))
    return any(node.type.dimension == LENGTH for node in limited)


def _check_reported(source: Word, dimension: Dimension, rule: Rule, blocks: list[Block]) -> None:
    values = [local for block in blocks for local in block.locals]
    named = [local for local in values if local.syntax.name == source.text]
    reported = [local for local in named if local.syntax.reported]
    if not reported:
        close = did_you_mean(source.text, (local.syntax.name for local in values))
        remedy = "Write 'report' in place of its 'let'." if named else close
        raise source.span.error(f"'{rule.id}' reports no '{source.text}'", remedy)
    for local in reported:
        _check_dimension(f"'{source.text}' of '{rule.id}'", local.type, dimension, source.span)


def _column(source: Word, dimension: Dimension, definitions: Definitions) -> tuple[Table, str]:
    name, _, column = source.text.partition(".")
    if not column:
        raise source.span.error("a column of a table is needed", "Write TABLE.COLUMN.")
    table = definitions.table(name, source.span)
    if column not in table.types:
        remedy = did_you_mean(column, table.types)
        raise source.span.error(f"the table has no column '{column}'", remedy)
    _check_dimension(f"'{source.text}'", table.types[column], dimension, source.span)
    return table, column
