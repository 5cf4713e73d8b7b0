"""Whether the rooms can deliver given shares: the counts if so, the reasons if not.

Sessions flow from each pool to a specialty, then up through the periods that contain them. The
arc out of (specialty, period) must carry a count that gives the share. With nested periods such
flows are exactly the schedules, and Hoffman's theorem says that where there is none, some cut
is violated. Periods that cross are checked one at a time, which can only overlook a conflict.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from mss_multi.formulations.compact.flow import Arc, Flow
from mss_multi.formulations.compact.parts import Part, Pool
from mss_multi.formulations.demands import Demand
from mss_multi.model import Period

Counts = dict[Pool, Counter[str]]
Ranges = Sequence[tuple[int, int]]
"""For each demand of a part, its lowest and highest share."""


class Cut(NamedTuple):
    """True of every schedule: the counts of `gaining`, less those of `losing`, are <= `limit`.

    Both list demands by their index in the part.
    """

    gaining: tuple[int, ...]
    losing: tuple[int, ...]
    limit: int

    @property
    def members(self) -> tuple[int, ...]:
        return self.gaining + self.losing

    def weight(self, index: int, demand: Demand, share: int) -> int:
        """The least that a member adds to the left side when it has this share."""
        return demand.fewest(share) if index in self.gaining else -demand.most(share)


def networks_of(part: Part) -> list["Network"]:
    families = [part.periods] if part.nested else [[period] for period in part.periods]
    return [Network(part, periods) for periods in families]


class Network:
    """The nodes are the part's demands, then the sink, then the pools."""

    def __init__(self, part: Part, periods: Sequence[Period]) -> None:
        self._demands = part.demands
        self._sink = len(part.demands)
        node = {(d.specialty, d.period): i for i, d in enumerate(part.demands)}
        self._pools: dict[Pool, int] = {}
        self._choices: list[tuple[Pool, str]] = []
        self._links: list[tuple[int, int]] = []
        outer: dict[Period, Period] = {}
        for pool, size in part.pools.items():
            if not (around := [period for period in pool.periods if period in periods]):
                continue
            outer.update(pairwise(around))
            self._pools[pool] = size
            for name in pool.allowed:
                self._choices.append((pool, name))
                head = node.get((name, around[0]), self._sink)
                self._links.append((self._sink + len(self._pools), head))
        self._parent = {
            index: node[d.specialty, outer[d.period]] if d.period in outer else self._sink
            for index, d in enumerate(part.demands)
            if d.period in periods
        }

    def counts(self, ranges: Ranges, unit: int = 1) -> Counts | None:
        """How many of each pool's sessions each specialty gets, in multiples of `unit`."""
        flow = self._flow(ranges, unit)
        if not flow or not flow.complete:
            return None
        counts: Counts = {pool: Counter() for pool in self._pools}
        for arc, (pool, name) in enumerate(self._choices):
            if amount := flow.on(arc):
                counts[pool][name] = amount * unit
        return counts

    def violated_cuts(self, ranges: Ranges) -> list[Cut]:
        flow = self._flow(ranges, 1)
        assert flow, "each range must hold a share that some count gives"
        return [self._cut(nodes) for nodes in flow.overfull_sets()]

    def plain_cuts(self) -> Iterator[Cut]:
        """A period's shares add up, and so do a specialty's counts in nested periods."""
        declared = {demand.specialty for demand in self._demands}
        for period in dict.fromkeys(self._demands[index].period for index in self._parent):
            members = tuple(i for i in self._parent if self._demands[i].period == period)
            pools = {pool: n for pool, n in self._pools.items() if period in pool.periods}
            yield Cut(members, (), sum(pools.values()))
            bound = (n for pool, n in pools.items() if declared.issuperset(pool.allowed))
            yield Cut((), members, -sum(bound))
        for parent in sorted(set(self._parent.values()) - {self._sink}):
            children = tuple(child for child, above in self._parent.items() if above == parent)
            inside = sum(self._demands[child].sessions for child in children)
            yield Cut(children, (parent,), 0)
            yield Cut((parent,), children, self._demands[parent].sessions - inside)

    def _supplies(self) -> list[int]:
        return [*[0] * self._sink, -sum(self._pools.values()), *self._pools.values()]

    def _flow(self, ranges: Ranges, unit: int) -> Flow | None:
        supplies = [supply // unit for supply in self._supplies()]
        unlimited = 1 - supplies[self._sink]
        arcs = [Arc(tail, head, 0, unlimited) for tail, head in self._links]
        for index, parent in self._parent.items():
            demand, (low, high) = self._demands[index], ranges[index]
            fewest, most = -(-demand.fewest(low) // unit), demand.most(high) // unit
            if fewest > most:
                return None
            arcs.append(Arc(index, parent, fewest, most))
        return Flow(supplies, arcs)

    def _cut(self, nodes: frozenset[int]) -> Cut:
        arcs = self._parent.items()
        entering = tuple(i for i, parent in arcs if i not in nodes and parent in nodes)
        leaving = tuple(i for i, parent in arcs if i in nodes and parent not in nodes)
        supplies = self._supplies()
        return Cut(entering, leaving, -sum(supplies[node] for node in nodes))
