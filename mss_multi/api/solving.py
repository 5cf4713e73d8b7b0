"""Solving one instance, and explaining the outcome."""

import logging
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from mss_multi.annealing.compiling import compile_in_the_background
from mss_multi.api.deadline import Deadline
from mss_multi.api.storing import PathLike
from mss_multi.backends.registry import parse_spec
from mss_multi.formulations.encodings import read_encoding
from mss_multi.isolation import WARM, Ending, SandboxPool
from mss_multi.isolation.sandbox import Task
from mss_multi.model import Backend, InputError, Instance, Level, Result, Run, Status
from mss_multi.model.catalogue import weights_of
from mss_multi.model.checks import WrongTypeError, check_type
from mss_multi.model.goals import cost_in_words, goal_measures
from mss_multi.model.run import COMPILING
from mss_multi.model.schedule import in_hospital
from mss_multi.model.wording import listed
from mss_multi.records import cross_check
from mss_multi.runner.entrant import Entrant, stays_loaded
from mss_multi.runner.experiment import with_encodings
from mss_multi.runner.job import MOST_THREADS, Case, Job, Limits, check_time_limit
from mss_multi.runner.single import OnBetter, run_job, this_machine
from mss_multi.validator import Shares, validate

if TYPE_CHECKING:
    from mss_multi.explaining.infeasible import Explanation

DEFAULT_BACKEND = "auto"

_NO_TIME = 0.001  # seconds

_log = logging.getLogger("mss_multi")
ACTIVITY_LOG = logging.getLogger("mss_multi.activity")
"""Says at the level INFO what a backend is busy with, for the progress line."""

Notify = Callable[[Any], None]


def solve(
    instance: Instance,
    backend: str | Backend = DEFAULT_BACKEND,
    *,
    time_limit: float = Limits.time_limit,
    memory_limit: int = Limits.memory_limit,
    threads: int = Limits.threads,
    seed: int = 0,
    encoding: PathLike | None = None,
    on_better: OnBetter | None = None,
) -> Result:
    """Find the best schedule, and check it with the validator.

    The solver runs in a child process. If it crashes, hangs or gives a wrong answer, the result
    says so, and no exception is raised.

    Args:
        instance: The problem to solve.
        backend: The solver: a name such as "cpsat", a name with a formulation and options such as
            "asp:direct[opt-strategy=bb]", or an object of your own. docs/backends.md lists them.
        time_limit: The most seconds that solving may take.
        memory_limit: The most memory that the solver may use, in megabytes.
        threads: The number of threads that the solver may use.
        seed: The solver's random seed. 0 keeps the solver's own.
        encoding: For a backend that takes an ASP encoding: "paper", "counting", or the path of
            your own file.
        on_better: Is called with a `Result` each time that the best schedule or the bound improves.
    """
    check_type(instance, Instance, "the instance")
    if on_better is not None and not callable(on_better):
        raise WrongTypeError.of(on_better, "on_better", "a function")
    limits, entrant = Limits(time_limit, memory_limit, threads), Entrant.of(backend)
    encodings = [] if encoding is None else [read_encoding(encoding)]
    pool = WARM if stays_loaded(entrant) and not encoding else SandboxPool()
    try:
        description = entrant.describe(pool)
        if description.fault:
            return Result(Status.ERROR, message=description.fault)
        ((entrant, _),) = with_encodings([(entrant, description)], encodings)
        job = Job(Case(instance), entrant, description, limits, seed)
        record, schedule = run_job(job, pool, onlooker := _Onlooker(instance, on_better))
    finally:
        if pool is not WARM:
            pool.close()
    if onlooker.activity == COMPILING and not record.status.proved:
        compile_in_the_background()
        _log.warning(
            "the annealer was still being compiled, so CP-SAT worked alone. It will be ready in "
            "about 15 s, and a later run may find a better schedule"
        )
    if record.output and record.status in (Status.ERROR, Status.INVALID):
        _log.warning("the last output of %s:\n%s", record.name, record.output)
    status, message, bound = record.status, record.message, record.bound
    for _, reason in cross_check([record]):
        if record.has_own_encoding:
            message = f"the encoding has another objective than ours: {reason}"
        else:
            status, message, bound = Status.ERROR, reason, None
    result = Result(status, schedule, cost=record.cost, bound=bound, message=message)
    return labelled(result, instance, record.wall_seconds)


def labelled(result: Result, instance: Instance, seconds: float | None) -> Result:
    """The result with what it needs to print well: its seconds, its goals' names and its dates."""
    schedule = result.schedule and in_hospital(result.schedule, instance)
    return replace(result, schedule=schedule, seconds=seconds, levels=instance.levels)


class _Onlooker:
    def __init__(self, instance: Instance, on_better: OnBetter | None) -> None:
        self._instance, self._on_better = instance, on_better
        self.activity = ""

    def better(self, result: Result) -> None:
        if self._on_better:
            self._on_better(labelled(result, self._instance, seconds=None))

    def busy_with(self, activity: str) -> None:
        self.activity = activity
        ACTIVITY_LOG.info("%s", activity)

    def warned(self, warning: str) -> None:
        _log.warning("%s", warning)


def compile_ahead(instance: Instance, backend: str | Backend, deadline: Deadline) -> None:
    """Compile the annealer before a series of runs, so that it does not use up their deadline."""
    if isinstance(backend, str) and parse_spec(backend).path[0].lower() == "anneal":
        with deadline.paused():
            solve(instance, backend, time_limit=_NO_TIME)


