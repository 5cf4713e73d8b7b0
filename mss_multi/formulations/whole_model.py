"""An instance as one linear model, with a table that turns its solutions into schedules."""

from collections.abc import Sequence
from functools import partial
from itertools import chain, cycle
from typing import NamedTuple

from mss_translators.linear import LinearModel, Sum

from mss_multi.formulations.parts import reduce_domains, whole
from mss_multi.formulations.pieces import Limit, Sessions, Term
from mss_multi.formulations.pooled import Pool, PooledModel
from mss_multi.formulations.rules import limits_of, objectives_of
from mss_multi.formulations.solving import Solver, solve_whole
from mss_multi.model import Instance, Result, Run, Schedule


class Allocation(NamedTuple):
    """Sessions, as (room, day, slot), and how many of them each specialty gets, in order."""

    sessions: list[tuple[str, int, int]]
    counts: dict[str, Sum]


class WholeModel(NamedTuple):
    model: LinearModel
    allocations: list[Allocation]

    def solve(self, solver: Solver, run: Run) -> Result:
        return solve_whole(self.model, partial(fill, self.allocations), solver, run)


def fill(allocations: Sequence[Allocation], values: Sequence[int]) -> Schedule:
    """The schedule that a solution stands for.

    If the counts do not add up, sessions are left out or given twice, and the validator reports it.
    """
    rows = []
    for sessions, counts in allocations:
        names = [name for name, count in counts.items() for _ in range(count.value(values))]
        rows += [(*session, name) for session, name in zip(cycle(sessions), names)]
    return Schedule(rows)


def direct_model(instance: Instance) -> WholeModel:
    """One Boolean for each session and specialty, as in the paper."""
    sessions = Sessions(instance)
    pools = [Pool([(session,)], allowed) for session, allowed in enumerate(sessions.allowed)]
    return _model(sessions, pools, limits_of(sessions), objectives_of(sessions))


def pooled_model(instance: Instance) -> WholeModel:
    """One integer for each pool of sessions and specialty."""
    sessions = Sessions(instance)
    domains, limits = reduce_domains(sessions, limits_of(sessions))
    objectives = objectives_of(sessions)
    part = whole(sessions, chain(limits, *objectives))
    return _model(sessions, part.pools(part.singles(), domains), limits, objectives)


def _model(
    sessions: Sessions, pools: list[Pool], limits: list[Limit], objectives: list[list[Term]]
) -> WholeModel:
    pooled = PooledModel(pools, [""] * len(sessions.places))
    pooled.model.hurried = False
    pooled.add_limits(limits)
    pooled.model.objectives = [pooled.objective(terms) for terms in objectives]
    allocations = [
        Allocation(sorted(sessions.places[session] for (session,) in pool.blocks), counts)
        for pool, counts in zip(pools, pooled.counts, strict=True)
    ]
    return WholeModel(pooled.finish(), allocations)
