"""Places received rows: adds the sections that they name, and asks where the others lie."""

from checker.errors import Problem
from checker.intake.log import Harmless, Log, listed, quoted
from checker.intake.raw import Column, RawTable, text_of
from checker.intake.tables.received.joining import with_typed
from checker.intake.tables.received.row_names import folded, texts_of
from checker.intake.values.cells import is_missing
from checker.intake.values.field_words import table_in_words
from checker.intake.vocabulary.meanings import figure_meanings
from checker.model.catalog import parts
from checker.model.open_point import OpenPoint
from checker.translation import phrase

ONE_SECTION = "wall"  # the section of rows that name none

Naming = dict[str, tuple[RawTable, int]]  # by a new section's id: the row that first names it


def add_sections(tables: dict[str, RawTable], common: RawTable | None, log: Log) -> None:
    """`common` holds the defaults of a table of sections that has no rows."""
    own = tables.get("sections")
    if (points := tables.get("displacements")) and points.received:
        _ask_for_locations(points, log)
    linking = [t for t in tables.values() if t.received and "section" in t.part.fields]
    results = [table for table in linking if figure_meanings(table.part.name)]
    owners = [table for table in linking if table.part.name in ("nails", "anchors")] + results
    if not owners:
        return
    for table in results:
        _ask_about_lone_names(table, tables.get("nails"), own, log)
    ids = texts_of(own, "id") if own else []
    new = _named_sections([*owners, *(t for t in linking if t not in owners)], owners, ids)
    unplaced = [table for table in owners if not _names_a_section(table)]
    is_stated = common is not None and any(text_of(column.cells[0]) for column in common.columns)
    if unplaced and not ids and not new and (is_stated or results):
        new = {ONE_SECTION: (unplaced[0], 0)}
    every = [*ids, *new]
    for table in unplaced:
        if len(every) == 1:
            _place_all(table, every[0], log)
        elif table in results:
            log.open_point(_no_section(table))
    if new:
        named = _table_of(new)
        tables["sections"] = with_typed(own, named) if own and own.size else named
        tables["sections"].defaults = own.defaults if own else common


def _named_sections(linking: list[RawTable], owners: list[RawTable], ids: list[str]) -> Naming:
    """Spell each section alike in all tables, and return those that only the owners name."""
    known, new = {folded(name, True): name for name in ids}, Naming()
    for table in linking:
        for column in (column for column in table.columns if column.field == "section"):
            cells = list(map(text_of, column.cells))
            for name in dict.fromkeys(cell for cell in cells if not is_missing(cell)):
                if folded(name, True) not in known and table in owners:
                    known[folded(name, True)], new[name] = name, (table, cells.index(name))
            respelt = {name: known.get(folded(name, True), name) for name in set(cells)}
            column.cells = [respelt[name] for name in cells]
    return new


def _ask_about_lone_names(
    results: RawTable, nails: RawTable | None, sections: RawTable | None, log: Log
) -> None:
    """Ask about the sections that results name, if the nails and the other files name others."""
    of_nails = set(texts_of(nails, "section")) if nails else set()
    lists = [column for column in sections.columns if column.field == "id"] if sections else []
    for column in (column for column in results.columns if column.field == "section"):
        others = (text_of(c) for ids in lists if ids.source is not column.source for c in ids.cells)
        known = {folded(name, True): name for name in sorted({*of_nails, *others}) if name}
        cells = list(map(text_of, column.cells))
        names = (name for name in dict.fromkeys(cells) if not is_missing(name))
        if known and (lone := [name for name in names if folded(name, True) not in known]):
            cause = phrase(
                "results are given for the sections {names}, but the other tables have {known}",
                names=listed(list(map(quoted, lone))),
                known=listed(list(map(quoted, known.values()))),
            )
            remedy = phrase("Each was checked as a section of its own. Ask which one is meant.")
            place = column.place(cells.index(lone[0]))
            log.unreadable(Problem(cause, remedy, column.source.name, place), lone)


def _names_a_section(table: RawTable) -> bool:
    return any(any(texts_of(each, "section")) for each in (table, table.defaults) if each)


def _place_all(table: RawTable, name: str, log: Log) -> None:
    link = table.part.fields["section"]
    table.columns.append(Column("section", link, table.source, [name] * table.size, table.place))
    text = phrase(
        "all {part} were taken to be in the section {name}.",
        part=table_in_words(table.part),
        name=quoted(name),
    )
    log.notice(table.source.name, "", text, Harmless.AS_WRITTEN)


def _no_section(table: RawTable) -> OpenPoint:
    figures = tuple(text_of(cell) for column in table.columns for cell in column.cells)
    text = phrase("the {part} name no section.", part=table_in_words(table.part))
    remedy = phrase("Say in the mapping, or on the page, for which section they hold.")
    file = table.source.name
    return OpenPoint("unread", table.part.name, figures, text, remedy, file, table.place(0))


def _ask_for_locations(table: RawTable, log: Log) -> None:
    is_given = table.defaults is not None and any(texts_of(table.defaults, "location"))
    rows = [
        row for row, text in enumerate(texts_of(table, "location")) if not text and not is_given
    ]
    cells = (texts_of(table, field) for field in ("horizontal", "vertical"))
    if figures := [own[row] for own in cells for row in rows if own[row]]:
        cause = phrase(
            "it is not said where the displacements {figures} lie",
            figures=listed(list(map(quoted, figures))),
        )
        remedy = phrase("Give their `location`, wall or surface, in the mapping or on the page.")
        log.unreadable(
            Problem(cause, remedy, table.file_of(rows[0]), table.place(rows[0])), figures
        )


def _table_of(new: Naming) -> RawTable:
    rows, part = list(new.values()), parts()["sections"]

    def place(index: int) -> str:
        return rows[index][0].place(rows[index][1])

    sources = dict.fromkeys(table.source for table, _ in rows)
    columns = [
        Column(
            "id",
            part.fields["id"],
            s,
            [n if t.source is s else "" for n, (t, _) in new.items()],
            place,
        )
        for s in sources
    ]
    files = [table.file_of(row) for table, row in rows]
    return RawTable(part, rows[0][0].source, len(rows), columns, place, files=files)
