"""What the JSON of every kind of result shares."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from typing import TypeVar, cast

from checker.checking.comments import CommentStatus
from checker.checking.results import Standard
from checker.engine.assumptions import Assumption, Default
from checker.model.handed_in import HandedInFile
from checker.model.origin import InputFile
from checker.model.parts.project import Project
from checker.report.json import keys
from checker.version import __version__, build

PROGRAM: keys.Program = {"name": "nailcheck", "version": __version__, "build": build()}
Data = TypeVar("Data", bound=Mapping[str, object])


def present(data: Data) -> Data:
    """Leave out the keys whose values are empty. Zero and false are not."""
    return {key: value for key, value in data.items() if value or value == 0}  # type: ignore[return-value]


def rounded(number: float | None, digits: int) -> float | None:
    return float(f"{number:.{digits}g}") if number is not None and math.isfinite(number) else None


def project_data(project: Project) -> keys.Project:
    data = project.model_dump(mode="json", include=set(keys.Project.__annotations__))
    always = {name: data[name] for name in ("name", "date", "stage")}
    return cast(keys.Project, always | present(data))


def comments_data(comments: Iterable[CommentStatus]) -> list[keys.Comment]:
    rows = (each.comment.model_dump(mode="json") | {"status": each.status} for each in comments)
    return [cast(keys.Comment, present(row)) for row in rows]


def files_data(files: Iterable[InputFile]) -> list[keys.File]:
    return [{"name": file.name, "sha256": file.sha256} for file in files]


def handed_in_data(files: Iterable[HandedInFile]) -> list[keys.HandedInFile]:
    return [cast(keys.HandedInFile, present(vars(file))) for file in files]


def standard_data(standard: Standard) -> keys.Standard:
    return {
        "standard": standard.name,
        "edition": standard.edition,
        "title": standard.title,
        "in_force": standard.in_force and [day.isoformat() for day in standard.in_force],
        "notes": standard.notes,
        "sha256": standard.sha256,
    }


def assumptions_data(assumptions: Iterable[Assumption]) -> list[keys.Assumption]:
    return [cast(keys.Assumption, asdict(assumption)) for assumption in assumptions]


def defaults_data(defaults: Iterable[Default]) -> list[keys.Default]:
    return [{"field": default.field, "used": default.used} for default in defaults]
