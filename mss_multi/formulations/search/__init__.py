"""The general search, for any instance: a schedule first, then better ones, then the proof.

It is lexicographic: the levels are minimised in turn. At each, the sessions fall into independent
components, which share no limit and no term so far. The level's optimum is the sum of theirs, and
holding each component at its own optimum keeps exactly the schedules that are optimal so far.
"""

from collections.abc import Iterable
from contextlib import suppress
from itertools import chain
from random import Random

from mss_multi.formulations.parts import Part, reduce_domains, whole
from mss_multi.formulations.pieces import Sessions
from mss_multi.formulations.pooled import evaluate
from mss_multi.formulations.rules import limits_of, objectives_of
from mss_multi.formulations.search.component import SMALL, ComponentSearch
from mss_multi.formulations.search.first_schedule import (
    SMALLEST_COMPONENT,
    first_schedule,
    weekly_blocks,
)
from mss_multi.formulations.search.incumbent import Incumbent
from mss_multi.formulations.solving import Outside, Solver, result_of
from mss_multi.model import Assignment, Instance, Result, Run, Status

_FIRST_TURN_SECONDS = 0.5
_TIME_FOR_A_LEVEL = 0.6  # of what is left, if another level follows


class _OvertakenError(Exception):
    """A schedule from outside has made the work in hand pointless."""


