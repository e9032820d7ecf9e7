"""A miss within the rounding of the written inputs is said to be so, and still fails."""

import json

import pytest

import checker
from checker.checking.check import check_submission
from checker.intake import read_submission
from checker.model.rounding import relative_rounding
from tests.packs import pack_of

SAID = "within the rounding"
PULLOUT = "min(n.resisting_length * 10 kN/m / n.service_load for n in nails) >= 2"


@pytest.fixture
def checked(tmp_path):
    def check(requirement, *nails):
        rows = [{"id": f"N{i}"} | nail for i, nail in enumerate(nails, 1)]
        path = tmp_path / "wall.json"
        path.write_text(json.dumps({"format": 1, "nails": rows}), encoding="utf-8")
        pack = pack_of(f'rule r "A rule" clause "1"\n  require {requirement}')
        return check_submission(read_submission(path), [pack])

    return check


def nail(length, load):
    return {"resisting_length": f"{length} m", "service_load": f"{load} kN"}


def misses(report):
    (finding,) = json.loads(checker.render(report, "json"))["results"][0]["findings"]
    assert finding["verdict"] == "fail"
    return {
        each.get("row"): [x["origin"]["written"] for x in each["inputs"]]
        for each in finding.get("within_rounding", ())
    }


def test_each_row_is_judged_by_its_own_digits(checked):
    report = checked(
        PULLOUT,
        nail("1.9", "9.7"),  # 19.5 / 9.7 = 2.01
        nail("1.90", "9.69"),  # 19.05 / 9.685 = 1.97
        nail("1.9", "9.8"),  # 19.5 / 9.8 = 1.99, but 19.5 / 9.75 = 2
        nail("1.9", "9.9"),  # 19.5 / 9.85 = 1.98
        nail("2.0", "10.3"),  # 20.5 / 10.3 = 1.99, and 20.5 / 10.25 = 2
        nail("1.1", "5.8"),  # 11.5 / 5.8 = 1.98, and 11.5 / 5.75 = 2
        nail("1.1", "6"),  # 11 / 5.5 = 2, and 11.5 / 5.5 = 2.09
    )
    found = misses(report)
    assert (found["N1"], found["N7"]) == (["1.9 m"], ["6 kN", "1.1 m"])
    # A value that can only just reach its limit stays below it.
    assert set(found) == {"N1", "N7"}


@pytest.mark.parametrize("kind", ["text", "html"])
def test_a_reader_is_told(checked, kind):
    def said(*nails):
        text = checker.render(checked(PULLOUT, *nails), kind).decode("utf-8")
        return " ".join(text.split())

    assert SAID in said(nail("1.9", "9.7"))
    assert SAID not in said(nail("1.90", "9.70"))


@pytest.mark.parametrize(
    ("requirement", "nails", "is_within"),
    [
        ("n.horizontal_spacing <= 1.48 m", [{"horizontal_spacing": "1.5 m"}], False),
        ("n.horizontal_spacing <= 1.502 m", [{"horizontal_spacing": "4.93 ft"}], True),
        ("n.service_load - n.service_load / 2 <= 4.96 kN", [{"service_load": "10.0 kN"}], False),
        ("n.service_load - n.service_load / 2 <= 4.98 kN", [{"service_load": "10.0 kN"}], True),
        ("20 kN <= n.service_load * 2", [{"service_load": "9.96 kN"}], False),
        ("n.service_load between 1 kN and 9.97 kN", [{"service_load": "10.0 kN"}], True),
        ("2 * max(n.service_load, 10 kN) <= 19.94 kN", [{"service_load": "10.0 kN"}], False),
        ("2 * max(x.service_load for x in nails) <= 19.9 kN", [{"service_load": "10 kN"}], True),
        (
            "2 * max(x.service_load for x in nails) <= 19.9 kN",
            [{"service_load": "10 kN"}, {"service_load": "9.999 kN"}],
            False,
        ),
    ],
)
def test_the_rounding_is_followed_through_the_formula(checked, requirement, nails, is_within):
    assert bool(misses(checked(f"all({requirement} for n in nails)", *nails))) == is_within


@pytest.mark.parametrize(
    ("field", "written", "share"),
    [
        ("service_load", "3.2 kip", 0.05 / 3.2),
        ("service_load", "3,20 kN", 0.005 / 3.2),
        ("service_load", "۳٫۲ kN", 0.05 / 3.2),
        ("service_load", "1.2e2 kN", 5 / 120),
        ("service_load", "0 kN", 0),
        ("resisting_length", "5'-6\"", 0),
        ("bar_diameter", "25 mm", 0),
        ("facing_area", "2.25 m2", 0.005 / 2.25),
    ],
)
def test_half_of_the_last_digit(field, written, share):
    assert relative_rounding("nails", field, written) == pytest.approx(share)
