"""Finds the best counts of sessions for one horizon, by Benders decomposition.

The master problem chooses shares. The subproblem, a flow, turns them into counts of sessions, or
returns a feasibility cut. To stay small, a master contains only the solutions whose cost is within
a budget. It contains all of those, so its optimum is the horizon's optimum. If it has no solution,
the budget is raised.
"""

from collections.abc import Iterable, Sequence
from math import gcd
from typing import NamedTuple

from mss_translators.linear import LinearModel, Sum, total

from mss_multi.formulations.compact.bounds import BoundedSum, Bounds, ShareDomains
from mss_multi.formulations.compact.counts import CountVariables, HorizonCounts
from mss_multi.formulations.compact.horizons import Horizon
from mss_multi.formulations.compact.network import Cut, Ranges, networks_of
from mss_multi.formulations.demands import Demand, share_cost
from mss_multi.formulations.solving import Solver, minimize
from mss_multi.model import Level, Run, Status
from mss_multi.model.goals import Goal

_FIRST_SLACK = 1
_FIRST_CHANGES = 4


class ShareVariables:
    """The master's variables for the shares.

    A demand whose share has no cost gets no variable, since any share in its domain will do.
    """

    def __init__(
        self, model: LinearModel, demands: Sequence[Demand], domains: ShareDomains
    ) -> None:
        self._model, self._demands = model, demands
        if not all(domains):
            model.contradict()
        self._domains = [domain or [0] for domain in domains]
        self._variables = {
            index: model.among(self._domains[index])
            for index, demand in enumerate(demands)
            if demand.target is not None or demand.former is not None
        }
        self._fewest: dict[int, Sum] = {}
        self._most: dict[int, Sum] = {}
        for index in self._variables:
            if demands[index].sessions < 100:  # keep out the percentages that no count gives
                model.require(self.most(index) - self.fewest(index), low=0)

    def fewest(self, index: int) -> Sum:
        """An expression that is no less than the fewest sessions that give the demand's share."""
        demand, domain = self._demands[index], self._domains[index]
        if index not in self._variables:
            return Sum(constant=demand.fewest(domain[0]))
        if index not in self._fewest:
            self._fewest[index] = count = self._model.among([demand.fewest(p) for p in domain])
            self._model.require(100 * count - demand.sessions * self._variables[index], low=0)
        return self._fewest[index]

    def most(self, index: int) -> Sum:
        """An expression that is no more than the most sessions that give the demand's share."""
        demand, domain = self._demands[index], self._domains[index]
        if index not in self._variables:
            return Sum(constant=demand.most(domain[-1]))
        if index not in self._most:
            self._most[index] = count = self._model.among([demand.most(p) for p in domain])
            next_share = self._variables[index] + 1
            self._model.require(100 * count - demand.sessions * next_share, high=-1)
        return self._most[index]

    def add_cuts(self, cuts: Iterable[Cut]) -> None:
        for cut in cuts:
            heaviest = sum(self._demands[i].fewest(self._domains[i][-1]) for i in cut.gaining)
            heaviest -= sum(self._demands[i].most(self._domains[i][0]) for i in cut.losing)
            if heaviest > cut.limit:
                side = total(map(self.fewest, cut.gaining)) - total(map(self.most, cut.losing))
                self._model.require(side, high=cut.limit)

    def distance(self, groups: Sequence[BoundedSum], budget: int) -> Sum:
        """The distance to the targets, limited to `budget`.

        Each group gets one variable, whose domain starts at the group's lower bound.
        """
        slack = budget - sum(group.lower_bound for group in groups)
        counters = []
        for members, lower_bound in groups:
            distance = self.cost(Level.DISTANCE, members)
            most = self._model.bounds(distance)[1]
            counters.append(
                self._model.integer(lower_bound, min(lower_bound + slack, max(lower_bound, most)))
            )
            self._model.require(distance - counters[-1], high=0)
        self._model.require(total(counters), high=budget)
        return total(counters)

    def cost(self, level: Level, members: Iterable[int] | None = None) -> Sum:
        chosen = self._variables if members is None else members
        shares = {self._demands[i]: self._variables[i] for i in chosen if i in self._variables}
        return share_cost(self._model, level, shares)

    def ranges(self, values: Sequence[int]) -> Ranges:
        chosen = {index: share.value(values) for index, share in self._variables.items()}
        return [
            (chosen.get(index, domain[0]), chosen.get(index, domain[-1]))
            for index, domain in enumerate(self._domains)
        ]


class Answer(NamedTuple):
    status: Status
    counts: HorizonCounts | None = None
    cost: tuple[int, ...] = ()
    """The cost on each level. It is exact at the optimum, and may be too high otherwise."""


class Master(NamedTuple):
    shares: ShareVariables
    counts: CountVariables | None


