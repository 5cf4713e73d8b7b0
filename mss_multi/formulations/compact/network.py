"""The Benders subproblem: whether the rooms can deliver given shares, and if not, a cut.

Sessions flow from each supply to a specialty, then up through the periods that contain them. The
arc out of (specialty, period) must carry a count that gives the share. With nested periods, such
flows are exactly the schedules. If there is no flow, Hoffman's theorem gives a violated cut.

Periods that overlap in part are checked one at a time. That may overlook a conflict, but never
reports a false one.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from mss_multi.formulations.compact.horizons import Horizon, Supply
from mss_multi.formulations.demands import Demand
from mss_multi.model import Period

Counts = dict[Supply, Counter[str]]
Ranges = Sequence[tuple[int, int]]
"""For each demand of a horizon, its lowest and highest share."""


class Arc(NamedTuple):
    tail: int
    head: int
    low: int
    high: int


class Flow:
    """A feasible flow with bounds on its arcs, by augmenting paths; or the cuts against one.

    Written here because it runs many times in each solve: networkx takes longer to import than a
    whole solve does, and OR-Tools' flows would bring a second solver into every backend.
    """

    def __init__(self, balances: Sequence[int], arcs: Sequence[Arc]) -> None:
        self._arcs = arcs
        self._excess = list(balances)
        # Edge 2i runs along arc i and edge 2i + 1 against it.
        self._residual = [left for arc in arcs for left in (arc.high - arc.low, 0)]
        self._edges: list[list[tuple[int, int]]] = [[] for _ in balances]
        for index, (tail, head, low, _) in enumerate(arcs):
            self._excess[tail] -= low
            self._excess[head] += low
            self._edges[tail].append((2 * index, head))
            self._edges[head].append((2 * index + 1, tail))
        for node in range(len(balances)):
            while self._excess[node] > 0 and self._augment(node):
                pass

    @property
    def complete(self) -> bool:
        return not any(self._excess)

    def on(self, arc: int) -> int:
        return self._arcs[arc].low + self._residual[2 * arc + 1]

    def overfull_sets(self) -> list[frozenset[int]]:
        """Sets of nodes into which more is forced than can leave (Hoffman's condition)."""
        everything = frozenset(range(len(self._excess)))
        sets = (
            self._reachable(node, 0) if excess > 0 else everything - self._reachable(node, 1)
            for node, excess in enumerate(self._excess)
            if excess
        )
        return list(dict.fromkeys(sets))

    def _augment(self, source: int) -> bool:
        residual, excess = self._residual, self._excess
        came_by = {source: (0, 0)}
        queue = [source]
        for node in queue:
            for edge, neighbour in self._edges[node]:
                if residual[edge] and neighbour not in came_by:
                    came_by[neighbour] = edge, node
                    if excess[neighbour] < 0:
                        self._push(source, neighbour, came_by)
                        return True
                    queue.append(neighbour)
        return False

    def _push(self, source: int, sink: int, came_by: dict[int, tuple[int, int]]) -> None:
        path, node = [], sink
        while node != source:
            edge, node = came_by[node]
            path.append(edge)
        amount = min(self._excess[source], -self._excess[sink], *(self._residual[e] for e in path))
        for edge in path:
            self._residual[edge] -= amount
            self._residual[edge ^ 1] += amount
        self._excess[source] -= amount
        self._excess[sink] += amount

    def _reachable(self, start: int, backwards: int) -> frozenset[int]:
        seen, queue = {start}, [start]
        for node in queue:
            for edge, neighbour in self._edges[node]:
                if self._residual[edge ^ backwards] and neighbour not in seen:
                    seen.add(neighbour)
                    queue.append(neighbour)
        return frozenset(seen)


class Cut(NamedTuple):
    """A constraint that every schedule keeps: count(gaining) - count(losing) <= `limit`.

    `gaining` and `losing` list demands by their index in the horizon.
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


def networks_of(horizon: Horizon) -> list["Network"]:
    families = [horizon.periods] if horizon.nested else [[period] for period in horizon.periods]
    return [Network(horizon, periods) for periods in families]


class Network:
    """A horizon's flow network. Its nodes are the demands, then the sink, then the supplies."""

    def __init__(self, horizon: Horizon, periods: Sequence[Period]) -> None:
        self._demands = horizon.demands
        self._sink = len(horizon.demands)
        node = {(d.specialty, d.period): i for i, d in enumerate(horizon.demands)}
        self._supplies: dict[Supply, int] = {}
        self._choices: list[tuple[Supply, str]] = []
        self._links: list[tuple[int, int]] = []
        outer: dict[Period, Period] = {}
        for supply, size in horizon.supplies.items():
            if not (around := [period for period in supply.periods if period in periods]):
                continue
            outer.update(pairwise(around))
            self._supplies[supply] = size
            for name in supply.allowed:
                self._choices.append((supply, name))
                head = node.get((name, around[0]), self._sink)
                self._links.append((self._sink + len(self._supplies), head))
        self._parent = {
            index: node[d.specialty, outer[d.period]] if d.period in outer else self._sink
            for index, d in enumerate(horizon.demands)
            if d.period in periods
        }

    def counts(self, ranges: Ranges, unit: int = 1) -> Counts | None:
        """How many of each supply's sessions each specialty gets, in multiples of `unit`."""
        flow = self._flow(ranges, unit)
        if not flow or not flow.complete:
            return None
        counts: Counts = {supply: Counter() for supply in self._supplies}
        for arc, (supply, name) in enumerate(self._choices):
            if amount := flow.on(arc):
                counts[supply][name] = amount * unit
        return counts

    def violated_cuts(self, ranges: Ranges) -> list[Cut]:
        flow = self._flow(ranges, 1)
        assert flow, "each range must hold a share that some count gives"
        return [self._cut(nodes) for nodes in flow.overfull_sets()]

    def plain_cuts(self) -> Iterator[Cut]:
        """The cuts that are known without solving a flow.

        The specialties' counts in a period must fit its sessions. A specialty's count in a period
        must agree with its counts in the periods inside it.
        """
        declared = {demand.specialty for demand in self._demands}
        for period in dict.fromkeys(self._demands[index].period for index in self._parent):
            members = tuple(i for i in self._parent if self._demands[i].period == period)
            supplies = {
                supply: n for supply, n in self._supplies.items() if period in supply.periods
            }
            yield Cut(members, (), sum(supplies.values()))
            forced = (n for supply, n in supplies.items() if declared.issuperset(supply.allowed))
            yield Cut((), members, -sum(forced))
        for parent in sorted(set(self._parent.values()) - {self._sink}):
            children = tuple(child for child, above in self._parent.items() if above == parent)
            inside = sum(self._demands[child].sessions for child in children)
            yield Cut(children, (parent,), 0)
            yield Cut((parent,), children, self._demands[parent].sessions - inside)

    def _balances(self) -> list[int]:
        return [*[0] * self._sink, -sum(self._supplies.values()), *self._supplies.values()]

    def _flow(self, ranges: Ranges, unit: int) -> Flow | None:
        balances = [balance // unit for balance in self._balances()]
        unlimited = 1 - balances[self._sink]
        arcs = [Arc(tail, head, 0, unlimited) for tail, head in self._links]
        for index, parent in self._parent.items():
            demand, (low, high) = self._demands[index], ranges[index]
            fewest, most = -(-demand.fewest(low) // unit), demand.most(high) // unit
            if fewest > most:
                return None
            arcs.append(Arc(index, parent, fewest, most))
        return Flow(balances, arcs)

    def _cut(self, nodes: frozenset[int]) -> Cut:
        arcs = self._parent.items()
        entering = tuple(i for i, parent in arcs if i not in nodes and parent in nodes)
        leaving = tuple(i for i, parent in arcs if i in nodes and parent not in nodes)
        balances = self._balances()
        return Cut(entering, leaving, -sum(balances[node] for node in nodes))
