"""Solving one instance, and explaining the outcome."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from mss_multi.api.storing import PathLike
from mss_multi.formats.asp.grounding import check_program
from mss_multi.formats.asp.source import read_source
from mss_multi.isolation import WARM, SandboxPool
from mss_multi.model import Backend, Instance, Level, Result, Run, Status
from mss_multi.model.cost_words import cost_in_words
from mss_multi.model.wording import listed
from mss_multi.records import cross_check
from mss_multi.runner.entrant import Encoding, Entrant
from mss_multi.runner.job import Case, Job, Limits
from mss_multi.runner.plan import with_encoding
from mss_multi.runner.single import OnBetter, run_job
from mss_multi.runner.warm import stays_loaded
from mss_multi.validator import validate

if TYPE_CHECKING:
    from mss_multi.explaining.infeasible import Explanation

DEFAULT_BACKEND = "cpsat"
_EXPLAINING_GRACE_SECONDS = 5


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
    """Solve in a child process, within seconds and megabytes, and validate the schedule.

    A backend that crashes, hangs or lies gives a Result that says so, never an exception.
    `on_better` gets a Result each time that the best schedule or the bound has improved.
    """
    if not isinstance(instance, Instance):
        raise TypeError(f"expected an Instance, as from `load`, not {type(instance).__name__}")
    limits, entrant = Limits(time_limit, memory_limit, threads), Entrant.of(backend)
    pool = WARM if stays_loaded(entrant) and not encoding else SandboxPool()
    try:
        description = entrant.describe(pool)
        if description.fault:
            return Result(Status.ERROR, message=description.fault)
        (entrant,) = with_encoding([entrant], [description], read_encoding(encoding))
        job = Job(Case(instance), entrant, description.version, limits, seed)
        record, schedule = run_job(job, pool, on_better)
    finally:
        if pool is not WARM:
            pool.close()
    status, message, bound = record.status, record.message, record.bound
    for _, reason in cross_check([record]):
        if encoding:
            message = f"the encoding has another objective than ours: {reason}"
        else:
            status, message, bound = Status.ERROR, reason, None
    return Result(status, schedule, cost=record.cost, bound=bound, message=message)


def explain(instance: Instance, *, time_limit: float = Limits.time_limit) -> "Explanation":
    """Say why there is no schedule and what would give one, or why the best one misses targets.

    Raises TimeoutError if neither a conflict nor a schedule is found in time.
    """
    return explain_result(instance, solve(instance, time_limit=time_limit), time_limit)


def explain_result(instance: Instance, result: Result, time_limit: float) -> "Explanation":
    from mss_multi.explaining.infeasible import Explanation
    from mss_multi.explaining.misses import missed_targets

    if result.status is Status.INFEASIBLE:
        return _explain_infeasible(instance, time_limit)
    if result.status is Status.TIMEOUT:
        raise TimeoutError(f"neither a schedule nor a conflict was found within {time_limit:g} s")
    if not result.schedule or result.status not in (Status.OPTIMAL, Status.FEASIBLE):
        raise RuntimeError(f"the solver ended with {result.status}: {result.message}")
    cost = cost_in_words(instance.levels, result.cost or ())
    verdict = validate(instance, result.schedule)
    wishes = tuple(it.in_words(instance) for it in verdict.wishes if it.miss)
    if result.status is Status.FEASIBLE:
        headline = f"A schedule exists ({cost}), but is not proved best."
        return Explanation(headline=headline, wishes=wishes)
    misses = tuple(missed_targets(instance, verdict.shares))
    kinds = {
        "target": Level.DISTANCE in instance.levels,
        "need": instance.needs,
        "quota": instance.quotas,
    }
    asked = listed(kind for kind, present in kinds.items() if present)
    met = f" It meets every {asked}." if asked and not misses and not wishes else ""
    best = f", and the best has {cost}" if cost else ""
    return Explanation(headline=f"A schedule exists{best}.{met}", misses=misses, wishes=wishes)


def read_encoding(path: PathLike | None) -> Encoding | None:
    if path is None:
        return None
    check_program(source := read_source(Path(path)))
    return Encoding(str(path), source.text)


def _explain_infeasible(instance: Instance, time_limit: float) -> "Explanation":
    entrant = Entrant.of(DEFAULT_BACKEND)
    with WARM.borrow(entrant, entrant.load) as sandbox:
        ending = sandbox.call(
            partial(_explain_in_child, instance, time_limit),
            seconds=time_limit + _EXPLAINING_GRACE_SECONDS,
            megabytes=Limits.memory_limit,
        )
    if ending.kind == "timeout" or ending.message.startswith("TimeoutError"):
        raise TimeoutError(
            f"no schedule exists, but the cause was not found within {time_limit:g} s"
        )
    if ending.kind != "returned":
        raise RuntimeError(f"no explanation was found: {ending.message or ending.kind}")
    if ending.value is None:
        raise RuntimeError("the backend claims that no schedule exists, but CP-SAT finds one")
    explanation: Explanation = ending.value
    return explanation


def _explain_in_child(
    instance: Instance, time_limit: float, backend: Any, _: Callable[[Any], None]
) -> "Explanation | None":
    from mss_multi.explaining.infeasible import explain_infeasible

    return explain_infeasible(instance, backend.solve_model, Run(time_limit=time_limit))
