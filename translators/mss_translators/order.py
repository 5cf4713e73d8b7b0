"""The neutral model as clauses, in the order encoding.

A long constraint becomes a tree of partial sums (a generalised totalizer). Unit propagation then
keeps every bound consistent, and the partial sums give a solver something to learn about.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Container, Iterator
from heapq import heapify, heappop, heappush
from itertools import combinations, groupby, pairwise
from math import gcd, inf, prod
from typing import NamedTuple

from mss_translators.linear import Constraint, LinearModel, Sum

_MOST_RUNGS = 400

# A tree of partial sums propagates fully, but grows with the square of its range. Past this
# many clauses a constraint stays whole, for an encoding that is weaker and far smaller.
_MOST_TREE_CLAUSES = 160_000
_MOST_PAIRED = 12  # "at most one" of so many is quickest to say pair by pair
_SMALL_TREE = 40  # clauses; a tree this small always beats a long sum
_CLAUSES_A_SECOND = 60_000  # writing and loading these takes about a third of the time


class Digits:
    """Gives each variable its digits: Booleans, numbered from 1, that each add a weight.

    A variable with few values gets the order (ladder) encoding: each digit, or rung, means "at
    least this value", and implies the one before it. Search works best on those. A wider variable
    gets the binary encoding, whose powers of two a core-guided solver can settle one at a time.
    """

    def __init__(self, model: LinearModel) -> None:
        self._lows = [variable.low for variable in model.variables]
        self._spans = [variable.high - variable.low for variable in model.variables]
        self.count = 0
        self.of: list[dict[int, int]] = []
        """For each variable, the weight of each of its digits."""
        self.is_ladder: list[bool] = []
        for low, high, enough in model.variables:
            self.is_ladder.append(len(enough) <= _MOST_RUNGS)
            if self.is_ladder[-1]:
                weights = [above - below for below, above in pairwise(enough)]
            else:
                weights = [1 << bit for bit in range((high - low).bit_length())]
            self.of.append(dict(enumerate(weights, self.count + 1)))
            self.count += len(weights)

    def clauses(self) -> Iterator[list[int]]:
        """A rung implies the one below it, and bits stay within their range."""
        for digits, is_ladder, span in zip(self.of, self.is_ladder, self._spans, strict=True):
            if is_ladder:
                yield from ([lower, -upper] for lower, upper in pairwise(digits))
                continue
            above: list[int] = []
            for digit, weight in reversed(digits.items()):
                if span & weight:
                    above.append(-digit)
                else:
                    yield [*above, -digit]

    def expand(self, expression: Sum) -> Sum:
        """The same expression, over digits."""
        terms = {
            digit: factor * weight
            for index, factor in expression.terms.items()
            for digit, weight in self.of[index].items()
        }
        return Sum(terms, expression.value(self._lows))

    def spell(self, index: int, value: int) -> Iterator[int]:
        """A variable's digits, negated where they are false at this value."""
        rest, digits = value - self._lows[index], self.of[index].items()
        for digit, weight in digits if self.is_ladder[index] else reversed(digits):
            yield digit if weight <= rest else -digit
            rest -= weight if weight <= rest or self.is_ladder[index] else 0

    def values(self, true: Container[int]) -> list[int]:
        """The variables' values when just these digits are true."""
        return [
            low + sum(weight for digit, weight in digits.items() if digit in true)
            for low, digits in zip(self._lows, self.of, strict=True)
        ]


class _Ladder(NamedTuple):
    """An integer term: literals[i] is true if and only if it exceeds values[i]."""

    values: list[int]
    literals: list[int]

    def negated(self) -> "_Ladder":
        return _Ladder([-v for v in reversed(self.values)], [-x for x in reversed(self.literals)])

    def denials(self) -> list[tuple[int, list[int]]]:
        """Each value, with the literals that say "the term is below it"."""
        return list(zip(self.values, [[], *([-x] for x in self.literals)], strict=True))


