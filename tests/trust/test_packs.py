import re
from pathlib import Path

import pytest

import checker
from checker.language.library import open_library
from checker.language.lint import lint
from checker.language.typed.usage import usage_of
from checker.model.catalog import parts, readable_fields
from checker.recalculation.results import RESULTS
from checker.rule_testing.mutation import mutate
from tests.packs import HEADER, library_of

LIBRARY = open_library()
RULE = 'rule r "R" clause "1" for each nail\n  require nail.length <= 5 m\n'
LOOKUP = 'rule r "R" clause "1" for each nail require t[nail.length].x > 0 example incomplete\n'


@pytest.mark.parametrize("edition", LIBRARY.names)
def test_a_shipped_pack_is_clean_and_covered(edition):
    assert LIBRARY.pack(edition).edition.coverage
    assert [str(problem) for problem in lint(LIBRARY, edition)] == []


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (LOOKUP + "table t by d\n | d [m] | x |\n | < 2 | 1 |\n | > 2 | 2 |", "gap"),
        (LOOKUP + "table t by d\n | d [m] | x |\n | 0 to 2 | 1 |\n | 3 to 4 | 2 |", "gap"),
        (LOOKUP + "table t by d\n | d [m] | x |\n | <= 2 | 1 |\n | >= 2 | 2 |", "overlaps"),
        (RULE + "example incomplete\nlet spare = 1", "'spare' is never used"),
        (RULE, "has no example"),
        (
            RULE + 'example incomplete\ncoverage "2" "A topic" unchecked "A reason"',
            "not in the coverage list",
        ),
    ],
)
def test_lint_finds_a_slip(text, says):
    (problem,) = lint(library_of(HEADER + text), "made-up@1")
    assert says in problem.cause


def test_lint_finds_editions_in_force_on_one_day():
    library = library_of(
        "standard s edition 1 in force 2020-01-01 to 2021-01-01",
        "standard s edition 2 in force 2021-01-01 to 2022-01-01",
    )
    assert "both in force on 2021-01-01" in lint(library, "s@2")[0].cause


def survivors(text):
    library = library_of(HEADER + text)
    outcome = mutate(library, "made-up@1")
    return sorted(problem.cause for problem in outcome.problems)


def test_loose_examples_leave_mutants_and_a_limit_kills_them():
    loose = RULE + "example pass with nail.length = 4 m example fail with nail.length = 6 m"
    assert survivors(loose) == [
        f"no example notices ({change})" for change in ("5 lowered", "5 raised", "<= made <")
    ]
    assert survivors(RULE + "example pass with nail.length <= 5 m") == []


def test_an_excuse_covers_one_mutant_and_must_be_needed():
    excused = RULE.replace("  require", "  # equivalent (5 raised): made up\n  require")
    assert (
        survivors(
            excused + "example pass with nail.length = 5 m example fail with nail.length = 6 m"
        )
        == []
    )
    assert survivors(excused + "example pass with nail.length <= 5 m") == [
        "no such mutant survives"
    ]


def test_every_field_is_read_by_a_rule_or_by_the_program():
    read = {
        f
        for name in LIBRARY.names
        for rule in LIBRARY.pack(name).rules
        for f in usage_of(rule).fields
    }
    package = Path(checker.__file__).parent
    readers = [
        *package.glob("engine/**/*.py"),
        *package.glob("recalculation/**/*.py"),
        *package.glob("checking/**/*.py"),
        *package.glob("load_tests/*.py"),
        package / "checking/scope.py",
        package / "checking/lapses.py",
        package / "checking/open_points/settling.py",
        package / "intake/across_rows/citations.py",
        package / "intake/open_points/carried_points.py",
        package / "intake/across_rows/load_logs.py",
        *package.glob("intake/exports/*.py"),
        package / "intake/tables/document.py",
        package / "intake/across_rows/elevations.py",
        package / "intake/across_rows/grout_strength.py",
    ]
    readers.append(package.parent / "rules/common/recalculation.rules")
    words = set(re.findall(r"\w+", " ".join(path.read_text(encoding="utf-8") for path in readers)))
    words |= {prefix + word for word in words for prefix in ("our_", "stud_", "final_")}
    shared = LIBRARY.of_libraries().edition.bindings.values()
    words |= set(
        re.findall(r"factors\.(\w+)", " ".join(binding.expr.span.text for binding in shared))
    )
    words |= {f"our_{name}" for name in RESULTS}
    shown = {"who", "when", "why"}  # of a decision, in every report
    shown |= {"number", "revision", "client", "designer", "checker"}  # in the title block
    shown |= {"opinion"}  # under the verdict
    shown |= {"specimen"}  # names a cube among the inputs
    unread = [
        (part, name)
        for part in parts()
        for name in readable_fields(part)
        if (part, name) not in read and name not in words | shown
    ]
    assert unread == []


def test_the_outside_values_match_a_second_copy():
    shared = LIBRARY.of_libraries()

    def column(table, name, factor=1.0):
        return [row.values[name] and row.values[name] / factor for row in shared.table(table).rows]

    inch, ksi = 0.0254, 6.894757e6
    diameters = [0.5, 0.625, 0.75, 0.875, 1, 1.128, 1.27, 1.41, 1.693, 2.257]
    assert column("astm_bars", "diameter", inch) == pytest.approx(diameters)
    assert column("astm_bars", "area", inch**2) == pytest.approx(
        [round(0.785398 * d * d, 2) for d in diameters]
    )
    assert column("steel_grades", "yield") == pytest.approx(
        [500e6, 555e6, 40 * ksi, 60 * ksi, 75 * ksi, 80 * ksi, 300e6, 400e6]
    )
    assert column("steel_grades", "tensile")[:2] == [540e6, 700e6]
    assert [list(row.values.values()) for row in shared.table("din_1054").rows] == [
        [1.35, 1.5, 1, 1.3, 1.25, 1.25, 1.4, 1.1, 1.4],
        [1.2, 1.3, 1, 1.2, 1.15, 1.15, 1.3, 1.1, 1.3],
        [1.1, 1.1, 1, 1, 1.1, 1.1, 1.2, 1.1, 1.2],
    ]
