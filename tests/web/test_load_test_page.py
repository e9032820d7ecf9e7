import pytest

from checker.resources import shipped

pytestmark = pytest.mark.slow


def test_a_dropped_record_shows_its_verdict_and_plots(page):
    page.get_by_text("Judge load tests").click()
    page.wait_for_url("**/load-test?*")
    page.set_input_files("#files", shipped("examples") / "load-test" / "proof-test.csv")
    record = page.frame_locator("iframe").locator(".record")
    assert record.locator(".verdict strong").inner_text() == "ACCEPTED"
    assert record.locator("svg").count() == 2
    with page.expect_download() as saved:
        page.get_by_text("Download the sheet").click()
    assert saved.value.suggested_filename == "pullout-test.xlsx"
