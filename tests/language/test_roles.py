"""The lines `plot` and `role`: their errors, their lint, and their way through amendments."""

import re
from pathlib import Path

import pytest

from checker.api.load_testing import load_test
from checker.comparison.diff import diff_packs
from checker.errors import InputError
from checker.language.lint import lint
from checker.language.lint_roles import lint_roles
from checker.language.typed.roles import RoleKind
from checker.report.load_tests.field_sheet import schedules
from checker.report.pictures.load_tests import load_test_pictures
from checker.report.terminal.page import Page
from checker.report.terminal.rule_pages import add_rule
from checker.report.typeset.roles import role_notes, role_words
from checker.rule_testing.mutation import mutate
from tests.packs import HEADER, library_of, pack_of

RULES = """
rule hold "Creep" clause "1" for each test
  report since = 1 min
  report until = 10 min
  report most = 1 mm
  let hidden = 2 mm
  require not test.pulled_out
rule tilt "Tilt" clause "2" for each building
  report lean = 0.001
  require lean < bands["low"].b
rule steep "Steep" clause "3" for each section
  require section.batter < 20 deg
let test.fine = passes("hold", test)
let test.long = test.length > 3 m
let twice(x) = 2 * x
table bands by band
  | band | b     | e     | w [m] |
  | low  | 0.002 | 0.001 | 1     |
table steps by test_kind, step
  | test_kind | step [text] | share | minutes [text] |
  | proof     | 0.5 DL      | 0.5   | 1 2            |
"""
CREEP = "plot creep-curve of hold with start = since, end = until, limit = most\n"
DAMAGE = "plot damage-classes of tilt with distortion = lean, strain = lean, "
SIZES = "table bars by size\n| size | diameter [in] | area [in2] |\n| 8 | 1 | 0.79 |\n"
AMENDMENT = "standard later edition 1 amends made-up edition 1\n"


def warnings(pack):
    return [f"{problem.cause} {problem.remedy}" for problem in lint_roles(pack)]


def amended(base, amendment):
    library = library_of(HEADER + RULES + base, AMENDMENT + amendment)
    return library.pack("made-up@1"), library.pack("later@1")


@pytest.mark.parametrize(
    ("line", "underlined", "says"),
    [
        ("plot creep-curv of hold", "creep-curv", "Did you mean 'creep-curve'?"),
        ("plot acceptance of hold", "acceptance", "there is no plot 'acceptance'"),
        ("role best = steps", "best", "The roles: acceptance, own-figure"),
        ("plot creep-curve of holt with limit = most", "holt", "has no rule 'holt'"),
        ("plot creep-curve of steep with limit = most", "steep", "does not judge tests"),
        ("plot creep-curve of hold", "creep-curve", "It takes: load, start, end, limit."),
        ("plot creep-curve of hold with stop = until", "stop", "has no input 'stop'"),
        ("plot creep-curve of hold with end = since, end = until", "end", "given twice"),
        ("plot creep-curve of hold with limit = mots", "mots", "Did you mean 'most'?"),
        ("plot creep-curve of hold with limit = hidden", "hidden", "Write 'report' in place"),
        ("plot creep-curve of hold with limit = until", "until", "a duration, but a length is"),
        ("plot wall-movement of steep", "steep", "sets no limit on a length"),
        ("plot wall-movement of steep with limit = x", "limit", "leave out 'with'"),
        (DAMAGE + "strain_limit = bands.e", "damage-classes", "lacks 'with distortion_limit"),
        (DAMAGE + "strain_limit = bands.e, distortion_limit = bands", "bands", "TABLE.COLUMN"),
        (DAMAGE + "strain_limit = bands.e, distortion_limit = bands.x", "bands.x", "no column"),
        (DAMAGE + "strain_limit = bands.e, distortion_limit = bands.w", "bands.w", "a length, but"),
        (DAMAGE + "strain_limit = bands.e, distortion_limit = steps.share", "steps.share", "one"),
        ("role acceptance = twice", "twice", "is a function"),
        ("let x = true role acceptance = x", "x", "not a condition on a test"),
        ("role own-figure = test.long", "test.long", "but a number is needed"),
        ("role field-sheet = bands", "bands", "needs the columns test_kind, step, share, minutes"),
        ("role bar-sizes = test.long", "test.long", "has no table"),
        (SIZES + "role bar-sizes = bars", "bars", "not looked up by a size"),
        ("remove plot holt", "holt", "there is no rule 'holt'"),
    ],
)
def test_a_line_that_does_not_fit_is_one_clear_error(line, underlined, says):
    with pytest.raises(InputError) as caught:
        pack_of(RULES + line)
    (problem,) = caught.value.problems
    assert problem.excerpt[slice(*problem.underline)] == underlined
    assert says in f"{problem.cause} {problem.remedy}"


