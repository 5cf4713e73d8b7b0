"""Decides when a solver's proofs can be trusted.

Its schedules always count, since the validator checks them.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from math import ceil, isfinite

from mss_translators.linear import LinearModel, Solution
from mss_translators.scaling import Scaled, largest_number

from mss_multi.formulations.solving import BadAnswerError, Found, Solver
from mss_multi.model import Result, Run, Status
from mss_multi.model.run import meter_of, relayed

_ROUNDING_ERROR, _RELATIVE_ERROR, _LARGEST_ERROR = 1e-6, 1e-8, 0.5
_ROUNDING_SHOWS_FROM = 10**6  # from this size, the usual tolerance of 1e-6 amounts to a whole unit


class Trust:
    """Watches one run, and ignores all proofs and bounds from the first untrustworthy proof on.

    The search still acts on those proofs, so that it ends when the solver can do no more. They are
    only left out of the result.
    """

    def __init__(self, solver: Solver, exact_up_to: int | None, no_proof: str) -> None:
        self._solver, self._exact_up_to, self._no_proof = solver, exact_up_to, no_proof
        self._doubt, self._largest = "", 0
        self._bound: tuple[int, ...] = ()

    def solve(self, method: Callable[[Solver, Run], Result], run: Run) -> Result:
        def on_bound(bound: tuple[int, ...]) -> None:
            if not self._doubt:
                self._bound = max(self._bound, bound)
                run.offer_bound(bound)

        try:
            result = method(self._solve_model, relayed(run, on_bound=on_bound))
        except BadAnswerError as error:
            return self._failed(str(error))
        result = self._without_doubtful_proof(result)
        if (failures := meter_of(run).failures) and not result.status.proved:
            if result.schedule is None:
                return self._failed(failures[-1])
            remark = f"in {len(failures):,} of its calls, {failures[-1]}"
            return replace(result, message="; ".join(filter(None, [result.message, remark])))
        return result

    def _failed(self, failure: str) -> Result:
        if self._largest < _ROUNDING_SHOWS_FROM:
            return Result(Status.ERROR, message=failure)
        return Result(
            Status.UNSUPPORTED,
            message=f"the weights, bounds and ceilings give numbers up to {self._largest:,}, which "
            f"this solver rounds, so that {failure}; use smaller numbers, or the backend cpsat",
        )

    def _solve_model(self, model: LinearModel, run: Run, found: Found) -> Solution:
        if self._exact_up_to is None:
            solution, doubt = self._solver(model, run, found), self._no_proof
        else:
            solution, doubt = self._solve_scaled(model, run, found, self._exact_up_to)
        if doubt and not self._doubt and _proves_something(model, solution):
            self._doubt = doubt
        return solution

    def _solve_scaled(
        self, model: LinearModel, run: Run, found: Found, exact_up_to: int
    ) -> tuple[Solution, str]:
        with run.phase("build"):
            scaled, doubt = Scaled(model, exact_up_to), self._no_proof
            largest = largest_number(scaled.model)
            self._largest = max(self._largest, largest)
            if not doubt and largest > exact_up_to:
                doubt = (
                    f"the weights and bounds give numbers up to {largest:,}, and this solver is "
                    f"exact only up to {exact_up_to:,}; use smaller weights, or the backend cpsat"
                )

        def pass_on(values: Sequence[int]) -> None:
            found(scaled.values(values))

        return scaled.solution(self._solver(scaled.model, run, pass_on)), doubt

    def _without_doubtful_proof(self, result: Result) -> Result:
        if not self._doubt or result.status is Status.UNSUPPORTED:
            return result
        if result.cost is not None and (not any(result.cost) or result.cost <= self._bound):
            return result  # still proved: the cost is 0, or it meets a bound that we do trust
        return Result(
            Status.TIMEOUT if result.schedule is None else Status.FEASIBLE,
            result.schedule,
            bound=self._bound or None,
            message=f"no proof counts, since {self._doubt}",
        )


def _proves_something(model: LinearModel, solution: Solution) -> bool:
    if not isinstance(solution, Solution):  # the caller reports a wrong type
        return False
    about_the_objective = solution.status == "optimal" or solution.bound is not None
    return solution.status == "infeasible" or (about_the_objective and bool(model.objectives))


def judged_by_bound(model: LinearModel, values: Sequence[int], bound: float) -> Solution:
    """Return a solution that is "optimal" only if its cost meets the solver's dual bound.

    The solver's own status will not do, since solvers also say "optimal" at a gap limit. `bound`
    includes the objective's constant.
    """
    if not model.objectives:
        return Solution("optimal", values)
    if not isfinite(bound):
        return Solution("feasible", values)
    cost = model.objectives[0].value(values)
    error = min(_ROUNDING_ERROR + _RELATIVE_ERROR * abs(bound), _LARGEST_ERROR)
    least = min(cost, ceil(bound - error))
    return Solution("optimal" if least == cost else "feasible", values, least)
