"""One job: run it in a child, judge what comes back, and write its record."""

import platform
import re
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, datetime
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, Protocol

import psutil

from mss_multi.isolation import Ending, SandboxPool
from mss_multi.model import Instance, Result, Schedule, Status
from mss_multi.model.goals import blends_by_name, level_names
from mss_multi.records import Machine, Record, Step, same_cost, show_cost, storable
from mss_multi.runner.entrant import Measured, Solve
from mss_multi.runner.job import VERSION, Job
from mss_multi.validator import Violation, validate

GRACE_SECONDS = 1.0  # how long after the time limit a solver may take to stop and answer
_STATUS_OF_ENDING = {"timeout": Status.TIMEOUT, "memout": Status.MEMOUT}


class Finished(NamedTuple):
    record: Record
    schedule: Schedule | None
    """The run's best schedule, if it has one. It has passed the validator."""


OnBetter = Callable[[Result], object]
"""A function that is told of each improvement."""


class Onlooker(Protocol):
    """Receives the progress of one run while a user waits for it."""

    def better(self, result: Result) -> None: ...

    def busy_with(self, activity: str) -> None: ...

    def warned(self, warning: str) -> None: ...


def run_job(job: Job, pool: SandboxPool, onlooker: Onlooker | None = None) -> Finished:
    limits, judge = job.limits, _Judge(job.case.instance, onlooker.better if onlooker else None)
    task = Solve(
        job.case.instance,
        limits.time_limit,
        limits.threads,
        job.seed,
        limits.memory_limit,
        is_awaited=bool(onlooker),
    )

    def hear(note: tuple[float, Any]) -> None:
        if not isinstance(note[1], str):
            judge.note(*note)
        elif onlooker:
            onlooker.busy_with(note[1])

    with pool.borrow(job.entrant, job.entrant.load) as sandbox:
        seconds = limits.time_limit + GRACE_SECONDS
        ending = sandbox.call(task, seconds=seconds, megabytes=limits.memory_limit, on_note=hear)
    measured = ending.value if ending.kind == "returned" else _cut_short(ending)
    result = judge.decide(measured, limits.time_limit, own_encoding=job.entrant.has_own_encoding)
    if measured.warning and onlooker:
        onlooker.warned(measured.warning)
    elif measured.warning:
        result = replace(
            result, message="; ".join(filter(None, [result.message, measured.warning]))
        )
    return Finished(_record(job, ending, measured, result, judge), result.schedule)


def failed_job(job: Job, message: str) -> Finished:
    """Return an error record for a job that could not be run."""
    measured = Measured(Result(Status.ERROR, message=message), 0.0)
    record = _record(job, Ending(), measured, measured.result, _Judge(job.case.instance))
    return Finished(record, None)


def _cut_short(ending: Ending) -> Measured:
    status = _STATUS_OF_ENDING.get(ending.kind, Status.ERROR)
    message = f"{ending.message} ({ending.place})" if ending.place else ending.message
    return Measured(Result(status, message=message), ending.seconds)


class _Judge:
    """Validates every schedule of a run, and decides which of the backend's claims to accept."""

    def __init__(self, instance: Instance, on_better: OnBetter | None = None) -> None:
        self._instance, self._on_better = instance, on_better
        self._best: tuple[tuple[int, ...], Schedule] | None = None
        self._bound: tuple[int, ...] = ()
        self.violations: tuple[Violation, ...] = ()
        self.first_seconds: float | None = None
        self.claimed_cost: tuple[int, ...] | None = None
        self._steps: list[Step] = []

    def note(self, seconds: float, offer: Schedule | tuple[int, ...]) -> None:
        before = self._incumbent()
        if isinstance(offer, Schedule):
            self.consider(seconds, offer)
        else:
            self._bound = max(self._bound, offer)
        self._steps.append(Step(seconds, self._best[0] if self._best else None, self._bound))
        now = self._incumbent()
        if (
            self._on_better
            and now
            and (not before or (now.cost, now.bound) != (before.cost, before.bound))
        ):
            self._on_better(now)

    def trace(self, result: Result, seconds: float, *, own_encoding: bool) -> tuple[Step, ...]:
        """Return each improvement of the cost or the bound, ending with `result` at `seconds`."""
        if result.cost is None and result.bound is None:
            return ()
        early = [Step(step.seconds, step.cost) if own_encoding else step for step in self._steps]
        trace = [Step(0)]
        for step in [*early, Step(seconds, result.cost, result.bound)]:
            if (step.cost, step.bound or None) != (trace[-1].cost, trace[-1].bound):
                trace.append(Step(round(step.seconds, 6), step.cost, step.bound or None))
        return tuple(trace[1:])

    def _incumbent(self) -> Result | None:
        cost, schedule = self._best or (None, None)
        return (
            Result(Status.FEASIBLE, schedule, cost=cost, bound=self._bound or None)
            if self._best
            else None
        )

    def consider(self, seconds: float, schedule: Schedule) -> tuple[int, ...]:
        verdict = validate(self._instance, schedule)
        if not verdict.valid:
            self.violations = verdict.violations
        elif self._best is None or verdict.cost <= self._best[0]:
            self._best = verdict.cost, schedule
            self.first_seconds = self.first_seconds or seconds
        return verdict.cost

    def decide(self, measured: Measured, time_limit: float, *, own_encoding: bool) -> Result:
        claim, final = measured.result, None
        claim = replace(claim, bound=max(claim.bound or (), self._bound) or None)
        if claim.schedule is not None:
            final = self.consider(measured.wall_seconds, claim.schedule)
        cost, schedule = self._best or (None, None)
        if self.violations:
            return Result(Status.INVALID, schedule, cost=cost, message=str(self.violations[0]))
        if len(claim.bound or ()) > len(self._instance.levels) and not own_encoding:
            message = "its bound has more levels than the cost"
            return Result(Status.ERROR, schedule, cost=cost, message=message)

        # The claimed cost belongs to the last schedule. Drop it if an earlier one was better.
        self.claimed_cost = claim.cost if final == cost else None
        status, message = claim.status, claim.message
        if status is Status.OPTIMAL and own_encoding:
            if final != cost or not same_cost(claim.cost or (), cost or ()):
                status, message = Status.FEASIBLE, "it is optimal for the encoding's own objective"
        elif (status is Status.OPTIMAL and final != cost) or (
            status is Status.INFEASIBLE and schedule
        ):
            message = f"it claims {status}, yet handed in a schedule of cost {show_cost(cost)}"
            status = Status.ERROR
        if status.proved and measured.wall_seconds > time_limit:
            status, message = Status.TIMEOUT, "the proof came after the time limit"
        if status is Status.TIMEOUT and not schedule and measured.wall_seconds < time_limit / 2:
            message = message or "it gave up long before the time limit"
        if status is Status.TIMEOUT and schedule:
            status = Status.FEASIBLE
        # A user's encoding may have another objective than ours, so its bounds are dropped.
        bound = cost if status is Status.OPTIMAL else None if own_encoding else claim.bound
        return Result(status, schedule, cost=cost, bound=bound, message=message)