def test_a_field_sheet_needs_a_share_in_every_row():
    with pytest.raises(InputError, match="'share' has no value here"):
        pack_of(RULES + "  | proof | AL | - | 1 |\nrole field-sheet = steps")


@pytest.mark.parametrize("word", ["plot", "role", "of", "with"])
def test_the_words_of_these_lines_are_still_free_as_names(word):
    text = """
table WORD by WORD
  | WORD | x |
  | 1    | 2 |
let nail.WORD = 1
let f(WORD) = WORD
rule WORD "R" clause "1"
  for each nail
  let WORD = nail.WORD
  require
    WORD < WORD[
    WORD].x and f(WORD) <
    WORD
rule other "R" clause "1"
  for each WORD in nails
  require WORD.length > 1 m
follow-up next "F" clause "1" after WORD on WORD
coverage "1" "T" by other,
  WORD
"""
    assert list(pack_of(text.replace("WORD", word)).edition.rules) == [word, "other", "next"]


@pytest.mark.parametrize(
    ("lines", "says"),
    [
        ("plot creep-curve of hold with limit = most", "Give it start and end too."),
        ("role acceptance = test.long", "'test.long' names no rule"),
        (
            CREEP + 'rule other "R" clause "4" for each test require test.long\n'
            'let test.ok = passes("other", test) role acceptance = test.ok',
            "'hold' judges creep, but is no criterion",
        ),
        ("  | prof | 1.0 DL | 1 | 1 |\nrole field-sheet = steps", "Did you mean 'proof'?"),
        ("  | proof | 1.5 DL | 1.05 | 1 |\nrole field-sheet = steps", "has a share of 1.05"),
    ],
)
def test_a_likely_slip_is_linted(lines, says):
    (warning,) = warnings(pack_of(RULES + lines))
    assert says in warning


def test_what_only_a_role_reads_is_neither_unused_nor_mutated():
    def remarks(lines):
        library = library_of(HEADER + RULES + lines)
        unused = [problem.cause for problem in lint(library, "made-up@1")]
        survivors = [problem.excerpt for problem in mutate(library, "made-up@1").problems]
        return [text for text in unused + survivors if re.search("steps|fine|DL", text)]

    assert {"'steps' is never used", "'test.fine' is never used"} < set(remarks(""))
    assert remarks("role field-sheet = steps role acceptance = test.fine") == []


REPLACED = "replace rule hold for each test report {} = 2 mm require test.long\n"


@pytest.mark.parametrize(
    ("amendment", "inputs", "says"),
    [
        ("", ["most"], None),
        (REPLACED.format("most"), ["most"], None),
        (REPLACED.format("limit"), [], "Declare it again, or write: remove plot hold"),
        (REPLACED.format("limit") + "remove plot hold", [], None),
        (REPLACED.format("x") + "plot load-movement of hold with movement = x", ["x"], None),
        ("remove let test.fine remove rule hold", [], None),
    ],
)
def test_an_amendment_keeps_a_plot_while_it_fits(amendment, inputs, says):
    _, pack = amended("plot load-movement of hold with movement = most", amendment)
    found = [plot.inputs["movement"] for plot in pack.roles(RoleKind.LOAD_MOVEMENT)]
    assert found == inputs
    assert [says in warning for warning in warnings(pack)] == [True] * bool(says)


