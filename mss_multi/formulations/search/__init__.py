"""The search for any instance: a schedule first, then better ones, then the proof.

The levels are taken in turn. At each, the sessions fall into stretches that share no limit and no
charge so far. The level's optimum is the sum of theirs, and holding each stretch at its own
optimum keeps exactly the schedules that are optimal so far.
"""

from collections.abc import Iterable
from itertools import chain
from random import Random

from mss_multi.formulations.pieces import Sessions
from mss_multi.formulations.problem import Part, charges_of, limits_of, narrowed, whole
from mss_multi.formulations.search.first import LEAST_PART, first_schedule, weekly_blocks
from mss_multi.formulations.search.incumbent import Incumbent
from mss_multi.formulations.search.stretch import SMALL, Stretch
from mss_multi.formulations.solving import Solver, result_of
from mss_multi.model import Assignment, Instance, Result, Run, Status

_FIRST_TURN_SECONDS = 0.5
_TIME_FOR_A_LEVEL = 0.6  # of what is left, if another level follows


class Search:
    def __init__(self, instance: Instance, solver: Solver, run: Run) -> None:
        self._sessions = sessions = Sessions(instance)
        self._allowed, self._limits = narrowed(sessions, limits_of(sessions))
        self._levels = charges_of(sessions)
        self._best, self._random = Incumbent(sessions, solver, run), Random(run.seed)
        self._best.levels = self._levels
        if instance.repair:  # no schedule yet, but the place to look for one
            in_force = {row[:3]: row.specialty for row in instance.repair.in_force}
            self._best.names = [in_force.get(place, "") for place in sessions.places]
        self._status = Status.TIMEOUT
        self._run, self._bound = run, (0,) * len(self._levels)

    @property
    def cost(self) -> tuple[int, ...]:
        return tuple(map(self._best.cost, self._levels))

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
            rules = whole(self._sessions, chain(self._limits, *self._levels))
            self._best.spread(rules.pools(rules.singles(), self._allowed))
            schedule = self._best.schedule()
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
        if self._status is Status.TIMEOUT:
            rules = whole(self._sessions, self._limits)
            self._status = first_schedule(self._best, rules, self._allowed, run)
            if self._status is Status.FEASIBLE:
                self._best.keep_the_best()
                self._best.offer(now=True)

    def consider(self, rows: Iterable[Assignment], *, final: bool = False) -> None:
        """Take valid stretches from elsewhere, if they are better. `final` ones are proved best."""
        given, names = {row[:3]: row.specialty for row in rows}, list(self._best.names)
        for session, place in enumerate(self._sessions.places if given else ()):
            if name := given.get(place):
                names[session] = name
                if final:
                    self._allowed[session] = (name,)
        if not given or (self._status is not Status.FEASIBLE and len(given) < len(names)):
            return
        costs = self._best.price(chain(*self._levels), names)
        cost = tuple(sum(costs[it] for it in charges) for charges in self._levels)
        if final or self._status is Status.TIMEOUT or cost < self.cost:
            self._best.adopt(names, costs)
            self._status = Status.FEASIBLE
            self._best.offer(now=True)

    def improve(self, run: Run) -> None:
        self.start(run)
        if self._status is not Status.FEASIBLE:
            return
        best, linked = self._best, list[list[int]]()
        best.held.clear()
        for level, charges in enumerate(self._levels):
            if self.done or not run.seconds_left:
                break
            rules = whole(self._sessions, chain(self._limits, best.held, charges))
            last = level + 1 == len(self._levels)
            turn = run if last else run.within(run.seconds_left * _TIME_FOR_A_LEVEL)
            if not (level or last) and len(rules.members) > SMALL:
                self._start_regularly(rules, turn)
            parts = rules.split(linked, LEAST_PART)
            stretches = [Stretch(best, it, self._allowed, self._random, last=last) for it in parts]
            try:
                self._settle(level, stretches, turn)
            except Exception:
                best.offer(now=True)  # so that a solver's crash loses nothing
                raise
            best.keep_the_best()
            for part, stretch in zip(parts, stretches, strict=True):
                best.held |= dict.fromkeys(stretch.goal, len(best.held))
                if best.cost(stretch.goal):  # a total of 0 holds each charge by itself
                    linked.append(part.members)

    def _start_regularly(self, rules: Part, run: Run) -> None:
        """Weeks that repeat are a good start for most later levels, unless one is in force."""
        best = self._best
        if not self._sessions.instance.repair:
            pools = rules.pools(weekly_blocks(best, rules, self._allowed), self._allowed)
            if names := best.redo(pools, rules.pieces, run, seconds=_FIRST_TURN_SECONDS).names:
                best.consider(names, rules.pieces)

    def _settle(self, level: int, stretches: list[Stretch], run: Run) -> None:
        turn = _FIRST_TURN_SECONDS
        while True:
            floor, cost = sum(stretch.floor for stretch in stretches), self.cost
            if cost[:level] == self._bound[:level]:
                self.raise_bound((*cost[:level], floor, *[0] * len(cost[level + 1 :])))
            waiting = [stretch for stretch in stretches if not stretch.settled]
            if not waiting or not run.seconds_left or cost[: level + 1] <= self._bound[: level + 1]:
                return
            for done, stretch in enumerate(waiting):
                stretch.work(run.within(min(turn, run.seconds_left / (len(waiting) - done))))
            turn *= 2
