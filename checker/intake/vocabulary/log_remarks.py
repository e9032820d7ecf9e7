"""Finds the words in an inspector's remark that speak of trouble in a load test."""

import re

from checker.intake.vocabulary.data_files import pattern

_END_OF_CLAUSE = re.compile(r"[;,.،؛\n()]|\bbut\b|\baber\b")
_LONGEST = 2000  # characters


def speaks_of_pullout(remark: str) -> bool:
    return _says(remark, "pullout")


def speaks_of_other_trouble(remark: str) -> bool:
    """Such as a broken bar, a knocked dial or a wrong reading."""
    return _says(remark, "other_trouble")


def _says(remark: str, name: str) -> bool:
    for clause in map(str.strip, _END_OF_CLAUSE.split(remark[:_LONGEST])):
        if found := pattern("remarks", name).search(clause):
            is_denied = pattern("remarks", "not_so").search(clause[: found.start()])
            if not is_denied and not pattern("remarks", "answered_no").match(clause[found.end() :]):
                return True
    return False
