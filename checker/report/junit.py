"""The report as JUnit XML: a test for each rule and open point, red where the wall is held up."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from checker.checking.findings import Result
from checker.checking.results import Report, Standard
from checker.comparison.points import PointRecord
from checker.explaining.explanation import Verdict
from checker.report import summary
from checker.report.claimed_passes import passes_on_claim
from checker.report.contents.conventions import convention_lines
from checker.report.contents.files import listed_files
from checker.report.contents.point_records import point_records
from checker.report.json.finding_summary import finding_summary
from checker.report.printable import printable
from checker.report.summary import signed_by
from checker.version import __version__, build

_TAGS = {Verdict.FAIL: "failure", Verdict.INCOMPLETE: "error", Verdict.NOT_APPLICABLE: "skipped"}
_COUNTED = {"failures": "failure", "errors": "error", "skipped": "skipped"}


def _add_case(suite: Element, result: Result) -> None:
    name = printable(f"{result.rule} ({result.clause})")
    case = SubElement(suite, "testcase", classname=suite.attrib["name"], name=name)
    if limit := result.left_out:
        decision = signed_by(limit.who, limit.when, limit.why)
        SubElement(case, "skipped", message=printable(f"not examined: {decision}"))
        return
    if result.verdict == Verdict.PASS:
        if passes_on_claim(result):
            SubElement(case, "system-out").text = "It passes on a claim alone."
        return
    tag = "skipped" if result.advisory else _TAGS.get(result.effective_verdict, "skipped")
    still_open = result.effective_verdict == Verdict.INCOMPLETE
    verdict = Verdict.INCOMPLETE if still_open else result.verdict
    kind = verdict.value + " (advisory)" * result.advisory + " (waived)" * result.accepted
    outcome = SubElement(case, tag, message=printable(f"{kind}: {result.title}"))
    findings = result.worst(verdict, 20) or result.worst(result.verdict, 20)
    lines = (f"{finding.label}: {finding_summary(finding)}" for finding in findings)
    outcome.text = "\n".join(map(printable, lines))


def _add_point(suite: Element, point: PointRecord) -> None:
    case = SubElement(suite, "testcase", classname=suite.attrib["name"], name=point.id)
    if point.decision:
        outcome = SubElement(case, "skipped", message=printable(f"settled by {point.decision}"))
    else:
        outcome = SubElement(case, "error", message=printable(f"{point.kind}: {point.text}"))
    found = (
        f"{summary.some_of(line.subjects, 20)}: {line.alarm} {line.text}".lstrip(": ")
        for line in point.lines()
    )
    lines = (point.title, point.place, *found, point.remedy)
    outcome.text = "\n".join(printable(" ".join(line.split())) for line in lines if line)


def _add_properties(suite: Element, report: Report, standard: Standard) -> None:
    stated = {
        "nailcheck": __version__,
        "build": build(),
        "note": summary.DISCLAIMER,
        "verdict": summary.overall(report),
        "conventions": " ".join(convention_lines(report)),
        "sha256 of the rules": standard.sha256,
    }
    for file in listed_files(report.submission.provenance):
        stated |= {f"sha256 of {file.name}": file.sha256, f"use of {file.name}": file.outcome}
    properties = SubElement(suite, "properties")
    for name, value in stated.items():
        if value:
            SubElement(properties, "property", name=printable(name), value=printable(value))


def render_junit(report: Report) -> bytes:
    root = Element("testsuites", name=printable(report.submission.project.name or "nailcheck"))
    for standard in report.standards:
        suite = SubElement(root, "testsuite", name=f"{standard.name}@{standard.edition}")
        _add_properties(suite, report, standard)
        for result in report.results:
            if result.standard == standard.name:
                _add_case(suite, result)
    if points := point_records(report):
        suite = SubElement(root, "testsuite", name="open points")
        for point in points:
            _add_point(suite, point)
    is_red = any(root.find(f".//{tag}") is not None for tag in ("failure", "error"))
    if report.verdict != Verdict.PASS and not is_red:
        case = SubElement(root[-1], "testcase", name="some rule applies")
        SubElement(case, "error", message="incomplete")
    for suite in root:
        suite.set("tests", str(len(suite.findall("testcase"))))
        for attribute, tag in _COUNTED.items():
            suite.set(attribute, str(len(suite.findall(f"testcase/{tag}"))))
    indent(root)
    return bytes(tostring(root, encoding="utf-8", xml_declaration=True)) + b"\n"
