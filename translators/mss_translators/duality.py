"""A Lagrangian lower bound on a model's objective, from a weighted sum of its constraints.

Such a bound is a counting argument, which clause learning cannot find. Any multipliers give a true
bound (weak duality), and the final bound is computed in integers. So the search for good
multipliers need not be exact. It uses the primal-dual hybrid gradient method (PDHG; Chambolle and
Pock, 2011), restarted from its averages. The fractional primal values are thrown away, and no
solver sees them.
"""

from time import perf_counter

import numpy as np
from numpy.typing import NDArray

from mss_translators.linear import LinearModel

_Indices = NDArray[np.intp]
_Vector = NDArray[np.float64]
_SCALE = 2**40  # multipliers are rounded to multiples of one over this
_ROUND = 150  # iterations between restarts
_MOST_WEIGHT = 1e30  # limits the ratio of dual to primal step sizes, which could otherwise overflow


def dual_bound(model: LinearModel, seconds: float, enough: int) -> int:
    """Return a proved lower bound on the model's objective.

    The search ends after `seconds`, or when it has converged, or when the bound reaches `enough`.
    """
    (objective,) = model.objectives
    if not model.constraints or not objective.terms:
        return model.bounds(objective)[0]
    deadline, method = perf_counter() + seconds, _PrimalDual(model)
    best, multipliers = -np.inf, method.y
    while perf_counter() < deadline and best + objective.constant < enough - 0.99:
        for candidate in method.round():
            if (value := method.dual_value(candidate)) > best:
                best, multipliers = value, candidate
        if method.converged(best):
            break
    return max(model.bounds(objective)[0], _exact(model, multipliers))


def _exact(model: LinearModel, multipliers: _Vector) -> int:
    (objective,) = model.objectives
    reduced = [objective.terms.get(index, 0) * _SCALE for index in range(len(model.variables))]
    bound = objective.constant * _SCALE
    for (terms, low, high), rough in zip(model.constraints, multipliers.tolist(), strict=True):
        multiplier = round(rough * _SCALE)
        if (side := low if multiplier > 0 else high) is not None:
            bound += multiplier * side
            for index, weight in terms.items():
                reduced[index] -= multiplier * weight
    pairs = zip(reduced, model.variables, strict=True)
    bound += sum(cost * (variable.low if cost > 0 else variable.high) for cost, variable in pairs)
    return -(-bound // _SCALE)


class _PrimalDual:
    def __init__(self, model: LinearModel) -> None:
        rows = model.constraints
        self._row = np.array([at for at, row in enumerate(rows) for _ in row.terms])
        self._column = np.array([index for row in rows for index in row.terms])
        self._weight = np.array([w for row in rows for w in row.terms.values()], dtype=float)
        self._low, self._high = np.array(
            [variable[:2] for variable in model.variables], dtype=float
        ).T
        self._least = np.array([-np.inf if row.low is None else row.low for row in rows])
        self._most = np.array([np.inf if row.high is None else row.high for row in rows])
        costs = model.objectives[0].terms
        self._cost = np.array([costs.get(at, 0) for at in range(len(self._low))], dtype=float)
        self._x, self.y = self._low.copy(), np.zeros(len(rows))
        # Pock and Chambolle's diagonal preconditioning, with ranges and rows scaled to 1.
        span = self._high - self._low
        sizes = abs(self._weight) * span[self._column]
        row_size = np.bincount(self._row, sizes)
        column_size = np.bincount(self._column, sizes / row_size[self._row], len(span))
        self._primal_step, self._dual_step = span**2 / (column_size + 1e-9), 1 / row_size**2
        self._primal_weight = float(np.abs(self._cost * span).sum() / len(span))
        self._by_row = _SparseMatrix(self._row, self._column, self._weight, len(self._least))
        self._by_column = _SparseMatrix(self._column, self._row, self._weight, len(self._low))

    def round(self) -> tuple[_Vector, _Vector]:
        """Run `_ROUND` iterations. Return the last multipliers, and the average multipliers."""
        x, y = self._x, self.y
        primal, dual = (
            self._primal_step / self._primal_weight,
            self._dual_step * self._primal_weight,
        )
        sum_x, sum_y = np.zeros_like(x), np.zeros_like(y)
        for _ in range(_ROUND):
            moved = np.minimum(np.maximum(x - primal * self._reduced(y), self._low), self._high)
            wanted = self._activities(2 * moved - x) - y / dual
            x, y = moved, dual * (np.minimum(np.maximum(wanted, self._least), self._most) - wanted)
            sum_x += x
            sum_y += y
        mean_x, mean_y = sum_x / _ROUND, sum_y / _ROUND
        went_x = np.sqrt(((mean_x - self._x) ** 2 / self._primal_step).sum())
        went_y = np.sqrt(((mean_y - self.y) ** 2 / self._dual_step).sum())
        if min(went_x, went_y) > 1e-9:  # rebalance, so that primal and dual move equally far
            balanced = np.sqrt(self._primal_weight * went_y / went_x)
            self._primal_weight = float(np.clip(balanced, 1 / _MOST_WEIGHT, _MOST_WEIGHT))
        self._x, self.y = mean_x, mean_y
        return y, mean_y

    def dual_value(self, y: _Vector) -> float:
        reduced = self._reduced(y)
        sides = np.where(y > 0, self._least, np.where(y < 0, self._most, 0))
        return float(y @ sides + np.minimum(reduced * self._low, reduced * self._high).sum())

    def converged(self, bound: float) -> bool:
        sides = self._activities(self._x)
        breach = np.maximum(self._least - sides, sides - self._most) * np.sqrt(self._dual_step)
        return bool(breach.max() < 1e-5 and self._cost @ self._x - bound < 0.01)

    def _reduced(self, y: _Vector) -> _Vector:
        return np.asarray(self._cost - self._by_column.times(y), dtype=float)

    def _activities(self, x: _Vector) -> _Vector:
        return self._by_row.times(x)


class _SparseMatrix:
    """A sparse matrix, stored row by row because NumPy sums adjacent entries faster."""

    def __init__(self, rows: _Indices, columns: _Indices, weights: _Vector, height: int) -> None:
        order = np.argsort(rows, kind="stable")
        self._columns, self._weights, self._height = columns[order], weights[order], height
        self._filled_rows, self._starts = np.unique(rows[order], return_index=True)

    def times(self, vector: _Vector) -> _Vector:
        entries, product = self._weights * vector.take(self._columns), np.zeros(self._height)
        product[self._filled_rows] = np.add.reduceat(entries, self._starts)
        return product
