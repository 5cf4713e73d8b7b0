"""The neutral model: bounded integers, linear constraints, and objectives in order of rank."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple, get_args

SolverStatus = Literal["optimal", "feasible", "infeasible", "unknown"]
"""How a solver ended on one linear model."""


class Variable(NamedTuple):
    """An integer from `low` to `high`."""

    low: int
    """The variable's lowest value."""
    high: int
    """Its highest value."""
    enough: Sequence[int]
    """Ascending values among which an optimum is sure to be. A solver may ignore this."""


class Constraint(NamedTuple):
    """low <= the sum of coefficient * variable <= high. A side that cannot bind is None."""

    terms: dict[int, int]
    """The coefficient of each variable, by its index in the model."""
    low: int | None
    """The lowest value that the sum may have."""
    high: int | None
    """The highest value that the sum may have."""


class Sum:
    """A linear expression. `+`, `-` and `*` make new ones; it is never changed once made.

    Args:
        terms: The coefficient of each variable, by its index in the model.
        constant: The value that is added to the terms.
    """

    __slots__ = ("constant", "terms")

    def __init__(self, terms: dict[int, int] | None = None, constant: int = 0) -> None:
        self.terms = terms or {}
        self.constant = constant

    def __add__(self, other: "Sum | int") -> "Sum":
        if isinstance(other, int):
            return Sum(self.terms, self.constant + other)
        return total((self, other))

    def __mul__(self, factor: int) -> "Sum":
        if factor == 1:
            return Sum(self.terms, self.constant)
        terms = {index: factor * weight for index, weight in self.terms.items() if factor}
        return Sum(terms, factor * self.constant)

    def __sub__(self, other: "Sum | int") -> "Sum":
        if isinstance(other, int):
            return Sum(self.terms, self.constant - other)
        terms = dict(self.terms)
        for index, weight in other.terms.items():
            if difference := terms.get(index, 0) - weight:
                terms[index] = difference
            else:
                terms.pop(index, None)
        return Sum(terms, self.constant - other.constant)

    def __rsub__(self, other: int) -> "Sum":
        return self * -1 + other

    __radd__ = __add__
    __rmul__ = __mul__

    def value(self, values: Sequence[int] | Mapping[int, int]) -> int:
        """The expression's value in a solution.

        Args:
            values: The value of each variable, by its index in the model.
        """
        return self.constant + sum(weight * values[index] for index, weight in self.terms.items())


def total(parts: Iterable[Sum]) -> Sum:
    """Like `sum`, in linear time."""
    terms: dict[int, int] = {}
    constant = 0
    for part in parts:
        constant += part.constant
        for index, weight in part.terms.items():
            if combined := terms.get(index, 0) + weight:
                terms[index] = combined
            else:
                del terms[index]
    return Sum(terms, constant)


