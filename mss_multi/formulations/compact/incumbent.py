"""The best schedule so far of a needs problem, and a search that improves it a piece at a time.

Each step frees a few chains, and the solver schedules them anew around the rest. That proves
nothing, but it finds good schedules where one model of all the chains finds only poor ones.
"""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from random import Random

from mss_translators.linear import LinearModel, Sum

from mss_multi.formulations.compact.chains import Chain, Chains, Held, Rota, chains_of
from mss_multi.formulations.demands import Demand, share_cost
from mss_multi.formulations.solving import Offers, Solver, minimize
from mss_multi.model import Instance, Level, Period, Run, Schedule

_STEP_SECONDS = 0.05
_MENDING = 0.85  # of the steps go after split days and changes; the rest after drift and excess
_PATIENCE = 3  # steps without a gain, for each chain
_FIRST_SIZE = 6  # chains in a step; it grows while the solver keeps up


class Incumbent:
    def __init__(self, instance: Instance, demands: Sequence[Demand], run: Run) -> None:
        self._instance, self._demands = instance, demands
        self.chains = list(chains_of(instance))
        self.rota: Rota = {}
        self.cost: tuple[int, ...] | None = None
        self._held: Held = Counter()
        self._flaws: dict[Chain, tuple[int, int]] = {}
        self._random, self._offer = Random(run.seed), Offers(run)
        self._seconds = _STEP_SECONDS
        self._size = dict.fromkeys((True, False), float(_FIRST_SIZE))

    def schedule(self) -> Schedule:
        return schedule_of(self.rota)

    def consider(self, schedule: Schedule) -> None:
        given = {row[:3]: row.specialty for row in schedule}
        self._adopt(
            {
                chain: [
                    tuple(given[chain.room, day, slot + 1] for slot in range(sessions))
                    for day, sessions in chain.days
                ]
                for chain in self.chains
            }
        )

    def improve(self, solver: Solver, run: Run, bound: tuple[int, ...]) -> None:
        """Go on until the time is up, the cost is down to the bound, or the search stalls."""
        stalled = 0
        while self.cost and self.cost > bound and run.seconds_left:
            before = self.cost
            self._step(solver, run)
            stalled = 0 if self.cost < before else stalled + 1
            if not stalled:
                self._offer(self.schedule)
            elif stalled > _PATIENCE * len(self.chains):
                return

    def _step(self, solver: Solver, run: Run) -> None:
        flawed = [chain for chain, flaws in self._flaws.items() if any(flaws)]
        mending = bool(flawed) and self._random.random() < _MENDING
        first = self._random.choice(flawed if mending else self.chains)
        free = self._neighbours(first, self._size[mending])
        old = {chain: self.rota[chain] for chain in free}
        chains = Chains(self._instance.periods, free, by_day=any(it in flawed for it in free))
        changes = chains.weekly_changes()
        counts = chains.counts(self._demands, self._held - self._held_in(old))
        chains.model.objectives = [changes] if mending else chains.share_costs(counts)
        if not any(self._flaws[chain][0] for chain in free):
            chains.model.require(changes, high=sum(self._flaws[chain][1] for chain in free))
            chains.start_from(old)
        outcome = minimize(chains.model, solver, run.within(self._seconds))
        if outcome.values is not None:
            self._adopt(chains.rota(outcome.values))
        grown = self._size[mending] * (1.03 if outcome.status.proved else 0.85)
        if grown < 2:  # the solver cannot keep up even with the smallest step
            self._seconds *= 1.2
        self._size[mending] = max(min(grown, len(self.chains)), 2)

    def _neighbours(self, first: Chain, count: float) -> list[Chain]:
        """Chains that can trade with those chosen: each may take what a chosen one holds."""
        chosen, held = [first], {name for day in self.rota[first] for name in day}
        others = self._random.sample(self.chains, len(self.chains))
        others.remove(first)
        while others and len(chosen) < count:
            chain = next((it for it in others if not held.isdisjoint(it.allowed)), others[0])
            others.remove(chain)
            chosen.append(chain)
            held.update(name for day in self.rota[chain] for name in day)
        return chosen

    def _adopt(self, new: Rota) -> None:
        """Put these chains in place, unless that costs more."""
        old = {chain: self.rota[chain] for chain in new if self.rota}
        held = self._held - self._held_in(old) + self._held_in(new)
        flaws = self._flaws | {chain: _flaws(days) for chain, days in new.items()}
        model = LinearModel()
        shares = {it: Sum(constant=100 * held[it[:2]] // it.sessions) for it in self._demands}
        cost = (
            *map(sum, zip(*flaws.values(), strict=True)),
            *(model.bounds(share_cost(model, it, shares))[1] for it in (Level.DRIFT, Level.EXCESS)),
        )
        if self.cost is None or cost <= self.cost:
            self.cost, self._held, self._flaws = cost, held, flaws
            self.rota |= new

    def _held_in(self, rota: Rota) -> Held:
        return Counter(
            (name, period)
            for chain, days in rota.items()
            for (day, _), names in zip(chain.days, days, strict=True)
            for period in self._periods_of[day]
            for name in names
        )

    @cached_property
    def _periods_of(self) -> dict[int, list[Period]]:
        days = {day for chain in self.chains for day, _ in chain.days}
        return {day: [it for it in self._instance.periods if day in it] for day in days}


def schedule_of(rota: Rota) -> Schedule:
    return Schedule(
        (chain.room, day, slot, name)
        for chain, days in rota.items()
        for (day, _), names in zip(chain.days, days, strict=True)
        for slot, name in enumerate(names, 1)
    )


def _flaws(days: Sequence[tuple[str, ...]]) -> tuple[int, int]:
    """A chain's split days and weekly changes."""
    holders = [set(names) for names in days]
    return sum(len(it) > 1 for it in holders), sum(not a <= b for a, b in pairwise(holders))
