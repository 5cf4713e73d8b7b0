"""The general search, for any instance: a schedule first, then better ones, then the proof.

The levels are minimised in turn. At each level, the sessions fall into independent components,
which share no limit, and no term of this level or an earlier one. The level's optimum is the sum of
the components' optima.

Afterwards each component's cost is *held*: it may not rise while later levels are minimised.
Holding each component at its optimum keeps exactly the schedules that are optimal so far.
"""

from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from itertools import chain
from random import Random
from time import perf_counter

from mss_multi.formulations.parts import narrow, reduce_domains, whole
from mss_multi.formulations.pieces import Miss, Sessions
from mss_multi.formulations.pooled import Specialties, evaluate
from mss_multi.formulations.rules import limits_of, terms_of
from mss_multi.formulations.search.component import Role
from mss_multi.formulations.search.first_schedule import first_schedule
from mss_multi.formulations.search.incumbent import Incumbent
from mss_multi.formulations.search.level import LevelSearch
from mss_multi.formulations.search.parameters import DEFAULTS, SearchParameters
from mss_multi.formulations.solving import Outside, Solver, result_of
from mss_multi.model import Assignment, Instance, Result, Run, Status
from mss_multi.model.catalogue import weights_of


class _OvertakenError(Exception):
    """A schedule from outside has made the work in hand pointless."""


