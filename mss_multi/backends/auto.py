"""The portfolio: CP-SAT's search and the annealer, which share the best schedule and the bound."""

import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from copy import copy
from dataclasses import replace
from math import inf
from threading import Event, Lock
from typing import TYPE_CHECKING

from mss_multi.backends.anneal import NO_NUMBA, AnnealBackend, anneal_for, compile_kernel, has_numba
from mss_multi.backends.cpsat import CpSatBackend
from mss_multi.formulations.pieces import TERMS, Sessions
from mss_multi.formulations.pooled import evaluate
from mss_multi.model import Blend, Instance, Level, Result, Run, Schedule, Status
from mss_multi.model.catalogue import weights_of
from mss_multi.model.run import meter_of, relayed

if TYPE_CHECKING:
    from mss_multi.annealing.annealer import Annealer

_PROVED_AT_ONCE = ("targets", "rescheduling")
_HEAD_START, _HEAD_START_AT_MOST = 1.1, 0.15  # for a quick proof: seconds, and a part of the time
_ANNEALING_IN_TURN = 0.65  # of the time that is left, on one thread
_MOST_ANNEALERS = 4
_SWITCH_SECONDS = 0.0003  # how long an annealer waits for Python's lock, between its slices

_TIE_BREAK = Blend({Level.SPLIT_DAYS: 2, Level.WEEKLY_CHANGES: 1})
_TIME_FOR_TIES, _MOST_SECONDS_FOR_TIES = 0.08, 3.0  # a part of the time; and at most
_QUICK_ANSWER_SECONDS = 1.3  # by when a proof within a second is to be handed in
_TIE_MOVES, _SECONDS_TO_BUILD = 600, 4e-5  # for each session


class AutoBackend:
    """CP-SAT's search and the annealer: side by side on two threads or more, in turns on one."""

    def __init__(self) -> None:
        self._cpsat, self._anneals = CpSatBackend(), has_numba()
        annealer = AnnealBackend().version if self._anneals else f"no annealer: {NO_NUMBA}"
        self.version = f"{self._cpsat.version} and {annealer}"
        self.settings = self._cpsat.settings

    def compile_for(self, instance: Instance) -> None:
        if self._needs_annealer(instance):
            compile_kernel()

    def solve(self, instance: Instance, run: Run, /) -> Result:
        if not self._needs_annealer(instance):
            return self._cpsat.solve(instance, run)
        measures = {name for level in instance.levels for name in weights_of(level)}
        # The layout of the paper's problems has whole days and like weeks already.
        breaks_ties = instance.problem == "hospital" and not measures.issuperset(_TIE_BREAK)
        reserve = min(run.seconds_left * _TIME_FOR_TIES, _MOST_SECONDS_FOR_TIES)
        race = _Race(instance, run.within(run.seconds_left - reserve) if breaks_ties else run)
        result = race.result(self._cpsat)
        return _with_ties_broken(instance, result, run) if breaks_ties else result

    def _needs_annealer(self, instance: Instance) -> bool:
        return self._anneals and instance.problem not in _PROVED_AT_ONCE


