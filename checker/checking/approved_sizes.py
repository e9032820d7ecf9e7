"""Hands the recalculation the sizes for which the statement `sizes_as_approved` stands."""

from collections.abc import Sequence

from checker.engine.dataset import Dataset
from checker.engine.run import Run
from checker.language.pack import Pack
from checker.model.submission import Submission

# The sizes that the recalculation reads, each with the value by which a pack gives it.
_VALUES = {field: f"nail.approved_{field}" for field in ("plate_side", "plate_thickness")}


def with_approved_sizes(submission: Submission, packs: Sequence[Pack]) -> Submission:
    """Return a copy in which the packs' sizes fill the blanks of the nails that are stated so."""
    if not any(nail.sizes_as_approved for nail in submission.nails or ()):
        return submission
    dataset, nails = Dataset(submission), list(submission.nails or ())
    for run in (Run(pack, dataset) for pack in packs):
        for field, name in _VALUES.items():
            if name not in run.pack.edition.bindings:
                continue
            size_of = run.named(run.pack.named(name))
            for row, nail in zip(dataset.rows("nails") or (), nails, strict=True):
                is_blank = nail.sizes_as_approved and getattr(nail, field) is None
                if is_blank and isinstance(size := size_of(row), float):
                    nails[row.index] = nail.model_copy(update={field: size})
    return submission.model_copy(update={"nails": nails})
