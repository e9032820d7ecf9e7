"""An open point that arises from the findings of one rule, and the figures that its id covers."""

import hashlib
from collections.abc import Iterable, Iterator

from checker.checking.findings import Finding
from checker.checking.results import RulePoint
from checker.engine.dataset import Dataset
from checker.engine.values.rows import Row, Subject
from checker.model.catalog import parts
from checker.model.open_point import Kind, written
from checker.recalculation.needed_fields import fields_read_by

_FIGURES = ("number", "integer", "flag", "choice", "date", "moment")  # kinds of field


def rule_point(kind: Kind, findings: list[Finding], text: str, remedy: str) -> RulePoint:
    """Return one point for all the findings of a rule."""
    result = findings[0].result
    subjects = tuple(dict.fromkeys(finding.subject for finding in findings))
    rows = [finding._outcomes.subjects[finding._index] for finding in findings]
    dataset, fields = result._explainer.run.dataset, fields_read_by(result._outcomes.rule)
    stated = digest_of(_stated_values(dataset, fields, rows))
    figures = (digest_of(subjects), stated)
    return RulePoint(
        kind, result.rule, figures, text, remedy, subjects=subjects, findings=tuple(findings)
    )


def digest_of(figures: Iterable[object]) -> str:
    """Return a short stand-in for many figures, whatever their order."""
    return hashlib.sha256("\n".join(sorted(map(written, figures))).encode("utf-8")).hexdigest()


def _stated_values(
    dataset: Dataset, fields: set[tuple[str, str]], subjects: list[Subject]
) -> Iterator[object]:
    """Yield what each row gives of these fields. Other subjects and other sections are left out.

    Our own figures follow from these, and may differ in a last digit between computers.
    """
    rows = [subject for subject in subjects if isinstance(subject, Row)]
    sections = {
        row.label if row.part.name == "sections" else row.values.get("section") for row in rows
    }
    is_local = len(rows) == len(subjects) and None not in sections
    for part in parts().values():
        names = sorted(
            name
            for name, spec in part.fields.items()
            if (part.name, name) in fields and spec.kind in _FIGURES
        )
        for row in (dataset.rows(part.name) or ()) if names else ():
            section = row.label if part.name == "sections" else row.values.get("section")
            if not is_local or section is None or section in sections:
                given = [(name, row.values[name]) for name in names if row.values[name] is not None]
                yield from [(part.name, row.values.get("id"), given)] if given else ()
