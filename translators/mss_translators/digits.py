"""Integers as weighted Booleans, for solvers that know nothing else."""

from collections.abc import Container, Iterator
from itertools import pairwise

from mss_translators.linear import LinearModel, Sum

_MOST_RUNGS = 400


class Digits:
    """Gives each variable its digits: Booleans, numbered from 1, that each add a weight.

    A variable with few values is a ladder: each digit means "at least this value", and implies
    the one before it. Search works best on those. A wider variable is written in binary, with
    plain powers of two, which a core-guided solver can settle one at a time.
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
