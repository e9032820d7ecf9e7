"""Raises an open point for the figures that were neither read nor dismissed."""

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePosixPath

from checker.intake.log import Harmless, Log, listed, quoted
from checker.intake.open_points.dismissals import dismissing_line, dismissing_row
from checker.intake.open_points.unread_cells import Unread
from checker.intake.values.field_words import field_in_words
from checker.intake.values.numerals import plain, split_number
from checker.model.open_point import OpenPoint
from checker.translation import joined, nphrase, phrase


def grouped(pieces: Sequence[Unread]) -> list[list[Unread]]:
    """Put together the columns of a sheet, its rows, and the same of other sheets of its file."""
    on_sheet: dict[object, list[Unread]] = {}
    for each in pieces:
        key = each.file, each.sheet, each.shape, each.name if each.shape == "table" else ""
        on_sheet.setdefault(key, []).append(each)
    alike: dict[object, list[Unread]] = {}
    for group in on_sheet.values():
        names = frozenset(each.name for each in group)
        alike.setdefault((group[0].file, group[0].shape, names), []).extend(group)
    return list(alike.values())


def in_words(group: Sequence[Unread]) -> str:
    """Name a group, as in "the columns 'Load', 'Crew'"."""
    first = group[0]
    names = list(dict.fromkeys(quoted(each.name) for each in group))
    if first.shape == "sheet":
        return phrase("the sheet {name}", name=names[0]) if first.sheet else phrase("the file")
    if first.shape == "table":
        return phrase("the table headed {name}", name=names[0])
    if first.shape == "columns":
        return nphrase("the column {names}", "the columns {names}", len(names), names=listed(names))
    return nphrase("the row {names}", "the rows {names}", len(names), names=listed(names))


def raise_unread(pieces: Sequence[Unread], is_spreadsheet: bool, log: Log) -> None:
    """`is_spreadsheet` says that the submission is one, so that no line can be added to it."""
    for group in grouped(pieces):
        first = group[0]
        figures = (*_values(group), *sorted(each.could_be for each in group if not each.figures))
        text, remedy = _text(group), _remedy(group, is_spreadsheet)
        topic = PurePosixPath(first.file).stem
        point = OpenPoint("unread", topic, figures, text, remedy, first.file, _place(group))
        while point.id in log.open_points:  # the same figures again need a decision of their own
            point = replace(point, figures=(*point.figures, "again"))
        log.open_point(replace(point, dismissal=dismissing_row(group)))


def note_without_figures(pieces: Sequence[Unread], log: Log) -> None:
    for group in grouped([each for each in pieces if each.shape != "rows"]):
        text = phrase("not read, and without figures: {what}.", what=in_words(group))
        sheet = "" if group[0].shape == "sheet" else _sheets(group)
        log.notice(group[0].file, sheet, _with_reasons(text, group), Harmless.NO_FIGURES)


def _values(group: Sequence[Unread]) -> list[tuple[str, int]]:
    """Return each figure with how often it comes, whatever its place and its decimal mark."""
    counts: Counter[str] = Counter()
    for each in group:
        for text, count in each.figures.items():
            counts[_value(text)] += count
    return sorted(counts.items())


def _value(text: str) -> str:
    if text.isascii() and text.replace(".", "", 1).isdecimal():  # as most are
        return f"{float(text):.12g}"
    typed = split_number(plain(text[:100]))
    return f"{min(typed.readings.values()):.12g}{typed.rest}" if typed and typed.readings else text


def _text(group: Sequence[Unread]) -> str:
    figures = list(dict.fromkeys(text for each in group for text in each.figures))
    text = phrase(
        "Not read: {what}, with figures such as {figures}." if figures else "Not read: {what}.",
        what=in_words(group),
        figures=joined(", ", map(quoted, figures[:3])),
    )
    return _with_reasons(text, group)


def _with_reasons(text: str, group: Sequence[Unread]) -> str:
    sentences = [text]
    for each in group:
        if each.could_be:
            field = field_in_words(each.could_be.partition(".")[2])
            sentences.append(phrase("Is {name} {field}?", name=quoted(each.name), field=field))
        if each.reason:
            is_plain = each.could_be or len(group) == 1
            sentences.append(
                each.reason if is_plain else joined(": ", (quoted(each.name), each.reason))
            )
    return joined(" ", dict.fromkeys(sentences))


def _sheets(group: Sequence[Unread]) -> str:
    return listed(list(dict.fromkeys(each.sheet for each in group)), 4)


def _place(group: Sequence[Unread]) -> str:
    first = group[0]
    if first.shape == "sheet" or any(each.sheet != first.sheet for each in group):
        return _sheets(group)
    return first.place


def _remedy(group: Sequence[Unread], is_spreadsheet: bool) -> str:
    shape = group[0].shape
    if shape == "columns":
        lines = (
            f"{json.dumps(each.name, ensure_ascii=False)}: {each.could_be.partition('.')[2] or '…'}"
            for each in sorted(group, key=lambda each: not each.could_be)
        )
        read = phrase(
            "To have one read, name its field under `columns`: `{line}`.", line=next(lines)
        )
    elif shape == "rows":
        read = phrase("To have them read, put them in their table, or give them in the submission.")
    else:
        read = phrase("To have it read, name it under the part that it gives, with `from`.")
    line = dismissing_line(group)
    dismiss = phrase("If it does not bear on the wall, add under `dismissed`: `{line}`.", line=line)
    if not is_spreadsheet:
        return joined(" ", (read, dismiss))
    where = phrase(
        "These lines go in the file that 'nailcheck import' writes. In a workbook, give the same "
        "on a sheet 'dismissed', or begin the name of a sheet or a column with _."
    )
    return joined(" ", (read, dismiss, where))
