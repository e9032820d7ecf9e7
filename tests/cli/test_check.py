import json

import pytest
import xlsxwriter

OWN = ("--rules", "rules")
WAIVER = (
    "waivers: [{rule: spacing, subjects: N1, who: the Engineer, when: 2024-09-02, why: made up}]"
)


@pytest.mark.parametrize(
    ("spacing", "code", "first"),
    [(1.5, 0, "COMPLIES"), (1.6, 1, "DOES NOT COMPLY"), ("", 3, "INCOMPLETE")],
)
def test_the_verdict_leads_and_sets_the_exit_code(nailcheck, wall, spacing, code, first):
    done = nailcheck("check", wall(1.2, spacing), *OWN)
    assert (done.returncode, done.stdout.startswith(first)) == (code, True)


def test_json_has_the_arithmetic_and_the_cell(nailcheck, wall):
    report = json.loads(nailcheck("check", wall(1.2, 1.8), *OWN, "--format", "json").stdout)
    (result,) = report["results"]
    finding = result["findings"][0]
    assert (report["format"], report["verdict"], result["clause"]) == (1, "fail", "1")
    assert (finding["subject"], finding["utilisation"], finding["limit"]["text"]) == (
        "N2",
        1.2,
        "1.5 m",
    )
    assert finding["requirements"][0]["substituted"] == "1.8 m <= 1.5 m"
    assert finding["inputs"][0]["origin"] == {
        "file": "nails.csv",
        "place": "B3",
        "written": "1.8 m",
    }


def test_many_failures_are_one_entry_with_the_worst_first(nailcheck, wall):
    text = nailcheck("check", wall(*(f"{1.6 + n / 1000:.4f}" for n in range(400))), *OWN).stdout
    failures = text.split("Failures\n")[1].split("\n\n")[0].splitlines()
    assert len(failures) <= 8
    assert failures[1].startswith("    - N400: ")
    assert failures[-1].startswith("    - N1 to N396: ")


def test_a_waiver_clears_the_exit_code_and_stays_visible(nailcheck, wall):
    done = nailcheck("check", wall(1.6, extra=WAIVER), *OWN)
    assert done.returncode == 0
    assert "1.6 m, required at most 1.5 m" in done.stdout
    assert "by the Engineer on 2024-09-02: made up" in done.stdout


