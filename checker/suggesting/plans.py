"""A plan is a set of changes to a submission's fields. `EditableWall` applies plans to copies."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from checker.model.choices import BUILT, CHOICES
from checker.model.parts.nail import Nail
from checker.model.submission import Submission
from checker.suggesting.notation import UnitNotation


class FieldKey(NamedTuple):
    part: str
    row: str  # an id; empty in a part that is not a table
    field: str

    @property
    def name(self) -> tuple[str, str]:
        return self.part, self.field


@dataclass(frozen=True, eq=False)
class Plan:
    values: Mapping[FieldKey, Any] = field(default_factory=dict)  # numbers in SI
    added: Mapping[str, str] = field(default_factory=dict)  # each new nail, and its original

    def __reduce__(self) -> tuple[Any, ...]:
        return Plan, (self.values, self.added)  # without its caches

    @cached_property
    def identity(self) -> frozenset[Any]:
        return frozenset([*self.values.items(), *self.added.items()])

    @cached_property
    def by_section(self) -> dict[str, "Plan"]:
        """The cache of `EditableWall.for_section`."""
        return {}

    @cached_property
    def without_nails(self) -> "Plan":
        return Plan({key: value for key, value in self.values.items() if key.part != "nails"})

    @cached_property
    def by_row(self) -> dict[tuple[str, str], dict[str, Any]]:
        rows: dict[tuple[str, str], dict[str, Any]] = {}
        for key, value in self.values.items():
            rows.setdefault((key.part, key.row), {})[key.field] = value
        return rows

    def changed(self, values: Mapping[FieldKey, Any]) -> "Plan":
        return Plan({**self.values, **values}, self.added)

    def without(self, keys: Iterable[FieldKey]) -> "Plan":
        dropped = set(keys)
        return Plan({k: v for k, v in self.values.items() if k not in dropped}, self.added)


NO_CHANGE = Plan()


class DroppedResults(NamedTuple):
    """The designer's results that are taken out of the submission."""

    blanked: frozenset[FieldKey] = frozenset()
    removed: frozenset[tuple[str, int]] = frozenset()  # a table, and a position in it


NONE_DROPPED = DroppedResults()