class Search:
    def __init__(
        self,
        instance: Instance,
        solver: Solver,
        run: Run,
        outside: Outside | None = None,
        parameters: SearchParameters = DEFAULTS,
    ) -> None:
        self._parameters = parameters
        self._sessions = sessions = Sessions(instance)
        self._domains, self._limits = reduce_domains(sessions, limits_of(sessions))
        self._measures = [
            [list(terms_of(sessions, {name: weight})) for name, weight in weights_of(goal).items()]
            for goal in instance.levels
        ]
        self._levels = [list(chain(*measures)) for measures in self._measures]
        self._searches: list[tuple[Counter[int], LevelSearch]] = []
        """For each level so far: the held costs that its search began with, and the search."""
        self._floors = [0] * len(self._levels)
        """For each level, the minimum that an optimal schedule can cost. These never fall."""
        self._incumbent = Incumbent(sessions, solver, run, self._levels, parameters)
        if instance.repair:  # it may not be valid any more, but it is the place to start
            start = instance.repair.start or instance.repair.in_force
            given = {row[:3]: row.specialty for row in start}
            self._incumbent.assignment = [given.get(place, "") for place in sessions.places]
        self._status, self._random = Status.TIMEOUT, Random(run.seed)
        self._run, self._bound = run, (0,) * len(self._levels)
        self._outside, self._incumbent.poll = outside, self._look_outside
        self._next_look = 0.0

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
        """Adopt the rows of some valid components, if that lowers the cost.

        `final` says that the rows are optimal. Their sessions are then fixed for the rest of the
        run.
        """
        given = {row[:3]: row.specialty for row in rows}
        assignment = list(self._incumbent.assignment)
        for session, place in enumerate(self._sessions.places if given else ()):
            if name := given.get(place):
                assignment[session] = name
                if final:
                    self._domains[session] = (name,)
                    self._searches.clear()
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
        """Adopt another solver's schedule, if it is better.

        The components' bounds hold only while no held group costs more than before. If one does,
        this raises `_OvertakenError`, so that the pass starts again.
        """
        if not self._outside or (start := perf_counter()) < self._next_look:
            return
        if (schedule := self._outside()) is None:
            return
        given = {row[:3]: row.specialty for row in schedule}
        assignment = self._with_better_components([given[place] for place in self._sessions.places])
        incumbent, costs = self._incumbent, evaluate(chain(*self._levels), assignment)
        cost = tuple(sum(costs[term] for term in terms) for terms in self._levels)
        is_first = self._status is Status.TIMEOUT
        is_better = is_first or cost < incumbent.best_cost()
        self._next_look = start + (perf_counter() - start) * self._parameters.outside_pause
        if is_better:
            bounds_hold = incumbent.held_costs(costs) <= incumbent.held_costs()
            incumbent.adopt_as_best(assignment, costs)
            self._status = Status.FEASIBLE
            if is_first or self.done or not bounds_hold:
                raise _OvertakenError

    def _with_better_components(self, assignment: Specialties) -> Specialties:
        """The assignment, but with the incumbent's components where those are cheaper.

        Only the first level is compared. Components share no limit, so the mixture is valid.
        """
        components = self._searches[0][1].components if self._searches else []
        for component in components if len(components) > 1 else ():
            if component.cost < sum(evaluate(component.objective, assignment).values()):
                for session in component.part.members:
                    assignment[session] = self._incumbent.assignment[session]
        return assignment

    def _minimise_levels(self, run: Run) -> None:
        incumbent, linked = self._incumbent, list[list[int]]()
        incumbent.held.clear()
        for level in range(len(self._levels)):
            if self.done or not run.seconds_left:
                break
            last = level + 1 == len(self._levels)
            share = self._parameters.time_for_a_level
            turn = run if last else run.within(run.seconds_left * share)
            search = self._search_for(level, linked, turn)
            try:
                self._minimise_level(level, search, turn)
            except _OvertakenError:
                raise
            except Exception:
                incumbent.offer(now=True)  # so that a solver's crash loses nothing
                raise
            incumbent.return_to_the_best()
            if not any(self.cost[: level + 1]):
                # The cost so far is 0, so any better schedule also misses none of these bounds, and
                # they can narrow the domains. In a repair that needs no change, that leaves one
                # choice for each session.
                amounts = (term.amount for term in self._levels[level])
                narrow(
                    self._domains, self._sessions, (it for it in amounts if isinstance(it, Miss))
                )
            for component in search.components:
                incumbent.held |= dict.fromkeys(component.objective, len(incumbent.held))
                # Holding a total links its sessions. A total of 0 does not: each term is then 0.
                if component.cost:
                    linked.append(component.part.members)

    def _search_for(self, level: int, linked: list[list[int]], run: Run) -> LevelSearch:
        """The search for this level.

        The search of an earlier pass is reused, with its bounds, if the held groups still cost the
        same.
        """
        incumbent, measures = self._incumbent, self._measures[level]
        held = incumbent.held_costs()
        if level < len(self._searches) and self._searches[level][0] == held:
            return self._searches[level][1]
        role = Role(last=level + 1 == len(self._levels), blend=len(measures) > 1)
        search = LevelSearch(
            incumbent, self._limits, measures, linked, self._domains, self._random, role
        )
        self._searches[level:] = [(held, search)]
        # Weeks that repeat are a good start for a blend, and for most later levels.
        is_new = not level and not self._sessions.instance.repair
        is_large = len(self._domains) > self._parameters.small_component
        if is_new and is_large and (role.blend or not role.last):
            search.try_repeating_weeks(run)
        return search

    def _minimise_level(self, level: int, search: LevelSearch, run: Run) -> None:
        turn = self._parameters.first_turn_seconds
        while True:
            self._note_bound(level, search.lower_bound)
            self._look_outside()
            reached = self.cost[: level + 1] <= self._bound[: level + 1]
            if reached or search.proved or not run.seconds_left:
                return
            search.take_turns(run, turn)
            turn *= 2

    def _note_bound(self, level: int, lower_bound: int) -> None:
        """Raise the run's bound by a level's bound, if that applies to an optimal schedule.

        A level's bound holds for every schedule within the held costs. An optimal schedule is
        within them if all levels before the previous one are proved. It then has the minimum cost
        in each component of the previous level, whether or not that level is proved.
        """
        cost, floors = self.cost, self._floors
        for at, bound in enumerate(self._bound[: level + 1]):
            # A lexicographic bound says nothing about the levels after one where the cost is above
            # it.
            if cost[:at] == self._bound[:at]:
                floors[at] = max(floors[at], bound)
        settled = max(level - 1, 0)
        if cost[:settled] == self._bound[:settled]:
            floors[level] = max(floors[level], lower_bound)
        self.raise_bound(tuple(floors))
