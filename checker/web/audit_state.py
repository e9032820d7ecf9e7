"""All that the page shows of an audit at once."""

from contextlib import AbstractContextManager
from typing import Any

from checker.audit import received
from checker.audit.audit import Audit
from checker.audit.checked import Checked
from checker.audit.edits import own_value
from checker.audit.revisions import earlier_issues
from checker.audit.wall_text import NAME, places_by_line
from checker.audit.work import HOLDING_UP
from checker.errors import Problem
from checker.language.translations import translations_of
from checker.report import summary
from checker.report.contents.decisions import cautions, notice_lines, split_notices
from checker.report.contents.files import listed_file
from checker.report.contents.phrases import packs_of
from checker.translation import using_language
from checker.web.decision_words import decision_list
from checker.web.forms import part_list
from checker.web.problems import MOST_PROBLEMS, in_words, problem_data
from checker.web.work_list import WorkList


def in_language(checked: Checked, language: str) -> AbstractContextManager[None]:
    """The check runs first, since it must not run in a reader's language."""
    packs = packs_of(checked.report) if checked.report else []
    return using_language(language, translations_of(packs, language))


def audit_state(audit: Audit, language: str) -> dict[str, Any]:
    checked, items = audit.checked(), audit.items()
    report, tree, steps = checked.report, checked.tree or {}, audit.storage.steps(checked.content)
    project = checked.submission.project if checked.submission else None
    hints, earlier = audit.survey().hints if report else [], audit.earlier()
    with in_language(checked, language):
        work = report and WorkList(checked, report, hints, earlier)
        state = {
            "folder": str(audit.storage.folder),
            "version": audit.version(),
            "name": (project and project.name) or audit.storage.folder.name,
            "revision": project and project.revision,
            "checker": project and project.checker,
            "stage": project and project.stage,
            "standards": (checked.submission and checked.submission.standards)
            or received.table_list(tree.get("standards")),
            "can_undo": len(steps.done) > 1,
            "can_redo": bool(steps.undone),
            "verdict": report
            and {
                "tone": report.verdict.value,
                "text": summary.overall(report),
                "tally": summary.tally(report),
                "cautions": cautions(report),
                "notices": notice_lines(split_notices(report)[0]),
            },
            "is_read": checked.submission is not None,
            "problems": [_problem(each, checked) for each in checked.problems[:MOST_PROBLEMS]],
            "items": [work.data(item) for item in items] if work else [],
            "remaining": sum(item.group in HOLDING_UP for item in items),
            "decisions": decision_list(tree, report),
            "parts": part_list(checked),
            "files": _files(checked),
            "issues": earlier_issues(tree),
            "answers": own_value(received.audit_entry(tree), "answers"),
        }
        return {key: in_words(value) for key, value in state.items()}


def _problem(problem: Problem, checked: Checked) -> dict[str, Any]:
    """A line of the checker's own can be taken out on the page, if it holds a single value."""
    number = problem.place.removeprefix("line ")
    is_own = problem.file == NAME and number.isdecimal() and checked.tree is not None
    places = places_by_line(checked.content).get(int(number), []) if is_own else []
    is_single = places and all(isinstance(place[-1], int) for place in places[:-1])
    return problem_data(problem) | {"at": problem.place, "line": int(number) if is_single else None}


def _files(checked: Checked) -> list[dict[str, str]]:
    read = checked.submission.provenance.handed_in if checked.submission else []
    outcomes = {file.name: listed_file(file).outcome for file in read}
    names = received.files_of(checked.tree or {})
    return [{"file": name, "outcome": outcomes.get(name, "")} for name in names]
