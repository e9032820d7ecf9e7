"""A section's nailed block: its factors of safety, and its utilisations on design values."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from checker.engine.values.unknown import Unknown
from checker.mechanics.block.choice import Blocks, worst_stage
from checker.mechanics.block.verifications import BlockCheck, Criteria, Mode
from checker.mechanics.inputs import BlockFactors, BlockOptions, CrossSection, Stage
from checker.recalculation.best_case import with_ample_resistances
from checker.recalculation.calculated_value import HUGE, CalculatedValue, attempt, ratio, sentences
from checker.recalculation.calculation import SectionCalculation
from checker.translation import N_, Figure, phrase

_SEAM = 0.1  # of the depth that bears: a weak layer up to this thick counts as thin
_THIN_LAYER = N_("A thin weak layer is taken as all the ground; without it this is {best}.")
_UNKNOWN_ROWS = N_(
    "Rows that cross the block's back are left out, since their resistance is not known; "
    "with them this is {best} at best."
)


@dataclass(frozen=True)
class _Premises:
    """What a calculation takes where the submission leaves room."""

    section: CrossSection
    counts_rows: bool = True  # those that cross the block's back
    seam_share: float = 0.0


@dataclass(frozen=True)
class BlockCalculation:
    main: SectionCalculation

    def fs(self, mode: Mode, *, seismic: bool) -> CalculatedValue:
        reader, load = self.main.reader, self.main.load(seismic)
        loading = "seismic" if load else "static"
        least = {each: reader.named(f"{loading}_block_{each}") for each in ("sliding", "bearing")}

        def check(premises: _Premises) -> BlockCheck:
            criteria = Criteria(BlockFactors(1.0, 1.0, **least), None, premises.seam_share)
            on_rows = reader.allowable_factors(seismic=bool(load)) if premises.counts_rows else None
            options = BlockOptions(self.main.minimum_angle, on_rows)
            return Blocks(premises.section, criteria, options, None, load).best(mode)

        def factor(found: BlockCheck) -> CalculatedValue:
            quotient = found.resistance * least[mode], found.action
            return CalculatedValue(ratio(*quotient), quotient=quotient)

        return self._result(mode, check, factor)

    def utilisation(self, mode: Mode) -> CalculatedValue:
        """Return the worst of the finished wall and of each stage that has a nailed block."""
        main, reader = self.main, self.main.reader

        def blocks(premises: _Premises, stage: Stage | None) -> Blocks:
            factors = reader.block_factors(at_stage=stage is not None)
            criteria = Criteria(factors, reader.eccentricity_limits(), premises.seam_share)
            options = BlockOptions(main.minimum_angle)
            if premises.counts_rows:
                on_rows, slips = main.slip_method(design=True, at_stage=stage is not None)
                options = replace(options, nail_factors=on_rows, shallow_zone=slips.shallow_zone)
            return Blocks(premises.section, criteria, options, stage)

        def check(premises: _Premises) -> BlockCheck:
            stages = (None, *(stage for stage in main.stages if stage.rows))
            return worst_stage([blocks(premises, stage) for stage in stages], mode)

        def utilisation(found: BlockCheck) -> CalculatedValue:
            quotient = found.action, found.resistance
            return CalculatedValue(min(found.utilisation, HUGE), quotient=quotient)

        return self._result(mode, check, utilisation)

    def _result(
        self,
        mode: Mode,
        check: Callable[[_Premises], BlockCheck],
        as_value: Callable[[BlockCheck], CalculatedValue],
    ) -> CalculatedValue:
        """Return the result, as a range if it hangs on a thin layer or on what is not given."""
        premises, found, best_cases = self._with_rows_if_known(check)
        if mode == "bearing" and len(premises.section.layers) > 1:
            last = best_cases[-1][0] if best_cases else premises
            best_cases.append((replace(last, seam_share=_SEAM), _THIN_LAYER))
        block = found.width, found.pull
        result = replace(as_value(found), undrained=found.undrained, block=block)
        notes = [phrase("Rows that cross the block's back are counted.")] if found.pull else []
        reached = result.value
        for case, note in best_cases:
            if isinstance(better := attempt(partial(check, case)), Unknown):
                continue
            if not math.isclose(best := as_value(better).value, reached, rel_tol=1e-3):
                result, reached = replace(result, at_best=best), best
                notes.append(phrase(note, best=Figure(f"{best:.2f}")))
        if found.lacks_ground and found.utilisation > 1:
            result = replace(result, at_best=as_value(replace(found, resistance=math.inf)).value)
            notes.append(phrase("A wider block may do better, but the layers end too high for it."))
        return replace(result, note=sentences(*notes))

    def _with_rows_if_known(
        self, check: Callable[[_Premises], BlockCheck]
    ) -> tuple[_Premises, BlockCheck, list[tuple[_Premises, str]]]:
        """Return the premises, their result, and a best case with its note if one could matter."""
        found = attempt(lambda: check(_Premises(self.main.reinforced)))
        if not isinstance(found, Unknown):
            return _Premises(self.main.reinforced), found, []
        premises = _Premises(self.main.geometry, counts_rows=False)
        if (found := check(premises)).utilisation <= 1:
            return premises, found, []
        ample = _Premises(with_ample_resistances(premises.section))
        return premises, found, [(ample, _UNKNOWN_ROWS)]