def explain(instance: Instance, *, time_limit: float = Limits.time_limit) -> "Explanation":
    """Say why there is no schedule and what would give one, or why the best one misses targets.

    It raises `TimeoutError` if it finds neither a schedule nor a conflict in time.

    Args:
        instance: The problem to explain.
        time_limit: The most seconds for solving it and finding the reasons.
    """
    check_time_limit(time_limit)
    return explain_by(instance, Deadline(time_limit))


def explain_by(instance: Instance, deadline: Deadline) -> "Explanation":
    result = solve(instance, "cpsat", time_limit=deadline.seconds_left)
    return explain_result(instance, result, deadline)


def explain_result(instance: Instance, result: Result, deadline: Deadline) -> "Explanation":
    from mss_multi.explaining.infeasible import Explanation

    if result.status is Status.INFEASIBLE:
        return _explain_infeasible(instance, deadline)
    if result.status is Status.TIMEOUT:
        limit = deadline.time_limit
        raise TimeoutError(f"neither a schedule nor a conflict was found within {limit:g} s")
    if result.status is Status.UNSUPPORTED:
        raise InputError(f"{instance.name}: {result.message}")
    if not result.schedule or result.status not in (Status.OPTIMAL, Status.FEASIBLE):
        raise RuntimeError(f"the solver ended with {result.status}: {result.message}")
    verdict = validate(instance, result.schedule)
    cost = cost_in_words(instance.levels, verdict.cost, verdict.measures)
    wishes = tuple(wish.in_words(instance) for wish in verdict.wishes if wish.miss)
    if result.status is Status.FEASIBLE:
        headline = f"A schedule exists ({cost}), but is not proved best."
        return Explanation(headline=headline, wishes=wishes)
    misses, remark = _explain_misses(instance, verdict.shares, deadline)
    kinds = {
        "target": Level.DISTANCE in goal_measures(instance.levels),
        "need": instance.needs,
        "quota": instance.quotas,
    }
    asked = listed(kind for kind, present in kinds.items() if present)
    met = f" It meets every {asked}." if asked and not misses and not wishes else ""
    best = f", and the best has {cost}" if cost else ""
    headline = f"A schedule exists{best}.{met}"
    return Explanation(headline=headline, misses=misses, wishes=wishes, remark=remark)


def explain_missed_targets(
    instance: Instance, result: Result, deadline: Deadline
) -> tuple[Sequence[str], str]:
    """The missed targets with their reasons, and a remark.

    Reasons are given only once the distance is proved best. Later goals need not be proved.
    """
    counted = [Level.DISTANCE in weights_of(level) for level in instance.levels]
    if not any(counted):
        return (), ""
    levels = counted.index(True) + 1
    bounded = result.bound and result.cost and result.bound[:levels] >= result.cost[:levels]
    if result.status is not Status.OPTIMAL and not bounded:
        missed = result.schedule and validate(instance, result.schedule).measures[Level.DISTANCE]
        return (), "A longer search may come nearer to the targets." if missed else ""
    why = explain_result(instance, replace(result, status=Status.OPTIMAL), deadline)
    return why.misses, why.remark


def _explain_misses(
    instance: Instance, shares: Shares, deadline: Deadline
) -> tuple[tuple[str, ...], str]:
    """Every miss, and a remark if some are left without a reason."""
    from mss_multi.explaining.misses import missed_targets, misses_in_words

    if not (missed := missed_targets(instance, shares)):
        return (), ""
    ending, reasons = _in_child(partial(_find_reasons, instance, shares), deadline.seconds_left)
    remark = ""
    if left := len(missed) - len(reasons):
        why = "the time ran out" if ending.kind == "timeout" else ending.message or ending.kind
        remark = f"No reason is given for {left:,} of the {len(missed):,} misses: {why}."
    return tuple(misses_in_words(instance, shares, dict(reasons))), remark


def _explain_infeasible(instance: Instance, deadline: Deadline) -> "Explanation":
    seconds = deadline.seconds_left
    ending, causes = _in_child(partial(_find_conflict, instance, seconds), seconds)
    if ending.kind == "timeout" or ending.message.startswith("TimeoutError"):
        if not causes:
            limit = deadline.time_limit
            raise TimeoutError(
                f"no schedule exists, but the cause was not found within {limit:g} s"
            )
    elif ending.kind != "returned":
        raise RuntimeError(f"no explanation was found: {ending.message or ending.kind}")
    elif ending.value is None:
        raise RuntimeError("the backend claims that no schedule exists, but CP-SAT finds one")
    explanation: Explanation = ending.value or causes[-1]
    return explanation


def _in_child(task: Task, seconds: float) -> tuple[Ending, list[Any]]:
    """Run a task in CP-SAT's child process, which can be stopped. Also gives the notes it sent."""
    entrant, notes = Entrant.of("cpsat"), list[Any]()
    with WARM.borrow(entrant, entrant.load) as sandbox:
        ending = sandbox.call(
            task, seconds=seconds, megabytes=Limits.memory_limit, on_note=notes.append
        )
    return ending, notes


def _find_reasons(instance: Instance, shares: Shares, _: object, notify: Notify) -> None:
    from mss_multi.explaining.misses import reasons

    for reason in reasons(instance, shares):
        notify(reason)


def _find_conflict(
    instance: Instance, seconds: float, backend: Any, notify: Notify
) -> "Explanation | None":
    from mss_multi.explaining.infeasible import explain_infeasible

    return explain_infeasible(instance, backend.solve_model, Run(time_limit=seconds), notify)


def usual_threads(backend: str) -> int:
    """All cores for the portfolio. Other solvers get one, since more would change their method."""
    is_portfolio = parse_spec(backend).path[0].lower() == DEFAULT_BACKEND
    return min(this_machine().cores, MOST_THREADS) if is_portfolio else 1
