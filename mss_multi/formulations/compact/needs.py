"""The needs problem, on a ladder of models from the smallest up.

Each rung holds every schedule whose cost starts with certain zeros. So a rung's optimum is the
problem's, and a rung without a solution raises the bound:

    no cost at all  <  whole chains (0, 0, ...)  <  whole days (0, ...)

A rung that runs out of time proves no more than the solver's own bound.
"""

from collections.abc import Sequence

from mss_translators.linear import Sum

from mss_multi.formulations.compact.by_parts import ByParts
from mss_multi.formulations.compact.chains import Chains, chains_of
from mss_multi.formulations.compact.shortcut import Progress
from mss_multi.formulations.demands import FREE_SURPLUS, Demand, consecutive, demands_of, tie_share
from mss_multi.formulations.solving import Solver, solve_whole
from mss_multi.model import Instance, Result, Run, Status

_FLAWLESS, _WHOLE_CHAINS, _WHOLE_DAYS, _BEYOND = range(4)
_LEAST_COST = [(0, 0, 0, 0), (0, 0, 0, 1), (0, 1, 0, 0), (1, 0, 0, 0)]  # by rung


class Ladder:
    first_turn_seconds = 1.5

    def __init__(self, instance: Instance, solver: Solver) -> None:
        self._instance, self._solver = instance, solver
        self._demands, self._chains = demands_of(instance), list(chains_of(instance))
        self._rung = _FLAWLESS
        even = _with_even_targets(self._demands)
        self._steering = ByParts(instance, solver, even) if even else None

    def attempt(self, run: Run) -> Progress:
        first, self._steering = self._steering, None
        # The hard rules concern the shares alone: this settles whether there is a schedule at all.
        proof = first and first.attempt(run.within(run.seconds_left / 2)).proof
        if proof and not proof.schedule:
            return Progress(proof)
        found = proof.schedule if proof else None
        if found:
            run.offer(found)
        while self._rung != _BEYOND:
            result = self._solve_rung(run)
            if result.status is Status.OPTIMAL:
                return Progress(result)
            if result.status is not Status.INFEASIBLE:
                bound = max(_LEAST_COST[self._rung], result.bound or ())
                return Progress(None, bound, found=result.schedule or found or ())
            self._rung += 1
        return Progress(None, _LEAST_COST[_BEYOND], found=found or (), spent=True)

    def _solve_rung(self, run: Run) -> Result:
        chains = Chains(self._instance.periods, self._chains, by_day=self._rung == _WHOLE_DAYS)
        if self._rung == _FLAWLESS:
            _require_no_cost(chains, self._demands)
        else:
            changes, counts = chains.weekly_changes(), chains.counts(self._demands)
            chains.model.objectives = [Sum(), changes, *chains.share_costs(counts)]
            chains.model.require(changes, low=_LEAST_COST[self._rung][1])  # the rung below is empty
        return solve_whole(chains.model, chains.schedule, self._solver, run)


def _with_even_targets(demands: Sequence[Demand]) -> list[Demand]:
    """Targets that spread what the needs leave over, evenly. They only steer the search."""
    by_period: dict[object, list[Demand]] = {}
    for demand in demands:
        by_period.setdefault(demand.period, []).append(demand)
    steered = []
    for group in by_period.values():
        spare = max(0, 99 - sum(demand.low for demand in group))
        for place, demand in enumerate(group):
            steered.append(demand._replace(target=demand.low + (spare + place) // len(group)))
    return steered


def _require_no_cost(chains: Chains, demands: Sequence[Demand]) -> None:
    """No excess, and one share for demands between which drift counts."""
    linked = {demand: [demand] for demand in demands}
    for earlier, later in consecutive(demands):
        if linked[earlier] is not linked[later]:
            joined = linked[earlier] + linked[later]
            linked.update(dict.fromkeys(joined, joined))
    narrowed = {}
    for demand, group in linked.items():
        most = min(100 if it.need is None else it.need + FREE_SURPLUS for it in group)
        narrowed[demand] = demand._replace(low=max(it.low for it in group), high=min(most, 100))
    model, counts = chains.model, chains.counts(list(narrowed.values()))
    model.objectives = [Sum()] * 4
    shares: dict[Demand, Sum] = {}
    for demand, group in linked.items():
        if demand not in shares:
            common = set.intersection(*(set(narrowed[member].shares()) for member in group))
            shares.update(dict.fromkeys(group, model.among(sorted(common))))
        tie_share(model, demand, shares[demand], counts[narrowed[demand]])