@pytest.mark.parametrize(
    ("extra", "arguments", "says"),
    [
        (WAIVER.replace("spacing", "spacng"), OWN, "Did you mean 'spacing'?"),
        ("", (), "there is no standard 'office'"),
        ("", (*OWN, "-s", "iran@9"), "The editions: iran@1"),
        ("", ("--rules", "nowhere"), "nowhere: is not there"),
        ("", (*OWN, "--format", "doc"), "there is no format 'doc'"),
        ("", (*OWN, "--format", "pdf"), "-o report.pdf"),
        ("", (*OWN, "-o", "nails.csv", "--format", "text"), "will not be overwritten"),
        ("", (*OWN, "-o", "rules/office.rules", "--format", "text"), "will not be overwritten"),
        ("", (*OWN, "-o", "nowhere/report.json"), "cannot be written"),
    ],
)
def test_bad_input_is_one_clear_error(nailcheck, wall, tmp_path, extra, arguments, says):
    path = wall(1.6, extra=extra)
    before = {file: file.read_bytes() for file in tmp_path.rglob("*.*")}
    done = nailcheck("check", path, *arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert says in done.stderr
    assert {file: file.read_bytes() for file in tmp_path.rglob("*.*")} == before


def test_a_pack_without_rules_is_an_error(nailcheck, wall, tmp_path):
    (tmp_path / "rules" / "office.rules").write_text(
        'standard office edition 1 "Empty"', encoding="utf-8"
    )
    done = nailcheck("check", wall(1.2), *OWN)
    assert (done.returncode, "no rule was evaluated" in done.stderr) == (2, True)


def test_a_users_pack_can_amend_ours(nailcheck, wall, tmp_path):
    amendment = """standard mine edition 1 amends iran edition 1
remove rule utility-displacement
renumber global-safety "9"
"""
    (tmp_path / "rules" / "mine.rules").write_text(amendment, encoding="utf-8")
    report = json.loads(nailcheck("check", wall(1.2), *OWN, "-s", "mine", "-f", "json").stdout)
    clauses = {result["rule"]: result["clause"] for result in report["results"]}
    assert (clauses["global-safety"], "utility-displacement" in clauses) == ("9", False)


def test_the_suffix_picks_the_format(nailcheck, wall, tmp_path):
    assert nailcheck("check", wall(1.6), *OWN, "-o", "report.json").returncode == 1
    assert json.loads((tmp_path / "report.json").read_bytes())["verdict"] == "fail"


def test_a_windows_console_gets_symbols_by_name(nailcheck, wall):
    done = nailcheck("check", wall(1.6, ids="میخ"), *OWN, "--all", encoding="cp1252")
    assert done.returncode == 1
    assert "beta: 1.6" in done.stdout


def test_markup_and_control_codes_in_ids_stay_text(nailcheck, wall):
    extra = WAIVER.replace("N1", "all").replace("made up", '"\\e[2J"')
    text = nailcheck("check", wall(1.6, ids="[bold red]N", extra=extra), *OWN).stdout
    assert "[bold red]N1" in text
    assert "\x1b" not in text


def test_explain_shows_formula_numbers_and_origin(nailcheck, wall):
    text = nailcheck("explain", wall(1.2, 1.8), "spacing", "N1", *OWN).stdout
    assert "s_h = 1.2 m ≤ 1.5 m" in text
    assert "nails.csv, B2" in text
    assert "N2" not in text


def test_explain_names_the_subjects_that_there_are(nailcheck, wall):
    done = nailcheck("explain", wall(1.2), "spacing", "N9", *OWN)
    assert (done.returncode, "Its subjects: N1" in done.stderr) == (2, True)


@pytest.mark.slow
def test_a_register_that_has_been_answered_is_not_overwritten(nailcheck, wall, tmp_path):
    command = ["check", wall(1.6), "--rules", "rules", "-o", "comments.xlsx"]
    assert [nailcheck(*command).returncode for _ in range(2)] == [1, 1]
    with xlsxwriter.Workbook(tmp_path / "comments.xlsx") as book:
        book.add_worksheet("Comments").write(1, 9, "We will move the nail.")
    answered = (tmp_path / "comments.xlsx").read_bytes()
    assert "will not be overwritten" in nailcheck(*command).stderr
    assert (tmp_path / "comments.xlsx").read_bytes() == answered


@pytest.mark.parametrize(
    ("output", "says"),
    [
        (["-o", "x" * 300 + ".html"], "cannot be written"),
        (["--format", "json", "-o", "a.pdf"], ".json"),
    ],
)
@pytest.mark.slow
def test_an_output_that_cannot_be_is_a_clear_error(nailcheck, wall, output, says):
    done = nailcheck("check", wall(1.0), "--rules", "rules", *output)
    assert (done.returncode, says in done.stderr) == (2, True)


@pytest.mark.slow
def test_a_report_is_not_taken_for_a_submission(nailcheck, wall):
    nailcheck("check", wall(1.0), "--rules", "rules", "-o", "report.json")
    assert "is a report" in nailcheck("check", "report.json").stderr


def test_a_waiver_under_the_base_of_an_amending_pack_does_not_count(nailcheck, wall, tmp_path):
    amendment = 'standard branch edition 1 "Made up" amends office edition 1'
    (tmp_path / "rules" / "branch.rules").write_text(amendment, encoding="utf-8")
    waiver = "{rule: spacing, standard: office, subjects: all, who: E, when: 2024-01-01, why: x}"
    path = wall(1.6, extra=f"waivers: [{waiver}]")
    done = nailcheck("check", path, "--rules", "rules", "--standard", "branch")
    assert (done.returncode, "do not count for branch@1" in done.stdout) == (1, True)
