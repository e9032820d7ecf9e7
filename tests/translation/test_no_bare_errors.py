"""No error or notice that can reach the page is made from bare English."""

import ast
import re
from pathlib import Path

import pytest

import checker

ROOT = Path(checker.__file__).parent
# Errors inside rule files stay English, and so do those that only the command line can show.
CHECKED = (
    "api",
    "audit",
    "catalogues",
    "checking",
    "comparison",
    "errors.py",
    "faults.py",
    "intake",
)
CHECKED += ("model", "report", "web")
EXCEPT = ("web/server.py", "catalogues/updating.py", "checking/followups/")
# The functions that make an error or a notice, with the positions of their texts.
TEXTS_AT = {
    "Problem": slice(0, 2),
    "BadValue": slice(0, 2),
    "Broken": slice(1, 3),
    "Remark": slice(1, 2),
    "did_you_mean": slice(2, 3),
    **dict.fromkeys(("refusal", "_refusal", "notice", "_notice", "_problem"), slice(None)),
    "declaration_problem": slice(3, 5),
    "problem": slice(2, 4),
}
TRANSLATING = ("phrase", "nphrase", "N_", "_", "pgettext")
ENGLISH = re.compile(r"[A-Za-z]{2} [a-z]{2}|[A-Z][a-z]+\.")
PLACE = re.compile(r"(line|row) $")  # the page words these


def name_of(call):
    return getattr(call.func, "id", "") or getattr(call.func, "attr", "")


def bare_texts(node, assigned):
    """Yield the English of an expression, following its variables to what they were given."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield from [node] if ENGLISH.search(node.value) and not PLACE.match(node.value) else []
    elif isinstance(node, ast.Name):
        others = {name: values for name, values in assigned.items() if name != node.id}
        for value in assigned.get(node.id, ()):
            yield from bare_texts(value, others)
    elif isinstance(node, ast.Call) and name_of(node) in TRANSLATING:
        for keyword in node.keywords:
            yield from (n for n in ast.walk(keyword.value) if is_sentence(n, keyword.value))
    elif isinstance(node, ast.IfExp):
        yield from (*bare_texts(node.body, assigned), *bare_texts(node.orelse, assigned))
    elif isinstance(node, ast.FormattedValue):
        # An f-string turns a translatable text into plain English.
        yield from [node] if re.search(r"\b(cause|remedy)$", ast.unparse(node.value)) else []
    elif isinstance(node, ast.JoinedStr | ast.BinOp | ast.BoolOp | ast.Tuple | ast.List):
        for child in ast.iter_child_nodes(node):
            yield from bare_texts(child, assigned)
    elif isinstance(node, ast.Call) and name_of(node) in ("joined", "filter", "join", "format"):
        for child in (*node.args, getattr(node.func, "value", None)):
            yield from bare_texts(child, assigned)


def is_sentence(node, value):
    """Whether a placeholder's value is itself written out in English."""
    is_own = node is value or (isinstance(value, ast.JoinedStr) and node in value.values)
    return is_own and isinstance(node, ast.Constant) and ENGLISH.search(str(node.value))


def assignments(statements):
    assigned = {}
    for node in statements:
        if isinstance(node, ast.Assign | ast.AugAssign):
            target = node.targets[0] if isinstance(node, ast.Assign) else node.target
            for name in target.elts if isinstance(target, ast.Tuple) else [target]:
                assigned.setdefault(getattr(name, "id", ""), []).append(node.value)
    return assigned


def bare_in(source):
    module, found = ast.parse(source), set()
    functions = [node for node in ast.walk(module) if isinstance(node, ast.FunctionDef)]
    for scope in (module, *functions):
        nodes = list(ast.walk(scope))
        assigned = assignments(module.body) | ({} if scope is module else assignments(nodes))
        for call in nodes:
            if isinstance(call, ast.Call) and name_of(call) in TEXTS_AT:
                named = [k.value for k in call.keywords if k.arg in ("cause", "remedy", "text")]
                for text in (*call.args[TEXTS_AT[name_of(call)]], *named):
                    found |= {(n.lineno, ast.unparse(n)) for n in bare_texts(text, assigned)}
    return sorted(found)


@pytest.mark.parametrize(
    "source",
    [
        'Problem("it is wrong")',
        'Problem(phrase("it is wrong"), remedy="Correct it.")',
        'def f(x):\n cause = f"{x} is wrong"\n raise BadValue(cause)',
        'ADVICE = "Save it again."\ndef f(name):\n raise refusal(name, phrase("no good"), ADVICE)',
        'log.notice(file, place, phrase("{a} is wrong", a="the value"))',
        'Problem(f"{name} {bad.cause}")',
    ],
)
def test_bare_english_is_found(source):
    assert len(bare_in(source)) == 1


def test_no_error_or_notice_is_bare():
    files = {path.relative_to(ROOT).as_posix(): path for path in ROOT.rglob("*.py")}
    checked = [name for name in files if name.startswith(CHECKED) and not name.startswith(EXCEPT)]
    assert len(checked) > 100
    found = [
        f"{name}:{line}: {text}"
        for name in checked
        for line, text in bare_in(files[name].read_bytes())
    ]
    assert not found, "\n".join(found)
