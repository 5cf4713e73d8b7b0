"""The needs problem without split days, on chains: one room's open days, seven days apart.

A chain is cut into blocks, and each block has one specialty. Chains whose rooms take the same
specialties, and whose blocks put the same sessions in the same periods, are interchangeable,
so the model only counts how many of them give each block to each specialty. From one block to
the next, the fewest weekly changes that such counts allow is the sum of their decreases, and
decoding attains it. With one block a day, the model holds every schedule without a split day.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import groupby, pairwise

from mss_translators.linear import LinearModel, Sum, total

from mss_multi.formulations.demands import Demand, tie_share
from mss_multi.formulations.solving import Solver, solve_whole
from mss_multi.model import Assignment, Instance, Period, Result, Room, Run, Schedule

Block = list[tuple[int, int]]
"""(day, sessions) pairs."""
Chain = tuple[str, list[Block]]
Load = tuple[int, ...]
"""The sessions that a block has in each period."""
Grain = Callable[[int, Sequence[Period]], object]
"""Days of a chain stay in one block while this stays the same."""

WHOLE_CHAINS: Grain = lambda day, periods: None  # noqa: E731
BY_PERIOD: Grain = lambda day, periods: [day in period for period in periods]  # noqa: E731
BY_DAY: Grain = lambda day, periods: day  # noqa: E731


class Chains:
    def __init__(self, model: LinearModel, instance: Instance, grain: Grain) -> None:
        self._model, self._periods = model, instance.periods
        self._alike: dict[tuple[tuple[str, ...], tuple[Load, ...]], list[Chain]] = defaultdict(list)
        for room in instance.rooms:
            allowed = tuple(name for name in instance.assignable if name in room.specialties)
            for days in _chains(room):
                blocks = [list(it) for _, it in groupby(days, lambda x: grain(x[0], self._periods))]
                self._alike[allowed, tuple(map(self._load, blocks))].append((room.name, blocks))

        self._holding: list[list[dict[str, Sum]]] = []
        self._by_load: dict[str, dict[Load, list[Sum]]] = defaultdict(lambda: defaultdict(list))
        self._blocks: Counter[Load] = Counter()
        for (allowed, loads), chains in self._alike.items():
            self._holding.append([self._share_out(allowed, load, len(chains)) for load in loads])

    def tie_shares(self, shares: Mapping[Demand, Sum]) -> None:
        model = self._model
        most: dict[str, dict[int, int]] = defaultdict(dict)
        for demand, share in shares.items():
            period = self._periods.index(demand.period)
            most[demand.specialty][period] = demand.most(model.bounds(share)[1])
        totals: dict[str, dict[Load, Sum]] = defaultdict(dict)
        for name, by_load in self._by_load.items():
            for load, parts in by_load.items():
                fitting = (limit // load[p] for p, limit in most[name].items() if load[p])
                totals[name][load] = model.named(total(parts), 0, min(fitting, default=None))
        # Implied by each block having one specialty, but worth saying to a solver that cannot add.
        for load, blocks in self._blocks.items():
            model.require(total(it[load] for it in totals.values() if load in it), blocks, blocks)
        for demand, share in shares.items():
            period = self._periods.index(demand.period)
            held = totals[demand.specialty].items()
            tie_share(model, demand, share, total(load[period] * blocks for load, blocks in held))

    def weekly_changes(self) -> Sum:
        return total(
            self._model.at_least(Sum(), before[name] - after[name])
            for blocks in self._holding
            for before, after in pairwise(blocks)
            for name in before
        )

    def start_from(self, schedule: Schedule) -> None:
        """Hint at a schedule that has one specialty in each block."""
        holder = {row[:2]: row.specialty for row in schedule}
        for chains, holding in zip(self._alike.values(), self._holding, strict=True):
            for place, counts in enumerate(holding):
                held = Counter(holder[room, blocks[place][0][0]] for room, blocks in chains)
                for name, count in counts.items():
                    self._model.hint.update(dict.fromkeys(count.terms, held[name]))

    def solve(self, solver: Solver, run: Run) -> Result:
        return solve_whole(self._model, self._decode, solver, run)

    def _decode(self, values: Sequence[int]) -> Schedule:
        rows = []
        for chains, holding in zip(self._alike.values(), self._holding, strict=True):
            names = [""] * len(chains)
            for place, counts in enumerate(holding):
                names = _keeping(names, Counter({s: n.value(values) for s, n in counts.items()}))
                rows += [
                    Assignment(room, day, slot, name)
                    for (room, blocks), name in zip(chains, names, strict=True)
                    for day, sessions in blocks[place]
                    for slot in range(1, sessions + 1)
                ]
        return Schedule(rows)

    def _load(self, block: Block) -> Load:
        return tuple(sum(n for day, n in block if day in period) for period in self._periods)

    def _share_out(self, allowed: tuple[str, ...], load: Load, chains: int) -> dict[str, Sum]:
        least = chains if len(allowed) == 1 else 0
        holding = {name: self._model.integer(least, chains) for name in allowed}
        self._model.require(total(holding.values()), chains, chains)
        self._blocks[load] += chains
        for name, count in holding.items():
            self._by_load[name][load].append(count)
        return holding


def _chains(room: Room) -> Iterator[Block]:
    sessions = dict(room.open_days)
    for first in sessions:
        if first - 7 not in sessions:
            chain = [(first, sessions[first])]
            while (day := chain[-1][0] + 7) in sessions:
                chain.append((day, sessions[day]))
            yield chain


def _keeping(names: list[str], counts: Counter[str]) -> list[str]:
    """The counts as a list that differs from `names` in as few places as it can."""
    kept = []
    for name in names:
        kept.append(name if counts[name] > 0 else "")
        counts[name] -= 1
    newcomers = counts.elements()
    return [name or next(newcomers) for name in kept]
