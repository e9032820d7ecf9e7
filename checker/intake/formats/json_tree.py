"""JSON text to a tree that knows its lines."""

import json
import re

from checker.intake import limits
from checker.intake.formats.bounds import Bounds
from checker.intake.formats.tree import Node, Scalar, TreeBuilder, too_deep
from checker.intake.log import Log, refusal
from checker.translation import phrase

_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"?|[{}\[\]]|\r\n?|\n|[^\s,:{}\[\]"]+')
_SURROGATE = re.compile("[\ud800-\udfff]")


def parse_json(text: str, name: str, log: Log) -> Node | None:
    if not text.strip():
        return None
    _check_nesting(text, name)
    try:
        json.loads(text, parse_int=len, parse_float=len, object_pairs_hook=len)
    except json.JSONDecodeError as error:
        cause = phrase(
            "this is not valid JSON: {reason}", reason=error.msg.removesuffix(" at").lower()
        )
        place = phrase("line {line}, column {column}", line=error.lineno, column=error.colno)
        raise refusal(
            name, cause, phrase("Check the commas, quotes and brackets."), place
        ) from None
    # The json module gives no positions, so the text, now known to be valid, is walked again.
    builder = TreeBuilder(name, log)
    with Bounds(name).applied():
        _build(text, builder)
    return builder.documents[0]


def _build(text: str, builder: TreeBuilder) -> None:
    line = 1
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token[0] == '"':
            value = _SURROGATE.sub("\ufffd", json.loads(token)) if "\\" in token else token[1:-1]
            builder.add(Scalar(line, value))
        elif token[0] in "\r\n":
            line += 1
        elif token in "{[":
            builder.open(line, mapping=token == "{")
        elif token in "}]":
            builder.close()
        else:
            builder.add(Scalar(line, "" if token == "null" else token, plain=True))


def _check_nesting(text: str, name: str) -> None:
    """Refuse deep nesting before the json module recurses into it."""
    depth = 0
    for bracket in re.findall(r"[{}\[\]]", re.sub(r'"(?:[^"\\]++|\\.)*+"?', "", text)):
        depth += 1 if bracket in "{[" else -1
        if depth > limits.MAX_NESTING:
            raise too_deep(name)
