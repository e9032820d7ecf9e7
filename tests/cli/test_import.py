import json

import pytest
import yaml

pytestmark = pytest.mark.slow

SCHEDULE = "Nail,Horiz. spacing (m),Bar length (m),Incl.\nA1,1.4,6.3,15\nA2,1.6,6.3,15\n"
OFFICE = ("--rules", "rules", "--standard", "office")


def test_a_lone_file_is_checked_with_a_stage_and_a_date(nailcheck, tmp_path):
    (tmp_path / "n.csv").write_text(SCHEDULE, encoding="utf-8")
    flags = ("-s", "dibt", "--stage", "design", "--date", "2016-12-01", "-f", "json")
    report = json.loads(nailcheck("check", "n.csv", *flags).stdout)
    assert report["standards"][0]["edition"] == "2016"
    assert report["submission"]["project"]["fields"]["stage"]["value"] == "design"
    assert "--stage" in nailcheck("check", "n.csv", *OFFICE, "--stage", "desing").stderr


def test_import_writes_a_submission_that_carries_over_to_the_next_revision(nailcheck, tmp_path):
    (tmp_path / "audit").mkdir()
    (tmp_path / "a.csv").write_text(SCHEDULE, encoding="utf-8")
    first = tmp_path / "audit" / "wall.yaml"
    done = nailcheck("import", "a.csv", *OFFICE, "-o", str(first))
    assert "Bar length (m): not read. Is it length?" in done.stdout
    assert (tmp_path / "audit" / "a.csv").read_text(encoding="utf-8") == SCHEDULE
    assert nailcheck("check", str(first), "--rules", "rules").returncode == 1

    text = first.read_text(encoding="utf-8").replace('# "Bar length', '"Bar length')
    first.write_text(text.replace("stage:", "stage: design"), encoding="utf-8")
    (tmp_path / "b.csv").write_text(SCHEDULE.replace("1.6", "1.5"), encoding="utf-8")
    (tmp_path / "a.csv").unlink()  # beside the new mapping, it would be an open point
    assert "will not be overwritten" in nailcheck("import", "b.csv", "-o", str(first)).stderr
    assert nailcheck("import", "b.csv", str(first), "--rules", "rules").returncode == 0
    second = yaml.safe_load((tmp_path / "wall.yaml").read_text(encoding="utf-8"))
    assert second["nails"]["from"][0]["columns"]["Bar length (m)"] == "length [m]"
    assert second["project"]["stage"] == "design"
    assert nailcheck("check", "wall.yaml", "--rules", "rules").returncode == 0
