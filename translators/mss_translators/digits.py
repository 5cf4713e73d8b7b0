"""Integers as weighted Booleans, for solvers that know nothing else."""

from collections.abc import Container, Iterator
from itertools import pairwise

from mss_translators.linear import LinearModel, Sum

_MOST_RUNGS = 400


class Digits:
    """Gives each variable its digits: Booleans, numbered from 1, that each add a weight.

    A variable with few values is a ladder: each digit means "at least this value", and implies
    the one before it. Search works best on those. A wider variable is written in binary.
    """

    def __init__(self, model: LinearModel) -> None:
        self._lows = [variable.low for variable in model.variables]
        self.count = 0
        self.of: list[dict[int, int]] = []
        """For each variable, the weight of each of its digits."""
        self.is_ladder: list[bool] = []
        for low, high, enough in model.variables:
            self.is_ladder.append(len(enough) <= _MOST_RUNGS)
            if self.is_ladder[-1]:
                weights = [above - below for below, above in pairwise(enough)]
            else:
                # The last weight is cut short, so that the digits cannot exceed the range.
                weights = [1 << bit for bit in range((high - low).bit_length() - 1)]
                weights.append(high - low - sum(weights))
            self.of.append(dict(enumerate(weights, self.count + 1)))
            self.count += len(weights)

    def rungs(self) -> Iterator[tuple[int, int]]:
        """Pairs (lower, upper) of digits where the upper implies the lower."""
        for digits, is_ladder in zip(self.of, self.is_ladder, strict=True):
            if is_ladder:
                yield from pairwise(digits)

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
