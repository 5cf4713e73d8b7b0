"""Solving one instance, and explaining the outcome."""

import logging
from pathlib import Path
from typing import TYPE_CHECKING

from mss_multi.api.deadline import Deadline
from mss_multi.api.explaining import explain_result
from mss_multi.api.storing import PathLike
from mss_multi.formats.asp.grounding import check_program
from mss_multi.formats.asp.source import read_source
from mss_multi.isolation import WARM, SandboxPool
from mss_multi.model import Backend, Instance, Result, Status
from mss_multi.records import cross_check
from mss_multi.runner.entrant import Encoding, Entrant
from mss_multi.runner.job import Case, Job, Limits
from mss_multi.runner.plan import with_encoding
from mss_multi.runner.single import OnBetter, run_job
from mss_multi.runner.warm import stays_loaded

if TYPE_CHECKING:
    from mss_multi.explaining.infeasible import Explanation

DEFAULT_BACKEND = "cpsat"

_log = logging.getLogger("mss_multi")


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
        job = Job(Case(instance), entrant, description, limits, seed)
        record, schedule = run_job(job, pool, on_better)
    finally:
        if pool is not WARM:
            pool.close()
    if record.output and record.status in (Status.ERROR, Status.INVALID):
        _log.warning("the last output of %s:\n%s", record.name, record.output)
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
    return explain_by(instance, Deadline(time_limit))


def explain_by(instance: Instance, deadline: Deadline) -> "Explanation":
    return explain_result(instance, solve(instance, time_limit=deadline.seconds_left), deadline)


def read_encoding(path: PathLike | None) -> Encoding | None:
    if path is None:
        return None
    check_program(source := read_source(Path(path)))
    return Encoding(str(path), source.text)
