"""The verdicts of load tests, as JSON."""

from typing import Any

from checker.checking.findings import Finding
from checker.checking.load_tests import JudgedTest, LoadTestReport
from checker.load_tests.log import LoadTestLog
from checker.model.submission import Submission
from checker.model.units import unit
from checker.report.contents.decisions import split_notices
from checker.report.json.common import PROGRAM, files_data, handed_in_data, standard_data
from checker.report.json.finding_summary import finding_summary
from checker.report.json.keys import FORMAT
from checker.report.json.open_points import points_data, settled_data
from checker.report.load_tests import words
from checker.report.set_aside import place_of
from checker.report.summary import DISCLAIMER


def load_tests_data(report: LoadTestReport) -> dict[str, Any]:
    submission, ids = report.check.submission, report.points_of_reading
    return {
        "format": FORMAT,
        "program": PROGRAM,
        "disclaimer": DISCLAIMER,
        "verdict": report.verdict.value,
        "files": files_data(submission.provenance.files),
        "standards": [standard_data(standard) for standard in report.check.standards],
        "tests": [_test(each, submission) for each in report.tests],
        "handed_in": handed_in_data(submission.provenance.handed_in),
        "open_points": points_data(report.open_points),
        "settled_points": settled_data(x for x in report.check.settled if x[0].id in ids),
        "notices": split_notices(report.check)[1],
    }


def _test(judged: JudgedTest, submission: Submission) -> dict[str, Any]:
    return {
        "id": judged.test.id,
        "kind": judged.test.kind,
        "standard": judged.standard.pack.name,
        "verdict": judged.verdict,
        "result": words.WORDS[judged.verdict],
        "reasons": words.reasons(judged),
        "criteria": list(map(_finding, judged.criteria)),
        "conditions": list(map(_finding, judged.procedure + judged.conditions + judged.remarks)),
        "meets_criteria": judged.meets_criteria,
        "well_run": judged.was_well_run,
        "signs": list(map(_finding, judged.signs)),
        "to_do": words.next_steps(judged),
        "remarks": words.remarks(judged),
        "log": judged.log and _log(judged.log, submission),
    }


def _finding(finding: Finding) -> dict[str, Any]:
    values = {n: {"value": v.number, "unit": v.unit} for n, v in finding.values.items()}
    return {
        "rule": finding.result.rule,
        "clause": finding.result.clause,
        "verdict": finding.verdict,
        "waived": finding.waiver is not None,
        "found": finding_summary(finding) + " [waived]" * bool(finding.waiver),
        "missing": finding.missing,
        "problems": finding.problems,
        "values": values,
    }


def _in(value: float | None, name: str) -> float | None:
    return None if value is None else float(f"{value / unit(name).factor:.9g}")


def _log(log: LoadTestLog, submission: Submission) -> dict[str, Any]:
    steps = [
        {
            "load_kN": _in(step.load, "kN"),
            "held_min": _in(step.held_for, "min"),
            "movement_mm": _in(step.kept[-1].movement, "mm"),
            "readings": len(step.kept),
            "fault": step.fault or None,
        }
        for step in log.steps
    ]
    aside = [
        {"place": place_of(entry, submission), "why": entry.exclusion}
        for entry in log.readings
        if entry.exclusion
    ]
    return {
        "steps": steps,
        "cycles": log.cycles,
        "dials": log.dials,
        "pullout_load_kN": _in(log.pullout_load, "kN"),
        "set_aside": aside,
    }
