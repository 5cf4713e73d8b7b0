"""What a solver's floating-point bound proves."""

from collections.abc import Sequence
from math import ceil, isfinite

from mss_translators.linear import LinearModel, Solution

_ROUNDING_ERROR, _RELATIVE_ERROR, _LARGEST_ERROR = 1e-6, 1e-8, 0.5


def judged_by_bound(model: LinearModel, values: Sequence[int], bound: float) -> Solution:
    """Solvers also say "optimal" at a gap limit, so the bound decides. It includes the constant."""
    if not model.objectives:
        return Solution("optimal", values)
    if not isfinite(bound):
        return Solution("feasible", values)
    cost = model.objectives[0].value(values)
    error = min(_ROUNDING_ERROR + _RELATIVE_ERROR * abs(bound), _LARGEST_ERROR)
    least = min(cost, ceil(bound - error))
    return Solution("optimal" if least == cost else "feasible", values, least)
