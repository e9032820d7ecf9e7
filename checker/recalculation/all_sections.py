"""The entry point of `recalc`: calculates every result, whether or not a rule asks for it."""

from dataclasses import dataclass, field

from checker.engine.assumptions import Assumption, Default, assumptions_of, defaults_of
from checker.language.pack import Pack
from checker.model.submission import Submission
from checker.progress import doing
from checker.recalculation.calculated_value import attempt
from checker.recalculation.figures import SectionFigures
from checker.recalculation.inputs import MethodReader
from checker.recalculation.recalculator import Recalculator


@dataclass(frozen=True)
class Recalculation:
    submission: Submission = field(repr=False)
    sections: list[SectionFigures]
    nail_forces: str  # how they entered: resistance or applied
    assumptions: list[Assumption]
    defaults: list[Default]
    methods: Pack = field(repr=False)
    units: Pack = field(repr=False)

    @property
    def is_complete(self) -> bool:
        """Whether every section has a global factor of safety."""
        return all(any(shape.value for shape in section.shapes) for section in self.sections)


@doing("Recalculating")
def recalculate(submission: Submission, methods: Pack, units: Pack) -> Recalculation:
    from checker.recalculation.detail_tables import DetailTables
    from checker.recalculation.results import RESULTS

    recalculator, sections = Recalculator(submission, lambda: methods), []
    # Without an earthquake the seismic factors would only repeat the static ones.
    analysis = submission.analysis
    at_rest = analysis.seismic_coefficient == 0 and not analysis.vertical_seismic_coefficient
    names = [n for n in RESULTS if not (at_rest and "seismic" in n and "global" not in n)]
    try:
        recalculator.start(RESULTS, recalculator.sections)
        for section in recalculator.sections:
            figures = tuple(recalculator.figure(section.index, name, units) for name in names)
            details = DetailTables(recalculator.analyses(section.index), units)
            sections.append(
                SectionFigures(
                    id=section.label,
                    figures=figures,
                    shapes=details.shapes(),
                    stages=details.stages(slips=True, lifts=True, without_nails=True),
                    given=details.given(),
                    nails=details.nails_on_surface(),
                    anchors=details.anchors_on_surface(),
                    nail_loads=details.nail_loads(),
                    resisting_lengths=details.resisting_lengths(),
                    facing=details.facing(),
                )
            )
    finally:
        recalculator.stop()
    (run,) = recalculator.runs
    stated = attempt(lambda: MethodReader(run).named("nail_forces"))
    nail_forces = stated if isinstance(stated, str) else "resistance"  # no slip has a number then
    return Recalculation(
        submission, sections, nail_forces, assumptions_of(run), defaults_of([run]), methods, units
    )
