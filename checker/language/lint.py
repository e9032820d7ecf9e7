"""What is valid in a pack, but is likely a slip."""

from collections.abc import Iterator
from itertools import combinations, pairwise

from checker.errors import Problem
from checker.language.library import Library
from checker.language.lint_roles import lint_roles
from checker.language.pack import Pack
from checker.language.typed.tables import Band, KeyCell, Table, TableRow
from checker.language.typed.usage import usage_of
from checker.model.catalog import parts
from checker.model.tolerance import below, same


def lint(library: Library, name: str) -> list[Problem]:
    pack, own = library.pack(name, examples=True), library.own_files(name)
    tables = [pack.table(t.name) for t in pack.edition.tables.values() if t.span.file in own]
    return [
        *_overlapping_dates(library, name),
        *(problem for table in tables for problem in (*_overlaps(table), *_gaps(table))),
        *_unused(pack, library),
        *_without_examples(pack),
        *_not_in_coverage(pack),
        *lint_roles(pack),
    ]


def _overlapping_dates(library: Library, name: str) -> Iterator[Problem]:
    header = library.header(name)
    for other in library.editions_of(header.name):
        a, b = header.in_force, library.header(other).in_force
        if other != name and a and b and a[0] <= b[1] and b[0] <= a[1]:
            yield header.span.problem(f"{name} and {other} are both in force on {max(a[0], b[0])}")


def _overlap(a: object, b: object) -> bool:
    if not (isinstance(a, Band) and isinstance(b, Band)):
        return a == b
    low, high = max(a.low, b.low), min(a.high, b.high)
    return below(low, high) or (a.holds(low) and b.holds(low))


def _hides(earlier: KeyCell, later: KeyCell) -> bool:
    """A later * is a deliberate catch-all; an earlier one hides what follows."""
    return earlier is None or (
        later is not None and any(_overlap(a, b) for a in earlier for b in later)
    )


def _problem(table: Table, row: TableRow, cause: str) -> Problem:
    return row.cells[table.keys[0]].span.problem(f"table {table.name}: {cause}")


def _overlaps(table: Table) -> Iterator[Problem]:
    for earlier, later in combinations(table.rows, 2):
        if all(map(_hides, earlier.keys, later.keys)):
            line = earlier.cells[table.keys[0]].span.line
            yield _problem(table, later, f"this row overlaps the one in line {line}, which wins")


def _gaps(table: Table) -> Iterator[Problem]:
    """Find gaps between bands. Single values, such as bar sizes, need not touch."""
    for column in range(len(table.keys)):
        series: dict[object, list[tuple[Band, TableRow]]] = {}
        for row in table.rows:
            others = row.keys[:column] + row.keys[column + 1 :]
            bands = [(b, row) for b in row.keys[column] or () if isinstance(b, Band)]
            series.setdefault(others, []).extend(bands)
        for bands in series.values():
            for (a, _), (b, row) in pairwise(sorted(bands, key=lambda entry: entry[0])):
                open_between = same(a.high, b.low) and not (a.includes_high or b.includes_low)
                if a.low < a.high and b.low < b.high and (below(a.high, b.low) or open_between):
                    yield _problem(table, row, "there is a gap below this band")


def _unused(pack: Pack, library: Library) -> Iterator[Problem]:
    edition = pack.edition
    own = [*library.own_files(pack.name), *library.companions(pack.name).values()]
    usages = [*map(usage_of, pack.rules), pack.used_by_roles]
    starts = [sample.sample for sample in edition.samples.values()]
    starts += [example.sample for rule in edition.rules.values() for example in rule.examples]
    used = {
        "bindings": {name for usage in usages for name in usage.bindings},
        "tables": {name for usage in usages for name in usage.tables},
        "samples": {start.text for start in starts if start},
    }
    read = {f"{parts()[part].singular}.{name}" for usage in usages for part, name in usage.fields}
    for store, names in (used | {"inputs": read}).items():
        for name, definition in getattr(edition, store).items():
            if name not in names and definition.span.file in own:
                yield definition.span.problem(f"'{name}' is never used")


def _without_examples(pack: Pack) -> Iterator[Problem]:
    for rule in pack.edition.rules.values():
        is_borrowed = rule.span.file.is_shipped and not pack.header.span.file.is_shipped
        if not (rule.examples or rule.is_plain_evidence or is_borrowed):
            yield rule.span.problem(f"'{rule.id}' has no example")


def _not_in_coverage(pack: Pack) -> Iterator[Problem]:
    coverage = pack.edition.coverage.values()
    listed = {pack.rule(word.text, word.span).id for entry in coverage for word in entry.rules}
    for rule in pack.edition.rules.values():
        if coverage and rule.is_of_standard and rule.id not in listed:
            yield rule.span.problem(f"'{rule.id}' is not in the coverage list")
