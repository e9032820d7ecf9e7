"""The block's results as the rules get them. All walls are made up."""

import json

import pytest

from checker.checking.check import check_submission
from checker.intake import read_submission
from checker.language.library import open_library
from tests.packs import pack_of
from tests.trust.test_factor_claims import each, sound_wall

RULE = 'rule r "Bearing" clause "1"\n  for each section\n  require section.our_fs_bearing >= 3'


@pytest.fixture
def bearing(tmp_path):
    def check(*lengths, change=lambda wall: None):
        wall = sound_wall(1)
        each("sections", height="9 m", batter="0 deg")(wall)
        each("soils", friction_angle="32 deg", cohesion="5 kPa")(wall)
        wall["nails"] = [
            wall["nails"][0] | {"id": f"R{i}", "depth": f"{0.75 + 1.5 * i} m", "length": f"{x} m"}
            for i, x in enumerate(lengths)
        ]
        change(wall)
        (tmp_path / "wall.json").write_text(json.dumps(wall), encoding="utf-8")
        submission = read_submission(tmp_path / "wall.json")
        report = check_submission(submission, [pack_of(RULE)], methods=open_library().of_libraries)
        return report.result("r").verdict

    return check


def test_a_tapered_wall_bears(bearing):
    assert bearing(9, 8, 7, 6, 5, 4.5) == "pass"


def test_a_wall_of_short_nails_does_not(bearing):
    assert bearing(4, 4, 4, 4, 4, 4) == "fail"


@pytest.mark.parametrize(
    ("bottom", "verdict"), [(16, "pass"), (14, "incomplete"), (12, "incomplete")]
)
def test_only_a_block_on_ground_that_is_described_counts(bearing, bottom, verdict):
    change = each("soils", bottom=f"{bottom} m", bond_strength="5 kPa")
    assert bearing(*[9] * 6, change=change) == verdict


def test_what_hangs_on_an_unknown_resistance_is_open(bearing):
    lengths = (14, 14, 14, 3, 3, 3)
    assert bearing(*lengths) == "pass"
    assert bearing(*lengths, change=lambda wall: wall.pop("facing")) == "incomplete"
    assert bearing(*lengths, change=each("soils", bond_strength="5 kPa")) == "fail"