def test_a_later_field_sheet_replaces_only_its_own_kinds_of_test():
    table = """table more by test_kind, step
      | test_kind | step [text] | share | minutes [text] |
      | proof     | 1.0 DL      | 1     | 4 (40)         |
      role field-sheet = more"""
    _, pack = amended("  | verification | 2 DL | 2 | 9 |\nrole field-sheet = steps", table)
    times = {kind: [line.time for line in lines] for kind, lines in schedules(pack).items()}
    assert times == {"proof": ["4", "40"], "verification": ["9"]}


def test_a_diff_lists_a_changed_plot_and_changes_no_rule():
    old, new = amended(CREEP, CREEP.replace("start = since", "start = until"))
    diff = diff_packs(old, new)
    ((edit,),) = (definition.edits for definition in diff.definitions)
    assert ("start = since" in edit.old, "start = until" in edit.new) == (True, True)
    assert {change.status for change in diff.rules.values()} == {"unchanged"}
    assert diff_packs(*amended(CREEP, CREEP)).definitions == []


def test_a_diff_lists_other_criteria_of_acceptance():
    other = 'rule more "R" clause "4" for each test require test.long\n'
    other += 'let test.ok = passes("more", test) role acceptance = test.ok'
    diff = diff_packs(*amended("role acceptance = test.fine", other))
    (roles,) = (each for each in diff.definitions if each.kind == "roles")
    assert [edit.new for edit in roles.edits] == ["role acceptance = test.ok"]


def test_the_book_and_the_listing_of_a_rule_tell_its_uses():
    pack, page = pack_of(RULES + CREEP + "role acceptance = test.fine"), Page()
    assert [str(note) for note in role_notes(pack.rule("hold"), pack)] == [
        "Drawn in the plot of creep: since, until, most.",
        "A load test is accepted only if it passes this clause.",
    ]
    assert role_notes(pack.rule("steep"), pack) == []
    (acceptance,) = pack.roles(RoleKind.ACCEPTANCE)
    assert str(role_words(acceptance, pack)).startswith("“fine” names the criteria")
    add_rule(page, pack, pack.rule("hold"))
    assert CREEP.strip() in page.plain()


def test_a_value_is_ours_by_its_role_and_not_by_its_name():
    pack = pack_of("let mine = 1\nlet theirs = 2\nrole own-figure = mine")
    assert [pack.is_own_figure(pack.named(name)) for name in ("mine", "theirs")] == [True, False]


def test_the_manuals_pack_has_its_record_plots_and_field_sheet(tmp_path):
    manual = (Path(__file__).parents[2] / "docs" / "language.md").read_text(encoding="utf-8")
    text = re.search(r"```rules\n(standard site .*?)```", manual, re.DOTALL)[1]
    (tmp_path / "site.rules").write_text(text, encoding="utf-8")
    readings = [(7.5, 1, 1), (15, 1, 2), (15, 4, 2.1), (15, 10, 2.2), (15, 40, 2.4)]
    (tmp_path / "test.csv").write_text(
        "Proof test (made up),,\nTest nail:,T1,\nDesign test load (kN):,10,\n,,\n"
        "Load (kN),Time (min),Dial (mm)\n" + "".join(f"{p},{t},{s}\n" for p, t, s in readings),
        encoding="utf-8",
    )
    report = load_test(tmp_path / "test.csv", ["site"], rules=[tmp_path])
    ((loading, creep),) = load_test_pictures(report.check)
    assert (report.verdict, "test load 15 kN" in loading.svg) == ("pass", True)
    assert "limit: 2 mm from 4 min to 40 min" in creep.svg
    lines = schedules(report.check.standards[0].pack)["proof"]
    assert [line.time for line in lines] == ["stable", "1", "4", "10", "40", "60"]
