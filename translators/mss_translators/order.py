"""The neutral model as clauses, in the order encoding.

A long constraint becomes a tree of partial sums (a generalised totalizer). Unit propagation then
keeps every bound consistent, and the partial sums give a solver something to learn about.
A count of many Booleans, such as an ASP aggregate, gets a sorting network where that is smaller.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from heapq import heapify, heappop, heappush
from itertools import accumulate, combinations, groupby, islice, pairwise
from math import gcd, inf, prod
from typing import NamedTuple

from mss_translators.linear import Constraint, LinearModel, Sum
from mss_translators.sorting import network_size, sum_of

_MOST_RUNGS = 400  # a variable with more values than this gets the binary encoding

# A tree of partial sums propagates fully, but grows with the square of its range. If it needs more
# clauses than this, the constraint becomes a "long sum" instead: an `AtMost` that the solver's own
# translation handles. That propagates less, but is far smaller.
_MOST_TREE_CLAUSES = 160_000
_MOST_PAIRED = 12  # up to this many literals, "at most one" is written as a clause for each pair
_SMALL_TREE = 40  # clauses; a tree this small always beats a long sum
# The budget per second of a call; writing it takes about a third of that.
_CLAUSES_A_SECOND = 60_000
_LONG_COUNT = 20  # a constraint on at least this many Booleans is a "long count"
_MOST_CLAUSES_A_DIGIT = 150  # limits a long count, so that its clauses grow linearly with the model


class Digits:
    """Gives each variable its digits: Booleans, numbered from 1, that each add a weight.

    A variable with few values gets the order (ladder) encoding: each digit, or rung, means "at
    least this value", and implies the one before it. Search works best on those. A wider variable
    gets the binary encoding, whose powers of two a core-guided solver can settle one at a time.
    """

    def __init__(self, model: LinearModel, counters: Container[int] = ()) -> None:
        """The variables in `counters` get a ladder, however wide they are."""
        self._lows = [variable.low for variable in model.variables]
        self._spans = [variable.high - variable.low for variable in model.variables]
        self.count = 0
        self.of: list[dict[int, int]] = []
        """For each variable, the weight of each of its digits."""
        self.is_ladder: list[bool] = []
        for index, (low, high, enough) in enumerate(model.variables):
            self.is_ladder.append(len(enough) <= _MOST_RUNGS or index in counters)
            if high - low == 1:  # most are, so this saves time
                weights = [1]
            elif self.is_ladder[-1]:
                weights = [above - below for below, above in pairwise(enough)]
            else:
                weights = [1 << bit for bit in range((high - low).bit_length())]
            self.of.append(dict(enumerate(weights, self.count + 1)))
            self.count += len(weights)

    def clauses(self) -> Iterator[list[int]]:
        """Yield the clauses by which a rung implies the one below, and bits stay in range."""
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

    @property
    def span(self) -> int:
        return self.values[-1] - self.values[0]

    def unary(self, unit: int, most: int) -> list[int]:
        """Return the term as a unary number: a literal for each `unit` above its lowest value.

        The list is cut off after `most` literals.
        """
        steps = zip(self.literals, pairwise(self.values), strict=True)
        repeated = (x for x, (below, above) in steps for _ in range((above - below) // unit))
        return [*islice(repeated, most)]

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
        """Encode the model. If it is hurried, large trees become long sums, to fit `seconds`."""
        self._model = model
        self.digits = Digits(model, () if model.hurried else _counters(model))
        self.variables = self.digits.count
        self.clauses: list[Sequence[int]] = list(self.digits.clauses())
        self.long_sums: list[AtMost] = []
        self._ladders: dict[tuple[int, int], _Ladder] = {}
        self._booleans = {
            index: min(digits)
            for index, digits in enumerate(self.digits.of)
            if model.variables[index][:2] == (0, 1)
        }
        """The one digit of each variable that is 0 or 1."""
        self._implied: dict[int, list[int]] = defaultdict(list)
        """The literals that each literal implies, by the model's own two-literal clauses."""
        others = [row for row in model.constraints if not self._add_plain_clause(row)]
        self._long_counts: dict[frozenset[int], list[_Tree]] = defaultdict(list)
        """The long counts, grouped by the Booleans that they count (without the widest term)."""
        trees = [tree for constraint in others if (tree := self._add(constraint))]
        for counts in self._long_counts.values():
            self._add_long_counts(counts)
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
        """Return the literals that the model's hint makes true, except those that have a cost."""
        spelt = (
            literal for pair in self._model.hint.items() for literal in self.digits.spell(*pair)
        )
        return [literal for literal in spelt if literal not in self.costs]

    def _add_plain_clause(self, constraint: Constraint) -> bool:
        """Add the constraint if it is simply a clause, and return whether it was.

        Most constraints of a ground program are clauses.
        """
        terms, low, high = constraint
        if low is None or high is not None:
            return False
        clause = []
        for index, weight in terms.items():
            if abs(weight) != 1 or index not in self._booleans:
                return False
            clause.append(weight * self._booleans[index])
            low += weight < 0
        if low != 1:
            return False
        self.clauses.append(clause)
        if len(clause) == 2:
            self._implied[-clause[0]].append(clause[1])
            self._implied[-clause[1]].append(clause[0])
        return True

    def _add(self, constraint: Constraint) -> _Tree | None:
        """Encode the constraint, or return its tree, which the caller checks against a budget."""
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
        is_long_count = (
            not self._model.hurried and len(self._booleans.keys() & terms) >= _LONG_COUNT
        )
        if is_long_count:
            ladders = self._chained({index: sign * weight for index, weight in terms.items()})
        else:
            ladders = [self._ladder(index, sign * weight) for index, weight in terms.items()]
        if high is None:
            low, high = None, -(constraint.low or 0)
        if low is None and self._add_as_clause(ladders, high):
            return None
        tree = _Tree(constraint, ladders, low, high, _tree_size(ladders, high))
        if not is_long_count:
            return tree
        ladders.sort(key=lambda ladder: ladder.span)
        counted = frozenset(abs(x) for ladder in ladders[:-1] for x in ladder.literals)
        self._long_counts[counted].append(tree)
        return None

    def _chained(self, terms: dict[int, int]) -> list[_Ladder]:
        """The terms as ladders. Booleans that imply one another in a chain make one ladder.

        So a number that the model already has in the order encoding is not counted again.
        """
        ladders, weights = [], {}
        for index, weight in terms.items():
            if digit := self._booleans.get(index):
                weights[digit if weight > 0 else -digit] = weight
            else:
                ladders.append(self._ladder(index, weight))
        above: dict[int, int] = {}
        """For each literal, the next rung of its ladder, which is a literal that implies it."""
        for literal in weights:
            lower = (x for x in self._implied.get(literal, ()) if x in weights and x not in above)
            if rung := next(lower, None):
                above[rung] = literal
        upper_rungs = set(above.values())
        # A ring of equivalent literals has no lowest rung, so it starts anywhere.
        for rung in sorted(weights, key=upper_rungs.__contains__):
            chain, steps = [], []
            while rung in weights:
                chain.append(rung)
                steps.append(weights.pop(rung))
                rung = above.get(rung, 0)
            if chain:
                least = sum(step for step in steps if step < 0)
                ladders.append(_Ladder([*accumulate(map(abs, steps), initial=least)], chain))
        return ladders

    def _add_long_counts(self, trees: list[_Tree]) -> None:
        """Encode constraints that count the same Booleans.

        They share one network where possible.
        """
        first, *others = sorted(trees, key=_room_for_count)
        signs = [_sign_between(first.ladders[:-1], tree.ladders[:-1]) for tree in others]
        count = self._add_long_count(first, exact=any(signs))
        for tree, sign in zip(others, signs, strict=True):
            if count and sign:
                counted = count if sign > 0 else count.negated()
                self._add_three([counted, tree.ladders[-1]], tree.low, tree.high)
            else:
                self._add_long_count(tree, exact=False)

    def _add_long_count(self, tree: _Tree, *, exact: bool) -> _Ladder | None:
        """Encode a long count as a tree or as a sorting network, whichever is smaller.

        If both are too large, it becomes a long sum. If a network is used, its count is returned,
        and otherwise None. That count goes only up to the first value that the constraint forbids.
        """
        *parts, widest = tree.ladders
        least = sum(part.values[0] for part in parts)
        unit = gcd(*(value - part.values[0] for part in parts for value in part.values)) or 1
        too_many = _room_for_count(tree) // unit + 1
        network = network_size([part.span // unit for part in parts], too_many)
        affordable = _MOST_CLAUSES_A_DIGIT * sum(len(ladder.literals) for ladder in tree.ladders)
        # A network that other constraints will share is worth more clauses than a tree.
        network_pays = network <= affordable and (exact or network < tree.size)
        if min(tree.size, network) > affordable:
            self._add_whole(tree.constraint)
        elif not network_pays or len(parts) < 2 or too_many <= 0:
            self._add_tree(tree.ladders, tree.low, tree.high)
        else:
            numbers = [part.unary(unit, too_many) for part in parts]
            exact = exact or tree.low is not None
            sums = sum_of(numbers, too_many, self.clauses, self._fresh, exact=exact)
            count = _Ladder([least + unit * n for n in range(len(sums) + 1)], list(sums))
            self._add_three([count, widest], tree.low, tree.high)
            return count
        return None

    def _are_booleans(self, terms: dict[int, int]) -> bool:
        return all(weight == 1 and index in self._booleans for index, weight in terms.items())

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
        """Add the constraint as one clause if possible, and return whether it was.

        It is possible if the constraint fails only when every term has its largest value.
        """
        overshoot = sum(values[-1] for values, _ in ladders) - high
        if any(values[-1] - values[-2] < overshoot for values, _ in ladders):
            return False
        self.clauses.append([-literals[-1] for _, literals in ladders])
        return True

    def _add_tree(self, ladders: list[_Ladder], low: int | None, high: int) -> None:
        """Encode a sum as a tree, by merging the two narrowest terms until three remain."""
        least = sum(values[0] for values, _ in ladders)
        most = sum(values[-1] for values, _ in ladders)
        heap = [(x.span, order, x) for order, x in enumerate(ladders)]
        heapify(heap)
        order = len(heap)
        while len(heap) > 3:
            a, b = heappop(heap)[2], heappop(heap)[2]
            least -= a.values[0] + b.values[0]
            most -= a.values[-1] + b.values[-1]
            sums = {x + y for x in a.values for y in b.values}
            if low is None:
                # Partial sums that are small enough whatever the other terms are can share a value.
                harmless = max((s for s in sums if s <= high - most), default=min(sums))
                values = sorted(s for s in sums if harmless <= s <= high - least)
            else:
                values = sorted(s for s in sums if low - most <= s <= high - least)
            if not values:
                self.clauses.append([])
                return
            partial = _Ladder(values, list(self._fresh(len(values) - 1)))
            self.clauses += ([lower, -upper] for lower, upper in pairwise(partial.literals))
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
        b_denials = b.denials()
        for x, not_x in a.denials():
            previous, room = len(values), high - x
            for y, not_y in b_denials[bisect_left(b.values, room - values[-1] + 1) :]:
                if (fitting := bisect_right(values, room - y)) < previous:
                    add([*not_x, *not_y, -literals[fitting - 1]] if fitting else not_x + not_y)
                    if not (previous := fitting):
                        break

    def _add_long(self, excess: Sum) -> None:
        weights, least = _weighted(excess)
        self.long_sums.append(AtMost(weights, -least))

    def _fresh(self, count: int) -> range:
        self.variables += count
        return range(self.variables - count + 1, self.variables + 1)


def _room_for_count(tree: _Tree) -> int:
    """Return how far the sum may rise above its lowest possible value."""
    return tree.high - sum(ladder.values[0] for ladder in tree.ladders)


def _sign_between(these: list[_Ladder], those: list[_Ladder]) -> int:
    """1 if the terms are the same, -1 if they are each other's negatives, and otherwise 0."""
    if sorted(these) == sorted(those):
        return 1
    return -1 if sorted(these) == sorted(ladder.negated() for ladder in those) else 0


def _counters(model: LinearModel) -> set[int]:
    """Return the variables that equal a long count, and have no more values than it has terms."""
    return {
        index
        for terms, low, high in model.constraints
        if low == high and len(terms) > _MOST_RUNGS
        for index in terms
        if len(model.variables[index].enough) <= len(terms)
    }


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
