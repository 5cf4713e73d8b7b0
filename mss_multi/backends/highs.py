"""Mixed integer programming, by HiGHS. It cannot share a process with OR-Tools' own copy."""

from itertools import accumulate
from math import inf

import highspy
from highspy import HighsModelStatus, HighsStatus
from mss_translators.linear import LinearModel, Solution, Sum

from mss_multi.backends.linear import LinearBackend
from mss_multi.backends.options import HIGHS, described, why_no_proof
from mss_multi.backends.trust import judged_by_bound
from mss_multi.formulations.solving import BadAnswerError, Found
from mss_multi.model import InputError, Run

# The tolerances stay as they are. With tighter ones, HiGHS proves wrong optima sooner.
_TUNING: dict[str, object] = {"mip_rel_gap": 0}
_FAULTS = (
    HighsModelStatus.kNotset,
    HighsModelStatus.kLoadError,
    HighsModelStatus.kModelError,
    HighsModelStatus.kPresolveError,
    HighsModelStatus.kSolveError,
    HighsModelStatus.kPostsolveError,
)


class HighsBackend(LinearBackend):
    """HiGHS. Options are its own, such as presolve=off."""

    # HiGHS has an absolute tolerance of 1e-6. Rounding errors have exceeded that at numbers of 4e7.
    exact_up_to = 10**7

    def __init__(self, formulation: str = "compact", **options: object) -> None:
        super().__init__(formulation)
        self._options = options
        self.no_proof = why_no_proof(HIGHS, options)
        self.version = f"HiGHS {self._solver(Run()).version()}"
        self.settings = described(_TUNING, options)

    def solve_model(self, model: LinearModel, run: Run, found: Found) -> Solution:
        with run.phase("build"):
            solver = self._solver(run)
            if solver.passModel(_program(model)) == HighsStatus.kError:
                raise BadAnswerError("HiGHS refuses the model")
            if model.hint:
                solver.setSolution(len(model.hint), [*model.hint], [*model.hint.values()])
        solver.cbMipImprovingSolution.subscribe(
            lambda event: found(event.data_out.mip_solution.tolist())
        )
        solver.setOptionValue("time_limit", min(solver.getOptions().time_limit, run.seconds_left))
        solver.run()

        status, info = solver.getModelStatus(), solver.getInfo()
        run.add_counts(
            nodes=max(0, info.mip_node_count), iterations=max(0, info.simplex_iteration_count)
        )
        if status in _FAULTS:
            raise BadAnswerError(f"HiGHS ended with: {solver.modelStatusToString(status)}")
        if status == HighsModelStatus.kInfeasible:
            return Solution("infeasible")
        if model.variables and info.primal_solution_status != highspy.kSolutionStatusFeasible:
            return Solution("unknown")
        values = [*map(round, solver.getSolution().col_value)]
        return judged_by_bound(model, values, info.mip_dual_bound)

    def _solver(self, run: Run) -> highspy.Highs:
        solver = highspy.Highs()
        ours = {"output_flag": False, "threads": run.threads, "random_seed": run.seed, **_TUNING}
        for name, value in (ours | self._options).items():
            if solver.setOptionValue(name, str(value)) == HighsStatus.kError:
                raise InputError(f'HiGHS does not take the option "{name}={value}"')
        return solver


def _program(model: LinearModel) -> highspy.HighsLp:
    objective, rows = (model.objectives or [Sum()])[0], model.constraints
    program = highspy.HighsLp()
    program.num_col_, program.num_row_ = len(model.variables), len(rows)
    program.integrality_ = [highspy.HighsVarType.kInteger] * len(model.variables)
    program.col_lower_ = [variable.low for variable in model.variables]
    program.col_upper_ = [variable.high for variable in model.variables]
    program.col_cost_ = [objective.terms.get(index, 0) for index in range(len(model.variables))]
    program.offset_ = objective.constant
    program.row_lower_ = [-inf if row.low is None else row.low for row in rows]
    program.row_upper_ = [inf if row.high is None else row.high for row in rows]
    matrix = program.a_matrix_
    matrix.format_ = highspy.MatrixFormat.kRowwise
    matrix.start_ = [0, *accumulate(len(row.terms) for row in rows)]
    matrix.index_ = [index for row in rows for index in row.terms]
    matrix.value_ = [weight for row in rows for weight in row.terms.values()]
    return program
