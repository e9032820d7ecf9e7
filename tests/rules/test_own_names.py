"""Python knows no pack: a pack's names are its own to choose, and former names still work."""

import ast
import re
from functools import cache
from pathlib import Path

import pytest

import checker
from checker.checking.check import check_submission
from checker.checking.load_tests import judge_tests
from checker.language.library import Library, open_library
from checker.language.lint_roles import lint_roles
from checker.language.source import SourceFile
from checker.language.typecheck.calls import FUNCTIONS
from checker.language.typecheck.lists import AGGREGATES
from checker.language.typed.roles import OF_RULES, RoleKind
from checker.language.written import syntax
from checker.model.catalog import parts, readable_fields
from checker.model.units import common_unit_names
from checker.report.load_tests.field_sheet import schedules
from checker.report.pictures.damage import damage_charts
from checker.report.pictures.deformation import displacement_profiles
from checker.report.pictures.load_tests import load_test_pictures
from checker.resources import shipped
from tests.walls import as_written, example
from tests.weakened_walls import suggested, weakened

WALLS = {"iran@1": "excavation", "tennessee@1": "highway-wall", "dibt@2016": "permanent-wall"}
# No name ever gave a rule its role, so those lines stay.
_ROLE_LINES = re.compile(rf"^(?:plot|role) (?!{'|'.join(OF_RULES)}).*\n(?:  with .*\n)?", re.M)
_AFFIX = re.compile(r"[-_]\w{3,}|\w{3,}[-_]")
# Alike only by chance: the names of load steps, printed symbols, our own suffix, an anchor, and a
# label in the header of a test sheet.
_NOT_LOOKED_UP = {"DTL", "P_P", "f_y", "l_r", "ΔF", "R_T", "E_d", "_ours", "test-", "bar_area"}


def names_in(edition):
    """Return the names of its rules, values and tables, and of the values inside its rules."""
    lines = (line for rule in edition.rules.values() for line in rule.lines)
    values = [*edition.bindings.values(), *(x for x in lines if isinstance(x, syntax.Binding))]
    return {*edition.rules, *edition.tables, *(value.name for value in values)}


@cache
def names_of_the_model():
    fields = {name: spec for part in parts() for name, spec in readable_fields(part).items()}
    options = {
        o for part in parts() for spec in readable_fields(part).values() for o in spec.options
    }
    return {*fields, *options, *parts(), *(part.singular for part in parts().values())}


@cache
def names_in_packs():
    """A single plain word may mean anything, so the renamed copies below answer for those."""
    library = open_library()
    editions = [library.edition(name) for name in library.names]
    names = {name for edition in editions for name in (*names_in(edition), *edition.bindings)}
    names -= names_of_the_model()
    return {name for name in names if len(name) > 1 and not (name.isascii() and name.isalpha())}


def is_part_of(names, text):
    return any(name.startswith(text) or name.endswith(text) for name in names)


def is_from_a_pack(text):
    """Whether a string is a name in a pack, or a prefix or suffix that only such names have."""

    if text in names_in_packs() or text == "our_":
        return True
    return (
        bool(_AFFIX.fullmatch(text))
        and is_part_of(names_in_packs(), text)
        and not is_part_of(names_of_the_model(), text)
    )


def test_no_string_in_the_program_is_a_name_from_a_pack():
    assert all(
        map(is_from_a_pack, ("building-damage", "t1", "Δs", "recalculated-", "_field_sheet"))
    )
    # The recalculation reads its own libraries, which no pack or amendment can change.
    its_own = set(open_library().of_libraries().edition.bindings)
    package, found = Path(checker.__file__).parent, []
    for path in sorted(package.rglob("*.py")):
        nodes = ast.walk(ast.parse(path.read_bytes()))
        texts = {n.value for n in nodes if isinstance(n, ast.Constant) and isinstance(n.value, str)}
        texts -= its_own if path.is_relative_to(package / "recalculation") else set()
        found += [
            (path.name, text) for text in sorted(texts - _NOT_LOOKED_UP) if is_from_a_pack(text)
        ]
    assert found == []


def copied(name, change):
    """Return a user's copy of an edition and its libraries as one file, with its text changed."""
    library = open_library()
    main, *others = sorted(
        library.edition(name).files, key=lambda f: f != library.header(name).span.file
    )
    header = re.sub(r"(?m)^  use .*\n", "", main.text).replace(
        f"standard {name.split('@')[0]} ", "standard copy "
    )
    bodies = [re.sub(r"(?m)^(library|part of|  use) .*\n", "", file.text) for file in others]
    return change("\n".join([header, *bodies]))


def pack_of(text):
    library = Library([], [SourceFile("copy.rules", text)])
    return library.pack(library.own_names[0])


def renamed(name):
    """Rename all but what is also a word of the language, of the submission, or a unit."""
    grammar = (shipped("grammar") / "rules.lark").read_text(encoding="utf-8")
    fixed = {*re.findall(r'"([a-z]+)"', grammar), *FUNCTIONS, *AGGREGATES, *common_unit_names()}
    fixed |= {
        "first",
        "second",
        "share",
        "note",
        "diameter",
        "area",
    }  # members, and a role's columns
    edition = open_library().edition(name)
    names = names_in(edition) - fixed - names_of_the_model()

    def word(found):
        text = found[0]
        if text.startswith('"'):  # only `passes` and `fails` hold a name in quotes
            return f'"x{text[1:-1]}x"' if text[1:-1] in edition.rules.keys() & names else text
        return f"x{text}x" if text in names else text

    def change(text):
        text = re.sub(r"(?m)^glossary\n(?:\s*\|.*\n)+", "", text)
        # A table's heading is renamed with the rest, but its rows are left alone.
        return re.sub(r'"[^"]*"|#.*|(?<=\|\n)  \|.*|(?<![\w-])[^\W\d][\w-]*', word, text)

    return copied(name, change)


