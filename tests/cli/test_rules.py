from checker.version import build

OWN = ("--rules", "rules")


def test_version(nailcheck):
    assert nailcheck("--version").stdout == f"nailcheck 0.2.0+{build()}\n"


def test_list_names_standards_and_then_rules(nailcheck):
    assert "office@1" in nailcheck("rules", "list", *OWN).stdout
    assert "Nails stand close (1)" in nailcheck("rules", "list", "office", *OWN).stdout


def test_show_includes_the_tables_that_a_rule_uses(nailcheck):
    text = nailcheck("rules", "show", "building-damage", "-s", "iran").stdout
    assert "| very slight | 0.0015 | 0.00075 |" in text
    assert "for each building" in text


def test_a_wrong_example_is_pointed_at(nailcheck, tmp_path):
    assert nailcheck("rules", "test", *OWN).returncode == 0
    file = tmp_path / "rules" / "office.rules"
    text = file.read_text(encoding="utf-8")
    file.write_text(
        text.replace("spacing <= 1.5 m\n  example", "spacing <= 1.6 m\n  example"), encoding="utf-8"
    )
    done = nailcheck("rules", "test", *OWN)
    assert done.returncode == 1
    assert "line 6: just past this limit, spacing of office@1 gives pass, not fail" in done.stdout
