"""The needs problem, solved on three restricted models, from the smallest to the largest.

    no cost at all    the schedules that cost (0, 0, 0, 0)
    whole chains      those with no split day and no weekly change: (0, 0, ...)
    whole days        those with no split day: (0, ...)

Every schedule outside a model costs more than those inside it. So the first model that has a
solution gives the true optimum, and a model without a solution raises the bound. If the time runs
out on a model, only the solver's own bound is gained.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from mss_translators.linear import LinearModel, Sum, total

from mss_multi.formulations.compact.by_horizons import ByHorizons, Progress
from mss_multi.formulations.demands import (
    FREE_SURPLUS,
    Demand,
    consecutive,
    demands_of,
    percentage,
    share_cost,
    tie_share,
)
from mss_multi.formulations.solving import Solver, solve_whole
from mss_multi.model import Instance, Level, Period, Result, Run, Schedule, Status
from mss_multi.model.catalogue import PAPER_PROBLEMS

Segment = tuple[tuple[int, int], ...]
"""(day, sessions) pairs."""
Load = tuple[int, ...]
"""The sessions that a segment has in each period."""
_NO_COST_AT_ALL, _WHOLE_CHAINS, _WHOLE_DAYS, _UNRESTRICTED = range(4)
_LEAST_COST = [(0, 0, 0, 0), (0, 0, 0, 1), (0, 1, 0, 0), (1, 0, 0, 0)]
"""For each restriction, the bound that holds once all tighter ones have had no solution."""


class Chain(NamedTuple):
    room: str
    allowed: tuple[str, ...]
    days: Segment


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
    """The needs problem without split days, on chains: one room's open days, seven days apart.

    A *segment* is a part of a chain that gets one specialty: the whole chain or, with `by_day`, one
    day. Chains are interchangeable if their rooms take the same specialties, and their segments
    have the same number of sessions in each period. So the model only counts how many of these
    chains give each segment to each specialty.

    If a specialty's count falls from one segment to the next, that many chains must have a weekly
    change. `schedule` lays the counts out with no further changes.
    """

    def __init__(
        self, periods: Sequence[Period], chains: Iterable[Chain], *, by_day: bool = False
    ) -> None:
        self.model, self._periods, self._by_day = LinearModel(), periods, by_day
        self._alike: dict[tuple[tuple[str, ...], tuple[Load, ...]], list[Chain]] = defaultdict(list)
        for chain in chains:
            self._alike[chain.allowed, tuple(map(self._load, self._segments(chain)))].append(chain)

        self._holding: list[list[dict[str, Sum]]] = []
        self._by_load: dict[str, dict[Load, list[Sum]]] = defaultdict(lambda: defaultdict(list))
        self._segments_of: Counter[Load] = Counter()
        for (allowed, loads), alike in self._alike.items():
            self._holding.append([self._share_out(allowed, load, len(alike)) for load in loads])

    def counts(self, demands: Sequence[Demand]) -> dict[Demand, Sum]:
        """The number of sessions that each demand gets, limited to what its shares allow."""
        model, number = self.model, {period: at for at, period in enumerate(self._periods)}
        least = {demand: demand.fewest(demand.low) for demand in demands}
        spare = {demand.period: demand.sessions for demand in demands}
        for demand, sessions in least.items():
            spare[demand.period] -= sessions
        most = {
            demand: min(demand.most(demand.high), least[demand] + spare[demand.period])
            for demand in demands
        }

        ceilings: dict[str, dict[int, int]] = defaultdict(dict)
        for demand, sessions in most.items():
            ceilings[demand.specialty][number[demand.period]] = sessions
        totals: dict[str, dict[Load, Sum]] = defaultdict(dict)
        for name, by_load in self._by_load.items():
            for load, amounts in by_load.items():
                fitting = (limit // load[p] for p, limit in ceilings[name].items() if load[p])
                totals[name][load] = model.named(total(amounts), 0, min(fitting, default=None))
        # This follows from each segment's own equation, but clause learning cannot add those up.
        for load, segments in self._segments_of.items():
            model.require(
                total(by_load[load] for by_load in totals.values() if load in by_load),
                segments,
                segments,
            )

        def count(demand: Demand) -> Sum:
            held = (load[number[demand.period]] * n for load, n in totals[demand.specialty].items())
            return model.named(total(held), least[demand], most[demand])

        return {demand: count(demand) for demand in demands}

    def weekly_changes(self) -> Sum:
        return total(
            self.model.at_least(Sum(), before[name] - after[name])
            for segments in self._holding
            for before, after in pairwise(segments)
            for name in before
        )

    def share_costs(self, counts: Mapping[Demand, Sum]) -> list[Sum]:
        """The drift and the excess."""
        shares = {
            demand: percentage(self.model, count, demand.sessions)
            for demand, count in counts.items()
        }
        return [share_cost(self.model, level, shares) for level in (Level.DRIFT, Level.EXCESS)]

    def schedule(self, values: Sequence[int]) -> Schedule:
        rows: list[tuple[str, int, int, str]] = []
        for alike, holding in zip(self._alike.values(), self._holding, strict=True):
            names, segments = [""] * len(alike), [self._segments(chain) for chain in alike]
            for place, counts in enumerate(holding):
                names = _keeping(names, Counter({s: n.value(values) for s, n in counts.items()}))
                for chain, own, name in zip(alike, segments, names, strict=True):
                    rows += ((chain.room, d, k + 1, name) for d, n in own[place] for k in range(n))
        return Schedule(rows)

    def _segments(self, chain: Chain) -> list[Segment]:
        return [(day,) for day in chain.days] if self._by_day else [chain.days]

    def _load(self, segment: Segment) -> Load:
        return tuple(sum(n for day, n in segment if day in period) for period in self._periods)

    def _share_out(self, allowed: tuple[str, ...], load: Load, chains: int) -> dict[str, Sum]:
        least = chains if len(allowed) == 1 else 0
        holding = {name: self.model.integer(least, chains) for name in allowed}
        self.model.require(total(holding.values()), chains, chains)
        self._segments_of[load] += chains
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


class NeedsShortcut:
    """Tries the restricted models in turn, and remembers which have had no solution."""

    scopes = (PAPER_PROBLEMS["needs"],)
    first_turn_seconds = 1.5

    def __init__(self, instance: Instance, solver: Solver) -> None:
        self._instance, self._solver = instance, solver
        self._demands, self._chains = demands_of(instance), list(chains_of(instance))
        self._restriction = _NO_COST_AT_ALL
        even = _with_even_targets(self._demands)
        self._steering = ByHorizons(instance, solver, even) if even else None

    def attempt(self, run: Run) -> Progress:
        steering, self._steering = self._steering, None
        # The hard rules concern only shares, so the method for targets can decide whether any
        # schedule exists.
        proof = steering.attempt(run.within(run.seconds_left / 2)).proof if steering else None
        if proof and not proof.schedule:
            return Progress(proof)
        found = proof.schedule if proof else None
        if found:
            run.offer(found)
        while self._restriction != _UNRESTRICTED:
            result = self._solve_restricted(run)
            if result.status is Status.OPTIMAL:
                return Progress(result)
            if result.status is not Status.INFEASIBLE:
                bound = max(_LEAST_COST[self._restriction], result.bound or ())
                return Progress(None, bound, found=result.schedule or found or ())
            self._restriction += 1
        return Progress(None, _LEAST_COST[_UNRESTRICTED], found=found or (), exhausted=True)

    def _solve_restricted(self, run: Run) -> Result:
        by_day = self._restriction == _WHOLE_DAYS
        chains = Chains(self._instance.periods, self._chains, by_day=by_day)
        if self._restriction == _NO_COST_AT_ALL:
            _require_no_cost(chains, self._demands)
        else:
            changes, counts = chains.weekly_changes(), chains.counts(self._demands)
            chains.model.objectives = [Sum(), changes, *chains.share_costs(counts)]
            # The tighter restrictions had no solution, so this many changes cannot be avoided.
            chains.model.require(changes, low=_LEAST_COST[self._restriction][1])
        return solve_whole(chains.model, chains.schedule, self._solver, run)


def _with_even_targets(demands: Sequence[Demand]) -> list[Demand]:
    """The demands, with made-up targets that divide the spare percent evenly.

    The targets only steer the solver toward a first schedule.
    """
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
    """Forbid any excess, and give one share to all demands between which drift is counted."""
    linked = {demand: [demand] for demand in demands}
    for earlier, later in consecutive(demands):
        if linked[earlier] is not linked[later]:
            joined = linked[earlier] + linked[later]
            linked.update(dict.fromkeys(joined, joined))
    narrowed = {}
    for demand, group in linked.items():
        most = min(100 if member.need is None else member.need + FREE_SURPLUS for member in group)
        narrowed[demand] = demand._replace(
            low=max(member.low for member in group), high=min(most, 100)
        )
    model, counts = chains.model, chains.counts(list(narrowed.values()))
    model.objectives = [Sum()] * 4
    shares: dict[Demand, Sum] = {}
    for demand, group in linked.items():
        if demand not in shares:
            common = set.intersection(*(set(narrowed[member].shares()) for member in group))
            shares.update(dict.fromkeys(group, model.among(sorted(common))))
        tie_share(model, demand.sessions, shares[demand], counts[narrowed[demand]])
