"""The search for one part's best plan.

Every model here holds all plans whose cost is within some budget. So if the solver finds an
optimum in it, that is the part's optimum; if it proves that there is none, the budget grows.
A small budget makes a small model, which is why this is fast.
"""

from collections.abc import Sequence
from math import gcd
from typing import NamedTuple

from mss_translators.linear import LinearModel

from mss_multi.formulations.compact.bounds import Bounds, Windows
from mss_multi.formulations.compact.counts import CountVariables, Plan
from mss_multi.formulations.compact.network import Ranges, networks_of
from mss_multi.formulations.compact.parts import Part
from mss_multi.formulations.compact.shares import Shares
from mss_multi.formulations.solving import Solver, minimize
from mss_multi.model import Level, Run, Status

_FIRST_SLACK = 1
_FIRST_CHANGES = 4


class Answer(NamedTuple):
    status: Status
    plan: Plan | None = None
    cost: tuple[int, ...] = ()
    """By level. Exact at the optimum, and otherwise no less than the plan's cost."""


class PartModel(NamedTuple):
    shares: Shares
    counts: CountVariables | None


class PartSearch:
    """Keeps its cuts and bounds, so that a search cut short goes on where it stopped."""

    def __init__(self, part: Part, levels: Sequence[Level], solver: Solver) -> None:
        self._part, self._levels, self._solver = part, levels, solver
        self._networks = networks_of(part)
        self._flow_suffices = part.nested and Level.CHANGES not in levels
        self._bounds = seeded_bounds(part)
        self._refuted = -1  # the largest distance that the solver has ruled out
        self._changes_budget = _FIRST_CHANGES
        self._movable = sum(
            len(days) * sum(former is not None for former in kind.former)
            for kind, days in part.kinds.items()
        )

    @property
    def bound(self) -> tuple[int, ...]:
        floor = self._floor if self._levels[0] is Level.DISTANCE else 0
        return (floor, *[0] * (len(self._levels) - 1))

    @property
    def _floor(self) -> int:
        return max(self._bounds.floor, self._refuted + 1)

    def best(self, run: Run) -> Answer:
        if self._levels[0] is Level.CHANGES:
            return self._fewest_changes(run, self._bounds.ceiling())
        relaxed = self._least_distance(run, None)
        if self._flow_suffices or relaxed.status is not Status.OPTIMAL:
            return relaxed
        # No plan beats the optimum of the shares alone, so one that matches it is optimal.
        matched = self._fewest_changes(run, relaxed.cost[0], relaxed.cost[1:2])
        if matched.status is not Status.INFEASIBLE:
            return matched
        return self._least_distance(run, self._movable)

    def _least_distance(self, run: Run, most_changes: int | None) -> Answer:
        slack = _FIRST_SLACK
        while True:
            ceiling = self._bounds.ceiling()
            budget = ceiling if self._bounds.impossible else min(self._floor + slack, ceiling)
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
        """Solve one model. None means that the rooms refused its shares, and gave new cuts."""
        model = LinearModel()
        shares, counts = add_part(
            model, self._part, self._levels, self._bounds, budget, most_changes
        )
        costs = model.objectives
        for most in share_change:
            model.require(costs[1], high=most)
            model.objectives = costs[2:]  # the two levels above are known, and now held
        outcome = minimize(model, self._solver, run)
        if outcome.values is None:
            return Answer(outcome.status)
        cost = tuple(objective.value(outcome.values) for objective in costs)
        if counts:
            return Answer(outcome.status, counts.plan(outcome.values), cost)
        return self._deliver(shares.ranges(outcome.values), Answer(outcome.status, None, cost))

    def _deliver(self, ranges: Ranges, answer: Answer) -> Answer | None:
        """Turn the solver's shares into a plan, or into the cuts that forbid them."""
        if self._flow_suffices:
            whole_days = gcd(*(len(kind.former) for kind in self._part.kinds))
            for unit in dict.fromkeys([whole_days, 1]):
                if gains := self._networks[0].counts(ranges, unit):
                    return answer._replace(plan=Plan(gains))
        proved = answer.status is Status.OPTIMAL
        if proved:
            self._refuted = max(self._refuted, answer.cost[0] - 1)
        if cuts := [cut for network in self._networks for cut in network.violated_cuts(ranges)]:
            self._bounds.add(cuts)
            return None
        # Shares alone are no plan, so short of their optimum they are worth nothing.
        return answer if proved else Answer(Status.TIMEOUT)


def seeded_bounds(part: Part) -> Bounds:
    """Bounds from the plain cuts, and from those that the targets themselves violate."""
    bounds, networks = Bounds(part.demands), networks_of(part)
    bounds.add(cut for network in networks for cut in network.plain_cuts())
    if not bounds.impossible:
        ideal = []
        for demand, shares in zip(part.demands, bounds.shares, strict=True):
            least = min(map(demand.miss, shares))
            nearest = [share for share in shares if demand.miss(share) == least]
            ideal.append((nearest[0], nearest[-1]))
        bounds.add(cut for network in networks for cut in network.violated_cuts(ideal))
    return bounds


def add_part(
    model: LinearModel,
    part: Part,
    levels: Sequence[Level],
    bounds: Bounds,
    budget: int,
    most_changes: int | None,
) -> PartModel:
    """Add the part's plans within the budgets, and append its levels to the objectives.

    With `most_changes` at None there are no counts: the shares answer only to the cuts.
    """
    windows = bounds.windows(budget)
    counts = None if most_changes is None else CountVariables(model, part, most_changes)
    if counts:
        windows = _within_reach(model, part, counts, windows)
        for cap in part.caps:
            model.require(counts.room_days(cap), high=cap.room_days)
    shares = Shares(model, part.demands, windows)
    shares.add_cuts(bounds.cuts)
    for index, demand in enumerate(part.demands if counts else ()):
        assert counts
        fewest, most = shares.fewest(index), shares.most(index)
        count = model.named(counts.count(demand), model.bounds(fewest)[0], model.bounds(most)[1])
        model.require(count - fewest, low=0)
        model.require(count - most, high=0)
    for level in levels:
        if level is Level.DISTANCE:
            model.objectives.append(shares.distance(bounds.groups(), budget))
        elif level is Level.SHARE_CHANGE:
            model.objectives.append(shares.cost(level))
        elif counts:
            model.objectives.append(counts.changes)
    return PartModel(shares, counts)


def _within_reach(
    model: LinearModel, part: Part, counts: CountVariables, windows: Windows
) -> Windows:
    narrowed = []
    for demand, window in zip(part.demands, windows, strict=True):
        least, most = model.bounds(counts.count(demand))
        narrowed.append([p for p in window if demand.fewest(p) <= most and least <= demand.most(p)])
    return narrowed
