"""Makes a model's numbers smaller without changing its optimum, for floating-point solvers."""

from collections.abc import Sequence
from math import gcd, inf, isqrt

from mss_translators.linear import LinearModel, Solution, Sum, Variable


class Scaled:
    """A scaled copy of a model, and the way back to the original's values.

    Each variable is counted in steps from its lowest value, so the values 30, 60 and 90 become 0, 1
    and 2. Each row is divided by the common factor of its coefficients.
    """

    def __init__(self, model: LinearModel, limit: float = inf) -> None:
        """A row with numbers above `limit` is split into smaller ones, where that is possible."""
        self._limit = limit
        self._lows = [variable.low for variable in model.variables]
        self._steps = [*map(_step, model.variables)]
        self.model = LinearModel(hurried=model.hurried)
        for variable, step in zip(model.variables, self._steps, strict=True):
            self.model.integer(0, (variable.high - variable.low) // step)
        self.model.hint = {
            index: -((self._lows[index] - value) // self._steps[index])
            for index, value in model.hint.items()
        }
        for terms, low, high in model.constraints:
            row, factor, shift = self._scaled(Sum(terms))
            least = None if low is None else -((shift - low) // factor)
            self._require(row, least, None if high is None else (high - shift) // factor)
        self._factor, self._shift = 1, 0
        for objective in model.objectives:
            scaled, self._factor, self._shift = self._scaled(objective)
            self.model.objectives.append(scaled)

    def values(self, scaled: Sequence[float]) -> list[int]:
        if len(scaled) != len(self.model.variables):
            return []  # the caller's check of the values then fails
        triples = zip(self._lows, self._steps, scaled, strict=False)
        return [low + step * round(steps) for low, step, steps in triples]

    def solution(self, scaled: Solution) -> Solution:
        return Solution(
            scaled.status,
            None if scaled.values is None else self.values(scaled.values),
            None if scaled.bound is None else self._shift + self._factor * scaled.bound,
        )

    def _require(self, row: Sum, low: int | None, high: int | None) -> None:
        if self._limit == inf or not self._base_for(row, max(abs(low or 0), abs(high or 0))):
            self.model.require(row, low, high)
            return
        if low is not None:
            self._require_at_most(row * -1, -low)
        if high is not None:
            self._require_at_most(row, high)

    def _require_at_most(self, row: Sum, most: int) -> None:
        """Require row <= most. A large row is split as in long addition, with a carry.

        With row = base * upper + lower, and most = base * quotient + rest, the row holds exactly if
        some whole carry has lower <= rest + base * carry, and upper + carry <= quotient.
        """
        model, base = self.model, self._base_for(row, abs(most))
        if not base or model.bounds(row)[1] <= most:
            model.require(row, high=most)
            return
        uppers = {index: (weight + base // 2) // base for index, weight in row.terms.items()}
        upper = Sum({index: weight for index, weight in uppers.items() if weight})
        quotient, rest = divmod(most, base)
        beyond = row - upper * base - rest
        carry = model.integer(*(-(-side // base) for side in model.bounds(beyond)))
        if model.hint.keys() >= beyond.terms.keys():
            model.hint |= dict.fromkeys(carry.terms, -(-beyond.value(model.hint) // base))
        model.require(beyond - carry * base, high=0)
        self._require_at_most(upper + (carry - carry.constant), quotient - carry.constant)

    def _base_for(self, row: Sum, side: int) -> int:
        """Return the base in which to split a row, or 0 if splitting is needless or cannot help."""
        sizes = [
            max(-low, high) for low, high, _ in map(self.model.variables.__getitem__, row.terms)
        ]
        terms = (abs(weight) * size for weight, size in zip(row.terms.values(), sizes, strict=True))
        largest = max([side, *terms])
        if largest <= self._limit or not sizes:
            return 0
        base = min(int(self._limit) // sum(sizes), isqrt(max(map(abs, row.terms.values()))))
        return base if base > 1 else 0

    def _scaled(self, expression: Sum) -> tuple[Sum, int, int]:
        """A sum, a factor and a shift, such that the expression is shift + factor * sum."""
        terms = {index: weight * self._steps[index] for index, weight in expression.terms.items()}
        factor = gcd(*terms.values()) or 1
        scaled = Sum({index: weight // factor for index, weight in terms.items()})
        return scaled, factor, expression.value(self._lows)


def _step(variable: Variable) -> int:
    if isinstance(variable.enough, range):
        return variable.enough.step
    return gcd(*(value - variable.low for value in variable.enough))


def largest_number(model: LinearModel) -> int:
    """Return the largest absolute value that any term or any bound of a constraint can have."""
    sizes = [max(-variable.low, variable.high) for variable in model.variables]
    rows = [
        *(row.terms for row in model.constraints),
        *(objective.terms for objective in model.objectives),
    ]
    terms = (abs(weight) * sizes[index] for row in rows for index, weight in row.items())
    sides = (abs(side or 0) for row in model.constraints for side in (row.low, row.high))
    return max(max(terms, default=0), max(sides, default=0))
