"""The nailed block's factors of safety, for tests of the mechanics."""

from checker.mechanics.block.choice import Blocks
from checker.mechanics.block.verifications import Criteria
from checker.mechanics.inputs import UNFACTORED, BlockFactors, BlockOptions, EccentricityLimits

LEAST = BlockFactors(1, 1, sliding=1.5, bearing=3)
CRITERIA = Criteria(LEAST, EccentricityLimits(1 / 6, 1 / 3))
OPTIONS = BlockOptions(nail_factors=UNFACTORED)


def best_block(section, mode, seismic=None):
    return Blocks(section, CRITERIA, OPTIONS, None, seismic).best(mode)


def block_fs(section, mode, seismic=None):
    found = best_block(section, mode, seismic)
    return getattr(LEAST, mode) * found.resistance / found.action
