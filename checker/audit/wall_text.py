"""Writes a changed tree back into the text of `wall.yaml`, and keeps what was typed by hand.

A part that has not changed keeps its lines. One that has is written again, with its comments.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import yaml

from checker.api.importing import Tree, tree_of
from checker.errors import InputError
from checker.intake.formats.encoding import decode
from checker.intake.formats.tree import Entries, Items, Node
from checker.intake.formats.yaml_tree import LINE_END, LOADER
from checker.intake.log import Log
from checker.intake.tables.document import parse_document
from checker.report.mapping import Comments, Place, yaml_lines

NAME = "wall.yaml"
_COMMENT = re.compile(r"(?:^|(?<=\s))#")


def rewritten(old: bytes, tree: Tree) -> bytes:
    before, text = tree_of(NAME, old), decode(old, NAME, Log())
    lines, places = LINE_END.split(text.rstrip("\r\n")), places_by_line(old)
    comments = _comments(text, lines, places, before, tree)
    ending = "\r\n" if "\r\n" in text else "\n"

    def joined(new: list[str]) -> bytes:
        return "".join(line + ending for line in new).encode("utf-8", "replace")

    with suppress(InputError):  # as where one part refers to an anchor in another
        spliced = joined(_spliced(lines, places, before, tree, comments))
        if tree_of(NAME, spliced) == tree:
            return spliced
    return joined([*yaml_lines(tree, comments)])


def places_by_line(content: bytes) -> dict[int, list[Place]]:
    """Return the keys and rows that begin on each line, counted from 1, the outermost first."""
    found: dict[int, list[Place]] = {}
    for line, place in _places(parse_document(NAME, content, Log()), ()):
        found.setdefault(line, []).append(place)
    return dict(sorted(found.items()))


def _places(node: Node | None, place: Place) -> Iterator[tuple[int, Place]]:
    children: list[tuple[str | int, int, Node]] = []
    if isinstance(node, Entries):
        children = [(name, node.lines[name], value) for name, value in node.values.items()]
    elif isinstance(node, Items):
        children = [(index, item.line, item) for index, item in enumerate(node.items)]
    for name, line, child in children:
        yield line, (*place, name)
        yield from _places(child, (*place, name))


def _spliced(
    lines: list[str], places: dict[int, list[Place]], before: Tree, tree: Tree, comments: Comments
) -> list[str]:
    starts = {str(p[0]): line - 1 for line, own in places.items() for p in own if len(p) == 1}
    ends = [*list(starts.values())[1:], len(lines)]
    new = lines[: min(starts.values(), default=0)]
    inner = Comments(comments.beside, comments.below, dict(comments.above))
    for (name, start), end in zip(starts.items(), ends, strict=True):
        last = end  # the blank lines and comments before the next part are that part's
        while last > start + 1 and lines[last - 1].rstrip()[:1] in ("", "#"):
            last -= 1
        inner.above.pop((name,), None)
        if tree.get(name) == before[name]:
            new += lines[start:end]
        else:
            own = {name: tree[name]} if name in tree else {}
            new += [*_part_lines(name, own, inner), *lines[last:end]]
    return [*new, *yaml_lines({n: part for n, part in tree.items() if n not in starts}, Comments())]


def _part_lines(name: str, part: Tree, comments: Comments) -> Iterator[str]:
    """The comments of a part that is gone, or is now a single value, stay where it stood."""
    below = {place: texts for place, texts in comments.below.items() if place}
    if not (isinstance(part.get(name), dict | list) and part[name]):
        below[()] = below.pop((name,), [])
    return yaml_lines(part, Comments(comments.beside, below, comments.above))


def _comments(
    text: str, lines: list[str], places: dict[int, list[Place]], before: Tree, tree: Tree
) -> Comments:
    """Return each comment at the place to which its value has moved."""
    found = Comments()
    for number, said in _comment_lines(text, lines):
        earlier = [own[-1] for line, own in places.items() if line < number]
        following = next((line for line in places if line > number), 0)
        where: str
        if keys := [place for place in places.get(number, ()) if isinstance(place[-1], str)]:
            where, place = "beside", keys[0]
        elif number in places:
            where, place = "above", places[number][0]
        elif following and _indent(lines[number - 1]) <= _indent(lines[following - 1]):
            where, place = "above", places[following][0]
        else:
            is_inside = earlier and _indent(lines[number - 1])
            where, place = "below", earlier[-1][:-1] if is_inside else ()
        moved, value = _moved(place, before, tree)
        if moved is None or (where == "below" and not (value and isinstance(value, dict | list))):
            found.below.setdefault(place[:1], []).append(said)
        elif where == "beside":
            found.beside[moved] = said
        else:
            (found.above if where == "above" else found.below).setdefault(moved, []).append(said)
    return found


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _comment_lines(text: str, lines: list[str]) -> Iterator[tuple[int, str]]:
    """A # begins a comment only after the last value of its line."""
    free_from: dict[int, int] = {}
    for token in yaml.scan(text, LOADER) if "#" in text else ():
        if isinstance(token, yaml.ScalarToken):
            first, last = token.start_mark, token.end_mark
            free_from |= {line: len(lines[line]) for line in range(first.line, last.line)}
            free_from[last.line] = last.column
    for number, line in enumerate(lines):
        if mark := _COMMENT.search(line, free_from.get(number, 0)):
            yield number + 1, line[mark.end() :].removeprefix(" ")


def _moved(place: Place, old: Any, new: Any) -> tuple[Place | None, Any]:
    """Return where a value of the old tree stands in the new one, and what stands there."""
    moved: list[str | int] = []
    for step in place:
        if isinstance(old, list) and isinstance(new, dict):  # the table has gained `defaults`
            new, moved = new.get("rows"), [*moved, "rows"]
        if isinstance(step, int) and isinstance(new, list):
            same_size = step if len(new) >= len(old) else None
            at = new.index(old[step]) if old[step] in new else same_size
        else:
            at = step if isinstance(new, dict) and step in new else None  # type: ignore[assignment]
        if at is None:
            return None, None
        old, new, moved = old[step], new[at], [*moved, at]
    return tuple(moved), new
