"""Loads the vocabulary from the YAML files in data/, each when it is first needed."""

import re
from functools import cache
from pathlib import Path
from typing import Any

import yaml

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # both leave every value as text


@cache
def data_file(name: str) -> dict[str, dict[str, Any]]:
    """Return the sections of one of the files, such as names.yaml."""
    text = (Path(__file__).with_name("data") / f"{name}.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text, _LOADER))


def names(section: str) -> dict[str, str]:
    """Return a section of names.yaml. Each value is a list of names, separated by commas."""
    return data_file("names")[section]


def pattern_text(section: str, name: str) -> str:
    return str(data_file("patterns")[section][name]).replace("\n", "")


@cache
def pattern(section: str, name: str) -> re.Pattern[str]:
    return re.compile(pattern_text(section, name), re.IGNORECASE)


def patterns(section: str) -> dict[str, re.Pattern[str]]:
    return {name: pattern(section, name) for name in data_file("patterns")[section]}
