"""YAML text to a tree. Only the parser is used: PyYAML's composer recurses, and guesses types."""

import re
from typing import Any

import yaml

from checker.errors import InputError, Problem
from checker.intake import limits
from checker.intake.formats.bounds import Bounds
from checker.intake.formats.tree import Node, Scalar, TreeBuilder, is_null, too_deep
from checker.intake.log import Log, quoted, refusal
from checker.translation import phrase

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = {"~", "null", "Null", "NULL"}
_TYPES = ("str", "int", "float", "bool", "null", "timestamp", "map", "seq")
_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in _TYPES)}
LINE_END = re.compile("\r\n|[\r\n\x85\u2028\u2029]")
_LOST_VALUE = re.compile(r"\s*(#[^\s#,}\]]+)")
_LOST_ENDING = re.compile(r"\s+(#\d[^\s,}\]]*)")
QUOTE_THE_HASH = phrase(
    'Put the value in quotes, as in "#8". For a comment, put a space after the #.'
)


def parse_yaml(text: str, name: str, log: Log) -> Node | None:
    lines = LINE_END.split(text)
    builder = TreeBuilder(name, log)
    try:
        with Bounds(name).applied():
            _build(text, lines, builder)
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, name, lines) from None
    except (yaml.YAMLError, UnicodeError):
        bad = (
            n for n, line in enumerate(lines, 1) if yaml.reader.Reader.NON_PRINTABLE.search(line)
        )
        place = f"line {next(bad, 1)}"
        raise refusal(
            name, phrase("the file holds a control character"), phrase("Delete it."), place
        ) from None
    documents = [node for node in builder.documents if not is_null(node)]
    if len(documents) > 1:
        cause = phrase("the file holds a second YAML document")
        raise builder.refusal(documents[1].line, cause, phrase("Remove the --- line above it."))
    return documents[0] if documents else None


def _build(text: str, lines: list[str], builder: TreeBuilder) -> None:
    anchored: dict[str, tuple[Node, int]] = {}
    open_anchors: list[str | None] = []
    aliased = 0
    event: Any
    for event in yaml.parse(text, Loader=LOADER):
        kind, line = type(event), event.start_mark.line + 1
        if getattr(event, "tag", None) not in _TAGS:
            cause = phrase("the YAML tag {tag} is not read", tag=quoted(event.tag))
            raise builder.refusal(line, cause, phrase("Remove it, or put the value in quotes."))
        if kind is yaml.ScalarEvent:
            scalar = _scalar(event, line, lines)
            builder.add(scalar)
            if event.anchor:
                anchored[event.anchor] = scalar, 1
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            builder.open(line, mapping=kind is yaml.MappingStartEvent)
            open_anchors.append(event.anchor)
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            closed = builder.close()
            if anchor := open_anchors.pop():
                anchored[anchor] = closed
        elif kind is yaml.AliasEvent:
            if event.anchor not in anchored:
                alias = quoted("*" + event.anchor)
                cause = phrase("the alias {alias} has no complete anchor before it", alias=alias)
                raise builder.refusal(line, cause, phrase("If it is text, put it in quotes."))
            aliased += anchored[event.anchor][1]
            if aliased > limits.MAX_ALIASED_VALUES:
                cause = phrase(
                    "aliases stand for over the limit of {most:,} values",
                    most=limits.MAX_ALIASED_VALUES,
                )
                raise builder.refusal(line, cause, phrase("Use `defaults` for what rows share."))
            builder.add(*anchored[event.anchor])


def _scalar(event: Any, line: int, lines: list[str]) -> Scalar:
    if event.style:
        return Scalar(line, event.value)
    end = event.end_mark
    lost = None
    if end.line < len(lines):
        lost = (_LOST_ENDING if event.value else _LOST_VALUE).match(lines[end.line], end.column)
    return Scalar(line, "" if event.value in _NULLS else event.value, True, lost[1] if lost else "")


def _syntax_error(error: yaml.MarkedYAMLError, name: str, lines: list[str]) -> InputError:
    mark = error.problem_mark or error.context_mark
    last = min(mark.line if mark else 0, len(lines) - 1)
    first = min(error.context_mark.line, last) if error.context_mark else last
    if "depth" in str(error.problem):  # newer versions of libyaml stop first
        return too_deep(name, f"line {last + 1}")
    for number in range(max(first - 1, 0), last + 1):
        if hashed := re.match(r"[^#{\[]*+[{\[][^#]*[:,] +(#\d+)", lines[number][:1000]):
            cause = phrase(
                "YAML takes {text} and the rest of the line for a comment",
                text=quoted(hashed[1]),
            )
            return refusal(name, cause, QUOTE_THE_HASH, f"line {number + 1}")
    remedy = phrase(
        "Check the indentation and the brackets, and put text that holds : or # in quotes."
    )
    if "\t" in lines[last]:
        remedy = phrase("Indent with spaces, not tabs.")
    elif any("\xa0" in line for line in lines[max(first - 1, 0) : last + 1]):
        remedy = phrase("This line or the one above holds a no-break space. Type its spaces again.")
    column = mark.column if mark else 0
    start = max(0, column - 60)
    excerpt = "".join(c if c.isprintable() else " " for c in lines[last][start : start + 100])
    cause = phrase(
        "this is not valid YAML: {reason}, in what begins on line {line}"
        if first < last
        else "this is not valid YAML: {reason}",
        reason=error.problem,
        line=first + 1,
    )
    underline = (column - start, column - start + 1)
    return InputError(Problem(cause, remedy, name, f"line {last + 1}", excerpt, underline))
