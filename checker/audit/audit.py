"""An open audit: its present state, and each change to it.

The folder is the only record. What is kept here is read again whenever a file there has changed.
"""

import os
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from copy import deepcopy
from pathlib import Path
from typing import Any

from checker.api.importing import Tree
from checker.audit import received, revisions
from checker.audit.changes import (
    Change,
    Edit,
    RemoveFile,
    RemoveLine,
    RemoveRow,
    SetSources,
    TakeFiles,
    Undo,
    apply_edit,
    needs_same_version,
)
from checker.audit.checked import Checked, read_content
from checker.audit.decisions import Decide, decide
from checker.audit.earlier import Earlier
from checker.audit.edits import own_record, own_value, set_common
from checker.audit.storage import Storage, changed_elsewhere, version_of
from checker.audit.taking_files import remove_file, take_files
from checker.audit.wall_text import NAME, rewritten
from checker.audit.work import Item, work_items
from checker.errors import InputError, Problem
from checker.intake.formats.unsupported_files import is_lock_file
from checker.intake.tables.received.survey import Survey
from checker.language.library import Library
from checker.model.catalog import parts
from checker.model.inputs import using_inputs
from checker.model.submission import FORMAT
from checker.report.mapping import mapping_text


class Audit:
    def __init__(self, folder: Path, library: Library) -> None:
        self.storage, self.library = Storage(folder), library
        self._lock = threading.RLock()  # a report works things out as it is read
        self.conventions = library.of_libraries()
        self._checked: tuple[str, Checked] | None = None
        self._items: tuple[Checked, list[Item]] | None = None
        self._survey: tuple[object, Survey] | None = None
        self._earlier: tuple[str, Earlier] | None = None

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """Call the other methods within this. It keeps other threads out, and knows all fields."""
        with self._lock, using_inputs(self.library.inputs):
            yield

    def start(self) -> None:
        """Begin an audit unless there is one. Files in the folder are taken as received."""
        if os.path.lexists(self.storage.wall):
            return
        folder, tree = self.storage.folder, {"format": str(FORMAT)}
        lying = sorted(folder.iterdir()) if folder.is_dir() else []
        names = [p.name for p in lying if p.is_file() and p.name[0] != "." and not is_lock_file(p)]
        take_files(self.storage, tree, names)
        self.storage.write(NAME, mapping_text(tree))

    def version(self) -> str:
        """Return a mark that changes with `wall.yaml`, and with any file that it reads."""
        return self._version(self.storage.content(), self._checked and self._checked[1])

    def _version(self, content: bytes, checked: Checked | None) -> str:
        names = received.files_of(checked.tree) if checked and checked.tree else []
        read = checked.submission.provenance.files[1:] if checked and checked.submission else []
        names += [
            *(file.name for file in read),
            *(p.file for p in (checked and checked.problems) or ()),
        ]
        return version_of(content + repr(self._stamps(names)).encode("utf-8", "replace"))

    def _stamps(self, names: Iterable[str]) -> list[tuple[str, int, int]]:
        found = []
        for name in sorted(set(names) - {NAME, ""}):
            with suppress(OSError, ValueError):
                status = (self.storage.folder / name).stat()
                found.append((name, status.st_mtime_ns, status.st_size))
        return found

    def checked(self) -> Checked:
        content = self.storage.content()
        if self._checked and self._checked[0] == self._version(content, self._checked[1]):
            return self._checked[1]
        return self._keep(self._read(content))

    def _read(self, content: bytes) -> Checked:
        return read_content(self.storage.wall, content, self.library)

    def _keep(self, checked: Checked) -> Checked:
        self._checked = self._version(checked.content, checked), checked
        return checked

    def items(self) -> list[Item]:
        checked = self.checked()
        if not self._items or self._items[0] is not checked:
            report = checked.report
            self._items = checked, work_items(report, self.conventions) if report else []
        return self._items[1]

    def survey(self) -> Survey:
        """Return the tables that the received files hold, whatever `wall.yaml` makes of them."""
        tree = self.checked().tree or {}
        stamps = self._stamps(received.files_of(tree))
        if not self._survey or self._survey[0] != stamps:
            names = received.mapped_files(self.storage, tree)
            self._survey = stamps, received.survey_of(self.storage, names)
        return self._survey[1]

    def earlier(self) -> Earlier:
        tree = self.checked().tree or {}
        named = repr(received.audit_entry(tree))
        if not self._earlier or self._earlier[0] != named:
            self._earlier = named, Earlier(self.storage, tree)
        return self._earlier[1]

    def tried(self, changes: list[Edit]) -> Checked:
        """Return the audit as these edits would leave it, and save nothing."""
        old = self.checked()
        tree = _tree_to_change(old)
        for change in changes:
            apply_edit(tree, change, old)
        return self._read(mapping_text(tree))

    def change(self, change: Change, version: str) -> None:
        """Make a change and save it, or raise an InputError and leave the audit as it is."""
        old = self.checked()
        if needs_same_version(change) and version != self.version():
            raise changed_elsewhere()
        if isinstance(change, Undo):
            return self.storage.undo(is_redo=change.do == "redo")
        tree = _tree_to_change(old)
        match change:
            case Decide():
                decide(tree, old.report, self._items_for(change), change)
            case SetSources():
                received.set_sources(tree, change.sources)
            case TakeFiles():
                self._take(tree, change, old)
            case RemoveFile():
                remove_file(self.storage, tree, change.file)
            case _:
                apply_edit(tree, change, old)
        if tree != old.tree:
            new = self._read(rewritten(old.content, tree))
            if not isinstance(change, SetSources | TakeFiles | RemoveFile | RemoveLine):
                _refuse_new_faults(old, new, is_removal=isinstance(change, RemoveRow))
            self.storage.save(old.content, new.content)
            self._keep(new)
        return None

    def _items_for(self, change: Decide) -> list[Item]:
        by_key = {item.key: item for item in self.items() if change.action in item.actions}
        if not by_key.keys() >= set(change.items):
            raise changed_elsewhere()
        return [by_key[key] for key in dict.fromkeys(change.items)]

    def _take(self, tree: Tree, change: TakeFiles, old: Checked) -> None:
        present = received.files_of(tree)
        is_known = {*present} >= {*change.replaced} and {*change.files} >= {
            *change.replaced.values()
        }
        if not is_known or {*change.files} & {*present}:
            raise changed_elsewhere()
        for name in change.files:
            self.storage.read(name)  # which refuses one that is not in the folder
        take_files(self.storage, tree, change.files, change.replaced)
        is_unnamed = not own_value(own_record(tree, parts()["project"]), "name")
        if is_unnamed and not present and "submitted" not in received.audit_entry(tree):
            set_common(tree, parts()["project"], {"name": self.storage.folder.name})
        if set(present) <= set(received.files_of(tree)):
            return
        revisions.keep_issue(self.storage, tree, old, change.revision)
        new = self._read(mapping_text(tree))
        if old.submission and new.submission:
            revisions.drop_values_of_gone_rows(tree, old.submission, new.submission)
        revisions.carry_forward(tree, old.report, self._read(mapping_text(tree)).report)


def _tree_to_change(checked: Checked) -> dict[str, Any]:
    if checked.tree is None:
        raise InputError(*checked.problems)
    return deepcopy(checked.tree)


def _refuse_new_faults(old: Checked, new: Checked, *, is_removal: bool) -> None:
    """A typing error must not take the whole audit down with it."""
    known = {problem.cause for problem in old.problems}
    faults = [problem for problem in new.problems if problem.cause not in known]
    if faults and (old.submission or not is_removal):
        raise InputError(*faults)
    if old.submission and new.submission:
        before = old.submission.evidence or []
        for index, row in enumerate(new.submission.evidence or ()):
            origin = new.submission.origin("evidence", index, "document")
            if origin and origin.written and not row.document and row not in before:
                notices = new.submission.provenance.notices  # which say why it does not count
                said = [each for each in notices if each not in old.submission.provenance.notices]
                raise InputError(*map(Problem, said or [origin.written]))
