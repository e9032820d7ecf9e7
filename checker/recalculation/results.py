"""The `our_...` fields: for each, its title in a report and how it is calculated."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import get_args

from checker.engine.values.rows import Row
from checker.mechanics.block.verifications import Mode
from checker.mechanics.results import OpenLift
from checker.recalculation.block import BlockCalculation
from checker.recalculation.calculated_value import CalculatedValue, doubt_about
from checker.recalculation.calculation import SectionCalculation
from checker.recalculation.nail_forces import NailForces
from checker.recalculation.placement import Placement
from checker.translation import Option, joined, phrase


class SectionAnalyses:
    """The calculations of one section. `nails` is keyed by whether the load is seismic."""

    def __init__(self, calculation: SectionCalculation) -> None:
        self.main = calculation
        self.block = BlockCalculation(calculation)
        self.placement = Placement(calculation.dataset, calculation.section)
        self.nails = {seismic: NailForces(calculation, seismic) for seismic in (False, True)}


@dataclass(frozen=True)
class OurField:
    title: str
    calculate: Callable[[SectionAnalyses], CalculatedValue]
    searched: bool = False  # it needs one slow search, which another core can run


def _required_bond(analyses: SectionAnalyses) -> CalculatedValue:
    bond = analyses.main.required_bond()
    doubt = doubt_about(bond.surface)
    return CalculatedValue(bond.bond, bond.surface, doubt, undrained=bond.undrained)


def _worst_lift(analyses: SectionAnalyses, strength: str) -> CalculatedValue:
    """Return the worst lift's `needed` or `given` cohesion in Pa. One with a berm needs none."""
    main = analyses.main
    lifts: list[OpenLift] = [
        replace(lift, needed=0.0) if main.has_berm(stage) else lift
        for stage, lift in main.open_lifts.items()
    ]
    worst = max(lifts, key=lambda lift: lift.need)
    note = phrase(
        "Stage {number} of {count}, in {soils}.",
        number=lifts.index(worst) + 1,
        count=len(lifts),
        soils=joined(phrase(" and "), worst.soils),
    )
    return CalculatedValue(
        getattr(worst, strength), note=note * (strength == "needed"), undrained=worst.undrained
    )


# Each of these has a static and a seismic result.
_FACTORS = {
    "sliding": phrase("FS against sliding"),
    "bearing": phrase("FS against bearing failure"),
    "nail_pullout": phrase("FS against pullout, under our Tmax"),
    "nail_tension": phrase("FS of the bars, under our Tmax"),
    "facing_flexure": phrase("FS against flexure of the facing"),
    "facing_punching": phrase("FS against punching of the facing"),
    "headed_stud": phrase("FS of the headed studs"),
}


def _factor(name: str, seismic: bool, analyses: SectionAnalyses) -> CalculatedValue:
    nails = analyses.nails[seismic]
    if name in ("sliding", "bearing"):
        return analyses.block.fs("sliding" if name == "sliding" else "bearing", seismic=seismic)
    if name in ("nail_pullout", "nail_tension"):
        return nails.pullout_fs() if name == "nail_pullout" else nails.tension_fs()
    return nails.facing_fs("studs" if name == "headed_stud" else name.removeprefix("facing_"))


def _factors(*, seismic: bool) -> dict[str, OurField]:
    return {
        f"fs_{name}{'_seismic' * seismic}": OurField(
            phrase("Seismic {factor}", factor=title) if seismic else title,
            partial(_factor, name, seismic),
        )
        for name, title in _FACTORS.items()
    }


def _block(mode: Mode) -> OurField:
    return OurField(
        phrase("Utilisation in {mode}", mode=Option(mode)),
        lambda a: a.block.utilisation(mode),
    )


RESULTS: dict[str, OurField] = {
    "fs_global": OurField(
        phrase("Global FS, limit equilibrium"), lambda a: a.main.finished(), True
    ),
    "fs_excavation": OurField(
        phrase("FS at the worst stage, limit equilibrium"), lambda a: a.main.worst_stage(), True
    ),
    "lift_cohesion_needed": OurField(
        phrase("Cohesion that the worst open lift needs"), lambda a: _worst_lift(a, "needed")
    ),
    "lift_cohesion_given": OurField(
        phrase("Cohesion that it has"), lambda a: _worst_lift(a, "given")
    ),
    "running_lifts": OurField(
        phrase("Lifts in cohesionless soil under water"),
        lambda a: CalculatedValue(float(sum(lift.running for lift in a.main.open_lifts.values()))),
    ),
    **_factors(seismic=False),
    "fs_global_seismic": OurField(
        phrase("Seismic FS, limit equilibrium"), lambda a: a.main.finished(seismic=True), True
    ),
    **_factors(seismic=True),
    "earth_pressure_permanent": OurField(
        phrase("Earth thrust E_ag,k"), lambda a: a.main.earth_pressure("permanent")
    ),
    "earth_pressure_variable": OurField(
        phrase("Earth pressure e_ap,k"), lambda a: a.main.earth_pressure("variable")
    ),
    "required_bond": OurField(phrase("Required bond T_m,d"), _required_bond, True),
    "overall_utilisation": OurField(
        phrase("Utilisation of overall stability"), lambda a: a.main.finished(design=True), True
    ),
    "construction_utilisation": OurField(
        phrase("Utilisation at the worst stage"), lambda a: a.main.worst_stage(design=True), True
    ),
    **{f"{mode}_utilisation": _block(mode) for mode in get_args(Mode)},
}

# A nail's fields, in SI. Its resisting length is not here, as it needs a search.
NAIL_RESULTS: dict[str, Callable[[SectionAnalyses, Row], float]] = {
    "length_in_soil": lambda a, nail: a.placement.length_in_soil(nail),
    "highest_layer": lambda a, nail: min(a.placement.layers_passed(nail)),
    "lowest_layer": lambda a, nail: max(a.placement.layers_passed(nail)),
    "service_load": lambda a, nail: a.nails[False].service_load(nail),
    "service_load_seismic": lambda a, nail: a.nails[True].service_load(nail),
    "head_force": lambda a, nail: a.nails[False].head_force(nail),
    "head_force_seismic": lambda a, nail: a.nails[True].head_force(nail),
    "pullout_length": lambda a, nail: a.nails[False].pullout.lengths[a.main.row_of[nail]],
    "pullout_resistance": lambda a, nail: a.nails[False].pullout.resistances[a.main.row_of[nail]],
    "flexure_resistance": lambda a, nail: a.main.facing.least_resistance("flexure", nail),
    "punching_resistance": lambda a, nail: a.main.facing.least_resistance("punching", nail),
    "head_resistance": lambda a, nail: a.main.facing.weakest_resistance(nail),
    "stud_resistance": lambda a, nail: a.main.facing.least_resistance("studs", nail),
}
