"""The needs problem, on a ladder of models from the smallest up.

Each rung holds every schedule whose cost starts with certain zeros. So a rung's optimum is the
problem's, and a rung without a solution raises the bound:

    no cost at all  <  whole chains (0, 0, ...)  <  whole days (0, ...)  <  every session

A rung that runs out of time proves nothing, and the next one still holds all of its schedules.
"""

from collections.abc import Sequence
from dataclasses import replace

from mss_translators.linear import LinearModel, Sum

from mss_multi.formulations.compact.by_parts import solve_by_parts
from mss_multi.formulations.compact.chains import BY_DAY, BY_PERIOD, WHOLE_CHAINS, Chains, Grain
from mss_multi.formulations.demands import (
    FREE_SURPLUS,
    Demand,
    consecutive,
    demands_of,
    share_cost,
)
from mss_multi.formulations.direct import direct_model
from mss_multi.formulations.solving import Solver
from mss_multi.model import Instance, Level, Result, Run, Schedule, Status

_TIME_FOR_A_RUNG = 0.25  # of the time left, for a rung that a later one can stand in for


def solve_needs(instance: Instance, solver: Solver, run: Run) -> Result:
    demands = demands_of(instance)

    def briefly() -> Run:
        return run.within(run.seconds_left * _TIME_FOR_A_RUNG)

    # The hard rules concern the shares alone: this settles whether there is a schedule at all.
    first = solve_by_parts(
        instance, _with_even_targets(demands), [Level.DISTANCE], solver, briefly()
    )
    if first.status is Status.INFEASIBLE:
        return first
    ladder = _Ladder(run, first.schedule)

    flawless = _flawless_model(instance, demands)
    if ladder.climb(flawless.solve(solver, briefly()), refutes=(0, 0, 0, 1)):
        return ladder.result

    chains = _chain_model(instance, demands, WHOLE_CHAINS)
    result = chains.solve(solver, briefly())
    if result.status is Status.FEASIBLE:  # the optimum is on this rung, so stay
        ladder.climb(result)
        result = _chain_model(instance, demands, WHOLE_CHAINS, result.schedule).solve(solver, run)
    if ladder.climb(result, refutes=(0, 1, 0, 0)) or not run.seconds_left:
        return ladder.result

    # Changing only where a period ends is no rung: it proves nothing, but finds a good start.
    least_changes = ladder.bound[1]
    start = _chain_model(instance, demands, BY_PERIOD, None, least_changes).solve(solver, briefly())
    ladder.secure(start.schedule)
    days = _chain_model(instance, demands, BY_DAY, start.schedule, least_changes)
    result = days.solve(solver, run)
    if not ladder.climb(result, refutes=(1, 0, 0, 0)) and result.status is Status.INFEASIBLE:
        ladder.climb(direct_model(instance).solve(solver, run))
    return ladder.result


class _Ladder:
    """The bound so far, and the latest schedule. The run keeps the best of those offered."""

    def __init__(self, run: Run, schedule: Schedule | None) -> None:
        self._run = run
        self.bound: tuple[int, ...] = (0, 0, 0, 0)
        self.result = Result(Status.TIMEOUT, bound=self.bound)
        self.secure(schedule)

    def secure(self, schedule: Schedule | None) -> None:
        if schedule:
            self._run.offer(schedule)
            self.result = Result(Status.FEASIBLE, schedule, bound=self.bound)

    def climb(self, result: Result, refutes: tuple[int, ...] | None = None) -> bool:
        """Take a rung's result, and say whether it settles the problem.

        `refutes` is the least cost that the rung does not hold.
        """
        if result.status is Status.OPTIMAL or (result.status.proved and not refutes):
            self.result = result
            return True
        proved = refutes if result.status is Status.INFEASIBLE else result.bound
        self.bound = max(self.bound, proved or ())
        self.result = replace(self.result, bound=self.bound)
        self.secure(result.schedule)
        return False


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


def _flawless_model(instance: Instance, demands: Sequence[Demand]) -> Chains:
    """Whole chains with no excess, and one share for demands between which drift counts."""
    linked = {demand: [demand] for demand in demands}
    for earlier, later in consecutive(demands):
        if linked[earlier] is not linked[later]:
            joined = linked[earlier] + linked[later]
            linked.update(dict.fromkeys(joined, joined))
    model = LinearModel(objectives=[Sum()] * len(instance.levels))
    shares: dict[Demand, Sum] = {}
    for demand, group in linked.items():
        if demand not in shares:
            common = set.intersection(*(set(member.shares()) for member in group))
            most = min(100 if it.need is None else it.need + FREE_SURPLUS for it in group)
            shares.update(dict.fromkeys(group, model.among(sorted(p for p in common if p <= most))))
    chains = Chains(model, instance, WHOLE_CHAINS)
    chains.tie_shares(shares)
    return chains


def _chain_model(
    instance: Instance,
    demands: Sequence[Demand],
    grain: Grain,
    start: Schedule | None = None,
    least_changes: int = 0,
) -> Chains:
    model = LinearModel()
    shares = {demand: model.among(_leaving_room(demand, demands)) for demand in demands}
    chains = Chains(model, instance, grain)
    chains.tie_shares(shares)
    changes = chains.weekly_changes()
    model.require(changes, low=least_changes)
    model.objectives = [
        Sum(),
        changes,
        share_cost(model, Level.DRIFT, shares),
        share_cost(model, Level.EXCESS, shares),
    ]
    if start:
        chains.start_from(start)
    return chains


def _leaving_room(demand: Demand, demands: Sequence[Demand]) -> list[int]:
    """The demand's shares that leave the other specialties their least."""
    others = (it for it in demands if it.period == demand.period and it is not demand)
    spare = demand.sessions - sum(other.fewest(other.low) for other in others)
    return [share for share in demand.shares() if demand.fewest(share) <= spare]
