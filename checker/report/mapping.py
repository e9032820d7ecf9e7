"""A submission that names received files, as YAML that a person can go on with."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from checker.model.catalog import parts

_HEAD = "# How the files named here are read, and the values that they do not give."
_PLAIN = re.compile(r"[^\W_][\w ./@\[\]°²³-]*(?<! )")
_LONGEST_KEY = 250  # letters; YAML wants a ? before a key of more than 1024 bytes
_SPECIAL = {"null", "true", "false", "yes", "no", "on", "off"}

Place = tuple[str | int, ...]  # the keys and positions that lead to a value


@dataclass
class Comments:
    """By place: beside a value, above it, and below the last entry of a list or a mapping."""

    beside: dict[Place, str] = field(default_factory=dict)
    below: dict[Place, list[str]] = field(default_factory=dict)
    above: dict[Place, list[str]] = field(default_factory=dict)


def mapping_text(tree: Mapping[str, Any], comments: Comments | None = None) -> bytes:
    order = ["format", "standards", "audit", "files", *parts()]
    names = sorted(tree, key=lambda name: order.index(name) if name in order else len(order))
    lines = [_HEAD, *yaml_lines({name: tree[name] for name in names}, comments or Comments())]
    return "".join(f"{line}\n" for line in lines).encode("utf-8", "replace")


def scalar(value: Any) -> str:
    text = str(value)
    if _PLAIN.fullmatch(text) and text.casefold() not in _SPECIAL:
        return text
    quoted = json.dumps(text, ensure_ascii=False)
    return "".join(c if c.isprintable() or c == "\u200c" else f"\\U{ord(c):08x}" for c in quoted)


def key_lines(written: str) -> list[str]:
    """Return a key with its colon: one line, or two for a long key. In braces, they are joined."""
    return [f"{written}:"] if len(written) < _LONGEST_KEY else [f"? {written}", ":"]


def _comment(text: str) -> str:
    return "# " + "".join(c if c.isprintable() or c == "\u200c" else " " for c in text)


def yaml_lines(node: Any, comments: Comments, place: Place = ()) -> Iterator[str]:
    is_list = isinstance(node, list)
    for name, value in enumerate(node) if is_list else node.items():
        here = (*place, name)
        yield from map(_comment, comments.above.get(here, ()))
        *long_key, lead = ["-"] if is_list else key_lines(scalar(name))
        yield from long_key
        note = f"  {_comment(comments.beside[here])}" if here in comments.beside else ""
        if not isinstance(value, dict | list) or not value:
            written = "[]" if value == [] else "" if value in ("", None, {}) else scalar(value)
            yield f"{lead} {written}".rstrip() + note
            continue
        first, *rest = yaml_lines(value, comments, here)
        yield from [f"- {first}"] if is_list else [lead + note, f"  {first}"]
        yield from (f"  {line}" for line in rest)
    yield from map(_comment, comments.below.get(place, ()))
