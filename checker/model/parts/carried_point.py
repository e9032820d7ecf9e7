"""An open point that a corrected submission takes over from the files that it was made from."""

from checker.model.fields import Part, text


class CarriedPoint(Part):
    point: str = text("The id of the open point, as the report gives it.", required=True)
    what: str | None = text("What is open, and in which of the original files.")
    concerns: str | None = text(
        "The one field that it is about, as nails.length. It counts only if a clause reads that."
    )
