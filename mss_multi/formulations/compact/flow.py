"""A flow with bounds on its arcs, or the sets of nodes that rule one out.

Written here because it runs many times in each solve: networkx takes longer to import than a
whole solve does, and OR-Tools' flows would bring a second solver into every backend.
"""

from collections.abc import Sequence
from typing import NamedTuple


class Arc(NamedTuple):
    tail: int
    head: int
    low: int
    high: int


class Flow:
    """Sends each node's supply to the nodes whose supply is negative, as far as it can."""

    def __init__(self, supplies: Sequence[int], arcs: Sequence[Arc]) -> None:
        self._arcs = arcs
        self._excess = list(supplies)
        # Edge 2i runs along arc i and edge 2i + 1 against it.
        self._room = [room for arc in arcs for room in (arc.high - arc.low, 0)]
        self._edges: list[list[tuple[int, int]]] = [[] for _ in supplies]
        for index, (tail, head, low, _) in enumerate(arcs):
            self._excess[tail] -= low
            self._excess[head] += low
            self._edges[tail].append((2 * index, head))
            self._edges[head].append((2 * index + 1, tail))
        for node in range(len(supplies)):
            while self._excess[node] > 0 and self._augment(node):
                pass

    @property
    def complete(self) -> bool:
        return not any(self._excess)

    def on(self, arc: int) -> int:
        return self._arcs[arc].low + self._room[2 * arc + 1]

    def overfull_sets(self) -> list[frozenset[int]]:
        """Sets of nodes into which more is forced than can leave (Hoffman's condition)."""
        everything = frozenset(range(len(self._excess)))
        sets = (
            self._reach(node, 0) if excess > 0 else everything - self._reach(node, 1)
            for node, excess in enumerate(self._excess)
            if excess
        )
        return list(dict.fromkeys(sets))

    def _augment(self, source: int) -> bool:
        room, excess = self._room, self._excess
        came_by = {source: (0, 0)}
        queue = [source]
        for node in queue:
            for edge, neighbour in self._edges[node]:
                if room[edge] and neighbour not in came_by:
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
        amount = min(self._excess[source], -self._excess[sink], *(self._room[e] for e in path))
        for edge in path:
            self._room[edge] -= amount
            self._room[edge ^ 1] += amount
        self._excess[source] -= amount
        self._excess[sink] += amount

    def _reach(self, start: int, backwards: int) -> frozenset[int]:
        seen, queue = {start}, [start]
        for node in queue:
            for edge, neighbour in self._edges[node]:
                if self._room[edge ^ backwards] and neighbour not in seen:
                    seen.add(neighbour)
                    queue.append(neighbour)
        return frozenset(seen)
