"""The part of a run that happens in the child process."""

import gc
from collections.abc import Callable
from dataclasses import dataclass, field

from mss_multi.model import Backend, Instance, Result, Run, Schedule
from mss_multi.model.run import meter_of

_COLLECT_AFTER = 50_000  # new objects; models are many small ones, with next to no cycles


@dataclass
class Measured:
    """A backend's result, not yet validated, and the child's own measurements."""

    result: Result
    wall_seconds: float
    phases: dict[str, float] = field(default_factory=dict)
    size: dict[str, int] = field(default_factory=dict)
    counts: dict[str, int] = field(default_factory=dict)
    calls: int | None = None


@dataclass(frozen=True)
class Solve:
    instance: Instance
    time_limit: float
    threads: int
    seed: int

    def __call__(self, backend: Backend, notify: Callable[[object], None]) -> Measured:
        latest = None

        def pass_on(schedule: Schedule) -> None:
            nonlocal latest
            if not isinstance(schedule, Schedule):
                raise TypeError(f"offer takes a Schedule, not {type(schedule).__name__}")
            if schedule != latest:
                latest = schedule
                notify((meter.elapsed(), schedule))

        gc.set_threshold(_COLLECT_AFTER)
        run = Run(
            time_limit=self.time_limit,
            threads=self.threads,
            seed=self.seed,
            on_offer=pass_on,
            on_bound=lambda bound: notify((meter.elapsed(), bound)),
        )
        meter = meter_of(run)
        result = backend.solve(self.instance, run)
        meter.enter("solve")
        if not isinstance(result, Result):
            raise TypeError(f"solve must return a Result, not {type(result).__name__}")
        phases = {str(phase): seconds for phase, seconds in meter.seconds.items()}
        calls = meter.calls
        phases["build"] += phases["translate"]
        if meter.size and not calls:  # a model of the backend's own, of which nothing is shared
            phases["translate"], calls = phases["build"], 1
        size, counts = dict(meter.size), dict(meter.counts)
        return Measured(result, meter.elapsed(), phases, size, counts, calls)
