"""Writes a draft as a submission, with its open questions as blanks and comments."""

import json

from checker.api.importing import Draft, Tree, table_form, written_target
from checker.api.questions import MissingInputs, Question, is_asked_for_each
from checker.intake.tables.finder.table import FoundColumn
from checker.intake.tables.received.column_samples import holds_figures
from checker.intake.tables.received.mapped_columns import as_mapped, spelling
from checker.intake.tables.received.proposals import Proposal
from checker.intake.vocabulary.headings import IGNORE
from checker.model.catalog import parts
from checker.model.fields import FieldSpec
from checker.model.submission import Submission
from checker.report.mapping import Comments, Place, key_lines, mapping_text, scalar

MOST_QUESTIONS = 18


def draft_text(draft: Draft, tree: Tree, read: Submission | None, needs: MissingInputs) -> bytes:
    """Return the tree as YAML. `read` is what it gives so far, or None if it does not open."""
    beside: dict[Place, str] = {}
    below: dict[Place, list[str]] = {}
    if not tree.get("standards"):
        tree["standards"], beside["standards",] = "", "Needed: such as [dibt] or [tennessee]."
    cover = [Question("project", name) for name in ("stage", "date")]
    if any(
        point.location is None for point in (read and read.displacements) or ()
    ) and "from" in table_form(tree.get("displacements")):
        cover.append(Question("displacements", "location"))
    for question in [*cover, *needs.questions[:MOST_QUESTIONS]]:
        for place in _blanks(tree, question, read):
            beside[place] = _question_comment(question, draft)
    for name in parts():
        for index, source in enumerate(table_form(tree.get(name)).get("from", ())):
            below[name, "from", index, "columns"] = _column_comments(draft, name, source)
    for index, row in enumerate(table_form(tree.get("fe_exports")).get("rows") or ()):
        for name, spec in parts()["fe_exports"].fields.items():
            if isinstance(row, dict) and row.get(name) == "":
                beside["fe_exports", "rows", index, name] = _help(spec, spec.unit)
    below["files",] = _table_comments(draft)
    more = [f"{q.part}.{q.field}" for q in needs.questions[MOST_QUESTIONS:]]
    below[()] = [
        *(["Further values that clauses wait for:"] if more else []),
        *(f"  {', '.join(more[at : at + 3])}" for at in range(0, len(more), 3)),
        *(["To request from the designer or the contractor:"] if needs.requests else []),
        *(f"  {name}: {help}" for name, help, _ in needs.requests),
    ]
    return mapping_text(tree, Comments(beside, below))


def _blanks(tree: Tree, question: Question, read: Submission | None) -> list[Place]:
    """Add a blank for the question wherever it has no answer, and return their places."""
    part, name = question.part, question.field
    holders: dict[Place, Tree] = {}
    if not parts()[part].is_table:
        holders[part,] = tree[part] = dict(tree.get(part) or {})
    else:
        table = tree[part] = table_form(tree.get(part))
        ids = [row.id for row in getattr(read, part, None) or ()]
        if is_asked_for_each(part, name) and len(ids) > 1 and "file" not in table:
            rows = table["rows"] = table.get("rows") or []
            rows += [{"id": id} for id in ids if all(row.get("id") != id for row in rows)]
            holders = {(part, "rows", index): row for index, row in enumerate(rows)}
        else:
            holders[part, "defaults"] = table["defaults"] = table.get("defaults") or {}
    return [(*at, name) for at, holder in holders.items() if not holder.setdefault(name, "")]


def _help(spec: FieldSpec, unit: str) -> str:
    takes = ", ".join(spec.options[:6]) or {"flag": "yes or no"}.get(spec.kind, "")
    takes = f"With its unit, such as {unit}" if unit else takes
    return f"{spec.help} ({takes})" if takes else spec.help


def _question_comment(question: Question, draft: Draft) -> str:
    hints = [h for h in draft.found.hints if h.field == f"{question.part}.{question.field}"]
    said = f" The file suggests {scalar(hints[0].value)}." if hints else ""
    return _help(question.spec, question.unit) + said


def _column_comments(draft: Draft, part: str, source: Tree) -> list[str]:
    """Return lines that would read, or dismiss, each column of figures that is still open."""
    lines, listed = [], set(map(spelling, source.get("columns", ())))
    for proposal in draft.found.accepted:
        grid = proposal.table.sheet.grid
        is_it = (grid.source.name, grid.sheet) == (source["file"], source.get("sheet", ""))
        if (
            is_it
            and proposal.part is parts()[part]
            and listed <= set(map(spelling, proposal.matches))
        ):
            for column in proposal.table.columns:
                match = proposal.matches[column.heading]
                *long_key, key = key_lines(scalar(column.heading))
                remove = "remove the # of both lines." if long_key else "remove the #."
                if match.field and match.why:
                    lines += [
                        f"In doubt: {match.why} To read it, {remove}",
                        *long_key,
                        f"{key} {_in_one_line(written_target(as_mapped(match)))}",
                    ]
                elif column.letter and holds_figures(column) and _is_left(draft, proposal, column):
                    lines += [
                        " ".join(
                            filter(None, ("Not read.", match.why, f"To dismiss it, {remove}"))
                        ),
                        *long_key,
                        f"{key} {IGNORE}",
                    ]
    return lines


def _is_left(draft: Draft, proposal: Proposal, column: FoundColumn) -> bool:
    own = (each for each in draft.found.accepted if each.table is proposal.table)
    is_dismissed = any(column.heading in each.dismissed for each in own)
    return not is_dismissed and not draft.found.accounts_for(proposal.table, column)


def _table_comments(draft: Draft) -> list[str]:
    """Return the entries by which each table that is not read could be read, or dismissed."""
    lines, read = [], {each.table for each in draft.found.accepted}
    for table in dict.fromkeys(e.table for e in draft.found.proposals if e.table not in read):
        grid, headings = table.sheet.grid, list(table.heading.texts.values())
        where = {"file": grid.source.name} | ({"sheet": grid.sheet} if grid.sheet else {})
        keys = ("".join(key_lines(json.dumps(each, ensure_ascii=False))) for each in headings)
        columns = ", ".join(f"{key} FIELD" for key in keys)
        lines += [
            "A table is not read. To read it, add under `from` of a part, with its fields:",
            f"  - {_in_one_line(where)[:-1]}, columns: {{{columns}}}}}",
            "To dismiss it, add under `dismissed`:",
            f"  - {_in_one_line(where | {'table': headings[0].partition(', ')[0]})}",
        ]
    return lines


def _in_one_line(value: str | Tree) -> str:
    if isinstance(value, str):
        return value
    pairs = (f"{name}: {json.dumps(text, ensure_ascii=False)}" for name, text in value.items())
    return "{" + ", ".join(pairs) + "}"