class Benders:
    """Solves one horizon. It keeps its cuts and bounds, so it can go on after an interruption."""

    def __init__(self, horizon: Horizon, levels: Sequence[Goal], solver: Solver) -> None:
        self._horizon, self._levels, self._solver = horizon, levels, solver
        self._networks = networks_of(horizon)
        self._flow_suffices = horizon.nested and Level.CHANGES not in levels
        self._bounds = seeded_bounds(horizon)
        self._refuted = -1  # the largest distance that the solver has ruled out
        self._changes_budget = _FIRST_CHANGES
        self._movable = sum(
            len(days) * sum(former is not None for former in kind.former)
            for kind, days in horizon.kinds.items()
        )

    @property
    def bound(self) -> tuple[int, ...]:
        lower_bound = self._lower_bound if self._levels[0] is Level.DISTANCE else 0
        return (lower_bound, *[0] * (len(self._levels) - 1))

    @property
    def _lower_bound(self) -> int:
        return max(self._bounds.lower_bound, self._refuted + 1)

    def best(self, run: Run) -> Answer:
        if self._levels[0] is Level.CHANGES:
            return self._fewest_changes(run, self._bounds.ceiling())
        relaxed = self._least_distance(run, None)
        if self._flow_suffices or relaxed.status is not Status.OPTIMAL:
            return relaxed
        # No schedule beats the optimum of the shares alone, so counts that match it are optimal.
        matched = self._fewest_changes(run, relaxed.cost[0], relaxed.cost[1:2])
        if matched.status is not Status.INFEASIBLE:
            return matched
        return self._least_distance(run, self._movable)

    def _least_distance(self, run: Run, most_changes: int | None) -> Answer:
        slack = _FIRST_SLACK
        while True:
            ceiling = self._bounds.ceiling()
            budget = ceiling if self._bounds.impossible else min(self._lower_bound + slack, ceiling)
            answer = self._attempt(run, budget, most_changes)
            if answer and (answer.status is not Status.INFEASIBLE or budget == ceiling):
                return answer
            if answer:
                self._refuted, slack = budget, 2 * slack
            else:
                slack = _FIRST_SLACK

    def _fewest_changes(self, run: Run, budget: int, share_change: Sequence[int] = ()) -> Answer:
        while True:
            most_changes = min(self._changes_budget, self._movable)
            answer = self._attempt(run, budget, most_changes, share_change)
            assert answer, "a model with counts needs no further cuts"
            if answer.status is not Status.INFEASIBLE or most_changes == self._movable:
                return answer
            self._changes_budget *= 2

    def _attempt(
        self,
        run: Run,
        budget: int,
        most_changes: int | None,
        share_change: Sequence[int] = (),
    ) -> Answer | None:
        """Solve one model. Returns None if the rooms cannot give its shares; new cuts are added."""
        model = LinearModel()
        shares, counts = add_horizon(
            model, self._horizon, self._levels, self._bounds, budget, most_changes
        )
        costs = model.objectives
        if share_change:
            model.require(costs[1], high=share_change[0])
            model.objectives = costs[2:]  # the first two levels are already fixed
        outcome = minimize(model, self._solver, run)
        if outcome.values is None:
            return Answer(outcome.status)
        cost = tuple(objective.value(outcome.values) for objective in costs)
        if counts:
            return Answer(outcome.status, counts.chosen(outcome.values), cost)
        return self._deliver(shares.ranges(outcome.values), Answer(outcome.status, None, cost))

    def _deliver(self, ranges: Ranges, answer: Answer) -> Answer | None:
        """Turn the solver's shares into counts, or add cuts that forbid them and return None."""
        if self._flow_suffices:
            whole_days = gcd(*(len(kind.former) for kind in self._horizon.kinds))
            for unit in dict.fromkeys([whole_days, 1]):
                if gains := self._networks[0].counts(ranges, unit):
                    return answer._replace(counts=HorizonCounts(gains))
        proved = answer.status is Status.OPTIMAL
        if proved:
            self._refuted = max(self._refuted, answer.cost[0] - 1)
        if cuts := [cut for network in self._networks for cut in network.violated_cuts(ranges)]:
            self._bounds.add(cuts)
            return None
        # Shares without counts give no schedule. They are useful only as a proved bound.
        return answer if proved else Answer(Status.TIMEOUT)


def seeded_bounds(horizon: Horizon) -> Bounds:
    """Bounds from the plain cuts, and from those that the targets themselves violate."""
    bounds, networks = Bounds(horizon.demands), networks_of(horizon)
    bounds.add(cut for network in networks for cut in network.plain_cuts())
    if not bounds.impossible:
        ideal = []
        for demand, shares in zip(horizon.demands, bounds.shares, strict=True):
            least = min(map(demand.miss, shares))
            nearest = [share for share in shares if demand.miss(share) == least]
            ideal.append((nearest[0], nearest[-1]))
        bounds.add(cut for network in networks for cut in network.violated_cuts(ideal))
    return bounds


def add_horizon(
    model: LinearModel,
    horizon: Horizon,
    levels: Sequence[Goal],
    bounds: Bounds,
    budget: int,
    most_changes: int | None,
) -> Master:
    """Add the horizon's solutions within the budgets, and append its levels to the objectives.

    If `most_changes` is None, the model gets no counts, and only the cuts restrict the shares.
    """
    domains = bounds.domains(budget)
    counts = None if most_changes is None else CountVariables(model, horizon, most_changes)
    if counts:
        domains = _within_reach(model, horizon, counts, domains)
        for cap in horizon.caps:
            model.require(counts.room_days(cap), high=cap.room_days)
    shares = ShareVariables(model, horizon.demands, domains)
    shares.add_cuts(bounds.cuts)
    if counts:
        for index, demand in enumerate(horizon.demands):
            fewest, most = shares.fewest(index), shares.most(index)
            count = model.named(
                counts.count(demand), model.bounds(fewest)[0], model.bounds(most)[1]
            )
            model.require(count - fewest, low=0)
            model.require(count - most, high=0)
    for level in levels:
        if level is Level.DISTANCE:
            model.objectives.append(shares.distance(bounds.groups(), budget))
        elif level is Level.SHARE_CHANGE:
            model.objectives.append(shares.cost(level))
        elif counts:
            model.objectives.append(counts.changes)
    return Master(shares, counts)


def _within_reach(
    model: LinearModel, horizon: Horizon, counts: CountVariables, domains: ShareDomains
) -> ShareDomains:
    narrowed = []
    for demand, domain in zip(horizon.demands, domains, strict=True):
        least, most = model.bounds(counts.count(demand))
        narrowed.append([p for p in domain if demand.fewest(p) <= most and least <= demand.most(p)])
    return narrowed
