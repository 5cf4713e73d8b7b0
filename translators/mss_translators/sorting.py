"""Counting true literals with a sorting network, in about n log² n clauses.

A *unary number* is a list of literals in which each implies the one before: the kth says "at least
k". Batcher's odd-even merge adds two of them. A totalizer does the same in n² clauses, which is
fewer only for short ones, so each merge takes the smaller of the two. See Abío, Nieuwenhuis,
Oliveras and Rodríguez-Carbonell, "A Parametric Approach for Smaller and Better Encodings of
Cardinality Constraints", 2013.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from heapq import heapify, heappop, heappush
from math import log2

Unary = Sequence[int]
_MOST_DIRECT = 36  # up to this many pairs of inputs, a totalizer is smaller than an odd-even merge


def network_size(lengths: Sequence[int], most: int) -> int:
    """Estimate the clauses that `sum_of` writes in each direction, for numbers of these lengths."""
    heap = sorted(min(length, most) for length in lengths)
    clauses = 0.0
    while len(heap) > 1:
        a, b = heappop(heap), heappop(heap)
        clauses += 1.5 * (a + b) * log2(1 + a)
        heappush(heap, min(a + b, most))
    return int(clauses)


def sum_of(
    numbers: Sequence[Unary],
    most: int,
    clauses: list[Sequence[int]],
    fresh: Callable[[int], range],
    *,
    exact: bool,
) -> Unary:
    """Return the first `most` literals of the sum of unary numbers, and append its clauses.

    The shortest numbers are added first. The new clauses make true inputs force true outputs, which
    is enough to keep the sum below a bound. If `exact`, false inputs also force false outputs.
    """
    heap = [(len(number), order, number[:most]) for order, number in enumerate(numbers)]
    heapify(heap)
    order = len(heap)
    while len(heap) > 1:
        (size_a, _, a), (size_b, _, b) = heappop(heap), heappop(heap)
        merger = _merger(len(a), len(b), min(len(a) + len(b), most), exact)
        wires = [0, *a, *b, *fresh(merger.inner_wires)]
        literals = wires + [-wire for wire in wires[:0:-1]]  # a negative index finds the negation
        for columns in merger.columns:  # this copies the clauses with no loop in Python
            clauses += zip(*[map(literals.__getitem__, column) for column in columns], strict=True)
        merged = [literals[wire] for wire in merger.outputs]
        heappush(heap, (size_a + size_b, order := order + 1, merged))
    return heap[0][2] if heap else []


class _Merger:
    """The clauses that add two unary numbers, over wires numbered from 1: the inputs come first.

    A model needs the same few sizes again and again, so each is worked out once, and then copied.
    """

    def __init__(self, size_a: int, size_b: int, most: int, exact: bool) -> None:
        self._inputs, self._exact = size_a + size_b, exact
        self.inner_wires = 0
        self._pairs: list[tuple[int, int]] = []
        self._triples: list[tuple[int, int, int]] = []
        inputs = range(1, self._inputs + 1)
        self.outputs = self._merge(inputs[:size_a], inputs[size_a:], most)
        self.columns = [[*zip(*alike, strict=True)] for alike in (self._pairs, self._triples)]
        """For the clauses of each length: their first wires, their second ones, and so on."""

    def _merge(self, a: Unary, b: Unary, most: int) -> Unary:
        a, b = a[:most], b[:most]
        if not (a and b):
            return a or b
        size = min(len(a) + len(b), most)
        if len(a) * len(b) <= _MOST_DIRECT:
            return self._merge_directly(a, b, size)
        odd = self._merge(a[::2], b[::2], size // 2 + 1)
        even = self._merge(a[1::2], b[1::2], size // 2)
        # Interleaved, these are sorted but for one pair of neighbours, so compare each pair.
        compared = min(len(odd) - 1, len(even))
        outputs = self._fresh(2 * compared)
        for x, y, either, both in zip(odd[1:], even, outputs[::2], outputs[1::2], strict=False):
            self._pairs += (-x, either), (-y, either)
            self._triples.append((-x, -y, both))
            if self._exact:
                self._pairs += (x, -both), (y, -both)
                self._triples.append((x, y, -either))
        return [odd[0], *outputs, *odd[compared + 1 :], *even[compared:]][:size]

    def _merge_directly(self, a: Unary, b: Unary, size: int) -> Unary:
        total = self._fresh(size)
        self._pairs += [(-x, z) for own in (a, b) for x, z in zip(own, total, strict=False)]
        self._triples += [
            (-x, -y, z) for i, x in enumerate(a, 1) for y, z in zip(b, total[i:], strict=False)
        ]
        if self._exact:
            self._pairs += [(x, -z) for x, z in zip(a, total[len(b) :], strict=False)]
            self._pairs += [(y, -z) for y, z in zip(b, total[len(a) :], strict=False)]
            self._triples += [
                (x, y, -z) for i, x in enumerate(a) for y, z in zip(b, total[i:], strict=False)
            ]
        return total

    def _fresh(self, count: int) -> range:
        first = self._inputs + self.inner_wires + 1
        self.inner_wires += count
        return range(first, first + count)


_merger = lru_cache(maxsize=256)(_Merger)
