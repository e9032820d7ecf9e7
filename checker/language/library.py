"""The rule files at hand, ours and the user's, and the choice of an edition from them."""

import datetime
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache, cached_property
from itertools import pairwise
from pathlib import Path

from checker.errors import InputError, Problem, did_you_mean
from checker.language.edition import Edition
from checker.language.folders import sources_in
from checker.language.inputs import inputs_of, refuse_difference
from checker.language.limits import MAX_DEPTH
from checker.language.name_clashes import is_free_for_user, name_for_ours
from checker.language.pack import Pack
from checker.language.parsing.parser import parse, parse_companion
from checker.language.source import SourceFile, Span
from checker.language.written.syntax import Header, InputDef, Word
from checker.model.inputs import Inputs
from checker.resources import shipped
from checker.translation import Figure, joined, phrase

# Reading just the first words of each file spares parsing the packs that a run does not use.
_OPENING = re.compile(
    r"\s*(?:(standard|part\s+of)\s+(\w[\w.-]*)\s+edition\s+(\w[\w.-]*)|library\s+(\w[\w.-]*))"
)
_INPUT = re.compile(r"input(?:\s|#.*+)*+\w++\s*\.")
_LEADING_COMMENTS = re.compile(r"(?:\s*#[^\n]*+)*+")


def open_library(folders: Sequence[Path] = ()) -> "Library":
    """Return the shipped rules together with those in the user's folders."""
    own = [source for folder in folders for source in sources_in(folder, folder.as_posix())]
    return Library(_shipped().sources, own) if own else _shipped()


@cache
def _shipped() -> "Library":
    """Return the shipped rules. They are cached, so that a server checks each pack only once."""
    return Library(
        replace(source, is_shipped=True) for source in sources_in(shipped("rules"), "rules")
    )


