"""The one statement that stands for the sizes of DIBt's annexes. The walls are made up."""

import pytest

from checker.checking.approved_sizes import with_approved_sizes
from checker.checking.check import check_submission
from checker.language.library import open_library
from checker.model.submission import Submission
from checker.report.contents.request_words import worded_requests

CLAUSES = ("anchor-plate", "grout-cover", "spacer-size", "sheathing", "shrink-sleeve")
NAIL = {"id": "N", "bar_diameter": 0.025, "borehole_diameter": 0.1, "anchorage": "plate"}
FIFTY_YEARS = 50 * 365.25 * 86400


def wall(*nails):
    rows = [NAIL | {"id": f"N{n}", "spliced": True} | nail for n, nail in enumerate(nails)]
    return Submission.model_validate({"wall": {"service_life": FIFTY_YEARS}, "nails": rows})


def report_on(*nails, edition="2022"):
    return check_submission(wall(*nails), [open_library().pack(f"dibt@{edition}")])


@pytest.mark.parametrize("edition", ["2016", "2017", "2022"])
def test_clauses_that_pass_through_it_are_declared_and_raise_no_point(edition):
    report = report_on({"sizes_as_approved": True}, edition=edition)
    for result in map(report.result, CLAUSES):
        assert (result.rule, result.verdict, result.basis) == (result.rule, "pass", "declared")
    assert report.open_points == []


def test_stated_sizes_govern_and_stay_computed():
    sizes = {"sizes_as_approved": True, "plate_thickness": 0.015, "plate_steel": "S235JR"}
    nails = [sizes | {"plate_side": side} for side in (0.11, 0.1, None)]
    result = report_on(*nails).result("anchor-plate")
    found = [(finding.verdict, finding.passes_on_claim) for finding in result.findings()]
    assert (found, result.basis) == ([("pass", False), ("fail", False), ("pass", True)], "mixed")
    assert report_on(nails[0]).result("anchor-plate").basis == "computed"


def test_it_is_asked_for_in_place_of_the_sizes_until_it_is_denied():
    def asked(nail):
        return {ask.field: ask.help for ask in worded_requests(report_on(nail)).binding}

    first, denied = asked({}), asked({"sizes_as_approved": False})
    sizes = {"nails.plate_side", "nails.spacer_type", "nails.sheath_thickness"}
    assert (sizes & first.keys(), sizes & denied.keys()) == (set(), sizes)
    assert "side of the head plate" in first["nails.sizes_as_approved"]
    assert "nails.sizes_as_approved" not in denied


def test_the_recalculation_gets_the_plate_of_the_annex():
    stated = {"sizes_as_approved": True}
    others = [{"anchorage": "domed-plate"}, {"plate_side": 0.09}, {"anchorage": "locked-end"}]
    submission = wall(stated, *(stated | other for other in others), {})
    filled = with_approved_sizes(submission, [open_library().pack("dibt@2022")])
    assert [nail.plate_side for nail in filled.nails] == pytest.approx(
        [0.11, 0.15, 0.09, None, None]
    )
    assert submission.nails[0].plate_side is None
