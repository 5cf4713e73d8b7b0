"""The needs problem, on a ladder of models from the smallest up.

Each rung holds every schedule whose cost starts with certain zeros. So a rung's optimum is the
problem's, and a rung without a solution raises the bound:

    no cost at all  <  whole chains (0, 0, ...)  <  whole days (0, ...)  <  every session

A rung that runs out of time proves no more than the solver's own bound. It then takes turns,
each longer than the last, with a search that improves the best schedule.
"""

from collections import Counter
from collections.abc import Sequence

from mss_translators.linear import Sum

from mss_multi.formulations.compact.by_parts import solve_by_parts
from mss_multi.formulations.compact.chains import Chains
from mss_multi.formulations.compact.incumbent import Incumbent, schedule_of
from mss_multi.formulations.demands import FREE_SURPLUS, Demand, consecutive, demands_of, tie_share
from mss_multi.formulations.direct import direct_model
from mss_multi.formulations.solving import Solver, result_of, solve_whole
from mss_multi.model import Instance, Level, Result, Run, Status

_FLAWLESS, _WHOLE_CHAINS, _WHOLE_DAYS, _EVERY_SESSION = range(4)
_LEAST_COST_BEYOND = [(0, 0, 0, 1), (0, 1, 0, 0), (1, 0, 0, 0)]  # by rung
_FIRST_TURN_SECONDS = 1.5


def solve_needs(instance: Instance, solver: Solver, run: Run) -> Result:
    demands = demands_of(instance)
    # The hard rules concern the shares alone: this settles whether there is a schedule at all.
    brief = run.within(run.seconds_left / 4)
    first = solve_by_parts(instance, _with_even_targets(demands), [Level.DISTANCE], solver, brief)
    if first.status is Status.INFEASIBLE:
        return first
    best = Incumbent(instance, demands, run)
    if first.schedule:
        run.offer(first.schedule)
        best.consider(first.schedule)

    rung, turn = _FLAWLESS, _FIRST_TURN_SECONDS
    bound: tuple[int, ...] = (0, 0, 0, 0)
    while run.seconds_left and best.cost != bound:
        result = _solve_rung(rung, instance, demands, best, solver, run.within(turn))
        if result.status is Status.OPTIMAL or (result.status.proved and rung == _EVERY_SESSION):
            return result
        if result.status is Status.INFEASIBLE:
            bound, rung = max(bound, _LEAST_COST_BEYOND[rung]), rung + 1
            continue
        bound = max(bound, result.bound or ())
        if result.schedule:
            best.consider(result.schedule)
        best.improve(solver, run.within(2 * turn), bound)
        turn *= 2

    if best.cost is None:
        return result_of(Status.TIMEOUT, None, bound)
    with run.phase("decode"):
        schedule = best.schedule()
    return result_of(Status.OPTIMAL if best.cost == bound else Status.FEASIBLE, schedule, bound)


def _solve_rung(
    rung: int,
    instance: Instance,
    demands: Sequence[Demand],
    best: Incumbent,
    solver: Solver,
    run: Run,
) -> Result:
    if rung == _EVERY_SESSION:
        return direct_model(instance).solve(solver, run)
    chains = Chains(instance.periods, best.chains, by_day=rung == _WHOLE_DAYS)
    if rung == _FLAWLESS:
        _require_no_cost(chains, demands)
    else:
        changes, counts = chains.weekly_changes(), chains.counts(demands, Counter())
        chains.model.objectives = [Sum(), changes, *chains.share_costs(counts)]
        chains.model.require(changes, low=int(rung == _WHOLE_DAYS))  # the rung below is empty
        if best.cost and best.cost < _LEAST_COST_BEYOND[rung]:
            chains.model.require(changes, high=best.cost[1])
            chains.start_from(best.rota)
    return solve_whole(chains.model, lambda values: schedule_of(chains.rota(values)), solver, run)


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
    model, counts = chains.model, chains.counts(list(narrowed.values()), Counter())
    model.objectives = [Sum()] * 4
    shares: dict[Demand, Sum] = {}
    for demand, group in linked.items():
        if demand not in shares:
            common = set.intersection(*(set(narrowed[member].shares()) for member in group))
            shares.update(dict.fromkeys(group, model.among(sorted(common))))
        tie_share(model, demand, shares[demand], counts[narrowed[demand]])
