"""Chooses the block that serves best, among those that the nails hold together.

The widest is the standards' own, and always counts. A narrower one counts only if it meets the
other verifications too. So where every verification is met, one block meets them all.
"""

from contextlib import suppress
from dataclasses import dataclass, replace

from checker.mechanics.block.extent import block_widths
from checker.mechanics.block.loads import nailed_block
from checker.mechanics.block.verifications import BlockCheck, Criteria, Mode, verify
from checker.mechanics.caching import cached_with_names
from checker.mechanics.inputs import BlockOptions, CrossSection, Seismic, Stage
from checker.mechanics.profile import Profile, profile_of
from checker.mechanics.scope import SAME_LEVEL, OutOfScope, check_factors, seismic_cases


@dataclass(frozen=True)
class Blocks:
    """The blocks of a section, finished or at a stage."""

    section: CrossSection
    criteria: Criteria
    options: BlockOptions
    stage: Stage | None = None
    seismic: Seismic | None = None

    def widest(self, mode: Mode) -> BlockCheck:
        return self._best(mode, searched=False)

    def best(self, mode: Mode) -> BlockCheck:
        return self._best(mode, searched=True)

    def _best(self, mode: Mode, *, searched: bool) -> BlockCheck:
        criteria, (profiles, widths) = self.criteria, _drawn(self.section, self.stage)
        check_factors(criteria.factors)
        if criteria.limits:
            check_factors(criteria.limits)
        cases = [(case, load) for case in profiles for load in seismic_cases(self.seismic)]

        def check(mode: Mode, width: float) -> BlockCheck:
            blocks = [nailed_block(case, width, load, self.options) for case, load in cases]
            return verify(mode, blocks, criteria)

        def meets_the_others(width: float) -> bool:
            return all(check(x, width).utilisation <= 1 for x in criteria.modes if x != mode)

        widest, *narrower = widths
        # Bearing needs the layers down to one width, so they may allow only a narrower block.
        described = profiles[0].toe[1] - profiles[0].floor
        is_too_wide = mode == "bearing" and min(widths) <= described < widest - SAME_LEVEL
        if is_too_wide and meets_the_others(described):
            widest = described
        best = check(mode, widest)
        for width in narrower if searched else ():
            with suppress(OutOfScope):  # such a block is no choice
                found = check(mode, width)
                if found.utilisation < best.utilisation and meets_the_others(width):
                    best = found
        return replace(best, lacks_ground=is_too_wide)


@cached_with_names  # each verification asks for the same
def _drawn(section: CrossSection, stage: Stage | None) -> tuple[list[Profile], list[float]]:
    """Return the drained and undrained profiles, and the widths in m of their blocks."""
    profile = profile_of(section, stage)
    return profile.cases(), block_widths(profile)


def worst_stage(stages: list[Blocks], mode: Mode) -> BlockCheck:
    """Return the worst of the stages' best blocks. A stage that cannot govern is not searched."""
    bounds = [(blocks.widest(mode).utilisation, blocks) for blocks in stages]
    found: list[BlockCheck] = []
    for bound, blocks in sorted(bounds, key=lambda each: -each[0]):
        if all(bound > check.utilisation for check in found):
            found.append(blocks.best(mode))
    return max(found, key=lambda check: check.utilisation)