def _record(job: Job, ending: Ending, measured: Measured, result: Result, judge: _Judge) -> Record:
    instance, encoding = job.case.instance, job.entrant.encoding

    def rounded(seconds: float | None) -> float | None:
        return None if seconds is None else round(seconds, 6)

    failed = result.schedule is None and not result.status.proved
    record = Record(
        instance=instance.name,
        backend=job.entrant.text,
        status=result.status,
        cost=result.cost,
        wall_seconds=round(measured.wall_seconds, 6),
        startup_seconds=round(ending.startup_seconds, 6),
        cpu_seconds=round(ending.cpu_seconds, 6),
        peak_mb=round(ending.peak_mb, 1),
        label=job.entrant.label,
        claimed_cost=judge.claimed_cost,
        bound=result.bound,
        violations=dict(Counter(violation.rule for violation in judge.violations)),
        message=str(result.message)[:1000],
        build_seconds=rounded(measured.phases.get("build")),
        solve_seconds=rounded(measured.phases.get("solve")),
        decode_seconds=rounded(measured.phases.get("decode")),
        first_schedule_seconds=rounded(judge.first_seconds),
        variables=measured.size.get("variables"),
        constraints=measured.size.get("constraints"),
        problem=instance.problem,
        levels=level_names(instance.levels),
        blends={name: str(blend) for name, blend in blends_by_name(instance.levels).items()},
        sessions=instance.session_count,
        constants=job.case.constants,
        instance_hash=job.case.content_hash,
        version=job.description.version,
        encoding=encoding.name if encoding else None,
        seed=job.seed,
        time_limit=job.limits.time_limit,
        memory_limit=job.limits.memory_limit,
        threads=job.limits.threads,
        jobs=job.jobs,
        host=platform.node(),
        machine=this_machine(),
        mss_multi=VERSION,
        finished=datetime.now(UTC).isoformat(timespec="microseconds"),
        key=job.key,
        held_up=ending.held_up,
        output=ending.output if failed or result.status is Status.ERROR else "",
        translate_seconds=rounded(measured.phases.get("translate")),
        calls=measured.calls,
        counts=measured.counts,
        formulation=job.description.formulation,
        settings=job.description.settings,
        rules=job.case.rules,
        trace=judge.trace(result, measured.wall_seconds, own_encoding=job.entrant.has_own_encoding),
        best_known=job.case.best_known,
        built_in_encoding=bool(encoding and encoding.is_built_in),
        ground_atoms=measured.size.get("ground_atoms"),
        ground_rules=measured.size.get("ground_rules"),
    )
    return storable(record)


@cache
def this_machine() -> Machine:
    processor = platform.machine()
    with suppress(OSError, IndexError):
        processor = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())[0]
    cores = psutil.cpu_count() or 1
    with suppress(AttributeError):  # not every system can confine a process to some cores
        cores = len(psutil.Process().cpu_affinity() or ()) or cores
    return Machine(
        processor=processor,
        cores=cores,
        memory_gb=round(psutil.virtual_memory().total / 2**30),
        system=f"{platform.system()} {platform.machine()}",
        python=platform.python_version(),
    )