@dataclass
class LinearModel:
    """Minimise the objectives, the first before all others, subject to the constraints."""

    variables: list[Variable] = field(default_factory=list)
    """The integer variables. Constraints and objectives refer to them by their index here."""
    constraints: list[Constraint] = field(default_factory=list)
    """The linear constraints, which must all hold."""
    objectives: list[Sum] = field(default_factory=list)
    """What to minimise, the most important first. `solve_model` is given at most one."""
    hint: dict[int, int] = field(default_factory=dict)
    """Values, by variable index, that are a good place to start. A solver may ignore them."""
    hurried: bool = False
    """Whether this is one of many small subproblems, so that it pays to translate it quickly."""

    def integer(self, low: int, high: int) -> Sum:
        """Add an integer variable, and return it as an expression.

        Args:
            low: Its lowest value.
            high: Its highest value.
        """
        return self.among(range(low, high + 1))

    def boolean(self) -> Sum:
        """Add a variable that is 0 or 1, and return it as an expression."""
        return self.integer(0, 1)

    def among(self, enough: Sequence[int]) -> Sum:
        """An integer from the first of these ascending values to the last; see `Variable`."""
        if not enough:
            self.contradict()
            return Sum()
        if len(enough) == 1:
            return Sum(constant=enough[0])
        self.variables.append(Variable(enough[0], enough[-1], enough))
        return Sum({len(self.variables) - 1: 1})

    def bounds(self, expression: Sum) -> tuple[int, int]:
        least = most = expression.constant
        for index, weight in expression.terms.items():
            low, high, _ = self.variables[index]
            least += weight * (low if weight > 0 else high)
            most += weight * (high if weight > 0 else low)
        return least, most

    def require(self, expression: Sum, low: int | None = None, high: int | None = None) -> None:
        """Add the constraint `low <= expression <= high`.

        Args:
            expression: The sum to constrain.
            low: Its lowest value. None means no limit.
            high: Its highest value. None means no limit.
        """
        least, most = self.bounds(expression)
        low = least if low is None else max(low, least)
        high = most if high is None else min(high, most)
        if low > high:
            self.contradict()
        elif (low, high) != (least, most):
            shift = expression.constant
            sides = (None if low == least else low - shift, None if high == most else high - shift)
            self.constraints.append(Constraint(expression.terms, *sides))

    def contradict(self) -> None:
        """Leave the model without a solution, in terms that every solver accepts."""
        either = self.boolean()
        self.require(either, low=1)
        self.require(either, high=0)

    def named(self, expression: Sum, low: int | None = None, high: int | None = None) -> Sum:
        """A variable equal to the expression, which is thereby kept within low and high."""
        if len(expression.terms) <= 1 and low is high is None:
            return expression
        least, most = self.bounds(expression)
        variable = self.integer(
            least if low is None else max(low, least), most if high is None else min(high, most)
        )
        self.require(expression - variable, 0, 0)
        return variable

    def at_least(self, *expressions: Sum) -> Sum:
        """An expression that is no less than any of these, and the largest once minimised."""
        ranges = [self.bounds(expression) for expression in expressions]
        least = max(low for low, _ in ranges)
        rivals = [e for e, (low, high) in zip(expressions, ranges, strict=True) if high > least]
        if len(rivals) == 1 and self.bounds(rivals[0])[0] == least:
            return rivals[0]
        largest = self.integer(least, max(high for _, high in ranges))
        for rival in rivals:
            self.require(largest - rival, low=0)
        return largest

    def absolute(self, expression: Sum) -> Sum:
        """An expression that is the absolute value once minimised."""
        least, most = self.bounds(expression)
        if least >= 0 or most <= 0:
            return expression if least >= 0 else expression * -1
        return self.at_least(Sum(), expression, expression * -1)

    def all_but_largest(self, amounts: Sequence[Sum]) -> Sum:
        """The total of all but the largest, once minimised. No term may be negative."""
        ranges = [self.bounds(amount) for amount in amounts]
        surest = max(range(len(amounts)), key=lambda at: ranges[at][0])
        rivals = [
            at for at, (_, high) in enumerate(ranges) if at == surest or high > ranges[surest][0]
        ]
        parts = [amount for at, amount in enumerate(amounts) if at not in rivals]
        if len(rivals) == 1:
            return total(parts)
        spared = {at: self.boolean() for at in rivals}
        self.require(total(spared.values()), 1, 1)
        if all(index in self.hint for at in rivals for index in amounts[at].terms):
            largest = max(rivals, key=lambda at: amounts[at].value(self.hint))
            self.hint |= {index: int(at == largest) for at in rivals for index in spared[at].terms}
        for at, is_spared in spared.items():  # term by term, for a tight linear relaxation
            parts.append((1 - is_spared) * amounts[at].constant)
            for index, weight in amounts[at].terms.items():
                left = Sum({index: 1}) - is_spared * self.variables[index].high
                parts.append(self.at_least(Sum(), left) * weight)
        return total(parts)

    def complete_hint(self) -> None:
        """Give each variable without a hint the least value that the earlier ones leave it."""
        lows: dict[int, list[Constraint]] = {}
        for constraint in self.constraints:
            lows.setdefault(max(constraint.terms), []).append(constraint)
        hint = self.hint
        for index, (value, most, _) in enumerate(self.variables):
            if index not in hint:
                for terms, low, high in lows.get(index, ()):
                    if (side := low if terms[index] > 0 else high) is not None:
                        rest = sum(w * hint[other] for other, w in terms.items() if other != index)
                        value = max(value, -((rest - side) // terms[index]))
                hint[index] = min(value, most)

    def copy(self) -> "LinearModel":
        return replace(self, variables=[*self.variables], constraints=[*self.constraints])

    def level_weights(self, ceilings: Mapping[int, int] | None = None) -> list[int]:
        """Weights by which a step of each objective outweighs the whole range of those after.

        `ceilings` has, by level, the most that an objective can be once it is minimised.
        """
        weights, weight = [], 1
        for level, objective in reversed([*enumerate(self.objectives)]):
            weights.append(weight)
            least, most = self.bounds(objective)
            weight *= max(0, min(most, (ceilings or {}).get(level, most)) - least) + 1
        return weights[::-1]

    def single_objective(self, ceilings: Mapping[int, int] | None = None) -> Sum:
        pairs = zip(self.objectives, self.level_weights(ceilings), strict=True)
        return total(objective * weight for objective, weight in pairs)

    def accepts(self, values: Sequence[int]) -> bool:
        """Whether the values are a solution."""
        if len(values) != len(self.variables):
            return False
        if not all(v.low <= x <= v.high for v, x in zip(self.variables, values, strict=True)):
            return False
        for terms, low, high in self.constraints:
            value = Sum(terms).value(values)
            if (low is not None and value < low) or (high is not None and value > high):
                return False
        return True


@dataclass(frozen=True)
class Solution:
    """A solver's answer for a model with at most one objective."""

    status: SolverStatus
    """What the solver has found or proved. "unknown" means neither a solution nor a proof."""
    values: Sequence[int] | None = None
    """A value for each variable, with the status "optimal" or "feasible"."""
    bound: int | None = None
    """A proved lower bound on the objective's value, its constant included."""

    def __post_init__(self) -> None:
        if self.status not in get_args(SolverStatus):
            raise ValueError(f"a status is one of {get_args(SolverStatus)}, not {self.status!r}")