def drawn(pack, wall):
    """Return all that hangs on a pack's plots and roles."""
    report = check_submission(example(wall), [pack])
    tests = [picture for pair in load_test_pictures(report) for picture in pair]
    return {
        "pictures": [*displacement_profiles(report), *damage_charts(report), *tests],
        "sheets": schedules(pack),
        "criteria": [[f.result.title for f in test.criteria] for test in judge_tests(report).tests],
        "roles": [len(pack.roles(kind)) for kind in RoleKind],
    }


@cache
def as_shipped(name):
    return drawn(open_library().pack(name), WALLS[name])


def test_the_shipped_packs_draw_their_limits():
    svg = {name: "".join(p.svg for p in as_shipped(name)["pictures"]) for name in WALLS}
    assert all(text in svg["iran@1"] for text in ("0.005 H", "at the top: 0.003 H", "very slight"))
    assert all(text in svg["tennessee@1"] for text in ("least movement", "from 6 min to 60 min"))
    assert all(text in svg["dibt@2016"] for text in ("test load", "0.5 mm from 5 min to 15 min"))
    assert list(as_shipped("tennessee@1")["sheets"]) == ["verification", "proof"]


@pytest.mark.parametrize("name", WALLS)
def test_a_copy_with_other_names_keeps_its_plots_and_roles(name):
    text = renamed(name)
    assert not re.search(r"(rule building-damage|report t1|table \w+_sheet|test\.accepted)\s", text)
    pack = pack_of(text)
    assert drawn(pack, WALLS[name]) == as_shipped(name)
    assert list(lint_roles(pack)) == []


@pytest.mark.slow
def test_a_copy_with_other_names_gets_the_same_suggestions(tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "copy.rules").write_text(renamed("tennessee@1"), encoding="utf-8")
    wall = weakened(as_written("highway-wall"), centralizer_spacing="12 ft")
    wall |= {"project": {"stage": "design"}, "evidence": [], "approvals": [], "waivers": []}
    wall["nails"] = [
        {k: v for k, v in n.items() if not re.match("built_|.*_at", k)} for n in wall["nails"][:3]
    ]
    wall |= {"tests": None, "readings": None}
    ours, theirs = (
        suggested(wall | {"standards": [standard]}, tmp_path, rules=[tmp_path / "own"])["together"]
        for standard in ("tennessee", "copy")
    )
    assert ours["changes"]
    assert theirs["changes"] == ours["changes"]


@pytest.mark.parametrize("name", WALLS)
def test_a_copy_that_declares_nothing_keeps_them_and_is_told_what_to_add(name):
    text = copied(name, lambda text: _ROLE_LINES.sub("", text))
    pack = pack_of(text)
    assert all(kind in OF_RULES for kind, _ in pack.edition.roles)
    assert drawn(pack, WALLS[name]) == as_shipped(name)
    lines = [problem.remedy.removeprefix("Add the line: ") for problem in lint_roles(pack)]
    assert len(lines) + len(pack.edition.roles) == len(open_library().edition(name).roles)
    mended = pack_of("\n".join([text, *lines]))
    assert (list(lint_roles(mended)), drawn(mended, WALLS[name])) == ([], as_shipped(name))


def amendment(text):
    source = SourceFile("own.rules", f"standard own edition 1 amends tennessee edition 1\n{text}")
    return Library(open_library().sources, [source]).pack("own@1")


OLDER_AMENDMENT = """
replace rule proof-creep for each test
  report hold_load = test.held_load
  require not test.pulls_out
extend rule test-pullout
  report least_movement = 1 mm
table site_field_sheet by test_kind, step
  | test_kind | step [text] | share | minutes [text] |
  | pullout   | 1.00 P_P    | 1     | 1 2            |
table odd_field_sheet by x
  | x | y |
  | 1 | 2 |
"""


def test_an_older_amendment_keeps_what_its_names_gave_it():
    pack = amendment(OLDER_AMENDMENT)
    assert list(schedules(pack)) == ["verification", "proof", "pullout"]
    assert pack.roles(RoleKind.CREEP)[-1].inputs == {"load": "hold_load"}
    assert pack.roles(RoleKind.LOAD_MOVEMENT)[-1].target == "test-pullout"
    assert [problem.remedy for problem in lint_roles(pack)] == [
        "Add the line: plot load-movement of test-pullout with movement = least_movement",
        "Add the line: plot creep-curve of proof-creep with load = hold_load",
        "Add the line: role field-sheet = site_field_sheet",
        "For the role field-sheet it needs the columns test_kind, step, share, minutes.",
    ]


def test_a_former_name_can_be_told_to_mean_nothing():
    removals = "remove plot proof-creep remove plot test-pullout remove role odd_field_sheet"
    pack = amendment(f"{OLDER_AMENDMENT}{removals} remove role site_field_sheet")
    assert (list(lint_roles(pack)), list(schedules(pack))) == ([], ["verification", "proof"])
    assert [plot.target for plot in pack.roles(RoleKind.CREEP)] == ["verification-creep"]
