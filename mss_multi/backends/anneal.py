"""Simulated annealing of our own, compiled by numba. It proves nothing."""

from collections.abc import Callable
from importlib import metadata
from importlib.util import find_spec
from math import inf
from typing import TYPE_CHECKING

from mss_translators.ground import UntranslatableError

from mss_multi.formulations.number_range import check_cost_range, declined
from mss_multi.formulations.solving import Offers
from mss_multi.model import InputError, Instance, Quota, Result, Room, Run, Status

if TYPE_CHECKING:
    from mss_multi.annealing.annealer import Annealer

NO_NUMBA = "numba is not installed; it has no wheel for some systems, such as Intel Macs"
_FIRST_COOLING, _LAST_COOLING = 0.08, 0.1  # of the time
_TIME_FOR_ONE_COOLING = 4.0  # seconds; with more, a short cooling gives a good schedule early
_REHEATED = 0.45  # where in the cooling the last one starts, from the best schedule
_OFFER_PAUSE = 100  # it improves all the time, and validating each offer would take a core
_TIME_TO_ANSWER = 5e-6  # seconds for each session
_SMALL, _MOVES_WHEN_SMALL = 40, 1000  # sessions; moves for each pair of sessions


class AnnealBackend:
    """Simulated annealing, on one thread. It has no options."""

    def __init__(self) -> None:
        if not has_numba():
            raise InputError(NO_NUMBA)
        import mss_multi.annealing.annealer  # noqa: F401 (now, to keep numba's import off the clock)

        self.version = f"annealer 1 (numba {metadata.version('numba')})"

    def compile_for(self, instance: Instance) -> None:
        compile_kernel()

    def solve(self, instance: Instance, run: Run, /) -> Result:
        from mss_multi.annealing.annealer import Annealer

        with run.phase("build"):
            try:
                check_cost_range(instance)
            except UntranslatableError as error:
                return declined(instance, error)
            annealer = Annealer(instance, run.seed)
        run.add_size(variables=instance.session_count, constraints=len(annealer.state.nodes))
        anneal_for(
            annealer, run.within(run.seconds_left - _TIME_TO_ANSWER * instance.session_count)
        )
        run.add_counts(moves=annealer.moves)
        if annealer.cost is None:
            return Result(Status.TIMEOUT, message="it found no schedule, and cannot prove anything")
        with run.phase("decode"):
            return Result(Status.FEASIBLE, annealer.schedule(), cost=annealer.cost)


def has_numba() -> bool:
    return find_spec("numba") is not None


def compile_kernel() -> None:
    """Or load it from numba's cache. Every instance has the same types, so any will do."""
    from mss_multi.annealing.annealer import Annealer

    room = Room("room", ("a", "b"), ((1, 2),))
    instance = Instance(rooms=(room,), specialties=("a", "b"), quotas=(Quota(["a"], least=1),))
    Annealer(instance).cool(inf, moves=1)


def anneal_for(
    annealer: "Annealer",
    run: Run,
    goes_on: Callable[[], bool] = lambda: True,
    before_the_last: Callable[[], object] = lambda: None,
) -> None:
    """A short cooling, a long one, and a mild one from the best. It offers what it finds."""
    offer = Offers(run, _OFFER_PAUSE)
    offered: tuple[int, ...] | None = None

    def report() -> bool:
        nonlocal offered
        cost = annealer.cost
        if cost is not None and cost != offered and offer(annealer.schedule):
            offered = cost
        is_perfect = cost is not None and not any(cost)
        return not (is_perfect or annealer.is_hopeless) and goes_on()

    seconds, sessions = run.seconds_left, len(annealer.state.best)
    # A small instance has nothing more to give long before any usual time limit.
    moves = _MOVES_WHEN_SMALL * sessions**2 if sessions <= _SMALL else inf
    if seconds > _TIME_FOR_ONE_COOLING:
        annealer.cool(seconds * _FIRST_COOLING, moves=moves * _FIRST_COOLING, goes_on=report)
    annealer.cool(run.seconds_left - seconds * _LAST_COOLING, moves=moves, goes_on=report)
    before_the_last()
    annealer.go_to_the_best()
    annealer.cool(run.seconds_left, moves=moves * _LAST_COOLING, start=_REHEATED, goes_on=report)