class _Tree(NamedTuple):
    constraint: Constraint
    ladders: list[_Ladder]
    low: int | None
    high: int
    size: int


class AtMost(NamedTuple):
    """The weights of the true literals add up to at most `bound`."""

    weights: dict[int, int]
    bound: int


class OrderEncoding:
    """Clauses over the digits and further Booleans, all numbered from 1. A clause may be empty."""

    def __init__(self, model: LinearModel, seconds: float = inf) -> None:
        """In a hurried model, the largest trees give way to long sums, to fit the `seconds`."""
        self._model = model
        self.digits = Digits(model)
        self.variables = self.digits.count
        self.clauses = list(self.digits.clauses())
        self.long_sums: list[AtMost] = []
        self._ladders: dict[tuple[int, int], _Ladder] = {}
        trees = [tree for constraint in model.constraints if (tree := self._add(constraint))]
        largest, budget = 0, seconds * _CLAUSES_A_SECOND if model.hurried else inf
        for size, alike in groupby(sorted(tree.size for tree in trees)):
            budget -= size * len(list(alike))
            if size > _SMALL_TREE and (budget < 0 or size > _MOST_TREE_CLAUSES):
                break
            largest = size
        for tree in trees:
            if tree.size <= largest:
                self._add_tree(tree.ladders, tree.low, tree.high)
            else:
                self._add_whole(tree.constraint)
        objective = self.digits.expand(model.single_objective())
        self.costs, self.offset = _weighted(objective)
        """The objective is `offset`, plus the weight of each of these literals that is true."""

    def hinted(self) -> list[int]:
        """The literals that the model's hint makes true, apart from those that cost."""
        spelt = (
            literal for pair in self._model.hint.items() for literal in self.digits.spell(*pair)
        )
        return [literal for literal in spelt if literal not in self.costs]

    def _add(self, constraint: Constraint) -> _Tree | None:
        """Encode the constraint, or return its totalizer tree, which must first fit the budget."""
        terms, low, high = constraint
        if not all(self.digits.is_ladder[index] for index in terms):
            self._add_whole(constraint)
            return None
        if high == 1 and len(terms) <= _MOST_PAIRED and self._are_booleans(terms):
            literals = [digit for index in terms for digit in self.digits.of[index]]
            self.clauses += ([-a, -b] for a, b in combinations(literals, 2))
            if low == 1:
                self.clauses.append(literals)
            return None
        sign = -1 if high is None else 1
        ladders = [self._ladder(index, sign * weight) for index, weight in terms.items()]
        if high is None:
            low, high = None, -(constraint.low or 0)
        if low is None and self._add_as_clause(ladders, high):
            return None
        return _Tree(constraint, ladders, low, high, _tree_size(ladders, high))

    def _are_booleans(self, terms: dict[int, int]) -> bool:
        variables = self._model.variables
        return all(w == 1 and variables[index][:2] == (0, 1) for index, w in terms.items())

    def _add_whole(self, constraint: Constraint) -> None:
        side = self.digits.expand(Sum(constraint.terms))
        if constraint.high is not None:
            self._add_long(side - constraint.high)
        if constraint.low is not None:
            self._add_long(constraint.low - side)

    def _ladder(self, index: int, weight: int) -> _Ladder:
        if (index, weight) not in self._ladders:
            values = [abs(weight) * value for value in self._model.variables[index].enough]
            ladder = _Ladder(values, list(self.digits.of[index]))
            self._ladders[index, weight] = ladder if weight > 0 else ladder.negated()
        return self._ladders[index, weight]

    def _add_as_clause(self, ladders: list[_Ladder], high: int) -> bool:
        """Take a constraint that only forbids all of its terms being at their largest."""
        overshoot = sum(values[-1] for values, _ in ladders) - high
        if any(values[-1] - values[-2] < overshoot for values, _ in ladders):
            return False
        self.clauses.append([-literals[-1] for _, literals in ladders])
        return True

    def _add_tree(self, ladders: list[_Ladder], low: int | None, high: int) -> None:
        """Add the two narrowest terms into one until three are left."""
        least = sum(values[0] for values, _ in ladders)
        most = sum(values[-1] for values, _ in ladders)
        heap = [(x.values[-1] - x.values[0], order, x) for order, x in enumerate(ladders)]
        heapify(heap)
        order = len(heap)
        while len(heap) > 3:
            a, b = heappop(heap)[2], heappop(heap)[2]
            least -= a.values[0] + b.values[0]
            most -= a.values[-1] + b.values[-1]
            sums = {x + y for x in a.values for y in b.values}
            if low is None:
                # Sums that fit whatever the other terms do need not be told apart.
                harmless = max((s for s in sums if s <= high - most), default=min(sums))
                values = sorted(s for s in sums if harmless <= s <= high - least)
            else:
                values = sorted(s for s in sums if low - most <= s <= high - least)
            if not values:
                self.clauses.append([])
                return
            partial = _Ladder(values, self._fresh(len(values) - 1))
            self._add_three([a, b, partial.negated()], None if low is None else 0, 0)
            least += values[0]
            most += values[-1]
            heappush(heap, (values[-1] - values[0], order := order + 1, partial))
        self._add_three([ladder for _, _, ladder in heap], low, high)

    def _add_three(self, ladders: list[_Ladder], low: int | None, high: int) -> None:
        padded = [*ladders, *[_Ladder([0], [])] * (3 - len(ladders))]
        a, b, c = sorted(padded, key=lambda ladder: len(ladder.values))
        self._add_at_most(a, b, c, high)
        if low is not None:
            self._add_at_most(a.negated(), b.negated(), c.negated(), -low)

    def _add_at_most(self, a: _Ladder, b: _Ladder, c: _Ladder, high: int) -> None:
        """Clauses for a + b + c <= high: each pair of lower bounds on a and b caps c."""
        add, (values, literals) = self.clauses.append, c
        b_denials, not_c = b.denials(), [[], *([-z] for z in literals)]
        for x, not_x in a.denials():
            previous, room = len(values), high - x
            for y, not_y in b_denials[bisect_left(b.values, room - values[-1] + 1) :]:
                if (fitting := bisect_right(values, room - y)) < previous:
                    add(not_x + not_y + not_c[fitting])
                    if not (previous := fitting):
                        break

    def _add_long(self, excess: Sum) -> None:
        weights, least = _weighted(excess)
        self.long_sums.append(AtMost(weights, -least))

    def _fresh(self, count: int) -> list[int]:
        literals = list(range(self.variables + 1, self.variables + count + 1))
        self.variables += count
        self.clauses += ([x, -(x + 1)] for x in literals[:-1])
        return literals


def _weighted(expression: Sum) -> tuple[dict[int, int], int]:
    """An expression over digits as literals with positive weights, and a constant."""
    weights = {x if w > 0 else -x: abs(w) for x, w in expression.terms.items()}
    return weights, expression.constant + sum(w for w in expression.terms.values() if w < 0)


def _tree_size(ladders: list[_Ladder], high: int) -> int:
    """About how many clauses `_add_tree` would write for one side."""
    if len(ladders) <= 3:
        return prod(sorted(len(values) for values, _ in ladders)[:-1])
    room = high - sum(values[0] for values, _ in ladders)
    heap = [
        (values[-1] - values[0], len(values), gcd(*(value - values[0] for value in values)))
        for values, _ in ladders
    ]
    heapify(heap)
    clauses = 0
    while len(heap) > 2:
        (span_a, size_a, step_a), (span_b, size_b, step_b) = heappop(heap), heappop(heap)
        clauses += size_a * size_b
        span, step = min(span_a + span_b, room), gcd(step_a, step_b)
        heappush(heap, (span, min(size_a * size_b, span // step + 1), step))
    return clauses
