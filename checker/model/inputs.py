"""The inputs that rule files declare: fields of the submission in addition to the model's own.

A row keeps their values in its `__dict__`, beside its own, so its class stays the same.
The inputs in use are held in a context variable, as a process may serve several rule folders.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from checker.model.fields import FieldSpec, Part
from checker.model.submission import Submission


class Input(NamedTuple):
    part: str
    name: str
    spec: FieldSpec


Inputs = tuple[Input, ...]
_IN_USE = ContextVar[Inputs]("inputs", default=())


def inputs_in_use() -> Inputs:
    return _IN_USE.get()


@contextmanager
def using_inputs(inputs: Iterable[Input]) -> Iterator[None]:
    """Within this block the catalog has just these inputs. Of one name, the last counts."""
    token = _IN_USE.set(tuple({(each.part, each.name): each for each in inputs}.values()))
    try:
        yield
    finally:
        _IN_USE.reset(token)


def add_blank_inputs(submission: Submission, inputs: Inputs) -> None:
    """Give every row the inputs that it does not state, as None, like any field not given."""
    for part, name, _ in inputs:
        content = getattr(submission, part) or []
        rows: list[Part] = content if isinstance(content, list) else [content]
        for row in rows:
            vars(row).setdefault(name, None)
