"""A sheet to print and take on site. Filled in, it is read as it stands, in any language."""

import io
import re
from collections.abc import Iterator
from itertools import zip_longest
from typing import Any, NamedTuple

import xlsxwriter

from checker.errors import InputError, Problem
from checker.intake.values.log_cells import Share, says_stable, share_named
from checker.language.pack import Pack
from checker.language.typed.roles import RoleKind
from checker.language.typed.tables import TableRow
from checker.model.units import unit
from checker.report.blank.form import fields_read
from checker.report.excel.workbooks import CREATED
from checker.report.load_tests.sheet_header import SheetUnits, header_labels
from checker.report.load_tests.targets import Given, Targets
from checker.translation import N_, RuleText, _, is_right_to_left, joined, phrase, translated

_FIRST_HEADER_ROW = 3
_TITLES = {
    "proof": N_("Soil nail proof test"),
    "verification": N_("Soil nail verification test"),
    "pullout": N_("Soil nail pullout test"),
    "group": N_("Soil nail group test"),
}


class KnownValues(NamedTuple):
    """What is known of a test beforehand, in SI."""

    load: float | None  # the DTL or P_P
    jack_factor: float | None
    gauge_increment: float | None


class _Line(NamedTuple):
    step: str
    share: float
    time: str
    note: str


def schedules(pack: Pack) -> dict[str, list[_Line]]:
    """Return, for each kind of test, a line for each reading. A later table replaces a kind."""
    found: dict[str, list[_Line]] = {}
    for table in filter(None, (role.table for role in pack.roles(RoleKind.FIELD_SHEET))):
        lines: dict[str, list[_Line]] = {}
        for row in table.rows:
            lines.setdefault(row.cells["test_kind"].text, []).extend(_lines_of(row))
        found |= lines
    return found


def _lines_of(row: TableRow) -> Iterator[_Line]:
    """The note stands at the first of the minutes in brackets, or else at the first of all."""
    step, share, note = row.cells["step"].text, row.values["share"], row.values.get("note")
    usual, _, further = row.cells["minutes"].text.rstrip(")").partition("(")
    at_note = len(usual.split()) if further else 0
    for number, time in enumerate([*usual.split(), *further.split()]):
        yield _Line(step, float(share or 0), time, str(note or "") if number == at_note else "")


def field_sheet_of(pack: Pack, kind: str, values: KnownValues) -> bytes:
    """Return the workbook, in the current language."""
    known = schedules(pack)
    if kind not in known:
        cause = phrase(
            "{edition} has no field sheet for a '{kind}' test", edition=pack.name, kind=kind
        )
        listing = phrase("It has: {kinds}.", kinds=joined(", ", known))
        raise InputError(Problem(cause, listing if known else phrase("It has no load tests.")))
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, "strings_to_formulas": False}) as book:
        book.set_properties({"created": CREATED})
        sheet = _Sheet(book, pack, known[kind])
        sheet.title(kind)
        sheet.readings(sheet.header(values))
        sheet.signatures()
    return content.getvalue()


