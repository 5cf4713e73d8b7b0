"""The needs problem without split days, on chains: one room's open days, seven days apart.

A chain is one block, or a block for each day, and each block has one specialty. Chains whose
rooms take the same specialties, and whose blocks put the same sessions in the same periods, are
interchangeable, so the model only counts how many of them give each block to each specialty.
From one block to the next, the fewest weekly changes that such counts allow is the sum of their
decreases, and decoding attains it. By day, the model holds every schedule without a split day.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from mss_translators.linear import LinearModel, Sum, total

from mss_multi.formulations.demands import Demand, share_cost, tie_share
from mss_multi.model import Instance, Level, Period, Schedule

Block = tuple[tuple[int, int], ...]
"""(day, sessions) pairs."""
Load = tuple[int, ...]
"""The sessions that a block has in each period."""


class Chain(NamedTuple):
    room: str
    allowed: tuple[str, ...]
    days: Block


def chains_of(instance: Instance) -> Iterator[Chain]:
    for room in instance.rooms:
        allowed = tuple(name for name in instance.assignable if name in room.specialties)
        sessions = dict(room.open_days)
        for first in (day for day in sessions if day - 7 not in sessions):
            days = [(first, sessions[first])]
            while (day := days[-1][0] + 7) in sessions:
                days.append((day, sessions[day]))
            yield Chain(room.name, allowed, tuple(days))


class Chains:
    def __init__(
        self, periods: Sequence[Period], chains: Iterable[Chain], *, by_day: bool = False
    ) -> None:
        self.model, self._periods, self._by_day = LinearModel(), periods, by_day
        self._alike: dict[tuple[tuple[str, ...], tuple[Load, ...]], list[Chain]] = defaultdict(list)
        for chain in chains:
            self._alike[chain.allowed, tuple(map(self._load, self._blocks(chain)))].append(chain)

        self._holding: list[list[dict[str, Sum]]] = []
        self._by_load: dict[str, dict[Load, list[Sum]]] = defaultdict(lambda: defaultdict(list))
        self._blocks_of: Counter[Load] = Counter()
        for (allowed, loads), alike in self._alike.items():
            self._holding.append([self._share_out(allowed, load, len(alike)) for load in loads])

    def counts(self, demands: Sequence[Demand]) -> dict[Demand, Sum]:
        """Each demand's sessions, within its range."""
        model, number = self.model, {period: at for at, period in enumerate(self._periods)}
        least = {it: it.fewest(it.low) for it in demands}
        spare = {it.period: it.sessions for it in demands}
        for demand, sessions in least.items():
            spare[demand.period] -= sessions
        most = {it: min(it.most(it.high), least[it] + spare[it.period]) for it in demands}

        room: dict[str, dict[int, int]] = defaultdict(dict)
        for demand, sessions in most.items():
            room[demand.specialty][number[demand.period]] = sessions
        totals: dict[str, dict[Load, Sum]] = defaultdict(dict)
        for name, by_load in self._by_load.items():
            for load, parts in by_load.items():
                fitting = (limit // load[p] for p, limit in room[name].items() if load[p])
                totals[name][load] = model.named(total(parts), 0, min(fitting, default=None))
        # Implied by each block having one specialty, but worth saying to a solver that cannot add.
        for load, blocks in self._blocks_of.items():
            model.require(total(it[load] for it in totals.values() if load in it), blocks, blocks)

        def count(demand: Demand) -> Sum:
            held = (load[number[demand.period]] * n for load, n in totals[demand.specialty].items())
            return model.named(total(held), least[demand], most[demand])

        return {demand: count(demand) for demand in demands}

    def weekly_changes(self) -> Sum:
        return total(
            self.model.at_least(Sum(), before[name] - after[name])
            for blocks in self._holding
            for before, after in pairwise(blocks)
            for name in before
        )

    def share_costs(self, counts: Mapping[Demand, Sum]) -> list[Sum]:
        """The drift and the excess."""
        shares = {}
        for demand, count in counts.items():
            low, high = (100 * it // demand.sessions for it in self.model.bounds(count))
            shares[demand] = self.model.among(demand._replace(low=low, high=high).shares())
            tie_share(self.model, demand, shares[demand], count)
        return [share_cost(self.model, level, shares) for level in (Level.DRIFT, Level.EXCESS)]

    def schedule(self, values: Sequence[int]) -> Schedule:
        rows: list[tuple[str, int, int, str]] = []
        for alike, holding in zip(self._alike.values(), self._holding, strict=True):
            names, blocks = [""] * len(alike), [self._blocks(chain) for chain in alike]
            for place, counts in enumerate(holding):
                names = _keeping(names, Counter({s: n.value(values) for s, n in counts.items()}))
                for chain, its, name in zip(alike, blocks, names, strict=True):
                    rows += ((chain.room, d, k + 1, name) for d, n in its[place] for k in range(n))
        return Schedule(rows)

    def _blocks(self, chain: Chain) -> list[Block]:
        return [(day,) for day in chain.days] if self._by_day else [chain.days]

    def _load(self, block: Block) -> Load:
        return tuple(sum(n for day, n in block if day in period) for period in self._periods)

    def _share_out(self, allowed: tuple[str, ...], load: Load, chains: int) -> dict[str, Sum]:
        least = chains if len(allowed) == 1 else 0
        holding = {name: self.model.integer(least, chains) for name in allowed}
        self.model.require(total(holding.values()), chains, chains)
        self._blocks_of[load] += chains
        for name, count in holding.items():
            self._by_load[name][load].append(count)
        return holding


def _keeping(names: list[str], counts: Counter[str]) -> list[str]:
    """The counts as a list that differs from `names` in as few places as it can."""
    kept = []
    for name in names:
        kept.append(name if counts[name] > 0 else "")
        counts[name] -= 1
    newcomers = counts.elements()
    return [name or next(newcomers) for name in kept]
