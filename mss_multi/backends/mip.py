"""Mixed integer programming, by the SCIP that OR-Tools ships."""

from importlib import metadata

from mss_translators.linear import LinearModel, Solution, Sum
from ortools.linear_solver import pywraplp

from mss_multi.backends.linear import LinearBackend
from mss_multi.backends.options import SCIP, described, why_no_proof
from mss_multi.backends.trust import judged_by_bound
from mss_multi.formulations.solving import BadAnswerError, Found
from mss_multi.model import InputError, Run

_Solver = pywraplp.Solver
# SCIP 10's presolve can wrongly loosen a two-sided "variable bound" constraint, such as the row
# that ties a share to its count. SCIP then returns values that break the row. This setting keeps
# such rows as plain linear constraints, which presolve leaves intact.
_NO_VARIABLE_BOUNDS = {"constraints/linear/upgrade/varbound": False}
_SEEDED = {"randomization/permutevars": True}


class MipBackend(LinearBackend):
    """SCIP, on one thread. Options are its parameters, such as presolving/maxrounds=0."""

    # SCIP's tolerances are relative, and the caller catches any wrong values that they allow. Above
    # this size, however, SCIP's epsilon of 1e-9 makes neighbouring whole numbers look equal.
    exact_up_to = 10**9

    def __init__(self, formulation: str = "compact", **options: object) -> None:
        super().__init__(formulation)
        solver = _Solver.CreateSolver("SCIP")
        self.version = (
            f"{solver.SolverVersion().split(' [')[0]} (OR-Tools {metadata.version('ortools')})"
        )
        self._options = options
        self.no_proof = why_no_proof(SCIP, options)
        for name, value in options.items():
            if not solver.SetSolverSpecificParametersAsString(option := f"{name} = {value}"):
                raise InputError(f'SCIP does not take the option "{option}"')
        tuned = {"limits/gap": 0, **_NO_VARIABLE_BOUNDS}
        self.settings = described(tuned, options, {"with a seed": _SEEDED})

    def solve_model(self, model: LinearModel, run: Run, found: Found) -> Solution:
        objective = (model.objectives or [Sum()])[0]
        with run.phase("build"):
            solver = _Solver.CreateSolver("SCIP")
            columns = [solver.IntVar(low, high, "") for low, high, _ in model.variables]
            for terms, least, most in model.constraints:
                row = solver.RowConstraint(
                    -solver.infinity() if least is None else least,
                    solver.infinity() if most is None else most,
                    "",
                )
                for index, weight in terms.items():
                    row.SetCoefficient(columns[index], weight)
            for index, weight in objective.terms.items():
                solver.Objective().SetCoefficient(columns[index], weight)
            solver.SetHint([columns[index] for index in model.hint], list(model.hint.values()))
            solver.SetSolverSpecificParametersAsString(self._parameters(run.seed))

        solver.SetTimeLimit(max(1, int(run.seconds_left * 1000)))  # 0 would mean no limit
        parameters = pywraplp.MPSolverParameters()
        parameters.SetDoubleParam(parameters.RELATIVE_MIP_GAP, 0)
        status = solver.Solve(parameters)

        run.add_counts(nodes=solver.nodes(), iterations=solver.iterations())
        if status == _Solver.INFEASIBLE:
            return Solution("infeasible")
        # OR-Tools reports ABNORMAL for most of SCIP's limits, if SCIP has no solution by then.
        has_limit = any(name.startswith("limits/") for name in self._options)
        if status == _Solver.NOT_SOLVED or (status == _Solver.ABNORMAL and has_limit):
            return Solution("unknown")
        if status not in (_Solver.OPTIMAL, _Solver.FEASIBLE):
            raise BadAnswerError(f"SCIP ended with status {status}")
        with run.phase("decode"):
            values = [round(column.solution_value()) for column in columns]
        return judged_by_bound(model, values, objective.constant + solver.Objective().BestBound())

    def _parameters(self, seed: int) -> str:
        seeds = {f"randomization/{name}": seed for name in ("randomseedshift", "permutationseed")}
        options = {**_NO_VARIABLE_BOUNDS, **seeds, **(_SEEDED if seed else {}), **self._options}
        return "\n".join(f"{name} = {value}" for name, value in options.items())
