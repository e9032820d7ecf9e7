"""The parser's callbacks for headers, definitions and the lines of a rule."""

import datetime
from dataclasses import replace
from typing import Any

from lark import Token

from checker.language.parsing.expr_builder import Children, unquote
from checker.language.parsing.input_builder import InputBuilder
from checker.language.parsing.settings import Setting, gathered
from checker.language.source import Span
from checker.language.written import syntax
from checker.translation import RuleText


class FileBuilder(InputBuilder):
    def _nowhere(self) -> Span:
        return Span(self.file, 0, 0)

    def start(self, children: Children) -> syntax.RuleFile:
        return syntax.RuleFile(children[0], tuple(children[1:]))

    def companion(self, children: Children) -> syntax.Companion:
        return syntax.Companion(
            tuple(child for child in children if not isinstance(child, syntax.Equivalent)),
            tuple(child for child in children if isinstance(child, syntax.Equivalent)),
        )

    def examples_of(self, children: Children) -> syntax.RuleDef:
        return self.rule([*children[:2], None, *children[2:]])

    def remove_sample(self, children: Children) -> syntax.Removal:
        name = self.word(children[0])
        return syntax.Removal(syntax.Word(name.span, "sample"), name)

    def equivalent(self, children: Children) -> syntax.Equivalent:
        change, at, _ = children
        return syntax.Equivalent(
            self.at(change), unquote(change), syntax.Word(self.at(at), unquote(at))
        )

    def standard(self, children: Children) -> syntax.Header:
        name, edition, *rest = children
        settings = gathered(rest)
        if "amends" in settings:
            standard, base = settings["amends"]
            settings["amends"] = (standard or str(name), base)
        return syntax.Header(self.at(name), "standard", str(name), str(edition), **settings)

    def part_of(self, children: Children) -> syntax.Header:
        return syntax.Header(self.at(children[0]), "part", str(children[0]), str(children[1]))

    def library(self, children: Children) -> syntax.Header:
        name, *uses = children
        return syntax.Header(self.at(name), "library", str(name), **gathered(uses))

    def title(self, children: Children) -> Setting:
        return "title", unquote(children[0]), self.at(children[0])

    def amends(self, children: Children) -> Setting:
        first, second = children
        return "amends", (str(first) if second else "", self.word(second or first)), self.at(first)

    def in_force(self, children: Children) -> Setting:
        first, last = map(self._date, children)
        if last < first:
            raise self.at(children[1]).error("the edition ends before it begins")
        return "in_force", (first, last), self.at(children[0])

    def _date(self, token: Token) -> datetime.date:
        try:
            return datetime.date.fromisoformat(token)
        except ValueError:
            raise self.at(token).error("there is no such day", "Write year-month-day.") from None

    def use(self, children: Children) -> Setting:
        return "uses", [self.word(children[0])], self.at(children[0])

    def show(self, children: Children) -> Setting:
        return "shown_units", children, children[0][0].span

    def note(self, children: Children) -> Setting:
        return "notes", [unquote(children[0])], self.at(children[0])

    def _words(self, children: Children) -> tuple[syntax.Word, ...]:
        return tuple(map(self.word, children))

    shown = names = ids = plot_input = _words

    def add(self, children: Children) -> syntax.Change:
        return syntax.Change("add", children[0])

    def replace(self, children: Children) -> syntax.Change:
        return syntax.Change("replace", children[0])

    def extend(self, children: Children) -> syntax.Change:
        return syntax.Change("extend", children[0])

    def remove(self, children: Children) -> syntax.Removal:
        return syntax.Removal(*self._words(children))

    def renumber(self, children: Children) -> syntax.Renumbering:
        return syntax.Renumbering(self.word(children[0]), unquote(children[1]))

    def glossary(self, children: Children) -> syntax.Glossary:
        headings, *rows = children[0]
        columns = [heading.text for heading in headings]
        for index, heading in enumerate(headings):
            allowed = {"symbol", "words", "opposite"} - {*columns[:index]} if index else {"name"}
            if heading.text not in allowed:
                remedy = "Head it: | name | symbol | words | opposite |. All but name are optional."
                raise heading.span.error(f"'{heading.text}' cannot head this column", remedy)

        def entry(row: tuple[syntax.Word, ...]) -> syntax.GlossaryEntry:
            cells: dict[str, Any] = {
                c: w.text if c == "symbol" else RuleText(w.text)
                for c, w in zip(columns[1:], row[1:], strict=True)
                if w.text != "-"
            }
            return syntax.GlossaryEntry(row[0].span, row[0].text, **cells)

        return syntax.Glossary(tuple(map(entry, rows)))

    def plot_inputs(self, children: Children) -> tuple[Any, ...]:
        return tuple(children)

    def plot(self, children: Children) -> syntax.RoleLine:
        kind, rules, inputs = self.word(children[0]), children[1], children[2] or ()
        return syntax.RoleLine(
            tuple(syntax.RoleDef(r.span, "plot", kind, r, inputs) for r in rules)
        )

    def role(self, children: Children) -> syntax.RoleLine:
        kind, names = self.word(children[0]), children[1]
        return syntax.RoleLine(tuple(syntax.RoleDef(n.span, "role", kind, n) for n in names))

    def scope(self, children: Children) -> syntax.Scope:
        return syntax.Scope(children[0].span, children[0])

    def parameters(self, children: Children) -> tuple[str, ...]:
        return tuple(map(str, children))

    def binding(self, children: Children) -> syntax.Binding:
        first, second, parameters, description, expr, unit = children
        return syntax.Binding(
            span=self.at(first).to(self.at(second or first)),
            name=str(second or first),
            expr=expr,
            owner=str(first) if second else "",
            parameters=parameters or (),
            description=unquote(description),
            unit=unit and self.word(unit),
        )

    def assumption(self, children: Children) -> Any:
        return replace(children[0], source=unquote(children[1]))

    def brief(self, children: Children) -> Any:
        return replace(children[0], brief=True)

    def report(self, children: Children) -> Any:
        return replace(children[0], reported=True)

    def table(self, children: Children) -> syntax.TableDef:
        name, description, keys, source, grid = children
        return syntax.TableDef(
            self.at(name), str(name), unquote(description), keys, unquote(source), grid
        )

    def coverage(self, children: Children) -> syntax.Coverage:
        return syntax.Coverage(children[0].span if children else self._nowhere(), tuple(children))

    def covered(self, children: Children) -> syntax.Covered:
        clause, topic, rules = children
        return syntax.Covered(self.at(clause), unquote(clause), unquote(topic), rules, "")

    def unchecked(self, children: Children) -> syntax.Covered:
        clause, topic, reason = map(unquote, children)
        return syntax.Covered(self.at(children[0]), clause, topic, (), reason)

    def rule(self, children: Children) -> syntax.RuleDef:
        kind, rule_id, title, *lines = children
        return syntax.RuleDef(
            span=self.at(rule_id),
            kind=kind.value,
            id=str(rule_id),
            title=unquote(title),
            lines=tuple(line for line in lines if isinstance(line, syntax.Line)),
            examples=tuple(e for line in lines if isinstance(line, list) for e in line),
            **gathered([line for line in lines if isinstance(line, tuple)]),
        )

    def clause(self, children: Children) -> Setting:
        return "clause", unquote(children[0]), self.at(children[0])

    def advisory(self, _: Children) -> Setting:
        return "advisory", True, self._nowhere()

    def drop_examples(self, _: Children) -> Setting:
        return "drops_examples", True, self._nowhere()

    def reading(self, children: Children) -> Setting:
        return "readings", [unquote(children[0])], self.at(children[0])

    def kind(self, children: Children) -> Setting:
        return "point_kind", self.word(children[0]), self.at(children[0])

    def remedy(self, children: Children) -> Setting:
        return "remedy", unquote(children[0]), self.at(children[0])

    def try_limit(self, _: Children) -> Setting:
        return "tries_limit", True, self._nowhere()

    def stage(self, children: Children) -> Setting:
        return "stage", self.word(children[0]), self.at(children[0])

    def after(self, children: Children) -> syntax.After:
        return syntax.After(self.at(children[1]), children[0], str(children[1]))

    def for_each(self, children: Children) -> syntax.ForEach:
        name, source, where = children
        return syntax.ForEach(self.at(name), str(name), source, where)

    def when(self, children: Children) -> syntax.When:
        return syntax.When(children[0].span, children[0])

    def require(self, children: Children) -> syntax.Requirement:
        return self.labelled_require([None, *children])

    def labelled_require(self, children: Children) -> syntax.Requirement:
        label, expr, condition, relief = children
        return syntax.Requirement(expr.span, "require", unquote(label), expr, condition, relief)

    def needs(self, children: Children) -> syntax.Requirement:
        return syntax.Requirement(children[0].span, "needs", "", *children)

    def evidence(self, children: Children) -> syntax.Requirement:
        label, condition = children
        return syntax.Requirement(self.at(label), "evidence", unquote(label), None, condition)

    def unless(self, children: Children) -> syntax.Unless:
        return syntax.Unless(children[0].span, children[0])

    def also(self, _: Children) -> syntax.Also:
        return syntax.Also(self._nowhere())
