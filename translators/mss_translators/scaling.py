"""A model with its numbers as small as exactness allows, for solvers whose precision is limited."""

from collections.abc import Sequence
from math import gcd

from mss_translators.linear import LinearModel, Solution, Sum, Variable


class Scaled:
    """Counts each variable in steps from its lowest value, and cancels each row's common factor."""

    def __init__(self, model: LinearModel) -> None:
        self._lows = [variable.low for variable in model.variables]
        self._steps = [*map(_step, model.variables)]
        self.model = LinearModel(hurried=model.hurried)
        for variable, step in zip(model.variables, self._steps, strict=True):
            self.model.integer(0, (variable.high - variable.low) // step)
        for terms, low, high in model.constraints:
            row, factor, shift = self._scaled(Sum(terms))
            least = None if low is None else -((shift - low) // factor)
            self.model.require(row, least, None if high is None else (high - shift) // factor)
        self._factor, self._shift = 1, 0
        for objective in model.objectives:
            scaled, self._factor, self._shift = self._scaled(objective)
            self.model.objectives.append(scaled)
        self.model.hint = {
            index: -((self._lows[index] - value) // self._steps[index])
            for index, value in model.hint.items()
        }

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
    """The most that one term, or one side of a constraint, can be in size."""
    sizes = [max(-variable.low, variable.high) for variable in model.variables]
    rows = [
        *(row.terms for row in model.constraints),
        *(objective.terms for objective in model.objectives),
    ]
    terms = (abs(weight) * sizes[index] for row in rows for index, weight in row.items())
    sides = (abs(side or 0) for row in model.constraints for side in (row.low, row.high))
    return max(max(terms, default=0), max(sides, default=0))