class Search:
    def __init__(
        self, instance: Instance, solver: Solver, run: Run, outside: Outside | None = None
    ) -> None:
        self._sessions = sessions = Sessions(instance)
        self._domains, self._limits = reduce_domains(sessions, limits_of(sessions))
        self._levels = objectives_of(sessions)
        self._incumbent = Incumbent(sessions, solver, run, self._levels)
        if instance.repair:  # it may not be valid any more, but it is the place to start
            in_force = {row[:3]: row.specialty for row in instance.repair.in_force}
            self._incumbent.assignment = [in_force.get(place, "") for place in sessions.places]
        self._status, self._random = Status.TIMEOUT, Random(run.seed)
        self._run, self._bound = run, (0,) * len(self._levels)
        self._outside, self._incumbent.poll = outside, self._look_outside

    @property
    def cost(self) -> tuple[int, ...]:
        return tuple(map(self._incumbent.cost, self._levels))

    @property
    def done(self) -> bool:
        found = self._status is Status.FEASIBLE
        return self._status is Status.INFEASIBLE or (found and self.cost <= self._bound)

    def result(self, run: Run) -> Result:
        if self._status is Status.INFEASIBLE:
            return Result(self._status)
        if self._status is Status.TIMEOUT:
            return result_of(self._status, None, self._bound)
        with run.phase("decode"):
            problem = whole(self._sessions, chain(self._limits, *self._levels))
            self._incumbent.spread(problem.pools(problem.singles(), self._domains))
            schedule = self._incumbent.schedule()
        return result_of(Status.OPTIMAL if self.done else self._status, schedule, self._bound)

    def raise_bound(self, bound: tuple[int, ...]) -> None:
        if bound > self._bound:
            self._bound = bound
            self._run.offer_bound(bound)

    def finish(self, run: Run) -> Result:
        while run.seconds_left and not self.done:  # later levels may leave time for an earlier one
            self.improve(run)
        return self.result(run)

    def start(self, run: Run) -> None:
        """Find a first schedule, if there is none yet."""
        if self._status is not Status.TIMEOUT:
            return
        with suppress(_OvertakenError):
            self._look_outside()
            rules = whole(self._sessions, self._limits)
            self._status = first_schedule(self._incumbent, rules, self._domains, run)
            if self._status is Status.FEASIBLE:
                self._incumbent.return_to_the_best()
                self._incumbent.offer(now=True)

    def consider(self, rows: Iterable[Assignment], *, final: bool = False) -> None:
        """Take valid components from elsewhere, if they are better. `final` ones are optimal."""
        given = {row[:3]: row.specialty for row in rows}
        assignment = list(self._incumbent.assignment)
        for session, place in enumerate(self._sessions.places if given else ()):
            if name := given.get(place):
                assignment[session] = name
                if final:
                    self._domains[session] = (name,)
        if not given or (self._status is not Status.FEASIBLE and len(given) < len(assignment)):
            return
        costs = evaluate(chain(*self._levels), assignment)
        cost = tuple(sum(costs[term] for term in terms) for terms in self._levels)
        if final or self._status is Status.TIMEOUT or cost < self.cost:
            self._incumbent.adopt(assignment, costs)
            self._status = Status.FEASIBLE
            self._incumbent.offer(now=True)

    def improve(self, run: Run) -> None:
        """One pass over the levels, or less if a schedule from outside overtakes the pass."""
        self.start(run)
        if self._status is Status.FEASIBLE:
            with suppress(_OvertakenError):
                self._minimise_levels(run)

    def _look_outside(self) -> None:
        """Adopt a better schedule. Components' bounds hold only while no held group costs more."""
        if not self._outside or (schedule := self._outside()) is None:
            return
        given = {row[:3]: row.specialty for row in schedule}
        assignment = [given[place] for place in self._sessions.places]
        incumbent, costs = self._incumbent, evaluate(chain(*self._levels), assignment)
        cost = tuple(sum(costs[term] for term in terms) for terms in self._levels)
        is_first = self._status is Status.TIMEOUT
        if is_first or cost < incumbent.best_cost():
            bounds_hold = incumbent.keeps_held(costs)
            incumbent.adopt_as_best(assignment, costs)
            self._status = Status.FEASIBLE
            if is_first or self.done or not bounds_hold:
                raise _OvertakenError

    def _minimise_levels(self, run: Run) -> None:
        incumbent, linked = self._incumbent, list[list[int]]()
        incumbent.held.clear()
        for level, terms in enumerate(self._levels):
            if self.done or not run.seconds_left:
                break
            problem = whole(self._sessions, chain(self._limits, incumbent.held, terms))
            last = level + 1 == len(self._levels)
            turn = run if last else run.within(run.seconds_left * _TIME_FOR_A_LEVEL)
            if not (level or last) and len(problem.members) > SMALL:
                self._try_repeating_weeks(problem, turn)
            parts = problem.split(linked, SMALLEST_COMPONENT)
            searches = [
                ComponentSearch(incumbent, part, self._domains, self._random, last=last)
                for part in parts
            ]
            try:
                self._minimise_level(level, searches, turn)
            except Exception:
                incumbent.offer(now=True)  # so that a solver's crash loses nothing
                raise
            incumbent.return_to_the_best()
            for part, search in zip(parts, searches, strict=True):
                incumbent.held |= dict.fromkeys(search.objective, len(incumbent.held))
                if search.cost:  # a held total links its sessions; at 0, each term is held alone
                    linked.append(part.members)

    def _try_repeating_weeks(self, problem: Part, run: Run) -> None:
        """They are a good start for most later levels, unless a schedule is in force."""
        if not self._sessions.instance.repair:
            blocks = weekly_blocks(self._sessions, problem, self._domains)
            pools, brief = problem.pools(blocks, self._domains), run.within(_FIRST_TURN_SECONDS)
            if assignment := self._incumbent.resolve(pools, problem.pieces, brief).assignment:
                self._incumbent.adopt_if_no_worse(assignment, problem.pieces)

    def _minimise_level(self, level: int, searches: list[ComponentSearch], run: Run) -> None:
        """The components take turns, which double in length."""
        turn = _FIRST_TURN_SECONDS
        while True:
            self._look_outside()
            lower_bound, cost = sum(search.lower_bound for search in searches), self.cost
            if cost[:level] == self._bound[:level]:
                self.raise_bound((*cost[:level], lower_bound, *[0] * len(cost[level + 1 :])))
            waiting = [search for search in searches if not search.proved]
            if not waiting or not run.seconds_left or cost[: level + 1] <= self._bound[: level + 1]:
                return
            for done, search in enumerate(waiting):
                self._look_outside()
                search.take_turn(run.within(min(turn, run.seconds_left / (len(waiting) - done))))
            turn *= 2
