"""Makes a blank submission."""

from collections.abc import Sequence

from checker.api.checking import FilePath, library_with
from checker.catalogues.languages import known_language
from checker.errors import InputError, Problem
from checker.language.pack import inputs_of_packs
from checker.language.translations import translations_of
from checker.model.catalog import parts
from checker.model.inputs import using_inputs
from checker.report.blank.form import blank_form
from checker.translation import phrase, using_language


def template(
    standards: Sequence[str],
    stage: str,
    format: str = "xlsx",
    *,
    rules: Sequence[FilePath] = (),
    language: str = "en",
) -> bytes:
    """Return a workbook (xlsx) or commented YAML that asks for what those standards read."""
    spec = parts()["project"].fields["stage"]
    known_stage = spec.option_for(stage)
    if known_stage is None:
        raise InputError(
            Problem(
                phrase("there is no stage '{stage}'", stage=stage),
                phrase("The stages: {names}.", names=", ".join(spec.options)),
            )
        )
    if not standards:
        raise InputError(
            Problem(
                phrase("no standard is named"), phrase("Choose the standards to check against.")
            )
        )
    library = library_with(rules)
    packs = [library.newest(name) for name in standards]
    texts = translations_of(packs, known_language(language))
    with using_language(language, texts), using_inputs(inputs_of_packs(packs)):
        form = blank_form(standards, packs, known_stage)
        if format == "yaml":
            from checker.report.blank.yaml_form import yaml_of

            return yaml_of(form)
        from checker.report.blank.workbook import workbook_of

        return workbook_of(form)