class EditableWall:
    def __init__(
        self,
        submission: Submission,
        keep: Collection[tuple[str, str]] = (),
        notation: UnitNotation | None = None,
    ) -> None:
        """`keep` names, by part and field, what must not change."""
        self.submission, self.keep = submission, keep
        self.notation = notation or UnitNotation(submission)
        self.nails = {nail.id: nail for nail in submission.nails or ()}
        self.sections = {section.id: section for section in submission.sections or ()}
        self.is_built = submission.project.stage == "as-built"
        self.is_excerpt = False  # True if it holds only some nails of a large wall
        self._members: dict[str | None, list[str]] = {name: [] for name in self.sections}
        for nail in self.nails.values():
            self._members.setdefault(nail.section, []).append(nail.id)
        # The sections to judge one by one; [None], the whole wall, if a nail names no section.
        self.scopes = [None] if None in self._members else list(self._members) or [None]

    def nails_in(self, plan: Plan, section: str | None) -> list[str]:
        """Return the ids of a section's nails, or of all."""
        own = list(self.nails) if section is None else self._members.get(section, [])
        added = [new for new in plan.added if section in (None, self.section_of(plan, new))]
        return own + added

    def original(self, plan: Plan, nail: str) -> Nail:
        """Return a nail as it was handed in; for an added one, the nail that it copies."""
        return self.nails[plan.added.get(nail, nail)]

    def section_of(self, plan: Plan, nail: str) -> str | None:
        return self.original(plan, nail).section

    def before(self, plan: Plan, key: FieldKey) -> Any:
        if key.part == "nails":
            return getattr(self.original(plan, key.row), key.field)
        return getattr(getattr(self.submission, key.part), key.field)

    def value(self, plan: Plan, key: FieldKey) -> Any:
        return plan.values[key] if key in plan.values else self.before(plan, key)

    def values_of(self, plan: Plan, nail: str) -> dict[str, Any]:
        return vars(self.original(plan, nail)) | plan.by_row.get(("nails", nail), {})

    def of_nail(self, plan: Plan, nail: str, name: str) -> Any:
        return self.value(plan, FieldKey("nails", nail, name))

    def rows_from_top(self, plan: Plan, nails: Iterable[str]) -> list[list[str]] | None:
        """Group nails into rows, the highest first. Return None if one has no depth."""
        values = {nail: self.values_of(plan, nail) for nail in nails}
        if any(each["depth"] is None for each in values.values()):
            return None
        rows: dict[Any, list[str]] = {}
        for nail in sorted(values, key=lambda nail: values[nail]["depth"]):
            own = None if nail in plan.added else values[nail]["row"]
            rows.setdefault(own or values[nail]["depth"], []).append(nail)
        return list(rows.values())

    def is_installed(self, nail: str) -> bool:
        row = self.nails.get(nail)
        return self.is_built or (row is not None and any(vars(row)[x] is not None for x in BUILT))

    def may_change(self, plan: Plan, key: FieldKey) -> bool:
        """Whether the field is a design choice that is stated, not kept, and not built yet."""
        is_built = self.is_installed(key.row) if key.part == "nails" else self.is_built
        is_choice = key.field in CHOICES.get(key.part, ()) and key.name not in self.keep
        if key.field == "bar_diameter" and self.of_nail(plan, key.row, "bar_size"):
            return False  # it follows the size
        return is_choice and not is_built and self.value(plan, key) is not None

    def for_section(self, plan: Plan, section: str | None) -> Plan:
        """Return the part of a plan that affects one section."""
        if section is None or len(self.scopes) == 1:
            return plan
        if section not in plan.by_section:
            values, own = dict(plan.without_nails.values), self.nails_in(plan, section)
            for nail in own:
                changed = plan.by_row.get(("nails", nail), {})
                values |= {FieldKey("nails", nail, name): value for name, value in changed.items()}
            added = {nail: plan.added[nail] for nail in own if nail in plan.added}
            plan.by_section[section] = Plan(values, added)
        return plan.by_section[section]

    def changed(
        self, plan: Plan, drop: DroppedResults, section: str | None = None, nail: str | None = None
    ) -> Submission:
        """Return the submission as changed: all of it, or with only one section or one nail."""
        edits = {row: dict(values) for row, values in plan.by_row.items()}
        for key in drop.blanked:
            edits.setdefault((key.part, key.row), {})[key.field] = None
        old, new = self.submission, dict[str, Any]()

        def edited(part: str, row: Any, name: str = "") -> Any:
            values = edits.get((part, name))
            return row.model_copy(update=values) if values else row

        for part in {part for part, _ in edits} - {"nails"}:
            rows = getattr(old, part)
            is_table = isinstance(rows, list)
            new[part] = [edited(part, r, r.id) for r in rows] if is_table else edited(part, rows)
        for part in {part for part, _ in drop.removed}:
            rows = enumerate(getattr(old, part))
            new[part] = [row for at, row in rows if (part, at) not in drop.removed] or None
        if section is not None and old.sections:
            new["sections"] = [s for s in new.get("sections", old.sections) if s.id == section]
        names = [nail] if nail else self.nails_in(plan, section)
        if old.nails and (nail or section or any(part == "nails" for part, _ in edits)):
            for name in plan.added:
                edits.setdefault(("nails", name), {})["id"] = name
            rows = [edited("nails", self.original(plan, x), x) for x in names]
            new["nails"] = rows or None
        changed = old.model_copy(update=new)
        self._copy_unknown_marks(changed, plan)
        return changed

    def with_only(self, nails: set[str]) -> Submission:
        kept = [nail for name, nail in self.nails.items() if name in nails]
        changed = self.submission.model_copy(update={"nails": kept or None})
        self._copy_unknown_marks(changed, NO_CHANGE)
        changed.provenance.origins = self.submission.provenance.origins  # for their units alone
        return changed

    def _copy_unknown_marks(self, changed: Submission, plan: Plan) -> None:
        """Copy the "unknown" marks. They go by row number, which added or dropped rows shift."""
        marks = {}
        for (part, name), positions in self.submission.provenance.not_known.items():
            old, new = getattr(self.submission, part), getattr(changed, part)
            if isinstance(old, list) and old is not new:
                marked = {getattr(old[at], "id", None) or id(old[at]) for at in positions}
                names = (getattr(row, "id", None) or id(row) for row in new or ())
                like: Mapping[Any, str] = plan.added if part == "nails" else {}
                positions = {at for at, x in enumerate(names) if like.get(x, x) in marked}
            marks[part, name] = positions
        provenance = self.submission.provenance
        changed._provenance = type(provenance)(provenance.files, not_known=marks)
