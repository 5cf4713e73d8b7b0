"""What the cuts imply about the distance, so that no solver has to find it out by counting.

One cut alone is a multiple-choice knapsack problem: choose a share for each demand in the cut (its
*members*). We solve it by combining Pareto fronts. Every schedule satisfies every cut, so the
knapsack's optimum is a lower bound on the members' distance. The bounds of cuts with no member in
common add up.
"""

from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import NamedTuple

from mss_multi.formulations.compact.network import Cut
from mss_multi.formulations.demands import Demand

ShareDomains = list[list[int]]
"""For each demand of a horizon, the shares that are still in question."""
Front = list[tuple[int, int]]
"""A Pareto front of (cost, weight) pairs, by rising cost and falling weight."""


class BoundedSum(NamedTuple):
    """Demands whose distances add up to at least `lower_bound`."""

    members: tuple[int, ...]
    lower_bound: int


class Bounds:
    def __init__(self, demands: Sequence[Demand]) -> None:
        self._demands = demands
        self.shares: ShareDomains = [demand.shares() for demand in demands]
        self.impossible = not all(self.shares)
        self._least = [
            min(map(demand.miss, shares), default=0)
            for demand, shares in zip(demands, self.shares, strict=True)
        ]
        self.cuts: dict[Cut, int] = {}
        """For each cut, the distance that it forces beyond its members' own minimum distances."""
        self._packing: list[Cut] = []

    @property
    def lower_bound(self) -> int:
        """No schedule of the horizon has a smaller distance."""
        return sum(self._least) + self._price(self._packing)

    def add(self, cuts: Iterable[Cut]) -> None:
        for cut in cuts:
            if cut not in self.cuts:
                self.cuts[cut] = 0 if self.impossible else self._knapsack(cut)
        costly = [cut for cut, price in self.cuts.items() if price]
        orders = (
            sorted(costly, key=lambda cut: -self.cuts[cut]),
            sorted(costly, key=lambda cut: -self.cuts[cut] / len(cut.members)),
        )
        self._packing = max([self._packing, *map(_disjoint, orders)], key=self._price)

    def groups(self) -> list[BoundedSum]:
        """All demands, split into groups whose lower bounds add up to `lower_bound`."""
        priced = {cut.members: self.cuts[cut] for cut in self._packing}
        taken = {index for members in priced for index in members}
        priced[tuple(i for i in range(len(self._demands)) if i not in taken)] = 0
        return [
            BoundedSum(members, price + sum(self._least[index] for index in members))
            for members, price in priced.items()
        ]

    def ceiling(self) -> int:
        """No schedule of the horizon has a larger distance."""
        pairs = zip(self._demands, self.shares, strict=True)
        return sum(max(map(demand.miss, shares), default=0) for demand, shares in pairs)

    def domains(self, budget: int) -> ShareDomains:
        """Every share that can occur in a schedule whose distance is at most `budget`."""
        if budget >= self.ceiling():
            return self.shares
        slack = budget - self.lower_bound
        packed_price = {index: self.cuts[cut] for cut in self._packing for index in cut.members}
        domains = [
            [share for share in shares if self._cost(i, share) <= slack + packed_price.get(i, 0)]
            for i, shares in enumerate(self.shares)
        ]
        for cut, price in self.cuts.items():
            if price and all(domains):
                touched = (
                    packed
                    for packed in self._packing
                    if not set(packed.members).isdisjoint(cut.members)
                )
                self._narrow(domains, cut, slack + self._price(touched))
        return domains

    def _price(self, cuts: Iterable[Cut]) -> int:
        return sum(self.cuts[cut] for cut in cuts)

    def _cost(self, index: int, share: int) -> int:
        return self._demands[index].miss(share) - self._least[index]

    def _options(self, cut: Cut, index: int, shares: Sequence[int]) -> Front:
        demand = self._demands[index]
        return [(self._cost(index, share), cut.weight(index, demand, share)) for share in shares]

    def _knapsack(self, cut: Cut) -> int:
        fronts = [_pareto(self._options(cut, i, self.shares[i])) for i in cut.members]
        if sum(front[-1][1] for front in fronts) > cut.limit:
            self.impossible = True
            return 0
        most_cost = 0
        while True:
            combined = [(0, 0)]
            for front in fronts:
                combined = _combine(combined, front, most_cost)
            for cost, weight in combined:
                if weight <= cut.limit:
                    return cost
            most_cost = 3 * most_cost + 5

    def _narrow(self, domains: ShareDomains, cut: Cut, most_cost: int) -> None:
        """Drop the shares with which the cut cannot be met at a cost of `most_cost`."""
        options = [self._options(cut, index, domains[index]) for index in cut.members]

        def running(fronts: Iterable[Front]) -> list[Front]:
            return list(
                accumulate(fronts, lambda a, b: _combine(a, b, most_cost), initial=[(0, 0)])
            )

        fronts = [_pareto(pairs) for pairs in options]
        before, after = running(fronts), running(reversed(fronts))[::-1]
        for place, index in enumerate(cut.members):
            others = _combine(before[place], after[place + 1], most_cost)
            domains[index] = [
                share
                for share, (cost, weight) in zip(domains[index], options[place], strict=True)
                if any(cost + c <= most_cost and weight + w <= cut.limit for c, w in others)
            ]


def _disjoint(cuts: Iterable[Cut]) -> list[Cut]:
    """Greedy set packing: each cut that shares no member with one chosen before."""
    chosen: list[Cut] = []
    taken: set[int] = set()
    for cut in cuts:
        if taken.isdisjoint(cut.members):
            chosen.append(cut)
            taken.update(cut.members)
    return chosen


def _combine(left: Front, right: Front, most_cost: int) -> Front:
    return _pareto([(a + b, v + w) for a, v in left for b, w in right if a + b <= most_cost])


def _pareto(pairs: Front) -> Front:
    front: Front = []
    for pair in sorted(pairs):
        if not front or pair[1] < front[-1][1]:
            front.append(pair)
    return front
