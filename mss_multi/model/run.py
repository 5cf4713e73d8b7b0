"""What a backend is, what it is told about its run, and how that run ends."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from copy import copy
from dataclasses import KW_ONLY, dataclass, field
from enum import StrEnum
from math import inf
from time import perf_counter
from typing import Any, Literal, Protocol, get_args

from mss_multi.model.checks import InputError, WrongTypeError, check_type, freeze, is_number
from mss_multi.model.goals import Goal, cost_in_words
from mss_multi.model.instance import Instance
from mss_multi.model.schedule import Schedule
from mss_multi.model.wording import listed

Phase = Literal["build", "solve", "decode"]
"""A part of a run whose time is measured."""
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
        """Whether the run ended with a proof: of the optimum, or that there is no schedule."""
        return self in (Status.OPTIMAL, Status.INFEASIBLE)


@dataclass(frozen=True)
class Result:
    """How a run ended, and its best schedule. `print` shows its status, cost, bound and seconds.

    A backend returns a result as a claim. `solve` returns one whose schedule and cost the validator
    has checked.

    Args:
        status: How the run ended.
        schedule: The best schedule that was found. None if there is none.
        cost: The schedule's cost: one number for each of the instance's `levels`, in the unit of
            that goal. Lower is better. A backend may leave it out.
        bound: A proved lower bound, in the same units as the cost. No schedule costs less, when
            costs are compared level by level. None if no bound is known.
        message: Why the run failed or was declined, or a remark on its answer.
        seconds: The seconds that solving took. `solve` fills this in.
    """

    status: Status
    schedule: Schedule | None = None
    _: KW_ONLY
    cost: tuple[int, ...] | None = None
    bound: tuple[int, ...] | None = None
    message: str = ""
    seconds: float | None = field(default=None, compare=False)
    levels: tuple[Goal, ...] = field(default=(), compare=False, repr=False)
    """What the numbers of the cost count, so that `str` can name them."""

    def __post_init__(self) -> None:
        if not isinstance(self.status, str) or self.status not in {*Status}:
            raise InputError(f"there is no status {self.status!r}; there are {listed(Status, 8)}")
        freeze(self, status=Status(self.status))
        for name in ("cost", "bound"):
            if (given := getattr(self, name)) is not None:
                freeze(self, **{name: _number_for_each_level(given, name)})
        if self.schedule is not None:
            check_type(self.schedule, Schedule, "the schedule")
        elif self.status in (Status.OPTIMAL, Status.FEASIBLE):
            raise InputError(f'the status "{self.status}" needs a schedule')

    def __str__(self) -> str:
        def in_words(amounts: tuple[int, ...] | None) -> str:
            if amounts is None:
                return "none"
            return cost_in_words(self.levels, amounts) or str(list(amounts))

        lines = {
            "status": self.status,
            "cost": in_words(self.cost),
            "bound": in_words(self.bound),
            "seconds": "" if self.seconds is None else f"{self.seconds:.2f}",
            "message": self.message,
        }
        return "\n".join(f"{name + ':':9}{text}" for name, text in lines.items() if text)

    def _repr_pretty_(self, printer: Any, _is_cycle: bool) -> None:
        """A notebook calls this to show the result."""
        printer.text(str(self))


def _number_for_each_level(given: Any, name: str) -> tuple[int, ...]:
    if is_number(given):
        raise WrongTypeError(f"{name} has a number for each level, as in ({given},)")
    try:
        return tuple(map(int, given))
    except (TypeError, ValueError, OverflowError):
        raise WrongTypeError.of(given, name, "a whole number for each level") from None


class Backend(Protocol):
    """Anything that can solve an instance. docs/backends.md shows how to write one."""

    def solve(self, instance: Instance, run: "Run", /) -> Result:
        """Find the best schedule within `run.seconds_left`.

        Args:
            instance: The problem to solve.
            run: The limits of this run, and the way to report progress.
        """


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
        """Book a block's time. Building inside a call of the solver counts as translation."""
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
    """The limits of one run, and the way for a backend to report on it.

    A backend is given a run. Make one yourself only to call a backend directly, as in a test. Its
    clock starts when it is made.

    Args:
        time_limit: The seconds that the backend may take.
        threads: The number of threads that it may use. The backend reads `run.threads`.
        seed: The random seed, where 0 means the solver's own. The backend reads `run.seed`.
        on_offer: Is called with each schedule that the backend offers.
        on_bound: Is called with each bound that the backend offers, a number for each level.
    """

    def __init__(
        self,
        *,
        time_limit: float = 30,
        threads: int = 1,
        seed: int = 0,
        on_offer: Callable[[Schedule], None] | None = None,
        on_bound: Callable[[tuple[int, ...]], None] | None = None,
    ) -> None:
        if not is_number(time_limit):
            raise WrongTypeError.of(time_limit, "the time limit", "a number of seconds")
        self.threads = threads
        self.seed = seed
        self._meter, self._host = Meter(), Host()
        self._deadline = self._meter.started + time_limit
        self._on_offer, self._on_bound = on_offer, on_bound

    @property
    def seconds_left(self) -> float:
        """The seconds until the backend must return. Never negative."""
        return max(0.0, self._deadline - perf_counter())

    def within(self, seconds: float) -> "Run":
        """The same run with an earlier deadline, for one step of a longer method.

        Args:
            seconds: The most seconds that the step may take, from now.
        """
        step = copy(self)
        step._deadline = min(self._deadline, perf_counter() + seconds)
        return step

    def offer(self, schedule: Schedule) -> None:
        """Hand in a schedule now, so that it survives a time-out. The best one is kept.

        Args:
            schedule: A complete schedule. It is validated like a final one.
        """
        if self._on_offer:
            self._on_offer(schedule)

    def offer_bound(self, bound: Iterable[int]) -> None:
        """Hand in a proved lower bound now, so that it survives a time-out.

        Args:
            bound: One number for each level, in the units of the cost. No schedule costs less,
                when costs are compared level by level.
        """
        if self._on_bound:
            self._on_bound(tuple(map(int, bound)))

    def add_size(self, *, variables: int, constraints: int) -> None:
        """Record the size of a model that was given to the solver. Sizes are added up.

        Args:
            variables: The model's number of variables.
            constraints: Its number of constraints.
        """
        self._meter.size.update(variables=int(variables), constraints=int(constraints))

    def add_counts(self, **counts: int) -> None:
        """Record the solver's own statistics, which the report shows. They are added up.

        Args:
            counts: A number under any name, such as `conflicts=120` or `nodes=7`.
        """
        self._meter.counts.update({name: int(count) for name, count in counts.items()})

    @contextmanager
    def phase(self, name: Phase) -> Iterator[None]:
        """Time a part of the run: `with run.phase("build"): ...`. Other time counts as "solve".

        Args:
            name: "build", "solve" or "decode".
        """
        if name not in get_args(Phase):
            raise InputError(f'a phase is "build", "solve" or "decode", not {name!r}')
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