class _Race:
    """CP-SAT's search has this thread. It polls for the annealers' schedules between its steps."""

    def __init__(self, instance: Instance, run: Run) -> None:
        self._instance, self._run = instance, run
        self._annealers: list[Annealer] = []
        self._unstarted: Annealer | None = None
        self._over, self._building = Event(), Lock()
        self._bound: tuple[int, ...] = ()
        self._from_the_search: Schedule | None = None
        self._for_the_search: list[Schedule] = []
        # A blend is hardly ever proved at once, except on a small instance.
        is_blended = any(isinstance(level, Blend) for level in instance.levels)
        head_start = min(_HEAD_START, _HEAD_START_AT_MOST * run.seconds_left)
        self._head_start = run.within(0 if is_blended and run.threads > 1 else head_start)

    def result(self, cpsat: CpSatBackend) -> Result:
        search, run = copy(cpsat), relayed(self._run, on_offer=self._offer, on_bound=self._raise)
        annealers = min(run.threads - 1, _MOST_ANNEALERS)
        run.threads -= annealers
        search.outside = self._news if annealers else self._take_turn
        with _prompt_switching(), ThreadPoolExecutor(max(annealers, 1)) as threads:
            running = [threads.submit(self._anneal_beside, number) for number in range(annealers)]
            try:
                result = search.solve(self._instance, run)
            finally:
                self._over.set()
        run.add_counts(moves=sum(annealer.moves for annealer in self._annealers))
        if result.status not in (Status.FEASIBLE, Status.TIMEOUT):
            return result
        for thread in running:
            thread.result()  # to raise what it has raised
        return self._best_of(result)

    def _offer(self, schedule: Schedule) -> None:
        self._from_the_search = schedule
        self._run.offer(schedule)

    def _raise(self, bound: tuple[int, ...]) -> None:
        self._bound = bound
        self._run.offer_bound(bound)

    def _news(self) -> Schedule | None:
        return self._for_the_search.pop() if self._for_the_search else None

    def _take_turn(self) -> Schedule | None:
        if self._annealers or self._head_start.seconds_left:
            return None
        annealer = self._new_annealer(0)
        self._anneal(annealer, self._run.seconds_left * _ANNEALING_IN_TURN)
        return None if annealer.cost is None else annealer.schedule()

    def _anneal_beside(self, number: int) -> None:
        if not self._over.wait(self._head_start.seconds_left):
            annealer = self._new_annealer(number)
            self._anneal(annealer, self._run.seconds_left)
            if annealer.cost is not None:
                self._for_the_search[:] = [annealer.schedule()]

    def _new_annealer(self, number: int) -> "Annealer":
        from mss_multi.annealing.annealer import Annealer

        with self._building:
            self._unstarted = self._unstarted or Annealer(self._instance)
            self._annealers.append(self._unstarted.twin(self._run.seed + number))
            return self._annealers[-1]

    def _anneal(self, annealer: "Annealer", seconds: float) -> None:
        def share(schedule: Schedule) -> None:
            if annealer.cost == min(other.cost or (inf,) for other in self._annealers):
                self._for_the_search[:] = [schedule]
                self._run.offer(schedule)

        def goes_on() -> bool:
            is_proved = annealer.cost is not None and annealer.cost <= self._bound
            return not (is_proved or self._over.is_set())

        def take_the_searchs_best() -> None:
            if self._from_the_search and not self._over.is_set():
                annealer.go_to(self._from_the_search)

        # A run of its own, since only one thread can book time on a meter.
        anneal_for(
            annealer, Run(time_limit=seconds, on_offer=share), goes_on, take_the_searchs_best
        )

    def _best_of(self, result: Result) -> Result:
        """The search may have ended before it saw the annealers' last schedules."""
        if result.schedule and self._annealers:
            self._annealers[0].go_to(result.schedule)
        found = [annealer for annealer in self._annealers if annealer.cost is not None]
        if not found:
            return result
        best = min(found, key=lambda annealer: annealer.cost or ())
        status = Status.OPTIMAL if (best.cost or ()) <= (result.bound or ()) else Status.FEASIBLE
        return replace(result, status=status, schedule=best.schedule(), cost=best.cost)


@contextmanager
def _prompt_switching() -> Iterator[None]:
    usual = sys.getswitchinterval()
    sys.setswitchinterval(_SWITCH_SECONDS)
    try:
        yield
    finally:
        sys.setswitchinterval(usual)


def _with_ties_broken(instance: Instance, result: Result, run: Run) -> Result:
    """Anneal for whole days and like weeks, with every measure of the goals held where it is."""
    from mss_multi.annealing.annealer import Annealer

    elapsed = meter_of(run).elapsed()
    step = run.within(max(_QUICK_ANSWER_SECONDS - elapsed, elapsed / 3))
    step = step.within(0.9 * step.seconds_left)  # a proof must not come after the limit
    if not result.schedule or step.seconds_left < 2 * _SECONDS_TO_BUILD * instance.session_count:
        return result
    run.offer(result.schedule)
    held = {**instance.ceilings, **_goal_measures(instance, result.schedule)}
    annealer = Annealer(replace(instance, goals=(_TIE_BREAK,), ceilings=held), run.seed)
    annealer.go_to(result.schedule)
    annealer.go_to_the_best()
    annealer.cool(
        step.seconds_left,
        moves=_TIE_MOVES * instance.session_count,
        start=0.2,
        keep_valid=True,
        goes_on=lambda: annealer.cost != (0,),
    )
    # Short of the optimum, the goals may have gained too.
    cost = result.cost if result.status is Status.OPTIMAL else None
    return replace(result, schedule=annealer.schedule(), cost=cost)


def _goal_measures(instance: Instance, schedule: Schedule) -> dict[str, int]:
    sessions, given = Sessions(instance), {row[:3]: row.specialty for row in schedule}
    assignment = [given[place] for place in sessions.places]
    names = {name for level in instance.levels for name in weights_of(level)}
    return {name: sum(evaluate(TERMS[name](sessions), assignment).values()) for name in names}