class Library:
    def __init__(self, shipped: Iterable[SourceFile], own: Iterable[SourceFile] = ()) -> None:
        own = list(dict.fromkeys(own))
        self.sources = [*shipped, *own]
        self.own = [source for source in own if not source.is_companion]
        # A companion follows its rule file. By name alone, a user's could be taken for ours.
        self._companions = {a: b for a, b in pairwise(self.sources) if b.is_companion}
        self._mains: dict[str, SourceFile] = {}  # by standard@edition
        self._parts: dict[str, list[SourceFile]] = {}
        self._libraries: dict[str, SourceFile] = {}
        self._packs: dict[tuple[str, bool], Pack] = {}
        for source in self.sources:
            if not source.is_companion:
                self._index(source)
        for name, (*_, source) in self._parts.items():
            if name not in self._mains:
                remedy = did_you_mean(name, self._mains)
                raise parse(source).header.span.error(f"there is no standard {name}", remedy)
            if source in self.own and self._mains[name] not in self.own:
                # A report that names one of our editions must mean exactly our rules.
                remedy = "Begin your file: standard NAME edition 1 amends STANDARD edition EDITION."
                raise parse(source).header.span.error(f"{name} cannot be added to", remedy)

    def _index(self, source: SourceFile) -> None:
        comments = _LEADING_COMMENTS.match(source.text)
        opening = _OPENING.match(source.text, comments.end() if comments else 0)
        if opening:
            kind, name = (
                (opening[1] or "library").split()[0],
                opening[4] or opening.expand(r"\2@\3"),
            )
        else:
            header = parse(source).header
            kind, name = header.kind, "@".join(filter(None, (header.name, header.edition)))
        if kind == "part":
            self._parts.setdefault(name, []).append(source)
            return
        store = self._libraries if kind == "library" else self._mains
        if (
            kind == "library"
            and name in store
            and store[name].is_shipped
            and is_free_for_user("libraries", name, Span(source, 0, 0))
        ):
            store[name_for_ours(name)] = store.pop(name)
        if name in store:
            remedy = "Give yours its own name or edition, and let it amend the other."
            cause = f"{name} is already defined in {store[name].name}"
            raise parse(source).header.span.error(cause, remedy)
        store[name] = source

    @property
    def names(self) -> list[str]:
        """Every edition, as standard@edition."""
        return sorted(self._mains)

    @property
    def own_names(self) -> list[str]:
        """The editions that the user's files define."""
        return [name for name in self.names if self._mains[name] in self.own]

    @cached_property
    def inputs(self) -> Inputs:
        """The inputs of all its files, so that a wall opens whichever standard it is held to."""
        return inputs_of(self._input_definitions)

    @cached_property
    def _input_definitions(self) -> list[InputDef]:
        """The user's come first."""
        files = (s for s in self.sources if not s.is_companion and _INPUT.search(s.text))
        items = (i for s in sorted(files, key=lambda s: s.is_shipped) for i in parse(s).items)
        return [item for item in items if isinstance(item, InputDef)]

    def own_files(self, name: str) -> list[SourceFile]:
        """The files of an edition itself, without those of its base and its libraries."""
        return [self._mains[name], *self._parts.get(name, ())]

    def tested_files(self, name: str) -> list[SourceFile]:
        """The files that an edition's examples answer for.

        These are its own, and any shared text that no edition before it, by name, takes in.
        """
        before = (n for n in self.names[: self.names.index(name)] if self._mains[n].is_shipped)
        earlier = (self.edition(other).files for other in before)
        shared = [file for file in self.edition(name).files if file.is_shared_text]
        taken = {file for files in earlier for file in files} if shared else set()
        is_ours = self._mains[name].is_shipped
        return [*(file for file in shared if is_ours and file not in taken), *self.own_files(name)]

    def companions(self, name: str) -> dict[SourceFile, SourceFile]:
        """The companions of an edition's own files, by their rule file."""
        return {f: self._companions[f] for f in self.own_files(name) if f in self._companions}

    def header(self, name: str) -> Header:
        return parse(self._mains[name]).header

    def editions_of(self, standard: str) -> list[str]:
        found = [name for name in self.names if name.partition("@")[0] == standard]
        if not found:
            standards = sorted({name.partition("@")[0] for name in self.names})
            listing = phrase("The standards: {standards}.", standards=joined(", ", standards))
            cause = phrase("there is no standard '{standard}'", standard=standard)
            raise InputError(Problem(cause, did_you_mean(standard, standards, listing)))
        return found

    def pack(self, name: str, *, examples: bool = False) -> Pack:
        """Return the checked pack for standard@edition.

        A user's pack always has its examples checked too. Our own tests check ours.
        """
        if name not in self._mains:
            editions = joined(", ", self.editions_of(name.partition("@")[0]))
            remedy = phrase("The editions: {editions}.", editions=editions)
            raise InputError(Problem(phrase("there is no edition {edition}", edition=name), remedy))
        examples = examples or self._mains[name] in self.own
        if (name, examples) not in self._packs:
            pack = Pack(self.edition(name, examples=examples), self.inputs)
            first = {each.full_name: each for each in reversed(self._input_definitions)}
            for each in self._input_definitions:
                if each.span.file in pack.edition.files:
                    refuse_difference(first[each.full_name], each)
            pack.verify(examples=examples)
            self._packs[name, examples] = pack
        return self._packs[name, examples]

    def of_libraries(self) -> Pack:
        """Return the shipped libraries as one pack, for the recalculation to read."""
        libraries = (source for source in self._libraries.values() if source not in self.own)
        sources = [source for source in libraries if not source.is_shared_text]
        edition = Edition(replace(parse(sources[0]).header, name="recalculation"))
        for source in sources:
            edition.apply(source, parse(source).items)
        # A library's rule has no clause until a standard gives it one.
        edition.rules = {k: v for k, v in edition.rules.items() if v.kind == "convention"}
        return Pack(edition, self.inputs)

    def newest(self, request: str) -> Pack:
        """Return the edition that is named, or else the standard's latest."""
        if "@" in request:
            return self.pack(request)
        starts = {
            n: self.header(n).in_force or (datetime.date.min,) for n in self.editions_of(request)
        }
        return self.pack(max(reversed(starts), key=lambda name: starts[name][0]))

    def in_force(self, request: str, day: datetime.date | None) -> Pack:
        """Return the edition that is named, or else the one in force on that day."""
        if "@" in request:
            return self.pack(request)
        periods = {name: self.header(name).in_force for name in self.editions_of(request)}
        dated = {name: period for name, period in periods.items() if period}
        found = [n for n, (first, last) in dated.items() if day and first <= day <= last]
        if not dated:
            found = list(periods)
        if len(found) == 1:
            return self.pack(found[0])
        raise InputError(_no_single_edition(request, day, periods, several=bool(found)))

    def edition(
        self, name: str, amended_by: tuple[str, ...] = (), *, examples: bool = False
    ) -> Edition:
        """Merge an edition's files over those of the edition that it amends."""
        header = self.header(name)
        edition = Edition(header)
        if header.amends:
            standard, word = header.amends
            base = f"{standard}@{word.text}"
            if base not in self._mains:
                raise word.span.error(
                    f"there is no {base} to amend", did_you_mean(base, self._mains)
                )
            if base in (*amended_by, name) or len(amended_by) > MAX_DEPTH:
                raise word.span.error(f"{name} amends itself, through {base}")
            edition = self.edition(base, (*amended_by, name), examples=examples).amended_by(header)
        libraries = [file for file in self._libraries_of(header) if file not in edition.files]
        for source in [*libraries, *self.own_files(name)]:
            edition.apply(source, parse(source).items)
            # The examples of our libraries need not hold within the scope of a user's standard.
            is_tested = examples and source.is_shipped == header.span.file.is_shipped
            if is_tested and (companion := self._companions.get(source)):
                edition.apply(companion, parse_companion(companion).items)
        return edition

    def _libraries_of(self, header: Header) -> list[SourceFile]:
        """Return the libraries that it uses, followed by those that they use. Each stands once."""
        found = list(dict.fromkeys(map(self._library, header.uses)))
        for source in found:  # which grows
            used = dict.fromkeys(map(self._library, parse(source).header.uses))
            found += [each for each in used if each not in found]
        return found

    def _library(self, word: Word) -> SourceFile:
        if word.text not in self._libraries:
            remedy = did_you_mean(word.text, self._libraries)
            raise word.span.error(f"there is no library '{word.text}'", remedy)
        ours = self._libraries.get(name_for_ours(word.text)) if word.span.file.is_shipped else None
        return ours or self._libraries[word.text]


def _no_single_edition(
    standard: str,
    day: datetime.date | None,
    periods: dict[str, tuple[datetime.date, datetime.date] | None],
    *,
    several: bool,
) -> Problem:
    editions = joined("; ", (_with_period(name, period) for name, period in periods.items()))
    if several:
        cause = phrase("more than one edition of {standard} could apply", standard=standard)
        return Problem(cause, phrase("Name an edition: {editions}.", editions=editions))
    if day:
        cause = phrase(
            "no edition of {standard} is in force on {day}, the project's date",
            standard=standard,
            day=Figure(day),
        )
    else:
        cause = phrase(
            "project.date is not given, so no edition of {standard} can be chosen",
            standard=standard,
        )
    return Problem(
        cause, phrase("Set project.date, or name an edition: {editions}.", editions=editions)
    )


def _with_period(edition: str, period: tuple[datetime.date, datetime.date] | None) -> str:
    if period is None:
        return edition
    first, last = map(Figure, period)
    return phrase("{edition} ({first} to {last})", edition=edition, first=first, last=last)
