"""What a field or a table of the submission is called, in a template and in a report."""

from checker.model.catalog import parts, readable_fields
from checker.model.wording import field_name, plain_name
from checker.report.typeset.terms import say
from checker.translation import _, translated
from checker.translation.current import rule_texts


def spaced(name: str) -> str:
    """Word a field, or a name from a rule file that no glossary holds."""
    return rule_texts().get(plain_name(name)) or translated(field_name(name))


def _field(name: str) -> str:
    return translated(field_name(name))


def rows_words(part: str) -> str:
    return _(words) if (words := parts()[part].words) else _field(part)


def row_words(part: str) -> str:
    return _(words) if (words := parts()[part].row_words) else _field(parts()[part].singular)


def field_symbol(part: str, field: str) -> str:
    return readable_fields(part)[field].symbol


def field_noun(part: str, field: str) -> str:
    """Return words that need no column above them to be understood."""
    spec = readable_fields(part)[field]
    if spec.kind == "flag":
        return str(say("whether {statement}", statement=_(spec.statement)))
    if spec.words:
        return _(spec.words)
    # Few walls have anchors, so a field that only they share is said to be theirs, not the nail's.
    others = (other for other in parts(()).values() if other.name != "anchors" or part == "anchors")
    if spec.kind == "link" or sum(field in other.fields for other in others) < 2:
        return _field(field)
    return str(say("{field} of the {row}", field=_field(field), row=row_words(part)))


def field_statements(part: str, field: str) -> tuple[str, str]:
    """Return what yes means, and what no means if the field declares that."""
    spec = readable_fields(part)[field]
    return _(spec.statement), _(spec.opposite)
