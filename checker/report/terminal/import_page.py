"""What `nailcheck import` understood, and what it still needs."""

from collections.abc import Sequence
from pathlib import Path

from checker.intake.tables.received.survey import Survey
from checker.report.summary import some_of
from checker.report.terminal.page import Page


def import_page(
    found: Survey, wanted: Sequence[str], requests: Sequence[str], copied: Sequence[str], file: Path
) -> Page:
    page = Page()
    for proposal in found.proposals:
        table, grid = proposal.table, proposal.table.sheet.grid
        where = ", ".join(filter(None, (grid.source.name, grid.sheet)))
        if proposal.part is None or proposal.why:
            why = proposal.why or "Its headings are those of no part."
            page.line(f"{where}: the table at {table.row_place(0)} is not read. {why}", style="dim")
            continue
        count = proposal.own_rows or len(table.rows)
        page.line(f"{where}: {count} rows of {proposal.part.name}", style="bold")
        for column in table.columns:
            field, unit, why, _, case, *_ = proposal.matches[column.heading]
            taken = f"{field} [{unit}]" if unit else field
            taken += "".join(f", {name}: {value}" for name, value in case)
            if field and not why:
                page.line(f"{column.heading} → {taken}", 2)
            elif field:
                page.line(f"{column.heading}: not read. Is it {field}? {why}", 2, "yellow")
            elif column.letter and not found.accounts_for(table, column):
                page.line(f"{column.heading}: not read. {why}".strip(), 2, "dim")
    for name, (file_name, sheet, _) in found.own.items():
        page.line(f"{file_name}, {sheet}: {name}", style="bold")
    for file_name, sheet in found.unread:
        page.line(
            f"{', '.join(filter(None, (file_name, sheet)))}: no table was found.", style="dim"
        )
    for name in found.test_records:
        page.line(f"{name}: records of load tests", style="bold")
    for names, cause in found.not_opened.items():
        page.line(f"{', '.join(filter(None, names))}: not opened: {cause}.", style="yellow")
    if found.documents:
        page.line(f"Listed as documents: {', '.join(found.documents)}.", style="dim")
    page.line()
    if wanted:
        page.line(f"Still needed: {some_of(wanted, 15)}.")
    if requests:
        page.line(f"To request: {some_of(requests, 15)}.")
    if copied:
        page.line(f"Copied into the submission's folder: {', '.join(copied)}.")
    page.line(f"Wrote {file}. Fill in its blanks, then run: nailcheck check {file}")
    return page
