"""Finds the plans of each section, on spare cores where there are any.

A section's plans are the same wherever they are found. If a worker fails, they are found here.
"""

import pickle
from collections import Counter
from collections.abc import Generator, Sequence
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from checker.language.library import open_library
from checker.language.pack import inputs_of_packs
from checker.model.inputs import using_inputs
from checker.recalculation.searches import remember
from checker.suggesting.combining import cheapest_plan
from checker.suggesting.constraints import FieldName
from checker.suggesting.evaluator import Evaluator
from checker.suggesting.options import options_for
from checker.suggesting.plans import NO_CHANGE, NONE_DROPPED, Plan
from checker.suggesting.slip_searches import SearchResults
from checker.workers import Pool, as_finished, spare_cores

_MOST_STARTS = 2  # besides the one that takes the cheapest fix of each failure
_FEWEST_SECTIONS = 2  # for each worker; starting one costs about half as much as a section


@dataclass(frozen=True)
class Task:
    section: str | None  # None if the wall cannot be taken section by section
    failures: dict[int, list[int]]  # by each failure's number, its goals' places in `goals`


@dataclass(frozen=True)
class SectionPlans:
    options: dict[int, list[Plan]]  # by the failure's number, the best first
    together: Plan


def plans_of(evaluator: Evaluator, task: Task) -> SectionPlans:
    options, fixed = {}, Counter[FieldName]()
    for number, places in task.failures.items():
        goals = [evaluator.goals[at] for at in places]
        found = options_for(evaluator, goals)
        options[number] = [plan for _, plan in found]
        if any(goal.constraint.recalculated for goal in goals):
            fixed.update(variable for variable, _ in found)
    shared = [name for name, count in fixed.most_common(_MOST_STARTS) if count > 1]
    return SectionPlans(options, cheapest_plan(evaluator, evaluator.goals_of(task.section), shared))


def all_plans(
    evaluator: Evaluator, tasks: Sequence[Task], rules: Sequence[Path]
) -> Generator[tuple[Task, SectionPlans], None, None]:
    """Yield each task with its plans, in any order. `rules` are the user's folders of rules."""
    pool, waiting = Pool(__name__), dict(enumerate(tasks))
    try:
        futures = _started(pool, evaluator, tasks, rules)
        while waiting:
            at = _next(list(waiting), futures)
            task, future = waiting.pop(at), futures.pop(at, None)
            answer = future.result() if future and not future.cancelled() else None
            if answer is None:
                yield task, plans_of(evaluator, task)
                continue
            plans, searches = answer
            evaluator.searches[task.section].update(searches)
            for job, result in searches.items():
                remember(job, result)
            yield task, plans
    finally:
        pool.close()


def _next(waiting: list[int], futures: dict[int, Future[Any]]) -> int:
    """Take a task that a worker has finished; else the last that none has begun; else wait."""
    for at in waiting:
        if at not in futures or futures[at].done():
            return at
    for at in reversed(waiting):
        if futures[at].cancel():
            return at
    return waiting[next(as_finished([futures[at] for at in waiting]))]


def _started(
    pool: Pool, evaluator: Evaluator, tasks: Sequence[Task], rules: Sequence[Path]
) -> dict[int, Future[Any]]:
    """Hand the tasks that take searches for slips to workers. Return their futures, by place."""
    slow = [at for at, task in enumerate(tasks) if evaluator.searches.get(task.section)]
    if not (workers := min(spare_cores(), len(slow) // _FEWEST_SECTIONS)):
        return {}
    wall, names = evaluator.wall, [pack.name for pack in evaluator.packs]
    submission = wall.changed(NO_CHANGE, NONE_DROPPED)  # a copy without its origins
    setup = pickle.dumps((submission, wall.notation, evaluator.preferences, names, list(rules)))
    jobs = [
        (_in_worker, (setup, tasks[at], dict(evaluator.searches[tasks[at].section]))) for at in slow
    ]
    with suppress(RuntimeError):  # no thread could be started
        return dict(zip(slow, pool.start(jobs, workers), strict=True))
    return {}


@lru_cache(maxsize=1)
def _evaluator_of(setup: bytes) -> Evaluator:
    submission, notation, preferences, names, rules = pickle.loads(setup)
    library = open_library(rules)
    packs = [library.pack(name) for name in names]
    with using_inputs(inputs_of_packs(packs)):
        return Evaluator(submission, packs, library.of_libraries, preferences, notation)


def _in_worker(
    setup: bytes, task: Task, known: SearchResults
) -> tuple[SectionPlans, SearchResults]:
    """Return a section's plans, and the searches that the checks of these plans will ask for."""
    evaluator = _evaluator_of(setup)
    evaluator.searches[task.section] = known
    with using_inputs(inputs_of_packs(evaluator.packs)):
        plans = plans_of(evaluator, task)
        for plan in [plans.together, *(plan for each in plans.options.values() for plan in each)]:
            evaluator.search_fully(plan, task.section)
    return plans, known
