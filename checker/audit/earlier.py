"""What the issue before the present one says of an item of work."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from checker.api.importing import Tree, tree_of
from checker.audit.edits import own_rows, own_value
from checker.audit.received import answers_in, audit_entry
from checker.audit.revisions import earlier_issues, saved_report_of
from checker.audit.storage import Storage
from checker.audit.work import Item
from checker.comparison.answers import points_key, request_key, rule_key
from checker.errors import InputError
from checker.intake.log import BadValue
from checker.model.open_point import stem_of
from checker.report.json.saved import read_saved_report

_DECISIONS = ("waivers", "approvals", "settled", "comments")


def rows_about(item: Item, tree: Tree, tables: Sequence[str]) -> Iterator[Tree]:
    stems = {stem_of(point.id) for point in item.points if not point.dismissal}
    for row in (row for table in tables for row in own_rows(tree, table)):
        if item.points:
            point = own_value(row, "point")
            is_about = stem_of(point) in stems or any(point == each.id for each in item.points)
        elif item.missing:
            is_about = row.get("request") == item.missing
        else:
            rules = ((result.rule, result.standard) for result in item.results)
            is_about = any(row.get("rule") == r and row.get("standard", s) == s for r, s in rules)
        if is_about:
            yield row


class Earlier:
    """It says nothing where there is no earlier issue, or where its files are gone."""

    def __init__(self, storage: Storage, tree: Tree) -> None:
        self._tree: Tree = {}
        self._open: set[str] | None = None
        self.answers = answers_in(storage, own_value(audit_entry(tree), "answers"))
        for name in earlier_issues(tree)[-1:]:
            with suppress(InputError, BadValue):
                self._tree = tree_of(name, storage.read(name)) if name.endswith(".yaml") else {}
                if report := read_saved_report(storage.path(saved_report_of(name))):
                    points = [*report.get("open_points", ()), *report.get("settled_points", ())]
                    self._open = {f"point {stem_of(point['id'])}" for point in points}
                    self._open |= {point["text"] for point in points if point["kind"] == "unread"}
                    for each in report["results"]:
                        group = "disputed" if each.get("disputed") else each["verdict"]
                        self._open.add(f"{group} {each['standard']} {each['rule']}")

    def is_new(self, item: Item) -> bool:
        """Whether it is a failure, a dispute or a point that the earlier issue did not have."""
        if self._open is None or item.group not in ("fail", "disputed", "point"):
            return False
        if item.points and item.points[0].dismissal:  # whose id changes with the file's name
            return item.points[0].text not in self._open
        return (stem_of(item.key) if item.points else item.key) not in self._open

    def reason_for(self, item: Item, tree: Tree) -> str:
        """Return what the checker wrote then, if that was not carried forward."""
        now = [row.get("why") or row.get("text") for row in rows_about(item, tree, _DECISIONS)]
        then = (
            row.get("why") or row.get("text") for row in rows_about(item, self._tree, _DECISIONS)
        )
        return next((str(text) for text in then if text and text not in now), "")

    def answers_to(self, item: Item) -> list[str]:
        keys = {points_key([point.id]) for point in item.points} | {request_key(item.missing)}
        if not item.points and not item.missing:
            keys |= {rule_key(result.standard, result.rule) for result in item.results}
        return [each.text for each in self.answers if each.text and keys & {*each.keys}]
