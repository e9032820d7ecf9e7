"""Raises the rows of `carried_points` as open points, with the ids that they had before."""

from checker.intake.log import Log
from checker.model.catalog import parts
from checker.model.open_point import KINDS, OpenPoint, id_words
from checker.model.submission import Submission
from checker.translation import phrase


def raise_carried_points(submission: Submission, log: Log) -> None:
    remedy = phrase(
        "Close it in the original files and suggest again. Or enter the right values here, "
        "and delete this row."
    )
    for at, row in enumerate(submission.carried_points or ()):
        point_id, origin = id_words(row.point), submission.origin("carried_points", at)
        part, _, field = (row.concerns or "").partition(".")
        text = phrase(
            "This file was made from others, in which this is open: {what}",
            what=row.what or row.point,
        )
        point = OpenPoint(
            next((kind for kind in KINDS if point_id.startswith(kind)), "unread"),
            "carried_points",
            (row.point,),
            text,
            remedy,
            origin.file if origin else "",
            origin.place if origin else "",
            field=(part, field) if part in parts() and field in parts()[part].fields else None,
            carried_id=point_id,
        )
        log.open_point(point)
