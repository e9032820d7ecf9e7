import json

import pytest

pytestmark = pytest.mark.slow

OWN = ("--rules", "rules")


@pytest.mark.parametrize(
    ("spacings", "code"), [((1.2, 1.3), 0), ((1.2, ""), 3), (("", 1.6), 1), ((1.6, "wide"), 2)]
)
def test_the_exit_code_is_the_worst(nailcheck, wall, spacings, code):
    files = [wall(1.0, spacing, folder=f"w{n}") for n, spacing in enumerate(spacings)]
    done = nailcheck("check", *files, *OWN)
    assert (done.returncode, done.stdout.startswith("2 submissions")) == (code, True)


def test_one_bad_file_does_not_stop_the_rest(nailcheck, wall):
    done = nailcheck(
        "check", "absent.yaml", wall(1.6, folder="a"), wall(1.2, folder="b"), *OWN, "-f", "json"
    )
    submissions = json.loads(done.stdout)["submissions"]
    assert [each["verdict"] for each in submissions] == ["error", "fail", "pass"]
    assert submissions[1]["report"]["results"][0]["findings"][0]["subject"] == "N1"
    assert "absent.yaml" in done.stderr


def test_submissions_of_one_name_get_a_report_each(nailcheck, wall, tmp_path):
    nailcheck(
        "check", wall(1.6, folder="a"), wall(1.2, folder="b"), *OWN, "-f", "json", "-o", "out"
    )
    written = {
        file.name: json.loads(file.read_bytes())["verdict"] for file in (tmp_path / "out").iterdir()
    }
    assert written == {"a-wall-report.json": "fail", "b-wall-report.json": "pass"}


def test_a_report_that_could_not_be_renewed_is_named(nailcheck, wall):
    other = wall(1.2, folder="b")
    nailcheck("check", wall(1.2, folder="a"), other, *OWN, "-o", "out")
    done = nailcheck("check", wall("wide", folder="a"), other, *OWN, "-o", "out")
    assert "a-wall-report.txt: is from an earlier run" in done.stderr
