"""The language of a report: the one that is asked for, or else the project's."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, TypeAlias

from checker.catalogues.languages import known_language
from checker.checking.results import Report
from checker.language.pack import Pack, inputs_of_packs
from checker.language.translations import translations_of
from checker.model.inputs import using_inputs
from checker.recalculation.all_sections import Recalculation
from checker.translation import using_language

if TYPE_CHECKING:
    from checker.checking.load_tests import LoadTestReport
    from checker.comparison.diff import Diff
    from checker.comparison.editions import EditionComparison
    from checker.comparison.resubmission import Changes
    from checker.suggesting.results import Suggestions

Renderable: TypeAlias = (
    "Report | LoadTestReport | Recalculation | Suggestions | Pack"
    " | Diff | EditionComparison | Changes"
)
_FOR_PROGRAMS = ("json", "junit")  # these are always English


@contextmanager
def in_language(result: Renderable, language: str | None, format: str) -> Iterator[None]:
    """Within this block `_()` gives the language of `result`, and the catalog its packs' inputs.

    Run no check inside it: the texts that the check keeps for JSON would not be English.
    """
    packs, stated = _packs_and_language(result)
    code = known_language(language or stated or "en")
    code = "en" if format in _FOR_PROGRAMS else code
    with using_language(code, translations_of(packs, code)), using_inputs(inputs_of_packs(packs)):
        yield


def _packs_and_language(result: Renderable) -> tuple[list[Pack], str | None]:
    if isinstance(result, Report):
        return [each.pack for each in result.standards], result.submission.project.language
    if isinstance(result, Recalculation):
        return [result.methods], result.submission.project.language
    if isinstance(result, Pack):
        return [result], None
    from checker.checking.load_tests import LoadTestReport
    from checker.comparison.diff import Diff
    from checker.comparison.editions import EditionComparison
    from checker.comparison.resubmission import Changes

    if isinstance(result, Diff):
        return [result.old.pack, result.new.pack], None
    if isinstance(result, EditionComparison):
        packs = [each.pack for report in result.reports for each in report.standards]
        return packs, result.reports[0].submission.project.language
    if isinstance(result, Changes):
        return [*result.old.packs, *result.new.packs], result.new.project.language
    return _packs_and_language(
        result.check if isinstance(result, LoadTestReport) else result.report
    )
