"""The parser's callbacks for an `input` and its lines."""

from dataclasses import replace

from checker.language.parsing.example_builder import ExampleBuilder
from checker.language.parsing.expr_builder import Children, unquote
from checker.language.parsing.settings import Setting, gathered
from checker.language.written import syntax
from checker.language.written.formulas import Number


class InputBuilder(ExampleBuilder):
    def input(self, children: Children) -> syntax.InputDef:
        owner, name, words, *lines = children
        span = self.at(owner).to(self.at(name))
        return syntax.InputDef(span, str(owner), str(name), unquote(words), **gathered(lines))

    def help(self, children: Children) -> Setting:
        return "help", unquote(children[0]), self.at(children[0])

    def input_kind(self, children: Children) -> Setting:
        return "kind", self.word(children[0]), self.at(children[0])

    def input_unit(self, children: Children) -> Setting:
        return "unit", self.word(children[0]), self.at(children[0])

    def options(self, children: Children) -> Setting:
        return "options", [str(unquote(each)) for each in children], self.at(children[0])

    def opposite(self, children: Children) -> Setting:
        return "opposite", unquote(children[0]), self.at(children[0])

    def headed(self, children: Children) -> Setting:
        return "headings", [str(unquote(each)) for each in children], self.at(children[0])

    def input_bound(self, children: Children) -> Setting:
        side, number = children
        return side.value, number, number.span

    def usual_range(self, children: Children) -> Setting:
        return "usual_range", tuple(children), children[0].span

    def signed(self, children: Children) -> Number:
        minus, quantity = children
        number = self.number([quantity])
        assert isinstance(number, Number)
        return replace(number, digits=f"-{number.digits}") if minus else number
