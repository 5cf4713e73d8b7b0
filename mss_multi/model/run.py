"""What a backend is, what it is told about its run, and how that run ends."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from copy import copy
from dataclasses import KW_ONLY, dataclass
from enum import StrEnum
from math import inf
from time import perf_counter
from typing import Literal, Protocol, get_args

from mss_multi.model.instance import Instance
from mss_multi.model.schedule import Schedule

Phase = Literal["build", "solve", "decode"]
_Account = Phase | Literal["translate"]


class Status(StrEnum):
    """How a run ended. docs/comparing.md says how each status is scored."""

    OPTIMAL = "optimal"
    """A schedule, proved best."""
    FEASIBLE = "feasible"
    """A schedule, without that proof."""
    INFEASIBLE = "infeasible"
    """Proved: no schedule exists."""
    TIMEOUT = "timeout"
    """No schedule and no proof within the time limit."""
    MEMOUT = "memout"
    """The run went over its memory limit."""
    INVALID = "invalid"
    """The backend's schedule breaks a rule."""
    ERROR = "error"
    """The backend failed; the message says how."""
    UNSUPPORTED = "unsupported"
    """The backend declines this instance."""

    @property
    def proved(self) -> bool:
        return self in (Status.OPTIMAL, Status.INFEASIBLE)


@dataclass(frozen=True)
class Result:
    """A backend's claim, or, from `mss_multi.solve`, that claim after validation."""

    status: Status
    schedule: Schedule | None = None
    _: KW_ONLY
    cost: tuple[int, ...] | None = None
    """One number for each of the instance's levels. A backend may leave it out."""
    bound: tuple[int, ...] | None = None
    """No schedule costs less than this, comparing level by level."""
    message: str = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "status", Status(self.status))
        for name in ("cost", "bound"):
            if isinstance(levels := getattr(self, name), int | float):
                raise TypeError(f"{name} has a number for each level, as in ({levels},)")
            if levels is not None:
                object.__setattr__(self, name, tuple(int(level) for level in levels))
        if not isinstance(self.schedule, Schedule | None):
            raise TypeError(f"expected a Schedule, not {type(self.schedule).__name__}")
        if self.schedule is None and self.status in (Status.OPTIMAL, Status.FEASIBLE):
            raise ValueError(f'the status "{self.status}" needs a schedule')


class Backend(Protocol):
    """Anything that can solve an instance. docs/backends.md has the optional extras."""

    def solve(self, instance: Instance, run: "Run", /) -> Result: ...


class Meter:
    """What has been measured of a run so far."""

    def __init__(self) -> None:
        self.started = self._since = perf_counter()
        self._account: _Account = "solve"
        self._in_solver = False
        self.seconds: dict[_Account, float] = dict.fromkeys((*get_args(Phase), "translate"), 0.0)
        self.calls = 0
        self.failures: list[str] = []
        """For each call that gave a bad answer, what was wrong."""
        self.size: Counter[str] = Counter()
        self.counts: Counter[str] = Counter()

    def elapsed(self) -> float:
        return perf_counter() - self.started

    def enter(self, account: _Account) -> _Account:
        """Book the time so far, switch to `account`, and return the one that ended."""
        now, ended = perf_counter(), self._account
        self.seconds[ended] += now - self._since
        self._since, self._account = now, account
        return ended

    def take_over(self, other: "Meter") -> None:
        """Count what another process has measured, while this one booked its waiting as solving."""
        self.enter(self._account)
        for account, seconds in other.seconds.items():
            moved = min(seconds, self.seconds["solve"])
            self.seconds["solve"] -= moved
            self.seconds[account] += moved
        self.calls += other.calls
        self.size.update(other.size)
        self.counts.update(other.counts)

    @contextmanager
    def booking(self, phase: Phase, *, in_solver: bool | None = None) -> Iterator[None]:
        """What is built inside a call of the solver is the translation for that solver."""
        if in_solver and self._account == "translate":
            self._account = "build"  # only shared work calls a solver, even from within a call
        was_in_solver = self._in_solver
        self._in_solver = was_in_solver if in_solver is None else in_solver
        outer = self.enter("translate" if phase == "build" and self._in_solver else phase)
        try:
            yield
        finally:
            self.enter(outer)
            self._in_solver = was_in_solver


COMPILING = "the annealer is being compiled"


@dataclass
class Host:
    """What passes between the runner and a built-in backend, beyond what `Run` offers to all."""

    memory_limit: float = inf
    """In megabytes."""
    tell: Callable[[str], object] = lambda activity: None
    """Says what the backend is busy with, for the progress line. An empty text ends that."""
    warning: str = ""
    """Set by the backend, if something has gone wrong that it has worked round."""


class Run:
    """The limits of one run, and the way to report on it. Its clock starts when it is made."""

    def __init__(
        self,
        *,
        time_limit: float = 30,
        threads: int = 1,
        seed: int = 0,
        on_offer: Callable[[Schedule], None] | None = None,
        on_bound: Callable[[tuple[int, ...]], None] | None = None,
    ) -> None:
        self.threads = threads
        self.seed = seed
        self._meter, self._host = Meter(), Host()
        self._deadline = self._meter.started + time_limit
        self._on_offer, self._on_bound = on_offer, on_bound

    @property
    def seconds_left(self) -> float:
        """How long until the backend must return. Never negative."""
        return max(0.0, self._deadline - perf_counter())

    def within(self, seconds: float) -> "Run":
        """The same run with an earlier deadline, for one step of a longer method."""
        step = copy(self)
        step._deadline = min(self._deadline, perf_counter() + seconds)
        return step

    def offer(self, schedule: Schedule) -> None:
        """Hand in a schedule now, so that it survives a time-out. The best one is kept."""
        if self._on_offer:
            self._on_offer(schedule)

    def offer_bound(self, bound: Iterable[int]) -> None:
        """Say now that no schedule costs less than this, comparing level by level."""
        if self._on_bound:
            self._on_bound(tuple(map(int, bound)))

    def add_size(self, *, variables: int, constraints: int) -> None:
        """Count a model that was given to the solver."""
        self._meter.size.update(variables=int(variables), constraints=int(constraints))

    def add_counts(self, **counts: int) -> None:
        """Add to the solver's own counts: conflicts, choices, nodes, cores or others."""
        self._meter.counts.update({name: int(count) for name, count in counts.items()})

    @contextmanager
    def phase(self, name: Phase) -> Iterator[None]:
        """Book the time inside the block under `name`. Other time counts as "solve"."""
        if name not in get_args(Phase):
            raise ValueError(f'a phase is "build", "solve" or "decode", not {name!r}')
        with self._meter.booking(name):
            yield


def meter_of(run: Run) -> Meter:
    """The run's measurements, for the runner. They are no part of a backend's view."""
    return run._meter


def host_of(run: Run) -> Host:
    return run._host


def relayed(
    run: Run,
    *,
    on_offer: Callable[[Schedule], None] | None = None,
    on_bound: Callable[[tuple[int, ...]], None] | None = None,
) -> Run:
    """The same run, with its schedules or its bounds going to another listener."""
    other = copy(run)
    other._on_offer, other._on_bound = on_offer or run._on_offer, on_bound or run._on_bound
    return other
