"""The tree of a YAML or JSON file. Every scalar stays text, so that the model decides its type."""

from dataclasses import dataclass, field

from checker.errors import InputError, Problem
from checker.intake import limits
from checker.intake.formats.bounds import check_bounds
from checker.intake.log import Log, quoted, refusal
from checker.translation import phrase


@dataclass(slots=True)
class Scalar:
    line: int
    text: str  # empty for null
    plain: bool = False  # not in quotes
    lost: str = ""  # what YAML took for a comment, though it looks like part of the value


@dataclass(slots=True)
class Items:
    line: int
    items: list["Node"] = field(default_factory=list)


@dataclass(slots=True)
class Entries:
    line: int
    values: dict[str, "Node"] = field(default_factory=dict)
    lines: dict[str, int] = field(default_factory=dict)  # of the keys


Node = Scalar | Items | Entries


def is_null(node: Node) -> bool:
    return isinstance(node, Scalar) and not node.text and not node.lost


class TreeBuilder:
    """Builds the tree from a stream of events, without recursion and within the limits."""

    def __init__(self, name: str, log: Log) -> None:
        self._name = name
        self._log = log
        self._open: list[tuple[int, bool, list[Node], int]] = []
        self._children: list[Node] = []
        self.size = 0  # values so far, with those that aliases stand for

    @property
    def documents(self) -> list[Node]:
        return self._children

    def add(self, node: Node, size: int = 1) -> None:
        check_bounds()
        self._children.append(node)
        self.size += size
        if self.size > limits.MAX_VALUES:
            cause = phrase(
                "the file holds more than the limit of {most:,} values", most=limits.MAX_VALUES
            )
            raise self.refusal(node.line, cause, phrase("Put long tables in CSV files."))

    def open(self, line: int, mapping: bool) -> None:
        if len(self._open) >= limits.MAX_NESTING:
            raise too_deep(self._name, f"line {line}")
        self._open.append((line, mapping, self._children, self.size))
        self._children = []

    def close(self) -> tuple[Node, int]:
        """End the innermost list or mapping, and return it with the number of values in it."""
        line, mapping, siblings, size_before = self._open.pop()
        node = self._entries(line) if mapping else Items(line, self._children)
        self._children = siblings
        self.add(node)
        return node, self.size - size_before

    def refusal(self, line: int, cause: str, remedy: str) -> InputError:
        return refusal(self._name, cause, remedy, f"line {line}")

    def _entries(self, line: int) -> Entries:
        entries = Entries(line)
        merged: list[Node] = []
        for key, value in zip(self._children[::2], self._children[1::2], strict=True):
            if not isinstance(key, Scalar):
                raise self.refusal(
                    key.line, phrase("a key is a list or a mapping"), phrase("Write `name: value`.")
                )
            name = key.text.strip()
            if name == "<<" and key.plain:
                merged += value.items if isinstance(value, Items) else [value]
            elif name in entries.values:
                cause = phrase(
                    "{name} is given twice, first on line {line}",
                    name=quoted(name),
                    line=entries.lines[name],
                )
                problem = Problem(
                    cause, phrase("Keep one of them."), self._name, f"line {key.line}"
                )
                self._log.problem(problem, "repeated key")
            else:
                entries.values[name], entries.lines[name] = value, key.line
        for other in merged:
            check_bounds()
            if not isinstance(other, Entries):
                raise self.refusal(
                    other.line, phrase("only a mapping can be merged"), phrase("Write `<<: *name`.")
                )
            entries.values = other.values | entries.values
            entries.lines = other.lines | entries.lines
        return entries


def too_deep(name: str, place: str = "") -> InputError:
    cause = phrase(
        "the file is nested deeper than the limit of {most} levels", most=limits.MAX_NESTING
    )
    return refusal(
        name, cause, phrase("A submission needs five at most. Check the brackets."), place
    )