class _Sheet:
    """Writes the parts of the sheet from the top. `row` is the next free one."""

    def __init__(self, book: Any, pack: Pack, lines: list[_Line]) -> None:
        self.book, self.pack, self.lines, self.units = book, pack, lines, SheetUnits.of(pack)
        self.sheet = sheet = book.add_worksheet("Test 1")
        self.row = _FIRST_HEADER_ROW
        self.has_load_cell = "cell_load" in fields_read(pack.rules).get("readings", ())
        self.last_column = 8 + self.has_load_cell
        sheet.set_column(0, 0, 29)
        sheet.set_column(1, self.last_column - 1, 12)
        sheet.set_column(self.last_column, self.last_column, 26)
        sheet.set_default_row(22)
        sheet.set_paper(1 if self.units.force == "kip" else 9)  # Letter, or A4
        sheet.fit_to_pages(1, 1)
        sheet.set_margins(0.5, 0.5, 0.6, 0.6)
        sheet.hide_gridlines(2)
        if is_right_to_left():
            sheet.right_to_left()

    def style(self, **look: Any) -> Any:
        order = {"reading_order": 2} if is_right_to_left() else {}
        return self.book.add_format({"valign": "vcenter", **order, **look})

    def across(self, row: int, text: str, **look: Any) -> None:
        self.sheet.merge_range(row, 0, row, self.last_column, text, self.style(**look))

    def title(self, kind: str) -> None:
        self.across(0, _(_TITLES.get(kind, kind)), bold=True, font_size=16)
        edition = self.pack.name
        self.across(1, _("To {edition}. For each further test, copy this sheet.", edition=edition))

    def header(self, values: KnownValues) -> Targets:
        sheet, units = self.sheet, self.units
        shares = filter(None, (share_named(line.step) for line in self.lines))
        of_design_load = any(share.of == "DTL" for share in shares)  # as a filled sheet is read
        known = {
            "load": _in_unit(values.load, units.force),
            "jack_factor": _in_unit(values.jack_factor, units.factor),
            "gauge_increment": _in_unit(values.gauge_increment, units.pressure),
        }
        left, right = header_labels(self.pack, units, of_design_load)
        line, label = self.style(bottom=1, align="center"), self.style(indent=1, shrink=True)
        cells = {}
        for name, field in zip_longest(left.values(), right):
            if name:
                sheet.write_string(self.row, 0, f"{name}:", self.style(shrink=True))
                sheet.merge_range(self.row, 1, self.row, 2, "", line)
            if field:
                sheet.merge_range(self.row, 3, self.row, 5, f"{right[field]}:", label)
                sheet.write(self.row, 6, known.get(field) or "", line)
                cells[field] = Given(f"$G${self.row + 1}", known.get(field))
            self.row += 1
        return Targets(cells, units.force, units.pressure)

    def readings(self, targets: Targets) -> None:
        sheet, (force, _length, dial, pressure, *_others) = self.sheet, self.units
        hint = _("Write the load or the gauge as you read it. The targets follow from the header.")
        self.across(self.row + 1, hint, italic=True, font_size=9)
        columns = [
            (_("Target load"), force),
            (_("Target pressure"), pressure),
            (_("Time"), "min"),
            (_("Load"), force),
            (_("Gauge pressure"), pressure),
            *((_("Dial {number}", number=number), dial) for number in (1, 2)),
            *[(_("Load cell"), force)] * self.has_load_cell,
        ]
        headings = [_("Load step"), *(f"{name} ({shown})" for name, shown in columns), _("Remarks")]
        shaded = {"border": 1, "align": "center", "bg_color": "#EEF0F3"}
        self.row += 2
        sheet.write_row(self.row, 0, headings, self.style(**shaded, bold=True, text_wrap=True))
        sheet.set_row(self.row, 48)
        given, blank = self.style(**shaded, reading_order=1), self.style(border=1, align="center")
        remark = self.style(border=1, font_size=8, text_wrap=True)
        for line in self.lines:
            self.row = row = self.row + 1
            is_upper_limit = share_named(line.step) == Share(0.0)  # the alignment load
            sheet.write_string(row, 0, line.step, given)
            for column, target in ((1, targets.load), (2, targets.pressure)):
                formula, value = target(line.share, is_upper_limit)
                sheet.write_formula(row, column, formula, given, "" if value is None else value)
            sheet.write(row, 3, _shown_time(line.time), given)
            sheet.write_row(row, 4, [""] * (self.last_column - 4), blank)
            sheet.write_string(row, self.last_column, translated(RuleText(line.note)), remark)
            sheet.set_row(row, max(26, 11 * (1 + len(line.note) // 30)))

    def signatures(self) -> None:
        line, row = self.style(bottom=1), self.row + 2
        self.sheet.write_string(row, 0, _("Remarks") + ":", line)
        self.sheet.merge_range(row, 1, row, self.last_column, "", line)
        for column, name in ((0, _("Tested by")), (5, _("Witnessed by"))):
            self.sheet.merge_range(row + 2, column, row + 2, column + 3, f"{name}:", line)


def _in_unit(value: float | None, name: str) -> float | None:
    return value and float(f"{value / unit(name).factor:.10g}")


def _shown_time(text: str) -> float | str:
    if re.fullmatch(r"[\d.]+", text):
        return float(text)
    return _("stable") if says_stable(text) else text
